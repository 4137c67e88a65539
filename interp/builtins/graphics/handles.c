/* Handles as values: indexing, fields, joining and display. */
#include "interp/builtins/graphics/figures.h"
#include "interp/value/index.h"

#include <ctype.h>
#include <string.h>

bool is_handle(Value value)
{
    return value.type == TYPE_MLIST && is_typed_as(value, "handle") && value.list->count == 2 &&
           kind_of(value.list->items[1]) == KIND_REAL;
}

Value without_handle(Value value)
{
    return is_handle(value) ? value.list->items[1] : value;
}

Value handle_from_ids(Interpreter *vm, Value ids)
{
    if (is_empty_matrix(ids))
        return ids;
    Value handle = typed_list_new(vm, TYPE_MLIST, (const char *const[]){"handle", "_ids", NULL});
    store(vm, &handle.list->items[1], ids);
    return handle;
}

Value handle_of(Interpreter *vm, const Entity *entity)
{
    return handle_from_ids(vm, number_value(entity->id));
}

Array *argument_ids(Interpreter *vm, const Call *call, int position)
{
    Value value = argument(vm, call, position);
    if (!is_handle(value) && !is_empty_matrix(value))
        argument_fail(vm, call, position, "a graphic handle");
    return as_array(vm, without_handle(value));
}

static Entity *find_entity(Interpreter *vm, double id)
{
    Entity *entity = gallery_find(&graphics_of(vm)->gallery, id);
    return entity_enclosing(entity, ENTITY_FIGURE) ? entity : NULL;
}

Entity *live_entity(Interpreter *vm, double id)
{
    Entity *entity = find_entity(vm, id);
    if (!entity)
        fail(vm, "This handle is no longer valid: its graphic entity was deleted.");
    return entity;
}

Entity *argument_entity(Interpreter *vm, const Call *call, int position)
{
    const Array *ids = argument_ids(vm, call, position);
    if (ids->count != 1)
        argument_fail(vm, call, position, "one graphic handle");
    return live_entity(vm, ids->reals[0]);
}

static Value ids_at(Interpreter *vm, const Call *call, int position)
{
    return array_value(vm, argument_ids(vm, call, position));
}

static Value extract(Interpreter *vm, Call *call)
{
    int count = call->count - 1;
    if (count == 1 && call->arguments[0].type == TYPE_STRING)
        return get_property(vm, argument_ids(vm, call, 1), argument_text(vm, call, 0));
    return handle_from_ids(vm, vm_extract(vm, ids_at(vm, call, count), call->arguments, count));
}

static Value insert(Interpreter *vm, Call *call)
{
    int count = call->count - 2;
    if (count == 1 && call->arguments[0].type == TYPE_STRING) {
        set_property(vm, argument_ids(vm, call, 2), argument_text(vm, call, 0), argument(vm, call, 1));
        return call->arguments[2];
    }
    Value *ids = list_of(vm, TYPE_LIST, (Value[]){ids_at(vm, call, count + 1)}, 1)->items;
    if (!index_insert(vm, ids, call->arguments, count, ids_at(vm, call, count)))
        fail(vm, "These indices do not fit a matrix of handles.");
    return handle_from_ids(vm, *ids);
}

/* %handle_operator(code, left, right) */
static Value operate(Interpreter *vm, Call *call)
{
    const char *code = argument_text(vm, call, 0);
    if (strcmp(code, "c") == 0 || strcmp(code, "f") == 0)
        return handle_from_ids(
            vm, vm_concatenate(vm, *code == 'c', (Value[]){ids_at(vm, call, 1), ids_at(vm, call, 2)}, 2));
    if (strcmp(code, "o") != 0 && strcmp(code, "n") != 0)
        fail(vm, "Graphic handles can only be compared and joined.");
    if (!is_handle(call->arguments[1]) || !is_handle(call->arguments[2]))
        return boolean_value(*code == 'n');
    return vm_binary(vm, *code == 'o' ? OPERATOR_EQUAL : OPERATOR_NOT_EQUAL, ids_at(vm, call, 1),
                     ids_at(vm, call, 2));
}

static Value transpose(Interpreter *vm, Call *call)
{
    return handle_from_ids(vm, vm_unary(vm, OPERATOR_TRANSPOSE, ids_at(vm, call, 0)));
}

static Value measure(Interpreter *vm, Call *call)
{
    List *arguments = list_of(vm, TYPE_LIST, call->arguments, call->count);
    store(vm, &arguments->items[0], ids_at(vm, call, 0));
    Value results[2];
    vm_call(vm, vm_get(vm, "size"), arguments->items, arguments->count, results, call->wanted);
    set_result(call, 1, results[call->wanted - 1]);
    return results[0];
}

static void show_setting(Interpreter *vm, const char *name, const Setting *setting)
{
    enum { MOST_SHOWN = 6 };
    Text *line = text_new(vm);
    for (; *name; name++)
        text_add_char(line, (char)tolower(*name));
    int count = setting_count(setting);
    text_add(line, count == 1 ? " = " : " = [");
    if (count > MOST_SHOWN)
        text_printf(line, "%dx%d matrix", setting->rows, setting->columns);
    for (int i = 0; i < count && count <= MOST_SHOWN; i++) {
        if (setting->texts)
            text_printf(line, "%s\"%s\"", i ? "," : "", setting->texts[i]);
        else
            text_printf(line, "%s%g", i ? "," : "", setting->numbers[i]);
    }
    console_printf(vm, "%s%s\n", line->bytes, count == 1 ? "" : "]");
}

static Value show(Interpreter *vm, Call *call)
{
    const Array *ids = argument_ids(vm, call, 0);
    for (int i = 0; i < ids->count; i++) {
        const Entity *entity = find_entity(vm, ids->reals[i]);
        console_printf(vm, "Handle of type \"%s\"\n", entity ? entity_kind_names[entity->kind] : "Deleted");
        for (Property property = 0; entity && ids->count == 1 && property < PROPERTY_COUNT; property++) {
            if (property_belongs_to(property, entity->kind))
                show_setting(vm, property_rules[property].name, entity_get(entity, property));
        }
    }
    return UNDEFINED;
}

static Value builtin_is_handle_valid(Interpreter *vm, Call *call)
{
    const Array *ids = argument_ids(vm, call, 0);
    Array *answers = array_shaped(vm, KIND_BOOLEAN, &ids->shape);
    for (int i = 0; i < ids->count; i++)
        answers->booleans[i] = find_entity(vm, ids->reals[i]);
    return array_value(vm, answers);
}

const Builtin handle_builtins[] = {
    BUILTIN("%handle_e", extract, 2, MANY, 1, NULL),
    BUILTIN("%generic_i_handle", insert, 3, MANY, 1, NULL),
    BUILTIN("%handle_i_s", insert, 3, MANY, 1, NULL),
    BUILTIN("%handle_operator", operate, 3, 3, 1, NULL),
    BUILTIN("%handle_t", transpose, 1, 1, 1, NULL),
    BUILTIN("%handle_size", measure, 1, 2, 2, NULL),
    BUILTIN("%handle_p", show, 1, 1, 1, NULL),
    BUILTIN("is_handle_valid", builtin_is_handle_valid, 1, 1, 1,
            "answer = is_handle_valid(handles)\n\n"
            "Whether each entity still exists.\n"
            "Example:\n"
            "is_handle_valid(gca())"),
    {0},
};
