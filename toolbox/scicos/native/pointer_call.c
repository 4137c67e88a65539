#include "toolbox/scicos/native/pointer_call.h"

size_t pointer_call_size(int count)
{
    return sizeof(PointerCall) + (size_t)count * (2 * sizeof(void *) + sizeof(ffi_type *));
}

PointerCall *pointer_call_new(void *memory, int count)
{
    PointerCall *call = memory;
    call->pointers = (void **)(call + 1);
    call->addresses = call->pointers + count;
    call->types = (ffi_type **)(call->addresses + count);
    for (int i = 0; i < count; i++) {
        call->addresses[i] = &call->pointers[i];
        call->types[i] = &ffi_type_pointer;
    }
    ffi_prep_cif(&call->interface, FFI_DEFAULT_ABI, count, &ffi_type_void, call->types);
    return call;
}

void pointer_call_run(PointerCall *call, void (*routine)(void))
{
    ffi_call(&call->interface, routine, NULL, call->addresses);
}
