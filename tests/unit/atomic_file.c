#include "routines/atomic_file.h"
#include "routines/encoding.h"
#include "routines/folders.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static char folder[] = "/tmp/atomic-file-XXXXXX";

static int enter_folder(void **state)
{
    (void)state;
    return !mkdtemp(folder) || chdir(folder) != 0;
}

static int remove_folder(void **state)
{
    (void)state;
    return !remove_tree(folder);
}

static void assert_holds(const char *path, const char *expected)
{
    const char *problem;
    char *text = load_text_file(path, NULL, &problem);
    assert_non_null(text);
    assert_string_equal(text, expected);
    free(text);
}

static void replaces_through_a_link_and_keeps_permissions(void **state)
{
    (void)state;
    assert_true(atomic_file_write("private", "old", 3));
    assert_int_equal(chmod("private", 0600), 0);
    assert_int_equal(symlink("private", "link"), 0);
    assert_true(atomic_file_write("link", "new", 3));
    assert_holds("private", "new");
    struct stat status;
    assert_int_equal(stat("private", &status), 0);
    assert_int_equal(status.st_mode & 0777, 0600);
}

static void a_kill_leaves_the_old_file(void **state)
{
    (void)state;
    assert_true(atomic_file_write("killed", "old", 3));
    pid_t child = fork();
    if (child == 0) {
        FILE *stream = atomic_file_stream(atomic_file_open("killed"));
        fputs("half of the new", stream);
        fflush(stream);
        raise(SIGKILL);
    }
    assert_int_equal(waitpid(child, NULL, 0), child);
    assert_holds("killed", "old");
}

static void a_full_disk_leaves_the_old_file_and_no_other(void **state)
{
    (void)state;
    assert_true(make_folders("full"));
    assert_true(atomic_file_write("full/file", "old", 3));
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, usual.rlim_max});
    bool written = atomic_file_write("full/file", "much too long", 13);
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_false(written);
    assert_holds("full/file", "old");
    assert_int_equal(unlink("full/file"), 0);
    assert_int_equal(rmdir("full"), 0);
}

static void processes_may_make_the_same_folders_at_once(void **state)
{
    (void)state;
    enum { PROCESSES = 4, FOLDERS = 300 };
    for (int process = 0; process < PROCESSES; process++) {
        if (fork() != 0)
            continue;
        bool are_made = true;
        for (int i = 0; i < FOLDERS; i++) {
            char path[64];
            snprintf(path, sizeof path, "race/%d/a/b", i);
            are_made &= make_folders(path);
        }
        _exit(!are_made);
    }
    for (int process = 0; process < PROCESSES; process++) {
        int status;
        assert_true(wait(&status) > 0);
        assert_int_equal(status, 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(replaces_through_a_link_and_keeps_permissions),
        cmocka_unit_test(a_kill_leaves_the_old_file),
        cmocka_unit_test(a_full_disk_leaves_the_old_file_and_no_other),
        cmocka_unit_test(processes_may_make_the_same_folders_at_once),
    };
    return cmocka_run_group_tests(tests, enter_folder, remove_folder);
}
