/* The inside of the reader, shared by the files of this folder. */
#ifndef TOOLBOX_SCICOS_CODEGEN_SOURCE_PARSER_H
#define TOOLBOX_SCICOS_CODEGEN_SOURCE_PARSER_H

#include "toolbox/scicos/codegen/source/source.h"

#include <setjmp.h>

typedef struct {
    Arena *arena;
    Unit *unit;
    const char **token; /* the next one; the last is "" */
    jmp_buf give_up;
} SourceParser;

/* tokens.c */
const char **source_tokens(Arena *arena, const char *text);
bool source_sees(const SourceParser *parser, const char *token);
bool source_accept(SourceParser *parser, const char *token);
void source_expect(SourceParser *parser, const char *token);
const char *source_name(SourceParser *parser);

/* Moves past a token, and past all that it encloses if it is a bracket. */
void source_skip(SourceParser *parser);

Syntax *syntax_new(SourceParser *parser, SyntaxKind kind, const char *name, Syntax *first, Syntax *second);
Syntax *syntax_whole(SourceParser *parser, int value);

/* expressions.c */
Syntax *source_expression(SourceParser *parser);
Syntax *source_assignment(SourceParser *parser);
Syntax *source_initialiser(SourceParser *parser);

/* declarations.c. NULL when no type comes next. */
const CType *source_base_type(SourceParser *parser);
Syntax *source_declarator(SourceParser *parser, const CType *base);
Syntax *source_declarations(SourceParser *parser, const CType *base);

/* statements.c */
Syntax *source_statement(SourceParser *parser);

#endif
