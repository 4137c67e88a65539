/* A compiled diagram as a .c and an .h file that stand alone.
 *
 * The simulator resolves its schedules as for a run, and each call in them is specialised (specialise.h) into
 * a few statements on the members of one struct. A small runtime from the templates in this folder goes
 * around them: an agenda, and a fixed-step solver that follows the simulator's rules for modes and crossings.
 * doc/code-generation.md describes the result. */
#ifndef TOOLBOX_SCICOS_CODEGEN_FIRMWARE_FIRMWARE_H
#define TOOLBOX_SCICOS_CODEGEN_FIRMWARE_FIRMWARE_H

#include "toolbox/scicos/simulate/csv.h"
#include "toolbox/scicos/simulate/simulation.h"

typedef struct {
    const char *name, *text;
} FirmwareFile;

/* The caller fills the first part, and makes the simulation with firmware_recorder(). */
typedef struct {
    Arena *arena;
    const char *title;            /* the user's text, from which the names are made */
    const char *const *sources;   /* for each block, the C code that it holds, or NULL */
    const char *const *functions; /* for each block, the name of its function */
    double final_time, time_tolerance;
    double period, integration_step; /* 0 to choose from the diagram */
    bool has_main;

    VECTOR(FirmwareFile) files;
    const char *error;

    CsvFolder folder;
    VECTOR(struct FirmwareSink {
        const SinkFacts *facts;
        const CsvFile *file;
    })
    sinks;
} Firmware;

/* Through this the generator learns what each sink shows. */
Recorder firmware_recorder(Firmware *firmware);

/* Starts the simulation, which the caller then finishes, and gives `files`. On false, `error` names every
 * block that is refused, or is NULL when the simulation itself has failed. */
bool firmware_generate(Firmware *firmware, Simulation *simulation);

#endif
