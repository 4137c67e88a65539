/* What the blocks that read and write files share: their parameters, and the binary encodings of numbers.
 *
 * ipar holds texts as a length and then bytes, among plain numbers. A Cursor walks along it. */
#ifndef SCICOS_BLOCKS_DATA_FILES_H
#define SCICOS_BLOCKS_DATA_FILES_H

#include "routines/fortran_format.h"
#include "toolbox/scicos/blocks/numbers.h"

typedef struct {
    const int *next, *end;
    bool is_short; /* something was asked for beyond the end */
} Cursor;

static inline int take_number(Cursor *cursor)
{
    cursor->is_short |= cursor->next == cursor->end;
    return cursor->is_short ? 0 : *cursor->next++;
}

static inline const char *take_text(Cursor *cursor)
{
    int length = take_number(cursor);
    cursor->is_short |= length < 0 || length > cursor->end - cursor->next;
    if (cursor->is_short)
        return "";
    const char *text = text_in_parameters(cursor->next, length);
    cursor->next += length;
    return text ? text : "";
}

/* On false it has called block_fail. */
static inline bool took_all(const Cursor *cursor)
{
    if (cursor->is_short)
        block_fail("its integer parameters do not describe a file");
    return !cursor->is_short;
}

/* The first eight are the codes of READC_f and WRITEC_f. */
typedef enum {
    ENCODING_DOUBLE = 1,
    ENCODING_FLOAT,
    ENCODING_INT32,
    ENCODING_INT16,
    ENCODING_INT8,
    ENCODING_UINT32,
    ENCODING_UINT16,
    ENCODING_UINT8,
    ENCODING_MU_LAW, /* of numbers between -1 and 1 */
} NumberEncoding;

typedef enum { ORDER_NATIVE, ORDER_LITTLE_ENDIAN, ORDER_BIG_ENDIAN } ByteOrder;

/* Both give false at the end of the file or on a fault. An integer saturates. */
bool block_file_read(FILE *file, int encoding, ByteOrder order, double *number);
bool block_file_write(FILE *file, int encoding, ByteOrder order, double number);

/* The header of an AU sound file is six big-endian words. */
enum { AU_MAGIC, AU_OFFSET, AU_SIZE, AU_ENCODING, AU_RATE, AU_CHANNELS, AU_HEADER_WORDS };
enum { AU_MAGIC_NUMBER = 0x2e736e64 };

/* Parses a block's format, where "*" gives NULL for the free one. On false it has called block_fail. */
bool block_file_format(const char *text, FortranFormat **format);

#endif
