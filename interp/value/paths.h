/* Paths as scripts write them, and the text files that they name.
 *
 * Every built-in that takes a file's name passes it through path_expand. Texts that come back are
 * temporaries, unless said otherwise. */
#ifndef INTERP_VALUE_PATHS_H
#define INTERP_VALUE_PATHS_H

#include "interp/value/value.h"

/* The path for the system: a leading SCI, SCIHOME, TMPDIR, home or ~ is replaced, and the backslashes of a
 * Windows path become slashes. */
const char *path_expand(Interpreter *vm, const char *path);

/* path_expand for a file to read. When it does not exist and a fallback folder is set, it is looked for
 * there: under the same relative path, then under its bare name in any case. */
const char *path_to_read(Interpreter *vm, const char *path);

/* Sets that folder to a string, or to UNDEFINED for none, and gives the previous one. */
Value path_set_fallback(Interpreter *vm, Value folder);

/* The folder that "SCI", "SCIHOME", "TMPDIR" or "home" stands for; NULL for any other name. */
const char *named_folder(Interpreter *vm, const char *name);

/* A file in ~/.config/scilet, or under XDG_CONFIG_HOME. */
const char *configuration_path(Interpreter *vm, const char *name);

/* A file in ~/.local/state/scilet, or under XDG_STATE_HOME. */
const char *state_path(Interpreter *vm, const char *name);

/* The folder that holds the program. SCI is the one above it. */
const char *program_folder(Interpreter *vm);

/* Made on first use, and removed with the interpreter. The text lasts as long. */
const char *temporary_folder(Interpreter *vm);

/* Makes a folder and those above it, taking `path` as it is. Fails naming it. */
void require_folder(Interpreter *vm, const char *path);

/* A whole file as one string, decoded as routines/encoding.h says, from path_to_read. Fails naming it. */
Value read_text_file(Interpreter *vm, const char *path);

/* Replaces a whole file as routines/atomic_file.h says. Expands `path`; fails naming the file. */
void write_whole_file(Interpreter *vm, const char *path, const void *bytes, size_t length);

#endif
