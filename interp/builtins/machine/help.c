/* help and apropos, and the list of public functions that they rest on. */
#include "interp/value/paths.h"
#include "interp/vm/library.h"
#include "interp/vm/machine.h"
#include "routines/folders.h"
#include "routines/prefix.h"
#include "routines/utf8.h"

#include <string.h>

/* The program is in the build folder of the sources, or where `make install` puts it. */
static void print_introduction(Interpreter *vm)
{
    console_printf(vm, "help NAME      tells how to call a function or what a block does\n"
                       "apropos WORD   lists the functions whose help has this word\n"
                       "demos()        lists the demos\n");
    const char *installed = path_expand(vm, "SCI/share/doc/scilet/doc");
    const char *manual = is_folder(installed) ? installed : path_expand(vm, "SCI/doc");
    if (is_folder(manual))
        console_printf(vm, "The manual is in %s\n", manual);
}

/* A toolbox may have more to tell, such as the parameters of a block. */
static void print_appendix(Interpreter *vm, Value name)
{
    Value appendix = library_function(vm, "_help_appendix");
    if (is_defined(appendix))
        vm_call(vm, appendix, &name, 1, NULL, 0);
}

/* The call forms, then the text, then the example, each set off. */
static void print_help(Interpreter *vm, Value name, const char *help)
{
    const char *indent = "    ";
    for (const char *line = help, *end; *line; line = *end ? end + 1 : end) {
        end = strchrnul(line, '\n');
        if (starts_with(line, "Example:")) {
            print_appendix(vm, name);
            console_printf(vm, "\nExample:\n");
            indent = "    ";
        } else if (end == line) {
            console_printf(vm, "\n");
            indent = "";
        } else {
            console_printf(vm, "%s%.*s\n", indent, (int)(end - line), line);
        }
    }
}

/* A user's function tells its heading and the comments under it. */
static void print_own_help(Interpreter *vm, const Function *function)
{
    const char *line = function_source(function);
    do {
        const char *end = strchrnul(line, '\n');
        console_printf(vm, "%.*s\n", (int)(end - line), line);
        line = end + strspn(end, "\n \t");
    } while (starts_with(line, "//"));
}

static Value builtin_help(Interpreter *vm, Call *call)
{
    if (call->count == 0) {
        print_introduction(vm);
        return UNDEFINED;
    }
    const char *name = argument_text(vm, call, 0);
    const char *help = library_help(vm, name);
    Value value = vm_get(vm, name);
    if (value.type == TYPE_FUNCTION && (!help || !value.function->is_library))
        print_own_help(vm, value.function);
    else if (help)
        print_help(vm, call->arguments[0], help);
    else
        console_printf(vm, "There is no help on %s. Try apropos %s.%s\n", name, name,
                       suggest_names(vm, name));
    return UNDEFINED;
}

/* The first sentence of the text, or as much of it as its first line and the console hold. */
static void print_summary(Interpreter *vm, const char *name, const char *help)
{
    const char *text = strstr(help, "\n\n");
    text = text ? text + 2 : help;
    int length = (int)strcspn(text, "\n");
    const char *stop = strstr(text, ". ");
    if (stop && stop < text + length)
        length = (int)(stop - text) + 1;

    const char *line = text_formatted(vm, "%-18s %.*s", name, length, text);
    size_t width = vm->settings.console_width;
    if (utf8_count(line, strlen(line)) > width)
        console_printf(vm, "%.*s...\n", (int)utf8_offset(line, strlen(line), width - 3), line);
    else
        console_printf(vm, "%s\n", line);
}

static Value builtin_apropos(Interpreter *vm, Call *call)
{
    const char *word = argument_text(vm, call, 0);
    const List *names = vm_names(vm, NAMES_LIBRARY);
    List *found = list_new(vm, TYPE_LIST, 0);
    for (int i = 0; i < names->count; i++) {
        const char *name = names->items[i].string->text;
        const char *help = strchr("%_", name[0]) && name[1] ? NULL : library_help(vm, name);
        const char *match = help ? strcasestr(help, word) : NULL;
        const char *example = help ? strstr(help, "\nExample:") : NULL;
        if (!match || (example && match > example))
            continue;
        list_append(vm, found, names->items[i]);
        if (call->is_statement)
            print_summary(vm, name, help);
    }
    if (call->is_statement && found->count == 0)
        console_printf(vm, "No help has the word %s.\n", word);
    return call->is_statement ? UNDEFINED : vm_concatenate(vm, 0, found->items, found->count);
}

static Value builtin_library_names(Interpreter *vm, Call *call)
{
    (void)call;
    return list_value(vm_names(vm, NAMES_LIBRARY));
}

static Value builtin_help_text(Interpreter *vm, Call *call)
{
    const char *help = library_help(vm, argument_text(vm, call, 0));
    return string_value(vm, help ? help : "");
}

const Builtin help_builtins[] = {
    BUILTIN("help", builtin_help, 0, 1, 1,
            "help NAME\n\n"
            "Prints the call forms of a function or a block, what it does, and an example.\n"
            "Example:\n"
            "help sin"),
    BUILTIN("apropos", builtin_apropos, 1, 1, 1,
            "apropos WORD\n"
            "names = apropos(word)\n\n"
            "Lists the functions whose help has this word, in any case.\n"
            "Example:\n"
            "apropos eigenvalue"),
    BUILTIN("_library_names", builtin_library_names, 0, 0, 1, NULL),
    BUILTIN("_help_text", builtin_help_text, 1, 1, 1, NULL),
    {0},
};
