/* scilet codegen: writes a diagram, or one of its super blocks, as C. */
#include "toolbox/scicos/gateway/codegen.h"
#include "cli/commands.h"
#include "cli/settings.h"
#include "toolbox/scicos/formats/files.h"
#include "toolbox/scicos/structures/structures.h"
#include "toolbox/scicos/sweep/options.h"

#include <math.h>
#include <string.h>

/* 0 when the option is absent. */
static double positive_time(Interpreter *vm, const CommandLine *line, const char *option)
{
    const char *expression = option_text(line, option);
    if (!expression)
        return 0;
    Value time = option_evaluate(vm, option, expression);
    if (time.type != TYPE_NUMBER || !(time.number > 0) || !isfinite(time.number))
        fail(vm, "%s must be a positive number, not \"%s\".", option, expression);
    return time.number;
}

static const char *file_stem(Interpreter *vm, const char *path)
{
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path, *dot = strrchr(name, '.');
    return string_printf(vm, "%.*s", (int)(dot ? (size_t)(dot - name) : strlen(name)), name).string->text;
}

static void generate(Interpreter *vm, void *request)
{
    Value paths = generate_code(vm, request);
    for (int i = 0; *text_at(paths, i); i++)
        console_printf(vm, "%s\n", text_at(paths, i));
}

static int run_codegen(Interpreter *vm, const CommandLine *line)
{
    const char *path = command_line_file(line, 0);
    const char *block = option_text(line, "--block");
    CodeRequest request = {
        .folder = option_text(line, "-o"),
        .block = block ? string_value(vm, block) : UNDEFINED,
        .name = option_text(line, "--name"),
        .has_main = option_text(line, "--main"),
        .overrides = settings_read(vm, line),
        .period = positive_time(vm, line, "--period"),
        .integration_step = positive_time(vm, line, "--step"),
    };
    if (!request.folder)
        return command_line_complain(line, "where to? Give a folder with -o");
    request.diagram = diagram_read(vm, path);
    if (!request.name && !is_defined(request.block))
        request.name = file_stem(vm, path);
    settings_check(vm, request.overrides, request.diagram, path);
    vm_blame(vm, path, generate, &request);
    return 0;
}

static const Option options[] = {
    {"-o", "DIR", "the folder for NAME.h and NAME.c"},
    {"--block", "PATH", "only this super block: labels, or titles such as SUPER_f#3, joined by /"},
    {"--name", "NAME", "for the files and functions, in the place of the file's or the block's"},
    {"--main", NULL, "also write NAME_main.c, a program that runs it"},
    {"--period", "T", "the time of one step; by default that of the fastest clock"},
    {"--step", "T", "the longest step of the solver, for continuous states"},
    {"--set", "NAME=EXPR", "a variable that wins over the diagram's context; may be repeated"},
    {0},
};

const Command codegen_commands[] = {
    {
        .name = "codegen",
        .usage = "DIAGRAM -o DIR [OPTION]...",
        .summary = "write a diagram as C",
        .options = options,
        .needs = {"diagram"},
        .most_files = 1,
        .run = run_codegen,
    },
    {0},
};
