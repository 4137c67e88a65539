/* What a block's dialog asks, for scripts that fill it in and for the block reference. */
#include "toolbox/scicos/gateway/dialog.h"
#include "toolbox/scicos/gateway/interfacing.h"

/* Keeps the first dialog in the one item of the list `context`. */
static Value note_fields(Interpreter *vm, void *context, const Question *question, Value exprs)
{
    Value *noted = ((List *)context)->items;
    int count = question->count;
    if (element_count(*noted) > 0 || kind_of(exprs) != KIND_STRING || element_count(exprs) < count)
        return exprs;
    Array *fields = array_new(vm, KIND_STRING, count, FIELD_COLUMNS);
    for (int i = 0; i < count; i++) {
        store(vm, &fields->items[FIELD_LABELS * count + i], question->labels[i]);
        if (question->field_types)
            store(vm, &fields->items[FIELD_TYPES * count + i], question->field_types[i]);
    }
    array_move(vm, fields, FIELD_DEFAULTS * count, as_array(vm, exprs), 0, count);
    store(vm, noted, array_value(vm, fields));
    return exprs;
}

static Value block_fields(Interpreter *vm, Call *call)
{
    Value function = argument_function(vm, call, 0);
    Value none = empty_matrix(vm);
    List *noted = list_of(vm, TYPE_LIST, &none, 1);
    const Asker asker = {note_fields, noted};
    Value block = dialog_evaluate_asking(vm, function, UNDEFINED, &asker);

    /* An interfacing function in the style of Xcos has its dialog only in job "set". */
    if (element_count(noted->items[0]) == 0)
        dialog_evaluate_asking(vm, function, block, &asker);
    return noted->items[0];
}

const Builtin block_fields_builtins[] = {
    BUILTIN("block_fields", block_fields, 1, 1, 1,
            "fields = block_fields(name)\n\n"
            "The dialog of a block, in the order of graphics.exprs. Each row is a label, a type and a\n"
            "default expression. The type is empty for a dialog that scicos_getvalue reads.\n"
            "Example:\n"
            "block_fields(\"GENSIN_f\")"),
    {0},
};
