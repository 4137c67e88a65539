/* The web server behind the editor and the figures. It runs in threads of its own and knows no interpreter.
 *
 * It serves the page itself. What the page posts waits in a mailbox until the interpreter's thread answers
 * it. Whoever can post can run code, so the server listens on loopback only, and every request must carry a
 * random token as the first step of its path, with this server's own Host and Origin. */
#ifndef TOOLBOX_SCICOS_EDITOR_SERVER_SERVER_H
#define TOOLBOX_SCICOS_EDITOR_SERVER_SERVER_H

#include "toolbox/scicos/editor/server/mailbox.h"

typedef struct Server Server;

/* Port 0 takes any free one. NULL on a failure, with errno set. */
Server *server_start(int port, volatile sig_atomic_t *interrupt);
void server_stop(Server *server);

Mailbox *server_mailbox(Server *server);

/* "http://127.0.0.1:PORT/TOKEN/" */
const char *server_address(const Server *server);

/* An address that leads to `page` once. It goes on the browser's command line, which other users can read.
 * The caller frees it. NULL on a failure. */
char *server_invitation(Server *server, const char *page);

/* browser.c. Gives false when there is no browser to start. */
bool open_in_browser(const char *address);

/* page.c. The files that are built into the program. */

typedef struct {
    const char *name, *type, *text;
} PageFile;

const PageFile *page_file(const char *name);

#endif
