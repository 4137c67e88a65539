/* Which figures are open, and which entities are current. */
#include "interp/builtins/graphics/figures.h"

#include <string.h>

static void dispose(Interpreter *vm, void *state)
{
    Graphics *graphics = state;
    gallery_free(&graphics->gallery);
    release(vm, graphics->user_data);
    release(vm, graphics->shown);
}

static const StateKind graphics_state = {sizeof(Graphics), dispose};

void check_plot_memory(Interpreter *vm, bool succeeded)
{
    if (!succeeded)
        fail(vm, "There is not enough memory for this figure.");
}

Graphics *graphics_of(Interpreter *vm)
{
    Graphics *graphics = interpreter_state(vm, &graphics_state);
    if (!graphics->default_axes) {
        graphics->root = entity_new(&graphics->gallery, ENTITY_COMPOUND, NULL);
        graphics->default_figure = entity_new(&graphics->gallery, ENTITY_FIGURE, NULL);
        check_plot_memory(vm, graphics->root && graphics->default_figure);
        graphics->default_axes = entity_new(&graphics->gallery, ENTITY_AXES, graphics->default_figure);
        check_plot_memory(vm, graphics->default_axes);
    }
    return graphics;
}

void mark_changed(const Entity *entity)
{
    Entity *figure = entity_enclosing(entity, ENTITY_FIGURE);
    if (figure)
        figure->has_changed = true;
}

Entity *add_entity_to(Interpreter *vm, Entity *parent, EntityKind kind)
{
    Graphics *graphics = graphics_of(vm);
    Entity *entity = entity_new(&graphics->gallery, kind, parent);
    check_plot_memory(vm, entity);
    if (kind == ENTITY_FIGURE || kind == ENTITY_AXES)
        check_plot_memory(vm, entity_copy_settings(entity, kind == ENTITY_AXES ? graphics->default_axes
                                                                               : graphics->default_figure));
    mark_changed(entity);
    return entity;
}

void make_current(Interpreter *vm, Entity *entity)
{
    Graphics *graphics = graphics_of(vm);
    Entity *figure = entity_enclosing(entity, ENTITY_FIGURE);
    const Entity *axes = entity_enclosing(entity, ENTITY_AXES);
    if (figure->parent != graphics->root)
        fail(vm, "The default figure and axes cannot be drawn in.");
    graphics->current_figure = figure->id;
    figure->current_axes = axes ? axes->id : figure->current_axes;
    graphics->current_entity = axes ? entity->id : 0;
}

Entity *numbered_figure(Interpreter *vm, double number)
{
    Entity *figure = graphics_of(vm)->root->first;
    while (figure && entity_number(figure, PROPERTY_FIGURE_ID) != number)
        figure = figure->next;
    return figure;
}

static Entity *open_figure(Interpreter *vm, double number)
{
    Entity *figure = add_entity_to(vm, graphics_of(vm)->root, ENTITY_FIGURE);
    check_plot_memory(vm, entity_set_numbers(figure, PROPERTY_FIGURE_ID, &number, 1));
    make_current(vm, add_entity_to(vm, figure, ENTITY_AXES));
    return figure;
}

Entity *current_figure(Interpreter *vm)
{
    Graphics *graphics = graphics_of(vm);
    Entity *figure = gallery_find(&graphics->gallery, graphics->current_figure);
    return figure ? figure : graphics->root->last ? graphics->root->last : open_figure(vm, 0);
}

Entity *current_axes(Interpreter *vm)
{
    Entity *figure = current_figure(vm);
    Entity *axes = gallery_find(figure->gallery, figure->current_axes);
    return axes ? axes : figure->last ? figure->last : add_entity_to(vm, figure, ENTITY_AXES);
}

Entity *current_entity(Interpreter *vm)
{
    Graphics *graphics = graphics_of(vm);
    Entity *entity = gallery_find(&graphics->gallery, graphics->current_entity);
    return entity ? entity : current_axes(vm);
}

static Value figure_title(Interpreter *vm, const Entity *figure)
{
    const char *name = entity_text_at(figure, PROPERTY_FIGURE_NAME, 0);
    const char *blank = strstr(name, "%d");
    if (!blank)
        return string_value(vm, name);
    return string_printf(vm, "%.*s%d%s", (int)(blank - name), name,
                         entity_integer(figure, PROPERTY_FIGURE_ID), blank + 2);
}

void figures_show(Interpreter *vm)
{
    Graphics *graphics = graphics_of(vm);
    Value show = vm_get(vm, "_show_figure");
    if (!is_callable(show))
        return;
    Value before = hold(vm, graphics->shown);
    List *shown = list_new(vm, TYPE_LIST, 0);
    store(vm, &graphics->shown, list_value(shown));
    for (int i = 0; is_defined(before) && i < before.list->count; i++) {
        Value number = before.list->items[i];
        if (!numbered_figure(vm, number.number))
            vm_call(vm, show, (Value[]){number, string_value(vm, ""), string_value(vm, "")}, 3, NULL, 0);
    }
    for (int id = graphics->root->first ? graphics->root->first->id : 0; id > 0;) {
        Entity *figure = live_entity(vm, id);
        id = figure->next ? figure->next->id : 0;
        Value number = number_value(entity_number(figure, PROPERTY_FIGURE_ID));
        list_append(vm, shown, number);
        if (!figure->has_changed || !entity_is_on(figure, PROPERTY_VISIBLE, 0) ||
            !entity_is_on(figure, PROPERTY_IMMEDIATE_DRAWING, 0))
            continue;
        figure->has_changed = false;
        vm_call(vm, show,
                (Value[]){number, figure_title(vm, figure), figure_picture(vm, figure, PICTURE_SVG)}, 3, NULL,
                0);
    }
}

static Value builtin_current(Interpreter *vm, Call *call)
{
    const char *name = call->builtin->name;
    if (name[1] == 'd')
        return handle_of(vm,
                         name[2] == 'f' ? graphics_of(vm)->default_figure : graphics_of(vm)->default_axes);
    return handle_of(vm, name[2] == 'f'   ? current_figure(vm)
                         : name[2] == 'a' ? current_axes(vm)
                                          : current_entity(vm));
}

static Value builtin_scf(Interpreter *vm, Call *call)
{
    Entity *figure = NULL;
    double number = 0;
    if (call->count == 1 && is_handle(call->arguments[0])) {
        figure = entity_enclosing(argument_entity(vm, call, 0), ENTITY_FIGURE);
    } else if (call->count == 1) {
        number = argument_integer(vm, call, 0, 0, MANY);
        figure = numbered_figure(vm, number);
    }
    for (const Entity *other = graphics_of(vm)->root->first; call->count == 0 && other; other = other->next) {
        if (entity_number(other, PROPERTY_FIGURE_ID) >= number)
            number = entity_number(other, PROPERTY_FIGURE_ID) + 1;
    }
    figure = figure ? figure : open_figure(vm, number);
    make_current(vm, figure);
    return call->is_statement ? UNDEFINED : handle_of(vm, figure);
}

static Value builtin_sca(Interpreter *vm, Call *call)
{
    Entity *axes = argument_entity(vm, call, 0);
    if (axes->kind != ENTITY_AXES)
        argument_fail(vm, call, 0, "the handle of axes");
    make_current(vm, axes);
    return call->is_statement ? UNDEFINED : call->arguments[0];
}

static Value builtin_newaxes(Interpreter *vm, Call *call)
{
    if (call->count > 0)
        make_current(vm, argument_entity(vm, call, 0));
    Entity *axes = add_entity_to(vm, current_figure(vm), ENTITY_AXES);
    make_current(vm, axes);
    return handle_of(vm, axes);
}

static Value builtin_winsid(Interpreter *vm, Call *call)
{
    (void)call;
    List *numbers = list_new(vm, TYPE_LIST, 0);
    for (const Entity *figure = graphics_of(vm)->root->first; figure; figure = figure->next)
        list_append(vm, numbers, number_value(entity_number(figure, PROPERTY_FIGURE_ID)));
    return vm_concatenate(vm, 1, numbers->items, numbers->count);
}

const Builtin figure_builtins[] = {
    BUILTIN("gcf", builtin_current, 0, 0, 1,
            "figure = gcf()\n\nThe current figure, which is opened if there is "
            "none.\nExample:\ngcf().axes_size = [800 400];"),
    BUILTIN("gca", builtin_current, 0, 0, 1,
            "axes = gca()\n\nThe current axes.\nExample:\nplot(-2:2);\ngca().x_location = \"origin\";"),
    BUILTIN("gce", builtin_current, 0, 0, 1,
            "entity = gce()\n\nWhat was drawn last.\nExample:\nplot(1:3);\ngce().children.thickness = 2;"),
    BUILTIN("gdf", builtin_current, 0, 0, 1,
            "figure = gdf()\n\nThe figure whose properties new ones start with.\nExample:\ngdf().axes_size = "
            "[800 400];"),
    BUILTIN("gda", builtin_current, 0, 0, 1,
            "axes = gda()\n\nThe axes whose properties new ones start with.\nExample:\ngda().font_size = 2;"),
    BUILTIN("scf", builtin_scf, 0, 1, 1,
            "figure = scf()\nfigure = scf(number)\nfigure = scf(figure)\n\n"
            "Makes a figure current, and opens it if need be. With no argument, opens a new "
            "one.\nExample:\nscf(2);"),
    BUILTIN("sca", builtin_sca, 1, 1, 1, "sca(axes)\n\nMakes these axes current.\nExample:\nsca(gca());"),
    BUILTIN("newaxes", builtin_newaxes, 0, 1, 1,
            "axes = newaxes([figure])\n\nAdds axes to a figure, and makes them current.\n"
            "Example:\ninset = newaxes();\ninset.axes_bounds = [0.5 0.1 0.4 0.4];"),
    BUILTIN("winsid", builtin_winsid, 0, 0, 1,
            "numbers = winsid()\n\nThe numbers of the open figures.\nExample:\nscf(3);\nwinsid()"),
    {0},
};
