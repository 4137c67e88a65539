/* The members of the model's structs as text: their declarations, and the values with which they start. */
#include "toolbox/scicos/codegen/firmware/generator.h"

static const char *value_text(Arena *arena, const Member *member, int index)
{
    double value = member->value.data ? typed_element(member->value.data, member->value.type, index) : 0;
    return code_text(arena, code_cast(arena, member->storage->type, code_real(arena, value)));
}

static const char *declarations(Generator *generator, Group group)
{
    Arena *arena = generator->arena;
    Listing listing = listing_at(arena, 1);
    EACH (member, generator->members[group]) {
        const Storage *storage = member->storage;
        if (storage->count > 0)
            listing_line(&listing, "%s %s%s;%s", scalar_name(storage->type), member->name,
                         storage->is_array ? arena_printf(arena, "[%d]", storage->count) : "",
                         member->remark ? arena_printf(arena, " /* %s */", member->remark) : "");
    }
    return listing_text(&listing);
}

static const char *default_parameters(Generator *generator)
{
    Arena *arena = generator->arena;
    Listing listing = listing_at(arena, 1);
    EACH (member, generator->members[GROUP_PARAMETERS]) {
        Listing values = listing_at(arena, 0);
        for (int i = 0; i < member->storage->count; i++)
            listing_add(&values, arena_printf(arena, "%s%s", i ? ", " : "", value_text(arena, member, i)));
        if (member->storage->count > 0)
            listing_line(&listing, member->storage->is_array ? ".%s = {%s}," : ".%s = %s,", member->name,
                         listing_text(&values));
    }
    return listing_text(&listing);
}

void fill_structs(Generator *generator)
{
    for (Group group = 0; group < GROUP_COUNT; group++)
        fill(generator, group_name(group), declarations(generator, group));
    fill(generator, "default_parameters", default_parameters(generator));

    Listing indices = listing_at(generator->arena, 1);
    EACH (part, generator->parts)
        if (part->places.x->count > 0)
            listing_line(&indices, "%s = %d,", part->places.x->first_name,
                         generator->program->starts[SHARE_X][part->node->index]);
    fill(generator, "state_indices", listing_text(&indices));
}

static void write_values(Listing *listing, const Member *member)
{
    Arena *arena = listing->arena;
    for (int i = 0; member->value.data && i < member->storage->count; i++)
        if (typed_element(member->value.data, member->value.type, i) != 0)
            listing_line(listing, "%s = %s;", code_text(arena, code_element(arena, member->storage, i)),
                         value_text(arena, member, i));
}

void fill_first_values(Generator *generator)
{
    Listing listing = listing_at(generator->arena, 1);
    EACH (part, generator->parts) {
        const scicos_block *block = part->places.block;
        write_values(&listing,
                     &(Member){.storage = part->places.x, .value = real_column(block->x, block->nx)});
    }
    for (Group group = GROUP_STATE; group <= GROUP_SIGNALS; group++)
        EACH (member, generator->members[group])
            write_values(&listing, member);
    fill(generator, "first_values", listing_text(&listing));
}
