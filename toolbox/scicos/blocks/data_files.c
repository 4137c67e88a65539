#include "toolbox/scicos/blocks/data_files.h"

typedef union {
    unsigned char bytes[sizeof(double)];
    double reals[2]; /* room for an element of any type */
    float single;
    uint32_t word;
    uint16_t half;
} Cell;

/* The link type that holds an encoding; 0 for a float or an unknown one. */
static int link_type(int encoding)
{
    static const int types[] = {
        [ENCODING_DOUBLE] = SCSREAL_N, [ENCODING_INT32] = SCSINT32_N,   [ENCODING_INT16] = SCSINT16_N,
        [ENCODING_INT8] = SCSINT8_N,   [ENCODING_UINT32] = SCSUINT32_N, [ENCODING_UINT16] = SCSUINT16_N,
        [ENCODING_UINT8] = SCSUINT8_N, [ENCODING_MU_LAW] = SCSUINT8_N,
    };
    return encoding >= ENCODING_DOUBLE && encoding <= ENCODING_MU_LAW ? types[encoding] : 0;
}

static size_t encoded_size(int encoding)
{
    return link_type(encoding) ? scicos_type_size(link_type(encoding)) : sizeof(float);
}

static void put_in_order(Cell *cell, size_t size, ByteOrder order)
{
    bool is_little_endian = (Cell){.half = 1}.bytes[0] == 1;
    if (order == ORDER_NATIVE || (order == ORDER_LITTLE_ENDIAN) == is_little_endian)
        return;
    Cell copy = *cell;
    for (size_t i = 0; i < size; i++)
        cell->bytes[i] = copy.bytes[size - 1 - i];
}

/* G.711: a byte is the complement of the sign, 3-bit exponent and 4-bit mantissa of a biased sample. */
enum { MU_LAW_BIAS = 132, MU_LAW_LARGEST = 32635, FULL_SCALE = 32768 };

static double from_mu_law(unsigned char byte)
{
    int code = byte ^ 0xff;
    double magnitude = (((code & 15) * 8 + MU_LAW_BIAS) << (code >> 4 & 7)) - MU_LAW_BIAS;
    return (code & 0x80 ? -magnitude : magnitude) / FULL_SCALE;
}

static unsigned char to_mu_law(double number)
{
    int biased = clamped_index(fabs(number) * FULL_SCALE, MU_LAW_LARGEST + 1) + MU_LAW_BIAS;
    int exponent = ilogb(biased) - 7;
    return (unsigned char)(((number < 0) << 7 | exponent << 4 | (biased >> (exponent + 3) & 15)) ^ 0xff);
}

bool block_file_read(FILE *file, int encoding, ByteOrder order, double *number)
{
    Cell cell = {0};
    if (fread(cell.bytes, encoded_size(encoding), 1, file) != 1)
        return false;
    put_in_order(&cell, encoded_size(encoding), order);
    if (encoding == ENCODING_MU_LAW)
        *number = from_mu_law(cell.bytes[0]);
    else
        *number =
            link_type(encoding) ? signal_real((Signal){&cell, 1, 1, link_type(encoding)}, 0) : cell.single;
    return true;
}

bool block_file_write(FILE *file, int encoding, ByteOrder order, double number)
{
    Cell cell = {0};
    if (encoding == ENCODING_MU_LAW)
        cell.bytes[0] = to_mu_law(number);
    else if (link_type(encoding))
        store_number((Signal){&cell, 1, 1, link_type(encoding)}, 0, real_number(number), OVERFLOW_SATURATES);
    else
        cell.single = (float)number;
    put_in_order(&cell, encoded_size(encoding), order);
    return fwrite(cell.bytes, encoded_size(encoding), 1, file) == 1;
}

bool block_file_format(const char *text, FortranFormat **format)
{
    *format = NULL;
    if (strcmp(text, "*") == 0)
        return true;
    const char *problem = NULL;
    *format = fortran_format_parse(text, &problem);
    if (!*format)
        block_fail("the format %s is wrong: %s", text, problem);
    return *format != NULL;
}
