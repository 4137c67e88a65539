/* The editor: the interpreter's side of the page in page/.
 *
 * The interpreter owns the diagram. The page sends an action with the path of the level that it shows, and
 * gets a result; when the diagram has changed, it also gets that level's scene to draw. Actions that only
 * rearrange one level are macros, `[level, result] = _edit_<action>(level, request)`, in
 * macros/scicos/editor. Values never change in place, so undo is a list of the earlier diagrams, which share
 * almost all that they hold. */
#ifndef TOOLBOX_SCICOS_EDITOR_EDITOR_H
#define TOOLBOX_SCICOS_EDITOR_EDITOR_H

#include "interp/vm/builtin.h"

typedef struct {
    Value diagram;    /* UNDEFINED for a new one */
    const char *file; /* that it came from, or NULL */
    int port;         /* 0 for any */
    bool opens_browser;
} EditorOptions;

/* Serves the page until the user leaves it or presses Ctrl-C, and gives the diagram. The current scope is the
 * workspace. */
Value editor_serve(Interpreter *vm, EditorOptions options);

/* What opening `path` gives: its diagram, or UNDEFINED if there is no such file yet but it could be saved. */
Value editor_read(Interpreter *vm, const char *path);

#endif
