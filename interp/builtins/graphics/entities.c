/* Making, grouping and deleting entities: what the plotting macros are built on. */
#include "interp/builtins/graphics/figures.h"

enum { DEEPEST_COMPOUND = 100 };

typedef struct {
    const Call *call;
    Entity *entity;
} Draft;

static void apply_pairs(Interpreter *vm, void *context)
{
    const Draft *draft = context;
    for (int i = 1; i < draft->call->count; i += 2) {
        Property property = property_named(argument_text(vm, draft->call, i));
        if (property == PROPERTY_COUNT)
            argument_fail(vm, draft->call, i, "the name of a property");
        Value value = argument(vm, draft->call, i + 1);
        store_setting(vm, draft->entity, property, without_handle(value));
    }
}

/* handle = _new_entity(type, property, value, ...), in the current axes, which widen to show it. */
static Value builtin_new_entity(Interpreter *vm, Call *call)
{
    EntityKind kind = ENTITY_POLYLINE + argument_choice(vm, call, 0, entity_kind_names + ENTITY_POLYLINE);
    Draft draft = {call, add_entity_to(vm, current_axes(vm), kind)};
    Outcome outcome = vm_protect(vm, apply_pairs, &draft);
    if (outcome != OUTCOME_DONE) {
        entity_delete(draft.entity);
        vm_rethrow(vm, outcome);
    }
    check_plot_memory(vm, kind == ENTITY_TEXT || entity_widen_axes(draft.entity));
    make_current(vm, draft.entity);
    return handle_of(vm, draft.entity);
}

static int height_of(const Entity *entity)
{
    int height = 0;
    for (const Entity *child = entity->first; child; child = child->next) {
        int below = 1 + height_of(child);
        height = below > height ? below : height;
    }
    return height;
}

static Value builtin_glue(Interpreter *vm, Call *call)
{
    const Array *ids = argument_ids(vm, call, 0);
    Entity *parent = ids->count > 0 ? live_entity(vm, ids->reals[0])->parent : current_axes(vm);
    int depth = 0;
    for (const Entity *above = parent; above; above = above->parent)
        depth++;
    for (int i = 0; i < ids->count; i++) {
        const Entity *entity = live_entity(vm, ids->reals[i]);
        if (entity->parent != parent || entity->kind < ENTITY_COMPOUND)
            call_fail(vm, call, "the entities must be drawn in the same axes.");
        if (depth + height_of(entity) > DEEPEST_COMPOUND)
            call_fail(vm, call, "compounds nest at most %d deep.", DEEPEST_COMPOUND);
    }
    Entity *compound = add_entity_to(vm, parent, ENTITY_COMPOUND);
    for (int i = 0; i < ids->count; i++)
        entity_adopt(compound, live_entity(vm, ids->reals[i]));
    make_current(vm, compound);
    return handle_of(vm, compound);
}

static Entity *argument_drawn(Interpreter *vm, const Call *call, int position)
{
    Entity *entity = argument_entity(vm, call, position);
    if (entity->kind < ENTITY_COMPOUND)
        argument_fail(vm, call, position, "an entity that is drawn in axes");
    return entity;
}

static Value builtin_unglue(Interpreter *vm, Call *call)
{
    Entity *compound = argument_entity(vm, call, 0);
    if (compound->kind != ENTITY_COMPOUND)
        argument_fail(vm, call, 0, "the handle of a compound");
    Value children = get_property(vm, argument_ids(vm, call, 0), "children");
    while (compound->first)
        entity_adopt(compound->parent, compound->first);
    mark_changed(compound);
    entity_delete(compound);
    return children;
}

static Entity *copy_entity(Interpreter *vm, const Entity *entity, Entity *parent)
{
    Entity *copy = add_entity_to(vm, parent, entity->kind);
    entity_reset(copy);
    check_plot_memory(vm, entity_copy_settings(copy, entity));
    for (const Entity *child = entity->first; child; child = child->next)
        copy_entity(vm, child, copy);
    return copy;
}

static Value builtin_copy(Interpreter *vm, Call *call)
{
    const Entity *entity = argument_drawn(vm, call, 0);
    Entity *axes = call->count > 1 ? argument_entity(vm, call, 1) : entity_enclosing(entity, ENTITY_AXES);
    if (axes->kind != ENTITY_AXES || axes == graphics_of(vm)->default_axes)
        argument_fail(vm, call, 1, "the axes of an open figure");
    return handle_of(vm, copy_entity(vm, entity, axes));
}

/* _send_to_back(handle) has the entity drawn before its siblings. */
static Value builtin_send_to_back(Interpreter *vm, Call *call)
{
    Entity *entity = argument_drawn(vm, call, 0);
    entity_send_to_back(entity);
    mark_changed(entity);
    return UNDEFINED;
}

static void restore(Interpreter *vm, Entity *entity, const Entity *model)
{
    double number = entity_number(entity, PROPERTY_FIGURE_ID);
    entity_reset(entity);
    for (int i = 0; i < LABEL_COUNT && entity->labels[i]; i++)
        entity_reset(entity->labels[i]);
    if (entity->kind == ENTITY_FIGURE)
        check_plot_memory(vm, figure_reset_colors(entity));
    if (entity != model)
        check_plot_memory(vm, entity_copy_settings(entity, model));
    if (entity->kind == ENTITY_FIGURE)
        check_plot_memory(vm, entity_set_numbers(entity, PROPERTY_FIGURE_ID, &number, 1));
    mark_changed(entity);
}

/* _reset_entity(handle) gives a figure or axes their first properties. */
static Value builtin_reset_entity(Interpreter *vm, Call *call)
{
    Entity *entity = argument_entity(vm, call, 0);
    if (entity->kind > ENTITY_AXES)
        argument_fail(vm, call, 0, "a figure or axes");
    restore(vm, entity,
            entity->kind == ENTITY_AXES ? graphics_of(vm)->default_axes : graphics_of(vm)->default_figure);
    return UNDEFINED;
}

/* _claim_axes() tells whether the current axes are about to get their first plot. */
static Value builtin_claim_axes(Interpreter *vm, Call *call)
{
    (void)call;
    Entity *axes = current_axes(vm);
    bool is_first = !axes->first || !entity_is_on(axes, PROPERTY_HAS_PLOT, 0);
    check_plot_memory(vm, entity_set_text(axes, PROPERTY_HAS_PLOT, "on"));
    return boolean_value(is_first);
}

/* _data_extent(handle) is [least; greatest] of the data below it, with a column for x, y and z. */
static Value builtin_data_extent(Interpreter *vm, Call *call)
{
    Extent extent = entity_extent(argument_entity(vm, call, 0));
    double bounds[] = {extent.low[0],  extent.high[0], extent.low[1],
                       extent.high[1], extent.low[2],  extent.high[2]};
    return matrix_value(vm, KIND_REAL, 2, 3, bounds);
}

static void delete_entity(Interpreter *vm, const Call *call, Entity *entity)
{
    Entity *figure = entity_enclosing(entity, ENTITY_FIGURE);
    if (entity->kind == ENTITY_LABEL || figure->parent != graphics_of(vm)->root)
        call_fail(vm, call, "a label, the default figure and the default axes cannot be deleted.");
    bool leaves_no_axes = entity->kind == ENTITY_AXES && figure->first == figure->last;
    mark_changed(entity);
    entity_delete(entity);
    if (leaves_no_axes)
        add_entity_to(vm, figure, ENTITY_AXES);
}

static Value builtin_delete(Interpreter *vm, Call *call)
{
    if (call->count == 0) {
        delete_entity(vm, call, current_entity(vm));
        return UNDEFINED;
    }
    if (string_is(call->arguments[0], "all")) {
        vm_call(vm, vm_get(vm, "clf"), NULL, 0, NULL, 0);
        return UNDEFINED;
    }
    const Array *ids = argument_ids(vm, call, 0);
    for (int i = 0; i < ids->count; i++)
        live_entity(vm, ids->reals[i]);
    for (int i = 0; i < ids->count; i++) {
        Entity *entity = gallery_find(&graphics_of(vm)->gallery, ids->reals[i]);
        if (entity)
            delete_entity(vm, call, entity);
    }
    return UNDEFINED;
}

const Builtin entity_builtins[] = {
    BUILTIN("_new_entity", builtin_new_entity, 1, MANY, 1, NULL),
    BUILTIN("_reset_entity", builtin_reset_entity, 1, 1, 1, NULL),
    BUILTIN("_claim_axes", builtin_claim_axes, 0, 0, 1, NULL),
    BUILTIN("_data_extent", builtin_data_extent, 1, 1, 1, NULL),
    BUILTIN("_send_to_back", builtin_send_to_back, 1, 1, 1, NULL),
    BUILTIN("glue", builtin_glue, 1, 1, 1,
            "compound = glue(handles)\n\n"
            "Groups entities of the same axes.\n"
            "Example:\n"
            "xpoly([0 1], [0 1]);\n"
            "glue(gce());"),
    BUILTIN("unglue", builtin_unglue, 1, 1, 1,
            "handles = unglue(compound)\n\n"
            "Replaces a compound by its children.\n"
            "Example:\n"
            "plot([1 2; 3 4]);\n"
            "curves = unglue(gce());"),
    BUILTIN("copy", builtin_copy, 1, 2, 1,
            "twin = copy(handle [, axes])\n\n"
            "Copies an entity and all below it, but for user_data, into its own axes or into others.\n"
            "Example:\n"
            "xrect(0, 1, 1, 1);\n"
            "move(copy(gce()), [2 0]);"),
    BUILTIN("delete", builtin_delete, 0, 1, 1,
            "delete(handles)\n"
            "delete()\n\n"
            "Deletes graphic entities, or the current one.\n"
            "Example:\n"
            "plot(1:3);\n"
            "delete(gce());"),
    {0},
};
