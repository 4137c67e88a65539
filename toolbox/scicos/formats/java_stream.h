/* The dictionary of a .zcos file: a list of Scilab values in Java's object serialization format.
 *
 * The stream is read as data. Its classes are only names here, and one that is no Scilab value or point is
 * refused. */
#ifndef TOOLBOX_SCICOS_FORMATS_JAVA_STREAM_H
#define TOOLBOX_SCICOS_FORMATS_JAVA_STREAM_H

#include "interp/storage/cursor.h"

/* The list that the stream holds. A point becomes [x, y]. */
List *java_stream_read(Interpreter *vm, Bytes bytes);

/* The stream of an empty list. Xcos never finishes opening an archive that has no dictionary. */
Bytes java_stream_of_nothing(void);

#endif
