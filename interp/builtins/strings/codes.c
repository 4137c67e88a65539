/* Between strings and numbers: character codes, classes of characters, and numerals. */
#include "interp/builtins/strings/characters.h"
#include "interp/builtins/strings/strings.h"
#include "routines/number_text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static String *all_joined(Interpreter *vm, const Call *call)
{
    Array *strings = argument_strings(vm, call, 0);
    Text *text = text_new(vm);
    for (int i = 0; i < strings->count; i++)
        text_add(text, array_text(strings, i));
    return text_value(text).string;
}

static Value convert_bytes(Interpreter *vm, Call *call)
{
    if (kind_of(call->arguments[0]) == KIND_STRING) {
        const String *text = all_joined(vm, call);
        Array *codes = array_new(vm, KIND_REAL, 1, text->length);
        for (int i = 0; i < text->length; i++)
            codes->reals[i] = (unsigned char)text->text[i];
        return array_value(vm, codes);
    }
    Array *codes = argument_numeric(vm, call, 0);
    char *bytes = scratch(vm, (size_t)codes->count + 1, 1);
    bool overflows = false;
    for (int i = 0; i < codes->count; i++) {
        int64_t code = array_integer(codes, i);
        overflows |= code > UINT8_MAX;
        bytes[i] = (char)code;
    }
    if (overflows)
        warn(vm, "ascii: codes are bytes of UTF-8, so those above 255 wrap around.");
    return string_from_bytes(vm, bytes, codes->count);
}

typedef struct {
    bool letters, digits, ascii;
} CharacterClass;

static Value classify(Interpreter *vm, Call *call)
{
    const CharacterClass *class = call->builtin->data;
    Characters characters = characters_of(vm, all_joined(vm, call));
    Array *result = array_new(vm, KIND_BOOLEAN, 1, characters.count);
    for (int i = 0; i < characters.count; i++) {
        uint32_t code = characters.codes[i];
        result->booleans[i] = (class->letters && character_is_letter(vm, code)) ||
                              (class->digits && code >= '0' && code <= '9') || (class->ascii && code < 0x80);
    }
    return array_value(vm, result);
}

static Value classify_ascii(Interpreter *vm, Call *call)
{
    if (kind_of(call->arguments[0]) == KIND_STRING)
        return classify(vm, call);
    Array *codes = argument_reals(vm, call, 0);
    Array *result = array_shaped(vm, KIND_BOOLEAN, &codes->shape);
    for (int i = 0; i < codes->count; i++)
        result->booleans[i] = codes->reals[i] >= 0 && codes->reals[i] < 0x80;
    return array_value(vm, result);
}

static Value is_numeral(Interpreter *vm, String *string, int index, const void *context)
{
    (void)vm, (void)index, (void)context;
    Complex number;
    return boolean_value(parse_complex(string->text, string->text + string->length, '.', &number));
}

static Value are_numerals(Interpreter *vm, Call *call)
{
    return map_strings(vm, call, KIND_BOOLEAN, is_numeral, NULL);
}

/* Gives the text after the number. */
static const char *read_leading_number(const String *string, char decimal_mark, double *number)
{
    const char *end = string->text + string->length;
    if (parse_real(string->text, end, decimal_mark, number) && !isfinite(*number))
        return end;
    const char *start = skip_blanks(string->text + strspn(string->text, "\r"), end);
    if (strncasecmp(start, "0x", 2) == 0) {
        char *after;
        *number = strtod(start, &after);
        return after;
    }
    *number = NAN;
    const char *after = read_decimal(start, end, decimal_mark, number);
    return after > start ? after : string->text;
}

static Value leading_number(Interpreter *vm, String *string, int index, const void *decimal_mark)
{
    (void)vm, (void)index;
    double number;
    read_leading_number(string, *(const char *)decimal_mark, &number);
    return number_value(number);
}

static Value text_after_number(Interpreter *vm, String *string, int index, const void *decimal_mark)
{
    (void)index;
    double number;
    return string_value(vm, read_leading_number(string, *(const char *)decimal_mark, &number));
}

static Value read_numbers(Interpreter *vm, Call *call)
{
    static const char *const marks[] = {".", ",", NULL};
    const char *mark = marks[has_argument(call, 1) ? argument_choice(vm, call, 1, marks) : 0];
    if (is_empty_matrix(call->arguments[0]))
        set_result(call, 1, string_value(vm, ""));
    else if (call->wanted > 1)
        set_result(call, 1, map_strings(vm, call, KIND_STRING, text_after_number, mark));
    return map_strings(vm, call, KIND_REAL, leading_number, mark);
}

static const CharacterClass letters = {.letters = true};
static const CharacterClass digits = {.digits = true};
static const CharacterClass letters_and_digits = {.letters = true, .digits = true};
static const CharacterClass ascii = {.ascii = true};

const Builtin string_code_builtins[] = {
    BUILTIN("ascii", convert_bytes, 1, 1, 1,
            "codes = ascii(strings)\ntext = ascii(codes)\n\n"
            "The bytes of text in UTF-8, as a row; or the string that has these bytes.\n"
            "Example:\n"
            "ascii(\"AB\"), ascii([72, 105])"),
    BUILTIN("isletter", classify, 1, 1, 1,
            "flags = isletter(text)\n\n"
            "For each character, whether it is a letter, of any alphabet.\n"
            "Example:\n"
            "isletter(\"R2d\")",
            .data = &letters),
    BUILTIN("isdigit", classify, 1, 1, 1,
            "flags = isdigit(text)\n\n"
            "For each character, whether it is one of 0 to 9.\n"
            "Example:\n"
            "isdigit(\"R2d\")",
            .data = &digits),
    BUILTIN("isalphanum", classify, 1, 1, 1,
            "flags = isalphanum(text)\n\n"
            "For each character, whether it is a letter or a digit.\n"
            "Example:\n"
            "isalphanum(\"x_1\")",
            .data = &letters_and_digits),
    BUILTIN("isascii", classify_ascii, 1, 1, 1,
            "flags = isascii(text)\nflags = isascii(codes)\n\n"
            "For each character or code, whether it is below 128.\n"
            "Example:\n"
            "isascii(\"5 µs\")",
            .data = &ascii),
    BUILTIN("isnum", are_numerals, 1, 1, 1,
            "flags = isnum(strings)\n\n"
            "Whether each string spells one real or complex number.\n"
            "Example:\n"
            "isnum([\"1.5e3\", \"1+2i\", \"one\"])"),
    BUILTIN("strtod", read_numbers, 1, 2, 2,
            "[numbers, rests] = strtod(strings)\n[numbers, rests] = strtod(strings, decimal_mark)\n\n"
            "The number at the start of each string, or Nan, and the text after it.\n"
            "Example:\n"
            "[value, unit] = strtod(\"4.7kOhm\")"),
    {0},
};
