/* Modelica text as a tree of classes. doc/circuits.md lists the subset that is read. */
#ifndef TOOLBOX_SCICOS_MODELICA_SYNTAX_TREE_H
#define TOOLBOX_SCICOS_MODELICA_SYNTAX_TREE_H

#include "toolbox/scicos/modelica/translation.h"

typedef enum {
    PHRASE_NUMBER, /* true and false are 1 and 0 */
    PHRASE_STRING,
    PHRASE_NAME,
    PHRASE_MEMBER,   /* parts[0].text */
    PHRASE_INDEX,    /* parts[0][parts[1], ...] */
    PHRASE_ALL,      /* the subscript : */
    PHRASE_CALL,     /* text(parts) */
    PHRASE_OPERATOR, /* text, with one or two parts */
    PHRASE_IF,       /* a condition and two values */
    PHRASE_RANGE,
    PHRASE_ARRAY,
    PHRASE_MATRIX,    /* its parts are arrays, one a row */
    PHRASE_ITERATION, /* parts[0] for text in parts[1]: the only part of an array or a call */
    PHRASE_NAMED,     /* text = parts[0], as an argument */
    PHRASE_TUPLE,     /* (a, , c), whose missing parts are NULL */
} PhraseKind;

typedef struct Phrase Phrase;
typedef VECTOR(Phrase *) Phrases;

struct Phrase {
    PhraseKind kind;
    const char *text;
    double number;
    Phrases parts;
};

/* name(inner) = value */
typedef struct Modifier {
    const char *name;
    const Phrase *value; /* or NULL */
    VECTOR(struct Modifier *) inner;
    int line;
} Modifier;

typedef struct {
    const char *type;
    Modifier modifier; /* it has no name in an extends clause */
    Phrases dimensions;
    bool is_parameter, is_discrete, is_flow, is_input, is_output;
} Declaration;

typedef enum {
    CLAUSE_EQUATION, /* or an assignment */
    CLAUSE_CALL,
    CLAUSE_FOR,
    CLAUSE_IF,
    CLAUSE_WHEN,

    /* In algorithms only. */
    CLAUSE_WHILE,
    CLAUSE_BREAK,
    CLAUSE_RETURN,
} ClauseKind;

typedef struct Clause Clause;
typedef VECTOR(Clause *) Clauses;

typedef struct {
    const Phrase *head; /* a condition, the values of a loop, or NULL for else */
    Clauses body;
} Branch;

struct Clause {
    ClauseKind kind;
    int line;
    const Phrase *left, *right;
    const char *iterator;
    VECTOR(Branch) branches;
};

typedef struct {
    Clauses clauses;
    bool is_algorithm, is_initial;
} Section;

typedef struct Class {
    const char *name, *file;
    struct Class *outer;
    VECTOR(struct Class *) classes;
    VECTOR(Declaration *) declarations;
    VECTOR(Section) sections;
    bool is_function;
    int constants; /* the instance through which its constants are read, or NONE */
} Class;

/* A class with no name, which holds those of the text. */
Class *modelica_parse(Translation *translation, const char *file, const char *text);

#endif
