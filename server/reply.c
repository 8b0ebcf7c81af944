#include "server/reply.h"
#include "lib/core/checksum.h"
#include "server/clock.h"
#include "server/headers.h"
#include "server/log.h"

#include <string.h>

bool reply_copy(exchange *x, server *host) {
    if (!held_append(&x->copy, host, x->reply.body, x->reply.size, 0)) {
        return false;
    }
    x->reply.body = (const uint8_t *)x->copy.bytes;
    return true;
}

/* From the bytes, so that replicas agree, and a new version or profile shows. */
void reply_tag(exchange *x) {
    if (x->reply.status == 200 && exchange_only_reads(x)) {
        snprintf(x->etag, sizeof x->etag, "\"%zx-%08x\"", x->reply.size,
                 rs_crc32(x->reply.body, x->reply.size));
    }
}

/* The quotes are part of the tag, so this finds it in a list, and after a proxy's "W/". */
static bool client_has_it(const exchange *x) {
    return x->etag[0] && x->if_none_match &&
           (strstr(x->if_none_match, x->etag) || strcmp(x->if_none_match, "*") == 0);
}

static const char *known_method(const char *method) {
    static const char *const METHODS[] = {"GET", "POST", "HEAD", "OPTIONS"};
    for (size_t i = 0; i < RS_COUNT(METHODS); i++) {
        if (strcmp(method, METHODS[i]) == 0) {
            return METHODS[i];
        }
    }
    return "other";
}

/* Of the caller's own text, only the id and the path of a request that succeeded are logged. */
static void record(const exchange *x, server *host) {
    const char *route = x->route ? x->route : ROUTE_UNKNOWN;
    int status = x->reply.status;
    double seconds = clock_now() - x->started;
    metrics_count_request(&host->counters, route, status, seconds);
    if (host->settings.log_requests || status == 500) {
        bool succeeded = status == 200 || status == 304;
        log_event(status == 500 ? "error" : "info", "request",
                  json_pack("{ss ss ss ss* si ss* sI sf}", "request_id", x->id, "method",
                            known_method(x->request.method), "route", route, "path",
                            succeeded ? x->request.path : NULL, "status", status, "code",
                            x->reply.code, "bytes", (json_int_t)x->reply.size, "seconds", seconds));
    }
}

static void add_to_response(void *response, const char *name, const char *value) {
    MHD_add_response_header(response, name, value);
}

enum MHD_Result reply_send(connection *client) {
    server *host = client->owner->host;
    exchange *x = &client->current;
    held_free(&x->body, host);
    if (client_has_it(x)) {
        x->reply.status = 304;
    }
    /* The exchange keeps the body until the library reports the request complete. */
    struct MHD_Response *response = MHD_create_response_from_buffer(
        x->reply.size, (void *)x->reply.body, MHD_RESPMEM_PERSISTENT);
    if (!response) {
        return MHD_NO;
    }
    headers_write(x, &host->settings, &(header_sink){add_to_response, response});
    if (host->phase != SERVER_READY) {
        add_to_response(response, "Connection", "close");
    }
    record(x, host);
    connection_enter(client, CONNECTION_SENDING);
    enum MHD_Result queued = MHD_queue_response(client->http, (unsigned)x->reply.status, response);
    MHD_destroy_response(response);
    return queued;
}

/* The body lies in the network thread's context. */
static void write_refusal(connection *client, const refusal *why, bool may_draw) {
    exchange *x = &client->current;
    api_request request = x->request;
    request.accept = may_draw ? request.accept : NULL;
    request.body = NULL;
    request.body_size = 0;
    x->etag[0] = '\0';
    held_free(&x->body, client->owner->host);
    x->reply = api_refuse(client->owner->space->ctx, &request, why->status, why->code, why->detail);
}

enum MHD_Result reply_refuse(connection *client, const refusal *why) {
    /* A busy server has no time to draw its excuse. */
    write_refusal(client, why, why->status != 503);
    exchange *x = &client->current;
    if (!reply_copy(x, client->owner->host)) {
        reply_refuse_early(client, &REFUSAL_NO_MEMORY);
        return MHD_NO;
    }
    return reply_send(client);
}

typedef struct raw_head {
    char text[2048];
    size_t size;
} raw_head;

static void add_to_head(void *user, const char *name, const char *value) {
    raw_head *head = user;
    size_t room = sizeof head->text - head->size;
    size_t size = (size_t)snprintf(head->text + head->size, room, "%s: %s\r\n", name, value);
    head->size += size < room ? size : 0;
}

/* The daemon never sets a locale, so the names are English. */
static void add_date(raw_head *head) {
    time_t now = time(NULL);
    struct tm parts;
    char date[40];
    strftime(date, sizeof date, "%a, %d %b %Y %H:%M:%S GMT", gmtime_r(&now, &parts));
    add_to_head(head, "Date", date);
}

void reply_refuse_early(connection *client, const refusal *why) {
    server *host = client->owner->host;
    exchange *x = &client->current;
    write_refusal(client, why, false);
    raw_head head;
    head.size = (size_t)snprintf(
        head.text, sizeof head.text,
        "HTTP/1.1 %d %s\r\nConnection: close\r\nContent-Length: %zu\r\n", x->reply.status,
        MHD_get_reason_phrase_for((unsigned)x->reply.status), x->reply.size);
    add_date(&head);
    headers_write(x, &host->settings, &(header_sink){add_to_head, &head});
    record(x, host);
    size_t body_size = strcmp(x->request.method, "HEAD") == 0 ? 0 : x->reply.size;
    struct iovec parts[] = {
        {head.text, head.size}, {"\r\n", 2}, {(void *)x->reply.body, body_size}};
    sendmsg(client->fd, &(struct msghdr){.msg_iov = parts, .msg_iovlen = RS_COUNT(parts)},
            MSG_DONTWAIT | MSG_NOSIGNAL);
    connection_enter(client, CONNECTION_DISCARDING);
}
