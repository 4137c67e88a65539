/* The cases of a sweep.
 *
 * A plan is a product of factors. A factor is a small table with a column for each of its variables: one
 * varied variable, the rows of a CSV file, or a set of random draws. A case takes one row of each factor, and
 * the last factor changes fastest. Every value is fixed before the first case runs, so a case's number says
 * all about it. A plan is made of temporaries. */
#ifndef TOOLBOX_SCICOS_SWEEP_PLAN_H
#define TOOLBOX_SCICOS_SWEEP_PLAN_H

#include "interp/value/list.h"

enum { MOST_CASES = 10000000 };

typedef struct {
    int case_count;

    /* An item for each variable. */
    List *names;
    List *values;  /* a list, with one for each row of its factor */
    List *periods; /* how many cases it took, up to its factor, to use every combination */
    List *sources; /* the file whose column it is, or VOID */
} Plan;

/* NAME=EXPR, taken apart. */
typedef struct {
    const char *name, *expression;
} Definition;

/* `what` names the text in messages. The expression is parsed, but does not run. */
Definition definition_read(Interpreter *vm, const char *text, const char *what);

Plan plan_new(Interpreter *vm);

/* `values` is a vector, or a list for values that are not scalars. */
void plan_vary(Interpreter *vm, Plan *plan, const char *name, Value values);

/* The first line names the variables. A field is a number if it reads as one, else a string. */
void plan_read(Interpreter *vm, Plan *plan, const char *path);

/* Evaluates each of the strings NAME=EXPR in turn, `samples` times over. The last two are as the user gave
 * them, or UNDEFINED. rand and grand are left as they were. */
void plan_draw(Interpreter *vm, Plan *plan, const List *draws, Value samples, Value seed);

/* The value of an option, which must be a whole number within these bounds. */
int whole_option(Interpreter *vm, const char *name, Value value, int least, int most);

/* Variables and cases count from 0. */
Value plan_value(const Plan *plan, int variable, int number);

/* Puts rand and grand in the state that they have when Scilet starts. */
void reset_generators(Interpreter *vm);

#endif
