/* Values as Scilab 6.1 prints them, under the current format(), mode() and lines(). */
#ifndef INTERP_VM_DISPLAY_DISPLAY_H
#define INTERP_VM_DISPLAY_DISPLAY_H

#include "interp/value/array.h"
#include "interp/value/text.h"

/* What a statement without a semicolon prints. */
void display_variable(Interpreter *vm, const char *name, Value value);

/* What disp(value) prints. */
void display_value(Interpreter *vm, Value value);

/* Adds what disp(value) prints. An overload %<type>_p still prints on the console. */
void display_into(Text *text, Value value);

/* Adds what string(number) gives. */
void display_number(Text *text, double number);

/* Adds what string() gives for one element of a matrix of numbers, booleans, strings or polynomials. */
void display_element(Text *text, const Array *array, int index);

/* Adds what string() gives for a range with $. */
void display_range(Text *text, const List *range);

/* What string() gives for a matrix of rationals: three rows for each of its own. */
Value display_fractions(Interpreter *vm, Value rational);

/* Adds what sci2exp(value) gives: an expression that has this value, to the precision of format(). */
void display_expression(Text *text, Value value);

#endif
