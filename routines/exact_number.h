/* Writing a double so that it reads back as the same double.
 *
 * 17 digits always do, but 0.1 should stay 0.1. Up to 15 digits are found with one division. Whether 16 are
 * enough takes a trial to learn, which a diagram's file can afford and a long table cannot. */
#ifndef ROUTINES_EXACT_NUMBER_H
#define ROUTINES_EXACT_NUMBER_H

enum { EXACT_NUMBER_ROOM = 32 };

typedef enum {
    EXACT_SHORTEST, /* the first of %.15g, %.16g and %.17g that reads back */
    EXACT_QUICKEST, /* plain decimals from 1e-6 to 1e15 if 15 digits are enough, else %.17g */
} ExactStyle;

/* Fills at most EXACT_NUMBER_ROOM bytes, and gives the place of the zero byte that ends them. What is not
 * finite becomes "inf", "-inf" or "nan". */
char *exact_number_write(char *text, double number, ExactStyle style);

#endif
