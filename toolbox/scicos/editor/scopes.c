/* How each sink wants to be shown, read from rpar and ipar. Their layouts are those of Xcos, and are written
 * in macros/scicos_blocks/Sinks. A script may have built a shorter model, so what is missing counts as 0. */
#include "toolbox/scicos/editor/actions.h"
#include "toolbox/scicos/scene/colours.h"

#include <math.h>
#include <string.h>

enum { MOST_BALLS = 10000 };

/* What a sink shows. page/protocol.ts says what each member means. */
typedef struct {
    Interpreter *vm;
    const scicos_block *block;
    const Trace *trace;
    double span, kept_points, decimals;
    bool fits;
    bool has_one_chart; /* for all the links that a floating scope watches */
    List *ranges, *curves;
    Value variable;
} Showing;

static double real_parameter(const Showing *showing, int index)
{
    return index >= 0 && index < showing->block->nrpar ? showing->block->rpar[index] : 0;
}

static int integer_parameter(const Showing *showing, int index)
{
    return index >= 0 && index < showing->block->nipar ? showing->block->ipar[index] : 0;
}

/* Ranges that nobody has set say nothing about the signals. */
static bool has_reals(const Showing *showing, int first, const double *defaults, int count)
{
    for (int i = 0; i < count; i++)
        if (real_parameter(showing, first + i) != defaults[i])
            return false;
    return true;
}

static const double WIDE_DEFAULTS[] = {-15, 15, -15, 15, -15, 15}, MULTIPLE_DEFAULTS[] = {-1, 1, -5, 5};

static void add_range(Showing *showing, double low, double high)
{
    showing->fits |= !(high > low && isfinite(high - low));
    list_append(showing->vm, showing->ranges, REAL_ROW(showing->vm, low, high));
}

static void add_ranges(Showing *showing, int first, int count)
{
    for (int i = 0; i < count && i < MOST_CURVES; i++)
        add_range(showing, real_parameter(showing, first + 2 * i),
                  real_parameter(showing, first + 2 * i + 1));
}

/* A style is a colour, or else minus the number of a mark. */
static void add_curve(Showing *showing, int style, double radius)
{
    Interpreter *vm = showing->vm;
    Value colour = colour_value(vm, numbered_colour(fabs((double)style)));
    list_append(vm, showing->curves,
                OBJECT(vm, {"colour", colour}, {"isDotted", boolean_value(style <= 0)},
                       {"radius", radius > 0 ? number_value(radius) : UNDEFINED}));
}

static void add_curves(Showing *showing, int first, int count)
{
    for (int i = 0; i < count && i < MOST_CURVES && first + i < showing->block->nipar; i++)
        add_curve(showing, integer_parameter(showing, first + i), 0);
}

static void read_single(Showing *showing)
{
    showing->fits = real_parameter(showing, 0) != 0 || has_reals(showing, 1, WIDE_DEFAULTS, 2);
    showing->span = real_parameter(showing, 3);
    showing->has_one_chart = true;
    add_ranges(showing, 1, 1);
    add_curves(showing, 3, 8);
}

static void read_multiple(Showing *showing)
{
    int inputs = showing->trace->signal_count;
    showing->fits = real_parameter(showing, 0) != 0 || has_reals(showing, 1 + inputs, MULTIPLE_DEFAULTS, 4);
    showing->span = real_parameter(showing, 1);
    add_ranges(showing, 1 + inputs, inputs);
    add_curves(showing, 7 + inputs, showing->trace->width);
}

static void read_events(Showing *showing)
{
    showing->span = real_parameter(showing, 0);
    add_curves(showing, 2, showing->trace->width);
}

static void read_plane(Showing *showing)
{
    showing->fits = has_reals(showing, 0, WIDE_DEFAULTS, 4);
    add_ranges(showing, 0, 2);
    add_curves(showing, 3, 1);
}

static void read_space(Showing *showing)
{
    showing->fits = has_reals(showing, 0, WIDE_DEFAULTS, 6);
    add_ranges(showing, 0, 3);
    add_curves(showing, 3, integer_parameter(showing, 1));
}

/* The state holds six numbers for each ball, of which the third is its diameter. */
static void read_balls(Showing *showing)
{
    const scicos_block *block = showing->block;
    showing->kept_points = 1;
    add_ranges(showing, 0, 2);
    for (int i = 0; i < MOST_BALLS && 6 * i + 2 < block->nz; i++)
        add_curve(showing, integer_parameter(showing, 2 + i), block->z[6 * i + 2] / 2);
}

static void read_levels(Showing *showing)
{
    int low = integer_parameter(showing, 0), high = integer_parameter(showing, 1);
    showing->fits = low == 0 && high == 100;
    add_range(showing, low, high);
}

static void read_display(Showing *showing)
{
    showing->decimals = integer_parameter(showing, 4);
}

/* ipar is the size of the buffer, the length of the variable's name, and its characters. */
static void read_recorder(Showing *showing)
{
    Text *name = text_new(showing->vm);
    for (int i = 0; i < integer_parameter(showing, 1) && 2 + i < showing->block->nipar; i++)
        text_add_char(name, (char)integer_parameter(showing, 2 + i));
    showing->variable = text_value(name);
    showing->kept_points = integer_parameter(showing, 0);
}

typedef struct {
    const char *function, *kind;
    void (*read)(Showing *showing);
    bool is_animated; /* it shows only as many points as its buffer holds */
} Sink;

static const Sink sinks[] = {
    {"cscope", "time", read_single, false},      {"cfscope", "time", read_single, false},
    {"cmscope", "time", read_multiple, false},   {"cevscpe", "event", read_events, false},
    {"cscopxy", "plane", read_plane, false},     {"canimxy", "plane", read_plane, true},
    {"bouncexy", "plane", read_balls, false},    {"cscopxy3d", "space", read_space, false},
    {"canimxy3d", "space", read_space, true},    {"cmatview", "matrix", read_levels, false},
    {"cmat3d", "surface", read_levels, false},   {"affich", "display", read_display, false},
    {"affich2", "display", read_display, false}, {"tows_c", "time", read_recorder, false},
};

static const Sink *sink_named(Interpreter *vm, const char *function)
{
    for (size_t i = 0; i < sizeof sinks / sizeof *sinks; i++)
        if (strcmp(sinks[i].function, function) == 0)
            return &sinks[i];
    fail(vm, "The editor cannot show the sink %s.", function);
}

/* Where a compiled block is in the diagram. */
static Value path_of(Editor *editor, int block)
{
    Value path = item_at(field_at(editor->run.cpr, CPR_CORINV), block);
    if (path.type == TYPE_NUMBER)
        return numbers_of(editor->vm, &path.number, 1);
    return kind_of(path) == KIND_REAL ? path : empty_matrix(editor->vm);
}

static Value signal_of(Interpreter *vm, int rows, int width)
{
    return OBJECT(vm, {"rows", number_value(rows)}, {"width", number_value(width)});
}

static Value signals_of(const Showing *showing)
{
    Interpreter *vm = showing->vm;
    const Trace *trace = showing->trace;
    List *signals = list_new(vm, TYPE_LIST, 0);
    if (showing->has_one_chart)
        list_append(vm, signals, signal_of(vm, trace->width, trace->width));
    for (int i = 0; !showing->has_one_chart && i < trace->signal_count; i++)
        list_append(vm, signals, signal_of(vm, trace->sizes[2 * i], trace->sizes[2 * i + 1]));
    return list_value(signals);
}

static Value scope_of(Editor *editor, Session *session, const Trace *trace)
{
    Interpreter *vm = editor->vm;
    const Sink *sink = sink_named(vm, simulation_builtin(session->simulation, trace->block)->name);
    Showing showing = {.vm = vm,
                       .block = simulation_block(session->simulation, trace->block),
                       .trace = trace,
                       .ranges = list_new(vm, TYPE_LIST, 0),
                       .curves = list_new(vm, TYPE_LIST, 0)};
    sink->read(&showing);
    if (sink->is_animated)
        showing.kept_points = fmax(integer_parameter(&showing, 2), 1);
    return OBJECT(vm, {"name", string_value(vm, session->program->blocks[trace->block].name)},
                  {"kind", string_value(vm, sink->kind)}, {"path", path_of(editor, trace->block)},
                  {"signals", signals_of(&showing)}, {"width", number_value(trace->width)},
                  {"ranges", list_value(showing.ranges)}, {"fits", boolean_value(showing.fits)},
                  {"curves", list_value(showing.curves)}, {"span", number_value(showing.span)},
                  {"keptPoints", number_value(showing.kept_points)},
                  {"decimals", number_value(showing.decimals)}, {"variable", showing.variable});
}

void read_scope_settings(Editor *editor, Session *session)
{
    Run *run = &editor->run;
    List *scopes = list_new(editor->vm, TYPE_LIST, 0);
    for (int i = 0; i < run->traces.count; i++)
        list_append(editor->vm, scopes, scope_of(editor, session, run->traces.items[i]));
    store(editor->vm, &run->scopes, list_value(scopes));
}
