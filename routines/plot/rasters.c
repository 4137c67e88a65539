/* Matplot and Grayplot. Each pixel of the frame looks up its value, so a large matrix costs no more than a
 * small one. */
#include "routines/plot/view.h"

#include <math.h>
#include <stdlib.h>

enum { SHADES = 256 };

typedef struct {
    const Entity *entity;
    const Setting *values, *levels;
    bool is_smooth, is_direct;
    double low, high;
    Color shades[SHADES];
} Raster;

/* The cell of a monotonic grid that holds `value`, plus how far into it; -1 outside. */
static double grid_position(const Setting *grid, double value)
{
    int first = 0;
    int last = setting_count(grid) - 1;
    const double *nodes = grid->numbers;
    if (last < 1 || !((value - nodes[0]) * (value - nodes[last]) <= 0))
        return -1;
    bool rises = nodes[last] > nodes[0];
    while (last - first > 1) {
        int middle = (first + last) / 2;
        if ((value >= nodes[middle]) == rises)
            first = middle;
        else
            last = middle;
    }
    return first + within((value - nodes[first]) / (nodes[last] - nodes[first]), 0, 0.999999);
}

static double position_along(const Raster *raster, int axis, double value)
{
    if (raster->entity->kind == ENTITY_GRAYPLOT)
        return grid_position(entity_get(raster->entity, PROPERTY_GRID_X + axis), value);
    Box box = entity_image_box(raster->entity);
    double share = axis == 0 ? (value - box.x) / box.width : 1 - (value - box.y) / box.height;
    return share >= 0 && share < 1 ? share * (axis == 0 ? raster->values->columns : raster->values->rows)
                                   : -1;
}

static double value_at(const Raster *raster, double across, double up)
{
    const Setting *values = raster->values;
    bool is_matrix = raster->entity->kind == ENTITY_MATPLOT;
    int row = (int)(is_matrix ? up : across);
    int column = (int)(is_matrix ? across : up);
    int extra = !is_matrix && !raster->is_direct;
    if (across < 0 || up < 0 || row + extra >= values->rows || column + extra >= values->columns)
        return NAN;
    const double *near = values->numbers + (size_t)column * values->rows + row;
    if (!extra)
        return *near;
    const double *far = near + values->rows;
    double x = raster->is_smooth ? across - row : 0.5;
    double y = raster->is_smooth ? up - column : 0.5;
    return (near[0] * (1 - x) + near[1] * x) * (1 - y) + (far[0] * (1 - x) + far[1] * x) * y;
}

static Color color_of(const Raster *raster, double value)
{
    if (raster->is_direct)
        return entity_indexed_color(raster->entity, floor(value));
    double share = (value - raster->low) / (raster->high - raster->low);
    int count = setting_count(raster->levels);
    if (count > 0) {
        int passed = 0;
        while (passed < count && value >= raster->levels->numbers[passed])
            passed++;
        share = (double)passed / count;
    }
    return raster->shades[isnan(share) ? SHADES / 2 : (int)within(share * SHADES, 0, SHADES - 1)];
}

static void prepare(Raster *raster, const Entity *entity)
{
    raster->entity = entity;
    raster->values = entity_get(entity, entity->kind == ENTITY_MATPLOT ? PROPERTY_DATA : PROPERTY_GRID_Z);
    raster->levels = entity_get(entity, PROPERTY_LEVELS);
    raster->is_smooth = entity_is_on(entity, PROPERTY_IS_SMOOTH, 0);
    raster->is_direct = entity->kind == ENTITY_MATPLOT || entity_is(entity, PROPERTY_DATA_MAPPING, "direct");
    setting_range(entity_get(entity, PROPERTY_Z_BOUNDS), &raster->low, &raster->high);
    if (!(raster->low < raster->high))
        setting_range(raster->values, &raster->low, &raster->high);
    double first, last;
    setting_range(entity_get(entity, PROPERTY_COLOR_RANGE), &first, &last);
    for (int i = 0; i < SHADES; i++) {
        double share = (i + 0.5) / SHADES;
        raster->shades[i] = first >= 1 && first <= last
                                ? entity_indexed_color(entity, floor(first + share * (last - first + 1)))
                                : entity_scaled_color(entity, share);
    }
}

void raster_draw(const View *view, const Entity *entity)
{
    Raster raster;
    prepare(&raster, entity);
    int width = (int)fmin(2 * view->frame.width, 2000);
    int height = (int)fmin(2 * view->frame.height, 2000);
    uint32_t *pixels = canvas_allocate(view->canvas, (size_t)width * height, sizeof *pixels);
    double *columns = canvas_allocate(view->canvas, (size_t)width, sizeof *columns);
    if (pixels && columns) {
        for (int x = 0; x < width; x++)
            columns[x] = position_along(&raster, 0, scale_value(&view->scales[0], (x + 0.5) / width));
        for (int y = 0; y < height; y++) {
            double up = position_along(&raster, 1, scale_value(&view->scales[1], 1 - (y + 0.5) / height));
            for (int x = 0; x < width; x++) {
                double value = value_at(&raster, columns[x], up);
                pixels[y * width + x] = isnan(value) ? 0 : 0xff000000U | (uint32_t)color_of(&raster, value);
            }
        }
        canvas_image(view->canvas, pixels, width, height, view->frame);
    }
    free(pixels);
    free(columns);
}
