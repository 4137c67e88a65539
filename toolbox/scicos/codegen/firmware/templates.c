/* The templates, the *.in files of this folder, are C with three additions:
 *
 *     $(hole)             a filling; alone on its line, it stands for whole lines or for none
 *     $if hole ... $end   lines that are kept when the filling is not empty; they may nest, and have an $else
 *     $name $Name $NAME   the model's name, in each case
 *
 * A filling is never expanded in turn. */
#include "routines/prefix.h"
#include "toolbox/scicos/codegen/firmware/generator.h"

#include <string.h>

void fill(Generator *generator, const char *name, const char *text)
{
    PUSH(generator->arena, &generator->fillings, (Filling){name, text});
}

void fill_condition(Generator *generator, const char *name, bool holds)
{
    fill(generator, name, holds ? "yes" : "");
}

const char *all_fillings(const Generator *generator)
{
    Listing all = listing_at(generator->arena, 0);
    EACH (filling, generator->fillings)
        listing_add(&all, filling->text);
    return listing_text(&all);
}

static const char *filling_of(const Generator *generator, const char *name, size_t length)
{
    EACH (filling, generator->fillings)
        if (strlen(filling->name) == length && strncmp(filling->name, name, length) == 0)
            return filling->text;
    return "";
}

static const char *model_name(const Generator *generator, const char *mark)
{
    if (starts_with(mark, "$name"))
        return generator->name;
    return starts_with(mark, "$Name") ? generator->type_name : generator->constant_prefix;
}

static void expand_line(const Generator *generator, Listing *listing, const char *line)
{
    bool is_one_hole = starts_with(line, "$(") && strchr(line, ')')[1] == '\0';
    for (const char *mark; (mark = strchr(line, '$'));) {
        listing_add(listing, arena_printf(generator->arena, "%.*s", (int)(mark - line), line));
        if (mark[1] == '(') {
            line = strchr(mark, ')') + 1;
            listing_add(listing, filling_of(generator, mark + 2, line - mark - 3));
        } else {
            line = mark + strlen("$name");
            listing_add(listing, model_name(generator, mark));
        }
    }
    listing_add(listing, line);
    listing_add(listing, is_one_hole ? "" : "\n");
}

const char *expand_template(const Generator *generator, const char *template_name)
{
    Listing listing = listing_at(generator->arena, 0);
    unsigned skipping = 0; /* a bit for each open $if, the innermost lowest */
    for (const char *next = code_template(template_name); *next; next = strchr(next, '\n') + 1) {
        const char *line = arena_printf(generator->arena, "%.*s", (int)strcspn(next, "\n"), next);
        if (starts_with(line, "$if "))
            skipping = skipping << 1 | !*filling_of(generator, line + 4, strlen(line + 4));
        else if (strcmp(line, "$else") == 0)
            skipping ^= 1;
        else if (strcmp(line, "$end") == 0)
            skipping >>= 1;
        else if (!skipping)
            expand_line(generator, &listing, line);
    }
    return listing_text(&listing);
}
