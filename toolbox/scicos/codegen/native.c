#include "toolbox/scicos/codegen/native.h"

#include "toolbox/scicos/codegen/parameters.h"
#include "toolbox/scicos/codegen/passing.h"
#include "toolbox/scicos/native/build.h"
#include "toolbox/scicos/simulate/engine.h"

#include <dlfcn.h>
#include <string.h>

/* The C compiler's time grows faster than the length of a function. */
enum { LONGEST_RUN = 400 };

/* Packing the scalars of a diagram into vectors costs more than it saves. */
static const char compiler_flags[] = "-fno-tree-slp-vectorize -fno-plt";

/* The steps from `first` up to `end`, which one function replaces. */
typedef struct {
    Schedule *schedule;
    int first, end;
    Schedule *absorbed; /* another one that the function also replaces, or NULL */
} Run;

typedef struct {
    Simulation *simulation;
    Arena *arena;
    Translator translator;
    Storage **links;
    const int *passing_links;
    BlockPlaces *places;
    VECTOR(Run) runs;
    Listing code;
} Native;

void native_block_is(int index)
{
    current_simulation->current = &current_simulation->nodes[index];
}

void native_schedule(int index, int port, double delay)
{
    native_block_is(index);
    schedule_output_event(current_simulation, current_simulation->current, port, delay);
}

static Storage *stretch(Arena *arena, const char *name, Scalar type, ptrdiff_t first, int count)
{
    Storage *storage = ALLOCATE(arena, Storage, 1);
    *storage = (Storage){.name = name, .type = type, .count = count, .is_array = true, .first = (int)first};
    return storage;
}

static Storage *typed_array(Arena *arena, const TypedMatrix *matrix, const char *address)
{
    Scalar type = scalar_of_type(matrix->type);
    return stretch(arena, arena_printf(arena, "((%s *)%s)", scalar_name(type), address), type, 0,
                   typed_matrix_width(matrix));
}

static void place_links(Native *native)
{
    Arena *arena = native->arena;
    const Program *program = native->simulation->program;
    native->links = ALLOCATE(arena, Storage *, program->link_count);
    for (int i = 0; i < program->link_count; i++) {
        const TypedMatrix *link = &program->links[i];
        ptrdiff_t first = (double *)link->data - (double *)program->links[0].data;
        native->links[i] = scalar_of_type(link->type) == C_DOUBLE
                               ? stretch(arena, "all_links", C_DOUBLE, first, typed_matrix_width(link))
                               : typed_array(arena, link, arena_printf(arena, "(all_links + %td)", first));
    }
}

static Storage **port_places(Native *native, const int *links, int count)
{
    Storage **places = ALLOCATE(native->arena, Storage *, count);
    for (int port = 0; port < count; port++)
        places[port] = native->links[links[port]];
    return places;
}

static Storage **object_places(Arena *arena, const char *table, const TypedMatrix *objects, int first,
                               int count)
{
    Storage **places = ALLOCATE(arena, Storage *, count);
    for (int i = 0; i < count; i++)
        places[i] =
            typed_array(arena, &objects[first + i], arena_printf(arena, "all->%s[%d]", table, first + i));
    return places;
}

static BlockPlaces block_places(Native *native, const Node *node)
{
    Arena *arena = native->arena;
    const Program *program = native->simulation->program;
    const scicos_block *block = &node->block;
    int first[SHARE_COUNT];
    for (Share share = 0; share < SHARE_COUNT; share++)
        first[share] = program->starts[share][node->index];
    bool gives_residual = block->xd != program->xd + first[SHARE_X];
    BlockPlaces places = {
        .function = node->binding.builtin->name,
        .block = block,
        .inputs = port_places(native, input_links_of(program, node->index), block->nin),
        .outputs = port_places(native, output_links_of(program, node->index), block->nout),
        .oz = object_places(arena, "ozptr", program->oz, first[SHARE_OZ], block->noz),
        .opar = object_places(arena, "oparptr", program->opar, first[SHARE_OPAR], block->nopar),
        .x = stretch(arena, "all_x", C_DOUBLE, first[SHARE_X], block->nx),
        .xd = stretch(arena, gives_residual ? "all->res" : "all_xd", C_DOUBLE, first[SHARE_X], block->nx),
        .z = stretch(arena, "all_z", C_DOUBLE, first[SHARE_Z], block->nz),
        .g = stretch(arena, "all_g", C_DOUBLE, first[SHARE_SURFACES], block->ng),
        .mode = stretch(arena, "all_modes", C_INT, first[SHARE_MODES], block->nmode),
        .rpar = stretch(arena, "all_rpar", C_DOUBLE, first[SHARE_RPAR], block->nrpar),
    };
    fold_parameters(arena, &places);
    return places;
}

static const Expression *simulator_call(const BlockCall *call, const char *name,
                                        const Expression *const *arguments, int count)
{
    Arena *arena = call->context;
    bool is_failure = strcmp(name, "block_fail") == 0;
    if (!is_failure && strcmp(name, "schedule_event") != 0)
        return code_call(arena, C_INT, name, arguments, count);
    const Expression **all = ALLOCATE(arena, const Expression *, count + 1);
    all[0] = code_whole(arena, C_INT, call->index);
    memcpy(all + 1, arguments, count * sizeof(Expression *));
    return code_call(arena, C_INT, is_failure ? "FAIL" : "native_schedule", all, count + 1);
}

static bool specialise_step(Native *native, const Step *step, Listing *body)
{
    const Node *node = node_of(step->block);
    const BlockFunction *builtin = node->binding.builtin;
    if (!builtin || builtin->is_sink || node->work || is_implicit_type(node->facts->type) ||
        step->call == call_for_old_derivative)
        return false;
    BlockPlaces *places = &native->places[node->index];
    if (!places->function)
        *places = block_places(native, node);
    BlockCall call = {
        .places = places,
        .flag = step->flag,
        .nevprt = step->nevprt,
        .time = code_word(native->arena, C_DOUBLE, "time_now"),
        .phase = code_word(native->arena, C_INT, "phase_now"),
        .effect = simulator_call,
        .context = native->arena,
        .index = node->index,
    };
    return specialise(&native->translator, &call, body);
}

static void write_run(Native *native, Run run, const Listing *body)
{
    Listing *code = &native->code;
    listing_line(code, "static inline void run_%d_body(ARRAYS)", native->runs.count);
    listing_line(code, "{");
    listing_line(code, "const double time_now = *all->evout;");
    listing_line(code, "const int phase_now = get_phase_simulation();");
    listing_add(code, listing_text(body));
    listing_line(code, "}");
    listing_line(code, "ENTRY(run_%d)\n", native->runs.count);
    PUSH(native->arena, &native->runs, run);
}

static void write_schedule(Native *native, Schedule *schedule)
{
    for (int first = 0; first < schedule->count;) {
        Listing body = listing_at(native->arena, 1);
        int end = first;
        while (end < schedule->count && end - first < LONGEST_RUN &&
               specialise_step(native, &schedule->items[end], &body))
            end++;
        if (end > first)
            write_run(native, (Run){schedule, first, end, NULL}, &body);
        first = end + (end - first < LONGEST_RUN);
    }
}

/* Turns the links that pass within this event into variables, until the originals are put back. */
static void declare_passing_links(Native *native, int event, Listing *body, Storage *originals)
{
    for (int link = 0; link < native->simulation->program->link_count; link++) {
        originals[link] = *native->links[link];
        if (native->passing_links[link] != event)
            continue;
        *native->links[link] = (Storage){arena_printf(native->arena, "link_%d", link), C_DOUBLE, .count = 1};
        listing_line(body, "double link_%d = 0;", link);
    }
}

/* The first updates, while they are of blocks with no signals, such as the clock of the event. */
static int count_timing_steps(const Schedule *updates)
{
    int count = 0;
    while (count < updates->count &&
           updates->items[count].block->nin + updates->items[count].block->nout == 0)
        count++;
    return count;
}

static bool specialise_steps(Native *native, const Step *steps, int count, Listing *body)
{
    for (int i = 0; i < count; i++)
        if (!specialise_step(native, &steps[i], body))
            return false;
    return true;
}

/* An event that can be compiled whole becomes one function, for its outputs and its updates. Its clock goes
 * first: a call of the agenda between the two would drive every link out of its register. */
static bool write_whole_event(Native *native, int event, Storage *originals)
{
    Schedule *outputs = &native->simulation->events[event].passes[PASS_EVENT_OUTPUTS];
    Schedule *updates = &native->simulation->events[event].passes[PASS_EVENT_UPDATES];
    const Program *program = native->simulation->program;
    if (outputs->count == 0 || updates->count == 0 || outputs->count + updates->count > LONGEST_RUN ||
        program->blocks[share_owner(program, SHARE_EVENTS, event)].type < 0)
        return false;
    Listing body = listing_at(native->arena, 1);
    declare_passing_links(native, event, &body, originals);
    int timing = count_timing_steps(updates);
    bool is_whole = specialise_steps(native, updates->items, timing, &body) &&
                    specialise_steps(native, outputs->items, outputs->count, &body) &&
                    specialise_steps(native, updates->items + timing, updates->count - timing, &body);
    for (int link = 0; link < program->link_count; link++)
        *native->links[link] = originals[link];
    if (is_whole)
        write_run(native, (Run){outputs, 0, outputs->count, updates}, &body);
    return is_whole;
}

static void write_schedules(Native *native)
{
    Simulation *simulation = native->simulation;
    write_schedule(native, &simulation->continuous);
    write_schedule(native, &simulation->derivatives);
    write_schedule(native, &simulation->surfaces);
    write_schedule(native, &simulation->memory);
    Storage *originals = ALLOCATE(native->arena, Storage, simulation->program->link_count);
    for (int event = 0; event < simulation->program->totals[SHARE_EVENTS]; event++) {
        if (write_whole_event(native, event, originals))
            continue;
        for (Pass pass = PASS_OUTPUTS; pass < PASS_COUNT; pass++)
            write_schedule(native, &simulation->events[event].passes[pass]);
    }
}

static void **data_table(Arena *arena, const TypedMatrix *matrices, int count)
{
    void **table = ALLOCATE(arena, void *, count + 1);
    for (int i = 0; i < count; i++)
        table[i] = matrices[i].data;
    return table;
}

/* Compiled code sees the whole diagram as one block, and the time in the place of its event output. */
static scicos_block *whole_diagram(Simulation *simulation)
{
    Arena *arena = simulation->arena;
    const Program *program = simulation->program;
    Node *node = ALLOCATE(arena, Node, 1);
    node->facts = program->blocks;
    node->block = (scicos_block){
        .x = program->x,
        .xd = program->xd,
        .res = simulation->flow.residuals,
        .evout = &simulation->time,
        .z = program->z,
        .rpar = program->rpar,
        .g = simulation->flow.surfaces,
        .mode = simulation->flow.modes,
        .outptr = data_table(arena, program->links, program->link_count > 0),
        .ozptr = data_table(arena, program->oz, program->totals[SHARE_OZ]),
        .oparptr = data_table(arena, program->opar, program->totals[SHARE_OPAR]),
    };
    return &node->block;
}

/* From the last, so that the places of the others hold. */
static void replace_runs(Native *native)
{
    scicos_block *block = whole_diagram(native->simulation);
    for (int i = native->runs.count - 1; i >= 0; i--) {
        Run run = native->runs.items[i];
        Step *steps = run.schedule->items;
        void *entry = dlsym(native->simulation->native_library, arena_printf(native->arena, "run_%d", i));
        steps[run.first] = (Step){.call = (ComputationalFunction *)entry, .block = block};
        memmove(steps + run.first + 1, steps + run.end, (run.schedule->count - run.end) * sizeof *steps);
        run.schedule->count -= run.end - run.first - 1;
        if (run.absorbed)
            run.absorbed->count = 0;
    }
}

const char *compile_schedules(Simulation *simulation)
{
    Arena *arena = simulation->arena;
    Native native = {simulation,
                     arena,
                     {.arena = arena},
                     .code = {.arena = arena},
                     .places = ALLOCATE(arena, BlockPlaces, simulation->program->block_count)};
    place_links(&native);
    native.passing_links = find_passing_links(arena, simulation);
    write_schedules(&native);
    if (native.runs.count == 0)
        return NULL;

    const char *code = listing_text(&native.code);
    const char *source = arena_printf(arena, "%s%s%s", code_template("native.c"),
                                      shared_definitions(&native.translator, code), code);
    Builder builder = {.arena = arena};
    const char *digest = build_cached(&builder, "schedules.c", source, compiler_flags);
    if (!digest)
        return builder.error;
    void *library = dlopen(cached_library(&builder, digest), RTLD_NOW);
    if (!library)
        return arena_printf(arena, "%s", dlerror());
    if (simulation->native_library)
        dlclose(simulation->native_library);
    simulation->native_library = library;
    replace_runs(&native);
    return NULL;
}
