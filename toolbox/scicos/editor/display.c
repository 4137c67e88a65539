#include "toolbox/scicos/editor/display.h"

#include "interp/vm/builtin.h"
#include "toolbox/scicos/editor/json.h"
#include "toolbox/scicos/structures/structures.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Server *server;
    Value numbers, figures; /* two lists that go together */
    bool has_announced_figures;
} Display;

static void dispose_display(Interpreter *vm, void *state)
{
    Display *display = state;
    if (display->server)
        server_stop(display->server);
    release(vm, display->numbers);
    release(vm, display->figures);
}

static const StateKind display_kind = {sizeof(Display), dispose_display};

Server *display_server(Interpreter *vm, int port)
{
    Display *display = interpreter_state(vm, &display_kind);
    if (!display->server && !(display->server = server_start(port, &vm->interrupted)))
        fail(vm, "Cannot listen on port %d of 127.0.0.1: %s.", port, strerror(errno));
    return display->server;
}

void display_announce(Interpreter *vm, const char *what, const char *page, bool opens_browser)
{
    Server *server = display_server(vm, 0);
    char *invitation = opens_browser ? server_invitation(server, page) : NULL;
    if (invitation)
        open_in_browser(invitation);
    free(invitation);
    /* Not through the console, which a diary may copy to a file: the address is a secret. */
    printf("%s %s%s\n", what, server_address(server), page);
    fflush(stdout);
}

/* _show_figure(number, title, svg). An empty picture closes the figure. */
static Value show_figure(Interpreter *vm, Call *call)
{
    double number = argument_number(vm, call, 0);
    argument_text(vm, call, 1);
    bool is_closed = !*argument_text(vm, call, 2);
    Display *display = interpreter_state(vm, &display_kind);
    if (!is_defined(display->figures)) {
        store(vm, &display->numbers, list_value(list_new(vm, TYPE_LIST, 0)));
        store(vm, &display->figures, list_value(list_new(vm, TYPE_LIST, 0)));
    }
    List *numbers = display->numbers.list, *figures = display->figures.list;
    int place = 0;
    while (place < numbers->count && numbers->items[place].number < number)
        place++;
    if (place < numbers->count && numbers->items[place].number == number) {
        list_remove(vm, numbers, place);
        list_remove(vm, figures, place);
    } else if (is_closed) {
        return UNDEFINED;
    }
    if (!is_closed) {
        list_insert(vm, numbers, place, number_value(number));
        list_insert(vm, figures, place,
                    OBJECT(vm, {"number", number_value(number)}, {"title", call->arguments[1]},
                           {"svg", call->arguments[2]}));
    }
    Mailbox *mailbox = server_mailbox(display_server(vm, 0));
    mailbox_set_notice(mailbox, json_write(vm, display->figures));
    /* An open editor shows the figures itself. */
    if (!mailbox->is_open && !display->has_announced_figures) {
        display->has_announced_figures = true;
        display_announce(vm, "Figures are at", "?figures", true);
    }
    return UNDEFINED;
}

const Builtin browser_figure_builtins[] = {
    BUILTIN("_show_figure", show_figure, 3, 3, 1, NULL),
    {0},
};
