/* From classes to scalar equations.
 *
 * An instance is one object of a class, or one scalar. Its members are built on first use, so a size or a
 * value may depend on any parameter, in whatever order they are declared.
 *
 * Algorithms are run here, on formulas in the place of numbers, so the later steps see nothing but equations.
 * A call of a function is an instance of its class, whose scalars hold formulas and are no variables. */
#ifndef TOOLBOX_SCICOS_MODELICA_INSTANCE_INSTANCE_H
#define TOOLBOX_SCICOS_MODELICA_INSTANCE_INSTANCE_H

#include "toolbox/scicos/modelica/symbolic/system.h"
#include "toolbox/scicos/modelica/syntax/tree.h"

enum { MOST_DIMENSIONS = 4 };

/* An array of formulas or of instances, row after row. A scalar has the rank 0. */
typedef struct {
    int rank, count;
    int sizes[MOST_DIMENSIONS];
    int *items;
} Tensor;

typedef struct Iterator {
    const char *name;
    int formula;
    const struct Iterator *outer;
} Iterator;

/* Where a phrase stands. */
typedef struct {
    int instance;
    Class *class; /* in whose text it is */
    const Iterator *iterators;
    int bypass;    /* a formula that is true while an if or a when around the phrase passes it by */
    bool is_quiet; /* relations make no events */
    bool is_in_when, is_initial;
    bool ignores_assignments; /* as pre() and der() do, which need the variable itself */
} Scope;

/* The arrays that an instance is an element of, from the innermost outwards. */
typedef struct Nesting {
    Tensor shape;
    const struct Nesting *outer;
} Nesting;

/* A modifier that applies to an instance, which is one element of the array that it was written for. */
typedef struct {
    const Modifier *modifier;
    Scope scope;
    int element, element_count;
    const Nesting *nesting;
} Override;

/* The first one wins. */
typedef VECTOR(Override) Overrides;

typedef struct {
    const Declaration *declaration;
    Scope scope;
    Overrides overrides;
    Tensor instances; /* no items until it is built */
} Member;

typedef struct {
    const Place *place;
    const char *name; /* "p.v" */
    int owner;        /* the instance that declares or calls it, or NONE */
    VECTOR(Member *) members;
    VECTOR(Class *) classes; /* its own and those that it extends */
    Overrides overrides;
    bool is_scalar, is_parameter, is_discrete, is_flow;
    int formula; /* of a scalar; NONE until it is used */

    const Scope *caller; /* within a call of a function; else NULL */

    /* While an algorithm that sets this variable runs: its value so far. Else NONE. */
    int assigned;
    bool is_assigned_in_when;
} Instance;

typedef struct {
    int left, right;
} Equality;

typedef VECTOR(Equality) Equalities;
typedef VECTOR(Tensor) Tensors;

typedef struct {
    int variable, formula;
} Definition;

typedef struct {
    Translation *translation;
    Arena *arena;
    System *system;
    Formulas *formulas;
    VECTOR(Class *) units; /* the texts in which a class is looked for last */

    /* Gives a unit that may hold a class of this name, or NULL. */
    Class *(*load_unit)(void *context, const char *name);
    void *context;

    VECTOR(Instance *) instances;
    VECTOR(Member *) members;
    PairTable member_numbers;
    Tensors values; /* of modifiers */
    PairTable value_numbers;

    Edges connections; /* between the nodes 2 i and 2 i + 1: scalar i seen from outside, and from inside */
    PairTable helpers; /* the modes, memories and stand-ins made so far */
    VECTOR(Definition) definitions, stand_ins;
} Flattener;

static inline Instance *instance_at(const Flattener *flattener, int instance)
{
    return flattener->instances.items[instance];
}

/* The scope within a branch that is taken when `condition` is true. */
static inline Scope scope_if(Flattener *flattener, Scope scope, int condition)
{
    scope.bypass = formula_select(flattener->formulas, condition, scope.bypass, ONE);
    return scope;
}

static inline Scope scope_unless(Flattener *flattener, Scope scope, int condition)
{
    scope.bypass = formula_or(flattener->formulas, condition, scope.bypass);
    return scope;
}

/* tensor.c */
Tensor tensor_new(Flattener *flattener, int rank, const int *sizes);
Tensor tensor_scalar(Flattener *flattener, int item);
bool tensor_has_shape(Tensor tensor, Tensor other);

/* Puts arrays of one shape along the dimensions of `outer`. */
Tensor tensor_stack(Flattener *flattener, Tensor outer, const Tensor *parts);

/* Each subscript is a scalar or a vector of formulas. */
Tensor tensor_select(Flattener *flattener, Tensor tensor, const Tensor *subscripts, int count);

Tensor tensor_range(Flattener *flattener, double first, double step, double last);
Tensor tensor_product(Flattener *flattener, Tensor left, Tensor right);

/* Repeats a scalar to the shape of the other, and fails when the shapes differ. */
void tensor_pair(Flattener *flattener, Tensor *left, Tensor *right);

/* These fail unless the value is a scalar, one that is known before the simulation, and a size. */
int tensor_single(Flattener *flattener, Tensor tensor);
double known_number(Flattener *flattener, int formula);
int known_size(Flattener *flattener, int formula);

/* classes.c. Each gives NULL when there is no such class. The name may have dots. */
Class *class_within(Flattener *flattener, Class *class, const char *name);

/* In `from` or a class that encloses it. */
Class *class_around(Flattener *flattener, Class *from, const char *name);

/* There, or in any unit. */
Class *flattener_find_class(Flattener *flattener, Class *from, const char *name);

/* modifiers.c */

/* Makes the modifier's line, if it has one, the origin of messages. */
void modifier_stand_at(Flattener *flattener, Scope scope, const Modifier *modifier);

Modifier *modifier_add(Arena *arena, Modifier *outer, const char *name);

/* Those that reach the member or the attribute of this name. */
Overrides overrides_within(Flattener *flattener, Overrides overrides, const char *name);

/* Those that reach one element of an array. */
Overrides overrides_of_element(Flattener *flattener, Overrides overrides, Tensor shape, int element);

/* The first that has a value, or NULL. */
const Override *overrides_binding(Overrides overrides);

/* The whole array that was written. */
Tensor override_value(Flattener *flattener, const Override *override);

/* The formula that the modifiers give a scalar as its value, and as its start; NONE when they give none. */
int scalar_binding(Flattener *flattener, const Instance *scalar);
int scalar_start(Flattener *flattener, const Instance *scalar);

/* instance.c */

/* A block of the diagram, with its equations. */
int flattener_add_block(Flattener *flattener, const Place *place, Class *class, const Modifier *parameters);

/* The instance for one call of a function, whose inputs are not bound yet. */
int flattener_add_call(Flattener *flattener, Scope caller, Class *function);

/* Where the text of one of an instance's classes stands. */
Scope instance_scope(Flattener *flattener, int instance, Class *class);

/* No items when the instance has no such member. */
Tensor flattener_member(Flattener *flattener, int instance, const char *name);

/* The same for a name that is used in a class: a member, a constant around it, or a package. */
Tensor flattener_look_up(Flattener *flattener, Scope scope, const char *name);

/* The formulas of some scalar instances. */
Tensor flattener_values(Flattener *flattener, Tensor instances);

/* values.c */
Tensor phrase_value(Flattener *flattener, Scope scope, const Phrase *phrase);
Tensor phrase_instances(Flattener *flattener, Scope scope, const Phrase *phrase);

/* The instances of a reference, as if it had no subscripts. */
Tensor phrase_whole_instances(Flattener *flattener, Scope scope, const Phrase *phrase);

/* The formula of a scalar. */
int phrase_scalar(Flattener *flattener, Scope scope, const Phrase *phrase);

/* functions.c */
Tensor phrase_call(Flattener *flattener, Scope scope, const Phrase *call);

/* calls.c */

/* The outputs of a function that is written in Modelica. Fails unless there are `wanted` at least. */
Tensors call_outputs(Flattener *flattener, Scope scope, const Phrase *call, int wanted);

/* The two sides of an equation or an assignment, in pairs: several for (a, b) = f(x). */
typedef struct {
    const Phrase *left;
    Tensor right;
} Side;

typedef VECTOR(Side) Sides;

Sides clause_sides(Flattener *flattener, Scope scope, const Clause *clause);

/* A call that stands by itself, other than connect(). */
void call_perform(Flattener *flattener, Scope scope, const Phrase *call);

/* algorithms.c */
void algorithm_run_in_function(Flattener *flattener, Scope scope, Clauses statements);

/* Gives each variable that is set outside when-clauses, with its value at the end. */
Equalities algorithm_run(Flattener *flattener, Scope scope, Clauses statements);

/* assertions.c */
void assertion_add(Flattener *flattener, Scope scope, const Phrase *call);

/* events.c. Each gives a formula. */
int event_relation(Flattener *flattener, Scope scope, Opcode opcode, int left, int right);
int event_floor(Flattener *flattener, Scope scope, int formula);
int event_initial(Flattener *flattener);
int event_sample(Flattener *flattener, double start, double period);
int event_previous(Flattener *flattener, int formula);

/* True at the instant when the condition, or any of an array of them, becomes true. */
int event_trigger(Flattener *flattener, Scope scope, const Phrase *condition);

/* True for ever, once `trigger` has been at an event. */
int event_latch(Flattener *flattener, int trigger);

/* What a variable is worth within a when-clause, where it may just have been set. */
int event_new_value(Flattener *flattener, int formula);

/* Sets a variable whenever `trigger` is true. */
void assign_at_event(Flattener *flattener, int variable, int trigger, int value);

/* Sets the variables behind these formulas whenever the scope, which is in a when-clause, is not passed by.
 */
void assign_all_at_event(Flattener *flattener, Scope scope, Tensor variables, Tensor values);

/* Resolves the stand-ins and the definitions, once all the equations are there. */
void events_finish(Flattener *flattener);

/* equations.c */
void flattener_add_sections(Flattener *flattener, Scope scope);
void flattener_equate(Flattener *flattener, const Place *place, int left, int right);

/* connections.c. A connector is seen from inside by the class that declares it. */
void flattener_connect(Flattener *flattener, int first, bool first_from_inside, int second,
                       bool second_from_inside);
void connections_finish(Flattener *flattener);

#endif
