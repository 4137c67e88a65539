/* The syntax tree: what the parser makes, and the compiler and the reader of .cosf files walk.
 *
 * Every node has the same shape, a kind and a chain of children, so that a walk over all of them is one loop.
 * A tree is a temporary, and parsing runs nothing. */
#ifndef INTERP_SYNTAX_TREE_H
#define INTERP_SYNTAX_TREE_H

#include "interp/value/operators.h"

typedef enum {
    /* Expressions. The comments name the children. */
    NODE_NUMBER,
    NODE_STRING,
    NODE_NAME,
    NODE_COLON,
    NODE_DOLLAR,    /* also `end` as an index */
    NODE_SKIPPED,   /* the gap in f(1, , 3) */
    NODE_UNARY,     /* operand */
    NODE_BINARY,    /* left, right */
    NODE_SHORT_AND, /* left, right */
    NODE_SHORT_OR,  /* left, right */
    NODE_RANGE,     /* start, [step], stop */
    NODE_MATRIX,    /* rows */
    NODE_CELL,      /* rows */
    NODE_ROW,       /* elements */
    NODE_APPLY,     /* base, arguments: a call or an extraction */
    NODE_BRACES,    /* base, indices */
    NODE_FIELD,     /* base; the text is the field */
    NODE_NAMED,     /* value; the text is the name */
    NODE_TUPLE,     /* values: (a, b) */

    /* Statements. */
    NODE_BLOCK,      /* statements */
    NODE_EXPRESSION, /* expression */
    NODE_ASSIGN,     /* value, targets */
    NODE_IF,         /* condition, block, condition, block..., [else block] */
    NODE_SELECT,     /* subject, case, block, case, block..., [else block] */
    NODE_WHILE,      /* condition, block */
    NODE_FOR,        /* values, block; the text is the variable */
    NODE_TRY,        /* block, catch block */
    NODE_FUNCTION,   /* row of outputs, row of inputs, block; the text is the name */
    NODE_BREAK,
    NODE_CONTINUE,
    NODE_RETURN, /* [a value, which is a mistake] */
} NodeKind;

typedef struct Node Node;

struct Node {
    NodeKind kind;
    int line;
    int count; /* of children */
    Operator operation;
    union {
        double number;
        const char *text;
    };
    Node *first;
    Node *last;
    Node *next;
    int start, end; /* the offsets in the source of a statement, or of a function's block */
    bool is_shown;  /* a statement with no semicolon */
};

typedef struct {
    const char *text;
    const char *name; /* for messages */
    int first_line;
    bool is_library; /* one of our own macros */

    /* Tells `disp -1`, a command, from `x -1`, a subtraction. NULL means that no name is a function. */
    bool (*is_function)(Interpreter *vm, const char *name);

    bool ended_early; /* set when the text stops in the middle of a statement */
} Source;

/* A NODE_BLOCK. A syntax error fails with the name, the line and a pointer to the place. */
Node *parse_program(Interpreter *vm, Source *source);

/* Exactly one expression. */
Node *parse_lone_expression(Interpreter *vm, Source *source);

#endif
