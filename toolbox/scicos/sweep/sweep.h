/* One diagram, simulated for many values of its variables.
 *
 * plan.h numbers the cases. pool.h runs them in worker processes, each as case.h says, and ranks.h spreads
 * that over machines. The records come back in any order to one ledger (ledger.h), which keeps them in a
 * journal and at last gives them to table.h in the order of their numbers. A case depends on nothing but its
 * number, so the table is the same however the work was shared out or broken off. */
#ifndef TOOLBOX_SCICOS_SWEEP_SWEEP_H
#define TOOLBOX_SCICOS_SWEEP_SWEEP_H

#include "toolbox/scicos/gateway/simulation/batch.h"
#include "toolbox/scicos/sweep/case_file.h"
#include "toolbox/scicos/sweep/draws.h"
#include "toolbox/scicos/sweep/options.h"
#include "toolbox/scicos/sweep/record.h"

enum { MOST_JOBS = 1000, MOST_METRICS = 1000 };

typedef struct {
    Batch batch; /* the diagram, the variables that all cases share, and how to compile */
    Plan plan;
    Definition *metrics;
    int metric_count;

    const char *folder; /* for the table, the journal and the traces; may be NULL */
    const char *plot;   /* a picture to write, or NULL */
    bool keeps_traces;
    bool restarts;  /* discards an unfinished sweep in the folder */
    bool uses_mpi;  /* shares the cases among the ranks that were started with this process */
    int jobs;       /* workers in this process; 0 for one on each core, or one on each rank */
    double timeout; /* seconds for each case; 0 for no limit */
} Sweep;

typedef struct {
    const Record **records; /* one for each case; NULL on ranks other than the first */
    int counts[CASE_STATUS_COUNT];
    int resumed, compilations;
} SweepResults;

/* Reads a list of strings NAME=EXPR. */
void sweep_set_metrics(Interpreter *vm, Sweep *sweep, const List *texts);

bool metrics_mention(const Sweep *sweep, const char *name);

/* Each is as the user gave it, or UNDEFINED. */
void sweep_set_limits(Interpreter *vm, Sweep *sweep, Value jobs, Value timeout);

/* Runs every case, and writes the table if there is a folder. The results are temporaries. */
SweepResults sweep_run(Interpreter *vm, const Sweep *sweep);

/* Writes the plot, if one is asked for. It may fail, so hand out the results first. */
void sweep_plot(Interpreter *vm, const Sweep *sweep, const SweepResults *results);

/* "2 failed, 1 timeout. Case 7: ...", or NULL when every case went well. */
const char *sweep_faults(Interpreter *vm, const Sweep *sweep, const SweepResults *results);

#endif
