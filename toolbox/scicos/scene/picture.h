/* The top level of a diagram as a PNG, SVG or PDF file. */
#ifndef TOOLBOX_SCICOS_SCENE_PICTURE_H
#define TOOLBOX_SCICOS_SCENE_PICTURE_H

#include "interp/value/value.h"

/* The format is that of the path's extension. */
void diagram_write_picture(Interpreter *vm, Value diagram, const char *path);

#endif
