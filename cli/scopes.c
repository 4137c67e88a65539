#include "cli/scopes.h"

#include "interp/builtins/graphics/figures.h"
#include "interp/value/paths.h"

RowStore *scopes_new(Interpreter *vm, const char *path)
{
    if (picture_format(path) == PICTURE_UNKNOWN)
        fail(vm, "%s: the name of a picture must end in .png, .svg or .pdf.", path);
    RowStore *scopes = row_store_new(vm);
    scopes->keeps_last_frame = true;
    return scopes;
}

void scopes_draw(Interpreter *vm, const RowStore *scopes, const char *path)
{
    if (!scopes->first)
        fail(vm, "%s was not written: the diagram has no scope, display or TOWS_c block.", path);
    List *traces = list_new(vm, TYPE_LIST, 0);
    for (const StoredSink *trace = scopes->first; trace; trace = trace->next) {
        Value parts[] = {string_value(vm, trace->name), string_value(vm, trace->function),
                         matrix_value(vm, KIND_REAL, 2, trace->signal_count, trace->shapes),
                         trace->count ? matrix_value(vm, KIND_REAL, trace->width, trace->count, trace->rows)
                                      : empty_matrix(vm)};
        list_append(vm, traces, list_value(list_of(vm, TYPE_LIST, parts, 4)));
    }
    vm_call(vm, vm_get(vm, "_plot_scopes"), (Value[]){list_value(traces)}, 1, NULL, 0);
    const String *bytes = figure_picture(vm, current_figure(vm), picture_format(path)).string;
    write_whole_file(vm, path, bytes->text, (size_t)bytes->length);
}
