/* The captions of blocks and links. Each has a few places, in order of preference, and takes the one where it
 * covers least of the blocks, the links and the captions before it. */
#include "toolbox/scicos/scene/drawing.h"

#include <math.h>

static const double CAPTION_SIZE = 11, GAP = 3, PORT_REACH = 12, LINK_REACH = 2;

/* What a caption is placed against, in the diagram: its own point `anchor`, from {0, 0} for its upper left
 * corner to {1, 1}, lies at `at`. */
typedef struct {
    Point at, anchor;
} Spot;

typedef struct {
    const Scene *scene;
    VECTOR(Box) captions;
} Obstacles;

typedef struct {
    const Obstacles *obstacles;
    const SceneItem *item;
    Point size;
    Spot best;
    double least_covered;
} Search;

static double shared_area(Box a, Box b)
{
    if (!boxes_meet(a, b))
        return 0;
    Box both = box_union(a, b);
    return (a.width + b.width - both.width) * (a.height + b.height - both.height);
}

/* A line through a text spoils it more than its area says. */
static double covered_of_route(Box caption, Points route)
{
    double area = 0;
    for (int i = 0; i + 1 < route.count; i++)
        area += 3 * shared_area(caption, box_grown(points_box(route.items + i, 2), LINK_REACH));
    return area;
}

/* A free port keeps room for the link that it will get. */
static double covered_of_ports(Box caption, const SceneItem *block)
{
    double area = 0;
    EACH (port, block->ports) {
        Point tip = point_along(port->at, port->outward, PORT_REACH);
        Box stub = box_grown(points_box((Point[]){port->at, tip}, 2), LINK_REACH);
        area += shared_area(caption, box_shifted(stub, block->origin));
    }
    return area;
}

static double covered_area(const Search *search, Box caption)
{
    double area = covered_of_ports(caption, search->item);
    if (search->obstacles->scene->items.count > MOST_ITEMS_AVOIDED)
        return area;
    Box reach = box_grown(caption, LINK_REACH);
    EACH (item, search->obstacles->scene->items) {
        if (!boxes_meet(reach, item->box))
            continue;
        if (item->kind == ITEM_LINK)
            area += covered_of_route(caption, item->route);
        else if (item != search->item)
            area += shared_area(caption, item->box);
    }
    EACH (other, search->obstacles->captions)
        area += 3 * shared_area(caption, *other);
    return area;
}

static Box box_at(Spot spot, Point size)
{
    return (Box){spot.at.x - spot.anchor.x * size.x, spot.at.y - spot.anchor.y * size.y, size.x, size.y};
}

static void consider(Search *search, double x, double y, Point anchor)
{
    if (search->least_covered == 0)
        return;
    Spot spot = {{x, y}, anchor};
    double covered = covered_area(search, box_at(spot, search->size));
    if (covered < search->least_covered) {
        search->least_covered = covered;
        search->best = spot;
    }
}

/* Below, above, right and left of `box`. */
static void consider_sides(Search *search, Box box)
{
    Point middle = {box.x + box.width / 2, box.y + box.height / 2};
    consider(search, middle.x, box.y + box.height, (Point){0.5, 0});
    consider(search, middle.x, box.y, (Point){0.5, 1});
    consider(search, box.x + box.width, middle.y, (Point){0, 0.5});
    consider(search, box.x, middle.y, (Point){1, 0.5});
}

/* When each side has a link in its middle, there may be room beside one of them. */
static void consider_block(Search *search)
{
    Box box = box_grown(box_shifted(search->item->ink, search->item->origin), GAP);
    consider_sides(search, box);
    for (int corner = 0; corner < 4; corner++) {
        int is_left = corner % 2, is_above = corner / 2;
        double x = box.x + box.width / 2 + (is_left ? -2 : 2) * GAP;
        consider(search, x, is_above ? box.y : box.y + box.height, (Point){is_left, is_above});
    }
}

/* Above the middle of the longest horizontal segment, or else by any. */
static void consider_link(Search *search)
{
    Points route = search->item->route;
    Box longest = {0};
    for (int i = 0; i + 1 < route.count; i++) {
        Box segment = points_box(route.items + i, 2);
        if (segment.width > longest.width)
            longest = segment;
    }
    if (longest.width > 0)
        consider(search, longest.x + longest.width / 2, longest.y - GAP, (Point){0.5, 1});
    for (int i = 0; i + 1 < route.count; i++) {
        Box segment = points_box(route.items + i, 2);
        Box middle = {segment.x + segment.width / 2, segment.y + segment.height / 2, 0, 0};
        consider_sides(search, box_grown(middle, GAP));
    }
}

static void paint_caption(const Painter *painter, Obstacles *obstacles, SceneItem *item)
{
    Point size = {lines_width(item->caption) * CAPTION_SIZE,
                  item->caption.count * LINE_HEIGHT * CAPTION_SIZE};
    Search search = {obstacles, item, size, .least_covered = INFINITY};
    if (item->kind == ITEM_LINK)
        consider_link(&search);
    else
        consider_block(&search);
    Box box = box_at(search.best, size);
    PUSH(painter->arena, &obstacles->captions, box);
    Mark pen = {.fill = CAPTION_GREY, .size = CAPTION_SIZE, .anchor = (Anchor)(2 * search.best.anchor.x)};
    pen.at = (Point){search.best.at.x - item->origin.x, box.y + 0.9 * CAPTION_SIZE - item->origin.y};
    paint_lines(painter, &item->marks, item->caption, pen);
}

void paint_captions(const Painter *painter, Scene *scene)
{
    Obstacles obstacles = {.scene = scene};
    EACH (item, scene->items) {
        check_interrupt(painter->vm);
        if (item->caption.count > 0)
            paint_caption(painter, &obstacles, item);
    }
}
