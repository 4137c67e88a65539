/* The built-ins that compile users' C and Fortran. */
#include "interp/value/paths.h"
#include "interp/vm/builtin.h"
#include "toolbox/scicos/gateway/memory.h"
#include "toolbox/scicos/gateway/users/linker.h"
#include "toolbox/scicos/native/build.h"
#include "toolbox/scicos/structures/source_text.h"

static Builder builder_new(Interpreter *vm)
{
    return (Builder){.arena = temporary_arena(vm)};
}

static Words path_arguments(Interpreter *vm, const Call *call, int position, Arena *arena)
{
    const Array *paths = argument_strings(vm, call, position);
    Words words = {0};
    for (int i = 0; i < paths->count; i++)
        PUSH(arena, &words, path_expand(vm, array_text(paths, i)));
    return words;
}

static Value build_from_files(Interpreter *vm, Call *call)
{
    Builder builder = builder_new(vm);
    LibraryRecipe recipe = {
        .output = argument_text(vm, call, 0),
        .sources = path_arguments(vm, call, 1, builder.arena),
        .libraries = path_arguments(vm, call, 2, builder.arena),
        .linker_flags = argument_text(vm, call, 3),
        .c_flags = argument_text(vm, call, 4),
        .fortran_flags = argument_text(vm, call, 5),
        .c_compiler = argument_text(vm, call, 6),
    };
    if (!build_library(&builder, &recipe))
        fail(vm, "ilib_for_link: %s", builder.error);
    return UNDEFINED;
}

/* _build_block(name, lines, extension) gives the name by which the simulator finds the function. */
static Value build_block(Interpreter *vm, Call *call)
{
    static const char *const extensions[] = {"c", "f", NULL};
    const char *name = argument_text(vm, call, 0);
    const Array *lines = argument_strings(vm, call, 1);
    const char *extension = extensions[argument_choice(vm, call, 2, extensions)];
    if (!is_c_identifier(name))
        fail(vm, "\"%s\" cannot be the name of a function.", name);
    Text *source = text_new(vm);
    text_add_lines(source, lines);

    Builder builder = builder_new(vm);
    const char *file_name = arena_printf(builder.arena, "%s.%s", name, extension);
    const char *digest = build_cached(&builder, file_name, source->bytes, "");
    if (!digest)
        fail(vm, "%s", builder.error);
    Value full_name = string_printf(vm, "%s@%s", name, digest);
    if (!linked_function(vm, full_name.string->text))
        fail(vm, "the block's code defines no function called %s.", name);
    return full_name;
}

static Value have_a_compiler(Interpreter *vm, Call *call)
{
    (void)call;
    Builder builder = builder_new(vm);
    return boolean_value(has_c_compiler(&builder));
}

const Builtin building_builtins[] = {
    BUILTIN("_build_library", build_from_files, 7, 7, 1, NULL),
    BUILTIN("_build_block", build_block, 3, 3, 1, NULL),
    BUILTIN("haveacompiler", have_a_compiler, 0, 0, 1,
            "found = haveacompiler()\n\n"
            "Whether a C compiler can be run, as ilib_for_link and the C blocks need.\n"
            "Example:\n"
            "haveacompiler()"),
    {0},
};
