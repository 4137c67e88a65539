/* What the files that write a `cpr` share.
 *
 * Xcos stacks the vectors of all the blocks in one, and keeps a vector of pointers beside it: block i has the
 * entries from pointers(i) to before pointers(i + 1). */
#ifndef TOOLBOX_SCICOS_GATEWAY_CPR_WRITER_H
#define TOOLBOX_SCICOS_GATEWAY_CPR_WRITER_H

#include "toolbox/scicos/compile/compile.h"
#include "toolbox/scicos/structures/structures.h"

typedef struct {
    Interpreter *vm;
    const Compiled *compiled;
    int block_count;
    Value state, sim; /* unshared */
} CprWriter;

static inline void cpr_set(const CprWriter *writer, Value record, const char *name, Array *array)
{
    record_set(writer->vm, record, name, array_value(writer->vm, array));
}

/* Zeros. Fails when a vector cannot be that long. */
Array *cpr_column(const CprWriter *writer, double count);

/* Turns the counts in entries 1 and up into the pointers of that name in `sim`, and gives their total. */
double cpr_set_pointers(const CprWriter *writer, const char *name, Array *counts);

/* A field of the model that the block was read from; UNDEFINED for a block that the compiler made. */
Value origin_field(const CompiledBlock *block, int position);

/* stacks.c: the states, the parameters and the links. */
void cpr_write_stacks(const CprWriter *writer);

/* schedules.c: the tables of each event and of continuous time, and the first agenda. */
void cpr_write_schedules(const CprWriter *writer);

#endif
