#include "toolbox/scicos/scene/instructions.h"

Marks record_drawing(Interpreter *vm, Arena *arena, double height,
                     void (*body)(Interpreter *vm, void *context), void *context)
{
    (void)arena;
    (void)height;
    body(vm, context);
    return (Marks){0};
}
