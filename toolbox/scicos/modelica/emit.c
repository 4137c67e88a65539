#include "toolbox/scicos/modelica/emit.h"

#include "toolbox/scicos/modelica/code.h"
#include "toolbox/scicos/simulate/solver/properties.h"

#include <string.h>

typedef struct {
    System *system;
    Arena *arena;
    Formulas *formulas;
    Integers states, discretes, modes; /* variables */
    Integers assertions;               /* the last of the modes */
    int *registers;                    /* of each variable */
    int first_constant;
    Integers constants;            /* formulas */
    int *constant_registers;       /* of each formula */
    Integers roots[ROUTINE_COUNT]; /* formulas */
    Header header;
    Integers code;
} Emitter;

static Stretch add_table(Emitter *emitter, Integers numbers)
{
    Stretch stretch = {HEADER_SIZE + emitter->code.count, numbers.count};
    EACH (number, numbers)
        PUSH(emitter->arena, &emitter->code, *number);
    return stretch;
}

/* Registers. */

static void sort_variables(Emitter *emitter)
{
    System *system = emitter->system;
    EACH (input, system->inputs)
        PUSH(emitter->arena, &emitter->states, *input);
    EACH (output, system->outputs)
        PUSH(emitter->arena, &emitter->states, *output);
    for (int index = 0; index < system->variables.count; index++) {
        const Variable *variable = variable_at(system, index);
        if (is_held_by_solver(variable) && !variable->is_output)
            PUSH(emitter->arena, &emitter->states, index);
        else if (variable->nature == IS_DISCRETE)
            PUSH(emitter->arena, &emitter->discretes, index);
        else if (variable->nature == IS_MODE)
            PUSH(emitter->arena, variable->is_assertion ? &emitter->assertions : &emitter->modes, index);
    }
    EACH (assertion, emitter->assertions)
        PUSH(emitter->arena, &emitter->modes, *assertion);
}

static void assign_registers(Emitter *emitter)
{
    int *registers = emitter->registers = ALLOCATE(emitter->arena, int, emitter->system->variables.count);
    int next = 1;
    EACH (state, emitter->states) {
        int rate = variable_at(emitter->system, *state)->rate;
        if (rate != NONE)
            registers[rate] = next + emitter->states.count;
        registers[*state] = next++;
    }
    next += emitter->states.count;
    EACH (discrete, emitter->discretes)
        registers[*discrete] = next++;
    EACH (mode, emitter->modes)
        registers[*mode] = next++;
    emitter->first_constant = next;
}

/* What each routine computes. */

static void add_root(Emitter *emitter, RoutineKind routine, int formula, int variable)
{
    PUSH(emitter->arena, &emitter->roots[routine],
         formula == NONE ? formula_variable(emitter->formulas, variable) : formula);
}

static void choose_roots(Emitter *emitter)
{
    System *system = emitter->system;
    EACH (equation, system->equations)
        add_root(emitter, ROUTINE_RESIDUALS, equation->formula, NONE);
    EACH (mode, emitter->modes) {
        add_root(emitter, ROUTINE_MODES, variable_at(system, *mode)->at_event, *mode);
        add_root(emitter, ROUTINE_SURFACES, variable_at(system, *mode)->between, *mode);
    }
    EACH (state, emitter->states)
        add_root(emitter, ROUTINE_EVENT, variable_at(system, *state)->at_event, *state);
    EACH (discrete, emitter->discretes) {
        add_root(emitter, ROUTINE_EVENT, variable_at(system, *discrete)->at_event, *discrete);
        add_root(emitter, ROUTINE_BETWEEN, variable_at(system, *discrete)->between, *discrete);
    }
}

/* `entries` tells where each state's column was last added. */
static void add_jacobian_row(Emitter *emitter, int formula, Integers *columns, int *entries)
{
    Integers *slopes = &emitter->roots[ROUTINE_JACOBIAN];
    int first = columns->count, count = emitter->states.count;
    Partials partials = formula_gradient(emitter->formulas, formula);
    EACH (partial, partials) {
        int place = emitter->registers[partial->variable] - 1;
        if (place < 0 || place >= 2 * count)
            continue;
        int column = place % count;
        if (entries[column] < first) {
            entries[column] = columns->count;
            PUSH(emitter->arena, columns, column);
            PUSH(emitter->arena, slopes, ZERO);
            PUSH(emitter->arena, slopes, ZERO);
        }
        int *slope = &slopes->items[2 * entries[column] + place / count];
        *slope = formula_binary(emitter->formulas, DO_ADD, *slope, partial->formula);
    }
}

static void add_jacobian(Emitter *emitter)
{
    Integers starts = {0}, columns = {0};
    int *entries = arena_integers(emitter->arena, emitter->states.count, NONE);
    PUSH(emitter->arena, &starts, 0);
    EACH (equation, emitter->system->equations) {
        add_jacobian_row(emitter, equation->formula, &columns, entries);
        PUSH(emitter->arena, &starts, columns.count);
    }
    emitter->header.starts = add_table(emitter, starts);
    emitter->header.columns = add_table(emitter, columns);
}

/* Instructions. */

/* Adds to `order` the operations that a formula needs, operands first, and gives each constant a register. */
static void order_operations(Emitter *emitter, int index, Integers *order)
{
    Formula *formula = formula_at(emitter->formulas, index);
    if (formula->opcode == LEAF_NUMBER && emitter->constant_registers[index] == NONE) {
        emitter->constant_registers[index] = emitter->first_constant + emitter->constants.count;
        PUSH(emitter->arena, &emitter->constants, index);
    }
    if (formula->opcode >= DO_COUNT || formula->stamp == emitter->formulas->stamp)
        return;
    translation_enter(emitter->system->translation);
    for (int i = 0; i < MOST_OPERANDS; i++)
        order_operations(emitter, formula->operands[i], order);
    translation_leave(emitter->system->translation);
    formula->stamp = emitter->formulas->stamp;
    PUSH(emitter->arena, order, index);
}

static int register_of(const Emitter *emitter, int index)
{
    const Formula *formula = formula_at(emitter->formulas, index);
    if (formula->opcode == LEAF_NUMBER)
        return emitter->constant_registers[index];
    return formula->opcode == LEAF_VARIABLE ? emitter->registers[formula->variable] : formula->note;
}

static Routine add_routine(Emitter *emitter, Integers order, Integers roots)
{
    Integers instructions = {0}, results = {0};
    int next = emitter->first_constant + emitter->constants.count;
    EACH (index, order) {
        Formula *formula = formula_at(emitter->formulas, *index);
        PUSH(emitter->arena, &instructions, formula->opcode);
        for (int i = 0; i < MOST_OPERANDS; i++)
            PUSH(emitter->arena, &instructions, register_of(emitter, formula->operands[i]));
        formula->note = next++;
    }
    EACH (root, roots)
        PUSH(emitter->arena, &results, register_of(emitter, *root));
    Routine routine = {.instructions = add_table(emitter, instructions)};
    routine.results = add_table(emitter, results);
    return routine;
}

static void add_routines(Emitter *emitter)
{
    Integers orders[ROUTINE_COUNT] = {0};
    emitter->constant_registers = arena_integers(emitter->arena, emitter->formulas->all.count, NONE);
    for (int routine = 0; routine < ROUTINE_COUNT; routine++) {
        formulas_begin_walk(emitter->formulas);
        EACH (root, emitter->roots[routine])
            order_operations(emitter, *root, &orders[routine]);
    }
    for (int routine = 0; routine < ROUTINE_COUNT; routine++)
        emitter->header.routines[routine] = add_routine(emitter, orders[routine], emitter->roots[routine]);
}

/* The states. */

/* The solver gets the derivative of an input from its own steps, with an error that no step size removes.
 * This finds the unknowns that inherit it, by following the order in which the equations are solved. */
static Selection select_rough_unknowns(System *system, const Matching *matching)
{
    Edges uses = {0};
    Integers variables = {0};
    for (int equation = 0; equation < system->equations.count; equation++) {
        formula_list_variables(&system->formulas, system->equations.items[equation].formula, &variables);
        EACH (variable, variables)
            PUSH(system->arena, &uses, {*variable, matching->variable_of[equation]});
    }
    Graph graph = graph_new(system->arena, system->variables.count, &uses);
    Selection rough = selection_new(system->arena, system->variables.count);
    EACH (input, system->inputs)
        if (variable_at(system, *input)->rate != NONE)
            selection_add(&rough, variable_at(system, *input)->rate);
    for (int i = 0; i < rough.members.count; i++)
        selection_add_all(&rough, graph_targets(&graph, rough.members.items[i]));
    return rough;
}

static Selection select_watched(System *system)
{
    Integers variables = {0};
    formulas_begin_walk(&system->formulas);
    system_find_event_variables(system, &variables);
    Selection watched = selection_new(system->arena, system->variables.count);
    selection_add_all(&watched, variables);
    selection_add_all(&watched, system->inputs);
    selection_add_all(&watched, system->outputs);
    return watched;
}

/* The solver controls the error of no derivative, so it does not that of a dummy one either. */
static int property_of(const System *system, int state, const Selection *rough, const Selection *watched)
{
    const Variable *variable = variable_at(system, state);
    if (variable->nature == IS_STATE)
        return STATE_DIFFERENTIAL;
    if (variable->is_dummy_rate || selection_has(rough, state))
        return STATE_UNCHECKED;
    return selection_has(watched, state) ? STATE_ALGEBRAIC : STATE_INNER;
}

static void add_text(Emitter *emitter, Integers *texts, const char *text)
{
    for (size_t i = 0, length = strlen(text); i <= length; i++)
        PUSH(emitter->arena, texts, (unsigned char)text[i]);
}

static void describe_states(Emitter *emitter, const Matching *matching)
{
    System *system = emitter->system;
    Selection watched = select_watched(system);
    Selection rough = select_rough_unknowns(system, matching);
    Integers properties = {0}, texts = {0};
    EACH (state, emitter->states) {
        PUSH(emitter->arena, &properties, property_of(system, *state, &rough, &watched));
        add_text(emitter, &texts, variable_title(system, *state));
    }
    EACH (assertion, emitter->assertions)
        add_text(emitter, &texts, variable_at(system, *assertion)->name);
    emitter->header.properties = add_table(emitter, properties);
    emitter->header.texts = add_table(emitter, texts);
}

/* The model. */

static double *new_reals(const Emitter *emitter, Reals *reals, int count)
{
    double *items = ALLOCATE(&emitter->system->translation->workspace->arena, double, count);
    *reals = (Reals){items, count, count};
    return items;
}

static void write_starts(const Emitter *emitter, Integers variables, double *starts)
{
    EACH (variable, variables)
        *starts++ = variable_at(emitter->system, *variable)->start;
}

static Model make_model(const Emitter *emitter)
{
    Model model = {
        .function = CIRCUIT_FUNCTION,
        .function_type = FUNCTION_IMPLICIT + 4,
        .surface_count = emitter->modes.count,
        .mode_count = emitter->modes.count,
        .tag = "",
        .blocktype = 'c',
        .always_active = true,
    };
    write_starts(emitter, emitter->states, new_reals(emitter, &model.state, 2 * emitter->states.count));
    write_starts(emitter, emitter->discretes,
                 new_reals(emitter, &model.discrete_state, emitter->discretes.count));
    double *next = new_reals(emitter, &model.real_parameters, emitter->constants.count);
    EACH (constant, emitter->constants)
        *next++ = formula_at(emitter->formulas, *constant)->number;

    int header[HEADER_SIZE];
    memcpy(header, &emitter->header, sizeof header);
    next = new_reals(emitter, &model.integer_parameters, HEADER_SIZE + emitter->code.count);
    for (int i = 0; i < HEADER_SIZE; i++)
        *next++ = header[i];
    EACH (number, emitter->code)
        *next++ = *number;
    return model;
}

Model modelica_emit(System *system, const Matching *matching)
{
    Emitter emitter = {.system = system, .arena = system->arena, .formulas = &system->formulas};
    emitter.header =
        (Header){system->inputs.count, system->outputs.count, .has_initial_event = system->initial != NONE};
    sort_variables(&emitter);
    assign_registers(&emitter);
    describe_states(&emitter, matching);
    choose_roots(&emitter);
    add_jacobian(&emitter);
    add_routines(&emitter);
    return make_model(&emitter);
}
