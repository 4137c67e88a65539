/* A size of 0 stands for the sum of the sizes on the block's other side. */
#include "toolbox/scicos/compile/inference.h"

static void assign(Inference *inference, int root, int value)
{
    inference->variables[root].value = value;
    EACH (sum, graph_targets(&inference->sums_of_variable, root))
        PUSH(inference->compiler->arena, &inference->pending, *sum);
}

static void report_sum(Inference *inference, const Sum *sum)
{
    Compiler *compiler = inference->compiler;
    const char *terms = sum->count ? "" : "nothing";
    for (int i = 0; i < sum->count; i++) {
        const char *term = inference_size_text(inference, sum->first + i, sum->aspect);
        terms = arena_printf(compiler->arena, "%.200s%s%s", terms, i ? " + " : "", term);
        variable_of(inference, sum->first + i, sum->aspect)->is_reported = true;
    }
    variable_of(inference, sum->total, sum->aspect)->is_reported = true;
    report_fault(compiler->workspace, SEVERITY_ERROR, block_at(compiler, sum->block)->place,
                 "size mismatch: %s is %s, but its %s must be those of the %s together: %s.",
                 inference_port_name(inference, sum->block, sum->total),
                 inference_shape_text(inference, sum->total), sum->aspect == ROWS ? "rows" : "columns",
                 sum->total < sum->first ? "outputs" : "inputs", terms);
}

/* Writes the sum as weight × unknown + known = 0, when it has no more than one unknown. */
static void solve_sum(Inference *inference, Sum *sum)
{
    long known = 0, weight = 0;
    int unknown = -1;
    for (int i = 0; i <= sum->count; i++) {
        int root = inference_root(inference, i < sum->count ? sum->first + i : sum->total, sum->aspect);
        long sign = i < sum->count ? 1 : -1;
        known += sign * inference->variables[root].value;
        if (inference->variables[root].value != UNKNOWN)
            continue;
        if (unknown >= 0 && unknown != root)
            return;
        unknown = root;
        weight += sign;
    }
    sum->is_settled = true;
    if (weight == 0 && known == 0)
        return;
    if (weight != 0 && known % weight == 0 && -known / weight > 0 && -known / weight <= INT_MAX)
        assign(inference, unknown, (int)(-known / weight));
    else
        report_sum(inference, sum);
}

static void solve_pending(Inference *inference)
{
    while (inference->pending.count) {
        Sum *sum = &inference->sums.items[inference->pending.items[--inference->pending.count]];
        if (!sum->is_settled)
            solve_sum(inference, sum);
    }
}

void inference_solve_sums(Inference *inference)
{
    Arena *arena = inference->compiler->arena;
    Edges uses = {0};
    for (int index = inference->sums.count - 1; index >= 0; index--) {
        const Sum *sum = &inference->sums.items[index];
        PUSH(arena, &uses, {inference_root(inference, sum->total, sum->aspect), index});
        for (int i = 0; i < sum->count; i++)
            PUSH(arena, &uses, {inference_root(inference, sum->first + i, sum->aspect), index});
        PUSH(arena, &inference->pending, index);
    }
    inference->sums_of_variable = graph_new(arena, inference->variable_count, &uses);
    solve_pending(inference);
}

void inference_assume(Inference *inference, int root, int value)
{
    assign(inference, root, value);
    solve_pending(inference);
}
