/* Ordering: how the blocks that one source can activate become a table.
 *
 * A block comes after those whose outputs it needs. Where its activation depends on a synchro block's choice,
 * it goes into the tables of that block's outputs, which are built in the same way with the choice assumed.
 * So the tables form a decision tree, and each path through it calls a block once, with one code.
 *
 * A synchro block's input is final before its first use. It can therefore be asked again later in the table,
 * by a copy of the block, and blocks that do not depend on it stay out of its branches. */
#ifndef TOOLBOX_SCICOS_COMPILE_SCHEDULER_H
#define TOOLBOX_SCICOS_COMPILE_SCHEDULER_H

#include "toolbox/scicos/compile/passes.h"

enum { NO_GUARD = -1, NO_CHOICE = -1 };

typedef enum { IDLE, CONTINUOUS, UNDECIDED, DISCRETE } Activity;

/* What is known of a block under the present source and choices. */
typedef struct {
    Activity activity;
    int code;
    int guard; /* when it is undecided: the active synchro block to ask first */
} Status;

typedef struct {
    Compiler *compiler;
    Arena *scratch;
    int source;
    int *choices; /* of each synchro block: an output, or NO_CHOICE */

    /* For each block. */
    Selection known;
    Status *statuses;
    int *nodes;     /* its place in the Plan being made, or -1 */
    int *waiting;   /* the last component that is ready and has it as guard, or -1 */
    bool *is_used;  /* its own event outputs have tables, so another use needs a copy */
    bool *has_loop; /* already reported */

    int depth;
    int branch_count;
    bool has_given_up;
} Scheduler;

typedef enum { STEP_CALLS, STEP_BRANCH, STEP_LOOP } StepKind;

typedef struct {
    StepKind kind;
    int guard; /* of a branch */
    Table blocks;
} Step;

typedef VECTOR(Step) Plan;

/* Forgets the statuses, after a change of the source or of a choice. */
static inline void forget_statuses(Scheduler *scheduler)
{
    selection_clear(&scheduler->known);
}

Status block_status(Scheduler *scheduler, int block);
Status condition_status(Scheduler *scheduler, int source);

/* Orders those of `blocks` that can be active, and reports the algebraic loops among them. */
Plan make_plan(Scheduler *scheduler, Integers blocks);

/* Adds a block that solves the loop of `members`, and gives its row for the table around. */
Activation add_loop_block(Scheduler *scheduler, Table members);

#endif
