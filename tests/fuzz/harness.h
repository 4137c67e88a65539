/* What the fuzz targets share. Each defines fuzz_one(), for which an error is a fine answer: only a crash, a
 * leak, a hang or too much memory is a finding. */
#ifndef TESTS_FUZZ_HARNESS_H
#define TESTS_FUZZ_HARNESS_H

#include "interp/storage/cursor.h"
#include "interp/vm/builtin.h"

void fuzz_one(Interpreter *vm, Bytes input);

#endif
