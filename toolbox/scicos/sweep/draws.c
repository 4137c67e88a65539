#include "toolbox/scicos/sweep/draws.h"

#include "interp/builtins/statistics/generators.h"
#include "interp/value/text.h"
#include "interp/vm/library.h"
#include "interp/vm/vm.h"
#include "toolbox/scicos/sweep/options.h"

#include <string.h>

static const StateKind *const generators[] = {&rand_state_kind, &grand_state_kind};

enum { GENERATOR_COUNT = sizeof generators / sizeof *generators };

void reset_generators(Interpreter *vm)
{
    for (int i = 0; i < GENERATOR_COUNT; i++)
        memset(interpreter_state(vm, generators[i]), 0, generators[i]->size);
}

typedef struct {
    Plan *plan;
    const List *draws;
    int samples, seed;
} Drawing;

static void draw(Interpreter *vm, void *context)
{
    const Drawing *drawing = context;
    int count = drawing->draws->count;
    Definition *definitions = scratch(vm, count, sizeof *definitions);
    int first = drawing->plan->values->count;
    for (int i = 0; i < count; i++) {
        definitions[i] = definition_read(vm, drawing->draws->items[i].string->text, "A draw");
        plan_add_variable(vm, drawing->plan, definitions[i].name, VOID);
    }
    Value seed = number_value(drawing->seed);
    vm_call(vm, library_function(vm, "_seed_draws"), &seed, 1, NULL, 0);
    vm_set(vm, "uniform", library_function(vm, "_draw_uniform"));
    vm_set(vm, "normal", library_function(vm, "_draw_normal"));
    for (int sample = 0; sample < drawing->samples; sample++) {
        check_interrupt(vm);
        size_t mark = temporaries_mark(vm);
        for (int i = 0; i < count; i++) {
            const char *source = text_formatted(vm, "The draw of %s", definitions[i].name);
            Value value = option_evaluate(vm, source, definitions[i].expression);
            vm_set(vm, definitions[i].name, value);
            list_append(vm, drawing->plan->values->items[first + i].list, value);
        }
        temporaries_drop(vm, mark);
    }
}

static void draw_in_scope(Interpreter *vm, void *drawing)
{
    vm_in_new_scope(vm, draw, drawing);
}

void plan_draw(Interpreter *vm, Plan *plan, const List *draws, Value samples, Value seed)
{
    if (draws->count == 0 && (is_defined(samples) || is_defined(seed)))
        fail(vm, "The options samples and seed are for draws, and none is given.");
    if (draws->count == 0)
        return;
    if (!is_defined(samples))
        fail(vm, "Draws need the option samples, which says how many to make.");
    Drawing drawing = {plan, draws, option_whole(vm, "samples", samples, 1, MOST_CASES),
                       is_defined(seed) ? option_whole(vm, "seed", seed, 0, INT32_MAX) : 0};
    plan_add_factor(vm, plan, drawing.samples);
    void *saved[GENERATOR_COUNT];
    for (int i = 0; i < GENERATOR_COUNT; i++) {
        size_t size = generators[i]->size;
        saved[i] = memcpy(scratch(vm, 1, size), interpreter_state(vm, generators[i]), size);
    }
    reset_generators(vm);
    Outcome outcome = vm_protect(vm, draw_in_scope, &drawing);
    for (int i = 0; i < GENERATOR_COUNT; i++)
        memcpy(interpreter_state(vm, generators[i]), saved[i], generators[i]->size);
    if (outcome != OUTCOME_DONE)
        vm_rethrow(vm, outcome);
}
