/* A variable that only names part of a nonlinear formula is put back into it. Newton's method would otherwise
 * treat it as an unknown of its own, and linearise each part at a different point. */
#include "toolbox/scicos/modelica/symbolic/system.h"

/* Each level may multiply the entries of the Jacobian. */
enum { DEEPEST_INLINING = 4 };

/* The variable on the left of an equation, when it is one that may go. */
static int defined_variable(const System *system, int formula, const Selection *read)
{
    const Formula *difference = formula_at(&system->formulas, formula);
    int index = formula_as_variable(&system->formulas, difference->operands[0]);
    if (difference->opcode != DO_SUBTRACT || index == NONE || !selection_has(read, index))
        return NONE;
    const Variable *variable = variable_at(system, index);
    return variable->nature == IS_ALGEBRAIC && !variable->is_output && !variable->has_start ? index : NONE;
}

/* For each variable, the nonlinear equation that defines it, or NONE. */
static int *find_definitions(System *system)
{
    Integers nonlinear = {0}, read = {0};
    for (int index = 0; index < system->equations.count; index++) {
        Terms terms = formula_terms(&system->formulas, system->equations.items[index].formula);
        if (system_is_nonlinear(system, terms, &read))
            PUSH(system->arena, &nonlinear, index);
    }
    Selection is_read = selection_new(system->arena, system->variables.count);
    selection_add_all(&is_read, read);
    int *equations = arena_integers(system->arena, system->variables.count, NONE);
    EACH (index, nonlinear) {
        int variable = defined_variable(system, system->equations.items[*index].formula, &is_read);
        if (variable != NONE)
            equations[variable] = *index;
    }
    return equations;
}

static int right_side(const System *system, int equation)
{
    return formula_at(&system->formulas, system->equations.items[equation].formula)->operands[1];
}

static Graph find_dependencies(System *system, const int *equations)
{
    Edges edges = {0};
    for (int variable = 0; variable < system->variables.count; variable++) {
        Integers used = {0};
        formulas_begin_walk(&system->formulas);
        if (equations[variable] != NONE)
            formula_find_variables(&system->formulas, right_side(system, equations[variable]), &used);
        EACH (other, used)
            PUSH(system->arena, &edges, {variable, *other});
    }
    return graph_new(system->arena, system->variables.count, &edges);
}

void system_inline_intermediates(System *system)
{
    const int *equations = find_definitions(system);
    Graph graph = find_dependencies(system, equations);
    Components order = graph_components(system->arena, &graph);
    int *replacements = arena_integers(system->arena, graph.count, NONE);
    int *depths = ALLOCATE(system->arena, int, graph.count);
    for (int component = order.members.count - 1; component >= 0; component--) {
        int variable = graph_targets(&order.members, component).items[0], depth = 1;
        if (equations[variable] == NONE || component_has_cycle(&graph, &order, component))
            continue;
        EACH (other, graph_targets(&graph, variable))
            if (depths[*other] >= depth)
                depth = depths[*other] + 1;
        if (depth > DEEPEST_INLINING)
            continue;
        depths[variable] = depth;
        replacements[variable] = right_side(system, equations[variable]);
        system->equations.items[equations[variable]].formula = NONE;
    }
    int kept = 0;
    EACH (equation, system->equations)
        if (equation->formula != NONE)
            system->equations.items[kept++] = *equation;
    system->equations.count = kept;
    system_substitute(system, replacements);
}
