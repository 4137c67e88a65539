#include "toolbox/scicos/sweep/scopes.h"

#include "interp/value/heap.h"
#include "toolbox/scicos/blocks/registry.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

struct Scope {
    Scope *next;
    Scopes *owner;
    void *file; /* may be NULL */
    int width;
    size_t count, capacity;
    double *cells; /* the time and the values of each row in turn */
    char name[];
};

static void dispose(void *pointer)
{
    Scopes *scopes = pointer;
    for (Scope *next; scopes->first; scopes->first = next) {
        next = scopes->first->next;
        free(scopes->first->cells);
        free(scopes->first);
    }
    free(scopes);
}

Scopes *case_scopes_new(Interpreter *vm, const char *folder)
{
    Scopes *scopes = heap_resize(vm, NULL, 1, sizeof *scopes);
    *scopes = (Scopes){.folder.path = folder, .last = &scopes->first};
    guard(vm, scopes, dispose);
    return scopes;
}

static void run_out(void)
{
    block_fail("there is not enough memory to keep its rows.");
}

static void *open_scope(void *context, const SinkFacts *facts)
{
    Scopes *scopes = context;
    size_t name_size = strlen(facts->name) + 1;
    Scope *scope = malloc(sizeof *scope + name_size);
    if (!scope) {
        run_out();
        return NULL;
    }
    *scope = (Scope){.owner = scopes, .width = facts->width};
    memcpy(scope->name, facts->name, name_size);
    *scopes->last = scope;
    scopes->last = &scope->next;
    if (scopes->folder.path)
        scope->file = csv_recorder(&scopes->folder).open(&scopes->folder, facts);
    return scope;
}

static void keep_row(Scope *scope, double time, const double *row)
{
    size_t needed = scope->count + 1 + scope->width;
    if (needed > scope->capacity) {
        double *cells = needed < INT_MAX ? realloc(scope->cells, 2 * needed * sizeof *cells) : NULL;
        if (!cells) {
            run_out();
            return;
        }
        scope->cells = cells;
        scope->capacity = 2 * needed;
    }
    scope->cells[scope->count] = time;
    memcpy(scope->cells + scope->count + 1, row, scope->width * sizeof *row);
    scope->count = needed;
}

static void write_row(void *stream, double time, const double *row)
{
    Scope *scope = stream;
    if (scope->file)
        csv_recorder(&scope->owner->folder).write(scope->file, time, row);
    if (scope->owner->keeps_rows)
        keep_row(scope, time, row);
}

static void close_scope(void *stream)
{
    Scope *scope = stream;
    if (scope->file)
        csv_recorder(&scope->owner->folder).close(scope->file);
}

Recorder case_scopes_recorder(Scopes *scopes)
{
    return (Recorder){scopes, open_scope, write_row, close_scope};
}

static Value columns_of(Interpreter *vm, const Scope *scope, int first, int count)
{
    size_t stride = (size_t)scope->width + 1, rows = scope->count / stride;
    Array *matrix = array_new(vm, KIND_REAL, (int)rows, count);
    for (size_t row = 0; row < rows; row++)
        for (int column = 0; column < count; column++)
            matrix->reals[column * rows + row] = scope->cells[row * stride + first + column];
    return array_value(vm, matrix);
}

Value scopes_value(Interpreter *vm, const Scopes *scopes)
{
    Shape single = matrix_shape(1, 1);
    Value all = array_value(vm, struct_new(vm, &single));
    for (const Scope *scope = scopes->first; scope; scope = scope->next) {
        Value signal = array_value(vm, struct_new(vm, &single));
        record_set(vm, signal, "values", columns_of(vm, scope, 1, scope->width));
        record_set(vm, signal, "time", columns_of(vm, scope, 0, 1));
        const char *name = scope->name;
        for (int copy = 2; record_position(all, name) >= 0; copy++)
            name = string_printf(vm, "%s-%d", scope->name, copy).string->text;
        record_set(vm, all, name, signal);
    }
    return all;
}
