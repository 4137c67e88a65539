/* The parts of scene_new. */
#ifndef TOOLBOX_SCICOS_SCENE_DRAWING_H
#define TOOLBOX_SCICOS_SCENE_DRAWING_H

#include "toolbox/scicos/scene/look.h"

typedef struct {
    Interpreter *vm;
    Arena *arena;
} Painter;

/* block.c. The ports are painted apart, once it is known which are linked. */
SceneItem block_item(const Painter *painter, Value block, const int port_counts[PORT_GROUPS]);
void paint_ports(const Painter *painter, SceneItem *item);

/* A number that came from a file, made safe to draw with. */
double coordinate(double number);

/* The colour "#RRGGBB" of this key in a style. */
int style_colour(const char *style, const char *key, int otherwise);

/* lettering.c. */

typedef VECTOR(const char *) Lines;

/* Adds the lines of a text, which may hold the HTML of an Xcos label. */
void add_lines(const Painter *painter, Lines *lines, const char *text);

/* Centres the lines in `room`, shrinking and then cutting them to fit. */
void paint_fitted(const Painter *painter, Marks *marks, Lines lines, Box room, double largest);

/* Writes the lines downwards from pen.at, in the pen's style. */
void paint_lines(const Painter *painter, Marks *marks, Lines lines, Mark pen);

SceneItem text_item(const Painter *painter, Value text);

/* round.c. `targets` has, for each port, where its link heads first; NULL for a free port. */
enum { ROUND_SIDES = 4 };
void face_links(SceneItem *item, const Point *const targets[ROUND_SIDES]);

/* route.c. */

typedef struct {
    Point at, outward;
} RouteEnd;

/* The stored corners made right-angled, unless a plain route avoids the scene's blocks better. */
Points find_route(Arena *arena, const Scene *scene, RouteEnd from, RouteEnd to, Points corners);

#endif
