/* Heavy libraries are opened on first use, so that starting Scilet costs none of their loading time.
 *
 * Include the library's own header for the prototypes, then call through LAZY:
 *
 *     LAZY(LIBRARY_LAPACKE, LAPACKE_dgetrf)(LAPACK_COL_MAJOR, n, n, a, n, pivots);
 *
 * Each call site finds its function once. A library that is not installed ends the program with the name
 * of its package, as the dynamic linker would have done at start-up. */
#ifndef ROUTINES_LAZY_H
#define ROUTINES_LAZY_H

typedef enum {
    LIBRARY_BLAS,
    LIBRARY_LAPACK,
    LIBRARY_LAPACKE,
    LIBRARY_CAIRO,
    LIBRARY_CERF,
    LIBRARY_FFTW,
    LIBRARY_GSL,
    LIBRARY_JANSSON,
    LIBRARY_LBFGSB,
    LIBRARY_MICROHTTPD,
    LIBRARY_MINPACK,
    LIBRARY_MPI,
    LIBRARY_ZIP
} LazyLibrary;

void *lazy_symbol(LazyLibrary library, const char *name);

#define LAZY(library, function)                                                                              \
    (__extension__({                                                                                         \
        static void *address;                                                                                \
        if (!address)                                                                                        \
            address = lazy_symbol(library, #function);                                                       \
        (__typeof__(&(function)))address;                                                                    \
    }))

#endif
