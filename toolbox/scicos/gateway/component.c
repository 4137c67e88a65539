#include "toolbox/scicos/gateway/component.h"

#include "interp/value/paths.h"
#include "interp/vm/vm.h"
#include "toolbox/scicos/structures/structures.h"

#include <unistd.h>

enum { SETTING_NAMES, SETTING_VALUES, SETTING_KINDS };

/* Looks beside the diagram, then in the folders of %MODELICA_USER_LIBS. */
static const char *find_class(void *context, const char *class_name, const char **file)
{
    Interpreter *vm = context;
    Value folders = vm_call_name(vm, "_modelica_folders", NULL, 0);
    for (int i = -1; i < element_count(folders); i++) {
        Value path = i < 0 ? string_printf(vm, "%s.mo", class_name)
                           : string_printf(vm, "%s/%s.mo", text_at(folders, i), class_name);
        if (access(path_to_read(vm, path.string->text), R_OK) != 0)
            continue;
        *file = path.string->text;
        return read_text_file(vm, *file).string->text;
    }
    return NULL;
}

static TerminalList read_terminals(Workspace *workspace, const Place *place, Value block, Value names,
                                   int side)
{
    Value kinds = block_graphics_field(block, GRAPHICS_IN_IMPLICIT + side);
    int count = element_count(block_model_field(block, side ? MODEL_OUT : MODEL_IN));
    if (element_count(names) != count)
        report_fault(workspace, SEVERITY_ERROR, place, "it has %d %s, but model.equations names %d.", count,
                     side ? "outputs" : "inputs", element_count(names));
    TerminalList terminals = {0};
    for (int port = 0; port < count; port++)
        PUSH(&workspace->arena, &terminals, {text_at(names, port), .is_pin = *text_at(kinds, port) == 'I'});
    return terminals;
}

/* The values are a list, or a vector with one number for each name. */
static void read_settings(Interpreter *vm, Workspace *workspace, const Place *place, Component *component,
                          Value parameters)
{
    Value names = item_at(parameters, SETTING_NAMES), values = item_at(parameters, SETTING_VALUES);
    for (int i = 0; i < element_count(names); i++) {
        Value value = is_list(values) ? item_at(values, i) : UNDEFINED;
        if (!is_list(values) && kind_is_numeric(kind_of(values)) && i < element_count(values))
            value = number_value(real_at(values, i, 0));
        if (!kind_is_numeric(kind_of(value)) || kind_of(value) == KIND_COMPLEX) {
            report_fault(workspace, SEVERITY_ERROR, place, "its Modelica parameter %s needs a real value.",
                         text_at(names, i));
            continue;
        }
        int count = element_count(value), rows = as_array(vm, value)->rows;
        double *numbers = ALLOCATE(&workspace->arena, double, count);
        for (int k = 0; k < count; k++)
            numbers[k] = real_at(value, k, 0);
        bool is_start = real_at(item_at(parameters, SETTING_KINDS), i, 0) != 0;
        PUSH(&workspace->arena, &component->settings,
             {text_at(names, i), rows, rows ? count / rows : 0, numbers, is_start});
    }
}

/* A block's own Modelica is the lines of its first object parameter. */
static const char *own_text(Interpreter *vm, Value model)
{
    Value lines = item_at(field_at(model, MODEL_OPAR), 0);
    if (kind_of(lines) != KIND_STRING)
        return NULL;
    Text *text = text_new(vm);
    for (int i = 0; i < element_count(lines); i++)
        text_printf(text, "%s%s", i ? "\n" : "", text_at(lines, i));
    return text->bytes;
}

Component *component_from_block(Interpreter *vm, Workspace *workspace, const Place *place, Value block)
{
    Value model = field_at(block, BLOCK_MODEL), equations = field_at(model, MODEL_EQUATIONS);
    if (!is_typed_as(equations, "modelica"))
        return NULL;
    Component *component = ALLOCATE(&workspace->arena, Component, 1);
    *component = (Component){
        .class_name = text_at(record_get(equations, "model"), 0),
        .text = own_text(vm, model),
        .inputs = read_terminals(workspace, place, block, record_get(equations, "inputs"), 0),
        .outputs = read_terminals(workspace, place, block, record_get(equations, "outputs"), 1),
        .find_class = find_class,
        .context = vm,
    };
    read_settings(vm, workspace, place, component, record_get(equations, "parameters"));
    return component;
}
