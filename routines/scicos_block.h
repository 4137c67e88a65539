/* What a computational function in C sees of its block, and the calls it can make to the simulator.
 *
 *     void my_block(scicos_block *block, int flag);
 *
 * The names are those that the Scicos manual documents, so a block written for Xcos compiles unchanged.
 * Matrices are stored by columns; a complex one holds all its real parts, then all its imaginary parts.
 * scicos_block4.h adds accessor macros. */
#ifndef SCICOS_BLOCK_H
#define SCICOS_BLOCK_H

#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The job that a call asks for. */
typedef enum {
    DerivativeState = 0,   /* xd, or res in an implicit block */
    OutputUpdate = 1,      /* the outputs */
    StateUpdate = 2,       /* x, z and oz, at an event (nevprt > 0) or a zero crossing (nevprt = -1) */
    OutputEventTiming = 3, /* evout */
    Initialization = 4,    /* once, before anything else */
    Ending = 5,            /* once, at the end, and after an error */
    ReInitialization = 6,  /* first outputs and states; repeated until no output changes */
    ContinousPropertiesUpdate = 7, /* xprop, in an implicit block */
    ZeroCrossing = 9,              /* g, and the modes when they are not fixed */
    Jacobian = 10
} scicos_flag;

typedef void (*voidg)(void);

/* Before ports had types, blocks indexed them as in inptr[0][0]. Such code defines this as double. */
#ifndef SCICOS_PORT_ELEMENT
#define SCICOS_PORT_ELEMENT void
#endif

typedef struct {
    int nevprt; /* bit i is set when event input i + 1 activates the block; -1 at its own zero crossing */
    voidg funpt;
    int type;
    void *scsptr; /* belongs to the simulator */

    int nz; /* discrete state */
    double *z;
    int noz; /* object states: ozsz holds all the row counts, then all the column counts */
    int *ozsz;
    int *oztyp;
    void **ozptr;

    int nx; /* continuous state */
    double *x;
    double *xd;
    double *res;
    int *xprop; /* 1 for a differential state, -1 for an algebraic one */

    int nin; /* insz holds all the row counts, then the column counts, then the types */
    int *insz;
    SCICOS_PORT_ELEMENT **inptr;
    int nout;
    int *outsz;
    SCICOS_PORT_ELEMENT **outptr;

    int nevout;
    double *evout; /* the delay of each output event; negative for none */

    int nrpar;
    double *rpar;
    int nipar;
    int *ipar;
    int nopar;
    int *oparsz;
    int *opartyp;
    void **oparptr;

    int ng; /* zero-crossing surfaces */
    double *g;
    int ztyp;
    int *jroot; /* for each surface: 1 when it has just crossed upwards, -1 downwards, else 0 */

    char *label;
    void **work; /* *work is the block's own, from Initialization to Ending */
    int nmode;
    int *mode;
    char *uid;
} scicos_block;

/* The codes in insz, outsz, oztyp and opartyp. */
#define SCSREAL_N 10
#define SCSCOMPLEX_N 11
#define SCSINT_N 80
#define SCSINT8_N 81
#define SCSINT16_N 82
#define SCSINT32_N 84
#define SCSUINT_N 800
#define SCSUINT8_N 811
#define SCSUINT16_N 812
#define SCSUINT32_N 814
#define SCSUNKNOW_N (-1)

#define SCSREAL_COP double
#define SCSCOMPLEX_COP double
#define SCSINT_COP int
#define SCSINT8_COP int8_t
#define SCSINT16_COP int16_t
#define SCSINT32_COP int32_t
#define SCSUINT_COP unsigned
#define SCSUINT8_COP uint8_t
#define SCSUINT16_COP uint16_t
#define SCSUINT32_COP uint32_t
#define SCSUNKNOW_COP double

double get_scicos_time(void);
double get_final_time(void);

/* 1 at an event, when modes may change; 2 while the solver integrates, when they may not. */
int get_phase_simulation(void);

/* The index, from 1, of the block that is being called. */
int get_block_number(void);

/* Stops the simulation: -1 input out of domain, -2 singularity, -3 internal error, -16 no memory. */
void set_block_error(int code);
int get_block_error(void);

/* Stops the simulation with a message in printf's notation. The simulator adds the block's name. */
void Coserror(const char *format, ...);

/* Ends the simulation after this instant, as if the final time had come. */
void end_scicos_sim(void);

/* Restarts the solver, for a block whose output jumps with no event and no zero crossing. */
void do_cold_restart(void);

/* The xprop of the block that is being called. */
int *get_pointer_xproperty(void);
int get_npointer_xproperty(void);
void set_pointer_xproperty(int *properties);

void *scicos_malloc(size_t size);
void scicos_free(void *memory);

/* Prints, in printf's notation. */
void sciprint(const char *format, ...);

#ifdef __cplusplus
}
#endif

#endif
