/* The steps of one schedule as statements. A synchro block becomes an if around its branches. */
#include "toolbox/scicos/codegen/firmware/generator.h"

#include <string.h>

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
    if (part->node->facts->type == FUNCTION_IF_THEN_ELSE)
        return arena_printf(arena, "%s > 0 ? 1 : 2", input);
    return arena_printf(arena, "(int32_t)fmin(fmax(%s, 1), %d)", input, count);
}

static void write_synchro_surfaces(Writer writer, const Part *part)
{
    const char *input = element(&writer, part->places.inputs[0], 0);
    for (int i = 0; i < part->places.g->count; i++) {
        if (part->node->facts->type == FUNCTION_IF_THEN_ELSE)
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
    Part *part = &writer.generator->parts.items[node_of(step->block)->index];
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
void write_schedule(Writer writer, const Schedule *schedule)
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
