#include "interp/builtins/solvers/external.h"

#include "interp/vm/library.h"

#include <math.h>
#include <string.h>

bool is_external(const Call *call, int position)
{
    if (position >= call->count)
        return false;
    Value value = call->arguments[position];
    return is_callable(value) || value.type == TYPE_LIST || value.type == TYPE_STRING;
}

static External *external_new(Interpreter *vm, const Call *call, const Value *parameters, int count)
{
    External *external = scratch(vm, 1, sizeof *external);
    external->vm = vm;
    external->call = call;
    external->parameter_count = count;
    external->arguments = scratch(vm, MOST_LEADING_ARGUMENTS + (size_t)count, sizeof(Value));
    for (int i = 0; i < count; i++)
        external->arguments[MOST_LEADING_ARGUMENTS + i] = hold(vm, parameters[i]);
    return external;
}

static void set_function(External *external, Value function)
{
    external->function = hold(external->vm, function);
    external->name =
        function.type == TYPE_BUILTIN ? function.builtin->name : function_name(function.function);
}

External *external_of(Interpreter *vm, const Call *call, Value function)
{
    External *external = external_new(vm, call, NULL, 0);
    set_function(external, function);
    return external;
}

/* The toolbox that offers link() also registers the built-in that finds what it has loaded. */
static Routine linked_routine(Interpreter *vm, Value name)
{
    Value finder = library_function(vm, "_linked_routine");
    if (finder.type != TYPE_BUILTIN)
        return NULL;
    /* Not through vm_call: the temporary that keeps the library loaded must last as long as the solver. */
    Call call = {.builtin = finder.builtin, .arguments = &name, .count = 1, .wanted = 1};
    Value found = finder.builtin->run(vm, &call);
    return found.type == TYPE_FOREIGN ? (Routine)found.foreign->pointer : NULL;
}

External *argument_external(Interpreter *vm, const Call *call, int position)
{
    Value head = argument(vm, call, position);
    bool has_parameters = head.type == TYPE_LIST && head.list->count > 0;
    External *external = has_parameters ? external_new(vm, call, head.list->items + 1, head.list->count - 1)
                                        : external_new(vm, call, NULL, 0);
    if (has_parameters)
        head = head.list->items[0];
    if (head.type == TYPE_STRING) {
        external->name = head.string->text;
        external->routine = linked_routine(vm, head);
        if (external->routine)
            return external;
        head = vm_get(vm, external->name);
        if (!is_callable(head))
            call_fail(vm, call, "there is no function or linked routine named %s.", external->name);
    }
    if (!is_callable(head))
        argument_fail(vm, call, position, "a function, its name, or list(function, parameter, ...)");
    set_function(external, head);
    return external;
}

void external_call(const External *external, const Value *leading, int count, Value *results, int wanted)
{
    check_interrupt(external->vm);
    if (external->routine)
        call_fail(external->vm, external->call, "%s must be a script function here.", external->name);
    Value *arguments = external->arguments + MOST_LEADING_ARGUMENTS - count;
    memcpy(arguments, leading, count * sizeof *leading);
    vm_call(external->vm, external->function, arguments, count + external->parameter_count, results, wanted);
}

void external_read(const External *external, Value result, double *numbers, int size)
{
    Interpreter *vm = external->vm;
    if (result.type == TYPE_NUMBER && size == 1) {
        numbers[0] = result.number;
        return;
    }
    const Array *array = as_array(vm, result);
    if (!array || !kind_is_numeric(array->kind) || array->count != size)
        call_fail(vm, external->call, "%s must give %d real number%s, not %s.", external->name, size,
                  plural_ending(size), describe(vm, result));
    if (array->kind == KIND_REAL) {
        memcpy(numbers, array->reals, size * sizeof *numbers);
        return;
    }
    for (int i = 0; i < size; i++) {
        if (!external->drops_imaginary && cimag(array_complex(array, i)) != 0)
            call_fail(vm, external->call, "%s gave a complex number, where a real one is needed.",
                      external->name);
        numbers[i] = array_real(array, i);
    }
}

void external_fill(const External *external, const Value *leading, int count, double *numbers, int size)
{
    Value result;
    external_call(external, leading, count, &result, 1);
    external_read(external, result, numbers, size);
}

Value shaped_value(Interpreter *vm, const Shape *shape, const double *numbers)
{
    if (shape->rank == 2 && shape->sizes[0] == 1 && shape->sizes[1] == 1)
        return number_value(numbers[0]);
    Array *array = array_uninitialized(vm, KIND_REAL, shape);
    memcpy(array->reals, numbers, array->count * sizeof *numbers);
    return array_value(vm, array);
}

bool all_finite(const double *numbers, int count)
{
    for (int i = 0; i < count; i++)
        if (!isfinite(numbers[i]))
            return false;
    return true;
}

Array *argument_finite(Interpreter *vm, const Call *call, int position, bool may_be_empty)
{
    Array *array = argument_reals(vm, call, position);
    if (!all_finite(array->reals, array->count) || (array->count == 0 && !may_be_empty))
        argument_fail(vm, call, position, "finite real numbers");
    return array;
}

double argument_tolerance(Interpreter *vm, const Call *call, int position, double usual)
{
    if (!has_nonempty_argument(call, position))
        return usual;
    double tolerance = argument_number(vm, call, position);
    if (!(tolerance >= 0))
        argument_fail(vm, call, position, "a tolerance that is not negative");
    return tolerance;
}
