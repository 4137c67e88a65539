#include "routines/random.h"
#include "toolbox/scicos/simulate/csv.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>
#include <float.h>
#include <math.h>

static void check_text(double number, const char *expected)
{
    char text[EXACT_NUMBER_SIZE] = "";
    write_exact_number(text, number);
    assert_string_equal(text, expected);
}

static void check_round_trip(double number)
{
    char text[EXACT_NUMBER_SIZE] = "";
    write_exact_number(text, number);
    assert_true(strtod(text, NULL) == number);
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
    for (int i = 0; i < 100000; i++) {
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
