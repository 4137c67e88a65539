#include "toolbox/scicos/formats/sketch.h"

#include "toolbox/scicos/formats/limits.h"

#include <stdlib.h>
#include <string.h>

Sketch sketch_new(Interpreter *vm, int most, int *total)
{
    return (Sketch){.vm = vm,
                    .objects = list_new(vm, TYPE_LIST, 0),
                    .ports = scratch(vm, most, sizeof(SketchPort)),
                    .links = scratch(vm, most, sizeof(SketchLink)),
                    .total = total};
}

Value sketch_new_block(Interpreter *vm, const char *gui)
{
    Value block = structure_new(vm, STRUCTURE_BLOCK);
    set_field_at(vm, block, BLOCK_GRAPHICS, structure_new(vm, STRUCTURE_GRAPHICS));
    set_field_at(vm, block, BLOCK_MODEL, structure_new(vm, STRUCTURE_MODEL));
    set_field_at(vm, block, BLOCK_GUI, string_value(vm, gui));
    return block;
}

Value sketch_new_link(Interpreter *vm, double kind, Array *xx, Array *yy, const char *label)
{
    Value link = structure_new(vm, STRUCTURE_LINK);
    set_field_at(vm, link, LINK_XX, array_value(vm, xx));
    set_field_at(vm, link, LINK_YY, array_value(vm, yy));
    set_field_at(vm, link, LINK_ID, string_value(vm, label));
    set_field_at(vm, link, LINK_CT, REAL_ROW(vm, usual_link_colour(kind), kind));
    return link;
}

int sketch_add(Sketch *sketch, Value object)
{
    if (++*sketch->total > MOST_OBJECTS)
        fail(sketch->vm, "it holds more than %d blocks and links, which is the limit.", MOST_OBJECTS);
    list_append(sketch->vm, sketch->objects, object);
    return sketch->objects->count - 1;
}

SketchPort *sketch_add_port(Sketch *sketch, int block, Side side)
{
    SketchPort *port = &sketch->ports[sketch->port_count++];
    *port = (SketchPort){.block = block,
                         .side = side,
                         .rows = -1,
                         .columns = -2,
                         .type = -1,
                         .firing = -1,
                         .style = "",
                         .label = ""};
    return port;
}

static bool is_input(const SketchPort *port)
{
    return port->side == SIDE_INPUT || port->side == SIDE_EVENT_INPUT;
}

void sketch_join(Sketch *sketch, int link, SketchPort *from, SketchPort *to)
{
    sketch->links[sketch->link_count++] = (SketchLink){link, from, to};
    if (from)
        from->link = link + 1;
    if (to)
        to->link = link + 1;
}

static int compare_ports(const void *left, const void *right)
{
    const SketchPort *a = *(SketchPort *const *)left;
    const SketchPort *b = *(SketchPort *const *)right;
    if (a->block != b->block)
        return a->block - b->block;
    if (a->side != b->side)
        return (int)a->side - (int)b->side;
    if (a->ordering != b->ordering)
        return a->ordering < b->ordering ? -1 : 1;
    return (a > b) - (a < b);
}

typedef struct {
    Interpreter *vm;
    SketchPort **ports;
    int count;
} PortRun;

static void set_numbers(const PortRun *run, Value record, int position, size_t member)
{
    Array *column = array_new(run->vm, KIND_REAL, run->count, 1);
    for (int i = 0; i < run->count; i++)
        memcpy(&column->reals[i], (char *)run->ports[i] + member, sizeof(double));
    set_field_at(run->vm, record, position, array_value(run->vm, column));
}

static void set_regular_ports(const PortRun *run, Value graphics, Value model, Side side)
{
    Interpreter *vm = run->vm;
    int first = side == SIDE_INPUT ? MODEL_IN : MODEL_OUT;
    set_numbers(run, model, first, offsetof(SketchPort, rows));
    set_numbers(run, model, first + 1, offsetof(SketchPort, columns));
    set_numbers(run, model, first + 2, offsetof(SketchPort, type));
    Array *implicit = array_new(vm, KIND_STRING, run->count, 1);
    Array *styles = array_new(vm, KIND_STRING, run->count, 1);
    Array *labels = array_new(vm, KIND_STRING, run->count, 1);
    for (int i = 0; i < run->count; i++) {
        array_set_text(vm, implicit, i, run->ports[i]->implicit ? "I" : "E");
        array_set_text(vm, styles, i, run->ports[i]->style);
        array_set_text(vm, labels, i, run->ports[i]->label);
    }
    set_field_at(vm, graphics, GRAPHICS_IN_IMPLICIT + side, array_value(vm, implicit));
    set_field_at(vm, graphics, GRAPHICS_IN_STYLE + side, array_value(vm, styles));
    set_field_at(vm, graphics, GRAPHICS_IN_LABEL + side, array_value(vm, labels));
}

static void set_ports(const PortRun *run, Value block)
{
    Interpreter *vm = run->vm;
    Value graphics = field_at(block, BLOCK_GRAPHICS);
    Value model = field_at(block, BLOCK_MODEL);
    Side side = run->ports[0]->side;
    Array *links = array_new(vm, KIND_REAL, run->count, 1);
    for (int i = 0; i < run->count; i++) {
        run->ports[i]->number = i + 1;
        links->reals[i] = run->ports[i]->link;
    }
    set_field_at(vm, graphics, GRAPHICS_PIN + side, array_value(vm, links));
    if (side == SIDE_INPUT || side == SIDE_OUTPUT)
        set_regular_ports(run, graphics, model, side);
    else
        set_field_at(vm, model, side == SIDE_EVENT_INPUT ? MODEL_EVTIN : MODEL_EVTOUT,
                     constant_column(vm, run->count, 1));
    if (side == SIDE_EVENT_OUTPUT)
        set_numbers(run, model, MODEL_FIRING, offsetof(SketchPort, firing));
}

static bool is_same_place(const SketchPort *a, const SketchPort *b)
{
    return a->block == b->block && a->side == b->side && a->ordering == b->ordering && a->ordering > 0;
}

/* Some files keep a stale, unlinked port in the place of a live one. Gives how many ports remain. */
static int drop_stale_ports(SketchPort **sorted, int count)
{
    int kept = 0;
    for (int i = 0; i < count; i++) {
        bool is_rival = kept > 0 && is_same_place(sorted[kept - 1], sorted[i]);
        if (is_rival && !sorted[i]->link)
            continue;
        kept -= is_rival && !sorted[kept - 1]->link;
        sorted[kept++] = sorted[i];
    }
    return kept;
}

static void number_ports(Sketch *sketch)
{
    SketchPort **sorted = scratch(sketch->vm, sketch->port_count, sizeof *sorted);
    for (int i = 0; i < sketch->port_count; i++)
        sorted[i] = &sketch->ports[i];
    qsort(sorted, sketch->port_count, sizeof *sorted, compare_ports);
    int count = drop_stale_ports(sorted, sketch->port_count);
    for (int start = 0, end = 0; start < count; start = end) {
        while (end < count && sorted[end]->block == sorted[start]->block &&
               sorted[end]->side == sorted[start]->side)
            end++;
        size_t mark = temporaries_mark(sketch->vm);
        set_ports(&(PortRun){sketch->vm, sorted + start, end - start},
                  sketch->objects->items[sorted[start]->block]);
        temporaries_drop(sketch->vm, mark);
    }
}

static void set_end(Interpreter *vm, Value link, int position, const SketchPort *port)
{
    if (port)
        set_field_at(vm, link, position, REAL_ROW(vm, port->block + 1, port->number, is_input(port)));
}

static void reverse_path(Interpreter *vm, Value link, int position)
{
    Array *path = as_array(vm, field_at(link, position));
    Array *reversed = array_copy(vm, path);
    for (int i = 0; i < path->count; i++)
        reversed->reals[i] = path->reals[path->count - 1 - i];
    set_field_at(vm, link, position, array_value(vm, reversed));
}

/* A link drawn from an input to an output is turned round. An implicit one has no direction. */
static void finish_link(Interpreter *vm, Value link, const SketchPort *from, const SketchPort *to)
{
    bool backwards = from && to && is_input(from) && !is_input(to) && !from->implicit;
    set_end(vm, link, LINK_FROM, backwards ? to : from);
    set_end(vm, link, LINK_TO, backwards ? from : to);
    if (backwards) {
        reverse_path(vm, link, LINK_XX);
        reverse_path(vm, link, LINK_YY);
    }
}

Value sketch_finish(Sketch *sketch)
{
    number_ports(sketch);
    for (int i = 0; i < sketch->link_count; i++) {
        const SketchLink *link = &sketch->links[i];
        finish_link(sketch->vm, sketch->objects->items[link->object], link->from, link->to);
    }
    return list_value(sketch->objects);
}

Value sketch_text(Interpreter *vm, Value graphics, const char *text)
{
    Value old = field_at(graphics, GRAPHICS_EXPRS);
    bool has_font = element_count(old) == 3;
    Array *exprs = array_new(vm, KIND_STRING, 3, 1);
    array_set_text(vm, exprs, 0, *text ? text : text_at(old, 0));
    array_set_text(vm, exprs, 1, has_font ? text_at(old, 1) : "2");
    array_set_text(vm, exprs, 2, has_font ? text_at(old, 2) : "1");
    set_field_at(vm, graphics, GRAPHICS_EXPRS, array_value(vm, exprs));
    return with_field_at(vm, structure_defaults(vm, STRUCTURE_TEXT), TEXT_GRAPHICS, graphics);
}
