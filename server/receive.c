#include "server/receive.h"
#include "server/access.h"
#include "server/answer.h"
#include "server/option.h"
#include "server/reply.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* So much of a refused body is read and thrown away, since most clients look for a reply only
 * after they have sent everything. */
enum { MOST_DISCARDED = 256 << 20 };
/* What libmicrohttpd spends on a header beside its text, and needs for a reply's headers. */
enum { HEADER_OVERHEAD = 64, REPLY_HEADER_ROOM = 2 << 10 };

static const refusal ZERO_IN_PATH = {400, "invalid-request", "the path holds a zero byte"};
static const refusal BAD_FRAMING = {400, "invalid-request",
                                    "send the body with one Content-Length, or else chunked"};
static const refusal ENCODED_BODY = {
    415, "unsupported-encoding",
    "the body has a Content-Encoding, such as gzip; send it uncompressed, without that header"};
static const refusal LARGE_HEADERS = {431, "headers-too-large",
                                      "the headers are too large; send fewer, or fewer cookies"};

static void refuse_past_limit(connection *client, int status, const char *code, const char *part,
                              int64_t limit, const char *advice) {
    char detail[160];
    snprintf(detail, sizeof detail, "the %s is longer than the limit of %lld bytes; %s", part,
             (long long)limit, advice);
    reply_refuse_early(client, &(refusal){status, code, detail});
}

static void refuse_large_body(connection *client) {
    refuse_past_limit(client, 413, "body-too-large", "body", client->owner->host->settings.max_body,
                      "split it into several requests");
}

static void refuse_long_url(connection *client) {
    refuse_past_limit(client, 414, "url-too-long", "URL", client->owner->host->settings.max_url,
                      "send the fields by POST");
    shutdown(client->fd, SHUT_WR);
}

void *receive_target(void *user, const char *target, struct MHD_Connection *http) {
    loop *owner = user;
    server *host = owner->host;
    connection *client =
        MHD_get_connection_info(http, MHD_CONNECTION_INFO_SOCKET_CONTEXT)->socket_context;
    exchange *x = &client->current;
    exchange_begin(x, owner->next_request_id++);
    connection_enter(client, CONNECTION_RECEIVING);
    if (!target) {
        return client;
    }
    char *mark = strchr(target, '?');
    char *zero = strstr(target, "%00");
    size_t length = strlen(target);
    /* A reply depends on the method, so the refusal waits for the headers if they have room. */
    x->url_too_long = length > (size_t)host->settings.max_url;
    if (length + REPLY_HEADER_ROOM > config_connection_bytes(&host->settings)) {
        refuse_long_url(client);
    } else if (zero && (!mark || zero < mark)) {
        x->refused = &ZERO_IN_PATH;
        *zero = '\0'; /* or newer versions of libmicrohttpd refuse it themselves, in HTML */
    } else if (mark && !held_append(&x->query, host, mark + 1, strlen(mark), 0)) {
        x->refused = &REFUSAL_NO_MEMORY;
    }
    x->request.query = x->query.bytes;
    if (mark) {
        /* Hides the query from libmicrohttpd, which runs out of room on a few hundred fields. */
        mark[1] = '\0';
    }
    return client;
}

/* An id from a proxy is kept if it is safe to repeat. */
static void adopt_request_id(exchange *x, const char *id, size_t length) {
    for (size_t at = 0; at < length; at++) {
        if (!isalnum((unsigned char)id[at]) && !strchr("-_.:=", id[at])) {
            return;
        }
    }
    if (length && length <= LONGEST_REQUEST_ID) {
        memcpy(x->id, id, length + 1);
    }
}

typedef struct header_reader {
    exchange *x;
    server *host;
    size_t room_used;
    int framings; /* headers that say where the body ends */
    bool encoded;
} header_reader;

/* A list may come in several lines, which mean the same as one joined by commas. */
static void add_to_list(header_reader *reader, const char **list, held_bytes *joined,
                        const char *line) {
    server *host = reader->host;
    if (!*list) {
        *list = line;
        return;
    }
    size_t most = config_connection_bytes(&host->settings);
    if ((joined->size || held_append(joined, host, *list, strlen(*list) + 1, most)) &&
        held_append(joined, host, line, strlen(line) + 1, most)) {
        joined->bytes[strlen(joined->bytes)] = ',';
        *list = joined->bytes;
    } else {
        reader->x->refused = &REFUSAL_NO_MEMORY;
    }
}

static bool names_a_coding(const char *list) {
    const char *coding = NULL;
    for (size_t length = 0; (length = option_list_next(&list, &coding));) {
        if (length != strlen("identity") || strncasecmp(coding, "identity", length) != 0) {
            return true;
        }
    }
    return false;
}

static enum MHD_Result read_header(void *user, enum MHD_ValueKind kind, const char *name,
                                   size_t name_size, const char *value, size_t value_size) {
#define IS(known) (name_size == sizeof(known) - 1 && strcasecmp(name, known) == 0)
    header_reader *reader = user;
    exchange *x = reader->x;
    /* A cookie is held twice. */
    reader->room_used += HEADER_OVERHEAD + (kind == MHD_COOKIE_KIND ? name_size + value_size : 0);
    if (kind != MHD_HEADER_KIND || !value) {
        return MHD_YES;
    }
    if (IS("Accept")) {
        add_to_list(reader, &x->request.accept, &x->accept_lines, value);
    } else if (IS("Content-Type")) {
        x->request.content_type = value;
    } else if (IS("Content-Encoding")) {
        reader->encoded = reader->encoded || names_a_coding(value);
    } else if (IS("Content-Length")) {
        x->declared_size = strtoull(value, NULL, 10);
        reader->framings++;
    } else if (IS("Transfer-Encoding")) {
        x->chunked = true;
        reader->framings += strcasecmp(value, "chunked") == 0 ? 1 : 2;
    } else if (IS("Authorization")) {
        x->authorization = value;
    } else if (IS("Origin")) {
        x->origin = value;
    } else if (IS("If-None-Match")) {
        add_to_list(reader, &x->if_none_match, &x->if_none_match_lines, value);
    } else if (IS("X-Request-Id")) {
        adopt_request_id(x, value, value_size);
    }
    return MHD_YES;
#undef IS
}

static void receive_headers(connection *client, const char *method, const char *path) {
    server *host = client->owner->host;
    exchange *x = &client->current;
    header_reader reader = {
        x, host,
        MHD_get_connection_info(client->http, MHD_CONNECTION_INFO_REQUEST_HEADER_SIZE)
            ->header_size};
    MHD_get_connection_values_n(client->http, MHD_HEADER_KIND | MHD_COOKIE_KIND, read_header,
                                &reader);
    x->request.method = method;
    answer_find_route(x, &host->settings, path);
    if (!x->refused) {
        x->refused = access_check(x, host);
    }
    if (!x->refused && reader.encoded && (x->chunked || x->declared_size)) {
        x->refused = &ENCODED_BODY;
    }
    if (x->url_too_long) {
        refuse_long_url(client);
    } else if (reader.framings > 1) {
        reply_refuse_early(client, &BAD_FRAMING);
    } else if (reader.room_used + REPLY_HEADER_ROOM > config_connection_bytes(&host->settings)) {
        reply_refuse_early(client, &LARGE_HEADERS);
    } else if (x->refused && (x->chunked || x->declared_size > SMALL_BYTES)) {
        reply_refuse_early(client, x->refused);
    } else if (x->declared_size > (uint64_t)host->settings.max_body) {
        refuse_large_body(client);
    }
}

/* Memory is taken as the bytes come, so a client cannot hold it by a promise. */
static void receive_piece(connection *client, const char *piece, size_t size) {
    server *host = client->owner->host;
    exchange *x = &client->current;
    size_t most = x->chunked ? (size_t)host->settings.max_body : (size_t)x->declared_size;
    if (x->body.size + size > most) {
        refuse_large_body(client);
    } else if (!held_append(&x->body, host, piece, size, most)) {
        reply_refuse_early(client, &REFUSAL_NO_MEMORY);
    }
}

enum MHD_Result receive_request(void *user, struct MHD_Connection *http, const char *path,
                                const char *method, const char *version, const char *piece,
                                size_t *piece_size, void **slot) {
    (void)user;
    connection *client = *slot;
    exchange *x = &client->current;
    size_t size = *piece_size;
    *piece_size = 0;
    if (client->state == CONNECTION_WORKING) {
        return answer_after_worker(client);
    }
    if (client->state != CONNECTION_RECEIVING) {
        x->discarded += size;
        return size && x->discarded <= MOST_DISCARDED ? MHD_YES : MHD_NO;
    }
    if (!x->route) {
        x->takes_interim_replies = strcmp(version, MHD_HTTP_VERSION_1_0) != 0;
        receive_headers(client, method, path);
        if (client->state == CONNECTION_DISCARDING &&
            MHD_lookup_connection_value(http, MHD_HEADER_KIND, "Expect")) {
            return MHD_NO; /* or the library would go on to invite the body */
        }
        return MHD_YES;
    }
    if (size) {
        receive_piece(client, piece, size);
        return MHD_YES;
    }
    return answer_request(client);
}

void receive_completion(void *user, struct MHD_Connection *http, void **slot,
                        enum MHD_RequestTerminationCode why) {
    (void)http;
    (void)why;
    loop *owner = user;
    connection *client = *slot;
    exchange_end(&client->current, owner->host);
    connection_enter(client, CONNECTION_IDLE);
}
