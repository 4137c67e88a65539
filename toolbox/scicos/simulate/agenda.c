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

/* Moves `event` up or down from `place` to where it belongs. */
static void settle(Agenda *agenda, int event, int place)
{
    const int *heap = agenda->heap;
    while (place > 0 && precedes(agenda, event, heap[(place - 1) / 2])) {
        put(agenda, heap[(place - 1) / 2], place);
        place = (place - 1) / 2;
    }
    for (int child; (child = 2 * place + 1) < agenda->pending_count; place = child) {
        if (child + 1 < agenda->pending_count && precedes(agenda, heap[child + 1], heap[child]))
            child++;
        if (!precedes(agenda, heap[child], event))
            break;
        put(agenda, heap[child], place);
    }
    put(agenda, event, place);
}

void agenda_schedule(Agenda *agenda, int event, double date)
{
    Appointment *appointment = &agenda->events[event];
    appointment->date = date;
    appointment->turn = agenda->turns++;
    settle(agenda, event, appointment->place >= 0 ? appointment->place : agenda->pending_count++);
}

int agenda_take(Agenda *agenda)
{
    int event = agenda->heap[0];
    agenda->events[event].place = -1;
    if (--agenda->pending_count > 0)
        settle(agenda, agenda->heap[agenda->pending_count], 0);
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
