#include "toolbox/scicos/formats/essentials.h"

#include "interp/vm/library.h"
#include "toolbox/scicos/structures/structures.h"
#include "toolbox/scicos/structures/style.h"

Value block_essentials(Interpreter *vm, Value block)
{
    (void)vm;
    return block;
}

Value block_for_xcos(Interpreter *vm, Value block)
{
    (void)vm;
    return block;
}
