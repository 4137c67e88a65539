#include "toolbox/scicos/sweep/options.h"

#include "interp/syntax/lexer.h"
#include "interp/syntax/tree.h"
#include "interp/value/text.h"
#include "interp/vm/vm.h"
#include "routines/number_text.h"

#include <ctype.h>
#include <string.h>

const char *option_trimmed(Interpreter *vm, const char *text, size_t length)
{
    const char *start = skip_blanks(text, text + length), *end = text + length;
    while (end > start && isspace((unsigned char)end[-1]))
        end--;
    return string_slice(vm, start, end - start).string->text;
}

Definition definition_read(Interpreter *vm, const char *text, const char *what)
{
    const char *equals = strchr(text, '=');
    const char *name = equals ? option_trimmed(vm, text, equals - text) : "";
    bool is_valid = *name && !isdigit((unsigned char)*name) && equals[1] && equals[1] != '=';
    for (int i = 0; is_valid && name[i]; i++)
        is_valid = is_name_character(name[i]);
    if (!is_valid)
        fail(vm, "%s must be NAME=EXPR, not \"%s\".", what, text);
    parse_lone_expression(
        vm, &(Source){.text = equals + 1, .name = text_formatted(vm, "%s %s", what, name), .first_line = 1});
    return (Definition){name, equals + 1};
}

typedef struct {
    const char *expression;
    Value value;
} Evaluation;

static void evaluate(Interpreter *vm, void *context)
{
    Evaluation *evaluation = context;
    evaluation->value = vm_evaluate(vm, evaluation->expression, "its value");
}

Value option_evaluate(Interpreter *vm, const char *option, const char *expression)
{
    Evaluation evaluation = {expression, UNDEFINED};
    vm_blame(vm, option, evaluate, &evaluation);
    return evaluation.value;
}

int option_whole(Interpreter *vm, const char *name, Value value, int least, int most)
{
    if (value.type != TYPE_NUMBER || !(value.number >= least && value.number <= most) ||
        value.number != (int)value.number)
        fail(vm, "The option %s must be a whole number from %d to %d.", name, least, most);
    return (int)value.number;
}
