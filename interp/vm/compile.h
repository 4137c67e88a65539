/* From source text to a Function. Each result is a temporary.
 *
 * One walk over the tree gives every assigned name a register; a second one emits the code. Temporaries are
 * handed out like a stack, and a call's arguments, which are always the topmost ones, become the first
 * registers of the function that is called. */
#ifndef INTERP_VM_COMPILE_H
#define INTERP_VM_COMPILE_H

#include "interp/syntax/tree.h"
#include "interp/vm/bytecode.h"

Function *compile_script(Interpreter *vm, Source *source);

/* A script that leaves the expression's value in its first temporary. */
Function *compile_lone_expression(Interpreter *vm, Source *source);

/* The source holds one function's definition, and nothing else. */
Function *compile_lone_function(Interpreter *vm, Source *source);

#endif
