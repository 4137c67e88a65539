#include "toolbox/scicos/gateway/memory.h"

#include "interp/value/heap.h"

#include <stdlib.h>

static void run_out(void *vm)
{
    fail(vm, "There is not enough memory for this diagram.");
}

Arena lasting_arena(Interpreter *vm)
{
    return (Arena){.exhausted = run_out, .context = vm};
}

static void dispose_workspace(void *workspace)
{
    workspace_clear(workspace);
    free(workspace);
}

Workspace *workspace_new(Interpreter *vm)
{
    Workspace *workspace = heap_resize(vm, NULL, 1, sizeof *workspace);
    *workspace = (Workspace){.arena = lasting_arena(vm), .scratch = lasting_arena(vm)};
    guard(vm, workspace, dispose_workspace);
    return workspace;
}

Arena *temporary_arena(Interpreter *vm)
{
    return &workspace_new(vm)->arena;
}
