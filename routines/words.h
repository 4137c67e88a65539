/* Finding a name in source text, where it must not be part of a longer one. Languages differ in their
 * letters. */
#ifndef ROUTINES_WORDS_H
#define ROUTINES_WORDS_H

#include <stdbool.h>
#include <string.h>

/* The first such place in `text` at or after `from`, or NULL. An empty word is never found. */
static inline const char *find_word(const char *text, const char *from, const char *word,
                                    bool (*is_letter)(char))
{
    size_t length = strlen(word);
    for (const char *found = from; length > 0 && (found = strstr(found, word)); found++)
        if ((found == text || !is_letter(found[-1])) && !is_letter(found[length]))
            return found;
    return NULL;
}

#endif
