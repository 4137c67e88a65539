/* The parts of the display. Everything is written to a Text first, and reaches the console in one piece. */
#ifndef INTERP_VM_DISPLAY_PRINTER_H
#define INTERP_VM_DISPLAY_PRINTER_H

#include "interp/value/list.h"
#include "interp/vm/display/display.h"

typedef struct {
    Interpreter *vm;
    Text *out;
    int width;       /* of the console */
    bool is_compact; /* leave out the optional blank lines */
    bool is_console; /* `out` is on its way to the console */
} Printer;

void print_blank_line(Printer *printer);

/* Two-dimensional arrays that are not empty. */
void print_matrix(Printer *printer, const Array *matrix);
void print_cells(Printer *printer, const Array *cells);
void print_rationals(Printer *printer, const Array *numerators, const Array *denominators);

/* A list or a struct, with a line for each thing in it. */
void print_outline(Printer *printer, Value value);

/* False when `value` is no well-formed rational. */
bool rational_parts(Interpreter *vm, Value value, const Array **numerators, const Array **denominators);

/* A list of strings, joined by commas. */
void add_names(Text *text, const List *names);

/* The characters in the text from the byte `start` on. */
int width_from(const Text *text, size_t start);

typedef enum {
    NUMBER_BARE,    /* "2", as string() writes it */
    NUMBER_POINTED, /* "2.", as in a matrix */
    NUMBER_PADDED,  /* also "2.0000000" for what is only close to 2, as in a single column */
} NumberStyle;

/* Adds a number without its sign, and gives the width that it claims in a column. */
int add_magnitude(Text *text, double number, NumberStyle style);

/* Whether a factor is left out, as in "i" or "s" for "1i" or "1s". */
bool is_implied_factor(Interpreter *vm, double factor);

/* Adds "1 +2s -s²". With a `width`, a long one is cut into lines that `newline` separates. */
void add_polynomial(Text *text, Value coefficients, const char *variable, int width, const char *newline);

/* Adds a number as the language writes it: "%inf" for "Inf" if `is_code`, and "1-%i*2". */
void add_complex(Text *text, Complex number, bool is_code);

#endif
