/* scilet test: runs .sce and .tst files, each in a process and an empty folder of its own. */
#include "cli/commands.h"
#include "interp/value/list.h"
#include "interp/value/paths.h"
#include "interp/value/text.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MOST_SECONDS = 300, SHOWN_BYTES = 2000 };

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
            collect(vm, string_printf(vm, "%s%s%s", path, separator, entry->d_name).string->text, false,
                    tests);
    }
    temporaries_drop(vm, mark);
}

static int compare_paths(const void *a, const void *b)
{
    return strcmp(((const Value *)a)->string->text, ((const Value *)b)->string->text);
}

static _Noreturn void become_test(const char *path, const char *folder, const char *log)
{
    int output = open(log, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    int input = open("/dev/null", O_RDONLY);
    char *absolute = realpath(path, NULL);
    if (output >= 0 && input >= 0 && absolute && mkdir(folder, 0700) == 0 && chdir(folder) == 0) {
        dup2(input, STDIN_FILENO);
        dup2(output, STDOUT_FILENO);
        dup2(output, STDERR_FILENO);
        alarm(MOST_SECONDS);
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

static bool passes(Interpreter *vm, const char *path, int number)
{
    const char *folder = string_printf(vm, "%s/%d", temporary_folder(vm), number).string->text;
    const char *log = string_printf(vm, "%s.log", folder).string->text;
    fflush(stdout);
    pid_t child = fork();
    if (child < 0)
        fail(vm, "A process for %s cannot be started: %s.", path, strerror(errno));
    if (child == 0)
        become_test(path, folder, log);

    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    check_interrupt(vm);
    if (status != 0)
        report_failure(vm, path, log, status);
    return status == 0;
}

static int run_tests(Interpreter *vm, int count, char **arguments)
{
    if (count < 2) {
        fputs("scilet test: name a test file, or a folder of them.\n", stderr);
        return STATUS_USAGE;
    }
    List *tests = list_new(vm, TYPE_LIST, 0);
    for (int i = 1; i < count; i++)
        collect(vm, arguments[i], true, tests);
    if (tests->count == 0)
        fail(vm, "scilet test: there is no .sce or .tst file in %s.", arguments[1]);
    qsort(tests->items, tests->count, sizeof(Value), compare_paths);

    int passed = 0;
    for (int i = 0; i < tests->count; i++)
        passed += passes(vm, tests->items[i].string->text, i);
    printf("%d passed, %d failed\n", passed, tests->count - passed);
    return passed == tests->count ? EXIT_SUCCESS : EXIT_FAILURE;
}

const Command test_commands[] = {
    {"test", "PATH...",
     "runs .sce and .tst files, or those in folders; a test passes when it raises no error",
     "Each test runs in a new process, in an empty temporary folder, for at most 5 minutes.\n"
     "Folders named `fixtures` are passed over.\n",
     run_tests},
    {0},
};
