/* Keeping the figures in the browser up to date. */
#include "interp/builtins/graphics/figures.h"

#include <string.h>

static Value figure_title(Interpreter *vm, const Entity *figure)
{
    const char *name = entity_text_at(figure, PROPERTY_FIGURE_NAME, 0);
    const char *blank = strstr(name, "%d");
    if (!blank)
        return string_value(vm, name);
    return string_printf(vm, "%.*s%d%s", (int)(blank - name), name,
                         entity_integer(figure, PROPERTY_FIGURE_ID), blank + 2);
}

static bool needs_showing(const Entity *figure)
{
    return figure->has_changed && entity_is_on(figure, PROPERTY_VISIBLE, 0) &&
           entity_is_on(figure, PROPERTY_IMMEDIATE_DRAWING, 0);
}

void figures_show(Interpreter *vm)
{
    Value show = vm_get(vm, "_show_figure");
    if (!is_callable(show))
        return;
    Graphics *graphics = graphics_of(vm);
    Value before = hold(vm, graphics->shown);
    List *open = figure_numbers(vm);
    store(vm, &graphics->shown, list_value(open));

    Value nothing = string_value(vm, "");
    for (int i = 0; is_defined(before) && i < before.list->count; i++) {
        if (!numbered_figure(vm, before.list->items[i].number))
            vm_call(vm, show, (Value[]){before.list->items[i], nothing, nothing}, 3, NULL, 0);
    }
    for (int i = 0; i < open->count; i++) {
        Entity *figure = numbered_figure(vm, open->items[i].number);
        if (!figure || !needs_showing(figure))
            continue;
        figure->has_changed = false;
        Value arguments[] = {open->items[i], figure_title(vm, figure),
                             figure_picture(vm, figure, PICTURE_SVG)};
        vm_call(vm, show, arguments, 3, NULL, 0);
    }
}
