/* Instances of classes, with their members down to the scalars. */
#include "toolbox/scicos/modelica/instance/instance.h"

#include "routines/prefix.h"

#include <string.h>

static bool is_discrete_type(const char *type)
{
    return strcmp(type, "Integer") == 0 || strcmp(type, "Boolean") == 0;
}

/* Units are not checked, so the standard quantities are all Real. */
static bool is_scalar_type(const char *type)
{
    static const char quantities[] = "Modelica.SIunits.";
    return strcmp(type, "Real") == 0 || is_discrete_type(type) || strcmp(type, "String") == 0 ||
           starts_with(type, quantities);
}

/* Members. */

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

static void add_member(Flattener *flattener, Scope scope, const Declaration *declaration, Overrides overrides)
{
    const char *name = declaration->modifier.name;
    int *slot = member_slot(flattener, scope.instance, name);
    if (*slot != NONE)
        translation_fail(flattener->translation, "%s is declared twice.", name);
    *slot = flattener->members.count;
    translation_spend(flattener->translation, 8);
    Member *member = ALLOCATE(flattener->arena, Member, 1);
    *member = (Member){declaration, scope, .overrides = overrides_within(flattener, overrides, name)};
    PUSH(flattener->arena, &member->overrides, {&declaration->modifier, scope, .element_count = 1});
    PUSH(flattener->arena, &flattener->members, member);
    PUSH(flattener->arena, &instance_at(flattener, scope.instance)->members, member);
}

static bool is_attribute(const char *name)
{
    static const char *const attributes[] = {"start", "fixed",       "min",      "max",         "nominal",
                                             "unit",  "displayUnit", "quantity", "stateSelect", "unbounded"};
    for (size_t i = 0; i < sizeof attributes / sizeof *attributes; i++)
        if (strcmp(name, attributes[i]) == 0)
            return true;
    return false;
}

/* A misspelt name would leave the default in force. */
static void check_modifier(Flattener *flattener, int instance, const Modifier *modifier, const char *type)
{
    bool is_scalar = instance_at(flattener, instance)->is_scalar;
    EACH (inner, modifier->inner) {
        const char *name = (*inner)->name;
        if (is_scalar ? !is_attribute(name) : *member_slot(flattener, instance, name) == NONE)
            translation_fail(flattener->translation, "%s has no %s %s.", type,
                             is_scalar ? "attribute" : "parameter", name);
    }
}

static void give_type(Flattener *flattener, int index, Class *from, const char *type, Overrides overrides);

static void add_base(Flattener *flattener, Scope scope, const Declaration *base, Overrides overrides)
{
    Overrides extended = {0};
    translation_spend(flattener->translation, 8 + overrides.count);
    EACH (override, overrides)
        PUSH(flattener->arena, &extended, *override);
    PUSH(flattener->arena, &extended, {&base->modifier, scope, .element_count = 1});
    give_type(flattener, scope.instance, scope.class, base->type, extended);
    modifier_stand_at(flattener, scope, &base->modifier);
    check_modifier(flattener, scope.instance, &base->modifier, base->type);
}

/* A function makes no events, and is passed by with its call. */
Scope instance_scope(Flattener *flattener, int instance, Class *class)
{
    const Scope *caller = instance_at(flattener, instance)->caller;
    if (!caller)
        return (Scope){.instance = instance, .class = class};
    return (Scope){instance,
                   class,
                   .bypass = caller->bypass,
                   .is_quiet = true,
                   .is_in_when = caller->is_in_when,
                   .is_initial = caller->is_initial};
}

static void give_class(Flattener *flattener, int index, Class *class, Overrides overrides)
{
    Scope scope = instance_scope(flattener, index, class);
    translation_enter(flattener->translation);
    EACH (declaration, class->declarations) {
        modifier_stand_at(flattener, scope, &(*declaration)->modifier);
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

static int add_instance(Flattener *flattener, int owner, Instance model)
{
    translation_spend(flattener->translation, 8 + (long)strlen(model.name) / 8);
    Instance *instance = ALLOCATE(flattener->arena, Instance, 1);
    *instance = model;
    instance->owner = owner;
    instance->formula = instance->assigned = NONE;
    PUSH(flattener->arena, &flattener->instances, instance);
    return flattener->instances.count - 1;
}

/* Building. */

static Tensor member_shape(Flattener *flattener, const Member *member)
{
    Phrases dimensions = member->declaration->dimensions;
    const Override *binding = overrides_binding(member->overrides);
    int sizes[MOST_DIMENSIONS] = {0};
    for (int i = 0; i < dimensions.count && i < MOST_DIMENSIONS; i++) {
        if (dimensions.items[i]->kind != PHRASE_ALL) {
            sizes[i] = known_size(flattener, phrase_scalar(flattener, member->scope, dimensions.items[i]));
        } else if (binding) {
            Tensor value = override_value(flattener, binding);
            sizes[i] = i < value.rank ? value.sizes[i] : 1;
        } else {
            translation_fail(flattener->translation, "a size of : needs a value to tell it.");
        }
    }
    return tensor_new(flattener, dimensions.count, sizes);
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
    Instance model = {
        .place = owner->place,
        .name = name,
        .is_parameter = owner->is_parameter || declaration->is_parameter,
        .is_discrete = declaration->is_discrete,
        .is_flow = declaration->is_flow,
        .caller = owner->caller,
    };
    int index = add_instance(flattener, member->scope.instance, model);
    Overrides overrides = overrides_of_element(flattener, member->overrides, shape, element);
    give_type(flattener, index, member->scope.class, declaration->type, overrides);
    modifier_stand_at(flattener, member->scope, &declaration->modifier);
    if (!instance_at(flattener, index)->is_scalar && overrides_binding(overrides))
        translation_refuse(flattener->translation, "a value for a whole object");
    EACH (override, overrides)
        check_modifier(flattener, index, override->modifier, declaration->type);
    return index;
}

static Tensor build_member(Flattener *flattener, Member *member)
{
    if (member->instances.items)
        return member->instances;
    Origin origin = flattener->translation->origin;
    translation_enter(flattener->translation);
    modifier_stand_at(flattener, member->scope, &member->declaration->modifier);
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
        class->constants =
            add_instance(flattener, NONE, (Instance){.place = origin.place, .name = class->name});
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

/* A nested class that reads a parameter of the class around it must get the modified value, not the default.
 */
static int enclosing_instance(Flattener *flattener, int instance, Class *outer)
{
    for (; instance != NONE; instance = instance_at(flattener, instance)->owner)
        EACH (class, instance_at(flattener, instance)->classes)
            if (*class == outer)
                return instance;
    return constants_of(flattener, outer);
}

Tensor flattener_look_up(Flattener *flattener, Scope scope, const char *name)
{
    Tensor found = flattener_member(flattener, scope.instance, name);
    for (Class *outer = scope.class->outer; outer && !found.items; outer = outer->outer)
        found = flattener_member(flattener, enclosing_instance(flattener, scope.instance, outer), name);
    if (found.items)
        return found;
    Class *package = flattener_find_class(flattener, scope.class, name);
    return package ? tensor_scalar(flattener, constants_of(flattener, package)) : found;
}

/* Scalars. */

static int parameter_value(Flattener *flattener, const Instance *instance)
{
    translation_enter(flattener->translation);
    int value = scalar_binding(flattener, instance);
    if (value == NONE)
        value = scalar_start(flattener, instance);
    if (value == NONE)
        translation_fail(flattener->translation, "the parameter %s has no value.", instance->name);
    known_number(flattener, value);
    translation_leave(flattener->translation);
    return value;
}

static int local_value(Flattener *flattener, const Instance *instance)
{
    translation_enter(flattener->translation);
    int value = scalar_binding(flattener, instance);
    if (value == NONE)
        translation_fail(flattener->translation, "%s has not been given a value.", instance->name);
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
    if (instance->caller)
        return instance->formula = local_value(flattener, instance);
    if (instance->is_parameter)
        return instance->formula = parameter_value(flattener, instance);
    Nature nature = instance->is_discrete ? IS_DISCRETE : IS_ALGEBRAIC;
    int index = system_add_variable(flattener->system, nature, instance->place, instance->name);
    instance->formula = formula_variable(flattener->formulas, index);
    int start = scalar_start(flattener, instance);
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
        int binding = scalar_binding(flattener, instance);
        if (binding != NONE)
            flattener_equate(flattener, instance->place, variable, binding);
        return;
    }
    translation_enter(flattener->translation);
    EACH (member, instance->members) {
        Tensor elements = build_member(flattener, *member);
        modifier_stand_at(flattener, (*member)->scope, &(*member)->declaration->modifier);
        for (int i = 0; i < elements.count; i++)
            add_equations(flattener, elements.items[i]);
    }
    EACH (class, instance->classes)
        flattener_add_sections(flattener, instance_scope(flattener, index, *class));
    translation_leave(flattener->translation);
}

int flattener_add_block(Flattener *flattener, const Place *place, Class *class, const Modifier *parameters)
{
    int index = add_instance(flattener, NONE, (Instance){.place = place, .name = ""});
    Overrides overrides = {0};
    PUSH(flattener->arena, &overrides, {parameters, {.instance = index, .class = class}, .element_count = 1});
    give_class(flattener, index, class, overrides);
    flattener->translation->origin = (Origin){.place = place};
    check_modifier(flattener, index, parameters, class->name);
    add_equations(flattener, index);
    flattener->translation->origin = (Origin){.place = place};
    return index;
}

int flattener_add_call(Flattener *flattener, Scope caller, Class *function)
{
    Scope *kept = ALLOCATE(flattener->arena, Scope, 1);
    *kept = caller;
    Origin origin = flattener->translation->origin;
    int index = add_instance(flattener, caller.instance,
                             (Instance){.place = origin.place, .name = "", .caller = kept});
    give_class(flattener, index, function, (Overrides){0});
    flattener->translation->origin = origin;
    return index;
}
