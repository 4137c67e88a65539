/* Blocks that hold their own C. The code goes into the file as it is, and is called as the simulator would.
 */
#include "toolbox/scicos/codegen/firmware/generator.h"

#include "routines/prefix.h"
#include "toolbox/scicos/native/build.h"

#include <string.h>

enum { TYPE_MODULUS = 1000, TYPE_WITH_ARGUMENTS = 1 };

/* The calls that user_blocks.c.in answers for the model that is running, and those that nothing answers. */
static const char *const services[] = {"get_scicos_time", "get_phase_simulation", "areModesFixed",
                                       "set_block_error", "get_block_error",      "Coserror",
                                       "end_scicos_sim",  "do_cold_restart"};
static const char *const missing_services[] = {"get_final_time", "get_block_number", "pointer_xproperty"};

static const char *source_of(const Generator *generator, const Part *part)
{
    return generator->firmware->sources[part->node->index];
}

const char *user_block_problem(const Generator *generator, const Part *part)
{
    const char *source = source_of(generator, part);
    if (!source)
        return "its function is a script, Fortran or a linked library; only a block that holds C can be "
               "generated";
    for (size_t i = 0; i < sizeof missing_services / sizeof *missing_services; i++)
        if (strstr(source, missing_services[i]))
            return arena_printf(generator->arena, "its code needs %s, which only the simulator has",
                                missing_services[i]);
    return NULL;
}

/* The word after a directive such as "#define", when the line starts with it. */
static const char *directive_operand(const char *line, const char *directive)
{
    line += strspn(line, " \t");
    if (*line++ != '#')
        return NULL;
    line += strspn(line, " \t");
    if (!starts_with(line, directive))
        return NULL;
    line += strlen(directive);
    return line + strspn(line, " \t");
}

/* The simulator's headers are in the file already. With `undefinitions`, it lists the macros to undo. */
static void add_source(Listing *listing, const char *source, Listing *undefinitions)
{
    for (const char *next = source; *next; next += *next == '\n') {
        const char *line = arena_printf(listing->arena, "%.*s", (int)strcspn(next, "\n"), next);
        const char *header = directive_operand(line, "include"), *macro = directive_operand(line, "define");
        next += strlen(line);
        if (header &&
            (strstr(header, "scicos") || strstr(header, "machine.h") || strstr(header, "sciprint.h")))
            continue;
        listing_add(listing, arena_printf(listing->arena, "%s\n", line));
        if (macro && undefinitions)
            listing_line(undefinitions, "#undef %.*s", (int)strcspn(macro, " \t("), macro);
    }
}

/* Its function is "name@digest", so blocks with the same code share the first one's copy. */
static const Part *first_with_code(const Generator *generator, const Part *part)
{
    const Part *first = generator->parts.items;
    while (first->role != ROLE_USER || strcmp(first->places.function, part->places.function) != 0)
        first++;
    return first;
}

static const char *function_name(const Generator *generator, const Part *part)
{
    return arena_printf(generator->arena, "%s_%s_code", generator->name,
                        first_with_code(generator, part)->name);
}

static void write_code(Generator *generator, Listing *listing, const Part *part)
{
    const char *name = part->places.function;
    Listing undefinitions = listing_at(generator->arena, 0);
    listing_line(listing, "/* The code of %s. */", comment_text(generator->arena, part->node->facts->path));
    listing_line(listing, "#define %.*s %s", (int)strcspn(name, "@"), name, function_name(generator, part));
    add_source(listing, source_of(generator, part), &undefinitions);
    listing_add(listing, listing_text(&undefinitions));
    listing_line(listing, "#undef %.*s\n", (int)strcspn(name, "@"), name);
}

static const char *address_text(Arena *arena, Storage *storage)
{
    if (!storage || storage->count == 0)
        return "NULL";
    return code_text(arena, code_address(arena, storage, code_whole(arena, C_INT, 0)));
}

static void write_integers(Listing *listing, const char *field, const int *values, int count)
{
    Listing items = listing_at(listing->arena, 0);
    for (int i = 0; i < count; i++)
        listing_add(&items, arena_printf(listing->arena, "%s%d", i ? ", " : "", values[i]));
    if (count > 0)
        listing_line(listing, ".%s = (int[]){%s},", field, listing_text(&items));
}

static void write_matrices(Listing *listing, const char *kind, Storage *const *storages, const int *sizes,
                           int count)
{
    Arena *arena = listing->arena;
    if (count == 0)
        return;
    Listing items = listing_at(arena, 0);
    for (int i = 0; i < count; i++)
        listing_add(&items, arena_printf(arena, "%s%s", i ? ", " : "", address_text(arena, storages[i])));
    listing_line(listing, ".n%s = %d, .%sptr = (void *[]){%s},", kind, count, kind, listing_text(&items));
    write_integers(listing, arena_printf(arena, "%ssz", kind), sizes, 3 * count);
}

static void write_array(Listing *listing, const char *count_field, const char *field, Storage *storage)
{
    if (!storage || storage->count == 0)
        return;
    const char *count =
        count_field ? arena_printf(listing->arena, ".%s = %d, ", count_field, storage->count) : "";
    listing_line(listing, "%s.%s = %s%s,", count, field, storage->type == C_INT ? "(int *)" : "",
                 address_text(listing->arena, storage));
}

static void write_block(Listing *listing, const Part *part, int number)
{
    const BlockPlaces *places = &part->places;
    const scicos_block *block = places->block;
    listing_line(listing, "scicos_block block = {");
    listing_line(listing, ".nevprt = nevprt, .type = %d, .work = &self->work[%d],", block->type, number);
    listing_line(listing, ".label = (char[]){%s},", string_literal(listing->arena, block->label));
    write_matrices(listing, "in", places->inputs, block->insz, block->nin);
    write_matrices(listing, "out", places->outputs, block->outsz, block->nout);
    write_matrices(listing, "oz", places->oz, block->ozsz, block->noz);
    write_matrices(listing, "opar", places->opar, block->oparsz, block->nopar);
    write_integers(listing, "oztyp", block->oztyp, block->noz);
    write_integers(listing, "opartyp", block->opartyp, block->nopar);
    write_array(listing, "nx", "x", places->x);
    write_array(listing, NULL, "xd", places->xd);
    write_array(listing, "nz", "z", places->z);
    write_array(listing, "nrpar", "rpar", places->rpar);
    write_array(listing, "ng", "g", places->g);
    write_array(listing, NULL, "jroot", places->jroot);
    write_array(listing, "nmode", "mode", places->mode);
    write_integers(listing, "ipar", block->ipar, block->nipar);
    listing_line(listing, ".nipar = %d, .nevout = %d, .evout = delays,", block->nipar, block->nevout);
    listing_line(listing, "};");
}

static const char *separate_arguments(Arena *arena, const BlockPlaces *places)
{
    const char *text =
        "&flag, &nevprt, &(double){self->time}, block.xd, block.x, &block.nx, block.z, &block.nz, "
        "delays, &block.nevout, block.rpar, &block.nrpar, block.ipar, &block.nipar";
    for (int i = 0; i < places->block->nin; i++)
        text = arena_printf(arena, "%s, block.inptr[%d], &(int){%d}", text, i, places->inputs[i]->count);
    for (int i = 0; i < places->block->nout; i++)
        text = arena_printf(arena, "%s, block.outptr[%d], &(int){%d}", text, i, places->outputs[i]->count);
    return text;
}

static void write_caller(Generator *generator, Listing *listing, const Part *part, int number,
                         bool has_services)
{
    Arena *arena = generator->arena;
    const scicos_block *block = &part->node->block;
    listing_line(listing, "static void call_%s(%s *self, int flag, int nevprt)", part->name,
                 generator->type_name);
    listing_line(listing, "{");
    listing_line(listing, "double delays[%d] = {0};", block->nevout + (block->nevout == 0));
    write_block(listing, part, number);
    for (int port = 0; port < block->nevout; port++)
        listing_line(listing, "delays[%d] = -1;", port);
    if (has_services) {
        listing_line(listing, "caller.model = self;");
        listing_line(listing, "caller.block = %s;", string_literal(arena, part->node->facts->name));
    }
    bool takes_block = block->type % TYPE_MODULUS != TYPE_WITH_ARGUMENTS;
    listing_line(listing, "%s(%s);", function_name(generator, part),
                 takes_block ? "&block, flag" : separate_arguments(arena, &part->places));
    for (int port = 0; port < block->nevout; port++)
        listing_line(listing, "schedule_event(self, EVENT_%s, flag == OutputEventTiming ? delays[%d] : -1);",
                     upper_case(arena, generator->event_names[part->node->first_event + port]), port);
    listing_line(listing, "}");
    listing_add(listing, "\n");
}

static bool fill_services(Generator *generator, const char *code)
{
    bool has_services = false;
    for (size_t i = 0; i < sizeof services / sizeof *services; i++)
        has_services |= strstr(code, services[i]) != NULL;
    fill_condition(generator, "has_services", has_services);
    return has_services;
}

void fill_user_blocks(Generator *generator)
{
    Arena *arena = generator->arena;
    Listing headers = listing_at(arena, 0), code = headers, callers = headers, endings = listing_at(arena, 1);
    EACH (part, generator->parts)
        if (part->role == ROLE_USER && first_with_code(generator, part) == part)
            write_code(generator, &code, part);
    if (code.bytes.count == 0)
        return;

    bool has_services = fill_services(generator, listing_text(&code));
    int count = 0;
    EACH (part, generator->parts) {
        if (part->role != ROLE_USER)
            continue;
        write_caller(generator, &callers, part, count++, has_services);
        write_call(generator, &endings, part, Ending, 0, NULL);
    }
    add_source(&headers, header_texts(arena), NULL);
    fill(generator, "block_headers", listing_text(&headers));
    fill(generator, "user_code", listing_text(&code));
    fill(generator, "user_callers", listing_text(&callers));
    fill(generator, "user_endings", listing_text(&endings));
    fill(generator, "user_count", arena_printf(arena, "%d", count));
    fill(generator, "user_blocks", expand_template(generator, "user_blocks.c"));
}
