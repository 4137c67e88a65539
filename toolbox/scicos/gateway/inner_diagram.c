/* The diagram inside a compound block such as CLOCK_c or PID, built from a list of parts and two tables of
 * links. The parts come first in `objs`, in order, and are evaluated. */
#include "toolbox/scicos/gateway/interfacing.h"

#include "interp/vm/library.h"
#include "toolbox/scicos/gateway/dialog.h"
#include "toolbox/scicos/structures/structures.h"

enum { FROM_BLOCK, FROM_PORT, TO_BLOCK, TO_PORT, LINK_COLUMNS };

typedef struct {
    int outputs, inputs; /* fields of the graphics */
    double kind;
} LinkKind;

static const LinkKind regular_link = {GRAPHICS_POUT, GRAPHICS_PIN, 1};
static const LinkKind event_link = {GRAPHICS_PEOUT, GRAPHICS_PEIN, -1};

enum { PARTS_IN_A_ROW = 4, PART_SPACING = 100 };

/* `part` holds the name of an interfacing function, then its expressions. The result is unshared, with
 * unshared graphics. */
static Value new_part(Interpreter *vm, Value part, int index, int level)
{
    Value function = library_function(vm, text_at(part, 0));
    if (!is_callable(function))
        fail(vm, "the library has no block %s", text_at(part, 0));
    Value block =
        structure_modernize(vm, STRUCTURE_BLOCK, dialog_evaluate_at(vm, level, function, UNDEFINED));

    int count = element_count(part) - 1;
    if (count > 0) {
        Array *exprs = array_new(vm, KIND_STRING, count, 1);
        array_move(vm, exprs, 0, part.array, 1, count);
        block = dialog_evaluate_at(vm, level, function, with_block_exprs(vm, block, array_value(vm, exprs)));
        block = structure_modernize(vm, STRUCTURE_BLOCK, block);
    }
    int line = index / PARTS_IN_A_ROW, place = index % PARTS_IN_A_ROW;
    Value origin = REAL_ROW(vm, place * PART_SPACING, line * PART_SPACING);
    Value graphics = with_field_at(vm, field_at(block, BLOCK_GRAPHICS), GRAPHICS_ORIG, origin);
    return with_field_at(vm, block, BLOCK_GRAPHICS, graphics);
}

static void attach(Interpreter *vm, const List *objects, int parts, const double *end, int field)
{
    if (!(end[0] >= 1 && end[0] <= parts))
        fail(vm, "a link of a compound block leads to part %g, which does not exist", end[0]);
    Value graphics = field_at(objects->items[(int)end[0] - 1], BLOCK_GRAPHICS);
    Value links = field_at(graphics, field);
    if (kind_of(links) != KIND_REAL || !(end[1] >= 1 && end[1] <= element_count(links)))
        fail(vm, "part %g of a compound block has no port %g", end[0], end[1]);
    Array *changed = array_copy(vm, as_array(vm, links));
    changed->reals[(int)end[1] - 1] = objects->count;
    set_field_at(vm, graphics, field, array_value(vm, changed));
}

static void add_links(Interpreter *vm, const Call *call, int position, const LinkKind *kind, List *objects)
{
    const Array *table = argument_reals(vm, call, position);
    if (table->count > 0 && table->columns != LINK_COLUMNS)
        argument_fail(vm, call, position, "rows of a part, its output, a part and its input");
    int parts = call->arguments[0].list->count;
    for (int i = 0; i < table->rows; i++) {
        const double *cell = table->reals + i;
        double from[] = {cell[FROM_BLOCK * table->rows], cell[FROM_PORT * table->rows]};
        double to[] = {cell[TO_BLOCK * table->rows], cell[TO_PORT * table->rows]};
        Value link = structure_new(vm, STRUCTURE_LINK);
        set_field_at(vm, link, LINK_FROM, REAL_ROW(vm, from[0], from[1], 0));
        set_field_at(vm, link, LINK_TO, REAL_ROW(vm, to[0], to[1], 1));
        set_field_at(vm, link, LINK_CT, REAL_ROW(vm, usual_link_colour(kind->kind), kind->kind));
        list_append(vm, objects, link);
        attach(vm, objects, parts, from, kind->outputs);
        attach(vm, objects, parts, to, kind->inputs);
    }
}

/* _inner_diagram(parts, links, event_links): the expressions see the context of the last block_dialog.
 * With a fourth argument they see the caller's variables, as under a mask, and it is the diagram's context.
 */
static Value inner_diagram(Interpreter *vm, Call *call)
{
    const List *parts = argument_list(vm, call, 0);
    bool is_masked = has_argument(call, 3);
    int level = is_masked ? vm_scope_level(vm) : interfacing_context_level(vm);
    List *objects = list_new(vm, TYPE_LIST, 0);
    for (int i = 0; i < parts->count; i++)
        list_append(vm, objects, new_part(vm, parts->items[i], i, level));
    add_links(vm, call, 1, &regular_link, objects);
    add_links(vm, call, 2, &event_link, objects);

    Value diagram = structure_new(vm, STRUCTURE_DIAGRAM);
    set_field_at(vm, diagram, DIAGRAM_OBJS, list_value(objects));
    if (is_masked)
        set_field_at(vm, diagram, DIAGRAM_PROPS,
                     with_field_at(vm, field_at(diagram, DIAGRAM_PROPS), PARAMS_CONTEXT, call->arguments[3]));
    return diagram;
}

const Builtin inner_diagram_builtins[] = {
    BUILTIN("_inner_diagram", inner_diagram, 3, 4, 1, NULL),
    {0},
};
