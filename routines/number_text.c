#include "routines/number_text.h"

#include <ctype.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Moves past `word` if the text starts with it, in either case. */
static bool take(const char **text, const char *end, const char *word)
{
    size_t length = strlen(word);
    if ((size_t)(end - *text) < length || strncasecmp(*text, word, length) != 0)
        return false;
    *text += length;
    return true;
}

size_t blank_size(const char *text, const char *end)
{
    if (text == end)
        return 0;
    if ((unsigned char)*text < 0x80)
        return *text == ' ' || *text == '\t';
    const char *after = text;
    if (take(&after, end, "\u00A0") || take(&after, end, "\u202F"))
        return after - text;
    return 0;
}

const char *skip_blanks(const char *text, const char *end)
{
    for (size_t size; (size = blank_size(text, end));)
        text += size;
    return text;
}

/* -1, 1, or 0 when there is no sign. */
static int take_sign(const char **text, const char *end)
{
    if (*text == end || isdigit((unsigned char)**text))
        return 0;
    if (take(text, end, "-") || take(text, end, "\u2212"))
        return -1;
    return take(text, end, "+");
}

static const char *skip_digits(const char *text, const char *end)
{
    while (text < end && isdigit((unsigned char)*text))
        text++;
    return text;
}

static const char *skip_exponent(const char *text, const char *end)
{
    if (text == end || (tolower((unsigned char)*text) != 'e' && tolower((unsigned char)*text) != 'd'))
        return text;
    const char *digits = text + 1;
    if (digits < end && (*digits == '+' || *digits == '-'))
        digits++;
    const char *after = skip_digits(digits, end);
    return after > digits ? after : text;
}

/* The C library rounds correctly, but wants its own spelling. */
static double convert(const char *text, size_t length, char decimal_mark)
{
    char small[64];
    char *spelling = length < sizeof small ? small : malloc(length + 1);
    if (!spelling)
        return NAN;
    for (size_t i = 0; i < length; i++)
        spelling[i] = text[i] == decimal_mark ? '.' : isalpha((unsigned char)text[i]) ? 'e' : text[i];
    spelling[length] = '\0';
    double number = strtod(spelling, NULL);
    if (spelling != small)
        free(spelling);
    return number;
}

const char *read_decimal(const char *text, const char *end, char decimal_mark, double *number)
{
    const char *start = text;
    int sign = take_sign(&start, end);
    const char *after = skip_digits(start, end);
    bool has_mark = after < end && *after == decimal_mark;
    if (has_mark)
        after = skip_digits(after + 1, end);
    if (after - start == has_mark)
        return text;
    after = skip_exponent(after, end);
    *number = copysign(convert(start, after - start, decimal_mark), sign);
    return after;
}

static bool take_name(const char **text, const char *end, bool with_constants, double *number)
{
    static const struct {
        const char *name;
        double value;
        bool is_constant;
    } names[] = {
        {"infinity", INFINITY, false}, {"inf", INFINITY, false}, {"%inf", INFINITY, false},
        {"nan", NAN, false},           {"%nan", NAN, false},     {"%pi", M_PI, true},
        {"%eps", DBL_EPSILON, true},   {"%e", M_E, true},
    };
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        if ((with_constants || !names[i].is_constant) && take(text, end, names[i].name)) {
            *number = names[i].value;
            return true;
        }
    }
    return false;
}

static bool take_magnitude(const char **text, const char *end, char mark, bool with_constants, double *number)
{
    const char *start = *text;
    if (start < end && (isdigit((unsigned char)*start) || *start == mark)) {
        *text = read_decimal(start, end, mark, number);
        return *text > start;
    }
    return take_name(text, end, with_constants, number);
}

bool parse_real(const char *text, const char *end, char decimal_mark, double *number)
{
    text = skip_blanks(text, end);
    int sign = take_sign(&text, end);
    if (!take_magnitude(&text, end, decimal_mark, false, number))
        return false;
    *number = copysign(*number, sign);
    return skip_blanks(text, end) == end;
}

static bool take_unit(const char **text, const char *end)
{
    return take(text, end, "*%i") || take(text, end, "*i") || take(text, end, "%i") || take(text, end, "i") ||
           take(text, end, "j");
}

/* Reads 2, 2i, 2*%i, %i or %i*2 into the real or the imaginary one of `parts`, and gives which; -1 for none.
 */
static int take_term(const char **text, const char *end, char mark, int sign, double parts[2])
{
    double magnitude = 1;
    bool has_magnitude = take_magnitude(text, end, mark, true, &magnitude);
    if (!has_magnitude && *text < end && **text == '*')
        return -1;
    bool is_imaginary = take_unit(text, end);
    if (!has_magnitude && !is_imaginary)
        return -1;
    if (!has_magnitude && take(text, end, "*") && !take_magnitude(text, end, mark, true, &magnitude))
        return -1;
    parts[is_imaginary] = copysign(magnitude, sign);
    return is_imaginary;
}

bool parse_complex(const char *text, const char *end, char decimal_mark, double complex *number)
{
    double parts[2] = {0, 0};
    bool is_given[2] = {false, false};
    text = skip_blanks(text, end);
    do {
        int sign = take_sign(&text, end);
        if (sign == 0 && (is_given[0] || is_given[1]))
            return false;
        text = skip_blanks(text, end);
        int part = take_term(&text, end, decimal_mark, sign, parts);
        if (part < 0 || is_given[part])
            return false;
        is_given[part] = true;
        text = skip_blanks(text, end);
    } while (text < end);
    *number = CMPLX(parts[0], parts[1]);
    return true;
}
