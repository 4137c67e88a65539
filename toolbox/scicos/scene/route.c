/* Right-angled routes for links.
 *
 * A plain route leaves each port by a short stub and joins the two through one channel, horizontal or
 * vertical, or through one of each. The channels worth trying are few: the middle, and the sides of the
 * blocks nearby. */
#include "toolbox/scicos/scene/drawing.h"

#include <math.h>

/* Lengths. */
enum { STUB = 15, SHIFT = 10, CLEARANCE = 15, SNAP = 8 };

/* Costs, in units of length. */
enum { FAULT_COST = 1000, CROSSING_COST = 60, BEND_COST = 25 };

enum { MOST_NEAR = 24, MOST_CHANNELS = 9 + 2 * MOST_NEAR, MOST_CROSSED_CHANNELS = 23, PLAIN_POINTS = 8 };

typedef struct {
    int net;
    RouteEnd from, to;
    Box blocks[MOST_NEAR];
    int block_count;
    const SceneItem *links[MOST_NEAR];
    int link_count;
} Surroundings;

static bool is_near(double a, double b)
{
    return fabs(a - b) < 0.01;
}

static bool are_in_line(Point a, Point b, Point c)
{
    return (is_near(a.x, b.x) && is_near(b.x, c.x)) || (is_near(a.y, b.y) && is_near(b.y, c.y));
}

/* Drops the points that lie in line with their neighbours, and gives how many are left. */
static int straighten(Point *points, int count)
{
    int kept = 1;
    for (int i = 1; i < count; i++) {
        while (kept >= 2 && are_in_line(points[kept - 2], points[kept - 1], points[i]))
            kept--;
        if (!is_near(points[kept - 1].x, points[i].x) || !is_near(points[kept - 1].y, points[i].y))
            points[kept++] = points[i];
    }
    return kept;
}

static void look_around(const Scene *scene, Box area, Surroundings *around)
{
    around->block_count = around->link_count = 0;
    if (scene->items.count > MOST_ITEMS_AVOIDED)
        return;
    EACH (item, scene->items) {
        if (item->is_split || item->kind == ITEM_TEXT || !boxes_meet(item->box, area))
            continue;
        if (item->kind == ITEM_BLOCK && around->block_count < MOST_NEAR)
            around->blocks[around->block_count++] = item->box;
        else if (item->route.count > 0 && around->link_count < MOST_NEAR)
            around->links[around->link_count++] = item;
    }
}

/* A split, or a loose end, may be left in any direction. */
static bool is_free(RouteEnd end)
{
    return end.outward.x == 0 && end.outward.y == 0;
}

static double segment_length(const Point *ends)
{
    return fabs(ends[1].x - ends[0].x) + fabs(ends[1].y - ends[0].y);
}

static bool leaves_properly(RouteEnd end, Point next)
{
    return is_free(end) || (next.x - end.at.x) * end.outward.x + (next.y - end.at.y) * end.outward.y > 3;
}

/* The length along which two segments would look like one. */
static double shared_length(Box a, Box b)
{
    Box both = box_union(a, b);
    if (both.height < 4)
        return fmax(0, a.width + b.width - both.width);
    return both.width < 4 ? fmax(0, a.height + b.height - both.height) : 0;
}

/* That would show a connection which is not there. */
static bool lies_on_other_net(const Surroundings *around, Box segment)
{
    for (int k = 0; k < around->link_count; k++) {
        const SceneItem *link = around->links[k];
        for (int i = 0; link->net != around->net && i + 1 < link->route.count; i++)
            if (shared_length(segment, points_box(link->route.items + i, 2)) > SNAP)
                return true;
    }
    return false;
}

/* How often the route crosses a block, lies on another net, or meets a port from the wrong side. */
static int count_faults(const Surroundings *around, const Point *points, int count)
{
    if (count < 2)
        return 0;
    int faults = !leaves_properly(around->from, points[1]) + !leaves_properly(around->to, points[count - 2]);
    for (int i = 0; i + 1 < count; i++) {
        Box segment = points_box(points + i, 2);
        faults += lies_on_other_net(around, segment);
        for (int k = 0; k < around->block_count; k++)
            faults += boxes_meet(segment, box_grown(around->blocks[k], -1));
    }
    return faults;
}

/* Steps so short that they look like slips. */
static int count_jogs(const Point *points, int count)
{
    int jogs = 0;
    for (int i = 0; i + 1 < count; i++)
        jogs += segment_length(points + i) < SNAP / 2.0;
    return jogs;
}

/* For running along other links, for crossing them, and for grazing blocks. */
static double crowding_cost(const Surroundings *around, Box segment)
{
    double length = 0;
    int crossings = 0;
    for (int k = 0; k < around->link_count; k++) {
        Points route = around->links[k]->route;
        for (int i = 0; i + 1 < route.count; i++) {
            Box other = points_box(route.items + i, 2);
            length += shared_length(segment, other);
            crossings += boxes_meet(segment, other);
        }
    }
    for (int k = 0; k < around->block_count; k++) {
        Box margin = box_grown(around->blocks[k], 8), both = box_union(segment, margin);
        if (boxes_meet(segment, margin))
            length +=
                segment.width + margin.width - both.width + segment.height + margin.height - both.height;
    }
    return 3 * length + CROSSING_COST * crossings;
}

/* The cheap terms come first: most candidates pass the `limit` before the dear ones. */
static double cost_of(const Surroundings *around, const Point *points, int count, double limit)
{
    double cost = BEND_COST * (count + count_jogs(points, count));
    for (int i = 0; i + 1 < count; i++)
        cost += segment_length(points + i);
    if (cost < limit)
        cost += FAULT_COST * count_faults(around, points, count);
    for (int i = 0; i + 1 < count && cost < limit; i++)
        cost += crowding_cost(around, points_box(points + i, 2));
    return cost;
}

typedef struct {
    Point points[PLAIN_POINTS];
    int count;
    double cost;
} Candidate;

/* `inner` is the way from one stub to the other. Of equal routes the first stays. */
static void consider(const Surroundings *around, Candidate *best, const Point *inner, int count)
{
    Candidate candidate = {{around->from.at}, count + 2, 0};
    for (int i = 0; i < count; i++)
        candidate.points[i + 1] = inner[i];
    candidate.points[count + 1] = around->to.at;
    candidate.count = straighten(candidate.points, candidate.count);
    candidate.cost = cost_of(around, candidate.points, candidate.count, best->cost);
    if (candidate.cost < best->cost - 0.01)
        *best = candidate;
}

static Point stub_of(RouteEnd end)
{
    return point_along(end.at, end.outward, STUB);
}

/* Each point stands for a vertical and a horizontal channel. Gives their count; the likeliest come first. */
static int list_channels(const Surroundings *around, Point a, Point b, Point channels[MOST_CHANNELS])
{
    Point middle = {5 * round((a.x + b.x) / 10), 5 * round((a.y + b.y) / 10)};
    int count = 0;
    channels[count++] = middle;
    channels[count++] = a;
    channels[count++] = b;
    for (int shift = -2; shift <= 2; shift++)
        if (shift != 0)
            channels[count++] = (Point){middle.x + shift * SHIFT, middle.y + shift * SHIFT};
    /* Just past the stubs, where a neighbour's link may have taken theirs. */
    channels[count++] = point_along(a, around->from.outward, SHIFT);
    channels[count++] = point_along(b, around->to.outward, SHIFT);
    for (int k = 0; k < around->block_count; k++) {
        Box side = box_grown(around->blocks[k], CLEARANCE);
        channels[count++] = (Point){side.x + side.width, side.y + side.height};
        channels[count++] = (Point){side.x, side.y};
    }
    return count;
}

static Candidate plain_route(const Surroundings *around)
{
    Point a = stub_of(around->from), b = stub_of(around->to), channels[MOST_CHANNELS];
    int count = list_channels(around, a, b, channels);
    Candidate best = {{around->from.at, around->to.at}, 2, INFINITY};
    for (int i = 0; i < count; i++) {
        consider(around, &best, (Point[]){a, {channels[i].x, a.y}, {channels[i].x, b.y}, b}, 4);
        consider(around, &best, (Point[]){a, {a.x, channels[i].y}, {b.x, channels[i].y}, b}, 4);
        if (best.count == 2 && count_faults(around, best.points, 2) == 0)
            return best;
    }
    count = count < MOST_CROSSED_CHANNELS ? count : MOST_CROSSED_CHANNELS;
    for (int i = 0; i < count && count_faults(around, best.points, best.count) > 0; i++) {
        for (int k = 0; k < count; k++) {
            Point cross = {channels[i].x, channels[k].y};
            consider(around, &best, (Point[]){a, {cross.x, a.y}, cross, {b.x, cross.y}, b}, 5);
            consider(around, &best, (Point[]){a, {a.x, cross.y}, cross, {cross.x, b.y}, b}, 5);
        }
    }
    return best;
}

/* Brings the corners that are almost in line with a port into line. `step` leads away from the port. */
static void snap_to_port(RouteEnd end, Point *corner, int count, int step)
{
    for (int i = 0; i < count && end.outward.y == 0 && fabs(corner[i * step].y - end.at.y) <= SNAP; i++)
        corner[i * step].y = end.at.y;
    for (int i = 0; i < count && end.outward.x == 0 && fabs(corner[i * step].x - end.at.x) <= SNAP; i++)
        corner[i * step].x = end.at.x;
}

static Points squared_route(Arena *arena, RouteEnd from, RouteEnd to, Points corners)
{
    for (int i = 1; i < corners.count; i++) {
        Point *corner = &corners.items[i];
        corner->x = fabs(corner->x - corner[-1].x) < SNAP / 2.0 ? corner[-1].x : corner->x;
        corner->y = fabs(corner->y - corner[-1].y) < SNAP / 2.0 ? corner[-1].y : corner->y;
    }
    snap_to_port(from, corners.items, corners.count, 1);
    snap_to_port(to, corners.items + corners.count - 1, corners.count, -1);
    Points route = {0};
    PUSH(arena, &route, from.at);
    bool goes_across = from.outward.y == 0;
    for (int i = 0; i <= corners.count; i++) {
        Point last = route.items[route.count - 1], next = i < corners.count ? corners.items[i] : to.at;
        if (i == corners.count && !is_free(to))
            goes_across = to.outward.y != 0;
        PUSH(arena, &route, goes_across ? (Point){next.x, last.y} : (Point){last.x, next.y});
        PUSH(arena, &route, next);
        if (is_near(last.x, next.x) || is_near(last.y, next.y))
            goes_across = is_near(last.x, next.x);
    }
    route.count = straighten(route.items, route.count);
    return route;
}

/* Ports that miss each other by a hair get a straight link. A split's dot hides a larger miss. */
static void forgive_offset(RouteEnd *from, RouteEnd *to)
{
    Point *moved = is_free(*from) ? &from->at : &to->at, fixed = is_free(*from) ? to->at : from->at;
    double tolerance = is_free(*from) || is_free(*to) ? 3.6 : 2;
    if (fabs(moved->y - fixed.y) <= tolerance)
        moved->y = fixed.y;
    else if (fabs(moved->x - fixed.x) <= tolerance)
        moved->x = fixed.x;
}

Points find_route(Arena *arena, const Scene *scene, int net, RouteEnd from, RouteEnd to, Points corners)
{
    Surroundings around = {.net = net, .from = from, .to = to};
    forgive_offset(&around.from, &around.to);
    Points stored = {0};
    int stored_faults = 0;
    if (corners.count > 0) {
        stored = squared_route(arena, around.from, around.to, corners);
        look_around(scene, points_box(stored.items, stored.count), &around);
        stored_faults =
            count_faults(&around, stored.items, stored.count) + count_jogs(stored.items, stored.count);
        if (stored_faults == 0)
            return stored;
    }
    look_around(scene, box_grown(points_box((Point[]){from.at, to.at}, 2), 4 * CLEARANCE), &around);
    Candidate plain = plain_route(&around);
    int plain_faults =
        count_faults(&around, plain.points, plain.count) + count_jogs(plain.points, plain.count);
    if (stored.count > 0 && plain_faults >= stored_faults)
        return stored;
    Points route = {0};
    for (int i = 0; i < plain.count; i++)
        PUSH(arena, &route, plain.points[i]);
    return route;
}
