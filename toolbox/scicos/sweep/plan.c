#include "toolbox/scicos/sweep/plan.h"

#include "interp/builtins/files/csv_table.h"
#include "interp/builtins/statistics/generators.h"
#include "interp/builtins/strings/strings.h"
#include "interp/syntax/lexer.h"
#include "interp/syntax/tree.h"
#include "interp/value/paths.h"
#include "interp/vm/library.h"
#include "routines/number_text.h"

#include <ctype.h>
#include <string.h>

static const char *trimmed(Interpreter *vm, const char *text, size_t length)
{
    const char *start = skip_blanks(text, text + length), *end = text + length;
    while (end > start && isspace((unsigned char)end[-1]))
        end--;
    return string_slice(vm, start, end - start).string->text;
}

Definition definition_read(Interpreter *vm, const char *text, const char *what)
{
    const char *equals = strchr(text, '=');
    const char *name = equals ? trimmed(vm, text, equals - text) : "";
    bool is_valid = *name && !isdigit((unsigned char)*name) && equals[1] && equals[1] != '=';
    for (int i = 0; is_valid && name[i]; i++)
        is_valid = is_name_character(name[i]);
    if (!is_valid)
        fail(vm, "%s must be NAME=EXPR, not \"%s\".", what, text);
    parse_program(vm, &(Source){.text = string_printf(vm, "%s = %s", name, equals + 1).string->text,
                                .name = what,
                                .first_line = 1});
    return (Definition){name, equals + 1};
}

Plan plan_new(Interpreter *vm)
{
    return (Plan){1, list_new(vm, TYPE_LIST, 0), list_new(vm, TYPE_LIST, 0), list_new(vm, TYPE_LIST, 0),
                  list_new(vm, TYPE_LIST, 0)};
}

static void start_factor(Interpreter *vm, Plan *plan, int rows)
{
    if ((double)plan->case_count * rows > MOST_CASES)
        fail(vm, "That makes more than %d cases, the most that one sweep takes.", MOST_CASES);
    plan->case_count *= rows;
}

/* Gives the list for the caller to fill, with a value for each row of the last factor. */
static List *add_variable(Interpreter *vm, Plan *plan, const char *name, Value source)
{
    List *values = list_new(vm, TYPE_LIST, 0);
    list_append(vm, plan->names, string_value(vm, name));
    list_append(vm, plan->values, list_value(values));
    list_append(vm, plan->periods, number_value(plan->case_count));
    list_append(vm, plan->sources, source);
    return values;
}

Value plan_value(const Plan *plan, int variable, int number)
{
    const List *values = plan->values->items[variable].list;
    int cases_for_each_row = plan->case_count / (int)plan->periods->items[variable].number;
    return values->items[number / cases_for_each_row % values->count];
}

void plan_vary(Interpreter *vm, Plan *plan, const char *name, Value values)
{
    const Array *array = as_array(vm, values);
    bool is_vector = array && (array->rows == array->count || array->columns == array->count);
    int count = is_vector ? array->count : values.type == TYPE_LIST ? values.list->count : 0;
    if (count == 0)
        fail(vm, "The values of %s must be a vector or a list(...) that is not empty, not %s.", name,
             describe(vm, values));
    start_factor(vm, plan, count);
    List *column = add_variable(vm, plan, name, VOID);
    for (int i = 0; i < count; i++) {
        Value value = array ? array_element(vm, array, i) : values.list->items[i];
        if (value.type == TYPE_VOID)
            fail(vm, "Value %d of %s is missing.", i + 1, name);
        list_append(vm, column, value);
    }
}

/* Cases from a file. */

static Value field_value(Interpreter *vm, const String *field, bool may_have_comma)
{
    const char *end = field->text + field->length;
    double number;
    if (parse_real(field->text, end, '.', &number) ||
        (may_have_comma && parse_real(field->text, end, ',', &number)))
        return number_value(number);
    bool is_guarded = field->text[0] == '\'' && csv_is_formula(field->text);
    return string_value(vm, field->text + is_guarded);
}

static const char *column_name(Interpreter *vm, const CsvTable *table, int column, const char *path)
{
    const String *field = table->fields->items[column].string;
    Value name = field_value(vm, field, true);
    const char *text = name.type == TYPE_STRING ? trimmed(vm, name.string->text, name.string->length) : "";
    if (!*text)
        fail(vm, "%s, line %.0f: column %d needs the name of its variable, not \"%s\".", path,
             table->lines->items[0].number, column + 1, field->text);
    return text;
}

void plan_read(Interpreter *vm, Plan *plan, const char *path)
{
    const String *text = read_text_file(vm, path).string;
    const Array *lines = as_array(vm, split_terminated(vm, text->text, text->length, '\n'));
    const char *separator = csv_guess_separator(lines, ",");
    Call call = {.builtin = &(Builtin){.name = "the cases"}};
    CsvTable table = csv_split(vm, &call, lines, separator, path, false);
    if (table.rows < 2)
        fail(vm, "%s: it needs a line of names, then a line for each case.", path);
    start_factor(vm, plan, table.rows - 1);
    for (int column = 0; column < table.columns; column++) {
        List *values = add_variable(vm, plan, column_name(vm, &table, column, path), string_value(vm, path));
        for (int row = 1; row < table.rows; row++) {
            const String *field = table.fields->items[row * table.columns + column].string;
            list_append(vm, values, field_value(vm, field, *separator != ','));
        }
    }
}

/* Random draws. */

static const StateKind *const generators[] = {&rand_state_kind, &grand_state_kind};

enum { GENERATOR_COUNT = sizeof generators / sizeof *generators };

void reset_generators(Interpreter *vm)
{
    for (int i = 0; i < GENERATOR_COUNT; i++)
        memset(interpreter_state(vm, generators[i]), 0, generators[i]->size);
}

typedef struct {
    Plan *plan;
    const List *draws;
    int samples, seed;
} Drawing;

static void draw(Interpreter *vm, void *context)
{
    const Drawing *drawing = context;
    int count = drawing->draws->count;
    Definition *definitions = scratch(vm, count, sizeof *definitions);
    int first = drawing->plan->values->count;
    for (int i = 0; i < count; i++) {
        definitions[i] = definition_read(vm, drawing->draws->items[i].string->text, "A draw");
        add_variable(vm, drawing->plan, definitions[i].name, VOID);
    }
    Value seed = number_value(drawing->seed);
    vm_call(vm, library_function(vm, "_seed_draws"), &seed, 1, NULL, 0);
    vm_set(vm, "uniform", library_function(vm, "_draw_uniform"));
    vm_set(vm, "normal", library_function(vm, "_draw_normal"));
    for (int sample = 0; sample < drawing->samples; sample++) {
        check_interrupt(vm);
        size_t mark = temporaries_mark(vm);
        for (int i = 0; i < count; i++) {
            const char *source = string_printf(vm, "the draw of %s", definitions[i].name).string->text;
            Value value = vm_evaluate(vm, definitions[i].expression, source);
            vm_set(vm, definitions[i].name, value);
            list_append(vm, drawing->plan->values->items[first + i].list, value);
        }
        temporaries_drop(vm, mark);
    }
}

static void draw_in_scope(Interpreter *vm, void *drawing)
{
    vm_in_new_scope(vm, draw, drawing);
}

int whole_option(Interpreter *vm, const char *name, Value value, int least, int most)
{
    if (value.type != TYPE_NUMBER || !(value.number >= least && value.number <= most) ||
        value.number != (int)value.number)
        fail(vm, "The option %s must be a whole number from %d to %d.", name, least, most);
    return (int)value.number;
}

void plan_draw(Interpreter *vm, Plan *plan, const List *draws, Value samples, Value seed)
{
    if (draws->count == 0 && (is_defined(samples) || is_defined(seed)))
        fail(vm, "The options samples and seed are for draws, and none is given.");
    if (draws->count == 0)
        return;
    if (!is_defined(samples))
        fail(vm, "Draws need the option samples, which says how many to make.");
    Drawing drawing = {plan, draws, whole_option(vm, "samples", samples, 1, MOST_CASES),
                       is_defined(seed) ? whole_option(vm, "seed", seed, 0, INT32_MAX) : 0};
    start_factor(vm, plan, drawing.samples);
    void *saved[GENERATOR_COUNT];
    for (int i = 0; i < GENERATOR_COUNT; i++) {
        size_t size = generators[i]->size;
        saved[i] = memcpy(scratch(vm, 1, size), interpreter_state(vm, generators[i]), size);
    }
    reset_generators(vm);
    Outcome outcome = vm_protect(vm, draw_in_scope, &drawing);
    for (int i = 0; i < GENERATOR_COUNT; i++)
        memcpy(interpreter_state(vm, generators[i]), saved[i], generators[i]->size);
    if (outcome != OUTCOME_DONE)
        vm_rethrow(vm, outcome);
}
