/* get and set. Most properties are plain settings; the others are computed here. */
#include "interp/builtins/graphics/figures.h"
#include "routines/plot/view.h"

#include <string.h>
#include <strings.h>

static const char *const label_names[] = {"x_label", "y_label", "z_label", "title", NULL};
static const char *const tick_names[] = {"x_ticks", "y_ticks", "z_ticks", NULL};
static const char *const grid_fields[] = {"3d", "x", "y", "z", "color", NULL};

static int position_in(const char *const *names, const char *name)
{
    for (int i = 0; names[i]; i++) {
        if (strcasecmp(names[i], name) == 0)
            return i;
    }
    return -1;
}

static bool is_named(const char *name, const char *word)
{
    return strcasecmp(name, word) == 0;
}

static bool has_grid(const Entity *entity)
{
    return entity->kind == ENTITY_GRAYPLOT || entity->kind == ENTITY_PLOT3D || entity->kind == ENTITY_FAC3D;
}

static const struct {
    const char *name;
    Property property;
} aliases[] = {
    {"font_color", PROPERTY_FONT_FOREGROUND}, {"labels_font_color", PROPERTY_FONT_FOREGROUND},
    {"labels_font_size", PROPERTY_FONT_SIZE}, {"labels_font_style", PROPERTY_FONT_STYLE},
    {"figure_size", PROPERTY_AXES_SIZE},      {"sub_tics", PROPERTY_SUB_TICKS},
};

static Property property_or_alias(const char *name)
{
    for (size_t i = 0; i < sizeof aliases / sizeof *aliases; i++) {
        if (is_named(name, aliases[i].name))
            return aliases[i].property;
    }
    return property_named(name);
}

static Property plain_property(Interpreter *vm, const Entity *entity, const char *name)
{
    Property property = property_or_alias(name);
    if (!property_belongs_to(property, entity->kind))
        fail(vm, "There is no property %s in a graphic entity of type %s.", name,
             entity_kind_names[entity->kind]);
    return property;
}

/* Newest first. */
static Value children_of(Interpreter *vm, const Entity *entity)
{
    int count = 0;
    for (const Entity *child = entity->first; child; child = child->next)
        count++;
    Array *ids = array_new(vm, KIND_REAL, count, 1);
    for (const Entity *child = entity->first; child; child = child->next)
        ids->reals[--count] = child->id;
    return handle_from_ids(vm, array_value(vm, ids));
}

/* The properties that lead to other entities; UNDEFINED for any other. */
static Value relatives(Interpreter *vm, const Entity *entity, const char *name)
{
    if (is_named(name, "children"))
        return children_of(vm, entity);
    if (is_named(name, "parent"))
        return entity->kind == ENTITY_FIGURE ? empty_matrix(vm) : handle_of(vm, entity->parent);
    int label = entity->kind == ENTITY_AXES ? position_in(label_names, name) : -1;
    return label >= 0 ? handle_of(vm, entity->labels[label]) : UNDEFINED;
}

static Value ticks_value(Interpreter *vm, const Setting *locations, const Setting *labels)
{
    Value ticks = typed_list_new(vm, TYPE_TLIST, (const char *const[]){"ticks", "locations", "labels", NULL});
    record_set(vm, ticks, "locations", setting_value(vm, locations));
    record_set(vm, ticks, "labels", setting_value(vm, labels));
    return ticks;
}

static Value get_ticks(Interpreter *vm, const Entity *axes, int axis)
{
    if (scale_has_own_ticks(axes, axis))
        return ticks_value(vm, entity_get(axes, PROPERTY_X_LOCATIONS + axis),
                           entity_get(axes, PROPERTY_X_LABELS + axis));
    Scale *scale = scratch(vm, 1, sizeof *scale);
    scale_choose(scale, axes, axis, scale_usual_length(axes, axis));
    double locations[MOST_TICKS];
    char *labels[MOST_TICKS];
    int count = 0;
    for (int i = 0; i < scale->tick_count; i++) {
        locations[count] = scale->ticks[i].value;
        labels[count] = scale->ticks[i].label;
        count += !scale->ticks[i].is_minor;
    }
    return ticks_value(vm, &(Setting){count, 1, locations, NULL}, &(Setting){count, 1, NULL, labels});
}

static void set_ticks(Interpreter *vm, Entity *axes, int axis, Value ticks)
{
    if (!is_typed_list(ticks) || ticks.list->count < 3)
        fail(vm, "The property %s must be tlist([\"ticks\" \"locations\" \"labels\"], ...).",
             tick_names[axis]);
    store_setting(vm, axes, PROPERTY_X_LOCATIONS + axis, ticks.list->items[1]);
    store_setting(vm, axes, PROPERTY_X_LABELS + axis, ticks.list->items[2]);
    char *automatic[3];
    for (int i = 0; i < 3; i++)
        automatic[i] = i != axis && entity_is_on(axes, PROPERTY_AUTO_TICKS, i) ? "on" : "off";
    check_plot_memory(vm, entity_set(axes, PROPERTY_AUTO_TICKS, (Setting){1, 3, NULL, automatic}));
}

static Value get_grid(Interpreter *vm, const Entity *entity)
{
    Value grid = typed_list_new(vm, TYPE_TLIST, grid_fields);
    for (int i = 0; grid_fields[i + 1]; i++)
        record_set(vm, grid, grid_fields[i + 1], setting_value(vm, entity_get(entity, PROPERTY_GRID_X + i)));
    return grid;
}

static void set_grid(Interpreter *vm, Entity *entity, Value grid)
{
    if (!is_defined(record_get(grid, "z")))
        fail(vm, "The data of a surface must be a tlist with the fields x, y and z.");
    for (int i = 0; grid_fields[i + 1]; i++) {
        Value part = record_get(grid, grid_fields[i + 1]);
        if (is_defined(part))
            store_setting(vm, entity, PROPERTY_GRID_X + i, part);
    }
}

static Value *user_data_place(Interpreter *vm, const Entity *entity)
{
    Value *all = &graphics_of(vm)->user_data;
    if (!is_defined(*all))
        store(vm, all, list_value(list_new(vm, TYPE_LIST, 0)));
    while (all->list->count <= entity->id)
        list_append(vm, all->list, empty_matrix(vm));
    return &all->list->items[entity->id];
}

static Value get_one(Interpreter *vm, const Entity *entity, const char *name)
{
    Value related = relatives(vm, entity, name);
    if (is_defined(related))
        return related;
    if (is_named(name, "type"))
        return string_value(vm, entity_kind_names[entity->kind]);
    if (is_named(name, "user_data") || is_named(name, "userdata"))
        return hold(vm, *user_data_place(vm, entity));
    if (entity->kind == ENTITY_AXES && position_in(tick_names, name) >= 0)
        return get_ticks(vm, entity, position_in(tick_names, name));
    if (has_grid(entity) && is_named(name, "data"))
        return get_grid(vm, entity);

    Property property = plain_property(vm, entity, name);
    Setting setting = *entity_get(entity, property);
    if (property == PROPERTY_DATA_BOUNDS) {
        setting.columns = entity_is(entity, PROPERTY_VIEW, "3d") ? setting_count(&setting) / 2 : 2;
        setting.rows = 2;
    }
    Value value = setting_value(vm, &setting);
    return property == PROPERTY_LINKS ? handle_from_ids(vm, value) : value;
}

Value get_property(Interpreter *vm, const Array *ids, const char *name)
{
    List *values = list_new(vm, TYPE_LIST, 0);
    for (int i = 0; i < ids->count; i++)
        list_append(vm, values, get_one(vm, live_entity(vm, ids->reals[i]), name));
    return vm_concatenate(vm, 0, values->items, values->count);
}

static void set_relative(Interpreter *vm, Entity *entity, const char *name, Value value)
{
    int label = position_in(label_names, name);
    if (label >= 0 && kind_of(value) == KIND_STRING) {
        store_setting(vm, entity->labels[label], PROPERTY_TEXT, value);
        return;
    }
    bool is_one = is_handle(value) && without_handle(value).type == TYPE_NUMBER;
    Entity *axes = is_one ? live_entity(vm, without_handle(value).number) : NULL;
    if (!is_named(name, "parent") || !axes || axes->kind != ENTITY_AXES || entity->kind < ENTITY_COMPOUND)
        fail(vm, "The property %s cannot be given this value.", name);
    mark_changed(entity);
    entity_adopt(axes, entity);
    mark_changed(entity);
}

/* What follows from a property that a script has set. */
static void follow_up(Interpreter *vm, Entity *entity, Property property)
{
    bool succeeded = true;
    if (property == PROPERTY_COLOR_MAP)
        succeeded = entity_set_text(entity, PROPERTY_HAS_OWN_MAP, "on");
    if ((property == PROPERTY_MARK_STYLE || property == PROPERTY_MARK_SIZE) &&
        entity->kind == ENTITY_POLYLINE)
        succeeded = entity_set_text(entity, PROPERTY_MARK_MODE, "on");
    if (property == PROPERTY_ROTATION_ANGLES) {
        bool is_flat = entity_number(entity, property) == 0 && entity_number_at(entity, property, 1) == 270;
        succeeded = entity_set_text(entity, PROPERTY_VIEW, is_flat ? "2d" : "3d");
    }
    if (property == PROPERTY_VIEW && entity_is(entity, property, "3d") &&
        !entity_has(entity, PROPERTY_ROTATION_ANGLES))
        succeeded = entity_set_numbers(entity, PROPERTY_ROTATION_ANGLES, (double[]){60, 45}, 2);
    check_plot_memory(vm, succeeded);
}

static void set_one(Interpreter *vm, Entity *entity, const char *name, Value value)
{
    if (is_defined(relatives(vm, entity, name))) {
        set_relative(vm, entity, name, value);
    } else if (is_named(name, "user_data") || is_named(name, "userdata")) {
        store(vm, user_data_place(vm, entity), value);
    } else if (entity->kind == ENTITY_AXES && position_in(tick_names, name) >= 0) {
        set_ticks(vm, entity, position_in(tick_names, name), value);
    } else if (has_grid(entity) && is_named(name, "data")) {
        set_grid(vm, entity, value);
    } else {
        Property property = plain_property(vm, entity, name);
        store_setting(vm, entity, property, property == PROPERTY_LINKS ? without_handle(value) : value);
        follow_up(vm, entity, property);
    }
}

/* `curves.foreground = [2; 5]` gives each entity its own element. NULL when all get the whole value. */
static const Array *one_for_each(Interpreter *vm, const Array *ids, const char *name, Value value)
{
    Property property = property_or_alias(name);
    bool takes_one = property < PROPERTY_COUNT && property_rules[property].count == 1;
    const Array *array = as_array(vm, value);
    return takes_one && array && array->count == ids->count ? array : NULL;
}

void set_property(Interpreter *vm, const Array *ids, const char *name, Value value)
{
    /* `a.children(1).thickness = 2` ends by putting the same children back. */
    if (is_handle(value) && values_equal(vm, value, get_property(vm, ids, name)))
        return;
    const Array *shared_out = one_for_each(vm, ids, name, value);
    for (int i = 0; i < ids->count; i++)
        set_one(vm, live_entity(vm, ids->reals[i]), name,
                shared_out ? array_element(vm, shared_out, i) : value);
}

/* What get and set take with no handle, and the functions that do the work. */
static const struct {
    const char *name, *getter, *setter;
} session_properties[] = {
    {"current_figure", "gcf", "scf"}, {"current_axes", "gca", "sca"},
    {"current_entity", "gce", NULL},  {"hdl", "gce", NULL},
    {"default_figure", "gdf", NULL},  {"default_axes", "gda", NULL},
    {"figures_id", "winsid", NULL},   {NULL, NULL, NULL},
};

static int session_property(const char *name)
{
    int i = 0;
    while (session_properties[i].name && !is_named(name, session_properties[i].name))
        i++;
    return i;
}

/* With no handle, a property is that of the nearest of the current entity and those around it to have it. */
static const Array *implied_ids(Interpreter *vm, const char *name)
{
    const Entity *entity = current_entity(vm);
    Property property = property_or_alias(name);
    while (property < PROPERTY_COUNT && entity->kind != ENTITY_FIGURE &&
           !property_belongs_to(property, entity->kind))
        entity = entity->parent;
    return as_array(vm, number_value(entity->id));
}

static Value builtin_get(Interpreter *vm, Call *call)
{
    const char *name = argument_text(vm, call, call->count - 1);
    if (call->count == 2)
        return get_property(vm, argument_ids(vm, call, 0), name);
    const char *getter = session_properties[session_property(name)].getter;
    return getter ? vm_call_name(vm, getter, NULL, 0) : get_property(vm, implied_ids(vm, name), name);
}

static Value builtin_set(Interpreter *vm, Call *call)
{
    for (int i = call->count % 2; i < call->count; i += 2) {
        const char *name = argument_text(vm, call, i);
        Value value = argument(vm, call, i + 1);
        const char *setter = session_properties[session_property(name)].setter;
        if (i % 2 == 1)
            set_property(vm, argument_ids(vm, call, 0), name, value);
        else if (setter)
            vm_call_name(vm, setter, &value, 1);
        else if (is_named(name, "current_entity"))
            make_current(vm, argument_entity(vm, call, i + 1));
        else if (!is_named(name, "figure_style") || !string_is(value, "new")) /* there is no other style */
            set_property(vm, implied_ids(vm, name), name, value);
    }
    return UNDEFINED;
}

const Builtin access_builtins[] = {
    BUILTIN("get", builtin_get, 1, 2, 1,
            "value = get(handle, property)\n"
            "handle = get(\"current_axes\")\n\n"
            "A property of a graphic entity, as handle.property gives it.\n"
            "Example:\n"
            "get(gca(), \"data_bounds\")"),
    BUILTIN("set", builtin_set, 2, MANY, 1,
            "set(handle, property, value, ...)\n"
            "set(property, value)\n\n"
            "Sets properties of graphic entities, or of the current one.\n"
            "Example:\n"
            "set(gca(), \"grid\", [1 1]);"),
    {0},
};
