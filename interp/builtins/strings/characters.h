/* Strings as rows of Unicode characters, for the functions that cannot work on the bytes of UTF-8. */
#ifndef INTERP_BUILTINS_STRINGS_CHARACTERS_H
#define INTERP_BUILTINS_STRINGS_CHARACTERS_H

#include "interp/value/text.h"

typedef struct {
    uint32_t *codes; /* with a zero after the last */
    int count;
} Characters;

Characters characters_of(Interpreter *vm, const String *string);
Value characters_value(Interpreter *vm, Characters characters);
void text_add_code(Text *text, uint32_t code);

/* Unicode's rules, whatever the user's locale. */
uint32_t character_to_upper(Interpreter *vm, uint32_t code);
uint32_t character_to_lower(Interpreter *vm, uint32_t code);
bool character_is_letter(Interpreter *vm, uint32_t code);

#endif
