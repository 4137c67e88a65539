/* Keeps what the sinks of a simulation receive, to draw it all in one picture afterwards. */
#ifndef CLI_SCOPES_H
#define CLI_SCOPES_H

#include "interp/value/value.h"
#include "toolbox/scicos/simulate/sink.h"

typedef struct Scopes Scopes;

/* A temporary. Fails at once when `path` is not the name of a picture. */
Scopes *scopes_new(Interpreter *vm, const char *path);
Recorder scopes_recorder(Scopes *scopes);
void scopes_draw(Interpreter *vm, const Scopes *scopes);

#endif
