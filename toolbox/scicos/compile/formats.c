/* Infers the size and type of each link.
 *
 * Every size and type of every port is a variable. Links, and equal negative numbers within a block, merge
 * variables. What remains are the sums that zero sizes stand for; each is solved as soon as it has a single
 * unknown. */
#include "toolbox/scicos/compile/passes.h"

#include <limits.h>
#include <stdlib.h>

enum { ROWS, COLUMNS, TYPE, ASPECTS };
enum { UNKNOWN = 0 };
enum { LARGEST_SIGNAL = 100000000 };

typedef struct {
    int parent;
    int value;
    bool is_reported;
} Variable;

/* The variables of the ports `first` to `first + count - 1` add up to that of `total`. */
typedef struct {
    int block, aspect;
    int total, first, count;
    bool is_settled;
} Sum;

/* Ports are numbered through the whole diagram: each block's inputs, then its outputs. */
typedef struct {
    Compiler *compiler;
    int *first_port;
    Variable *variables;
    int variable_count;
    VECTOR(Sum) sums;
    Graph sums_of_variable;
    Integers pending; /* sums to look at again */
} Inference;

static const char *const type_names[] = {"unknown", "real",   "complex", "int32", "int16",
                                         "int8",    "uint32", "uint16",  "uint8"};

static int root_of(Inference *inference, int port, int aspect)
{
    Variable *variables = inference->variables;
    int index = ASPECTS * port + aspect;
    while (variables[index].parent != index)
        index = variables[index].parent = variables[variables[index].parent].parent;
    return index;
}

static Variable *variable_of(Inference *inference, int port, int aspect)
{
    return &inference->variables[root_of(inference, port, aspect)];
}

static int output_port(const Inference *inference, PortAddress output)
{
    return inference->first_port[output.block] + block_at(inference->compiler, output.block)->inputs.count +
           output.port;
}

static const char *port_name(const Inference *inference, int block, int port)
{
    int position = port - inference->first_port[block];
    int inputs = block_at(inference->compiler, block)->inputs.count;
    if (position < inputs)
        return arena_printf(inference->compiler->arena, "input %d", position + 1);
    return arena_printf(inference->compiler->arena, "output %d", position - inputs + 1);
}

static const char *size_text(Inference *inference, int port, int aspect)
{
    int size = variable_of(inference, port, aspect)->value;
    return size == UNKNOWN ? "?" : arena_printf(inference->compiler->arena, "%d", size);
}

static const char *shape_text(Inference *inference, int port)
{
    return arena_printf(inference->compiler->arena, "%sx%s", size_text(inference, port, ROWS),
                        size_text(inference, port, COLUMNS));
}

/* A real port and a complex one may be linked; the link is then complex. */
static bool agree(const Variable *a, const Variable *b, int aspect)
{
    if (a->value == UNKNOWN || b->value == UNKNOWN || a->value == b->value)
        return true;
    return aspect == TYPE && a->value <= SIGNAL_COMPLEX && b->value <= SIGNAL_COMPLEX;
}

static void merge(Variable *kept, Variable *other)
{
    if (other->value > kept->value)
        kept->value = other->value;
    other->parent = kept->parent;
}

/* Declaring a block. */

typedef struct {
    bool is_type;
    int number;
    int variable;
} Placeholder;

typedef VECTOR(Placeholder) Placeholders;

static int compare_placeholders(const void *first, const void *second)
{
    const Placeholder *a = first, *b = second;
    if (a->is_type != b->is_type)
        return a->is_type - b->is_type;
    return (a->number > b->number) - (a->number < b->number);
}

static void merge_placeholders(Inference *inference, Placeholders *placeholders)
{
    if (placeholders->count > 1)
        qsort(placeholders->items, placeholders->count, sizeof(Placeholder), compare_placeholders);
    for (int i = 1; i < placeholders->count; i++) {
        const Placeholder *previous = &placeholders->items[i - 1], *next = &placeholders->items[i];
        if (compare_placeholders(previous, next) == 0)
            inference->variables[next->variable].parent = inference->variables[previous->variable].parent;
    }
}

static void declare_port(Inference *inference, int block, int position, Placeholders *placeholders)
{
    Compiler *compiler = inference->compiler;
    const Model *model = model_at(compiler, block);
    int inputs = model->inputs.count, first = inference->first_port[block], port = first + position;
    bool is_input = position < inputs;
    PortFormat format = is_input ? model->inputs.items[position] : model->outputs.items[position - inputs];
    if (format.type == 0 || format.type > SIGNAL_UINT8) {
        report_fault(compiler->workspace, SEVERITY_ERROR, block_at(compiler, block)->place,
                     "%s has the type %d. Types go from 1 to 8, or are negative.",
                     port_name(inference, block, port), format.type);
        format.type = INT_MIN;
    }
    int numbers[ASPECTS] = {format.rows, format.columns, format.type};
    for (int aspect = 0; aspect < ASPECTS; aspect++) {
        int index = ASPECTS * port + aspect, number = numbers[aspect];
        inference->variables[index] = (Variable){.parent = index, .value = number > 0 ? number : UNKNOWN};
        if (number < 0)
            PUSH(compiler->arena, placeholders, {aspect == TYPE, number, index});
        if (number == 0)
            PUSH(compiler->arena, &inference->sums,
                 {block, aspect, port, is_input ? first + inputs : first,
                  is_input ? model->outputs.count : inputs, false});
    }
}

static void declare_blocks(Inference *inference)
{
    Compiler *compiler = inference->compiler;
    int *first = inference->first_port = ALLOCATE(compiler->arena, int, compiler->block_count + 1);
    for (int block = 0; block < compiler->block_count; block++) {
        const Model *model = model_at(compiler, block);
        first[block + 1] = first[block] + model->inputs.count + model->outputs.count;
    }
    inference->variable_count = ASPECTS * first[compiler->block_count];
    inference->variables = ALLOCATE(compiler->arena, Variable, inference->variable_count);

    Placeholders placeholders = {0};
    for (int block = 0; block < compiler->block_count; block++) {
        placeholders.count = 0;
        for (int position = 0; position < first[block + 1] - first[block]; position++)
            declare_port(inference, block, position, &placeholders);
        merge_placeholders(inference, &placeholders);
    }
}

/* Links. */

static void report_mismatch(Inference *inference, PortAddress from, PortAddress to, int aspect)
{
    Compiler *compiler = inference->compiler;
    int ports[] = {inference->first_port[to.block] + to.port, output_port(inference, from)};
    const char *formats[2];
    for (int end = 0; end < 2; end++)
        formats[end] = aspect == TYPE ? type_names[variable_of(inference, ports[end], TYPE)->value]
                                      : shape_text(inference, ports[end]);
    report_fault(compiler->workspace, SEVERITY_ERROR, block_at(compiler, to.block)->place,
                 "%s mismatch: input %d must be %s, but output %d of %s is %s.%s",
                 aspect == TYPE ? "type" : "size", to.port + 1, formats[0], from.port + 1,
                 block_at(compiler, from.block)->place->title, formats[1],
                 aspect == TYPE ? " Put a CONVERT block between them." : "");
}

static void merge_link(Inference *inference, PortAddress from, PortAddress to)
{
    bool is_size_reported = false;
    for (int aspect = 0; aspect < ASPECTS; aspect++) {
        Variable *output = variable_of(inference, output_port(inference, from), aspect);
        Variable *input = variable_of(inference, inference->first_port[to.block] + to.port, aspect);
        if (agree(output, input, aspect)) {
            merge(output, input);
        } else if (aspect == TYPE || !is_size_reported) {
            report_mismatch(inference, from, to, aspect);
            is_size_reported = true;
        }
    }
}

/* Follows the signals downstream, so that a conflict shows where a signal meets a block that cannot take it.
 */
static void merge_links(Inference *inference)
{
    Compiler *compiler = inference->compiler;
    Edges edges = {0};
    EACH (connection, compiler->flat->signals)
        PUSH(compiler->arena, &edges, {connection->from.block, connection->to.block});
    Graph graph = graph_new(compiler->arena, compiler->block_count, &edges);
    const int *downstream = graph_components(compiler->arena, &graph).members.targets;
    for (int i = 0; i < compiler->block_count; i++) {
        Integers inputs = block_at(compiler, downstream[i])->inputs;
        for (int port = 0; port < inputs.count; port++) {
            PortAddress source = compiler->result.links.items[inputs.items[port]].source;
            if (source.block >= 0)
                merge_link(inference, source, (PortAddress){downstream[i], port});
        }
    }
}

/* Sums. */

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
        const char *term = size_text(inference, sum->first + i, sum->aspect);
        terms = arena_printf(compiler->arena, "%.200s%s%s", terms, i ? " + " : "", term);
        variable_of(inference, sum->first + i, sum->aspect)->is_reported = true;
    }
    variable_of(inference, sum->total, sum->aspect)->is_reported = true;
    report_fault(compiler->workspace, SEVERITY_ERROR, block_at(compiler, sum->block)->place,
                 "size mismatch: %s is %s, but its %s must be those of the %s together: %s.",
                 port_name(inference, sum->block, sum->total), shape_text(inference, sum->total),
                 sum->aspect == ROWS ? "rows" : "columns", sum->total < sum->first ? "outputs" : "inputs",
                 terms);
}

/* Writes the sum as weight × unknown + known = 0, when it has no more than one unknown. */
static void solve_sum(Inference *inference, Sum *sum)
{
    long known = 0, weight = 0;
    int unknown = -1;
    for (int i = 0; i <= sum->count; i++) {
        int root = root_of(inference, i < sum->count ? sum->first + i : sum->total, sum->aspect);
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

static void solve_sums(Inference *inference)
{
    Arena *arena = inference->compiler->arena;
    Edges uses = {0};
    for (int index = inference->sums.count - 1; index >= 0; index--) {
        const Sum *sum = &inference->sums.items[index];
        PUSH(arena, &uses, {root_of(inference, sum->total, sum->aspect), index});
        for (int i = 0; i < sum->count; i++)
            PUSH(arena, &uses, {root_of(inference, sum->first + i, sum->aspect), index});
        PUSH(arena, &inference->pending, index);
    }
    inference->sums_of_variable = graph_new(arena, inference->variable_count, &uses);
    solve_pending(inference);
}

/* Results. */

static void make_scalar_if_unknown(Inference *inference, int port)
{
    for (int aspect = ROWS; aspect <= COLUMNS; aspect++) {
        int root = root_of(inference, port, aspect);
        if (inference->variables[root].value == UNKNOWN && !inference->variables[root].is_reported) {
            assign(inference, root, 1);
            solve_pending(inference);
        }
    }
}

/* A signal that the links leave unsized is a scalar when it starts or ends outside the diagram: an input that
 * nothing feeds, the output of a block that has no input, or an output that nothing reads. */
static void size_loose_ends(Inference *inference)
{
    Compiler *compiler = inference->compiler;
    bool *is_read = ALLOCATE(compiler->arena, bool, compiler->result.links.count);
    for (int block = 0; block < compiler->block_count; block++) {
        Integers inputs = block_at(compiler, block)->inputs;
        int first = inference->first_port[block];
        for (int port = 0; port < inputs.count; port++) {
            is_read[inputs.items[port]] = true;
            if (writer_of(compiler, inputs.items[port]) < 0)
                make_scalar_if_unknown(inference, first + port);
        }
        for (int port = first; inputs.count == 0 && port < inference->first_port[block + 1]; port++)
            make_scalar_if_unknown(inference, port);
    }
    for (int link = 0; link < compiler->result.links.count; link++)
        if (!is_read[link])
            make_scalar_if_unknown(inference,
                                   output_port(inference, compiler->result.links.items[link].source));
}

static PortFormat settled_format(Inference *inference, int block, int port)
{
    Compiler *compiler = inference->compiler;
    Variable *rows = variable_of(inference, port, ROWS), *columns = variable_of(inference, port, COLUMNS);
    if ((!rows->value && !rows->is_reported) || (!columns->value && !columns->is_reported)) {
        report_fault(
            compiler->workspace, SEVERITY_ERROR, block_at(compiler, block)->place,
            "nothing fixes the size of %s, which is %s. Give a size in one of the blocks on this signal.",
            port_name(inference, block, port), shape_text(inference, port));
        rows->is_reported = columns->is_reported = true;
    }
    if ((double)rows->value * columns->value > LARGEST_SIGNAL && !rows->is_reported) {
        report_fault(compiler->workspace, SEVERITY_ERROR, block_at(compiler, block)->place,
                     "%s is %s, and a signal can hold at most %d numbers.", port_name(inference, block, port),
                     shape_text(inference, port), LARGEST_SIGNAL);
        rows->is_reported = true;
    }
    int type = variable_of(inference, port, TYPE)->value;
    return (PortFormat){rows->value, columns->value, type == UNKNOWN ? SIGNAL_REAL : type};
}

/* A negative count is the size of the first input declared with that number, or else of all the inputs. */
static int settled_count(const Compiler *compiler, const CompiledBlock *block, int count)
{
    if (count >= 0)
        return count;
    double total = 0;
    for (int port = 0; port < block->inputs.count; port++) {
        PortFormat format = compiler->result.links.items[block->inputs.items[port]].format;
        double size = (double)format.rows * format.columns;
        total += size;
        if (block->model->inputs.items[port].rows == count) {
            total = size;
            break;
        }
    }
    return total < INT_MAX ? (int)total : INT_MAX;
}

static void store_formats(Inference *inference)
{
    Compiler *compiler = inference->compiler;
    Link *links = compiler->result.links.items;
    for (int index = 0; index < compiler->block_count; index++) {
        const CompiledBlock *block = block_at(compiler, index);
        int port = inference->first_port[index];
        for (int i = 0; i < block->inputs.count; i++, port++)
            if (writer_of(compiler, block->inputs.items[i]) < 0)
                links[block->inputs.items[i]].format = settled_format(inference, index, port);
        for (int i = 0; i < block->outputs.count; i++, port++)
            links[block->outputs.items[i]].format = settled_format(inference, index, port);
    }
    EACH (block, compiler->result.blocks) {
        block->surface_count = settled_count(compiler, block, block->model->surface_count);
        block->mode_count = settled_count(compiler, block, block->model->mode_count);
    }
}

void infer_formats(Compiler *compiler)
{
    Inference inference = {.compiler = compiler};
    declare_blocks(&inference);
    merge_links(&inference);
    solve_sums(&inference);
    size_loose_ends(&inference);
    store_formats(&inference);
}
