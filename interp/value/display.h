/* Values as Scilab 6.1 prints them, under the current format(). */
#ifndef INTERP_VALUE_DISPLAY_H
#define INTERP_VALUE_DISPLAY_H

#include "interp/value/text.h"

/* What a statement without a semicolon prints. */
void display_variable(Interpreter *vm, const char *name, Value value);

/* What disp(value) prints. */
void display_value(Interpreter *vm, Value value);

/* Adds what string(number) gives. */
void display_number(Text *text, double number);

#endif
