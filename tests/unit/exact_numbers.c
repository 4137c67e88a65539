#include "routines/exact_number.h"
#include "routines/random.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static void check_text(double number, const char *expected)
{
    char text[EXACT_NUMBER_ROOM];
    exact_number_write(text, number, EXACT_QUICKEST);
    assert_string_equal(text, expected);
}

static void check_round_trip(double number)
{
    char text[EXACT_NUMBER_ROOM], shortest[EXACT_NUMBER_ROOM];
    exact_number_write(text, number, EXACT_QUICKEST);
    assert_true(strtod(text, NULL) == number);

    for (int precision = 15; precision <= 17; precision++) {
        snprintf(shortest, sizeof shortest, "%.*g", precision, number);
        if (strtod(shortest, NULL) == number)
            break;
    }
    assert_int_equal(*exact_number_write(text, number, EXACT_SHORTEST), '\0');
    assert_string_equal(text, shortest);
}

static void short_numbers_stay_short(void **state)
{
    (void)state;
    check_text(0, "0");
    check_text(0.1, "0.1");
    check_text(-1200, "-1200");
    check_text(0.000015, "0.000015");
    check_text(-INFINITY, "-inf");
    check_text(NAN, "nan");
}

static void every_number_reads_back(void **state)
{
    (void)state;
    check_round_trip(-DBL_MAX);
    check_round_trip(-DBL_TRUE_MIN);
    uint32_t seed = 5;
    for (int i = 0; i < 20000; i++) {
        double power = pow(10, floor(50 * random_uniform(&seed)) - 25);
        check_round_trip(power);
        check_round_trip(nextafter(power, 0));
        check_round_trip(power * (random_uniform(&seed) - 0.5));
        check_round_trip(power * floor(1000 * random_uniform(&seed)));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(short_numbers_stay_short),
                                       cmocka_unit_test(every_number_reads_back)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
