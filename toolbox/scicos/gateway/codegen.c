#include "toolbox/scicos/gateway/codegen.h"

#include "interp/value/paths.h"
#include "routines/atomic_file.h"
#include "toolbox/scicos/codegen/firmware/firmware.h"
#include "toolbox/scicos/gateway/arguments.h"
#include "toolbox/scicos/gateway/compile.h"
#include "toolbox/scicos/gateway/diagram.h"
#include "toolbox/scicos/gateway/evaluate.h"
#include "toolbox/scicos/gateway/simulation/session.h"
#include "toolbox/scicos/gateway/simulation/tables.h"
#include "toolbox/scicos/structures/structures.h"

#include <errno.h>
#include <string.h>

/* The function types of blocks that hold C. */
enum { FIRST_C_TYPE = 2000, LAST_C_TYPE = 2999 };

typedef struct {
    const CodeRequest *request;
    List *result;
} Job;

static Value object_at(Value diagram, double number)
{
    Value objects = field_at(diagram, DIAGRAM_OBJS);
    return number >= 1 && number <= objects.list->count ? field_at(objects, (int)number - 1) : UNDEFINED;
}

static bool holds_diagram(Value object)
{
    return structure_of(object) == STRUCTURE_BLOCK && is_defined(block_diagram(object));
}

/* The number of the super block whose title the path begins with. It moves the path past that title. */
static int find_by_title(Interpreter *vm, Value diagram, const char **path)
{
    Text *choices = text_new(vm);
    for (int number = 1; is_defined(object_at(diagram, number)); number++) {
        if (!holds_diagram(object_at(diagram, number)))
            continue;
        const char *title = block_title(vm, object_at(diagram, number), number);
        size_t length = strlen(title);
        if (strncmp(*path, title, length) == 0 && ((*path)[length] == '/' || !(*path)[length])) {
            *path += length + ((*path)[length] == '/');
            return number;
        }
        text_printf(choices, "%s\"%s\"", choices->length ? ", " : "", title);
    }
    fail(vm, "There is no super block \"%s\". That level has %s.", *path,
         choices->length ? choices->bytes : "none");
}

/* The numbers of the super blocks on the way, in a list. `title` becomes that of the last. */
static Value resolve_path(Interpreter *vm, Value diagram, Value path, const char **title)
{
    List *numbers = list_new(vm, TYPE_LIST, 0);
    const char *text = path.type == TYPE_STRING ? path.string->text : NULL;
    int count = is_defined(path) && !text ? as_array(vm, path)->count : 0;
    while (text ? *text != '\0' : numbers->count < count) {
        double number = text ? find_by_title(vm, diagram, &text) : real_at(path, numbers->count, 0);
        Value block = object_at(diagram, number);
        if (number != floor(number) || !holds_diagram(block))
            fail(vm, "Object %g is no super block.", number);
        *title = block_title(vm, block, (int)number);
        diagram = block_diagram(block);
        list_append(vm, numbers, number_value(number));
    }
    return list_value(numbers);
}

static const char *held_code(Interpreter *vm, Value diagram, Value path)
{
    Value block = UNDEFINED;
    for (int depth = 0; depth < as_array(vm, path)->count; depth++)
        block = object_at(depth ? block_diagram(block) : diagram, real_at(path, depth, 0));
    Value code = structure_of(block) == STRUCTURE_BLOCK ? item_at(block_exprs(block), 1) : UNDEFINED;
    if (!is_defined(code))
        return NULL;
    const Array *lines = as_array(vm, vm_call_name(vm, "_code_lines", &code, 1));
    Text *source = text_new(vm);
    text_add_lines(source, lines);
    return source->bytes;
}

static void describe_functions(Interpreter *vm, Firmware *firmware, const Program *program, Value diagram,
                               Value cpr)
{
    const char **functions = ALLOCATE(firmware->arena, const char *, program->block_count);
    const char **sources = ALLOCATE(firmware->arena, const char *, program->block_count);
    for (int i = 0; i < program->block_count; i++) {
        int type = program->blocks[i].type;
        functions[i] = text_at(item_at(record_get(field_at(cpr, CPR_SIM), "funs"), i), 0);
        if (type >= FIRST_C_TYPE && type <= LAST_C_TYPE && strchr(functions[i], '@'))
            sources[i] = held_code(vm, diagram, item_at(field_at(cpr, CPR_CORINV), i));
    }
    firmware->functions = functions;
    firmware->sources = sources;
}

static Value write_files(Interpreter *vm, const Firmware *firmware, const char *folder)
{
    require_folder(vm, folder);
    Array *paths = array_new(vm, KIND_STRING, firmware->files.count, 1);
    for (int i = 0; i < paths->count; i++) {
        const FirmwareFile *file = &firmware->files.items[i];
        const char *path = text_formatted(vm, "%s/%s", folder, file->name);
        if (!atomic_file_write(path, file->text, strlen(file->text)))
            fail(vm, "Cannot write %s: %s.", path, strerror(errno));
        array_set_text(vm, paths, i, path);
    }
    return array_value(vm, paths);
}

static void generate(Interpreter *vm, void *context)
{
    const Job *job = context;
    const CodeRequest *request = job->request;
    Value diagram = diagram_evaluate_here(vm, request->diagram, request->overrides, NULL);
    Value properties = field_at(diagram, DIAGRAM_PROPS);
    Firmware firmware = {.arena = temporary_arena(vm),
                         .title = text_at(field_at(properties, PARAMS_TITLE), 0),
                         .final_time = real_at(field_at(properties, PARAMS_TF), 0, 0),
                         .time_tolerance = tolerances_read(vm, field_at(properties, PARAMS_TOL)).time,
                         .period = request->period,
                         .integration_step = request->integration_step,
                         .has_main = request->has_main};
    enum { LEVEL, PERIOD, RESULTS };
    Value arguments[] = {diagram, resolve_path(vm, diagram, request->block, &firmware.title)};
    Value results[RESULTS];
    vm_call(vm, vm_get(vm, "_standalone_level"), arguments, 2, results, RESULTS);
    if (firmware.period == 0)
        firmware.period = real_at(results[PERIOD], 0, 0);
    if (request->name)
        firmware.title = request->name;

    Value cpr = compile_diagram(vm, results[LEVEL]);
    Recorder recorder = firmware_recorder(&firmware);
    Observer observer = {.recorder = &recorder};
    Session *session =
        session_new(vm, field_at(cpr, CPR_STATE), field_at(cpr, CPR_SIM), observer).foreign->pointer;
    describe_functions(vm, &firmware, session->program, results[LEVEL], cpr);
    firmware_generate(&firmware, session->simulation);
    if (!session_finish(session))
        session_raise(session);
    if (firmware.error)
        fail(vm, "%s", firmware.error);
    list_append(vm, job->result, write_files(vm, &firmware, request->folder));
}

Value generate_code(Interpreter *vm, const CodeRequest *request)
{
    Job job = {request, list_new(vm, TYPE_LIST, 0)};
    vm_in_new_scope(vm, generate, &job);
    return job.result->items[0];
}

static bool read_time(Value value, double *time)
{
    *time = value.type == TYPE_NUMBER ? value.number : 0;
    return *time > 0 && isfinite(*time);
}

static bool read_option(CodeRequest *request, const char *name, Value value)
{
    if (strcmp(name, "block") == 0) {
        request->block = value;
        return value.type == TYPE_STRING || kind_of(value) == KIND_REAL;
    }
    if (strcmp(name, "name") == 0) {
        request->name = text_at(value, 0);
        return value.type == TYPE_STRING;
    }
    if (strcmp(name, "main") == 0) {
        request->has_main = real_at(value, 0, 0) != 0;
        return value.type == TYPE_BOOLEAN;
    }
    if (strcmp(name, "context") == 0) {
        request->overrides = value;
        return is_scalar_struct(value);
    }
    if (strcmp(name, "period") == 0)
        return read_time(value, &request->period);
    return strcmp(name, "step") == 0 && read_time(value, &request->integration_step);
}

static Value scicos_generate_c(Interpreter *vm, Call *call)
{
    CodeRequest request = {.diagram = argument_diagram(vm, call, 0),
                           .folder = path_expand(vm, argument_text(vm, call, 1))};
    Value options = argument_optional_struct(vm, call, 2);
    const Value *names;
    int count = record_names(options, &names);
    for (int i = 0; i < count; i++) {
        const char *name = names[i].string->text;
        if (!read_option(&request, name, record_get(options, name)))
            call_fail(vm, call,
                      "the option \"%s\" is unknown or has a wrong value. The options are block (a path), "
                      "name (a string), main (a boolean), period and step (positive numbers), and context (a "
                      "struct).",
                      name);
    }
    return generate_code(vm, &request);
}

const Builtin codegen_builtins[] = {
    BUILTIN(
        "scicos_generate_c", scicos_generate_c, 2, 3, 1,
        "files = scicos_generate_c(scs_m, folder)\n"
        "files = scicos_generate_c(scs_m, folder, options)\n\n"
        "Writes a diagram as a .h and a .c file that need only libm, and gives their paths. The fields\n"
        "of the struct `options` are: block, the path of one super block, as labels joined by / or as\n"
        "object numbers; name, for the files and functions; main, %t for a program that runs it; period,\n"
        "the time of one step; step, the solver's longest; and context, a struct that wins over the\n"
        "diagram's context. An error names every block that cannot be generated.\n"
        "Example:\n"
        "[scs_m, sine] = scicos_add(scicos_diagram(), \"GENSIN_f\");\n"
        "[scs_m, port] = scicos_add(scs_m, \"OUT_f\", [], \"wave\");\n"
        "scicos_generate_c(scicos_connect(scs_m, sine, port), \"out\", struct(\"name\", \"source\"))"),
    {0},
};
