/* Whole numbers written in any base, and read back. */
#include "interp/builtins/elementary/elements.h"

#include <ctype.h>
#include <string.h>

enum { LARGEST_BASE = 36, MOST_DIGITS = 4096 };

static const char digit_characters[] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

static int digit_count(uint64_t number, int base)
{
    int count = 1;
    for (; number >= (uint64_t)base; number /= base)
        count++;
    return count;
}

static Value digits_value(Interpreter *vm, uint64_t number, int base, int width)
{
    String *digits = string_new(vm, width);
    for (int i = width - 1; i >= 0; i--, number /= base)
        digits->text[i] = digit_characters[number % base];
    return object_value(&digits->object);
}

static Value bit_strings(Interpreter *vm, Call *call)
{
    const Array *x = argument_numeric(vm, call, 0);
    if (x->kind == KIND_COMPLEX)
        argument_fail(vm, call, 0, "real, integer or boolean");
    int width = x->kind == KIND_BOOLEAN ? 1 : 8 * (int)kind_size(x->kind);
    Array *texts = array_shaped(vm, KIND_STRING, &x->shape);
    for (int i = 0; i < x->count; i++) {
        uint64_t bits = (uint64_t)array_integer(x, i);
        if (x->kind == KIND_REAL)
            memcpy(&bits, &x->reals[i], sizeof bits);
        store(vm, &texts->items[i], digits_value(vm, bits, 2, width));
    }
    return array_value(vm, texts);
}

/* A function with its base in its name has it as `data`; the others take it as argument 2. */
static int base_of(Interpreter *vm, const Call *call)
{
    const int *base = call->builtin->data;
    return base ? *base : argument_integer(vm, call, 1, 2, LARGEST_BASE);
}

static Value write_in_base(Interpreter *vm, Call *call)
{
    bool is_boolean = kind_of(call->arguments[0]) == KIND_BOOLEAN;
    const Array *x = is_boolean ? argument_numeric(vm, call, 0) : argument_whole(vm, call, 0);
    int base = base_of(vm, call), width_position = call->builtin->data ? 1 : 2;
    int least_width =
        call->count > width_position ? argument_integer(vm, call, width_position, 0, MOST_DIGITS) : 0;
    for (int i = 0; i < x->count; i++) {
        if (array_real(x, i) < 0 || (x->kind == KIND_REAL && x->reals[i] > 0x1p53))
            argument_fail(vm, call, 0, "from 0 to 2^53");
        /* In binary, all the strings are as long as the longest. */
        if (base == 2 && digit_count(array_integer(x, i), base) > least_width)
            least_width = digit_count(array_integer(x, i), base);
    }
    Array *texts = array_shaped(vm, KIND_STRING, &x->shape);
    for (int i = 0; i < x->count; i++) {
        uint64_t number = (uint64_t)array_integer(x, i);
        int width = digit_count(number, base);
        store(vm, &texts->items[i],
              digits_value(vm, number, base, width > least_width ? width : least_width));
    }
    return array_value(vm, texts);
}

static double read_digits(Interpreter *vm, const Call *call, const char *text, int base)
{
    const char *start = text + strspn(text, " ");
    if (base == 16 && strncasecmp(start, "0x", 2) == 0)
        start += 2;
    if (*start == '\0')
        call_fail(vm, call, "argument 1 holds a string with no digit.");
    uint64_t number = 0;
    for (const char *next = start; *next; next++) {
        if (*next == ' ')
            continue;
        const char *digit = memchr(digit_characters, toupper((unsigned char)*next), base);
        if (!digit)
            call_fail(vm, call, "\"%s\" in argument 1 is not a number in base %d.", text, base);
        number = number * base + (digit - digit_characters);
        if (number > UINT64_C(1) << 53)
            call_fail(vm, call, "\"%s\" in argument 1 is above 2^53, where reals lose digits.", text);
    }
    return (double)number;
}

static Value read_in_base(Interpreter *vm, Call *call)
{
    const Array *texts = argument_strings(vm, call, 0);
    int base = base_of(vm, call);
    Array *numbers = array_uninitialized(vm, KIND_REAL, &texts->shape);
    for (int i = 0; i < texts->count; i++)
        numbers->reals[i] = read_digits(vm, call, array_text(texts, i), base);
    return array_value(vm, numbers);
}

const Builtin base_builtins[] = {
    BUILTIN("bitstring", bit_strings, 1, 1, 1,
            "texts = bitstring(x)\n\n"
            "The bits of each element as it is stored.\n"
            "Example:\n"
            "bitstring(int8(-2))"),
    BUILTIN("dec2base", write_in_base, 2, 3, 1,
            "texts = dec2base(x, base)\n"
            "texts = dec2base(x, base, digits)\n\n"
            "Writes whole numbers in a base from 2 to 36, with at least so many digits.\n"
            "Example:\n"
            "dec2base(50, 3)"),
    BUILTIN("dec2bin", write_in_base, 1, 2, 1,
            "texts = dec2bin(x)\n"
            "texts = dec2bin(x, digits)\n\n"
            "Writes whole numbers in binary, all with the same number of digits.\n"
            "Example:\n"
            "dec2bin(5, 8)",
            .data = &(const int){2}),
    BUILTIN("dec2oct", write_in_base, 1, 2, 1,
            "texts = dec2oct(x [, digits])\n\n"
            "Writes whole numbers in octal.\n"
            "Example:\n"
            "dec2oct(64)",
            .data = &(const int){8}),
    BUILTIN("dec2hex", write_in_base, 1, 2, 1,
            "texts = dec2hex(x [, digits])\n\n"
            "Writes whole numbers in hexadecimal.\n"
            "Example:\n"
            "dec2hex(255)",
            .data = &(const int){16}),
    BUILTIN("base2dec", read_in_base, 2, 2, 1,
            "x = base2dec(texts, base)\n\n"
            "Reads whole numbers in a base from 2 to 36. Spaces are ignored.\n"
            "Example:\n"
            "base2dec(\"1212\", 3)"),
    BUILTIN("bin2dec", read_in_base, 1, 1, 1,
            "x = bin2dec(texts)\n\n"
            "Reads binary numbers.\n"
            "Example:\n"
            "bin2dec(\"1010 0001\")",
            .data = &(const int){2}),
    BUILTIN("oct2dec", read_in_base, 1, 1, 1,
            "x = oct2dec(texts)\n\n"
            "Reads octal numbers.\n"
            "Example:\n"
            "oct2dec(\"17\")",
            .data = &(const int){8}),
    BUILTIN("hex2dec", read_in_base, 1, 1, 1,
            "x = hex2dec(texts)\n\n"
            "Reads hexadecimal numbers.\n"
            "Example:\n"
            "hex2dec(\"FF\")",
            .data = &(const int){16}),
    {0},
};
