/* The second half of an interfacing function: the job, done with the model and the icon. */
#include "toolbox/scicos/gateway/interfacing.h"

#include "routines/prefix.h"
#include "toolbox/scicos/structures/structures.h"

#include <math.h>
#include <string.h>

/* A real column of `count` elements: those of `value` while they last, then `filler`. */
static Value padded(Interpreter *vm, Value value, int count, double filler)
{
    if (count == 1)
        return number_value(real_at(value, 0, filler));
    Array *column = array_new(vm, KIND_REAL, count, 1);
    for (int i = 0; i < count; i++)
        column->reals[i] = real_at(value, i, filler);
    return array_value(vm, column);
}

static void make_column(Interpreter *vm, Value model, int position)
{
    Value value = field_at(model, position);
    if (value.type == TYPE_ARRAY && kind_of(value) == KIND_REAL && value.array->columns > 1)
        set_field_at(vm, model, position, padded(vm, value, value.array->count, 0));
}

/* One entry for each port: a single entry stands for all of them, and none for `usual`. */
static void spread_over_ports(Interpreter *vm, Value model, int position, int ports, double usual)
{
    int count = element_count(field_at(model, ports));
    Value value = field_at(model, position);
    if (element_count(value) != count)
        set_field_at(vm, model, position, padded(vm, value, count, real_at(value, 0, usual)));
    make_column(vm, model, position);
}

static Value completed_model(Interpreter *vm, Value given, Value previous)
{
    static const int columns[] = {MODEL_IN,    MODEL_OUT,    MODEL_EVTIN, MODEL_EVTOUT,
                                  MODEL_STATE, MODEL_DSTATE, MODEL_RPAR,  MODEL_IPAR};
    Value model = structure_copy(vm, structure_modernize(vm, STRUCTURE_MODEL, given));
    for (size_t i = 0; i < sizeof columns / sizeof *columns; i++)
        make_column(vm, model, columns[i]);
    spread_over_ports(vm, model, MODEL_IN2, MODEL_IN, 1);
    spread_over_ports(vm, model, MODEL_INTYP, MODEL_IN, 1);
    spread_over_ports(vm, model, MODEL_OUT2, MODEL_OUT, 1);
    spread_over_ports(vm, model, MODEL_OUTTYP, MODEL_OUT, 1);
    /* As in Xcos, first dates that no parameter sets stay as the file has them. */
    Value firing = field_at(previous, MODEL_FIRING);
    if (is_empty_matrix(field_at(model, MODEL_FIRING)) && kind_of(firing) == KIND_REAL &&
        element_count(firing) == element_count(field_at(model, MODEL_EVTOUT)))
        set_field_at(vm, model, MODEL_FIRING, firing);
    spread_over_ports(vm, model, MODEL_FIRING, MODEL_EVTOUT, -1);
    if (!*text_at(field_at(model, MODEL_LABEL), 0))
        set_field_at(vm, model, MODEL_LABEL, field_at(previous, MODEL_LABEL));
    set_field_at(vm, model, MODEL_UID, field_at(previous, MODEL_UID));
    return model;
}

static void resize_links(Interpreter *vm, Value graphics, int position, int count)
{
    Value links = field_at(graphics, position);
    if (element_count(links) != count)
        set_field_at(vm, graphics, position, padded(vm, links, count, 0));
}

/* New ports are explicit. */
static void resize_port_kinds(Interpreter *vm, Value graphics, int position, int count)
{
    Value kinds = field_at(graphics, position);
    if (element_count(kinds) == count)
        return;
    Array *resized = array_new(vm, KIND_STRING, count, 1);
    for (int i = 0; i < count; i++)
        array_set_text(vm, resized, i, *text_at(kinds, i) ? text_at(kinds, i) : "E");
    set_field_at(vm, graphics, position, array_value(vm, resized));
}

Value graphics_with_ports(Interpreter *vm, Value graphics, Value model)
{
    graphics = structure_copy(vm, graphics);
    int inputs = element_count(field_at(model, MODEL_IN));
    int outputs = element_count(field_at(model, MODEL_OUT));
    resize_links(vm, graphics, GRAPHICS_PIN, inputs);
    resize_links(vm, graphics, GRAPHICS_POUT, outputs);
    resize_links(vm, graphics, GRAPHICS_PEIN, element_count(field_at(model, MODEL_EVTIN)));
    resize_links(vm, graphics, GRAPHICS_PEOUT, element_count(field_at(model, MODEL_EVTOUT)));
    resize_port_kinds(vm, graphics, GRAPHICS_IN_IMPLICIT, inputs);
    resize_port_kinds(vm, graphics, GRAPHICS_OUT_IMPLICIT, outputs);
    return graphics;
}

/* Room for the icon's text and for the ports, in the units of standard_define. */
static Value natural_size(Interpreter *vm, const Array *icon, Value model)
{
    static const struct {
        const char *outline;
        double side;
    } small_outlines[] = {{"outline dot", 1.0 / 3}, {"outline circle", 1}, {"outline port", 1}};
    int ports =
        (int)fmax(element_count(field_at(model, MODEL_IN)), element_count(field_at(model, MODEL_OUT)));
    double width = 2;
    for (int i = 0; i < icon->count; i++) {
        const char *line = array_text(icon, i);
        for (size_t k = 0; k < sizeof small_outlines / sizeof *small_outlines; k++)
            if (strcmp(line, small_outlines[k].outline) == 0)
                return REAL_ROW(vm, small_outlines[k].side, small_outlines[k].side);
        bool is_text =
            !starts_with(line, "path ") && !starts_with(line, "outline ") && !starts_with(line, "inputs ");
        if (is_text && strlen(line) > 6)
            width = 3;
    }
    return REAL_ROW(vm, width, fmax(2, ports));
}

static Value block_with_model(Interpreter *vm, const Call *call, Job job, Value block)
{
    Value model = completed_model(vm, argument(vm, call, 3), field_at(block, BLOCK_MODEL));
    Value graphics = graphics_with_ports(vm, field_at(block, BLOCK_GRAPHICS), model);
    block = with_field_at(vm, block, BLOCK_MODEL, model);
    if (job == JOB_DEFINE) {
        set_field_at(vm, graphics, GRAPHICS_SZ, natural_size(vm, argument_strings(vm, call, 4), model));
        set_field_at(vm, block, BLOCK_GUI, string_value(vm, argument_text(vm, call, 0)));
    }
    set_field_at(vm, block, BLOCK_GRAPHICS, graphics);
    return block;
}

static Value block_answer(Interpreter *vm, Call *call)
{
    Job job = interfacing_job(vm, call, 1);
    Value block = interfacing_block(vm, job, argument(vm, call, 2));
    Value results[] = {empty_matrix(vm), empty_matrix(vm), empty_matrix(vm)};
    Value arguments[] = {block, argument(vm, call, 4)};
    switch (job) {
    case JOB_SET:
    case JOB_DEFINE:
        results[0] = block_with_model(vm, call, job, block);
        break;
    case JOB_PLOT:
        vm_call(vm, vm_get(vm, "standard_draw"), arguments, 2, results, 1);
        break;
    case JOB_INPUTS:
        vm_call(vm, vm_get(vm, "standard_inputs"), arguments, 2, results, 3);
        break;
    case JOB_OUTPUTS:
        vm_call(vm, vm_get(vm, "standard_outputs"), arguments, 2, results, 3);
        break;
    case JOB_ORIGIN:
        vm_call(vm, vm_get(vm, "standard_origin"), arguments, 1, results, 2);
        break;
    }
    return give_results(call, results);
}

static Value fit_ports(Interpreter *vm, Call *call)
{
    return graphics_with_ports(vm, structure_modernize(vm, STRUCTURE_GRAPHICS, argument(vm, call, 0)),
                               structure_modernize(vm, STRUCTURE_MODEL, argument(vm, call, 1)));
}

const Builtin block_answer_builtins[] = {
    BUILTIN(
        "block_answer", block_answer, 5, 5, 3,
        "[x, y, typ] = block_answer(name, job, block, model, icon)\n\n"
        "Does any job of the interfacing function of this name. block comes from block_dialog, or is the\n"
        "function's varargin when there is no dialog. In the model, one entry of in2, intyp, out2, outtyp\n"
        "or firing stands for all the ports. standard_draw describes the icon.\n"
        "Example:\n"
        "model = scicos_model(sim = \"sinblk\", in = -1, out = -1, dep_ut = [%t, %f]);\n"
        "block = block_answer(\"MY_SINE\", \"define\", list(), model, \"sin\");"),
    BUILTIN("_fit_ports", fit_ports, 2, 2, 1, NULL),
    {0},
};
