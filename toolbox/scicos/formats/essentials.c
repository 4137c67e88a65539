#include "toolbox/scicos/formats/essentials.h"

#include "interp/value/text.h"
#include "interp/vm/vm.h"
#include "routines/prefix.h"
#include "toolbox/scicos/formats/saved_values.h"
#include "toolbox/scicos/structures/interfaces.h"
#include "toolbox/scicos/structures/structures.h"
#include "toolbox/scicos/structures/style.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* Compound blocks whose parameters are the first expressions of one block inside. The native format keeps
 * those alone. The other compound blocks keep their whole inside. */
typedef struct {
    const char *gui;
    const char *part; /* how the name of that block starts */
    int count;
} Compound;

static const Compound compounds[] = {{"CLOCK_c", "EVTDLY", 2},
                                     {"CLOCK_f", "EVTDLY", 2},
                                     {"STEP_FUNCTION", "STEP", 3},
                                     {"ENDBLK", "END_c", 1},
                                     {0}};

/* Blocks whose dialog is graphical, so that rpar and ipar are their parameters. */
static const char *const numeric_blocks[] = {"CURV_f", "LOOKUP_f", "GENERAL_f", NULL};

static bool is_among(const char *name, const char *const *names)
{
    while (*names && strcmp(*names, name) != 0)
        names++;
    return *names != NULL;
}

static const Compound *compound_of(const char *gui)
{
    const Compound *compound = compounds;
    while (compound->gui && strcmp(compound->gui, gui) != 0)
        compound++;
    return compound->gui ? compound : NULL;
}

/* Where the part with the parameters is in `objs`, or -1. */
static int part_position(Value inside, const Compound *compound)
{
    const List *objects = is_defined(inside) ? diagram_objects(inside) : NULL;
    for (int i = 0; objects && i < objects->count; i++) {
        Value part = objects->items[i];
        if (structure_of(part) == STRUCTURE_BLOCK && starts_with(block_gui(part), compound->part))
            return i;
    }
    return -1;
}

static bool has_outer_parameters(Value block, const Compound *compound)
{
    Value exprs = block_exprs(block);
    return element_count(exprs) == compound->count && !text_is_blank(text_at(exprs, 0));
}

/* Gives whether the parameters are in `graphics` now, so that the inside can go. */
static bool lift_parameters(Interpreter *vm, Value block, Value graphics)
{
    const Compound *compound = compound_of(block_gui(block));
    if (!compound || has_outer_parameters(block, compound))
        return compound != NULL;
    int position = part_position(block_diagram(block), compound);
    if (position < 0)
        return false;
    Value exprs = block_exprs(field_at(field_at(block_diagram(block), DIAGRAM_OBJS), position));
    if (kind_of(exprs) != KIND_STRING || element_count(exprs) != compound->count)
        return false;
    set_field_at(vm, graphics, GRAPHICS_EXPRS, exprs);
    return true;
}

static bool is_all(Value strings, const char *text)
{
    for (int i = 0; i < element_count(strings); i++) {
        if (strcmp(text_at(strings, i), text) != 0)
            return false;
    }
    return true;
}

static Value graphics_essentials(Interpreter *vm, Value block)
{
    Value graphics = structure_copy(vm, field_at(block, BLOCK_GRAPHICS));
    const char *implied[] = {block_gui(block), "flip=false", "mirror=false", "rotation=0", NULL};
    set_field_at(vm, graphics, GRAPHICS_STYLE,
                 style_without(vm, text_at(field_at(graphics, GRAPHICS_STYLE), 0), implied));
    if (!is_super_block(block))
        set_field_at(vm, graphics, GRAPHICS_GR_I, empty_matrix(vm));
    for (int side = 0; side < 2; side++) {
        set_field_at(vm, graphics, GRAPHICS_IN_STYLE + side, empty_matrix(vm));
        if (is_all(field_at(graphics, GRAPHICS_IN_IMPLICIT + side), "E"))
            set_field_at(vm, graphics, GRAPHICS_IN_IMPLICIT + side, empty_matrix(vm));
        if (is_all(field_at(graphics, GRAPHICS_IN_LABEL + side), ""))
            set_field_at(vm, graphics, GRAPHICS_IN_LABEL + side, empty_matrix(vm));
    }
    return graphics;
}

static bool fires_at_start(Value block)
{
    Value firing = block_model_field(block, MODEL_FIRING);
    for (int i = 0; kind_of(firing) == KIND_REAL && i < element_count(firing); i++) {
        if (real_at(firing, i, -1) >= 0)
            return true;
    }
    return false;
}

/* Job "set" keeps the first events of a block whose dialog says nothing of them. */
static bool has_own_firing(Interpreter *vm, Value block)
{
    if (strcmp(block_gui(block), "MFCLCK_f") == 0)
        return true;
    if (!fires_at_start(block) || is_defined(block_diagram(block)) ||
        strcmp(block_gui(block), "CLKSPLIT_f") == 0)
        return false;
    Value fresh = library_block(vm, block_gui(block));
    return is_defined(fresh) && !fires_at_start(fresh);
}

/* What the model of `block` holds that is in no expression. */
static void copy_parameters(Interpreter *vm, Value block, Value model)
{
    Value old = field_at(block, BLOCK_MODEL);
    set_field_at(vm, model, MODEL_LABEL, field_at(old, MODEL_LABEL));
    if (is_defined(block_diagram(block)) || is_among(block_gui(block), numeric_blocks))
        set_field_at(vm, model, MODEL_RPAR, field_at(old, MODEL_RPAR));
    if (is_among(block_gui(block), numeric_blocks))
        set_field_at(vm, model, MODEL_IPAR, field_at(old, MODEL_IPAR));
    if (has_own_firing(vm, block))
        set_field_at(vm, model, MODEL_FIRING, field_at(old, MODEL_FIRING));
}

Value library_block(Interpreter *vm, const char *gui)
{
    /* A file names the function, so this must admit nothing but interfacing functions. */
    if (!block_palette(gui))
        return UNDEFINED;
    Value job = string_value(vm, "define");
    Value block;
    vm_call(vm, library_function(vm, gui), &job, 1, &block, 1);
    return structure_of(block) == STRUCTURE_BLOCK ? structure_modernize(vm, STRUCTURE_BLOCK, block)
                                                  : UNDEFINED;
}

Value block_essentials(Interpreter *vm, Value block)
{
    if (!block_palette(block_gui(block)))
        return block;
    Value graphics = graphics_essentials(vm, block);
    Value model = structure_new(vm, STRUCTURE_MODEL);
    copy_parameters(vm, block, model);
    if (lift_parameters(vm, block, graphics))
        set_field_at(vm, model, MODEL_RPAR, empty_matrix(vm));
    Value essentials = structure_new(vm, STRUCTURE_BLOCK);
    set_field_at(vm, essentials, BLOCK_GRAPHICS, graphics);
    set_field_at(vm, essentials, BLOCK_MODEL, model);
    set_field_at(vm, essentials, BLOCK_GUI, field_at(block, BLOCK_GUI));
    set_field_at(vm, essentials, BLOCK_DOC, field_at(block, BLOCK_DOC));
    return essentials;
}

static Value with_parameters_inside(Interpreter *vm, Value block)
{
    const Compound *compound = compound_of(block_gui(block));
    int position = compound && has_outer_parameters(block, compound)
                       ? part_position(block_diagram(block), compound)
                       : -1;
    if (position < 0)
        return block;
    Value objects = field_at(block_diagram(block), DIAGRAM_OBJS);
    objects = with_field_at(vm, objects, position,
                            with_block_exprs(vm, field_at(objects, position), block_exprs(block)));
    block = with_block_diagram(vm, block, with_field_at(vm, block_diagram(block), DIAGRAM_OBJS, objects));
    return with_block_exprs(vm, block, empty_matrix(vm));
}

/* Xcos does not know ScicosLab's %u1 for the input u1 of a formula. */
static Value with_plain_inputs(Interpreter *vm, Value block)
{
    enum { FORMULA = 1 };
    const char *formula = text_at(block_exprs(block), FORMULA);
    if (strcmp(block_gui(block), "EXPRESSION") != 0 || !strstr(formula, "%u"))
        return block;
    Text *plain = text_new(vm);
    for (const char *at = formula; *at; at++) {
        if (at[0] != '%' || at[1] != 'u' || !isdigit((unsigned char)at[2]))
            text_add_char(plain, *at);
    }
    Array *exprs = array_copy(vm, block_exprs(block).array);
    store(vm, &exprs->items[FORMULA], text_value(plain));
    Value changed = with_block_exprs(vm, block, array_value(vm, exprs));
    return has_saved_values(vm, block) ? with_saved_values(vm, changed) : changed;
}

Value block_for_xcos(Interpreter *vm, Value block)
{
    Value sim = block_model_field(block, MODEL_SIM);
    Value fresh = string_is(sim, "") ? library_block(vm, block_gui(block)) : UNDEFINED;
    if (is_defined(fresh)) {
        Value model = structure_copy(vm, field_at(fresh, BLOCK_MODEL));
        copy_parameters(vm, block, model);
        block = with_field_at(vm, block, BLOCK_MODEL, model);
    }
    return with_parameters_inside(vm, with_plain_inputs(vm, block));
}
