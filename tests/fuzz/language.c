/* The language's parser and compiler. The code is not run, since a script may loop for ever or touch files.
 */
#include "interp/vm/compile.h"
#include "tests/fuzz/harness.h"

void fuzz_one(Interpreter *vm, Bytes input)
{
    Value text = string_slice(vm, input.data, input.size);
    Source source = {.text = text.string->text, .name = "fuzz", .first_line = 1};
    compile_script(vm, &source);
}
