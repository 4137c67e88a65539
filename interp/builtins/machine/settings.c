/* Built-ins that read and change the interpreter's settings. */
#include "interp/vm/builtin.h"
#include "routines/number_text.h"

#include <limits.h>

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

typedef struct {
    bool exponent;
    double width;
    bool has_width;
} Format;

/* The command `format 12` gives the width as a word. */
static void read_format_word(Interpreter *vm, const Call *call, int position, Format *format)
{
    const String *word = call->arguments[position].string;
    if (parse_real(word->text, word->text + word->length, '.', &format->width))
        format->has_width = true;
    else
        format->exponent = argument_choice(vm, call, position, (const char *[]){"v", "e", NULL}) == 1;
}

/* The width, then 1 for "v" or 0 for "e": what format() gives, in the other order. */
static void read_format_numbers(Interpreter *vm, const Call *call, int position, Format *format)
{
    const Array *numbers = argument_reals(vm, call, position);
    if (numbers->count < 1 || numbers->count > 2)
        argument_fail(vm, call, position, "\"v\", \"e\" or a width");
    for (int i = 0; i < numbers->count; i++) {
        if (format->has_width)
            format->exponent = numbers->reals[i] == 0;
        else
            format->width = numbers->reals[i];
        format->has_width = true;
    }
}

static Value builtin_format(Interpreter *vm, Call *call)
{
    Format format = {.exponent = vm->settings.format_exponent, .width = vm->settings.format_width};
    if (call->count == 0)
        return matrix_value(vm, KIND_REAL, 1, 2, (double[]){!format.exponent, format.width});
    for (int i = 0; i < call->count; i++) {
        if (call->arguments[i].type == TYPE_STRING)
            read_format_word(vm, call, i, &format);
        else
            read_format_numbers(vm, call, i, &format);
    }

    int narrowest = format.exponent ? NARROWEST_EXPONENT_FORMAT : NARROWEST_FORMAT;
    double width = !format.has_width && format.width < narrowest ? narrowest : format.width;
    if (!(width >= narrowest && width <= WIDEST_FORMAT))
        call_fail(vm, call, "the width must be from %d to %d, not %g.", narrowest, WIDEST_FORMAT, width);
    vm->settings.format_exponent = format.exponent;
    vm->settings.format_width = (int)width;
    return UNDEFINED;
}

enum { NARROWEST_CONSOLE = 10 };

static Value builtin_lines(Interpreter *vm, Call *call)
{
    Settings *settings = &vm->settings;
    if (call->count == 0)
        return matrix_value(vm, KIND_REAL, 1, 2,
                            (const double[]){settings->console_width, settings->console_height});
    const Array *first = argument_reals(vm, call, 0);
    bool is_pair = first->count == 2 && call->count == 1;
    double height = is_pair ? first->reals[1] : argument_number(vm, call, 0);
    double width = is_pair ? first->reals[0] : settings->console_width;
    if (call->count == 2)
        width = argument_number(vm, call, 1);
    if (!(width >= NARROWEST_CONSOLE && width < INT_MAX / 2 && height < INT_MAX))
        call_fail(vm, call, "the sizes must be finite, and the width at least %d.", NARROWEST_CONSOLE);
    settings->console_width = (int)width;
    settings->console_height = height > 0 ? (int)height : 0;
    return UNDEFINED;
}

static Value builtin_old_empty_behaviour(Interpreter *vm, Call *call)
{
    enum { OFF, ON, QUERY };
    static const char *const choices[] = {"off", "on", "query", NULL};
    int choice = argument_choice(vm, call, 0, choices);
    if (choice == QUERY)
        return string_value(vm, choices[vm->settings.empty_is_zero ? ON : OFF]);
    vm->settings.empty_is_zero = choice == ON;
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
    BUILTIN("mode", builtin_setting, 0, 1, 1,
            "k = mode()\n"
            "mode(k)\n\n"
            "What the current script or function prints. -1: nothing. 0 and 2: results of statements with\n"
            "no semicolon, compact or spaced. 1 and 3: a script's lines too.\n"
            "Example:\n"
            "mode(0)\n"
            "x = 1",
            .data = &mode),
    BUILTIN("ieee", builtin_setting, 0, 1, 1,
            "k = ieee()\n"
            "ieee(k)\n\n"
            "What a division by zero does. 0: an error. 1: a warning. 2, the default: it gives Inf or Nan.\n"
            "Example:\n"
            "ieee(2)\n"
            "1 / 0",
            .data = &ieee),
    BUILTIN("funcprot", builtin_setting, 0, 1, 1,
            "previous = funcprot([k])\n\n"
            "What redefining a function does. 0: nothing more. 1, the default: a warning. 2: an error.\n"
            "Example:\n"
            "funcprot(0);",
            .data = &function_protection),
    BUILTIN("recursionlimit", builtin_setting, 0, 1, 1,
            "previous = recursionlimit([n])\n\n"
            "How deeply functions may call each other: 1000 by default.\n"
            "Example:\n"
            "recursionlimit(5000);",
            .data = &recursion_limit),
    BUILTIN("format", builtin_format, 0, 2, 1,
            "format(width)\n"
            "format(\"v\" [, width])\n"
            "format(\"e\" [, width])\n"
            "v = format()\n\n"
            "How numbers are shown: in `width` characters, the sign included, with an exponent always\n"
            "(\"e\") or only where it helps (\"v\"). format() gives [1 for \"v\" or 0 for \"e\", width].\n"
            "Example:\n"
            "format(\"v\", 18)\n"
            "%pi"),
    BUILTIN("lines", builtin_lines, 0, 2, 1,
            "lines(height)\n"
            "lines(height, width)\n"
            "lines([width, height])\n"
            "sizes = lines()\n\n"
            "Sets or gives [width, height] of the console. Matrices are cut to the width; nothing is\n"
            "paged.\n"
            "Example:\n"
            "lines(0, 40);\n"
            "disp(1:12)"),
    BUILTIN("oldEmptyBehaviour", builtin_old_empty_behaviour, 1, 1, 1,
            "oldEmptyBehaviour(\"on\")\n"
            "oldEmptyBehaviour(\"off\")\n"
            "state = oldEmptyBehaviour(\"query\")\n\n"
            "While it is on, x + [] and x - [] give x, as in Scilab 5, and not [].\n"
            "Example:\n"
            "oldEmptyBehaviour(\"on\");\n"
            "[] + 1"),
    BUILTIN("sciargs", builtin_sciargs, 0, 0, 1,
            "words = sciargs()\n\n"
            "The command line that started Scilet, as a column of strings.\n"
            "Example:\n"
            "sciargs()"),
    {0},
};
