/* The states of rand and grand, for code that must save or reset them. Each is plain bytes, and all zeros is
 * the generator as it starts. */
#ifndef INTERP_BUILTINS_STATISTICS_GENERATORS_H
#define INTERP_BUILTINS_STATISTICS_GENERATORS_H

#include "interp/interpreter.h"

extern const StateKind rand_state_kind, grand_state_kind;

#endif
