/* The first half of an interfacing function: its dialog and its checks. */
#include "toolbox/scicos/gateway/interfacing.h"

#include "toolbox/scicos/gateway/dialog.h"
#include "toolbox/scicos/gateway/field_type.h"
#include "toolbox/scicos/structures/structures.h"

/* The last dialog that was read, for the checks and the inner blocks that follow it. */
typedef struct {
    Value fields;
    Value exprs;
    int context_level;
} LastDialog;

static void forget_dialog(Interpreter *vm, void *state)
{
    LastDialog *last = state;
    release(vm, last->fields);
    release(vm, last->exprs);
}

static const StateKind last_dialog_kind = {.size = sizeof(LastDialog), .dispose = forget_dialog};

int interfacing_context_level(Interpreter *vm)
{
    const LastDialog *last = interpreter_state(vm, &last_dialog_kind);
    int level = vm_scope_level(vm);
    return last->context_level < level ? last->context_level : level;
}

Job interfacing_job(Interpreter *vm, const Call *call, int position)
{
    static const char *const jobs[] = {"set", "define", "plot", "getinputs", "getoutputs", "getorigin", NULL};
    for (int job = 0; jobs[job]; job++)
        if (string_is(argument(vm, call, position), jobs[job]))
            return (Job)job;
    fail(vm, "the job of an interfacing function is define, set, plot, getinputs, getoutputs or getorigin");
}

Value interfacing_block(Interpreter *vm, Job job, Value given)
{
    if (structure_of(given) == STRUCTURE_BLOCK)
        return structure_modernize(vm, STRUCTURE_BLOCK, given);
    if (job == JOB_DEFINE)
        return structure_new(vm, STRUCTURE_BLOCK);
    if (given.type != TYPE_LIST || given.list->count == 0)
        fail(vm, "this job of an interfacing function takes a block as its second argument");
    return structure_modernize(vm, STRUCTURE_BLOCK, given.list->items[0]);
}

static const Value *column(const Array *fields, int index)
{
    return fields->items + index * fields->rows;
}

/* The block's expressions. A few blocks keep them as a list of strings. */
static int stored_expressions(Interpreter *vm, Value block, const Value **items)
{
    Value exprs = block_exprs(block);
    if (exprs.type == TYPE_LIST && exprs.list->count > 0)
        exprs = vm_concatenate(vm, 0, exprs.list->items, exprs.list->count);
    if (element_count(exprs) == 0)
        return 0;
    if (kind_of(exprs) != KIND_STRING)
        fail(vm, "graphics.exprs must hold strings, not %s", describe(vm, exprs));
    const Array *array = as_array(vm, exprs);
    *items = array->items;
    return array->count;
}

/* Puts the stored expressions over the defaults. Files of earlier versions lack the last fields, or hold
 * only those that `older` numbers. */
static void take_expressions(Interpreter *vm, Value block, const Array *fields, Value older, Array *exprs)
{
    const Value *stored = NULL;
    int count = stored_expressions(vm, block, &stored);
    if (count == 0 && !field_is_option(vm, column(fields, FIELD_TYPES)[0].string->text))
        fail(vm, "parameter \"%s\" is missing from graphics.exprs",
             column(fields, FIELD_LABELS)[0].string->text);
    bool is_older = count == element_count(older);
    for (int i = 0; i < count; i++) {
        double field = is_older ? real_at(older, i, 0) - 1 : i;
        if (!(field >= 0 && field < exprs->count))
            continue;
        const char *type = column(fields, FIELD_TYPES)[(int)field].string->text;
        if (!text_is_blank(stored[i].string->text) || !field_is_option(vm, type))
            store(vm, &exprs->items[(int)field], stored[i]);
    }
}

static void read_fields(Interpreter *vm, Dialog *dialog)
{
    const Value *types = dialog->types;
    for (int i = 0; i < dialog->count; i++) {
        dialog->current = i;
        dialog->values[i] = field_read(vm, types[i].string->text, dialog->exprs[i]);
    }
}

static Value block_dialog(Interpreter *vm, Call *call)
{
    Job job = interfacing_job(vm, call, 0);
    Value block = interfacing_block(vm, job, argument(vm, call, 1));
    argument_strings(vm, call, 2);
    const Array *fields = argument_strings(vm, call, 3);
    if (fields->columns != FIELD_COLUMNS || fields->rank != 2)
        argument_fail(vm, call, 3, "rows of a label, a type and a default");
    int count = fields->rows;
    if (call->wanted > count + 1)
        call_fail(vm, call, "a dialog of %d fields gives at most %d results.", count, count + 1);

    Array *exprs = array_new(vm, KIND_STRING, count, 1);
    array_move(vm, exprs, 0, fields, FIELD_DEFAULTS * count, count);
    if (job == JOB_SET)
        take_expressions(vm, block, fields, has_argument(call, 4) ? call->arguments[4] : UNDEFINED, exprs);
    Question question = {
        call->arguments[2], column(fields, FIELD_LABELS), column(fields, FIELD_TYPES), UNDEFINED, count,
        job != JOB_SET};
    exprs = as_array(vm, dialog_ask(vm, &question, array_value(vm, exprs)));

    Dialog dialog = {.labels = column(fields, FIELD_LABELS),
                     .exprs = exprs->items,
                     .count = count,
                     .read = read_fields,
                     .types = column(fields, FIELD_TYPES),
                     .values = scratch(vm, (size_t)count, sizeof(Value))};
    int level = job == JOB_SET ? dialog_context_level(vm) : 0;
    dialog_run(vm, level, &dialog);
    for (int i = 0; i < count; i++)
        set_result(call, i + 1, dialog.values[i]);

    LastDialog *last = interpreter_state(vm, &last_dialog_kind);
    store(vm, &last->fields, call->arguments[3]);
    store(vm, &last->exprs, array_value(vm, exprs));
    last->context_level = level;
    return job == JOB_SET || job == JOB_DEFINE ? with_block_exprs(vm, block, last->exprs) : block;
}

static Value block_check(Interpreter *vm, Call *call)
{
    if (is_true(vm, argument(vm, call, 0)))
        return UNDEFINED;
    const LastDialog *last = interpreter_state(vm, &last_dialog_kind);
    if (!is_defined(last->exprs))
        call_fail(vm, call, "there is no dialog to check: call block_dialog first.");
    int field = argument_integer(vm, call, 1, 1, element_count(last->exprs)) - 1;
    dialog_refuse(vm, text_at(last->fields, field), text_at(last->exprs, field), argument_text(vm, call, 2));
}

const Builtin block_dialog_builtins[] = {
    BUILTIN(
        "block_dialog", block_dialog, 4, 5, MANY,
        "[block, x1, ..., xn] = block_dialog(job, varargin, title, fields)\n"
        "[block, x1, ..., xn] = block_dialog(job, varargin, title, fields, older)\n\n"
        "The parameters of a block, for its interfacing function. Each row of fields is a label, a type\n"
        "and a default expression. Job \"set\" evaluates the block's expressions, and the other jobs the\n"
        "defaults. older numbers the fields of an earlier, shorter layout. See block_answer.\n"
        "Example:\n"
        "[block, gain] = block_dialog(\"define\", list(), \"Amplifier\", [\"Gain\", \"positive\", \"10\"]);"),
    BUILTIN(
        "block_check", block_check, 3, 3, 1,
        "block_check(condition, field, reason)\n\n"
        "Unless the condition holds, refuses the field of this number in the last block_dialog.\n"
        "Example:\n"
        "[block, gain] = block_dialog(\"define\", list(), \"Amplifier\", [\"Gain\", \"scalar\", \"10\"]);\n"
        "block_check(gain <> 0, 1, \"must not be zero\");"),
    {0},
};
