/* Straight-line C for one call of one built-in block, made from the very source that the simulator runs.
 *
 * A computational function is general: it asks for its flag, loops over its ports, and tests their types. For
 * one block of a compiled diagram all that is known. So the function is run here, on symbols: whatever
 * depends only on the flag, the sizes, the types and ipar is computed at once, and whatever depends on a
 * signal, a state or a tunable parameter is written down. What is left of a scalar gain is `y = gain * u`.
 *
 * A block's mathematics is thus written once, and a new block needs nothing here. One that uses the heap, a
 * file or a library is refused. */
#ifndef TOOLBOX_SCICOS_CODEGEN_SPECIALISE_SPECIALISE_H
#define TOOLBOX_SCICOS_CODEGEN_SPECIALISE_SPECIALISE_H

#include "routines/scicos_block.h"
#include "toolbox/scicos/codegen/source/source.h"

/* Where the generated code keeps what a block sees. */
typedef struct {
    const char *function;
    const scicos_block *block; /* for its sizes, types and ipar */
    Storage **inputs, **outputs, **oz, **opar;
    Storage *x, *xd, *z, *g, *mode, *jroot;

    /* rpar is in one of these: as a whole, or element by element. */
    Storage *rpar;
    const Expression **parameters;

    /* Stands for the reals that the block allocates at Initialization, which sets their count. May be NULL.
     */
    Storage *work;
} BlockPlaces;

typedef struct BlockCall {
    const BlockPlaces *places;
    const char *title; /* a comment for code that is more than assignments to the block's members; or NULL */
    int flag, nevprt;
    const Expression *time, *phase;

    /* The call that stands for block_fail, block_halt, end_scicos_sim or do_cold_restart; or for
     * "schedule_event", with an event output and its delay. NULL for none. */
    const Expression *(*effect)(const struct BlockCall *call, const char *name,
                                const Expression *const *arguments, int count);
    void *context;
    int index; /* of the block, for `effect` */
} BlockCall;

/* A small function of the blocks' source, or one of its enumerators, that generated code mentions by name. */
typedef struct {
    const Syntax *origin;
    const char *name, *text;
} SharedDefinition;

/* The source of a computational function; `function` is NULL when the program holds none. */
typedef struct {
    const char *name;
    const Unit *unit;
    const Syntax *function;
} FoundFunction;

/* Serves all the calls of one generated file. It starts as {arena}. */
typedef struct {
    Arena *arena;
    Arena scratch; /* empty between calls */
    VECTOR(const Unit *) units;
    VECTOR(FoundFunction) functions;
    VECTOR(SharedDefinition) shared;
    const char *refusal; /* why the last call could not be specialised */
} Translator;

/* Adds the statements to the listing, or adds nothing and gives false. */
bool specialise(Translator *translator, const BlockCall *call, Listing *listing);

/* The shared definitions that `code` needs, to go before it. */
const char *shared_definitions(const Translator *translator, const char *code);

/* For SCSREAL_N and its kin. A complex element is two reals. */
Scalar scalar_of_type(int type);

#endif
