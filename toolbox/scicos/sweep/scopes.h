/* A recorder for one case. It writes the traces, and keeps the rows of the scopes for the metrics. */
#ifndef TOOLBOX_SCICOS_SWEEP_SCOPES_H
#define TOOLBOX_SCICOS_SWEEP_SCOPES_H

#include "interp/value/list.h"
#include "toolbox/scicos/simulate/csv.h"

typedef struct Scope Scope;

typedef struct {
    bool keeps_rows;
    CsvFolder folder;
    Scope *first, **last;
} Scopes;

/* A temporary. With `folder` NULL it writes no file. */
Scopes *case_scopes_new(Interpreter *vm, const char *folder);

Recorder case_scopes_recorder(Scopes *scopes);

/* A struct with a field for each sink, named by its path, that holds `values` and `time` as TOWS_c does. */
Value scopes_value(Interpreter *vm, const Scopes *scopes);

#endif
