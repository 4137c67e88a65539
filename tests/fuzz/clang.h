/* What the sources take from GCC and its C library, for the clang that libFuzzer needs. */
#define CMPLX(real, imaginary) __builtin_complex((double)(real), (double)(imaginary))
#ifndef __SANITIZE_ADDRESS__
#define __SANITIZE_ADDRESS__ 1
#endif
