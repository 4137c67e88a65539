/* From the compiler's results to the values that Xcos documents, in which everything counts from 1. */
#ifndef TOOLBOX_SCICOS_GATEWAY_CPR_CPR_H
#define TOOLBOX_SCICOS_GATEWAY_CPR_CPR_H

#include "interp/value/list.h"
#include "toolbox/scicos/compile/compile.h"

Value cpr_value(Interpreter *vm, const Compiled *compiled, Value cor);

/* `cor`: the shape of the diagram, with each block's number in the flat diagram, or 0. */
Value cor_value(Interpreter *vm, const Diagram *diagram);

/* An item of `corinv`: the object numbers that lead to a block. */
Value path_value(Interpreter *vm, const Place *place);

#endif
