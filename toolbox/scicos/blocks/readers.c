/* Blocks that play the records of a file.
 *
 * The chosen columns are all read at Initialization, so a faulty file is refused before the run, and z, the
 * number of records played, is the whole state.
 *
 * ipar = [column of the dates, or 0; output columns; path; the settings of its kind of file]. */
#include "toolbox/scicos/blocks/data_files.h"

#include <errno.h>
#include <sys/stat.h>

/* A row for each record: its date, then the outputs. */
typedef struct {
    double *rows;
    size_t count, capacity;
} Recording;

typedef struct {
    scicos_block *block;
    Recording *recording;
    const char *path;
    Cursor settings; /* the parameters after the path */
    double *record;
    int width; /* of a record, up to the last chosen column */
} Loader;

static bool keep_record(const Loader *loader)
{
    Recording *recording = loader->recording;
    size_t stride = (size_t)output_count(loader->block, 0) + 1;
    if (recording->count == recording->capacity) {
        size_t capacity = 2 * recording->capacity + 64;
        double *rows = realloc(recording->rows, capacity * stride * sizeof *rows);
        if (!rows) {
            block_fail("%s: there is not enough memory for its records", loader->path);
            return false;
        }
        recording->rows = rows;
        recording->capacity = capacity;
    }
    double *row = recording->rows + recording->count++ * stride;
    for (size_t i = 0; i < stride; i++)
        row[i] = loader->block->ipar[i] > 0 ? loader->record[loader->block->ipar[i] - 1] : 0;
    if (recording->count > 1 && !(row[0] >= *(row - stride))) {
        block_fail("%s: the date of record %zu is before that of the one above", loader->path,
                   recording->count);
        return false;
    }
    return true;
}

/* A device or a pipe might never end. */
static bool is_plain_file(const Loader *loader)
{
    struct stat facts;
    if (stat(loader->path, &facts) != 0)
        block_fail("cannot read %s: %s", loader->path, strerror(errno));
    else if (!S_ISREG(facts.st_mode))
        block_fail("cannot read %s: it is not a plain file", loader->path);
    else
        return true;
    return false;
}

static FILE *open_binary(const Loader *loader)
{
    FILE *file = fopen(loader->path, "rb");
    if (!file)
        block_fail("cannot read %s: %s", loader->path, strerror(errno));
    return file;
}

/* Reads `count` numbers, and keeps the first ones as the record. */
static bool read_numbers(const Loader *loader, FILE *file, int encoding, ByteOrder order, double count)
{
    for (int64_t i = 0; (double)i < count; i++) {
        double number;
        if (!block_file_read(file, encoding, order, &number))
            return false;
        if (i < loader->width)
            loader->record[i] = number;
    }
    return true;
}

/* Each record stands between two words that give its length in bytes. */
static void load_fortran_records(const Loader *loader, FILE *file)
{
    double length, again;
    while (block_file_read(file, ENCODING_INT32, ORDER_NATIVE, &length)) {
        double count = length / sizeof(double);
        if (count < loader->width || !read_numbers(loader, file, ENCODING_DOUBLE, ORDER_NATIVE, count) ||
            !block_file_read(file, ENCODING_INT32, ORDER_NATIVE, &again) || again != length) {
            block_fail(
                "%s: record %zu is not a binary record of %d numbers. A text file needs a format, such as *",
                loader->path, loader->recording->count + 1, loader->width);
            return;
        }
        if (!keep_record(loader))
            return;
    }
}

static void load_text(const Loader *loader, const FortranFormat *format)
{
    const char *problem = NULL;
    Records *records = records_open(loader->path, &problem);
    if (!records) {
        block_fail("cannot read %s: %s", loader->path, problem);
        return;
    }
    RecordStatus status;
    do
        status = fortran_read(records, format, loader->record, loader->width);
    while (status == RECORD_READ && keep_record(loader));
    if (status == RECORD_FAULT)
        block_fail("%s: %s", loader->path, records_problem(records));
    records_free(records);
}

/* The setting is the format. */
static void load_formatted(Loader *loader)
{
    const char *layout = take_text(&loader->settings);
    FortranFormat *format = NULL;
    FILE *file = *layout ? NULL : open_binary(loader);
    if (file) {
        load_fortran_records(loader, file);
        (void)fclose(file);
    } else if (*layout && block_file_format(layout, &format)) {
        load_text(loader, format);
    }
    if (format)
        fortran_format_free(format);
}

/* The settings are the encoding, the numbers in a record, the first record and the byte order. */
static void load_binary(Loader *loader)
{
    int encoding = take_number(&loader->settings), width = take_number(&loader->settings);
    int first = take_number(&loader->settings);
    ByteOrder order = take_number(&loader->settings) ? ORDER_LITTLE_ENDIAN : ORDER_NATIVE;
    FILE *file = took_all(&loader->settings) ? open_binary(loader) : NULL;
    if (!file)
        return;
    for (int64_t number = 1; read_numbers(loader, file, encoding, order, fmax(width, loader->width));
         number++)
        if (number >= first && !keep_record(loader))
            break;
    (void)fclose(file);
}

typedef struct {
    int encoding; /* 0 when it is not supported */
    double full_scale;
} SoundEncoding;

static SoundEncoding sound_encoding(double code)
{
    static const SoundEncoding encodings[] = {
        [1] = {ENCODING_MU_LAW, 1},           [2] = {ENCODING_INT8, 128}, [3] = {ENCODING_INT16, 32768},
        [5] = {ENCODING_INT32, 2147483648.0}, [6] = {ENCODING_FLOAT, 1},  [7] = {ENCODING_DOUBLE, 1}};
    return encodings[code <= 7 ? (int)code : 0];
}

/* A file with no header is one channel of mu-law. */
static void read_samples(const Loader *loader, FILE *file)
{
    double header[AU_HEADER_WORDS] = {0};
    for (int i = 0; i < AU_HEADER_WORDS; i++)
        block_file_read(file, ENCODING_UINT32, ORDER_BIG_ENDIAN, &header[i]);
    if (header[AU_MAGIC] != AU_MAGIC_NUMBER) {
        header[AU_OFFSET] = 0;
        header[AU_ENCODING] = header[AU_CHANNELS] = 1;
    }
    SoundEncoding sound = sound_encoding(header[AU_ENCODING]);
    if (!sound.encoding || header[AU_CHANNELS] < 1 || fseek(file, (long)header[AU_OFFSET], SEEK_SET) != 0) {
        block_fail("%s: the AU encoding %.0f with %.0f channels is not supported", loader->path,
                   header[AU_ENCODING], header[AU_CHANNELS]);
        return;
    }
    while (read_numbers(loader, file, sound.encoding, ORDER_BIG_ENDIAN, header[AU_CHANNELS])) {
        loader->record[0] /= sound.full_scale;
        if (!keep_record(loader))
            return;
    }
}

static void load_sound(Loader *loader)
{
    FILE *file = open_binary(loader);
    if (!file)
        return;
    read_samples(loader, file);
    (void)fclose(file);
}

static void start_reading(scicos_block *block, void (*load)(Loader *loader))
{
    int columns = output_count(block, 0) + 1;
    Loader loader = {
        .block = block, .settings = {block->ipar + columns, block->ipar + block->nipar, false}, .width = 1};
    for (int i = 0; i < columns; i++)
        loader.width = block->ipar[i] > loader.width ? block->ipar[i] : loader.width;
    loader.path = take_text(&loader.settings);
    loader.recording = *block->work = block_allocate(1, sizeof(Recording));
    loader.record = block_allocate(loader.width, sizeof(double));
    if (!loader.recording || !loader.record || !took_all(&loader.settings) || !is_plain_file(&loader))
        return;
    load(&loader);
    if (loader.recording->count == 0)
        block_fail("%s holds no whole record", loader.path);
}

static void play_records(scicos_block *block, int flag, void (*load)(Loader *loader))
{
    if (flag == Initialization) {
        start_reading(block, load);
        return;
    }
    Recording *recording = *block->work;
    if (flag == Ending && recording) {
        free(recording->rows);
        *recording = (Recording){0};
    }
    if (!recording || recording->count == 0)
        return;
    size_t stride = (size_t)output_count(block, 0) + 1;
    size_t index = (size_t)fmin(fmax(block->z[0], 0), (double)recording->count - 1);
    const double *row = recording->rows + index * stride;
    if (flag == OutputUpdate)
        copy_reals(real_output(block, 0), row + 1, output_count(block, 0));
    else if (flag == OutputEventTiming && index + 1 < recording->count)
        block->evout[0] = fmax(row[stride] - get_scicos_time(), 0);
    else if (is_event_update(block, flag))
        block->z[0]++;
}

static void read_formatted(scicos_block *block, int flag)
{
    play_records(block, flag, load_formatted);
}

static void read_binary(scicos_block *block, int flag)
{
    play_records(block, flag, load_binary);
}

static void read_sound(scicos_block *block, int flag)
{
    play_records(block, flag, load_sound);
}

static bool reader_fits(const scicos_block *block)
{
    return block->nipar - 1 > output_count(block, 0);
}

#define READER .needs = {REAL_SOURCE, .z = 1, .fits = reader_fits}

const BlockFunction reader_functions[] = {
    {"readf", read_formatted, READER},
    {"readc", read_binary, READER},
    {"readau", read_sound, READER},
    {0},
};
