/* The first line is a format, and the rest is the text that msscanf reads with it. */
#include "tests/fuzz/harness.h"

#include <string.h>

void fuzz_one(Interpreter *vm, Bytes input)
{
    const char *text = string_slice(vm, input.data, strnlen(input.data, input.size)).string->text;
    size_t length = strcspn(text, "\n");
    Value arguments[] = {number_value(-1), string_value(vm, text + length + (text[length] != '\0')),
                         string_slice(vm, text, length)};
    vm_call_name(vm, "msscanf", arguments, 3);
}
