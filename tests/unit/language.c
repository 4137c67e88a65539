/* Properties of the parser and the machine, on seeded random programs. */
#include "interp/value/text.h"
#include "interp/vm/vm.h"

#include <malloc.h>
#include <math.h>
#include <setjmp.h>
#include <stdlib.h>

#include <cmocka.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

static int start(void **state)
{
    *state = interpreter_new();
    srandom(20240229);
    return 0;
}

static int stop(void **state)
{
    interpreter_free(*state);
    return 0;
}

/* Writes an expression with only the parentheses that precedence needs, and gives its value. */
static double write_expression(Text *text, int depth, int lowest_level)
{
    if (depth == 0 || random() % 5 == 0) {
        int number = (int)(random() % 9) + 1;
        text_printf(text, random() % 2 ? "%d" : "v(%d)", number);
        return number;
    }
    int choice = (int)(random() % 5);
    int level = choice / 2; /* + -, then * /, then a sign */
    const char *space = random() % 2 ? " " : "";
    text_add(text, level < lowest_level ? "(" : "");
    double left = choice == 4 ? 0 : write_expression(text, depth - 1, level);
    text_printf(text, "%s%c%s", space, "+-*/-"[choice], space);
    double right = write_expression(text, depth - 1, level + 1);
    text_add(text, level < lowest_level ? ")" : "");
    const double results[] = {left + right, left - right, left * right, left / right, -right};
    return results[choice];
}

static void arithmetic_agrees_with_c(void **state)
{
    Interpreter *vm = *state;
    for (int i = 0; i < 3000; i++) {
        Text *text = text_new(vm);
        text_add(text, "v = 1:9; x = ");
        double expected = write_expression(text, 6, 0);
        vm_run(vm, text->bytes, "generated");
        double computed = vm_get(vm, "x").number;
        if (computed != expected && !(isnan(computed) && isnan(expected)))
            fail_msg("%s gives %.17g, not %.17g", text->bytes, computed, expected);
        temporaries_drop(vm, 0);
    }
}

static void run_text(Interpreter *vm, void *text)
{
    vm_run(vm, text, "soup");
}

/* No token can start an endless loop, so whatever parses also ends. */
static void any_tokens_run_or_fail_cleanly(void **state)
{
    static const char *const tokens[] = {
        "a",   "b",  "s",     "f",        "a = ",   "s.x",        "1",        "2",         "[]",      "(",
        ")",   "[",  "]",     "{",        "}",      ",",          ";",        "\n",        " ",       "=",
        "+",   "-",  "*",     "'",        "\"t\"",  ":",          "$",        ".",         "..",      "(:)",
        "(1)", "&&", "|",     " if ",     " end",   " try ",      " else ",   " for a = ", " break ", "~",
        "<",   "//", "list(", " select ", " case ", " function ", " return ", "null()",
    };
    Interpreter *vm = *state;
    int ran = 0;
    for (int i = 0; i < 60000; i++) {
        vm_run(vm, "a = [1 2]; b = list(1, a); s = struct(); s.x = b; f = sin;", "set-up");
        Text *text = text_new(vm);
        for (int length = (int)(random() % 9) + 1; length > 0; length--)
            text_add(text, tokens[random() % COUNT(tokens)]);
        Outcome outcome = vm_protect(vm, run_text, text->bytes);
        assert_true(outcome == OUTCOME_DONE || outcome == OUTCOME_ERROR);
        assert_int_equal(vm_scope_level(vm), 0);
        ran += outcome == OUTCOME_DONE;
        temporaries_drop(vm, 0);
    }
    assert_true(ran > 1000);
}

static void open_statements_are_incomplete(void **state)
{
    Interpreter *vm = *state;
    const char *open[] = {"if 1 then\n", "x = [1 2\n", "function f()\n", "x = 1 + ..\n", "/* note\n"};
    const char *closed[] = {"if 1 then, end\n", "x = (1 2\n", "x = 1 +\n", "end\n", "\n"};
    for (size_t i = 0; i < COUNT(open); i++) {
        assert_true(vm_is_incomplete(vm, open[i]));
        assert_false(vm_is_incomplete(vm, closed[i]));
    }
}

static size_t memory_in_use(void)
{
    struct mallinfo2 usage = mallinfo2();
    return usage.uordblks + usage.hblkhd;
}

/* Under the address sanitizer the counts stay 0, and its own leak check takes over. */
static void caught_errors_do_not_grow_memory(void **state)
{
    Interpreter *vm = *state;
    vm_run(
        vm,
        "function deep(x), y = list(x, string(x)); z = [x, x] + y(1)(1:2) * ones(3, 3); endfunction\n"
        "function churn(n), for k = 1:n, try, deep([k, 2]); catch, m = lasterror(); end, end, endfunction\n"
        "churn(100);",
        "errors");
    size_t before = memory_in_use();
    vm_run(vm, before > 0 ? "churn(1000000);" : "churn(10000);", "errors");
    assert_true(memory_in_use() < before + 100000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(arithmetic_agrees_with_c, start, stop),
        cmocka_unit_test_setup_teardown(any_tokens_run_or_fail_cleanly, start, stop),
        cmocka_unit_test_setup_teardown(open_statements_are_incomplete, start, stop),
        cmocka_unit_test_setup_teardown(caught_errors_do_not_grow_memory, start, stop),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
