/* The interpreter: all of its state, in one struct.
 *
 * Settings are open to the built-ins that read or change them. The rest belongs to value/ and vm/. A family
 * of built-ins with state of its own (open files, random generators) keeps it through interpreter_state(). */
#ifndef INTERP_INTERPRETER_H
#define INTERP_INTERPRETER_H

#include "interp/value/value.h"

#include <signal.h>

#define SCILET_VERSION "0.1.0"

typedef struct Machine Machine;

typedef struct {
    int format_width;        /* format(): characters for a number */
    bool format_exponent;    /* format("e") rather than format("v") */
    int ieee;                /* on a division by zero: 0 fails, 1 warns, 2 gives Inf or NaN */
    int mode;                /* mode(): -1 is silent, 0 and 2 show results, 1 and 3 echo lines too */
    int function_protection; /* on a redefinition: 0 allows it, 1 warns, 2 fails */
    int recursion_limit;
    int console_width;
    int console_height;
    bool warnings;
    bool warnings_stop; /* warning("stop"): a warning is an error */
    bool simplify_rationals;
    bool empty_is_zero; /* oldEmptyBehaviour("on"): x + [] is x */
} Settings;

enum { SIZE_CLASSES = 16 };

typedef struct {
    void *free_blocks[SIZE_CLASSES];
    Object **temporaries;
    size_t temporary_count;
    size_t temporary_capacity;
    Object **dying; /* waiting to be freed, so that freeing a deep list does not recurse */
    size_t dying_count;
    size_t dying_capacity;
    int free_depth;
    Value empty_matrix;
    Value empty_string;
} Heap;

/* Names one family's state. Its address is the key, so define it as a static constant. */
typedef struct {
    size_t size;
    void (*dispose)(Interpreter *vm, void *state); /* may be NULL */
} StateKind;

typedef struct ModuleState ModuleState;

struct Interpreter {
    Heap heap;
    Settings settings;
    volatile sig_atomic_t interrupted; /* set on Ctrl-C; cleared by the error that reports it */
    Machine *machine;
    ModuleState *states;
    char *const *program_arguments; /* for sciargs(): null-terminated, or NULL */

    /* Sees all that the console prints, for diary(). May be NULL. */
    void (*output_observer)(Interpreter *vm, const char *bytes, size_t length);

    /* Gives a line that the user typed, as a string, or UNDEFINED at the end of input. */
    Value (*read_line)(Interpreter *vm, const char *prompt);
};

/* An interpreter with the language's own built-ins and macros. */
Interpreter *interpreter_new(void);
void interpreter_free(Interpreter *vm);

/* Adds a null-terminated list of tables of built-ins. This is how a toolbox plugs in. */
void interpreter_register(Interpreter *vm, const Builtin *const *tables);

/* The state of this kind: zeroed on first use, disposed of with the interpreter. */
void *interpreter_state(Interpreter *vm, const StateKind *kind);

/* All that the language prints goes through these. */
void console_write(Interpreter *vm, const char *bytes, size_t length);
void console_printf(Interpreter *vm, const char *format, ...) __attribute__((format(printf, 2, 3)));

#endif
