/* Connected connectors share their potentials, and their flows add up to zero. */
#include "toolbox/scicos/modelica/instance/instance.h"

static _Noreturn void refuse_pair(Flattener *flattener, const Instance *first, const Instance *second)
{
    translation_fail(flattener->translation,
                     "%s cannot be connected to %s of %s: they are of different kinds.", first->name,
                     second->name, second->place->title);
}

void flattener_connect(Flattener *flattener, int first, bool first_from_inside, int second,
                       bool second_from_inside)
{
    const Instance *a = instance_at(flattener, first), *b = instance_at(flattener, second);
    if (a->is_scalar != b->is_scalar || a->is_flow != b->is_flow || a->members.count != b->members.count)
        refuse_pair(flattener, a, b);
    translation_spend(flattener->translation, 2);
    if (a->is_scalar && !a->is_parameter && !b->is_parameter) {
        Edge edge = {2 * first + first_from_inside, 2 * second + second_from_inside};
        PUSH(flattener->arena, &flattener->connections, edge);
        PUSH(flattener->arena, &flattener->connections, {edge.to, edge.from});
    }
    translation_enter(flattener->translation);
    EACH (member, a->members) {
        const char *name = (*member)->declaration->modifier.name;
        Tensor firsts = flattener_member(flattener, first, name);
        Tensor seconds = flattener_member(flattener, second, name);
        if (!seconds.items || !tensor_has_shape(firsts, seconds))
            refuse_pair(flattener, a, b);
        for (int i = 0; i < firsts.count; i++)
            flattener_connect(flattener, firsts.items[i], first_from_inside, seconds.items[i],
                              second_from_inside);
    }
    translation_leave(flattener->translation);
}

static int node_formula(Flattener *flattener, int node)
{
    return flattener_values(flattener, tensor_scalar(flattener, node / 2)).items[0];
}

static void add_flow_equation(Flattener *flattener, Integers nodes)
{
    Terms flows = {0};
    EACH (node, nodes)
        PUSH(flattener->arena, &flows, {node_formula(flattener, *node), *node % 2 ? -1 : 1});
    system_add_equation(flattener->system, NULL, formula_of_terms(flattener->formulas, flows));
}

/* A flow that nothing outside is connected to is alone in its set, and so is zero. */
void connections_finish(Flattener *flattener)
{
    Graph graph = graph_new(flattener->arena, 2 * flattener->instances.count, &flattener->connections);
    Graph sets = graph_components(flattener->arena, &graph).members;
    for (int set = 0; set < sets.count; set++) {
        Integers nodes = graph_targets(&sets, set);
        const Instance *first = instance_at(flattener, nodes.items[0] / 2);
        if (first->is_flow && first->is_scalar && !first->is_parameter) {
            if (nodes.count > 1 || nodes.items[0] % 2 == 0)
                add_flow_equation(flattener, nodes);
            continue;
        }
        for (int i = 1; i < nodes.count; i++) {
            int left = node_formula(flattener, nodes.items[i]);
            int right = node_formula(flattener, nodes.items[i - 1]);
            system_add_equation(flattener->system, NULL,
                                formula_binary(flattener->formulas, DO_SUBTRACT, left, right));
        }
    }
}
