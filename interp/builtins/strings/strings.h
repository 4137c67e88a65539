/* What the built-ins on text share: mapping over a matrix of strings, and collecting results. */
#ifndef INTERP_BUILTINS_STRINGS_STRINGS_H
#define INTERP_BUILTINS_STRINGS_STRINGS_H

#include "interp/vm/builtin.h"

/* A single string, with its length. */
String *argument_string(Interpreter *vm, const Call *call, int position);

/* Whether the optional argument is there. It must then be `word`, or its first letter. */
bool argument_flag(Interpreter *vm, const Call *call, int position, const char *word);

/* Gives the element of the result that corresponds to `string`, the element `index` of the argument. */
typedef Value (*StringMap)(Interpreter *vm, String *string, int index, const void *context);

/* A matrix of the first argument's shape, of `kind` string, real or boolean. */
Value map_strings(Interpreter *vm, const Call *call, Kind kind, StringMap map, const void *context);

/* Checks that `partner`, the argument at `position`, is a scalar or has the first argument's size. */
Array *pair_with_first(Interpreter *vm, const Call *call, int position, Array *partner);

/* Results of unknown number are collected in a list, all strings or all numbers, then made a matrix. */
List *collection_new(Interpreter *vm);
void collect_slice(Interpreter *vm, List *collection, const char *text, size_t length);
void collect_numbers(Interpreter *vm, List *collection, const double *numbers, int count);
Value collected_rows(Interpreter *vm, const List *collection, int columns); /* filled row by row */
Value collected_row(Interpreter *vm, const List *collection);
Value collected_column(Interpreter *vm, const List *collection);

/* A column of the pieces that `terminator` ends. The last piece needs none. */
Value split_terminated(Interpreter *vm, const char *text, size_t length, char terminator);

/* Bytes from outside, as a string: those that are not UTF-8 are read as Latin-1. It ends at a zero byte. */
Value string_from_bytes(Interpreter *vm, const char *bytes, size_t length);

#endif
