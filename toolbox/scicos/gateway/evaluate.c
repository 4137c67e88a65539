#include "toolbox/scicos/gateway/evaluate.h"

#include "interp/value/paths.h"
#include "interp/vm/builtin.h"
#include "interp/vm/library.h"
#include "toolbox/scicos/formats/saved_values.h"
#include "toolbox/scicos/formats/upgrade.h"
#include "toolbox/scicos/gateway/diagram.h"
#include "toolbox/scicos/gateway/dialog.h"
#include "toolbox/scicos/structures/structures.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Users' interfacing functions read the variables of the contexts from this struct. */
#define CONTEXT_STRUCT "%scicos_context"

typedef struct {
    List *faults;
    List *fallbacks; /* for blocks that go on with their saved values; may be `faults` too */
} Findings;

/* A block on the way down from the main diagram. */
typedef struct Visit {
    const struct Visit *outer;
    Value block; /* as it stands; its evaluated form once that is known */
    int number;
    Findings *findings;
} Visit;

/* A diagram to evaluate in a scope of its own. */
typedef struct {
    const Visit *visit; /* NULL for the main diagram */
    Findings *findings;
    Value diagram; /* in, then out */
    Value overrides;
    Value mask; /* a struct of the mask's variables, or UNDEFINED */
} Level;

static void evaluate_level(Interpreter *vm, void *pointer);

static void add_path(Text *text, const Visit *visit)
{
    if (visit->outer) {
        add_path(text, visit->outer);
        text_add_char(text, '/');
    }
    text_add(text, block_title(text->vm, visit->block, visit->number));
}

static void add_fault(Interpreter *vm, List *faults, const Visit *visit, const char *what)
{
    Text *fault = text_new(vm);
    if (visit) {
        add_path(fault, visit);
        const char *gui = block_gui(visit->block);
        if (!strstr(block_title(vm, visit->block, visit->number), gui))
            text_printf(fault, " (%s)", gui);
        text_add(fault, ": ");
    }
    text_printf(fault, "%s%s", what, vm_error_message(vm));
    list_append(vm, faults, text_value(fault));
}

/* Whether `body` went well. Ctrl-C and exit pass through. */
static bool attempt(Interpreter *vm, void (*body)(Interpreter *vm, void *context), void *context)
{
    Outcome outcome = vm_protect(vm, body, context);
    if (outcome != OUTCOME_DONE && outcome != OUTCOME_ERROR)
        vm_rethrow(vm, outcome);
    return outcome == OUTCOME_DONE;
}

static void read_mask_fields(Interpreter *vm, Dialog *dialog)
{
    for (; dialog->current < dialog->count; dialog->current++)
        dialog->values[dialog->current] = dialog_expression(vm, dialog->exprs[dialog->current].string->text);
}

/* A mask's exprs are list(texts, list(names, [title; labels], types)). */
static Value read_mask(Interpreter *vm, Value exprs)
{
    Value names = item_at(item_at(exprs, 1), 0);
    Value captions = item_at(item_at(exprs, 1), 1);
    int count = element_count(names);
    if (count == 0)
        return UNDEFINED;
    if (kind_of(names) != KIND_STRING || kind_of(item_at(exprs, 0)) != KIND_STRING ||
        element_count(item_at(exprs, 0)) != count)
        fail(vm, "the mask does not have one expression for each of its variables.");
    Array *labels = array_new(vm, KIND_STRING, count, 1);
    for (int i = 0; i < count; i++)
        array_set_text(vm, labels, i,
                       *text_at(captions, i + 1) ? text_at(captions, i + 1) : text_at(names, i));
    Value *values = scratch(vm, count, sizeof *values);
    Dialog dialog = {labels->items, as_array(vm, item_at(exprs, 0))->items, count, 0, read_mask_fields, NULL,
                     values};
    dialog_run(vm, vm_scope_level(vm), &dialog);
    Shape shape = matrix_shape(1, 1);
    Value variables = array_value(vm, struct_new(vm, &shape));
    for (int i = 0; i < count; i++)
        record_set(vm, variables, text_at(names, i), values[i]);
    return variables;
}

static void evaluate_inside(Interpreter *vm, Visit *visit, Value mask)
{
    Level level = {visit, visit->findings, block_diagram(visit->block), UNDEFINED, mask};
    if (!is_defined(level.diagram))
        fail(vm, "this super block holds no diagram.");
    vm_in_new_scope(vm, evaluate_level, &level);
    visit->block = with_block_diagram(vm, visit->block, level.diagram);
}

/* A native file leaves out the model, so a super block's `sim` may be yet to set. */
static void evaluate_super_block(Interpreter *vm, Visit *visit, bool is_masked)
{
    Value exprs = block_exprs(visit->block);
    evaluate_inside(vm, visit, is_masked ? read_mask(vm, exprs) : UNDEFINED);
    Value model = field_at(visit->block, BLOCK_MODEL);
    set_field_at(vm, model, MODEL_SIM, string_value(vm, is_masked ? "csuper" : "super"));
    /* Old files keep a blank string here. */
    set_field_at(vm, model, MODEL_DSTATE, empty_matrix(vm));
}

static const struct {
    const char *gui;
    int parameter;
} file_readers[] = {{"RFILE_f", 2}, {"READC_f", 2}, {"READAU_f", 0}};

/* Xcos's examples keep their data under SCI/, the folder of a Scilab that may be installed. */
static const char *data_file_path(Interpreter *vm, const char *name)
{
    const char *path = path_to_read(vm, name);
    if (strncmp(name, "SCI/", strlen("SCI/")) != 0 || access(path, F_OK) == 0)
        return path;
    const char *folders[] = {getenv("SCI"), "/usr/local/share/scilab", "/usr/share/scilab"};
    for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) {
        if (!folders[i])
            continue;
        const char *installed = string_printf(vm, "%s%s", folders[i], name + strlen("SCI")).string->text;
        if (access(installed, F_OK) == 0)
            return installed;
    }
    return path;
}

/* The model of a block that reads a file gets the path at which it was found, and its text stays. */
static Value set_block(Interpreter *vm, Value function, Value block)
{
    Value exprs = block_exprs(block);
    for (size_t i = 0; i < sizeof file_readers / sizeof *file_readers; i++) {
        const char *name = text_at(exprs, file_readers[i].parameter);
        if (strcmp(block_gui(block), file_readers[i].gui) != 0 || !*name)
            continue;
        Array *located = array_copy(vm, as_array(vm, exprs));
        array_set_text(vm, located, file_readers[i].parameter, data_file_path(vm, name));
        block = dialog_evaluate(vm, function, with_block_exprs(vm, block, array_value(vm, located)));
        return with_block_exprs(vm, structure_modernize(vm, STRUCTURE_BLOCK, block), exprs);
    }
    return structure_modernize(vm, STRUCTURE_BLOCK, dialog_evaluate(vm, function, block));
}

/* A super block that a user saved as a block of its own. When it has parameters, its interfacing function has
 * evaluated its inside already, as those of the library's compound blocks do. */
static bool is_saved_super_block(Interpreter *vm, Value block)
{
    Value exprs = block_exprs(block);
    bool has_parameters =
        is_list(exprs) ? exprs.list->count > 0 : element_count(exprs) > 1 || *text_at(exprs, 0) > ' ';
    return is_defined(block_diagram(block)) && !has_parameters && !library_help(vm, block_gui(block));
}

static Value interfacing_function(Interpreter *vm, const char *gui)
{
    Value function = vm_get(vm, gui);
    if (is_defined(function) && !is_callable(function))
        function = library_function(vm, gui); /* a variable may well be called PID or RAMP */
    return function;
}

static void evaluate_block(Interpreter *vm, void *pointer)
{
    Visit *visit = pointer;
    const char *gui = block_gui(visit->block);
    bool is_masked = strcmp(gui, "DSUPER") == 0;
    if (is_masked || strcmp(gui, "SUPER_f") == 0) {
        evaluate_super_block(vm, visit, is_masked);
        return;
    }
    Value function = *gui ? interfacing_function(vm, gui) : UNDEFINED;
    if (!is_callable(function)) {
        visit->block = block_upgrade(vm, visit->block);
        function = *gui ? interfacing_function(vm, block_gui(visit->block)) : UNDEFINED;
    }
    bool keeps_values = visit->block.list->count > BLOCK_SAVED;
    if (is_callable(function))
        visit->block = set_block(vm, function, visit->block);
    if (is_callable(function) && keeps_values)
        visit->block = with_saved_values(vm, visit->block);
    if (is_saved_super_block(vm, visit->block))
        evaluate_inside(vm, visit, UNDEFINED);
    else if (*gui && !is_callable(function))
        fail(vm,
             "unknown block: there is no interfacing function %s. Load the library that defines it first.",
             gui);
}

/* A mask's variables win over the context inside it, but as in Xcos what the context computes from its own
 * values for them does not follow. */
static void run_context(Interpreter *vm, void *pointer)
{
    const Level *level = pointer;
    Value context = field_at(field_at(level->diagram, DIAGRAM_PROPS), PARAMS_CONTEXT);
    Value outer = level->visit ? vm_get(vm, CONTEXT_STRUCT) : UNDEFINED;
    if (!level->visit)
        vm_set(vm, "scs_m", level->diagram); /* contexts read scs_m.props.tf */
    context_define(vm, level->mask);
    context_run(vm, context, level->overrides);
    context_define(vm, level->mask);
    if (!level->visit || vm_names(vm, NAMES_LOCAL)->count > 0) {
        bool is_struct = kind_of(outer) == KIND_STRUCT && outer.array->count == 1;
        vm_set(vm, CONTEXT_STRUCT, context_variables(vm, is_struct ? outer : UNDEFINED));
    }
}

static bool is_undefined_variable(Interpreter *vm)
{
    return strstr(vm_error_message(vm), "Undefined variable") != NULL;
}

static bool holds_saved_values(Interpreter *vm, Value diagram)
{
    check_depth(vm);
    const List *objects = field_at(diagram, DIAGRAM_OBJS).list;
    for (int i = 0; i < objects->count; i++) {
        Value block = objects->items[i];
        if (structure_of(block) != STRUCTURE_BLOCK)
            continue;
        if (has_saved_values(vm, block) ||
            (is_defined(block_diagram(block)) && holds_saved_values(vm, block_diagram(block))))
            return true;
    }
    return false;
}

static bool blocks_use_any(Interpreter *vm, Value diagram, const List *names)
{
    Value blocks = with_field_at(vm, diagram, DIAGRAM_PROPS, structure_defaults(vm, STRUCTURE_PARAMS));
    for (int i = 0; i < names->count; i++)
        if (diagram_mentions(vm, blocks, names->items[i].string->text))
            return true;
    return false;
}

/* Notes the last error. Published diagrams carry contexts that need their authors' variables or files. That
 * is harmless when no block uses what they assign, and otherwise the saved values stand in for the whole
 * context, as in Xcos. Without those, the faults of the blocks would only repeat this one. */
static bool survives_context_fault(Interpreter *vm, const Level *level)
{
    List *fault = list_new(vm, TYPE_LIST, 0);
    add_fault(vm, fault, level->visit, "in the context: ");
    bool lacks_variable = is_undefined_variable(vm);
    bool lacks_file = strstr(vm_error_message(vm), "Cannot read") != NULL;
    const List *assigned = defined_in(vm, NULL, UNDEFINED, level->diagram).names;
    bool is_unused = lacks_variable && field_at(level->diagram, DIAGRAM_OBJS).list->count > 0 &&
                     !blocks_use_any(vm, level->diagram, assigned);
    bool survives = is_unused || ((lacks_variable || lacks_file) && holds_saved_values(vm, level->diagram));
    list_append(vm, survives ? level->findings->fallbacks : level->findings->faults, fault->items[0]);
    if (!survives)
        return false;
    /* What it has assigned so far may be half done. */
    for (int i = 0; i < assigned->count; i++)
        vm_set(vm, assigned->items[i].string->text, UNDEFINED);
    context_define(vm, level->mask);
    context_define(vm, level->overrides);
    return true;
}

/* Notes the last error, and gives the block to go on with. */
static Value after_fault(Interpreter *vm, const Visit *visit)
{
    bool falls_back = is_undefined_variable(vm) && has_saved_values(vm, visit->block);
    add_fault(vm, falls_back ? visit->findings->fallbacks : visit->findings->faults, visit, "");
    if (!falls_back)
        return visit->block;
    Value fitted;
    vm_call(vm, library_function(vm, "_saved_block"), &visit->block, 1, &fitted, 1);
    return with_saved_values(vm, structure_modernize(vm, STRUCTURE_BLOCK, fitted));
}

static void evaluate_level(Interpreter *vm, void *pointer)
{
    Level *level = pointer;
    check_depth(vm);
    if (!attempt(vm, run_context, level) && !survives_context_fault(vm, level))
        return;
    Value objects = structure_copy(vm, field_at(level->diagram, DIAGRAM_OBJS));
    for (int i = 0; i < objects.list->count; i++) {
        if (structure_of(field_at(objects, i)) != STRUCTURE_BLOCK)
            continue;
        check_interrupt(vm);
        size_t mark = temporaries_mark(vm);
        Visit visit = {level->visit, field_at(objects, i), i + 1, level->findings};
        if (attempt(vm, evaluate_block, &visit)) {
            set_field_at(vm, objects, i, visit.block);
        } else {
            visit.block = field_at(objects, i);
            set_field_at(vm, objects, i, after_fault(vm, &visit));
        }
        temporaries_drop(vm, mark);
    }
    level->diagram = with_field_at(vm, level->diagram, DIAGRAM_OBJS, objects);
}

static const char *first_lines(Interpreter *vm, const List *faults)
{
    enum { MOST_SHOWN = 20 };
    Text *message = text_new(vm);
    for (int i = 0; i < faults->count && i < MOST_SHOWN; i++)
        text_printf(message, "%s%s", i ? "\n" : "", faults->items[i].string->text);
    if (faults->count > MOST_SHOWN)
        text_printf(message, "\n... and %d more.", faults->count - MOST_SHOWN);
    return message->bytes;
}

static void evaluate_in_new_scope(Interpreter *vm, void *level)
{
    vm_in_new_scope(vm, evaluate_level, level);
}

static Value evaluate(Interpreter *vm, Level level, List *faults, void (*body)(Interpreter *vm, void *level))
{
    if (is_defined(level.overrides) &&
        (kind_of(level.overrides) != KIND_STRUCT || level.overrides.array->count > 1))
        fail(vm, "The values for a context must be a struct, not %s.", describe(vm, level.overrides));
    if (is_defined(level.overrides) && level.overrides.array->count == 0)
        level.overrides = UNDEFINED;
    Findings findings = {faults ? faults : list_new(vm, TYPE_LIST, 0),
                         faults ? faults : list_new(vm, TYPE_LIST, 0)};
    level.findings = &findings;
    level.diagram = hold(vm, structure_modernize(vm, STRUCTURE_DIAGRAM, level.diagram));
    const char *folder = text_at(field_at(field_at(level.diagram, DIAGRAM_PROPS), PARAMS_TITLE), 1);
    Value previous = path_set_fallback(vm, *folder ? string_value(vm, folder) : UNDEFINED);
    Outcome outcome = vm_protect(vm, body, &level);
    path_set_fallback(vm, previous);
    if (outcome != OUTCOME_DONE)
        vm_rethrow(vm, outcome);
    if (!faults && findings.fallbacks->count > 0)
        warn(vm,
             "Undefined variables leave these with the values saved in the diagram. Define them, or use "
             "--set.\n%s",
             first_lines(vm, findings.fallbacks));
    if (!faults && findings.faults->count > 0)
        fail(vm, "%s", first_lines(vm, findings.faults));
    return level.diagram;
}

Value diagram_evaluate(Interpreter *vm, Value diagram, Value overrides, List *faults)
{
    return evaluate(vm, (Level){NULL, NULL, diagram, overrides, UNDEFINED}, faults, evaluate_in_new_scope);
}

Value diagram_evaluate_here(Interpreter *vm, Value diagram, Value overrides, List *faults)
{
    return evaluate(vm, (Level){NULL, NULL, diagram, overrides, UNDEFINED}, faults, evaluate_level);
}

typedef struct {
    Level level;
    const int *path;
    int depth;
    void (*body)(Interpreter *vm, void *context);
    void *context;
} Descent;

static void descend(Interpreter *vm, void *pointer)
{
    Descent inner = *(Descent *)pointer;
    if (!attempt(vm, run_context, &inner.level))
        fail(vm, "%s", string_printf(vm, "in the context: %s", vm_error_message(vm)).string->text);
    if (inner.depth == 0) {
        inner.body(vm, inner.context);
        return;
    }
    Visit visit = {.block = field_at(field_at(inner.level.diagram, DIAGRAM_OBJS), *inner.path - 1)};
    bool is_masked = strcmp(block_gui(visit.block), "DSUPER") == 0;
    inner.level = (Level){.visit = &visit,
                          .diagram = block_diagram(visit.block),
                          .mask = is_masked ? read_mask(vm, block_exprs(visit.block)) : UNDEFINED};
    inner.path++;
    inner.depth--;
    vm_in_new_scope(vm, descend, &inner);
}

void diagram_enter(Interpreter *vm, Value diagram, const int *path, int depth,
                   void (*body)(Interpreter *vm, void *context), void *context)
{
    vm_in_new_scope(vm, descend, &(Descent){{.diagram = diagram}, path, depth, body, context});
}
