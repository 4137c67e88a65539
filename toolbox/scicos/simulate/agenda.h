/* The events that are due, earliest first.
 *
 * Each event output of the diagram is pending at most once; scheduling it again moves it. Events of one date
 * come out in the order in which they were scheduled. A binary heap keeps every operation logarithmic. */
#ifndef TOOLBOX_SCICOS_SIMULATE_AGENDA_H
#define TOOLBOX_SCICOS_SIMULATE_AGENDA_H

#include "routines/arena.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    double date;
    uint64_t turn; /* breaks ties */
    int place;     /* in the heap; -1 when the event is not pending */
} Appointment;

typedef struct {
    Appointment *events;
    int *heap;
    int event_count, pending_count;
    uint64_t turns;
} Agenda;

Agenda agenda_new(Arena *arena, int event_count);
void agenda_clear(Agenda *agenda);
void agenda_schedule(Agenda *agenda, int event, double date);

/* Removes the first event of an agenda that is not empty. */
int agenda_take(Agenda *agenda);

static inline bool agenda_is_pending(const Agenda *agenda, int event)
{
    return agenda->events[event].place >= 0;
}

/* Infinity when nothing is pending. */
static inline double agenda_next_date(const Agenda *agenda)
{
    return agenda->pending_count ? agenda->events[agenda->heap[0]].date : INFINITY;
}

/* Writes the pending events to `order`, earliest first, and gives their number. */
int agenda_list(Agenda *agenda, int *order);

#endif
