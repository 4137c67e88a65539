/* Pairs equations with unknowns, through SuiteSparse's maximum transversal. */
#include "toolbox/scicos/modelica/symbolic/system.h"

#include <btf.h>

/* For each variable, the one that stands for it in the matching, or NONE when it is known. */
static int *find_representatives(System *system, bool merges_rates)
{
    int *representatives = arena_integers(system->arena, system->variables.count, NONE);
    for (int variable = 0; variable < system->variables.count; variable++) {
        if (is_unknown(system, variable))
            representatives[variable] = variable;
        else if (merges_rates && variable_at(system, variable)->nature == IS_STATE)
            representatives[variable] = variable_at(system, variable)->rate;
    }
    return representatives;
}

static Graph find_unknowns(System *system, bool merges_rates)
{
    const int *representatives = find_representatives(system, merges_rates);
    Edges edges = {0};
    Integers variables = {0};
    for (int equation = 0; equation < system->equations.count; equation++) {
        formula_list_variables(&system->formulas, system->equations.items[equation].formula, &variables);
        EACH (variable, variables)
            if (representatives[*variable] != NONE)
                PUSH(system->arena, &edges, {equation, representatives[*variable]});
    }
    return graph_new(system->arena, system->equations.count, &edges);
}

Matching system_match(System *system, bool merges_rates)
{
    int equations = system->equations.count, variables = system->variables.count;
    Matching matching = {
        .unknowns = find_unknowns(system, merges_rates),
        .variable_of = arena_integers(system->arena, equations, NONE),
        .equation_of = arena_integers(system->arena, variables, NONE),
    };
    double work;
    btf_maxtrans(variables, equations, matching.unknowns.first, matching.unknowns.targets, 0, &work,
                 matching.equation_of, ALLOCATE(system->arena, int, 5 * (size_t)equations));
    for (int variable = 0; variable < variables; variable++)
        if (matching.equation_of[variable] != NONE)
            matching.variable_of[matching.equation_of[variable]] = variable;
    return matching;
}

/* Adds all that a path can reach which goes by turns along any edge and back along a matched one. */
static Integers alternate(Selection *reached, const Graph *graph, const int *partner_of)
{
    for (int i = 0; i < reached->members.count; i++)
        EACH (other, graph_targets(graph, reached->members.items[i]))
            selection_add(reached, partner_of[*other]);
    return reached->members;
}

Integers matching_surplus(System *system, const Matching *matching)
{
    Selection equations = selection_new(system->arena, system->equations.count);
    for (int equation = 0; equation < system->equations.count; equation++)
        if (matching->variable_of[equation] == NONE)
            selection_add(&equations, equation);
    return alternate(&equations, &matching->unknowns, matching->equation_of);
}

Integers matching_shortage(System *system, const Matching *matching)
{
    Selection variables = selection_new(system->arena, system->variables.count);
    for (int variable = 0; variable < system->variables.count; variable++)
        if (is_unknown(system, variable) && matching->equation_of[variable] == NONE)
            selection_add(&variables, variable);
    Edges uses = {0};
    for (int equation = 0; equation < system->equations.count; equation++)
        EACH (variable, graph_targets(&matching->unknowns, equation))
            PUSH(system->arena, &uses, {*variable, equation});
    Graph graph = graph_new(system->arena, system->variables.count, &uses);
    return alternate(&variables, &graph, matching->variable_of);
}
