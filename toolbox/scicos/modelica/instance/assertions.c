/* assert(condition, message). One that parameters decide is settled now. Any other becomes a mode, so that
 * the solver finds the instant at which it breaks, and is not misled by the values that it only tries. */
#include "toolbox/scicos/modelica/instance/instance.h"

#include <string.h>

static const char *unquoted(Flattener *flattener, const char *literal)
{
    char *text = ALLOCATE(flattener->arena, char, strlen(literal)), *next = text;
    for (const char *letter = literal + 1; letter[1]; letter++) {
        bool is_escaped = *letter == '\\';
        letter += is_escaped;
        *next++ = (char)(is_escaped && *letter == 'n' ? '\n' : *letter);
    }
    return text;
}

/* A number that is not known before the simulation stands as its name, or as dots. */
static const char *number_text(Flattener *flattener, Scope scope, const Phrase *phrase)
{
    int formula = phrase_scalar(flattener, scope, phrase);
    if (formula_is_number(flattener->formulas, formula))
        return arena_printf(flattener->arena, "%g", known_number(flattener, formula));
    return arena_printf(flattener->arena, "<%s>", phrase->kind == PHRASE_NAME ? phrase->text : "...");
}

static const char *message_text(Flattener *flattener, Scope scope, const Phrase *phrase)
{
    Phrases parts = phrase->parts;
    if (phrase->kind == PHRASE_STRING)
        return unquoted(flattener, phrase->text);
    if (phrase->kind == PHRASE_CALL && strcmp(phrase->text, "String") == 0 && parts.count > 0)
        return number_text(flattener, scope, parts.items[0]);
    if (phrase->kind != PHRASE_OPERATOR || strcmp(phrase->text, "+") != 0 || parts.count != 2)
        translation_refuse(flattener->translation, "messages other than strings and String() joined by +");
    translation_enter(flattener->translation);
    const char *first = message_text(flattener, scope, parts.items[0]);
    const char *second = message_text(flattener, scope, parts.items[1]);
    translation_leave(flattener->translation);
    translation_spend(flattener->translation, (long)(strlen(first) + strlen(second)));
    return arena_printf(flattener->arena, "%s%s", first, second);
}

static const Phrase *without_name(const Phrase *argument, const char *name)
{
    bool is_named = argument->kind == PHRASE_NAMED && strcmp(argument->text, name) == 0;
    return is_named ? argument->parts.items[0] : argument;
}

static void check_arguments(Flattener *flattener, Phrases arguments)
{
    if (arguments.count < 2 || arguments.count > 3)
        translation_fail(flattener->translation, "assert() takes a condition and a message.");
    if (arguments.count == 2)
        return;
    const Phrase *level = without_name(arguments.items[2], "level");
    if (level->kind != PHRASE_MEMBER || strcmp(level->text, "error") != 0)
        translation_refuse(flattener->translation, "levels of assert() other than AssertionLevel.error");
}

void assertion_add(Flattener *flattener, Scope scope, const Phrase *call)
{
    Formulas *formulas = flattener->formulas;
    Origin origin = flattener->translation->origin;
    check_arguments(flattener, call->parts);
    int holds = phrase_scalar(flattener, scope, without_name(call->parts.items[0], "condition"));
    const char *message = message_text(flattener, scope, without_name(call->parts.items[1], "message"));
    int is_broken = formula_not(formulas, formula_or(formulas, scope.bypass, holds));
    if (is_broken == ZERO)
        return;
    if (is_broken == ONE)
        translation_fail(flattener->translation, "an assertion fails: %s", message);
    if (scope.is_initial)
        translation_refuse(flattener->translation, "assertions on variables in an initial section");

    /* A when-clause acts for an instant, which is over when the solver goes on. */
    if (scope.is_in_when)
        is_broken = event_latch(flattener, is_broken);
    translation_spend(flattener->translation, (long)strlen(message));
    message = arena_printf(flattener->arena, "an assertion of %s fails (%s, line %d): %s",
                           origin.place->title, origin.file, origin.line, message);
    int surface = formula_select(formulas, is_broken, formula_number(formulas, -1), ONE);
    int index = system_add_variable(flattener->system, IS_MODE, origin.place, message);
    Variable *mode = variable_at(flattener->system, index);
    mode->is_assertion = true;
    mode->at_event = is_broken;
    mode->between = surface;
}
