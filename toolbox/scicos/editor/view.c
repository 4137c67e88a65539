/* What the page is told about the level that it shows. page/protocol.ts has the same shapes as types. */
#include "toolbox/scicos/editor/actions.h"
#include "toolbox/scicos/gateway/diagram.h"
#include "toolbox/scicos/scene/scene.h"

#include <math.h>
#include <string.h>

/* To a hundredth. printf would take most of the time of a large view. */
static void add_coordinate(Text *text, double number)
{
    char digits[32], *end = digits + sizeof digits, *start = end;
    long long hundredths = llround(fmin(fabs(number), 1e15) * 100);
    if (hundredths % 100 != 0) {
        *--start = (char)('0' + hundredths % 10);
        *--start = (char)('0' + hundredths / 10 % 10);
        *--start = '.';
    }
    for (long long whole = hundredths / 100; whole > 0 || start == end; whole /= 10)
        *--start = (char)('0' + whole % 10);
    *--start = number < 0 ? '-' : ' ';
    text_add_bytes(text, start, (size_t)(end - start));
}

static Value path_data(Text *text, Steps steps)
{
    text_truncate(text, 0);
    EACH (step, steps) {
        text_add_char(text, step->verb);
        for (int i = 0; i < step_point_count(step); i++) {
            add_coordinate(text, step->points[i].x);
            add_coordinate(text, step->points[i].y);
        }
    }
    return text_value(text);
}

Value colour_value(Interpreter *vm, Color colour)
{
    return colour == NO_COLOR ? string_value(vm, "none") : string_printf(vm, "#%06x", colour);
}

static Value point_value(Interpreter *vm, Point point)
{
    return REAL_ROW(vm, point.x, point.y);
}

static Value mark_value(Interpreter *vm, Text *buffer, const Mark *mark)
{
    static const char *const anchors[] = {"start", "middle", "end"};
    Value fill = colour_value(vm, mark->fill);
    if (mark->text)
        return OBJECT(vm, {"text", string_value(vm, mark->text)}, {"at", point_value(vm, mark->at)},
                      {"fill", fill}, {"size", number_value(mark->size)},
                      {"anchor", string_value(vm, anchors[mark->anchor])},
                      {"isBold", boolean_value(mark->is_bold)});
    return OBJECT(vm, {"path", path_data(buffer, mark->steps)}, {"stroke", colour_value(vm, mark->stroke)},
                  {"fill", fill}, {"width", number_value(mark->width)});
}

static Value ports_value(Interpreter *vm, const SceneItem *item)
{
    List *ports = list_new(vm, TYPE_LIST, 0);
    EACH (port, item->ports)
        list_append(vm, ports,
                    OBJECT(vm, {"number", number_value(port->number)},
                           {"isInput", boolean_value(port->is_input)}, {"signal", number_value(port->kind)},
                           {"at", point_value(vm, port->at)}, {"outward", point_value(vm, port->outward)},
                           {"isLinked", boolean_value(port->is_linked)}));
    return list_value(ports);
}

static Value link_value(Interpreter *vm, const SceneItem *item, Value marks)
{
    List *route = list_new(vm, TYPE_LIST, 0);
    EACH (point, item->route)
        list_append(vm, route, point_value(vm, *point));
    return OBJECT(vm, {"kind", string_value(vm, "link")}, {"number", number_value(item->number)},
                  {"marks", marks}, {"signal", number_value(item->signal)},
                  {"from", number_value(item->from.block)}, {"to", number_value(item->to.block)},
                  {"route", list_value(route)});
}

static const char *shape_kind(const SceneItem *item, Value object)
{
    if (item->kind == ITEM_TEXT)
        return "text";
    if (item->is_split)
        return "split";
    if (strcmp(block_gui(object), "DSUPER") == 0)
        return "masked";
    return has_open_inside(object) ? "super" : "block";
}

static Value shape_value(Interpreter *vm, const SceneItem *item, Value object, Value marks)
{
    Box box = item->box;
    return OBJECT(
        vm, {"kind", string_value(vm, shape_kind(item, object))}, {"number", number_value(item->number)},
        {"marks", marks}, {"name", string_value(vm, item->kind == ITEM_TEXT ? "TEXT_f" : block_gui(object))},
        {"box", REAL_ROW(vm, box.x, box.y, box.width, box.height)}, {"ports", ports_value(vm, item)});
}

Value scene_items(Interpreter *vm, Value diagram)
{
    const Scene *scene = scene_new(vm, diagram);
    List *items = list_new(vm, TYPE_LIST, 0);
    Text *buffer = text_new(vm);
    EACH (item, scene->items) {
        List *marks = list_new(vm, TYPE_LIST, 0);
        EACH (mark, item->marks)
            list_append(vm, marks, mark_value(vm, buffer, mark));
        Value object = field_at(field_at(diagram, DIAGRAM_OBJS), item->number - 1);
        list_append(vm, items,
                    item->kind == ITEM_LINK ? link_value(vm, item, list_value(marks))
                                            : shape_value(vm, item, object, list_value(marks)));
    }
    return list_value(items);
}

Value view_of(Editor *editor, Request *request)
{
    Interpreter *vm = editor->vm;
    const Document *document = &editor->document;
    Value level = level_of(editor, request), outer = document->diagram;
    Value parameters = field_at(outer, DIAGRAM_PROPS);
    List *path = list_new(vm, TYPE_LIST, 0), *titles = list_new(vm, TYPE_LIST, 0);
    list_append(vm, titles, string_value(vm, text_at(field_at(parameters, PARAMS_TITLE), 0)));
    for (int i = 0; i < request->depth; i++) {
        Value block = field_at(field_at(outer, DIAGRAM_OBJS), request->path[i] - 1);
        list_append(vm, path, number_value(request->path[i]));
        list_append(vm, titles, string_value(vm, block_title(vm, block, request->path[i])));
        outer = block_diagram(block);
    }
    return OBJECT(vm, {"revision", number_value(document->revision)}, {"file", document->file},
                  {"path", list_value(path)}, {"titles", list_value(titles)},
                  {"isModified", boolean_value(document->version != document->saved_version)},
                  {"canUndo", boolean_value(document->past.list->count > 0)},
                  {"canRedo", boolean_value(document->future.list->count > 0)},
                  {"finalTime", number_value(real_at(field_at(parameters, PARAMS_TF), 0, 0))},
                  {"items", scene_items(vm, level)});
}
