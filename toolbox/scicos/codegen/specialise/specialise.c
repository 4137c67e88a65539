/* The attempts at one call. */
#include "toolbox/scicos/codegen/specialise/machine.h"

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

bool machine_attempt(Machine *machine, Statements *statements)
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
    if (machine_attempt(&machine, statements))
        return true;

    /* A long loop over ports, or over the steps of a formula, can only be unrolled. */
    machine.is_compact = false;
    machine.lessons.count = 0;
    return machine_attempt(&machine, statements);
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
