/* Calling script functions and built-ins: arguments in, results out. */
#include "interp/vm/frames.h"
#include "interp/vm/instructions.h"

static inline void check_counts(Interpreter *vm, const Function *function, int count, int wanted)
{
    if (count > function->input_count && !function->has_varargin)
        fail(vm, "%s takes at most %d argument%s, not %d.", function_name(function), function->input_count,
             plural_ending(function->input_count), count);
    if (wanted > 1 && wanted > function->output_count && !function->has_varargout)
        fail(vm, "%s gives at most %d result%s, not %d.", function_name(function), function->output_count,
             plural_ending(function->output_count), wanted);
}

/* Borrowed. A statement may do without a result from varargout. */
static Value result_at(Interpreter *vm, const Frame *frame, int position)
{
    const Function *function = frame->function;
    int named_count = function->output_count - function->has_varargout;
    if (position < named_count) {
        Symbol *output = function->variables[function->outputs[position]];
        Value value = bound_value(output->binding);
        if (!is_defined(value))
            fail(vm, "%s ends without setting its result %s.", function_name(function), symbol_name(output));
        return value;
    }
    if (!function->has_varargout)
        return UNDEFINED;

    Value rest = frame->registers[function->outputs[named_count]];
    if (rest.type != TYPE_LIST)
        fail(vm, "%s: varargout must be a list, not %s.", function_name(function), describe(vm, rest));
    position -= named_count;
    if (position < rest.list->count && rest.list->items[position].type != TYPE_VOID)
        return rest.list->items[position];
    if (frame->wanted > 0)
        fail(vm, "%s is asked for %d result%s, but varargout has no item %d.", function_name(function),
             frame->wanted, plural_ending(frame->wanted), position + 1);
    return UNDEFINED;
}

static Value collect_results(Interpreter *vm, const Frame *frame)
{
    if (frame->wanted <= 1)
        return result_at(vm, frame, 0);
    List *results = list_new(vm, TYPE_SPREAD, frame->wanted);
    for (int i = 0; i < frame->wanted; i++)
        store(vm, &results->items[i], result_at(vm, frame, i));
    return list_value(results);
}

/* Runs the function of the current frame, and ends the frame. The caller owns the result. */
static ALWAYS_INLINE Value run_frame(Interpreter *vm, Frame *frame, int count, int wanted)
{
    const Function *function = frame->function;
    frame->argument_count = count;
    frame->wanted = wanted;
    if (function->has_varargout) {
        Value *rest = &frame->registers[function->outputs[function->output_count - 1]];
        store(vm, rest, list_value(list_new(vm, TYPE_LIST, 0)));
        temporaries_drop(vm, frame->mark);
    }

    execute(vm, frame, function->code);

    Value result = function->output_count > 0 ? frame->registers[function->outputs[0]] : UNDEFINED;
    if (result.type != TYPE_NUMBER || wanted > 1 || function->has_varargout)
        result = own_result(vm, frame, collect_results(vm, frame));
    if (frame->extras || frame->resumed) {
        return_from_frame(vm);
    } else {
        unbind_variables(vm, frame);
        pop_frame(vm, frame);
    }
    return result;
}

Value call_registers(Interpreter *vm, Function *function, Value *arguments, int count, int wanted)
{
    check_counts(vm, function, count, wanted);
    Frame frame;
    enter_function(vm, &frame, function, arguments, count);
    return run_frame(vm, &frame, count, wanted);
}

static Value plain_argument(Value argument)
{
    return argument.type == TYPE_NAMED ? argument.list->items[1] : argument;
}

/* A name that is none of the function's arguments still becomes a variable of it. varargin drops names. */
static void bind_arguments(Interpreter *vm, Frame *frame, const Value *arguments, int count)
{
    const Function *function = frame->function;
    int listed = function->input_count - function->has_varargin;
    for (int i = 0; i < count && (i < listed || !function->has_varargin); i++) {
        if (arguments[i].type == TYPE_NAMED)
            vm_set(vm, arguments[i].list->items[0].string->text, arguments[i].list->items[1]);
        else if (arguments[i].type != TYPE_VOID)
            store(vm, &frame->registers[i], arguments[i]);
    }
    if (function->has_varargin) {
        List *rest = list_new(vm, TYPE_LIST, 0);
        for (int i = listed; i < count; i++)
            list_append(vm, rest, plain_argument(arguments[i]));
        store(vm, &frame->registers[listed], list_value(rest));
    }
}

static Value call_function(Interpreter *vm, Function *function, const Value *arguments, int count, int wanted)
{
    int positional = count;
    while (positional > 0 && arguments[positional - 1].type == TYPE_NAMED)
        positional--;
    check_counts(vm, function, positional, wanted);
    Frame frame;
    enter_function(vm, &frame, function, vm->machine->frame->registers_end, 0);
    bind_arguments(vm, &frame, arguments, count);
    temporaries_drop(vm, frame.mark);
    return disown(vm, run_frame(vm, &frame, count, wanted));
}

static void check_builtin_counts(Interpreter *vm, const Call *call)
{
    const Builtin *builtin = call->builtin;
    int least = builtin->least_arguments;
    int most = builtin->most_arguments;
    if (call->count < least || call->count > most) {
        int bound = call->count < least ? least : most;
        const char *relation = least == most ? "" : call->count < least ? "at least " : "at most ";
        fail(vm, "%s takes %s%d argument%s, not %d.", builtin->name, relation, bound, plural_ending(bound),
             call->count);
    }
    if (call->wanted > 1 && call->wanted > builtin->most_results)
        fail(vm, "%s gives at most %d result%s, not %d.", builtin->name, builtin->most_results,
             plural_ending(builtin->most_results), call->wanted);
}

static void separate_named(Interpreter *vm, Call *call)
{
    List *plain = list_new(vm, TYPE_LIST, 0);
    List *named = list_new(vm, TYPE_LIST, 0);
    for (int i = 0; i < call->count; i++) {
        if (call->arguments[i].type == TYPE_NAMED && call->builtin->takes_named)
            list_append(vm, named, call->arguments[i]);
        else
            list_append(vm, plain, plain_argument(call->arguments[i]));
    }
    call->arguments = plain->items;
    call->count = plain->count;
    call->named = named->items;
    call->named_count = named->count;
}

static Value call_builtin(Interpreter *vm, const Builtin *builtin, const Value *arguments, int count,
                          int wanted)
{
    if (count > 0 && is_typed_list(arguments[0])) {
        Value overload = vm_overload(vm, arguments[0], builtin->name);
        if (overload.type == TYPE_FUNCTION)
            return call_function(vm, overload.function, arguments, count, wanted);
    }

    Value first = UNDEFINED;
    Call call = {.builtin = builtin, .arguments = arguments, .count = count, .results = &first};
    call.wanted = wanted > 1 ? wanted : 1;
    call.is_statement = wanted == 0;
    if (!are_plain(arguments, count))
        separate_named(vm, &call);
    check_builtin_counts(vm, &call);
    if (wanted <= 1)
        return builtin->run(vm, &call);

    call.results = scratch(vm, wanted, sizeof(Value));
    first = builtin->run(vm, &call);
    call.results[0] = first;
    for (int i = 0; i < wanted; i++) {
        if (!is_defined(call.results[i]))
            fail(vm, "%s gives only %d result%s with these arguments, not %d.", builtin->name, i,
                 plural_ending(i), wanted);
    }
    return list_value(list_of(vm, TYPE_SPREAD, call.results, wanted));
}

Value call_values(Interpreter *vm, Value function, const Value *arguments, int count, int wanted)
{
    if (function.type == TYPE_BUILTIN)
        return call_builtin(vm, function.builtin, arguments, count, wanted);
    if (function.type != TYPE_FUNCTION)
        fail(vm, "A function is needed here, not %s.", describe(vm, function));
    return call_function(vm, function.function, arguments, count, wanted);
}

static _Noreturn void fail_without_result(Interpreter *vm, Value function)
{
    const char *name =
        function.type == TYPE_BUILTIN ? function.builtin->name : function_name(function.function);
    fail(vm, "%s gives no result, but one is needed.", name);
}

void vm_call(Interpreter *vm, Value function, const Value *arguments, int count, Value *results, int wanted)
{
    check_depth(vm);
    Value result = call_values(vm, hold(vm, function), arguments, count, wanted);
    if (wanted > 0 && !is_defined(result))
        fail_without_result(vm, function);
    for (int i = 0; i < wanted; i++)
        results[i] = result.type == TYPE_SPREAD && i < result.list->count ? result.list->items[i] : result;
}

Value vm_call_name(Interpreter *vm, const char *name, const Value *arguments, int count)
{
    Symbol *symbol = intern(vm, name);
    Value function = symbol_value(vm, symbol);
    if (!is_callable(function))
        function = library_value(vm, symbol);
    if (!is_defined(function))
        fail_undefined(vm, symbol);
    Value result;
    vm_call(vm, function, arguments, count, &result, 1);
    return result;
}

void vm_call_update(Interpreter *vm, Value function, Value *place, const Value *others, int other_count)
{
    if (function.type != TYPE_FUNCTION || function.function->has_varargin ||
        function.function->output_count == 0) {
        List *arguments = list_of(vm, TYPE_LIST, others, other_count);
        list_insert(vm, arguments, 0, *place);
        clear_register(vm, place);
        store(vm, place, call_values(vm, function, arguments->items, arguments->count, 1));
        if (!is_defined(*place))
            fail_without_result(vm, function);
        return;
    }

    check_counts(vm, function.function, other_count + 1, 1);
    Frame frame;
    enter_function(vm, &frame, function.function, vm->machine->frame->registers_end, 0);
    frame.registers[0] = *place;
    *place = UNDEFINED;
    for (int i = 0; i < other_count; i++)
        frame.registers[i + 1] = retain(others[i]);
    *place = run_frame(vm, &frame, other_count + 1, 1);
}
