#include "toolbox/scicos/sweep/messages.h"

#include "routines/lazy.h"

#include <stdlib.h>

/* Debian keeps the header in a folder of its own. */
#if !defined(WITHOUT_MPI) && __has_include(<openmpi/mpi.h>)
#include <openmpi/mpi.h>
#elif !defined(WITHOUT_MPI) && __has_include(<mpi.h>)
#include <mpi.h>
#endif

#ifdef OPEN_MPI

/* Open MPI's constants are the addresses of variables in its library. Its errors end the job. */
#define MPI(function) LAZY(LIBRARY_MPI, MPI_##function)
#define WORLD LAZY(LIBRARY_MPI, ompi_mpi_comm_world)
#define BYTES LAZY(LIBRARY_MPI, ompi_mpi_byte)

bool messages_start(int *rank, int *rank_count)
{
    /* Workers are forked, and never use MPI. */
    setenv("OMPI_MCA_mpi_warn_on_fork", "0", false);
    setenv("RDMAV_FORK_SAFE", "1", false);
    MPI(Init)(NULL, NULL);
    MPI(Comm_rank)((MPI_Comm)WORLD, rank);
    MPI(Comm_size)((MPI_Comm)WORLD, rank_count);
    return true;
}

void messages_end(void)
{
    MPI(Finalize)();
}

void message_send(Message message)
{
    MPI(Send)(message.bytes, message.size, (MPI_Datatype)BYTES, message.rank, message.tag, (MPI_Comm)WORLD);
}

bool message_receive(Message *message)
{
    /* A probe looks before it lets the library take in what has arrived, so it takes two to see that. */
    int has_come = 0;
    MPI_Status status;
    for (int look = 0; look < 2 && !has_come; look++)
        MPI(Iprobe)(MPI_ANY_SOURCE, MPI_ANY_TAG, (MPI_Comm)WORLD, &has_come, &status);
    if (!has_come)
        return false;
    message->rank = status.MPI_SOURCE;
    message->tag = status.MPI_TAG;
    MPI(Recv)
    (message->bytes, message->size, (MPI_Datatype)BYTES, message->rank, message->tag, (MPI_Comm)WORLD,
     &status);
    MPI(Get_count)(&status, (MPI_Datatype)BYTES, &message->size);
    return true;
}

#else

bool messages_start(int *rank, int *rank_count)
{
    *rank = 0;
    *rank_count = 1;
    return false;
}

void messages_end(void)
{
    abort();
}

void message_send(Message message)
{
    (void)message;
    abort();
}

bool message_receive(Message *message)
{
    (void)message;
    abort();
}

#endif
