/* The parser's view of the text: one token at a time. */
#ifndef TOOLBOX_SCICOS_MODELICA_SYNTAX_READER_H
#define TOOLBOX_SCICOS_MODELICA_SYNTAX_READER_H

#include "toolbox/scicos/modelica/syntax/tree.h"

typedef enum { WORD_END, WORD_NAME, WORD_NUMBER, WORD_STRING, WORD_FIXED /* a keyword or a sign */ } WordKind;

typedef struct {
    Translation *translation;
    const char *rest;
    int line; /* at `rest`; that of the present word is in the translation's origin */
    WordKind kind;
    const char *word;
} Reader;

void reader_advance(Reader *reader);
bool reader_sees(const Reader *reader, const char *fixed);

/* Whether the present word is one of those in `list`, each of which has a space on both sides. */
bool reader_sees_any(const Reader *reader, const char *list);

bool reader_takes(Reader *reader, const char *fixed);
void reader_expect(Reader *reader, const char *fixed);
_Noreturn void reader_fail(const Reader *reader, const char *expected);
const char *reader_name(Reader *reader);
const char *reader_dotted_name(Reader *reader);

/* A description and an annotation, neither of which changes a simulation. */
void reader_skip_comment(Reader *reader);

/* sections.c. It starts at "initial", "equation" or "algorithm". */
Section reader_section(Reader *reader);

/* phrases.c */
Phrase *reader_expression(Reader *reader);
Phrase *reader_simple_expression(Reader *reader); /* it does not begin with if */
void reader_subscripts(Reader *reader, Phrases *subscripts);

#endif
