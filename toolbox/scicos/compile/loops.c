/* Opens an algebraic loop for the simulator to solve. The blocks are put in an order, and each link that is
 * read before it is written becomes an unknown. */
#include "toolbox/scicos/compile/scheduler.h"

static const Model loop_model = {
    .function = "algebraic_loop",
    .function_type = FUNCTION_LOOP,
    .event_output_count = 1,
    .blocktype = 'l',
    .feedthrough = true,
};

/* The member that writes to `link`, or -1. */
static int member_writing(const Scheduler *scheduler, int link)
{
    int writer = writer_of(scheduler->compiler, link);
    return writer < 0 ? -1 : scheduler->nodes[writer];
}

/* Depth-first postorder on what each member reads, so that only the links that close a cycle point back. */
static Table order_members(const Scheduler *scheduler, Table members)
{
    const Compiler *compiler = scheduler->compiler;
    int *next_input = arena_integers(scheduler->scratch, members.count, -1);
    Table order = {0};
    Integers path = {0};
    PUSH(scheduler->scratch, &path, 0);
    next_input[0] = 0;
    while (path.count) {
        int member = path.items[path.count - 1];
        Integers inputs = block_at(compiler, members.items[member].block)->inputs;
        if (next_input[member] == inputs.count) {
            PUSH(compiler->arena, &order, members.items[member]);
            path.count--;
            continue;
        }
        int writer = member_writing(scheduler, inputs.items[next_input[member]++]);
        if (writer >= 0 && next_input[writer] < 0) {
            next_input[writer] = 0;
            PUSH(scheduler->scratch, &path, writer);
        }
    }
    return order;
}

static bool holds(Integers links, int link)
{
    EACH (item, links)
        if (*item == link)
            return true;
    return false;
}

static void check_unknown(Scheduler *scheduler, int link)
{
    Compiler *compiler = scheduler->compiler;
    PortAddress source = compiler->result.links.items[link].source;
    if (compiler->result.links.items[link].format.type == SIGNAL_REAL || scheduler->has_loop[source.block])
        return;
    scheduler->has_loop[source.block] = true;
    report_fault(compiler->workspace, SEVERITY_ERROR, block_at(compiler, source.block)->place,
                 "output %d closes an algebraic loop, which can be solved only for real signals.",
                 source.port + 1);
}

/* Takes each block out of `nodes` as it passes, so those that remain are still to be written. */
static Integers find_unknowns(Scheduler *scheduler, Table order)
{
    Integers unknowns = {0};
    EACH (row, order) {
        EACH (link, block_at(scheduler->compiler, row->block)->inputs) {
            if (member_writing(scheduler, *link) < 0 || holds(unknowns, *link))
                continue;
            check_unknown(scheduler, *link);
            PUSH(scheduler->compiler->arena, &unknowns, *link);
        }
        scheduler->nodes[row->block] = -1;
    }
    return unknowns;
}

Activation add_loop_block(Scheduler *scheduler, Table members)
{
    Compiler *compiler = scheduler->compiler;
    int code = -1;
    for (int member = 0; member < members.count; member++) {
        scheduler->nodes[members.items[member].block] = member;
        if (members.items[member].code > 0)
            code = 1;
    }
    EventOutput *body = ALLOCATE(compiler->arena, EventOutput, 1);
    body->table = order_members(scheduler, members);
    CompiledBlock loop = {
        .place = block_at(compiler, members.items[0].block)->place,
        .model = &loop_model,
        .original = -1,
        .inputs = find_unknowns(scheduler, body->table),
        .events = body,
        .is_continuous = scheduler->source == SOURCE_TIME,
    };
    PUSH(compiler->arena, &compiler->result.blocks, loop);
    return (Activation){compiler->result.blocks.count - 1, code};
}
