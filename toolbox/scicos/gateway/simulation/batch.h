/* A whole simulation in one call: evaluate, compile, start, run, finish. */
#ifndef TOOLBOX_SCICOS_GATEWAY_SIMULATION_BATCH_H
#define TOOLBOX_SCICOS_GATEWAY_SIMULATION_BATCH_H

#include "toolbox/scicos/compile/compile.h"
#include "toolbox/scicos/gateway/simulation/session.h"

typedef struct {
    Value diagram;
    Value overrides; /* a struct that wins over the main context, or UNDEFINED */
    Value info;      /* what an earlier batch gave, or UNDEFINED */
    CompileOptions options;
    bool ignores_real_time;
    Observer observer;

    /* Called with the observer's context after a whole run, where the variables of the context and of TOWS_c
     * blocks are set. May be NULL. */
    void (*afterwards)(Interpreter *vm, void *context);
} Batch;

/* The items of Info. The first six are those of Xcos. */
enum {
    INFO_TIME,
    INFO_CPR, /* with the final state */
    INFO_ALREADY_RAN,
    INFO_NEEDS_START,
    INFO_NEEDS_COMPILE,
    INFO_FIRST_STATE,
    INFO_DIAGRAM, /* evaluated */
    INFO_COMPILATIONS,
    INFO_COUNT
};

/* Gives Info. The variables of TOWS_c blocks are set in the current scope, even when it fails. */
Value batch_simulate(Interpreter *vm, const Batch *batch);

/* reuse.c. The `cpr` of an evaluated diagram, made from that of an earlier one by changing only the values of
 * parameters and first states. UNDEFINED when more than that differs. */
Value reuse_compilation(Interpreter *vm, Value diagram, Value earlier_diagram, Value earlier_cpr);

#endif
