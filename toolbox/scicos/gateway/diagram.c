#include "toolbox/scicos/gateway/diagram.h"

#include "interp/value/text.h"
#include "toolbox/scicos/gateway/component.h"
#include "toolbox/scicos/structures/structures.h"

#include <limits.h>
#include <math.h>
#include <string.h>

/* Flattening recurses once for each level, and each level lengthens the names. */
enum { DEEPEST_HIERARCHY = 1000 };

typedef struct {
    Interpreter *vm;
    Workspace *workspace;
    const Place *place; /* of the block being read */
} Reader;

/* Models. */

static bool is_whole(double number)
{
    return fabs(number) < INT_MAX && number == trunc(number);
}

static int whole_at(const Reader *reader, Value value, int index, int otherwise, const char *field)
{
    double number = real_at(value, index, otherwise);
    if (is_whole(number))
        return (int)number;
    report_fault(reader->workspace, SEVERITY_ERROR, reader->place,
                 "%s holds %g, which is no whole number in range.", field, number);
    return otherwise;
}

static Value numeric_field(const Reader *reader, Value model, int position)
{
    Value value = field_at(model, position);
    if (kind_is_numeric(kind_of(value)) || (value.type == TYPE_LIST && value.list->count == 0))
        return value;
    report_fault(reader->workspace, SEVERITY_ERROR, reader->place, "model.%s must hold numbers, not %s.",
                 text_at(field_at(model, 0), position), describe(reader->vm, value));
    return empty_matrix(reader->vm);
}

/* Empty for a value that holds no numbers. */
static Reals read_reals(const Reader *reader, Value value)
{
    if (value.type == TYPE_ARRAY && value.array->kind == KIND_REAL)
        return (Reals){.items = value.array->reals, .count = value.array->count};
    int count = kind_is_numeric(kind_of(value)) ? element_count(value) : 0;
    double *reals = ALLOCATE(&reader->workspace->arena, double, count);
    for (int i = 0; i < count; i++)
        reals[i] = real_at(value, i, 0);
    return (Reals){.items = reals, .count = count};
}

/* The rows, columns and types of one side are three fields in a row, from `first`. */
static PortFormats read_ports(const Reader *reader, Value model, int first)
{
    Value rows = numeric_field(reader, model, first);
    Value columns = numeric_field(reader, model, first + 1);
    Value types = numeric_field(reader, model, first + 2);
    int count = element_count(rows);
    PortFormats ports = {ALLOCATE(&reader->workspace->arena, PortFormat, count), count, count};
    for (int port = 0; port < count; port++)
        ports.items[port] = (PortFormat){
            .rows = whole_at(reader, rows, port, 1, "the size of a port"),
            .columns = whole_at(reader, columns, port, 1, "the size of a port"),
            .type = whole_at(reader, types, port, SIGNAL_REAL, "the type of a port"),
        };
    return ports;
}

static void read_function(const Reader *reader, Model *model, Value value)
{
    Value function = model_function(value);
    model->function_type = whole_at(reader, item_at(field_at(value, MODEL_SIM), 1), 0, 0, "model.sim(2)");
    model->function = text_at(function, 0);
    if (function.type != TYPE_STRING && !is_callable(function))
        report_fault(reader->workspace, SEVERITY_ERROR, reader->place,
                     "model.sim must name a computational function, not hold %s.",
                     describe(reader->vm, function));
}

/* In 1997 the block's type said what today's dep_ut and nzcross say. */
static void apply_old_types(Model *model)
{
    bool has_own_activation = model->state.count > 0 || (model->event_input_count && model->outputs.count);
    if (model->old_rule && model->blocktype == 'c' && has_own_activation)
        model->always_active = true;
    if (model->blocktype == 'z' && model->surface_count == 0 && model->function_type < 4)
        model->surface_count = SURFACE_FOR_EACH_INPUT;
}

Model model_from_value(Interpreter *vm, Workspace *workspace, const Place *place, Value value)
{
    const Reader *reader = &(Reader){vm, workspace, place};
    Value dependence = numeric_field(reader, value, MODEL_DEP_UT);
    Model model = {
        .inputs = read_ports(reader, value, MODEL_IN),
        .outputs = read_ports(reader, value, MODEL_OUT),
        .event_input_count = element_count(numeric_field(reader, value, MODEL_EVTIN)),
        .event_output_count = element_count(numeric_field(reader, value, MODEL_EVTOUT)),
        .state = read_reals(reader, numeric_field(reader, value, MODEL_STATE)),
        .discrete_state = read_reals(reader, numeric_field(reader, value, MODEL_DSTATE)),
        .real_parameters = read_reals(reader, field_at(value, MODEL_RPAR)),
        .integer_parameters = read_reals(reader, numeric_field(reader, value, MODEL_IPAR)),
        .surface_count = whole_at(reader, field_at(value, MODEL_NZCROSS), 0, 0, "model.nzcross"),
        .mode_count = whole_at(reader, field_at(value, MODEL_NMODE), 0, 0, "model.nmode"),
        .tag = text_at(item_at(field_at(value, MODEL_OPAR), 0), 0),
        .blocktype = text_at(field_at(value, MODEL_BLOCKTYPE), 0)[0],
        .feedthrough = real_at(dependence, 0, 0) != 0,
        .always_active = real_at(dependence, 1, 0) != 0,
        .old_rule = is_defined(record_get(value, "oldrule")),
        .origin = value.list,
    };
    /* Old blocks write %f for "no initial event". */
    if (kind_of(field_at(value, MODEL_FIRING)) != KIND_BOOLEAN)
        model.firing = read_reals(reader, numeric_field(reader, value, MODEL_FIRING));
    read_function(reader, &model, value);
    apply_old_types(&model);
    return model;
}

Value model_origin(const Model *model)
{
    return model->origin ? list_value((List *)model->origin) : UNDEFINED;
}

/* Names. */

static const char *label_of(Value block)
{
    const char *label = text_at(block_model_field(block, MODEL_LABEL), 0);
    return text_is_blank(label) ? text_at(block_graphics_field(block, GRAPHICS_ID), 0) : label;
}

static const char *interface_of(Value block)
{
    const char *name = block_gui(block);
    return *name ? name : "Block";
}

const char *block_title(Interpreter *vm, Value block, int number)
{
    const char *label = label_of(block);
    if (text_is_blank(label))
        return text_formatted(vm, "%s#%d", interface_of(block), number);
    String *title = string_new(vm, strlen(label));
    for (int i = 0; label[i]; i++)
        title->text[i] = (unsigned char)label[i] < ' ' ? ' ' : label[i];
    return title->text;
}

const char *block_caption(Interpreter *vm, Value block, const char *path)
{
    return text_is_blank(label_of(block)) ? path : text_formatted(vm, "%s (%s)", path, interface_of(block));
}

static void name_place(const Reader *reader, Place *place, Value block)
{
    Arena *arena = &reader->workspace->arena;
    const char *step = block_title(reader->vm, block, place->number);
    place->name = place->parent ? arena_printf(arena, "%s/%s", place->parent->name, step) : step;
    place->title = block_caption(reader->vm, block, place->name);
}

/* Diagrams. */

typedef struct {
    const Place *place; /* of the super block */
    int depth;
    bool is_sealed; /* inside a block such as CLOCK_c, whose parts the user never sees */
} Nesting;

static Diagram *read_diagram(const Reader *outer, Value value, Nesting nesting);

static bool seals_its_parts(Value block)
{
    return string_is(model_function(field_at(block, BLOCK_MODEL)), "csuper") &&
           strcmp(interface_of(block), "DSUPER") != 0;
}

/* SOM_f pairs a sign with each input, so it must keep them all. */
static SpareInputs spare_inputs_of(Value block)
{
    const char *name = interface_of(block);
    if (strcmp(name, "SUM_f") == 0)
        return SPARES_DROPPED;
    return strcmp(name, "SOM_f") == 0 ? SPARES_READ_ZERO : SPARES_NONE;
}

static DiagramBlock *read_block(const Reader *reader, Value value, int number, Nesting nesting)
{
    DiagramBlock *block = ALLOCATE(&reader->workspace->arena, DiagramBlock, 1);
    block->place = nesting.is_sealed ? *nesting.place : (Place){0};
    block->place.parent = nesting.place;
    block->place.number = number;
    if (!nesting.is_sealed)
        name_place(reader, &block->place, value);
    Value inner = block_diagram(value);
    if (!is_defined(inner)) {
        block->model =
            model_from_value(reader->vm, reader->workspace, &block->place, field_at(value, BLOCK_MODEL));
        block->model.spare_inputs = spare_inputs_of(value);
        block->model.component = component_from_block(reader->vm, reader->workspace, &block->place, value);
        return block;
    }
    /* The rest of a super block's model is unused, and files hold all sorts of things there. */
    block->model.function = "super";
    bool is_sealed = nesting.is_sealed || seals_its_parts(value);
    block->inner = read_diagram(reader, inner, (Nesting){&block->place, nesting.depth + 1, is_sealed});
    return block;
}

static LinkEnd read_end(const Reader *reader, Value end, bool is_usually_input)
{
    return (LinkEnd){whole_at(reader, end, 0, 0, "the end of a link"),
                     whole_at(reader, end, 1, 0, "the end of a link"),
                     real_at(end, 2, is_usually_input) == 1};
}

static LinkKind link_kind_of(Value link)
{
    double kind = real_at(field_at(link, LINK_CT), 1, 1);
    if (kind == -1)
        return LINK_EVENT;
    return kind == 2 ? LINK_ACAUSAL : LINK_SIGNAL;
}

/* The third number of an end is 1 at an input. A link may have been drawn from its input to its output. */
static DiagramLink read_link(const Reader *reader, Value link, int number)
{
    Value from = field_at(link, LINK_FROM), to = field_at(link, LINK_TO);
    bool is_reversed = real_at(from, 2, 0) == 1 && real_at(to, 2, 1) == 0;
    return (DiagramLink){
        .number = number,
        .kind = link_kind_of(link),
        .from = read_end(reader, is_reversed ? to : from, false),
        .to = read_end(reader, is_reversed ? from : to, true),
    };
}

static Diagram *read_diagram(const Reader *outer, Value value, Nesting nesting)
{
    Reader reader = {outer->vm, outer->workspace, nesting.place};
    Arena *arena = &reader.workspace->arena;
    check_depth(reader.vm);
    if (nesting.depth > DEEPEST_HIERARCHY)
        fail(reader.vm, "Super blocks are nested more than %d deep.", DEEPEST_HIERARCHY);
    Diagram *diagram = ALLOCATE(arena, Diagram, 1);
    const List *objects = diagram_objects(value);
    for (int i = 0; i < objects->count; i++) {
        Value object = objects->items[i];
        Structure structure = structure_of(object);
        PUSH(arena, &diagram->objects,
             structure == STRUCTURE_BLOCK ? read_block(&reader, object, i + 1, nesting) : NULL);
        if (structure == STRUCTURE_LINK)
            PUSH(arena, &diagram->links, read_link(&reader, object, i + 1));
    }
    return diagram;
}

Diagram *diagram_from_value(Interpreter *vm, Workspace *workspace, Value diagram)
{
    return read_diagram(&(Reader){vm, workspace, NULL}, diagram, (Nesting){0});
}
