#include "interp/vm/display/display.h"

#include "interp/vm/display/printer.h"
#include "interp/vm/vm.h"

#include <string.h>

/* The name that disp gives to the list whose items it prints. */
static const char NO_NAME[] = "      ";

static void print_value(Printer *printer, const char *name, Value value);

static void flush(Printer *printer)
{
    if (!printer->is_console)
        return;
    console_write(printer->vm, printer->out->bytes, printer->out->length);
    text_truncate(printer->out, 0);
}

void print_blank_line(Printer *printer)
{
    if (!printer->is_compact)
        text_add_char(printer->out, '\n');
}

static void print_page(Printer *printer, const Array *page, const Array *denominators)
{
    if (denominators)
        print_rationals(printer, page, denominators);
    else if (page->kind == KIND_CELL)
        print_cells(printer, page);
    else
        print_matrix(printer, page);
}

static const Array *page_of(Interpreter *vm, const Array *array, int index)
{
    if (!array)
        return NULL;
    Shape shape = matrix_shape(array->rows, array->columns);
    Array *page = array_like(vm, array, &shape);
    array_move(vm, page, 0, array, index * page->count, page->count);
    return page;
}

/* `denominators` is NULL unless `array` holds the numerators of rationals. */
static void print_pages(Printer *printer, const Array *array, const Array *denominators)
{
    if (array->rank == 2) {
        print_page(printer, array, denominators);
        return;
    }
    Interpreter *vm = printer->vm;
    int pages = array->count / (array->rows * array->columns);
    for (int index = 0; index < pages; index++) {
        check_interrupt(vm);
        text_add(printer->out, "(:,:");
        for (int i = 2, rest = index; i < array->rank; rest /= array->shape.sizes[i++])
            text_printf(printer->out, ",%d", rest % array->shape.sizes[i] + 1);
        text_add(printer->out, denominators ? ")\n" : ")\n\n");
        size_t mark = temporaries_mark(vm);
        print_page(printer, page_of(vm, array, index), page_of(vm, denominators, index));
        temporaries_drop(vm, mark);
    }
}

static void print_array(Printer *printer, Value value)
{
    const Array *array = as_array(printer->vm, value);
    if (array->kind == KIND_STRUCT)
        print_outline(printer, value);
    else if (array->count == 0)
        text_add(printer->out, array->kind == KIND_CELL ? "   {}\n" : "    []\n");
    else
        print_pages(printer, array, NULL);
}

static void print_items(Printer *printer, const char *name, const List *list)
{
    for (int i = 0; i < list->count; i++) {
        const char *label = text_formatted(printer->vm, "       %s(%d)", name, i + 1);
        text_printf(printer->out, "\n%s\n\n", label);
        print_value(printer, label, list->items[i]);
    }
}

static const char *const system_captions[] = {
    "  (state-space system:)", "= A matrix =",    "= B matrix =", "= C matrix =", "= D matrix =",
    "= X0 (initial state) =",  "= Time domain =",
};

enum { SYSTEM_ITEMS = sizeof system_captions / sizeof *system_captions };

static void print_system(Printer *printer, const char *name, const List *system)
{
    for (int i = 0; i < SYSTEM_ITEMS; i++) {
        text_printf(printer->out, "\n %s(%d)%s\n\n", name, i + 1, system_captions[i]);
        print_value(printer, name, system->items[i]);
    }
}

static void print_typed_list(Printer *printer, const char *name, Value value)
{
    Interpreter *vm = printer->vm;
    Value overload = vm_overload(vm, value, "p");
    const Array *numerators, *denominators;
    if (is_defined(overload)) {
        flush(printer);
        vm_call(vm, overload, &value, 1, NULL, 0);
    } else if (rational_parts(vm, value, &numerators, &denominators)) {
        if (numerators->count > 0)
            print_pages(printer, numerators, denominators);
    } else if (is_typed_as(value, "lss") && value.list->count == SYSTEM_ITEMS) {
        print_system(printer, name, value.list);
    } else {
        print_items(printer, name, value.list);
    }
}

static void print_function(Printer *printer, const char *name, const Function *function)
{
    text_add_char(printer->out, '[');
    add_names(printer->out, function_outputs(printer->vm, function));
    text_printf(printer->out, "]=%s(", name == NO_NAME ? function_name(function) : name);
    add_names(printer->out, function_inputs(printer->vm, function));
    text_add(printer->out, ")\n");
}

void display_range(Text *text, const List *range)
{
    for (int i = 0; i < 3; i++) {
        text_add(text, i > 0 ? ":" : "");
        display_expression(text, range->items[i]);
    }
}

static void print_value(Printer *printer, const char *name, Value value)
{
    check_depth(printer->vm);
    if (kind_of(value) != KIND_NONE) {
        print_array(printer, value);
    } else if (is_typed_list(value)) {
        print_typed_list(printer, name, value);
    } else if (value.type == TYPE_LIST) {
        print_outline(printer, value);
    } else if (value.type == TYPE_FUNCTION) {
        print_function(printer, name, value.function);
    } else if (value.type == TYPE_RANGE) {
        text_add_char(printer->out, ' ');
        display_range(printer->out, value.list);
        text_add_char(printer->out, '\n');
    } else if (value.type == TYPE_EYE) {
        text_add(printer->out, "eye *\n\n");
        print_value(printer, name, value.list->items[0]);
        text_add_char(printer->out, '\n');
    }
}

static Printer printer_for(Text *text, bool is_console)
{
    const Settings *settings = &text->vm->settings;
    return (Printer){
        .vm = text->vm,
        .out = text,
        .width = settings->console_width,
        .is_compact = settings->mode < 2,
        .is_console = is_console,
    };
}

void display_variable(Interpreter *vm, const char *name, Value value)
{
    Printer printer = printer_for(text_new(vm), true);
    text_printf(printer.out, strcmp(name, "ans") == 0 ? " %s  =\n" : " %s  = \n", name);
    print_blank_line(&printer);
    print_value(&printer, name, value);
    flush(&printer);
}

static void print_unnamed(Text *text, bool is_console, Value value)
{
    Printer printer = printer_for(text, is_console);
    text_add_char(text, '\n');
    print_value(&printer, NO_NAME, value);
    flush(&printer);
}

void display_value(Interpreter *vm, Value value)
{
    print_unnamed(text_new(vm), true, value);
}

void display_into(Text *text, Value value)
{
    print_unnamed(text, false, value);
}
