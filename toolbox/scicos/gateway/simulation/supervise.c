/* What a script block can ask of the simulation that is calling it. */
#include "toolbox/scicos/gateway/simulation/signals.h"
#include "toolbox/scicos/gateway/simulation/variables.h"

#include <limits.h>

static Session *running_session(Interpreter *vm, const Call *call)
{
    Session *session = session_current();
    if (!session)
        call_fail(vm, call, "no simulation is running: only a block's computational function can call it.");
    return session;
}

static Value current_block(Interpreter *vm, Call *call)
{
    running_session(vm, call);
    return number_value(get_block_number());
}

static Value current_time(Interpreter *vm, Call *call)
{
    running_session(vm, call);
    return number_value(get_scicos_time());
}

static Value current_phase(Interpreter *vm, Call *call)
{
    running_session(vm, call);
    return number_value(get_phase_simulation());
}

static Value block_label(Interpreter *vm, Call *call)
{
    const Program *program = running_session(vm, call)->program;
    int number = call->count ? argument_integer(vm, call, 0, 1, program->block_count) : get_block_number();
    return string_value(vm, program->blocks[number - 1].label);
}

static Value report_error(Interpreter *vm, Call *call)
{
    running_session(vm, call);
    set_block_error(argument_integer(vm, call, 0, INT_MIN, INT_MAX));
    return UNDEFINED;
}

static Value end_simulation(Interpreter *vm, Call *call)
{
    running_session(vm, call);
    end_scicos_sim();
    return UNDEFINED;
}

static Value halt_simulation(Interpreter *vm, Call *call)
{
    running_session(vm, call);
    block_halt();
    return UNDEFINED;
}

static Value get_properties(Interpreter *vm, Call *call)
{
    running_session(vm, call);
    return integers_value(vm, get_pointer_xproperty(), get_npointer_xproperty(), 0);
}

static Value set_properties(Interpreter *vm, Call *call)
{
    running_session(vm, call);
    if (!signal_assign(integer_column(get_pointer_xproperty(), get_npointer_xproperty()), call->arguments[0]))
        argument_fail(vm, call, 0, "a vector with 1 or -1 for each continuous state of the block");
    return UNDEFINED;
}

static Value variable_or_fail(Interpreter *vm, const Call *call, const char *name)
{
    Value value = simulation_variable(running_session(vm, call), name);
    if (!is_defined(value))
        call_fail(vm, call, "the simulator has no variable \"%s\".", name);
    return value;
}

static Value get_variables(Interpreter *vm, Call *call)
{
    Array *names = argument_strings(vm, call, 0);
    running_session(vm, call);
    if (names->count == 1)
        return variable_or_fail(vm, call, array_text(names, 0));
    const char **header = scratch(vm, names->count + 2, sizeof *header);
    header[0] = "scicosvar";
    for (int i = 0; i < names->count; i++)
        header[i + 1] = array_text(names, i);
    Value all = typed_list_new(vm, TYPE_TLIST, header);
    for (int i = 0; i < names->count; i++)
        store(vm, &all.list->items[i + 1], variable_or_fail(vm, call, header[i + 1]));
    return all;
}

static Value set_variable(Interpreter *vm, Call *call)
{
    const char *name = argument_text(vm, call, 0);
    Value old = variable_or_fail(vm, call, name);
    if (values_equal(vm, old, call->arguments[1]))
        return UNDEFINED;
    if (!simulation_variable_is_settable(name))
        call_fail(vm, call, "\"%s\" cannot change during a simulation; x, z, rpar, ipar and outtb can.",
                  name);
    if (!simulation_variable_set(session_current(), name, call->arguments[1]))
        argument_fail(vm, call, 1, text_formatted(vm, "like the present value, %s", describe(vm, old)));
    return UNDEFINED;
}

static Value debug(Interpreter *vm, Call *call)
{
    if (call->count == 0)
        return number_value(*debug_level(vm));
    *debug_level(vm) = argument_integer(vm, call, 0, 0, 3);
    if (simulation_current())
        simulation_trace(simulation_current(), *debug_level(vm) > 0);
    return UNDEFINED;
}

/* These make sense only inside a computational function, so that is what each example defines. */
#define IN_BLOCK(statement) "Example:\nfunction block = my_block(block, flag)\n    " statement "\nendfunction"

const Builtin supervise_builtins[] = {
    BUILTIN("curblock", current_block, 0, 0, 1,
            "k = curblock()\n\n"
            "The number, in the compiled diagram, of the block that is being called.\n" IN_BLOCK(
                "disp(curblock());")),
    BUILTIN("scicos_time", current_time, 0, 0, 1,
            "t = scicos_time()\n\n"
            "The time of the running simulation.\n" IN_BLOCK("block.outptr(1) = sin(scicos_time());")),
    BUILTIN("phase_simulation", current_phase, 0, 0, 1,
            "phase = phase_simulation()\n\n"
            "1 at an instant, when a block may change its modes; 2 while the solver integrates.\n" IN_BLOCK(
                "if flag == 9 & phase_simulation() == 1 then block.mode = 1 + (block.x > 0); end")),
    BUILTIN("getblocklabel", block_label, 0, 1, 1,
            "label = getblocklabel()\n"
            "label = getblocklabel(k)\n\n"
            "The label of the block that is being called, or of block k of the compiled diagram.\n" IN_BLOCK(
                "disp(getblocklabel());")),
    BUILTIN("set_blockerror", report_error, 1, 1, 1,
            "set_blockerror(code)\n\n"
            "Stops the simulation with an error once the block returns: -1 for an input out of its domain,\n"
            "-2 for a singularity, -3 for an internal error, -16 for a lack of memory.\n" IN_BLOCK(
                "if flag == 1 & block.inptr(1) < 0 then set_blockerror(-1); end")),
    BUILTIN("end_scicosim", end_simulation, 0, 0, 1,
            "end_scicosim()\n\n"
            "Ends the simulation after this instant, as if the final time had come.\n" IN_BLOCK(
                "if flag == 2 then end_scicosim(); end")),
    BUILTIN(
        "haltscicos", halt_simulation, 0, 0, 1,
        "haltscicos()\n\n"
        "Makes scicosim return after this event. Another \"run\" takes the simulation up again.\n" IN_BLOCK(
            "if flag == 2 then haltscicos(); end")),
    BUILTIN("pointer_xproperty", get_properties, 0, 0, 1,
            "properties = pointer_xproperty()\n\n"
            "For each continuous state of an implicit block: 1 if it is differential, -1 if "
            "algebraic.\n" IN_BLOCK("disp(pointer_xproperty());")),
    BUILTIN("set_xproperty", set_properties, 1, 1, 1,
            "set_xproperty(properties)\n\n"
            "Says of each continuous state of an implicit block whether it is differential (1) or\n"
            "algebraic (-1). The simulator asks with flag 7.\n" IN_BLOCK(
                "if flag == 7 then set_xproperty([1; -1]); end")),
    BUILTIN(
        "getscicosvars", get_variables, 1, 1, 1,
        "value = getscicosvars(name)\n"
        "values = getscicosvars(names)\n\n"
        "A table of the running simulation; for several names, a tlist of them. The names are the\n"
        "fields of state and sim, and nx, nz, noz, ng, nmod, nlnk, nelem, ncord, nordptr, g, mod,\n"
        "blocks, t0, tf, Atol, rtol, ttol, deltat and hmax. \"outtb\" gives all the links as one column,\n"
        "in which link k starts at lnkptr(k).\n" IN_BLOCK("disp(getscicosvars(\"x\"));")),
    BUILTIN("setscicosvars", set_variable, 2, 2, 1,
            "setscicosvars(name, value)\n\n"
            "Changes x, z, rpar, ipar or outtb in the running simulation, and restarts the solver. The size\n"
            "must stay the same.\n" IN_BLOCK(
                "if flag == 2 then setscicosvars(\"x\", 0 * getscicosvars(\"x\")); end")),
    BUILTIN(
        "scicos_debug", debug, 0, 1, 1,
        "scicos_debug(level)\n"
        "level = scicos_debug()\n\n"
        "0 is quiet. 1 prints each call that an event or a crossing makes. 2 prints every call, and runs\n"
        "the code of the diagram's DEBUG block before and after it. 3 runs that code and prints nothing.\n"
        "Example:\n"
        "scicos_debug(1);\n"
        "scicos_debug(0);"),
    {0},
};
