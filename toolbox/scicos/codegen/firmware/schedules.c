/* The simulator's schedules as the bodies of functions. */
#include "toolbox/scicos/codegen/firmware/generator.h"

#include <string.h>

static const char *schedule_text(Generator *generator, const Schedule *schedule, const char *phase)
{
    Listing listing = listing_at(generator->arena, 1);
    write_schedule((Writer){generator, &listing, phase, false}, schedule);
    return listing_text(&listing);
}

/* Several schedules often hold all that update_continuous does, and then they call it. */
static void fill_schedule(Generator *generator, const char *name, const Schedule *schedule,
                          const char *continuous, const char *phase)
{
    const char *text = schedule_text(generator, schedule, phase);
    const char *found = *continuous ? strstr(text, continuous) : NULL;
    if (found && (found == text || found[-1] == '\n'))
        text = arena_printf(generator->arena, "%.*s    update_continuous(self);\n%s", (int)(found - text),
                            text, found + strlen(continuous));
    fill(generator, name, text);
}

static void write_event(Generator *generator, Listing *listing, int index)
{
    const Event *event = &generator->simulation->events[index];
    Listing outputs = listing_at(generator->arena, 1), updates = outputs;
    if (event->may_be_critical && generator->simulation->memory.count > 0)
        listing_line(&outputs, "note_arrival(self);");
    if (generator->program->critical[index])
        listing_line(&outputs, "self->must_restart = true;");
    write_schedule((Writer){.generator = generator, .listing = &outputs}, &event->passes[PASS_EVENT_OUTPUTS]);
    write_schedule((Writer){.generator = generator, .listing = &updates}, &event->passes[PASS_EVENT_UPDATES]);

    int owner = share_owner(generator->program, SHARE_EVENTS, index);
    listing_line(listing, "/* An event of %s. */",
                 comment_text(generator->arena, generator->program->blocks[owner].path));
    listing_line(listing, "static void on_%s(%s *self)", generator->event_names[index], generator->type_name);
    listing_line(listing, "{");
    if (outputs.bytes.count + updates.bytes.count == 0)
        listing_line(listing, "(void)self;");
    if (strstr(listing_text(&outputs), "passing."))
        listing_line(listing, "%sPassing passing = {0};", generator->type_name);
    listing_add(listing, listing_text(&outputs));
    if (updates.bytes.count > 0 && strstr(listing_text(&outputs), "report_failure(")) {
        listing_line(listing, "if (self->failure) {");
        listing_line(listing, "return;");
        listing_line(listing, "}");
    }
    listing_add(listing, outputs.bytes.count && updates.bytes.count ? "\n" : "");
    listing_add(listing, listing_text(&updates));
    listing_line(listing, "}");
    listing_add(listing, "\n");
}

static void fill_events(Generator *generator)
{
    Arena *arena = generator->arena;
    Listing functions = listing_at(arena, 0), names = listing_at(arena, 1), cases = names;
    int count = 0;
    for (int event = 0; event < generator->program->totals[SHARE_EVENTS]; event++) {
        const char *name = generator->event_names[event];
        if (!name)
            continue;
        write_event(generator, &functions, event);

        /* The step calls the events of the ports itself. */
        Role role = generator->parts.items[share_owner(generator->program, SHARE_EVENTS, event)].role;
        if (role == ROLE_STEP || role == ROLE_EVENT_INPUT)
            continue;
        count++;
        listing_line(&names, "EVENT_%s,", upper_case(arena, name));
        listing_line(&cases, "case EVENT_%s:", upper_case(arena, name));
        listing_line(&cases, "    on_%s(self);", name);
        listing_line(&cases, "    break;");
    }
    fill(generator, "event_count", arena_printf(arena, "%d", count));
    fill(generator, "events", listing_text(&names));
    fill(generator, "event_functions", listing_text(&functions));
    fill(generator, "event_cases", listing_text(&cases));
}

static void fill_first_events(Generator *generator)
{
    Arena *arena = generator->arena;
    Agenda *agenda = &generator->simulation->agenda;
    Listing listing = listing_at(arena, 1);
    int *order = ALLOCATE(arena, int, agenda->event_count);
    for (int i = 0, count = agenda_list(agenda, order); i < count; i++)
        if (generator->event_names[order[i]])
            listing_line(&listing, "schedule_event(self, EVENT_%s, %s);",
                         upper_case(arena, generator->event_names[order[i]]),
                         code_text(arena, code_real(arena, agenda->events[order[i]].date)));
    fill(generator, "first_events", listing_text(&listing));
}

static void fill_first_outputs(Generator *generator)
{
    Listing listing = listing_at(generator->arena, 2);
    EACH (part, generator->parts)
        write_failure_free_call(generator, &listing, part, ReInitialization, 0);
    write_schedule((Writer){generator, &listing, NULL, true}, &generator->simulation->restart);
    fill(generator, "first_outputs", listing_text(&listing));
}

static void write_crossing(Generator *generator, Listing *listing, Part *part)
{
    Arena *arena = generator->arena;
    Listing answer = listing_at(arena, listing->depth + 1);
    if (part->node->block.nevout > 0)
        write_call(generator, &answer, part, OutputEventTiming, -1, NULL);
    if (part->node->block.nx > 0)
        write_call(generator, &answer, part, StateUpdate, -1, NULL);
    if (answer.bytes.count == 0)
        return;
    const Expression *has_crossed = code_whole(arena, C_BOOL, false);
    for (int i = 0; i < part->places.jroot->count; i++)
        has_crossed = code_binary(arena, has_crossed, "||", code_element(arena, part->places.jroot, i));
    listing_line(listing, "if (%s) {", code_text(arena, has_crossed));
    listing_add(listing, listing_text(&answer));
    listing_line(listing, "}");
}

static void fill_crossings(Generator *generator)
{
    Listing listing = listing_at(generator->arena, 1);
    EACH (part, generator->parts)
        if (part->node->block.ng > 0)
            write_crossing(generator, &listing, part);
    fill(generator, "crossings", listing_text(&listing));
}

/* What a step does before and after time moves. The step's own event comes first, since it brings the inputs.
 */
static void fill_ports(Generator *generator)
{
    Arena *arena = generator->arena;
    Listing clearing = listing_at(arena, 1), first = clearing, others = clearing, results = clearing;
    EACH (part, generator->parts) {
        const char *event = part->node->block.nevout ? generator->event_names[part->node->first_event] : NULL;
        if (part->role == ROLE_STEP) {
            listing_line(&first, "on_%s(self);", event);
        } else if (part->role == ROLE_EVENT_INPUT) {
            listing_line(&others, "if (%s) {", part->port->name);
            listing_line(&others, "%s = false;", part->port->name);
            listing_line(&others, "on_%s(self);", event);
            listing_line(&others, "}");
        } else if (part->role == ROLE_EVENT_OUTPUT) {
            listing_line(&clearing, "%s = false;", part->port->name);
        } else if (part->role == ROLE_OUTPUT) {
            write_copy(generator, &results, part->port, 0, part->places.inputs[0]);
        }
    }
    fill(generator, "take_inputs",
         arena_printf(arena, "%s%s%s", listing_text(&clearing), listing_text(&first), listing_text(&others)));
    fill(generator, "give_outputs", listing_text(&results));
}

void fill_schedules(Generator *generator)
{
    const Simulation *simulation = generator->simulation;
    const char *phase = generator->program->totals[SHARE_SURFACES] > 0 ? "self->phase" : NULL;
    const char *continuous = schedule_text(generator, &simulation->continuous, phase);
    fill(generator, "continuous", continuous);
    fill_schedule(generator, "constants", &simulation->initial, continuous, phase);
    fill_schedule(generator, "derivatives", &simulation->derivatives, continuous, phase);
    fill_schedule(generator, "surfaces", &simulation->surfaces, continuous, phase);
    fill(generator, "memory", schedule_text(generator, &simulation->memory, phase));
    fill_condition(generator, "has_memory", simulation->memory.count > 0);
    fill_events(generator);
    fill_first_events(generator);
    fill_first_outputs(generator);
    fill_crossings(generator);
    fill_ports(generator);
}
