#include "toolbox/scicos/scene/layout.h"

#include "toolbox/scicos/scene/scene.h"

/* A block grows by a step of the grid on each side, so that its ports stay on the grid. */
enum { GRID_STEP = 10, WIDEST_GROWN = 120, LINK_ROOM = 20 };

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

static bool has_room(const Scene *scene, const SceneItem *block, double reach)
{
    Box grown = block->box;
    grown.x -= reach;
    grown.width += 2 * reach;
    EACH (item, scene->items)
        if (item != block && item->kind != ITEM_LINK && boxes_meet(item->box, grown))
            return false;
    return true;
}

/* On each side. */
static double growth_of(const Scene *scene, const SceneItem *block)
{
    double growth = 0;
    while (2 * growth < block->missing_width && block->box.width + 2 * (growth + GRID_STEP) <= WIDEST_GROWN &&
           has_room(scene, block, growth + GRID_STEP + LINK_ROOM))
        growth += GRID_STEP;
    return growth;
}

Value level_with_readable_block(Interpreter *vm, Value level, int number)
{
    const Scene *scene = scene_new(vm, level);
    EACH (item, scene->items) {
        double growth = item->number == number ? growth_of(scene, item) : 0;
        if (growth == 0)
            continue;
        Value objects = field_at(level, DIAGRAM_OBJS), block = field_at(objects, number - 1);
        Value graphics = structure_copy(vm, field_at(block, BLOCK_GRAPHICS));
        set_field_at(vm, graphics, GRAPHICS_ORIG, REAL_ROW(vm, item->box.x - growth, item->box.y));
        set_field_at(vm, graphics, GRAPHICS_SZ, REAL_ROW(vm, item->box.width + 2 * growth, item->box.height));
        block = with_field_at(vm, block, BLOCK_GRAPHICS, graphics);
        return with_field_at(vm, level, DIAGRAM_OBJS, with_field_at(vm, objects, number - 1, block));
    }
    return level;
}
