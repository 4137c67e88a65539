#include "toolbox/scicos/editor/server/server.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static bool is_set(const char *variable)
{
    const char *value = getenv(variable);
    return value && *value;
}

/* The shell leaves the browser in the background, in a session of its own, so that it is neither our child
 * nor reached by Ctrl-C. The names come as arguments, and are never read as shell code. */
bool open_in_browser(const char *address)
{
    if (!is_set("BROWSER") && !is_set("DISPLAY") && !is_set("WAYLAND_DISPLAY"))
        return false;
    char *program = is_set("BROWSER") ? getenv("BROWSER") : "xdg-open";
    char *arguments[] = {"sh", "-c", "command -v \"$0\" && { \"$0\" \"$1\" & }", program, (char *)address,
                         NULL};

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        posix_spawn_file_actions_addopen(&actions, descriptor, "/dev/null", O_RDWR, 0);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);

    pid_t shell;
    int status = 1;
    if (posix_spawn(&shell, "/bin/sh", &actions, &attributes, arguments, environ) == 0)
        waitpid(shell, &status, 0);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return status == 0;
}
