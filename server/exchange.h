/* One request and its reply, and the memory that they hold. */
#ifndef SERVER_EXCHANGE_H
#define SERVER_EXCHANGE_H

#include "server/server.h"

/* A body or a reply up to this size may use the memory that heavy work must leave. */
enum { SMALL_BYTES = 16 << 10, LONGEST_REQUEST_ID = 64 };

typedef struct refusal {
    int status;
    const char *code, *detail;
} refusal;

extern const refusal REFUSAL_NO_MEMORY, REFUSAL_STOPPING;
extern const char ROUTE_UNKNOWN[];

/* Bytes charged to the process's budget. */
typedef struct held_bytes {
    char *bytes;
    size_t size, capacity;
} held_bytes;

/* What answers a request. */
typedef enum destination { TO_API, TO_HEALTH, TO_READINESS, TO_METRICS, TO_SLASH } destination;

typedef struct exchange {
    char id[LONGEST_REQUEST_ID + 1];
    double started;

    api_request request;
    const char *authorization, *origin, *if_none_match;
    bool url_too_long, chunked, takes_interim_replies, probed;
    uint64_t declared_size, discarded;
    held_bytes query, body;
    held_bytes accept_lines, if_none_match_lines; /* joined, where a list came in several */

    destination to;
    const char *route; /* a constant; NULL until the headers are read */
    api_group group;
    int64_t expires; /* of a signed URL that let the request in */
    const refusal *refused;

    task job;
    double queued;

    api_reply reply; /* its body is a constant, or lies in `copy` or in `lent` */
    held_bytes copy;
    workspace *lent;
    char etag[32];
} exchange;

void exchange_begin(exchange *x, uint64_t id);
void exchange_end(exchange *x, server *host);
/* Whether the method is GET or HEAD. */
bool exchange_only_reads(const exchange *x);

/* Grows by doubling, but not beyond `most` unless it must. */
bool held_append(held_bytes *held, server *host, const void *bytes, size_t size, size_t most);
void held_free(held_bytes *held, server *host);

#endif
