/* What users write in the options of a sweep, read alike for the command and for the function. */
#ifndef TOOLBOX_SCICOS_SWEEP_OPTIONS_H
#define TOOLBOX_SCICOS_SWEEP_OPTIONS_H

#include "interp/value/value.h"

/* NAME=EXPR, taken apart. */
typedef struct {
    const char *name, *expression;
} Definition;

/* `what` names the text in messages. The expression is parsed, but does not run. */
Definition definition_read(Interpreter *vm, const char *text, const char *what);

/* The value of an expression. An error in it names the option. */
Value option_evaluate(Interpreter *vm, const char *option, const char *expression);

/* The value of an option, which must be a whole number within these bounds. */
int option_whole(Interpreter *vm, const char *name, Value value, int least, int most);

/* Without the blanks at its ends. */
const char *option_trimmed(Interpreter *vm, const char *text, size_t length);

#endif
