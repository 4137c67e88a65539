#include "toolbox/scicos/sweep/plan.h"

Plan plan_new(Interpreter *vm)
{
    return (Plan){
        .case_count = 1,
        .names = list_new(vm, TYPE_LIST, 0),
        .values = list_new(vm, TYPE_LIST, 0),
        .periods = list_new(vm, TYPE_LIST, 0),
        .sources = list_new(vm, TYPE_LIST, 0),
        .doubts = list_new(vm, TYPE_LIST, 0),
    };
}

void plan_add_factor(Interpreter *vm, Plan *plan, int rows)
{
    if ((double)plan->case_count * rows > MOST_CASES)
        fail(vm, "That makes more than %d cases, the most that one sweep takes.", MOST_CASES);
    plan->case_count *= rows;
}

List *plan_add_variable(Interpreter *vm, Plan *plan, const char *name, Value source)
{
    List *values = list_new(vm, TYPE_LIST, 0);
    list_append(vm, plan->names, string_value(vm, name));
    list_append(vm, plan->values, list_value(values));
    list_append(vm, plan->periods, number_value(plan->case_count));
    list_append(vm, plan->sources, source);
    list_append(vm, plan->doubts, VOID);
    return values;
}

Value plan_value(const Plan *plan, int variable, int number)
{
    const List *values = plan->values->items[variable].list;
    int cases_for_each_row = plan->case_count / (int)plan->periods->items[variable].number;
    return values->items[number / cases_for_each_row % values->count];
}

void plan_vary(Interpreter *vm, Plan *plan, const char *name, Value values)
{
    const Array *array = as_array(vm, values);
    bool is_vector = array && (array->rows == array->count || array->columns == array->count);
    int count = is_vector ? array->count : values.type == TYPE_LIST ? values.list->count : 0;
    if (count == 0)
        fail(vm, "The values of %s must be a vector or a list(...) that is not empty, not %s.", name,
             describe(vm, values));
    plan_add_factor(vm, plan, count);
    List *column = plan_add_variable(vm, plan, name, VOID);
    for (int i = 0; i < count; i++) {
        Value value = array ? array_element(vm, array, i) : values.list->items[i];
        if (value.type == TYPE_VOID)
            fail(vm, "Value %d of %s is missing.", i + 1, name);
        list_append(vm, column, value);
    }
}
