/* Keeps what the sinks of a simulation receive, to draw it all in one picture afterwards. */
#ifndef CLI_SCOPES_H
#define CLI_SCOPES_H

#include "toolbox/scicos/gateway/simulation/row_store.h"

/* A temporary. Fails at once when `path` is not the name of a picture. */
RowStore *scopes_new(Interpreter *vm, const char *path);

void scopes_draw(Interpreter *vm, const RowStore *scopes, const char *path);

#endif
