/* The numbers by which Scilab's files name types and characters, and the pieces that their readers share. */
#ifndef INTERP_STORAGE_CODES_H
#define INTERP_STORAGE_CODES_H

#include "interp/value/array.h"

enum {
    CODE_FLOATING = 1,
    CODE_POLYNOMIAL = 2,
    CODE_BOOLEAN = 4,
    CODE_SPARSE = 5,
    CODE_BOOLEAN_SPARSE = 6,
    CODE_INTEGER = 8,
    CODE_STRING = 10,
    CODE_OLD_FUNCTION = 11,
    CODE_COMPILED_FUNCTION = 13,
    CODE_LIST = 15,
    CODE_TLIST = 16,
    CODE_MLIST = 17,
    CODE_RANGE = 129,

    /* Scilet's own. */
    CODE_SOURCE = 1001,     /* a function, as its text */
    CODE_BUILTIN = 1002,    /* a built-in, as its name */
    CODE_LONG_NAME = -1000, /* before the length and text of a polynomial's variable that needs more room */
};

enum { POLYNOMIAL_NAME_LENGTH = 4, LAST_NAME_CODE = 62 };

/* An integer's precision is its size in bytes, plus 10 when it is unsigned. Any other is KIND_NONE. */
Kind kind_of_precision(int precision);
int precision_of_kind(Kind kind);

/* Between CODE_LIST, CODE_TLIST or CODE_MLIST and the type. */
Type list_type_of_code(int code);
int code_of_list_type(Type type);

/* Between bytes and the codes that stand for them. -1 for a code that is no character. */
int character_code(unsigned char byte);
int code_character(int code);

/* A complex matrix from two real ones of the same size. */
Array *complex_from_parts(Interpreter *vm, const Array *real, const Array *imaginary);

/* Fails when `items` are to be a typed list but do not start with its names. */
void check_list_header(Interpreter *vm, Type type, const List *items);

/* A list that was read becomes a typed one only if its first item is fit for it, and else fails. */
Value checked_list(Interpreter *vm, Type type, const List *items);

#endif
