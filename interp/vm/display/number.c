/* One number, in the width that format() gives it. That width counts the sign and the decimal point. */
#include "interp/interpreter.h"
#include "interp/vm/display/printer.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_NUMBER = 80,
    EXPONENT_OVERHEAD = 7, /* the characters of " 1.D+00" */
    SIGNIFICANT_WIDTH = 17 /* wider formats show digits that a double does not hold */
};

static double power_of_ten(int exponent)
{
    double power = 1;
    for (int i = 0; i < exponent; i++)
        power *= 10;
    return power;
}

static bool fits_without_exponent(double magnitude, int width)
{
    if (magnitude >= 1)
        return floor(magnitude) <= power_of_ten(width - 2);
    return magnitude == 0 || -floor(log10(magnitude)) <= width - 3;
}

static void add_whole(Text *text, uint64_t number)
{
    char digits[20];
    size_t start = sizeof digits;
    do {
        digits[--start] = (char)('0' + number % 10);
        number /= 10;
    } while (number > 0);
    text_add_bytes(text, digits + start, sizeof digits - start);
}

static void add_with_exponent(Text *text, double magnitude, int width)
{
    bool has_long_exponent = magnitude > 0 && fabs(floor(log10(magnitude))) >= 100;
    int decimals = width - EXPONENT_OVERHEAD - has_long_exponent;
    size_t start = text->length;
    text_printf(text, "%#.*e", decimals > 0 ? decimals : 0, magnitude);
    *strchr(text->bytes + start, 'e') = 'D';
}

/* 0.7 stays "0.7" in any width: the decimals end where multiplying by ten reaches a whole number. */
static int needed_decimals(double magnitude, int most)
{
    double scaled = magnitude - floor(magnitude);
    for (int decimals = 0; decimals < most && scaled < 1e15; decimals++, scaled *= 10)
        if (scaled == floor(scaled))
            return decimals;
    return most;
}

static void add_fraction(Text *text, double magnitude, int width, NumberStyle style)
{
    int decimals = width - 3;
    for (double bound = 10; magnitude >= bound && decimals > 0; bound *= 10)
        decimals--;
    if (width > SIGNIFICANT_WIDTH)
        decimals = needed_decimals(magnitude, decimals);
    char digits[LONGEST_NUMBER];
    int length = snprintf(digits, sizeof digits, "%#.*f", decimals, magnitude);
    while (digits[length - 1] == '0')
        length--;
    if (style == NUMBER_BARE && digits[length - 1] == '.')
        length--;
    text_add_bytes(text, digits, length);
    if (style == NUMBER_PADDED && length < width - 1 && strtod(digits, NULL) != magnitude)
        text_repeat(text, '0', width - 1 - length);
}

int add_magnitude(Text *text, double number, NumberStyle style)
{
    const Settings *settings = &text->vm->settings;
    int width = settings->format_width;
    double magnitude = fabs(number);
    size_t start = text->length;
    if (!isfinite(number)) {
        text_add(text, isnan(number) ? "Nan" : "Inf");
    } else if (settings->format_exponent || !fits_without_exponent(magnitude, width)) {
        add_with_exponent(text, magnitude, width);
        return width - 1;
    } else if (magnitude == floor(magnitude) && magnitude < 0x1p63) {
        add_whole(text, (uint64_t)magnitude);
        if (style != NUMBER_BARE)
            text_add_char(text, '.');
    } else {
        add_fraction(text, magnitude, width, style);
        if (text->length - start >= (size_t)width)
            return width - 1;
    }
    return (int)(text->length - start);
}

bool is_implied_factor(Interpreter *vm, double factor)
{
    return fabs(factor) == 1 && !vm->settings.format_exponent;
}

void display_number(Text *text, double number)
{
    if (number < 0)
        text_add_char(text, '-');
    add_magnitude(text, number, NUMBER_BARE);
}

static void add_part(Text *text, double part, bool is_code)
{
    if (is_code && !isfinite(part))
        text_add(text, isnan(part) ? "%nan" : "%inf");
    else
        add_magnitude(text, part, NUMBER_BARE);
}

void add_complex(Text *text, Complex number, bool is_code)
{
    double real = creal(number), imaginary = cimag(number);
    bool shows_real = real != 0 || imaginary == 0;
    if (real < 0)
        text_add_char(text, '-');
    if (shows_real)
        add_part(text, real, is_code);
    if (imaginary == 0)
        return;
    text_add(text, imaginary < 0 ? "-%i" : shows_real ? "+%i" : "%i");
    if (!is_implied_factor(text->vm, imaginary)) {
        text_add_char(text, '*');
        add_part(text, imaginary, is_code);
    }
}

void display_element(Text *text, const Array *array, int index)
{
    if (array->kind == KIND_REAL)
        display_number(text, array->reals[index]);
    else if (array->kind == KIND_COMPLEX)
        add_complex(text, array->complexes[index], false);
    else if (array->kind == KIND_BOOLEAN)
        text_add_char(text, array->booleans[index] ? 'T' : 'F');
    else if (array->kind == KIND_STRING)
        text_add_bytes(text, array_text(array, index), array->items[index].string->length);
    else if (array->kind == KIND_POLYNOMIAL)
        add_polynomial(text, array->items[index], array->label.string->text, 0, NULL);
    else if (kind_is_signed(array->kind))
        text_printf(text, "%" PRId64, array_integer(array, index));
    else
        add_whole(text, (uint64_t)array_integer(array, index));
}
