/* The steps of a generation, from the roles of the blocks to the files. */
#include "toolbox/scicos/codegen/firmware/generator.h"

#include <string.h>

/* The recorder. */

static void *note_sink(void *context, const SinkFacts *facts)
{
    Firmware *firmware = context;
    Recorder csv = csv_recorder(&firmware->folder);
    PUSH(firmware->arena, &firmware->sinks, (struct FirmwareSink){facts, csv.open(csv.context, facts)});
    return NULL;
}

Recorder firmware_recorder(Firmware *firmware)
{
    return (Recorder){.context = firmware, .open = note_sink};
}

/* Fillings. */

static const char *count_text(Arena *arena, int count)
{
    return count > 0 ? arena_printf(arena, "%d", count) : "";
}

static void fill_facts(Generator *generator)
{
    Arena *arena = generator->arena;
    const int *totals = generator->program->totals;
    fill(generator, "title", comment_text(arena, generator->firmware->title));
    fill(generator, "final_time", code_text(arena, code_real(arena, generator->firmware->final_time)));
    fill(generator, "time_tolerance",
         code_text(arena, code_real(arena, generator->firmware->time_tolerance)));
    fill(generator, "block_count", arena_printf(arena, "%d", generator->program->block_count));
    fill(generator, "state_count", count_text(arena, totals[SHARE_X]));
    fill(generator, "surface_count", count_text(arena, totals[SHARE_SURFACES]));
    fill(generator, "mode_count", count_text(arena, totals[SHARE_MODES]));
    fill_condition(generator, "has_solver", totals[SHARE_X] + totals[SHARE_SURFACES] > 0);
}

/* It comes before the simulator's own start, which would open files for a block that is then refused. */
static void fill_initialization(Generator *generator)
{
    Listing listing = listing_at(generator->arena, 1);
    EACH (part, generator->parts) {
        if (part->is_refused)
            continue;
        write_failure_free_call(generator, &listing, part, Initialization, 0);
        Listing trial = listing_at(generator->arena, 0);
        write_call(generator, &trial, part, OutputUpdate, 0, NULL);
    }
    fill(generator, "initialization", listing_text(&listing));
}

static void write_csv_file(Listing *listing, const char *sink, const CsvFile *file)
{
    Arena *arena = listing->arena;
    Listing cells = listing_at(arena, 0);
    for (int i = 0; i < file->cell_count; i++)
        listing_add(&cells, arena_printf(arena, "%d, ", file->cells[i]));
    listing_line(listing, "{%s, %s, %s,", sink, string_literal(arena, file->name),
                 string_literal(arena, file->header));
    listing_line(listing, " (const int[]){%s-1}},", listing_text(&cells));
}

static void fill_sinks(Generator *generator)
{
    Arena *arena = generator->arena;
    Listing names = listing_at(arena, 1), files = names;
    EACH (part, generator->parts) {
        EACH (sink, generator->firmware->sinks) {
            if (sink->facts != part->sink)
                continue;
            const char *name =
                arena_printf(arena, "%s_SINK_%s", generator->constant_prefix, upper_case(arena, part->name));
            listing_line(&names, "%s,", name);
            for (const CsvFile *file = sink->file; file; file = file->imaginary)
                write_csv_file(&files, name, file);
        }
    }
    fill(generator, "sinks", listing_text(&names));
    fill(generator, "csv_files", listing_text(&files));
}

/* Only what the code uses goes into the file. */
static void fill_needs(Generator *generator)
{
    fill(generator, "shared", shared_definitions(&generator->translator, all_fillings(generator)));
    fill_user_blocks(generator);
    const char *code = all_fillings(generator);
    fill_condition(generator, "records_rows", strstr(code, " record_row(self"));
    fill_condition(generator, "schedules_events", strstr(code, " schedule_event(self"));
    fill_condition(generator, "notes_arrivals", strstr(code, " note_arrival(self"));
}

static void add_file(Generator *generator, const char *ending, const char *template_name)
{
    FirmwareFile file = {arena_printf(generator->arena, "%s%s", generator->name, ending),
                         expand_template(generator, template_name)};
    PUSH(generator->arena, &generator->firmware->files, file);
}

static bool has_refused(Generator *generator)
{
    if (generator->refusals.bytes.count > 0)
        generator->firmware->error = arena_printf(generator->arena,
                                                  "C cannot be generated for these blocks:%s\nReplace them, "
                                                  "or generate only a super block that holds none of them.",
                                                  listing_text(&generator->refusals));
    return generator->firmware->error;
}

bool firmware_generate(Firmware *firmware, Simulation *simulation)
{
    Arena *arena = firmware->arena;
    Generator generator = {
        firmware, arena, simulation, simulation->program, {.arena = arena}, .refusals = listing_at(arena, 0)};
    generator.name = identifier_from(arena, firmware->title);
    generator.type_name = camel_case(arena, generator.name);
    generator.constant_prefix = upper_case(arena, generator.name);
    if (!simulation_check(simulation))
        return false;
    make_parts(&generator);
    choose_times(&generator);
    lay_out(&generator);
    fill_first_values(&generator);
    fill_initialization(&generator);
    if (has_refused(&generator) || !simulation_start(simulation, 0, &(Tolerances){0}))
        return false;

    lay_out_sinks(&generator);
    lay_out_passing_links(&generator);
    fill_schedules(&generator);
    if (has_refused(&generator))
        return false;
    fill_facts(&generator);
    fill_needs(&generator);
    fill_structs(&generator);
    fill_sinks(&generator);
    fill(&generator, "solver", expand_template(&generator, "solver.c"));
    add_file(&generator, ".h", "model.h");
    add_file(&generator, ".c", "model.c");
    if (firmware->has_main)
        add_file(&generator, "_main.c", "main.c");
    return true;
}
