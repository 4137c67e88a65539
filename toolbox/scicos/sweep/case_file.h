/* Cases from a CSV file, as spreadsheets save it. The first line names the variables. A field is a number if
 * it reads as one and otherwise a string, so nothing in the file is ever run. */
#ifndef TOOLBOX_SCICOS_SWEEP_CASE_FILE_H
#define TOOLBOX_SCICOS_SWEEP_CASE_FILE_H

#include "toolbox/scicos/sweep/plan.h"

void plan_read(Interpreter *vm, Plan *plan, const char *path);

#endif
