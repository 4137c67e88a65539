/* Values of the language, and who owns them.
 *
 * A Value is a type and one word. Real and boolean scalars live in that word; everything else is a counted
 * object that is never changed while it is shared. Each value has one spelling: a 1x1 real is always a
 * TYPE_NUMBER, a 1x1 string always a TYPE_STRING, and every empty matrix is the real 0x0 one.
 *
 * Every new object starts as a *temporary*: the interpreter holds its only reference, and drops it when the
 * current instruction ends or an error unwinds it. So ordinary code never retains, releases or cleans up. It
 * makes what it needs, calls fail() when it must, and returns. Only putting a value in a place that outlives
 * the instruction (an item of a list, a variable) takes a reference, and store() does that. */
#ifndef INTERP_VALUE_VALUE_H
#define INTERP_VALUE_VALUE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Interpreter Interpreter;
typedef struct Array Array;
typedef struct List List;
typedef struct Builtin Builtin;
typedef struct Function Function;
typedef struct Symbol Symbol;

typedef enum {
    TYPE_UNDEFINED, /* no value: an unset variable, or the result of a function that gives none */
    TYPE_NUMBER,
    TYPE_BOOLEAN,
    TYPE_VOID, /* a hole in a list, or a skipped argument as in f(1, , 3) */
    TYPE_NULL, /* null(), which deletes the list item that it is assigned to */
    TYPE_BUILTIN,
    TYPE_GLOBAL, /* in a variable only: its value is the global of this symbol */

    /* Counted objects. */
    TYPE_STRING,
    TYPE_ARRAY,
    TYPE_FUNCTION,
    TYPE_FOREIGN,

    /* Counted objects that are a List. */
    TYPE_LIST,
    TYPE_TLIST,
    TYPE_MLIST,
    TYPE_RANGE,  /* start, step and stop, of which one at least depends on `$`; `:` is 1:1:$ */
    TYPE_EYE,    /* eye() times its one item: an identity that takes the size of the other operand */
    TYPE_SPREAD, /* several values in the place of one, as l(:) gives; never stored */
    TYPE_NAMED,  /* the name and value of `name = value` in a call; never stored */
} Type;

typedef struct {
    int32_t references;
    uint8_t type;
    uint8_t size_class; /* the pool that it returns to */
} Object;

/* Immutable UTF-8 text, ended by a zero byte that `length` does not count. */
typedef struct {
    Object object;
    int length;
    char text[];
} String;

/* Memory or a handle of C code, given back through `dispose` with the last reference. */
typedef struct {
    Object object;
    void *pointer;
    void (*dispose)(void *pointer);
} Foreign;

typedef struct {
    union {
        double number;
        int64_t boolean; /* 0 or 1; a whole word, so that copying a value never reads a partial store */
        Object *object;
        String *string;
        Array *array;
        List *list;
        Function *function;
        Foreign *foreign;
        const Builtin *builtin;
        Symbol *global;
    };
    Type type;
} Value;

#define UNDEFINED ((Value){.type = TYPE_UNDEFINED})
#define VOID ((Value){.type = TYPE_VOID})

static inline Value number_value(double number)
{
    return (Value){.number = number, .type = TYPE_NUMBER};
}

static inline Value boolean_value(bool boolean)
{
    return (Value){.boolean = boolean, .type = TYPE_BOOLEAN};
}

static inline Value object_value(Object *object)
{
    return (Value){.object = object, .type = (Type)object->type};
}

static inline bool is_defined(Value value)
{
    return value.type != TYPE_UNDEFINED;
}

static inline bool is_counted(Value value)
{
    return value.type >= TYPE_STRING;
}

static inline bool is_callable(Value value)
{
    return value.type == TYPE_FUNCTION || value.type == TYPE_BUILTIN;
}

/* Errors. Each unwinds to the nearest try, errcatch or vm_protect, and frees the temporaries on the way. */

_Noreturn void fail(Interpreter *vm, const char *format, ...) __attribute__((format(printf, 2, 3)));
void warn(Interpreter *vm, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Fails when the C stack is nearly used up. Code that recurses over users' data calls it at each level. */
void check_depth(Interpreter *vm);

/* Fails when Ctrl-C was pressed. Loops that can run for long call it. */
void check_interrupt(Interpreter *vm);

/* Strings. */

Value string_value(Interpreter *vm, const char *text);
Value string_slice(Interpreter *vm, const char *text, size_t length);
Value string_printf(Interpreter *vm, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* A string whose `length` bytes the caller fills in before anyone else sees it. */
String *string_new(Interpreter *vm, size_t length);

bool string_equal(const String *a, const String *b);

/* Whether `value` is the single string `text`. */
bool string_is(Value value, const char *text);

/* Temporary memory and handles. */

/* Zeroed memory that lasts as long as any other temporary. */
void *scratch(Interpreter *vm, size_t count, size_t size);

/* Ties a C resource (a FILE, a solver) to a temporary, so that an error cannot leak it. */
Value guard(Interpreter *vm, void *pointer, void (*dispose)(void *pointer));

/* A long loop that makes temporaries drops them as it goes: those made since the mark. */
size_t temporaries_mark(const Interpreter *vm);
void temporaries_drop(Interpreter *vm, size_t mark);

/* The same, but `result` stays, as a temporary. */
Value temporaries_keep(Interpreter *vm, size_t mark, Value result);

/* References. */

void object_free(Interpreter *vm, Object *object);

static inline Value retain(Value value)
{
    if (is_counted(value))
        value.object->references++;
    return value;
}

static inline void release(Interpreter *vm, Value value)
{
    if (is_counted(value) && --value.object->references == 0)
        object_free(vm, value.object);
}

/* Puts `value` in a place that owns its content. */
static inline void store(Interpreter *vm, Value *place, Value value)
{
    Value old = *place;
    *place = retain(value);
    release(vm, old);
}

/* Adds a temporary reference: `value` now lasts as long as a temporary, whatever happens to its owner. */
Value hold(Interpreter *vm, Value value);

/* Turns a reference that the caller owns into a temporary one. */
Value disown(Interpreter *vm, Value owned);

/* Makes the array or list in `place` safe to change, by copying it if anyone else refers to it. */
void make_unshared(Interpreter *vm, Value *place);

/* Kinds of value, as users know them. */

/* What type() gives: 1 for numbers, 10 for strings... */
int type_code(Value value);

/* What typeof() gives: "constant", "string", "rational", a tlist's own name... */
const char *type_name(Value value);

/* The letters that stand for the type in an overload's name: "s", "c", "p", "r", a tlist's own name... */
const char *overload_code(Value value);

/* For messages: "a 2x3 real matrix", "a string", "a list". */
const char *describe(Interpreter *vm, Value value);

/* Same type, size and content, at every depth. Real and complex compare by value; NaN differs from itself. */
bool values_equal(Interpreter *vm, Value a, Value b);

/* Whether `if value then` takes its first branch: not empty, and no element false or zero. */
bool is_true(Interpreter *vm, Value value);

#endif
