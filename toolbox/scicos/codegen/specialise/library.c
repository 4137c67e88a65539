/* The calls in the source: of its own functions, of the C library, and of the simulator. */
#include "toolbox/scicos/codegen/specialise/machine.h"

#include <math.h>
#include <string.h>

enum { LONGEST_SPELT_OUT_COPY = 6 };

typedef struct {
    const char *name;
    const Term *arguments;
    int count;
} LibraryCall;

static Term nothing(Machine *machine)
{
    return term_of(code_whole(machine->arena, C_INT, 0));
}

static const Expression **numbers_of(Machine *machine, LibraryCall call)
{
    const Expression **numbers = ALLOCATE(machine->arena, const Expression *, call.count);
    for (int i = 0; i < call.count; i++)
        numbers[i] = machine_number(machine, call.arguments[i]);
    return numbers;
}

/* Mathematics. */

static double scaled(double value, double exponent)
{
    return ldexp(value, (int)exponent);
}

static double is_finite(double value)
{
    return isfinite(value);
}

static double is_not_a_number(double value)
{
    return isnan(value);
}

/* Only the functions whose results are exact are computed ahead. */
static const struct MathFunction {
    const char *name;
    double (*of_one)(double);
    double (*of_two)(double, double);
    bool is_test;
} exact_functions[] = {
    {"fabs", .of_one = fabs},
    {"floor", .of_one = floor},
    {"ceil", .of_one = ceil},
    {"trunc", .of_one = trunc},
    {"round", .of_one = round},
    {"fmin", .of_two = fmin},
    {"fmax", .of_two = fmax},
    {"fmod", .of_two = fmod},
    {"ldexp", .of_two = scaled},
    {"isfinite", is_finite, .is_test = true},
    {"isnan", is_not_a_number, .is_test = true},
};

static const char other_functions[] = "sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh exp "
                                      "expm1 log log10 log1p log2 pow sqrt cbrt hypot copysign rint erf";

static Term call_mathematics(Machine *machine, LibraryCall call, const struct MathFunction *exact)
{
    Arena *arena = machine->arena;
    const Expression **numbers = numbers_of(machine, call);
    Scalar type = exact && exact->is_test ? C_BOOL : C_DOUBLE;
    for (int i = 0; i < call.count; i++)
        numbers[i] =
            code_cast(arena, i > 0 && exact && exact->of_two == scaled ? C_INT : C_DOUBLE, numbers[i]);
    if (!exact || !code_is_known(numbers[0]) || !code_is_known(numbers[call.count - 1]))
        return term_of(code_call(arena, type, call.name, numbers, call.count));
    double first = numbers[0]->real, last = numbers[call.count - 1]->real;
    return term_of(code_cast(
        arena, type, code_real(arena, exact->of_one ? exact->of_one(first) : exact->of_two(first, last))));
}

static Term call_unsigned_constant(Machine *machine, LibraryCall call)
{
    return term_converted(machine, ctype_scalar(C_ULONG), call.arguments[0]);
}

/* Memory. */

/* The place of the element that a pointer of any type points to. */
static Term first_element(Machine *machine, Term pointer)
{
    if (!pointer.object)
        machine_refuse(machine, "it uses memory that generated code does not have");
    pointer.type =
        pointer.object->storage ? ctype_scalar(pointer.object->storage->type) : pointer.type->target;
    if (pointer.type->shape != SHAPE_SCALAR)
        pointer.type = ctype_scalar(C_DOUBLE);
    return pointer;
}

static const Expression *address_of(Machine *machine, Term place)
{
    return code_address(machine->arena, place.object->storage, place.code);
}

/* Gives false when the elements are better handled one by one. */
static bool calls_library(Machine *machine, const char *name, Term to, const Expression *second, int count)
{
    Arena *arena = machine->arena;
    if (count <= LONGEST_SPELT_OUT_COPY || !to.object->storage)
        return false;
    const char *size = arena_printf(arena, "%d * sizeof(%s)", count, scalar_name(to.type->scalar));
    const Expression *arguments[] = {address_of(machine, to), second, code_word(arena, C_ULONG, size)};
    machine_emit(machine, STATEMENT_EFFECT, NULL, code_call(arena, C_INT, name, arguments, 3));
    return true;
}

static void copy_elements(Machine *machine, Term to, Term from, int count)
{
    if (from.object->storage && calls_library(machine, "memmove", to, address_of(machine, from), count))
        return;
    bool may_overlap = to.object == from.object && !code_equals(to.code, 0);
    Term *values = ALLOCATE(machine->arena, Term, count);
    for (int i = 0; i < count; i++) {
        values[i] = place_load(machine, place_within(machine, from, from.type, i));
        if (may_overlap)
            values[i].code =
                code_read(machine->arena, machine_variable(machine, "moved", values[i].code), NULL);
    }
    for (int i = 0; i < count; i++)
        place_store(machine, place_within(machine, to, to.type, i), values[i]);
}

static int element_count(Machine *machine, Term place, Term bytes)
{
    return machine_known(machine, machine_number(machine, bytes)) / scalar_size(place.type->scalar);
}

static Term call_copy(Machine *machine, LibraryCall call)
{
    Term to = first_element(machine, call.arguments[0]);
    copy_elements(machine, to, first_element(machine, call.arguments[1]),
                  element_count(machine, to, call.arguments[2]));
    return call.arguments[0];
}

static Term call_clear(Machine *machine, LibraryCall call)
{
    Term to = first_element(machine, call.arguments[0]);
    int count = element_count(machine, to, call.arguments[2]);
    if (!code_equals(machine_number(machine, call.arguments[1]), 0))
        machine_refuse(machine, "it fills memory with a pattern");
    if (!calls_library(machine, "memset", to, call.arguments[1].code, count))
        for (int i = 0; i < count; i++)
            place_store(machine, place_within(machine, to, to.type, i), nothing(machine));
    return call.arguments[0];
}

/* The ports may not be known yet, and then each pair that fits is a case. */
static Term call_pass_input(Machine *machine, LibraryCall call)
{
    Arena *arena = machine->arena;
    const BlockPlaces *places = machine->call->places;
    const Expression *ports[2];
    for (int side = 0; side < 2; side++) {
        int count = side == 0 ? places->block->nin : places->block->nout;
        ports[side] = count == 1 ? nothing(machine).code : machine_number(machine, call.arguments[1 + side]);
        if (!code_is_known(ports[side]))
            ports[side] = code_read(arena, machine_variable(machine, "port", ports[side]), NULL);
    }
    Statements *output = machine->output;
    for (int pair = 0; pair < places->block->nin * places->block->nout; pair++) {
        int from = pair / places->block->nout, to = pair % places->block->nout;
        Storage *input = places->inputs[from], *result = places->outputs[to];
        if (input->type != result->type || input->count != result->count)
            continue;
        Statement *test = machine_emit(
            machine, STATEMENT_IF, NULL,
            code_binary(arena, code_binary(arena, ports[0], "==", code_whole(arena, C_INT, from)), "&&",
                        code_binary(arena, ports[1], "==", code_whole(arena, C_INT, to))));
        machine->output = &test->body;
        copy_elements(machine, first_element(machine, storage_pointer(machine, result)),
                      first_element(machine, storage_pointer(machine, input)), result->count);
        machine->output = &test->otherwise;
    }
    machine->output = output;
    return nothing(machine);
}

/* The simulator. */

static Term call_allocate(Machine *machine, LibraryCall call)
{
    Storage *work = machine->call->places->work;
    int count = machine_known(machine, machine_number(machine, call.arguments[0]));
    if (!work || !code_equals(call.arguments[1].code, sizeof(double)) ||
        (work->count && work->count != count))
        machine_refuse(machine, "it needs memory from the heap, or a file");
    work->count = count;
    return storage_pointer(machine, work);
}

static Term call_false(Machine *machine, LibraryCall call)
{
    (void)call;
    return nothing(machine);
}

static Term call_time(Machine *machine, LibraryCall call)
{
    (void)call;
    return term_of(machine->call->time);
}

static Term call_phase(Machine *machine, LibraryCall call)
{
    (void)call;
    return term_of(machine->call->phase);
}

static Term call_effect(Machine *machine, LibraryCall call)
{
    const Expression *effect =
        machine->call->effect(machine->call, call.name, numbers_of(machine, call), call.count);
    if (effect)
        machine_emit(machine, STATEMENT_EFFECT, NULL, effect);
    return nothing(machine);
}

static const struct {
    const char *name;
    Term (*call)(Machine *machine, LibraryCall call);
} special_functions[] = {
    {"UINT64_C", call_unsigned_constant},
    {"memcpy", call_copy},
    {"memmove", call_copy},
    {"memset", call_clear},
    {"pass_input", call_pass_input},
    {"block_allocate", call_allocate},
    {"block_can_allocate_again", call_false},
    {"get_scicos_time", call_time},
    {"get_phase_simulation", call_phase},
    {"block_fail", call_effect},
    {"block_halt", call_effect},
    {"end_scicos_sim", call_effect},
    {"do_cold_restart", call_effect},
};

/* The source's own functions. */

/* A function from numbers to a number, with more to it than one expression, reads best under its name. */
static bool is_worth_sharing(const Syntax *function, const Term *arguments)
{
    bool is_numeric = function->type->shape == SHAPE_SCALAR && function->parts.count > 1;
    for (int i = 1; i < function->parts.count; i++)
        is_numeric &= syntax_part(function, i)->type->shape == SHAPE_SCALAR;
    return is_numeric && !code_is_known(arguments[0].code) && syntax_part(function, 0)->parts.count > 1;
}

static Term call_source(Machine *machine, const Syntax *function, LibraryCall call)
{
    bool is_shared = machine->is_compact && is_worth_sharing(function, call.arguments);
    const char *name = is_shared ? machine_share_function(machine, function) : NULL;
    if (!name)
        return machine_inline(machine, function, call.arguments, call.count);
    const Expression **numbers = numbers_of(machine, call);
    for (int i = 0; i < call.count; i++)
        numbers[i] = code_cast(machine->arena, syntax_part(function, i + 1)->type->scalar, numbers[i]);
    return term_of(code_call(machine->arena, function->type->scalar, name, numbers, call.count));
}

Term machine_call(Machine *machine, const char *name, const Term *arguments, int count)
{
    LibraryCall call = {name, arguments, count};
    for (size_t i = 0; machine->call && i < sizeof special_functions / sizeof *special_functions; i++)
        if (is_same_word(name, special_functions[i].name))
            return special_functions[i].call(machine, call);
    const Syntax *function = unit_find(machine->unit, name);
    if (function && function->kind == SYNTAX_FUNCTION)
        return call_source(machine, function, call);
    for (size_t i = 0; i < sizeof exact_functions / sizeof *exact_functions; i++)
        if (is_same_word(name, exact_functions[i].name))
            return call_mathematics(machine, call, &exact_functions[i]);
    if (!has_word(other_functions, name))
        machine_refuse(machine, "it needs %s(), which generated code does not have", name);
    return call_mathematics(machine, call, NULL);
}
