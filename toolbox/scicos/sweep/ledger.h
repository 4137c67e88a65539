/* The one account of a sweep: which cases wait, which have ended and how. With a folder it keeps a journal,
 * and starts from what an earlier run left there. On a terminal it shows a progress bar. */
#ifndef TOOLBOX_SCICOS_SWEEP_LEDGER_H
#define TOOLBOX_SCICOS_SWEEP_LEDGER_H

#include "toolbox/scicos/sweep/sweep.h"

#define PROGRESS_PERIOD 0.2

typedef struct Ledger Ledger;

/* A temporary. */
Ledger *ledger_new(Interpreter *vm, const Sweep *sweep, uint32_t fingerprint);

bool ledger_has_waiting(const Ledger *ledger);

/* The number of the next case that waits. */
int ledger_take(Ledger *ledger);

/* The record must last as long as the ledger. */
void ledger_enter(Interpreter *vm, Ledger *ledger, const Record *record);

bool ledger_is_complete(const Ledger *ledger);
void ledger_show_progress(Ledger *ledger);

/* For a sweep that is broken off. Tells how to go on, if a journal holds any work. */
void ledger_abandon(Ledger *ledger);

/* Writes the table in the journal's place. */
SweepResults ledger_close(Interpreter *vm, Ledger *ledger);

#endif
