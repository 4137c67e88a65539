/* The figure model: a tree of entities, each a kind and the properties that were set on it.
 *
 * A gallery owns figures, a figure owns axes, and axes own what is drawn in them. Nothing is drawn until a
 * picture is asked for, so plotting costs no more than copying the data. Identifiers are never reused, which
 * lets a stale handle be told from a live one. Functions that give a pointer or a bool give NULL or false
 * when memory is short. */
#ifndef ROUTINES_PLOT_ENTITY_H
#define ROUTINES_PLOT_ENTITY_H

#include "routines/plot/canvas.h"
#include "routines/plot/properties.h"

typedef enum {
    ENTITY_FIGURE,
    ENTITY_AXES,
    ENTITY_LABEL,
    ENTITY_COMPOUND,
    ENTITY_POLYLINE,
    ENTITY_RECTANGLE,
    ENTITY_ARC,
    ENTITY_SEGS,
    ENTITY_TEXT,
    ENTITY_LEGEND,
    ENTITY_GRAYPLOT,
    ENTITY_MATPLOT,
    ENTITY_PLOT3D,
    ENTITY_FAC3D,
    ENTITY_KIND_COUNT
} EntityKind;

enum { LABEL_X, LABEL_Y, LABEL_Z, LABEL_TITLE, LABEL_COUNT };

/* The values of polyline_style. */
enum { CURVE_LINE = 1, CURVE_STAIRS, CURVE_STEMS, CURVE_ARROWS, CURVE_PATCH, CURVE_BARS, CURVE_LYING_BARS };

/* A matrix of numbers or of texts, by columns. */
typedef struct {
    int rows, columns;
    double *numbers;
    char **texts;
} Setting;

typedef struct {
    const char *name;
    unsigned owners;     /* one bit for each EntityKind */
    int count;           /* of numbers or words; 0 for any */
    const char *choices; /* words between spaces, or NULL */
    Setting initial;
} PropertyRule;

typedef struct Entity Entity;

typedef struct {
    Entity **entities; /* by identifier; NULL once deleted */
    int count, capacity;
} Gallery;

struct Entity {
    EntityKind kind;
    int id;
    Gallery *gallery;
    Entity *parent;
    Entity *first, *last; /* children, oldest first, which is the order of drawing */
    Entity *previous, *next;
    Entity *labels[LABEL_COUNT]; /* of axes */
    struct OwnSetting *settings;
    int current_axes; /* of a figure: an identifier */
    bool has_changed; /* of a figure: since it was last shown */
};

extern const char *const entity_kind_names[];
extern const PropertyRule property_rules[];

/* PROPERTY_COUNT when there is none of that name. */
Property property_named(const char *name);

/* Whether scripts can get and set this property on an entity of this kind. */
bool property_belongs_to(Property property, EntityKind kind);

/* The last child of `parent`, which may be NULL. It takes its lines and fonts from the axes around it. */
Entity *entity_new(Gallery *gallery, EntityKind kind, Entity *parent);
void entity_delete(Entity *entity);
void entity_adopt(Entity *parent, Entity *child);
void entity_send_to_back(Entity *entity); /* makes it the oldest child */
void gallery_free(Gallery *gallery);
Entity *gallery_find(const Gallery *gallery, double id);

/* The entity itself or its nearest ancestor of this kind, or NULL. */
Entity *entity_enclosing(const Entity *entity, EntityKind kind);

/* Settings are copied in. */
bool entity_set(Entity *entity, Property property, Setting setting);
bool entity_set_numbers(Entity *entity, Property property, const double *numbers, int count);
bool entity_set_text(Entity *entity, Property property, const char *text);
bool entity_copy_settings(Entity *entity, const Entity *model);
void entity_reset(Entity *entity);
bool entity_has(const Entity *entity, Property property);
const Setting *entity_get(const Entity *entity, Property property);

static inline int setting_count(const Setting *setting)
{
    return setting->rows * setting->columns;
}

/* These give the last element for an index past it, and 0 or "" when there is none. */
double entity_number_at(const Entity *entity, Property property, int index);
const char *entity_text_at(const Entity *entity, Property property, int index);

double entity_number(const Entity *entity, Property property);
Point entity_point(const Entity *entity, Property property); /* the first two numbers */
int entity_integer(const Entity *entity, Property property);
bool entity_is(const Entity *entity, Property property, const char *word);
bool entity_is_on(const Entity *entity, Property property, int index);

/* style.c: colours, pens and fonts. */

bool figure_reset_colors(Entity *figure);

/* An index in the colour map of the entity's figure. -1 is black and -2 white. */
Color entity_indexed_color(const Entity *entity, double index);
Color entity_color(const Entity *entity, Property property);
Color entity_segment_color(const Entity *segments, int index);

/* For a value `share` of the way from least to greatest. */
Color entity_scaled_color(const Entity *entity, double share);

Pen entity_pen(const Entity *entity);
Font entity_font(const Entity *entity);

/* The rows of its text as lines, for the caller to free. */
char *entity_joined_text(const Entity *entity);

/* geometry.c: where things are, in the coordinates of the data. */

typedef struct {
    double x, y, z;
} Place;

typedef struct {
    double low[3], high[3], least_positive[3];
} Extent;

enum { OUTLINE_POINTS = 74 };

/* Row `index` of the entity's data. */
Place entity_place(const Entity *entity, int index);

/* The corners of bar `index` of a polyline. */
void entity_bar(const Entity *entity, int index, Place corners[4]);

/* Of a rectangle or an arc. Gives the number of points. */
int entity_outline(const Entity *entity, Point points[OUTLINE_POINTS], bool *closed);

/* What a Matplot covers. */
Box entity_image_box(const Entity *entity);

/* Of the finite data of the entity and all below it. With none, low exceeds high. */
Extent entity_extent(const Entity *entity);

/* The least and the greatest finite number. With none, low exceeds high. */
void setting_range(const Setting *setting, double *low, double *high);

/* Widens the data bounds of the axes around the entity so that it shows. */
bool entity_widen_axes(const Entity *entity);

#endif
