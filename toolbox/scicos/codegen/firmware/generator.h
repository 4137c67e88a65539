/* The inside of the firmware generator, shared by the files of this folder. */
#ifndef TOOLBOX_SCICOS_CODEGEN_FIRMWARE_GENERATOR_H
#define TOOLBOX_SCICOS_CODEGEN_FIRMWARE_GENERATOR_H

#include "toolbox/scicos/codegen/firmware/firmware.h"
#include "toolbox/scicos/codegen/specialise/specialise.h"
#include "toolbox/scicos/simulate/engine.h"

/* The structs of the header. The last is a local variable, for the links that only pass (passing.h). */
typedef enum {
    GROUP_PARAMETERS,
    GROUP_INPUTS,
    GROUP_OUTPUTS,
    GROUP_STATE,
    GROUP_SIGNALS,
    GROUP_PASSING,
    GROUP_COUNT
} Group;

typedef struct {
    const char *name, *remark;
    Storage *storage;  /* it is left out while its count is 0 */
    TypedMatrix value; /* at the start; with no data for zero */
} Member;

typedef VECTOR(const char *) TakenNames;

typedef enum {
    ROLE_BUILT_IN,
    ROLE_SYNCHRO,
    ROLE_USER,
    ROLE_SINK,
    ROLE_INPUT,
    ROLE_OUTPUT,
    ROLE_EVENT_INPUT,
    ROLE_EVENT_OUTPUT,
    ROLE_STEP /* the event with which each step begins */
} Role;

typedef struct {
    const Node *node;
    Role role;
    const char *name; /* an identifier */
    BlockPlaces places;
    Storage *port; /* its member of the inputs or the outputs, or the choice of a synchro block */
    const SinkFacts *sink;
    bool is_refused;
} Part;

/* A hole of a template, with its text. It also serves as a condition, which holds unless it is empty. */
typedef struct {
    const char *name, *text;
} Filling;

typedef struct {
    Firmware *firmware;
    Arena *arena;
    Simulation *simulation;
    const Program *program;
    Translator translator;
    const char *name, *type_name, *constant_prefix; /* pid, Pid and PID */

    VECTOR(Part) parts; /* one for each block */
    Storage **links;
    const char **event_names; /* NULL for an event that never enters the agenda */
    VECTOR(Member) members[GROUP_COUNT];
    TakenNames member_names[GROUP_COUNT], part_names, constant_names;
    VECTOR(Filling) fillings;
    Listing refusals;
} Generator;

/* names.c. Users' text reaches the source only through these. */
const char *identifier_from(Arena *arena, const char *text);
const char *unique_name(Arena *arena, TakenNames *taken, const char *stem);
const char *upper_case(Arena *arena, const char *name);
const char *camel_case(Arena *arena, const char *name);
const char *comment_text(Arena *arena, const char *text);
const char *string_literal(Arena *arena, const char *text);

/* templates.c */
void fill(Generator *generator, const char *name, const char *text);
void fill_condition(Generator *generator, const char *name, bool holds);
const char *all_fillings(const Generator *generator);
const char *expand_template(const Generator *generator, const char *template_name);

/* parts.c */
void make_parts(Generator *generator);
void refuse_part(Generator *generator, Part *part, const char *reason);

/* times.c */
void choose_times(Generator *generator);

/* layout.c */
const char *group_name(Group group);
void lay_out(Generator *generator);
void lay_out_sinks(Generator *generator);
void lay_out_passing_links(Generator *generator);

/* members.c */
void fill_structs(Generator *generator);
void fill_first_values(Generator *generator);

/* calls.c */
void write_call(Generator *generator, Listing *listing, Part *part, int flag, int nevprt, const char *phase);
void write_failure_free_call(Generator *generator, Listing *listing, Part *part, int flag, int nevprt);
void write_copy(Generator *generator, Listing *listing, Storage *to, int first, Storage *from);

/* steps.c */
typedef struct {
    Generator *generator;
    Listing *listing;
    const char *phase; /* NULL at an instant */
    bool ignores_failures;
} Writer;

void write_schedule(Writer writer, const Schedule *schedule);

/* schedules.c */
void fill_schedules(Generator *generator);

/* user_blocks.c. NULL when the block can be generated. */
const char *user_block_problem(const Generator *generator, const Part *part);
void fill_user_blocks(Generator *generator);

#endif
