#include "toolbox/scicos/simulate/program.h"

#include "toolbox/scicos/blocks/signals.h"

#include <string.h>

double typed_element(const void *data, int type, int index)
{
    return signal_real((Signal){.data = (void *)data, .type = type}, index);
}

int share_owner(const Program *program, Share share, int index)
{
    int block = 0;
    while (block + 1 < program->block_count && program->starts[share][block + 1] <= index)
        block++;
    return block;
}

const char *share_field(Share share)
{
    static const char *const fields[SHARE_COUNT] = {
        [SHARE_X] = "xptr",         [SHARE_Z] = "zptr",        [SHARE_OZ] = "ozptr",
        [SHARE_SURFACES] = "zcptr", [SHARE_MODES] = "modptr",  [SHARE_INPUTS] = "inpptr",
        [SHARE_OUTPUTS] = "outptr", [SHARE_RPAR] = "rpptr",    [SHARE_IPAR] = "ipptr",
        [SHARE_OPAR] = "opptr",     [SHARE_EVENTS] = "clkptr",
    };
    return fields[share];
}

static bool is_partition(const int *starts, int parts, int total)
{
    for (int i = 0; i < parts; i++)
        if (starts[i] > starts[i + 1])
            return false;
    return starts[0] == 0 && starts[parts] == total;
}

static bool are_links(const Program *program, const int *links, int count)
{
    for (int i = 0; i < count; i++)
        if (links[i] < 0 || links[i] >= program->link_count)
            return false;
    return true;
}

static bool are_blocks(const Program *program, Rows table)
{
    for (int i = 0; i < table.count; i++)
        if (table.rows[i].block < 0 || table.rows[i].block >= program->block_count)
            return false;
    return true;
}

/* The simulator reads the first input of a synchro block or a loop, and follows its event outputs. */
static bool can_branch(const Program *program, int block)
{
    int type = program->blocks[block].type;
    int branches = share_count(program, SHARE_EVENTS, block);
    if (type < FUNCTION_LOOP || branches < (type == FUNCTION_IF_THEN_ELSE ? 2 : 1))
        return false;
    if (share_count(program, SHARE_INPUTS, block) == 0)
        return false;
    return typed_matrix_width(&program->links[input_links_of(program, block)[0]]) > 0;
}

const char *program_check(const Program *program)
{
    for (Share share = 0; share < SHARE_COUNT; share++)
        if (!is_partition(program->starts[share], program->block_count, program->totals[share]))
            return share_field(share);
    if (!is_partition(program->activation_starts, program->totals[SHARE_EVENTS], program->activations.count))
        return "ordptr";
    if (!are_links(program, program->input_links, program->totals[SHARE_INPUTS]))
        return "inplnk";
    if (!are_links(program, program->output_links, program->totals[SHARE_OUTPUTS]))
        return "outlnk";

    const struct {
        const char *field;
        Rows table;
    } tables[] = {{"iord", program->initial},
                  {"cord", program->continuous},
                  {"oord", program->for_derivatives},
                  {"zord", program->for_surfaces},
                  {"ordclk", program->activations}};
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++)
        if (!are_blocks(program, tables[i].table))
            return tables[i].field;

    for (int block = 0; block < program->block_count; block++)
        if (program->blocks[block].type < 0 && !can_branch(program, block))
            return "funtyp";
    return NULL;
}

static bool same_integers(const int *a, const int *b, int count)
{
    return memcmp(a, b, count * sizeof *a) == 0;
}

static bool same_rows(Rows a, Rows b)
{
    return a.count == b.count && memcmp(a.rows, b.rows, a.count * sizeof *a.rows) == 0;
}

static bool same_formats(const TypedMatrix *a, const TypedMatrix *b, int count)
{
    for (int i = 0; i < count; i++)
        if (a[i].rows != b[i].rows || a[i].columns != b[i].columns || a[i].type != b[i].type)
            return false;
    return true;
}

bool program_matches(const Program *a, const Program *b)
{
    if (a->block_count != b->block_count || a->link_count != b->link_count)
        return false;
    for (Share share = 0; share < SHARE_COUNT; share++)
        if (!same_integers(a->starts[share], b->starts[share], a->block_count + 1))
            return false;
    for (int block = 0; block < a->block_count; block++)
        if (a->blocks[block].type != b->blocks[block].type)
            return false;
    return same_integers(a->input_links, b->input_links, a->totals[SHARE_INPUTS]) &&
           same_integers(a->output_links, b->output_links, a->totals[SHARE_OUTPUTS]) &&
           same_rows(a->continuous, b->continuous) && same_rows(a->activations, b->activations) &&
           same_formats(a->links, b->links, a->link_count) &&
           same_formats(a->oz, b->oz, a->totals[SHARE_OZ]) &&
           same_formats(a->opar, b->opar, a->totals[SHARE_OPAR]);
}

static void copy_matrices(TypedMatrix *to, const TypedMatrix *from, int count)
{
    for (int i = 0; i < count; i++)
        memcpy(to[i].data, from[i].data, typed_matrix_bytes(&to[i]));
}

void program_copy_values(Program *to, const Program *from)
{
    const int *totals = to->totals;
    memcpy(to->x, from->x, totals[SHARE_X] * sizeof(double));
    memcpy(to->xd, from->xd, totals[SHARE_X] * sizeof(double));
    memcpy(to->z, from->z, totals[SHARE_Z] * sizeof(double));
    memcpy(to->rpar, from->rpar, totals[SHARE_RPAR] * sizeof(double));
    memcpy(to->ipar, from->ipar, totals[SHARE_IPAR] * sizeof(int));
    copy_matrices(to->links, from->links, to->link_count);
    copy_matrices(to->oz, from->oz, totals[SHARE_OZ]);
    copy_matrices(to->opar, from->opar, totals[SHARE_OPAR]);
}
