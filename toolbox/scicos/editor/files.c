/* New, open, save, rename and exit. */
#include "toolbox/scicos/formats/files.h"
#include "interp/value/paths.h"
#include "toolbox/scicos/editor/actions.h"
#include "toolbox/scicos/scene/layout.h"

#include <string.h>
#include <strings.h>
#include <unistd.h>

static bool ends_with(const char *path, const char *extension)
{
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, extension) == 0;
}

static bool is_for_xcos(const char *path)
{
    return ends_with(path, ".xcos") || ends_with(path, ".zcos");
}

Value editor_read(Interpreter *vm, const char *path)
{
    bool can_be_saved = is_for_xcos(path) || ends_with(path, ".cosf") || ends_with(path, ".cos");
    if (!can_be_saved || access(path_expand(vm, path), F_OK) == 0)
        return diagram_read(vm, path);
    printf("There is no %s yet, so this is a new diagram.\n", path);
    return UNDEFINED;
}

static Value open_file(Editor *editor, Request *request)
{
    const char *file = request_text(request, "file");
    document_open(editor, *file ? diagram_read(editor->vm, file) : UNDEFINED, file);
    request->depth = 0;
    /* A copy keeps the title, with its folder, but is saved elsewhere. */
    if (request_flag(request, "isCopy"))
        store(editor->vm, &editor->document.file, string_value(editor->vm, ""));
    return UNDEFINED;
}

static Value save(Editor *editor, Request *request)
{
    Interpreter *vm = editor->vm;
    Document *document = &editor->document;
    Value file = string_value(vm, path_expand(vm, request_text(request, "file")));
    file = vm_call_name(vm, "fullpath", &file, 1);
    Value arguments[] = {document->diagram, vm_call_name(vm, "basename", &file, 1)};
    Value diagram = vm_call_name(vm, "_for_saving", arguments, 2);
    if (is_for_xcos(text_at(file, 0)))
        diagram = diagram_with_routes(vm, diagram);
    diagram_write(vm, diagram, UNDEFINED, text_at(file, 0));
    document_set_file(editor, file);
    document->saved_version = document->version;
    return UNDEFINED;
}

/* The next save asks for a file, under the new name. */
static Value rename_diagram(Editor *editor, Request *request)
{
    Document *document = &editor->document;
    Value title = hold(editor->vm, diagram_parameter(document->diagram, PARAMS_TITLE));
    document_set_title(editor, request_text(request, "name"), text_at(title, 1));
    store(editor->vm, &document->file, string_value(editor->vm, ""));
    document->saved_version = document->recovery_version = 0;
    return UNDEFINED;
}

/* The page has asked the user about unsaved work. */
static Value leave(Editor *editor, Request *request)
{
    (void)request;
    editor->document.saved_version = editor->document.version;
    editor->is_closing = true;
    return UNDEFINED;
}

const Action file_actions[] = {
    {"open", open_file, false},
    {"save", save, false},
    {"rename", rename_diagram, false},
    {"exit", leave, false},
    {0},
};
