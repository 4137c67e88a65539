/* Built-ins that talk with the user. */
#include "interp/repl/editor.h"
#include "interp/vm/builtin.h"

/* Prints all but the last line of the message, which becomes the prompt. \n and \t work as in printf. */
static const char *prompt_from(Interpreter *vm, const char *message)
{
    Text *prompt = text_new(vm);
    for (const char *at = message; *at; at++) {
        char character = *at;
        if (character == '\\' && (at[1] == 'n' || at[1] == 't'))
            character = *++at == 'n' ? '\n' : '\t';
        text_add_char(prompt, character);
        if (character == '\n') {
            console_write(vm, prompt->bytes, prompt->length);
            text_truncate(prompt, 0);
        }
    }
    return prompt->bytes;
}

static Value ask(Interpreter *vm, const char *message)
{
    return vm->read_line(vm, prompt_from(vm, message));
}

typedef struct {
    const char *expression;
    Value value;
} Answer;

static void evaluate_answer(Interpreter *vm, void *context)
{
    Answer *answer = context;
    const char *matrix = text_formatted(vm, "[%s]", answer->expression);
    answer->value = vm_evaluate(vm, matrix, "the answer to input");
}

static Value input(Interpreter *vm, Call *call)
{
    const char *message = argument_text(vm, call, 0);
    if (call->count == 2)
        argument_choice(vm, call, 1, (const char *const[]){"string", "s", NULL});
    for (;;) {
        Value line = ask(vm, message);
        if (!is_defined(line))
            call_fail(vm, call, "the input ended before an answer to \"%s\".", message);
        if (call->count == 2)
            return line;
        Answer answer = {line.string->text, UNDEFINED};
        if (vm_try(vm, evaluate_answer, &answer))
            return answer.value;
        /* Only a person can correct an answer; in a pipe the next line answers the next question. */
        if (!editor_is_interactive())
            vm_rethrow(vm, OUTCOME_ERROR);
        console_printf(vm, "%s\n", vm_error_message(vm));
    }
}

static Value halt(Interpreter *vm, Call *call)
{
    ask(vm, call->count > 0 ? argument_text(vm, call, 0) : "halt");
    return UNDEFINED;
}

enum { TALLEST_SCREEN = 10000 };

static Value clear_console(Interpreter *vm, Call *call)
{
    int lines = call->count > 0 ? argument_integer(vm, call, 0, 0, TALLEST_SCREEN) : -1;
    if (!editor_is_interactive())
        return UNDEFINED;
    if (lines < 0)
        fputs("\033[H\033[2J", stdout);
    else
        printf("\033[%dF\033[J", lines + 1);
    fflush(stdout);
    return UNDEFINED;
}

const Builtin console_builtins[] = {
    BUILTIN("input", input, 1, 2, 1,
            "x = input(message)\n"
            "text = input(message, \"string\")\n\n"
            "Shows the message and reads a line: an expression, or plain text. An empty line gives [] or\n"
            "\"\".\n"
            "Example:\n"
            "function area = ask_area()\n"
            "    area = %pi * input(\"Radius: \") ^ 2;\n"
            "endfunction"),
    BUILTIN("halt", halt, 0, 1, 1,
            "halt()\n"
            "halt(message)\n\n"
            "Waits until Enter is pressed, or the input ends.\n"
            "Example:\n"
            "function show_slowly(x)\n"
            "    disp(x);\n"
            "    halt(\"Press Enter\");\n"
            "endfunction"),
    BUILTIN("clc", clear_console, 0, 1, 1,
            "clc()\n"
            "clc(lines)\n\n"
            "Clears the terminal, or its last lines. Does nothing when the output is no terminal.\n"
            "Example:\n"
            "clc()"),
    {0},
};
