/* Between JSON and values.
 *
 * An object is a struct, and an array a list. But an array of numbers is read as a row and one of strings as
 * a column, and any matrix is written as an array. A number that is not finite is written as null. */
#ifndef TOOLBOX_SCICOS_EDITOR_JSON_H
#define TOOLBOX_SCICOS_EDITOR_JSON_H

#include "interp/value/list.h"

Value json_read(Interpreter *vm, const char *bytes, size_t length);

/* The caller frees the text. */
char *json_write(Interpreter *vm, Value value);

typedef struct {
    const char *name;
    Value value; /* UNDEFINED leaves the member out */
} Member;

Value object_of(Interpreter *vm, const Member *members, int count);

/* OBJECT(vm, {"x", x}, {"y", y}) is a value for json_write. */
#define OBJECT(vm, ...)                                                                                      \
    object_of(vm, (const Member[]){__VA_ARGS__}, sizeof((const Member[]){__VA_ARGS__}) / sizeof(Member))

/* For json_write: an array even when there is one number. */
Value numbers_of(Interpreter *vm, const double *numbers, int count);

#endif
