#include "interp/vm/library.h"

#include "interp/value/paths.h"
#include "interp/vm/compile.h"
#include "interp/vm/machine.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Constants that cost something to make, and that few scripts use. Folders come from paths.h. */
static const struct {
    const char *name;
    const char *expression;
} computed_constants[] = {
    {"%s", "poly(0, \"s\")"}, {"%z", "poly(0, \"z\")"}, {"%io", "[5, 6]"},
    {"%fftw", "%t"},          {"%gui", "%f"},           {"%tk", "%f"},
    {"PWD", "pwd()"},
};

void library_define_constants(Interpreter *vm)
{
    const struct {
        const char *name;
        Value value;
    } constants[] = {
        {"%pi", number_value(M_PI)},      {"%e", number_value(M_E)},   {"%eps", number_value(DBL_EPSILON)},
        {"%inf", number_value(INFINITY)}, {"%nan", number_value(NAN)}, {"%i", complex_value(vm, I)},
        {"%t", boolean_value(true)},      {"%T", boolean_value(true)}, {"%f", boolean_value(false)},
        {"%F", boolean_value(false)},
    };
    for (size_t i = 0; i < sizeof constants / sizeof *constants; i++) {
        Symbol *symbol = intern(vm, constants[i].name);
        store(vm, &symbol->library, constants[i].value);
        symbol->is_constant = true;
    }
}

static int compare_macro(const void *name, const void *macro)
{
    return strcmp(name, ((const Macro *)macro)->name);
}

const Macro *library_macro(const char *name)
{
    return bsearch(name, library_macros, library_macro_count, sizeof(Macro), compare_macro);
}

static Value search(Interpreter *vm, const char *name)
{
    const Macro *macro = library_macro(name);
    if (macro) {
        Source source = {
            .text = macro->source, .name = macro->file, .first_line = macro->line, .is_library = true};
        return object_value(&compile_lone_function(vm, &source)->object);
    }
    for (size_t i = 0; i < sizeof computed_constants / sizeof *computed_constants; i++) {
        if (strcmp(name, computed_constants[i].name) == 0)
            return vm_evaluate(vm, computed_constants[i].expression, name);
    }
    const char *folder = named_folder(vm, name);
    return folder ? string_value(vm, folder) : UNDEFINED;
}

Value library_value(Interpreter *vm, Symbol *symbol)
{
    if (!symbol->was_searched && !is_defined(symbol->library)) {
        size_t mark = temporaries_mark(vm);
        store(vm, &symbol->library, search(vm, symbol_name(symbol)));
        symbol->was_searched = true;
        temporaries_drop(vm, mark);
    }
    return symbol->library;
}

bool is_in_library(const Symbol *symbol)
{
    return is_callable(symbol->library) || library_macro(symbol_name(symbol));
}

Value library_function(Interpreter *vm, const char *name)
{
    Value value = library_value(vm, intern(vm, name));
    return is_callable(value) ? value : UNDEFINED;
}

const char *library_help(Interpreter *vm, const char *name)
{
    Value value = intern(vm, name)->library;
    if (value.type == TYPE_BUILTIN)
        return value.builtin->help;
    const Macro *macro = library_macro(name);
    return macro && *macro->help ? macro->help : NULL;
}

void interpreter_register(Interpreter *vm, const Builtin *const *tables)
{
    size_t mark = temporaries_mark(vm);
    for (; *tables; tables++) {
        for (const Builtin *builtin = *tables; builtin->name; builtin++) {
            Symbol *symbol = intern(vm, builtin->name);
            if (is_defined(symbol->library))
                fail(vm, "The built-in %s is defined twice.", builtin->name);
            symbol->library = (Value){.builtin = builtin, .type = TYPE_BUILTIN};
        }
    }
    temporaries_drop(vm, mark);
}
