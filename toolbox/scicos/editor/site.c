#include "toolbox/scicos/editor/site.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void stop_server(Interpreter *vm, void *state)
{
    (void)vm;
    Server **server = state;
    if (*server)
        server_stop(*server);
}

Server *site_server(Interpreter *vm, int port)
{
    static const StateKind kind = {sizeof(Server *), stop_server};
    Server **server = interpreter_state(vm, &kind);
    if (!*server && !(*server = server_start(port, &vm->interrupted)))
        fail(vm, "Cannot listen on port %d of 127.0.0.1: %s.", port, strerror(errno));
    return *server;
}

void site_announce(Interpreter *vm, const char *what, const char *page, bool opens_browser)
{
    Server *server = site_server(vm, 0);
    char *invitation = opens_browser ? server_invitation(server, page) : NULL;
    if (invitation)
        open_in_browser(invitation);
    free(invitation);
    /* Not through the console, which a diary may copy to a file: the address is a secret. */
    printf("%s %s%s\n", what, server_address(server), page);
    fflush(stdout);
}
