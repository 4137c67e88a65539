/* A block's outline, icon and ports, turned as its style says. */
#include "routines/prefix.h"
#include "routines/utf8.h"
#include "toolbox/scicos/scene/drawing.h"
#include "toolbox/scicos/structures/structures.h"
#include "toolbox/scicos/structures/style.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

enum { GRID = 10, UNIT = 20, SMALLEST_SIDE = 5, SMALLEST_PICTURE = 13 };

static const double OUTLINE_WIDTH = 1.25, ICON_WIDTH = 1.4, SPLIT_RADIUS = 3, READABLE_SIZE = 10;

typedef struct {
    int quarter_turns; /* clockwise */
    bool is_mirrored, is_upside_down;
} Orientation;

static Orientation orientation_of(Value graphics)
{
    const char *flip = style_find(text_at(field_at(graphics, GRAPHICS_STYLE), 0), "flip");
    int turns = (int)lround(-coordinate(graphics_theta(graphics)) / 90);
    return (Orientation){(turns % 4 + 4) % 4, !graphics_flip(graphics), flip && *flip == 't'};
}

/* Turns a point of the unit square. As in Xcos, the ports of a side stay in order from the left or the top,
 * so a turn may come with a reflection: which one depends on whether the point is on the top or the bottom.
 */
static Point oriented(Orientation orientation, Point point, bool is_on_top_or_bottom)
{
    if (orientation.is_mirrored && !is_on_top_or_bottom)
        point.x = 1 - point.x;
    if (orientation.is_upside_down && is_on_top_or_bottom)
        point.y = 1 - point.y;
    const Point on_sides[] = {point, {point.y, point.x}, {1 - point.x, point.y}, {point.y, 1 - point.x}};
    const Point on_ends[] = {point, {1 - point.y, point.x}, {point.x, 1 - point.y}, {point.y, point.x}};
    return (is_on_top_or_bottom ? on_ends : on_sides)[orientation.quarter_turns];
}

typedef struct {
    const Painter *painter;
    SceneItem *item;
    Look look;
    Orientation orientation;
    Point size;
    Color fill;
} Sketch;

static bool has_outline(const Sketch *sketch, const char *outline)
{
    return strcmp(sketch->look.outline, outline) == 0;
}

/* From the icon's square of side 100 onto the turned block. */
static Transform turning(const Sketch *sketch)
{
    Point zero = oriented(sketch->orientation, (Point){0, 0}, false);
    Point x = oriented(sketch->orientation, (Point){0.01, 0}, false);
    Point y = oriented(sketch->orientation, (Point){0, 0.01}, false);
    double width = sketch->size.x, height = sketch->size.y;
    return (Transform){(x.x - zero.x) * width,  (y.x - zero.x) * width,  zero.x * width,
                       (x.y - zero.y) * height, (y.y - zero.y) * height, zero.y * height};
}

static void add_path(const Sketch *sketch, Steps steps, Color stroke, Color fill, double width)
{
    if (steps.count > 0)
        PUSH(sketch->painter->arena, &sketch->item->marks,
             {.steps = steps, .stroke = stroke, .fill = fill, .width = width});
}

/* Gives the room that is left for words. */
static Box paint_outline(const Sketch *sketch, Color stroke)
{
    Arena *arena = sketch->painter->arena;
    Box box = {0, 0, sketch->size.x, sketch->size.y};
    double half_side = fmin(box.width, box.height) / 2;
    if (has_outline(sketch, "triangle")) {
        Transform transform = turning(sketch);
        Steps steps = polygon_steps(arena, (Point[]){{0, 0}, {100, 50}, {0, 100}}, 3, true);
        transform_steps(&transform, steps);
        add_path(sketch, steps, stroke, sketch->fill, OUTLINE_WIDTH);
        bool is_level = sketch->orientation.quarter_turns % 2 == 0;
        Point room[] = {transformed(&transform, (Point){4, is_level ? 30 : 20}),
                        transformed(&transform, (Point){is_level ? 70 : 50, is_level ? 70 : 80})};
        return points_box(room, 2);
    }
    Point radius = {fmin(4, half_side), fmin(4, half_side)};
    if (has_outline(sketch, "circle"))
        radius = (Point){box.width / 2, box.height / 2};
    else if (has_outline(sketch, "port"))
        radius = (Point){half_side, half_side};
    if (!has_outline(sketch, "none"))
        add_path(sketch, rounded_steps(arena, box, radius.x, radius.y), stroke, sketch->fill, OUTLINE_WIDTH);
    return box_grown(box, -2.5);
}

/* The icon's square, upright and in the middle of the block. */
static Transform centring(Point size, double side)
{
    return (Transform){side / 100, 0, (size.x - side) / 2, 0, side / 100, (size.y - side) / 2};
}

/* Moves past `word` if the text starts with it. */
static bool take_word(const char **text, const char *word)
{
    bool is_there = starts_with(*text, word);
    *text += is_there ? strlen(word) : 0;
    return is_there;
}

static void paint_path(const Sketch *sketch, const char *data, Transform transform)
{
    if (take_word(&data, "upright "))
        transform = centring(sketch->size, fmin(sketch->size.x, sketch->size.y));
    bool is_filled = take_word(&data, "fill ");
    bool goes_with_words = element_count(sketch->look.text) > 0 && !has_outline(sketch, "none");
    Steps steps = parse_steps(sketch->painter->arena, data);
    transform_steps(&transform, steps);
    add_path(sketch, steps, INK, is_filled ? INK : NO_COLOR, goes_with_words ? 1 : ICON_WIDTH);
}

/* A symbol with no outline turns with its ports. A picture in a box stays upright, and keeps its proportions
 * unless it goes with words, as the bar of a fraction does. */
static void paint_paths(const Sketch *sketch)
{
    Point size = sketch->size;
    Transform transform = {size.x / 100, 0, 0, 0, size.y / 100, 0};
    if (has_outline(sketch, "none") || has_outline(sketch, "triangle")) {
        transform = turning(sketch);
    } else if (element_count(sketch->look.text) == 0) {
        double side = 0.88 * fmin(size.x, size.y);
        if (side < SMALLEST_PICTURE && element_count(sketch->look.paths) > 0)
            return;
        transform = centring(size, side);
    }
    for (int i = 0; i < element_count(sketch->look.paths); i++)
        paint_path(sketch, text_at(sketch->look.paths, i), transform);
    EACH (mark, sketch->look.drawn)
        PUSH(sketch->painter->arena, &sketch->item->marks, *mark);
}

static Point outward_of(Point place)
{
    double across = place.x - 0.5, down = place.y - 0.5;
    if (fabs(across) >= fabs(down))
        return (Point){across > 0 ? 1 : -1, 0};
    return (Point){0, down > 0 ? 1 : -1};
}

/* Ports of a box sit on the grid, where there is room, so that links between blocks can be straight. */
static double on_grid(double place, double side, int count)
{
    bool has_room = side >= GRID * (count + 1) && place > 0 && place < side;
    return has_room ? GRID * ceil(place / GRID - 0.501) : place;
}

/* The tip of a triangle cannot slide to the grid as a port of a box does, so the shape is drawn smaller. */
static double centred_on_grid(double side)
{
    return side > 4 * GRID && fmod(side, 2 * GRID) == GRID ? side - GRID : side;
}

static PortKind kind_of_port(Value graphics, int group, int index)
{
    if (group >= PORTS_EVENT_IN)
        return PORT_EVENT;
    const char *kind = text_at(field_at(graphics, GRAPHICS_IN_IMPLICIT + group), index);
    return *kind == 'I' ? PORT_IMPLICIT : PORT_REGULAR;
}

/* `upright` is the port's place on the unit square, and `count` the number of ports of its group. */
static void place_port(const Sketch *sketch, ScenePort *port, Point upright, int count)
{
    Point size = sketch->size;
    if (sketch->item->is_split) {
        port->at = (Point){size.x / 2, size.y / 2};
        return;
    }
    bool is_on_end = outward_of(upright).y != 0 && !has_outline(sketch, "none");
    Point place = oriented(sketch->orientation, upright, is_on_end);
    port->at = (Point){place.x * size.x, place.y * size.y};
    port->outward = outward_of(place);
    if (has_outline(sketch, "box"))
        port->at = (Point){on_grid(port->at.x, size.x, count), on_grid(port->at.y, size.y, count)};
}

static void place_ports(const Sketch *sketch, Value graphics)
{
    for (int group = 0; group < PORT_GROUPS; group++) {
        Points places = sketch->look.places[group];
        for (int i = 0; i < places.count; i++) {
            ScenePort port = {.number = i + 1,
                              .is_input = group == PORTS_IN || group == PORTS_EVENT_IN,
                              .kind = kind_of_port(graphics, group, i)};
            place_port(sketch, &port, places.items[i], places.count);
            PUSH(sketch->painter->arena, &sketch->item->ports, port);
        }
    }
}

/* What the marks so far cover. A symbol is often slimmer than its block. */
static Box inked_box(const Sketch *sketch)
{
    Marks marks = sketch->item->marks;
    if (!has_outline(sketch, "none") || marks.count == 0)
        return (Box){0, 0, sketch->size.x, sketch->size.y};
    Box box = mark_box(marks.items);
    EACH (mark, marks)
        box = box_union(box, mark_box(mark));
    return box;
}

/* Just inside each input. Gives what is left of the room. */
static Box paint_input_labels(const Sketch *sketch, Box room)
{
    enum { DEPTH = 11 };
    Point shift = {0, 0};
    for (int i = 0; i < element_count(sketch->look.input_labels) && i < sketch->look.places[PORTS_IN].count;
         i++) {
        const ScenePort *port = &sketch->item->ports.items[i];
        Lines lines = {0};
        add_lines(sketch->painter, &lines, text_at(sketch->look.input_labels, i));
        shift = (Point){-port->outward.x * DEPTH, -port->outward.y * DEPTH};
        Box place = {port->at.x + 0.6 * shift.x, port->at.y + 0.6 * shift.y, 0, 0};
        paint_fitted(sketch->painter, &sketch->item->marks, lines, box_grown(place, 8), 12);
    }
    return (Box){room.x + fmax(shift.x, 0), room.y + fmax(shift.y, 0), room.width - fabs(shift.x),
                 room.height - fabs(shift.y)};
}

static bool repeats_a_word(Lines caption, Lines words)
{
    EACH (word, words)
        if (caption.count == 1 && strcmp(*caption.items, *word) == 0)
            return true;
    return false;
}

static void paint_words(const Sketch *sketch, Value block, Box room)
{
    Lines words = {0}, caption = {0};
    const char *id = text_at(block_graphics_field(block, GRAPHICS_ID), 0);
    add_lines(sketch->painter, &caption, id);
    if (caption.count == 0)
        add_lines(sketch->painter, &caption, text_at(block_model_field(block, MODEL_LABEL), 0));
    bool is_symbol = has_outline(sketch, "none") && element_count(sketch->look.paths) > 0;
    for (int i = 0; i < element_count(sketch->look.text); i++)
        add_lines(sketch->painter, is_symbol ? &caption : &words, text_at(sketch->look.text, i));
    /* A lone sign, such as that of a sum, can be larger than words. */
    bool is_sign = words.count == 1 && utf8_count(*words.items, strlen(*words.items)) == 1 &&
                   !isalnum((unsigned char)**words.items);
    paint_fitted(sketch->painter, &sketch->item->marks, words, room, is_sign ? 19 : 13);
    if (has_outline(sketch, "box"))
        sketch->item->missing_width = fmax(lines_width(words) * READABLE_SIZE - room.width, 0);
    if (!repeats_a_word(caption, words))
        sketch->item->caption = caption;
    sketch->item->ink = inked_box(sketch);
}

static void paint_split(const Sketch *sketch, bool is_event)
{
    Box dot = box_grown((Box){sketch->size.x / 2, sketch->size.y / 2, 0, 0}, SPLIT_RADIUS);
    add_path(sketch, rounded_steps(sketch->painter->arena, dot, SPLIT_RADIUS, SPLIT_RADIUS), NO_COLOR,
             is_event ? EVENT_RED : INK, 0);
}

/* A block that no editor has placed still has the units of job "define". */
static Point drawn_size(Point saved)
{
    double scale = fmin(saved.x, saved.y) < SMALLEST_SIDE ? UNIT : 1;
    return (Point){saved.x * scale, saved.y * scale};
}

static void paint_body(Sketch *sketch, Value block)
{
    const char *style = text_at(block_graphics_field(block, GRAPHICS_STYLE), 0);
    sketch->fill = style_colour(style, "fillColor", palette_tint(block_gui(block)));
    Box room = paint_outline(sketch, sketch->look.is_unknown ? EVENT_RED : INK);
    paint_paths(sketch);
    paint_words(sketch, block, paint_input_labels(sketch, room));
}

SceneItem block_item(const Painter *painter, Value block, const int port_counts[PORT_GROUPS])
{
    Value graphics = field_at(block, BLOCK_GRAPHICS);
    Value corner = field_at(graphics, GRAPHICS_ORIG), sides = field_at(graphics, GRAPHICS_SZ);
    Point saved = {fmax(coordinate(real_at(sides, 0, 2)), 0.1), fmax(coordinate(real_at(sides, 1, 2)), 0.1)};
    SceneItem item = {.origin = {coordinate(real_at(corner, 0, 0)), coordinate(real_at(corner, 1, 0))}};
    Sketch sketch = {painter, &item, .orientation = orientation_of(graphics), .size = drawn_size(saved)};

    bool is_sideways = sketch.orientation.quarter_turns % 2;
    Point upright = is_sideways ? (Point){sketch.size.y, sketch.size.x} : sketch.size;
    sketch.look = block_look(painter->vm, painter->arena, block, upright, port_counts);
    if (sketch.look.is_upright)
        sketch.orientation = (Orientation){0};

    item.is_split = has_outline(&sketch, "dot");
    if (item.is_split)
        sketch.size = saved;
    else if (!has_outline(&sketch, "box"))
        sketch.size = (Point){centred_on_grid(sketch.size.x), centred_on_grid(sketch.size.y)};
    item.box = (Box){item.origin.x, item.origin.y, sketch.size.x, sketch.size.y};
    place_ports(&sketch, graphics);
    item.is_round = has_outline(&sketch, "circle") && item.ports.count <= ROUND_SIDES;

    if (item.is_split)
        paint_split(&sketch, port_counts[PORTS_EVENT_IN] > 0);
    else
        paint_body(&sketch, block);
    return item;
}

/* `count` points, given as a distance out from the port and one across. */
static Steps port_shape(Arena *arena, const ScenePort *port, const Point *points, int count)
{
    Steps steps = polygon_steps(arena, points, count, true);
    Point out = port->outward;
    transform_steps(&(Transform){out.x, out.y, port->at.x, out.y, out.x, port->at.y}, steps);
    return steps;
}

/* A linked input is the link's arrowhead, and other linked ports need no mark. As in Xcos, a square port is
 * solid on the side of the inputs. */
void paint_ports(const Painter *painter, SceneItem *item)
{
    static const Point square[] = {{0, -2.5}, {5, -2.5}, {5, 2.5}, {0, 2.5}};
    static const Point inward[] = {{1, 0}, {7, -3}, {7, 3}}, outward[] = {{7, 0}, {1, -3}, {1, 3}};
    EACH (port, item->ports) {
        bool is_implicit = port->kind == PORT_IMPLICIT;
        if (item->is_split || (port->is_linked && (!port->is_input || is_implicit)))
            continue;
        Color colour = port->kind == PORT_EVENT ? EVENT_RED : INK;
        Steps steps = is_implicit ? port_shape(painter->arena, port, square, 4)
                                  : port_shape(painter->arena, port, port->is_input ? inward : outward, 3);
        bool is_solid = is_implicit ? port->is_input : port->is_linked;
        PUSH(painter->arena, &item->marks,
             {.steps = steps, .stroke = colour, .fill = is_solid ? colour : COLOR_WHITE, .width = 1});
    }
}
