/* Parses equations, and the statements of algorithms, which differ in little but their sign. */
#include "toolbox/scicos/modelica/syntax/reader.h"

static Clauses read_clauses(Reader *reader, bool is_algorithm);

/* `opening` is the word after the head, or NULL when the branch has no head. */
static void read_branch(Reader *reader, Clause *clause, const char *opening, bool is_algorithm)
{
    Branch branch = {0};
    if (opening) {
        branch.head = reader_expression(reader);
        reader_expect(reader, opening);
    }
    branch.body = read_clauses(reader, is_algorithm);
    PUSH(reader->translation->arena, &clause->branches, branch);
}

static void read_compound(Reader *reader, Clause *clause, bool is_algorithm)
{
    const char *keyword = reader->word;
    if (reader_takes(reader, "for")) {
        clause->kind = CLAUSE_FOR;
        clause->iterator = reader_name(reader);
        reader_expect(reader, "in");
        read_branch(reader, clause, "loop", is_algorithm);
    } else if (reader_takes(reader, "while")) {
        clause->kind = CLAUSE_WHILE;
        read_branch(reader, clause, "loop", is_algorithm);
    } else {
        clause->kind = reader_sees(reader, "if") ? CLAUSE_IF : CLAUSE_WHEN;
        reader_advance(reader);
        do
            read_branch(reader, clause, "then", is_algorithm);
        while (reader_takes(reader, clause->kind == CLAUSE_IF ? "elseif" : "elsewhen"));
        if (clause->kind == CLAUSE_IF && reader_takes(reader, "else"))
            read_branch(reader, clause, NULL, is_algorithm);
    }
    reader_expect(reader, "end");
    reader_expect(reader, keyword);
}

static void read_simple(Reader *reader, Clause *clause, const char *sign)
{
    clause->left = reader_simple_expression(reader);
    if (clause->left->kind == PHRASE_CALL && !reader_sees_any(reader, " = := ")) {
        clause->kind = CLAUSE_CALL;
        return;
    }
    reader_expect(reader, sign);
    clause->right = reader_expression(reader);
}

static Clause *read_clause(Reader *reader, bool is_algorithm)
{
    Clause *clause = ALLOCATE(reader->translation->arena, Clause, 1);
    clause->line = reader->translation->origin.line;
    if (!is_algorithm && reader_sees_any(reader, " while break return "))
        translation_fail(reader->translation, "\"%s\" belongs in an algorithm.", reader->word);
    if (reader_sees_any(reader, " for if when while "))
        read_compound(reader, clause, is_algorithm);
    else if (reader_takes(reader, "break"))
        clause->kind = CLAUSE_BREAK;
    else if (reader_takes(reader, "return"))
        clause->kind = CLAUSE_RETURN;
    else
        read_simple(reader, clause, is_algorithm ? ":=" : "=");
    return clause;
}

static Clauses read_clauses(Reader *reader, bool is_algorithm)
{
    Clauses clauses = {0};
    translation_enter(reader->translation);
    while (
        !reader_sees_any(reader, " end else elseif elsewhen equation algorithm initial public protected ")) {
        if (!reader_sees(reader, "annotation"))
            PUSH(reader->translation->arena, &clauses, read_clause(reader, is_algorithm));
        reader_skip_comment(reader);
        reader_expect(reader, ";");
    }
    translation_leave(reader->translation);
    return clauses;
}

Section reader_section(Reader *reader)
{
    Section section = {.is_initial = reader_takes(reader, "initial")};
    section.is_algorithm = reader_takes(reader, "algorithm");
    if (!section.is_algorithm)
        reader_expect(reader, "equation");
    section.clauses = read_clauses(reader, section.is_algorithm);
    return section;
}
