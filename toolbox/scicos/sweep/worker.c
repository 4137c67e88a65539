#include "toolbox/scicos/sweep/worker.h"

#include "toolbox/scicos/sweep/case.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <unistd.h>

typedef struct {
    const Sweep *sweep;
    int socket;
    int nowhere; /* /dev/null */
} Service;

static Value no_line(Interpreter *vm, const char *prompt)
{
    (void)vm;
    (void)prompt;
    return UNDEFINED;
}

/* A worker has no part in its parent's terminal, diary or handlers, and does not outlive it. */
static void detach(Interpreter *vm, const Service *service)
{
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    static const int signals[] = {SIGINT, SIGTERM, SIGSEGV, SIGBUS, SIGFPE, SIGABRT};
    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++)
        signal(signals[i], SIG_DFL);
    signal(SIGTTOU, SIG_IGN);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    dup2(service->nowhere, STDIN_FILENO);
    vm->output_observer = NULL;
    vm->read_line = no_line;

    /* The cores are taken already. */
    setenv("OPENBLAS_NUM_THREADS", "1", true);
}

/* Every case would print the same warnings, so only the first is heard, and not among the results. */
static void direct_output(const Service *service, int number)
{
    dup2(number == 0 ? STDERR_FILENO : service->nowhere, STDOUT_FILENO);
}

static void serve(Interpreter *vm, void *context)
{
    const Service *service = context;
    Runner runner = runner_new(vm, service->sweep);
    int number;
    for (bool is_last = false; !is_last && recv(service->socket, &number, sizeof number, 0) > 0;) {
        size_t mark = temporaries_mark(vm);
        direct_output(service, number);
        const Record *record = runner_run(vm, &runner, number);
        fflush(NULL);
        is_last = send(service->socket, record, record->size, MSG_NOSIGNAL) < 0 || record->is_last;
        temporaries_drop(vm, mark);
    }
}

void worker_serve(Interpreter *vm, const Sweep *sweep, int socket)
{
    Service service = {sweep, socket, open("/dev/null", O_RDWR | O_CLOEXEC)};
    detach(vm, &service);
    _exit(vm_protect(vm, serve, &service) == OUTCOME_DONE ? EXIT_SUCCESS : EXIT_FAILURE);
}
