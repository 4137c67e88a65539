/* Calls of the functions that users write. Each call is expanded in place, so the function's formulas can be
 * differentiated and solved backwards like any others. */
#include "toolbox/scicos/modelica/instance/instance.h"

#include <string.h>

typedef VECTOR(Member *) Members;

static const char *name_of(const Member *member)
{
    return member->declaration->modifier.name;
}

static Class *find_function(Flattener *flattener, Scope scope, const Phrase *call)
{
    Class *function = flattener_find_class(flattener, scope.class, call->text);
    int count = call->parts.count;
    if (!function)
        translation_refuse(flattener->translation,
                           arena_printf(flattener->arena, "a function %s() of %d argument%s", call->text,
                                        count, count == 1 ? "" : "s"));
    if (!function->is_function)
        translation_fail(flattener->translation, "%s is called, but is not a function.", call->text);
    return function;
}

static Member *input_for(Flattener *flattener, Members inputs, const Phrase *call, int position)
{
    const Phrase *argument = call->parts.items[position];
    if (argument->kind != PHRASE_NAMED) {
        if (position >= inputs.count)
            translation_fail(flattener->translation, "%s() has no input %d.", call->text, position + 1);
        return inputs.items[position];
    }
    EACH (input, inputs)
        if (strcmp(name_of(*input), argument->text) == 0)
            return *input;
    translation_fail(flattener->translation, "%s() has no input %s.", call->text, argument->text);
}

/* An argument is a modifier in the caller's scope, which takes the place of the input's default. */
static void bind_inputs(Flattener *flattener, Scope caller, const Phrase *call, Members inputs)
{
    for (int i = 0; i < call->parts.count; i++) {
        Member *input = input_for(flattener, inputs, call, i);
        if (input->overrides.items[0].scope.instance == caller.instance)
            translation_fail(flattener->translation, "%s() is given %s twice.", call->text, name_of(input));
        const Phrase *argument = call->parts.items[i];
        Modifier *modifier = ALLOCATE(flattener->arena, Modifier, 1);
        modifier->value = argument->kind == PHRASE_NAMED ? argument->parts.items[0] : argument;
        modifier->line = flattener->translation->origin.line;
        input->overrides.count = 0;
        PUSH(flattener->arena, &input->overrides, {modifier, caller, .element_count = 1});
    }
    EACH (input, inputs)
        if (!overrides_binding((*input)->overrides))
            translation_fail(flattener->translation, "%s() needs a value for %s.", call->text,
                             name_of(*input));
}

static Tensor member_value(Flattener *flattener, int instance, const Member *member)
{
    modifier_stand_at(flattener, member->scope, &member->declaration->modifier);
    return flattener_values(flattener, flattener_member(flattener, instance, name_of(member)));
}

static void run_body(Flattener *flattener, int index)
{
    const Instance *instance = instance_at(flattener, index);

    /* First values are taken now, before a statement changes what they depend on. */
    EACH (member, instance->members)
        if (overrides_binding((*member)->overrides))
            member_value(flattener, index, *member);
    EACH (class, instance->classes) {
        EACH (section, (*class)->sections) {
            if (!section->is_algorithm || section->is_initial)
                translation_fail(flattener->translation,
                                 "the function %s can hold an algorithm, but no equations.", (*class)->name);
            flattener->translation->origin.file = (*class)->file;
            algorithm_run_in_function(flattener, instance_scope(flattener, index, *class), section->clauses);
        }
    }
}

Tensors call_outputs(Flattener *flattener, Scope scope, const Phrase *call, int wanted)
{
    Origin origin = flattener->translation->origin;
    int instance = flattener_add_call(flattener, scope, find_function(flattener, scope, call));
    Members inputs = {0}, outputs = {0};
    EACH (member, instance_at(flattener, instance)->members) {
        if ((*member)->declaration->is_input)
            PUSH(flattener->arena, &inputs, *member);
        if ((*member)->declaration->is_output)
            PUSH(flattener->arena, &outputs, *member);
    }
    if (outputs.count < wanted)
        translation_fail(flattener->translation, "%s() has no output %d.", call->text, outputs.count + 1);
    bind_inputs(flattener, scope, call, inputs);
    run_body(flattener, instance);
    Tensors values = {0};
    for (int i = 0; i < wanted; i++)
        PUSH(flattener->arena, &values, member_value(flattener, instance, outputs.items[i]));
    flattener->translation->origin = origin;
    return values;
}

Sides clause_sides(Flattener *flattener, Scope scope, const Clause *clause)
{
    Sides sides = {0};
    if (clause->left->kind != PHRASE_TUPLE) {
        PUSH(flattener->arena, &sides, {clause->left, phrase_value(flattener, scope, clause->right)});
        return sides;
    }
    if (clause->right->kind != PHRASE_CALL)
        translation_fail(flattener->translation, "a list in parentheses takes the outputs of a function.");
    Phrases targets = clause->left->parts;
    Tensors outputs = call_outputs(flattener, scope, clause->right, targets.count);
    for (int i = 0; i < targets.count; i++)
        if (targets.items[i])
            PUSH(flattener->arena, &sides, {targets.items[i], outputs.items[i]});
    return sides;
}

static void add_reinit(Flattener *flattener, Scope scope, Phrases arguments)
{
    if (arguments.count != 2)
        translation_fail(flattener->translation, "reinit() takes two arguments.");
    if (!scope.is_in_when || instance_at(flattener, scope.instance)->caller)
        translation_fail(flattener->translation, "reinit() belongs in a when-clause.");
    Tensor states = flattener_values(flattener, phrase_instances(flattener, scope, arguments.items[0]));
    assign_all_at_event(flattener, scope, states, phrase_value(flattener, scope, arguments.items[1]));
}

void call_perform(Flattener *flattener, Scope scope, const Phrase *call)
{
    if (strcmp(call->text, "assert") == 0)
        assertion_add(flattener, scope, call);
    else if (strcmp(call->text, "reinit") == 0)
        add_reinit(flattener, scope, call->parts);
    else if (flattener_find_class(flattener, scope.class, call->text))
        call_outputs(flattener, scope, call, 0);
    else
        translation_refuse(flattener->translation,
                           arena_printf(flattener->arena, "%s() as a statement", call->text));
}
