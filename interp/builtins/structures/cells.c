/* Making cell arrays, and converting between them and matrices. */
#include "interp/value/indexing/selection.h"
#include "interp/vm/builtin.h"

#include <limits.h>

/* From one row of sizes, or from several scalars. A single size makes a square. */
static Shape cell_shape(Interpreter *vm, const Call *call, int end)
{
    const Array *row = end == 1 ? argument_reals(vm, call, 0) : NULL;
    int rank = row ? row->count : end;
    if (rank > MAX_RANK)
        call_fail(vm, call, "an array has at most %d dimensions.", MAX_RANK);
    int sizes[MAX_RANK] = {0};
    for (int i = 0; i < rank; i++) {
        double size = row ? row->reals[i] : argument_number(vm, call, i);
        if (!(size < INT_MAX))
            argument_fail(vm, call, row ? 0 : i, "a finite size");
        if (size < 1)
            return matrix_shape(0, 0);
        sizes[i] = (int)size;
    }
    return rank < 2 ? matrix_shape(sizes[0], sizes[0]) : shape_from_sizes(sizes, rank);
}

static Value make_empty_cells(Interpreter *vm, Call *call)
{
    Shape shape = cell_shape(vm, call, call->count);
    return array_value(vm, array_shaped(vm, KIND_CELL, &shape));
}

static Value make_filled_cells(Interpreter *vm, Call *call)
{
    Shape shape = cell_shape(vm, call, 1);
    int count = shape_count(vm, &shape);
    if (count != call->count - 1)
        call_fail(vm, call, "a %s cell array takes %d values, not %d.", shape_text(vm, &shape), count,
                  call->count - 1);
    Array *cells = array_shaped(vm, KIND_CELL, &shape);
    for (int i = 0; i < count; i++)
        store(vm, &cells->items[array_position_by_rows(cells, i)], call->arguments[i + 1]);
    return array_value(vm, cells);
}

static Value holds_only_strings(Interpreter *vm, Call *call)
{
    (void)vm;
    Value value = call->arguments[0];
    if (kind_of(value) != KIND_CELL)
        return boolean_value(false);
    for (int i = 0; i < value.array->count; i++)
        if (kind_of(value.array->items[i]) != KIND_STRING)
            return boolean_value(false);
    return boolean_value(value.array->count > 0);
}

static Value split_into_cells(Interpreter *vm, Call *call)
{
    const Array *array = argument_array(vm, call, 0);
    Shape outer = array->shape;
    Shape inner = {.rank = array->rank};
    for (int i = 0; i < array->rank; i++)
        inner.sizes[i] = 1;
    const Array *kept = has_argument(call, 1) ? argument_reals(vm, call, 1) : NULL;
    for (int i = 0; kept && i < kept->count; i++) {
        if (!(kept->reals[i] >= 1))
            argument_fail(vm, call, 1, "dimensions, from 1");
        if (kept->reals[i] > array->rank || array->count == 0)
            continue;
        int dimension = (int)kept->reals[i] - 1;
        inner.sizes[dimension] = array->shape.sizes[dimension];
        outer.sizes[dimension] = 1;
    }
    Array *cells = array_shaped(vm, KIND_CELL, &outer);
    Region region = {.count = array->rank};
    for (int cell = 0; cell < cells->count; cell++) {
        int rest = cell;
        for (int i = 0; i < array->rank; i++) {
            region.sizes[i] = array->shape.sizes[i];
            region.along[i] = selection_leading(inner.sizes[i]);
            region.along[i].first = rest % outer.sizes[i];
            rest /= outer.sizes[i];
        }
        Array *part = array_like(vm, array, &inner);
        region_gather(vm, &region, array, part);
        store(vm, &cells->items[cell], array_value(vm, part));
    }
    return array_value(vm, cells);
}

/* Strings side by side become one string, as rows of characters would. */
static Value join_strings(Interpreter *vm, Value row)
{
    if (row.type != TYPE_ARRAY || row.array->kind != KIND_STRING)
        return row;
    const Array *pieces = row.array;
    Array *column = array_new(vm, KIND_STRING, pieces->rows, 1);
    for (int i = 0; i < pieces->rows; i++) {
        Text *text = text_new(vm);
        for (int at = i; at < pieces->count; at += pieces->rows)
            text_add(text, array_text(pieces, at));
        store(vm, &column->items[i], text_value(text));
    }
    return array_value(vm, column);
}

/* Joins the block of cells that starts at `first`: each row, then the rows, then the pages, up to `depth`. */
static Value join_block(Interpreter *vm, const Array *cells, int first, int depth)
{
    if (depth < 0)
        return cells->items[first];
    int dimension = depth < 2 ? 1 - depth : depth;
    int stride = 1;
    for (int i = 0; i < dimension; i++)
        stride *= cells->shape.sizes[i];
    int count = cells->shape.sizes[dimension];
    Value *parts = scratch(vm, count, sizeof *parts);
    for (int i = 0; i < count; i++)
        parts[i] = join_block(vm, cells, first + i * stride, depth - 1);
    Value joined = count == 1 ? parts[0] : vm_concatenate(vm, dimension, parts, count);
    return dimension == 1 ? join_strings(vm, joined) : joined;
}

static Value join_cells(Interpreter *vm, Call *call)
{
    if (kind_of(call->arguments[0]) != KIND_CELL)
        argument_fail(vm, call, 0, "a cell array");
    const Array *cells = call->arguments[0].array;
    if (cells->count == 0)
        return empty_matrix(vm);
    return hold(vm, join_block(vm, cells, 0, cells->rank - 1));
}

const Builtin cell_builtins[] = {
    BUILTIN("cell", make_empty_cells, 0, MANY, 1,
            "c = cell()\nc = cell(n)\nc = cell(rows, columns, ...)\nc = cell(sizes)\n\n"
            "A cell array with [] in each cell. c{i} is a cell's content, and c(i) the cell itself.\n"
            "Example:\n"
            "c = cell(1, 2);\nc{2} = \"text\""),
    BUILTIN("makecell", make_filled_cells, 1, MANY, 1,
            "c = makecell(sizes, a, b, ...)\n\n"
            "A cell array of these sizes, filled row by row.\n"
            "Example:\n"
            "makecell([2 2], 1, \"a\", %t, [])"),
    BUILTIN("iscellstr", holds_only_strings, 1, 1, 1,
            "yes = iscellstr(x)\n\n"
            "Whether x is a cell array that has strings in every cell.\n"
            "Example:\n"
            "iscellstr({\"a\", \"b\"})"),
    BUILTIN("num2cell", split_into_cells, 1, 2, 1,
            "c = num2cell(x)\nc = num2cell(x, dimensions)\n\n"
            "A cell for each element of x, or for each slice that runs along these dimensions.\n"
            "Example:\n"
            "num2cell([1 2; 3 4], 2)"),
    BUILTIN("cell2mat", join_cells, 1, 1, 1,
            "x = cell2mat(c)\n\n"
            "Joins the contents of a cell array into one matrix. Strings in a row become one string.\n"
            "Example:\n"
            "cell2mat({1, [2 3]; 4, [5 6]})"),
    {0},
};
