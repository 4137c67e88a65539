/* The worker processes of one machine.
 *
 * A worker is a fork of this process, so it has the diagram, the plan and the user's functions already. It
 * is sent numbers of cases over a socket and answers with records. Users' code runs only there: a crash or
 * an endless loop costs one worker, which is replaced, and one case, which gets a record that says so. */
#ifndef TOOLBOX_SCICOS_SWEEP_POOL_H
#define TOOLBOX_SCICOS_SWEEP_POOL_H

#include "toolbox/scicos/sweep/sweep.h"

enum { LONGEST_QUEUE = 64 };

typedef struct Pool Pool;

/* A temporary, whose workers start when first needed and end with it. */
Pool *pool_new(Interpreter *vm, const Sweep *sweep, int size);

/* How many more cases the workers want now. */
int pool_room(const Pool *pool);

bool pool_is_idle(const Pool *pool);

/* Gives a case to the least busy worker. There need not be room, up to LONGEST_QUEUE for each worker. */
void pool_start(Interpreter *vm, Pool *pool, int number);

/* The record of a case that has ended, as a temporary; NULL when none ends within `seconds`. */
const Record *pool_collect(Interpreter *vm, Pool *pool, double seconds);

/* Ends the workers now. */
void pool_close(Pool *pool);

#endif
