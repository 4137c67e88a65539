/* Functions as a whole: their variables, their code as it grows, and their end. */
#include "interp/vm/compiler.h"

#include <string.h>

_Noreturn void compile_error(const Compiler *compiler, const char *message)
{
    fail(compiler->vm, "%s:%d: %s", compiler->source->name, compiler->line, message);
}

int emit(Compiler *compiler, Instruction instruction)
{
    Function *function = compiler->function;
    if (compiler->code_count == compiler->code_capacity) {
        int capacity = compiler->code_capacity + compiler->code_capacity / 2 + 8;
        function->code = heap_resize(compiler->vm, function->code, capacity, sizeof *function->code);
        function->lines = heap_resize(compiler->vm, function->lines, capacity, sizeof *function->lines);
        compiler->code_capacity = capacity;
    }
    function->code[compiler->code_count] = instruction;
    function->lines[compiler->code_count] = compiler->line;
    return compiler->code_count++;
}

void emit_jump(Compiler *compiler, Instruction instruction, Jumps *jumps)
{
    instruction.jump = *jumps;
    *jumps = emit(compiler, instruction);
}

void point_jumps(Compiler *compiler, Jumps jumps, int target)
{
    while (jumps != NO_JUMPS) {
        Instruction *instruction = &compiler->function->code[jumps];
        Jumps earlier = instruction->jump;
        instruction->jump = target - jumps;
        jumps = earlier;
    }
}

void point_jumps_here(Compiler *compiler, Jumps jumps)
{
    point_jumps(compiler, jumps, compiler->code_count);
}

int add_constant(Compiler *compiler, Value value)
{
    List *constants = compiler->function->constants.list;
    list_append(compiler->vm, constants, value);
    return constants->count - 1;
}

int add_step(Compiler *compiler, Step step)
{
    Function *function = compiler->function;
    int count = compiler->step_count;
    bool is_full = (count & (count - 1)) == 0; /* the capacity is the next power of two */
    if (is_full)
        function->steps = heap_resize(compiler->vm, function->steps, count ? 2 * count : 1, sizeof step);
    function->steps[count] = step;
    return compiler->step_count++;
}

int reserve_registers(Compiler *compiler, int count)
{
    int first = compiler->next_register;
    compiler->next_register += count;
    if (compiler->next_register > MOST_REGISTERS)
        compile_error(compiler, "too many variables or arguments: the limit is 65535.");
    if (compiler->next_register > compiler->function->register_count)
        compiler->function->register_count = compiler->next_register;
    return first;
}

int find_variable(Compiler *compiler, const char *name)
{
    const Symbol *symbol = intern(compiler->vm, name);
    const Function *function = compiler->function;
    for (int i = function->variable_count - 1; i >= 0; i--) {
        if (function->variables[i] == symbol)
            return i;
    }
    return NO_REGISTER;
}

static int add_variable(Compiler *compiler, const char *name)
{
    Function *function = compiler->function;
    if (function->variable_count == compiler->variable_capacity) {
        compiler->variable_capacity = 2 * compiler->variable_capacity + 8;
        function->variables =
            heap_resize(compiler->vm, function->variables, compiler->variable_capacity, sizeof(Symbol *));
    }
    Symbol *symbol = intern(compiler->vm, name);
    symbol->was_variable |= !function->is_library;
    function->variables[function->variable_count++] = symbol;
    return reserve_registers(compiler, 1);
}

static int declare(Compiler *compiler, const char *name)
{
    int known = find_variable(compiler, name);
    return known == NO_REGISTER ? add_variable(compiler, name) : known;
}

const char *target_name(const Node *target)
{
    while (target->kind != NODE_NAME)
        target = target->first;
    return target->text;
}

bool is_resume(const Node *assignment)
{
    const Node *value = assignment->first;
    if (value->kind != NODE_APPLY || value->first->kind != NODE_NAME)
        return false;
    return strcmp(value->first->text, "resume") == 0 || strcmp(value->first->text, "return") == 0;
}

static bool declares_globals(const Node *statement)
{
    if (statement->kind != NODE_EXPRESSION || statement->first->kind != NODE_APPLY)
        return false;
    const Node *function = statement->first->first;
    return function->kind == NODE_NAME && strcmp(function->text, "global") == 0;
}

static void declare_assigned(Compiler *compiler, const Node *statement)
{
    check_depth(compiler->vm);
    compiler->line = statement->line;
    compiler->has_globals |= declares_globals(statement);
    if (statement->kind == NODE_FUNCTION || statement->kind == NODE_FOR)
        declare(compiler, statement->text);
    if (statement->kind == NODE_FUNCTION)
        return;
    for (const Node *child = statement->first; child; child = child->next) {
        if (child->kind >= NODE_BLOCK)
            declare_assigned(compiler, child);
        else if (statement->kind == NODE_ASSIGN && child != statement->first && !is_resume(statement))
            declare(compiler, target_name(child));
    }
}

static Compiler begin_function(Interpreter *vm, const Source *source, Value text, int first_line)
{
    Function *function = object_new(vm, TYPE_FUNCTION, sizeof *function);
    *function =
        (Function){.object = function->object, .first_line = first_line, .is_library = source->is_library};
    function->source = retain(text);
    function->origin = retain(string_value(vm, source->name));
    function->constants = retain(list_value(list_new(vm, TYPE_LIST, 0)));
    return (Compiler){.vm = vm, .source = source, .function = function, .line = first_line};
}

static Function *end_function(Compiler *compiler)
{
    reserve_registers(compiler, 1); /* where a script leaves its value */
    emit(compiler, (Instruction){.opcode = OP_RETURN});
    compiler->function->instruction_count = compiler->code_count;
    return compiler->function;
}

static bool ends_with_name(const Node *row, const char *name)
{
    return row->last && strcmp(row->last->text, name) == 0;
}

Function *compile_definition(Interpreter *vm, const Source *source, const Node *definition)
{
    const Node *outputs = definition->first;
    const Node *inputs = outputs->next;
    const Node *body = inputs->next;
    Value text = string_slice(vm, source->text + definition->start, definition->end - definition->start);
    Compiler compiler = begin_function(vm, source, text, definition->line);

    Function *function = compiler.function;
    function->name = intern(vm, definition->text);
    function->body_start = body->start - definition->start;
    function->body_end = (body->end < definition->end ? body->end : definition->end) - definition->start;
    function->has_varargin = ends_with_name(inputs, "varargin");
    function->has_varargout = ends_with_name(outputs, "varargout");
    function->input_count = inputs->count;
    for (const Node *input = inputs->first; input; input = input->next)
        add_variable(&compiler, input->text);
    function->outputs = heap_resize(vm, NULL, outputs->count, sizeof *function->outputs);
    for (const Node *output = outputs->first; output; output = output->next)
        function->outputs[function->output_count++] = (uint16_t)declare(&compiler, output->text);

    declare_assigned(&compiler, body);
    compile_block(&compiler, body);
    return end_function(&compiler);
}

Function *compile_script(Interpreter *vm, Source *source)
{
    const Node *program = parse_program(vm, source);
    Compiler compiler = begin_function(vm, source, string_value(vm, source->text), source->first_line);
    declare_assigned(&compiler, program);
    compile_block(&compiler, program);
    emit(&compiler, (Instruction){.opcode = OP_ECHO_LINE, .index = compiler.function->source.string->length});
    return end_function(&compiler);
}

Function *compile_lone_expression(Interpreter *vm, Source *source)
{
    const Node *expression = parse_lone_expression(vm, source);
    Compiler compiler = begin_function(vm, source, string_value(vm, source->text), source->first_line);
    compiler.function->is_expression = true;
    compile_into(&compiler, expression, reserve_registers(&compiler, 1));
    return end_function(&compiler);
}

Function *compile_lone_function(Interpreter *vm, Source *source)
{
    const Node *program = parse_program(vm, source);
    if (program->count != 1 || program->first->kind != NODE_FUNCTION)
        fail(vm, "%s: expected the definition of one function.", source->name);
    return compile_definition(vm, source, program->first);
}
