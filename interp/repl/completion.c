/* What Tab may complete. */
#include "interp/repl/editor.h"

#include "interp/syntax/lexer.h"
#include "interp/vm/vm.h"
#include "routines/prefix.h"

#include <ctype.h>
#include <string.h>

/* Commands whose argument is a path even without quotes. */
static const char *const path_commands[] = {"cd ", "chdir ", "exec ", "getd ", "load ", "ls "};

static bool ends_operand(char character)
{
    return isalnum((unsigned char)character) || strchr("_.)]}'", character);
}

bool expects_path(const char *line, int length)
{
    for (size_t i = 0; i < sizeof path_commands / sizeof *path_commands; i++)
        if (starts_with(line, path_commands[i]) && (size_t)length >= strlen(path_commands[i]))
            return true;
    char quote = 0;
    for (int i = 0; i < length; i++) {
        bool transposes = line[i] == '\'' && i > 0 && ends_operand(line[i - 1]);
        if (quote)
            quote = line[i] == quote ? 0 : quote;
        else if (line[i] == '"' || (line[i] == '\'' && !transposes))
            quote = line[i];
    }
    return quote != 0;
}

static void add_fields(Interpreter *vm, List *found, const char *word)
{
    const char *dot = strchr(word, '.');
    Value record = vm_get(vm, string_slice(vm, word, dot - word).string->text);
    for (const char *next; (next = strchr(dot + 1, '.')); dot = next)
        record = record_get(record, string_slice(vm, dot + 1, next - dot - 1).string->text);
    const Value *names;
    int count = record_names(record, &names);
    for (int i = 0; i < count; i++)
        if (starts_with(names[i].string->text, dot + 1))
            list_append(vm, found,
                        string_printf(vm, "%.*s.%s", (int)(dot - word), word, names[i].string->text));
}

static void add_names(Interpreter *vm, List *found, NameSet set, const char *word)
{
    const List *names = vm_names(vm, set);
    for (int i = 0; i < names->count; i++) {
        const char *name = names->items[i].string->text;
        bool is_hidden = !*word && (*name == '_' || *name == '%');
        if (!is_hidden && starts_with(name, word))
            list_append(vm, found, names->items[i]);
    }
}

List *completions(Interpreter *vm, const char *word)
{
    List *found = list_new(vm, TYPE_LIST, 0);
    if (strchr(word, '.')) {
        add_fields(vm, found, word);
        return found;
    }
    for (size_t i = 0; keyword_at(i); i++) {
        if (starts_with(keyword_at(i), word))
            list_append(vm, found, string_value(vm, keyword_at(i)));
    }
    add_names(vm, found, NAMES_VISIBLE, word);
    add_names(vm, found, NAMES_LIBRARY, word);
    return found;
}
