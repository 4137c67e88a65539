/* Folders of functions: getd loads one into the current scope, lib and genlib into the library. */
#include "interp/value/paths.h"
#include "interp/vm/machine.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

static int is_function_file(const struct dirent *entry)
{
    const char *dot = strrchr(entry->d_name, '.');
    return dot && strcasecmp(dot, ".sci") == 0;
}

typedef struct {
    struct dirent **entries;
    int count;
} Listing;

static void free_listing(void *pointer)
{
    Listing *listing = pointer;
    for (int i = 0; i < listing->count; i++)
        free(listing->entries[i]);
    free(listing->entries);
}

static void run_folder(Interpreter *vm, const Call *call, const char *folder)
{
    Listing *listing = scratch(vm, 1, sizeof *listing);
    guard(vm, listing, free_listing);
    listing->count = scandir(path_expand(vm, folder), &listing->entries, is_function_file, alphasort);
    if (listing->count < 0)
        call_fail(vm, call, "cannot read the folder %s: %s.", folder, strerror(errno));
    for (int i = 0; i < listing->count; i++)
        vm_run_file(vm, text_formatted(vm, "%s/%s", folder, listing->entries[i]->d_name));
}

static Value builtin_getd(Interpreter *vm, Call *call)
{
    run_folder(vm, call, call->count > 0 ? argument_text(vm, call, 0) : ".");
    return UNDEFINED;
}

typedef struct {
    const Call *call;
    const char *folder;
    List *names;
} Loading;

static void load_into_library(Interpreter *vm, void *context)
{
    Loading *loading = context;
    run_folder(vm, loading->call, loading->folder);
    const List *names = vm_names(vm, NAMES_LOCAL);
    for (int i = 0; i < names->count; i++) {
        Symbol *symbol = intern(vm, names->items[i].string->text);
        Value value = bound_value(symbol->binding);
        if (value.type == TYPE_FUNCTION && !symbol->is_constant) {
            store(vm, &symbol->library, value);
            list_append(vm, loading->names, symbol->name);
        }
    }
}

/* The value is an mlist with one field for each function, so that `mylib.f(x)` works too. */
static Value load_library(Interpreter *vm, const Call *call, const char *folder)
{
    Loading loading = {call, folder, list_new(vm, TYPE_LIST, 0)};
    vm_in_new_scope(vm, load_into_library, &loading);

    List *library = list_new(vm, TYPE_MLIST, 1);
    for (int i = 0; i < loading.names->count; i++)
        list_append(vm, library, intern(vm, loading.names->items[i].string->text)->library);
    list_insert(vm, loading.names, 0, string_value(vm, "library"));
    store(vm, &library->items[0], vm_concatenate(vm, 1, loading.names->items, loading.names->count));
    return list_value(library);
}

static Value builtin_lib(Interpreter *vm, Call *call)
{
    return load_library(vm, call, argument_text(vm, call, 0));
}

static Value builtin_genlib(Interpreter *vm, Call *call)
{
    const char *name = argument_text(vm, call, 0);
    vm_set(vm, name, load_library(vm, call, call->count > 1 ? argument_text(vm, call, 1) : "."));
    return call->is_statement ? UNDEFINED : boolean_value(true);
}

#define TWICE_EXAMPLE                                                                                        \
    "Example:\nmkdir(\"tools\");\nmputl([\"function y = twice(x)\"; \"y = 2 * x\"; \"endfunction\"], "       \
    "\"tools/twice.sci\");\n"

const Builtin library_builtins[] = {
    BUILTIN("getd", builtin_getd, 0, 1, 1,
            "getd([folder])\n\n"
            "Runs every .sci file of the folder in the current scope.\n" TWICE_EXAMPLE
            "getd(\"tools\");\ntwice(4)"),
    BUILTIN("lib", builtin_lib, 1, 1, 1,
            "library = lib(folder)\n\n"
            "Adds the functions of the folder's .sci files to the library: every scope sees them, and\n"
            "clear keeps them. Nothing needs to be compiled beforehand.\n" TWICE_EXAMPLE
            "tools = lib(\"tools\");\ntwice(4)"),
    BUILTIN("genlib", builtin_genlib, 1, 5, 1,
            "genlib(name [, folder])\n\n"
            "As lib, and sets the variable `name` to the library. It writes no file.\n" TWICE_EXAMPLE
            "genlib(\"toolslib\", \"tools\");\ntwice(4)"),
    {0},
};
