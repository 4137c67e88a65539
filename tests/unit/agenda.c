#include "toolbox/scicos/simulate/agenda.h"
#include "routines/random.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

enum { EVENTS = 37, OPERATIONS = 50000 };

/* The plain way: a date and a turn for each event, searched from end to end. */
typedef struct {
    double dates[EVENTS];
    int turns[EVENTS]; /* 0 when the event is not pending */
} Model;

static int first_of(const Model *model)
{
    int first = -1;
    for (int event = 0; event < EVENTS; event++) {
        if (!model->turns[event])
            continue;
        if (first < 0 || model->dates[event] < model->dates[first] ||
            (model->dates[event] == model->dates[first] && model->turns[event] < model->turns[first]))
            first = event;
    }
    return first;
}

static void check_listing(Agenda *agenda, Model model)
{
    int order[EVENTS];
    int count = agenda_list(agenda, order);
    for (int i = 0; i < count; i++) {
        assert_int_equal(order[i], first_of(&model));
        model.turns[order[i]] = 0;
    }
    assert_int_equal(first_of(&model), -1);
}

/* Few distinct dates make many ties, and most events are scheduled again while they are pending. */
static void agrees_with_a_plain_search(void **state)
{
    (void)state;
    Arena arena = {0};
    Agenda agenda = agenda_new(&arena, EVENTS);
    Model model = {0};
    uint32_t seed = 1;
    for (int turn = 1; turn <= OPERATIONS; turn++) {
        double choice = random_uniform(&seed);
        int first = first_of(&model);
        assert_true(agenda_next_date(&agenda) == (first < 0 ? INFINITY : model.dates[first]));
        if (choice < 0.02) {
            check_listing(&agenda, model);
        } else if (choice < 0.4 && first >= 0) {
            assert_int_equal(agenda_take(&agenda), first);
            assert_false(agenda_is_pending(&agenda, first));
            model.turns[first] = 0;
        } else {
            int event = (int)(EVENTS * random_uniform(&seed));
            model.dates[event] = floor(8 * random_uniform(&seed));
            model.turns[event] = turn;
            agenda_schedule(&agenda, event, model.dates[event]);
        }
    }
    arena_clear(&arena);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(agrees_with_a_plain_search)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
