/* What every pass of the compiler shares: its memory, and the faults found so far.
 *
 * A pass that finds a fault reports it and goes on with a harmless guess, so that one run lists them all. */
#ifndef TOOLBOX_SCICOS_DIAGRAM_WORKSPACE_H
#define TOOLBOX_SCICOS_DIAGRAM_WORKSPACE_H

#include "routines/arena.h"

/* Where a block is. */
typedef struct Place {
    const struct Place *parent; /* the super block around it, or NULL */
    int number;                 /* in its diagram's `objs`, from 1 */
    const char *name;           /* "Controller/Kp" */
    const char *title;          /* "Controller/Kp (GAINBLK)" */
} Place;

typedef enum {
    SEVERITY_WARNING, /* the diagram can run, but probably not as its author meant */
    SEVERITY_ERROR,
} Severity;

typedef struct {
    Severity severity;
    const Place *place; /* the first block that it names, or NULL */
    const char *message;
} Fault;

typedef struct {
    Arena arena;   /* lasts as long as the result */
    Arena scratch; /* cleared after each schedule */
    VECTOR(Fault) faults;
    int error_count;
} Workspace;

/* Frees all that the workspace holds. */
void workspace_clear(Workspace *workspace);

/* The message begins with the block's title, unless `place` is NULL. */
void report_fault(Workspace *workspace, Severity severity, const Place *place, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

/* An error of the form "<kind>: A → B → A", with `advice` on the next line. */
void report_cycle(Workspace *workspace, const char *kind, const Place *const *places, int count,
                  const char *advice);

#endif
