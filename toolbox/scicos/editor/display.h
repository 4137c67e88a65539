/* The interpreter's one server, which the editor and the figures share. */
#ifndef TOOLBOX_SCICOS_EDITOR_DISPLAY_H
#define TOOLBOX_SCICOS_EDITOR_DISPLAY_H

#include "interp/interpreter.h"
#include "toolbox/scicos/editor/server/server.h"

/* Starts it if need be. Port 0 takes any free one. */
Server *display_server(Interpreter *vm, int port);

/* Prints the page's address after `what`, and opens a browser on it if that is wanted and there is one. */
void display_announce(Interpreter *vm, const char *what, const char *page, bool opens_browser);

#endif
