#include "toolbox/scicos/simulate/agenda.h"

Agenda agenda_new(Arena *arena, int event_count)
{
    Agenda agenda = {
        .events = ALLOCATE(arena, Appointment, event_count),
        .heap = ALLOCATE(arena, int, event_count),
        .event_count = event_count,
    };
    agenda_clear(&agenda);
    return agenda;
}

void agenda_clear(Agenda *agenda)
{
    for (int event = 0; event < agenda->event_count; event++)
        agenda->events[event].place = -1;
    agenda->pending_count = 0;
}

static bool precedes(const Agenda *agenda, int first, int second)
{
    const Appointment *a = &agenda->events[first], *b = &agenda->events[second];
    return a->date < b->date || (a->date == b->date && a->turn < b->turn);
}

static void put(Agenda *agenda, int event, int place)
{
    agenda->heap[place] = event;
    agenda->events[event].place = place;
}

/* These two move others out of the way of `event`, from `place` on, and give the place left for it. */
static inline int rise(Agenda *agenda, int event, int place)
{
    while (place > 0) {
        int parent = (place - 1) / 2;
        if (!precedes(agenda, event, agenda->heap[parent]))
            break;
        put(agenda, agenda->heap[parent], place);
        place = parent;
    }
    return place;
}

static inline int sink(Agenda *agenda, int event, int place)
{
    const int *heap = agenda->heap;
    for (int child; (child = 2 * place + 1) < agenda->pending_count; place = child) {
        if (child + 1 < agenda->pending_count && precedes(agenda, heap[child + 1], heap[child]))
            child++;
        if (!precedes(agenda, heap[child], event))
            break;
        put(agenda, heap[child], place);
    }
    return place;
}

void agenda_schedule(Agenda *agenda, int event, double date)
{
    Appointment *appointment = &agenda->events[event];
    appointment->date = date;
    appointment->turn = agenda->turns++;
    int place = appointment->place < 0 ? agenda->pending_count++ : sink(agenda, event, appointment->place);
    put(agenda, event, rise(agenda, event, place));
}

int agenda_take(Agenda *agenda)
{
    int event = agenda->heap[0];
    agenda->events[event].place = -1;
    if (--agenda->pending_count > 0) {
        int last = agenda->heap[agenda->pending_count];
        put(agenda, last, sink(agenda, last, 0));
    }
    return event;
}

int agenda_list(Agenda *agenda, int *order)
{
    int count = agenda->pending_count;
    for (int i = 0; i < count; i++)
        order[i] = agenda_take(agenda);
    for (int i = 0; i < count; i++)
        agenda_schedule(agenda, order[i], agenda->events[order[i]].date);
    return count;
}
