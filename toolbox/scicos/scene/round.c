/* A round block's ports face their links. Xcos has put them on different sides from one version to the next,
 * so no fixed sides would suit every saved layout. */
#include "toolbox/scicos/scene/drawing.h"

#include <math.h>

static const Point sides[ROUND_SIDES] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

/* From 1 for straight ahead to -1 for behind. A free port likes its own side, but less than any linked one.
 */
static double liking(const SceneItem *item, const ScenePort *port, const Point *target, Point side)
{
    if (!target)
        return side.x * port->outward.x + side.y * port->outward.y - 3;
    Point way = {target->x - item->box.x - item->box.width / 2,
                 target->y - item->box.y - item->box.height / 2};
    double habit = side.x == port->outward.x && side.y == port->outward.y ? 0.25 : 0;
    return (side.x * way.x + side.y * way.y) / fmax(hypot(way.x, way.y), 1) + habit;
}

void face_links(SceneItem *item, const Point *const targets[ROUND_SIDES])
{
    bool is_placed[ROUND_SIDES] = {0}, is_taken[ROUND_SIDES] = {0};
    for (int placed = 0; placed < item->ports.count; placed++) {
        int best = 0;
        double best_liking = -INFINITY;
        for (int choice = 0; choice < item->ports.count * ROUND_SIDES; choice++) {
            int port = choice / ROUND_SIDES, side = choice % ROUND_SIDES;
            double value = liking(item, &item->ports.items[port], targets[port], sides[side]);
            if (!is_placed[port] && !is_taken[side] && value > best_liking) {
                best = choice;
                best_liking = value;
            }
        }
        is_placed[best / ROUND_SIDES] = is_taken[best % ROUND_SIDES] = true;
        ScenePort *port = &item->ports.items[best / ROUND_SIDES];
        port->outward = sides[best % ROUND_SIDES];
        port->at = (Point){item->box.width * (1 + port->outward.x) / 2,
                           item->box.height * (1 + port->outward.y) / 2};
    }
}
