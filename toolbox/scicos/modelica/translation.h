/* What every step of the Modelica compiler shares: memory, limits, and the way out on an error.
 *
 * The steps depend on each other too closely to go on after a fault, so the first one ends the translation.
 * The arena owns everything, and nothing needs freeing on the way. */
#ifndef TOOLBOX_SCICOS_MODELICA_TRANSLATION_H
#define TOOLBOX_SCICOS_MODELICA_TRANSLATION_H

#include "toolbox/scicos/diagram/workspace.h"
#include "toolbox/scicos/modelica/pair_table.h"

#include <setjmp.h>
#include <stdbool.h>

/* What a message is about. */
typedef struct {
    const Place *place;
    const char *file; /* or the name of the class that a block holds; NULL when no line is at fault */
    int line;
} Origin;

typedef struct {
    Workspace *workspace;
    Arena *arena;
    Origin origin;
    jmp_buf escape;
    int depth;
    long effort;
} Translation;

_Noreturn void translation_fail(Translation *translation, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Names a part of Modelica that this compiler lacks. */
_Noreturn void translation_refuse(Translation *translation, const char *feature);

/* These bracket a recursive call, and fail before the stack runs out. */
void translation_enter(Translation *translation);

static inline void translation_leave(Translation *translation)
{
    translation->depth--;
}

/* Counts work and memory, and fails on a model that would take too much of either. */
void translation_spend(Translation *translation, long effort);

#endif
