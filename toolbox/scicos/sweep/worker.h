/* The life of a worker process, from just after the fork. */
#ifndef TOOLBOX_SCICOS_SWEEP_WORKER_H
#define TOOLBOX_SCICOS_SWEEP_WORKER_H

#include "toolbox/scicos/sweep/sweep.h"

/* Answers each number that comes over the socket with the record of that case. */
_Noreturn void worker_serve(Interpreter *vm, const Sweep *sweep, int socket);

#endif
