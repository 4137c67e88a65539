#include "toolbox/scicos/gateway/users/linker.h"

#include "interp/value/paths.h"
#include "interp/vm/builtin.h"
#include "toolbox/scicos/gateway/memory.h"
#include "toolbox/scicos/native/build.h"

#include <ctype.h>
#include <dlfcn.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

enum { ANY_LIBRARY = -1 };

/* An entry is list(name, symbol, library's number). */
enum { ENTRY_NAME, ENTRY_SYMBOL, ENTRY_LIBRARY, ENTRY_SIZE };

typedef struct {
    Value libraries; /* a list of handles, with VOID where one was unlinked */
    Value entries;   /* a list, the latest last */
    bool has_been_used;
} Linker;

static void dispose_linker(Interpreter *vm, void *state)
{
    Linker *linker = state;
    release(vm, linker->libraries);
    release(vm, linker->entries);
}

static Linker *linker_of(Interpreter *vm)
{
    static const StateKind kind = {sizeof(Linker), dispose_linker};
    Linker *linker = interpreter_state(vm, &kind);
    if (!is_defined(linker->entries)) {
        store(vm, &linker->libraries, list_value(list_new(vm, TYPE_LIST, 0)));
        store(vm, &linker->entries, list_value(list_new(vm, TYPE_LIST, 0)));
    }
    return linker;
}

static void close_library(void *handle)
{
    dlclose(handle);
}

static Value open_library(Interpreter *vm, const char *path, int scope)
{
    void *handle = dlopen(path, RTLD_NOW | scope);
    if (!handle)
        fail(vm, "Cannot load the library: %s.", dlerror());
    return guard(vm, handle, close_library);
}

static NativeFunction *function_in(Value library, const char *symbol)
{
    return (NativeFunction *)dlsym(library.foreign->pointer, symbol);
}

static const char *fortran_symbol(Interpreter *vm, const char *name)
{
    String *symbol = string_printf(vm, "%s_", name).string;
    for (int i = 0; i < symbol->length; i++)
        symbol->text[i] = (char)tolower((unsigned char)symbol->text[i]);
    return symbol->text;
}

/* The symbol of `name`, trying the stated language first; NULL when the library has none. */
static const char *find_symbol(Interpreter *vm, Value library, const char *name, bool is_fortran)
{
    const char *symbols[] = {name, fortran_symbol(vm, name)};
    if (function_in(library, symbols[is_fortran]))
        return symbols[is_fortran];
    return function_in(library, symbols[!is_fortran]) ? symbols[!is_fortran] : NULL;
}

static const Value *find_entry(const Linker *linker, const char *name, int library)
{
    for (int i = linker->entries.list->count - 1; i >= 0; i--) {
        const Value *entry = linker->entries.list->items[i].list->items;
        if (string_is(entry[ENTRY_NAME], name) &&
            (library == ANY_LIBRARY || entry[ENTRY_LIBRARY].number == library))
            return entry;
    }
    return NULL;
}

static NativeFunction *cached_function(Interpreter *vm, const char *name, const char *separator)
{
    Builder builder = {.arena = temporary_arena(vm)};
    const char *path = cached_library(&builder, separator + 1);
    if (!path)
        return NULL;
    /* Its static variables must last from one call of scicosim to the next. */
    Value library = open_library(vm, path, RTLD_LOCAL | RTLD_NODELETE);
    const char *symbol =
        find_symbol(vm, library, string_slice(vm, name, separator - name).string->text, false);
    return symbol ? function_in(library, symbol) : NULL;
}

static NativeFunction *find_function(Interpreter *vm, const char *name)
{
    if (strchr(name, '@'))
        return cached_function(vm, name, strchr(name, '@'));
    const Linker *linker = linker_of(vm);
    const Value *entry = find_entry(linker, name, ANY_LIBRARY);
    if (!entry)
        return NULL;
    Value library = hold(vm, linker->libraries.list->items[(int)entry[ENTRY_LIBRARY].number]);
    return function_in(library, entry[ENTRY_SYMBOL].string->text);
}

NativeFunction *linked_function(Interpreter *vm, const char *name)
{
    NativeFunction *function = find_function(vm, name);
    linker_of(vm)->has_been_used |= function != NULL;
    return function;
}

bool has_used_linked_code(Interpreter *vm)
{
    return linker_of(vm)->has_been_used;
}

/* link. */

static Value linked_names(Interpreter *vm, const Linker *linker)
{
    const List *entries = linker->entries.list;
    Array *names = array_new(vm, KIND_STRING, 1, entries->count);
    for (int i = 0; i < entries->count; i++)
        store(vm, &names->items[entries->count - 1 - i], entries->items[i].list->items[ENTRY_NAME]);
    return array_value(vm, names);
}

static Value show_libraries(Interpreter *vm, const Linker *linker)
{
    const List *libraries = linker->libraries.list, *entries = linker->entries.list;
    for (int i = 0; i < entries->count; i++) {
        const Value *entry = entries->items[i].list->items;
        console_printf(vm, "%s, in library %g\n", entry[ENTRY_NAME].string->text,
                       entry[ENTRY_LIBRARY].number);
    }
    double *numbers = scratch(vm, libraries->count + 1, sizeof *numbers);
    int count = 0;
    for (int number = 0; number < libraries->count; number++)
        if (libraries->items[number].type != TYPE_VOID)
            numbers[count++] = number;
    return matrix_value(vm, KIND_REAL, 1, count, numbers);
}

static int library_argument(Interpreter *vm, const Call *call, const Linker *linker, double number)
{
    const List *libraries = linker->libraries.list;
    if (!(number >= 0 && number < libraries->count) || libraries->items[(int)number].type == TYPE_VOID)
        call_fail(vm, call, "no library is linked as number %g.", number);
    return (int)number;
}

/* Libraries before the last one only serve it. A bare name is a file here, or else one of the system's. */
static Value open_files(Interpreter *vm, const Call *call)
{
    const Array *files = argument_strings(vm, call, 0);
    if (files->count == 0)
        argument_fail(vm, call, 0, "the path of a library");
    Value library = UNDEFINED;
    for (int i = 0; i < files->count; i++) {
        const char *path = path_expand(vm, array_text(files, i));
        if (!strchr(path, '/') && (!*path || access(path, F_OK) == 0))
            path = text_formatted(vm, "./%s", path);
        library = open_library(vm, path, RTLD_GLOBAL);
    }
    return library;
}

static int add_library(Interpreter *vm, Linker *linker, Value library)
{
    List *libraries = linker->libraries.list;
    int number = 0;
    while (number < libraries->count && libraries->items[number].type != TYPE_VOID)
        number++;
    if (number == libraries->count)
        list_append(vm, libraries, library);
    else
        store(vm, &libraries->items[number], library);
    return number;
}

static Value link_library(Interpreter *vm, Call *call)
{
    static const char *const languages[] = {"c", "f", NULL};
    Linker *linker = linker_of(vm);
    if (call->count == 0)
        return linked_names(vm, linker);
    if (call->count == 1 && string_is(call->arguments[0], "show"))
        return show_libraries(vm, linker);
    const Array *names =
        has_argument(call, 1) ? argument_strings(vm, call, 1) : array_new(vm, KIND_STRING, 0, 0);
    bool is_fortran = !has_argument(call, 2) || argument_choice(vm, call, 2, languages) == 1;
    bool is_new = call->arguments[0].type != TYPE_NUMBER;
    int number = is_new ? 0 : library_argument(vm, call, linker, call->arguments[0].number);
    Value library = is_new ? open_files(vm, call) : linker->libraries.list->items[number];

    const char **symbols = scratch(vm, names->count + 1, sizeof *symbols);
    for (int i = 0; i < names->count; i++) {
        symbols[i] = find_symbol(vm, library, array_text(names, i), is_fortran);
        if (!symbols[i])
            call_fail(vm, call, "the library has no function called %s.", array_text(names, i));
    }
    if (is_new)
        number = add_library(vm, linker, library);
    for (int i = 0; i < names->count; i++) {
        Value entry[ENTRY_SIZE] = {names->items[i], string_value(vm, symbols[i]), number_value(number)};
        list_append(vm, linker->entries.list, list_value(list_of(vm, TYPE_LIST, entry, ENTRY_SIZE)));
    }
    return number_value(number);
}

/* ulink and c_link. */

static void remove_library(Interpreter *vm, Linker *linker, int number)
{
    List *entries = linker->entries.list;
    for (int i = entries->count - 1; i >= 0; i--)
        if (entries->items[i].list->items[ENTRY_LIBRARY].number == number)
            list_remove(vm, entries, i);
    store(vm, &linker->libraries.list->items[number], VOID);
}

static Value unlink_libraries(Interpreter *vm, Call *call)
{
    Linker *linker = linker_of(vm);
    if (call->count == 0) {
        for (int number = 0; number < linker->libraries.list->count; number++)
            remove_library(vm, linker, number);
        return UNDEFINED;
    }
    const Array *numbers = argument_reals(vm, call, 0);
    for (int i = 0; i < numbers->count; i++)
        remove_library(vm, linker, library_argument(vm, call, linker, numbers->reals[i]));
    return UNDEFINED;
}

static Value is_linked(Interpreter *vm, Call *call)
{
    int library = has_argument(call, 1) ? argument_integer(vm, call, 1, ANY_LIBRARY, INT_MAX) : ANY_LIBRARY;
    const Value *entry = find_entry(linker_of(vm), argument_text(vm, call, 0), library);
    set_result(call, 1, entry ? entry[ENTRY_LIBRARY] : number_value(-1));
    return boolean_value(entry);
}

static void leave_loaded(void *function)
{
    (void)function;
}

/* Lets the language's solvers reach what link() has loaded, without knowing this toolbox. Gives a pointer, or
 * [] when no function has this name. */
static Value linked_routine(Interpreter *vm, Call *call)
{
    NativeFunction *function = linked_function(vm, argument_text(vm, call, 0));
    return function ? guard(vm, (void *)function, leave_loaded) : empty_matrix(vm);
}

const Builtin linker_builtins[] = {
    BUILTIN("_linked_routine", linked_routine, 1, 1, 1, NULL),
    BUILTIN("link", link_library, 0, 3, 1,
            "number = link(files, names, language)\n"
            "link(number, names, language)\n"
            "names = link()\n"
            "numbers = link(\"show\")\n\n"
            "Loads a shared library, and makes the named functions in it known to call() and to blocks.\n"
            "language is \"c\", or \"f\" for Fortran, the default.\n"
            "Example:\n"
            "number = link(\"libm.so.6\", \"sincos\", \"c\");\n"
            "link()"),
    BUILTIN("ulink", unlink_libraries, 0, 1, 1,
            "ulink(numbers)\n"
            "ulink()\n\n"
            "Unloads libraries that link() loaded; with no argument, all of them.\n"
            "Example:\n"
            "ulink(link(\"libm.so.6\", \"sincos\", \"c\"))"),
    BUILTIN("c_link", is_linked, 1, 2, 2,
            "[linked, number] = c_link(name)\n"
            "linked = c_link(name, number)\n\n"
            "Whether a function is linked, and from which library.\n"
            "Example:\n"
            "c_link(\"my_block\")"),
    {0},
};
