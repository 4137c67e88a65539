/* Raising, unwinding and reporting errors.
 *
 * The frames live on the C stack, so they are ended before the jump to the handler, not after it. */
#include "interp/vm/machine.h"

#include <stdlib.h>
#include <string.h>

enum { GENERAL_ERROR = 999, MOST_TRACED_FRAMES = 12 };

int frame_line(const Frame *frame)
{
    return frame->function->lines[frame->instruction - frame->function->code];
}

void error_clear(Error *error)
{
    free(error->message);
    free(error->place);
    free(error->trace);
    *error = (Error){0};
}

/* Strings and the prompt's lines have no name worth reading, unless they have several lines. */
static bool has_useful_place(const Frame *frame)
{
    const Function *function = frame->function;
    if (!function)
        return false;
    const char *line_end = strchr(function->source.string->text, '\n');
    return function->name || (line_end && line_end[1]) || function->is_file;
}

/* Nothing here may fail(), so it uses the C library's own growing text. */
static char *trace_calls(const Frame *innermost)
{
    char *trace = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&trace, &length);
    if (!stream)
        return NULL;

    int count = 0;
    for (const Frame *frame = innermost; frame; frame = frame->caller) {
        bool is_outermost = frame->caller && !frame->caller->caller;
        if (!has_useful_place(frame) || (++count > MOST_TRACED_FRAMES && !is_outermost))
            continue;
        if (count > MOST_TRACED_FRAMES + 1)
            fprintf(stream, "\n    ... %d more calls", count - MOST_TRACED_FRAMES - 1);
        const Function *function = frame->function;
        fprintf(stream, "\n    at %s:%d", function->origin.string->text, frame_line(frame));
        if (function->name)
            fprintf(stream, ", in %s", symbol_name(function->name));
    }
    fclose(stream);
    return trace;
}

/* The place is the innermost one in the user's own code. */
static void locate(Error *error, const Frame *innermost)
{
    const Frame *frame = innermost;
    while (frame && !frame->function)
        frame = frame->caller;
    if (!frame)
        return;
    const Frame *named = frame->scope->function ? frame->scope : frame;
    error->function = named->function->name;
    error->line = frame_line(named) - named->function->first_line + 1;

    const Frame *own = frame;
    while (own && (!has_useful_place(own) || own->function->is_library))
        own = own->caller;
    if (own && asprintf(&error->place, "%s:%d", own->function->origin.string->text, frame_line(own)) < 0)
        error->place = NULL;
    if (own && (own->function->name || own->caller->caller))
        error->trace = trace_calls(own);
}

/* Takes over `message`. */
static void record(Interpreter *vm, int number, char *message)
{
    Error *error = &vm->machine->error;
    error_clear(error);
    error->message = message;
    error->number = number;
    locate(error, vm->machine->frame);
}

_Noreturn void vm_rethrow(Interpreter *vm, Outcome outcome)
{
    Machine *machine = vm->machine;
    Handler *handler = machine->handler;
    if (!handler) {
        fprintf(stderr, "scilet: %s\n", vm_error_message(vm));
        exit(EXIT_FAILURE);
    }

    Value *used_end = handler->frame->registers_end;
    while (machine->frame != handler->frame) {
        if (machine->frame->registers_end > used_end)
            used_end = machine->frame->registers_end;
        leave_frame(vm);
    }
    for (Value *dead = handler->live_end; dead < used_end; dead++)
        store(vm, dead, UNDEFINED);
    temporaries_drop(vm, handler->mark);

    machine->outcome = outcome;
    longjmp(handler->jump, 1);
}

_Noreturn void fail(Interpreter *vm, const char *format, ...)
{
    char *message;
    va_list arguments;
    va_start(arguments, format);
    if (vasprintf(&message, format, arguments) < 0)
        message = NULL;
    va_end(arguments);
    record(vm, GENERAL_ERROR, message);
    vm_rethrow(vm, OUTCOME_ERROR);
}

_Noreturn void fail_numbered(Interpreter *vm, int number, const char *message)
{
    record(vm, number, strdup(message));
    vm_rethrow(vm, OUTCOME_ERROR);
}

_Noreturn void fail_undefined(Interpreter *vm, const Symbol *symbol)
{
    record(vm, GENERAL_ERROR, strdup(text_formatted(vm, "Undefined variable: %s", symbol_name(symbol))));
    vm->machine->error.unknown = symbol;
    vm_rethrow(vm, OUTCOME_ERROR);
}

void check_depth(Interpreter *vm)
{
    if ((const char *)__builtin_frame_address(0) < vm->machine->c_stack_limit)
        fail(vm, "The code or the data is nested too deeply.");
}

void check_interrupt(Interpreter *vm)
{
    if (!vm->interrupted)
        return;
    vm->interrupted = 0;
    record(vm, GENERAL_ERROR, strdup("Interrupted."));
    vm_rethrow(vm, OUTCOME_INTERRUPT);
}

void warn(Interpreter *vm, const char *format, ...)
{
    if (!vm->settings.warnings)
        return;
    Text *text = text_new(vm);
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
    if (vm->settings.warnings_stop)
        fail(vm, "WARNING: %s", text->bytes);
    console_printf(vm, "WARNING: %s\n", text->bytes);
}

Outcome protect_registers(Interpreter *vm, Value *live_end, void (*body)(Interpreter *, void *),
                          void *context)
{
    Machine *machine = vm->machine;
    Handler handler;
    handler.outer = machine->handler;
    handler.frame = machine->frame;
    handler.live_end = live_end;
    handler.mark = temporaries_mark(vm);
    machine->handler = &handler;

    if (setjmp(handler.jump) == 0) {
        body(vm, context);
        machine->outcome = OUTCOME_DONE;
    }
    machine->handler = handler.outer;
    return machine->outcome;
}

Outcome vm_protect(Interpreter *vm, void (*body)(Interpreter *vm, void *context), void *context)
{
    return protect_registers(vm, vm->machine->frame->registers_end, body, context);
}

bool vm_try(Interpreter *vm, void (*body)(Interpreter *vm, void *context), void *context)
{
    Outcome outcome = vm_protect(vm, body, context);
    if (outcome != OUTCOME_DONE && outcome != OUTCOME_ERROR)
        vm_rethrow(vm, outcome);
    return outcome == OUTCOME_DONE;
}

void vm_blame(Interpreter *vm, const char *culprit, void (*body)(Interpreter *vm, void *context),
              void *context)
{
    if (!vm_try(vm, body, context))
        fail(vm, "%s: %s", culprit, vm_error_message(vm));
}

const char *vm_error_message(const Interpreter *vm)
{
    const char *message = vm->machine->error.message;
    return message ? message : "Not enough memory.";
}

const char *vm_error_report(Interpreter *vm)
{
    const Error *error = &vm->machine->error;
    const char *message = vm_error_message(vm);
    Text *text = text_new(vm);
    if (error->place)
        text_printf(text, "%s: ", error->place);
    text_add(text, message);
    if (error->unknown)
        text_add(text, suggest_names(vm, symbol_name(error->unknown)));
    if (error->trace)
        text_add(text, error->trace);
    return text->bytes;
}

int vm_exit_status(const Interpreter *vm)
{
    return vm->machine->exit_status;
}
