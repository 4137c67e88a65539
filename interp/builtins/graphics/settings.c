/* Between scripts' values and the settings of entities. */
#include "interp/builtins/graphics/figures.h"
#include "interp/value/linear.h"

#include <ctype.h>
#include <string.h>

Value setting_value(Interpreter *vm, const Setting *setting)
{
    if (setting_count(setting) == 0)
        return empty_matrix(vm);
    if (!setting->texts)
        return matrix_value(vm, KIND_REAL, setting->rows, setting->columns, setting->numbers);
    Array *texts = array_new(vm, KIND_STRING, setting->rows, setting->columns);
    for (int i = 0; i < texts->count; i++)
        array_set_text(vm, texts, i, setting->texts[i]);
    return array_value(vm, texts);
}

static char *lower_case(Interpreter *vm, const char *text)
{
    char *copy = scratch(vm, strlen(text) + 1, 1);
    for (size_t i = 0; text[i]; i++)
        copy[i] = (char)tolower((unsigned char)text[i]);
    return copy;
}

static _Noreturn void reject(Interpreter *vm, Property property, const char *expected, Value value)
{
    const char *found =
        value.type == TYPE_STRING ? text_formatted(vm, "\"%s\"", value.string->text) : describe(vm, value);
    fail(vm, "The property %s must be %s, not %s.", lower_case(vm, property_rules[property].name), expected,
         found);
}

/* Booleans stand for on and off, and the last element for those that are missing. */
static char *word_at(Interpreter *vm, const Array *array, int index)
{
    int at = index < array->count ? index : array->count - 1;
    if (array->kind == KIND_STRING)
        return lower_case(vm, array_text(array, at));
    return array->booleans[at] ? "on" : "off";
}

static bool is_choice(Interpreter *vm, const PropertyRule *rule, const char *word)
{
    return !strchr(word, ' ') && strstr(rule->choices, text_formatted(vm, " %s ", word));
}

static Setting word_setting(Interpreter *vm, Property property, Value value)
{
    const PropertyRule *rule = &property_rules[property];
    const Array *array = as_array(vm, value);
    bool fits = array && array->count >= 1 && array->count <= rule->count &&
                (array->kind == KIND_STRING || array->kind == KIND_BOOLEAN);
    Setting setting = {1, rule->count, NULL, scratch(vm, (size_t)rule->count, sizeof(char *))};
    for (int i = 0; fits && i < rule->count; i++) {
        setting.texts[i] = word_at(vm, array, i);
        fits = is_choice(vm, rule, setting.texts[i]);
    }
    if (!fits) {
        Value expected = string_printf(vm, "one of:%.*s", (int)strlen(rule->choices) - 1, rule->choices);
        reject(vm, property, expected.string->text, value);
    }
    return setting;
}

static Setting text_setting(Interpreter *vm, Property property, Value value)
{
    const Array *array = as_array(vm, is_empty_matrix(value) ? string_value(vm, "") : value);
    if (!array || array->kind != KIND_STRING || array->rank > 2)
        reject(vm, property, "text", value);
    Setting setting = {array->rows, array->columns, NULL, scratch(vm, (size_t)array->count, sizeof(char *))};
    for (int i = 0; i < array->count; i++)
        setting.texts[i] = array->items[i].string->text;
    return setting;
}

static bool all_within(const Array *array, double least, double most)
{
    for (int i = 0; i < array->count; i++) {
        if (!(array->reals[i] >= least && array->reals[i] <= most))
            return false;
    }
    return true;
}

static Setting number_setting(Interpreter *vm, const Entity *entity, Property property, Value value)
{
    int count = property_rules[property].count;
    if (!kind_is_numeric(kind_of(value)) || as_array(vm, value)->rank > 2)
        reject(vm, property, "a matrix of numbers", value);
    const Array *array = array_convert(vm, as_array(vm, value), KIND_REAL);
    if (count > 0 && (array->count != count || !matrix_is_finite(array)))
        reject(vm, property, count == 1 ? "a finite number" : text_formatted(vm, "%d finite numbers", count),
               value);
    if (property == PROPERTY_DATA_BOUNDS &&
        ((array->count != 4 && array->count != 6) || !matrix_is_finite(array)))
        reject(vm, property, "[xmin ymin; xmax ymax], all finite", value);
    if (property == PROPERTY_COLOR_MAP && (array->columns != 3 || !all_within(array, 0, 1)))
        reject(vm, property, "three columns of numbers from 0 to 1", value);
    bool has_places = entity->kind == ENTITY_POLYLINE || entity->kind == ENTITY_SEGS;
    if (property == PROPERTY_DATA && has_places && array->count > 0 && array->columns != 2 &&
        array->columns != 3)
        reject(vm, property, "two or three columns of coordinates", value);
    bool is_row = property == PROPERTY_DATA && entity->kind == ENTITY_TEXT;
    return (Setting){is_row ? 1 : array->rows, is_row ? array->count : array->columns, array->reals, NULL};
}

void store_setting(Interpreter *vm, Entity *entity, Property property, Value value)
{
    const PropertyRule *rule = &property_rules[property];
    Setting setting;
    if (rule->choices)
        setting = word_setting(vm, property, value);
    else if (rule->initial.texts)
        setting = text_setting(vm, property, value);
    else
        setting = number_setting(vm, entity, property, value);
    check_plot_memory(vm, entity_set(entity, property, setting));
    mark_changed(entity);
}
