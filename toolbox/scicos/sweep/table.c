#include "toolbox/scicos/sweep/table.h"

#include "interp/builtins/files/csv_table.h"
#include "interp/vm/library.h"
#include "routines/exact_number.h"

#include <math.h>

static List *column_names(Interpreter *vm, const Sweep *sweep)
{
    List *names = list_new(vm, TYPE_LIST, 0);
    list_append(vm, names, string_value(vm, "case"));
    for (int i = 0; i < sweep->plan.names->count; i++)
        list_append(vm, names, sweep->plan.names->items[i]);
    for (int i = 0; i < sweep->metric_count; i++)
        list_append(vm, names, string_value(vm, sweep->metrics[i].name));
    list_append(vm, names, string_value(vm, "status"));
    list_append(vm, names, string_value(vm, "message"));
    return names;
}

void table_check_names(Interpreter *vm, const Sweep *sweep)
{
    const List *names = column_names(vm, sweep);
    for (int i = 0; i < names->count; i++)
        for (int k = 0; k < i; k++)
            if (string_equal(names->items[i].string, names->items[k].string))
                fail(vm,
                     "Two columns of the table would be called %s. Each variable and each metric needs a "
                     "name of its own, other than case, status and message.",
                     names->items[i].string->text);
}

/* VOID stands for a metric that was not reached. */
static List *row_of(Interpreter *vm, const Sweep *sweep, const Record *record)
{
    const List *cells = record_cells(vm, record);
    List *row = list_new(vm, TYPE_LIST, 0);
    list_append(vm, row, number_value(record->number + 1));
    for (int i = 0; i < sweep->plan.names->count; i++)
        list_append(vm, row, plan_value(&sweep->plan, i, record->number));
    for (int i = 1; i <= sweep->metric_count; i++)
        list_append(vm, row, i < cells->count ? cells->items[i] : VOID);
    list_append(vm, row, string_value(vm, case_status_name(record->status)));
    list_append(vm, row, cells->items[0]);
    return row;
}

static void add_field(Interpreter *vm, Text *text, Value value)
{
    if (value.type == TYPE_VOID)
        return;
    if (value.type == TYPE_NUMBER || value.type == TYPE_BOOLEAN) {
        char digits[EXACT_NUMBER_ROOM];
        double number = value.type == TYPE_NUMBER ? value.number : (double)value.boolean;
        exact_number_write(digits, number, EXACT_QUICKEST);
        text_add(text, digits);
        return;
    }
    if (value.type != TYPE_STRING)
        vm_call(vm, library_function(vm, "_sweep_field"), (Value[]){value}, 1, &value, 1);
    csv_add_text(text, value.string->text, ",");
}

static void add_line(Interpreter *vm, Text *text, const List *row)
{
    for (int i = 0; i < row->count; i++) {
        add_field(vm, text, row->items[i]);
        text_add_char(text, i + 1 < row->count ? ',' : '\n');
    }
}

Text *table_text(Interpreter *vm, const Sweep *sweep, const SweepResults *results)
{
    Text *text = text_new(vm);
    add_line(vm, text, column_names(vm, sweep));
    for (int i = 0; i < sweep->plan.case_count; i++) {
        size_t mark = temporaries_mark(vm);
        add_line(vm, text, row_of(vm, sweep, results->records[i]));
        temporaries_drop(vm, mark);
    }
    return text;
}

/* KIND_NONE when the cells cannot make a vector. */
static Kind column_kind(const List *cells)
{
    Value first = VOID;
    for (int i = 0; i < cells->count; i++) {
        Value cell = cells->items[i];
        first = first.type == TYPE_VOID ? cell : first;
        if (cell.type != TYPE_VOID && (cell.type != first.type || cell.type == TYPE_ARRAY))
            return KIND_NONE;
    }
    return first.type == TYPE_VOID ? KIND_REAL : kind_of(first);
}

static Value column_value(Interpreter *vm, List *cells)
{
    Kind kind = column_kind(cells);
    for (int i = 0; i < cells->count; i++)
        if (cells->items[i].type == TYPE_VOID)
            store(vm, &cells->items[i], kind == KIND_STRING ? string_value(vm, "") : number_value(NAN));
    return kind == KIND_NONE ? list_value(cells) : vm_concatenate(vm, 0, cells->items, cells->count);
}

Value table_value(Interpreter *vm, const Sweep *sweep, const SweepResults *results)
{
    const List *names = column_names(vm, sweep);
    List **columns = scratch(vm, names->count, sizeof(List *));
    for (int k = 0; k < names->count; k++)
        columns[k] = list_new(vm, TYPE_LIST, 0);
    for (int i = 0; i < sweep->plan.case_count; i++) {
        size_t mark = temporaries_mark(vm);
        const List *row = row_of(vm, sweep, results->records[i]);
        for (int k = 0; k < names->count; k++)
            list_append(vm, columns[k], row->items[k]);
        temporaries_drop(vm, mark);
    }
    Value table = struct_scalar(vm);
    for (int k = 1; k < names->count; k++)
        record_set(vm, table, names->items[k].string->text, column_value(vm, columns[k]));
    return table;
}
