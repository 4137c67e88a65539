/* The layout and the defaults of each structure. */
#include "toolbox/scicos/structures/structures.h"

#include "interp/interpreter.h"

#include <string.h>

#define MODEL_NAMES                                                                                          \
    "model", "sim", "in", "in2", "intyp", "out", "out2", "outtyp", "evtin", "evtout", "state", "dstate",     \
        "odstate", "rpar", "ipar", "opar", "blocktype", "firing", "dep_ut", "label", "nzcross", "nmode",     \
        "equations", "uid"

#define NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})
#define POSITIONS(...) ((const int[]){__VA_ARGS__, OLD_END})

#define OLD_MODEL_POSITIONS                                                                                  \
    POSITIONS(MODEL_SIM, MODEL_IN, MODEL_OUT, MODEL_EVTIN, MODEL_EVTOUT, MODEL_STATE, MODEL_DSTATE,          \
              MODEL_RPAR, MODEL_IPAR, MODEL_BLOCKTYPE, MODEL_FIRING, MODEL_DEP_UT, MODEL_LABEL, OLD_UNUSED)

typedef struct {
    Type type;
    const char *const *names;
    void (*set_defaults)(Interpreter *vm, Value record); /* for the fields that are not [] */
    const int *old_positions;
} Layout;

static Value empty_list(Interpreter *vm)
{
    return list_value(list_new(vm, TYPE_LIST, 0));
}

static Value pair(Interpreter *vm, Value first, Value second)
{
    return list_value(list_of(vm, TYPE_LIST, (Value[]){first, second}, 2));
}

static void diagram_defaults(Interpreter *vm, Value diagram)
{
    set_field_at(vm, diagram, DIAGRAM_PROPS, structure_defaults(vm, STRUCTURE_PARAMS));
    set_field_at(vm, diagram, DIAGRAM_OBJS, empty_list(vm));
    set_field_at(vm, diagram, DIAGRAM_VERSION, string_value(vm, ""));
    set_field_at(vm, diagram, DIAGRAM_CONTRIB, empty_list(vm));
}

static void params_defaults(Interpreter *vm, Value params)
{
    set_field_at(vm, params, PARAMS_WPAR, REAL_ROW(vm, 600, 450, 0, 0, 600, 450));
    set_field_at(vm, params, PARAMS_TITLE, string_value(vm, "Untitled"));
    set_field_at(vm, params, PARAMS_TOL, REAL_ROW(vm, 1e-6, 1e-6, 1e-10, 100001, 0, 1, 0));
    set_field_at(vm, params, PARAMS_TF, number_value(30));
    set_field_at(vm, params, PARAMS_OPTIONS, structure_defaults(vm, STRUCTURE_OPTIONS));
    set_field_at(vm, params, PARAMS_DOC, empty_list(vm));
}

static void options_defaults(Interpreter *vm, Value options)
{
    record_set(vm, options, "3D", pair(vm, boolean_value(true), number_value(33)));
    record_set(vm, options, "Background", REAL_ROW(vm, 8, 1));
    record_set(vm, options, "Link", REAL_ROW(vm, 1, 5));
    record_set(vm, options, "ID", pair(vm, REAL_ROW(vm, 4, 1, 10, 1), REAL_ROW(vm, 4, 1, 2, 1)));
    record_set(vm, options, "Cmap", REAL_ROW(vm, 0.8, 0.8, 0.8));
}

static void block_defaults(Interpreter *vm, Value block)
{
    set_field_at(vm, block, BLOCK_GRAPHICS, structure_defaults(vm, STRUCTURE_GRAPHICS));
    set_field_at(vm, block, BLOCK_MODEL, structure_defaults(vm, STRUCTURE_MODEL));
    set_field_at(vm, block, BLOCK_GUI, string_value(vm, ""));
    set_field_at(vm, block, BLOCK_DOC, empty_list(vm));
}

static void graphics_defaults(Interpreter *vm, Value graphics)
{
    set_field_at(vm, graphics, GRAPHICS_ORIG, REAL_ROW(vm, 0, 0));
    set_field_at(vm, graphics, GRAPHICS_SZ, REAL_ROW(vm, 20, 20));
    set_field_at(vm, graphics, GRAPHICS_ID, string_value(vm, ""));
    set_field_at(vm, graphics, GRAPHICS_STYLE, string_value(vm, ""));
}

static void model_defaults(Interpreter *vm, Value model)
{
    set_field_at(vm, model, MODEL_SIM, string_value(vm, ""));
    set_field_at(vm, model, MODEL_ODSTATE, empty_list(vm));
    set_field_at(vm, model, MODEL_OPAR, empty_list(vm));
    set_field_at(vm, model, MODEL_BLOCKTYPE, string_value(vm, "c"));
    model_set_dependence(vm, model, false, false);
    set_field_at(vm, model, MODEL_LABEL, string_value(vm, ""));
    set_field_at(vm, model, MODEL_NZCROSS, number_value(0));
    set_field_at(vm, model, MODEL_NMODE, number_value(0));
    set_field_at(vm, model, MODEL_EQUATIONS, empty_list(vm));
    set_field_at(vm, model, MODEL_UID, string_value(vm, ""));
}

static void old_model_defaults(Interpreter *vm, Value model)
{
    model_defaults(vm, model);
    set_field_at(vm, model, MODEL_OLDRULE, boolean_value(true));
}

static void link_defaults(Interpreter *vm, Value link)
{
    set_field_at(vm, link, LINK_ID, string_value(vm, ""));
    set_field_at(vm, link, LINK_THICK, REAL_ROW(vm, 0, 0));
    set_field_at(vm, link, LINK_CT, REAL_ROW(vm, 1, 1));
    set_field_at(vm, link, LINK_FROM, REAL_ROW(vm, 0, 0, 0));
    set_field_at(vm, link, LINK_TO, REAL_ROW(vm, 0, 0, 1));
}

static void text_defaults(Interpreter *vm, Value text)
{
    set_field_at(vm, text, TEXT_GRAPHICS, structure_defaults(vm, STRUCTURE_GRAPHICS));
    set_field_at(vm, text, TEXT_GUI, string_value(vm, "TEXT_f"));
}

static void cpr_defaults(Interpreter *vm, Value cpr)
{
    set_field_at(vm, cpr, CPR_STATE, structure_defaults(vm, STRUCTURE_STATE));
    set_field_at(vm, cpr, CPR_SIM, structure_defaults(vm, STRUCTURE_SIM));
    set_field_at(vm, cpr, CPR_COR, empty_list(vm));
    set_field_at(vm, cpr, CPR_CORINV, empty_list(vm));
}

static void state_defaults(Interpreter *vm, Value state)
{
    record_set(vm, state, "pointi", number_value(1));
    record_set(vm, state, "outtb", empty_list(vm));
}

static void sim_defaults(Interpreter *vm, Value sim)
{
    record_set(vm, sim, "opar", empty_list(vm));
}

static void modelica_defaults(Interpreter *vm, Value modelica)
{
    record_set(vm, modelica, "parameters", pair(vm, empty_matrix(vm), empty_list(vm)));
}

/* Those that had a 1997 list are mlists, so that a numeric index reaches the overloads of positions.c. */
static const Layout layouts[STRUCTURE_NONE] = {
    [STRUCTURE_DIAGRAM] = {TYPE_MLIST, NAMES("diagram", "props", "objs", "version", "contrib"),
                           diagram_defaults, NULL},
    [STRUCTURE_PARAMS] = {TYPE_MLIST,
                          NAMES("params", "wpar", "title", "tol", "tf", "context", "void1", "options",
                                "void2", "void3", "doc"),
                          params_defaults,
                          POSITIONS(PARAMS_WPAR, PARAMS_TITLE, PARAMS_TOL, PARAMS_TF, PARAMS_CONTEXT,
                                    PARAMS_VOID1, PARAMS_OPTIONS, PARAMS_VOID2, PARAMS_VOID3, PARAMS_DOC)},
    [STRUCTURE_OPTIONS] = {TYPE_TLIST, NAMES("scsopt", "3D", "Background", "Link", "ID", "Cmap"),
                           options_defaults, NULL},
    [STRUCTURE_BLOCK] = {TYPE_MLIST, NAMES("Block", "graphics", "model", "gui", "doc"), block_defaults,
                         POSITIONS(OLD_KEYWORD, BLOCK_GRAPHICS, BLOCK_MODEL, OLD_UNUSED, BLOCK_GUI)},
    [STRUCTURE_SAVED_BLOCK] = {TYPE_MLIST, NAMES("Block", "graphics", "model", "gui", "doc", "saved"),
                               block_defaults, NULL},
    [STRUCTURE_GRAPHICS] = {TYPE_MLIST,
                            NAMES("graphics", "orig", "sz", "exprs", "pin", "pout", "pein", "peout", "gr_i",
                                  "id", "in_implicit", "out_implicit", "in_style", "out_style", "in_label",
                                  "out_label", "style"),
                            graphics_defaults,
                            POSITIONS(GRAPHICS_ORIG, GRAPHICS_SZ, OLD_FLIP, GRAPHICS_EXPRS, GRAPHICS_PIN,
                                      GRAPHICS_POUT, GRAPHICS_PEIN, GRAPHICS_PEOUT, GRAPHICS_GR_I)},
    [STRUCTURE_MODEL] = {TYPE_MLIST, NAMES(MODEL_NAMES), model_defaults, OLD_MODEL_POSITIONS},
    [STRUCTURE_OLD_MODEL] = {TYPE_MLIST, NAMES(MODEL_NAMES, "oldrule"), old_model_defaults,
                             OLD_MODEL_POSITIONS},
    [STRUCTURE_LINK] = {TYPE_MLIST, NAMES("Link", "xx", "yy", "id", "thick", "ct", "from", "to"),
                        link_defaults,
                        POSITIONS(OLD_KEYWORD, LINK_XX, LINK_YY, OLD_UNUSED, LINK_ID, LINK_THICK, LINK_CT,
                                  LINK_FROM, LINK_TO)},
    [STRUCTURE_TEXT] = {TYPE_MLIST, NAMES("Text", "graphics", "model", "void", "gui"), text_defaults,
                        POSITIONS(OLD_KEYWORD, TEXT_GRAPHICS, TEXT_MODEL, TEXT_VOID, TEXT_GUI)},
    [STRUCTURE_DELETED] = {TYPE_MLIST, NAMES("Deleted"), NULL, POSITIONS(OLD_KEYWORD)},
    [STRUCTURE_CPR] = {TYPE_MLIST, NAMES("cpr", "state", "sim", "cor", "corinv"), cpr_defaults,
                       POSITIONS(CPR_STATE, CPR_SIM, CPR_COR, CPR_CORINV)},
    [STRUCTURE_STATE] = {TYPE_TLIST, NAMES("xcs", "x", "z", "oz", "iz", "tevts", "evtspt", "pointi", "outtb"),
                         state_defaults, NULL},
    [STRUCTURE_SIM] = {TYPE_TLIST,
                       NAMES("scs", "funs", "xptr", "zptr", "ozptr", "zcptr", "inpptr", "outptr", "inplnk",
                             "outlnk", "rpar", "rpptr", "ipar", "ipptr", "opar", "opptr", "clkptr", "ordptr",
                             "execlk", "ordclk", "cord", "oord", "zord", "critev", "nb", "ztyp", "nblk",
                             "ndcblk", "subscr", "funtyp", "iord", "labels", "modptr", "uids"),
                       sim_defaults, NULL},
    [STRUCTURE_MODELICA] = {TYPE_TLIST, NAMES("modelica", "model", "inputs", "outputs", "parameters"),
                            modelica_defaults, NULL},
};

typedef struct {
    Value defaults[STRUCTURE_NONE];
} Prototypes;

static void release_prototypes(Interpreter *vm, void *state)
{
    Prototypes *prototypes = state;
    for (int i = 0; i < STRUCTURE_NONE; i++)
        release(vm, prototypes->defaults[i]);
}

static const StateKind prototypes_kind = {sizeof(Prototypes), release_prototypes};

Value structure_defaults(Interpreter *vm, Structure structure)
{
    Prototypes *prototypes = interpreter_state(vm, &prototypes_kind);
    if (!is_defined(prototypes->defaults[structure])) {
        const Layout *layout = &layouts[structure];
        Value record = typed_list_new(vm, layout->type, layout->names);
        if (layout->set_defaults)
            layout->set_defaults(vm, record);
        store(vm, &prototypes->defaults[structure], record);
    }
    return prototypes->defaults[structure];
}

Value structure_new(Interpreter *vm, Structure structure)
{
    return structure_copy(vm, structure_defaults(vm, structure));
}

Structure structure_of(Value value)
{
    if (!is_list(value) || value.list->count == 0)
        return STRUCTURE_NONE;
    Value head = value.list->items[0];
    if (head.type == TYPE_ARRAY && head.array->kind == KIND_STRING && head.array->count > 0)
        head = head.array->items[0];
    if (head.type != TYPE_STRING)
        return STRUCTURE_NONE;
    const char *name = head.string->text;
    for (Structure structure = 0; structure < STRUCTURE_NONE; structure++) {
        const char *candidate = layouts[structure].names[0];
        if (name[0] == candidate[0] && strcmp(name, candidate) == 0)
            return structure;
    }
    return STRUCTURE_NONE;
}

const char *structure_name(Structure structure)
{
    return layouts[structure].names[0];
}

const int *structure_old_positions(Structure structure)
{
    return layouts[structure].old_positions;
}
