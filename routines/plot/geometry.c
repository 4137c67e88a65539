/* Where entities are, in the coordinates of the data, and how far they reach. */
#include "routines/plot/entity.h"

#include <math.h>

Place entity_place(const Entity *entity, int index)
{
    const Setting *data = entity_get(entity, PROPERTY_DATA);
    if (index >= data->rows || data->columns < 2)
        return (Place){NAN, NAN, NAN};
    const double *row = data->numbers + index;
    size_t step = (size_t)data->rows;
    return (Place){row[0], row[step], data->columns > 2 ? row[2 * step] : 0};
}

void entity_bar(const Entity *entity, int index, Place corners[4])
{
    Place top = entity_place(entity, index);
    double middle = top.x + entity_number_at(entity, PROPERTY_X_SHIFT, index);
    double base = entity_number_at(entity, PROPERTY_Y_SHIFT, index);
    double half = entity_number(entity, PROPERTY_BAR_WIDTH) / 2;
    bool lies = entity_integer(entity, PROPERTY_POLYLINE_STYLE) == CURVE_LYING_BARS;
    for (int i = 0; i < 4; i++) {
        double across = i < 2 ? middle - half : middle + half;
        double along = i == 1 || i == 2 ? base + top.y : base;
        corners[i] = lies ? (Place){along, across, 0} : (Place){across, along, 0};
    }
}

int entity_outline(const Entity *entity, Point points[OUTLINE_POINTS], bool *closed)
{
    double left = entity_number_at(entity, PROPERTY_DATA, 0);
    double top = entity_number_at(entity, PROPERTY_DATA, 1);
    double width = entity_number_at(entity, PROPERTY_DATA, 2);
    double height = entity_number_at(entity, PROPERTY_DATA, 3);
    *closed = true;
    if (entity->kind == ENTITY_RECTANGLE) {
        for (int i = 0; i < 4; i++)
            points[i] = (Point){i == 1 || i == 2 ? left + width : left, i < 2 ? top : top - height};
        return 4;
    }
    Point centre = {left + width / 2, top - height / 2};
    double start = entity_number_at(entity, PROPERTY_DATA, 4);
    double sweep = within(entity_number_at(entity, PROPERTY_DATA, 5), -360, 360);
    int count = OUTLINE_POINTS - 1;
    for (int i = 0; i < count; i++) {
        double angle = radians_of(start + sweep * i / (count - 1));
        points[i] = (Point){centre.x + width / 2 * cos(angle), centre.y + height / 2 * sin(angle)};
    }
    bool is_sector = fabs(sweep) < 360 && entity_is_on(entity, PROPERTY_FILL_MODE, 0);
    points[count] = centre;
    *closed = is_sector || fabs(sweep) == 360;
    return count + is_sector;
}

Box entity_image_box(const Entity *entity)
{
    const Setting *data = entity_get(entity, PROPERTY_DATA);
    const Setting *rect = entity_get(entity, PROPERTY_RECT);
    if (setting_count(rect) != 4)
        return (Box){0.5, 0.5, data->columns, data->rows};
    const double *corners = rect->numbers;
    return (Box){corners[0], corners[1], corners[2] - corners[0], corners[3] - corners[1]};
}

static void add_numbers(Extent *extent, int axis, const double *numbers, int count)
{
    for (int i = 0; i < count; i++) {
        double number = numbers[i];
        if (!isfinite(number))
            continue;
        if (number < extent->low[axis])
            extent->low[axis] = number;
        if (number > extent->high[axis])
            extent->high[axis] = number;
        if (number > 0 && number < extent->least_positive[axis])
            extent->least_positive[axis] = number;
    }
}

static void add_point(Extent *extent, double x, double y)
{
    add_numbers(extent, 0, &x, 1);
    add_numbers(extent, 1, &y, 1);
}

static void add_own_data(Extent *extent, const Entity *entity)
{
    const Setting *data = entity_get(entity, PROPERTY_DATA);
    if (entity->kind == ENTITY_RECTANGLE || entity->kind == ENTITY_ARC) {
        Point points[OUTLINE_POINTS];
        bool closed;
        int count = entity_outline(entity, points, &closed);
        for (int i = 0; i < count; i++)
            add_point(extent, points[i].x, points[i].y);
    } else if (entity->kind == ENTITY_MATPLOT) {
        Box box = entity_image_box(entity);
        add_point(extent, box.x, box.y);
        add_point(extent, box.x + box.width, box.y + box.height);
    } else if (entity_integer(entity, PROPERTY_POLYLINE_STYLE) >= CURVE_BARS) {
        for (int i = 0; i < data->rows; i++) {
            Place corners[4];
            entity_bar(entity, i, corners);
            add_point(extent, corners[0].x, corners[0].y);
            add_point(extent, corners[2].x, corners[2].y);
        }
    } else {
        for (int axis = 0; axis < data->columns && axis < 3; axis++)
            add_numbers(extent, axis, data->numbers + (size_t)axis * data->rows, data->rows);
    }
}

static void add_entity(Extent *extent, const Entity *entity)
{
    add_own_data(extent, entity);
    for (int axis = 0; axis < (entity->kind == ENTITY_GRAYPLOT ? 2 : 3); axis++) {
        const Setting *grid = entity_get(entity, PROPERTY_GRID_X + axis);
        add_numbers(extent, axis, grid->numbers, setting_count(grid));
    }
    for (const Entity *child = entity->first; child; child = child->next)
        add_entity(extent, child);
}

static const Extent empty_extent = {
    {INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}, {INFINITY, INFINITY, INFINITY}};

Extent entity_extent(const Entity *entity)
{
    Extent extent = empty_extent;
    add_entity(&extent, entity);
    return extent;
}

void setting_range(const Setting *setting, double *low, double *high)
{
    Extent extent = empty_extent;
    add_numbers(&extent, 0, setting->numbers, setting_count(setting));
    *low = extent.low[0];
    *high = extent.high[0];
}

/* Bounds have no z until something with a height is drawn. */
bool entity_widen_axes(const Entity *entity)
{
    Entity *axes = entity_enclosing(entity, ENTITY_AXES);
    Extent extent = entity_extent(entity);
    if (!axes || !entity_is_on(axes, PROPERTY_AUTO_SCALE, 0) || extent.low[0] > extent.high[0] ||
        extent.low[1] > extent.high[1])
        return true;
    const Setting *old = entity_get(axes, PROPERTY_DATA_BOUNDS);
    for (int axis = 0; entity_has(axes, PROPERTY_DATA_BOUNDS) && axis < setting_count(old) / 2; axis++)
        add_numbers(&extent, axis, old->numbers + 2 * (size_t)axis, 2);
    double bounds[] = {extent.low[0],  extent.high[0], extent.low[1],
                       extent.high[1], extent.low[2],  extent.high[2]};
    return entity_set_numbers(axes, PROPERTY_DATA_BOUNDS, bounds, extent.low[2] <= extent.high[2] ? 6 : 4);
}
