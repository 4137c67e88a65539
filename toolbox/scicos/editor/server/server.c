#include "toolbox/scicos/editor/server/server.h"

#include "routines/lazy.h"
#include "routines/prefix.h"

#include <arpa/inet.h>
#include <errno.h>
#include <microhttpd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/random.h>

#define HTTP(function) LAZY(LIBRARY_MICROHTTPD, function)

enum { TOKEN_LENGTH = 32, MOST_BODY_BYTES = 4 << 20, MOST_CONNECTIONS = 64, IDLE_SECONDS = 60 };

typedef char Token[TOKEN_LENGTH + 1];

struct Server {
    struct MHD_Daemon *daemon;
    Mailbox mailbox;
    Token token;
    char address[80];
    atomic_int requests; /* under way */

    /* Guarded by the mailbox's lock. `invitation` is empty once it is used. */
    Token invitation;
    char destination[128];
};

typedef struct MHD_Connection Connection;

typedef struct {
    char *bytes;
    size_t length;
} Body;

static bool make_token(Token token)
{
    unsigned char bytes[TOKEN_LENGTH / 2];
    if (getrandom(bytes, sizeof bytes, 0) != (ssize_t)sizeof bytes)
        return false;
    for (size_t i = 0; i < sizeof bytes; i++)
        snprintf(token + 2 * i, 3, "%02x", bytes[i]);
    return true;
}

/* Whether the path starts with "/TOKEN/". Its time tells nothing of how much was right. */
static bool starts_with_token(const char *path, const Token token)
{
    if (!*token || strlen(path) < TOKEN_LENGTH + 2 || path[0] != '/' || path[TOKEN_LENGTH + 1] != '/')
        return false;
    int difference = 0;
    for (int i = 0; i < TOKEN_LENGTH; i++)
        difference |= path[i + 1] ^ token[i];
    return difference == 0;
}

static const char *header(Connection *connection, const char *name)
{
    return HTTP(MHD_lookup_connection_value)(connection, MHD_HEADER_KIND, name);
}

/* Any port will do, since a tunnel may change it. Another name is how DNS rebinding shows. */
static bool is_loopback(const char *host)
{
    const char *port = strchr(host, ':');
    bool has_name = starts_with(host, "127.0.0.1:") || starts_with(host, "localhost:");
    return has_name && port[1 + strspn(port + 1, "0123456789")] == '\0';
}

static bool is_from_our_page(Connection *connection)
{
    const char *host = header(connection, "Host"), *origin = header(connection, "Origin");
    if (!host || !is_loopback(host))
        return false;
    return !origin || (starts_with(origin, "http://") && strcmp(origin + strlen("http://"), host) == 0);
}

typedef struct {
    unsigned status;
    const char *type, *text;
    bool is_allocated;
    const char *header, *header_value;
} Response;

static enum MHD_Result respond(Connection *connection, Response response)
{
    const char *const headers[][2] = {
        {"Content-Type", response.type},
        {"Content-Security-Policy", "default-src 'self'; img-src 'self' blob: data:; "
                                    "style-src 'self' 'unsafe-inline'; frame-ancestors 'none'"},
        {"Referrer-Policy", "same-origin"},
        {"X-Content-Type-Options", "nosniff"},
        {"Cache-Control", "no-store"},
        {response.header, response.header_value},
    };
    struct MHD_Response *built = HTTP(MHD_create_response_from_buffer)(
        strlen(response.text), (void *)response.text,
        response.is_allocated ? MHD_RESPMEM_MUST_FREE : MHD_RESPMEM_PERSISTENT);
    if (!built) {
        if (response.is_allocated)
            free((void *)response.text);
        return MHD_NO;
    }
    for (size_t i = 0; i < sizeof headers / sizeof *headers && headers[i][0]; i++)
        HTTP(MHD_add_response_header)(built, headers[i][0], headers[i][1]);
    enum MHD_Result result = HTTP(MHD_queue_response)(connection, response.status, built);
    HTTP(MHD_destroy_response)(built);
    return result;
}

static Response plain(unsigned status, const char *text)
{
    return (Response){.status = status, .type = "text/plain; charset=utf-8", .text = text};
}

static Response json(char *text)
{
    return (Response){.status = MHD_HTTP_OK, .type = "application/json", .text = text, .is_allocated = true};
}

static enum MHD_Result turn_away(Server *server, Connection *connection, const char *path)
{
    char destination[sizeof server->destination];
    Response response = plain(MHD_HTTP_FORBIDDEN, "Use the whole address that Scilet printed.\n");
    pthread_mutex_lock(&server->mailbox.lock);
    if (is_from_our_page(connection) && starts_with_token(path, server->invitation)) {
        server->invitation[0] = '\0';
        response = plain(MHD_HTTP_SEE_OTHER, "");
        response.header = "Location";
        response.header_value = strcpy(destination, server->destination);
    }
    pthread_mutex_unlock(&server->mailbox.lock);
    return respond(connection, response);
}

static enum MHD_Result get(Server *server, Connection *connection, const char *name)
{
    const PageFile *file = page_file(name);
    if (file)
        return respond(connection, (Response){.status = MHD_HTTP_OK, .type = file->type, .text = file->text});
    if (strcmp(name, "figures") != 0)
        return respond(connection, plain(MHD_HTTP_NOT_FOUND, "There is no such page.\n"));

    const char *known = header(connection, "If-None-Match");
    unsigned version = known ? (unsigned)strtoul(known + (*known == '"'), NULL, 10) : 0;
    char *figures = mailbox_notice(&server->mailbox, &version), tag[16];
    Response response = figures ? json(figures) : plain(MHD_HTTP_NOT_MODIFIED, "");
    snprintf(tag, sizeof tag, "\"%u\"", version);
    response.header = "ETag";
    response.header_value = tag;
    return respond(connection, response);
}

static enum MHD_Result post(Server *server, Connection *connection, const char *name, const Body *body)
{
    if (strcmp(name, "interrupt") == 0) {
        mailbox_interrupt(&server->mailbox);
        return respond(connection, plain(MHD_HTTP_OK, ""));
    }
    bool is_urgent = strcmp(name, "watch") == 0;
    if (!is_urgent && strcmp(name, "command") != 0)
        return respond(connection, plain(MHD_HTTP_NOT_FOUND, "There is no such page.\n"));
    char *answer = mailbox_post(&server->mailbox, body->bytes ? body->bytes : "", body->length, is_urgent);
    return respond(connection, answer ? json(answer) : plain(MHD_HTTP_GONE, "The editor is closed.\n"));
}

static bool gather(Body *body, const char *bytes, size_t length)
{
    char *grown =
        body->length + length <= MOST_BODY_BYTES ? realloc(body->bytes, body->length + length) : NULL;
    if (!grown)
        return false;
    memcpy(grown + body->length, bytes, length);
    *body = (Body){grown, body->length + length};
    return true;
}

/* Called once with the headers, then for each piece of the body, then once more. */
static enum MHD_Result serve(void *context, Connection *connection, const char *path, const char *method,
                             const char *version, const char *bytes, size_t *length, void **state)
{
    (void)version;
    Server *server = context;
    if (!*state) {
        if (!is_from_our_page(connection) || !starts_with_token(path, server->token))
            return turn_away(server, connection, path);
        const char *announced = header(connection, "Content-Length");
        if (announced && strtod(announced, NULL) > MOST_BODY_BYTES)
            return respond(connection,
                           plain(MHD_HTTP_CONTENT_TOO_LARGE, "The request is larger than 4 MB.\n"));
        *state = calloc(1, sizeof(Body));
        server->requests += *state != NULL;
        return *state ? MHD_YES : MHD_NO;
    }
    if (*length > 0) {
        bool is_gathered = gather(*state, bytes, *length);
        *length = 0;
        return is_gathered ? MHD_YES : MHD_NO;
    }
    const char *name = path + TOKEN_LENGTH + 2;
    if (strcmp(method, "POST") == 0)
        return post(server, connection, name, *state);
    return get(server, connection, name);
}

static void finish(void *context, Connection *connection, void **state, enum MHD_RequestTerminationCode code)
{
    (void)connection;
    (void)code;
    Body *body = *state;
    if (!body)
        return;
    free(body->bytes);
    free(body);
    *state = NULL;
    ((Server *)context)->requests--;
}

/* The server's threads take no signals: Ctrl-C must reach the interpreter's. */
static struct MHD_Daemon *start_daemon(Server *server, int port)
{
    struct sockaddr_in loopback = {
        .sin_family = AF_INET, .sin_port = htons((uint16_t)port), .sin_addr = {htonl(INADDR_LOOPBACK)}};
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    struct MHD_Daemon *daemon = HTTP(MHD_start_daemon)(
        MHD_USE_AUTO_INTERNAL_THREAD | MHD_USE_THREAD_PER_CONNECTION, (uint16_t)port, NULL, NULL, serve,
        server, MHD_OPTION_SOCK_ADDR, &loopback, MHD_OPTION_NOTIFY_COMPLETED, finish, server,
        MHD_OPTION_CONNECTION_LIMIT, (unsigned)MOST_CONNECTIONS, MHD_OPTION_CONNECTION_TIMEOUT,
        (unsigned)IDLE_SECONDS, MHD_OPTION_END);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return daemon;
}

Server *server_start(int port, volatile sig_atomic_t *interrupt)
{
    Server *server = calloc(1, sizeof *server);
    if (!server)
        return NULL;
    mailbox_init(&server->mailbox, interrupt);
    if (!make_token(server->token) || !(server->daemon = start_daemon(server, port))) {
        int reason = errno;
        mailbox_destroy(&server->mailbox);
        free(server);
        errno = reason;
        return NULL;
    }
    port = HTTP(MHD_get_daemon_info)(server->daemon, MHD_DAEMON_INFO_BIND_PORT)->port;
    snprintf(server->address, sizeof server->address, "http://127.0.0.1:%d/%s/", port, server->token);
    return server;
}

void server_stop(Server *server)
{
    enum { MOST_NAPS = 100 };
    mailbox_set_open(&server->mailbox, false);
    /* The last answers get a moment to go out. */
    for (int naps = 0; server->requests > 0 && naps < MOST_NAPS; naps++)
        nanosleep(&(struct timespec){.tv_nsec = 5000000}, NULL);
    HTTP(MHD_stop_daemon)(server->daemon);
    mailbox_destroy(&server->mailbox);
    free(server);
}

Mailbox *server_mailbox(Server *server)
{
    return &server->mailbox;
}

const char *server_address(const Server *server)
{
    return server->address;
}

char *server_invitation(Server *server, const char *page)
{
    char *address = NULL;
    int site_length = (int)strlen(server->address) - TOKEN_LENGTH - 1;
    pthread_mutex_lock(&server->mailbox.lock);
    snprintf(server->destination, sizeof server->destination, "/%s/%s", server->token, page);
    if (!make_token(server->invitation) ||
        asprintf(&address, "%.*s%s/", site_length, server->address, server->invitation) < 0)
        address = NULL;
    pthread_mutex_unlock(&server->mailbox.lock);
    return address;
}
