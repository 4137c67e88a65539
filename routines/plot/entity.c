#include "routines/plot/entity.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* One allocation: the numbers, or the texts' pointers and bytes, follow. */
struct OwnSetting {
    struct OwnSetting *next;
    Property property;
    Setting setting;
    double content[];
};

static const Property inherited[] = {
    PROPERTY_FOREGROUND, PROPERTY_THICKNESS, PROPERTY_LINE_STYLE, PROPERTY_MARK_STYLE,
    PROPERTY_MARK_SIZE,  PROPERTY_FONT_SIZE, PROPERTY_FONT_STYLE,
};

static bool enrol(Gallery *gallery, Entity *entity)
{
    if (gallery->count + 1 >= gallery->capacity) {
        int capacity = 2 * gallery->capacity + 64;
        Entity **entities = realloc(gallery->entities, (size_t)capacity * sizeof(Entity *));
        if (!entities)
            return false;
        gallery->entities = entities;
        gallery->capacity = capacity;
    }
    entity->gallery = gallery;
    entity->id = ++gallery->count;
    gallery->entities[entity->id] = entity;
    return true;
}

/* Gives a new entity its colour map, its labels, or the style of its axes. */
static bool furnish(Entity *entity)
{
    if (entity->kind == ENTITY_FIGURE)
        return figure_reset_colors(entity);
    for (int i = 0; entity->kind == ENTITY_AXES && i < LABEL_COUNT; i++) {
        entity->labels[i] = entity_new(entity->gallery, ENTITY_LABEL, NULL);
        if (!entity->labels[i])
            return false;
        entity->labels[i]->parent = entity;
    }
    const Entity *axes = entity_enclosing(entity->parent, ENTITY_AXES);
    for (size_t i = 0; axes && i < sizeof inherited / sizeof *inherited; i++) {
        if (entity_has(axes, inherited[i]) &&
            !entity_set(entity, inherited[i], *entity_get(axes, inherited[i])))
            return false;
    }
    return true;
}

Entity *entity_new(Gallery *gallery, EntityKind kind, Entity *parent)
{
    Entity *entity = calloc(1, sizeof *entity);
    if (!entity || !enrol(gallery, entity)) {
        free(entity);
        return NULL;
    }
    entity->kind = kind;
    if (parent)
        entity_adopt(parent, entity);
    if (furnish(entity))
        return entity;
    entity_delete(entity);
    return NULL;
}

static void detach(Entity *entity)
{
    Entity *parent = entity->parent;
    if (!parent || entity->kind == ENTITY_LABEL)
        return;
    if (entity->previous)
        entity->previous->next = entity->next;
    else
        parent->first = entity->next;
    if (entity->next)
        entity->next->previous = entity->previous;
    else
        parent->last = entity->previous;
}

void entity_adopt(Entity *parent, Entity *child)
{
    detach(child);
    child->parent = parent;
    child->previous = parent->last;
    child->next = NULL;
    if (parent->last)
        parent->last->next = child;
    else
        parent->first = child;
    parent->last = child;
}

void entity_send_to_back(Entity *entity)
{
    Entity *parent = entity->parent;
    if (parent->first == entity)
        return;
    detach(entity);
    entity->previous = NULL;
    entity->next = parent->first;
    parent->first->previous = entity;
    parent->first = entity;
}

static void delete_children(Entity *entity)
{
    for (Entity *child = entity->first, *next; child; child = next) {
        next = child->next;
        entity_delete(child);
    }
}

void entity_reset(Entity *entity)
{
    while (entity->settings) {
        struct OwnSetting *next = entity->settings->next;
        free(entity->settings);
        entity->settings = next;
    }
}

void entity_delete(Entity *entity)
{
    delete_children(entity);
    for (int i = 0; i < LABEL_COUNT && entity->labels[i]; i++)
        entity_delete(entity->labels[i]);
    detach(entity);
    entity_reset(entity);
    entity->gallery->entities[entity->id] = NULL;
    free(entity);
}

void gallery_free(Gallery *gallery)
{
    for (int id = 1; id <= gallery->count; id++) {
        if (gallery->entities[id] && !gallery->entities[id]->parent)
            entity_delete(gallery->entities[id]);
    }
    free(gallery->entities);
}

Entity *gallery_find(const Gallery *gallery, double id)
{
    return id >= 1 && id <= gallery->count ? gallery->entities[(int)id] : NULL;
}

Entity *entity_enclosing(const Entity *entity, EntityKind kind)
{
    while (entity && entity->kind != kind)
        entity = entity->parent;
    return (Entity *)entity;
}

static struct OwnSetting *copy_setting(Setting setting)
{
    size_t count = (size_t)setting_count(&setting);
    size_t size = count * sizeof(double);
    for (size_t i = 0; setting.texts && i < count; i++)
        size += strlen(setting.texts[i]) + 1;
    struct OwnSetting *own = malloc(sizeof *own + size);
    if (!own)
        return NULL;
    own->setting = (Setting){setting.rows, setting.columns, NULL, NULL};
    if (setting.texts) {
        own->setting.texts = (char **)own->content;
        char *bytes = (char *)(own->content + count);
        for (size_t i = 0; i < count; i++) {
            own->setting.texts[i] = bytes;
            bytes = stpcpy(bytes, setting.texts[i]) + 1;
        }
    } else if (count > 0) {
        own->setting.numbers = memcpy(own->content, setting.numbers, size);
    }
    return own;
}

bool entity_set(Entity *entity, Property property, Setting setting)
{
    struct OwnSetting *own = copy_setting(setting);
    if (!own)
        return false;
    struct OwnSetting **place = &entity->settings;
    while (*place && (*place)->property != property)
        place = &(*place)->next;
    own->property = property;
    own->next = *place ? (*place)->next : NULL;
    free(*place);
    *place = own;
    return true;
}

bool entity_set_numbers(Entity *entity, Property property, const double *numbers, int count)
{
    return entity_set(entity, property, (Setting){1, count, (double *)numbers, NULL});
}

bool entity_set_text(Entity *entity, Property property, const char *text)
{
    return entity_set(entity, property, (Setting){1, 1, NULL, (char *[]){(char *)text}});
}

bool entity_copy_settings(Entity *entity, const Entity *model)
{
    bool succeeded = true;
    for (const struct OwnSetting *own = model->settings; own; own = own->next)
        succeeded &= entity_set(entity, own->property, own->setting);
    for (int i = 0; i < LABEL_COUNT && model->labels[i]; i++)
        succeeded &= entity_copy_settings(entity->labels[i], model->labels[i]);
    return succeeded;
}

const Setting *entity_get(const Entity *entity, Property property)
{
    for (const struct OwnSetting *own = entity->settings; own; own = own->next) {
        if (own->property == property)
            return &own->setting;
    }
    return &property_rules[property].initial;
}

bool entity_has(const Entity *entity, Property property)
{
    return entity_get(entity, property) != &property_rules[property].initial;
}

double entity_number_at(const Entity *entity, Property property, int index)
{
    const Setting *setting = entity_get(entity, property);
    int count = setting_count(setting);
    return setting->numbers ? setting->numbers[index < count ? index : count - 1] : 0;
}

const char *entity_text_at(const Entity *entity, Property property, int index)
{
    const Setting *setting = entity_get(entity, property);
    int count = setting_count(setting);
    return setting->texts && count > 0 ? setting->texts[index < count ? index : count - 1] : "";
}

double entity_number(const Entity *entity, Property property)
{
    return entity_number_at(entity, property, 0);
}

Point entity_point(const Entity *entity, Property property)
{
    return (Point){entity_number_at(entity, property, 0), entity_number_at(entity, property, 1)};
}

int entity_integer(const Entity *entity, Property property)
{
    return (int)within(entity_number(entity, property), -1e9, 1e9);
}

bool entity_is(const Entity *entity, Property property, const char *word)
{
    return strcmp(entity_text_at(entity, property, 0), word) == 0;
}

bool entity_is_on(const Entity *entity, Property property, int index)
{
    return strcmp(entity_text_at(entity, property, index), "on") == 0;
}
