/* Classes, their members, and the modifiers that reach each scalar. */
#include "toolbox/scicos/modelica/instance/instance.h"

#include <limits.h>
#include <string.h>

/* Classes. */

static bool is_named(const char *name, const char *path, size_t length)
{
    return name && strncmp(name, path, length) == 0 && name[length] == '\0';
}

static Class *class_within(Flattener *flattener, Class *class, const char *path)
{
    size_t length = strcspn(path, ".");
    translation_spend(flattener->translation, class->classes.count / 16);
    EACH (inner, class->classes)
        if (is_named((*inner)->name, path, length))
            return path[length] ? class_within(flattener, *inner, path + length + 1) : *inner;
    return NULL;
}

Class *flattener_find_class(Flattener *flattener, Class *from, const char *name)
{
    Class *class = NULL;
    for (; from && !class; from = from->outer)
        class = class_within(flattener, from, name);
    for (int i = 0; i < flattener->units.count && !class; i++)
        class = class_within(flattener, flattener->units.items[i], name);
    if (class)
        return class;
    const char *first = arena_printf(flattener->arena, "%.*s", (int)strcspn(name, "."), name);
    Class *unit = flattener->load_unit(flattener->context, first);
    return unit ? class_within(flattener, unit, name) : NULL;
}

static bool is_discrete_type(const char *type)
{
    return strcmp(type, "Integer") == 0 || strcmp(type, "Boolean") == 0;
}

/* Units are not checked, so the standard quantities are all Real. */
static bool is_scalar_type(const char *type)
{
    static const char quantities[] = "Modelica.SIunits.";
    return strcmp(type, "Real") == 0 || is_discrete_type(type) || strcmp(type, "String") == 0 ||
           strncmp(type, quantities, strlen(quantities)) == 0;
}

/* Members. */

static void stand_at(Flattener *flattener, Scope scope, const Modifier *modifier)
{
    if (modifier->line)
        flattener->translation->origin =
            (Origin){instance_at(flattener, scope.instance)->place, scope.class->file, modifier->line};
}

/* Where the member's number is kept, or would be. */
static int *member_slot(Flattener *flattener, int instance, const char *name)
{
    uint64_t hash = 0;
    for (const char *letter = name; *letter; letter++)
        hash = hash * 131 + (unsigned char)*letter;
    for (;; hash++) {
        int *slot = pair_slot(flattener->arena, &flattener->member_numbers, (uint64_t)instance, hash);
        if (*slot == NONE || strcmp(flattener->members.items[*slot]->declaration->modifier.name, name) == 0)
            return slot;
    }
}

static Overrides inner_overrides(Flattener *flattener, Overrides overrides, const char *name)
{
    Overrides inner = {0};
    EACH (override, overrides) {
        translation_spend(flattener->translation, 1 + override->modifier->inner.count / 16);
        EACH (modifier, override->modifier->inner)
            if (strcmp((*modifier)->name, name) == 0)
                PUSH(flattener->arena, &inner,
                     {*modifier, override->scope, override->element, override->element_count});
    }
    return inner;
}

static void add_member(Flattener *flattener, Scope scope, const Declaration *declaration, Overrides overrides)
{
    const char *name = declaration->modifier.name;
    int *slot = member_slot(flattener, scope.instance, name);
    if (*slot != NONE)
        translation_fail(flattener->translation, "%s is declared twice.", name);
    *slot = flattener->members.count;
    translation_spend(flattener->translation, 8);
    Member *member = ALLOCATE(flattener->arena, Member, 1);
    *member = (Member){declaration, scope, .overrides = inner_overrides(flattener, overrides, name)};
    PUSH(flattener->arena, &member->overrides, {&declaration->modifier, scope, 0, 1});
    PUSH(flattener->arena, &flattener->members, member);
    PUSH(flattener->arena, &instance_at(flattener, scope.instance)->members, member);
}

static void give_type(Flattener *flattener, int index, Class *from, const char *type, Overrides overrides);

static void add_base(Flattener *flattener, Scope scope, const Declaration *base, Overrides overrides)
{
    Overrides extended = {0};
    translation_spend(flattener->translation, 8 + overrides.count);
    EACH (override, overrides)
        PUSH(flattener->arena, &extended, *override);
    PUSH(flattener->arena, &extended, {&base->modifier, scope, 0, 1});
    give_type(flattener, scope.instance, scope.class, base->type, extended);
}

static void give_class(Flattener *flattener, int index, Class *class, Overrides overrides)
{
    Scope scope = {.instance = index, .class = class};
    translation_enter(flattener->translation);
    EACH (declaration, class->declarations) {
        stand_at(flattener, scope, &(*declaration)->modifier);
        if ((*declaration)->modifier.name)
            add_member(flattener, scope, *declaration, overrides);
        else
            add_base(flattener, scope, *declaration, overrides);
    }
    PUSH(flattener->arena, &instance_at(flattener, index)->classes, class);
    translation_leave(flattener->translation);
}

static void give_type(Flattener *flattener, int index, Class *from, const char *type, Overrides overrides)
{
    Instance *instance = instance_at(flattener, index);
    if (is_scalar_type(type)) {
        instance->is_scalar = true;
        instance->is_discrete |= is_discrete_type(type);
        instance->overrides = overrides;
        return;
    }
    Class *class = flattener_find_class(flattener, from, type);
    if (!class)
        translation_fail(flattener->translation, "the class %s is not defined.", type);
    give_class(flattener, index, class, overrides);
}

static int add_instance(Flattener *flattener, Instance model)
{
    translation_spend(flattener->translation, 8 + (long)strlen(model.name) / 8);
    Instance *instance = ALLOCATE(flattener->arena, Instance, 1);
    *instance = model;
    instance->formula = NONE;
    PUSH(flattener->arena, &flattener->instances, instance);
    return flattener->instances.count - 1;
}

/* Values of modifiers. */

static const Override *first_with_value(Overrides overrides)
{
    EACH (override, overrides)
        if (override->modifier->value)
            return override;
    return NULL;
}

/* It is computed once for all the elements that share it. */
static Tensor whole_value(Flattener *flattener, const Override *override)
{
    uint64_t modifier = (uintptr_t) override->modifier, instance = (uint64_t) override->scope.instance;
    int known = *pair_slot(flattener->arena, &flattener->value_numbers, modifier, instance);
    if (known != NONE)
        return flattener->values.items[known];
    Origin origin = flattener->translation->origin;
    stand_at(flattener, override->scope, override->modifier);
    Tensor value = phrase_value(flattener, override->scope, override->modifier->value);
    flattener->translation->origin = origin;
    *pair_slot(flattener->arena, &flattener->value_numbers, modifier, instance) = flattener->values.count;
    PUSH(flattener->arena, &flattener->values, value);
    return value;
}

/* NONE when no modifier gives one. */
static int scalar_value(Flattener *flattener, const Instance *instance, Overrides overrides)
{
    const Override *override = first_with_value(overrides);
    if (!override)
        return NONE;
    Tensor value = whole_value(flattener, override);
    if (value.count == 0 || override->element_count % value.count != 0)
        translation_fail(flattener->translation, "%s is given %d values, but takes %d.", instance->name,
                         value.count, override->element_count);
    return value.items[override->element % value.count];
}

static int start_value(Flattener *flattener, const Instance *instance)
{
    return scalar_value(flattener, instance, inner_overrides(flattener, instance->overrides, "start"));
}

/* Building. */

static Tensor member_shape(Flattener *flattener, const Member *member)
{
    Phrases dimensions = member->declaration->dimensions;
    const Override *binding = first_with_value(member->overrides);
    int sizes[MOST_DIMENSIONS] = {0};
    for (int i = 0; i < dimensions.count && i < MOST_DIMENSIONS; i++) {
        if (dimensions.items[i]->kind != PHRASE_ALL) {
            Tensor size = phrase_value(flattener, member->scope, dimensions.items[i]);
            sizes[i] = known_size(flattener, tensor_single(flattener, size));
        } else if (binding) {
            Tensor value = whole_value(flattener, binding);
            sizes[i] = i < value.rank ? value.sizes[i] : 1;
        } else {
            translation_fail(flattener->translation, "a size of : needs a value to tell it.");
        }
    }
    return tensor_new(flattener, dimensions.count, sizes);
}

static void check_modifiers(Flattener *flattener, int instance, Overrides overrides, const char *type)
{
    EACH (override, overrides)
        EACH (modifier, override->modifier->inner)
            if (*member_slot(flattener, instance, (*modifier)->name) == NONE)
                translation_fail(flattener->translation, "%s has no parameter %s.", type, (*modifier)->name);
}

static int add_element(Flattener *flattener, const Member *member, Tensor shape, int element)
{
    const Declaration *declaration = member->declaration;
    const Instance *owner = instance_at(flattener, member->scope.instance);
    const char *name = declaration->modifier.name;
    if (*owner->name)
        name = arena_printf(flattener->arena, "%s.%s", owner->name, name);
    if (shape.rank)
        name = arena_printf(flattener->arena, "%s[%d]", name, element + 1);
    int index = add_instance(flattener, (Instance){
                                            .place = owner->place,
                                            .name = name,
                                            .is_parameter = owner->is_parameter || declaration->is_parameter,
                                            .is_discrete = declaration->is_discrete,
                                            .is_flow = declaration->is_flow,
                                        });
    Overrides overrides = {0};
    translation_spend(flattener->translation, member->overrides.count);
    EACH (override, member->overrides) {
        if (override->element_count > INT_MAX / shape.count)
            translation_fail(flattener->translation, "%s has too many elements.", name);
        PUSH(flattener->arena, &overrides,
             {override->modifier, override->scope, override->element * shape.count + element,
              override->element_count * shape.count});
    }
    give_type(flattener, index, member->scope.class, declaration->type, overrides);
    if (instance_at(flattener, index)->is_scalar)
        return index;
    stand_at(flattener, member->scope, &declaration->modifier);
    if (first_with_value(overrides))
        translation_refuse(flattener->translation, "a value for a whole object");
    check_modifiers(flattener, index, overrides, declaration->type);
    return index;
}

static Tensor build_member(Flattener *flattener, Member *member)
{
    if (member->instances.items)
        return member->instances;
    Origin origin = flattener->translation->origin;
    translation_enter(flattener->translation);
    stand_at(flattener, member->scope, &member->declaration->modifier);
    Tensor instances = member_shape(flattener, member);
    for (int i = 0; i < instances.count; i++)
        instances.items[i] = add_element(flattener, member, instances, i);
    translation_leave(flattener->translation);
    flattener->translation->origin = origin;
    return member->instances = instances;
}

static int constants_of(Flattener *flattener, Class *class)
{
    Origin origin = flattener->translation->origin;
    if (class->constants == NONE) {
        class->constants = add_instance(flattener, (Instance){.place = origin.place, .name = class->name});
        give_class(flattener, class->constants, class, (Overrides){0});
    }
    flattener->translation->origin = origin;
    return class->constants;
}

Tensor flattener_member(Flattener *flattener, int instance, const char *name)
{
    int member = *member_slot(flattener, instance, name);
    if (member != NONE)
        return build_member(flattener, flattener->members.items[member]);
    EACH (class, instance_at(flattener, instance)->classes) {
        Class *package = class_within(flattener, *class, name);
        if (package)
            return tensor_scalar(flattener, constants_of(flattener, package));
    }
    return (Tensor){0};
}

Tensor flattener_look_up(Flattener *flattener, Scope scope, const char *name)
{
    Tensor found = flattener_member(flattener, scope.instance, name);
    for (Class *outer = scope.class->outer; outer && !found.items; outer = outer->outer)
        found = flattener_member(flattener, constants_of(flattener, outer), name);
    if (found.items)
        return found;
    Class *package = flattener_find_class(flattener, scope.class, name);
    return package ? tensor_scalar(flattener, constants_of(flattener, package)) : found;
}

/* Scalars. */

static int parameter_value(Flattener *flattener, const Instance *instance)
{
    translation_enter(flattener->translation);
    int value = scalar_value(flattener, instance, instance->overrides);
    if (value == NONE)
        value = start_value(flattener, instance);
    if (value == NONE)
        translation_fail(flattener->translation, "the parameter %s has no value.", instance->name);
    known_number(flattener, value);
    translation_leave(flattener->translation);
    return value;
}

static int formula_of(Flattener *flattener, Instance *instance)
{
    if (instance->formula != NONE)
        return instance->formula;
    if (!instance->is_scalar)
        translation_fail(flattener->translation, "%s is an object, where a number is expected.",
                         instance->name);
    if (instance->is_parameter)
        return instance->formula = parameter_value(flattener, instance);
    Nature nature = instance->is_discrete ? IS_DISCRETE : IS_ALGEBRAIC;
    int index = system_add_variable(flattener->system, nature, instance->place, instance->name);
    instance->formula = formula_variable(flattener->formulas, index);
    int start = start_value(flattener, instance);
    Variable *variable = variable_at(flattener->system, index);
    variable->is_flow = instance->is_flow;
    variable->has_start = start != NONE;
    variable->start = start == NONE ? 0 : known_number(flattener, start);
    return instance->formula;
}

Tensor flattener_values(Flattener *flattener, Tensor instances)
{
    Tensor values = tensor_new(flattener, instances.rank, instances.sizes);
    for (int i = 0; i < values.count; i++)
        values.items[i] = formula_of(flattener, instance_at(flattener, instances.items[i]));
    return values;
}

/* Equations. */

static void add_equations(Flattener *flattener, int index)
{
    Instance *instance = instance_at(flattener, index);
    if (instance->is_parameter)
        return;
    if (instance->is_scalar) {
        int variable = formula_of(flattener, instance);
        int binding = scalar_value(flattener, instance, instance->overrides);
        if (binding != NONE)
            flattener_equate(flattener, instance->place, variable, binding);
        return;
    }
    translation_enter(flattener->translation);
    EACH (member, instance->members) {
        Tensor elements = build_member(flattener, *member);
        stand_at(flattener, (*member)->scope, &(*member)->declaration->modifier);
        for (int i = 0; i < elements.count; i++)
            add_equations(flattener, elements.items[i]);
    }
    EACH (class, instance->classes)
        flattener_add_clauses(flattener, (Scope){.instance = index, .class = *class}, *class);
    translation_leave(flattener->translation);
}

int flattener_add_block(Flattener *flattener, const Place *place, Class *class, const Modifier *parameters)
{
    int index = add_instance(flattener, (Instance){.place = place, .name = ""});
    Overrides overrides = {0};
    PUSH(flattener->arena, &overrides, {parameters, {.instance = index, .class = class}, 0, 1});
    give_class(flattener, index, class, overrides);
    flattener->translation->origin = (Origin){.place = place};
    check_modifiers(flattener, index, overrides, class->name);
    add_equations(flattener, index);
    flattener->translation->origin = (Origin){.place = place};
    return index;
}
