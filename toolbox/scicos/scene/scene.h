/* A scene: how one level of a diagram looks, worked out once for the editor and for pictures alike.
 *
 * Icons and ports come from each block's interfacing function, and links get right-angled routes. What is
 * left to do is to paint each item's marks, in order, shifted by its origin. The diagram need not be
 * evaluated, and none of the code that it holds is run. */
#ifndef TOOLBOX_SCICOS_SCENE_SCENE_H
#define TOOLBOX_SCICOS_SCENE_SCENE_H

#include "toolbox/scicos/scene/marks.h"
#include "toolbox/scicos/scene/ports.h"

typedef struct {
    int number; /* among the block's regular or event ports of that direction */
    bool is_input;
    PortKind kind;
    Point at;      /* from the block's origin */
    Point outward; /* a unit step away from the block; zero on a split */
    bool is_linked;
} ScenePort;

typedef enum { ITEM_BLOCK, ITEM_TEXT, ITEM_LINK } ItemKind;

typedef struct {
    ItemKind kind;
    int number; /* in `objs`, from 1 */
    Point origin;
    Box box; /* in the diagram, without ports and captions */
    Marks marks;
    Lines caption; /* a link's too; they are among the marks once the scene is made */

    Box ink;              /* what a block's own marks cover, from its origin */
    double missing_width; /* for its words to be easy to read */
    VECTOR(ScenePort) ports;
    bool is_split, is_round;

    PortKind signal;
    PortName from, to;
    int net;      /* the same for the links that splits join */
    Points route; /* from port to port */
} SceneItem;

typedef struct {
    VECTOR(SceneItem) items; /* links first, so that blocks cover them */
    Box bounds;              /* of all the marks */
} Scene;

/* `diagram` is modern. The scene is a temporary. */
Scene *scene_new(Interpreter *vm, Value diagram);

#endif
