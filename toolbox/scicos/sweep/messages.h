/* The little of MPI that a sweep needs. The library is opened on first use. */
#ifndef TOOLBOX_SCICOS_SWEEP_MESSAGES_H
#define TOOLBOX_SCICOS_SWEEP_MESSAGES_H

#include <stdbool.h>

typedef struct {
    int rank; /* of the other side */
    int tag;
    void *bytes;
    int size;
} Message;

/* False when Scilet was built without MPI; the other functions must then not be called. */
bool messages_start(int *rank, int *rank_count);
void messages_end(void);

void message_send(Message message);

/* Takes a message from any rank, if one has come. `bytes` and `size` give the room for it. */
bool message_receive(Message *message);

#endif
