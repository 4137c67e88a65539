#include "toolbox/scicos/sweep/pool.h"

#include "interp/value/heap.h"
#include "interp/value/paths.h"
#include "routines/wall_clock.h"
#include "toolbox/scicos/sweep/worker.h"

#include <errno.h>
#include <math.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

/* A worker gets as many cases ahead as it does in this many seconds, so that it never waits for the next, and
 * yet no long case waits behind another while a core is free. */
#define WORK_AHEAD 0.02

typedef struct {
    pid_t process; /* 0 when there is none */
    int socket;
    int queue[LONGEST_QUEUE], queued; /* the first is running */
    int wanted;                       /* the length of queue that suits its pace */
    double pace;                      /* the seconds that its last case took */
    double started;                   /* the time at which the running case began */
} Worker;

struct Pool {
    const Sweep *sweep;
    int size;
    int turn; /* the worker that was heard last, so that each is heard in turn */
    Worker workers[MOST_JOBS];
    char buffer[LARGEST_RECORD];
};

/* Gives the status with which it ended. The programs that it started go with it. */
static int end_worker(Worker *worker)
{
    kill(-worker->process, SIGKILL);
    close(worker->socket);
    int status = 0;
    while (waitpid(worker->process, &status, 0) < 0 && errno == EINTR)
        continue;
    worker->process = 0;
    return status;
}

void pool_close(Pool *pool)
{
    for (int i = 0; i < pool->size; i++)
        if (pool->workers[i].process)
            end_worker(&pool->workers[i]);
}

static void dispose(void *pool)
{
    pool_close(pool);
    free(pool);
}

Pool *pool_new(Interpreter *vm, const Sweep *sweep, int size)
{
    /* Made now, because nobody would remove one that a worker made. */
    temporary_folder(vm);
    Pool *pool = heap_resize(vm, NULL, 1, sizeof *pool);
    pool->sweep = sweep;
    pool->size = size;
    pool->turn = 0;
    for (int i = 0; i < size; i++)
        pool->workers[i] = (Worker){.wanted = 1};
    guard(vm, pool, dispose);
    return pool;
}

/* A worker that has died is noticed when its answer is read. */
static void send_case(const Worker *worker, int number)
{
    send(worker->socket, &number, sizeof number, MSG_NOSIGNAL);
}

static void start_worker(Interpreter *vm, Pool *pool, Worker *worker)
{
    int sockets[2];
    if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, sockets) != 0)
        fail(vm, "Cannot start a worker: %s. Ask for fewer jobs.", strerror(errno));
    fflush(NULL);
    pid_t process = fork();
    if (process == 0) {
        close(sockets[0]);
        for (int i = 0; i < pool->size; i++)
            if (pool->workers[i].process)
                close(pool->workers[i].socket);
        worker_serve(vm, pool->sweep, sockets[1]);
    }
    int problem = errno;
    close(sockets[1]);
    if (process < 0) {
        close(sockets[0]);
        fail(vm, "Cannot start a worker: %s. Ask for fewer jobs.", strerror(problem));
    }
    setpgid(process, process);
    worker->process = process;
    worker->socket = sockets[0];
    for (int i = 0; i < worker->queued; i++)
        send_case(worker, worker->queue[i]);
}

int pool_room(const Pool *pool)
{
    int room = 0;
    for (int i = 0; i < pool->size; i++)
        if (pool->workers[i].wanted > pool->workers[i].queued)
            room += pool->workers[i].wanted - pool->workers[i].queued;
    return room;
}

/* One that wants a case comes before one that has enough. */
static int load_of(const Worker *worker)
{
    return worker->queued + (worker->queued >= worker->wanted ? LONGEST_QUEUE : 0);
}

bool pool_is_idle(const Pool *pool)
{
    for (int i = 0; i < pool->size; i++)
        if (pool->workers[i].queued > 0)
            return false;
    return true;
}

void pool_start(Interpreter *vm, Pool *pool, int number)
{
    Worker *worker = pool->workers;
    for (int i = 1; i < pool->size; i++)
        if (load_of(&pool->workers[i]) < load_of(worker))
            worker = &pool->workers[i];
    if (!worker->process)
        start_worker(vm, pool, worker);
    if (worker->queued == 0)
        worker->started = wall_time();
    worker->queue[worker->queued++] = number;
    send_case(worker, number);
}

/* The first case of the queue has ended. The others go to a new process if that one took its own with it. */
static const Record *advance(Interpreter *vm, Pool *pool, Worker *worker, const Record *record)
{
    worker->queued--;
    memmove(worker->queue, worker->queue + 1, worker->queued * sizeof *worker->queue);
    if (!worker->process && worker->queued > 0)
        start_worker(vm, pool, worker);
    worker->started = wall_time();
    worker->pace = record->seconds;
    double cases_ahead = worker->pace > 0 ? WORK_AHEAD / worker->pace : 0;
    worker->wanted = (int)fmin(1 + cases_ahead, fmin(worker->wanted + 1, LONGEST_QUEUE));
    return record;
}

static const Record *crash_record(Interpreter *vm, Worker *worker)
{
    int status = end_worker(worker);
    Value message = WIFSIGNALED(status)
                        ? string_printf(vm, "Its process was ended by signal %d (%s).", WTERMSIG(status),
                                        strsignal(WTERMSIG(status)))
                        : string_printf(vm, "Its process exited with status %d.", WEXITSTATUS(status));
    return record_of_fault(vm, worker->queue[0], CASE_CRASHED, message.string->text);
}

static const Record *receive(Interpreter *vm, Pool *pool, Worker *worker)
{
    ssize_t size = recv(worker->socket, pool->buffer, sizeof pool->buffer, MSG_DONTWAIT);

    /* A worker that ends with cases unread resets the socket. That is told before what it had sent. */
    if (size < 0 && errno == ECONNRESET)
        size = recv(worker->socket, pool->buffer, sizeof pool->buffer, MSG_DONTWAIT);
    const Record *record = size > 0 ? record_read(vm, pool->buffer, size) : NULL;
    if (!record)
        return crash_record(vm, worker);
    if (record->is_last)
        end_worker(worker);
    return record;
}

static const Record *timeout_record(Interpreter *vm, const Pool *pool, Worker *worker)
{
    end_worker(worker);
    Value message = string_printf(vm, "It ran for more than %g s.", pool->sweep->timeout);
    return record_of_fault(vm, worker->queue[0], CASE_TIMED_OUT, message.string->text);
}

static double seconds_left(const Pool *pool, const Worker *worker)
{
    bool has_limit = pool->sweep->timeout > 0 && worker->queued > 0;
    return has_limit ? fmax(worker->started + pool->sweep->timeout - wall_time(), 0) : INFINITY;
}

/* Waking for each record would cost a good part of what a short case does. So while every worker has work
 * ahead, the records are left to gather. */
static void let_records_gather(const Pool *pool, double seconds)
{
    for (int i = 0; i < pool->size; i++)
        seconds = fmin(seconds, (pool->workers[i].queued - 1) * pool->workers[i].pace / 2);
    if (seconds > 0)
        poll(NULL, 0, (int)(1000 * seconds));
}

const Record *pool_collect(Interpreter *vm, Pool *pool, double seconds)
{
    struct pollfd answers[MOST_JOBS];
    for (int i = 0; i < pool->size; i++) {
        const Worker *worker = &pool->workers[i];
        answers[i] = (struct pollfd){.fd = worker->queued > 0 ? worker->socket : -1, .events = POLLIN};
        seconds = fmin(seconds, seconds_left(pool, worker));
    }
    check_interrupt(vm);
    int ready = poll(answers, pool->size, 0);
    if (ready == 0) {
        let_records_gather(pool, seconds);
        ready = poll(answers, pool->size, (int)ceil(1000 * seconds));
    }
    if (ready < 0)
        return NULL;
    for (int i = 0; i < pool->size; i++) {
        pool->turn = (pool->turn + 1) % pool->size;
        Worker *worker = &pool->workers[pool->turn];
        if (answers[pool->turn].revents)
            return advance(vm, pool, worker, receive(vm, pool, worker));
        if (seconds_left(pool, worker) == 0)
            return advance(vm, pool, worker, timeout_record(vm, pool, worker));
    }
    return NULL;
}
