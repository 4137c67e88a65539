/* Diagrams in files. Reading chooses the format by the content, and writing by the extension. Neither runs
 * any code that the diagram holds. Errors start with the file's name. */
#ifndef TOOLBOX_SCICOS_FORMATS_FILES_H
#define TOOLBOX_SCICOS_FORMATS_FILES_H

#include "interp/storage/cursor.h"

/* Like path_to_read. Xcos's examples are under SCI/, so that also stands for a Scilab that may be installed.
 */
const char *path_of_input(Interpreter *vm, const char *name);

/* A modern, upgraded diagram. props.title is its name and the folder of the file. */
Value diagram_read(Interpreter *vm, const char *path);

/* The same from memory, with the title as it was saved. Errors name no file. */
Value diagram_decode(Interpreter *vm, Bytes file);

/* .cosf, .cos, .xcos or .zcos. Only .cos keeps `cpr`, which may be UNDEFINED. The old file stays whole until
 * the new one is complete. */
void diagram_write(Interpreter *vm, Value diagram, Value cpr, const char *path);

#endif
