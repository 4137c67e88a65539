#include "interp/repl/diary.h"

#include "interp/value/paths.h"
#include "interp/vm/builtin.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>

enum { MOST_DIARIES = 32 };

typedef enum {
    OPTION_DATE,
    OPTION_SECONDS,
    OPTION_STAMP_ONLY_INPUT,
    OPTION_ONLY_INPUT,
    OPTION_ONLY_OUTPUT,
    OPTION_COUNT
} Option;

static const char *const option_names[OPTION_COUNT] = {
    "prefix=YYYY-MM-DD hh:mm:ss", "prefix=U", "prefix-only-commands", "filter=command", "filter=output",
};

typedef struct {
    FILE *file; /* NULL for a free slot */
    char *path;
    bool is_paused;
    bool is_inside_line;
    bool options[OPTION_COUNT];
} Diary;

/* A diary's identifier is its position here, from 1. */
typedef struct {
    Diary open[MOST_DIARIES];
} Diaries;

static void close_diary(Diary *diary)
{
    if (diary->file)
        fclose(diary->file);
    free(diary->path);
    *diary = (Diary){0};
}

static void close_all(Interpreter *vm, void *state)
{
    Diaries *diaries = state;
    for (int i = 0; i < MOST_DIARIES; i++)
        close_diary(&diaries->open[i]);
    vm->output_observer = NULL;
}

static Diaries *diaries_of(Interpreter *vm)
{
    static const StateKind kind = {sizeof(Diaries), close_all};
    return interpreter_state(vm, &kind);
}

static void write_stamp(const Diary *diary)
{
    time_t now = time(NULL);
    struct tm date;
    char stamp[32];
    if (diary->options[OPTION_SECONDS])
        fprintf(diary->file, "[%lld] ", (long long)now);
    else if (diary->options[OPTION_DATE] && strftime(stamp, sizeof stamp, "%F %T", localtime_r(&now, &date)))
        fprintf(diary->file, "[%s] ", stamp);
}

static void record(Interpreter *vm, const char *bytes, size_t length, bool is_input)
{
    Diaries *diaries = diaries_of(vm);
    for (Diary *diary = diaries->open; diary < diaries->open + MOST_DIARIES; diary++) {
        if (!diary->file || diary->is_paused ||
            diary->options[is_input ? OPTION_ONLY_OUTPUT : OPTION_ONLY_INPUT])
            continue;
        for (size_t i = 0; i < length; i++) {
            if (!diary->is_inside_line && (is_input || !diary->options[OPTION_STAMP_ONLY_INPUT]))
                write_stamp(diary);
            fputc(bytes[i], diary->file);
            diary->is_inside_line = bytes[i] != '\n';
        }
        fflush(diary->file);
    }
}

static void record_output(Interpreter *vm, const char *bytes, size_t length)
{
    record(vm, bytes, length, false);
}

void diary_record_input(Interpreter *vm, const char *prompt, const char *line)
{
    if (vm->output_observer != record_output)
        return;
    const String *typed = string_printf(vm, "%s%s\n", prompt, line).string;
    record(vm, typed->text, typed->length, true);
}

/* "log.txt", or "log_0.txt" and so on when that has content: a new diary never replaces an old one. */
static const char *unused_path(Interpreter *vm, const char *path)
{
    const char *dot = strrchr(path, '.');
    int stem = dot && !strchr(dot, '/') ? (int)(dot - path) : (int)strlen(path);
    const char *candidate = path;
    struct stat status;
    for (int rank = 0; stat(candidate, &status) == 0 && status.st_size > 0; rank++)
        candidate = text_formatted(vm, "%.*s_%d%s", stem, path, rank, path + stem);
    return candidate;
}

static Diary diary_with_options(Interpreter *vm, const Call *call)
{
    Diary diary = {0};
    const Array *given = has_argument(call, 2) ? argument_strings(vm, call, 2) : NULL;
    for (int i = 0; given && i < given->count; i++) {
        int option = 0;
        while (option < OPTION_COUNT && strcmp(option_names[option], array_text(given, i)) != 0)
            option++;
        if (option == OPTION_COUNT)
            call_fail(vm, call, "there is no option \"%s\".", array_text(given, i));
        diary.options[option] = true;
    }
    return diary;
}

static Value open_diary(Interpreter *vm, Call *call, bool appends)
{
    Diaries *diaries = diaries_of(vm);
    int slot = 0;
    while (slot < MOST_DIARIES && diaries->open[slot].file)
        slot++;
    if (slot == MOST_DIARIES)
        call_fail(vm, call, "%d diaries are open already. Close one first.", MOST_DIARIES);
    Diary diary = diary_with_options(vm, call);
    const char *path = path_expand(vm, argument_text(vm, call, 0));
    if (!appends)
        path = unused_path(vm, path);
    diary.file = fopen(path, "ae");
    diary.path = diary.file ? realpath(path, NULL) : NULL;
    if (!diary.path) {
        const char *reason = strerror(errno);
        close_diary(&diary);
        call_fail(vm, call, "cannot write %s: %s.", path, reason);
    }
    diaries->open[slot] = diary;
    vm->output_observer = record_output;
    set_result(call, 1, string_value(vm, diary.path));
    return number_value(slot + 1);
}

static Value list_diaries(Interpreter *vm, Call *call)
{
    const Diaries *diaries = diaries_of(vm);
    int count = 0;
    for (int slot = 0; slot < MOST_DIARIES; slot++)
        count += diaries->open[slot].file != NULL;
    Array *identifiers = array_new(vm, KIND_REAL, count, 1);
    Array *paths = array_new(vm, KIND_STRING, count, 1);
    for (int slot = 0, found = 0; found < count; slot++) {
        if (!diaries->open[slot].file)
            continue;
        identifiers->reals[found] = slot + 1;
        array_set_text(vm, paths, found++, diaries->open[slot].path);
    }
    set_result(call, 1, array_value(vm, paths));
    return array_value(vm, identifiers);
}

/* The open diary that one element of `names` stands for, by identifier or by path; or NULL. */
static Diary *find_diary(Interpreter *vm, const Array *names, int index)
{
    char *path = NULL;
    if (names->kind == KIND_STRING) {
        path = realpath(path_expand(vm, array_text(names, index)), NULL);
        if (!path)
            return NULL;
        guard(vm, path, free);
    }
    Diaries *diaries = diaries_of(vm);
    for (int slot = 0; slot < MOST_DIARIES; slot++) {
        Diary *diary = &diaries->open[slot];
        if (diary->file && (path ? strcmp(path, diary->path) == 0 : names->reals[index] == slot + 1))
            return diary;
    }
    return NULL;
}

typedef enum { NEW, APPEND, LIST, EXISTS, CLOSE, PAUSE, OFF, RESUME, ON } Action;

static void change_diary(Diary *diary, Action action)
{
    if (action == CLOSE)
        close_diary(diary);
    else
        diary->is_paused = diary->file && (action == PAUSE || action == OFF);
}

static Value control_diaries(Interpreter *vm, Call *call, Action action)
{
    const Array *names = argument_array(vm, call, 0);
    if (names->kind != KIND_REAL && names->kind != KIND_STRING)
        argument_fail(vm, call, 0, "identifiers of diaries, their paths, or [] for all");
    Array *exist = array_shaped(vm, KIND_BOOLEAN, &names->shape);
    for (int i = 0; i < names->count; i++) {
        Diary *diary = find_diary(vm, names, i);
        exist->booleans[i] = diary != NULL;
        if (action == EXISTS)
            continue;
        if (!diary)
            call_fail(vm, call, "element %d of argument 1 is no open diary.", i + 1);
        change_diary(diary, action);
    }
    if (action == EXISTS)
        return array_value(vm, exist);
    for (int slot = 0; names->count == 0 && slot < MOST_DIARIES; slot++)
        change_diary(&diaries_of(vm)->open[slot], action);
    return UNDEFINED;
}

static Value diary(Interpreter *vm, Call *call)
{
    static const char *const actions[] = {"new",   "append", "list",   "exists", "close",
                                          "pause", "off",    "resume", "on",     NULL};
    if (call->count == 1 && call->arguments[0].type == TYPE_NUMBER && call->arguments[0].number == 0) {
        close_all(vm, diaries_of(vm));
        return UNDEFINED;
    }
    Action action = call->count == 0 ? LIST : NEW;
    if (call->count > 1)
        action = argument_choice(vm, call, 1, actions);
    if (action == NEW || action == APPEND)
        return open_diary(vm, call, action == APPEND);
    return action == LIST ? list_diaries(vm, call) : control_diaries(vm, call, action);
}

const Builtin diary_builtins[] = {
    BUILTIN("diary", diary, 0, 3, 2,
            "[id, path] = diary(path)\n[id, path] = diary(path, \"new\" or \"append\", options)\n"
            "diary(which, \"close\", \"pause\" or \"resume\")\nyes = diary(which, \"exists\")\n"
            "[ids, paths] = diary()\ndiary(0)\n\n"
            "Copies what is typed and printed to a file. A new diary takes another name if the file has\n"
            "content. `which` holds identifiers or paths, or is [] for all; diary(0) closes all.\n"
            "Options: \"prefix=YYYY-MM-DD hh:mm:ss\", \"prefix=U\", \"prefix-only-commands\",\n"
            "\"filter=command\" and \"filter=output\".\n"
            "Example:\n"
            "id = diary(\"session.txt\");\ndisp(42)\ndiary(id, \"close\");"),
    {0},
};
