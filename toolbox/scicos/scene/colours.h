/* The colours of diagrams and of their scopes. Files give them as numbers in Scilab's colour map, whose pure
 * green, cyan and yellow are hard to see on white: those come out darker. */
#ifndef TOOLBOX_SCICOS_SCENE_COLOURS_H
#define TOOLBOX_SCICOS_SCENE_COLOURS_H

#include "interp/value/value.h"
#include "routines/plot/canvas.h"

enum { INK = 0x263238, EVENT_RED = 0xD32F2F, CAPTION_GREY = 0x4B5563 };

/* For a line, from its number in the map. */
Color numbered_colour(double number);

Color link_colour(Value link);

/* The fill of a block, by its palette. */
Color palette_tint(const char *gui);

/* The colour "#RRGGBB" of this key in a style. */
Color style_colour(const char *style, const char *key, Color otherwise);

#endif
