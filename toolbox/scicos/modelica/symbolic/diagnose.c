/* Faults of the equations, told in terms of the components that they come from. */
#include "toolbox/scicos/modelica/symbolic/system.h"

enum { MOST_LISTED = 8 };

static const char plain_advice[] = "Each variable needs exactly one equation.";

typedef VECTOR(const char *) Names;

static const char *list_names(Arena *arena, Names names)
{
    const char *text = names.count ? names.items[0] : "the connections";
    int shown = names.count > MOST_LISTED ? MOST_LISTED : names.count;
    for (int i = 1; i < shown; i++)
        text = arena_printf(arena, "%s%s%s", text, i == names.count - 1 ? " and " : ", ", names.items[i]);
    return shown < names.count ? arena_printf(arena, "%s and %d more", text, names.count - shown) : text;
}

const char *list_places(Arena *arena, Places places)
{
    PairTable seen = {0};
    Names names = {0};
    EACH (place, places) {
        int *slot = pair_slot(arena, &seen, (uintptr_t)*place, 0);
        if (*slot == NONE)
            PUSH(arena, &names, (*place)->title);
        *slot = 0;
    }
    return list_names(arena, names);
}

/* Lists the blocks behind the selected sources in the diagram's order, and makes the first the origin. */
static const char *blame(System *system, Selection *sources)
{
    for (int i = 0; i < sources->members.count; i++) {
        Source source = system->sources.items[sources->members.items[i]];
        if (source.first != NONE) {
            selection_add(sources, source.first);
            selection_add(sources, source.second);
        }
    }
    Places places = {0};
    for (int source = 0; source < system->sources.count; source++)
        if (selection_has(sources, source) && system->sources.items[source].place)
            PUSH(system->arena, &places, system->sources.items[source].place);
    system->translation->origin = (Origin){.place = places.count ? places.items[0] : NULL};
    return list_places(system->arena, places);
}

static const char *blame_equations(System *system, Integers equations)
{
    Selection sources = selection_new(system->arena, system->sources.count);
    EACH (equation, equations)
        selection_add(&sources, system->equations.items[*equation].source);
    return blame(system, &sources);
}

static bool has_connectors(const System *system)
{
    EACH (variable, system->variables)
        if (variable->is_flow)
            return true;
    return false;
}

static const char *advice_on_surplus(const System *system)
{
    if (!has_connectors(system))
        return plain_advice;
    return "Look there for voltage sources in a loop or shorted, or a current source with no path for its "
           "current. A resistor mends either.";
}

void report_contradiction(System *system, int source)
{
    Selection sources = selection_new(system->arena, system->sources.count);
    selection_add(&sources, source);
    const char *culprits = blame(system, &sources);
    translation_fail(system->translation,
                     "there are too many equations: those of %s contradict each other.\n%s", culprits,
                     advice_on_surplus(system));
}

void report_surplus(System *system, Integers equations)
{
    const char *culprits = blame_equations(system, equations);
    translation_fail(system->translation,
                     "there are too many equations: those of %s fix a variable more than once.\n%s", culprits,
                     advice_on_surplus(system));
}

void report_high_index(System *system, Integers equations)
{
    const char *culprits = blame_equations(system, equations);
    translation_fail(system->translation,
                     "the equations of %s constrain the states, however often they are differentiated.",
                     culprits);
}

void report_shortage(System *system, Integers variables)
{
    Names names = {0};
    EACH (variable, variables)
        PUSH(system->arena, &names, variable_title(system, *variable));
    system->translation->origin = (Origin){.place = variable_at(system, variables.items[0])->place};
    translation_fail(system->translation, "there are too few equations: nothing fixes %s.\n%s",
                     list_names(system->arena, names),
                     has_connectors(system) ? "Look there for a floating node, or for a loop of sources, "
                                              "current sensors and wires that has no resistance."
                                            : plain_advice);
}
