/* Xcos's XML: the whole of a .xcos file, and the content.xml of a .zcos archive.
 *
 * Blocks, ports and links are siblings that name each other by id. Scilab 5 leaves out what is at its
 * default, and keeps the inside of a compound block as a Scilab value; Scilab 6 nests a SuperBlockDiagram. In
 * an archive, values may be positions in a dictionary. Objects keep the order of the document, as they do in
 * Xcos, since that decides the order of simultaneous events. */
#ifndef TOOLBOX_SCICOS_FORMATS_XCOS_H
#define TOOLBOX_SCICOS_FORMATS_XCOS_H

#include "toolbox/scicos/formats/xml.h"

/* Whether Scilet wrote it. Xcos passes over the attributes that only Scilet knows, and does not save them. */
bool xcos_is_ours(const Element *root);

/* `dictionary` may be NULL. */
Value xcos_read(Interpreter *vm, const Element *root, const List *dictionary);

/* The diagram must be modern. */
Text *xcos_write(Interpreter *vm, Value diagram);

/* The model of a modern block, laid out as Xcos expects it. */
Value xcos_model_of(Interpreter *vm, Value block);

/* Between elements and Scilab values. */
Value xcos_read_value(Interpreter *vm, const Element *element, const List *dictionary);
void xcos_write_value(Text *text, const char *role, Value value);

/* The vocabulary that reading and writing share. Each table ends with a NULL name. */

typedef struct {
    const char *name;
    int number;
} XcosWord;

extern const XcosWord xcos_function_types[]; /* model.sim(2) */
extern const XcosWord xcos_data_types[];     /* intyp and outtyp */
extern const XcosWord xcos_model_fields[];   /* roles of values, and their positions in a model */
extern const XcosWord xcos_tolerances[];     /* attributes, and their indices in props.tol */
extern const XcosWord xcos_link_kinds[];     /* elements, and ct(2) */
extern const XcosWord xcos_port_kinds[];     /* elements, and Side, plus XCOS_IMPLICIT */

enum { XCOS_IMPLICIT = 4 };

int xcos_number_of(const XcosWord *words, const char *name, int otherwise);
const char *xcos_name_of(const XcosWord *words, double number, const char *otherwise);

/* The interfacing function that an element such as <BigSom> stands for, or NULL; and the reverse. */
const char *xcos_gui_of_element(const char *element);
const char *xcos_element_of_gui(const char *gui);

/* Like xcos_gui_of_element. Where an element such as <RoundBlock> stands for several, its style tells. */
const char *xcos_gui_of_style(const char *element, const char *style);

#endif
