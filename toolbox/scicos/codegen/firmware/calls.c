/* The statements for one call of one block, whatever its role. */
#include "toolbox/scicos/codegen/firmware/generator.h"

#include <string.h>

enum { LONGEST_SPELT_OUT_COPY = 8 };

/* Firmware has no printf, so a message keeps only the values that are known now. */
static const char *fixed_message(Arena *arena, const Expression *const *arguments, int count)
{
    Listing message = listing_at(arena, 0);
    const char *next = code_text(arena, arguments[0]);
    for (int i = 1; i < count && strchr(next, '%'); i++) {
        const char *mark = strchr(next, '%'), *value = code_text(arena, arguments[i]);
        if (!code_is_known(arguments[i]))
            value = arguments[i]->type == C_TEXT ? "no valid result" : "value";
        listing_add(&message, arena_printf(arena, "%.*s%s", (int)(mark - next), next, value));
        next = mark + strcspn(mark, "dgfsu") + 1;
    }
    listing_add(&message, next);
    return listing_text(&message);
}

static const Expression *runtime_call(const BlockCall *call, const char *name,
                                      const Expression *const *arguments, int count)
{
    static const char *const statements[][2] = {{"block_halt", "self->is_halted = true"},
                                                {"end_scicos_sim", "self->is_ending = true"},
                                                {"do_cold_restart", "self->must_restart = true"}};
    const Generator *generator = call->context;
    Arena *arena = generator->arena;
    const Node *node = generator->parts.items[call->index].node;
    for (size_t i = 0; i < sizeof statements / sizeof *statements; i++)
        if (strcmp(name, statements[i][0]) == 0)
            return code_word(arena, C_INT, statements[i][1]);

    const Expression *all[3] = {code_word(arena, C_TEXT, "self")};
    if (strcmp(name, "block_fail") == 0) {
        all[1] = code_word(arena, C_TEXT, string_literal(arena, node->facts->name));
        all[2] = code_word(arena, C_TEXT, fixed_message(arena, arguments, count));
        return code_call(arena, C_INT, "report_failure", all, 3);
    }
    const char *event = generator->event_names[node->first_event + arguments[0]->whole];
    all[1] = code_word(arena, C_INT, arena_printf(arena, "EVENT_%s", upper_case(arena, event)));
    all[2] = arguments[1];
    return code_call(arena, C_INT, name, all, 3);
}

static const Expression *runtime_call_without_failure(const BlockCall *call, const char *name,
                                                      const Expression *const *arguments, int count)
{
    return strcmp(name, "block_fail") == 0 ? NULL : runtime_call(call, name, arguments, count);
}

static void write_built_in(Generator *generator, Listing *listing, Part *part, BlockCall call)
{
    call.places = &part->places;
    call.time = code_word(generator->arena, C_DOUBLE, "self->time");
    call.context = generator;
    call.index = part->node->index;
    call.title = comment_text(generator->arena, part->node->facts->path);
    if (!specialise(&generator->translator, &call, listing))
        refuse_part(generator, part, generator->translator.refusal);
}

void write_copy(Generator *generator, Listing *listing, Storage *to, int first, Storage *from)
{
    Arena *arena = generator->arena;
    bool is_loop = from->count > LONGEST_SPELT_OUT_COPY;
    if (is_loop)
        listing_line(listing, "for (int i = 0; i < %d; i++) {", from->count);
    for (int i = 0; i < (is_loop ? 1 : from->count); i++) {
        const Expression *index = is_loop ? code_word(arena, C_INT, "i") : code_whole(arena, C_INT, i);
        const Expression *target =
            code_read(arena, to, code_binary(arena, code_whole(arena, C_INT, first), "+", index));
        listing_line(listing, "%s = %s;", code_text(arena, target),
                     code_text(arena, code_read(arena, from, index)));
    }
    if (is_loop)
        listing_line(listing, "}");
}

static Storage *link_of(const Generator *generator, const TypedMatrix *signal)
{
    int link = 0;
    while (generator->program->links[link].data != signal->data ||
           typed_matrix_width(&generator->program->links[link]) != typed_matrix_width(signal))
        link++;
    return generator->links[link];
}

static void write_row(Generator *generator, Listing *listing, const Part *part, int nevprt)
{
    const SinkFacts *sink = part->sink;
    if (sink->signal_count == 0)
        listing_line(listing, "%s = %d;", part->port->name, nevprt);
    for (int i = 0, first = 0; i < sink->signal_count; first += typed_matrix_width(&sink->signals[i++]))
        write_copy(generator, listing, part->port, first, link_of(generator, &sink->signals[i]));
    listing_line(listing, "record_row(self, %s_SINK_%s, %s%s);", generator->constant_prefix,
                 upper_case(generator->arena, part->name), part->port->is_array ? "" : "&", part->port->name);
}

/* `phase` is NULL at an instant, when modes may change. */
void write_call(Generator *generator, Listing *listing, Part *part, int flag, int nevprt, const char *phase)
{
    Arena *arena = generator->arena;
    bool is_event = flag == StateUpdate && nevprt > 0;
    BlockCall call = {.flag = flag,
                      .nevprt = nevprt,
                      .effect = runtime_call,
                      .phase =
                          phase ? code_word(arena, C_INT, phase) : code_whole(arena, C_INT, PHASE_INSTANT)};
    if (part->role == ROLE_BUILT_IN)
        write_built_in(generator, listing, part, call);
    else if (part->role == ROLE_USER)
        listing_line(listing, "call_%s(self, %d, %d);", part->name, flag, nevprt);
    else if (part->role == ROLE_SINK && is_event && part->sink && part->sink->width > 0)
        write_row(generator, listing, part, nevprt);
    else if (part->role == ROLE_EVENT_OUTPUT && is_event)
        listing_line(listing, "%s = true;", part->port->name);
}

/* Inputs mean nothing until the first outputs have settled, so nobody complains about them. */
void write_failure_free_call(Generator *generator, Listing *listing, Part *part, int flag, int nevprt)
{
    BlockCall call = {.flag = flag,
                      .nevprt = nevprt,
                      .effect = runtime_call_without_failure,
                      .phase = code_whole(generator->arena, C_INT, PHASE_INSTANT)};
    if (part->role == ROLE_BUILT_IN)
        write_built_in(generator, listing, part, call);
    else
        write_call(generator, listing, part, flag, nevprt, NULL);
}
