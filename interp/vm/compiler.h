/* What the parts of the compiler share. Each part is a file compile*.c. */
#ifndef INTERP_VM_COMPILER_H
#define INTERP_VM_COMPILER_H

#include "interp/vm/compile.h"
#include "interp/vm/machine.h"

/* Jumps that wait for one target are chained through their own `jump` fields. */
typedef int Jumps;
enum { NO_JUMPS = -1, NO_REGISTER = -1 };

/* A loop or a try that break, continue and return may have to leave. */
typedef struct Enclosure Enclosure;

struct Enclosure {
    Enclosure *outer;
    bool is_loop;
    bool is_try;
    int held; /* a temporary that lives as long as the statement, or NO_REGISTER */
    Jumps breaks;
    Jumps continues;
};

typedef struct {
    Interpreter *vm;
    const Source *source;
    Function *function;
    int code_count, code_capacity;
    int step_count;
    int variable_capacity;
    int next_register;
    int line;
    int block_depth;
    bool has_globals; /* it calls `global` */
    Enclosure *enclosure;
} Compiler;

/* compile.c */

/* Gives the instruction's position. */
int emit(Compiler *compiler, Instruction instruction);
void emit_jump(Compiler *compiler, Instruction instruction, Jumps *jumps);
void point_jumps(Compiler *compiler, Jumps jumps, int target);
void point_jumps_here(Compiler *compiler, Jumps jumps);

int add_constant(Compiler *compiler, Value value);
int add_step(Compiler *compiler, Step step);

/* Gives the first of `count` new temporaries. To free them, set next_register back. */
int reserve_registers(Compiler *compiler, int count);

/* The register of the variable, or NO_REGISTER. */
int find_variable(Compiler *compiler, const char *name);

_Noreturn void compile_error(const Compiler *compiler, const char *message);

/* The name of the variable that an assignment's target changes. */
const char *target_name(const Node *target);

/* Whether an assignment is `[a, b] = resume(...)`. */
bool is_resume(const Node *assignment);

Function *compile_definition(Interpreter *vm, const Source *source, const Node *definition);

/* compile_constant.c */

/* The node's value if it is known without running anything, else UNDEFINED. */
Value constant_of(Compiler *compiler, const Node *node);
bool is_constant_number(Compiler *compiler, const Node *node, double *number);

/* compile_expression.c */

void compile_into(Compiler *compiler, const Node *node, int destination);

/* Gives the register that holds the value: the variable's own, or a new temporary. */
int compile_operand(Compiler *compiler, const Node *node);

/* The same for the left side of a NODE_BINARY. */
int compile_left_operand(Compiler *compiler, const Node *binary);

/* Compiles `first` and the nodes after it into new consecutive temporaries, and gives the first. */
int compile_run(Compiler *compiler, const Node *first);

/* The start, step and stop of a NODE_RANGE, likewise. */
int compile_range_parts(Compiler *compiler, const Node *range);

/* Leaves `wanted` values in new consecutive temporaries, and gives the first. 0 is for a statement. */
int compile_results(Compiler *compiler, const Node *node, int wanted);

/* Whether `first` and the nodes after it can be indices with no name and no gap. */
bool are_plain_indices(const Node *first);

/* compile_condition.c */

/* Goes on when the condition holds, and adds the jumps that are taken when it does not. */
void compile_condition(Compiler *compiler, const Node *node, Jumps *otherwise);

/* compile_statement.c */

void compile_block(Compiler *compiler, const Node *block);

#endif
