/* Surfaces, painted facet by facet from the farthest. */
#include "routines/plot/view.h"

#include <math.h>
#include <stdlib.h>

/* A finer grid than this is sampled: its facets would be smaller than a pixel or two. */
enum { FINEST_GRID = 250, MOST_CORNERS = 64, MOST_MESHED = 12000 };

typedef struct {
    const Entity *surface;
    int index;
    double depth;
    Color color;
} Facet;

static int grid_stride(int nodes)
{
    return 1 + nodes / FINEST_GRID;
}

static int grid_cells(int nodes)
{
    return nodes < 2 ? 0 : (nodes - 2) / grid_stride(nodes) + 1;
}

static int grid_node(int cell, int nodes)
{
    return cell * grid_stride(nodes) < nodes ? cell * grid_stride(nodes) : nodes - 1;
}

static int facet_count(const Entity *entity)
{
    const Setting *z = entity_get(entity, PROPERTY_GRID_Z);
    if (entity->kind == ENTITY_PLOT3D)
        return grid_cells(z->rows) * grid_cells(z->columns);
    return entity->kind == ENTITY_FAC3D ? z->columns : 0;
}

static int cell_corners(const Entity *surface, int index, Place corners[4])
{
    const Setting *z = entity_get(surface, PROPERTY_GRID_Z);
    for (int i = 0; i < 4; i++) {
        int row = grid_node(index % grid_cells(z->rows) + (i == 1 || i == 2), z->rows);
        int column = grid_node(index / grid_cells(z->rows) + (i >= 2), z->columns);
        corners[i] =
            (Place){entity_number_at(surface, PROPERTY_GRID_X, row),
                    entity_number_at(surface, PROPERTY_GRID_Y, column), z->numbers[column * z->rows + row]};
    }
    return 4;
}

/* Gives their count. */
static int facet_corners(const Entity *surface, int index, Place corners[MOST_CORNERS])
{
    if (surface->kind == ENTITY_PLOT3D)
        return cell_corners(surface, index, corners);
    const Setting *z = entity_get(surface, PROPERTY_GRID_Z);
    int count = z->rows < MOST_CORNERS ? z->rows : MOST_CORNERS;
    for (int i = 0; i < count; i++) {
        int at = index * z->rows + i;
        corners[i] = (Place){entity_number_at(surface, PROPERTY_GRID_X, at),
                             entity_number_at(surface, PROPERTY_GRID_Y, at), z->numbers[at]};
    }
    return count;
}

/* 1 for a facet that faces the lamp, 0 for one that is edge on. */
static double brightness(const View *view, const Place *shares, int count)
{
    if (count < 3)
        return 1;
    Place a = {shares[2].x - shares[0].x, shares[2].y - shares[0].y, shares[2].z - shares[0].z};
    Place b = {shares[count - 1].x - shares[1].x, shares[count - 1].y - shares[1].y,
               shares[count - 1].z - shares[1].z};
    Place normal = {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
    Place lamp = {view->toward.x + view->toward.y / 2, view->toward.y - view->toward.x / 2,
                  view->toward.z + 0.5};
    return fmin(1, fabs(place_dot(normal, lamp)) / sqrt(place_dot(normal, normal) * place_dot(lamp, lamp)));
}

static double mean_of_column(const Setting *setting, int column, int columns)
{
    int rows = setting_count(setting) / columns;
    double sum = 0;
    for (int i = 0; i < rows; i++)
        sum += setting->numbers[column * rows + i];
    return sum / rows;
}

static void describe_facets(const View *view, const Entity *surface, Facet *facets)
{
    int total = facet_count(surface);
    int flag = entity_integer(surface, PROPERTY_COLOR_FLAG);
    const Setting *colors = entity_get(surface, PROPERTY_GRID_COLOR);
    bool has_colors = flag >= 2 && setting_count(colors) >= total;
    double low, high;
    setting_range(has_colors ? colors : entity_get(surface, PROPERTY_GRID_Z), &low, &high);
    Color plain = entity_indexed_color(surface, fabs(entity_number(surface, PROPERTY_COLOR_MODE)));
    for (int index = 0; index < total; index++) {
        Place corners[MOST_CORNERS];
        int count = facet_corners(surface, index, corners);
        Facet facet = {surface, index, 0, plain};
        double value = 0;
        for (int i = 0; i < count; i++) {
            value += corners[i].z / count;
            corners[i] = view_shares(view, corners[i]);
            facet.depth += place_dot(corners[i], view->toward) / count;
        }
        value = has_colors ? mean_of_column(colors, index, total) : value;
        if (has_colors && entity_is(surface, PROPERTY_CDATA_MAPPING, "direct"))
            facet.color = entity_indexed_color(surface, round(fabs(value)));
        else if (flag > 0)
            facet.color = entity_scaled_color(surface, (value - low) / (high - low));
        else if (view->is_solid)
            facet.color = color_blend(plain, COLOR_WHITE, 0.15 + 0.55 * brightness(view, corners, count));
        facet.depth = isnan(facet.depth) ? 0 : facet.depth;
        facets[index] = facet;
    }
}

/* Counts the facets of the entity and all below it, and describes them unless `facets` is NULL. */
static size_t collect(const View *view, const Entity *entity, Facet *facets)
{
    if (!entity_is_on(entity, PROPERTY_VISIBLE, 0))
        return 0;
    size_t count = (size_t)facet_count(entity);
    if (facets && count > 0)
        describe_facets(view, entity, facets);
    for (const Entity *child = entity->first; child; child = child->next)
        count += collect(view, child, facets ? facets + count : NULL);
    return count;
}

static int compare_depths(const void *first, const void *second)
{
    const Facet *a = first;
    const Facet *b = second;
    return a->depth != b->depth ? (a->depth > b->depth) - (a->depth < b->depth) : a->index - b->index;
}

static void draw_facet(const View *view, const Facet *facet)
{
    const Entity *surface = facet->surface;
    Place corners[MOST_CORNERS];
    Point points[MOST_CORNERS];
    int count = facet_corners(surface, facet->index, corners);
    for (int i = 0; i < count; i++)
        points[i] = view_point(view, corners[i]);

    /* With no mesh, an outline in the facet's own colour closes the seams. */
    int mode = entity_integer(surface, PROPERTY_COLOR_MODE);
    Color mesh = entity_color(surface, PROPERTY_FOREGROUND);
    Pen pen = {facet->color, facet->color, 0.7 * entity_pen(surface).width, 1};
    bool has_mesh = mode > 0 && entity_is_on(surface, PROPERTY_SURFACE_MODE, 0);
    if (mode == 0)
        pen = (Pen){mesh, NO_COLOR, pen.width, 1};
    else if (has_mesh && facet->color == COLOR_WHITE)
        pen.stroke = mesh;
    else if (has_mesh && facet_count(surface) <= MOST_MESHED)
        pen.stroke = color_blend(facet->color, mesh, 0.5);
    canvas_path(view->canvas, points, count, true, &pen);
    for (int i = 0; entity_is_on(surface, PROPERTY_MARK_MODE, 0) && i < count; i++)
        mark_draw(view->canvas, surface, 0, points[i]);
}

void surfaces_draw(const View *view)
{
    size_t count = collect(view, view->axes, NULL);
    Facet *facets = canvas_allocate(view->canvas, count, sizeof *facets);
    if (!facets)
        return;
    collect(view, view->axes, facets);
    qsort(facets, count, sizeof *facets, compare_depths);
    for (size_t i = 0; i < count; i++)
        draw_facet(view, &facets[i]);
    free(facets);
}
