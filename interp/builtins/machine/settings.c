/* Built-ins that read and change the interpreter's settings. */
#include "interp/vm/builtin.h"

typedef struct {
    size_t offset; /* of an int in Settings */
    int least, most;
    bool gives_previous; /* when it is set, too */
} WholeSetting;

static Value builtin_setting(Interpreter *vm, Call *call)
{
    const WholeSetting *setting = call->builtin->data;
    int *field = (int *)((char *)&vm->settings + setting->offset);
    Value previous = number_value(*field);
    if (call->count == 0)
        return previous;
    *field = argument_integer(vm, call, 0, setting->least, setting->most);
    return setting->gives_previous || !call->is_statement ? previous : UNDEFINED;
}

enum { NARROWEST_FORMAT = 2, NARROWEST_EXPONENT_FORMAT = 8, WIDEST_FORMAT = 25 };

/* format([width, is_variable]) sets what format() gives, in the other order. */
static Value builtin_format(Interpreter *vm, Call *call)
{
    bool exponent = vm->settings.format_exponent;
    double width = vm->settings.format_width;
    if (call->count == 0)
        return matrix_value(vm, KIND_REAL, 1, 2, (double[]){!exponent, width});

    bool has_width = false;
    for (int i = 0; i < call->count; i++) {
        if (call->arguments[i].type == TYPE_STRING) {
            const char *word = call->arguments[i].string->text;
            char rest;
            if (sscanf(word, "%lf%c", &width, &rest) == 1) /* as the command `format 12` gives it */
                has_width = true;
            else
                exponent = argument_choice(vm, call, i, (const char *[]){"v", "e", NULL}) == 1;
            continue;
        }
        const Array *numbers = argument_reals(vm, call, i);
        if (numbers->count < 1 || numbers->count > 2)
            argument_fail(vm, call, i, "\"v\", \"e\" or a width");
        if (has_width)
            exponent = numbers->reals[0] == 0;
        else
            width = numbers->reals[0];
        if (numbers->count == 2)
            exponent = numbers->reals[1] == 0;
        has_width = true;
    }

    int narrowest = exponent ? NARROWEST_EXPONENT_FORMAT : NARROWEST_FORMAT;
    if (!has_width && width < narrowest)
        width = narrowest;
    if (!(width >= narrowest && width <= WIDEST_FORMAT))
        call_fail(vm, call, "the width must be from %d to %d, not %g.", narrowest, WIDEST_FORMAT, width);
    vm->settings.format_exponent = exponent;
    vm->settings.format_width = (int)width;
    return UNDEFINED;
}

static Value builtin_sciargs(Interpreter *vm, Call *call)
{
    (void)call;
    List *words = list_new(vm, TYPE_LIST, 0);
    for (char *const *word = vm->program_arguments; word && *word; word++)
        list_append(vm, words, string_value(vm, *word));
    return vm_concatenate(vm, 0, words->items, words->count);
}

static const WholeSetting mode = {offsetof(Settings, mode), -1, 7, false};
static const WholeSetting ieee = {offsetof(Settings, ieee), 0, 2, false};
static const WholeSetting function_protection = {offsetof(Settings, function_protection), 0, 2, true};
static const WholeSetting recursion_limit = {offsetof(Settings, recursion_limit), 10, 1000000, true};

const Builtin setting_builtins[] = {
    BUILTIN(
        "mode", builtin_setting, 0, 1, 1,
        "k = mode()\nmode(k)\n\n"
        "What the current script or function prints. -1: nothing. 0 and 2: results of statements with no\n"
        "semicolon, compact or spaced. 1 and 3: a script's lines too.\n"
        "Example:\nmode(0)\nx = 1",
        .data = &mode),
    BUILTIN("ieee", builtin_setting, 0, 1, 1,
            "k = ieee()\nieee(k)\n\n"
            "What a division by zero does. 0: an error. 1: a warning. 2, the default: it gives Inf or Nan.\n"
            "Example:\nieee(2)\n1 / 0",
            .data = &ieee),
    BUILTIN("funcprot", builtin_setting, 0, 1, 1,
            "previous = funcprot([k])\n\n"
            "What redefining a function does. 0: nothing more. 1, the default: a warning. 2: an error.\n"
            "Example:\nfuncprot(0);",
            .data = &function_protection),
    BUILTIN("recursionlimit", builtin_setting, 0, 1, 1,
            "previous = recursionlimit([n])\n\nHow deeply functions may call each other: 1000 by default.\n"
            "Example:\nrecursionlimit(5000);",
            .data = &recursion_limit),
    BUILTIN("format", builtin_format, 0, 2, 1,
            "format(width)\nformat(\"v\" [, width])\nformat(\"e\" [, width])\nv = format()\n\n"
            "How numbers are shown: in `width` characters, the sign included, with an exponent always "
            "(\"e\") or only\n"
            "where it helps (\"v\"). format() gives [1 for \"v\" or 0 for \"e\", width].\n"
            "Example:\nformat(\"v\", 18)\n%pi"),
    BUILTIN("sciargs", builtin_sciargs, 0, 0, 1,
            "words = sciargs()\n\nThe command line that started Scilet, as a column of "
            "strings.\nExample:\nsciargs()"),
    {0},
};
