/* Variables in the binary format of Scilab 4 and 5, which `save`, `load` and .cos files use.
 *
 * A file is a series of variables: a name of 24 character codes, then a value that starts with the code of
 * its type. There is no header, so the byte order shows only in which reading of the first type makes sense.
 * Hypermatrices, structs and cell arrays are the mlists "hm", "st" and "ce". Scilet adds codes for functions,
 * and a first variable that spells out the names when one is longer than 24 characters. */
#ifndef INTERP_STORAGE_BINARY_H
#define INTERP_STORAGE_BINARY_H

#include "interp/storage/cursor.h"
#include "interp/value/text.h"

enum { BINARY_NAME_LENGTH = 24, BINARY_MOST_NESTING = 1000 };

#define BINARY_LONG_NAMES "%long_names"

typedef struct {
    List *names;
    List *values;
    int lost_functions; /* compiled by an old Scilab, so that their text is gone; each was read as [] */
} Variables;

Variables variables_new(Interpreter *vm);
void variables_add(Interpreter *vm, Variables *variables, const char *name, Value value);

/* UNDEFINED when there is none of that name. */
Value variables_get(const Variables *variables, const char *name);

bool is_binary_file(Bytes file);

/* The format of Scilab 5.4 and later, which Scilet does not read. */
bool is_hdf5_file(Bytes file);

/* Runs nothing: a function is compiled from its text, and not called. */
Variables binary_read(Interpreter *vm, Bytes file);

Text *binary_write(Interpreter *vm, const Variables *variables);

/* Between a hypermatrix, struct or cell array and its mlist. Any other value comes back as it is. */
Value shaped_to_mlist(Interpreter *vm, Value value);
Value shaped_from_mlist(Interpreter *vm, Value value);

#endif
