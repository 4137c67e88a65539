/* The register bytecode, and the compiled function that holds it.
 *
 * A frame's first registers are its variables; the rest are temporaries. An instruction reads variables where
 * they are, so `s = s + x` is one instruction. It *consumes* a temporary that it reads: no stale reference
 * stays behind to force a copy, and a temporary matrix can be reused for the result.
 *
 * Below, A, B and C are registers, and "B..." is a run of consecutive ones. */
#ifndef INTERP_VM_BYTECODE_H
#define INTERP_VM_BYTECODE_H

#include "interp/value/list.h"

/* clang-format off */
#define OPCODES(X)                                                                                           \
    X(NUMBER)   /* A = number */                                                                             \
    X(CONSTANT) /* A = constants[index] */                                                                   \
    X(MOVE)     /* A = B */                                                                                  \
    X(NAME)     /* A = what symbol means in the scopes around */                                             \
                                                                                                             \
    /* A = B op C; A = B op number; A = number op B. `operation` tells * from .* and / from ./ */            \
    X(ADD) X(ADD_NUMBER) X(NUMBER_ADD)                                                                       \
    X(SUBTRACT) X(SUBTRACT_NUMBER) X(NUMBER_SUBTRACT)                                                        \
    X(MULTIPLY) X(MULTIPLY_NUMBER) X(NUMBER_MULTIPLY)                                                        \
    X(DIVIDE) X(DIVIDE_NUMBER) X(NUMBER_DIVIDE)                                                              \
    X(SQUARE) /* A = B operation number, for a power of 2 */                                                 \
    X(BINARY) /* A = B operation C */                                                                        \
    X(NEGATE) /* A = -B */                                                                                   \
    X(UNARY)  /* A = operation B */                                                                          \
    X(TRUTH)  /* A = whether B is true */                                                                    \
    X(RANGE)  /* A = B : B+1 : B+2 */                                                                        \
    X(JOIN)   /* A = C values from B... joined along the dimension `operation` */                            \
    X(CELL)   /* A = a cell row of C values from B... */                                                     \
    X(NAMED)  /* A = the argument symbol = B */                                                              \
                                                                                                             \
    /* Calls and extractions. `operation` results are wanted; several come as a spread. */                   \
    X(CALL)       /* A = symbol(B arguments from C...) */                                                    \
    X(CALL_LIBRARY) /* the same, whatever variable hides the library's function */                           \
    X(APPLY)      /* A = B(index arguments from C...) */                                                     \
    X(BRACES)     /* A = B{index arguments from C...} */                                                     \
    X(ELEMENT)    /* A = B(C) */                                                                             \
    X(ELEMENT_2D) /* A = B(C, other) */                                                                      \
    X(FIELD)      /* A = B.symbol; C remembers the field's last position */                                  \
    X(UNPACK)     /* A... = the C values that A stands for */                                                \
                                                                                                             \
    X(SET_ELEMENT)    /* A(B) = C */                                                                         \
    X(SET_ELEMENT_2D) /* A(B, other) = C */                                                                  \
    X(SET_PATH)       /* A, followed along the steps from `index` with the indices B..., = C */              \
    X(PROTECT)        /* A is about to hide a constant */                                                    \
    X(DEFINE)         /* A = the function constants[index] */                                                \
                                                                                                             \
    X(JUMP)                                                                                                  \
    X(LOOP)        /* a jump back, where Ctrl-C is noticed */                                                \
    X(TEST)        /* jump unless B is true */                                                               \
    X(SKIP_IF)     /* if B's truth is `operation`, set B to it and jump */                                   \
    X(CASE)        /* drop B if `other` matches it, else jump */                                             \
    X(DISCARD)     /* drop B */                                                                              \
    /* Jump unless B op other, or B op number. */                                                            \
    X(EQUAL) X(EQUAL_NUMBER) X(NOT_EQUAL) X(NOT_EQUAL_NUMBER)                                                \
    X(LESS) X(LESS_NUMBER) X(LESS_EQUAL) X(LESS_EQUAL_NUMBER)                                                \
    X(GREATER) X(GREATER_NUMBER) X(GREATER_EQUAL) X(GREATER_EQUAL_NUMBER)                                    \
                                                                                                             \
    /* B... holds a loop's state, `other` is its variable. */                                                \
    X(FOR_RANGE) /* start over B : B+1 : B+2, and jump to the FOR_NEXT */                                    \
    X(FOR_EACH)  /* start over the columns or items of B, and jump to the FOR_NEXT */                        \
    X(FOR_NEXT)  /* take the next value and jump back, unless there is none */                               \
                                                                                                             \
    X(TRY)       /* run what follows; on an error drop the registers from B on, and jump */                  \
    X(LEAVE_TRY)                                                                                             \
    X(RESUME) /* hand B... to the caller under the names constants[index] */                                 \
    X(FAIL)   /* with the message constants[index] */                                                        \
    X(RETURN)                                                                                                \
                                                                                                             \
    /* For these, `operation` tells that the statement has no semicolon. */                                  \
    X(ANSWER)    /* B is the result of a statement */                                                        \
    X(STATEMENT) /* symbol alone: call it or show it */                                                      \
    X(SHOW)      /* show the variable B */                                                                   \
    X(ECHO_LINE) /* a script has come to the source offset `index` */
/* clang-format on */

#define OPCODE_CONSTANT(name) OP_##name,
typedef enum { OPCODES(OPCODE_CONSTANT) } Opcode;

enum { MOST_REGISTERS = UINT16_MAX, MOST_RESULTS = UINT8_MAX };

/* The registers of a `for` loop. FOR_VALUES is the start of a numeric range, or what is walked through. */
enum { FOR_VALUES, FOR_STEP, FOR_COUNT, FOR_DONE, FOR_REGISTERS };

typedef struct {
    uint8_t opcode;
    uint8_t operation;
    uint16_t b;
    union {
        struct {
            uint16_t a;
            uint16_t c;
        };
        int32_t jump; /* from this instruction */
    };
    union {
        double number;
        Symbol *symbol;
        int32_t index;
        uint16_t other; /* one more register */
    };
} Instruction;

typedef enum { STEP_FIELD, STEP_PARENTHESES, STEP_BRACES } StepKind;

/* One level of a nested assignment such as a.b(i).c = x. */
typedef struct {
    StepKind kind;
    bool is_last;
    uint16_t position; /* where the field was last found */
    int count;         /* of indices */
    Symbol *field;
} Step;

/* A function, or a *script*: the text of a file, a string or a prompt's line, which runs in its caller's
 * scope. */
struct Function {
    Object object;
    Instruction *code;
    int instruction_count;
    int *lines;
    Step *steps;
    Value constants; /* a list */

    Symbol **variables; /* the inputs come first */
    int variable_count;
    int register_count;
    int input_count;  /* varargin included */
    int output_count; /* varargout included */
    uint16_t *outputs;
    bool has_varargin;
    bool has_varargout;
    bool is_library;
    bool is_file;
    bool is_expression;

    Symbol *name; /* NULL for a script */
    Value origin; /* the file's name, or what else the text came from */
    Value path;   /* a file's absolute path */
    Value source;
    int first_line;
    int body_start, body_end; /* offsets in `source` */
};

#endif
