/* scilet test: runs .sce and .tst files, each in a process and an empty folder of its own. */
#include "cli/commands.h"
#include "interp/value/list.h"
#include "interp/value/paths.h"
#include "interp/value/text.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { DEFAULT_SECONDS = 300, SHOWN_BYTES = 2000 };

typedef struct {
    List *paths;
    pid_t *processes; /* one for each path, once it has started */
    int seconds;
    int started, running, passed;
} Suite;

static bool is_test_file(const char *name)
{
    const char *dot = strrchr(name, '.');
    return dot && (strcasecmp(dot, ".sce") == 0 || strcasecmp(dot, ".tst") == 0);
}

static void close_folder(void *folder)
{
    closedir(folder);
}

/* Folders named `fixtures` hold what tests read, not tests. */
static void collect(Interpreter *vm, const char *path, bool was_named, List *tests)
{
    struct stat status;
    if ((was_named ? stat(path, &status) : lstat(path, &status)) != 0)
        fail(vm, "%s: %s.", path, strerror(errno));
    if (!S_ISDIR(status.st_mode)) {
        if (was_named || is_test_file(path))
            list_append(vm, tests, string_value(vm, path));
        return;
    }

    size_t mark = temporaries_mark(vm);
    DIR *folder = opendir(path);
    if (!folder)
        fail(vm, "%s: %s.", path, strerror(errno));
    guard(vm, folder, close_folder);
    const char *separator = path[strlen(path) - 1] == '/' ? "" : "/";
    for (const struct dirent *entry; (entry = readdir(folder));) {
        if (entry->d_name[0] != '.' && strcmp(entry->d_name, "fixtures") != 0)
            collect(vm, text_formatted(vm, "%s%s%s", path, separator, entry->d_name), false, tests);
    }
    temporaries_drop(vm, mark);
}

static _Noreturn void become_test(const char *path, const char *folder, const char *log, unsigned seconds)
{
    int output = open(log, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    int input = open("/dev/null", O_RDONLY);
    char *absolute = realpath(path, NULL);
    if (output >= 0 && input >= 0 && absolute && mkdir(folder, 0700) == 0 && chdir(folder) == 0) {
        dup2(input, STDIN_FILENO);
        dup2(output, STDOUT_FILENO);
        dup2(output, STDERR_FILENO);
        alarm(seconds);
        execl("/proc/self/exe", "scilet", "-f", absolute, (char *)NULL);
    }
    perror(path);
    _exit(EXIT_FAILURE);
}

static void report_failure(Interpreter *vm, const char *path, const char *log, int status)
{
    printf("FAIL %s\n", path);
    if (WIFSIGNALED(status))
        printf("%s\n", WTERMSIG(status) == SIGALRM ? "It did not end in time." : strsignal(WTERMSIG(status)));
    if (access(log, R_OK) == 0) {
        const String *output = read_text_file(vm, log).string;
        fputs(output->text + (output->length > SHOWN_BYTES ? output->length - SHOWN_BYTES : 0), stdout);
    }
}

static const char *work_path(Interpreter *vm, int test, const char *suffix)
{
    return text_formatted(vm, "%s/%d%s", temporary_folder(vm), test, suffix);
}

static void start_next(Interpreter *vm, Suite *suite)
{
    int test = suite->started;
    const char *path = suite->paths->items[test].string->text;
    const char *folder = work_path(vm, test, "");
    fflush(stdout);
    suite->processes[test] = fork();
    if (suite->processes[test] < 0)
        fail(vm, "A process for %s cannot be started: %s.", path, strerror(errno));
    if (suite->processes[test] == 0)
        become_test(path, folder, work_path(vm, test, ".log"), suite->seconds);
    suite->started++;
    suite->running++;
}

static void await_any(Interpreter *vm, Suite *suite)
{
    int status = 0;
    pid_t ended = wait(&status);
    check_interrupt(vm);
    int test = suite->started - 1;
    while (test >= 0 && suite->processes[test] != ended)
        test--;
    if (test < 0)
        return;
    suite->running--;
    suite->passed += status == 0;
    if (status != 0)
        report_failure(vm, suite->paths->items[test].string->text, work_path(vm, test, ".log"), status);
}

static int run_tests(Interpreter *vm, const CommandLine *line)
{
    Suite suite = {.paths = list_new(vm, TYPE_LIST, 0), .seconds = DEFAULT_SECONDS};
    int jobs = 1;
    if (!option_count(line, "--jobs", INT_MAX, &jobs) ||
        !option_count(line, "--timeout", INT_MAX, &suite.seconds))
        return STATUS_USAGE;
    for (int i = 0; i < line->files->count; i++)
        collect(vm, command_line_file(line, i), true, suite.paths);
    int total = suite.paths->count;
    if (total == 0)
        fail(vm, "scilet test: name a .sce or .tst file, or a folder that holds some.");
    list_sort_strings(suite.paths);

    suite.processes = scratch(vm, total, sizeof(pid_t));
    while (suite.started < total || suite.running > 0) {
        if (suite.started < total && suite.running < jobs)
            start_next(vm, &suite);
        else
            await_any(vm, &suite);
    }
    printf("%d passed, %d failed\n", suite.passed, total - suite.passed);
    return suite.passed == total ? EXIT_SUCCESS : EXIT_FAILURE;
}

static const Option options[] = {
    {"--jobs", "N", "run N tests at a time (1)"},
    {"--timeout", "SECONDS", "stop a test after this long (300)"},
    {0},
};

const Command test_commands[] = {
    {
        .name = "test",
        .usage = "PATH... [OPTION]...",
        .summary = "run .sce and .tst files, or those in folders; a test passes when it raises no error",
        .options = options,
        .notes = "Each test runs in a new process, in an empty temporary folder.\n"
                 "Folders named `fixtures` are passed over.\n",
        .needs = {"test"},
        .most_files = INT_MAX,
        .run = run_tests,
    },
    {0},
};
