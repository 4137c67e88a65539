/* Telling the formats apart. */
#include "interp/storage/cursor.h"
#include "interp/value/paths.h"
#include "interp/vm/vm.h"
#include "routines/encoding.h"
#include "routines/prefix.h"
#include "toolbox/scicos/formats/archive.h"
#include "toolbox/scicos/formats/cosf.h"
#include "toolbox/scicos/formats/files.h"
#include "toolbox/scicos/formats/java_stream.h"
#include "toolbox/scicos/formats/limits.h"
#include "toolbox/scicos/formats/ssp.h"
#include "toolbox/scicos/formats/upgrade.h"
#include "toolbox/scicos/formats/xcos.h"
#include "toolbox/scicos/structures/structures.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    Value diagram;
    bool is_foreign; /* not written by Scilet */
} Saved;

static _Noreturn void refuse(Interpreter *vm, const char *reason)
{
    fail(vm, "this is not a diagram: %s. Scilet reads .cosf, .cos, .xcos, .zcos and .ssp files.", reason);
}

/* Text that went through a word processor or a web page has non-breaking spaces. In quotes they are data. */
static size_t plain_spaces(char *text, size_t length)
{
    size_t kept = 0;
    char quote = '\0';
    for (size_t i = 0; i < length; i++) {
        char character = text[i];
        if (character == '\n' || character == quote)
            quote = '\0';
        else if (!quote && (character == '"' || character == '\''))
            quote = character;
        if (!quote && character == '\xC2' && text[i + 1] == '\xA0') {
            character = ' ';
            i++;
        }
        text[kept++] = character;
    }
    text[kept] = '\0';
    return kept;
}

static Bytes decoded(Interpreter *vm, Bytes file)
{
    const char *problem;
    size_t length;
    char *text = decode_text(file.data, file.size, &length, &problem);
    if (!text)
        refuse(vm, problem);
    guard(vm, text, free);
    if (strstr(text, "\xC2\xA0"))
        length = plain_spaces(text, length);
    size_t blank = strspn(text, " \t\n");
    return text[blank] == '<' ? (Bytes){text + blank, length - blank} : (Bytes){text, length};
}

static Saved from_xml(Interpreter *vm, Bytes text, const List *dictionary)
{
    const Element *root = xml_parse(vm, text.data, text.size);
    if (xml_is(root, "SystemStructureDescription"))
        return (Saved){ssp_read(vm, root), true};
    if (!xml_is(root, "XcosDiagram") && !xml_is(root, "SuperBlockDiagram"))
        refuse(vm, text_formatted(vm, "it is XML, but its root is <%.40s>", root->name));
    return (Saved){xcos_read(vm, root, dictionary), !xcos_is_ours(root)};
}

typedef struct {
    Bytes stream;
    const List *values;
} Dictionary;

static void read_dictionary(Interpreter *vm, void *context)
{
    Dictionary *dictionary = context;
    dictionary->values = java_stream_read(vm, dictionary->stream);
}

static Saved from_archive(Interpreter *vm, Bytes file)
{
    static const char dictionary_name[] = "dictionary/dictionary.ser";
    Archive *archive = archive_open(vm, file);
    Bytes content = archive_read(vm, archive, "content.xml");
    if (!content.data)
        content = archive_read(vm, archive, "SystemStructure.ssd");
    if (!content.data)
        refuse(vm, "it is a zip archive with no content.xml or SystemStructure.ssd");
    Dictionary dictionary = {archive_read(vm, archive, dictionary_name), NULL};
    if (dictionary.stream.size > 0)
        vm_blame(vm, dictionary_name, read_dictionary, &dictionary);
    return from_xml(vm, decoded(vm, content), dictionary.values);
}

static Saved from_variables(Interpreter *vm, Variables variables)
{
    const char *version = text_at(variables_get(&variables, "scicos_ver"), 0);
    size_t prefix = strlen(NATIVE_PREFIX);
    bool is_native = strncmp(version, NATIVE_PREFIX, prefix) == 0;
    if (is_native && strtol(version + prefix, NULL, 10) > NATIVE_VERSION)
        fail(vm, "its format is \"%.20s\", which needs a later Scilet.", version);
    Value diagram = variables_get(&variables, "scs_m");
    if (!is_defined(diagram))
        refuse(vm, "it does not define scs_m");
    return (Saved){diagram, !is_native};
}

/* A file that was cut between two paragraphs would else pass for a smaller diagram. */
static void check_native_ending(Interpreter *vm, const char *text)
{
    if (starts_with(text, NATIVE_OPENING) && !strstr(text, "\n" NATIVE_ENDING))
        fail(vm, "it is cut short: its last line should be \"%s\".", NATIVE_ENDING);
}

static Saved as_saved(Interpreter *vm, Bytes file)
{
    if (is_archive(file))
        return from_archive(vm, file);
    if (is_binary_file(file) || is_hdf5_file(file))
        return from_variables(vm, binary_read(vm, file));
    Bytes text = decoded(vm, file);
    if (text.data[0] == '<')
        return from_xml(vm, text, NULL);
    if (strlen(text.data) != text.size)
        refuse(vm, "it is binary data of an unknown kind");
    check_native_ending(vm, text.data);
    if (!strstr(text.data, "scs_m"))
        refuse(vm, text.size ? "it is text that does not define scs_m" : "it is empty");
    return from_variables(vm, cosf_read(vm, text.data));
}

Value diagram_decode(Interpreter *vm, Bytes file)
{
    size_t mark = temporaries_mark(vm);
    Saved saved = as_saved(vm, file);
    return temporaries_keep(vm, mark, diagram_upgrade(vm, saved.diagram, saved.is_foreign));
}

const char *path_of_input(Interpreter *vm, const char *name)
{
    const char *path = path_to_read(vm, name);
    if (!starts_with(name, "SCI/") || access(path, F_OK) == 0)
        return path;
    const char *folders[] = {getenv("SCI"), "/usr/local/share/scilab", "/usr/share/scilab"};
    for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) {
        if (!folders[i])
            continue;
        const char *installed = text_formatted(vm, "%s%s", folders[i], name + strlen("SCI"));
        if (access(installed, F_OK) == 0)
            return installed;
    }
    return path;
}

static Value folder_of(Interpreter *vm, const char *path)
{
    char *absolute = realpath(path_expand(vm, path), NULL);
    if (!absolute)
        return string_value(vm, "");
    guard(vm, absolute, free);
    return string_slice(vm, absolute, strrchr(absolute, '/') + 1 - absolute);
}

typedef struct {
    const char *path;
    Value diagram;
} Reading;

static void read_file(Interpreter *vm, void *context)
{
    Reading *reading = context;
    reading->diagram = diagram_decode(vm, file_bytes(vm, reading->path, MOST_FILE_BYTES));
}

Value diagram_read(Interpreter *vm, const char *path)
{
    bool is_example = starts_with(path, "SCI/");
    Reading reading = {is_example ? path_of_input(vm, path) : path, UNDEFINED};
    vm_blame(vm, path, read_file, &reading);
    Value params = field_at(reading.diagram, DIAGRAM_PROPS);
    Array *title = array_new(vm, KIND_STRING, 1, 2);
    array_set_text(vm, title, 0, text_at(field_at(params, PARAMS_TITLE), 0));
    store(vm, &title->items[1], folder_of(vm, reading.path));
    params = with_field_at(vm, params, PARAMS_TITLE, array_value(vm, title));
    return with_field_at(vm, reading.diagram, DIAGRAM_PROPS, params);
}
