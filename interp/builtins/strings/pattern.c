#include "interp/builtins/strings/pattern.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <ctype.h>
#include <pcre2.h>
#include <stdlib.h>
#include <string.h>

struct Expression {
    pcre2_code *code;
    pcre2_match_data *match;
};

/* A loop over lines uses the same few expressions again and again. */
enum { CACHE_SIZE = 8 };

typedef struct {
    Value texts[CACHE_SIZE];
    Value expressions[CACHE_SIZE];
    int next;
} Cache;

static void empty_cache(Interpreter *vm, void *state)
{
    Cache *cache = state;
    for (int i = 0; i < CACHE_SIZE; i++) {
        release(vm, cache->texts[i]);
        release(vm, cache->expressions[i]);
    }
}

static void free_expression(void *pointer)
{
    Expression *expression = pointer;
    pcre2_match_data_free(expression->match);
    pcre2_code_free(expression->code);
    free(expression);
}

static _Noreturn void expression_fail(Interpreter *vm, const Call *call, const String *text, int error)
{
    PCRE2_UCHAR message[200];
    pcre2_get_error_message(error, message, sizeof message);
    call_fail(vm, call, "in the regular expression %s: %s.", text->text, (const char *)message);
}

static uint32_t read_options(Interpreter *vm, const Call *call, const char *letters)
{
    static const char known[] = "imsxAEUJgu8 ";
    static const uint32_t bits[sizeof known] = {PCRE2_CASELESS, PCRE2_MULTILINE, PCRE2_DOTALL,
                                                PCRE2_EXTENDED, PCRE2_ANCHORED,  PCRE2_DOLLAR_ENDONLY,
                                                PCRE2_UNGREEDY, PCRE2_DUPNAMES};
    uint32_t options = PCRE2_UTF | PCRE2_NEVER_BACKSLASH_C;
    for (; *letters; letters++) {
        const char *option = strchr(known, *letters);
        if (!option)
            call_fail(vm, call, "\"%s\" is not an option of regular expressions.", letters);
        options |= bits[option - known];
    }
    return options;
}

static Value compile(Interpreter *vm, const Call *call, const String *text)
{
    const char *start = text->text + strspn(text->text, " \t");
    bool is_delimiter = ispunct((unsigned char)*start) && *start != '\\';
    const char *end = is_delimiter ? strrchr(start + 1, *start) : NULL;
    if (!end)
        call_fail(vm, call, "the regular expression \"%s\" must stand between delimiters, as in \"/a+/\".",
                  text->text);
    uint32_t options = read_options(vm, call, end + 1);

    Expression *expression = calloc(1, sizeof *expression);
    if (!expression)
        expression_fail(vm, call, text, PCRE2_ERROR_NOMEMORY);
    Value owner = guard(vm, expression, free_expression);
    int error;
    PCRE2_SIZE offset;
    expression->code = pcre2_compile((PCRE2_SPTR)start + 1, end - start - 1, options, &error, &offset, NULL);
    if (!expression->code)
        expression_fail(vm, call, text, error);
    expression->match = pcre2_match_data_create_from_pattern(expression->code, NULL);
    if (!expression->match)
        expression_fail(vm, call, text, PCRE2_ERROR_NOMEMORY);
    return owner;
}

static Value cached_expression(Interpreter *vm, const Call *call, String *text)
{
    static const StateKind kind = {sizeof(Cache), empty_cache};
    Cache *cache = interpreter_state(vm, &kind);
    for (int i = 0; i < CACHE_SIZE; i++) {
        if (is_defined(cache->texts[i]) && string_equal(cache->texts[i].string, text))
            return hold(vm, cache->expressions[i]);
    }
    Value expression = compile(vm, call, text);
    store(vm, &cache->texts[cache->next], object_value(&text->object));
    store(vm, &cache->expressions[cache->next], expression);
    cache->next = (cache->next + 1) % CACHE_SIZE;
    return expression;
}

Pattern pattern_new(Interpreter *vm, const Call *call, String *text, bool is_expression)
{
    return (Pattern){call, text, is_expression ? cached_expression(vm, call, text).foreign->pointer : NULL};
}

static bool find_text(const String *text, const String *subject, size_t from, Span *match)
{
    const char *found = memmem(subject->text + from, subject->length - from, text->text, text->length);
    if (!found || text->length == 0)
        return false;
    match->start = found - subject->text;
    match->end = match->start + text->length;
    return true;
}

static bool expression_matches(Interpreter *vm, const Pattern *pattern, const String *subject, size_t from,
                               uint32_t options)
{
    check_interrupt(vm);
    int status = pcre2_match(pattern->expression->code, (PCRE2_SPTR)subject->text, subject->length, from,
                             options, pattern->expression->match, NULL);
    if (status < 0 && status != PCRE2_ERROR_NOMATCH)
        expression_fail(vm, pattern->call, pattern->text, status);
    return status >= 0;
}

bool pattern_find(Interpreter *vm, const Pattern *pattern, const String *subject, size_t from, Span *match)
{
    if (!pattern->expression)
        return find_text(pattern->text, subject, from, match);
    /* Checking the subject once keeps a search for all matches linear. */
    if (!expression_matches(vm, pattern, subject, from, PCRE2_NOTEMPTY | (from > 0 ? PCRE2_NO_UTF_CHECK : 0)))
        return false;
    const PCRE2_SIZE *offsets = pcre2_get_ovector_pointer(pattern->expression->match);
    *match = (Span){offsets[0], offsets[1]};
    return match->start >= from && match->end > match->start;
}

bool pattern_occurs(Interpreter *vm, const Pattern *pattern, const String *subject)
{
    Span match;
    return pattern->expression ? expression_matches(vm, pattern, subject, 0, 0)
                               : find_text(pattern->text, subject, 0, &match);
}

int pattern_group_count(const Pattern *pattern)
{
    return (int)pcre2_get_ovector_count(pattern->expression->match) - 1;
}

Span pattern_group(const Pattern *pattern, int group)
{
    const PCRE2_SIZE *offsets = pcre2_get_ovector_pointer(pattern->expression->match) + 2 * (group + 1);
    return offsets[0] == PCRE2_UNSET ? (Span){0, 0} : (Span){offsets[0], offsets[1]};
}
