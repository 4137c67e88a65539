/* Compiled computational functions of types 0, 1 and 2, presented as type 4.
 *
 * All three take (flag, nevprt, t, xd, x, nx, z, nz, tvec, ntvec, rpar, nrpar, ipar, nipar) by address, and
 * differ in how the ports follow. An implicit one has `res` before `xd`. One with surfaces gets (g, ng) last.
 */
#ifndef TOOLBOX_SCICOS_NATIVE_OLD_CALLS_H
#define TOOLBOX_SCICOS_NATIVE_OLD_CALLS_H

#include "routines/arena.h"
#include "toolbox/scicos/blocks/registry.h"

typedef enum {
    OLD_STACKED,  /* type 0: all inputs as one vector with its size, then all outputs */
    OLD_SEPARATE, /* type 1: each input with its size, then each output */
    OLD_TABLES,   /* type 2: inptr, insz, nin, outptr, outsz, nout */
} OldType;

typedef struct OldFunction OldFunction;

/* The block's ports must all be real. */
OldFunction *old_function_new(Arena *arena, const scicos_block *block, void (*routine)(void), OldType type,
                              bool old_rule);

/* block->scsptr is the OldFunction. */
void call_old_function(scicos_block *block, int flag);

/* What script functions of type 3 have in common with these. */

/* Under the rule of 1997 a zero crossing is an event like any other, with a bit for each input that crossed.
 */
int old_event_code(const scicos_block *block, bool old_rule);

/* Unless the function says otherwise, the surfaces are the inputs. */
void copy_inputs_to_surfaces(scicos_block *block);

#endif
