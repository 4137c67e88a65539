/* The interpreter's one web server. The editor and the figures share it, so that they have one address. */
#ifndef TOOLBOX_SCICOS_EDITOR_SITE_H
#define TOOLBOX_SCICOS_EDITOR_SITE_H

#include "interp/interpreter.h"
#include "toolbox/scicos/editor/server/server.h"

/* Starts it if need be. Port 0 takes any free one. */
Server *site_server(Interpreter *vm, int port);

/* Prints the page's address after `what`, and opens a browser on it if that is wanted and there is one. */
void site_announce(Interpreter *vm, const char *what, const char *page, bool opens_browser);

#endif
