/* The figures of an interpreter, and the handles by which scripts name their parts.
 *
 * A handle is an mlist of type "handle" that holds a matrix of identifiers, so field syntax, indexing and
 * joining reach it through overloads. Asking for the current figure or axes makes them if need be. The
 * plotting functions themselves are macros, built on _new_entity, get and set. */
#ifndef INTERP_BUILTINS_GRAPHICS_FIGURES_H
#define INTERP_BUILTINS_GRAPHICS_FIGURES_H

#include "interp/vm/builtin.h"
#include "routines/plot/entity.h"

typedef struct {
    Gallery gallery;
    Entity *root; /* the parent of the open figures */
    Entity *default_figure, *default_axes;
    int current_figure, current_entity; /* identifiers */
    Value user_data;                    /* a list with an item for each identifier, or UNDEFINED */
    Value shown; /* a list of the numbers of the figures in the browser, or UNDEFINED */
} Graphics;

Graphics *graphics_of(Interpreter *vm);

/* Takes what a function of entity.h gave. */
void check_plot_memory(Interpreter *vm, bool succeeded);

Entity *current_figure(Interpreter *vm);
Entity *current_axes(Interpreter *vm);
Entity *current_entity(Interpreter *vm);

/* The entity, and the axes and figure around it. */
void make_current(Interpreter *vm, Entity *entity);

Entity *add_entity_to(Interpreter *vm, Entity *parent, EntityKind kind);
void mark_changed(const Entity *entity);

/* NULL when there is none with that number. */
Entity *numbered_figure(Interpreter *vm, double number);

/* Those of the open figures, oldest first. */
List *figure_numbers(Interpreter *vm);

/* browser.c. Hands each figure that has changed to _show_figure(number, title, svg), if a toolbox defines it.
 * The SVG is "" for a figure that was closed. */
void figures_show(Interpreter *vm);

/* handles.c */

bool is_handle(Value value);
Value without_handle(Value value); /* a handle's identifiers; any other value as it is */
Value handle_of(Interpreter *vm, const Entity *entity);
Value handle_from_ids(Interpreter *vm, Value ids);                    /* [] when there is none */
Array *argument_ids(Interpreter *vm, const Call *call, int position); /* [] counts */
Entity *live_entity(Interpreter *vm, double id);                      /* fails when it was deleted */
Entity *argument_entity(Interpreter *vm, const Call *call, int position);

/* access.c. `ids` may name several entities. */

Value get_property(Interpreter *vm, const Array *ids, const char *name);
void set_property(Interpreter *vm, const Array *ids, const char *name, Value value);

/* settings.c. */

Value setting_value(Interpreter *vm, const Setting *setting);

/* Checks the value against the property's rule. */
void store_setting(Interpreter *vm, Entity *entity, Property property, Value value);

/* export.c. */

/* Gives a new file's bytes, as a string. `draw` must not fail. */
Value picture_bytes(Interpreter *vm, PictureFormat format, Point size, double zoom,
                    void (*draw)(Canvas *canvas, const void *subject), const void *subject);
Value figure_picture(Interpreter *vm, const Entity *figure, PictureFormat format);

#endif
