#include "toolbox/scicos/formats/xml.h"

#include "routines/exact_number.h"
#include "toolbox/scicos/formats/limits.h"
#include "toolbox/scicos/structures/fields.h"

#include <expat.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { CHUNK_BYTES = 1 << 16, PIECE_BYTES = 1 << 20, MOST_ATTRIBUTE_BYTES = 16 << 20 };

typedef struct Chunk {
    struct Chunk *previous;
    size_t used;
    size_t size;
    void *memory[];
} Chunk;

/* The handlers run inside expat, which an error must not unwind through, so they use malloc and `problem`. */
typedef struct {
    XML_Parser parser;
    Chunk *chunk;
    Element *open[MOST_NESTING + 1];       /* open[0] stands above the root */
    Element *last_child[MOST_NESTING + 1]; /* of each open element */
    Element above_root;
    int depth;
    int element_count;
    size_t since_element; /* bytes fed since an element last started or ended */
    const char *problem;
} Document;

static void document_free(void *pointer)
{
    Document *document = pointer;
    while (document->chunk) {
        Chunk *previous = document->chunk->previous;
        free(document->chunk);
        document->chunk = previous;
    }
    if (document->parser)
        XML_ParserFree(document->parser);
    free(document);
}

static void *allocate(Document *document, size_t size)
{
    size = (size + sizeof(void *) - 1) / sizeof(void *) * sizeof(void *);
    Chunk *chunk = document->chunk;
    if (!chunk || chunk->size - chunk->used < size) {
        size_t room = size > CHUNK_BYTES ? size : CHUNK_BYTES;
        chunk = malloc(sizeof *chunk + room);
        if (!chunk)
            return NULL;
        *chunk = (Chunk){.previous = document->chunk, .size = room};
        document->chunk = chunk;
    }
    chunk->used += size;
    return (char *)chunk->memory + chunk->used - size;
}

static void refuse(Document *document, const char *problem)
{
    document->problem = problem;
    XML_StopParser(document->parser, XML_FALSE);
}

static Element *element_new(Document *document, const char *name, const char **attributes)
{
    const char *colon = strchr(name, ':');
    name = colon ? colon + 1 : name;
    size_t count = 0;
    size_t text_size = strlen(name) + 1;
    for (; attributes[count]; count++)
        text_size += strlen(attributes[count]) + 1;
    Element *element = allocate(document, sizeof *element + (count + 1) * sizeof(char *) + text_size);
    if (!element)
        return NULL;
    const char **copies = (const char **)(element + 1);
    char *text = (char *)(copies + count + 1);
    *element = (Element){
        .name = text, .attributes = copies, .line = (int)XML_GetCurrentLineNumber(document->parser)};
    text = stpcpy(text, name) + 1;
    for (size_t i = 0; i < count; i++) {
        copies[i] = text;
        text = stpcpy(text, attributes[i]) + 1;
    }
    copies[count] = NULL;
    return element;
}

static void start_element(void *context, const char *name, const char **attributes)
{
    Document *document = context;
    document->since_element = 0;
    if (document->depth == MOST_NESTING) {
        refuse(document, "elements are nested more than 1000 levels deep, which is the limit");
        return;
    }
    if (++document->element_count > MOST_XML_ELEMENTS) {
        refuse(document, "there are more than 2000000 elements, which is the limit");
        return;
    }
    Element *element = element_new(document, name, attributes);
    if (!element) {
        refuse(document, "not enough memory");
        return;
    }
    Element *parent = document->open[document->depth];
    if (parent->child_count++ > 0)
        document->last_child[document->depth]->next = element;
    else
        parent->first_child = element;
    document->last_child[document->depth] = element;
    document->open[++document->depth] = element;
}

static void end_element(void *context, const char *name)
{
    (void)name;
    Document *document = context;
    document->since_element = 0;
    if (!document->problem)
        document->depth--;
}

static void start_doctype(void *context, const char *name, const char *system, const char *public,
                          int internal)
{
    (void)name;
    (void)public;
    if (system || internal)
        refuse(context, "a diagram may not declare a document type or entities");
}

/* In pieces, so that one enormous tag is refused before expat has built tables for all its attributes. */
static bool feed(Document *document, const char *text, size_t length)
{
    for (size_t start = 0;; start += PIECE_BYTES) {
        bool last = length - start <= PIECE_BYTES;
        size_t size = last ? length - start : PIECE_BYTES;
        document->since_element += size;
        if (document->since_element > MOST_ATTRIBUTE_BYTES) {
            document->problem = "an element is longer than 16 MB, which is the limit";
            return false;
        }
        if (XML_Parse(document->parser, text + start, (int)size, last) != XML_STATUS_OK)
            return false;
        if (last)
            return true;
    }
}

const Element *xml_parse(Interpreter *vm, const char *text, size_t length)
{
    Document *document = calloc(1, sizeof *document);
    if (!document)
        fail(vm, "not enough memory.");
    guard(vm, document, document_free);
    document->parser = XML_ParserCreate("UTF-8");
    if (!document->parser)
        fail(vm, "not enough memory.");
    document->open[0] = &document->above_root;
    XML_SetUserData(document->parser, document);
    XML_SetElementHandler(document->parser, start_element, end_element);
    XML_SetStartDoctypeDeclHandler(document->parser, start_doctype);
    if (feed(document, text, length))
        return document->above_root.first_child;
    int line = (int)XML_GetCurrentLineNumber(document->parser);
    if (document->problem)
        fail(vm, "line %d: %s.", line, document->problem);
    fail(vm, "line %d: the XML is damaged or cut short: %s.", line,
         XML_ErrorString(XML_GetErrorCode(document->parser)));
}

bool xml_is(const Element *element, const char *name)
{
    return element && strcmp(element->name, name) == 0;
}

const Element *xml_child(const Element *parent, const char *name)
{
    FOR_EACH_CHILD (child, parent) {
        if (xml_is(child, name))
            return child;
    }
    return NULL;
}

const char *xml_attribute(const Element *element, const char *name, const char *otherwise)
{
    for (const char **pair = element ? element->attributes : NULL; pair && *pair; pair += 2) {
        if (pair[0][0] == name[0] && strcmp(pair[0], name) == 0)
            return pair[1];
    }
    return otherwise;
}

double xml_number(Interpreter *vm, const Element *element, const char *name, double otherwise)
{
    const char *text = xml_attribute(element, name, "");
    if (!*text)
        return otherwise;
    char *end;
    double number = strtod(text, &end);
    if (*end)
        xml_fail(vm, element, "%s is \"%.40s\", which is not a number.", name, text);
    return number;
}

Value xml_pair(Interpreter *vm, const Element *element, const char *first, const char *second,
               double otherwise)
{
    return REAL_ROW(vm, xml_number(vm, element, first, otherwise),
                    xml_number(vm, element, second, otherwise));
}

void xml_fail(Interpreter *vm, const Element *element, const char *format, ...)
{
    Text *message = text_new(vm);
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(message, format, arguments);
    va_end(arguments);
    fail(vm, "line %d: <%.40s>: %s", element->line, element->name, message->bytes);
}

void xml_add_attribute(Text *text, const char *name, const char *value)
{
    text_printf(text, " %s=\"", name);
    for (const char *at = value; *at; at++) {
        if (strchr("&<>\"\n\r\t", *at))
            text_printf(text, "&#%d;", *at);
        else if ((unsigned char)*at < ' ')
            fail(text->vm, "the text \"%.40s\" holds the control character %d, which XML cannot hold.", value,
                 *at);
        else
            text_add_char(text, *at);
    }
    text_add_char(text, '"');
}

void xml_add_number(Text *text, const char *name, double number)
{
    char digits[EXACT_NUMBER_ROOM];
    if (isfinite(number)) {
        exact_number_write(digits, number, EXACT_SHORTEST);
        text_printf(text, " %s=\"%s\"", name, digits);
    } else {
        xml_add_attribute(text, name, isnan(number) ? "NaN" : number < 0 ? "-Infinity" : "Infinity");
    }
}
