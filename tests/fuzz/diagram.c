/* Any file as a diagram, and what was read through each writer. The seeds decide the format. */
#include "tests/fuzz/harness.h"
#include "toolbox/scicos/formats/cosf.h"
#include "toolbox/scicos/formats/files.h"
#include "toolbox/scicos/formats/xcos.h"

void fuzz_one(Interpreter *vm, Bytes input)
{
    Value diagram = diagram_decode(vm, input);
    Variables variables = variables_new(vm);
    variables_add(vm, &variables, "scs_m", diagram);
    binary_write(vm, &variables);
    cosf_write(vm, diagram);
    xcos_write(vm, diagram);
}
