/* Finds a built-in function, and checks a block against what it needs. */
#include "toolbox/scicos/blocks/signals.h"

const BlockFunction *block_function_find(const char *name)
{
    for (const BlockFunction *const *table = block_functions; *table; table++)
        for (const BlockFunction *function = *table; function->name; function++)
            if (function->name[0] == name[0] && strcmp(function->name, name) == 0)
                return function;
    return NULL;
}

static const char *check_ports(const BlockNeeds *needs, const scicos_block *block)
{
    for (int k = 0; k < block->nin + block->nout; k++) {
        Signal first = any_port(block, 0), port = any_port(block, k);
        if (signal_count(port) < 1)
            return "a port is empty";
        if (needs->real && signal_is_integer(port))
            return "its ports must not carry integers";
        if (needs->same_type && !signals_are_alike(port, first))
            return "its ports must have the same data type";
        if (needs->same_size && signal_count(port) != signal_count(first))
            return "its ports must have the same size";
    }
    return NULL;
}

static const char *find_lack(const BlockNeeds *needs, const scicos_block *block)
{
    if (block->nin < needs->inputs || block->nout < needs->outputs || block->nevout < needs->event_outputs)
        return "it has too few ports";
    if (block->nrpar < needs->rpar || block->nipar < needs->ipar || block->nopar < needs->opar)
        return "it has too few parameters";
    if (block->nz < needs->z || block->noz < needs->oz)
        return "it has too few discrete states";
    const char *lack = check_ports(needs, block);
    if (!lack && needs->fits && !needs->fits(block))
        return "the sizes or types of its ports, parameters and states do not go together";
    return lack;
}

bool block_function_fits(const BlockFunction *function, const scicos_block *block)
{
    const char *lack = find_lack(&function->needs, block);
    if (lack)
        block_fail("the block does not fit the computational function \"%s\": %s", function->name, lack);
    return !lack;
}
