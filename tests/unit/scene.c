/* The geometry of scenes: icons' paths, and the routes of links. */
#include "toolbox/scicos/scene/drawing.h"

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>

#include <cmocka.h>

static Point curve_middle(Point start, const Step *step)
{
    const Point *points = step->points;
    return (Point){(start.x + 3 * points[0].x + 3 * points[1].x + points[2].x) / 8,
                   (start.y + 3 * points[0].y + 3 * points[1].y + points[2].y) / 8};
}

static void arcs_lie_on_their_circles(void **state)
{
    (void)state;
    static const struct {
        const char *data;
        Point centre;
    } arcs[] = {{"M10 0 A10 10 0 0 1 0 10", {0, 0}},
                {"M10 0 A10 10 0 1 0 0 10", {0, 0}},
                {"M10 0 A10 10 0 0 0 0 10", {10, 10}},
                {"M10 0 a10 10 30 1 1 -10 10", {10, 10}},
                {"M-10 0 A1 1 0 0 1 10 0", {0, 0}}};
    Arena arena = {0};
    for (size_t i = 0; i < sizeof arcs / sizeof *arcs; i++) {
        Steps steps = parse_steps(&arena, arcs[i].data);
        assert_true(steps.count > 1);
        Point at = steps.items[0].points[0], centre = arcs[i].centre;
        for (int k = 1; k < steps.count; k++) {
            Point middle = curve_middle(at, &steps.items[k]);
            assert_float_equal(hypot(middle.x - centre.x, middle.y - centre.y), 10, 0.01);
            at = steps.items[k].points[2];
        }
        assert_float_equal(at.x + at.y, 10, 1e-6);
    }
    arena_clear(&arena);
}

static void any_path_data_gives_finite_steps(void **state)
{
    (void)state;
    static const char alphabet[] = "MmLlHhVvCcSsQqTtAaZz0123456789  ,,--..e";
    unsigned seed = 1;
    for (int round = 0; round < 5000; round++) {
        char data[40] = "M";
        for (size_t i = round % 2; i + 1 < sizeof data; i++)
            data[i] = alphabet[rand_r(&seed) % 8 ? 20 + rand_r(&seed) % 19 : rand_r(&seed) % 20];
        Arena arena = {0};
        Steps steps = parse_steps(&arena, data);
        assert_true(steps.count == 0 || steps.items[0].verb == 'M');
        EACH (step, steps)
            for (int i = 0; i < step_point_count(step); i++)
                assert_true(isfinite(step->points[i].x) && isfinite(step->points[i].y));
        arena_clear(&arena);
    }
}

static RouteEnd port_of(Box box, unsigned side)
{
    static const Point sides[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    Point outward = sides[side % 4];
    return (RouteEnd){{box.x + 20 + 20 * outward.x, box.y + 20 + 20 * outward.y}, outward};
}

/* Three blocks apart from each other, ports on any sides, and any stored corners. */
static void routes_are_square_and_keep_clear_of_blocks(void **state)
{
    (void)state;
    unsigned seed = 2;
    for (int round = 0; round < 1000; round++) {
        Arena arena = {0};
        Scene scene = {0};
        for (int i = 0; i < 3; i++)
            PUSH(&arena, &scene.items, {.box = {100 * ((i + round) % 3), 10 * (rand_r(&seed) % 12), 40, 40}});
        RouteEnd from = port_of(scene.items.items[0].box, rand_r(&seed));
        RouteEnd to = port_of(scene.items.items[1].box, rand_r(&seed));
        Points corners = {0};
        for (int i = 0; i < round % 4; i++)
            PUSH(&arena, &corners, {rand_r(&seed) % 300, rand_r(&seed) % 200});

        Points route = find_route(&arena, &scene, 0, from, to, corners);
        assert_memory_equal(&route.items[0], &from.at, sizeof(Point));
        assert_memory_equal(&route.items[route.count - 1], &to.at, sizeof(Point));
        for (int i = 0; i + 1 < route.count; i++) {
            Box segment = points_box(route.items + i, 2);
            assert_true((segment.width == 0) != (segment.height == 0));
            EACH (item, scene.items)
                assert_false(boxes_meet(segment, box_grown(item->box, -1)));
        }
        arena_clear(&arena);
    }
}

static void a_sound_stored_route_is_kept(void **state)
{
    (void)state;
    Arena arena = {0};
    Point detour[] = {{70, 20}, {70, 300}, {130, 300}, {130, 20}}, corners[4];
    for (int i = 0; i < 4; i++)
        corners[i] = detour[i];
    RouteEnd from = {{40, 20}, {1, 0}}, to = {{200, 20}, {-1, 0}};
    Points route = find_route(&arena, &(Scene){0}, 0, from, to, (Points){corners, 4, 4});
    assert_int_equal(route.count, 6);
    assert_memory_equal(route.items + 1, detour, sizeof detour);
    arena_clear(&arena);
}

static void a_route_leaves_the_line_of_another_net(void **state)
{
    (void)state;
    Arena arena = {0};
    Point line[] = {{100, 0}, {100, 200}};
    SceneItem other = {.kind = ITEM_LINK, .net = 1, .box = points_box(line, 2), .route = {line, 2, 2}};
    Scene scene = {.items = {&other, 1, 1}};
    RouteEnd from = {{40, 20}, {1, 0}}, to = {{160, 120}, {-1, 0}};
    for (int net = 0; net <= 1; net++) {
        Point corners[] = {{100, 20}, {100, 120}};
        Points route = find_route(&arena, &scene, net, from, to, (Points){corners, 2, 2});
        assert_int_equal(route.count, 4);
        assert_int_equal(route.items[1].x == 100, net == other.net);
    }
    arena_clear(&arena);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arcs_lie_on_their_circles),
        cmocka_unit_test(any_path_data_gives_finite_steps),
        cmocka_unit_test(routes_are_square_and_keep_clear_of_blocks),
        cmocka_unit_test(a_sound_stored_route_is_kept),
        cmocka_unit_test(a_route_leaves_the_line_of_another_net),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
