#include "routines/lazy.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

static const struct {
    const char *file;
    const char *package;
} libraries[] = {
    [LIBRARY_BLAS] = {"libopenblas.so.0", "libopenblas0"},
    [LIBRARY_LAPACK] = {"liblapack.so.3", "libopenblas0"},
    [LIBRARY_LAPACKE] = {"liblapacke.so.3", "liblapacke"},
    [LIBRARY_CAIRO] = {"libcairo.so.2", "libcairo2"},
    [LIBRARY_CERF] = {"libcerf.so.1", "libcerf1"},
    [LIBRARY_FFTW] = {"libfftw3.so.3", "libfftw3-double3"},
    [LIBRARY_GSL] = {"libgsl.so.27", "libgsl27"},
    [LIBRARY_LBFGSB] = {"liblbfgsb.so.0", "liblbfgsb0"},
    [LIBRARY_JANSSON] = {"libjansson.so.4", "libjansson4"},
    [LIBRARY_MICROHTTPD] = {"libmicrohttpd.so.12", "libmicrohttpd12"},
    [LIBRARY_MINPACK] = {"libcminpack.so.1", "libcminpack1"},
    [LIBRARY_MPI] = {"libmpi.so.40", "libopenmpi3"},
    [LIBRARY_ZIP] = {"libzip.so.4", "libzip4"},
};

void *lazy_symbol(LazyLibrary library, const char *name)
{
    void *handle = dlopen(libraries[library].file, RTLD_LAZY);
    void *address = handle ? dlsym(handle, name) : NULL;
    if (!address) {
        fprintf(stderr, "scilet: %s\nInstall the package %s.\n", dlerror(), libraries[library].package);
        exit(EXIT_FAILURE);
    }
    return address;
}
