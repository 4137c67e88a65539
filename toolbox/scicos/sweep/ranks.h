/* A sweep over several machines, under Open MPI.
 *
 * Every rank runs the same command, so each has the diagram and the plan, and a pool of its own. The first
 * also keeps the ledger. The others ask it for cases whenever their pool has room, and send it the records.
 * Open MPI is opened only when a launcher has started this process. Built without its header, Scilet refuses
 * to run a sweep on several ranks. */
#ifndef TOOLBOX_SCICOS_SWEEP_RANKS_H
#define TOOLBOX_SCICOS_SWEEP_RANKS_H

#include "toolbox/scicos/sweep/ledger.h"
#include "toolbox/scicos/sweep/pool.h"

/* Seconds between two looks for a message. MPI's own waits spin, which would take a worker's core. */
#define RANK_PATIENCE 0.001

typedef struct Ranks Ranks;

/* What the launcher's environment says: whether there are several ranks, and which this is. */
bool is_launched_with_others(void);
int launched_rank(void);

/* A temporary. The first rank gives no case to one whose fingerprint differs from its own. */
Ranks *ranks_join(Interpreter *vm, uint32_t fingerprint);

bool ranks_is_first(const Ranks *ranks);

/* For the first rank: answers every message that has come, and tells whether more will. */
void ranks_serve(Interpreter *vm, Ranks *ranks, Ledger *ledger);
bool ranks_are_working(const Ranks *ranks);
void ranks_leave(Ranks *ranks);

/* For the others: runs cases until none is left, and leaves. */
void ranks_work(Interpreter *vm, Ranks *ranks, Pool *pool);

#endif
