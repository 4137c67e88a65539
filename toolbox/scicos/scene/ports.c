#include "toolbox/scicos/scene/ports.h"

#include "toolbox/scicos/scene/marks.h"

#include <math.h>

enum { MOST_PORTS = 100000 };

PortName link_end(Value link, int field)
{
    Value end = field_at(link, field);
    return (PortName){(int)coordinate(real_at(end, 0, 0)), (int)coordinate(real_at(end, 1, 0)),
                      real_at(end, 2, field == LINK_TO) != 0};
}

PortKind link_signal(Value link)
{
    double kind = real_at(field_at(link, LINK_CT), 1, PORT_REGULAR);
    return kind < 0 ? PORT_EVENT : kind == PORT_IMPLICIT ? PORT_IMPLICIT : PORT_REGULAR;
}

bool is_block_number(const List *objects, int number)
{
    return number >= 1 && number <= objects->count &&
           structure_of(objects->items[number - 1]) == STRUCTURE_BLOCK;
}

static void count_at_least(int *count, int least)
{
    *count = (int)fmin(fmax(*count, least), MOST_PORTS);
}

static void count_listed(PortCounts counts, Value block)
{
    Value graphics = field_at(block, BLOCK_GRAPHICS), model = field_at(block, BLOCK_MODEL);
    for (int group = 0; group < PORT_GROUPS; group++) {
        count_at_least(&counts[group], element_count(field_at(graphics, GRAPHICS_PIN + group)));
        count_at_least(&counts[group], element_count(field_at(model, model_ports_field(group))));
    }
}

static void count_linked(PortCounts *counts, const List *objects, Value link)
{
    for (int field = LINK_FROM; field <= LINK_TO; field++) {
        PortName end = link_end(link, field);
        if (is_block_number(objects, end.block))
            count_at_least(&counts[end.block - 1][port_group(link_signal(link), end.is_input)], end.port);
    }
}

PortCounts *count_ports(Interpreter *vm, const List *objects, bool counts_unlisted)
{
    PortCounts *counts = scratch(vm, objects->count + 1, sizeof *counts);
    for (int i = 0; i < objects->count; i++) {
        Value object = objects->items[i];
        if (structure_of(object) == STRUCTURE_BLOCK)
            count_listed(counts[i], object);
        else if (counts_unlisted && structure_of(object) == STRUCTURE_LINK)
            count_linked(counts, objects, object);
    }
    return counts;
}
