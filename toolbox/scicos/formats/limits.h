/* How large a diagram's file may be. The limits lie far above real use, and keep the refusal of a corrupted
 * or hostile file quick and small. doc/file-formats.md lists them. */
#ifndef TOOLBOX_SCICOS_FORMATS_LIMITS_H
#define TOOLBOX_SCICOS_FORMATS_LIMITS_H

#include "interp/value/value.h"

enum {
    MOST_FILE_BYTES = 128 << 20, /* on disk, and for each part of an archive once unpacked */
    MOST_NESTING = 1000,         /* of XML elements and of lists; a super block takes four levels */
    MOST_XML_ELEMENTS = 2000000,
    MOST_OBJECTS = 150000,  /* blocks, links and texts at all levels */
    MOST_VALUES = 50000000, /* lists, items and elements, counting each use of a shared one */
};

/* Fails when `depth` is past MOST_NESTING. */
void check_nesting(Interpreter *vm, int depth);

/* Fails when `value` is past MOST_NESTING or MOST_VALUES. A small file can name one list many times over,
 * so nothing may walk what was read before this has. */
void check_value_limits(Interpreter *vm, Value value);

#endif
