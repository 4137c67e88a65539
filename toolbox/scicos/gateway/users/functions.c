#include "toolbox/scicos/gateway/users/functions.h"

#include "interp/value/text.h"
#include "interp/vm/vm.h"
#include "toolbox/scicos/gateway/memory.h"
#include "toolbox/scicos/gateway/simulation/signals.h"
#include "toolbox/scicos/gateway/users/linker.h"
#include "toolbox/scicos/native/old_calls.h"
#include "toolbox/scicos/structures/structures.h"

#include <string.h>

/* The thousands of a type say whether the function is implicit, and in which language a block holds it. */
enum { TYPE_MODULUS = 1000, TYPE_STRUCT = 4 };

static const char scifunc_name[] = "scifunc";

static bool are_real(const int *formats, int count)
{
    for (int port = 0; port < count; port++)
        if (formats[2 * count + port] != SCSREAL_N)
            return false;
    return true;
}

static ComputationalFunction *bind_compiled(Interpreter *vm, scicos_block *block, const BlockFacts *facts,
                                            const char *name)
{
    int type = facts->type % TYPE_MODULUS;
    NativeFunction *routine = type <= OLD_TABLES || type == TYPE_STRUCT ? linked_function(vm, name) : NULL;
    if (!routine || type == TYPE_STRUCT)
        return (ComputationalFunction *)routine;
    if (!are_real(block->insz, block->nin) || !are_real(block->outsz, block->nout))
        fail(vm, "%s: a function of type %d takes only real signals. Use type 4.", facts->path, type);
    block->scsptr = old_function_new(temporary_arena(vm), block, routine, type, facts->follows_old_rule);
    return call_old_function;
}

/* Built-in blocks may say type 0 too, so only a function that looks like one of that type is taken for it. */
static bool is_old_script(Interpreter *vm, Value function, int type)
{
    enum { ARGUMENTS = 8 };
    if (function.type != TYPE_FUNCTION)
        return false;
    return type == TYPE_OLD_SCRIPT ||
           (type == OLD_STACKED && function_inputs(vm, function.function)->count == ARGUMENTS);
}

Value script_function_of(Interpreter *vm, Value function)
{
    return function.type == TYPE_STRING ? vm_get(vm, function.string->text) : function;
}

ComputationalFunction *user_function_bind(Interpreter *vm, scicos_block *block, const BlockFacts *facts,
                                          Value function, Value parameters)
{
    if (facts->type != TYPE_OLD_SCRIPT && facts->type != OLD_STACKED)
        return bind_compiled(vm, block, facts, text_at(function, 0));
    if (!is_defined(parameters))
        parameters = signal_value(vm, real_column(block->rpar, block->nrpar));
    if (string_is(function, scifunc_name))
        return scifunc_bind(vm, block, parameters);
    Value script = script_function_of(vm, function);
    if (is_old_script(vm, script, facts->type))
        return old_script_bind(vm, block, script, parameters, facts->type == OLD_STACKED,
                               facts->follows_old_rule);
    return bind_compiled(vm, block, facts, text_at(function, 0));
}

bool user_function_exists(Interpreter *vm, const char *name)
{
    return strcmp(name, scifunc_name) == 0 || is_callable(vm_get(vm, name)) || linked_function(vm, name);
}

static _Noreturn void refuse(Interpreter *vm, const char *name, int count, Value value)
{
    fail(vm, "%s must hold %d number%s, but it is %s.", name, count, plural_ending(count),
         describe(vm, value));
}

void take_register(Interpreter *vm, const char *name, double *data, int count, Value value)
{
    if (count > 0 && !signal_assign(real_column(data, count), value))
        refuse(vm, name, count, value);
}

void take_output(Interpreter *vm, scicos_block *block, int port, Value value)
{
    TypedMatrix output = output_signal(block, port);
    if (!signal_assign(output, value))
        refuse(vm, text_formatted(vm, "output %d", port + 1), output.rows * output.columns, value);
}

void take_event_dates(Interpreter *vm, scicos_block *block, const char *name, Value dates)
{
    if (is_empty_matrix(dates))
        return;
    take_register(vm, name, block->evout, block->nevout, dates);
    for (int port = 0; port < block->nevout; port++)
        block->evout[port] -= get_scicos_time();
}
