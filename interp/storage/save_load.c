/* save, load and listvarinfile. */
#include "interp/storage/binary.h"
#include "interp/value/paths.h"
#include "interp/vm/builtin.h"
#include "routines/encoding.h"

#include <unistd.h>

typedef struct {
    const char *path;
    Variables variables;
    Text *bytes;
} Job;

static void read_job(Interpreter *vm, void *context)
{
    Job *job = context;
    job->variables = binary_read(vm, file_bytes(vm, job->path, LARGEST_FILE));
}

static void encode_job(Interpreter *vm, void *context)
{
    Job *job = context;
    job->bytes = binary_write(vm, &job->variables);
}

static Variables read_variables(Interpreter *vm, const char *path)
{
    Job job = {.path = path};
    vm_blame(vm, path, read_job, &job);
    return job.variables;
}

/* The strings of the arguments after the file's name. */
static List *name_arguments(Interpreter *vm, const Call *call)
{
    List *names = list_new(vm, TYPE_LIST, 0);
    for (int position = 1; position < call->count; position++) {
        if (kind_of(call->arguments[position]) != KIND_STRING)
            argument_fail(vm, call, position, "the name of a variable, in quotes");
        const Array *strings = argument_strings(vm, call, position);
        for (int i = 0; i < strings->count; i++)
            list_append(vm, names, strings->items[i]);
    }
    return names;
}

static bool remove_name(Interpreter *vm, List *names, const char *name, List *values)
{
    for (int i = 0; i < names->count; i++) {
        if (!string_is(names->items[i], name))
            continue;
        list_remove(vm, names, i);
        if (values)
            list_remove(vm, values, i);
        return true;
    }
    return false;
}

static Value save(Interpreter *vm, Call *call)
{
    Job job = {argument_text(vm, call, 0), variables_new(vm), NULL};
    List *names = name_arguments(vm, call);
    if (remove_name(vm, names, "-append", NULL) && access(path_expand(vm, job.path), F_OK) == 0)
        job.variables = read_variables(vm, job.path);
    if (job.variables.lost_functions)
        call_fail(vm, call, "%s holds compiled functions, which appending would lose.", job.path);
    if (names->count == 0)
        names = vm_names(vm, NAMES_LOCAL);
    for (int i = 0; i < names->count; i++) {
        const char *name = names->items[i].string->text;
        Value value = vm_get(vm, name);
        if (!is_defined(value))
            call_fail(vm, call, "there is no variable \"%s\".", name);
        remove_name(vm, job.variables.names, name, job.variables.values);
        variables_add(vm, &job.variables, name, value);
    }
    vm_blame(vm, job.path, encode_job, &job);
    write_whole_file(vm, job.path, job.bytes->bytes, job.bytes->length);
    return UNDEFINED;
}

static Value load(Interpreter *vm, Call *call)
{
    const char *path = argument_text(vm, call, 0);
    const List *names = name_arguments(vm, call);
    Variables variables = read_variables(vm, path);
    for (int i = 0; i < names->count; i++) {
        if (!is_defined(variables_get(&variables, names->items[i].string->text)))
            call_fail(vm, call, "%s holds no variable \"%s\".", path, names->items[i].string->text);
    }
    if (variables.lost_functions)
        warn(vm, "%s holds functions that an old Scilab compiled. They cannot be read, and are [].", path);
    for (int i = 0; i < names->count; i++)
        vm_set(vm, names->items[i].string->text, variables_get(&variables, names->items[i].string->text));
    for (int i = 0; names->count == 0 && i < variables.names->count; i++)
        vm_set(vm, variables.names->items[i].string->text, variables.values->items[i]);
    return UNDEFINED;
}

static Value sizes_of(Interpreter *vm, Value value)
{
    const Array *array = as_array(vm, value);
    if (!array)
        return number_value(is_list(value) ? value.list->count : 1);
    return shape_row(vm, &array->shape);
}

static Value list_variables(Interpreter *vm, Call *call)
{
    Variables variables = read_variables(vm, argument_text(vm, call, 0));
    int count = variables.names->count;
    Array *names = array_new(vm, KIND_STRING, count, 1);
    Array *types = array_new(vm, KIND_REAL, count, 1);
    List *sizes = list_new(vm, TYPE_LIST, count);
    for (int i = 0; i < count; i++) {
        store(vm, &names->items[i], variables.names->items[i]);
        types->reals[i] = type_code(variables.values->items[i]);
        store(vm, &sizes->items[i], sizes_of(vm, variables.values->items[i]));
    }
    set_result(call, 1, array_value(vm, types));
    set_result(call, 2, list_value(sizes));
    return array_value(vm, names);
}

const Builtin storage_builtins[] = {
    BUILTIN("save", save, 1, MANY, 1,
            "save(path)\n"
            "save(path, \"x\", \"y\", ...)\n"
            "save(path, \"-append\", \"x\", ...)\n\n"
            "Writes variables of any type to a binary file: those named, or all of the current scope. The\n"
            "old file stays whole until the new one is complete.\n"
            "Example:\n"
            "x = struct(\"gain\", 2);\n"
            "save(\"values.dat\", \"x\")"),
    BUILTIN("load", load, 1, MANY, 1,
            "load(path)\n"
            "load(path, \"x\", \"y\", ...)\n\n"
            "Sets the variables that a file holds, or those named. It reads the files of save, those of\n"
            "Scilab up to 5.3, and .cos diagrams. It does not read the HDF5 files of later versions.\n"
            "Example:\n"
            "x = 1:3;\n"
            "save(\"values.dat\", \"x\")\n"
            "clear x\n"
            "load(\"values.dat\")"),
    BUILTIN("listvarinfile", list_variables, 1, 1, 3,
            "[names, types, sizes] = listvarinfile(path)\n\n"
            "The names, type codes and sizes of the variables in a file of save.\n"
            "Example:\n"
            "x = 1:3;\n"
            "save(\"values.dat\", \"x\")\n"
            "listvarinfile(\"values.dat\")"),
    {0},
};
