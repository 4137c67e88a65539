/* The palettes: one for each folder of macros/scicos_blocks, and the user's own. */
#include "toolbox/scicos/editor/actions.h"
#include "toolbox/scicos/gateway/dialog.h"
#include "toolbox/scicos/structures/interfaces.h"

#include <string.h>

typedef struct {
    Value function, block;
    Text *title;
} Definition;

static Value note_title(Interpreter *vm, void *context, const Question *question, Value exprs)
{
    (void)vm;
    Text *title = ((Definition *)context)->title;
    if (title->length == 0)
        text_add(title, text_at(question->title, 0));
    return exprs;
}

static void define(Interpreter *vm, void *context)
{
    Definition *definition = context;
    Value block =
        dialog_evaluate_asking(vm, definition->function, UNDEFINED, &(Asker){note_title, definition});
    definition->block = object_modernize(vm, block);
}

/* Where a block is among those that most diagrams are made of, from 1; else 0. */
static int common_rank(const char *gui)
{
    static const char *const common[] = {"CONST_m", "STEP_FUNCTION", "GENSIN_f",   "CLOCK_c", "CSCOPE",
                                         "CMSCOPE", "GAINBLK",       "SUMMATION",  "PRODUCT", "INTEGRAL_m",
                                         "CLR",     "PID",           "SATURATION", "MUX",     "SUPER_f",
                                         "IN_f",    "OUT_f",         "TOWS_c"};
    for (int i = 0; i < (int)(sizeof common / sizeof *common); i++)
        if (strcmp(gui, common[i]) == 0)
            return i + 1;
    return 0;
}

static Value entry_of(Interpreter *vm, Value block, Value palette, const char *title, Value place)
{
    Value diagram = structure_new(vm, STRUCTURE_DIAGRAM);
    set_field_at(vm, diagram, DIAGRAM_OBJS, list_value(list_of(vm, TYPE_LIST, &block, 1)));
    const char *gui = structure_of(block) == STRUCTURE_BLOCK ? block_gui(block) : "TEXT_f";
    const char *help = library_help(vm, gui);
    return OBJECT(vm, {"palette", palette}, {"title", string_value(vm, title)}, {"place", place},
                  {"rank", number_value(is_defined(place) ? 0 : common_rank(gui))},
                  {"help", string_value(vm, help ? help : "")},
                  {"shape", field_at(scene_items(vm, diagram), 0)});
}

static void add_library(Interpreter *vm, List *entries)
{
    for (const Macro *macro = library_macros; macro->name; macro++) {
        const char *palette = macro_palette(macro);
        if (!palette)
            continue;
        Definition definition = {library_function(vm, macro->name), UNDEFINED, text_new(vm)};
        if (!vm_try(vm, define, &definition))
            continue; /* a block that is known only to be refused by name */
        Value name = string_slice(vm, palette, strcspn(palette, "/"));
        list_append(vm, entries, entry_of(vm, definition.block, name, definition.title->bytes, UNDEFINED));
    }
}

static void add_own_palette(Interpreter *vm, List *entries, Value palette)
{
    Value name = record_get(palette, "name"), blocks = record_get(palette, "blocks");
    for (int i = 0; is_defined(item_at(blocks, i)); i++) {
        Value block = object_modernize(vm, item_at(blocks, i));
        list_append(vm, entries, entry_of(vm, block, name, "", number_value(i + 1)));
    }
}

static Value palettes(Editor *editor, Request *request)
{
    Interpreter *vm = editor->vm;
    List *entries = list_new(vm, TYPE_LIST, 0);
    if (request_flag(request, "withLibrary"))
        add_library(vm, entries);
    /* Loading runs in the workspace, where the palettes' interfacing functions must stay. */
    Value loaders = vm_call_name(vm, "_palette_loaders", NULL, 0);
    for (int i = 0; i < element_count(loaders); i++)
        vm_run(vm, text_at(loaders, i), "a palette");
    Value own = vm_call_name(vm, "_user_palettes", NULL, 0);
    for (int i = 0; is_defined(item_at(own, i)); i++)
        add_own_palette(vm, entries, item_at(own, i));
    return list_value(entries);
}

const Action palette_actions[] = {
    {"palettes", palettes, false},
    {0},
};
