#include "routines/exact_number.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* Writes digits / 10^decimals, without the zeros that would end it. */
static char *write_decimal(char *text, uint64_t digits, int decimals)
{
    while (decimals > 0 && digits % 10 == 0) {
        digits /= 10;
        decimals--;
    }
    char reversed[EXACT_NUMBER_ROOM];
    int count = 0;
    for (; digits > 0 || count <= decimals; digits /= 10)
        reversed[count++] = (char)('0' + digits % 10);
    while (count > 0) {
        if (count == decimals)
            *text++ = '.';
        *text++ = reversed[--count];
    }
    *text = '\0';
    return text;
}

/* NULL when 15 digits are too few. They and the power of ten are exact doubles, so the division rounds as
 * reading them would. */
static char *write_15_digits(char *text, double size)
{
    int decimals = 0;
    double power = 1;
    for (; size * power < 1e14; power *= 10)
        decimals++;
    double digits = rint(size * power);
    return digits / power == size ? write_decimal(text, (uint64_t)digits, decimals) : NULL;
}

static char *write_by_trial(char *text, double size, ExactStyle style)
{
    static const char *const shorter_formats[] = {"%.15g", "%.16g"};
    const size_t room = EXACT_NUMBER_ROOM - 1;
    for (int i = 0; style == EXACT_SHORTEST && i < 2; i++) {
        int length = strfromd(text, room, shorter_formats[i], size);
        if (strtod(text, NULL) == size)
            return text + length;
    }
    return text + strfromd(text, room, "%.17g", size);
}

char *exact_number_write(char *text, double number, ExactStyle style)
{
    if (isnan(number))
        return stpcpy(text, "nan");
    if (signbit(number))
        *text++ = '-';
    double size = fabs(number);
    if (size == 0)
        return stpcpy(text, "0");
    double least_plain = style == EXACT_SHORTEST ? 1e-4 : 1e-6; /* %g takes an exponent below 1e-4 */
    char *end = size >= least_plain && size < 1e15 ? write_15_digits(text, size) : NULL;
    return end ? end : write_by_trial(text, size, style);
}
