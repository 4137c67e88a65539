/* From classes to scalar equations.
 *
 * An instance is one object of a class, or one scalar. Its members are built on first use, so a size or a
 * value may depend on any parameter, in whatever order they are declared. */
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
    bool is_quiet; /* relations make no events */
    bool is_in_when;
} Scope;

/* A modifier that applies to an instance, which is one element of the array that it was written for. */
typedef struct {
    const Modifier *modifier;
    Scope scope;
    int element, element_count;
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
    VECTOR(Member *) members;
    VECTOR(Class *) classes; /* its own and those that it extends */
    Overrides overrides;
    bool is_scalar, is_parameter, is_discrete, is_flow;
    int formula; /* of a scalar; NONE until it is used */
} Instance;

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
    VECTOR(Tensor) values; /* of modifiers */
    PairTable value_numbers;

    Edges connections; /* between the nodes 2 i and 2 i + 1: scalar i seen from outside, and from inside */
    PairTable helpers; /* the modes, memories and stand-ins made so far */
    VECTOR(Definition) definitions, stand_ins;
} Flattener;

static inline Instance *instance_at(const Flattener *flattener, int instance)
{
    return flattener->instances.items[instance];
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

/* instance.c */

/* NULL when there is none. */
Class *flattener_find_class(Flattener *flattener, Class *from, const char *name);

/* A block of the diagram, with its equations. */
int flattener_add_block(Flattener *flattener, const Place *place, Class *class, const Modifier *parameters);

/* No items when the instance has no such member. */
Tensor flattener_member(Flattener *flattener, int instance, const char *name);

/* The same for a name that is used in a class: a member, a constant around it, or a package. */
Tensor flattener_look_up(Flattener *flattener, Scope scope, const char *name);

/* The formulas of some scalar instances. */
Tensor flattener_values(Flattener *flattener, Tensor instances);

/* values.c */
Tensor phrase_value(Flattener *flattener, Scope scope, const Phrase *phrase);
Tensor phrase_instances(Flattener *flattener, Scope scope, const Phrase *phrase);

/* The array of the phrases' values, or of those of one iteration. */
Tensor phrase_array(Flattener *flattener, Scope scope, Phrases items);

/* functions.c */
Tensor phrase_call(Flattener *flattener, Scope scope, const Phrase *call);

/* events.c. Each gives a formula. */
int event_relation(Flattener *flattener, Scope scope, Opcode opcode, int left, int right);
int event_floor(Flattener *flattener, Scope scope, int formula);
int event_initial(Flattener *flattener);
int event_sample(Flattener *flattener, double start, double period);
int event_previous(Flattener *flattener, int formula);

/* True at the instant when the condition becomes true. */
int event_edge(Flattener *flattener, int condition);

/* What a variable is worth within a when-clause, where it may just have been set. */
int event_new_value(Flattener *flattener, int formula);

/* Sets a variable whenever `trigger` is true. */
void assign_at_event(Flattener *flattener, int variable, int trigger, int value);

/* Resolves the stand-ins and the definitions, once all the equations are there. */
void events_finish(Flattener *flattener);

/* clauses.c */
void flattener_add_clauses(Flattener *flattener, Scope scope, const Class *class);
void flattener_equate(Flattener *flattener, const Place *place, int left, int right);

/* connections.c. A connector is seen from inside by the class that declares it. */
void flattener_connect(Flattener *flattener, int first, bool first_from_inside, int second,
                       bool second_from_inside);
void connections_finish(Flattener *flattener);

#endif
