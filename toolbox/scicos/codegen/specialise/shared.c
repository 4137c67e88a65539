/* The small functions and the enumerators of the blocks' source that generated code mentions by name. */
#include "toolbox/scicos/codegen/specialise/machine.h"

#include "routines/words.h"

/* Two files may give one name to different things, and then only the first has it. */
static const char *share(Translator *translator, const Syntax *origin, const char *text)
{
    const char *name = text ? origin->name : NULL;
    EACH (other, translator->shared) {
        if (name && other->text && is_same_word(other->name, name)) {
            name = is_same_word(other->text, text) ? name : NULL;
            text = NULL;
            break;
        }
    }
    text = text ? arena_printf(translator->arena, "%s", text) : NULL;
    PUSH(translator->arena, &translator->shared, (SharedDefinition){origin, name, text});
    return name;
}

static const SharedDefinition *find_shared(const Translator *translator, const Syntax *origin)
{
    EACH (definition, translator->shared)
        if (definition->origin == origin)
            return definition;
    return NULL;
}

static const char *function_text(Arena *arena, const Syntax *function, Statements body)
{
    const char *parameters = "";
    for (int i = 1; i < function->parts.count; i++)
        parameters =
            arena_printf(arena, "%s%s%s %s", parameters, i > 1 ? ", " : "",
                         scalar_name(syntax_part(function, i)->type->scalar), syntax_part(function, i)->name);
    Listing listing = listing_at(arena, 0);
    listing_line(&listing, "static inline %s %s(%s)", scalar_name(function->type->scalar), function->name,
                 parameters);
    listing_line(&listing, "{");
    code_print(&listing, body, false);
    listing_line(&listing, "}");
    return listing_text(&listing);
}

const char *machine_share_function(Machine *machine, const Syntax *function)
{
    const SharedDefinition *known = find_shared(machine->translator, function);
    if (known)
        return known->name;
    Machine inner = {machine->translator, machine->arena, machine->unit, .function = function,
                     .is_compact = true};
    Statements body;
    bool is_made = machine_attempt(&inner, &body);
    return share(machine->translator, function,
                 is_made ? function_text(machine->arena, function, body) : NULL);
}

const Expression *machine_share_enumerator(Machine *machine, const Syntax *enumerator, int value)
{
    const SharedDefinition *known = find_shared(machine->translator, enumerator);
    Expression *number = ALLOCATE(machine->arena, Expression, 1);
    *number = *code_whole(machine->arena, C_INT, value);
    number->name = known ? known->name
                         : share(machine->translator, enumerator,
                                 arena_printf(machine->arena, "%s = %d", enumerator->name, value));
    return number;
}

/* A variable may have the name of a function, so only a call counts for that. */
static bool mentions(const char *code, const SharedDefinition *definition)
{
    const char *name = definition->name;
    for (const char *found = code; (found = find_word(code, found, name, is_name_letter)); found++)
        if (definition->origin->kind == SYNTAX_ENUMERATOR || found[strlen(name)] == '(')
            return true;
    return false;
}

/* A definition comes after those that it needs, so one sweep backwards finds them all. */
const char *shared_definitions(const Translator *translator, const char *code)
{
    Arena *arena = translator->arena;
    const char *functions = "", *enumerators = "";
    for (int i = translator->shared.count - 1; i >= 0; i--) {
        const SharedDefinition *definition = &translator->shared.items[i];
        if (!definition->text || (!mentions(code, definition) && !mentions(functions, definition)))
            continue;
        if (definition->origin->kind == SYNTAX_ENUMERATOR)
            enumerators = arena_printf(arena, "    %s,\n%s", definition->text, enumerators);
        else
            functions = arena_printf(arena, "%s\n%s", definition->text, functions);
    }
    return *enumerators ? arena_printf(arena, "enum {\n%s};\n\n%s", enumerators, functions) : functions;
}
