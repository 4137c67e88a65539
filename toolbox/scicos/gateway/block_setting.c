#include "toolbox/scicos/gateway/block_setting.h"

#include "interp/vm/library.h"
#include "interp/vm/vm.h"
#include "toolbox/scicos/formats/files.h"
#include "toolbox/scicos/formats/saved_values.h"
#include "toolbox/scicos/formats/upgrade.h"
#include "toolbox/scicos/gateway/dialog.h"
#include "toolbox/scicos/structures/structures.h"

#include <string.h>

static const struct {
    const char *gui;
    int parameter;
} file_readers[] = {{"RFILE_f", 2}, {"READC_f", 2}, {"READAU_f", 0}};

/* The model of a block that reads a file gets the path at which it was found, and its text stays. */
static Value set_with_files(Interpreter *vm, Value function, Value block)
{
    Value exprs = block_exprs(block);
    for (size_t i = 0; i < sizeof file_readers / sizeof *file_readers; i++) {
        const char *name = text_at(exprs, file_readers[i].parameter);
        if (strcmp(block_gui(block), file_readers[i].gui) != 0 || !*name)
            continue;
        Array *located = array_copy(vm, as_array(vm, exprs));
        array_set_text(vm, located, file_readers[i].parameter, path_of_input(vm, name));
        block = dialog_evaluate(vm, function, with_block_exprs(vm, block, array_value(vm, located)));
        return with_block_exprs(vm, structure_modernize(vm, STRUCTURE_BLOCK, block), exprs);
    }
    return structure_modernize(vm, STRUCTURE_BLOCK, dialog_evaluate(vm, function, block));
}

static Value interfacing_function(Interpreter *vm, Value block)
{
    const char *gui = block_gui(block);
    Value function = *gui ? vm_get(vm, gui) : UNDEFINED;
    if (is_defined(function) && !is_callable(function))
        function = library_function(vm, gui); /* a variable may well be called PID or RAMP */
    return function;
}

Value block_set(Interpreter *vm, Value block)
{
    Value function = interfacing_function(vm, block);
    if (!is_callable(function)) {
        block = block_upgrade(vm, block);
        function = interfacing_function(vm, block);
    }
    if (!is_callable(function))
        return UNDEFINED;
    bool keeps_values = block.list->count > BLOCK_SAVED;
    block = set_with_files(vm, function, block);
    return keeps_values ? with_saved_values(vm, block) : block;
}

static void read_mask_fields(Interpreter *vm, Dialog *dialog)
{
    for (; dialog->current < dialog->count; dialog->current++)
        dialog->values[dialog->current] = dialog_expression(vm, dialog->exprs[dialog->current].string->text);
}

/* A mask's exprs are list(texts, list(names, [title; labels], types)). */
Value block_mask_variables(Interpreter *vm, Value block)
{
    Value texts = item_at(block_exprs(block), 0);
    Value names = item_at(item_at(block_exprs(block), 1), 0);
    Value captions = item_at(item_at(block_exprs(block), 1), 1);
    int count = element_count(names);
    if (count == 0 || strcmp(block_gui(block), "DSUPER") != 0)
        return UNDEFINED;
    if (kind_of(names) != KIND_STRING || kind_of(texts) != KIND_STRING || element_count(texts) != count)
        fail(vm, "the mask does not have one expression for each of its variables.");
    Array *labels = array_new(vm, KIND_STRING, count, 1);
    for (int i = 0; i < count; i++) {
        const char *caption = text_at(captions, i + 1);
        array_set_text(vm, labels, i, *caption ? caption : text_at(names, i));
    }
    Dialog dialog = {.labels = labels->items,
                     .exprs = as_array(vm, texts)->items,
                     .count = count,
                     .read = read_mask_fields,
                     .values = scratch(vm, count, sizeof(Value))};
    dialog_run(vm, vm_scope_level(vm), &dialog);
    Value variables = struct_scalar(vm);
    for (int i = 0; i < count; i++)
        record_set(vm, variables, text_at(names, i), dialog.values[i]);
    return variables;
}
