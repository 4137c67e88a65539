/* call(): runs a linked routine that takes every argument by address. */
#include "interp/vm/builtin.h"
#include "toolbox/scicos/gateway/users/linker.h"
#include "toolbox/scicos/native/pointer_call.h"

#include <limits.h>
#include <math.h>

enum { MOST_POSITIONS = 255 };

typedef enum { AS_DOUBLE, AS_FLOAT, AS_INTEGER, AS_CHARACTERS } Representation;

static const char *const representations[] = {"d", "r", "i", "c", NULL};
static const size_t element_sizes[] = {sizeof(double), sizeof(float), sizeof(int), 1};

typedef struct {
    void *memory; /* NULL while the position is free */
    Representation representation;
    int rows, columns;
} Slot;

typedef struct {
    Interpreter *vm;
    const Call *call;
    int next; /* argument */
    Slot slots[MOST_POSITIONS];
    int slot_count;
} Parser;

static void allocate(Interpreter *vm, Slot *slot)
{
    Shape shape = matrix_shape(slot->rows, slot->columns);
    slot->memory = scratch(vm, (size_t)shape_count(vm, &shape) + 1, element_sizes[slot->representation]);
}

static int next_position(Parser *parser)
{
    int position = argument_integer(parser->vm, parser->call, parser->next++, 1, MOST_POSITIONS);
    if (position > parser->slot_count)
        parser->slot_count = position;
    return position - 1;
}

static Representation next_representation(Parser *parser)
{
    return argument_choice(parser->vm, parser->call, parser->next++, representations);
}

static void fill_numbers(Interpreter *vm, Slot *slot, const Array *numbers)
{
    slot->rows = numbers->rows;
    slot->columns = numbers->rows ? numbers->count / numbers->rows : 0;
    allocate(vm, slot);
    for (int i = 0; i < numbers->count; i++) {
        if (slot->representation == AS_DOUBLE)
            ((double *)slot->memory)[i] = numbers->reals[i];
        else if (slot->representation == AS_FLOAT)
            ((float *)slot->memory)[i] = (float)numbers->reals[i];
        else
            ((int *)slot->memory)[i] = (int)array_integer(numbers, i);
    }
}

static void read_input(Parser *parser)
{
    Interpreter *vm = parser->vm;
    int argument = parser->next++;
    Slot *slot = &parser->slots[next_position(parser)];
    slot->representation = next_representation(parser);
    if (slot->representation != AS_CHARACTERS) {
        fill_numbers(vm, slot, argument_reals(vm, parser->call, argument));
        return;
    }
    String *copy = string_printf(vm, "%s", argument_text(vm, parser->call, argument)).string;
    *slot = (Slot){copy->text, AS_CHARACTERS, 1, copy->length};
}

/* An output is the position of an input, or a size, a position and a type. */
static Slot read_output(Parser *parser)
{
    Interpreter *vm = parser->vm;
    const Call *call = parser->call;
    if (call->arguments[parser->next].type == TYPE_NUMBER)
        return parser->slots[next_position(parser)];
    const Array *size = argument_reals(vm, call, parser->next);
    if (size->count != 2 || !(fmin(size->reals[0], size->reals[1]) >= 0) ||
        !(size->reals[0] + size->reals[1] < INT_MAX))
        argument_fail(vm, call, parser->next, "a size, as [rows, columns]");
    parser->next++;
    int position = next_position(parser);
    Slot *slot = &parser->slots[position];
    Slot output = {slot->memory, next_representation(parser), (int)size->reals[0], (int)size->reals[1]};
    if (!slot->memory) {
        allocate(vm, &output);
        *slot = output;
    }
    if (output.representation != slot->representation ||
        (long)output.rows * output.columns > (long)slot->rows * slot->columns)
        call_fail(vm, call,
                  "the output at position %d must have the type of the input there, and be no larger.",
                  position + 1);
    return output;
}

static Value slot_value(Interpreter *vm, const Slot *slot)
{
    if (slot->representation == AS_CHARACTERS)
        return string_printf(vm, "%.*s", slot->rows * slot->columns, (const char *)slot->memory);
    Array *numbers = array_new(vm, KIND_REAL, slot->rows, slot->columns);
    for (int i = 0; i < numbers->count; i++) {
        if (slot->representation == AS_DOUBLE)
            numbers->reals[i] = ((const double *)slot->memory)[i];
        else if (slot->representation == AS_FLOAT)
            numbers->reals[i] = ((const float *)slot->memory)[i];
        else
            numbers->reals[i] = ((const int *)slot->memory)[i];
    }
    return array_value(vm, numbers);
}

static void run_routine(const Parser *parser, NativeFunction *routine)
{
    Interpreter *vm = parser->vm;
    PointerCall *arguments =
        pointer_call_new(scratch(vm, 1, pointer_call_size(parser->slot_count)), parser->slot_count);
    for (int i = 0; i < parser->slot_count; i++) {
        if (!parser->slots[i].memory)
            call_fail(vm, parser->call, "nothing is given for position %d.", i + 1);
        arguments->pointers[i] = parser->slots[i].memory;
    }
    pointer_call_run(arguments, routine);
}

static Value call_routine(Interpreter *vm, Call *call)
{
    const char *name = argument_text(vm, call, 0);
    NativeFunction *routine = linked_function(vm, name);
    if (!routine)
        call_fail(vm, call, "no function called %s is linked.", name);
    Parser parser = {.vm = vm, .call = call, .next = 1};
    while (parser.next < call->count && !string_is(call->arguments[parser.next], "out"))
        read_input(&parser);
    if (parser.next++ >= call->count)
        call_fail(vm, call, "the short form, without \"out\", is not supported.");

    Slot *outputs = scratch(vm, call->count, sizeof *outputs);
    int output_count = 0;
    while (parser.next < call->count) {
        outputs[output_count] = read_output(&parser);
        if (!outputs[output_count++].memory)
            call_fail(vm, call, "output %d names a position that has no input.", output_count);
    }
    if (call->wanted > 1 && call->wanted > output_count)
        call_fail(vm, call, "%d results are asked for, but %d are described.", call->wanted, output_count);
    run_routine(&parser, routine);
    for (int i = 1; i < call->wanted; i++)
        set_result(call, i, slot_value(vm, &outputs[i]));
    return output_count ? slot_value(vm, &outputs[0]) : UNDEFINED;
}

const Builtin call_builtins[] = {
    BUILTIN(
        "call", call_routine, 1, MANY, MANY,
        "[y1, ...] = call(name, x1, position, type, ..., \"out\", [rows, columns], position, type, ...)\n\n"
        "Runs a linked C or Fortran routine whose arguments are all addresses. Each input and output has\n"
        "its position in the routine's arguments, and a type: \"d\" double, \"r\" float, \"i\" int or \"c\"\n"
        "characters. An output that is also an input may be given by its position alone.\n"
        "Example:\n"
        "link(\"libopenblas.so.0\", \"dscal\");\n"
        "call(\"dscal\", 3, 1, \"i\", 10, 2, \"d\", [1 2 3], 3, \"d\", 1, 4, \"i\", \"out\", 3)"),
    {0},
};
