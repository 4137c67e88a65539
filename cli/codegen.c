/* scilet codegen: writes a diagram, or one of its super blocks, as C. */
#include "toolbox/scicos/gateway/codegen.h"
#include "cli/commands.h"
#include "cli/settings.h"
#include "toolbox/scicos/formats/files.h"
#include "toolbox/scicos/structures/structures.h"

#include <math.h>
#include <string.h>

static bool complain(const char *complaint, const char *word)
{
    fprintf(stderr, "scilet codegen: %s%s. See `scilet codegen --help`.\n", complaint, word);
    return false;
}

static double positive_time(Interpreter *vm, const char *option, const char *expression)
{
    Value time = vm_evaluate(vm, expression, option);
    if (time.type != TYPE_NUMBER || !(time.number > 0) || !isfinite(time.number))
        fail(vm, "%s must be a positive number, not \"%s\".", option, expression);
    return time.number;
}

static bool read_option(Interpreter *vm, CodeRequest *request, const char *option, const char *value)
{
    if (!strcmp(option, "-o"))
        request->folder = value;
    else if (!strcmp(option, "--block"))
        request->block = string_value(vm, value);
    else if (!strcmp(option, "--name"))
        request->name = value;
    else if (!strcmp(option, "--set"))
        settings_add(vm, &request->overrides, value);
    else if (!strcmp(option, "--period"))
        request->period = positive_time(vm, option, value);
    else if (!strcmp(option, "--step"))
        request->integration_step = positive_time(vm, option, value);
    else
        return complain("there is no option ", option);
    return true;
}

static bool read_options(Interpreter *vm, CodeRequest *request, const char **path, int count,
                         char **arguments)
{
    for (int i = 1; i < count; i++) {
        const char *word = arguments[i];
        if (!strcmp(word, "--main"))
            request->has_main = true;
        else if (word[0] != '-' && *path)
            return complain("one diagram is enough, and another is ", word);
        else if (word[0] != '-')
            *path = word;
        else if (++i == count)
            return complain("this is no option, or has no value: ", word);
        else if (!read_option(vm, request, word, arguments[i]))
            return false;
    }
    if (!*path)
        return complain("which diagram? None is given", "");
    return request->folder || complain("where to? Give a folder with -o", "");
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

static int run_codegen(Interpreter *vm, int count, char **arguments)
{
    CodeRequest request = {0};
    const char *path = NULL;
    if (!read_options(vm, &request, &path, count, arguments))
        return STATUS_USAGE;
    request.diagram = diagram_read(vm, path);
    if (!request.name && !is_defined(request.block))
        request.name = file_stem(vm, path);
    settings_check(vm, request.overrides, request.diagram, path);
    Outcome outcome = vm_protect(vm, generate, &request);
    if (outcome == OUTCOME_ERROR)
        fail(vm, "%s: %s", path, string_value(vm, vm_error_message(vm)).string->text);
    if (outcome != OUTCOME_DONE)
        vm_rethrow(vm, outcome);
    return 0;
}

const Command codegen_commands[] = {
    {"codegen", "DIAGRAM -o DIR [OPTION]...", "write a diagram as C",
     "  -o DIR           the folder for NAME.h and NAME.c\n"
     "  --block PATH     only this super block: labels, or titles such as SUPER_f#3, joined by /\n"
     "  --name NAME      for the files and functions, in the place of the file's or the block's\n"
     "  --main           also write NAME_main.c, a program that runs it\n"
     "  --period T       the time of one step; by default that of the fastest clock\n"
     "  --step T         the longest step of the solver, for continuous states\n"
     "  --set NAME=EXPR  a variable that wins over the diagram's context; may be repeated\n",
     run_codegen},
    {0},
};
