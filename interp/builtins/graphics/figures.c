/* Which figures are open, and which entities are current. */
#include "interp/builtins/graphics/figures.h"

#include <math.h>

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
    if (kind == ENTITY_FIGURE)
        check_plot_memory(vm, entity_copy_settings(entity, graphics->default_figure));
    if (kind == ENTITY_AXES)
        check_plot_memory(vm, entity_copy_settings(entity, graphics->default_axes));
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

List *figure_numbers(Interpreter *vm)
{
    List *numbers = list_new(vm, TYPE_LIST, 0);
    for (const Entity *figure = graphics_of(vm)->root->first; figure; figure = figure->next)
        list_append(vm, numbers, number_value(entity_number(figure, PROPERTY_FIGURE_ID)));
    return numbers;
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
    if (figure)
        return figure;
    return graphics->root->last ? graphics->root->last : open_figure(vm, 0);
}

Entity *current_axes(Interpreter *vm)
{
    Entity *figure = current_figure(vm);
    Entity *axes = gallery_find(figure->gallery, figure->current_axes);
    if (axes)
        return axes;
    return figure->last ? figure->last : add_entity_to(vm, figure, ENTITY_AXES);
}

Entity *current_entity(Interpreter *vm)
{
    Graphics *graphics = graphics_of(vm);
    Entity *entity = gallery_find(&graphics->gallery, graphics->current_entity);
    return entity ? entity : current_axes(vm);
}

static Entity *default_figure(Interpreter *vm)
{
    return graphics_of(vm)->default_figure;
}

static Entity *default_axes(Interpreter *vm)
{
    return graphics_of(vm)->default_axes;
}

/* The data of gcf and its kin. */
typedef struct {
    Entity *(*find)(Interpreter *vm);
} Finder;

static Value builtin_find(Interpreter *vm, Call *call)
{
    const Finder *finder = call->builtin->data;
    return handle_of(vm, finder->find(vm));
}

static double unused_number(Interpreter *vm)
{
    double number = 0;
    for (const Entity *figure = graphics_of(vm)->root->first; figure; figure = figure->next)
        number = fmax(number, entity_number(figure, PROPERTY_FIGURE_ID) + 1);
    return number;
}

static Entity *chosen_figure(Interpreter *vm, const Call *call)
{
    if (call->count == 0)
        return open_figure(vm, unused_number(vm));
    if (is_handle(call->arguments[0]))
        return entity_enclosing(argument_entity(vm, call, 0), ENTITY_FIGURE);
    int number = argument_integer(vm, call, 0, 0, MANY);
    Entity *figure = numbered_figure(vm, number);
    return figure ? figure : open_figure(vm, number);
}

static Value builtin_scf(Interpreter *vm, Call *call)
{
    Entity *figure = chosen_figure(vm, call);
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
    const List *numbers = figure_numbers(vm);
    return vm_concatenate(vm, 1, numbers->items, numbers->count);
}

const Builtin figure_builtins[] = {
    BUILTIN("gcf", builtin_find, 0, 0, 1,
            "figure = gcf()\n\n"
            "The current figure, which is opened if there is none.\n"
            "Example:\n"
            "gcf().axes_size = [800 400];",
            .data = &(const Finder){current_figure}),
    BUILTIN("gca", builtin_find, 0, 0, 1,
            "axes = gca()\n\n"
            "The current axes.\n"
            "Example:\n"
            "plot(-2:2);\n"
            "gca().x_location = \"origin\";",
            .data = &(const Finder){current_axes}),
    BUILTIN("gce", builtin_find, 0, 0, 1,
            "entity = gce()\n\n"
            "What was drawn last.\n"
            "Example:\n"
            "plot(1:3);\n"
            "gce().children.thickness = 2;",
            .data = &(const Finder){current_entity}),
    BUILTIN("gdf", builtin_find, 0, 0, 1,
            "figure = gdf()\n\n"
            "The figure whose properties new ones start with.\n"
            "Example:\n"
            "gdf().axes_size = [800 400];",
            .data = &(const Finder){default_figure}),
    BUILTIN("gda", builtin_find, 0, 0, 1,
            "axes = gda()\n\n"
            "The axes whose properties new ones start with.\n"
            "Example:\n"
            "gda().font_size = 2;",
            .data = &(const Finder){default_axes}),
    BUILTIN("scf", builtin_scf, 0, 1, 1,
            "figure = scf()\n"
            "figure = scf(number)\n"
            "figure = scf(figure)\n\n"
            "Makes a figure current, and opens it if need be. With no argument, opens a new one.\n"
            "Example:\n"
            "scf(2);"),
    BUILTIN("sca", builtin_sca, 1, 1, 1,
            "sca(axes)\n\n"
            "Makes these axes current.\n"
            "Example:\n"
            "sca(gca());"),
    BUILTIN("newaxes", builtin_newaxes, 0, 1, 1,
            "axes = newaxes([figure])\n\n"
            "Adds axes to a figure, and makes them current.\n"
            "Example:\n"
            "inset = newaxes();\n"
            "inset.axes_bounds = [0.5 0.1 0.4 0.4];"),
    BUILTIN("winsid", builtin_winsid, 0, 0, 1,
            "numbers = winsid()\n\n"
            "The numbers of the open figures.\n"
            "Example:\n"
            "scf(3);\n"
            "winsid()"),
    {0},
};
