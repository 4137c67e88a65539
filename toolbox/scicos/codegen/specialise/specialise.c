/* The attempts at one call, and the definitions that calls share. */
#include "toolbox/scicos/codegen/specialise/machine.h"

#include <ctype.h>
#include <string.h>

enum { MOST_LESSONS = 400 };

static void run_block(Machine *machine)
{
    Term arguments[] = {machine_block(machine),
                        term_of(code_whole(machine->arena, C_INT, machine->call->flag))};
    machine_inline(machine, machine->function, arguments, 2);
    if (machine->call->flag == OutputEventTiming)
        machine_schedule_events(machine, arguments[0]);
}

static void run_shared_function(Machine *machine)
{
    int count = machine->function->parts.count - 1;
    Term *arguments = ALLOCATE(machine->arena, Term, count);
    for (int i = 0; i < count; i++) {
        const Syntax *parameter = syntax_part(machine->function, i + 1);
        Storage *storage = ALLOCATE(machine->arena, Storage, 1);
        *storage = (Storage){.name = parameter->name, .type = parameter->type->scalar, .count = 1};
        arguments[i] = term_of(code_read(machine->arena, storage, NULL));
    }
    const Expression *result = machine_inline(machine, machine->function, arguments, count).code;
    machine_emit(machine, STATEMENT_RETURN, NULL, result);
}

static bool attempt(Machine *machine, Statements *statements)
{
    if (setjmp(machine->stop) == STOP_TO_REFUSE)
        return false;
    if (machine->lessons.count > MOST_LESSONS)
        machine_refuse(machine, "its code would be too long");
    *statements = (Statements){0};
    machine->output = statements;
    machine->names = machine->globals = NULL;
    machine->clock = machine->barrier = machine->steps = 0;
    machine->activation = ALLOCATE(machine->arena, Activation, 1);
    if (machine->call)
        run_block(machine);
    else
        run_shared_function(machine);
    code_tidy(machine->arena, statements);
    return true;
}

/* Only the files that mention the name are read. */
static FoundFunction search_sources(Translator *translator, const char *name)
{
    FoundFunction found = {.name = name};
    const char *quoted = arena_printf(&translator->scratch, "\"%s\"", name);
    for (int i = 0; block_sources[i].name && !found.function; i++) {
        if (i == translator->units.count)
            PUSH(translator->arena, &translator->units, NULL);
        if (!translator->units.items[i] && strstr(block_sources[i].text, quoted))
            translator->units.items[i] = unit_read(translator->arena, block_sources[i].text);
        found.unit = translator->units.items[i];
        found.function = found.unit ? unit_block_function(found.unit, name) : NULL;
    }
    return found;
}

static FoundFunction find_function(Translator *translator, const char *name)
{
    EACH (known, translator->functions)
        if (is_same_word(known->name, name))
            return *known;
    FoundFunction found = search_sources(translator, name);
    PUSH(translator->arena, &translator->functions, found);
    return found;
}

static bool make_statements(Translator *translator, const BlockCall *call, Statements *statements)
{
    FoundFunction found = find_function(translator, call->places->function);
    if (!found.function) {
        translator->refusal = "it needs the simulator's libraries or files";
        return false;
    }
    Machine machine = {translator, &translator->scratch, found.unit,
                       call,       found.function,       .is_compact = true};
    if (attempt(&machine, statements))
        return true;

    /* A long loop over ports, or over the steps of a formula, can only be unrolled. */
    machine.is_compact = false;
    machine.lessons.count = 0;
    return attempt(&machine, statements);
}

static void run_out_of_scratch(void *context)
{
    Translator *translator = context;
    arena_clear(&translator->scratch);
    translator->arena->exhausted(translator->arena->context);
}

bool specialise(Translator *translator, const BlockCall *call, Listing *listing)
{
    Statements statements = {0};
    translator->scratch = (Arena){.exhausted = run_out_of_scratch, .context = translator};
    bool is_made = make_statements(translator, call, &statements);
    bool is_plain = true;
    EACH (statement, statements)
        is_plain &= (*statement)->kind == STATEMENT_ASSIGN || (*statement)->kind == STATEMENT_EFFECT;
    if (is_made && !is_plain && call->title)
        listing_line(listing, "/* %s */", call->title);
    if (is_made)
        code_print(listing, statements, true);
    arena_clear(&translator->scratch);
    return is_made;
}

/* Shared definitions. */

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
    Listing listing = {.arena = arena};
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
    bool is_made = attempt(&inner, &body);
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

static bool is_name_letter(char letter)
{
    return isalnum((unsigned char)letter) || letter == '_';
}

static bool mentions(const char *code, const SharedDefinition *definition)
{
    size_t length = strlen(definition->name);
    for (const char *found = code; (found = strstr(found, definition->name)); found++) {
        bool is_whole = (found == code || !is_name_letter(found[-1])) && !is_name_letter(found[length]);
        if (is_whole && (definition->origin->kind == SYNTAX_ENUMERATOR || found[length] == '('))
            return true;
    }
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
