#include "toolbox/scicos/diagram/workspace.h"

#include <string.h>

#define ARROW " → "

void workspace_clear(Workspace *workspace)
{
    arena_clear(&workspace->arena);
    arena_clear(&workspace->scratch);
}

static void add_fault(Workspace *workspace, Fault fault)
{
    /* The parts of a compound block may all have the same fault. */
    int count = workspace->faults.count;
    if (count && strcmp(workspace->faults.items[count - 1].message, fault.message) == 0)
        return;
    PUSH(&workspace->arena, &workspace->faults, fault);
    if (fault.severity == SEVERITY_ERROR)
        workspace->error_count++;
}

void report_fault(Workspace *workspace, Severity severity, const Place *place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(&workspace->arena, format, arguments);
    va_end(arguments);
    if (place)
        message = arena_printf(&workspace->arena, "%s: %s", place->title, message);
    add_fault(workspace, (Fault){severity, place, message});
}

void report_cycle(Workspace *workspace, const char *kind, const Place *const *places, int count,
                  const char *advice)
{
    size_t size = 1;
    for (int i = 0; i < count; i++)
        size += strlen(places[i]->title) + strlen(ARROW);
    char *chain = ALLOCATE(&workspace->arena, char, size);
    char *end = chain;
    for (int i = 0; i < count; i++) {
        /* The parts of a compound block share its title, which is shown once. */
        if (i == 0 || places[i]->title != places[i - 1]->title)
            end = stpcpy(stpcpy(end, places[i]->title), ARROW);
    }
    const char *message =
        arena_printf(&workspace->arena, "%s: %s%s\n%s", kind, chain, places[0]->name, advice);
    add_fault(workspace, (Fault){SEVERITY_ERROR, places[0], message});
}
