/* The simulator's schedules as the bodies of functions. A synchro block becomes an if around its branches. */
#include "toolbox/scicos/codegen/firmware/generator.h"

#include <string.h>

typedef struct {
    Generator *generator;
    Listing *listing;
    const char *phase; /* NULL at an instant */
    bool ignores_failures;
} Writer;

static void write_schedule(Writer writer, const Schedule *schedule);

static const char *element(const Writer *writer, Storage *storage, int index)
{
    return code_text(writer->generator->arena, code_element(writer->generator->arena, storage, index));
}

/* From 1, as the event outputs are numbered. */
static const char *branch_for_input(Writer writer, const Part *part)
{
    Arena *arena = writer.generator->arena;
    const char *input = element(&writer, part->places.inputs[0], 0);
    int count = part->node->block.nevout;
    if (part->node->facts->type == TYPE_CODE_IF_THEN_ELSE)
        return arena_printf(arena, "%s > 0 ? 1 : 2", input);
    return arena_printf(arena, "(int32_t)fmin(fmax(%s, 1), %d)", input, count);
}

static void write_synchro_surfaces(Writer writer, const Part *part)
{
    const char *input = element(&writer, part->places.inputs[0], 0);
    for (int i = 0; i < part->places.g->count; i++) {
        if (part->node->facts->type == TYPE_CODE_IF_THEN_ELSE)
            listing_line(writer.listing, "%s = %s;", element(&writer, part->places.g, i), input);
        else
            listing_line(writer.listing, "%s = %s - %d.0;", element(&writer, part->places.g, i), input,
                         i + 2);
    }
    if (part->places.mode->count == 0)
        return;
    listing_line(writer.listing, "if (self->phase == AT_AN_INSTANT) {");
    listing_line(writer.listing, "%s = %s;", element(&writer, part->places.mode, 0),
                 branch_for_input(writer, part));
    listing_line(writer.listing, "}");
}

static void write_choice(Writer writer, const Part *part)
{
    const char *choice = branch_for_input(writer, part);
    if (writer.phase && part->places.mode->count > 0) {
        const char *mode = element(&writer, part->places.mode, 0);
        choice = arena_printf(writer.generator->arena, "self->phase == INTEGRATING_STEP && %s > 0 ? %s : %s",
                              mode, mode, choice);
    }
    listing_line(writer.listing, "%s = %s;", part->port->name, choice);
}

static void write_branches(Writer writer, const Part *part, Pass pass)
{
    Generator *generator = writer.generator;
    bool is_open = false;
    for (int port = 0; port < part->node->block.nevout; port++) {
        int event = part->node->first_event + port;
        Listing branch = listing_at(generator->arena, writer.listing->depth + !is_open);
        if (pass == PASS_EVENT_OUTPUTS && generator->program->critical[event])
            listing_line(&branch, "self->must_restart = true;");
        write_schedule((Writer){generator, &branch, writer.phase, writer.ignores_failures},
                       &generator->simulation->events[event].passes[pass]);
        if (branch.bytes.count == 0)
            continue;
        listing_line(writer.listing, "%sif (%s == %d) {", is_open ? "} else " : "", part->port->name,
                     port + 1);
        listing_add(writer.listing, listing_text(&branch));
        is_open = true;
    }
    if (is_open)
        listing_line(writer.listing, "}");
}

static void write_step(Writer writer, const Step *step)
{
    Part *part = &writer.generator->parts[node_of(step->block)->index];
    if (step->call == choose_branch)
        write_choice(writer, part);
    if (step->call == choose_branch || step->call == follow_branch)
        write_branches(writer, part, step->flag);
    else if (step->call == synchro_surfaces)
        write_synchro_surfaces(writer, part);
    else if (writer.ignores_failures)
        write_failure_free_call(writer.generator, writer.listing, part, step->flag, step->nevprt);
    else
        write_call(writer.generator, writer.listing, part, step->flag, step->nevprt, writer.phase);
}

/* A block that has just computed its outputs gains nothing by doing the same again. */
static void write_schedule(Writer writer, const Schedule *schedule)
{
    const char *last = "";
    EACH (step, *schedule) {
        Listing *listing = writer.listing;
        int start = listing->bytes.count;
        write_step(writer, step);
        const char *text = arena_printf(listing->arena, "%.*s", listing->bytes.count - start,
                                        listing->bytes.count ? listing->bytes.items + start : "");
        if (writer.ignores_failures && strcmp(text, last) == 0)
            listing->bytes.count = start;
        last = text;
    }
}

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
        Role role = generator->parts[share_owner(generator->program, SHARE_EVENTS, event)].role;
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
    Listing listing = listing_at(generator->arena, 1);
    for (int i = 0; i < generator->program->block_count; i++)
        write_failure_free_call(generator, &listing, &generator->parts[i], ReInitialization, 0);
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
    for (int i = 0; i < generator->program->block_count; i++)
        if (generator->parts[i].node->block.ng > 0)
            write_crossing(generator, &listing, &generator->parts[i]);
    fill(generator, "crossings", listing_text(&listing));
}

/* What a step does before and after time moves. The step's own event comes first, since it brings the inputs.
 */
static void fill_ports(Generator *generator)
{
    Arena *arena = generator->arena;
    Listing clearing = listing_at(arena, 1), first = clearing, others = clearing, results = clearing;
    for (int i = 0; i < generator->program->block_count; i++) {
        const Part *part = &generator->parts[i];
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
