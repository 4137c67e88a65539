/* .cosf files: Scilab statements that build scs_m.
 *
 * Reading one runs none of it. The statements are parsed, and only what spells out data is understood:
 * assignments, constants, matrices and the functions that make lists and Scicos structures.
 *
 * What Scilet writes is its native format, which doc/file-formats.md describes. */
#ifndef TOOLBOX_SCICOS_FORMATS_COSF_H
#define TOOLBOX_SCICOS_FORMATS_COSF_H

#include "interp/storage/binary.h"
#include "interp/syntax/tree.h"

/* scicos_ver in the files that Scilet writes is this prefix and the format's version. */
#define NATIVE_PREFIX "scilet "
enum { NATIVE_VERSION = 1 };

/* Their first and last lines. */
#define NATIVE_OPENING "// Scilet diagram"
#define NATIVE_ENDING "// End of the diagram"

/* The variables that the text defines. */
Variables cosf_read(Interpreter *vm, const char *text);

/* The diagram must be modern. */
Text *cosf_write(Interpreter *vm, Value diagram);

/* The data that an expression spells out, given the variables so far. */
typedef struct {
    Interpreter *vm;
    Variables variables;
    size_t made; /* elements so far, against MOST_VALUES */
} DataScope;

Value data_evaluate(DataScope *scope, const Node *node);

/* The number of a function that only makes data, or -1; and its result. */
int data_function(const char *name);
Value data_apply(DataScope *scope, const Node *call, int function, const List *arguments);

/* Counts elements that are about to be made. */
void data_spend(DataScope *scope, const Node *where, double count);

/* Where `step`, a field or one index, leads in a list: a position counted from 0, which may be past its end.
 */
int data_position(DataScope *scope, Value list, const Node *step);

_Noreturn void data_refuse(const DataScope *scope, const Node *node, const char *what);

/* Adds the expression of a value. A row of a matrix of strings starts a new line, at `indent`. */
void data_write(Text *text, Value value, int indent);

#endif
