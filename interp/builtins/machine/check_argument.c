/* The check of arguments that the macros share. */
#include "interp/vm/builtin.h"

#include <math.h>
#include <string.h>

static bool is_real(const Array *array)
{
    return (kind_is_floating(array->kind) || kind_is_integer(array->kind)) && !array_has_imaginary(array);
}

static bool is_whole(const Array *array)
{
    if (!is_real(array))
        return false;
    for (int i = 0; i < array->count; i++) {
        double number = array_real(array, i);
        if (!isfinite(number) || number != floor(number))
            return false;
    }
    return true;
}

static bool has_word(const char *words, const char *word)
{
    return strstr(words, word) != NULL;
}

/* Any one of the types that `words` names will do. */
static bool fits_type(Value value, const Array *array, const char *words)
{
    Kind kind = kind_of(value);
    const struct {
        const char *word;
        bool fits;
    } types[] = {
        {"real", array && is_real(array)},
        {"number", kind_is_floating(kind) || kind_is_integer(kind)},
        {"boolean", kind == KIND_BOOLEAN},
        {"string", kind == KIND_STRING || is_empty_matrix(value)},
        {"integer", array && has_word(words, "integer") && is_whole(array)},
        {"polynomial", kind == KIND_POLYNOMIAL || kind_is_floating(kind)},
        {"list", is_list(value)},
        {"function", is_callable(value)},
    };
    bool names_a_type = false;
    for (size_t i = 0; i < sizeof types / sizeof *types; i++) {
        if (has_word(words, types[i].word) && types[i].fits)
            return true;
        names_a_type |= has_word(words, types[i].word);
    }
    return !names_a_type;
}

static bool fits_size(const Array *array, const char *words)
{
    bool is_flat = array && array->rank == 2;
    if (has_word(words, "scalar"))
        return is_flat && array->count == 1;
    if (has_word(words, "vector"))
        return is_flat && (array->rows <= 1 || array->columns == 1);
    if (has_word(words, "square"))
        return is_flat && array->rows == array->columns;
    return is_flat || !has_word(words, "matrix");
}

/* _check_argument(name, position, value, kind), for macros. `kind` is made of the words above. */
static Value builtin_check_argument(Interpreter *vm, Call *call)
{
    const char *name = argument_text(vm, call, 0);
    int position = argument_integer(vm, call, 1, 1, MANY);
    Value value = argument(vm, call, 2);
    const char *words = argument_text(vm, call, 3);
    const Array *array = as_array(vm, value);
    if (fits_type(value, array, words) && fits_size(array, words))
        return UNDEFINED;
    fail(vm, "%s: argument %d must be %s %s%s, not %s.", name, position, words[0] == 'i' ? "an" : "a", words,
         has_word(words, "square") && !has_word(words, "matrix") ? " matrix" : "", describe(vm, value));
}

const Builtin check_argument_builtins[] = {
    BUILTIN("_check_argument", builtin_check_argument, 4, 4, 1, NULL),
    {0},
};
