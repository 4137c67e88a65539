/* What the numbers in a built-in block's rpar mean: their names, and which of them are structure.
 *
 * Structure, such as the signs of a sum or the zeros of a state matrix, is folded into generated code. The
 * rest stays tunable. A function that is not listed has a plain array of parameters. */
#ifndef TOOLBOX_SCICOS_CODEGEN_PARAMETERS_H
#define TOOLBOX_SCICOS_CODEGEN_PARAMETERS_H

#include "toolbox/scicos/codegen/specialise/specialise.h"

/* Whether nothing in rpar is tunable. */
bool parameters_are_fixed(const char *function);

/* A name for each element of rpar; NULL when they have none. */
const char *const *parameter_names(const char *function, int count);

/* What the array holds, for a comment; or NULL. */
const char *parameter_layout(const char *function);

/* Puts the structure in places->parameters, if there is any. The rest is read from places->rpar. */
void fold_parameters(Arena *arena, BlockPlaces *places);

#endif
