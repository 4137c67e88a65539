/* Numbers in files: as few digits as read back exactly. */
#ifndef TOOLBOX_SCICOS_FORMATS_NUMBER_TEXT_H
#define TOOLBOX_SCICOS_FORMATS_NUMBER_TEXT_H

#include "interp/value/text.h"

/* `infinity` and `nan` are the format's words for them. */
void add_exact_number(Text *text, double number, const char *infinity, const char *nan);

#endif
