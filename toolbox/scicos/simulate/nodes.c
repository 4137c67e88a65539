/* Gives each block its scicos_block, pointing into the program's arrays once and for all. */
#include "toolbox/scicos/simulate/engine.h"

/* The pointers and the table of sizes and types of some matrices: matrices[indices[i]], or matrices[i] when
 * there are no indices. */
static void describe_matrices(Arena *arena, const TypedMatrix *matrices, const int *indices, int count,
                              void ***pointers, int **sizes)
{
    *pointers = ALLOCATE(arena, void *, count);
    *sizes = ALLOCATE(arena, int, 3 * (size_t)count);
    for (int i = 0; i < count; i++) {
        const TypedMatrix *matrix = &matrices[indices ? indices[i] : i];
        (*pointers)[i] = matrix->data;
        (*sizes)[i] = matrix->rows;
        (*sizes)[count + i] = matrix->columns;
        (*sizes)[2 * count + i] = matrix->type;
    }
}

static void connect_block(Simulation *simulation, Node *node)
{
    Arena *arena = simulation->arena;
    Program *program = simulation->program;
    Flow *flow = &simulation->flow;
    int first[SHARE_COUNT], count[SHARE_COUNT];
    for (Share share = 0; share < SHARE_COUNT; share++) {
        first[share] = program->starts[share][node->index];
        count[share] = share_count(program, share, node->index);
    }

    /* In an implicit system, the derivative that an explicit block gives is part of a residual. */
    bool gives_residual = program->is_implicit && !is_implicit_type(node->facts->type);
    node->first_event = first[SHARE_EVENTS];
    node->block = (scicos_block){
        .type = node->facts->type,
        .nz = count[SHARE_Z],
        .z = program->z + first[SHARE_Z],
        .noz = count[SHARE_OZ],
        .nx = count[SHARE_X],
        .x = program->x + first[SHARE_X],
        .xd = (gives_residual ? flow->residuals : program->xd) + first[SHARE_X],
        .res = flow->residuals + first[SHARE_X],
        .xprop = flow->properties + first[SHARE_X],
        .nin = count[SHARE_INPUTS],
        .nout = count[SHARE_OUTPUTS],
        .nevout = count[SHARE_EVENTS],
        .evout = ALLOCATE(arena, double, count[SHARE_EVENTS]),
        .nrpar = count[SHARE_RPAR],
        .rpar = program->rpar + first[SHARE_RPAR],
        .nipar = count[SHARE_IPAR],
        .ipar = program->ipar + first[SHARE_IPAR],
        .nopar = count[SHARE_OPAR],
        .ng = count[SHARE_SURFACES],
        .g = flow->surfaces + first[SHARE_SURFACES],
        .ztyp = node->facts->has_surfaces,
        .jroot = flow->crossings + first[SHARE_SURFACES],
        .label = node->facts->label,
        .work = &node->work,
        .nmode = count[SHARE_MODES],
        .mode = flow->modes + first[SHARE_MODES],
        .uid = node->facts->uid,
    };

    scicos_block *block = &node->block;
    describe_matrices(arena, program->links, input_links_of(program, node->index), block->nin, &block->inptr,
                      &block->insz);
    describe_matrices(arena, program->links, output_links_of(program, node->index), block->nout,
                      &block->outptr, &block->outsz);
    describe_matrices(arena, program->oz + first[SHARE_OZ], NULL, block->noz, &block->ozptr, &block->ozsz);
    describe_matrices(arena, program->opar + first[SHARE_OPAR], NULL, block->nopar, &block->oparptr,
                      &block->oparsz);
    block->oztyp = block->ozsz + 2 * block->noz;
    block->opartyp = block->oparsz + 2 * block->nopar;

    if (gives_residual)
        for (int i = 0; i < block->nx; i++)
            PUSH(arena, &flow->explicit_states, first[SHARE_X] + i);
}

static void allocate_flow(Simulation *simulation)
{
    const Program *program = simulation->program;
    Arena *arena = simulation->arena;
    int states = program->totals[SHARE_X], surfaces = program->totals[SHARE_SURFACES];
    simulation->flow = (Flow){
        .residuals = ALLOCATE(arena, double, states),
        .properties = arena_integers(arena, states, 1),
        .surfaces = ALLOCATE(arena, double, surfaces),
        .trial_surfaces = ALLOCATE(arena, double, surfaces),
        .last_surfaces = ALLOCATE(arena, double, surfaces),
        .crossings = ALLOCATE(arena, int, surfaces),
        .modes = ALLOCATE(arena, int, program->totals[SHARE_MODES]),
    };
}

void make_nodes(Simulation *simulation)
{
    const Program *program = simulation->program;
    allocate_flow(simulation);
    simulation->nodes = ALLOCATE(simulation->arena, Node, program->block_count);
    for (int i = 0; i < program->block_count; i++) {
        Node *node = &simulation->nodes[i];
        node->index = i;
        node->facts = &program->blocks[i];
        if (node->facts->type < 0)
            node->binding.call = synchro_surfaces;
        connect_block(simulation, node);
    }
}
