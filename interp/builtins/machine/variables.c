/* Built-ins that declare, find and clear variables. */
#include "interp/vm/instructions.h"

typedef enum { SCOPE_ALL, SCOPE_LOCAL, SCOPE_OUTER } Scope;

static bool is_known(Interpreter *vm, Symbol *symbol, Scope scope)
{
    Value *local = scope_find(vm, symbol);
    if (scope == SCOPE_LOCAL)
        return local && is_defined(*value_place(local));
    const Binding *first = scope == SCOPE_OUTER && local ? symbol->binding->outer : symbol->binding;
    return is_defined(bound_value(first)) || is_in_library(symbol) || is_defined(library_value(vm, symbol));
}

static Value builtin_exists(Interpreter *vm, Call *call)
{
    static const char *const scopes[] = {"all", "local", "nolocal", "a", "l", "n", NULL};
    const Array *names = argument_strings(vm, call, 0);
    Scope scope = call->count > 1 ? argument_choice(vm, call, 1, scopes) % 3 : SCOPE_ALL;
    Array *answers = array_shaped(vm, *(const Kind *)call->builtin->data, &names->shape);
    for (int i = 0; i < names->count; i++)
        array_set_real(answers, i, is_known(vm, intern(vm, array_text(names, i)), scope));
    return array_value(vm, answers);
}

static void for_each_name(Interpreter *vm, const Call *call, void (*act)(Interpreter *vm, Symbol *symbol))
{
    for (int position = 0; position < call->count; position++) {
        const Array *names = argument_strings(vm, call, position);
        for (int i = 0; i < names->count; i++)
            act(vm, intern(vm, array_text(names, i)));
    }
}

static void clear_variable(Interpreter *vm, Symbol *symbol)
{
    Value *place = scope_find(vm, symbol);
    if (place)
        clear_register(vm, place);
}

/* An mlist hears of it through %<type>_clear when the variable held its last copy. */
static void clear_named_variable(Interpreter *vm, Symbol *symbol)
{
    Value *place = scope_find(vm, symbol);
    if (!place)
        return;
    bool is_last_copy = place->type == TYPE_MLIST && place->object->references == 1;
    Value dying = is_last_copy ? hold(vm, *place) : UNDEFINED;
    clear_register(vm, place);
    Value overload = is_last_copy ? vm_overload(vm, dying, "clear") : UNDEFINED;
    if (is_defined(overload))
        vm_call(vm, overload, &dying, 1, NULL, 0);
}

static void clear_global(Interpreter *vm, Symbol *symbol)
{
    Value *place = scope_find(vm, symbol);
    if (place && place->type == TYPE_GLOBAL)
        *place = UNDEFINED;
    clear_register(vm, &symbol->global);
}

static Value clear_names(Interpreter *vm, const Call *call, void (*clear)(Interpreter *vm, Symbol *symbol))
{
    for_each_name(vm, call, clear);
    for (Symbol *symbol = NULL; call->count == 0 && (symbol = next_symbol(vm->machine, symbol));)
        clear(vm, symbol);
    return UNDEFINED;
}

static Value builtin_clear(Interpreter *vm, Call *call)
{
    return clear_names(vm, call, call->count > 0 ? clear_named_variable : clear_variable);
}

static Value builtin_clearglobal(Interpreter *vm, Call *call)
{
    return clear_names(vm, call, clear_global);
}

/* A new global starts from the scope's variable of that name, or from []. */
static void declare_global(Interpreter *vm, Symbol *symbol)
{
    Value *place = scope_variable(vm, symbol);
    if (!is_defined(symbol->global))
        store(vm, &symbol->global, is_defined(*value_place(place)) ? *place : empty_matrix(vm));
    store(vm, place, (Value){.global = symbol, .type = TYPE_GLOBAL});
}

static Value builtin_global(Interpreter *vm, Call *call)
{
    for_each_name(vm, call, declare_global);
    return UNDEFINED;
}

static Value builtin_isglobal(Interpreter *vm, Call *call)
{
    const Binding *binding = intern(vm, argument_text(vm, call, 0))->binding;
    while (binding->outer && !is_defined(*binding->place))
        binding = binding->outer;
    return boolean_value(binding->place->type == TYPE_GLOBAL);
}

static Value builtin_who(Interpreter *vm, Call *call)
{
    static const char *const choices[] = {"global", "local", "get", "scope", "sorted", NULL};
    static const NameSet sets[] = {NAMES_GLOBAL, NAMES_VISIBLE, NAMES_VISIBLE, NAMES_LOCAL, NAMES_VISIBLE};
    List *names = vm_names(vm, call->count > 0 ? sets[argument_choice(vm, call, 0, choices)] : NAMES_VISIBLE);
    bool prints = call->is_statement && (call->count == 0 || string_is(call->arguments[0], "sorted"));
    if (!prints)
        return vm_concatenate(vm, 0, names->items, names->count);
    for (int i = 0; i < names->count; i++) {
        const char *name = names->items[i].string->text;
        console_printf(vm, "%-24s %s\n", name, describe(vm, vm_get(vm, name)));
    }
    return UNDEFINED;
}

static const Kind as_numbers = KIND_REAL;
static const Kind as_booleans = KIND_BOOLEAN;

const Builtin variable_builtins[] = {
    BUILTIN("exists", builtin_exists, 1, 2, 1,
            "n = exists(names [, where])\n\n"
            "1 for each name that is a variable or a function, else 0. `where` is \"all\", \"local\" for\n"
            "the current scope alone, or \"nolocal\" for those around it.\n"
            "Example:\n"
            "a = 1;\n"
            "exists([\"a\", \"b\"])",
            .data = &as_numbers),
    BUILTIN("isdef", builtin_exists, 1, 2, 1,
            "b = isdef(names [, where])\n\n"
            "As exists, but gives booleans.\n"
            "Example:\n"
            "isdef(\"sin\")",
            .data = &as_booleans),
    BUILTIN("clear", builtin_clear, 0, MANY, 1,
            "clear\n"
            "clear a b\n"
            "clear(names, ...)\n\n"
            "Removes these variables from the current scope, or all of them.\n"
            "Example:\n"
            "a = 1;\n"
            "clear a\n"
            "isdef(\"a\")"),
    BUILTIN("clearglobal", builtin_clearglobal, 0, MANY, 1,
            "clearglobal\n"
            "clearglobal a b\n\n"
            "Removes these global variables, or all of them.\n"
            "Example:\n"
            "global count\n"
            "clearglobal count"),
    BUILTIN("global", builtin_global, 1, MANY, 1,
            "global a b\n"
            "global(names, ...)\n\n"
            "Makes these names stand for variables that are shared by every scope that declares them. A\n"
            "new one is [].\n"
            "Example:\n"
            "global count\n"
            "count = 3"),
    BUILTIN("isglobal", builtin_isglobal, 1, 1, 1,
            "b = isglobal(name)\n\n"
            "Whether the variable of this name is global.\n"
            "Example:\n"
            "global count\n"
            "isglobal(\"count\")"),
    BUILTIN("who", builtin_who, 0, 2, 1,
            "who\n"
            "names = who(\"local\")\n"
            "names = who(\"scope\")\n"
            "names = who(\"global\")\n\n"
            "Lists the variables in sight, those of the current scope alone, or the global ones.\n"
            "Example:\n"
            "a = [1 2 3];\n"
            "who"),
    BUILTIN("whos", builtin_who, 0, 0, 1,
            "whos\n\n"
            "Lists the variables in sight, with their types and sizes.\n"
            "Example:\n"
            "a = [1 2 3];\n"
            "whos"),
    {0},
};
