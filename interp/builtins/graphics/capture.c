#include "interp/builtins/graphics/capture.h"

#include "interp/builtins/graphics/figures.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    void (*body)(Interpreter *vm, void *context);
    void *context;
    const Sketcher *sketcher;
} Capture;

static void sketch_head(const Sketcher *sketcher, Point from, Point tip, Color color)
{
    Point back = {(from.x - tip.x) / 4, (from.y - tip.y) / 4};
    Point corners[] = {tip,
                       {tip.x + back.x - back.y / 3, tip.y + back.y + back.x / 3},
                       {tip.x + back.x + back.y / 3, tip.y + back.y - back.x / 3}};
    sketcher->path(sketcher->context, corners, 3, true, &(Pen){NO_COLOR, color, 0, 1});
}

static void sketch_lines(Interpreter *vm, const Sketcher *sketcher, const Entity *entity)
{
    int count = entity_get(entity, PROPERTY_DATA)->rows;
    Point *points = scratch(vm, (size_t)count + 1, sizeof *points);
    for (int i = 0; i < count; i++)
        points[i] = (Point){entity_place(entity, i).x, entity_place(entity, i).y};
    Pen pen = entity_pen(entity);
    for (int i = 0; entity->kind == ENTITY_SEGS && i + 1 < count; i += 2) {
        if (entity_has(entity, PROPERTY_SEGS_COLOR))
            pen.stroke = entity_indexed_color(entity, entity_number_at(entity, PROPERTY_SEGS_COLOR, i / 2));
        sketcher->path(sketcher->context, points + i, 2, false, &pen);
        if (entity_number(entity, PROPERTY_ARROW_SIZE) != 0)
            sketch_head(sketcher, points[i], points[i + 1], pen.stroke);
    }
    for (int start = 0, end = 0; entity->kind == ENTITY_POLYLINE && start < count; start = ++end) {
        while (end < count && isfinite(points[end].x + points[end].y))
            end++;
        if (end > start)
            sketcher->path(sketcher->context, points + start, end - start,
                           entity_is_on(entity, PROPERTY_CLOSED, 0), &pen);
    }
}

static void sketch(Interpreter *vm, const Sketcher *sketcher, const Entity *entity)
{
    if (!entity_is_on(entity, PROPERTY_VISIBLE, 0))
        return;
    if (entity->kind == ENTITY_POLYLINE || entity->kind == ENTITY_SEGS) {
        sketch_lines(vm, sketcher, entity);
    } else if (entity->kind == ENTITY_RECTANGLE || entity->kind == ENTITY_ARC) {
        Point points[OUTLINE_POINTS];
        bool closed;
        int count = entity_outline(entity, points, &closed);
        Pen pen = entity_pen(entity);
        sketcher->path(sketcher->context, points, count, closed, &pen);
    } else if (entity->kind == ENTITY_TEXT) {
        char *text = entity_joined_text(entity);
        check_plot_memory(vm, text);
        guard(vm, text, free);
        Place corner = entity_place(entity, 0);
        Box box = {corner.x, corner.y, entity_number_at(entity, PROPERTY_TEXT_BOX, 0),
                   entity_number_at(entity, PROPERTY_TEXT_BOX, 1)};
        Font font = entity_font(entity);
        sketcher->text(sketcher->context, text, box, &font);
    }
    for (const Entity *child = entity->first; child; child = child->next)
        sketch(vm, sketcher, child);
}

static void run_and_sketch(Interpreter *vm, void *context)
{
    const Capture *capture = context;
    capture->body(vm, capture->context);
    sketch(vm, capture->sketcher, graphics_of(vm)->root);
}

void graphics_capture(Interpreter *vm, void (*body)(Interpreter *vm, void *context), void *context,
                      const Sketcher *sketcher)
{
    Graphics *graphics = graphics_of(vm);
    Graphics outer = *graphics;
    Entity *root = add_entity_to(vm, NULL, ENTITY_COMPOUND);
    graphics->root = root;
    graphics->current_figure = graphics->current_entity = 0;
    Outcome outcome = vm_protect(vm, run_and_sketch, &(Capture){body, context, sketcher});
    entity_delete(root);
    graphics->root = outer.root;
    graphics->current_figure = outer.current_figure;
    graphics->current_entity = outer.current_entity;
    if (outcome != OUTCOME_DONE)
        vm_rethrow(vm, outcome);
}
