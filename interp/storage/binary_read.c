#include "interp/storage/binary.h"
#include "interp/storage/codes.h"
#include "interp/value/list.h"
#include "interp/value/polynomial.h"
#include "interp/vm/vm.h"
#include "routines/encoding.h"
#include "routines/utf8.h"

#include <stdlib.h>
#include <string.h>

enum { WORD = sizeof(int32_t) };

typedef struct {
    Cursor cursor;
    Variables variables;
    int depth;
} Reader;

static Value read_value(Reader *reader);

/* Text that is not UTF-8 dates from before Scilab 5, and is in the Western code page. */
static Value read_codes(Cursor *cursor, int64_t length)
{
    cursor_expect(cursor, length, WORD);
    String *text = string_new(cursor->vm, length);
    for (int64_t i = 0; i < length; i++) {
        int character = code_character(cursor_int32(cursor));
        text->text[i] = character > 0 ? (char)character : '?';
    }
    if (utf8_valid_prefix(text->text, length) == (size_t)length)
        return object_value(&text->object);
    const char *problem;
    char *decoded = decode_text(text->text, length, NULL, &problem);
    if (!decoded)
        cursor_fail(cursor, problem);
    guard(cursor->vm, decoded, free);
    return string_value(cursor->vm, decoded);
}

/* Four signed codes are summed into each word, so that a negative one borrows from the next. */
static bool read_name(Cursor *cursor, char name[BINARY_NAME_LENGTH + 1])
{
    for (int start = 0; start < BINARY_NAME_LENGTH; start += WORD) {
        int64_t word = cursor_int32(cursor);
        for (int i = 0; i < WORD; i++) {
            int code = (int)((word + 128) & 0xFF) - 128;
            word = (word - code) / 256;
            if (abs(code) > LAST_NAME_CODE)
                return false;
            name[start + i] = (char)code_character(code);
        }
    }
    name[BINARY_NAME_LENGTH] = '\0';
    size_t length = strcspn(name, " ");
    bool is_padded = length + strspn(name + length, " ") == BINARY_NAME_LENGTH;
    name[length] = '\0';
    return length > 0 && is_padded;
}

/* The lengths of `count` pieces, which are stored as count + 1 offsets. */
static const int64_t *read_lengths(Cursor *cursor, int64_t count)
{
    cursor_expect(cursor, count < 0 ? -1 : count + 1, WORD);
    int64_t *lengths = scratch(cursor->vm, count, sizeof *lengths);
    int64_t previous = cursor_int32(cursor);
    for (int64_t i = 0; i < count; i++) {
        int64_t next = cursor_int32(cursor);
        lengths[i] = next - previous;
        previous = next;
        if (lengths[i] < 0)
            cursor_fail(cursor, "a length is negative");
    }
    return lengths;
}

static Array *read_floating(Cursor *cursor, int rows, int columns, bool is_complex)
{
    Array *real = cursor_array(cursor, KIND_REAL, rows, columns);
    return is_complex ? complex_from_parts(cursor->vm, real, cursor_array(cursor, KIND_REAL, rows, columns))
                      : real;
}

static Value read_strings(Cursor *cursor, int rows, int columns)
{
    const int64_t *lengths = read_lengths(cursor, (int64_t)rows * columns);
    Array *strings = array_new(cursor->vm, KIND_STRING, rows, columns);
    for (int i = 0; i < strings->count; i++) {
        size_t mark = temporaries_mark(cursor->vm);
        if (lengths[i] > 0)
            store(cursor->vm, &strings->items[i], read_codes(cursor, lengths[i]));
        temporaries_drop(cursor->vm, mark);
    }
    return array_value(cursor->vm, strings);
}

static Value read_variable_name(Cursor *cursor)
{
    if (cursor_int32(cursor) == CODE_LONG_NAME)
        return read_codes(cursor, cursor_int32(cursor));
    cursor->offset -= WORD;
    const char *padded = read_codes(cursor, POLYNOMIAL_NAME_LENGTH).string->text;
    return string_slice(cursor->vm, padded, strcspn(padded, " "));
}

static Value read_polynomials(Cursor *cursor, int rows, int columns, bool is_complex)
{
    Interpreter *vm = cursor->vm;
    Value variable = read_variable_name(cursor);
    const int64_t *lengths = read_lengths(cursor, (int64_t)rows * columns);
    int64_t total = 0;
    for (int64_t i = 0; i < (int64_t)rows * columns; i++) {
        if (lengths[i] == 0)
            cursor_fail(cursor, "a polynomial has no coefficient");
        total += lengths[i];
    }
    cursor_expect(cursor, total, sizeof(double));
    Array *coefficients = read_floating(cursor, 1, (int)total, is_complex);
    Shape shape = matrix_shape(rows, columns);
    Array *polynomials = polynomials_new(vm, variable, &shape);
    for (int i = 0, start = 0; i < polynomials->count; start += (int)lengths[i++]) {
        Array *row = array_new(vm, coefficients->kind, 1, (int)lengths[i]);
        array_move(vm, row, 0, coefficients, start, row->count);
        polynomial_store(vm, polynomials, i, row);
    }
    return array_value(vm, polynomials);
}

static Value read_matrix(Cursor *cursor, int code)
{
    Interpreter *vm = cursor->vm;
    int rows = cursor_int32(cursor);
    int columns = cursor_int32(cursor);
    int flag = code == CODE_BOOLEAN ? 0 : cursor_int32(cursor);
    if (code == CODE_FLOATING && rows == -1 && columns == -1) {
        Value factor = array_value(vm, read_floating(cursor, 1, 1, flag));
        return list_value(list_of(vm, TYPE_EYE, &factor, 1));
    }
    if (rows < 0 || columns < 0)
        cursor_fail(cursor, "a size is negative");
    switch (code) {
    case CODE_FLOATING:
        return array_value(vm, read_floating(cursor, rows, columns, flag));
    case CODE_POLYNOMIAL:
        return read_polynomials(cursor, rows, columns, flag);
    case CODE_BOOLEAN:
        return array_value(vm,
                           array_convert(vm, cursor_array(cursor, KIND_INT32, rows, columns), KIND_BOOLEAN));
    case CODE_STRING:
        return read_strings(cursor, rows, columns);
    default:
        if (kind_of_precision(flag) == KIND_NONE)
            cursor_fail(cursor, "an integer has an unknown precision");
        return array_value(vm, cursor_array(cursor, kind_of_precision(flag), rows, columns));
    }
}

static Value read_list(Reader *reader, Type type)
{
    Interpreter *vm = reader->cursor.vm;
    int count = cursor_int32(&reader->cursor);
    const int64_t *lengths = read_lengths(&reader->cursor, count);
    List *items = list_new(vm, type, count);
    for (int i = 0; i < count; i++) {
        size_t mark = temporaries_mark(vm);
        if (lengths[i] > 0)
            store(vm, &items->items[i], read_value(reader));
        temporaries_drop(vm, mark);
    }
    check_list_header(vm, type, items);
    return shaped_from_mlist(vm, list_value(items));
}

static Value skip_old_function(Reader *reader)
{
    Cursor *cursor = &reader->cursor;
    cursor_take(cursor, cursor_int32(cursor), BINARY_NAME_LENGTH); /* outputs */
    cursor_take(cursor, cursor_int32(cursor), BINARY_NAME_LENGTH); /* inputs */
    cursor_take(cursor, cursor_int32(cursor), WORD);
    reader->variables.lost_functions++;
    return empty_matrix(cursor->vm);
}

static Value read_range(Reader *reader)
{
    List *parts = list_new(reader->cursor.vm, TYPE_RANGE, 3);
    for (int i = 0; i < parts->count; i++) {
        Value part = read_value(reader);
        if (part.type != TYPE_NUMBER && (kind_of(part) != KIND_POLYNOMIAL || part.array->count != 1))
            cursor_fail(&reader->cursor, "a range has a part that is no scalar");
        store(reader->cursor.vm, &parts->items[i], part);
    }
    return list_value(parts);
}

static Value read_builtin(Cursor *cursor)
{
    const char *name = read_codes(cursor, cursor_int32(cursor)).string->text;
    Value function = vm_get(cursor->vm, name);
    if (!is_callable(function))
        fail(cursor->vm, "it refers to the function %.80s, which does not exist.", name);
    return function;
}

static Value read_typed(Reader *reader, int code)
{
    Cursor *cursor = &reader->cursor;
    switch (code) {
    case CODE_FLOATING:
    case CODE_POLYNOMIAL:
    case CODE_BOOLEAN:
    case CODE_INTEGER:
    case CODE_STRING:
        return read_matrix(cursor, code);
    case CODE_LIST:
    case CODE_TLIST:
    case CODE_MLIST:
        return read_list(reader, list_type_of_code(code));
    case CODE_OLD_FUNCTION:
    case CODE_COMPILED_FUNCTION:
        return skip_old_function(reader);
    case CODE_RANGE:
        return read_range(reader);
    case CODE_SOURCE:
        return function_compile(cursor->vm, read_codes(cursor, cursor_int32(cursor)).string->text,
                                "a saved function");
    case CODE_BUILTIN:
        return read_builtin(cursor);
    case CODE_SPARSE:
    case CODE_BOOLEAN_SPARSE:
        fail(cursor->vm, "it holds a sparse matrix, and Scilet has none.");
    default:
        cursor_fail(cursor, "a value has an unknown type");
    }
}

static Value read_value(Reader *reader)
{
    if (++reader->depth > BINARY_MOST_NESTING)
        fail(reader->cursor.vm, "it is nested more than %d levels deep, which is the limit.",
             BINARY_MOST_NESTING);
    Value value = read_typed(reader, cursor_int32(&reader->cursor));
    reader->depth--;
    return value;
}

static bool starts_with_variable(Bytes file, bool big_endian)
{
    Cursor cursor = {NULL, file, 0, big_endian};
    char name[BINARY_NAME_LENGTH + 1];
    if (file.size < BINARY_NAME_LENGTH + WORD || !read_name(&cursor, name))
        return false;
    int code = cursor_int32(&cursor);
    return code > 0 && code <= CODE_BUILTIN;
}

bool is_binary_file(Bytes file)
{
    return starts_with_variable(file, false) || starts_with_variable(file, true);
}

bool is_hdf5_file(Bytes file)
{
    return file.size >= 4 && memcmp(file.data, "\x89HDF", 4) == 0;
}

static void restore_long_names(Reader *reader)
{
    Interpreter *vm = reader->cursor.vm;
    Variables *variables = &reader->variables;
    if (variables->names->count == 0 || !string_is(variables->names->items[0], BINARY_LONG_NAMES))
        return;
    const Array *names = as_array(vm, hold(vm, variables->values->items[0]));
    if (!names || names->kind != KIND_STRING || names->count != variables->names->count - 1)
        cursor_fail(&reader->cursor, "the list of names does not match the variables");
    variables->names = list_of(vm, TYPE_LIST, names->items, names->count);
    list_remove(vm, variables->values, 0);
}

Variables binary_read(Interpreter *vm, Bytes file)
{
    if (is_hdf5_file(file))
        fail(vm, "it is in the HDF5 format of Scilab 5.4 and later, which Scilet does not read.");
    if (file.size > 0 && !is_binary_file(file))
        fail(vm, "it is not a file of saved variables.");
    Reader reader = {{vm, file, 0, !starts_with_variable(file, false)}, variables_new(vm), 0};
    while (reader.cursor.offset < file.size) {
        char name[BINARY_NAME_LENGTH + 1];
        if (!read_name(&reader.cursor, name))
            cursor_fail(&reader.cursor, "the name of a variable was expected");
        variables_add(vm, &reader.variables, name, read_value(&reader));
    }
    restore_long_names(&reader);
    return reader.variables;
}
