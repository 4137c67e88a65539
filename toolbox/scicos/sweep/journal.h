/* The file that lets a killed sweep go on: its fingerprint, then the record of each case as it ends.
 *
 * Records are only ever appended, and each has a check, so whatever moment the kill picks, the whole ones can
 * be told from the rest. The file is locked while a sweep has it, and removed once the table is written. */
#ifndef TOOLBOX_SCICOS_SWEEP_JOURNAL_H
#define TOOLBOX_SCICOS_SWEEP_JOURNAL_H

#include "toolbox/scicos/sweep/record.h"

typedef struct Journal Journal;

/* A temporary. Fails when the folder holds records of another sweep, unless `restarts` discards them. */
Journal *journal_open(Interpreter *vm, const char *folder, uint32_t fingerprint, bool restarts);

/* The records of earlier runs, one a call, then NULL. Read them all before adding any. */
Record *journal_next(Interpreter *vm, Journal *journal);

void journal_add(Interpreter *vm, Journal *journal, const Record *record);
void journal_remove(Interpreter *vm, Journal *journal);

#endif
