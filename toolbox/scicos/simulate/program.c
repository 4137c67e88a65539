#include "toolbox/scicos/simulate/program.h"

double typed_element(const void *data, int type, int index)
{
    switch (type) {
    case SCSINT8_N:
        return ((const int8_t *)data)[index];
    case SCSINT16_N:
        return ((const int16_t *)data)[index];
    case SCSINT32_N:
        return ((const int32_t *)data)[index];
    case SCSUINT8_N:
        return ((const uint8_t *)data)[index];
    case SCSUINT16_N:
        return ((const uint16_t *)data)[index];
    case SCSUINT32_N:
        return ((const uint32_t *)data)[index];
    default:
        return ((const double *)data)[index];
    }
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
        [SHARE_X] = "xptr",         [SHARE_Z] = "zptr",       [SHARE_OZ] = "ozptr",
        [SHARE_SURFACES] = "zcptr", [SHARE_MODES] = "modptr", [SHARE_INPUTS] = "inpptr",
        [SHARE_OUTPUTS] = "outptr", [SHARE_RPAR] = "rpptr",   [SHARE_IPAR] = "ipptr",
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
    if (type < TYPE_CODE_LOOP || branches < (type == TYPE_CODE_IF_THEN_ELSE ? 2 : 1))
        return false;
    if (share_count(program, SHARE_INPUTS, block) == 0)
        return false;
    int link = program->input_links[program->starts[SHARE_INPUTS][block]];
    return typed_matrix_width(&program->links[link]) > 0;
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
