/* The native format: one statement and one paragraph for each object, and a line for each thing that can be
 * changed alone. A field at its default is left out. */
#include "toolbox/scicos/formats/cosf.h"
#include "toolbox/scicos/formats/essentials.h"
#include "toolbox/scicos/formats/saved_values.h"
#include "toolbox/scicos/structures/structures.h"

#include <string.h>

enum { INDENT = 4, END = 0, SAME_LINE = 1 << 8 };

static const int params_fields[] = {PARAMS_TITLE, PARAMS_TF, PARAMS_TOL, PARAMS_CONTEXT, PARAMS_DOC, END};

static const int graphics_fields[] = {GRAPHICS_ORIG,
                                      GRAPHICS_SZ | SAME_LINE,
                                      GRAPHICS_ID,
                                      GRAPHICS_STYLE,
                                      GRAPHICS_GR_I,
                                      GRAPHICS_EXPRS,
                                      GRAPHICS_PIN,
                                      GRAPHICS_POUT | SAME_LINE,
                                      GRAPHICS_PEIN | SAME_LINE,
                                      GRAPHICS_PEOUT | SAME_LINE,
                                      GRAPHICS_IN_IMPLICIT,
                                      GRAPHICS_OUT_IMPLICIT,
                                      GRAPHICS_IN_LABEL,
                                      GRAPHICS_OUT_LABEL,
                                      GRAPHICS_IN_STYLE,
                                      GRAPHICS_OUT_STYLE,
                                      END};

static const int link_fields[] = {
    LINK_FROM, LINK_TO | SAME_LINE, LINK_CT | SAME_LINE, LINK_ID, LINK_THICK, LINK_XX, LINK_YY, END};

typedef struct {
    Text *text;
    int count;      /* of the arguments so far */
    bool line_open; /* whether a SAME_LINE field has a line to join */
} Arguments;

static const char *field_name(Value record, int position)
{
    return text_at(field_at(record, 0), position);
}

static void write_argument(Arguments *arguments, const char *name, Value value, bool joins_line)
{
    Text *text = arguments->text;
    if (arguments->count++ > 0)
        text_add(text, ", ");
    if (!joins_line || !arguments->line_open)
        text_printf(text, "..\n%*s", INDENT, "");
    arguments->line_open = true;
    text_printf(text, "%s = ", name);
    data_write(text, value, INDENT + (int)strlen(name) + (int)strlen(" = "));
}

static void write_field(Arguments *arguments, Value record, int field)
{
    Interpreter *vm = arguments->text->vm;
    int position = field & ~SAME_LINE;
    Value defaults = structure_defaults(vm, structure_of(record));
    Value value = field_at(record, position);
    if (!(field & SAME_LINE))
        arguments->line_open = false;
    if (position >= defaults.list->count || !values_equal(vm, value, field_at(defaults, position)))
        write_argument(arguments, field_name(record, position), value, field & SAME_LINE);
}

static void write_record(Text *text, const char *constructor, Value record, const int *fields)
{
    Arguments arguments = {text, 0, false};
    text_printf(text, "%s(", constructor);
    for (int i = 0; fields ? fields[i] != END : i + 1 < record.list->count; i++)
        write_field(&arguments, record, fields ? fields[i] : i + 1);
    text_add_char(text, ')');
}

static void write_diagram(Text *text, const char *name, Value diagram, const Defined *defined);

/* The diagram inside follows in paragraphs of its own. */
static void write_block(Text *text, Value block)
{
    Interpreter *vm = text->vm;
    text_add(text, "scicos_block(gui = ");
    data_write(text, field_at(block, BLOCK_GUI), 0);
    text_add(text, ", graphics = ");
    write_record(text, "scicos_graphics", field_at(block, BLOCK_GRAPHICS), graphics_fields);
    Value model = field_at(block, BLOCK_MODEL);
    if (is_defined(block_diagram(block)))
        model = with_field_at(vm, model, MODEL_RPAR, empty_matrix(vm));
    if (!values_equal(vm, model, structure_defaults(vm, STRUCTURE_MODEL))) {
        text_add(text, ", model = ");
        write_record(text, "scicos_model", model, NULL);
    }
    write_field(&(Arguments){text, 1, false}, block, BLOCK_DOC);
    if (block.list->count > BLOCK_SAVED)
        write_field(&(Arguments){text, 1, false}, block, BLOCK_SAVED);
    text_add_char(text, ')');
}

static void write_inside(Text *text, const char *name, Value block, const Defined *outer)
{
    Defined defined = defined_in(text->vm, outer, block, block_diagram(block));
    write_diagram(text, text_formatted(text->vm, "%s.model.rpar", name), block_diagram(block),
                  outer ? &defined : NULL);
}

/* `defined` is NULL inside a block that is kept whole. */
static void write_object(Text *text, const char *name, Value object, const Defined *defined)
{
    Structure structure = structure_of(object);
    text_printf(text, "\n%s = ", name);
    if (structure == STRUCTURE_BLOCK) {
        if (defined && has_saved_values(text->vm, object) && uses_workspace(text->vm, object, defined))
            defined = NULL;
        if (defined)
            object = block_essentials(text->vm, object);
        write_block(text, object);
    } else if (structure == STRUCTURE_LINK) {
        write_record(text, "scicos_link", object, link_fields);
    } else if (structure == STRUCTURE_TEXT) {
        text_add(text, "scicos_text(graphics = ");
        write_record(text, "scicos_graphics", field_at(object, TEXT_GRAPHICS), graphics_fields);
        text_add_char(text, ')');
    } else {
        text_add(text, "mlist(\"Deleted\")");
    }
    text_add(text, ";\n");
    if (structure == STRUCTURE_BLOCK && is_defined(block_diagram(object)))
        write_inside(text, name, object, defined);
}

static Value as_vector(Interpreter *vm, Value value, bool is_row)
{
    if (value.type != TYPE_ARRAY)
        return value;
    Array *vector = array_copy(vm, value.array);
    vector->shape = is_row ? matrix_shape(1, vector->count) : matrix_shape(vector->count, 1);
    return array_value(vm, vector);
}

/* The title's second entry is the folder that the file happened to be in. */
static Value params_essentials(Interpreter *vm, Value params)
{
    params =
        with_field_at(vm, params, PARAMS_TITLE, string_value(vm, text_at(field_at(params, PARAMS_TITLE), 0)));
    Value context = field_at(params, PARAMS_CONTEXT);
    bool is_blank = element_count(context) == 1 && !text_at(context, 0)[strspn(text_at(context, 0), " ")];
    set_field_at(vm, params, PARAMS_CONTEXT, is_blank ? empty_matrix(vm) : as_vector(vm, context, false));
    set_field_at(vm, params, PARAMS_TOL, as_vector(vm, field_at(params, PARAMS_TOL), true));
    return params;
}

static void write_diagram(Text *text, const char *name, Value diagram, const Defined *defined)
{
    Interpreter *vm = text->vm;
    text_printf(text, "\n%s = scicos_diagram(props = ", name);
    write_record(text, "scicos_params", params_essentials(vm, field_at(diagram, DIAGRAM_PROPS)),
                 params_fields);
    write_field(&(Arguments){text, 1, false}, diagram, DIAGRAM_CONTRIB);
    text_add(text, ");\n");
    const List *objects = diagram_objects(diagram);
    for (int i = 0; i < objects->count; i++) {
        size_t mark = temporaries_mark(vm);
        write_object(text, text_formatted(vm, "%s.objs(%d)", name, i + 1), objects->items[i], defined);
        temporaries_drop(vm, mark);
    }
}

Text *cosf_write(Interpreter *vm, Value diagram)
{
    Text *text = text_new(vm);
    text_printf(text, NATIVE_OPENING "\nscicos_ver = \"" NATIVE_PREFIX "%d\";\n", NATIVE_VERSION);
    Defined defined = defined_in(vm, NULL, UNDEFINED, diagram);
    write_diagram(text, "scs_m", diagram, &defined);
    text_add(text, "\n" NATIVE_ENDING "\n");
    return text;
}
