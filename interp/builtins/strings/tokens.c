/* Tokens: the runs of characters that are not delimiters. */
#include "interp/builtins/strings/pattern.h"
#include "interp/builtins/strings/strings.h"
#include "routines/utf8.h"

#include <string.h>

static bool is_delimiter(const char *character, size_t size, const char *delimiters)
{
    return memmem(delimiters, strlen(delimiters), character, size) != NULL;
}

/* The offset of the first character from `offset` on that is a delimiter or not, as `wanted` says. */
static size_t skip_to(const String *subject, size_t offset, const char *delimiters, bool wanted)
{
    while (offset < (size_t)subject->length) {
        size_t size = utf8_decode(subject->text + offset, subject->length - offset, NULL);
        if (is_delimiter(subject->text + offset, size, delimiters) == wanted)
            break;
        offset += size;
    }
    return offset;
}

static bool next_token(const String *subject, const char *delimiters, Span *token)
{
    token->start = skip_to(subject, token->end, delimiters, false);
    token->end = skip_to(subject, token->start, delimiters, true);
    return token->end > token->start;
}

static const char *argument_delimiters(Interpreter *vm, const Call *call)
{
    if (!has_argument(call, 1))
        return " \t";
    Array *delimiters = argument_strings(vm, call, 1);
    Text *text = text_new(vm);
    for (int i = 0; i < delimiters->count; i++) {
        const String *delimiter = delimiters->items[i].string;
        if (utf8_count(delimiter->text, delimiter->length) != 1)
            argument_fail(vm, call, 1, "single characters");
        text_add(text, delimiter->text);
    }
    return text->bytes;
}

static Value split_tokens(Interpreter *vm, Call *call)
{
    if (is_empty_matrix(call->arguments[0]))
        return empty_matrix(vm);
    String *subject = argument_string(vm, call, 0);
    const char *delimiters = argument_delimiters(vm, call);
    List *tokens = collection_new(vm);
    for (Span token = {0, 0}; next_token(subject, delimiters, &token);)
        collect_slice(vm, tokens, subject->text + token.start, token.end - token.start);
    return collected_column(vm, tokens);
}

static Value token_positions(Interpreter *vm, Call *call)
{
    String *subject = argument_string(vm, call, 0);
    const char *delimiters = argument_delimiters(vm, call);
    List *positions = collection_new(vm);
    size_t count = 0, counted = 0;
    for (Span token = {0, 0}; next_token(subject, delimiters, &token); counted = token.end) {
        count += utf8_count(subject->text + counted, token.start - counted);
        list_append(vm, positions, number_value(count + 1));
        count += utf8_count(subject->text + token.start, token.end - token.start);
        list_append(vm, positions, number_value(count));
    }
    return collected_rows(vm, positions, 2);
}

typedef struct {
    Value subject;
    size_t offset;
} Tokenizer;

static void release_tokenizer(Interpreter *vm, void *state)
{
    release(vm, ((Tokenizer *)state)->subject);
}

static Value take_token(Interpreter *vm, Call *call)
{
    static const StateKind kind = {sizeof(Tokenizer), release_tokenizer};
    Tokenizer *tokenizer = interpreter_state(vm, &kind);
    const char *delimiters = argument_text(vm, call, call->count - 1);
    if (call->count == 2) {
        store(vm, &tokenizer->subject, object_value(&argument_string(vm, call, 0)->object));
        tokenizer->offset = 0;
    }
    Span token = {.end = tokenizer->offset};
    if (!is_defined(tokenizer->subject) || !next_token(tokenizer->subject.string, delimiters, &token))
        return string_value(vm, "");
    const String *subject = tokenizer->subject.string;
    tokenizer->offset = token.end + utf8_offset(subject->text + token.end, subject->length - token.end, 1);
    return string_slice(vm, subject->text + token.start, token.end - token.start);
}

const Builtin token_builtins[] = {
    BUILTIN("tokens", split_tokens, 1, 2, 1,
            "words = tokens(text)\nwords = tokens(text, delimiters)\n\n"
            "The column of the words between delimiters, which are characters: by default space and tab.\n"
            "Example:\n"
            "tokens(\"x = 3; y\", [\" \", \";\"])"),
    BUILTIN("tokenpos", token_positions, 1, 2, 1,
            "positions = tokenpos(text, delimiters)\n\n"
            "The first and last position of each word that tokens gives, one word a row.\n"
            "Example:\n"
            "tokenpos(\"to be\")"),
    BUILTIN("strtok", take_token, 1, 2, 1,
            "word = strtok(text, delimiters)\nword = strtok(delimiters)\n\n"
            "The first word of a text; then, without the text, each next word, and \"\" at the end.\n"
            "Example:\n"
            "first = strtok(\"a,b\", \",\"), second = strtok(\",\")"),
    {0},
};
