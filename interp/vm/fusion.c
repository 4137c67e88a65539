#include "interp/vm/fusion.h"

enum { MOST_FUSED = 24, PIECE = 512, NO_STAGE = -1 };

/* One instruction of a fused run. An operand is an earlier stage's result, or else a value. */
typedef struct {
    VectorOperation how;
    int destination;
    int stages[2];
    Value values[2];
    bool is_pending; /* no later stage has taken its result */
} Stage;

typedef struct {
    Stage stages[MOST_FUSED];
    int count;
    int pending;
    Value model; /* an operand that has the shape of the result */
} Plan;

static bool is_arithmetic(const Instruction *instruction)
{
    return instruction->opcode >= OP_ADD && instruction->opcode <= OP_SQUARE;
}

static int pending_stage(const Plan *plan, int place)
{
    for (int i = plan->count - 1; i >= 0; i--) {
        if (plan->stages[i].is_pending && plan->stages[i].destination == place)
            return i;
    }
    return NO_STAGE;
}

/* Adds the instruction if it works element by element on real matrices of the plan's shape. */
static bool add_stage(const Interpreter *vm, const Frame *frame, Plan *plan, const Instruction *instruction)
{
    Sides sides = sides_of(instruction);
    Stage stage = {.destination = instruction->a, .is_pending = true};
    for (int i = 0; i < 2; i++) {
        int place = sides.places[i];
        stage.stages[i] = pending_stage(plan, place);
        stage.values[i] =
            place == NOT_A_REGISTER ? number_value(instruction->number) : frame->registers[place];
        if (stage.stages[i] != NO_STAGE)
            stage.values[i] = plan->model;
        if (!is_real(stage.values[i]))
            return false;
    }
    Value matrix = stage.values[stage.values[0].type != TYPE_ARRAY];
    if (matrix.type != TYPE_ARRAY ||
        !is_elementwise(vm, sides.operation, stage.values[0], stage.values[1], &stage.how))
        return false;
    if (plan->count == 0)
        plan->model = matrix;
    if (!shape_equal(&matrix.array->shape, &plan->model.array->shape))
        return false;

    for (int i = 0; i < 2; i++) {
        if (stage.stages[i] != NO_STAGE && plan->stages[stage.stages[i]].is_pending) {
            plan->stages[stage.stages[i]].is_pending = false;
            plan->pending--;
        }
    }
    plan->stages[plan->count++] = stage;
    plan->pending++;
    return true;
}

/* The longest run after which only the last result is left. */
static int plan_run(const Interpreter *vm, const Frame *frame, Plan *plan, const Instruction *instruction)
{
    int length = 0;
    plan->count = plan->pending = 0;
    for (; plan->count < MOST_FUSED && is_arithmetic(instruction); instruction++) {
        if (!add_stage(vm, frame, plan, instruction))
            break;
        if (plan->pending == 1)
            length = plan->count;
        if (!is_temporary(frame, instruction->a))
            break;
    }
    return length;
}

static void run_piece(const Plan *plan, int length, double *buffers, Array *result, int start)
{
    int count = result->count - start < PIECE ? result->count - start : PIECE;
    for (int i = 0; i < length; i++) {
        const Stage *stage = &plan->stages[i];
        VectorOperand operands[2];
        for (int side = 0; side < 2; side++) {
            const Value *value = &stage->values[side];
            if (stage->stages[side] != NO_STAGE)
                operands[side] = (VectorOperand){buffers + stage->stages[side] * PIECE, false};
            else if (value->type == TYPE_NUMBER)
                operands[side] = (VectorOperand){&value->number, true};
            else
                operands[side] = (VectorOperand){value->array->reals + start, false};
        }
        double *output = i == length - 1 ? result->reals + start : buffers + i * PIECE;
        vector_combine(stage->how, output, operands[0], operands[1], count);
    }
}

int run_fused(Interpreter *vm, Frame *frame, const Instruction *first)
{
    Plan plan;
    int length = plan_run(vm, frame, &plan, first);
    if (length < 2)
        return 0;

    double *buffers = scratch(vm, (length - 1) * PIECE, sizeof *buffers);
    Array *result = array_uninitialized(vm, KIND_REAL, &plan.model.array->shape);
    for (int start = 0; start < result->count; start += PIECE)
        run_piece(&plan, length, buffers, result, start);

    Value value = own_result(vm, frame, object_value(&result->object));
    for (int i = 0; i < length; i++)
        consume_sides(vm, frame, sides_of(&first[i]));
    deliver(vm, frame, first[length - 1].a, value);
    return length;
}
