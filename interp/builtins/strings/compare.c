/* The functions that take their names from C's <string.h>. Each pairs every string with a second one. */
#include "interp/builtins/elementary/elements.h"
#include "interp/builtins/strings/characters.h"
#include "interp/builtins/strings/strings.h"
#include "routines/utf8.h"

#include <string.h>

typedef struct {
    Kind kind;
    Value (*apply)(Interpreter *vm, const String *first, const String *second);
} Pairwise;

typedef struct {
    const Pairwise *function;
    const Array *partners;
} Pairing;

static Value apply_to_pair(Interpreter *vm, String *string, int index, const void *context)
{
    const Pairing *pairing = context;
    const String *partner = pairing->partners->items[spread_index(pairing->partners, index)].string;
    return pairing->function->apply(vm, string, partner);
}

static Value map_pairs_with(Interpreter *vm, const Call *call, const Pairwise *function)
{
    Pairing pairing = {function, pair_with_first(vm, call, 1, argument_strings(vm, call, 1))};
    return map_strings(vm, call, function->kind, apply_to_pair, &pairing);
}

static Value map_pairs(Interpreter *vm, Call *call)
{
    return map_pairs_with(vm, call, call->builtin->data);
}

static Value from_first(Interpreter *vm, const String *text, const String *needle)
{
    const char *found = strstr(text->text, needle->text);
    return string_value(vm, found ? found : "");
}

static Value from_last(Interpreter *vm, const String *text, const String *needle)
{
    for (int start = text->length - needle->length; start >= 0; start--) {
        if (memcmp(text->text + start, needle->text, needle->length) == 0)
            return string_value(vm, text->text + start);
    }
    return string_value(vm, "");
}

static Value span(const String *text, const String *set, bool is_inside)
{
    int count = 0;
    for (size_t offset = 0, size; offset < (size_t)text->length; offset += size, count++) {
        size = utf8_decode(text->text + offset, text->length - offset, NULL);
        if ((memmem(set->text, set->length, text->text + offset, size) != NULL) != is_inside)
            break;
    }
    return number_value(count);
}

static Value span_inside(Interpreter *vm, const String *text, const String *set)
{
    (void)vm;
    return span(text, set, true);
}

static Value span_outside(Interpreter *vm, const String *text, const String *set)
{
    (void)vm;
    return span(text, set, false);
}

static Value order(Interpreter *vm, const String *first, const String *second)
{
    (void)vm;
    int difference = strcmp(first->text, second->text);
    return number_value((difference > 0) - (difference < 0));
}

static Value caseless_order(Interpreter *vm, const String *first, const String *second)
{
    const uint32_t *a = characters_of(vm, first).codes, *b = characters_of(vm, second).codes;
    for (;; a++, b++) {
        uint32_t left = character_to_lower(vm, *a), right = character_to_lower(vm, *b);
        if (left != right || left == 0)
            return number_value((left > right) - (left < right));
    }
}

static const Pairwise first_occurrence = {KIND_STRING, from_first};
static const Pairwise last_occurrence = {KIND_STRING, from_last};
static const Pairwise inside = {KIND_REAL, span_inside};
static const Pairwise outside = {KIND_REAL, span_outside};
static const Pairwise exact = {KIND_REAL, order};
static const Pairwise caseless = {KIND_REAL, caseless_order};

static Value compare_strings(Interpreter *vm, Call *call)
{
    static const char *const modes[] = {"s", "i", NULL};
    bool ignores_case = has_argument(call, 2) && argument_choice(vm, call, 2, modes) == 1;
    return map_pairs_with(vm, call, ignores_case ? &caseless : &exact);
}

const Builtin string_compare_builtins[] = {
    BUILTIN("strcmp", compare_strings, 2, 3, 1,
            "order = strcmp(a, b)\norder = strcmp(a, b, \"i\")\n\n"
            "-1, 0 or 1 as each string of a sorts before, with or after that of b. \"i\" ignores case.\n"
            "Example:\n"
            "strcmp([\"ant\", \"bee\", \"cat\"], \"bee\")"),
    BUILTIN("strcmpi", map_pairs, 2, 2, 1,
            "order = strcmpi(a, b)\n\n"
            "The same as strcmp(a, b, \"i\").\n"
            "Example:\n"
            "strcmpi(\"Yes\", \"YES\")",
            .data = &caseless),
    BUILTIN("strstr", map_pairs, 2, 2, 1,
            "rest = strstr(strings, needles)\n\n"
            "Each string from the first occurrence of its needle on, or \"\".\n"
            "Example:\n"
            "strstr(\"gain = 3\", \"= \")",
            .data = &first_occurrence),
    BUILTIN("strchr", map_pairs, 2, 2, 1,
            "rest = strchr(strings, characters)\n\n"
            "Each string from the first occurrence of a character on, or \"\".\n"
            "Example:\n"
            "strchr(\"data.tar.gz\", \".\")",
            .data = &first_occurrence),
    BUILTIN("strrchr", map_pairs, 2, 2, 1,
            "rest = strrchr(strings, characters)\n\n"
            "Each string from the last occurrence of a character on, or \"\".\n"
            "Example:\n"
            "strrchr(\"data.tar.gz\", \".\")",
            .data = &last_occurrence),
    BUILTIN("strspn", map_pairs, 2, 2, 1,
            "n = strspn(strings, sets)\n\n"
            "How many characters at the start of each string are in the set.\n"
            "Example:\n"
            "strspn(\"47k\", \"0123456789\")",
            .data = &inside),
    BUILTIN("strcspn", map_pairs, 2, 2, 1,
            "n = strcspn(strings, sets)\n\n"
            "How many characters at the start of each string are not in the set.\n"
            "Example:\n"
            "strcspn(\"key=value\", \"=:\")",
            .data = &outside),
    {0},
};
