/* A style is text such as "GAINBLK;mirror=true;rotation=90": names and key=value pairs between semicolons. */
#ifndef TOOLBOX_SCICOS_STRUCTURES_STYLE_H
#define TOOLBOX_SCICOS_STRUCTURES_STYLE_H

#include "interp/value/value.h"

/* Where the value of `key` starts, or NULL. It ends at a semicolon or with the style. */
const char *style_find(const char *style, const char *key);

bool style_has_name(const char *style, const char *name);

/* The style less the entries in the null-terminated `entries`, and less empty ones. */
Value style_without(Interpreter *vm, const char *style, const char *const *entries);

#endif
