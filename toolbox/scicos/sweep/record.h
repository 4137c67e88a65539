/* What became of one case, as one run of bytes.
 *
 * The same bytes go from a worker to its pool, from rank to rank, and into the journal, so they hold no
 * pointer and carry their own check. */
#ifndef TOOLBOX_SCICOS_SWEEP_RECORD_H
#define TOOLBOX_SCICOS_SWEEP_RECORD_H

#include "interp/value/list.h"

typedef enum { CASE_OK, CASE_FAILED, CASE_CRASHED, CASE_TIMED_OUT, CASE_STATUS_COUNT } CaseStatus;

enum { LARGEST_RECORD = 1 << 16 };

typedef struct {
    uint32_t check; /* the hash of the rest */
    uint32_t size;  /* of the whole record */
    int32_t number; /* counted from 0 */
    float seconds;  /* that it took */
    uint8_t status;
    bool was_compiled;
    bool is_last; /* its worker takes no more cases */

    /* The message, then each metric that was computed. Each is a tag, and a double or a zero-ended text. */
    char cells[];
} Record;

const char *case_status_name(CaseStatus status);

/* A temporary with the fields of `head`. `cells` holds numbers and strings, and must fit. */
Record *record_new(Interpreter *vm, const Record *head, const List *cells);

/* One for a case that has nothing but a message. */
Record *record_of_fault(Interpreter *vm, int number, CaseStatus status, const char *message);

/* A temporary copy of the record that `bytes` starts with; NULL when it is cut short or damaged. */
Record *record_read(Interpreter *vm, const void *bytes, size_t size);

List *record_cells(Interpreter *vm, const Record *record);

#endif
