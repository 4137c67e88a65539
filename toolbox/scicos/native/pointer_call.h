/* A call to a C or Fortran routine with any number of arguments, all of them addresses. */
#ifndef TOOLBOX_SCICOS_NATIVE_POINTER_CALL_H
#define TOOLBOX_SCICOS_NATIVE_POINTER_CALL_H

#include <ffi.h>
#include <stddef.h>

typedef struct {
    ffi_cif interface;
    void **pointers; /* the arguments, which the caller sets */
    void **addresses;
    ffi_type **types;
} PointerCall;

/* The caller owns the memory, which has pointer_call_size() bytes. */
size_t pointer_call_size(int count);
PointerCall *pointer_call_new(void *memory, int count);

void pointer_call_run(PointerCall *call, void (*routine)(void));

#endif
