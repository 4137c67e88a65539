/* Arrays: every matrix and hypermatrix of the language, stored by columns.
 *
 * One struct serves all kinds of element, so indexing, joining and reshaping are written once. The last four
 * kinds hold Values and are called boxed; write their elements with store().
 *
 * as_array() gives any matrix, scalars too, as an Array. array_value() is the way back, and restores the one
 * spelling that value.h promises. An array that came from a Value is shared: change only your own. */
#ifndef INTERP_VALUE_ARRAY_H
#define INTERP_VALUE_ARRAY_H

#include "interp/value/value.h"

#include <complex.h>

typedef double complex Complex;

typedef enum {
    KIND_REAL,
    KIND_COMPLEX,
    KIND_BOOLEAN,
    KIND_INT8,
    KIND_UINT8,
    KIND_INT16,
    KIND_UINT16,
    KIND_INT32,
    KIND_UINT32,
    KIND_INT64,
    KIND_UINT64,
    KIND_STRING,     /* each item is a TYPE_STRING */
    KIND_POLYNOMIAL, /* each item is a real or complex row of coefficients, lowest degree first */
    KIND_CELL,       /* each item is any value */
    KIND_STRUCT,     /* each item is a TYPE_LIST with one value for each field */
    KIND_NONE,       /* what kind_of() gives for a value that is no matrix */
} Kind;

enum { MAX_RANK = 15 };

/* `rank` is at least 2. An array's shape has no trailing 1 past the second size. */
typedef struct {
    int rank;
    int sizes[MAX_RANK];
} Shape;

struct Array {
    Object object;
    Kind kind;
    int count;
    union {
        void *data;
        double *reals;
        Complex *complexes;
        bool *booleans;
        Value *items;
    };
    int capacity;
    union {
        Shape shape;
        struct {
            int rank, rows, columns;
        };
    };
    /* A polynomial's variable, as a string. A struct's field names, as a TYPE_LIST of strings. */
    Value label;
};

static inline bool kind_is_integer(Kind kind)
{
    return kind >= KIND_INT8 && kind <= KIND_UINT64;
}

static inline bool kind_is_signed(Kind kind)
{
    return kind == KIND_INT8 || kind == KIND_INT16 || kind == KIND_INT32 || kind == KIND_INT64;
}

static inline bool kind_is_floating(Kind kind)
{
    return kind <= KIND_COMPLEX;
}

/* Real, complex, boolean or integer. */
static inline bool kind_is_numeric(Kind kind)
{
    return kind <= KIND_UINT64;
}

static inline bool kind_is_boxed(Kind kind)
{
    return kind >= KIND_STRING && kind <= KIND_STRUCT;
}

size_t kind_size(Kind kind);

/* "real", "int8", "string"... */
const char *kind_name(Kind kind);

static inline Kind kind_of(Value value)
{
    switch (value.type) {
    case TYPE_NUMBER:
        return KIND_REAL;
    case TYPE_BOOLEAN:
        return KIND_BOOLEAN;
    case TYPE_STRING:
        return KIND_STRING;
    case TYPE_ARRAY:
        return value.array->kind;
    default:
        return KIND_NONE;
    }
}

/* The kind that holds the elements of two floating arrays. */
static inline Kind floating_kind(const Array *a, const Array *b)
{
    return a->kind == KIND_REAL ? b->kind : KIND_COMPLEX;
}

/* A row or a column, of any length. */
static inline bool array_is_vector(const Array *array)
{
    return array->rank == 2 && (array->rows == 1 || array->columns == 1);
}

/* Where the element `index` lies when each page is counted row by row, as literals are written. */
static inline int array_position_by_rows(const Array *array, int index)
{
    int in_page = index % (array->rows * array->columns);
    return index - in_page + in_page / array->columns + in_page % array->columns * array->rows;
}

/* Whether `value` is []. */
static inline bool is_empty_matrix(Value value)
{
    return value.type == TYPE_ARRAY && value.array->count == 0 && value.array->kind == KIND_REAL;
}

/* Shapes. */

static inline Shape matrix_shape(int rows, int columns)
{
    return (Shape){2, {rows, columns}};
}

/* The size along `dimension`, counted from 0; 1 past the rank. */
static inline int shape_size(const Shape *shape, int dimension)
{
    return dimension < shape->rank ? shape->sizes[dimension] : 1;
}

/* Drops the trailing sizes of 1, past the second. */
static inline void shape_trim(Shape *shape)
{
    while (shape->rank > 2 && shape->sizes[shape->rank - 1] == 1)
        shape->rank--;
}

bool shape_equal(const Shape *a, const Shape *b);

/* The number of elements. Fails when a size is negative or no array can be that large. */
int shape_count(Interpreter *vm, const Shape *shape);

/* "2x3x4". */
const char *shape_text(Interpreter *vm, const Shape *shape);

/* The sizes as a row of reals. */
Value shape_row(Interpreter *vm, const Shape *shape);

/* New arrays. Elements start as 0, %f, "", the zero polynomial, or []. */

Array *array_new(Interpreter *vm, Kind kind, int rows, int columns);
Array *array_shaped(Interpreter *vm, Kind kind, const Shape *shape);

/* For a numeric kind whose every element the caller is about to write: the memory is not cleared. */
Array *array_uninitialized(Interpreter *vm, Kind kind, const Shape *shape);

/* With the kind and label of `model`. */
Array *array_like(Interpreter *vm, const Array *model, const Shape *shape);

Array *array_copy(Interpreter *vm, const Array *array);

/* A matrix of a numeric kind, copied from C memory. */
Value matrix_value(Interpreter *vm, Kind kind, int rows, int columns, const void *data);

Value empty_matrix(Interpreter *vm);
Value complex_value(Interpreter *vm, Complex number);

/* Between Values and Arrays. */

/* NULL when `value` is no matrix. */
Array *as_array(Interpreter *vm, Value value);

Value array_value(Interpreter *vm, Array *array);

/* Reads a real or integer scalar, or a complex one with no imaginary part. False for any other value. */
bool value_as_real(Value value, double *number);

/* Elements. `index` counts from 0. */

/* The element as a 1x1 value of the array's kind. */
Value array_element(Interpreter *vm, const Array *array, int index);

/* An element of a numeric kind, converted. A complex number gives its real part. */
double array_real(const Array *array, int index);
Complex array_complex(const Array *array, int index);

/* The same as 64 bits: exact for integers, truncated and wrapped around for reals, 0 for NaN. */
int64_t array_integer(const Array *array, int index);

/* Write to a numeric kind. Integers wrap around; an infinite real gives the nearest bound. */
void array_set_real(Array *array, int index, double number);
void array_set_integer(Array *array, int index, int64_t bits);

static inline const char *array_text(const Array *array, int index)
{
    return array->items[index].string->text;
}

void array_set_text(Interpreter *vm, Array *array, int index, const char *text);

/* Copies `count` consecutive elements between arrays of one kind. */
void array_move(Interpreter *vm, Array *to, int to_index, const Array *from, int from_index, int count);

/* A new array whose element i is element indices[i] of `array`. */
Array *array_gather(Interpreter *vm, const Array *array, const int *indices, const Shape *shape);

/* Whole arrays. */

/* Whether an element has an imaginary part other than zero. */
bool array_has_imaginary(const Array *array);

/* From one numeric kind to another. Gives `array` itself when it has that kind already. */
Array *array_convert(Interpreter *vm, Array *array, Kind kind);

/* Gives an unshared array another shape. Elements keep their linear positions; new ones start as above.
 * Capacity grows geometrically, so appending is cheap. */
void array_resize(Interpreter *vm, Array *array, const Shape *shape);

#endif
