/* Running drawing calls for their shapes, as the icon of a block needs. No open figure is touched. */
#ifndef INTERP_BUILTINS_GRAPHICS_CAPTURE_H
#define INTERP_BUILTINS_GRAPHICS_CAPTURE_H

#include "interp/value/value.h"
#include "routines/plot/canvas.h"

/* Coordinates are those that the calls used, with y upwards. A text is to be fitted in its box, or to have
 * its lower left corner there when the box has no width. */
typedef struct {
    void *context;
    void (*path)(void *context, const Point *points, int count, bool closed, const Pen *pen);
    void (*text)(void *context, const char *text, Box box, const Font *font);
} Sketcher;

/* Runs `body`, which may fail, then hands what it drew to the sketcher. */
void graphics_capture(Interpreter *vm, void (*body)(Interpreter *vm, void *context), void *context,
                      const Sketcher *sketcher);

#endif
