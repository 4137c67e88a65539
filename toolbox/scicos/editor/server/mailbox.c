#include "toolbox/scicos/editor/server/mailbox.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

void mailbox_init(Mailbox *mailbox, volatile sig_atomic_t *interrupt)
{
    *mailbox = (Mailbox){.interrupt = interrupt};
    pthread_mutex_init(&mailbox->lock, NULL);
    pthread_cond_init(&mailbox->changed, NULL);
}

void mailbox_destroy(Mailbox *mailbox)
{
    free(mailbox->notice);
    pthread_cond_destroy(&mailbox->changed);
    pthread_mutex_destroy(&mailbox->lock);
}

char *mailbox_post(Mailbox *mailbox, const char *body, size_t length, bool is_urgent)
{
    Letter letter = {.body = body, .length = length, .is_urgent = is_urgent};
    pthread_mutex_lock(&mailbox->lock);
    if (mailbox->is_open) {
        Letter **last = &mailbox->letters;
        while (*last)
            last = &(*last)->next;
        *last = &letter;
        mailbox->waiting++;
        pthread_cond_broadcast(&mailbox->changed);
        while (!letter.is_answered)
            pthread_cond_wait(&mailbox->changed, &mailbox->lock);
    }
    pthread_mutex_unlock(&mailbox->lock);
    return letter.answer;
}

void mailbox_interrupt(Mailbox *mailbox)
{
    pthread_mutex_lock(&mailbox->lock);
    if (mailbox->is_busy)
        *mailbox->interrupt = mailbox->has_interrupted = true;
    pthread_mutex_unlock(&mailbox->lock);
}

char *mailbox_notice(Mailbox *mailbox, unsigned *version)
{
    pthread_mutex_lock(&mailbox->lock);
    char *notice = mailbox->notice && *version != mailbox->notice_version ? strdup(mailbox->notice) : NULL;
    *version = mailbox->notice_version;
    pthread_mutex_unlock(&mailbox->lock);
    return notice;
}

void mailbox_set_open(Mailbox *mailbox, bool is_open)
{
    pthread_mutex_lock(&mailbox->lock);
    mailbox->is_open = is_open;
    for (; !is_open && mailbox->letters; mailbox->letters = mailbox->letters->next) {
        mailbox->letters->is_answered = true;
        mailbox->waiting--;
    }
    pthread_cond_broadcast(&mailbox->changed);
    pthread_mutex_unlock(&mailbox->lock);
}

bool mailbox_set_busy(Mailbox *mailbox, bool is_busy)
{
    pthread_mutex_lock(&mailbox->lock);
    bool has_interrupted = mailbox->has_interrupted;
    if (has_interrupted)
        *mailbox->interrupt = 0;
    mailbox->is_busy = is_busy;
    mailbox->has_interrupted = false;
    pthread_mutex_unlock(&mailbox->lock);
    return has_interrupted;
}

bool mailbox_has_commands(Mailbox *mailbox)
{
    pthread_mutex_lock(&mailbox->lock);
    const Letter *letter = mailbox->letters;
    while (letter && letter->is_urgent)
        letter = letter->next;
    pthread_mutex_unlock(&mailbox->lock);
    return letter != NULL;
}

static Letter *unlink_letter(Mailbox *mailbox, bool only_urgent)
{
    Letter **place = &mailbox->letters;
    while (*place && only_urgent && !(*place)->is_urgent)
        place = &(*place)->next;
    Letter *letter = *place;
    if (letter) {
        *place = letter->next;
        mailbox->waiting--;
    }
    return letter;
}

Letter *mailbox_take(Mailbox *mailbox, bool only_urgent, int milliseconds)
{
    pthread_mutex_lock(&mailbox->lock);
    Letter *letter = unlink_letter(mailbox, only_urgent);
    if (!letter && milliseconds > 0) {
        struct timespec deadline;
        clock_gettime(CLOCK_REALTIME, &deadline);
        long nanoseconds = deadline.tv_nsec + milliseconds * 1000000L;
        deadline = (struct timespec){deadline.tv_sec + nanoseconds / 1000000000, nanoseconds % 1000000000};
        pthread_cond_timedwait(&mailbox->changed, &mailbox->lock, &deadline);
        letter = unlink_letter(mailbox, only_urgent);
    }
    pthread_mutex_unlock(&mailbox->lock);
    return letter;
}

void mailbox_answer(Mailbox *mailbox, Letter *letter, char *answer)
{
    pthread_mutex_lock(&mailbox->lock);
    letter->answer = answer;
    letter->is_answered = true;
    pthread_cond_broadcast(&mailbox->changed);
    pthread_mutex_unlock(&mailbox->lock);
}

void mailbox_set_notice(Mailbox *mailbox, char *notice)
{
    pthread_mutex_lock(&mailbox->lock);
    free(mailbox->notice);
    mailbox->notice = notice;
    mailbox->notice_version++;
    pthread_mutex_unlock(&mailbox->lock);
}
