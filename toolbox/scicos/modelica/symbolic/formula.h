/* Scalar formulas, each known by a number.
 *
 * Equal formulas have the same number, so what two equations share is computed once. Constants are folded as
 * a formula is built, and parameters are constants by then. */
#ifndef TOOLBOX_SCICOS_MODELICA_SYMBOLIC_FORMULA_H
#define TOOLBOX_SCICOS_MODELICA_SYMBOLIC_FORMULA_H

#include "toolbox/scicos/modelica/operations.h"
#include "toolbox/scicos/modelica/translation.h"

enum { ZERO, ONE };
enum { MOST_OPERANDS = 3 };

typedef struct {
    Opcode opcode;
    int operands[MOST_OPERANDS]; /* those that it does not use are ZERO */
    int variable;
    double number;
    int stamp, note; /* for the walk that is under way */
} Formula;

typedef struct {
    Translation *translation;
    VECTOR(Formula) all;
    PairTable known;
    int stamp;
} Formulas;

Formulas formulas_new(Translation *translation);

/* The pointer lasts until the next formula is made. */
static inline Formula *formula_at(const Formulas *formulas, int formula)
{
    return &formulas->all.items[formula];
}

static inline bool formula_is_number(const Formulas *formulas, int formula)
{
    return formula_at(formulas, formula)->opcode == LEAF_NUMBER;
}

/* NONE when the formula is more than a variable. */
static inline int formula_as_variable(const Formulas *formulas, int formula)
{
    return formula_at(formulas, formula)->variable;
}

int formula_number(Formulas *formulas, double number);
int formula_variable(Formulas *formulas, int variable);
int formula_unary(Formulas *formulas, Opcode opcode, int operand);
int formula_binary(Formulas *formulas, Opcode opcode, int left, int right);
int formula_select(Formulas *formulas, int condition, int if_true, int if_false);
int formula_scale(Formulas *formulas, double factor, int formula);

static inline int formula_not(Formulas *formulas, int condition)
{
    return formula_select(formulas, condition, ZERO, ONE);
}

static inline int formula_and(Formulas *formulas, int first, int second)
{
    return formula_select(formulas, first, second, ZERO);
}

static inline int formula_or(Formulas *formulas, int first, int second)
{
    return formula_select(formulas, first, ONE, second);
}

/* Joins one or more formulas by an associative operation, in a balanced tree. */
int formula_fold(Formulas *formulas, Opcode opcode, const int *operands, int count);

/* A multiple of a formula that is no sum. The multiples of ONE are the constants. */
typedef struct {
    int atom;
    double factor;
} Term;

typedef VECTOR(Term) Terms;

Terms formula_terms(Formulas *formulas, int formula);
int formula_of_terms(Formulas *formulas, Terms terms);

/* calculus.c. Within one walk, each formula is visited once, whichever calls reach it. */

static inline void formulas_begin_walk(Formulas *formulas)
{
    formulas->stamp++;
}

/* Gives a formula for a variable. It may itself go on with the walk. */
typedef int VariableMap(void *context, int variable);

int formula_substitute(Formulas *formulas, int formula, VariableMap *replacement, void *context);
int formula_derive(Formulas *formulas, int formula, VariableMap *derivative, void *context);

/* Makes `variables` those that the formula has a slope along, so not those that only decide a choice. This is
 * a walk of its own. */
void formula_list_variables(Formulas *formulas, int formula, Integers *variables);

/* Adds every variable that this walk has not met. */
void formula_find_variables(Formulas *formulas, int formula, Integers *variables);

/* The partial derivative of a sum with respect to each of its variables, which may come more than once. */
typedef struct {
    int variable, formula;
} Partial;

typedef VECTOR(Partial) Partials;

Partials formula_gradient(Formulas *formulas, int formula);

#endif
