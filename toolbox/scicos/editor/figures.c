/* Figures in the browser. Their pictures wait in the mailbox, so the page gets them while a script runs. */
#include "interp/vm/builtin.h"
#include "toolbox/scicos/editor/json.h"
#include "toolbox/scicos/editor/site.h"

typedef struct {
    Value numbers, figures; /* two lists that go together, in rising order */
    bool is_announced;
} Gallery;

static void dispose_gallery(Interpreter *vm, void *state)
{
    Gallery *gallery = state;
    release(vm, gallery->numbers);
    release(vm, gallery->figures);
}

static Gallery *gallery_of(Interpreter *vm)
{
    static const StateKind kind = {sizeof(Gallery), dispose_gallery};
    Gallery *gallery = interpreter_state(vm, &kind);
    if (!is_defined(gallery->figures)) {
        store(vm, &gallery->numbers, list_value(list_new(vm, TYPE_LIST, 0)));
        store(vm, &gallery->figures, list_value(list_new(vm, TYPE_LIST, 0)));
    }
    return gallery;
}

/* An UNDEFINED figure only removes the old one. Gives whether anything changed. */
static bool replace_figure(Interpreter *vm, Gallery *gallery, double number, Value figure)
{
    List *numbers = gallery->numbers.list, *figures = gallery->figures.list;
    int place = 0;
    while (place < numbers->count && numbers->items[place].number < number)
        place++;
    bool was_shown = place < numbers->count && numbers->items[place].number == number;
    if (was_shown) {
        list_remove(vm, numbers, place);
        list_remove(vm, figures, place);
    }
    if (is_defined(figure)) {
        list_insert(vm, numbers, place, number_value(number));
        list_insert(vm, figures, place, figure);
    }
    return was_shown || is_defined(figure);
}

/* _show_figure(number, title, svg). An empty picture closes the figure. */
static Value show_figure(Interpreter *vm, Call *call)
{
    double number = argument_number(vm, call, 0);
    Value title = string_value(vm, argument_text(vm, call, 1));
    Value figure = UNDEFINED;
    if (*argument_text(vm, call, 2))
        figure = OBJECT(vm, {"number", number_value(number)}, {"title", title}, {"svg", call->arguments[2]});
    Gallery *gallery = gallery_of(vm);
    if (!replace_figure(vm, gallery, number, figure))
        return UNDEFINED;
    Mailbox *mailbox = server_mailbox(site_server(vm, 0));
    mailbox_set_notice(mailbox, json_write(vm, gallery->figures));
    /* An open editor shows the figures itself. */
    if (!mailbox->is_open && !gallery->is_announced) {
        gallery->is_announced = true;
        site_announce(vm, "Figures are at", "?figures", true);
    }
    return UNDEFINED;
}

const Builtin browser_figure_builtins[] = {
    BUILTIN("_show_figure", show_figure, 3, 3, 1, NULL),
    {0},
};
