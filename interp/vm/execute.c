/* The dispatch loop. Each case does the work for real scalars, and leaves the rest to instructions.h. */
#include "interp/vm/instructions.h"

#define LIKELY(condition) __builtin_expect(!!(condition), 1)

/* Each case jumps straight to the next one, which lets the processor predict them one by one. */
#define DISPATCH() goto *cases[now->opcode]
#define NEXT() goto *cases[(++now)->opcode]
#define JUMP_UNLESS(condition)                                                                               \
    do {                                                                                                     \
        if (condition)                                                                                       \
            NEXT();                                                                                          \
        now += now->jump;                                                                                    \
        DISPATCH();                                                                                          \
    } while (0)

/* For whatever may fail, so that the error knows its line. */
#define SLOW(call) (frame->instruction = now, call)

#define A registers[now->a]
#define B registers[now->b]
#define C registers[now->c]
#define OTHER registers[now->other]

#define IS_NUMBER(value) ((value).type == TYPE_NUMBER)

/* Whether a register can be overwritten with no more ado. */
#define IS_BARE(value) ((value).type < TYPE_GLOBAL)

#define SET_NUMBER(value, result)                                                                            \
    do {                                                                                                     \
        (value).number = (result);                                                                           \
        (value).type = TYPE_NUMBER;                                                                          \
    } while (0)

/* It may run the instructions that follow too. */
#define GENERAL_ARITHMETIC() (now += SLOW(run_arithmetic(vm, frame, now)) - 1)

/* clang-format off */
#define ARITHMETIC(NAME, sign, is_safe)                                                                      \
NAME:                                                                                                        \
    if (LIKELY(IS_NUMBER(B) && IS_NUMBER(C) && IS_BARE(A) && is_safe(C.number)))                             \
        SET_NUMBER(A, B.number sign C.number);                                                               \
    else                                                                                                     \
        GENERAL_ARITHMETIC();                                                                                \
    NEXT();                                                                                                  \
NAME##_NUMBER:                                                                                               \
    if (LIKELY(IS_NUMBER(B) && IS_BARE(A)))                                                                  \
        SET_NUMBER(A, B.number sign now->number);                                                            \
    else                                                                                                     \
        GENERAL_ARITHMETIC();                                                                                \
    NEXT();                                                                                                  \
NUMBER_##NAME:                                                                                               \
    if (LIKELY(IS_NUMBER(B) && IS_BARE(A) && is_safe(B.number)))                                             \
        SET_NUMBER(A, now->number sign B.number);                                                            \
    else                                                                                                     \
        GENERAL_ARITHMETIC();                                                                                \
    NEXT()

#define COMPARISON(NAME, sign)                                                                               \
NAME:                                                                                                        \
    if (LIKELY(IS_NUMBER(B) && IS_NUMBER(OTHER)))                                                            \
        JUMP_UNLESS(B.number sign OTHER.number);                                                             \
    JUMP_UNLESS(SLOW(run_comparison(vm, frame, now, false)));                                                \
NAME##_NUMBER:                                                                                               \
    if (LIKELY(IS_NUMBER(B)))                                                                                \
        JUMP_UNLESS(B.number sign now->number);                                                              \
    JUMP_UNLESS(SLOW(run_comparison(vm, frame, now, true)))
/* clang-format on */

#define ALWAYS(right) true
#define NOT_ZERO(right) ((right) != 0) /* what a division by zero does depends on ieee() */

static inline bool is_real_array(const Value *value)
{
    return value->type == TYPE_ARRAY && value->array->kind == KIND_REAL;
}

static inline bool is_within(const Value *index, int extent)
{
    return index->type == TYPE_NUMBER && index->number >= 1 && index->number <= extent;
}

/* The element that scalar indices name in a real matrix, or NULL. */
static inline double *real_element(const Value *base, const Value *index)
{
    if (!is_real_array(base) || !is_within(index, base->array->count))
        return NULL;
    return base->array->reals + (int64_t)index->number - 1;
}

static inline double *real_element_2d(const Value *base, const Value *row, const Value *column)
{
    if (!is_real_array(base) || !is_within(row, base->array->rows) ||
        !is_within(column, base->array->columns))
        return NULL;
    return base->array->reals + ((int64_t)column->number - 1) * base->array->rows + (int64_t)row->number - 1;
}

/* NOLINTNEXTLINE(readability-function-size): one case for each instruction */
Instruction *execute(Interpreter *vm, Frame *frame, Instruction *instruction)
{
#define CASE_ADDRESS(name) &&name,
    static const void *const cases[] = {OPCODES(CASE_ADDRESS)};
    Value *const registers = frame->registers;
    const int first_temporary = frame->function->variable_count;
    Instruction *now = instruction;
    double *element;
    DISPATCH();

    /* clang-format off */
    ARITHMETIC(ADD, +, ALWAYS);
    ARITHMETIC(SUBTRACT, -, ALWAYS);
    ARITHMETIC(MULTIPLY, *, ALWAYS);
    ARITHMETIC(DIVIDE, /, NOT_ZERO);

    COMPARISON(EQUAL, ==);
    COMPARISON(NOT_EQUAL, !=);
    COMPARISON(LESS, <);
    COMPARISON(LESS_EQUAL, <=);
    COMPARISON(GREATER, >);
    COMPARISON(GREATER_EQUAL, >=);
    /* clang-format on */

NUMBER:
    if (LIKELY(IS_BARE(A)))
        SET_NUMBER(A, now->number);
    else
        deliver(vm, frame, now->a, number_value(now->number));
    NEXT();
CONSTANT:
    deliver(vm, frame, now->a, retain(frame->function->constants.list->items[now->index]));
    NEXT();
MOVE:
    if (LIKELY(IS_NUMBER(B) && IS_BARE(A)))
        SET_NUMBER(A, B.number);
    else
        SLOW(run_move(vm, frame, now));
    NEXT();
NAME:
    if (IS_NUMBER(*now->symbol->binding->place) && IS_BARE(A))
        SET_NUMBER(A, now->symbol->binding->place->number);
    else
        SLOW(run_name(vm, frame, now));
    NEXT();
SQUARE:
    if (LIKELY(IS_NUMBER(B) && IS_BARE(A)))
        SET_NUMBER(A, B.number * B.number);
    else
        GENERAL_ARITHMETIC();
    NEXT();
BINARY:
    SLOW(run_arithmetic(vm, frame, now));
    NEXT();
NEGATE:
    if (LIKELY(IS_NUMBER(B) && IS_BARE(A)))
        SET_NUMBER(A, -B.number);
    else
        SLOW(run_unary(vm, frame, now));
    NEXT();
UNARY:
    SLOW(run_unary(vm, frame, now));
    NEXT();
TRUTH:
    deliver(vm, frame, now->a, boolean_value(SLOW(run_truth(vm, frame, now->b))));
    NEXT();
RANGE:
    SLOW(run_range(vm, frame, now));
    NEXT();
JOIN:
    SLOW(run_join(vm, frame, now));
    NEXT();
CELL:
    SLOW(run_cell(vm, frame, now));
    NEXT();
NAMED:
    SLOW(run_named(vm, frame, now));
    NEXT();

CALL:
CALL_LIBRARY:
    SLOW(run_call(vm, frame, now));
    NEXT();
APPLY:
BRACES:
    SLOW(run_apply(vm, frame, now));
    NEXT();
ELEMENT:
    if (LIKELY(now->b < first_temporary && (element = real_element(&B, &C)) && IS_BARE(A)))
        SET_NUMBER(A, *element);
    else
        SLOW(run_element(vm, frame, now));
    NEXT();
ELEMENT_2D:
    if (LIKELY(now->b < first_temporary && (element = real_element_2d(&B, &C, &OTHER)) && IS_BARE(A)))
        SET_NUMBER(A, *element);
    else
        SLOW(run_element(vm, frame, now));
    NEXT();
FIELD:
    SLOW(run_field(vm, frame, now));
    NEXT();
UNPACK:
    SLOW(run_unpack(vm, frame, now));
    NEXT();

SET_ELEMENT:
    if (LIKELY((element = real_element(&A, &B)) && IS_NUMBER(C) && A.object->references == 1))
        *element = C.number;
    else
        SLOW(run_set_element(vm, frame, now));
    NEXT();
SET_ELEMENT_2D:
    if (LIKELY((element = real_element_2d(&A, &B, &OTHER)) && IS_NUMBER(C) && A.object->references == 1))
        *element = C.number;
    else
        SLOW(run_set_element(vm, frame, now));
    NEXT();
SET_PATH:
    SLOW(run_set_path(vm, frame, now));
    NEXT();
PROTECT:
    SLOW(run_protect(vm, frame, now));
    NEXT();
DEFINE:
    SLOW(run_define(vm, frame, now));
    NEXT();

LOOP:
    if (vm->interrupted)
        SLOW(check_interrupt(vm));
JUMP:
    now += now->jump;
    DISPATCH();
TEST:
    if (LIKELY(B.type == TYPE_BOOLEAN))
        JUMP_UNLESS(B.boolean);
    JUMP_UNLESS(SLOW(run_truth(vm, frame, now->b)));
SKIP_IF:
    if ((B.type == TYPE_BOOLEAN ? B.boolean : SLOW(is_true(vm, operand(vm, frame, now->b)))) !=
        now->operation)
        NEXT();
    store(vm, &B, boolean_value(now->operation));
    now += now->jump;
    DISPATCH();
CASE:
    if (IS_NUMBER(B) && IS_NUMBER(OTHER))
        JUMP_UNLESS(B.number == OTHER.number);
    JUMP_UNLESS(SLOW(run_case(vm, frame, now)));
DISCARD:
    clear_register(vm, &B);
    NEXT();

FOR_RANGE:
    SLOW(run_for_range(vm, frame, now));
    now += now->jump;
    DISPATCH();
FOR_EACH:
    SLOW(run_for_each(vm, frame, now));
    now += now->jump;
    DISPATCH();
FOR_NEXT : {
    Value *loop = &B;
    double done = loop[FOR_DONE].number;
    if (done >= loop[FOR_COUNT].number)
        NEXT();
    loop[FOR_DONE].number = done + 1;
    if (LIKELY(IS_NUMBER(loop[FOR_VALUES]) && IS_BARE(OTHER) && !vm->interrupted))
        SET_NUMBER(OTHER, loop[FOR_VALUES].number + done * loop[FOR_STEP].number);
    else
        SLOW(run_for_item(vm, frame, now, done));
    now += now->jump;
    DISPATCH();
}

TRY:
    now = SLOW(run_try(vm, frame, now));
    DISPATCH();
LEAVE_TRY:
    return now + 1;
RESUME:
    SLOW(run_resume(vm, frame, now));
    NEXT();
FAIL:
    SLOW(fail(vm, "%s", frame->function->constants.list->items[now->index].string->text));
RETURN:
    frame->instruction = now;
    return NULL;

ANSWER:
    if (is_defined(B))
        SLOW(run_answer(vm, frame, now));
    NEXT();
STATEMENT:
    SLOW(run_statement(vm, frame, now));
    NEXT();
SHOW:
    if (vm->settings.mode >= 0)
        SLOW(run_show(vm, frame, now));
    NEXT();
ECHO_LINE:
    SLOW(run_echo(vm, frame, now));
    NEXT();
}
