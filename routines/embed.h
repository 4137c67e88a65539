/* EMBED(name, path) builds a file into the program, as the text `name`. The assembler finds the file, so the
 * Makefile must list it among what the object depends on. */
#ifndef ROUTINES_EMBED_H
#define ROUTINES_EMBED_H

#define EMBED(name, path)                                                                                    \
    __asm__(".pushsection .rodata\n" #name ":\n.incbin \"" path "\"\n.byte 0\n.popsection");                 \
    extern const char name[] __attribute__((visibility("hidden")))

#endif
