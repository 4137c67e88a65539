/* The page's console, the guide's Calc: a prompt on the workspace, and a copy of all that is printed. */
#include "interp/builtins/graphics/figures.h"
#include "toolbox/scicos/editor/actions.h"

#include <stdlib.h>
#include <string.h>

/* Only the end of a long output is kept for the page; the terminal gets it all. */
enum { KEPT_BYTES = 1 << 17, BUFFER_BYTES = 2 * KEPT_BYTES };

typedef struct {
    char *bytes;
    size_t length;
    void (*next_observer)(Interpreter *vm, const char *bytes, size_t length);
} Output;

static Output *output_of(Interpreter *vm)
{
    static const StateKind kind = {.size = sizeof(Output)};
    return interpreter_state(vm, &kind);
}

static void gather_output(Interpreter *vm, const char *bytes, size_t length)
{
    Output *output = output_of(vm);
    if (output->next_observer)
        output->next_observer(vm, bytes, length);
    if (!output->bytes && !(output->bytes = malloc(BUFFER_BYTES)))
        return;
    if (length > KEPT_BYTES) {
        bytes += length - KEPT_BYTES;
        length = KEPT_BYTES;
    }
    if (output->length + length > BUFFER_BYTES) {
        output->length -= KEPT_BYTES;
        memmove(output->bytes, output->bytes + KEPT_BYTES, output->length);
    }
    memcpy(output->bytes + output->length, bytes, length);
    output->length += length;
}

void console_listen(Interpreter *vm)
{
    output_of(vm)->next_observer = vm->output_observer;
    vm->output_observer = gather_output;
}

void console_stop_listening(Interpreter *vm)
{
    Output *output = output_of(vm);
    if (vm->output_observer == gather_output)
        vm->output_observer = output->next_observer;
    free(output->bytes);
    *output = (Output){0};
}

Value console_take_output(Interpreter *vm)
{
    Output *output = output_of(vm);
    size_t length = output->length;
    output->length = 0;
    return length > 0 ? string_slice(vm, output->bytes, length) : UNDEFINED;
}

static void run_source(Interpreter *vm, void *source)
{
    vm_run(vm, source, "the console");
}

/* As at the prompt, results are shown, and so are figures. */
static Value calculate(Editor *editor, Request *request)
{
    enum { MODE_PROMPT = 2 };
    Interpreter *vm = editor->vm;
    const char *source = request_text(request, "source");
    if (vm_is_incomplete(vm, source))
        return OBJECT(vm, {"isIncomplete", boolean_value(true)});
    int mode = vm->settings.mode;
    vm->settings.mode = MODE_PROMPT;
    Outcome outcome = vm_protect(vm, run_source, (void *)source);
    vm->settings.mode = mode;
    if (outcome != OUTCOME_DONE && outcome != OUTCOME_ERROR)
        vm_rethrow(vm, outcome);
    Value error = outcome == OUTCOME_ERROR ? string_value(vm, vm_error_report(vm)) : UNDEFINED;
    figures_show(vm);
    return OBJECT(vm, {"isIncomplete", boolean_value(false)}, {"error", error});
}

const Action console_actions[] = {
    {"console", calculate, false},
    {0},
};
