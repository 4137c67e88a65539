/* Users' labels as identifiers, comments and strings. Whatever a label holds, it stays text. */
#include "toolbox/scicos/codegen/firmware/generator.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_NAME = 44 };

/* The keywords of C and C++, and the macros in lower case that a compiler or its library may define. */
static const char reserved[] =
    "alignas alignof and and_eq asm auto bitand bitor bool break case catch char class compl complex concept "
    "const const_cast consteval constexpr constinit continue decltype default delete do double dynamic_cast "
    "else enum errno explicit export extern false float for friend goto i386 if imaginary inline int int8_t "
    "int16_t int32_t linux long math_errhandling mutable namespace new noexcept not not_eq nullptr operator "
    "or or_eq private protected public register reinterpret_cast requires restrict return short signed "
    "sizeof static static_assert static_cast stderr stdin stdout struct switch template this thread_local "
    "throw true try typedef typeid typename typeof uint8_t uint16_t uint32_t union unix unsigned using "
    "virtual void volatile while xor xor_eq";

/* The plain letter under an accented one of Latin-1, whose second byte in UTF-8 this is. */
static char without_accent(unsigned char second)
{
    static const char letters[] = "aaaaaaaceeeeiiiidnooooo_ouuuuy_s";
    return letters[second % 32];
}

/* "Controller/GAINBLK_f#7" gives controller_gainblk_7. */
const char *identifier_from(Arena *arena, const char *text)
{
    char *name = ALLOCATE(arena, char, strlen(text) + 1);
    int length = 0;
    for (const unsigned char *next = (const unsigned char *)text; *next; next++) {
        char letter = *next < 0x80 && isalnum(*next) ? (char)tolower(*next) : '_';
        if (*next == 0xc3 && next[1])
            letter = without_accent(*++next);
        else if (*next == '_' && next[1] && strchr("fmc", next[1]) && next[2] == '#')
            next++;
        if (letter != '_' || (length > 0 && name[length - 1] != '_'))
            name[length++] = letter;
    }
    if (length > 0 && name[length - 1] == '_')
        name[--length] = '\0';
    if (length > LONGEST_NAME) {
        name += length - LONGEST_NAME;
        name = strchr(name, '_') ? strchr(name, '_') + 1 : name;
    }
    return isalpha((unsigned char)*name) ? name : arena_printf(arena, "block%s%s", *name ? "_" : "", name);
}

static bool is_free(const TakenNames *taken, const char *name)
{
    EACH (other, *taken)
        if (strcmp(*other, name) == 0)
            return false;
    return true;
}

const char *unique_name(Arena *arena, TakenNames *taken, const char *stem)
{
    if (has_word(reserved, stem))
        stem = arena_printf(arena, "%s_block", stem);
    const char *name = stem;
    for (int copy = 2; !is_free(taken, name); copy = copy < 9 ? copy + 1 : copy + taken->count)
        name = arena_printf(arena, "%s_%d", stem, copy);
    PUSH(arena, taken, name);
    return name;
}

const char *upper_case(Arena *arena, const char *name)
{
    char *upper = arena_printf(arena, "%s", name);
    for (char *letter = upper; *letter; letter++)
        *letter = (char)toupper((unsigned char)*letter);
    return upper;
}

const char *camel_case(Arena *arena, const char *name)
{
    char *camel = ALLOCATE(arena, char, strlen(name) + 1), *end = camel;
    for (const char *letter = name; *letter; letter++)
        if (*letter != '_')
            *end++ = letter == name || letter[-1] == '_' ? (char)toupper((unsigned char)*letter) : *letter;
    return camel;
}

/* Nothing in it can end or open a comment, join lines, form a trigraph, or turn the direction of the text. */
const char *comment_text(Arena *arena, const char *text)
{
    char *safe = ALLOCATE(arena, char, 2 * strlen(text) + 1), *end = safe;
    for (const unsigned char *next = (const unsigned char *)text; *next; next++) {
        bool is_invisible = next[0] == 0xe2 && (next[1] == 0x80 || next[1] == 0x81) && next[2];
        *end++ = is_invisible || *next < ' ' || *next == '\\' || *next == 0x7f ? ' ' : (char)*next;
        if (is_invisible)
            next += 2;
        else if ((next[0] == '*' && next[1] == '/') || (next[0] == '/' && next[1] == '*') ||
                 (next[0] == '?' && next[1] == '?'))
            *end++ = ' ';
    }
    return safe;
}

const char *string_literal(Arena *arena, const char *text)
{
    Listing literal = listing_at(arena, 0);
    for (const unsigned char *next = (const unsigned char *)text; *next; next++) {
        bool is_plain = *next >= ' ' && *next < 0x7f;
        const char *escape = strchr("\"\\?", *next) ? "\\" : "";
        listing_add(&literal, is_plain ? arena_printf(arena, "%s%c", escape, *next)
                                       : arena_printf(arena, "\\%03o", *next));
    }
    return arena_printf(arena, "\"%s\"", listing_text(&literal));
}
