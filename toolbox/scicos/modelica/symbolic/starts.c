/* A start value is often given to an alias of the state that needs it, and aliases are about to be removed.
 */
#include "toolbox/scicos/modelica/symbolic/system.h"

/* A variable's target is 2 v when it equals the variable v, and 2 v + 1 when it is its opposite. */
static Graph find_aliases(System *system)
{
    Arena *arena = system->arena;
    Edges aliases = {0};
    EACH (equation, system->equations) {
        Terms terms = formula_terms(&system->formulas, equation->formula);
        if (terms.count != 2 || fabs(terms.items[0].factor) != fabs(terms.items[1].factor))
            continue;
        int a = formula_as_variable(&system->formulas, terms.items[0].atom);
        int b = formula_as_variable(&system->formulas, terms.items[1].atom);
        bool is_opposite = terms.items[0].factor == terms.items[1].factor;
        if (a == NONE || b == NONE)
            continue;
        PUSH(arena, &aliases, {a, 2 * b + is_opposite});
        PUSH(arena, &aliases, {b, 2 * a + is_opposite});
    }
    return graph_new(arena, system->variables.count, &aliases);
}

void system_share_starts(System *system)
{
    Graph graph = find_aliases(system);
    Selection reached = selection_new(system->arena, graph.count);
    for (int variable = 0; variable < graph.count; variable++)
        if (variable_at(system, variable)->has_start)
            selection_add(&reached, variable);
    for (int i = 0; i < reached.members.count; i++) {
        double start = variable_at(system, reached.members.items[i])->start;
        EACH (node, graph_targets(&graph, reached.members.items[i])) {
            Variable *alias = variable_at(system, *node / 2);
            if (selection_has(&reached, *node / 2) || !is_held_by_solver(alias))
                continue;
            alias->start = *node % 2 ? -start : start;
            selection_add(&reached, *node / 2);
        }
    }
}
