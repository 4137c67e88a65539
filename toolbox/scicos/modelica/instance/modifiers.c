/* How modifiers reach each scalar, through members and the elements of arrays, and what they give it. */
#include "toolbox/scicos/modelica/instance/instance.h"

#include <limits.h>
#include <string.h>

void modifier_stand_at(Flattener *flattener, Scope scope, const Modifier *modifier)
{
    if (modifier->line)
        flattener->translation->origin =
            (Origin){instance_at(flattener, scope.instance)->place, scope.class->file, modifier->line};
}

Modifier *modifier_add(Arena *arena, Modifier *outer, const char *name)
{
    Modifier *modifier = ALLOCATE(arena, Modifier, 1);
    modifier->name = name;
    PUSH(arena, &outer->inner, modifier);
    return modifier;
}

Overrides overrides_within(Flattener *flattener, Overrides overrides, const char *name)
{
    Overrides within = {0};
    EACH (override, overrides) {
        translation_spend(flattener->translation, 1 + override->modifier->inner.count / 16);
        EACH (modifier, override->modifier->inner) {
            if (strcmp((*modifier)->name, name) != 0)
                continue;
            Override inner = *override;
            inner.modifier = *modifier;
            PUSH(flattener->arena, &within, inner);
        }
    }
    return within;
}

Overrides overrides_of_element(Flattener *flattener, Overrides overrides, Tensor shape, int element)
{
    translation_spend(flattener->translation, overrides.count);
    if (shape.rank == 0)
        return overrides;
    Overrides narrowed = {0};
    EACH (override, overrides) {
        if (override->element_count > INT_MAX / shape.count)
            translation_fail(flattener->translation, "these arrays within arrays have too many elements.");
        Nesting *nesting = ALLOCATE(flattener->arena, Nesting, 1);
        *nesting = (Nesting){shape, override->nesting};
        PUSH(flattener->arena, &narrowed,
             {override->modifier, override->scope, override->element * shape.count + element,
              override->element_count * shape.count, nesting});
    }
    return narrowed;
}

const Override *overrides_binding(Overrides overrides)
{
    EACH (override, overrides)
        if (override->modifier->value)
            return override;
    return NULL;
}

/* It is computed once for all the elements that share it. */
Tensor override_value(Flattener *flattener, const Override *override)
{
    uint64_t modifier = (uintptr_t) override->modifier, instance = (uint64_t) override->scope.instance;
    int known = *pair_slot(flattener->arena, &flattener->value_numbers, modifier, instance);
    if (known != NONE)
        return flattener->values.items[known];
    Origin origin = flattener->translation->origin;
    modifier_stand_at(flattener, override->scope, override->modifier);
    Tensor value = phrase_value(flattener, override->scope, override->modifier->value);
    flattener->translation->origin = origin;
    *pair_slot(flattener->arena, &flattener->value_numbers, modifier, instance) = flattener->values.count;
    PUSH(flattener->arena, &flattener->values, value);
    return value;
}

/* A value covers some of the innermost arrays wholly, and is repeated over those around them. A vector may
 * fill a matrix, as a dialog's value does. */
static bool fits(Tensor value, const Nesting *nesting)
{
    if (value.rank >= 2 && nesting && nesting->shape.rank >= 2 && value.count > 1 &&
        value.sizes[value.rank - 1] != nesting->shape.sizes[nesting->shape.rank - 1])
        return false;
    int count = 1;
    for (; nesting && count < value.count; nesting = nesting->outer)
        count *= nesting->shape.count;
    return count == value.count;
}

static int scalar_value(Flattener *flattener, const Instance *scalar, Overrides overrides)
{
    const Override *override = overrides_binding(overrides);
    if (!override)
        return NONE;
    Tensor value = override_value(flattener, override);
    if (fits(value, override->nesting))
        return value.items[override->element % value.count];
    modifier_stand_at(flattener, override->scope, override->modifier);
    const char *end = strrchr(scalar->name, '[');
    int length = (int)(end && !strchr(end, '.') ? (size_t)(end - scalar->name) : strlen(scalar->name));
    if (value.count == override->element_count)
        translation_fail(flattener->translation, "%.*s is given a matrix of another shape.", length,
                         scalar->name);
    translation_fail(flattener->translation, "%.*s is given %d values, but takes %d.", length, scalar->name,
                     value.count, override->element_count);
}

int scalar_binding(Flattener *flattener, const Instance *scalar)
{
    return scalar_value(flattener, scalar, scalar->overrides);
}

int scalar_start(Flattener *flattener, const Instance *scalar)
{
    return scalar_value(flattener, scalar, overrides_within(flattener, scalar->overrides, "start"));
}
