#include "toolbox/scicos/codegen/code/listing.h"

#include <limits.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

enum { INDENT = 4, WIDTH = 110 };

static void add_bytes(Listing *listing, const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++)
        PUSH(listing->arena, &listing->bytes, text[i]);
}

void listing_add(Listing *listing, const char *text)
{
    add_bytes(listing, text, strlen(text));
}

/* A break is better the less it is nested, and the looser the operator that it follows. */
static int break_cost(char before, int depth, bool is_early)
{
    enum { PER_DEPTH = 3, FOR_SHORT_LINE = 99 };
    int tightness = strchr(",?:", before) ? 0 : strchr("&|+-", before) ? 1 : 2;
    return PER_DEPTH * depth + tightness + (is_early ? FOR_SHORT_LINE : 0);
}

/* The length of the part of a line that fits: up to a space after an operator or a comma. Strings and
 * comments are never broken. */
static size_t first_part(const char *line, int room)
{
    size_t length = strlen(line), best = length;
    if (length <= (size_t)abs(room))
        return length;
    int depth = 0, best_cost = INT_MAX;
    for (int i = 1; line[i] && (i <= room || best == length); i++) {
        char before = line[i - 1];
        if (before == '"')
            return best;
        if (before == '/' && line[i] == '*')
            return length;
        depth += (strchr("([", before) != NULL) - (strchr(")]", before) != NULL);
        int cost = break_cost(before, depth, i < room / 3);
        if (line[i] == ' ' && strchr(",?:&|+-*/=<>", before) && cost <= best_cost) {
            best = i;
            best_cost = cost;
        }
    }
    return best;
}

void listing_line(Listing *listing, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *line = arena_vprintf(listing->arena, format, arguments);
    va_end(arguments);
    if (*line == '}')
        listing->depth--;
    bool opens = *line && line[strlen(line) - 1] == '{';
    for (int indent = INDENT * listing->depth;; indent = INDENT * (listing->depth + 1)) {
        size_t length = first_part(line, WIDTH - indent);
        for (int i = 0; *line && i < indent; i++)
            listing_add(listing, " ");
        add_bytes(listing, line, length);
        listing_add(listing, "\n");
        if (!line[length])
            break;
        line += length + 1;
    }
    listing->depth += opens;
}

const char *listing_text(const Listing *listing)
{
    return arena_printf(listing->arena, "%.*s", listing->bytes.count,
                        listing->bytes.count ? listing->bytes.items : "");
}
