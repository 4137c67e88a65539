/* Links say what is connected. The blocks' own lists of links follow from them. */
#include "toolbox/scicos/editor/actions.h"
#include "toolbox/scicos/scene/ports.h"

typedef struct {
    double *links[PORT_GROUPS]; /* the link at each port, or 0 */
} Sockets;

static double *socket_at(const Sockets *sockets, PortCounts *counts, int object_count, Value link, int field)
{
    PortName end = link_end(link, field);
    int group = port_group(link_signal(link), end.is_input);
    if (end.block < 1 || end.block > object_count || end.port < 1 || end.port > counts[end.block - 1][group])
        return NULL;
    return &sockets[end.block - 1].links[group][end.port - 1];
}

static bool lists_links(Value listed, const double *links, int count)
{
    for (int i = 0; i < count; i++)
        if (real_at(listed, i, -1) != links[i])
            return false;
    return element_count(listed) == count;
}

static Value with_links(Interpreter *vm, Value block, const Sockets *sockets, const PortCounts counts)
{
    for (int group = 0; group < PORT_GROUPS; group++) {
        Value graphics = field_at(block, BLOCK_GRAPHICS);
        if (lists_links(field_at(graphics, GRAPHICS_PIN + group), sockets->links[group], counts[group]))
            continue;
        Value links = matrix_value(vm, KIND_REAL, counts[group], 1, sockets->links[group]);
        block = with_field_at(vm, block, BLOCK_GRAPHICS,
                              with_field_at(vm, graphics, GRAPHICS_PIN + group, links));
    }
    return block;
}

Value mend_links(Interpreter *vm, Value level, bool adds_ports)
{
    Value objects = structure_copy(vm, field_at(level, DIAGRAM_OBJS));
    int count = objects.list->count;
    PortCounts *counts = count_ports(vm, objects.list, adds_ports);
    Sockets *sockets = scratch(vm, count + 1, sizeof *sockets);
    for (int i = 0; i < count; i++)
        for (int group = 0; group < PORT_GROUPS; group++)
            sockets[i].links[group] = counts[i][group] ? scratch(vm, counts[i][group], sizeof(double)) : NULL;

    for (int i = 0; i < count; i++) {
        Value link = field_at(objects, i);
        if (structure_of(link) != STRUCTURE_LINK)
            continue;
        double *from = socket_at(sockets, counts, count, link, LINK_FROM);
        double *to = socket_at(sockets, counts, count, link, LINK_TO);
        /* A link that was loose in its file stays, for the user to see and delete. */
        bool was_loose = link_end(link, LINK_FROM).block == 0 || link_end(link, LINK_TO).block == 0;
        if ((!from || !to) && !was_loose) {
            set_field_at(vm, objects, i, structure_new(vm, STRUCTURE_DELETED));
            continue;
        }
        if (from)
            *from = i + 1;
        if (to)
            *to = i + 1;
    }
    for (int i = 0; i < count; i++)
        if (structure_of(field_at(objects, i)) == STRUCTURE_BLOCK)
            set_field_at(vm, objects, i, with_links(vm, field_at(objects, i), &sockets[i], counts[i]));
    return with_field_at(vm, level, DIAGRAM_OBJS, objects);
}
