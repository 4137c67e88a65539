/* The SystemStructure.ssd of a .ssp archive, as Xcos writes it since Scilab 2026.
 *
 * Components, connectors and connections are those of the SSP standard. What makes them Scicos blocks is in
 * annotations, with Scilab values flattened to rows of numbers. A super block has no port blocks: the links
 * inside it end at its own connectors, and reading puts the port blocks back. */
#ifndef TOOLBOX_SCICOS_FORMATS_SSP_H
#define TOOLBOX_SCICOS_FORMATS_SSP_H

#include "toolbox/scicos/formats/xml.h"

Value ssp_read(Interpreter *vm, const Element *root);

/* What an annotation such as <xcos:rpar> holds, in `value` or in `base64`. `element` may be NULL. */
const char *ssp_text(Interpreter *vm, const Element *element);
Array *ssp_numbers(Interpreter *vm, const Element *element);
Value ssp_value(Interpreter *vm, const Element *element);

#endif
