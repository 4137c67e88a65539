/* Finds a class by its name. */
#include "toolbox/scicos/modelica/instance/instance.h"

#include <string.h>

Class *class_within(Flattener *flattener, Class *class, const char *name)
{
    size_t length = strcspn(name, ".");
    translation_spend(flattener->translation, class->classes.count / 16);
    EACH (inner, class->classes)
        if (strncmp((*inner)->name, name, length) == 0 && (*inner)->name[length] == '\0')
            return name[length] ? class_within(flattener, *inner, name + length + 1) : *inner;
    return NULL;
}

Class *class_around(Flattener *flattener, Class *from, const char *name)
{
    Class *class = NULL;
    for (; from && !class; from = from->outer)
        class = class_within(flattener, from, name);
    return class;
}

Class *flattener_find_class(Flattener *flattener, Class *from, const char *name)
{
    Class *class = class_around(flattener, from, name);
    for (int i = 0; i < flattener->units.count && !class; i++)
        class = class_within(flattener, flattener->units.items[i], name);
    if (class)
        return class;
    const char *first = arena_printf(flattener->arena, "%.*s", (int)strcspn(name, "."), name);
    Class *unit = flattener->load_unit(flattener->context, first);
    return unit ? class_within(flattener, unit, name) : NULL;
}
