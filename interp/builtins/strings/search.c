/* Finding and replacing text and regular expressions. */
#include "interp/builtins/strings/pattern.h"
#include "interp/builtins/strings/strings.h"
#include "routines/utf8.h"

#include <stdlib.h>

typedef struct {
    Pattern pattern;
    String *replacement;
} Substitution;

static Value substitute_in(Interpreter *vm, String *subject, int index, const void *context)
{
    (void)index;
    const Substitution *substitution = context;
    String *replacement = substitution->replacement;
    if (subject->length == 0 && substitution->pattern.text->length == 0)
        return object_value(&replacement->object);
    Span match;
    if (!pattern_find(vm, &substitution->pattern, subject, 0, &match))
        return object_value(&subject->object);
    Text *text = text_new(vm);
    size_t from = 0;
    do {
        text_add_bytes(text, subject->text + from, match.start - from);
        text_add_bytes(text, replacement->text, replacement->length);
        from = match.end;
    } while (pattern_find(vm, &substitution->pattern, subject, from, &match));
    text_add_bytes(text, subject->text + from, subject->length - from);
    return text_value(text);
}

/* "s" asks for plain text, as no flag does. */
static bool wants_expression(Interpreter *vm, const Call *call, int position)
{
    if (!has_argument(call, position) || string_is(call->arguments[position], "s"))
        return false;
    return argument_flag(vm, call, position, "regexp");
}

static Value substitute(Interpreter *vm, Call *call)
{
    Substitution substitution = {
        pattern_new(vm, call, argument_string(vm, call, 1), wants_expression(vm, call, 3)),
        argument_string(vm, call, 2),
    };
    return map_strings(vm, call, KIND_STRING, substitute_in, &substitution);
}

/* Turns increasing offsets in bytes into counts of characters, reading the text once. */
typedef struct {
    const char *text;
    size_t offset;
    double count;
} Counter;

static double characters_before(Counter *counter, size_t offset)
{
    counter->count += utf8_count(counter->text + counter->offset, offset - counter->offset);
    counter->offset = offset;
    return counter->count;
}

/* Pairs of a place and the needle found there, as the two results that strindex and grep give. */

static void add_hit(Interpreter *vm, List *hits, double place, int needle)
{
    list_append(vm, hits, number_value(place));
    list_append(vm, hits, number_value(needle + 1));
}

static int compare_hits(const void *first, const void *second)
{
    const Value *a = first, *b = second;
    int part = a[0].number == b[0].number;
    return (a[part].number > b[part].number) - (a[part].number < b[part].number);
}

static Value hits_results(Interpreter *vm, Call *call, List *hits)
{
    int count = hits->count / 2;
    if (count > 1)
        qsort(hits->items, count, 2 * sizeof(Value), compare_hits);
    Array *places = array_new(vm, KIND_REAL, 1, count);
    Array *needles = array_new(vm, KIND_REAL, 1, count);
    for (int i = 0; i < count; i++) {
        places->reals[i] = hits->items[2 * i].number;
        needles->reals[i] = hits->items[2 * i + 1].number;
    }
    set_result(call, 1, array_value(vm, needles));
    return array_value(vm, places);
}

/* Occurrences of plain text may overlap, and empty text is everywhere. */
static void add_occurrences(Interpreter *vm, List *hits, const Pattern *pattern, String *subject, int needle)
{
    Counter counter = {.text = subject->text};
    for (size_t from = 0; from < (size_t)subject->length;) {
        Span match = {from, from};
        if (pattern->text->length > 0 && !pattern_find(vm, pattern, subject, from, &match))
            return;
        add_hit(vm, hits, characters_before(&counter, match.start) + 1, needle);
        size_t first_size = utf8_decode(subject->text + match.start, subject->length - match.start, NULL);
        from = pattern->expression ? match.end : match.start + first_size;
    }
}

static Value find_positions(Interpreter *vm, Call *call)
{
    Array *needles = argument_strings(vm, call, 1);
    bool is_expression = wants_expression(vm, call, 2);
    List *hits = collection_new(vm);
    for (int i = 0; i < needles->count && !is_empty_matrix(call->arguments[0]); i++) {
        Pattern pattern = pattern_new(vm, call, needles->items[i].string, is_expression);
        add_occurrences(vm, hits, &pattern, argument_string(vm, call, 0), i);
    }
    return hits_results(vm, call, hits);
}

static Value find_lines(Interpreter *vm, Call *call)
{
    Array *lines = argument_strings(vm, call, 0);
    Array *needles = argument_strings(vm, call, 1);
    bool is_expression = wants_expression(vm, call, 2);
    List *hits = collection_new(vm);
    for (int i = 0; i < needles->count; i++) {
        if (needles->items[i].string->length == 0)
            argument_fail(vm, call, 1, "strings that are not empty");
        Pattern pattern = pattern_new(vm, call, needles->items[i].string, is_expression);
        for (int line = 0; line < lines->count; line++) {
            if (pattern_occurs(vm, &pattern, lines->items[line].string))
                add_hit(vm, hits, line + 1, i);
        }
    }
    return hits_results(vm, call, hits);
}

static void collect_span(Interpreter *vm, List *collection, const String *subject, Span span)
{
    collect_slice(vm, collection, subject->text + span.start, span.end - span.start);
}

static Value strings_or_blank(Interpreter *vm, const List *collection, int columns)
{
    return collection->count ? collected_rows(vm, collection, columns) : string_value(vm, "");
}

static Value match_expression(Interpreter *vm, Call *call)
{
    String *subject = argument_string(vm, call, 0);
    Pattern pattern = pattern_new(vm, call, argument_string(vm, call, 1), true);
    bool once = argument_flag(vm, call, 2, "once");
    List *starts = collection_new(vm), *ends = collection_new(vm);
    List *matches = collection_new(vm), *groups = collection_new(vm);
    Counter counter = {.text = subject->text};
    Span match = {0, 0};
    while (!(once && starts->count) && pattern_find(vm, &pattern, subject, match.end, &match)) {
        list_append(vm, starts, number_value(characters_before(&counter, match.start) + 1));
        list_append(vm, ends, number_value(characters_before(&counter, match.end)));
        collect_span(vm, matches, subject, match);
        for (int i = 0; i < pattern_group_count(&pattern); i++)
            collect_span(vm, groups, subject, pattern_group(&pattern, i));
    }
    set_result(call, 1, collected_row(vm, ends));
    set_result(call, 2, strings_or_blank(vm, matches, 1));
    set_result(call, 3, strings_or_blank(vm, groups, pattern_group_count(&pattern)));
    return collected_row(vm, starts);
}

const Builtin string_search_builtins[] = {
    BUILTIN("strsubst", substitute, 3, 4, 1,
            "result = strsubst(strings, old, new)\nresult = strsubst(strings, expression, new, \"r\")\n\n"
            "Replaces every occurrence of old, or every match of a regular expression, with new.\n"
            "Example:\n"
            "strsubst(\"1,5;2,5\", \",\", \".\")"),
    BUILTIN("strindex", find_positions, 2, 3, 2,
            "[positions, which] = strindex(text, needles)\n"
            "[positions, which] = strindex(text, expressions, \"r\")\n\n"
            "Where the needles start in the text, in increasing order, and which one starts at each place.\n"
            "Example:\n"
            "[positions, which] = strindex(\"a+b-c\", [\"+\", \"-\"])"),
    BUILTIN("grep", find_lines, 2, 3, 2,
            "[rows, which] = grep(strings, needles)\n[rows, which] = grep(strings, expressions, \"r\")\n\n"
            "The indices of the strings that hold a needle, once for each needle, and which one it is.\n"
            "Example:\n"
            "grep([\"gain\"; \"sum\"; \"again\"], \"gain\")"),
    BUILTIN("regexp", match_expression, 2, 3, 4,
            "[starts, ends, matches, groups] = regexp(text, expression)\n"
            "[starts, ends, matches, groups] = regexp(text, expression, \"o\")\n\n"
            "The matches of a Perl regular expression such as \"/a+/i\"; with \"o\", the first only.\n"
            "groups has a row for each match, and a column for each pair of parentheses.\n"
            "Example:\n"
            "[s, e, m, groups] = regexp(\"R1=47 R2=10\", \"/(\\w+)=(\\d+)/\")"),
    {0},
};
