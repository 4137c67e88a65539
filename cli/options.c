#include "cli/options.h"

#include "interp/value/text.h"
#include "routines/prefix.h"

#include <assert.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* What getopt_long gives for a word that is no option, and for the first option with a long name. */
enum { PLAIN_WORD = 1, FIRST_LONG = 256 };

int command_line_complain(const CommandLine *line, const char *format, ...)
{
    fprintf(stderr, "scilet %s: ", line->command);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fprintf(stderr, ". See `scilet %s --help`.\n", line->command);
    return STATUS_USAGE;
}

static int count_options(const Option *options)
{
    int count = 0;
    while (options && options[count].name)
        count++;
    return count;
}

static int position_of(const Option *options, const char *name)
{
    int position = 0;
    while (options[position].name && strcmp(options[position].name, name) != 0)
        position++;
    assert(options[position].name);
    return position;
}

/* The table in the two forms that getopt_long takes. */
static struct option *translate(Interpreter *vm, const Option *options, Text *letters)
{
    int count = count_options(options);
    struct option *long_options = scratch(vm, count + 1, sizeof *long_options);
    text_add(letters, "-:"); /* keep the words in order, and leave the complaints to us */
    for (int i = 0, used = 0; i < count; i++) {
        int takes = options[i].value ? required_argument : no_argument;
        if (options[i].name[1] == '-')
            long_options[used++] = (struct option){options[i].name + 2, takes, NULL, FIRST_LONG + i};
        else
            text_printf(letters, "%c%s", options[i].name[1], options[i].value ? ":" : "");
    }
    return long_options;
}

static bool leaves_bracket_open(const char *text)
{
    int depth = 0;
    for (; *text; text++)
        depth += (*text == '[') - (*text == ']');
    return depth > 0;
}

/* The shell splits tau=[1 2 5] into three words, which are joined again. */
static Value take_value(Interpreter *vm, const Option *option, char **arguments)
{
    Text *value = text_new(vm);
    text_add(value, option->value ? optarg : "");
    bool is_code = option->value && strchr(option->value, '=');
    while (is_code && leaves_bracket_open(value->bytes) && arguments[optind] &&
           !starts_with(arguments[optind], "--"))
        text_printf(value, " %s", arguments[optind++]);
    return text_value(value);
}

/* `found` is what getopt_long gave for `word`. */
static bool take_word(Interpreter *vm, CommandLine *line, int found, const char *word, char **arguments)
{
    if (found == '?' || found == ':') {
        command_line_complain(line, found == '?' ? "there is no option %s" : "a value must follow %s", word);
        return false;
    }
    if (found == PLAIN_WORD) {
        list_append(vm, line->files, string_value(vm, word));
        return true;
    }
    int position = found >= FIRST_LONG ? found - FIRST_LONG
                                       : position_of(line->options, text_formatted(vm, "-%c", found));
    list_append(vm, line->values->items[position].list, take_value(vm, &line->options[position], arguments));
    return true;
}

bool command_line_read(Interpreter *vm, CommandLine *line, const Option *options, int count, char **arguments)
{
    *line = (CommandLine){arguments[0], options, list_new(vm, TYPE_LIST, 0), list_new(vm, TYPE_LIST, 0)};
    for (int i = count_options(options); i > 0; i--)
        list_append(vm, line->values, list_value(list_new(vm, TYPE_LIST, 0)));

    Text *letters = text_new(vm);
    const struct option *long_options = translate(vm, options, letters);
    for (;;) {
        const char *word = arguments[optind];
        int found = getopt_long(count, arguments, letters->bytes, long_options, NULL);
        if (found == -1)
            break;
        if (!take_word(vm, line, found, word, arguments))
            return false;
    }
    for (int i = optind; i < count; i++) /* those after -- */
        list_append(vm, line->files, string_value(vm, arguments[i]));
    return true;
}

const char *command_line_file(const CommandLine *line, int position)
{
    return position < line->files->count ? line->files->items[position].string->text : NULL;
}

List *option_values(const CommandLine *line, const char *name)
{
    return line->values->items[position_of(line->options, name)].list;
}

const char *option_text(const CommandLine *line, const char *name)
{
    const List *values = option_values(line, name);
    return values->count > 0 ? values->items[values->count - 1].string->text : NULL;
}

bool option_count(const CommandLine *line, const char *name, int most, int *number)
{
    const char *text = option_text(line, name);
    if (!text)
        return true;
    char *end;
    long given = strtol(text, &end, 10);
    if (*end || given < 1 || given > most) {
        command_line_complain(line, "%s must be a whole number from 1 to %d, not \"%s\"", name, most, text);
        return false;
    }
    *number = (int)given;
    return true;
}

static int heading_width(const Option *option)
{
    return (int)(strlen(option->name) + (option->value ? 1 + strlen(option->value) : 0));
}

void options_print(const Option *options)
{
    int count = count_options(options);
    int widest = 0;
    for (int i = 0; i < count; i++) {
        if (heading_width(&options[i]) > widest)
            widest = heading_width(&options[i]);
    }
    for (int i = 0; i < count; i++) {
        printf("  %s", options[i].name);
        if (options[i].value)
            printf(" %s", options[i].value);
        printf("%*s  %s\n", widest - heading_width(&options[i]), "", options[i].help);
    }
}
