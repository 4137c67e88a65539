/* The machine as C code sees it: run source, call functions, reach variables, catch errors.
 *
 * Everything here may fail(), except vm_protect. Values that come back are temporaries. "The current scope"
 * is that of the script function that called the running built-in, or the top level. */
#ifndef INTERP_VM_VM_H
#define INTERP_VM_VM_H

#include "interp/interpreter.h"
#include "interp/value/operators.h"

#include <stdio.h>

/* Running source in the current scope. `name` says where it comes from, in messages. */

void vm_run(Interpreter *vm, const char *source, const char *name);
void vm_run_file(Interpreter *vm, const char *path);

/* The value of one expression. Compiled texts are cached, so evaluating one again is cheap. */
Value vm_evaluate(Interpreter *vm, const char *expression, const char *name);

/* Whether `source` stops in the middle of a statement, so that the prompt should ask for more. */
bool vm_is_incomplete(Interpreter *vm, const char *source);

/* Calling. */

/* Calls a script function or a built-in for `wanted` results, which it must give. With `wanted` 0, `results`
 * may be NULL. An argument may be a TYPE_NAMED. */
void vm_call(Interpreter *vm, Value function, const Value *arguments, int count, Value *results, int wanted);

/* Calls the function of this name for one result. */
Value vm_call_name(Interpreter *vm, const char *name, const Value *arguments, int count);

/* Like vm_call with one result, but the first argument is *moved* in from `place`, and the result is stored
 * there. A function such as `block = f(block, flag)` then updates it in place. `*place` is UNDEFINED after an
 * error. */
void vm_call_update(Interpreter *vm, Value function, Value *place, const Value *others, int other_count);

/* Operators and extraction as scripts get them: own rules, then overloads. */
Value vm_binary(Interpreter *vm, Operator operation, Value left, Value right);
Value vm_unary(Interpreter *vm, Operator operation, Value operand);
Value vm_concatenate(Interpreter *vm, int dimension, const Value *values, int count);
Value vm_extract(Interpreter *vm, Value base, const Value *indices, int count);

/* The function %<overload code of value>_<operation>, or UNDEFINED. */
Value vm_overload(Interpreter *vm, Value value, const char *operation);

/* Variables. */

/* What `name` means in the current scope: a variable, else a function of the library, else UNDEFINED. */
Value vm_get(Interpreter *vm, const char *name);
void vm_set(Interpreter *vm, const char *name, Value value);

/* The global variable of this name, whether or not the current scope has declared it; else UNDEFINED. */
Value vm_get_global(Interpreter *vm, const char *name);

/* Runs `body` as if inside a function: it sees the variables around, and its own end with it. */
void vm_in_new_scope(Interpreter *vm, void (*body)(Interpreter *vm, void *context), void *context);

/* How deep the current scope is: 0 at the top level. */
int vm_scope_level(const Interpreter *vm);

/* Like vm_in_new_scope, but the scopes deeper than `level` are out of sight. A block's parameters are
 * evaluated this way, so that the variables of its interfacing function cannot hide those of the context. */
void vm_in_scope_of(Interpreter *vm, int level, void (*body)(Interpreter *vm, void *context), void *context);

typedef enum { NAMES_LOCAL, NAMES_VISIBLE, NAMES_GLOBAL, NAMES_LIBRARY } NameSet;

/* A sorted TYPE_LIST of strings. */
List *vm_names(Interpreter *vm, NameSet set);

/* Script functions. */

const char *function_name(const Function *function);

/* The whole text, from `function` to `endfunction`. */
const char *function_source(const Function *function);

/* What stands between its heading and its end, as a string. */
Value function_body(Interpreter *vm, const Function *function);

/* TYPE_LISTs of strings. */
List *function_inputs(Interpreter *vm, const Function *function);
List *function_outputs(Interpreter *vm, const Function *function);

/* The function that `source` defines, without running anything or setting a variable. */
Value function_compile(Interpreter *vm, const char *source, const char *name);

/* Errors. */

typedef enum {
    OUTCOME_DONE,
    OUTCOME_ERROR,
    OUTCOME_INTERRUPT, /* Ctrl-C, and those below: scripts cannot catch them, so pass them on */
    OUTCOME_ABORT,
    OUTCOME_EXIT,
} Outcome;

/* Runs `body`. After a failure the machine is as it was before, and the body's temporaries are gone. */
Outcome vm_protect(Interpreter *vm, void (*body)(Interpreter *vm, void *context), void *context);

/* Like `try`: gives false after an error, and passes the other outcomes on. */
bool vm_try(Interpreter *vm, void (*body)(Interpreter *vm, void *context), void *context);

/* Runs `body`, and puts "<culprit>: " before the message of an error in it. The culprit may be a file. */
void vm_blame(Interpreter *vm, const char *culprit, void (*body)(Interpreter *vm, void *context),
              void *context);

/* Goes on unwinding with what vm_protect caught. */
_Noreturn void vm_rethrow(Interpreter *vm, Outcome outcome);

/* The last error: its message alone, and with the place and the call stack. Valid until the next one. */
const char *vm_error_message(const Interpreter *vm);
const char *vm_error_report(Interpreter *vm);

/* The status given to exit(). */
int vm_exit_status(const Interpreter *vm);

#endif
