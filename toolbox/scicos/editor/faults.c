/* Every message, whether from evaluation, the compiler or the simulator, names blocks by their paths. So the
 * blocks at fault are found by looking for those names in it. */
#include "routines/prefix.h"
#include "toolbox/scicos/editor/actions.h"
#include "toolbox/scicos/gateway/diagram.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    Interpreter *vm;
    const char *message;
    List *paths;
    double path[DEEPEST_LEVEL];
} Search;

/* A label may be any word, so it counts only with the block's kind after it, or at the head of the message.
 */
static bool is_named(const Search *search, const char *name, Value block)
{
    const char *kind = text_formatted(search->vm, " (%s)", block_gui(block));
    bool is_numbered = strstr(name, text_formatted(search->vm, "%s#", block_gui(block)));
    for (const char *at = search->message; (at = strstr(at, name)); at++) {
        const char *after = at + strlen(name);
        if (at > search->message && !isspace((unsigned char)at[-1]))
            continue;
        if (starts_with(after, kind) || (at == search->message && *after == ':'))
            return true;
        if (*after == '/' ? !is_super_block(block) : is_numbered && !isdigit((unsigned char)*after))
            return true;
    }
    return false;
}

static void search_level(Search *search, Value level, const char *prefix, int depth)
{
    Interpreter *vm = search->vm;
    const List *objects = diagram_objects(level);
    for (int i = 0; i < objects->count && depth < DEEPEST_LEVEL; i++) {
        Value block = objects->items[i];
        if (structure_of(block) != STRUCTURE_BLOCK)
            continue;
        size_t mark = temporaries_mark(vm);
        const char *name = text_formatted(vm, "%s%s", prefix, block_title(vm, block, i + 1));
        search->path[depth] = i + 1;
        bool occurs = strstr(search->message, name);
        if (occurs && is_named(search, name, block))
            list_append(vm, search->paths, numbers_of(vm, search->path, depth + 1));
        if (occurs && is_super_block(block) && is_defined(block_diagram(block)))
            search_level(search, block_diagram(block), text_formatted(vm, "%s/", name), depth + 1);
        temporaries_drop(vm, mark);
    }
}

Value fault_of(Interpreter *vm, Value diagram, const char *message, bool is_error)
{
    Value text = string_value(vm, message);
    Search search = {vm, text.string->text, list_new(vm, TYPE_LIST, 0), {0}};
    search_level(&search, diagram, "", 0);
    return OBJECT(vm, {"message", text}, {"isError", boolean_value(is_error)},
                  {"paths", list_value(search.paths)});
}
