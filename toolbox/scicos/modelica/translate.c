/* From wired components to the model of their block. */
#include "toolbox/scicos/modelica/emit.h"
#include "toolbox/scicos/modelica/instance/instance.h"
#include "toolbox/scicos/modelica/wiring.h"

typedef struct {
    const CircuitWiring *wiring;
    Translation *translation;
    Flattener flattener;
    Class **units;  /* of each block that has a text */
    int *instances; /* of each block */
} Translator;

/* Classes. */

static Class *load_unit(void *context, const char *name)
{
    Translator *translator = context;
    const Component *component = component_at(translator->wiring, translator->wiring->components.items[0]);
    const char *file = name;
    const char *text = component->find_class ? component->find_class(component->context, name, &file) : NULL;
    if (!text)
        return NULL;
    Class *unit = modelica_parse(translator->translation, file, text);
    PUSH(translator->flattener.arena, &translator->flattener.units, unit);
    return unit;
}

/* A block sees the classes of its own text, then those of the palettes, then those of the other blocks. */
static void parse_texts(Translator *translator)
{
    Translation *translation = translator->translation;
    Flattener *flattener = &translator->flattener;
    for (const char *const *text = circuit_library; *text; text++)
        PUSH(flattener->arena, &flattener->units, modelica_parse(translation, "the palette's model", *text));
    EACH (block, translator->wiring->components) {
        const Component *component = component_at(translator->wiring, *block);
        translation->origin = (Origin){.place = place_at(translator->wiring, *block)};
        if (!component->text)
            continue;
        translator->units[*block] = modelica_parse(translation, component->class_name, component->text);
        PUSH(flattener->arena, &flattener->units, translator->units[*block]);
    }
}

/* Parameters. */

static Phrase *new_phrase(Arena *arena, PhraseKind kind, double number)
{
    Phrase *phrase = ALLOCATE(arena, Phrase, 1);
    *phrase = (Phrase){.kind = kind, .number = number};
    return phrase;
}

static Phrase *row_phrase(Arena *arena, const double *values, int count, int stride)
{
    Phrase *row = new_phrase(arena, PHRASE_ARRAY, 0);
    for (int i = 0; i < count; i++)
        PUSH(arena, &row->parts, new_phrase(arena, PHRASE_NUMBER, values[i * stride]));
    return row;
}

static Phrase *setting_phrase(Arena *arena, const Setting *setting)
{
    if (setting->rows <= 1 || setting->columns <= 1)
        return row_phrase(arena, setting->values, setting->rows * setting->columns, 1);
    Phrase *matrix = new_phrase(arena, PHRASE_ARRAY, 0);
    for (int row = 0; row < setting->rows; row++)
        PUSH(arena, &matrix->parts,
             row_phrase(arena, setting->values + row, setting->columns, setting->rows));
    return matrix;
}

static int add_component(Translator *translator, int block)
{
    Arena *arena = translator->flattener.arena;
    const Component *component = component_at(translator->wiring, block);
    const Place *place = place_at(translator->wiring, block);
    translator->translation->origin = (Origin){.place = place};
    Class *class =
        flattener_find_class(&translator->flattener, translator->units[block], component->class_name);
    if (!class)
        translation_fail(translator->translation,
                         "the Modelica class %s is not defined, in the block or in a file %s.mo.",
                         component->class_name, component->class_name);
    Modifier *parameters = ALLOCATE(arena, Modifier, 1);
    EACH (setting, component->settings) {
        Modifier *modifier = modifier_add(arena, parameters, setting->name);
        if (setting->is_start)
            modifier = modifier_add(arena, modifier, "start");
        modifier->value = setting_phrase(arena, setting);
    }
    return flattener_add_block(&translator->flattener, place, class, parameters);
}

/* Ports. */

static Tensor terminal_instances(Translator *translator, int block, const Terminal *terminal)
{
    Translation *translation = translator->translation;
    translation->origin = (Origin){.place = place_at(translator->wiring, block)};
    Tensor instances = flattener_member(&translator->flattener, translator->instances[block], terminal->name);
    if (instances.count == 0)
        translation_fail(translation, "its port %s is not declared in the class %s.", terminal->name,
                         component_at(translator->wiring, block)->class_name);
    return instances;
}

static const Terminal *terminal_of(const Translator *translator, PortAddress port, bool is_input)
{
    const Component *component = component_at(translator->wiring, port.block);
    return &(is_input ? component->inputs : component->outputs).items[port.port];
}

static Tensor port_values(Translator *translator, PortAddress port, bool is_input)
{
    const Terminal *terminal = terminal_of(translator, port, is_input);
    return flattener_values(&translator->flattener, terminal_instances(translator, port.block, terminal));
}

static void connect_pins(Translator *translator, Pin first, Pin second)
{
    Tensor seconds = terminal_instances(translator, second.block, second.terminal);
    Tensor firsts = terminal_instances(translator, first.block, first.terminal);
    tensor_pair(&translator->flattener, &firsts, &seconds);
    for (int i = 0; i < firsts.count; i++)
        flattener_connect(&translator->flattener, firsts.items[i], false, seconds.items[i], false);
}

static void connect_signal(Translator *translator, Connection signal)
{
    Tensor sent = port_values(translator, signal.from, false);
    Tensor received = port_values(translator, signal.to, true);
    tensor_pair(&translator->flattener, &received, &sent);
    for (int i = 0; i < sent.count; i++)
        flattener_equate(&translator->flattener, place_at(translator->wiring, signal.to.block),
                         received.items[i], sent.items[i]);
}

/* Each scalar of a port gets a variable of its own, which no simplification removes. */
static PortFormat add_port(Translator *translator, PortAddress port, bool is_input)
{
    Flattener *flattener = &translator->flattener;
    const Place *place = place_at(translator->wiring, port.block);
    const char *name = terminal_of(translator, port, is_input)->name;
    Tensor values = port_values(translator, port, is_input);
    for (int i = 0; i < values.count; i++) {
        int variable =
            system_add_variable(flattener->system, is_input ? IS_INPUT : IS_ALGEBRAIC, place, name);
        int copy = formula_variable(flattener->formulas, variable);
        variable_at(flattener->system, variable)->is_output = !is_input;
        Integers *ports = is_input ? &flattener->system->inputs : &flattener->system->outputs;
        PUSH(flattener->arena, ports, variable);
        flattener_equate(flattener, place, is_input ? values.items[i] : copy,
                         is_input ? copy : values.items[i]);
    }
    return (PortFormat){values.count, 1, SIGNAL_REAL};
}

static Model translate(Translator *translator)
{
    const CircuitWiring *wiring = translator->wiring;
    Flattener *flattener = &translator->flattener;
    Arena *lasting = &translator->translation->workspace->arena;
    parse_texts(translator);
    EACH (block, wiring->components)
        translator->instances[*block] = add_component(translator, *block);
    for (int pin = 1; pin < wiring->pins.count; pin++)
        if (wiring->pins.items[pin - 1].terminal->net == wiring->pins.items[pin].terminal->net)
            connect_pins(translator, wiring->pins.items[pin - 1], wiring->pins.items[pin]);
    EACH (signal, wiring->inner)
        connect_signal(translator, *signal);
    PortFormats inputs = {0}, outputs = {0};
    EACH (port, wiring->inputs)
        PUSH(lasting, &inputs, add_port(translator, *port, true));
    EACH (port, wiring->outputs)
        PUSH(lasting, &outputs, add_port(translator, *port, false));
    connections_finish(flattener);
    events_finish(flattener);

    translator->translation->origin = (Origin){.place = place_at(wiring, wiring->components.items[0])};
    Matching matching = system_reduce(flattener->system);
    Model model = modelica_emit(flattener->system, &matching);
    model.inputs = inputs;
    model.outputs = outputs;
    return model;
}

bool circuit_translate(Workspace *workspace, const CircuitWiring *wiring, Model *model)
{
    Arena *arena = &workspace->scratch;
    Translation translation = {.workspace = workspace, .arena = arena};
    if (setjmp(translation.escape))
        return false;
    System system = system_new(&translation);
    Translator translator = {
        .wiring = wiring,
        .translation = &translation,
        .flattener = {&translation, arena, &system, &system.formulas, .load_unit = load_unit,
                      .context = &translator},
        .units = ALLOCATE(arena, Class *, wiring->flat->blocks.count),
        .instances = ALLOCATE(arena, int, wiring->flat->blocks.count),
    };
    *model = translate(&translator);
    return true;
}
