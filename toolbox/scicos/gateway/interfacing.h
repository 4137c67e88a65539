/* What the built-in interfacing functions are made of.
 *
 * Such a function runs straight through, whatever its job: block_dialog gives the parameters, block_check
 * refuses wrong ones, the function builds a model from them, and block_answer does the job with that model
 * and an icon. Jobs that need no parameters get the defaults, so they never fail for want of a context. */
#ifndef TOOLBOX_SCICOS_GATEWAY_INTERFACING_H
#define TOOLBOX_SCICOS_GATEWAY_INTERFACING_H

#include "interp/vm/builtin.h"

typedef enum { JOB_SET, JOB_DEFINE, JOB_PLOT, JOB_INPUTS, JOB_OUTPUTS, JOB_ORIGIN } Job;

/* The columns of the table that describes a dialog. */
enum { FIELD_LABELS, FIELD_TYPES, FIELD_DEFAULTS, FIELD_COLUMNS };

Job interfacing_job(Interpreter *vm, const Call *call, int position);

/* The modern block in `given`, which is a block or the function's varargin; a new one for JOB_DEFINE. */
Value interfacing_block(Interpreter *vm, Job job, Value given);

/* The scope in which the last block_dialog evaluated its fields. */
int interfacing_context_level(Interpreter *vm);

/* A copy of modern graphics with as many ports of each kind as the model has. */
Value graphics_with_ports(Interpreter *vm, Value graphics, Value model);

#endif
