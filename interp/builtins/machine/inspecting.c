/* Built-ins that tell where a function comes from, and which names it uses. */
#include "interp/vm/machine.h"

#include <string.h>

/* A macro of macros/statistics/ is in "statisticslib", as in Scilab. */
static Value macro_library(Interpreter *vm, const Function *macro)
{
    const char *file = macro->origin.string->text;
    const char *end = strrchr(file, '/');
    const char *start = end;
    while (start > file && start[-1] != '/')
        start--;
    return string_printf(vm, "%.*slib", (int)(end - start), start);
}

/* The name of a variable that holds a library with this function; else "script". */
static Value user_library(Interpreter *vm, Value function)
{
    const List *names = vm_names(vm, NAMES_VISIBLE);
    for (int i = 0; i < names->count; i++) {
        Value library = vm_get(vm, names->items[i].string->text);
        if (is_typed_as(library, "library") &&
            values_equal(vm, record_get(library, function_name(function.function)), function))
            return names->items[i];
    }
    return string_value(vm, "script");
}

static Value builtin_whereis(Interpreter *vm, Call *call)
{
    Value function = argument(vm, call, 0);
    if (function.type == TYPE_STRING)
        function = vm_get(vm, function.string->text);
    else if (!is_callable(function))
        argument_fail(vm, call, 0, "a function, or the name of one");
    if (function.type == TYPE_BUILTIN)
        return string_value(vm, "builtin");
    if (function.type != TYPE_FUNCTION)
        return empty_matrix(vm);
    return function.function->is_library ? macro_library(vm, function.function) : user_library(vm, function);
}

static bool has_name(const List *names, const Symbol *symbol)
{
    for (int i = 0; i < names->count; i++) {
        if (string_equal(names->items[i].string, symbol->name.string))
            return true;
    }
    return false;
}

static bool is_variable_of(const Function *function, const Symbol *symbol)
{
    for (int i = 0; i < function->variable_count; i++) {
        if (function->variables[i] == symbol)
            return true;
    }
    return false;
}

static bool looks_up_a_name(const Instruction *instruction)
{
    Opcode opcode = instruction->opcode;
    return opcode == OP_NAME || opcode == OP_CALL || opcode == OP_CALL_LIBRARY || opcode == OP_STATEMENT;
}

/* The names that the function takes from around it: those that are functions now, or the others. */
static List *outer_names(Interpreter *vm, const Function *function, bool wants_functions)
{
    List *names = list_new(vm, TYPE_LIST, 0);
    for (int i = 0; i < function->instruction_count; i++) {
        if (!looks_up_a_name(&function->code[i]))
            continue;
        Symbol *symbol = function->code[i].symbol;
        if (!is_variable_of(function, symbol) && !has_name(names, symbol) &&
            is_callable(symbol_value(vm, symbol)) == wants_functions)
            list_append(vm, names, symbol->name);
    }
    return names;
}

static List *local_names(Interpreter *vm, const Function *function)
{
    const List *outputs = function_outputs(vm, function);
    List *names = list_new(vm, TYPE_LIST, 0);
    for (int i = function->input_count; i < function->variable_count; i++) {
        if (!has_name(outputs, function->variables[i]))
            list_append(vm, names, function->variables[i]->name);
    }
    return names;
}

static Value builtin_macrovar(Interpreter *vm, Call *call)
{
    if (argument(vm, call, 0).type != TYPE_FUNCTION)
        argument_fail(vm, call, 0, "a function that is written in Scilab");
    const Function *function = call->arguments[0].function;
    const List *groups[] = {function_inputs(vm, function), function_outputs(vm, function),
                            outer_names(vm, function, false), outer_names(vm, function, true),
                            local_names(vm, function)};
    List *columns = list_new(vm, TYPE_LIST, 0);
    for (size_t i = 0; i < sizeof groups / sizeof(List *); i++)
        list_append(vm, columns, vm_concatenate(vm, 0, groups[i]->items, groups[i]->count));
    return list_value(columns);
}

const Builtin inspecting_builtins[] = {
    BUILTIN("whereis", builtin_whereis, 1, 1, 1,
            "place = whereis(f)\n"
            "place = whereis(name)\n\n"
            "The library that holds a function. One that is in none gives \"builtin\" or \"script\", and a\n"
            "name that is no function gives [].\n"
            "Example:\n"
            "whereis mean"),
    BUILTIN(
        "macrovar", builtin_macrovar, 1, 1, 1,
        "names = macrovar(f)\n\n"
        "The names that a function uses, as a list of five columns: its arguments, its results, the\n"
        "variables that it takes from its callers, the functions that it calls, and its other variables.\n"
        "Example:\n"
        "deff(\"y = f(x)\", \"z = gain * x; y = sin(z)\");\n"
        "macrovar(f)"),
    {0},
};
