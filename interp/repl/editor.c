/* Keeps readline from declaring its obsolete type `Function`, which is our name too. */
#define _FUNCTION_DEF

#include "interp/repl/editor.h"

#include "interp/repl/diary.h"
#include "interp/repl/repl.h"
#include "interp/value/paths.h"
#include "interp/value/text.h"
#include "interp/vm/vm.h"
#include "routines/folders.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <readline/history.h>
#include <readline/readline.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { HISTORY_LINES = 5000 };

/* Readline's hooks take no context, so this is how they reach the line being edited. */
static struct {
    Interpreter *vm;
    const char *word;
    List *matches;
    int next_match;
} editing;

bool editor_is_interactive(void)
{
    return isatty(STDIN_FILENO) && isatty(STDOUT_FILENO);
}

/* The prompt works without its history file, so failures to read or write it are not reported. */
void editor_load_history(Interpreter *vm)
{
    const char *path = configuration_path(vm, "history");
    make_folders(configuration_path(vm, ""));
    int descriptor = open(path, O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
    if (descriptor >= 0)
        close(descriptor);
    history_truncate_file(path, HISTORY_LINES);
    read_history(path);
}

void editor_remember(Interpreter *vm, const char *line)
{
    const HIST_ENTRY *last = history_get(history_base + history_length - 1);
    if (text_is_blank(line) || (last && strcmp(last->line, line) == 0))
        return;
    add_history(line);
    append_history(1, configuration_path(vm, "history"));
}

static char *next_match(const char *word, int state)
{
    (void)word;
    (void)state;
    if (editing.next_match == editing.matches->count)
        return NULL;
    return strdup(editing.matches->items[editing.next_match++].string->text);
}

static void collect_matches(Interpreter *vm, void *context)
{
    char ***matches = context;
    editing.matches = completions(vm, editing.word);
    editing.next_match = 0;
    *matches = rl_completion_matches(editing.word, next_match);
}

static char **complete(const char *word, int start, int end)
{
    (void)start;
    rl_completion_suppress_append = true;
    if (expects_path(rl_line_buffer, end))
        return NULL;
    rl_attempted_completion_over = true;
    editing.word = word;
    char **matches = NULL;
    vm_protect(editing.vm, collect_matches, &matches);
    return matches;
}

static char *word_breaks(void)
{
    return expects_path(rl_line_buffer, rl_point) ? " \"'" : " \t\n\"'()[]{},;:=<>~&|+-*/\\^@";
}

/* Ctrl-C ends the line as Enter would; the caller sees the interrupt and drops the text. */
static int read_key(FILE *input)
{
    struct pollfd waiting = {.fd = fileno(input), .events = POLLIN};
    while (!editing.vm->interrupted) {
        if (poll(&waiting, 1, -1) >= 0 || errno != EINTR)
            return rl_getc(input);
        rl_check_signals();
    }
    return '\n';
}

static char *edit_line(Interpreter *vm, const char *prompt)
{
    editing.vm = vm;
    rl_readline_name = "scilet";
    rl_attempted_completion_function = complete;
    rl_completion_word_break_hook = word_breaks;
    rl_getc_function = read_key;
    return readline(prompt);
}

static char *read_plain_line(const char *prompt)
{
    fputs(prompt, stdout);
    fflush(stdout);
    char *line = NULL;
    size_t capacity = 0;
    ssize_t length = getline(&line, &capacity, stdin);
    if (length < 0) {
        free(line);
        clearerr(stdin);
        return NULL;
    }
    while (length > 0 && (line[length - 1] == '\n' || line[length - 1] == '\r'))
        line[--length] = '\0';
    return line;
}

Value repl_read_line(Interpreter *vm, const char *prompt)
{
    fflush(stdout);
    char *line = editor_is_interactive() ? edit_line(vm, prompt) : read_plain_line(prompt);
    if (line)
        guard(vm, line, free);
    check_interrupt(vm);
    if (!line)
        return UNDEFINED;
    diary_record_input(vm, prompt, line);
    return string_value(vm, line);
}
