/* evstr: the values of expressions that are given as strings. */
#include "interp/vm/machine.h"

#include <string.h>

enum { ALIAS_LENGTH = 3 };

/* string() writes Nan and Inf, which are no names of the language. NULL unless such a word is at `at`. */
static const char *alias_at(const char *at)
{
    static const struct {
        const char *spelling;
        const char *meaning;
    } aliases[] = {{"Nan", "%nan"}, {"NaN", "%nan"}, {"Inf", "%inf"}, {"INF", "%inf"}};

    for (size_t i = 0; i < sizeof aliases / sizeof *aliases; i++) {
        if (strncmp(at, aliases[i].spelling, ALIAS_LENGTH) == 0 && strchr(" ,;])+-*/", at[ALIAS_LENGTH]))
            return aliases[i].meaning;
    }
    return NULL;
}

/* The brackets let "1 2" and "1; 2" be matrices. */
static Value evaluate_element(Interpreter *vm, const char *expression)
{
    Text *text = text_new(vm);
    text_add_char(text, '[');
    bool in_string = false;
    for (const char *at = expression; *at;) {
        in_string ^= *at == '"';
        bool starts_word = !in_string && (at == expression || strchr(" ,;[(+-*/", at[-1]));
        const char *meaning = starts_word ? alias_at(at) : NULL;
        if (meaning) {
            text_add(text, meaning);
            at += ALIAS_LENGTH;
        } else {
            text_add_char(text, *at++);
        }
    }
    text_add(text, strstr(expression, "//") ? "\n]" : "]");
    return vm_evaluate(vm, text->bytes, "evstr");
}

static bool leaves_bracket_open(const char *text)
{
    int open = 0;
    for (; *text && !strchr("\"'", *text); text++)
        open += (*text == '[') - (*text == ']');
    return open > 0 && !strchr(text, ']');
}

static Value evaluate_matrix(Interpreter *vm, const Array *texts)
{
    /* A column may also be the lines of one matrix. */
    if (texts->columns == 1 && leaves_bracket_open(array_text(texts, 0))) {
        Text *lines = text_new(vm);
        text_add_lines(lines, texts);
        return evaluate_element(vm, lines->bytes);
    }

    Value *rows = scratch(vm, texts->rows, sizeof *rows);
    Value *elements = scratch(vm, texts->columns, sizeof *elements);
    for (int row = 0; row < texts->rows; row++) {
        size_t mark = temporaries_mark(vm);
        for (int column = 0; column < texts->columns; column++)
            elements[column] = evaluate_element(vm, array_text(texts, row + column * texts->rows));
        rows[row] = temporaries_keep(vm, mark, vm_concatenate(vm, 1, elements, texts->columns));
    }
    return vm_concatenate(vm, 0, rows, texts->rows);
}

typedef struct {
    const Array *texts;
    const Array *parts; /* what %(k) stands for, or NULL */
    Value result;
} Evaluation;

static void evaluate(Interpreter *vm, void *context)
{
    Evaluation *evaluation = context;
    if (evaluation->parts) {
        List *parts = list_new(vm, TYPE_LIST, 0);
        for (int i = 0; i < evaluation->parts->count; i++)
            list_append(vm, parts, evaluate_element(vm, array_text(evaluation->parts, i)));
        vm_set(vm, "%", list_value(parts));
    }
    evaluation->result = evaluate_matrix(vm, evaluation->texts);
}

static void evaluate_in_own_scope(Interpreter *vm, void *context)
{
    vm_in_new_scope(vm, evaluate, context);
}

static Value builtin_evstr(Interpreter *vm, Call *call)
{
    Value given = argument(vm, call, 0);
    if (kind_is_floating(kind_of(given))) {
        set_result(call, 1, number_value(0));
        return given;
    }

    Evaluation evaluation = {0};
    if (given.type == TYPE_LIST && given.list->count == 2 && kind_of(given.list->items[0]) == KIND_STRING &&
        kind_of(given.list->items[1]) == KIND_STRING) {
        evaluation.texts = as_array(vm, given.list->items[0]);
        evaluation.parts = as_array(vm, given.list->items[1]);
    } else {
        evaluation.texts = argument_strings(vm, call, 0);
    }
    if (evaluation.texts->rank > 2)
        argument_fail(vm, call, 0, "a matrix of two dimensions");
    if (call->wanted == 1) {
        evaluate_in_own_scope(vm, &evaluation);
        return evaluation.result;
    }

    bool succeeds = vm_try(vm, evaluate_in_own_scope, &evaluation);
    set_result(call, 1, number_value(succeeds ? 0 : vm->machine->error.number));
    return succeeds ? evaluation.result : empty_matrix(vm);
}

const Builtin evstr_builtins[] = {
    BUILTIN("evstr", builtin_evstr, 1, 1, 2,
            "x = evstr(texts)\n"
            "[x, status] = evstr(texts)\n\n"
            "Evaluates each string of a matrix and joins the values. With two results, an error gives []\n"
            "and its number.\n"
            "Example:\n"
            "evstr([\"1 + 1\", \"2 * %pi\"])"),
    {0},
};
