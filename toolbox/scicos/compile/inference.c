/* Merges the variables along the links, and stores what they come to. */
#include "toolbox/scicos/compile/inference.h"

enum { LARGEST_SIGNAL = 100000000 };

static const char *const type_names[] = {"unknown", "real",   "complex", "int32", "int16",
                                         "int8",    "uint32", "uint16",  "uint8"};

static int output_port(const Inference *inference, PortAddress output)
{
    return inference->first_port[output.block] + block_at(inference->compiler, output.block)->inputs.count +
           output.port;
}

/* Links. */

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

static void report_mismatch(Inference *inference, PortAddress from, PortAddress to, int aspect)
{
    Compiler *compiler = inference->compiler;
    int ports[] = {inference->first_port[to.block] + to.port, output_port(inference, from)};
    const char *formats[2];
    for (int end = 0; end < 2; end++)
        formats[end] = aspect == TYPE ? type_names[variable_of(inference, ports[end], TYPE)->value]
                                      : inference_shape_text(inference, ports[end]);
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

/* Follows the signals downstream, so that a conflict shows at the block that cannot take a signal. */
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

/* Results. */

static void make_scalar_if_unknown(Inference *inference, int port)
{
    for (int aspect = ROWS; aspect <= COLUMNS; aspect++) {
        int root = inference_root(inference, port, aspect);
        if (inference->variables[root].value == UNKNOWN && !inference->variables[root].is_reported)
            inference_assume(inference, root, 1);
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
            inference_port_name(inference, block, port), inference_shape_text(inference, port));
        rows->is_reported = columns->is_reported = true;
    }
    if ((double)rows->value * columns->value > LARGEST_SIGNAL && !rows->is_reported) {
        report_fault(compiler->workspace, SEVERITY_ERROR, block_at(compiler, block)->place,
                     "%s is %s, and a signal can hold at most %d numbers.",
                     inference_port_name(inference, block, port), inference_shape_text(inference, port),
                     LARGEST_SIGNAL);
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

void infer_sizes_and_types(Compiler *compiler)
{
    Inference inference = {.compiler = compiler};
    inference_declare(&inference);
    merge_links(&inference);
    inference_solve_sums(&inference);
    size_loose_ends(&inference);
    store_formats(&inference);
}
