#include "toolbox/scicos/modelica/symbolic/elimination.h"

/* A difference this much smaller than its terms is rounding. */
static const double cancellation = 1e-13;

Elimination elimination_new(System *system)
{
    int atoms = system->formulas.all.count;
    return (Elimination){
        .system = system,
        .threshold = 0.5,
        .stages = arena_integers(system->arena, atoms, NONE),
        .columns = ALLOCATE(system->arena, Integers, atoms),
        .counts = ALLOCATE(system->arena, int, atoms),
    };
}

static Term *term_at(Elimination *elimination, int index, int atom)
{
    Arena *arena = elimination->system->arena;
    LinearRow *row = &elimination->rows.items[index];
    int *position = pair_slot(arena, &elimination->positions, (uint64_t)index, (uint64_t)atom);
    if (*position == NONE) {
        *position = row->terms.count;
        PUSH(arena, &row->terms, {atom, 0});
        PUSH(arena, &elimination->columns[atom], index);
    }
    return &row->terms.items[*position];
}

static void add_term(Elimination *elimination, int index, int atom, double factor)
{
    Term *term = term_at(elimination, index, atom);
    double sum = term->factor + factor;
    if (fabs(sum) < cancellation * fabs(factor))
        sum = 0;
    int change = (sum != 0) - (term->factor != 0);
    elimination->rows.items[index].length += change;
    elimination->counts[atom] += change;
    term->factor = sum;
}

void elimination_add_row(Elimination *elimination, Terms terms, int source)
{
    PUSH(elimination->system->arena, &elimination->rows, {.source = source, .pivot = NONE});
    EACH (term, terms)
        add_term(elimination, elimination->rows.count - 1, term->atom, term->factor);
}

Terms elimination_terms(const Elimination *elimination, const LinearRow *row)
{
    Terms terms = {ALLOCATE(elimination->system->arena, Term, row->length), 0, row->length};
    EACH (term, row->terms)
        if (term->factor != 0)
            terms.items[terms.count++] = *term;
    return terms;
}

/* A row is queued again whenever it changes, and its stale entries are passed over. */
static void enqueue(Elimination *elimination, int index)
{
    Arena *arena = elimination->system->arena;
    const LinearRow *row = &elimination->rows.items[index];
    if (row->is_held || row->pivot != NONE)
        return;
    while (elimination->by_length.count <= row->length)
        PUSH(arena, &elimination->by_length, {0});
    PUSH(arena, &elimination->by_length.items[row->length], index);
    if (row->length < elimination->shortest)
        elimination->shortest = row->length;
}

static const Term *choose_pivot(const Elimination *elimination, const LinearRow *row, int stage)
{
    double largest = 0;
    EACH (term, row->terms)
        if (elimination->stages[term->atom] == stage)
            largest = fmax(largest, fabs(term->factor));
    const Term *best = NULL;
    EACH (term, row->terms) {
        bool is_sound = term->factor != 0 && fabs(term->factor) >= elimination->threshold * largest;
        if (elimination->stages[term->atom] == stage && is_sound &&
            (!best || elimination->counts[term->atom] < elimination->counts[best->atom]))
            best = term;
    }
    return best;
}

static void eliminate(Elimination *elimination, int index, Term pivot)
{
    System *system = elimination->system;
    LinearRow *row = &elimination->rows.items[index];
    row->pivot = pivot.atom;
    row->terms = elimination_terms(elimination, row);
    PUSH(system->arena, &elimination->order, index);
    EACH (term, row->terms)
        elimination->counts[term->atom]--;

    EACH (other, elimination->columns[pivot.atom]) {
        LinearRow *target = &elimination->rows.items[*other];
        double factor = target->pivot == NONE ? term_at(elimination, *other, pivot.atom)->factor : 0;
        if (factor == 0)
            continue;
        translation_spend(system->translation, row->length);
        EACH (term, row->terms) {
            double change = term->atom == pivot.atom ? factor : factor / pivot.factor * term->factor;
            add_term(elimination, *other, term->atom, -change);
        }
        target->source = system_add_source(system, (Source){NULL, target->source, row->source});
        enqueue(elimination, *other);
    }
}

void elimination_run(Elimination *elimination, int stage)
{
    for (int index = elimination->rows.count - 1; index >= 0; index--)
        enqueue(elimination, index);
    while (elimination->shortest < elimination->by_length.count) {
        Integers *queue = &elimination->by_length.items[elimination->shortest];
        if (queue->count == 0) {
            elimination->shortest++;
            continue;
        }
        int index = queue->items[--queue->count];
        const LinearRow *row = &elimination->rows.items[index];
        if (row->pivot != NONE || row->length != elimination->shortest)
            continue;
        const Term *pivot = choose_pivot(elimination, row, stage);
        if (pivot)
            eliminate(elimination, index, *pivot);
    }
}
