#include "toolbox/scicos/modelica/symbolic/system.h"

void system_share_starts(System *system)
{
    Arena *arena = system->arena;
    int count = system->variables.count;

    /* Node 2 v is the variable v, and node 2 v + 1 its opposite. */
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
    Graph graph = graph_new(arena, count, &aliases);

    Selection reached = selection_new(arena, count);
    for (int variable = 0; variable < count; variable++)
        if (variable_at(system, variable)->has_start)
            selection_add(&reached, variable);
    for (int i = 0; i < reached.members.count; i++) {
        double start = variable_at(system, reached.members.items[i])->start;
        EACH (node, graph_targets(&graph, reached.members.items[i])) {
            Variable *alias = variable_at(system, *node / 2);
            if (selection_has(&reached, *node / 2) || alias->nature > IS_STATE)
                continue;
            alias->start = *node % 2 ? -start : start;
            selection_add(&reached, *node / 2);
        }
    }
}
