/* Cutting a string into pieces, and joining pieces. */
#include "interp/builtins/strings/pattern.h"
#include "interp/builtins/strings/strings.h"
#include "routines/utf8.h"

#include <limits.h>

static Value join(Interpreter *vm, const Value *items, int count, int stride, const String *separator)
{
    Text *text = text_new(vm);
    for (int i = 0; i < count; i++) {
        const String *piece = items[(size_t)i * stride].string;
        if (i > 0)
            text_add_bytes(text, separator->text, separator->length);
        text_add_bytes(text, piece->text, piece->length);
    }
    return text_value(text);
}

static Value join_strings(Interpreter *vm, Call *call)
{
    Array *strings = argument_strings(vm, call, 0);
    String *separator = has_argument(call, 1) ? argument_string(vm, call, 1) : string_value(vm, "").string;
    if (strings->count == 0)
        return empty_matrix(vm);
    if (call->count < 3)
        return join(vm, strings->items, strings->count, 1, separator);

    bool joins_rows = argument_choice(vm, call, 2, (const char *const[]){"r", "c", NULL}) == 0;
    int rows = strings->rows, columns = strings->count / rows;
    Array *result = array_new(vm, KIND_STRING, joins_rows ? 1 : rows, joins_rows ? columns : 1);
    for (int i = 0; i < result->count; i++) {
        Value joined = joins_rows ? join(vm, strings->items + i * rows, rows, 1, separator)
                                  : join(vm, strings->items + i, columns, rows, separator);
        store(vm, &result->items[i], joined);
    }
    return array_value(vm, result);
}

static Value split_at_indices(Interpreter *vm, const Call *call, const String *subject)
{
    Array *indices = argument_reals(vm, call, 1);
    double last = (double)utf8_count(subject->text, subject->length) - 1;
    List *pieces = collection_new(vm);
    size_t offset = 0, previous = 0;
    for (int i = 0; i < indices->count; i++) {
        double index = indices->reals[i];
        if (!(index >= previous + 1 && index <= last))
            argument_fail(vm, call, 1, "increasing positions before the last character");
        size_t size = utf8_offset(subject->text + offset, subject->length - offset, (size_t)index - previous);
        collect_slice(vm, pieces, subject->text + offset, size);
        offset += size;
        previous = (size_t)index;
    }
    collect_slice(vm, pieces, subject->text + offset, subject->length - offset);
    return collected_column(vm, pieces);
}

static Value split_characters(Interpreter *vm, Call *call, const String *subject, int limit)
{
    List *pieces = collection_new(vm);
    size_t length = subject->length;
    for (size_t offset = 0, size; offset < length; offset += size) {
        const char *rest = subject->text + offset;
        size = pieces->count < limit ? utf8_decode(rest, length - offset, NULL) : length - offset;
        collect_slice(vm, pieces, rest, size);
    }
    int cuts = pieces->count < limit ? pieces->count : limit;
    set_result(call, 1, array_value(vm, array_new(vm, KIND_STRING, cuts, 1)));
    return length ? collected_column(vm, pieces) : string_value(vm, "");
}

typedef struct {
    Pattern pattern;
    Span next; /* kept until passed, so that a rare separator is not searched for again at each cut */
    bool is_found;
} Separator;

static const Span *next_cut(Interpreter *vm, Separator *separators, int count, String *subject, size_t from)
{
    const Span *first = NULL;
    for (Separator *separator = separators; separator < separators + count; separator++) {
        if (from == 0 || (separator->is_found && separator->next.start < from))
            separator->is_found = pattern_find(vm, &separator->pattern, subject, from, &separator->next);
        if (separator->is_found && (!first || separator->next.start < first->start))
            first = &separator->next;
    }
    return first;
}

static bool looks_like_expression(const String *text)
{
    return text->length > 2 && text->text[0] == '/' && text->text[text->length - 1] == '/';
}

static Value split_at_separators(Interpreter *vm, Call *call, String *subject, int limit)
{
    Array *texts = argument_strings(vm, call, 1);
    Separator *separators = scratch(vm, texts->count, sizeof *separators);
    for (int i = 0; i < texts->count; i++) {
        String *text = texts->items[i].string;
        separators[i].pattern = pattern_new(vm, call, text, texts->count == 1 && looks_like_expression(text));
    }
    List *pieces = collection_new(vm), *cuts = collection_new(vm);
    size_t from = 0;
    const Span *cut;
    while (cuts->count < limit && (cut = next_cut(vm, separators, texts->count, subject, from))) {
        collect_slice(vm, pieces, subject->text + from, cut->start - from);
        collect_slice(vm, cuts, subject->text + cut->start, cut->end - cut->start);
        from = cut->end;
    }
    collect_slice(vm, pieces, subject->text + from, subject->length - from);
    set_result(call, 1, collected_column(vm, cuts));
    return collected_column(vm, pieces);
}

static Value split_string(Interpreter *vm, Call *call)
{
    set_result(call, 1, empty_matrix(vm));
    if (is_empty_matrix(call->arguments[0]))
        return empty_matrix(vm);
    String *subject = argument_string(vm, call, 0);
    int limit = has_argument(call, 2) ? argument_integer(vm, call, 2, 1, INT_MAX) : INT_MAX;
    if (!has_argument(call, 1) || string_is(call->arguments[1], ""))
        return split_characters(vm, call, subject, limit);
    if (kind_of(call->arguments[1]) == KIND_STRING)
        return split_at_separators(vm, call, subject, limit);
    return split_at_indices(vm, call, subject);
}

const Builtin string_split_builtins[] = {
    BUILTIN("strcat", join_strings, 1, 3, 1,
            "text = strcat(strings)\ntext = strcat(strings, separator)\n"
            "text = strcat(strings, separator, direction)\n\n"
            "Joins strings, column after column. \"r\" joins each column into a row of results, and \"c\"\n"
            "each row into a column.\n"
            "Example:\n"
            "strcat([\"a\", \"b\", \"c\"], \", \")"),
    BUILTIN("strsplit", split_string, 1, 3, 2,
            "pieces = strsplit(text)\npieces = strsplit(text, positions)\n"
            "[pieces, cuts] = strsplit(text, separators, limit)\n\n"
            "Cuts a string into a column: into characters, after the given positions, or at separators.\n"
            "One separator between slashes is a regular expression. limit is the most cuts to make.\n"
            "Example:\n"
            "strsplit(\"a, b,c\", \"/, */\")"),
    {0},
};
