/* The parts of scene_new. Blocks and notes are painted first, links are routed round them, and captions take
 * the room that is left. */
#ifndef TOOLBOX_SCICOS_SCENE_DRAWING_H
#define TOOLBOX_SCICOS_SCENE_DRAWING_H

#include "toolbox/scicos/scene/colours.h"
#include "toolbox/scicos/scene/look.h"
#include "toolbox/scicos/scene/scene.h"

/* In a larger scene, nothing looks at its neighbours: that takes a time that grows as the square. */
enum { MOST_ITEMS_AVOIDED = 20000 };

typedef struct {
    Interpreter *vm;
    Arena *arena;
} Painter;

/* block.c. The ports are painted apart, once it is known which are linked. */
SceneItem block_item(const Painter *painter, Value block, const int port_counts[PORT_GROUPS]);
void paint_ports(const Painter *painter, SceneItem *item);

/* captions.c. */
void paint_captions(const Painter *painter, Scene *scene);

/* markup.c. Adds the lines of a text, which may hold the HTML or the LaTeX of an Xcos label. */
void add_lines(const Painter *painter, Lines *lines, const char *text);

/* lettering.c. */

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

/* The stored corners made right-angled, unless a plain route keeps clear of the scene's blocks, and of the
 * links of other nets, better. */
Points find_route(Arena *arena, const Scene *scene, int net, RouteEnd from, RouteEnd to, Points corners);

#endif
