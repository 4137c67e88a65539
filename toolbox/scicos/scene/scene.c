#include "toolbox/scicos/scene/drawing.h"

#include "toolbox/scicos/gateway/memory.h"
#include "toolbox/scicos/structures/structures.h"

#include <math.h>

static const double LINK_WIDTH = 1.25;

typedef struct {
    Painter painter;
    Scene *scene;
    const List *objects;
    PortCounts *port_counts;
    int *item_of; /* where each block is among the items */
    int *joined;  /* for each object, another of its net, or itself: a forest with a tree for each net */
} Level;

static Point stored_point(Value link, int index)
{
    return (Point){coordinate(real_at(field_at(link, LINK_XX), index, 0)),
                   coordinate(real_at(field_at(link, LINK_YY), index, 0))};
}

/* NULL when there is no such port. */
static ScenePort *port_named(const Level *level, PortName name, PortKind signal, SceneItem **block)
{
    if (!is_block_number(level->objects, name.block))
        return NULL;
    *block = &level->scene->items.items[level->item_of[name.block - 1]];
    EACH (port, (*block)->ports)
        if (port->number == name.port &&
            port_group(port->kind, port->is_input) == port_group(signal, name.is_input))
            return port;
    return NULL;
}

/* Where a link heads from one of its ends: to its nearest corner, or else to its other port. */
static Point heading(const Level *level, Value link, int field)
{
    int count = element_count(field_at(link, LINK_XX));
    SceneItem *block;
    const ScenePort *far =
        port_named(level, link_end(link, LINK_FROM + LINK_TO - field), link_signal(link), &block);
    if (count > 2 || !far)
        return stored_point(link, field == LINK_FROM || count < 2 ? 1 : count - 2);
    return (Point){block->origin.x + far->at.x + 10 * far->outward.x,
                   block->origin.y + far->at.y + 10 * far->outward.y};
}

static void turn_round_ports(const Level *level)
{
    Arena *arena = level->painter.arena;
    size_t target_count = (size_t)level->objects->count * ROUND_SIDES;
    const Point **targets = ALLOCATE(arena, const Point *, target_count + 1);
    for (int i = 0; i < level->objects->count; i++) {
        Value link = level->objects->items[i];
        for (int field = LINK_FROM; field <= LINK_TO && structure_of(link) == STRUCTURE_LINK; field++) {
            SceneItem *block;
            const ScenePort *port = port_named(level, link_end(link, field), link_signal(link), &block);
            if (!port || !block->is_round)
                continue;
            Point *target = ALLOCATE(arena, Point, 1);
            *target = heading(level, link, field);
            targets[(block->number - 1) * ROUND_SIDES + (port - block->ports.items)] = target;
        }
    }
    EACH (item, level->scene->items)
        if (item->is_round)
            face_links(item, targets + (item->number - 1) * ROUND_SIDES);
}

/* Marks the port as linked. An end that leads nowhere stays at `otherwise`. */
static RouteEnd attach(const Level *level, PortName end, PortKind signal, Point otherwise)
{
    SceneItem *block;
    ScenePort *port = port_named(level, end, signal, &block);
    if (!port)
        return (RouteEnd){.at = otherwise};
    port->is_linked = true;
    if (signal == PORT_IMPLICIT)
        port->kind = PORT_IMPLICIT;
    return (RouteEnd){{block->origin.x + port->at.x, block->origin.y + port->at.y}, port->outward};
}

static int net_of(const Level *level, int index)
{
    while (level->joined[index] != index) {
        level->joined[index] = level->joined[level->joined[index]];
        index = level->joined[index];
    }
    return index;
}

static void find_nets(const Level *level)
{
    for (int i = 0; i < level->objects->count; i++)
        level->joined[i] = i;
    for (int i = 0; i < level->objects->count; i++) {
        Value link = level->objects->items[i];
        for (int field = LINK_FROM; field <= LINK_TO && structure_of(link) == STRUCTURE_LINK; field++) {
            PortName end = link_end(link, field);
            SceneItem *block;
            if (port_named(level, end, link_signal(link), &block) && block->is_split)
                level->joined[net_of(level, i)] = net_of(level, end.block - 1);
        }
    }
}

/* Links are routed in this order, so that those with most freedom keep out of the way of the others. */
typedef enum { TURN_STRAIGHT, TURN_WITH_CORNERS, TURN_FREE, TURNS } Turn;

static Turn turn_of(RouteEnd from, RouteEnd to, int point_count)
{
    if (point_count > 2)
        return TURN_WITH_CORNERS;
    return fmin(fabs(from.at.x - to.at.x), fabs(from.at.y - to.at.y)) < 4 ? TURN_STRAIGHT : TURN_FREE;
}

static void paint_link(const Painter *painter, SceneItem *item, Value link)
{
    Steps steps = polygon_steps(painter->arena, item->route.items, item->route.count, false);
    PUSH(painter->arena, &item->marks,
         {.steps = steps, .stroke = link_colour(link), .fill = NO_COLOR, .width = LINK_WIDTH});
    add_lines(painter, &item->caption, text_at(field_at(link, LINK_ID), 0));
}

static void route_link(const Level *level, SceneItem *item, Turn turn)
{
    Arena *arena = level->painter.arena;
    Value link = level->objects->items[item->number - 1];
    int count = element_count(field_at(link, LINK_XX));
    item->signal = link_signal(link);
    item->from = link_end(link, LINK_FROM);
    item->to = link_end(link, LINK_TO);
    RouteEnd from = attach(level, item->from, item->signal, stored_point(link, 0));
    RouteEnd to = attach(level, item->to, item->signal, stored_point(link, count > 0 ? count - 1 : 0));
    if (turn_of(from, to, count) != turn)
        return;
    Points corners = {0};
    for (int i = 1; i + 1 < count; i++)
        PUSH(arena, &corners, stored_point(link, i));
    item->net = net_of(level, item->number - 1);
    item->route = find_route(arena, level->scene, item->net, from, to, corners);
    if (item->route.count == 1)
        PUSH(arena, &item->route, to.at);
    item->box = points_box(item->route.items, item->route.count);
    paint_link(&level->painter, item, link);
}

static void route_links(const Level *level)
{
    find_nets(level);
    for (Turn turn = 0; turn < TURNS; turn++) {
        EACH (item, level->scene->items) {
            check_interrupt(level->painter.vm);
            if (item->kind == ITEM_LINK && item->route.count == 0)
                route_link(level, item, turn);
        }
    }
}

static void add_items(const Level *level)
{
    Arena *arena = level->painter.arena;
    for (int i = 0; i < level->objects->count; i++)
        if (structure_of(level->objects->items[i]) == STRUCTURE_LINK)
            PUSH(arena, &level->scene->items, {.kind = ITEM_LINK, .number = i + 1});
    for (int i = 0; i < level->objects->count; i++) {
        Value object = level->objects->items[i];
        bool is_block = structure_of(object) == STRUCTURE_BLOCK;
        if (!is_block && structure_of(object) != STRUCTURE_TEXT)
            continue;
        check_interrupt(level->painter.vm);
        SceneItem item = is_block ? block_item(&level->painter, object, level->port_counts[i])
                                  : text_item(&level->painter, object);
        item.number = i + 1;
        level->item_of[i] = level->scene->items.count;
        PUSH(arena, &level->scene->items, item);
    }
}

static Box bounds_of(const Scene *scene)
{
    Box bounds = scene->items.count ? scene->items.items[0].box : (Box){0};
    EACH (item, scene->items) {
        bounds = box_union(bounds, item->box);
        EACH (mark, item->marks)
            bounds = box_union(bounds, box_shifted(mark_box(mark), item->origin));
    }
    return bounds;
}

Scene *scene_new(Interpreter *vm, Value diagram)
{
    Arena *arena = temporary_arena(vm);
    const List *objects = diagram_objects(diagram);
    Level level = {.painter = {vm, arena},
                   .scene = ALLOCATE(arena, Scene, 1),
                   .objects = objects,
                   .port_counts = count_ports(vm, objects, true),
                   .item_of = scratch(vm, objects->count + 1, sizeof(int)),
                   .joined = scratch(vm, objects->count + 1, sizeof(int))};
    add_items(&level);
    turn_round_ports(&level);
    route_links(&level);
    EACH (item, level.scene->items)
        paint_ports(&level.painter, item);
    paint_captions(&level.painter, level.scene);
    level.scene->bounds = bounds_of(level.scene);
    return level.scene;
}
