/* Built-in functions: how one is declared, and how it reads its arguments.
 *
 * A source file ends with a table `const Builtin <family>_builtins[] = {..., {0}};`, which the build finds by
 * itself. The machine checks the counts of arguments and results against the table. The argument_ helpers
 * check the rest, and name the function and the argument when they fail. Positions count from 0.
 *
 * When the first argument is a tlist or an mlist and the overload %<type>_<name> exists, the machine calls
 * that instead. */
#ifndef INTERP_VM_BUILTIN_H
#define INTERP_VM_BUILTIN_H

#include "interp/value/list.h"
#include "interp/value/text.h"
#include "interp/vm/vm.h"

typedef struct {
    const Builtin *builtin;
    const Value *arguments;
    int count;
    int wanted;     /* how many results the caller takes: at least 1 */
    Value *results; /* results 1 to wanted - 1, which the built-in sets; it returns result 0 */
    const Value *named;
    int named_count;
    bool is_statement; /* nothing takes the result, though it may be shown */
} Call;

enum { MANY = 1 << 30 };

struct Builtin {
    const char *name;
    Value (*run)(Interpreter *vm, Call *call); /* gives UNDEFINED when the function has no result */
    int least_arguments;
    int most_arguments;
    int most_results;

    /* The call forms, one a line; an empty line; a few lines of text; then "Example:" and code that runs.
     * NULL for a private function, whose name starts with an underscore. */
    const char *help;

    const void *data;         /* for a `run` that serves several functions */
    double (*scalar)(double); /* a short cut for one real scalar; after a NaN the machine calls `run` */
    bool takes_named;         /* else `name = value` counts as the plain argument `value` */
};

/* A table's entry; `.data = ...` and the other optional fields may follow the help. */
#define BUILTIN(name_, run_, least, most, results, ...)                                                      \
    {                                                                                                        \
        .name = (name_), .run = (run_), .least_arguments = (least), .most_arguments = (most),                \
        .most_results = (results), .help = __VA_ARGS__                                                       \
    }

/* Sets a later result, if the caller takes it. */
static inline void set_result(Call *call, int position, Value value)
{
    if (position < call->wanted)
        call->results[position] = value;
}

/* Sets as many later results as the caller takes, and gives the first. */
static inline Value give_results(Call *call, const Value *values)
{
    for (int i = 1; i < call->wanted; i++)
        call->results[i] = values[i];
    return values[0];
}

/* Whether the argument was given, and not skipped as in f(1, , 3). */
static inline bool has_argument(const Call *call, int position)
{
    return position < call->count && call->arguments[position].type != TYPE_VOID;
}

/* The same where [] also asks for the default. */
static inline bool has_nonempty_argument(const Call *call, int position)
{
    return has_argument(call, position) && !is_empty_matrix(call->arguments[position]);
}

/* "<function>: <message>". */
_Noreturn void call_fail(Interpreter *vm, const Call *call, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* "<function>: argument 2 must be <expected>, not a 2x3 real matrix." */
_Noreturn void argument_fail(Interpreter *vm, const Call *call, int position, const char *expected);

/* For a type that the built-in does not know: calls %<type>_<name> if it exists, else argument_fail. */
Value call_overload(Interpreter *vm, Call *call, int position, const char *expected);

/* The argument given as `name = value`, or UNDEFINED. */
Value named_argument(const Call *call, const char *name);

/* Scalars. A real one may be given as an integer, or as a complex number with no imaginary part. */
Value argument(Interpreter *vm, const Call *call, int position);
double argument_number(Interpreter *vm, const Call *call, int position);
int argument_integer(Interpreter *vm, const Call *call, int position, int least, int most);
bool argument_boolean(Interpreter *vm, const Call *call, int position);
const char *argument_text(Interpreter *vm, const Call *call, int position);

/* The position in the null-terminated `choices` of the string given. */
int argument_choice(Interpreter *vm, const Call *call, int position, const char *const *choices);

/* Matrices, which are shared: copy before changing. */
Array *argument_array(Interpreter *vm, const Call *call, int position);    /* any kind */
Array *argument_numeric(Interpreter *vm, const Call *call, int position);  /* any numeric kind, as it is */
Array *argument_floating(Interpreter *vm, const Call *call, int position); /* real or complex */
Array *argument_reals(Interpreter *vm, const Call *call, int position);    /* converted to KIND_REAL */
Array *argument_strings(Interpreter *vm, const Call *call, int position);  /* [] counts, with no element */
Array *argument_matrix(Interpreter *vm, const Call *call, int position);   /* floating, two dimensions */
Array *argument_square(Interpreter *vm, const Call *call, int position);   /* floating and square */

List *argument_list(Interpreter *vm, const Call *call, int position); /* list, tlist or mlist */

/* A function, or the name of one. */
Value argument_function(Interpreter *vm, const Call *call, int position);

enum { ALL_DIMENSIONS = -1 };

/* "r", "c", "m", "*" or a number, as a dimension of `shape` counted from 0. ALL_DIMENSIONS for "*" or when
 * the argument is absent. */
int argument_dimension(Interpreter *vm, const Call *call, int position, const Shape *shape);

/* The arguments from `first` to before `end`, as zeros() takes them: sizes, or a matrix as a model. */
Shape argument_shape(Interpreter *vm, const Call *call, int first, int end);

#endif
