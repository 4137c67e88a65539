/* Code generation for scripts and commands: from a diagram to files in a folder. */
#ifndef TOOLBOX_SCICOS_GATEWAY_CODEGEN_H
#define TOOLBOX_SCICOS_GATEWAY_CODEGEN_H

#include "interp/value/value.h"

typedef struct {
    Value diagram;
    const char *folder;
    Value block;      /* a super block's path, as text or as numbers; UNDEFINED for the whole diagram */
    Value overrides;  /* a struct that wins over the main context, or UNDEFINED */
    const char *name; /* NULL for that of the block or the diagram */
    double period, integration_step; /* 0 to choose from the diagram */
    bool has_main;
} CodeRequest;

/* Gives the paths of the files, in a column. Nothing is written when a block is refused. */
Value generate_code(Interpreter *vm, const CodeRequest *request);

#endif
