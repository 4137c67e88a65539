/* Blocks that write a record to a file at each event. ipar = [path; ...]. */
#include "toolbox/scicos/blocks/data_files.h"

#include <errno.h>

typedef struct {
    const char *path;
    FILE *file;
    int encoding;
    ByteOrder order;
    bool is_text;
    FortranFormat *format;
    double *record; /* the time, then the input */
} Writer;

typedef struct {
    /* Takes the parameters after the path. On false it has called block_fail. */
    bool (*configure)(Writer *writer, Cursor *settings);
    bool (*write_header)(const Writer *writer);
    bool (*write_record)(const Writer *writer, int width);
} WriterKind;

static void report_failure(const Writer *writer)
{
    block_fail("cannot write %s: %s", writer->path, strerror(errno));
}

static void start_writing(scicos_block *block, const WriterKind *kind)
{
    Writer *writer = *block->work = block_allocate(1, sizeof *writer);
    if (!writer)
        return;
    Cursor settings = {block->ipar, block->ipar + block->nipar, false};
    writer->path = take_text(&settings);
    writer->record = block_allocate((size_t)input_count(block, 0) + 1, sizeof(double));
    if (!writer->record || !kind->configure(writer, &settings) || !took_all(&settings))
        return;
    writer->file = fopen(writer->path, "wb");
    if (!writer->file || (kind->write_header && !kind->write_header(writer)))
        report_failure(writer);
}

static void run_writer(scicos_block *block, int flag, const WriterKind *kind)
{
    Writer *writer = *block->work;
    if (flag == Initialization) {
        start_writing(block, kind);
    } else if (is_event_update(block, flag)) {
        writer->record[0] = get_scicos_time();
        copy_reals(writer->record + 1, real_input(block, 0), input_count(block, 0));
        if (!kind->write_record(writer, input_count(block, 0)))
            report_failure(writer);
    } else if (flag == Ending && writer) {
        if (writer->file && fclose(writer->file) != 0)
            report_failure(writer);
        if (writer->format)
            fortran_format_free(writer->format);
        *writer = (Writer){0};
    }
}

static bool write_numbers(const Writer *writer, int encoding, const double *numbers, int count)
{
    for (int i = 0; i < count; i++)
        if (!block_file_write(writer->file, encoding, writer->order, numbers[i]))
            return false;
    return true;
}

static bool write_input(const Writer *writer, int width)
{
    return write_numbers(writer, writer->encoding, writer->record + 1, width);
}

static bool configure_formatted(Writer *writer, Cursor *settings)
{
    const char *layout = take_text(settings);
    writer->is_text = *layout != '\0';
    return !writer->is_text || block_file_format(layout, &writer->format);
}

/* A binary record stands between two words that give its length in bytes. */
static bool write_timed_record(const Writer *writer, int width)
{
    if (writer->is_text) {
        const char *problem = fortran_write(writer->file, writer->format, writer->record, width + 1);
        if (problem)
            block_fail("cannot write %s: %s", writer->path, problem);
        return !ferror(writer->file);
    }
    double length = (width + 1.0) * sizeof(double);
    return write_numbers(writer, ENCODING_INT32, &length, 1) &&
           write_numbers(writer, ENCODING_DOUBLE, writer->record, width + 1) &&
           write_numbers(writer, ENCODING_INT32, &length, 1);
}

static void write_formatted(scicos_block *block, int flag)
{
    run_writer(block, flag, &(WriterKind){configure_formatted, NULL, write_timed_record});
}

static bool configure_binary(Writer *writer, Cursor *settings)
{
    writer->encoding = take_number(settings);
    writer->order = take_number(settings) ? ORDER_LITTLE_ENDIAN : ORDER_NATIVE;
    return true;
}

static void write_binary(scicos_block *block, int flag)
{
    run_writer(block, flag, &(WriterKind){configure_binary, NULL, write_input});
}

static bool configure_sound(Writer *writer, Cursor *settings)
{
    (void)settings;
    writer->encoding = ENCODING_MU_LAW;
    writer->order = ORDER_BIG_ENDIAN;
    return true;
}

static bool write_sound_header(const Writer *writer)
{
    static const double header[] = {[AU_MAGIC] = AU_MAGIC_NUMBER,
                                    [AU_OFFSET] = 4 * AU_HEADER_WORDS,
                                    [AU_SIZE] = UINT32_MAX, /* unknown */
                                    [AU_ENCODING] = 1,
                                    [AU_RATE] = 8000,
                                    [AU_CHANNELS] = 1};
    return write_numbers(writer, ENCODING_UINT32, header, AU_HEADER_WORDS);
}

static void write_sound(scicos_block *block, int flag)
{
    run_writer(block, flag, &(WriterKind){configure_sound, write_sound_header, write_input});
}

#define WRITER .needs = {.inputs = 1, .ipar = 1, .real = true}, .is_sink = true

const BlockFunction writer_functions[] = {
    {"writef", write_formatted, WRITER},
    {"writec", write_binary, WRITER},
    {"writeau", write_sound, WRITER},
    {0},
};
