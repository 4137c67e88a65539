/* The diagram that is being edited, its levels and its history. */
#include "toolbox/scicos/editor/actions.h"

#include "interp/value/paths.h"
#include "interp/vm/library.h"

#include <string.h>

enum { STEP_DIAGRAM, STEP_VERSION, STEP_PATH, STEP_ITEMS };

/* Xcos's 100000 would make the first run of a new diagram look endless. */
static const double FIRST_FINAL_TIME = 30;

void document_clear(Editor *editor)
{
    Document *document = &editor->document;
    Value *owned[] = {&document->diagram, &document->file, &document->past, &document->future};
    for (size_t i = 0; i < sizeof owned / sizeof *owned; i++)
        store(editor->vm, owned[i], UNDEFINED);
}

static Value with_parameter(Interpreter *vm, Value diagram, int position, Value value)
{
    return with_field_at(vm, diagram, DIAGRAM_PROPS,
                         with_field_at(vm, field_at(diagram, DIAGRAM_PROPS), position, value));
}

void document_set_title(Editor *editor, const char *name, const char *folder)
{
    Interpreter *vm = editor->vm;
    Array *title = array_new(vm, KIND_STRING, 1, *folder ? 2 : 1);
    for (int i = 0; i < title->count; i++)
        array_set_text(vm, title, i, i == 0 ? name : folder);
    Value *diagram = &editor->document.diagram;
    store(vm, diagram, with_parameter(vm, *diagram, PARAMS_TITLE, array_value(vm, title)));
    editor->document.revision++;
}

void document_set_file(Editor *editor, Value file)
{
    Value parts[2];
    vm_call(editor->vm, library_function(editor->vm, "fileparts"), &file, 1, parts, 2);
    document_set_title(editor, text_at(parts[1], 0), text_at(parts[0], 0));
    store(editor->vm, &editor->document.file, file);
}

void document_open(Editor *editor, Value diagram, const char *file)
{
    Interpreter *vm = editor->vm;
    Document *document = &editor->document;
    if (!is_defined(diagram))
        diagram = with_parameter(vm, structure_new(vm, STRUCTURE_DIAGRAM), PARAMS_TF,
                                 number_value(FIRST_FINAL_TIME));
    Value path = string_value(vm, file ? file : "");
    if (*path.string->text)
        path = vm_call_name(vm, "fullpath", (Value[]){string_value(vm, path_expand(vm, file))}, 1);
    run_clear(editor);
    store(vm, &document->diagram, diagram);
    store(vm, &document->file, path);
    store(vm, &document->past, list_value(list_new(vm, TYPE_LIST, 0)));
    store(vm, &document->future, list_value(list_new(vm, TYPE_LIST, 0)));
    document->saved_version = document->version = ++document->revision;
    if (*path.string->text)
        document_set_file(editor, path);
}

bool has_open_inside(Value block)
{
    return is_super_block(block) || strcmp(block_gui(block), "PAL_f") == 0;
}

/* The diagram that the user can enter through object `number`, or UNDEFINED. */
static Value inside_of(Value level, int number)
{
    Value block = number >= 1 ? item_at(field_at(level, DIAGRAM_OBJS), number - 1) : UNDEFINED;
    return structure_of(block) == STRUCTURE_BLOCK && has_open_inside(block) ? block_diagram(block)
                                                                            : UNDEFINED;
}

Value level_of(const Editor *editor, Request *request)
{
    Value level = editor->document.diagram;
    for (int i = 0; i < request->depth; i++) {
        if (!is_defined(inside_of(level, request->path[i]))) {
            request->depth = i;
            break;
        }
        level = inside_of(level, request->path[i]);
    }
    return hold(editor->vm, level);
}

int requested_block(Interpreter *vm, const Request *request, Value level)
{
    double number = request_number(request, "number", 0);
    const List *objects = diagram_objects(level);
    if (!(number >= 1 && number <= objects->count) ||
        structure_of(objects->items[(int)number - 1]) != STRUCTURE_BLOCK)
        fail(vm, "Object %g of the diagram is not a block.", number);
    return (int)number;
}

/* A link that lost its port goes, and so do the splits that this leaves with nothing to split. */
static Value tidied(Interpreter *vm, Value level)
{
    level = mend_links(vm, structure_modernize(vm, STRUCTURE_DIAGRAM, level), false);
    return mend_links(vm, vm_call_name(vm, "_without_idle_splits", &level, 1), false);
}

static Value with_level(Interpreter *vm, Value outer, const int *path, int depth, Value level)
{
    if (depth == 0)
        return tidied(vm, level);
    outer = mend_links(vm, outer, true);
    Value inner = with_level(vm, inside_of(outer, *path), path + 1, depth - 1, level);
    Value objects = field_at(outer, DIAGRAM_OBJS);
    Value block = with_block_diagram(vm, field_at(objects, *path - 1), inner);
    block = vm_call_name(vm, "_with_ports_of_inside", &block, 1);
    return tidied(vm, with_field_at(vm, outer, DIAGRAM_OBJS, with_field_at(vm, objects, *path - 1, block)));
}

static void remember(Editor *editor, Value history, Value path)
{
    Value items[STEP_ITEMS] = {editor->document.diagram, number_value(editor->document.version), path};
    list_append(editor->vm, history.list, list_value(list_of(editor->vm, TYPE_LIST, items, STEP_ITEMS)));
}

void commit_level(Editor *editor, Request *request, Value level)
{
    Interpreter *vm = editor->vm;
    Document *document = &editor->document;
    level_of(editor, request);
    Value diagram = with_level(vm, document->diagram, request->path, request->depth, level);
    Array *path = array_new(vm, KIND_REAL, 1, request->depth);
    for (int i = 0; i < request->depth; i++)
        path->reals[i] = request->path[i];
    remember(editor, document->past, array_value(vm, path));
    list_resize(vm, document->future.list, 0);
    store(vm, &document->diagram, diagram);
    document->version = ++document->revision;
}

Value edit_by_macro(Editor *editor, Request *request, Value macro)
{
    Interpreter *vm = editor->vm;
    /* Some settings are the main diagram's, whichever level the page shows. */
    Request for_main = {.arguments = request->arguments};
    if (request_flag(request, "isForMain"))
        request = &for_main;
    Value arguments[] = {mend_links(vm, level_of(editor, request), true), request->arguments}, results[2];
    vm_call(vm, macro, arguments, 2, results, 2);
    if (results[0].type != arguments[0].type || results[0].list != arguments[0].list)
        commit_level(editor, request, results[0]);
    return results[1];
}

/* The page is taken to the level where the edit was made. The title is no part of the history. */
static Value travel(Editor *editor, Request *request, Value from, Value to)
{
    Interpreter *vm = editor->vm;
    Document *document = &editor->document;
    if (from.list->count == 0)
        return UNDEFINED;
    Value step = hold(vm, field_at(from, from.list->count - 1)), path = field_at(step, STEP_PATH);
    Value title = diagram_parameter(document->diagram, PARAMS_TITLE);
    remember(editor, to, path);
    list_remove(vm, from.list, from.list->count - 1);
    store(vm, &document->diagram, with_parameter(vm, field_at(step, STEP_DIAGRAM), PARAMS_TITLE, title));
    document->version = (int)field_at(step, STEP_VERSION).number;
    document->revision++;
    request->depth = element_count(path);
    for (int i = 0; i < request->depth; i++)
        request->path[i] = (int)real_at(path, i, 0);
    return UNDEFINED;
}

static Value undo(Editor *editor, Request *request)
{
    return travel(editor, request, editor->document.past, editor->document.future);
}

static Value redo(Editor *editor, Request *request)
{
    return travel(editor, request, editor->document.future, editor->document.past);
}

static Value show(Editor *editor, Request *request)
{
    (void)editor;
    request->wants_view = true;
    return UNDEFINED;
}

static Value revision(Editor *editor, Request *request)
{
    (void)request;
    return number_value(editor->document.revision);
}

const Action document_actions[] = {
    {"view", show, false}, {"revision", revision, true}, {"undo", undo, false}, {"redo", redo, false}, {0},
};
