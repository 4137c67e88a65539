/* The inside of the specialiser, shared by the files of this folder.
 *
 * The function's own variables are cells that hold expressions. That fails for a variable that is changed
 * under a condition which is not known yet: it must be a variable of the generated code too. The machine
 * finds that out when it happens, notes the lesson, and starts again. It learns in the same way which loops
 * are too long to unroll. */
#ifndef TOOLBOX_SCICOS_CODEGEN_SPECIALISE_MACHINE_H
#define TOOLBOX_SCICOS_CODEGEN_SPECIALISE_MACHINE_H

#include "toolbox/scicos/codegen/specialise/specialise.h"

#include <setjmp.h>

typedef struct Object Object;

/* A value, or a place. A pointer, a struct and a place are an object and an offset into it, in cells. */
typedef struct {
    const CType *type;
    const Expression *code; /* the number, or the offset */
    Object *object;
    const char *function;
} Term;

typedef struct {
    Term value; /* with no type until it is written */
    Storage *variable;
} Cell;

/* Cells of the machine, or storage of the generated code. */
struct Object {
    Cell *cells;
    int count;
    Storage *storage;
    const Syntax *declaration; /* NULL when the function did not make it */
    long birth;
};

typedef struct Name {
    const char *name;
    Term place;
    struct Name *outer;
} Name;

/* A cell that must be a variable, or a loop that must stay one. */
typedef struct {
    const Syntax *syntax;
    int cell;
    Scalar type;
} Lesson;

/* A call that is being inlined. */
typedef struct {
    const Syntax *function;
    long birth;
    int open_tests; /* around the present statement, whose outcome is not known */
    bool has_early_return;
    Storage *result_variable;
    Term result;
} Activation;

typedef enum { GOES_ON, BREAKS, CONTINUES, RETURNS } Control;

typedef struct {
    Translator *translator;
    Arena *arena;
    const Unit *unit;
    const BlockCall *call;  /* NULL within a shared function */
    const Syntax *function; /* the one to specialise */
    bool is_compact;        /* long loops stay loops, and small functions stay functions */
    VECTOR(Lesson) lessons;
    jmp_buf stop;

    /* These start afresh at each attempt. */
    Statements *output;
    Name *names, *globals;
    Activation *activation;
    long clock, barrier; /* an object born before the barrier outlives the innermost open test */
    long steps;
} Machine;

enum { STOP_TO_RETRY = 1, STOP_TO_REFUSE };

/* memory.c */
_Noreturn void machine_refuse(Machine *machine, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
_Noreturn void machine_learn(Machine *machine, Lesson lesson);
Statement *machine_emit(Machine *machine, StatementKind kind, const Expression *target,
                        const Expression *value);
Storage *machine_variable(Machine *machine, const char *name, const Expression *value);
int machine_known(Machine *machine, const Expression *number);
const Expression *machine_number(Machine *machine, Term term);
const Expression *machine_truth(Machine *machine, Term term);
const CType *machine_array(Machine *machine, const CType *element, int length);
Term term_of(const Expression *number);
Term term_converted(Machine *machine, const CType *type, Term term);
Term term_pointer(Machine *machine, Term place);
Term term_moved(Machine *machine, Term pointer, const Expression *elements);
Term place_new(Machine *machine, const CType *type, const Syntax *declaration);
Term place_within(Machine *machine, Term place, const CType *type, int cells);
Term place_member(Machine *machine, Term place, const char *name);
Term place_load(Machine *machine, Term place);
void place_store(Machine *machine, Term place, Term value);

/* variables.c */
const CType *machine_complete_type(Machine *machine, const CType *type, const Syntax *initialiser);
Term machine_define(Machine *machine, const Syntax *declaration);
void machine_bind(Machine *machine, Name **names, const char *name, Term place);

/* A place with no type when there is no such variable. */
Term machine_variable_place(Machine *machine, const char *name);

/* evaluate.c */
Term machine_evaluate(Machine *machine, const Syntax *expression);

/* execute.c. What runs between these two depends on a test, and is written to `list`. */
typedef struct {
    Statements *output;
    long barrier;
} Suspended;

Suspended machine_open_test(Machine *machine, Statements *list);
void machine_close_test(Machine *machine, Suspended suspended);
Term machine_inline(Machine *machine, const Syntax *function, const Term *arguments, int count);

/* library.c */
Term machine_call(Machine *machine, const char *name, const Term *arguments, int count);

/* specialise.c. Runs the function, again after each lesson. False when it is refused. */
bool machine_attempt(Machine *machine, Statements *statements);

/* shared.c. The name under which generated code has this function or enumerator, or NULL. */
const char *machine_share_function(Machine *machine, const Syntax *function);
const Expression *machine_share_enumerator(Machine *machine, const Syntax *enumerator, int value);

/* block.c. A pointer to the scicos_block of the call. */
Term machine_block(Machine *machine);
void machine_schedule_events(Machine *machine, Term block);
Term storage_pointer(Machine *machine, Storage *storage);

#endif
