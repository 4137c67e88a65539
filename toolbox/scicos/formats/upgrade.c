#include "toolbox/scicos/formats/upgrade.h"

#include "toolbox/scicos/formats/essentials.h"
#include "toolbox/scicos/formats/limits.h"
#include "toolbox/scicos/formats/saved_values.h"
#include "toolbox/scicos/structures/structures.h"

#include <math.h>
#include <string.h>

enum { MARGIN = 20 };

typedef struct {
    const char *old_name;
    const char *name;
    int added; /* how many parameters have since been put before the old ones */
} Renaming;

static const Renaming renamings[] = {
    {"STOP_f", "HALT_f", 0},     {"SCOPE_f", "CSCOPE", 0},
    {"MSCOPE_f", "CMSCOPE", 0},  {"EVENTSCOPE_f", "CEVENTSCOPE", 0},
    {"SCOPXY_f", "CSCOPXY", 1},  {"ANIMXY_f", "CANIMXY", 1},
    {"AFFICH_f", "AFFICH_m", 1},
};

static Value with_gui(Interpreter *vm, Value block, const char *gui)
{
    return strcmp(block_gui(block), gui) == 0 ? block
                                              : with_field_at(vm, block, BLOCK_GUI, string_value(vm, gui));
}

/* Scilab 5 calls every split SPLIT_f, or nothing. Its ports tell which it is. */
static const char *split_name(Value graphics)
{
    if (element_count(field_at(graphics, GRAPHICS_PEIN)) > 0)
        return "CLKSPLIT_f";
    return strcmp(text_at(field_at(graphics, GRAPHICS_IN_IMPLICIT), 0), "I") == 0 ? "IMPSPLIT_f" : "SPLIT_f";
}

/* Parameters that the old block lacked take their defaults. */
static Value renamed(Interpreter *vm, Value block, const Renaming *renaming)
{
    block = with_gui(vm, block, renaming->name);
    Value fresh = library_block(vm, renaming->name);
    const Array *old = as_array(vm, block_exprs(block));
    if (!is_defined(fresh) || !old || old->kind != KIND_STRING ||
        kind_of(block_exprs(fresh)) != KIND_STRING || old->count >= element_count(block_exprs(fresh)))
        return block;
    Array *exprs = array_copy(vm, as_array(vm, block_exprs(fresh)));
    array_move(vm, exprs, renaming->added, old, 0, old->count);
    return with_block_exprs(vm, block, array_value(vm, exprs));
}

/* The seed of RAND_f was in its state alone before it became the fourth parameter. */
static Value with_seed(Interpreter *vm, Value block)
{
    enum { SEED = 3 };
    Value old = block_exprs(block);
    Value state = block_model_field(block, MODEL_DSTATE);
    if (kind_of(old) != KIND_STRING || element_count(old) < SEED || element_count(old) == SEED + 1)
        return block;
    Array *exprs = array_new(vm, KIND_STRING, SEED + 1, 1);
    array_move(vm, exprs, 0, old.array, 0, SEED);
    store(vm, &exprs->items[SEED], string_printf(vm, "%.17g", real_at(state, 0, 0)));
    return with_block_exprs(vm, block, array_value(vm, exprs));
}

Value block_upgrade(Interpreter *vm, Value block)
{
    const char *gui = block_gui(block);
    if (strcmp(gui, "RAND_f") == 0)
        return with_seed(vm, block);
    if (strcmp(gui, "SPLIT_f") == 0)
        return with_gui(vm, block, split_name(field_at(block, BLOCK_GRAPHICS)));
    for (size_t i = 0; i < sizeof renamings / sizeof *renamings; i++) {
        if (strcmp(gui, renamings[i].old_name) == 0)
            return renamed(vm, block, &renamings[i]);
    }
    return block;
}

/* A field of a structure as it was saved: by name, or at its position in a plain list. */
static Value saved_field(Value record, const char *name, int position)
{
    if (record.type != TYPE_LIST)
        return is_typed_list(record) ? record_get(record, name) : UNDEFINED;
    return position < record.list->count ? field_at(record, position) : UNDEFINED;
}

static Value saved_object(Value diagram, int index)
{
    if (diagram.type == TYPE_LIST)
        return saved_field(diagram, "", index + 1);
    return saved_field(saved_field(diagram, "objs", 0), "", index);
}

/* The field `flip` went when the y axis was turned to point down. */
static bool grows_upwards(Value saved, int object_count)
{
    for (int i = 0; i < object_count; i++) {
        Value object = saved_object(saved, i);
        if (structure_of(object) == STRUCTURE_BLOCK)
            return is_defined(saved_field(saved_field(object, "graphics", 1), "flip", 2));
    }
    return false;
}

static bool has_graphics(Value object)
{
    return structure_of(object) == STRUCTURE_BLOCK || structure_of(object) == STRUCTURE_TEXT;
}

static double top_of(Value object)
{
    double top = -INFINITY;
    if (has_graphics(object)) {
        Value graphics = field_at(object, BLOCK_GRAPHICS);
        top =
            real_at(field_at(graphics, GRAPHICS_ORIG), 1, 0) + real_at(field_at(graphics, GRAPHICS_SZ), 1, 0);
    } else if (structure_of(object) == STRUCTURE_LINK) {
        for (int i = 0; i < element_count(field_at(object, LINK_YY)); i++)
            top = fmax(top, real_at(field_at(object, LINK_YY), i, 0));
    }
    return top;
}

/* Rounded, so that the subtraction leaves no stray digits in a saved file. */
static double turned(double axis, double y)
{
    return round((axis - y) * 1e6) / 1e6;
}

static Value turned_object(Interpreter *vm, Value object, double axis)
{
    if (has_graphics(object)) {
        Value graphics = field_at(object, BLOCK_GRAPHICS);
        double left = real_at(field_at(graphics, GRAPHICS_ORIG), 0, 0);
        graphics =
            with_field_at(vm, graphics, GRAPHICS_ORIG, REAL_ROW(vm, left, turned(axis, top_of(object))));
        return with_field_at(vm, object, BLOCK_GRAPHICS, graphics);
    }
    if (structure_of(object) != STRUCTURE_LINK || kind_of(field_at(object, LINK_YY)) != KIND_REAL)
        return object;
    Array *yy = array_copy(vm, as_array(vm, field_at(object, LINK_YY)));
    for (int i = 0; i < yy->count; i++)
        yy->reals[i] = turned(axis, yy->reals[i]);
    return with_field_at(vm, object, LINK_YY, array_value(vm, yy));
}

static void turn_downwards(Interpreter *vm, Value objects)
{
    double top = -INFINITY;
    for (int i = 0; i < objects.list->count; i++)
        top = fmax(top, top_of(field_at(objects, i)));
    for (int i = 0; i < objects.list->count; i++)
        set_field_at(vm, objects, i, turned_object(vm, field_at(objects, i), ceil(top) + MARGIN));
}

static Value upgrade_level(Interpreter *vm, Value saved, Value modern, bool is_foreign);

static Value upgrade_with_inside(Interpreter *vm, Value saved, Value block, bool is_foreign)
{
    if (is_defined(block_diagram(block))) {
        Value saved_inside = saved_field(saved_field(saved, "model", 2), "rpar", 7);
        block =
            with_block_diagram(vm, block, upgrade_level(vm, saved_inside, block_diagram(block), is_foreign));
    }
    block = block_upgrade(vm, block);
    bool is_flagged = item_at(block, BLOCK_SAVED).type == TYPE_BOOLEAN;
    return is_flagged || (is_foreign && may_need_saved_values(vm, block)) ? with_saved_values(vm, block)
                                                                          : block;
}

static Value upgrade_level(Interpreter *vm, Value saved, Value modern, bool is_foreign)
{
    Value objects = structure_copy(vm, field_at(modern, DIAGRAM_OBJS));
    if (grows_upwards(saved, objects.list->count))
        turn_downwards(vm, objects);
    for (int i = 0; i < objects.list->count; i++) {
        Value object = field_at(objects, i);
        /* Scilab 5 labels the links of a compound block with the name of the function that drew them. */
        if (structure_of(object) == STRUCTURE_LINK && string_is(field_at(object, LINK_ID), "drawlink"))
            set_field_at(vm, objects, i, with_field_at(vm, object, LINK_ID, string_value(vm, "")));
        else if (structure_of(object) == STRUCTURE_BLOCK)
            set_field_at(vm, objects, i, upgrade_with_inside(vm, saved_object(saved, i), object, is_foreign));
    }
    return with_field_at(vm, modern, DIAGRAM_OBJS, objects);
}

Value diagram_upgrade(Interpreter *vm, Value saved, bool is_foreign)
{
    check_value_limits(vm, saved);
    return upgrade_level(vm, saved, structure_modernize(vm, STRUCTURE_DIAGRAM, saved), is_foreign);
}
