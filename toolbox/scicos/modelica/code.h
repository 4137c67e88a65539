/* A compiled circuit, as the parameters of one implicit block hold it.
 *
 * The code is straight-line arithmetic on an array of registers: time, the states x, their derivatives, the
 * discrete states, the modes, the constants of rpar, then one register for each instruction of a routine.
 * The first states are copies of the inputs, and the next are the outputs. So the equations proper read
 * nothing but the block's own states, and their Jacobian is exact.
 *
 * ipar is a Header, followed by the tables that it points to. */
#ifndef TOOLBOX_SCICOS_MODELICA_CODE_H
#define TOOLBOX_SCICOS_MODELICA_CODE_H

#define CIRCUIT_FUNCTION "modelica"

typedef struct {
    int opcode, operands[3];
} Instruction;

typedef enum {
    ROUTINE_RESIDUALS, /* of the states after the inputs */
    ROUTINE_JACOBIAN,  /* for each entry, the slope along the state and then along its derivative */
    ROUTINE_MODES,
    ROUTINE_SURFACES,
    ROUTINE_BETWEEN, /* the discrete states, once an instant is over */
    ROUTINE_EVENT,   /* the states, then the discrete states, after one round of an event */
    ROUTINE_COUNT
} RoutineKind;

/* A part of ipar. */
typedef struct {
    int first, count;
} Stretch;

typedef struct {
    Stretch instructions; /* its count is of numbers, four to an instruction */
    Stretch results;      /* registers */
} Routine;

typedef struct {
    int input_count, output_count; /* of scalars */
    int has_initial_event;
    Stretch properties;      /* xprop */
    Stretch starts, columns; /* the entries of the Jacobian, row by row */

    /* The name of each state, then the message of each assertion. The assertions are the last of the modes. A
     * text has one byte to a number, and ends with a zero. */
    Stretch texts;

    Routine routines[ROUTINE_COUNT];
} Header;

enum { HEADER_SIZE = sizeof(Header) / sizeof(int), INSTRUCTION_SIZE = sizeof(Instruction) / sizeof(int) };

#endif
