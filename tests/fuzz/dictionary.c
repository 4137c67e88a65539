/* The dictionary of a .zcos file, which inside an archive a checksum would shield from the fuzzer. */
#include "tests/fuzz/harness.h"
#include "toolbox/scicos/formats/java_stream.h"
#include "toolbox/scicos/formats/limits.h"

void fuzz_one(Interpreter *vm, Bytes input)
{
    check_value_limits(vm, list_value(java_stream_read(vm, input)));
}
