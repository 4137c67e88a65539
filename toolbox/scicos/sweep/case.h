/* Running cases one after another in one process, each as if it were the first.
 *
 * A case has a scope of its own, and starts with fresh random generators and the settings that the sweep
 * began with. It takes nothing from the case before but the compilation, where only values differ. What
 * it changes in the process (a global variable, the current folder, the open files, the statics of a user's
 * compiled code) makes the case the last of that process. */
#ifndef TOOLBOX_SCICOS_SWEEP_CASE_H
#define TOOLBOX_SCICOS_SWEEP_CASE_H

#include "toolbox/scicos/sweep/sweep.h"

typedef struct {
    const Sweep *sweep;
    Settings settings;
    const char *folder; /* the current one at the start */
    List *surroundings; /* what a case could change for the next, as it was at the start */
    Value info;         /* of the last simulation, owned; the process ends with it */
} Runner;

Runner runner_new(Interpreter *vm, const Sweep *sweep);

/* Errors of the case go into its record, a temporary. */
const Record *runner_run(Interpreter *vm, Runner *runner, int number);

/* Removes the traces that an earlier, longer sweep left in the folder. */
void remove_surplus_traces(Interpreter *vm, const Sweep *sweep);

#endif
