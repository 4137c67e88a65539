/* The machine from inside: symbols, scopes and frames.
 *
 * Scope is dynamic: a function sees the variables of its callers. Each symbol therefore points at its
 * innermost binding, which points at the one that it hides. A call binds the function's variables to its
 * registers, and a return unbinds them. So a function's own variables cost nothing to reach, and any other
 * name one pointer.
 *
 * A variable that no register was planned for, as execstr and resume make, gets an *extra* binding that lasts
 * as long as its scope. A script borrows its variables: while it runs, their bindings point at its
 * registers. */
#ifndef INTERP_VM_MACHINE_H
#define INTERP_VM_MACHINE_H

#include "interp/value/heap.h"
#include "interp/vm/builtin.h"
#include "interp/vm/bytecode.h"

#include <setjmp.h>

/* For the few steps that every call and every operation takes. */
#define ALWAYS_INLINE inline __attribute__((always_inline))

typedef struct Binding Binding;

struct Binding {
    Value *place;
    Binding *outer;
    int level;
};

struct Symbol {
    Binding *binding;
    Value library; /* the built-in, macro or constant that it means where no variable hides it */
    Value name;
    Binding top_binding;
    Value top_value;
    Value global;
    Symbol *next_in_bucket;
    bool was_searched; /* in the library */
    bool is_constant;  /* as %pi is */
    bool was_variable; /* in any code so far: a candidate when a name is misspelt */
};

typedef struct Extra Extra;
typedef struct Frame Frame;

struct Frame {
    Function *function; /* NULL for the top level and for a scope opened from C */
    Value *registers;
    Value *registers_end;
    const Instruction *instruction; /* the one that is running, whenever an error is possible */
    Frame *caller;
    Frame *scope;   /* the frame whose variables these are: itself, unless it runs a script */
    Frame *visible; /* the next scope in sight, which vm_in_scope_of makes differ from the caller's */
    size_t mark;    /* of the temporaries that belong to those who called it */
    Extra *extras;
    List *resumed; /* owned: the names and values that it leaves to its caller, or NULL */
    int level;
    int argument_count;
    int wanted;
    int caller_mode;
    int echoed; /* how much of a script's source */
};

typedef struct Handler Handler;

struct Handler {
    jmp_buf jump;
    Handler *outer;
    Frame *frame;
    Value *live_end; /* the registers from here on are dropped by an error */
    size_t mark;
};

typedef struct {
    char *message;
    char *place; /* "file:line", or NULL */
    char *trace; /* the call stack, a line a frame, or NULL */
    int number;
    int line;              /* in the function */
    Symbol *function;      /* or NULL */
    const Symbol *unknown; /* the name that was not found, or NULL */
} Error;

enum { CACHED_SCRIPTS = 512 };

struct Machine {
    Frame *frame;
    Frame top;
    Handler *handler;

    Value *stack;
    Value *stack_end;
    Binding *bindings; /* one for each register of the stack */
    const char *c_stack_limit;

    Symbol **buckets;
    size_t bucket_count;
    size_t symbol_count;
    Symbol *answer;

    Error error;
    Outcome outcome;
    int exit_status;
    bool script_returned; /* the last script ended by return or resume, which ends a pause */
    Value scripts[CACHED_SCRIPTS];
};

static inline const char *symbol_name(const Symbol *symbol)
{
    return symbol->name.string->text;
}

/* symbols.c */

Symbol *intern(Interpreter *vm, const char *name);
void symbols_free(Interpreter *vm);

/* The first symbol for NULL, then each next one, then NULL. No symbol may be made in between. */
Symbol *next_symbol(const Machine *machine, const Symbol *symbol);

/* library.c */

/* symbol->library, which is looked for and compiled the first time. */
Value library_value(Interpreter *vm, Symbol *symbol);
bool is_in_library(const Symbol *symbol);
void library_define_constants(Interpreter *vm);

/* scope.c */

/* The variable that the binding or one outside it holds, or UNDEFINED. */
static inline Value bound_value(const Binding *binding)
{
    for (; binding; binding = binding->outer) {
        if (binding->place->type == TYPE_GLOBAL && is_defined(binding->place->global->global))
            return binding->place->global->global;
        if (is_defined(*binding->place) && binding->place->type != TYPE_GLOBAL)
            return *binding->place;
    }
    return UNDEFINED;
}

static inline Value library_meaning(Interpreter *vm, Symbol *symbol)
{
    return is_defined(symbol->library) ? symbol->library : library_value(vm, symbol);
}

/* What the symbol means now, or UNDEFINED. The value is borrowed. */
static inline Value symbol_value(Interpreter *vm, Symbol *symbol)
{
    Value value = bound_value(symbol->binding);
    return is_defined(value) ? value : library_meaning(vm, symbol);
}

/* The place that holds a variable's value: the global's, if it was declared so. */
static inline Value *value_place(Value *variable)
{
    return variable->type == TYPE_GLOBAL ? &variable->global->global : variable;
}

/* The current scope's variable of this name: made if need be, or NULL if there is none. */
Value *scope_variable(Interpreter *vm, Symbol *symbol);
Value *scope_find(const Interpreter *vm, const Symbol *symbol);

void scope_assign(Interpreter *vm, Symbol *symbol, Value value);

void enter_script(Interpreter *vm, Frame *frame, Function *script);

/* Ends the current frame. This cannot fail. */
void leave_frame(Interpreter *vm);

/* Ends the current frame, and sets in its caller the variables that it resumed with. */
void return_from_frame(Interpreter *vm);
void apply_resumed(Interpreter *vm, const List *resumed);

/* errors.c */

/* vm_protect, for a `try` in a frame whose registers from `live_end` on are free. */
Outcome protect_registers(Interpreter *vm, Value *live_end, void (*body)(Interpreter *, void *),
                          void *context);

_Noreturn void fail_numbered(Interpreter *vm, int number, const char *message);
_Noreturn void fail_undefined(Interpreter *vm, const Symbol *symbol);
void error_clear(Error *error);

/* What the symbol means now, which must be something. The value is borrowed. */
static inline Value required_value(Interpreter *vm, Symbol *symbol)
{
    Value value = symbol_value(vm, symbol);
    if (!is_defined(value))
        fail_undefined(vm, symbol);
    return value;
}

/* The line of the source that the frame has come to. */
int frame_line(const Frame *frame);

/* suggest.c */

/* A line that names the nearest known names, or says that the function is not built; "" if there is none. */
const char *suggest_names(Interpreter *vm, const char *name);

/* execute.c */

/* Runs until OP_RETURN, and gives NULL; or until OP_LEAVE_TRY, and gives the next instruction. */
Instruction *execute(Interpreter *vm, Frame *frame, Instruction *instruction);

/* calls.c */

/* `wanted` is 0 for a statement, which may still get a result. Gives a temporary: UNDEFINED when the function
 * has no result, a TYPE_SPREAD when several are wanted. */
Value call_values(Interpreter *vm, Value function, const Value *arguments, int count, int wanted);

/* The same for plain arguments in the topmost registers, which it consumes. The caller owns the result. */
Value call_registers(Interpreter *vm, Function *function, Value *arguments, int count, int wanted);

/* run_statements.c */

/* Sets a variable to a function, under the rule of funcprot(). */
void define_function(Interpreter *vm, Symbol *symbol, Value function);

/* scripts.c */

/* Runs a script or a function's body in the current scope under this mode(). Gives an expression's value. */
Value run_script(Interpreter *vm, Function *script, int mode);
Function *script_of_text(Interpreter *vm, const char *text, const char *name);
Function *script_of_file(Interpreter *vm, const char *path);

/* overloads.c */

Value make_range(Interpreter *vm, const Value parts[3]);

/* base(indices) for `wanted` results, which come as a TYPE_SPREAD when they are several. */
Value extract_values(Interpreter *vm, Value base, const Value *indices, int count, int wanted);
void insert_value(Interpreter *vm, Value *target, const Value *indices, int count, Value source);

/* The part that a nested assignment goes on in, or UNDEFINED where it has to start from nothing. */
Value extract_for_update(Interpreter *vm, Value base, const Value *indices, int count);

#endif
