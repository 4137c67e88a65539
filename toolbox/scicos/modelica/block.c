/* The computational function of a compiled circuit. code.h describes its parameters. */
#include "toolbox/scicos/blocks/registry.h"
#include "toolbox/scicos/modelica/code.h"
#include "toolbox/scicos/modelica/operations.h"

#include <limits.h>
#include <string.h>

/* Of an event, and of modes that depend on other modes. */
enum { MOST_ROUNDS = 100 };

enum { LONGEST_MESSAGE = 500 };

typedef struct {
    int size;
    int assertion_count;
    double registers[];
} Work;

static const Header *header_of(const scicos_block *block)
{
    return (const Header *)block->ipar;
}

static int first_temporary(const scicos_block *block)
{
    return 1 + 2 * block->nx + block->nz + block->nmode + block->nrpar;
}

static int register_count(const scicos_block *block)
{
    int longest = 0;
    for (int i = 0; i < ROUTINE_COUNT; i++)
        if (header_of(block)->routines[i].instructions.count > longest)
            longest = header_of(block)->routines[i].instructions.count;
    /* With room for any opcode, so that one bound serves to check every number of an instruction. */
    return first_temporary(block) + longest / INSTRUCTION_SIZE + DO_COUNT;
}

static int count_texts(const scicos_block *block)
{
    Stretch texts = header_of(block)->texts;
    int count = 0;
    for (int i = 0; i < texts.count; i++)
        count += block->ipar[texts.first + i] == 0;
    return count;
}

static void copy_text(const scicos_block *block, int index, char *text, size_t size)
{
    Stretch texts = header_of(block)->texts;
    size_t length = 0;
    for (int i = 0; i < texts.count && index >= 0 && length + 1 < size; i++) {
        int letter = block->ipar[texts.first + i];
        if (letter == 0)
            index--;
        else if (index == 0)
            text[length++] = (char)letter;
    }
    text[length] = '\0';
}

/* Running a routine. */

typedef struct {
    const double *registers;
    const int *places;
    int count;
} Results;

static double result_at(Results results, int index)
{
    return results.registers[results.places[index]];
}

static double *append(double *next, const double *values, int count)
{
    memcpy(next, values, count * sizeof *next);
    return next + count;
}

static Results run(const scicos_block *block, RoutineKind kind)
{
    double *registers = ((Work *)*block->work)->registers;
    registers[0] = get_scicos_time();
    double *next = append(registers + 1, block->x, block->nx);
    next = append(next, block->xd, block->nx);
    next = append(next, block->z, block->nz);
    for (int i = 0; i < block->nmode; i++)
        *next++ = block->mode[i];
    next = append(next, block->rpar, block->nrpar);

    Routine routine = header_of(block)->routines[kind];
    const Instruction *instruction = (const Instruction *)(block->ipar + routine.instructions.first);
    for (int left = routine.instructions.count / INSTRUCTION_SIZE; left > 0; left--, instruction++) {
        const int *operands = instruction->operands;
        *next++ = opcode_apply(instruction->opcode, registers[operands[0]], registers[operands[1]],
                               registers[operands[2]]);
    }
    return (Results){registers, block->ipar + routine.results.first, routine.results.count};
}

static void run_into(const scicos_block *block, RoutineKind kind, double *values)
{
    Results results = run(block, kind);
    for (int i = 0; i < results.count; i++)
        values[i] = result_at(results, i);
}

/* The jobs. */

static void read_inputs(const scicos_block *block, double *values)
{
    for (int port = 0; port < block->nin; port++)
        values = append(values, block->inptr[port], block->insz[port]);
}

static void write_outputs(const scicos_block *block)
{
    const double *next = block->x + header_of(block)->input_count;
    for (int port = 0; port < block->nout; port++) {
        append(block->outptr[port], next, block->outsz[port]);
        next += block->outsz[port];
    }
}

static void write_residuals(const scicos_block *block)
{
    int inputs = header_of(block)->input_count;
    read_inputs(block, block->res);
    for (int i = 0; i < inputs; i++)
        block->res[i] -= block->x[i];
    run_into(block, ROUTINE_RESIDUALS, block->res + inputs);
}

static void settle_modes(const scicos_block *block)
{
    bool has_changed = true;
    for (int round = 0; round < MOST_ROUNDS && has_changed; round++) {
        Results modes = run(block, ROUTINE_MODES);
        has_changed = false;
        for (int i = 0; i < modes.count; i++) {
            int mode = fabs(result_at(modes, i)) < INT_MAX ? (int)result_at(modes, i) : 0;
            has_changed |= mode != block->mode[i];
            block->mode[i] = mode;
        }
    }
}

/* What one when-clause sets may make another act, at the same instant. */
static void answer_event(const scicos_block *block)
{
    for (int round = 0; round < MOST_ROUNDS; round++) {
        settle_modes(block);
        Results values = run(block, ROUTINE_EVENT);
        bool has_changed = false;
        for (int i = 0; i < values.count; i++) {
            double *state = i < block->nx ? &block->x[i] : &block->z[i - block->nx];
            has_changed |= *state != result_at(values, i) && !isnan(*state);
            *state = result_at(values, i);
        }
        if (!has_changed)
            return;
    }
    block_fail("its when-clauses set each other off without end.");
}

static void check_assertions(const scicos_block *block)
{
    int count = ((Work *)*block->work)->assertion_count;
    for (int i = 0; i < count && count <= block->nmode; i++) {
        if (!block->mode[block->nmode - count + i])
            continue;
        char message[LONGEST_MESSAGE];
        copy_text(block, block->nx + i, message, sizeof message);
        block_fail("%s", message);
        return;
    }
}

/* Modes come from guesses while consistent values are sought. Only those that the solver goes on with count
 * for an assertion. */
static void write_surfaces(const scicos_block *block)
{
    if (get_phase_simulation() == 1) {
        settle_modes(block);
    } else {
        check_assertions(block);
        if (block->nz > 0)
            run_into(block, ROUTINE_BETWEEN, block->z);
    }
    run_into(block, ROUTINE_SURFACES, block->g);
}

static void begin(scicos_block *block)
{
    int size = register_count(block);
    Work *work = *block->work = block_allocate(1, sizeof(Work) + size * sizeof(double));
    if (!work)
        return;
    work->size = size;
    work->assertion_count = count_texts(block) - block->nx;
    if (header_of(block)->has_initial_event)
        answer_event(block);
}

/* A search for consistent values follows, and the present inputs are the best guess for their copies. */
static void prepare_search(const scicos_block *block)
{
    memcpy(block->xprop, block->ipar + header_of(block)->properties.first, block->nx * sizeof(int));
    read_inputs(block, block->x);
}

static void circuit(scicos_block *block, int flag)
{
    if (flag == DerivativeState)
        write_residuals(block);
    else if (flag == OutputUpdate)
        write_outputs(block);
    else if (flag == ZeroCrossing)
        write_surfaces(block);
    else if (flag == StateUpdate && block->nevprt < 0 && block->nz > 0)
        answer_event(block);
    else if (flag == ContinousPropertiesUpdate)
        prepare_search(block);
    else if (flag == Initialization)
        begin(block);
}

/* The Jacobian. */

static ExactRows exact_rows(const scicos_block *block)
{
    const Header *header = header_of(block);
    return (ExactRows){
        .first = header->input_count,
        .port_states = header->input_count + header->output_count,
        .starts = block->ipar + header->starts.first,
        .columns = block->ipar + header->columns.first,
    };
}

static void write_slopes(const scicos_block *block, double *slopes)
{
    run_into(block, ROUTINE_JACOBIAN, slopes);
}

/* Checks. A script can put any numbers in ipar. */

static bool is_within(const scicos_block *block, Stretch stretch)
{
    return stretch.first >= 0 && stretch.count >= 0 && stretch.count <= block->nipar - stretch.first;
}

/* Whether the stretch has `count` numbers, each from 0 up to `limit`. */
static bool is_table(const scicos_block *block, Stretch stretch, long count, int limit)
{
    if (!is_within(block, stretch) || stretch.count != count)
        return false;
    for (int i = stretch.first; i < stretch.first + stretch.count; i++)
        if (block->ipar[i] < 0 || block->ipar[i] >= limit)
            return false;
    return true;
}

static bool has_ports(const int *sizes, int count, int total)
{
    for (int port = 0; port < count; port++) {
        if (sizes[count + port] != 1 || total < 0)
            return false;
        total -= sizes[port];
    }
    return total == 0;
}

static bool has_jacobian(const scicos_block *block, const Header *header)
{
    int rows = block->nx - header->input_count, entries = header->columns.count;
    if (!is_table(block, header->columns, entries, block->nx) ||
        !is_table(block, header->starts, rows + 1, entries + 1))
        return false;
    const int *starts = block->ipar + header->starts.first;
    for (int row = 0; row < rows; row++)
        if (starts[row] > starts[row + 1])
            return false;
    return starts[0] == 0 && starts[rows] == entries;
}

static bool has_routines(const scicos_block *block, const Header *header)
{
    const long result_counts[ROUTINE_COUNT] = {
        [ROUTINE_RESIDUALS] = block->nx - header->input_count,
        [ROUTINE_JACOBIAN] = 2L * header->columns.count,
        [ROUTINE_MODES] = block->nmode,
        [ROUTINE_SURFACES] = block->ng,
        [ROUTINE_BETWEEN] = block->nz,
        [ROUTINE_EVENT] = block->nx + block->nz,
    };
    for (int i = 0; i < ROUTINE_COUNT; i++)
        if (!is_within(block, header->routines[i].instructions))
            return false;
    int size = register_count(block);
    for (int i = 0; i < ROUTINE_COUNT; i++) {
        Routine routine = header->routines[i];
        if (!is_table(block, routine.instructions, routine.instructions.count, size) ||
            !is_table(block, routine.results, result_counts[i], size))
            return false;
    }
    return !*block->work || ((Work *)*block->work)->size == size;
}

static bool has_states(const scicos_block *block, const Header *header)
{
    return header->output_count <= block->nx - header->input_count && is_within(block, header->properties) &&
           header->properties.count == block->nx && is_within(block, header->texts);
}

static bool circuit_fits(const scicos_block *block)
{
    const Header *header = header_of(block);
    return is_implicit_type(block->type) && has_ports(block->insz, block->nin, header->input_count) &&
           has_ports(block->outsz, block->nout, header->output_count) && has_states(block, header) &&
           has_jacobian(block, header) && has_routines(block, header);
}

static const ExactJacobian circuit_jacobian = {exact_rows, write_slopes};

const BlockFunction modelica_functions[] = {
    {.name = CIRCUIT_FUNCTION,
     .call = circuit,
     .needs = {.ipar = HEADER_SIZE, .real = true, .fits = circuit_fits},
     .jacobian = &circuit_jacobian,
     .name_state = copy_text},
    {0},
};
