#include "routines/plot/entity.h"

#include <strings.h>

const char *const entity_kind_names[] = {"Figure",    "Axes",    "Label",  "Compound", "Polyline",
                                         "Rectangle", "Arc",     "Segs",   "Text",     "Legend",
                                         "Grayplot",  "Matplot", "Plot3d", "Fac3d",    NULL};

#define OF(kind) (1U << ENTITY_##kind)
#define OF_ALL (~0U)
#define OF_SHAPES (OF(POLYLINE) | OF(RECTANGLE) | OF(ARC) | OF(SEGS))
#define OF_SURFACES (OF(PLOT3D) | OF(FAC3D))
#define OF_WRITTEN (OF(AXES) | OF(LABEL) | OF(TEXT) | OF(LEGEND))
#define OF_DRAWN (OF_SHAPES | OF_SURFACES | OF_WRITTEN | OF(GRAYPLOT) | OF(MATPLOT))

// clang-format off
#define NUMBERS(count, ...) \
    count, NULL, {1, sizeof (double[]){__VA_ARGS__} / sizeof(double), (double[]){__VA_ARGS__}, NULL}
#define MATRIX 0, NULL, {0, 0, NULL, NULL}
#define TEXT(first) 0, NULL, {1, 1, NULL, (char *[]){first}}
#define TEXTS(first) 0, NULL, {1, 3, NULL, (char *[]){first, first, first}}
#define CHOICE(first, others) 1, " " first " " others " ", {1, 1, NULL, (char *[]){first}}
#define SWITCH(first) 1, " on off ", {1, 1, NULL, (char *[]){first}}
#define SWITCHES(first) 3, " on off ", {1, 3, NULL, (char *[]){first, first, first}}
#define RULE(name, owners, ...) {#name, owners, __VA_ARGS__},

const PropertyRule property_rules[] = {PLOT_PROPERTIES(RULE)};
// clang-format on

bool property_belongs_to(Property property, EntityKind kind)
{
    return property < PROPERTY_COUNT && (property_rules[property].owners >> kind & 1);
}

Property property_named(const char *name)
{
    Property property = 0;
    while (property < PROPERTY_COUNT && strcasecmp(name, property_rules[property].name) != 0)
        property++;
    return property;
}
