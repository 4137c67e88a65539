#include "toolbox/scicos/sweep/ranks.h"

#include "toolbox/scicos/sweep/messages.h"

#include <stdlib.h>
#include <string.h>

/* A rank's messages arrive in the order in which it sent them, so TAG_LEAVING comes after its last record. */
enum { TAG_ASKING, TAG_CASES, TAG_RECORD, TAG_LEAVING };

enum { FIRST_RANK = 0 };

/* It is answered with the numbers of at most that many cases; with none when none is left. */
typedef struct {
    uint32_t fingerprint;
    int count;
} Request;

struct Ranks {
    int rank, others_working;
    uint32_t fingerprint;
    char buffer[LARGEST_RECORD];
};

static long number_in(const char *variable)
{
    const char *text = getenv(variable);
    return text ? strtol(text, NULL, 10) : 0;
}

/* mpirun sets the first of each pair, and srun the second. */
bool is_launched_with_others(void)
{
    return number_in("OMPI_COMM_WORLD_SIZE") > 1 ||
           (!getenv("OMPI_COMM_WORLD_SIZE") && number_in("SLURM_STEP_NUM_TASKS") > 1);
}

int launched_rank(void)
{
    return (int)number_in(getenv("OMPI_COMM_WORLD_RANK") ? "OMPI_COMM_WORLD_RANK" : "SLURM_PROCID");
}

Ranks *ranks_join(Interpreter *vm, uint32_t fingerprint)
{
    Ranks *ranks = scratch(vm, 1, sizeof *ranks);
    int count;
    if (!messages_start(&ranks->rank, &count))
        fail(vm, "This Scilet was built without MPI. Install libopenmpi-dev and build it again, or run the "
                 "sweep without mpirun.");
    if (count == 1)
        fail(vm,
             "The launcher started several tasks, but did not connect them. Use mpirun, or srun --mpi=pmix.");
    ranks->others_working = count - 1;
    ranks->fingerprint = fingerprint;
    return ranks;
}

bool ranks_is_first(const Ranks *ranks)
{
    return ranks->rank == FIRST_RANK;
}

bool ranks_are_working(const Ranks *ranks)
{
    return ranks->others_working > 0;
}

void ranks_leave(Ranks *ranks)
{
    if (!ranks_is_first(ranks))
        message_send((Message){FIRST_RANK, TAG_LEAVING, ranks->buffer, 0});
    messages_end();
}

static bool receive(Ranks *ranks, Message *message)
{
    *message = (Message){.bytes = ranks->buffer, .size = sizeof ranks->buffer};
    return message_receive(message);
}

static void give_cases(Interpreter *vm, Ranks *ranks, Ledger *ledger, int rank)
{
    Request request;
    memcpy(&request, ranks->buffer, sizeof request);
    if (request.fingerprint != ranks->fingerprint)
        fail(vm, "Rank %d has another diagram, other cases or other metrics than rank 0.", rank);
    int numbers[LONGEST_QUEUE], count = 0;
    while (count < request.count && count < LONGEST_QUEUE && ledger_has_waiting(ledger))
        numbers[count++] = ledger_take(ledger);
    message_send((Message){rank, TAG_CASES, numbers, count * (int)sizeof *numbers});
}

static void take_record(Interpreter *vm, Ledger *ledger, const Message *message)
{
    const Record *record = record_read(vm, message->bytes, message->size);
    if (!record)
        fail(vm, "Rank %d sent a damaged record.", message->rank);
    ledger_enter(vm, ledger, record);
}

void ranks_serve(Interpreter *vm, Ranks *ranks, Ledger *ledger)
{
    for (Message message; receive(ranks, &message);) {
        if (message.tag == TAG_ASKING)
            give_cases(vm, ranks, ledger, message.rank);
        else if (message.tag == TAG_RECORD)
            take_record(vm, ledger, &message);
        else
            ranks->others_working--;
    }
}

/* Whether there were any. */
static bool start_cases(Interpreter *vm, Pool *pool, const Message *answer)
{
    int numbers[LONGEST_QUEUE];
    memcpy(numbers, answer->bytes, answer->size);
    for (size_t i = 0; i < answer->size / sizeof *numbers; i++)
        pool_start(vm, pool, numbers[i]);
    return answer->size > 0;
}

void ranks_work(Interpreter *vm, Ranks *ranks, Pool *pool)
{
    bool is_asking = false, may_get_more = true;
    while (may_get_more || !pool_is_idle(pool)) {
        Message answer;
        if (is_asking && receive(ranks, &answer)) {
            is_asking = false;
            may_get_more = start_cases(vm, pool, &answer);
            continue;
        }
        if (!is_asking && may_get_more && pool_room(pool) > 0) {
            Request request = {ranks->fingerprint, pool_room(pool)};
            message_send((Message){FIRST_RANK, TAG_ASKING, &request, sizeof request});
            is_asking = true;
        }
        size_t mark = temporaries_mark(vm);
        const Record *record = pool_collect(vm, pool, is_asking ? RANK_PATIENCE : PROGRESS_PERIOD);
        if (record)
            message_send((Message){FIRST_RANK, TAG_RECORD, (void *)record, (int)record->size});
        temporaries_drop(vm, mark);
    }
    pool_close(pool);
    ranks_leave(ranks);
}
