/* What a compiled function tells about itself, and its end. */
#include "interp/vm/machine.h"

#include <stdlib.h>

void function_dispose(Interpreter *vm, Function *function)
{
    free(function->code);
    free(function->lines);
    free(function->steps);
    free(function->variables);
    free(function->outputs);
    release(vm, function->constants);
    release(vm, function->origin);
    release(vm, function->path);
    release(vm, function->source);
}

const char *function_name(const Function *function)
{
    return symbol_name(function->name);
}

const char *function_source(const Function *function)
{
    return function->source.string->text;
}

Value function_body(Interpreter *vm, const Function *function)
{
    return string_slice(vm, function_source(function) + function->body_start,
                        function->body_end - function->body_start);
}

List *function_inputs(Interpreter *vm, const Function *function)
{
    List *names = list_new(vm, TYPE_LIST, 0);
    for (int i = 0; i < function->input_count; i++)
        list_append(vm, names, function->variables[i]->name);
    return names;
}

List *function_outputs(Interpreter *vm, const Function *function)
{
    List *names = list_new(vm, TYPE_LIST, 0);
    for (int i = 0; i < function->output_count; i++)
        list_append(vm, names, function->variables[function->outputs[i]]->name);
    return names;
}
