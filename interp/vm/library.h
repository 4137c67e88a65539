/* The library: the functions that every scope sees without defining them.
 *
 * The macros of macros/ are built into the program as text, so it needs no folder beside it and starting
 * costs nothing for them. Each is compiled when it is first called. */
#ifndef INTERP_VM_LIBRARY_H
#define INTERP_VM_LIBRARY_H

#include "interp/value/value.h"

typedef struct {
    const char *name;
    const char *file;
    int line;
    const char *help; /* the comment above it, in the form of Builtin.help */
    const char *source;
} Macro;

/* Sorted by name; written by tools/embed_macros. */
extern const Macro library_macros[];
extern const int library_macro_count;

/* NULL when there is none of this name. */
const Macro *library_macro(const char *name);

/* The built-in or macro of this name, even where a variable hides it; else UNDEFINED. */
Value library_function(Interpreter *vm, const char *name);

/* The help of a built-in or a macro, or NULL. */
const char *library_help(Interpreter *vm, const char *name);

#endif
