/* The input is the text of a block whose class is M, with the input u and the output y. */
#include "tests/fuzz/harness.h"
#include "toolbox/scicos/gateway/diagram.h"
#include "toolbox/scicos/modelica/circuit.h"

#include <string.h>

void fuzz_one(Interpreter *vm, Bytes input)
{
    static const Place place = {.name = "M", .title = "M"};
    Terminal terminals[] = {{.name = "u"}, {.name = "y"}};
    Component component = {
        .class_name = "M",
        .text = string_slice(vm, input.data, strnlen(input.data, input.size)).string->text,
        .inputs = {terminals, 1, 1},
        .outputs = {terminals + 1, 1, 1},
    };
    Workspace *workspace = workspace_new(vm);
    FlatDiagram flat = {0};
    PUSH(&workspace->arena, &flat.blocks, {&place, {.component = &component}});
    PUSH(&workspace->arena, &flat.blocks, {&place, {.function = "gainblk"}});
    PUSH(&workspace->arena, &flat.signals, {{0, 0}, {1, 0}});
    PUSH(&workspace->arena, &flat.signals, {{1, 0}, {0, 0}});
    circuit_merge(workspace, &flat);
}
