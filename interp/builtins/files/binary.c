/* Numbers as bytes in a file. */
#include "interp/builtins/files/streams.h"

#include <limits.h>
#include <math.h>
#include <string.h>

typedef struct {
    Kind kind; /* KIND_REAL for both sizes of floating point */
    int size;
    bool is_big_endian;
} Layout;

static Layout argument_layout(Interpreter *vm, const Call *call, int position)
{
    static const struct {
        const char *code;
        Kind kind;
        int size;
    } codes[] = {
        {"c", KIND_INT8, 1},   {"s", KIND_INT16, 2},   {"i", KIND_INT32, 4},   {"l", KIND_INT64, 8},
        {"uc", KIND_UINT8, 1}, {"us", KIND_UINT16, 2}, {"ui", KIND_UINT32, 4}, {"ul", KIND_UINT64, 8},
        {"u", KIND_UINT32, 4}, {"f", KIND_REAL, 4},    {"d", KIND_REAL, 8},
    };
    const char *text = has_argument(call, position) ? argument_text(vm, call, position) : "i";
    for (size_t i = 0; i < sizeof codes / sizeof *codes; i++) {
        size_t length = strlen(codes[i].code);
        if (strncmp(text, codes[i].code, length) != 0)
            continue;
        const char *order = text + length;
        if (!order[0] || (!order[1] && strchr("lb", order[0])))
            return (Layout){codes[i].kind, codes[i].size, order[0] == 'b'};
    }
    argument_fail(vm, call, position,
                  "one of c, s, i, l, uc, us, ui, ul, f and d, perhaps followed by l or b");
}

typedef union {
    uint64_t bits;
    double number;
} Wide;

typedef union {
    uint32_t bits;
    float number;
} Narrow;

static int shift_of_byte(Layout layout, int byte)
{
    return CHAR_BIT * (layout.is_big_endian ? layout.size - 1 - byte : byte);
}

static uint64_t element_bits(const Array *array, int index, Layout layout)
{
    if (layout.kind != KIND_REAL)
        return array_integer(array, index);
    double number = array_real(array, index);
    return layout.size == sizeof number ? (Wide){.number = number}.bits
                                        : (Narrow){.number = (float)number}.bits;
}

static void set_element_bits(Array *array, int index, Layout layout, uint64_t bits)
{
    if (layout.kind != KIND_REAL)
        array_set_integer(array, index, (int64_t)bits);
    else if (layout.size == sizeof bits)
        array->reals[index] = (Wide){.bits = bits}.number;
    else
        array->reals[index] = (Narrow){.bits = (uint32_t)bits}.number;
}

static Value put_numbers(Interpreter *vm, Call *call)
{
    Array *numbers = argument_numeric(vm, call, 0);
    if (numbers->kind == KIND_COMPLEX)
        numbers = argument_reals(vm, call, 0);
    Layout layout = argument_layout(vm, call, 1);
    Stream *stream = argument_stream(vm, call, 2, ACCESS_WRITE | ACCESS_FILE);
    char *bytes = scratch(vm, numbers->count, layout.size), *end = bytes;
    for (int i = 0; i < numbers->count; i++) {
        uint64_t bits = element_bits(numbers, i, layout);
        for (int byte = 0; byte < layout.size; byte++)
            *end++ = (char)(bits >> shift_of_byte(layout, byte));
    }
    stream_write(vm, call, stream, bytes, end - bytes);
    return boolean_value(true);
}

/* Scripts ask for a huge count to get all that is left, so memory follows what is read. */
static Text *read_bytes(Interpreter *vm, FILE *file, double count)
{
    Text *bytes = text_new(vm);
    char block[1 << 14];
    for (size_t size; (size = fread(block, 1, (size_t)fmin(sizeof block, count - bytes->length), file)) > 0;)
        text_add_bytes(bytes, block, size);
    return bytes;
}

static Array *get_stored(Interpreter *vm, const Call *call, Layout layout)
{
    double count = argument_number(vm, call, 0);
    if (!(count >= 0) || count != floor(count))
        argument_fail(vm, call, 0, "a count");
    Stream *stream = argument_stream(vm, call, 2, ACCESS_READ | ACCESS_FILE);
    Text *text = read_bytes(vm, stream->file, fmin(count, INT_MAX) * layout.size);
    Array *numbers = array_new(vm, layout.kind, 1, (int)(text->length / layout.size));
    const unsigned char *bytes = (const unsigned char *)text->bytes;
    for (int i = 0; i < numbers->count; i++) {
        uint64_t bits = 0;
        for (int byte = 0; byte < layout.size; byte++)
            bits |= (uint64_t)*bytes++ << shift_of_byte(layout, byte);
        set_element_bits(numbers, i, layout, bits);
    }
    return numbers;
}

static Value get_reals(Interpreter *vm, Call *call)
{
    return array_value(vm, array_convert(vm, get_stored(vm, call, argument_layout(vm, call, 1)), KIND_REAL));
}

static Value get_integers(Interpreter *vm, Call *call)
{
    Layout layout = argument_layout(vm, call, 1);
    if (layout.kind == KIND_REAL)
        argument_fail(vm, call, 1, "the code of an integer type");
    return array_value(vm, get_stored(vm, call, layout));
}

const Builtin binary_file_builtins[] = {
    BUILTIN(
        "mput", put_numbers, 1, 3, 1,
        "mput(x, type, fd)\n\n"
        "Writes numbers in binary. type is c, s, i or l for integers of 1, 2, 4 or 8 bytes, after u when\n"
        "unsigned; or f or d for reals. A last b means big-endian, and l, the default, little-endian.\n"
        "Example:\n"
        "fd = mopen(\"a.bin\", \"wb\"); mput([1, 2, 3], \"usb\", fd); mclose(fd);"),
    BUILTIN("mget", get_reals, 1, 3, 1,
            "x = mget(n, type, fd)\n\n"
            "Reads up to n binary numbers, of a type as for mput, into a row of reals.\n"
            "Example:\n"
            "mputl(\"AB\", \"a.bin\"); fd = mopen(\"a.bin\"); mget(2, \"uc\", fd), mclose(fd);"),
    BUILTIN("mgeti", get_integers, 1, 3, 1,
            "x = mgeti(n, type, fd)\n\n"
            "Like mget, but the result keeps the integer type.\n"
            "Example:\n"
            "mputl(\"AB\", \"a.bin\"); fd = mopen(\"a.bin\"); mgeti(2, \"uc\", fd), mclose(fd);"),
    {0},
};
