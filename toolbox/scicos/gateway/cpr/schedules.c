/* The fields of `cpr` that say which block is called when. */
#include "toolbox/scicos/gateway/cpr/writer.h"
#include "toolbox/scicos/gateway/memory.h"
#include "toolbox/scicos/gateway/simulation/tables.h"

static void write_rows(Array *matrix, int first, const Table *table)
{
    for (int i = 0; i < table->count; i++) {
        matrix->reals[first + i] = table->items[i].block + 1;
        matrix->reals[matrix->rows + first + i] = table->items[i].code;
    }
}

static void write_table(const CprWriter *writer, const char *name, const Table *table)
{
    Array *matrix = array_new(writer->vm, KIND_REAL, table->count, 2);
    write_rows(matrix, 0, table);
    cpr_set(writer, writer->sim, name, matrix);
}

static void write_event_tables(const CprWriter *writer, int event_count)
{
    Array *counts = cpr_column(writer, event_count + 1), *critical = cpr_column(writer, event_count);
    int event = 0;
    EACH (block, writer->compiled->blocks) {
        for (int port = 0; port < block->model->event_output_count; port++, event++) {
            counts->reals[event + 1] = block->events[port].table.count;
            critical->reals[event] = block->events[port].is_critical;
        }
    }
    Array *rows = array_new(writer->vm, KIND_REAL, (int)cpr_set_pointers(writer, "ordptr", counts), 2);
    event = 0;
    EACH (block, writer->compiled->blocks)
        for (int port = 0; port < block->model->event_output_count; port++)
            write_rows(rows, (int)counts->reals[event++] - 1, &block->events[port].table);
    cpr_set(writer, writer->sim, "critev", critical);
    cpr_set(writer, writer->sim, "ordclk", rows);
    cpr_set(writer, writer->sim, "execlk", rows);
}

/* Events of one date keep the order of their blocks. */
static void write_agenda(const CprWriter *writer, int event_count)
{
    Agenda agenda = agenda_new(temporary_arena(writer->vm), event_count);
    int event = 0;
    EACH (block, writer->compiled->blocks) {
        Reals firing = block->model->function_type < 0 ? (Reals){0} : block->model->firing;
        for (int port = 0; port < block->model->event_output_count; port++, event++)
            if (port < firing.count && firing.items[port] >= 0)
                agenda_schedule(&agenda, event, firing.items[port]);
    }
    agenda_write(writer->vm, &agenda, writer->state);
}

void cpr_write_schedules(const CprWriter *writer)
{
    Array *counts = cpr_column(writer, writer->block_count + 1);
    for (int i = 0; i < writer->block_count; i++)
        counts->reals[i + 1] = writer->compiled->blocks.items[i].model->event_output_count;
    int event_count = (int)cpr_set_pointers(writer, "clkptr", counts);
    write_event_tables(writer, event_count);
    write_agenda(writer, event_count);
    write_table(writer, "iord", &writer->compiled->initial);
    write_table(writer, "cord", &writer->compiled->continuous);
    write_table(writer, "oord", &writer->compiled->derivatives);
    write_table(writer, "zord", &writer->compiled->surfaces);
}
