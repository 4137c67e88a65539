#include "toolbox/scicos/sweep/record.h"

#include "interp/value/text.h"

#include <string.h>

enum { TAG_NUMBER = 'n', TAG_TEXT = 't', HEAD_SIZE = offsetof(Record, cells) };

const char *case_status_name(CaseStatus status)
{
    static const char *const names[CASE_STATUS_COUNT] = {"ok", "failed", "crashed", "timeout"};
    return names[status];
}

static uint32_t check_of(const Record *record)
{
    return text_hash((const char *)record + sizeof record->check, record->size - sizeof record->check);
}

static Record *record_of_size(Interpreter *vm, size_t size)
{
    /* A zero after the end stops a text that has none. */
    return scratch(vm, 1, size + sizeof(Record));
}

Record *record_new(Interpreter *vm, const Record *head, const List *cells)
{
    Text *bytes = text_new(vm);
    text_add_bytes(bytes, (const char *)head, HEAD_SIZE);
    for (int i = 0; i < cells->count; i++) {
        const Value *cell = &cells->items[i];
        text_add_char(bytes, cell->type == TYPE_NUMBER ? TAG_NUMBER : TAG_TEXT);
        if (cell->type == TYPE_NUMBER)
            text_add_bytes(bytes, (const char *)&cell->number, sizeof cell->number);
        else
            text_add_bytes(bytes, cell->string->text, strlen(cell->string->text) + 1);
    }
    Record *record = memcpy(record_of_size(vm, bytes->length), bytes->bytes, bytes->length);
    record->size = bytes->length;
    record->check = check_of(record);
    return record;
}

Record *record_of_fault(Interpreter *vm, int number, CaseStatus status, const char *message)
{
    Value cell = string_value(vm, message);
    return record_new(vm, &(Record){.number = number, .status = status}, list_of(vm, TYPE_LIST, &cell, 1));
}

Record *record_read(Interpreter *vm, const void *bytes, size_t size)
{
    Record head = {0};
    if (size < HEAD_SIZE)
        return NULL;
    memcpy(&head, bytes, HEAD_SIZE);
    if (head.size <= HEAD_SIZE || head.size > size || head.number < 0 || head.status >= CASE_STATUS_COUNT)
        return NULL;
    Record *record = memcpy(record_of_size(vm, head.size), bytes, head.size);
    return record->check == check_of(record) && record->cells[0] == TAG_TEXT ? record : NULL;
}

List *record_cells(Interpreter *vm, const Record *record)
{
    List *cells = list_new(vm, TYPE_LIST, 0);
    for (const char *at = record->cells; at < (const char *)record + record->size;) {
        if (*at++ == TAG_NUMBER) {
            double number;
            memcpy(&number, at, sizeof number);
            list_append(vm, cells, number_value(number));
            at += sizeof number;
        } else {
            list_append(vm, cells, string_value(vm, at));
            at += strlen(at) + 1;
        }
    }
    return cells;
}
