/* Where the server's threads meet the interpreter's.
 *
 * Only one thread may touch the interpreter. So a thread of the server posts each request as a letter, and
 * sleeps until the interpreter's thread has taken it and answered it. */
#ifndef TOOLBOX_SCICOS_EDITOR_SERVER_MAILBOX_H
#define TOOLBOX_SCICOS_EDITOR_SERVER_MAILBOX_H

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct Letter {
    struct Letter *next;
    const char *body;
    size_t length;
    bool is_urgent; /* it may be answered in the middle of a simulation */
    bool is_answered;
    char *answer;
} Letter;

typedef struct {
    pthread_mutex_t lock;
    pthread_cond_t changed;
    Letter *letters;
    atomic_int waiting; /* how many; cheap enough to read in a simulation's inner loop */
    bool is_open, is_busy;
    bool has_interrupted; /* the page has, during the present work */
    volatile sig_atomic_t *interrupt;
    char *notice; /* what anyone may read without the interpreter: the figures */
    unsigned notice_version;
} Mailbox;

void mailbox_init(Mailbox *mailbox, volatile sig_atomic_t *interrupt);
void mailbox_destroy(Mailbox *mailbox);

/* For the server's threads. Texts that they get are theirs to free. */

/* Waits for the answer. NULL when nobody reads the mail. */
char *mailbox_post(Mailbox *mailbox, const char *body, size_t length, bool is_urgent);

/* Like Ctrl-C, but only while the interpreter is busy for the page. */
void mailbox_interrupt(Mailbox *mailbox);

/* NULL when the notice is still at `*version`, which is brought up to date. */
char *mailbox_notice(Mailbox *mailbox, unsigned *version);

/* For the interpreter's thread. Texts that it gives become the mailbox's. */

/* Closing turns away the letters that wait. */
void mailbox_set_open(Mailbox *mailbox, bool is_open);

/* Gives whether the page interrupted the work until now. If that came too late for it, it is dropped. */
bool mailbox_set_busy(Mailbox *mailbox, bool is_busy);

/* Whether a letter that is not urgent is waiting. */
bool mailbox_has_commands(Mailbox *mailbox);

/* The oldest letter, which must then be answered; NULL if none comes in time. */
Letter *mailbox_take(Mailbox *mailbox, bool only_urgent, int milliseconds);
void mailbox_answer(Mailbox *mailbox, Letter *letter, char *answer);

void mailbox_set_notice(Mailbox *mailbox, char *notice);

#endif
