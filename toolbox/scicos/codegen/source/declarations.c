/* Types, declarations, and the definitions that make up a file. */
#include "routines/prefix.h"
#include "toolbox/scicos/codegen/source/parser.h"

#include <ctype.h>
#include <string.h>

static const CType void_type = {SHAPE_VOID, .cells = 1}, other_type = {SHAPE_OTHER, .cells = 1};

const CType *ctype_scalar(Scalar scalar)
{
#define SCALAR(which) [which] = { SHAPE_SCALAR, which, .cells = 1 }
    static const CType types[C_SCALAR_COUNT] = {
        SCALAR(C_BOOL), SCALAR(C_INT8), SCALAR(C_UINT8), SCALAR(C_INT16),  SCALAR(C_UINT16), SCALAR(C_INT),
        SCALAR(C_UINT), SCALAR(C_LONG), SCALAR(C_ULONG), SCALAR(C_DOUBLE), SCALAR(C_TEXT)};
    return &types[scalar];
}

static CType *type_new(Arena *arena, CType type)
{
    return memcpy(ALLOCATE(arena, CType, 1), &type, sizeof type);
}

const CType *ctype_pointer(Arena *arena, const CType *target)
{
    return type_new(arena, (CType){SHAPE_POINTER, .target = target, .cells = 1});
}

const Syntax *unit_find(const Unit *unit, const char *name)
{
    EACH (definition, unit->definitions)
        if (is_same_word((*definition)->name, name))
            return *definition;
    return NULL;
}

static void skip_qualifiers(SourceParser *parser)
{
    while (source_accept(parser, "const") || source_accept(parser, "static") ||
           source_accept(parser, "inline") || source_accept(parser, "restrict"))
        continue;
}

static const CType *read_enumeration(SourceParser *parser)
{
    source_expect(parser, "{");
    for (Syntax *value = syntax_whole(parser, 0); !source_accept(parser, "}"); source_accept(parser, ",")) {
        const char *name = source_name(parser);
        if (source_accept(parser, "="))
            value = source_assignment(parser);
        PUSH(parser->arena, &parser->unit->definitions,
             syntax_new(parser, SYNTAX_ENUMERATOR, name, value, NULL));
        value = syntax_new(parser, SYNTAX_BINARY, "+", value, syntax_whole(parser, 1));
    }
    return ctype_scalar(C_INT);
}

static const CType *read_struct(SourceParser *parser)
{
    CType *type = type_new(parser->arena, (CType){.shape = SHAPE_STRUCT});
    source_expect(parser, "{");
    for (const CType *base; (base = source_base_type(parser));) {
        const Syntax *group = source_declarations(parser, base);
        EACH (field, group->parts) {
            if ((*field)->type->shape == SHAPE_ARRAY)
                longjmp(parser->give_up, 1);
            PUSH(parser->arena, &type->fields, *field);
            type->cells += (*field)->type->cells;
        }
    }
    source_expect(parser, "}");
    return type;
}

static const CType *named_type(const Unit *unit, const char *name)
{
    static const struct {
        const char *name;
        Scalar scalar;
    } synonyms[] = {
        {"char", C_INT8}, {"int", C_INT}, {"unsigned", C_UINT}, {"long", C_LONG}, {"size_t", C_ULONG}};
    for (size_t i = 0; i < sizeof synonyms / sizeof *synonyms; i++)
        if (is_same_word(name, synonyms[i].name))
            return ctype_scalar(synonyms[i].scalar);
    for (Scalar scalar = 0; scalar < C_TEXT; scalar++)
        if (is_same_word(name, scalar_name(scalar)))
            return ctype_scalar(scalar);
    if (is_same_word(name, "void"))
        return &void_type;
    const Syntax *definition = unit_find(unit, name);
    return definition && definition->kind == SYNTAX_TYPE_NAME ? definition->type : NULL;
}

const CType *source_base_type(SourceParser *parser)
{
    skip_qualifiers(parser);
    if (source_accept(parser, "enum"))
        return read_enumeration(parser);
    if (source_accept(parser, "struct"))
        return read_struct(parser);
    const CType *type = named_type(parser->unit, *parser->token);
    parser->token += type != NULL;
    return type && source_accept(parser, "complex") ? &other_type : type;
}

static const CType *read_dimensions(SourceParser *parser, const CType *element)
{
    if (!source_accept(parser, "["))
        return element;
    const Syntax *length = source_sees(parser, "]") ? NULL : source_assignment(parser);
    source_expect(parser, "]");
    element = read_dimensions(parser, element);
    return type_new(parser->arena, (CType){SHAPE_ARRAY, .target = element, .length = length});
}

/* A pointer to a function needs no more of a type than any pointer. */
Syntax *source_declarator(SourceParser *parser, const CType *base)
{
    for (skip_qualifiers(parser); source_accept(parser, "*"); skip_qualifiers(parser))
        base = ctype_pointer(parser->arena, base);
    if (source_accept(parser, "(")) {
        Syntax *pointer = source_declarator(parser, &other_type);
        source_expect(parser, ")");
        source_skip(parser);
        return pointer;
    }
    const char *name = isalpha((unsigned char)**parser->token) ? source_name(parser) : "";
    Syntax *declaration = syntax_new(parser, SYNTAX_DECLARATION, name, NULL, NULL);
    declaration->type = read_dimensions(parser, base);
    return declaration;
}

Syntax *source_declarations(SourceParser *parser, const CType *base)
{
    Syntax *group = syntax_new(parser, SYNTAX_GROUP, NULL, NULL, NULL);
    while (!source_accept(parser, ";")) {
        if (group->parts.count > 0)
            source_expect(parser, ",");
        Syntax *declaration = source_declarator(parser, base);
        if (source_accept(parser, "="))
            PUSH(parser->arena, &declaration->parts, source_initialiser(parser));
        PUSH(parser->arena, &group->parts, declaration);
    }
    return group;
}

static void read_function(SourceParser *parser, Syntax *function)
{
    function->kind = SYNTAX_FUNCTION;
    PUSH(parser->arena, &function->parts, NULL);
    for (const CType *base; (base = source_base_type(parser)); source_accept(parser, ",")) {
        Syntax *parameter = source_declarator(parser, base);
        if (parameter->type->shape != SHAPE_VOID)
            PUSH(parser->arena, &function->parts, parameter);
    }
    source_expect(parser, ")");
    if (!source_sees(parser, "{"))
        return;
    Syntax *body = source_statement(parser);
    function->parts.items[0] = body;
    PUSH(parser->arena, &parser->unit->definitions, function);
}

static void read_definition(SourceParser *parser)
{
    if (setjmp(parser->give_up))
        return;
    bool is_type_name = source_accept(parser, "typedef");
    const CType *base = source_base_type(parser);
    if (!base)
        return;
    const char **start = parser->token;
    Syntax *first = source_declarator(parser, base);
    if (source_accept(parser, "(")) {
        first->kind = SYNTAX_TYPE_NAME;
        if (is_type_name)
            PUSH(parser->arena, &parser->unit->definitions, first);
        else
            read_function(parser, first);
        return;
    }
    parser->token = start;
    const Syntax *group = source_declarations(parser, base);
    EACH (declaration, group->parts) {
        if (is_type_name)
            (*declaration)->kind = SYNTAX_TYPE_NAME;
        PUSH(parser->arena, &parser->unit->definitions, *declaration);
    }
}

static void skip_definition(SourceParser *parser)
{
    for (bool follows_parameters = false; **parser->token;) {
        bool is_last = source_sees(parser, ";") || (follows_parameters && source_sees(parser, "{"));
        follows_parameters = source_sees(parser, "(");
        source_skip(parser);
        if (is_last)
            return;
    }
}

Unit *unit_read(Arena *arena, const char *text)
{
    SourceParser parser = {
        .arena = arena, .unit = ALLOCATE(arena, Unit, 1), .token = source_tokens(arena, text)};
    while (**parser.token) {
        const char **start = parser.token;
        read_definition(&parser);
        parser.token = start;
        skip_definition(&parser);
    }
    return parser.unit;
}

/* An entry starts with the name and the function, with or without their designators. */
static const Syntax *entry_field(const Syntax *entry, int index)
{
    const Syntax *field = entry->kind == SYNTAX_LIST ? syntax_part(entry, index) : NULL;
    return field && field->kind == SYNTAX_DESIGNATION ? syntax_part(field, 0) : field;
}

static bool is_string_of(const Syntax *syntax, const char *name)
{
    const char *literal = syntax && syntax->constant ? syntax->constant->name : NULL;
    return literal && strlen(literal) == strlen(name) + 2 && starts_with(literal + 1, name);
}

const Syntax *unit_block_function(const Unit *unit, const char *name)
{
    const Syntax *entry_type = unit_find(unit, "BlockFunction");
    EACH (table, unit->definitions) {
        if (!entry_type || (*table)->kind != SYNTAX_DECLARATION ||
            (*table)->type->target != entry_type->type || !syntax_part(*table, 0))
            continue;
        EACH (entry, syntax_part(*table, 0)->parts)
            if (is_string_of(entry_field(*entry, 0), name))
                return unit_find(unit, entry_field(*entry, 1)->name);
    }
    return NULL;
}
