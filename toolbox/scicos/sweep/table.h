/* The results of a sweep, with a row for each case and the columns case, the variables, the metrics, status
 * and message. */
#ifndef TOOLBOX_SCICOS_SWEEP_TABLE_H
#define TOOLBOX_SCICOS_SWEEP_TABLE_H

#include "toolbox/scicos/sweep/sweep.h"

#define TABLE_FILE "results.csv"

/* Fails when two columns would have one name. */
void table_check_names(Interpreter *vm, const Sweep *sweep);

/* As CSV. A metric that a case did not reach is an empty field. */
Text *table_text(Interpreter *vm, const Sweep *sweep, const SweepResults *results);

/* As a struct of columns, without `case`. A column that is not all of one kind of scalar is a list. */
Value table_value(Interpreter *vm, const Sweep *sweep, const SweepResults *results);

#endif
