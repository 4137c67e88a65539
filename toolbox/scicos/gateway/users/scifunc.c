/* The computational function of scifunc_block. Its ipar holds seven texts, each ended by a zero.
 *
 * Each text becomes a script function of its own, whose first line is the text's first line. So a call does
 * only the work of its flag, and an error gives the user's own line number. */
#include "toolbox/scicos/gateway/simulation/session.h"
#include "toolbox/scicos/gateway/simulation/signals.h"
#include "toolbox/scicos/gateway/users/functions.h"
#include "toolbox/scicos/structures/fields.h"

enum { GIVES_OUTPUTS = 1, GIVES_STATES = 2, GIVES_DERIVATIVE = 4, GIVES_DATES = 8 };
enum { TEXT_COUNT = 7 };

/* The texts are in this order. */
static const struct {
    const char *name;
    int flag;
    int gives;
} parts[TEXT_COUNT] = {
    {"outputs", OutputUpdate, GIVES_OUTPUTS},
    {"derivative", DerivativeState, GIVES_DERIVATIVE},
    {"update", StateUpdate, GIVES_STATES},
    {"events", OutputEventTiming, GIVES_DATES},
    {"initialization", Initialization, GIVES_STATES},
    {"ending", Ending, GIVES_STATES},
    {"reinitialization", ReInitialization, GIVES_OUTPUTS | GIVES_STATES},
};

typedef struct {
    scicos_block *block;
    Value parameters;
    Value functions[TEXT_COUNT]; /* UNDEFINED for a blank text */
    Value *arguments, *results;
    int part;
} Scifunc;

enum { COMMON_ARGUMENTS = 6, OTHER_RESULTS = 3 };

/* At reinitialization the outputs come in too, since the text need not set them. */
static int outputs_given(int part, int outputs)
{
    return parts[part].flag == ReInitialization ? outputs : 0;
}

static void add_numbered(Text *source, const char *letter, int count)
{
    for (int i = 1; i <= count; i++)
        text_printf(source, ", %s%d", letter, i);
}

/* t is the first result only so that there always is one. */
static Value compile_part(Interpreter *vm, int part, const char *statements, int inputs, int outputs)
{
    int gives = parts[part].gives;
    Text *source = text_new(vm);
    text_add(source, "function [t");
    add_numbered(source, "y", gives & GIVES_OUTPUTS ? outputs : 0);
    text_add(source, gives & GIVES_STATES ? ", x, z" : "");
    text_add(source, gives & GIVES_DERIVATIVE ? ", xd" : "");
    text_add(source, gives & GIVES_DATES ? ", t_evo" : "");
    text_printf(source, "] = %s_statements(t, n_evi, nevprt, x, z, rpar", parts[part].name);
    add_numbered(source, "u", inputs);
    add_numbered(source, "y", outputs_given(part, outputs));
    text_printf(source, "); %s%s\nendfunction", gives & GIVES_DATES ? "t_evo = []; " : "", statements);
    return function_compile(vm, source->bytes, parts[part].name);
}

static void compile_parts(Interpreter *vm, const Array *codes, int inputs, int outputs, Value *functions)
{
    int next = 0;
    for (int part = 0; part < TEXT_COUNT; part++) {
        Text *statements = text_new(vm);
        for (; next < codes->count && codes->reals[next] != 0; next++)
            text_add_char(statements, (char)array_integer(codes, next));
        next += next < codes->count;
        bool is_blank = text_is_blank(statements->bytes);
        functions[part] = is_blank ? UNDEFINED : compile_part(vm, part, statements->bytes, inputs, outputs);
    }
}

static int fill_arguments(Interpreter *vm, const Scifunc *scifunc)
{
    const scicos_block *block = scifunc->block;
    Value *next = scifunc->arguments;
    *next++ = number_value(get_scicos_time());
    *next++ = number_value(block->nevprt);
    *next++ = number_value(block->nevprt);
    *next++ = signal_value(vm, real_column(block->x, block->nx));
    *next++ = signal_value(vm, real_column(block->z, block->nz));
    *next++ = scifunc->parameters;
    for (int port = 0; port < block->nin; port++)
        *next++ = signal_value(vm, input_signal(block, port));
    for (int port = 0; port < outputs_given(scifunc->part, block->nout); port++)
        *next++ = signal_value(vm, output_signal(block, port));
    return (int)(next - scifunc->arguments);
}

static void run_part(Interpreter *vm, void *context)
{
    const Scifunc *scifunc = context;
    scicos_block *block = scifunc->block;
    int gives = parts[scifunc->part].gives;
    int outputs = gives & GIVES_OUTPUTS ? block->nout : 0;
    int others = gives & GIVES_STATES ? 2 : gives != GIVES_OUTPUTS;
    vm_call(vm, scifunc->functions[scifunc->part], scifunc->arguments, fill_arguments(vm, scifunc),
            scifunc->results, 1 + outputs + others);

    const Value *next = scifunc->results + 1;
    /* Xcos fills the last text with y1 = [], which constrains nothing. */
    for (int port = 0; port < outputs; port++, next++)
        if (parts[scifunc->part].flag == OutputUpdate || !is_empty_matrix(*next))
            take_output(vm, block, port, *next);
    if (gives & GIVES_DERIVATIVE)
        take_register(vm, "xd", block->xd, block->nx, *next);
    if (gives & GIVES_DATES)
        take_event_dates(vm, block, "t_evo", *next);
    if (gives & GIVES_STATES) {
        take_register(vm, "x", block->x, block->nx, next[0]);
        take_register(vm, "z", block->z, block->nz, next[1]);
    }
}

static void call_scifunc(scicos_block *block, int flag)
{
    Scifunc *scifunc = block->scsptr;
    for (int part = 0; part < TEXT_COUNT; part++) {
        if (parts[part].flag != flag || !is_defined(scifunc->functions[part]))
            continue;
        scifunc->part = part;
        session_protect(run_part, scifunc);
    }
}

ComputationalFunction *scifunc_bind(Interpreter *vm, scicos_block *block, Value parameters)
{
    Scifunc *scifunc = block->scsptr = scratch(vm, 1, sizeof *scifunc);
    *scifunc = (Scifunc){
        .block = block,
        .parameters = hold(vm, parameters),
        .arguments = scratch(vm, COMMON_ARGUMENTS + (size_t)block->nin + block->nout, sizeof(Value)),
        .results = scratch(vm, OTHER_RESULTS + (size_t)block->nout, sizeof(Value)),
    };
    const Array *codes = as_array(vm, integers_value(vm, block->ipar, block->nipar, 0));
    compile_parts(vm, codes, block->nin, block->nout, scifunc->functions);
    return call_scifunc;
}

/* _check_scifunc(ipar) lets the evaluation of a diagram find syntax errors. */
static Value check_scifunc(Interpreter *vm, Call *call)
{
    Value functions[TEXT_COUNT];
    compile_parts(vm, argument_reals(vm, call, 0), 0, 0, functions);
    return UNDEFINED;
}

const Builtin scifunc_builtins[] = {
    BUILTIN("_check_scifunc", check_scifunc, 1, 1, 1, NULL),
    {0},
};
