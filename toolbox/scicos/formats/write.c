/* Choosing a format by the extension. */
#include "interp/value/paths.h"
#include "interp/vm/vm.h"
#include "toolbox/scicos/formats/archive.h"
#include "toolbox/scicos/formats/cosf.h"
#include "toolbox/scicos/formats/files.h"
#include "toolbox/scicos/formats/java_stream.h"
#include "toolbox/scicos/formats/limits.h"
#include "toolbox/scicos/formats/xcos.h"
#include "toolbox/scicos/structures/structures.h"

#include <string.h>
#include <strings.h>

typedef struct {
    const char *path;
    Value diagram;
    Value cpr;
    Bytes bytes;
} Writing;

static Bytes bytes_of(const Text *text)
{
    return (Bytes){text->bytes, text->length};
}

static Bytes encode_cosf(Interpreter *vm, const Writing *writing)
{
    return bytes_of(cosf_write(vm, writing->diagram));
}

static Bytes encode_cos(Interpreter *vm, const Writing *writing)
{
    Variables variables = variables_new(vm);
    variables_add(vm, &variables, "scicos_ver", string_printf(vm, NATIVE_PREFIX "%d", NATIVE_VERSION));
    variables_add(vm, &variables, "scs_m", writing->diagram);
    variables_add(vm, &variables, "cpr",
                  is_defined(writing->cpr) ? writing->cpr : list_value(list_new(vm, TYPE_LIST, 0)));
    return bytes_of(binary_write(vm, &variables));
}

static Bytes encode_xcos(Interpreter *vm, const Writing *writing)
{
    return bytes_of(xcos_write(vm, writing->diagram));
}

static Bytes encode_zcos(Interpreter *vm, const Writing *writing)
{
    static const char type[] = "application/x-scilab-xcos";
    static const char manifest[] =
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<manifest:manifest xmlns:manifest=\"urn:scilab:xcos:xmlns:manifest:0.1\">\n"
        " <manifest:file-entry manifest:full-path=\"/\" manifest:media-type=\"application/x-scilab-xcos\""
        " manifest:version=\"0.2\"/>\n"
        " <manifest:file-entry manifest:full-path=\"dictionary/dictionary.ser\" "
        "manifest:media-type=\"bin/ser\"/>\n"
        " <manifest:file-entry manifest:full-path=\"content.xml\" manifest:media-type=\"text/xml\"/>\n"
        "</manifest:manifest>\n";
    ArchivePart parts[] = {{"mimetype", {type, sizeof type - 1}},
                           {"dictionary/dictionary.ser", java_stream_of_nothing()},
                           {"content.xml", encode_xcos(vm, writing)},
                           {"META-INF/manifest.xml", {manifest, sizeof manifest - 1}}};
    return archive_pack(vm, parts, sizeof parts / sizeof *parts);
}

static const struct {
    const char *extension;
    Bytes (*encode)(Interpreter *vm, const Writing *writing);
} formats[] = {{".cosf", encode_cosf}, {".cos", encode_cos}, {".xcos", encode_xcos}, {".zcos", encode_zcos}};

/* What cannot be read back must not replace a file that can. */
static void check_readable(Interpreter *vm, Bytes bytes)
{
    if (bytes.size > MOST_FILE_BYTES)
        fail(vm, "it would be larger than %d MB, which is the limit.", MOST_FILE_BYTES >> 20);
    diagram_decode(vm, bytes);
}

static void encode(Interpreter *vm, void *context)
{
    Writing *writing = context;
    const char *extension = strrchr(writing->path, '.');
    for (size_t i = 0; extension && i < sizeof formats / sizeof *formats; i++) {
        if (strcasecmp(extension, formats[i].extension) != 0)
            continue;
        check_value_limits(vm, writing->diagram);
        writing->diagram = structure_modernize(vm, STRUCTURE_DIAGRAM, writing->diagram);
        writing->bytes = formats[i].encode(vm, writing);
        check_readable(vm, writing->bytes);
        return;
    }
    fail(vm, "the name must end in .cosf, .cos, .xcos or .zcos, which says the format.");
}

void diagram_write(Interpreter *vm, Value diagram, Value cpr, const char *path)
{
    Writing writing = {path, diagram, cpr, {NULL, 0}};
    vm_blame(vm, path, encode, &writing);
    write_whole_file(vm, path, writing.bytes.data, writing.bytes.size);
}
