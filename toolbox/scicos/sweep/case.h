/* Running cases one after another in one process, each as if it were the first.
 *
 * A case has a scope of its own, and starts with fresh random generators and the settings that the sweep
 * began with. It takes nothing from the case before but the compilation, where only values differ. What
 * cannot be undone (a global variable that was changed, the statics of a user's compiled code) makes the case
 * the last of its process. */
#ifndef TOOLBOX_SCICOS_SWEEP_CASE_H
#define TOOLBOX_SCICOS_SWEEP_CASE_H

#include "toolbox/scicos/sweep/sweep.h"

typedef struct {
    const Sweep *sweep;
    Settings settings;
    List *globals; /* their names and values at the start */
    Value info;    /* of the last simulation, owned; the process ends with it */
} Runner;

Runner runner_new(Interpreter *vm, const Sweep *sweep);

/* Errors of the case go into its record, a temporary. */
const Record *runner_run(Interpreter *vm, Runner *runner, int number);

#endif
