#include "interp/storage/binary.h"
#include "interp/storage/codes.h"
#include "interp/vm/builtin.h"

#include <string.h>

static void write_value(Text *file, Value value, int depth);

static void write_little_endian(Text *file, uint64_t bits, size_t size)
{
    char bytes[sizeof bits];
    for (size_t i = 0; i < size; i++)
        bytes[i] = (char)(bits >> 8 * i);
    text_add_bytes(file, bytes, size);
}

static void write_word(Text *file, int64_t number)
{
    if (number > INT32_MAX)
        fail(file->vm, "a value is too large for the format.");
    write_little_endian(file, (uint64_t)number, sizeof(int32_t));
}

static void write_codes(Text *file, const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++)
        write_word(file, character_code(text[i]));
}

static void write_counted_codes(Text *file, int code, const char *text)
{
    write_word(file, code);
    write_word(file, (int64_t)strlen(text));
    write_codes(file, text, strlen(text));
}

static bool fits_in_name(const char *name)
{
    size_t length = strlen(name);
    for (size_t i = 0; i < length; i++) {
        if (character_code(name[i]) > LAST_NAME_CODE)
            return false;
    }
    return length <= BINARY_NAME_LENGTH;
}

static void write_name(Text *file, const char *name)
{
    if (!fits_in_name(name))
        name = "long_name";
    for (size_t start = 0; start < BINARY_NAME_LENGTH; start += sizeof(int32_t)) {
        int64_t word = 0;
        for (size_t i = start + sizeof(int32_t); i-- > start;)
            word = word * 256 + character_code(i < strlen(name) ? name[i] : ' ');
        write_word(file, word);
    }
}

static void write_part(Text *file, const Array *array, bool imaginary)
{
    for (int i = 0; i < array->count; i++) {
        double number = imaginary ? cimag(array_complex(array, i)) : array_real(array, i);
        uint64_t bits;
        memcpy(&bits, &number, sizeof bits);
        write_little_endian(file, bits, sizeof bits);
    }
}

static void write_floating(Text *file, const Array *array)
{
    write_word(file, array->kind == KIND_COMPLEX);
    write_part(file, array, false);
    if (array->kind == KIND_COMPLEX)
        write_part(file, array, true);
}

static void write_strings(Text *file, const Array *strings)
{
    int64_t offset = 1;
    write_word(file, 0);
    write_word(file, offset);
    for (int i = 0; i < strings->count; i++)
        write_word(file, offset += strings->items[i].string->length);
    for (int i = 0; i < strings->count; i++)
        write_codes(file, array_text(strings, i), strings->items[i].string->length);
}

static void write_polynomials(Text *file, const Array *polynomials)
{
    bool is_complex = false;
    for (int i = 0; i < polynomials->count; i++)
        is_complex |= kind_of(polynomials->items[i]) == KIND_COMPLEX;
    write_word(file, is_complex);
    const String *variable = polynomials->label.string;
    if (variable->length > POLYNOMIAL_NAME_LENGTH) {
        write_counted_codes(file, CODE_LONG_NAME, variable->text);
    } else {
        write_codes(file, variable->text, variable->length);
        write_codes(file, "    ", POLYNOMIAL_NAME_LENGTH - variable->length);
    }
    int64_t offset = 1;
    write_word(file, offset);
    for (int i = 0; i < polynomials->count; i++)
        write_word(file, offset += as_array(file->vm, polynomials->items[i])->count);
    for (int part = 0; part <= is_complex; part++) {
        for (int i = 0; i < polynomials->count; i++)
            write_part(file, as_array(file->vm, polynomials->items[i]), part);
    }
}

static void write_matrix(Text *file, int code, const Array *array)
{
    write_word(file, code);
    write_word(file, array->rows);
    write_word(file, array->columns);
    if (code == CODE_FLOATING) {
        write_floating(file, array);
    } else if (code == CODE_STRING) {
        write_strings(file, array);
    } else if (code == CODE_POLYNOMIAL) {
        write_polynomials(file, array);
    } else {
        if (code == CODE_INTEGER)
            write_word(file, precision_of_kind(array->kind));
        size_t size = code == CODE_INTEGER ? kind_size(array->kind) : sizeof(int32_t);
        for (int i = 0; i < array->count; i++)
            write_little_endian(file, (uint64_t)array_integer(array, i), size);
    }
}

/* Two equal offsets mark a hole; the offsets say nothing else that a reader needs. */
static void write_list(Text *file, int code, const List *list, int depth)
{
    if (code != CODE_RANGE) {
        write_word(file, list->count);
        int offset = 1;
        write_word(file, offset);
        for (int i = 0; i < list->count; i++)
            write_word(file, offset += list->items[i].type != TYPE_VOID);
    }
    for (int i = 0; i < list->count; i++) {
        size_t mark = temporaries_mark(file->vm);
        if (list->items[i].type != TYPE_VOID)
            write_value(file, list->items[i], depth + 1);
        temporaries_drop(file->vm, mark);
    }
}

static void write_value(Text *file, Value value, int depth)
{
    Interpreter *vm = file->vm;
    check_interrupt(vm);
    if (depth > BINARY_MOST_NESTING)
        fail(vm, "a value is nested more than %d levels deep, which is the limit.", BINARY_MOST_NESTING);
    value = shaped_to_mlist(vm, value);
    if (kind_of(value) != KIND_NONE) {
        write_matrix(file, type_code(value), as_array(vm, value));
    } else if (is_list(value) || value.type == TYPE_RANGE) {
        int code = is_list(value) ? code_of_list_type(value.type) : CODE_RANGE;
        write_word(file, code);
        write_list(file, code, value.list, depth);
    } else if (value.type == TYPE_FUNCTION) {
        write_counted_codes(file, CODE_SOURCE, function_source(value.function));
    } else if (value.type == TYPE_BUILTIN) {
        write_counted_codes(file, CODE_BUILTIN, value.builtin->name);
    } else if (value.type == TYPE_EYE && kind_is_floating(kind_of(value.list->items[0]))) {
        write_word(file, CODE_FLOATING);
        write_word(file, -1);
        write_word(file, -1);
        write_floating(file, as_array(vm, value.list->items[0]));
    } else {
        fail(vm, "%s cannot be saved.", describe(vm, value));
    }
}

static void write_long_names(Text *file, const List *names)
{
    bool all_fit = true;
    Array *column = array_new(file->vm, KIND_STRING, names->count, 1);
    for (int i = 0; i < names->count; i++) {
        all_fit &= fits_in_name(names->items[i].string->text);
        store(file->vm, &column->items[i], names->items[i]);
    }
    if (all_fit)
        return;
    write_name(file, BINARY_LONG_NAMES);
    write_matrix(file, CODE_STRING, column);
}

Text *binary_write(Interpreter *vm, const Variables *variables)
{
    Text *file = text_new(vm);
    write_long_names(file, variables->names);
    for (int i = 0; i < variables->names->count; i++) {
        write_name(file, variables->names->items[i].string->text);
        write_value(file, variables->values->items[i], 1);
    }
    return file;
}
