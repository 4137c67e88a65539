/* The cases of a sweep.
 *
 * A plan is a product of factors. A factor is a small table with a column for each of its variables: one
 * varied variable, the rows of a file (case_file.h), or random draws (draws.h). A case takes one row of each
 * factor, and the last factor changes fastest. Every value is fixed before the first case runs, so a case's
 * number says all about it. A plan is made of temporaries. */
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
    List *doubts;  /* a warning for when the variable is used, or VOID */
} Plan;

Plan plan_new(Interpreter *vm);

/* `values` is a vector, or a list for values that are not scalars. */
void plan_vary(Interpreter *vm, Plan *plan, const char *name, Value values);

/* Starts a factor. Each of its variables then gives a list, for the caller to fill with a value for each row.
 */
void plan_add_factor(Interpreter *vm, Plan *plan, int rows);
List *plan_add_variable(Interpreter *vm, Plan *plan, const char *name, Value source);

/* Variables and cases count from 0. */
Value plan_value(const Plan *plan, int variable, int number);

#endif
