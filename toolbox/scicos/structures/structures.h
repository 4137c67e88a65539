/* The values that make a diagram: diagram, params, Block, graphics, model, Link, Text and their kin.
 *
 * There is one set of them, with the type names and fields of Xcos 6.1. Each is a typed list whose row of
 * names is shared, so making one is a copy of a few words, and C code reaches a field by its position.
 *
 * Older generations had fewer fields, or were plain lists. structure_modernize() turns any of them into
 * today's; only after it, or on a value from structure_new(), do the positions below hold. */
#ifndef TOOLBOX_SCICOS_STRUCTURES_STRUCTURES_H
#define TOOLBOX_SCICOS_STRUCTURES_STRUCTURES_H

#include "toolbox/scicos/structures/fields.h"

typedef enum {
    STRUCTURE_DIAGRAM,
    STRUCTURE_PARAMS,
    STRUCTURE_OPTIONS,
    STRUCTURE_BLOCK,
    STRUCTURE_SAVED_BLOCK, /* a block with one more field, `saved`: see formats/saved_values.h */
    STRUCTURE_GRAPHICS,
    STRUCTURE_MODEL,
    STRUCTURE_OLD_MODEL, /* a model that was a 1997 list: it has one more field, `oldrule` */
    STRUCTURE_LINK,
    STRUCTURE_TEXT,
    STRUCTURE_DELETED,
    STRUCTURE_CPR,
    STRUCTURE_STATE,
    STRUCTURE_SIM,
    STRUCTURE_MODELICA,
    STRUCTURE_NONE,
} Structure;

/* clang-format off */
enum { DIAGRAM_PROPS = 1, DIAGRAM_OBJS, DIAGRAM_VERSION, DIAGRAM_CONTRIB };
enum { PARAMS_WPAR = 1, PARAMS_TITLE, PARAMS_TOL, PARAMS_TF, PARAMS_CONTEXT, PARAMS_VOID1, PARAMS_OPTIONS,
       PARAMS_VOID2, PARAMS_VOID3, PARAMS_DOC };
enum { BLOCK_GRAPHICS = 1, BLOCK_MODEL, BLOCK_GUI, BLOCK_DOC, BLOCK_SAVED };
enum { TEXT_GRAPHICS = 1, TEXT_MODEL, TEXT_VOID, TEXT_GUI };
enum { GRAPHICS_ORIG = 1, GRAPHICS_SZ, GRAPHICS_EXPRS, GRAPHICS_PIN, GRAPHICS_POUT, GRAPHICS_PEIN,
       GRAPHICS_PEOUT, GRAPHICS_GR_I, GRAPHICS_ID, GRAPHICS_IN_IMPLICIT, GRAPHICS_OUT_IMPLICIT,
       GRAPHICS_IN_STYLE, GRAPHICS_OUT_STYLE, GRAPHICS_IN_LABEL, GRAPHICS_OUT_LABEL, GRAPHICS_STYLE };
enum { MODEL_SIM = 1, MODEL_IN, MODEL_IN2, MODEL_INTYP, MODEL_OUT, MODEL_OUT2, MODEL_OUTTYP, MODEL_EVTIN,
       MODEL_EVTOUT, MODEL_STATE, MODEL_DSTATE, MODEL_ODSTATE, MODEL_RPAR, MODEL_IPAR, MODEL_OPAR,
       MODEL_BLOCKTYPE, MODEL_FIRING, MODEL_DEP_UT, MODEL_LABEL, MODEL_NZCROSS, MODEL_NMODE, MODEL_EQUATIONS,
       MODEL_UID, MODEL_OLDRULE };
enum { LINK_XX = 1, LINK_YY, LINK_ID, LINK_THICK, LINK_CT, LINK_FROM, LINK_TO };
enum { CPR_STATE = 1, CPR_SIM, CPR_COR, CPR_CORINV };
/* clang-format on */

/* A new, unshared value with every field at its default. */
Value structure_new(Interpreter *vm, Structure structure);

/* The shared value that structure_new() copies. */
Value structure_defaults(Interpreter *vm, Structure structure);

/* What a typed list or a 1997 list such as list("Link", ...) says that it is. */
Structure structure_of(Value value);

/* The type's name: "diagram", "Block"... */
const char *structure_name(Structure structure);

/* `value` as today's `structure`, with all that it holds; `value` itself when it is that already. Fails when
 * it cannot be one. A model that was a 1997 list gains the field `oldrule`. */
Value structure_modernize(Interpreter *vm, Structure structure, Value value);

/* The same for an item of `objs`: a block, a link, a text or a deleted object. */
Value object_modernize(Interpreter *vm, Value object);

/* The rest takes modern values. */

static inline const List *diagram_objects(Value diagram)
{
    return field_at(diagram, DIAGRAM_OBJS).list;
}

static inline Value diagram_parameter(Value diagram, int position)
{
    return field_at(field_at(diagram, DIAGRAM_PROPS), position);
}

typedef bool BlockTest(Interpreter *vm, Value block, const void *context);

/* Whether a block at any depth passes the test. */
bool diagram_has_block(Interpreter *vm, Value diagram, BlockTest *test, const void *context);

static inline Value block_graphics_field(Value block, int position)
{
    return field_at(field_at(block, BLOCK_GRAPHICS), position);
}

static inline Value block_model_field(Value block, int position)
{
    return field_at(field_at(block, BLOCK_MODEL), position);
}

static inline const char *block_gui(Value block)
{
    return text_at(field_at(block, BLOCK_GUI), 0);
}

static inline Value block_exprs(Value block)
{
    return block_graphics_field(block, GRAPHICS_EXPRS);
}

/* SUPER_f or DSUPER, whose inside is the user's own. */
bool is_super_block(Value block);

Value with_block_exprs(Interpreter *vm, Value block, Value exprs);

/* The diagram inside a modern block, or UNDEFINED. */
Value block_diagram(Value block);

/* A copy of a modern block with `diagram` inside it. */
Value with_block_diagram(Interpreter *vm, Value block, Value diagram);

/* The computational function, or its name: `sim` is that, or a list of that and its type. */
Value model_function(Value model);

/* These change an unshared model. */
void model_set_function(Interpreter *vm, Value model, const char *name, double type);
void model_set_dependence(Interpreter *vm, Value model, bool on_inputs, bool on_time);

/* ct(1) for this ct(2): event links are red, and the others black. */
static inline int usual_link_colour(double kind)
{
    return kind == -1 ? 5 : 1;
}

/* A block's orientation lives in graphics.style, as "mirror=true;rotation=90". Older code knows it as the
 * fields `flip` (true when the inputs are on the left) and `theta` (degrees, counterclockwise). */
bool graphics_flip(Value graphics);
double graphics_theta(Value graphics);
void graphics_set_flip(Interpreter *vm, Value graphics, bool flip);
void graphics_set_theta(Interpreter *vm, Value graphics, double theta);

/* Sets a field of an unshared, modern value by any name that it has had. Gives false for an unknown name. */
bool structure_set(Interpreter *vm, Value record, const char *name, Value value);

/* What an item of a 1997 list is, where it is not the position of one of today's fields. */
enum { OLD_UNUSED = 0, OLD_END = -1, OLD_FLIP = -2, OLD_KEYWORD = -3 };

/* The items of the 1997 list, in order; NULL when the structure had no such list. */
const int *structure_old_positions(Structure structure);

/* Sets what one of those stands for, in an unshared, modern value. */
void structure_set_old_item(Interpreter *vm, Value record, int position, Value value);

#endif
