/* A few of our computational functions keep other states or surfaces than their namesakes in Xcos, whose
 * job "set" leaves those parts of a model as it finds them. A file for Xcos must hold what Xcos expects. */
#include "toolbox/scicos/formats/xcos.h"
#include "toolbox/scicos/structures/structures.h"

#include <string.h>

typedef struct {
    const char *gui;
    int discrete_states;
    int surfaces;
    const char *blocktype; /* NULL where ours will do, as below */
    const char *function;
    int function_type;
    const double *ipar;
    int ipar_count;
} XcosModel;

/* For a file "foo", with the lengths and counts that "set" reads before it replaces them. */
static const double text_reader[] = {3, 0, 0, 2, 'f', 'o', 'o', 0, 1};
static const double binary_reader[] = {3, 'd', ' ', ' ', 0, 20, 1, 0, 1, 'f', 'o', 'o', 0, 1};
static const double binary_writer[] = {3, 'c', ' ', ' ', 2, 0, 'f', 'o', 'o'};

#define IPAR(numbers) .ipar = (numbers), .ipar_count = sizeof(numbers) / sizeof(double)

static const XcosModel models[] = {
    {.gui = "AFFICH_m", .discrete_states = 7},
    {.gui = "BACKLASH", .surfaces = 2, .blocktype = "c"},
    {.gui = "BARXY", .function = "BARXY_sim", .function_type = 5},
    {.gui = "BPLATFORM", .discrete_states = 1, .function = "bplatform2", .function_type = 5},
    {.gui = "MAX_f", .discrete_states = 2},
    {.gui = "MIN_f", .discrete_states = 2},
    {.gui = "PENDULUM_ANIM", .discrete_states = 1, .function = "anim_pen", .function_type = 5},
    {.gui = "RATELIMITER", .blocktype = "c"},
    {.gui = "READC_f", .discrete_states = 23, IPAR(binary_reader)},
    {.gui = "RFILE_f", .discrete_states = 5, IPAR(text_reader)},
    {.gui = "SCALE_CMSCOPE", .function = "scale_cmscope", .function_type = 4},
    {.gui = "SCALE_CSCOPE", .function = "scale_cscope", .function_type = 4},
    {.gui = "TKSCALE", .function = "tkscaleblk", .function_type = 5},
    {.gui = "VARIABLE_DELAY", .blocktype = "d"},
    {.gui = "WRITEAU_f", .discrete_states = 6},
    {.gui = "WRITEC_f", .discrete_states = 6, IPAR(binary_writer)},
    {0},
};

Value xcos_model_of(Interpreter *vm, Value block)
{
    const XcosModel *theirs = models;
    while (theirs->gui && strcmp(theirs->gui, block_gui(block)) != 0)
        theirs++;
    if (!theirs->gui)
        return field_at(block, BLOCK_MODEL);
    Value model = structure_copy(vm, field_at(block, BLOCK_MODEL));
    set_field_at(vm, model, MODEL_DSTATE, constant_column(vm, theirs->discrete_states, 0));
    set_field_at(vm, model, MODEL_NZCROSS, number_value(theirs->surfaces));
    if (theirs->blocktype)
        set_field_at(vm, model, MODEL_BLOCKTYPE, string_value(vm, theirs->blocktype));
    if (theirs->function)
        model_set_function(vm, model, theirs->function, theirs->function_type);
    if (theirs->ipar)
        set_field_at(vm, model, MODEL_IPAR, matrix_value(vm, KIND_REAL, theirs->ipar_count, 1, theirs->ipar));
    return model;
}
