/* Strings made from others, character by character, and blank ones. */
#include "interp/builtins/elementary/elements.h"
#include "interp/builtins/strings/characters.h"
#include "interp/builtins/strings/strings.h"
#include "interp/value/index.h"
#include "routines/utf8.h"

#include <limits.h>
#include <math.h>
#include <string.h>

static Array *part_positions(Interpreter *vm, const Call *call, int length)
{
    Array *positions = as_array(vm, index_at_size(vm, call->arguments[1], length));
    if (!positions || !kind_is_numeric(positions->kind) || positions->kind == KIND_BOOLEAN ||
        (positions->rows > 1 && positions->rows != positions->count))
        argument_fail(vm, call, 1, "a vector of positions");
    return positions;
}

static Value part_of(Interpreter *vm, String *string, int index, const void *context)
{
    (void)index;
    const Call *call = context;
    size_t length = utf8_count(string->text, string->length);
    const uint32_t *codes = length == (size_t)string->length ? NULL : characters_of(vm, string).codes;
    Array *positions = part_positions(vm, call, (int)length);
    bool is_relative = !kind_is_numeric(kind_of(call->arguments[1]));
    Text *text = text_new(vm);
    for (int i = 0; i < positions->count; i++) {
        double position = floor(array_real(positions, i));
        if (!(position >= 1)) {
            /* $-2:$ takes what there is of a shorter string. */
            if (!is_relative)
                argument_fail(vm, call, 1, "positions of 1 or more");
        } else if (position > length) {
            text_add_char(text, ' ');
        } else if (codes) {
            text_add_code(text, codes[(size_t)position - 1]);
        } else {
            text_add_char(text, string->text[(size_t)position - 1]);
        }
    }
    return text_value(text);
}

static Value take_part(Interpreter *vm, Call *call)
{
    if (kind_of(call->arguments[0]) != KIND_STRING && !is_empty_matrix(call->arguments[0]))
        return call_overload(vm, call, 0, "a matrix of strings");
    return map_strings(vm, call, KIND_STRING, part_of, call);
}

static Value start_of(Interpreter *vm, String *string, int index, const void *context)
{
    const Array *counts = context;
    double count = fmin(fmax(counts->reals[spread_index(counts, index)], 0), string->length);
    return string_slice(vm, string->text, utf8_offset(string->text, string->length, (size_t)count));
}

static Value take_start(Interpreter *vm, Call *call)
{
    Array *counts = pair_with_first(vm, call, 1, argument_reals(vm, call, 1));
    return map_strings(vm, call, KIND_STRING, start_of, counts);
}

typedef struct {
    const char *blanks;
    int side;
} Stripping;

static Value stripped(Interpreter *vm, String *string, int index, const void *context)
{
    (void)index;
    const Stripping *stripping = context;
    size_t start = stripping->side <= 0 ? strspn(string->text, stripping->blanks) : 0;
    size_t end = string->length;
    while (stripping->side >= 0 && end > start && strchr(stripping->blanks, string->text[end - 1]))
        end--;
    return string_slice(vm, string->text + start, end - start);
}

static Value strip_blanks(Interpreter *vm, Call *call)
{
    Stripping stripping = {
        .blanks = has_argument(call, 1) && argument_boolean(vm, call, 1) ? " \t" : " ",
        .side = has_argument(call, 2) ? argument_integer(vm, call, 2, -1, 1) : 0,
    };
    return map_strings(vm, call, KIND_STRING, stripped, &stripping);
}

static Value in_case(Interpreter *vm, String *string, int index, const void *context)
{
    (void)index;
    const bool *is_upper = context;
    Characters characters = characters_of(vm, string);
    for (uint32_t *code = characters.codes; code < characters.codes + characters.count; code++)
        *code = *is_upper ? character_to_upper(vm, *code) : character_to_lower(vm, *code);
    return characters_value(vm, characters);
}

static Value convert_case(Interpreter *vm, Call *call)
{
    static const char *const cases[] = {"l", "u", "L", "U", NULL};
    bool is_upper = has_argument(call, 1) && argument_choice(vm, call, 1, cases) % 2;
    return map_strings(vm, call, KIND_STRING, in_case, &is_upper);
}

static Value reversed(Interpreter *vm, String *string, int index, const void *context)
{
    (void)index, (void)context;
    size_t length = string->length;
    String *result = string_new(vm, length);
    for (size_t offset = 0, size; offset < length; offset += size) {
        size = utf8_decode(string->text + offset, length - offset, NULL);
        memcpy(result->text + length - offset - size, string->text + offset, size);
    }
    return object_value(&result->object);
}

static Value reverse_strings(Interpreter *vm, Call *call)
{
    return map_strings(vm, call, KIND_STRING, reversed, NULL);
}

static Value empty_strings(Interpreter *vm, Call *call)
{
    Shape shape = matrix_shape(1, 1);
    if (call->count == 1 && is_list(call->arguments[0]))
        shape = matrix_shape(call->arguments[0].list->count, 1);
    else if (call->count == 1)
        shape = argument_array(vm, call, 0)->shape;
    else if (call->count > 1)
        shape = argument_shape(vm, call, 0, call->count);
    return array_value(vm, array_shaped(vm, KIND_STRING, &shape));
}

static Value make_blanks(Interpreter *vm, Call *call)
{
    String *blanks = string_new(vm, argument_integer(vm, call, 0, 0, INT_MAX / 2));
    memset(blanks->text, ' ', blanks->length);
    return object_value(&blanks->object);
}

const Builtin string_edit_builtins[] = {
    BUILTIN("part", take_part, 2, 2, 1,
            "result = part(strings, positions)\n\n"
            "The characters of each string at these positions; a space past its end. $ is its length.\n"
            "Example:\n"
            "part(\"transfer\", [1:4, 8]), part([\"one\", \"three\"], $ - 1:$)"),
    BUILTIN("strncpy", take_start, 2, 2, 1,
            "result = strncpy(strings, counts)\n\n"
            "The first characters of each string.\n"
            "Example:\n"
            "strncpy([\"January\", \"February\"], 3)"),
    BUILTIN("stripblanks", strip_blanks, 1, 3, 1,
            "result = stripblanks(strings)\nresult = stripblanks(strings, tabs, side)\n\n"
            "Removes the spaces around each string, and the tabs too when tabs is %t.\n"
            "side is -1 for the start only, 1 for the end only, and 0 for both.\n"
            "Example:\n"
            "stripblanks(\"  gain  \")"),
    BUILTIN("convstr", convert_case, 1, 2, 1,
            "result = convstr(strings)\nresult = convstr(strings, \"u\")\n\n"
            "The strings in lower case, or with \"u\" in upper case.\n"
            "Example:\n"
            "convstr(\"Bode\", \"u\")"),
    BUILTIN("strrev", reverse_strings, 1, 1, 1,
            "result = strrev(strings)\n\n"
            "Each string backwards.\n"
            "Example:\n"
            "strrev(\"stressed\")"),
    BUILTIN("emptystr", empty_strings, 0, MAX_RANK, 1,
            "s = emptystr()\ns = emptystr(rows, columns)\ns = emptystr(model)\n\n"
            "A matrix of empty strings, of the given size or of the size of model.\n"
            "Example:\n"
            "emptystr(2, 3)"),
    BUILTIN("blanks", make_blanks, 1, 1, 1,
            "s = blanks(n)\n\n"
            "A string of n spaces.\n"
            "Example:\n"
            "\"a\" + blanks(3) + \"b\""),
    {0},
};
