#include "toolbox/scicos/gateway/simulation/signals.h"

#include "toolbox/scicos/structures/fields.h"

#include <string.h>

static const int types_by_kind[KIND_NONE + 1] = {
    [KIND_REAL] = SCSREAL_N,   [KIND_COMPLEX] = SCSCOMPLEX_N, [KIND_INT8] = SCSINT8_N,
    [KIND_UINT8] = SCSUINT8_N, [KIND_INT16] = SCSINT16_N,     [KIND_UINT16] = SCSUINT16_N,
    [KIND_INT32] = SCSINT32_N, [KIND_UINT32] = SCSUINT32_N,
};

static Kind kind_for(int type)
{
    for (Kind kind = KIND_REAL; kind < KIND_NONE; kind++)
        if (types_by_kind[kind] == type)
            return kind;
    return KIND_REAL;
}

TypedMatrix signal_format(Value value)
{
    if (value.type == TYPE_NUMBER)
        return real_column(NULL, 1);
    int type = types_by_kind[kind_of(value)];
    if (!type)
        return (TypedMatrix){.type = SCSUNKNOW_N};
    const Array *array = value.array;
    return (TypedMatrix){array->rows, array->rows ? array->count / array->rows : 0, type, NULL};
}

/* Copies the signal to elements first, first + stride... of an array of its kind. */
static void scatter(Array *array, size_t first, size_t stride, TypedMatrix signal)
{
    size_t count = (size_t)signal.rows * signal.columns, size = scicos_type_size(signal.type);
    if (signal.type == SCSCOMPLEX_N) {
        const double *parts = signal.data;
        for (size_t i = 0; i < count; i++)
            array->complexes[first + i * stride] = CMPLX(parts[i], parts[count + i]);
    } else if (stride == 1) {
        memcpy((char *)array->data + first * size, signal.data, count * size);
    } else {
        for (size_t i = 0; i < count; i++)
            memcpy((char *)array->data + (first + i * stride) * size, (char *)signal.data + i * size, size);
    }
}

/* The way back, from an array of any numeric kind. */
static void gather(TypedMatrix signal, const Array *array, int first, int stride)
{
    int count = signal.rows * signal.columns;
    Array target = {.kind = kind_for(signal.type), .count = count, .data = signal.data};
    for (int i = 0; i < count; i++) {
        int index = first + i * stride;
        if (signal.type == SCSCOMPLEX_N) {
            target.reals[i] = creal(array_complex(array, index));
            target.reals[count + i] = cimag(array_complex(array, index));
        } else {
            array_set_real(&target, i, array_real(array, index));
        }
    }
}

static bool is_real_scalar(TypedMatrix signal)
{
    return signal.type == SCSREAL_N && signal.rows == 1 && signal.columns == 1;
}

Value signal_value(Interpreter *vm, TypedMatrix signal)
{
    if (is_real_scalar(signal))
        return number_value(*(double *)signal.data);
    if (signal.rows == 0 || signal.columns == 0)
        return empty_matrix(vm);
    Shape shape = matrix_shape(signal.rows, signal.columns);
    Array *array = array_uninitialized(vm, kind_for(signal.type), &shape);
    scatter(array, 0, 1, signal);
    return array_value(vm, array);
}

void signal_store(Interpreter *vm, Value *place, TypedMatrix signal)
{
    Array *array = place->type == TYPE_ARRAY ? place->array : NULL;
    if (array && array->object.references == 1 && types_by_kind[array->kind] == signal.type &&
        array->rank == 2 && array->rows == signal.rows && array->columns == signal.columns)
        scatter(array, 0, 1, signal);
    else
        store(vm, place, signal_value(vm, signal));
}

bool signal_assign(TypedMatrix signal, Value value)
{
    double number = value.type == TYPE_BOOLEAN ? (double)value.boolean : value.number;
    Array scalar = {.kind = KIND_REAL, .count = 1, .reals = &number};
    const Array *array = value.type == TYPE_ARRAY ? value.array : &scalar;
    if (!kind_is_numeric(kind_of(value)) || array->count != signal.rows * signal.columns)
        return false;
    if (array->kind != KIND_REAL || signal.type != SCSREAL_N)
        gather(signal, array, 0, 1);
    else
        for (int i = 0; i < array->count; i++)
            ((double *)signal.data)[i] = array->reals[i];
    return true;
}

Value integers_value(Interpreter *vm, const int *integers, int count, int offset)
{
    Array *column = array_new(vm, KIND_REAL, count, 1);
    for (int i = 0; i < count; i++)
        column->reals[i] = (double)integers[i] + offset;
    return array_value(vm, column);
}

static TypedMatrix sample_at(const WorkspaceSignal *signal, int index)
{
    TypedMatrix sample = {signal->rows, signal->columns, signal->type, NULL};
    sample.data = (char *)signal->samples + index * typed_matrix_bytes(&sample);
    return sample;
}

Value workspace_signal_value(Interpreter *vm, const WorkspaceSignal *signal)
{
    bool by_rows = signal->columns == 1;
    Shape shape = {signal->count > 1 ? 3 : 2, {signal->rows, signal->columns, signal->count}};
    if (by_rows || signal->count == 0)
        shape = matrix_shape(signal->count, signal->rows);
    Array *values = array_shaped(vm, kind_for(signal->type), &shape);
    for (int i = 0; i < signal->count; i++) {
        if (by_rows)
            scatter(values, i, signal->count, sample_at(signal, i));
        else
            scatter(values, (size_t)i * signal->rows * signal->columns, 1, sample_at(signal, i));
    }
    Value record = struct_scalar(vm);
    record_set(vm, record, "values", array_value(vm, values));
    record_set(vm, record, "time", signal_value(vm, real_column((double *)signal->times, signal->count)));
    return record;
}

static bool refuse_signal(const char *variable, const char *complaint)
{
    block_fail("the variable %s %s.", variable, complaint);
    return false;
}

bool workspace_signal_read(Interpreter *vm, const char *variable, Value value, WorkspaceSignal *signal)
{
    if (!is_defined(value))
        return refuse_signal(variable, "is not defined");
    Value dates = record_get(value, "time"), samples = record_get(value, "values");
    if (kind_of(dates) != KIND_REAL || signal_format(samples).type == SCSUNKNOW_N)
        return refuse_signal(variable,
                             "must be a struct with a real field `time` and a numeric field `values`");
    const Array *times = as_array(vm, dates), *values = as_array(vm, samples);
    bool by_rows = values->rank == 2 && values->rows == times->count;
    if (times->count == 0 || values->count == 0 || values->rank > 3 ||
        (!by_rows && shape_size(&values->shape, 2) != times->count))
        return refuse_signal(variable, "must have one row or one page of `values` for each time");

    *signal = (WorkspaceSignal){
        .count = times->count,
        .rows = by_rows ? values->columns : values->rows,
        .columns = by_rows ? 1 : values->columns,
        .type = types_by_kind[values->kind],
    };
    double *copy = block_allocate(times->count, sizeof *copy);
    signal->samples = block_allocate(values->count, scicos_type_size(signal->type));
    if (!copy || !signal->samples)
        return false;
    signal->times = memcpy(copy, times->reals, times->count * sizeof *copy);
    for (int i = 0; i < signal->count; i++)
        gather(sample_at(signal, i), values, by_rows ? i : i * signal->rows * signal->columns,
               by_rows ? signal->count : 1);
    return true;
}
