#include "toolbox/scicos/gateway/evaluate.h"

#include "interp/value/paths.h"
#include "interp/vm/library.h"
#include "interp/vm/vm.h"
#include "toolbox/scicos/formats/saved_values.h"
#include "toolbox/scicos/gateway/block_setting.h"
#include "toolbox/scicos/gateway/diagram.h"
#include "toolbox/scicos/structures/structures.h"

#include <string.h>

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

static const char *path_of(Interpreter *vm, const Visit *visit)
{
    const char *title = block_title(vm, visit->block, visit->number);
    return visit->outer ? text_formatted(vm, "%s/%s", path_of(vm, visit->outer), title) : title;
}

/* The last error, as a fault of the block that is visited, if any. */
static Value last_fault(Interpreter *vm, const Visit *visit, const char *where)
{
    if (!visit)
        return string_printf(vm, "%s%s", where, vm_error_message(vm));
    const char *caption = block_caption(vm, visit->block, path_of(vm, visit));
    return string_printf(vm, "%s: %s%s", caption, where, vm_error_message(vm));
}

static void evaluate_inside(Interpreter *vm, Visit *visit)
{
    Level level = {.visit = visit,
                   .findings = visit->findings,
                   .diagram = block_diagram(visit->block),
                   .mask = block_mask_variables(vm, visit->block)};
    if (!is_defined(level.diagram))
        fail(vm, "this super block holds no diagram.");
    vm_in_new_scope(vm, evaluate_level, &level);
    visit->block = with_block_diagram(vm, visit->block, level.diagram);
}

/* A native file leaves out the model, so a super block's `sim` may be yet to set. */
static void evaluate_super_block(Interpreter *vm, Visit *visit)
{
    evaluate_inside(vm, visit);
    bool is_masked = strcmp(block_gui(visit->block), "DSUPER") == 0;
    Value model = field_at(visit->block, BLOCK_MODEL);
    set_field_at(vm, model, MODEL_SIM, string_value(vm, is_masked ? "csuper" : "super"));
    /* Old files keep a blank string here. */
    set_field_at(vm, model, MODEL_DSTATE, empty_matrix(vm));
}

/* A super block that a user saved as a block of its own. When it has parameters, its interfacing function has
 * evaluated its inside already, as those of the library's compound blocks do. */
static bool is_saved_super_block(Interpreter *vm, Value block)
{
    Value exprs = block_exprs(block);
    bool has_parameters = is_list(exprs) ? exprs.list->count > 0
                                         : element_count(exprs) > 1 || !text_is_blank(text_at(exprs, 0));
    return is_defined(block_diagram(block)) && !has_parameters && !library_help(vm, block_gui(block));
}

static void evaluate_block(Interpreter *vm, void *pointer)
{
    Visit *visit = pointer;
    if (is_super_block(visit->block)) {
        evaluate_super_block(vm, visit);
        return;
    }
    Value evaluated = block_set(vm, visit->block);
    if (is_defined(evaluated))
        visit->block = evaluated;
    const char *gui = block_gui(visit->block);
    if (is_saved_super_block(vm, visit->block))
        evaluate_inside(vm, visit);
    else if (*gui && !is_defined(evaluated))
        fail(vm,
             "unknown block: there is no interfacing function %s. Load the library that defines it first.",
             gui);
}

/* A mask's variables win over the context inside it, but as in Xcos what the context computes from its own
 * values for them does not follow. */
static void run_context(Interpreter *vm, void *pointer)
{
    const Level *level = pointer;
    Value context = diagram_parameter(level->diagram, PARAMS_CONTEXT);
    Value outer = level->visit ? vm_get(vm, CONTEXT_STRUCT) : UNDEFINED;
    if (!level->visit)
        vm_set(vm, "scs_m", level->diagram); /* contexts read scs_m.props.tf */
    context_define(vm, level->mask);
    context_run(vm, context, level->overrides);
    context_define(vm, level->mask);
    if (!level->visit || vm_names(vm, NAMES_LOCAL)->count > 0)
        vm_set(vm, CONTEXT_STRUCT, context_variables(vm, is_scalar_struct(outer) ? outer : UNDEFINED));
}

static bool is_undefined_variable(Interpreter *vm)
{
    return strstr(vm_error_message(vm), "Undefined variable") != NULL;
}

static bool is_saved(Interpreter *vm, Value block, const void *context)
{
    (void)context;
    return has_saved_values(vm, block);
}

static bool blocks_use_any(Interpreter *vm, Value diagram, const List *names)
{
    for (int i = 0; i < names->count; i++)
        if (blocks_mention(vm, diagram, names->items[i].string->text))
            return true;
    return false;
}

/* Notes the last error. Published diagrams carry contexts that need their authors' variables or files. That
 * is harmless when no block uses what they assign, and otherwise the saved values stand in for the whole
 * context, as in Xcos. Without those, the faults of the blocks would only repeat this one. */
static bool survives_context_fault(Interpreter *vm, const Level *level)
{
    Value fault = last_fault(vm, level->visit, "in the context: ");
    bool lacks_variable = is_undefined_variable(vm);
    bool lacks_file = strstr(vm_error_message(vm), "Cannot read") != NULL;
    const List *assigned = defined_in(vm, NULL, UNDEFINED, level->diagram).names;
    bool is_unused = lacks_variable && diagram_objects(level->diagram)->count > 0 &&
                     !blocks_use_any(vm, level->diagram, assigned);
    bool survives = is_unused ||
                    ((lacks_variable || lacks_file) && diagram_has_block(vm, level->diagram, is_saved, NULL));
    list_append(vm, survives ? level->findings->fallbacks : level->findings->faults, fault);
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
    list_append(vm, falls_back ? visit->findings->fallbacks : visit->findings->faults,
                last_fault(vm, visit, ""));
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
    if (!vm_try(vm, run_context, level) && !survives_context_fault(vm, level))
        return;
    Value objects = structure_copy(vm, field_at(level->diagram, DIAGRAM_OBJS));
    for (int i = 0; i < objects.list->count; i++) {
        if (structure_of(field_at(objects, i)) != STRUCTURE_BLOCK)
            continue;
        check_interrupt(vm);
        size_t mark = temporaries_mark(vm);
        Visit visit = {level->visit, field_at(objects, i), i + 1, level->findings};
        if (vm_try(vm, evaluate_block, &visit)) {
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
    const char *folder = text_at(diagram_parameter(level.diagram, PARAMS_TITLE), 1);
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
    return evaluate(vm, (Level){.diagram = diagram, .overrides = overrides}, faults, evaluate_in_new_scope);
}

Value diagram_evaluate_here(Interpreter *vm, Value diagram, Value overrides, List *faults)
{
    return evaluate(vm, (Level){.diagram = diagram, .overrides = overrides}, faults, evaluate_level);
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
    if (!vm_try(vm, run_context, &inner.level))
        fail(vm, "%s", text_formatted(vm, "in the context: %s", vm_error_message(vm)));
    if (inner.depth == 0) {
        inner.body(vm, inner.context);
        return;
    }
    Visit visit = {.block = field_at(field_at(inner.level.diagram, DIAGRAM_OBJS), *inner.path - 1)};
    inner.level = (Level){.visit = &visit,
                          .diagram = block_diagram(visit.block),
                          .mask = block_mask_variables(vm, visit.block)};
    inner.path++;
    inner.depth--;
    vm_in_new_scope(vm, descend, &inner);
}

void diagram_enter(Interpreter *vm, Value diagram, const int *path, int depth,
                   void (*body)(Interpreter *vm, void *context), void *context)
{
    vm_in_new_scope(vm, descend, &(Descent){{.diagram = diagram}, path, depth, body, context});
}
