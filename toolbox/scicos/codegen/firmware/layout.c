/* Gives every parameter, state and signal a named member of the model's struct. */
#include "toolbox/scicos/codegen/firmware/generator.h"

#include "toolbox/scicos/codegen/parameters.h"
#include "toolbox/scicos/codegen/passing.h"

const char *group_name(Group group)
{
    static const char *const names[GROUP_COUNT] = {"parameters", "inputs",  "outputs",
                                                   "state",      "signals", "passing"};
    return names[group];
}

static const char *shape_remark(Arena *arena, const TypedMatrix *value)
{
    const char *parts = value->type == SCSCOMPLEX_N ? "the real parts, then the imaginary parts" : NULL;
    if (value->rows == 1 || value->columns == 1)
        return parts;
    return arena_printf(arena, "%d by %d, by columns%s%s", value->rows, value->columns, parts ? "; " : "",
                        parts ? parts : "");
}

static Storage *add_member(Generator *generator, Group group, const char *stem, TypedMatrix value,
                           const char *remark)
{
    Arena *arena = generator->arena;
    const char *name = unique_name(arena, &generator->member_names[group], stem);
    Storage *storage = ALLOCATE(arena, Storage, 1);
    *storage = (Storage){.name = arena_printf(arena, "self->%s.%s", group_name(group), name),
                         .type = scalar_of_type(value.type),
                         .count = typed_matrix_width(&value),
                         .is_array = typed_matrix_width(&value) != 1};
    PUSH(arena, &generator->members[group],
         (Member){name, remark ? remark : shape_remark(arena, &value), storage, value});
    return storage;
}

static Storage *add_flag(Generator *generator, Group group, const char *name, const char *remark)
{
    Storage *flag = add_member(generator, group, name, real_column(NULL, 1), remark);
    flag->type = C_BOOL;
    return flag;
}

static const char *suffixed(const Generator *generator, const Part *part, const char *suffix)
{
    return arena_printf(generator->arena, "%s_%s", part->name, suffix);
}

/* With a number, when the block has several such things. */
static const char *numbered(const Generator *generator, const char *stem, int index, int count)
{
    return count == 1 ? stem : arena_printf(generator->arena, "%s_%d", stem, index + 1);
}

static Storage **add_objects(Generator *generator, Group group, const Part *part, const TypedMatrix *objects,
                             Share share)
{
    int index = part->node->index, count = share_count(generator->program, share, index);
    Storage **storages = ALLOCATE(generator->arena, Storage *, count);
    for (int i = 0; i < count; i++)
        storages[i] = add_member(generator, group, numbered(generator, part->name, i, count),
                                 objects[generator->program->starts[share][index] + i], NULL);
    return storages;
}

static void add_parameters(Generator *generator, Part *part)
{
    Arena *arena = generator->arena;
    BlockPlaces *places = &part->places;
    const scicos_block *block = places->block;
    const char *const *names = parameter_names(places->function, block->nrpar);
    if (names) {
        places->parameters = ALLOCATE(arena, const Expression *, block->nrpar);
        for (int i = 0; i < block->nrpar; i++) {
            const char *name = suffixed(generator, part, names[i]);
            Storage *parameter =
                add_member(generator, GROUP_PARAMETERS, name, real_column(block->rpar + i, 1), NULL);
            places->parameters[i] = code_read(arena, parameter, NULL);
        }
    } else if (block->nrpar > 0) {
        if (!parameters_are_fixed(places->function))
            places->rpar =
                add_member(generator, GROUP_PARAMETERS, part->name, real_column(block->rpar, block->nrpar),
                           parameter_layout(places->function));
        fold_parameters(arena, places);
    }
    places->opar = add_objects(generator, GROUP_PARAMETERS, part, generator->program->opar, SHARE_OPAR);
}

/* A block's stretch of an array that the runtime handles as a whole. */
static Storage *shared_stretch(Generator *generator, const Part *part, const char *name, Scalar type,
                               Share share)
{
    int index = part->node->index;
    Storage *storage = ALLOCATE(generator->arena, Storage, 1);
    *storage = (Storage){
        .name = name, .type = type, .count = share_count(generator->program, share, index), .is_array = true};
    if (share == SHARE_X)
        storage->first_name = arena_printf(generator->arena, "%s_X_%s", generator->constant_prefix,
                                           upper_case(generator->arena, part->name));
    else
        storage->first = generator->program->starts[share][index];
    return storage;
}

static void add_states(Generator *generator, Part *part)
{
    BlockPlaces *places = &part->places;
    const scicos_block *block = places->block;
    places->x = shared_stretch(generator, part, "self->state.x", C_DOUBLE, SHARE_X);
    places->xd = shared_stretch(generator, part, "self->rates", C_DOUBLE, SHARE_X);
    places->g = shared_stretch(generator, part, "self->surfaces", C_DOUBLE, SHARE_SURFACES);
    places->jroot = shared_stretch(generator, part, "self->crossings", C_INT, SHARE_SURFACES);
    places->mode = shared_stretch(generator, part, "self->modes", C_INT, SHARE_MODES);
    if (part->role == ROLE_SYNCHRO)
        part->port = add_member(generator, GROUP_STATE, suffixed(generator, part, "branch"),
                                (TypedMatrix){1, 1, SCSINT32_N, NULL}, NULL);
    if (part->role != ROLE_BUILT_IN && part->role != ROLE_USER)
        return;
    if (block->nz > 0)
        places->z = add_member(generator, GROUP_STATE, part->name, real_column(block->z, block->nz), NULL);
    places->oz = add_objects(generator, GROUP_STATE, part, generator->program->oz, SHARE_OZ);
    if (part->node->facts->has_memory)
        places->work = add_member(generator, GROUP_STATE, suffixed(generator, part, "history"),
                                  real_column(NULL, 0), NULL);
    add_parameters(generator, part);
}

static Storage **add_links(Generator *generator, const Part *part, const int *links, int count,
                           bool are_outputs)
{
    Storage **storages = ALLOCATE(generator->arena, Storage *, count);
    for (int port = 0; port < count; port++) {
        Storage **link = &generator->links[links[port]];
        const char *stem = are_outputs ? part->name : suffixed(generator, part, "input");
        if (!*link)
            *link = add_member(generator, part->role == ROLE_INPUT ? GROUP_INPUTS : GROUP_SIGNALS,
                               numbered(generator, stem, port, count), generator->program->links[links[port]],
                               NULL);
        storages[port] = *link;
    }
    return storages;
}

static void add_port(Generator *generator, Part *part)
{
    const Program *program = generator->program;
    if (part->role == ROLE_OUTPUT) {
        TypedMatrix format = program->links[input_links_of(program, part->node->index)[0]];
        format.data = NULL;
        part->port = add_member(generator, GROUP_OUTPUTS, part->name, format, NULL);
    } else if (part->role == ROLE_EVENT_INPUT) {
        part->port =
            add_flag(generator, GROUP_INPUTS, part->name, "set it to fire this event in the next step");
    } else if (part->role == ROLE_EVENT_OUTPUT) {
        part->port =
            add_flag(generator, GROUP_OUTPUTS, part->name, "whether this event came in the last step");
    }
}

static void name_events(Generator *generator, const Part *part)
{
    int count = part->node->block.nevout;
    for (int port = 0; part->role != ROLE_SYNCHRO && port < count; port++)
        generator->event_names[part->node->first_event + port] = unique_name(
            generator->arena, &generator->constant_names, numbered(generator, part->name, port, count));
}

void lay_out(Generator *generator)
{
    Arena *arena = generator->arena;
    const Program *program = generator->program;
    Firmware *firmware = generator->firmware;
    generator->links = ALLOCATE(arena, Storage *, program->link_count);
    generator->event_names = ALLOCATE(arena, const char *, program->totals[SHARE_EVENTS]);
    add_member(generator, GROUP_PARAMETERS, "period", real_column(&firmware->period, 1),
               "the time that one step takes");
    if (program->totals[SHARE_X] + program->totals[SHARE_SURFACES] > 0)
        add_member(generator, GROUP_PARAMETERS, "integration_step",
                   real_column(&firmware->integration_step, 1), "the longest step of the solver");
    if (program->totals[SHARE_X] > 0)
        add_member(generator, GROUP_STATE, "x", real_column(NULL, program->totals[SHARE_X]),
                   "the continuous states")
            ->is_array = true;

    /* A link is named after the block that writes it, if there is one. */
    EACH (part, generator->parts)
        part->places.outputs = add_links(generator, part, output_links_of(program, part->node->index),
                                         part->node->block.nout, true);
    EACH (part, generator->parts) {
        part->places.inputs = add_links(generator, part, input_links_of(program, part->node->index),
                                        part->node->block.nin, false);
        add_states(generator, part);
        add_port(generator, part);
        name_events(generator, part);
    }
}

void lay_out_sinks(Generator *generator)
{
    EACH (sink, generator->firmware->sinks) {
        Part *part = &generator->parts.items[node_of((scicos_block *)sink->facts->block)->index];
        part->sink = sink->facts;
        part->port = add_member(generator, GROUP_OUTPUTS, part->name, real_column(NULL, sink->facts->width),
                                "the last row of this sink");
    }
}

/* Links that only pass. */

static void keep_links(bool *is_kept, const int *links, int count)
{
    for (int port = 0; port < count; port++)
        is_kept[links[port]] = true;
}

/* A label asks for a block's outputs to be kept. The ports of the model are read outside any event. */
static const bool *find_kept_links(const Generator *generator)
{
    const Program *program = generator->program;
    bool *is_kept = ALLOCATE(generator->arena, bool, program->link_count);
    EACH (part, generator->parts) {
        const Node *node = part->node;
        if (*node->block.label)
            keep_links(is_kept, output_links_of(program, node->index), node->block.nout);
        if (part->role != ROLE_BUILT_IN)
            keep_links(is_kept, input_links_of(program, node->index), node->block.nin);
    }
    return is_kept;
}

static void make_passing(Generator *generator, Storage *link)
{
    EACH (signal, generator->members[GROUP_SIGNALS]) {
        if (signal->storage != link)
            continue;
        PUSH(generator->arena, &generator->members[GROUP_PASSING], *signal);
        link->name = arena_printf(generator->arena, "passing.%s", signal->name);
        signal->storage = ALLOCATE(generator->arena, Storage, 1); /* empty, so the header leaves it out */
    }
}

/* The schedules are known only after the start is written, so a link that the start sets stays as it is. */
void lay_out_passing_links(Generator *generator)
{
    const int *events = find_passing_links(generator->arena, generator->simulation);
    const bool *is_kept = find_kept_links(generator);
    const char *start = all_fillings(generator);
    for (int link = 0; link < generator->program->link_count; link++)
        if (events[link] >= 0 && !is_kept[link] && !has_word(start, generator->links[link]->name))
            make_passing(generator, generator->links[link]);
}
