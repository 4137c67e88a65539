/* The source of the built-in blocks, as syntax trees.
 *
 * The build runs each file of blocks/ through the C preprocessor, without the system's headers, and puts the
 * text in the program. This reads the plain C99 in which those files are written. It never sees a user's
 * code. A definition that it cannot read is left out, so only the blocks that need it are refused. */
#ifndef TOOLBOX_SCICOS_CODEGEN_SOURCE_SOURCE_H
#define TOOLBOX_SCICOS_CODEGEN_SOURCE_SOURCE_H

#include "toolbox/scicos/codegen/code/code.h"

/* Made by tools/embed_sources. Each table ends with {0}. */
typedef struct {
    const char *name, *text;
} EmbeddedFile;

extern const EmbeddedFile block_sources[], code_templates[];

/* The text of the file NAME.in, which must be one of the generator's. */
static inline const char *code_template(const char *name)
{
    const EmbeddedFile *file = code_templates;
    while (!is_same_word(file->name, name))
        file++;
    return file->text;
}

typedef struct Syntax Syntax;
typedef VECTOR(Syntax *) SyntaxList;

typedef enum { SHAPE_VOID, SHAPE_SCALAR, SHAPE_POINTER, SHAPE_ARRAY, SHAPE_STRUCT, SHAPE_OTHER } Shape;

typedef struct CType {
    Shape shape;
    Scalar scalar;
    const struct CType *target; /* of a pointer or an array */
    const Syntax *length;       /* of an array as it is declared; NULL for [] */
    SyntaxList fields;
    int cells; /* how many scalars and pointers it holds; 0 for an array as it is declared */
} CType;

/* The comments list a node's parts. A part that is left out is NULL. */
typedef enum {
    SYNTAX_CONSTANT,
    SYNTAX_NAME,
    SYNTAX_CALL,        /* function, arguments... */
    SYNTAX_MEMBER,      /* struct */
    SYNTAX_DEREFERENCE, /* pointer */
    SYNTAX_ADDRESS,     /* place */
    SYNTAX_UNARY,       /* operand */
    SYNTAX_BINARY,      /* left, right */
    SYNTAX_COMMA,       /* left, right */
    SYNTAX_ASSIGNMENT,  /* place, value; `name` is the operator before the =, if any */
    SYNTAX_POSTFIX,     /* place, value: an assignment that gives the old value */
    SYNTAX_CONDITIONAL, /* condition, yes, no */
    SYNTAX_CAST,        /* operand */
    SYNTAX_LITERAL,     /* list */
    SYNTAX_SIZE,        /* place, unless it has a type */
    SYNTAX_LIST,        /* items... */
    SYNTAX_DESIGNATION, /* value, index unless it has a name */
    SYNTAX_BLOCK,       /* statements... */
    SYNTAX_GROUP,       /* declarations... */
    SYNTAX_DECLARATION, /* initialiser */
    SYNTAX_IF,          /* condition, yes, no */
    SYNTAX_LOOP,        /* start, condition, step, body */
    SYNTAX_DO,          /* the same, with the body before the first test */
    SYNTAX_SWITCH,      /* value, block */
    SYNTAX_CASE,        /* value, or none for the default */
    SYNTAX_RETURN,      /* value */
    SYNTAX_BREAK,
    SYNTAX_CONTINUE,
    SYNTAX_FUNCTION,   /* body, parameters...; `type` is that of the result */
    SYNTAX_ENUMERATOR, /* value */
    SYNTAX_TYPE_NAME
} SyntaxKind;

struct Syntax {
    SyntaxKind kind;
    const char *name;
    const CType *type;
    const Expression *constant;
    SyntaxList parts;
};

/* The definitions of one file. */
typedef struct {
    SyntaxList definitions;
} Unit;

Unit *unit_read(Arena *arena, const char *text);

/* NULL when the file defines no such thing. */
const Syntax *unit_find(const Unit *unit, const char *name);

/* The function that a table of BlockFunction lists under this name, or NULL. */
const Syntax *unit_block_function(const Unit *unit, const char *name);

const CType *ctype_scalar(Scalar scalar);
const CType *ctype_pointer(Arena *arena, const CType *target);

static inline const Syntax *syntax_part(const Syntax *syntax, int index)
{
    return index < syntax->parts.count ? syntax->parts.items[index] : NULL;
}

#endif
