#include "toolbox/scicos/scene/drawing.h"

#include "toolbox/scicos/gateway/memory.h"
#include "toolbox/scicos/structures/structures.h"

static const double LINK_WIDTH = 1.25;

typedef struct {
    Painter painter;
    Scene *scene;
    const List *objects;
    PortCounts *port_counts;
    int *item_of; /* where each block is among the items */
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

static void route_link(const Level *level, SceneItem *item)
{
    Arena *arena = level->painter.arena;
    Value link = level->objects->items[item->number - 1];
    int count = element_count(field_at(link, LINK_XX));
    item->signal = link_signal(link);
    item->from = link_end(link, LINK_FROM);
    item->to = link_end(link, LINK_TO);
    RouteEnd from = attach(level, item->from, item->signal, stored_point(link, 0));
    RouteEnd to = attach(level, item->to, item->signal, stored_point(link, count > 0 ? count - 1 : 0));
    Points corners = {0};
    for (int i = 1; i + 1 < count; i++)
        PUSH(arena, &corners, stored_point(link, i));
    item->route = find_route(arena, level->scene, from, to, corners);
    if (item->route.count == 1)
        PUSH(arena, &item->route, to.at);
    item->box = points_box(item->route.items, item->route.count);
    PUSH(arena, &item->marks,
         {.steps = polygon_steps(arena, item->route.items, item->route.count, false),
          .stroke = link_colour(link),
          .fill = NO_COLOR,
          .width = LINK_WIDTH});
    add_lines(&level->painter, &item->caption, text_at(field_at(link, LINK_ID), 0));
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
                   .item_of = scratch(vm, objects->count + 1, sizeof(int))};
    add_items(&level);
    turn_round_ports(&level);
    EACH (item, level.scene->items) {
        check_interrupt(vm);
        if (item->kind == ITEM_LINK)
            route_link(&level, item);
        else
            paint_ports(&level.painter, item);
    }
    paint_captions(&level.painter, level.scene);
    level.scene->bounds = bounds_of(level.scene);
    return level.scene;
}

static Value link_with_route(Interpreter *vm, Value link, Points route)
{
    Array *xx = array_new(vm, KIND_REAL, route.count, 1), *yy = array_new(vm, KIND_REAL, route.count, 1);
    for (int i = 0; i < route.count; i++) {
        xx->reals[i] = route.items[i].x;
        yy->reals[i] = route.items[i].y;
    }
    return with_field_at(vm, with_field_at(vm, link, LINK_XX, array_value(vm, xx)), LINK_YY,
                         array_value(vm, yy));
}

Value diagram_with_routes(Interpreter *vm, Value diagram)
{
    check_depth(vm);
    Value objects = structure_copy(vm, field_at(diagram, DIAGRAM_OBJS));
    const Scene *scene = scene_new(vm, diagram);
    EACH (item, scene->items) {
        Value object = field_at(objects, item->number - 1);
        if (item->kind == ITEM_LINK)
            object = link_with_route(vm, object, item->route);
        else if (item->kind == ITEM_BLOCK && is_super_block(object) && is_defined(block_diagram(object)))
            object = with_block_diagram(vm, object, diagram_with_routes(vm, block_diagram(object)));
        set_field_at(vm, objects, item->number - 1, object);
    }
    return with_field_at(vm, diagram, DIAGRAM_OBJS, objects);
}
