/* The role of each block in generated code, and the blocks that can have none. */
#include "toolbox/scicos/codegen/firmware/generator.h"

#include <string.h>

void refuse_part(Generator *generator, Part *part, const char *reason)
{
    if (!part->is_refused)
        listing_add(&generator->refusals,
                    arena_printf(generator->arena, "\n  %s: %s.", part->node->facts->path, reason));
    part->is_refused = true;
}

/* The ports of a diagram come as open_port blocks with their numbers in ipar. The step's own event has 0. */
static Role port_role(const scicos_block *block)
{
    if (block->nin > 0 || block->nout > 0)
        return block->nin > 0 ? ROLE_OUTPUT : ROLE_INPUT;
    if (block->nevout == 0)
        return ROLE_EVENT_OUTPUT;
    return block->nipar > 0 && block->ipar[0] == 0 ? ROLE_STEP : ROLE_EVENT_INPUT;
}

static Role role_of(const Node *node)
{
    const BlockFunction *builtin = node->binding.builtin;
    if (node->facts->type < 0)
        return ROLE_SYNCHRO;
    if (!builtin)
        return ROLE_USER;
    if (strcmp(builtin->name, "open_port") == 0)
        return port_role(&node->block);
    return builtin->is_sink ? ROLE_SINK : ROLE_BUILT_IN;
}

static const char *problem_of(const Generator *generator, const Part *part)
{
    const BlockFacts *facts = part->node->facts;
    if (is_implicit_type(facts->type))
        return "it is an implicit model, and generated code has no solver for those";
    if (facts->type == FUNCTION_LOOP)
        return "it is an algebraic loop, and generated code has no solver for those";
    if (facts->follows_old_rule && part->role == ROLE_BUILT_IN && part->node->block.nx > 0)
        return "it has a continuous state under the calling rule of 1997";
    return part->role == ROLE_USER ? user_block_problem(generator, part) : NULL;
}

void make_parts(Generator *generator)
{
    Arena *arena = generator->arena;
    for (int i = 0; i < generator->program->block_count; i++) {
        const Node *node = &generator->simulation->nodes[i];
        Part part = {
            .node = node,
            .role = role_of(node),
            .name = unique_name(arena, &generator->part_names, identifier_from(arena, node->facts->name)),
            .places = {.function = generator->firmware->functions[i], .block = &node->block}};
        const char *problem = problem_of(generator, &part);
        if (problem)
            refuse_part(generator, &part, problem);
        PUSH(arena, &generator->parts, part);
    }
}
