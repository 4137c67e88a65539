/* An XML document as a tree of elements and attributes, read by expat. Diagrams keep nothing in text nodes,
 * so those are dropped, and so are namespace prefixes. A document that declares an entity is refused.
 *
 * Writers print their tags themselves, and add the attributes through this. */
#ifndef TOOLBOX_SCICOS_FORMATS_XML_H
#define TOOLBOX_SCICOS_FORMATS_XML_H

#include "interp/value/text.h"

typedef struct Element Element;

struct Element {
    const char *name;
    const char **attributes; /* name, value, ..., NULL */
    Element *first_child;
    Element *next;
    int child_count;
    int line;
};

#define FOR_EACH_CHILD(child, parent)                                                                        \
    for (const Element *child = (parent) ? (parent)->first_child : NULL; child; child = child->next)

/* The root of UTF-8 text. The tree is a temporary. */
const Element *xml_parse(Interpreter *vm, const char *text, size_t length);

/* These take NULL for an element, and give NULL or `otherwise` when there is nothing to find. */
const Element *xml_child(const Element *parent, const char *name);
const char *xml_attribute(const Element *element, const char *name, const char *otherwise);
double xml_number(Interpreter *vm, const Element *element, const char *name, double otherwise);

/* Two such numbers, as a row. */
Value xml_pair(Interpreter *vm, const Element *element, const char *first, const char *second,
               double otherwise);

bool xml_is(const Element *element, const char *name);

/* "line 12: <data>: <message>". */
_Noreturn void xml_fail(Interpreter *vm, const Element *element, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Adds ` name="value"`, escaped. Fails on a control character, which XML cannot hold. */
void xml_add_attribute(Text *text, const char *name, const char *value);

/* The same for a number, in digits that read back exactly, or in Java's words if it is not finite. */
void xml_add_number(Text *text, const char *name, double number);

#endif
