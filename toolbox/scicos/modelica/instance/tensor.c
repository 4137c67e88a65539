/* Arrays of formulas or of instances: their shapes, subscripts and products. */
#include "toolbox/scicos/modelica/instance/instance.h"

enum { LARGEST_ARRAY = 1000000 };

Tensor tensor_new(Flattener *flattener, int rank, const int *sizes)
{
    if (rank > MOST_DIMENSIONS)
        translation_refuse(flattener->translation, "arrays of more than 4 dimensions");
    Tensor tensor = {.rank = rank, .count = 1};
    double extent = 1;
    for (int i = 0; i < rank; i++) {
        extent *= fmax(sizes[i], 1);
        if (extent > LARGEST_ARRAY)
            translation_fail(flattener->translation, "an array has more than %d elements.", LARGEST_ARRAY);
        tensor.sizes[i] = sizes[i];
        tensor.count *= sizes[i];
    }
    translation_spend(flattener->translation, 1 + tensor.count);
    tensor.items = ALLOCATE(flattener->arena, int, tensor.count);
    return tensor;
}

Tensor tensor_scalar(Flattener *flattener, int item)
{
    Tensor tensor = tensor_new(flattener, 0, NULL);
    tensor.items[0] = item;
    return tensor;
}

bool tensor_has_shape(Tensor tensor, Tensor other)
{
    for (int i = 0; i < MOST_DIMENSIONS; i++)
        if (tensor.sizes[i] != other.sizes[i])
            return false;
    return tensor.rank == other.rank;
}

static _Noreturn void refuse_shapes(Flattener *flattener, Tensor left, Tensor right)
{
    translation_fail(flattener->translation, "arrays of %d and %d elements, or their shapes, do not match.",
                     left.count, right.count);
}

Tensor tensor_stack(Flattener *flattener, Tensor outer, const Tensor *parts)
{
    Tensor inner = outer.count ? parts[0] : (Tensor){0};
    int sizes[2 * MOST_DIMENSIONS] = {0};
    for (int i = 0; i < outer.rank + inner.rank; i++)
        sizes[i] = i < outer.rank ? outer.sizes[i] : inner.sizes[i - outer.rank];
    Tensor stack = tensor_new(flattener, outer.rank + inner.rank, sizes);
    for (int part = 0; part < outer.count; part++) {
        if (!tensor_has_shape(parts[part], inner))
            refuse_shapes(flattener, inner, parts[part]);
        for (int i = 0; i < inner.count; i++)
            stack.items[part * inner.count + i] = parts[part].items[i];
    }
    return stack;
}

/* What one index of the first dimension leads to. */
static Tensor slice(Flattener *flattener, Tensor tensor, int formula)
{
    double index = known_number(flattener, formula);
    if (!(index >= 1 && index <= tensor.sizes[0] && index == floor(index)))
        translation_fail(flattener->translation, "the subscript %g is not among 1 to %d.", index,
                         tensor.sizes[0]);
    Tensor part = {.rank = tensor.rank - 1, .count = tensor.count / tensor.sizes[0]};
    for (int i = 0; i < part.rank; i++)
        part.sizes[i] = tensor.sizes[i + 1];
    part.items = tensor.items + ((int)index - 1) * part.count;
    return part;
}

Tensor tensor_select(Flattener *flattener, Tensor tensor, const Tensor *subscripts, int count)
{
    if (count == 0)
        return tensor;
    Tensor first = subscripts[0];
    translation_spend(flattener->translation, first.count);
    Tensor *parts = ALLOCATE(flattener->arena, Tensor, first.count);
    for (int i = 0; i < first.count; i++)
        parts[i] =
            tensor_select(flattener, slice(flattener, tensor, first.items[i]), subscripts + 1, count - 1);
    return first.rank == 0 ? parts[0] : tensor_stack(flattener, first, parts);
}

Tensor tensor_range(Flattener *flattener, double first, double step, double last)
{
    double steps = floor((last - first) / step + 1e-10);
    if (!(steps < LARGEST_ARRAY))
        translation_fail(flattener->translation, "a range has more than %d elements.", LARGEST_ARRAY);
    Tensor range = tensor_new(flattener, 1, &(int){steps < 0 ? 0 : (int)steps + 1});
    for (int i = 0; i < range.count; i++)
        range.items[i] = formula_number(flattener->formulas, first + i * step);
    return range;
}

Tensor tensor_product(Flattener *flattener, Tensor left, Tensor right)
{
    int inner = right.sizes[0];
    if (left.rank > 2 || right.rank > 2 || left.sizes[left.rank - 1] != inner)
        refuse_shapes(flattener, left, right);
    int columns = right.rank == 2 ? right.sizes[1] : 1;
    int sizes[] = {left.rank == 2 ? left.sizes[0] : columns, columns};
    Tensor product = tensor_new(flattener, left.rank + right.rank - 2, sizes);
    int *terms = ALLOCATE(flattener->arena, int, inner);
    for (int i = 0; i < product.count && inner > 0; i++) {
        translation_spend(flattener->translation, inner);
        for (int k = 0; k < inner; k++)
            terms[k] = formula_binary(flattener->formulas, DO_MULTIPLY, left.items[i / columns * inner + k],
                                      right.items[k * columns + i % columns]);
        product.items[i] = formula_fold(flattener->formulas, DO_ADD, terms, inner);
    }
    return product;
}

static Tensor repeated(Flattener *flattener, int item, Tensor shape)
{
    Tensor tensor = tensor_new(flattener, shape.rank, shape.sizes);
    for (int i = 0; i < tensor.count; i++)
        tensor.items[i] = item;
    return tensor;
}

void tensor_pair(Flattener *flattener, Tensor *left, Tensor *right)
{
    if (tensor_has_shape(*left, *right))
        return;
    if (left->rank == 0)
        *left = repeated(flattener, left->items[0], *right);
    else if (right->rank == 0)
        *right = repeated(flattener, right->items[0], *left);
    else
        refuse_shapes(flattener, *left, *right);
}

int tensor_single(Flattener *flattener, Tensor tensor)
{
    if (tensor.count != 1)
        translation_fail(flattener->translation, "one value is expected, not an array of %d.", tensor.count);
    return tensor.items[0];
}

double known_number(Flattener *flattener, int formula)
{
    if (!formula_is_number(flattener->formulas, formula))
        translation_fail(flattener->translation,
                         "a size, a subscript, a range, a start value or a parameter depends on a variable.");
    return formula_at(flattener->formulas, formula)->number;
}

int known_size(Flattener *flattener, int formula)
{
    double size = known_number(flattener, formula);
    if (!(size >= 0 && size <= LARGEST_ARRAY && size == floor(size)))
        translation_fail(flattener->translation, "%g cannot be a size.", size);
    return (int)size;
}
