/* Parses classes and their declarations. */
#include "toolbox/scicos/modelica/syntax/reader.h"

#include <string.h>

#define CLASS_KINDS " class model block connector record package type function "
#define CLASS_PREFIXES " encapsulated partial "

static void skip_any(Reader *reader, const char *words)
{
    while (reader_sees_any(reader, words))
        reader_advance(reader);
}

/* Declarations. */

static void read_modification(Reader *reader, Modifier *modifier);

static void read_inner_modifier(Reader *reader, Modifier *outer)
{
    Translation *translation = reader->translation;
    translation_enter(translation);
    skip_any(reader, " each final ");
    Modifier *modifier = ALLOCATE(translation->arena, Modifier, 1);
    modifier->line = translation->origin.line;
    modifier->name = reader_name(reader);
    PUSH(translation->arena, &outer->inner, modifier);
    if (reader_takes(reader, "."))
        read_inner_modifier(reader, modifier);
    else
        read_modification(reader, modifier);
    translation_leave(translation);
}

static void read_modification(Reader *reader, Modifier *modifier)
{
    if (reader_takes(reader, "(")) {
        while (!reader_sees(reader, ")")) {
            read_inner_modifier(reader, modifier);
            if (!reader_takes(reader, ","))
                break;
        }
        reader_expect(reader, ")");
    }
    if (reader_takes(reader, "=") || reader_takes(reader, ":="))
        modifier->value = reader_expression(reader);
    reader_skip_comment(reader);
}

static Declaration *add_declaration(Reader *reader, Class *class, Declaration common)
{
    Declaration *declaration = ALLOCATE(reader->translation->arena, Declaration, 1);
    *declaration = common;
    declaration->modifier.line = reader->translation->origin.line;
    PUSH(reader->translation->arena, &class->declarations, declaration);
    return declaration;
}

static void read_base(Reader *reader, Class *class)
{
    Declaration *base = add_declaration(reader, class, (Declaration){0});
    base->type = reader_dotted_name(reader);
    if (reader_sees(reader, "["))
        translation_refuse(reader->translation, "array types");
    read_modification(reader, &base->modifier);
}

static void read_components(Reader *reader, Class *class)
{
    Declaration common = {0};
    while (reader_sees_any(reader, " flow discrete parameter constant input output ")) {
        common.is_flow |= reader_sees(reader, "flow");
        common.is_discrete |= reader_sees(reader, "discrete");
        common.is_input |= reader_sees(reader, "input");
        common.is_output |= reader_sees(reader, "output");
        common.is_parameter |= reader_sees_any(reader, " parameter constant ");
        reader_advance(reader);
    }
    common.type = reader_dotted_name(reader);
    Phrases dimensions = {0};
    reader_subscripts(reader, &dimensions);
    do {
        Declaration *declaration = add_declaration(reader, class, common);
        declaration->modifier.name = reader_name(reader);
        reader_subscripts(reader, &declaration->dimensions);
        translation_spend(reader->translation, dimensions.count);
        EACH (dimension, dimensions)
            PUSH(reader->translation->arena, &declaration->dimensions, *dimension);
        read_modification(reader, &declaration->modifier);
    } while (reader_takes(reader, ","));
}

/* Classes. */

static void read_class(Reader *reader, Class *outer);

static void read_element(Reader *reader, Class *class)
{
    skip_any(reader, " final replaceable ");
    if (reader_sees(reader, "annotation"))
        reader_skip_comment(reader);
    else if (reader_sees_any(reader, CLASS_KINDS CLASS_PREFIXES))
        read_class(reader, class);
    else if (reader_takes(reader, "extends"))
        read_base(reader, class);
    else
        read_components(reader, class);
    reader_expect(reader, ";");
}

static void read_composition(Reader *reader, Class *class)
{
    while (reader->kind == WORD_STRING || reader_sees(reader, "+"))
        reader_advance(reader);
    while (!reader_takes(reader, "end")) {
        if (reader_sees_any(reader, " initial equation algorithm "))
            PUSH(reader->translation->arena, &class->sections, reader_section(reader));
        else if (!reader_takes(reader, "public") && !reader_takes(reader, "protected"))
            read_element(reader, class);
    }
    if (reader->kind != WORD_NAME || strcmp(reader->word, class->name) != 0)
        reader_fail(reader, arena_printf(reader->translation->arena, "the name %s", class->name));
    reader_advance(reader);
}

static Class *new_class(Translation *translation, const char *name, Class *outer)
{
    Class *class = ALLOCATE(translation->arena, Class, 1);
    *class = (Class){.name = name, .file = translation->origin.file, .outer = outer, .constants = NONE};
    if (outer)
        PUSH(translation->arena, &outer->classes, class);
    return class;
}

static void read_class(Reader *reader, Class *outer)
{
    translation_enter(reader->translation);
    skip_any(reader, CLASS_PREFIXES);
    if (!reader_sees_any(reader, CLASS_KINDS))
        reader_fail(reader, "\"class\" or \"model\"");
    bool is_function = reader_sees(reader, "function");
    reader_advance(reader);
    Class *class = new_class(reader->translation, reader_name(reader), outer);
    class->is_function = is_function;
    if (reader_takes(reader, "=")) {
        skip_any(reader, " input output ");
        read_base(reader, class);
    } else {
        read_composition(reader, class);
    }
    translation_leave(reader->translation);
}

Class *modelica_parse(Translation *translation, const char *file, const char *text)
{
    Origin origin = translation->origin;
    translation->origin.file = file;
    Class *unit = new_class(translation, "", NULL);
    Reader *reader = &(Reader){.translation = translation, .rest = text, .line = 1};
    reader_advance(reader);
    if (reader_takes(reader, "within")) {
        if (reader->kind == WORD_NAME)
            reader_dotted_name(reader);
        reader_expect(reader, ";");
    }
    while (reader->kind != WORD_END) {
        read_class(reader, unit);
        if (reader->kind != WORD_END)
            reader_expect(reader, ";");
    }
    translation->origin = origin;
    return unit;
}
