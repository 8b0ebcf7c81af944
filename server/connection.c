#include "server/connection.h"
#include "server/reply.h"
#include "server/socket.h"

#include <netinet/in.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* A large transfer must be faster still, or a few slow clients could hold all the memory. */
enum { MOST_PERIODS = 64 };
/* On stopping, a request may be on its way over a connection that looks idle. */
static const double LAST_CALL_SECONDS = 0.5;
static const double SECONDS_BETWEEN_PROBES = 0.5;
/* A socket that libmicrohttpd has run for so long without taking up, it has closed. */
static const double ARRIVAL_SECONDS = 1;

static const refusal TOO_SLOW = {408, "too-slow", "the request arrived too slowly"};
static const refusal CROWDED = {503, "busy",
                                "the server has too many connections; try again shortly"};

static size_t cost(const server *host) {
    return config_connection_bytes(&host->settings) + sizeof(connection);
}

void connection_enter(connection *client, connection_state state) {
    if (client->state != CONNECTION_DROPPED) {
        client->state = state;
        client->since = client->owner->now;
    }
}

/* libmicrohttpd then sees the socket hang up, and closes it. */
static void drop(connection *client, drop_reason reason) {
    client->owner->host->counters.dropped[reason]++;
    if (client->state == CONNECTION_RECEIVING) {
        reply_refuse_early(client, reason == DROP_SLOW      ? &TOO_SLOW
                                   : reason == DROP_CROWDED ? &CROWDED
                                                            : &REFUSAL_STOPPING);
    } else if (client->state == CONNECTION_SENDING) {
        /* The kernel need not keep the unsent bytes either. */
        setsockopt(client->fd, SOL_SOCKET, SO_LINGER, &(struct linger){1, 0},
                   sizeof(struct linger));
    }
    shutdown(client->fd, SHUT_RDWR);
    client->state = CONNECTION_DROPPED;
}

static bool waits_for_client(const connection *client) {
    return client->state != CONNECTION_ARRIVING && client->state != CONNECTION_WORKING &&
           client->state != CONNECTION_DROPPED;
}

static bool make_way(loop *owner) {
    connection *oldest = NULL;
    for (connection *client = owner->connections; client; client = client->next) {
        if (waits_for_client(client) && (!oldest || client->since <= oldest->since)) {
            oldest = client;
        }
    }
    if (oldest) {
        drop(oldest, DROP_CROWDED);
    }
    return oldest;
}

static void count_out(loop *owner) {
    owner->load--;
    owner->host->connections--;
}

static connection *remember(loop *owner, int fd) {
    connection *client = calloc(1, sizeof *client);
    if (!client) {
        return NULL;
    }
    client->owner = owner;
    client->fd = fd;
    client->since = owner->now;
    client->next = owner->connections;
    if (client->next) {
        client->next->previous = client;
    }
    owner->connections = client;
    memory_charge(&owner->host->memory, cost(owner->host));
    return client;
}

static void forget(connection *client) {
    loop *owner = client->owner;
    *(client->previous ? &client->previous->next : &owner->connections) = client->next;
    if (client->next) {
        client->next->previous = client->previous;
    }
    free(client);
    memory_refund(&owner->host->memory, cost(owner->host));
    count_out(owner);
}

void connection_open(loop *owner, int fd) {
    server *host = owner->host;
    connection *client = remember(owner, fd);
    if (!client) {
        close(fd);
        count_out(owner);
        return;
    }
    if (host->connections > (size_t)host->settings.max_connections && !make_way(owner)) {
        exchange_begin(&client->current, owner->next_request_id++);
        reply_refuse_early(client, &CROWDED);
        close(fd);
        forget(client);
        return;
    }
    /* The library wants the peer's address, but nothing here reads it. */
    const struct sockaddr_in nobody = {.sin_family = AF_INET};
    /* If it fails, now or later, it closes the socket and may not say so. The sweep sees that. */
    MHD_add_connection(owner->daemon, fd, (const struct sockaddr *)&nobody, sizeof nobody);
}

void connection_notify(void *user, struct MHD_Connection *http, void **slot,
                       enum MHD_ConnectionNotificationCode event) {
    const loop *owner = user;
    if (event == MHD_CONNECTION_NOTIFY_CLOSED) {
        forget(*slot);
        return;
    }
    int fd = MHD_get_connection_info(http, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
    connection *client = owner->connections;
    while (client->fd != fd) {
        client = client->next;
    }
    client->http = http;
    connection_enter(client, CONNECTION_IDLE);
    *slot = client;
}

/* The kernel is asked only when a period ends, which costs an ordinary request nothing. */
static bool transfer_is_too_slow(connection *client) {
    const config *settings = &client->owner->host->settings;
    if (client->owner->now - client->since < settings->transfer_timeout) {
        return false;
    }
    uint64_t before = client->bytes_moved;
    client->bytes_moved = socket_bytes_moved(client->fd);
    client->since = client->owner->now;
    uint64_t moved = client->bytes_moved - before;
    size_t held = client->current.body.size + client->current.reply.size;
    return (double)moved < (double)settings->min_rate * settings->transfer_timeout ||
           moved < held / MOST_PERIODS;
}

/* A client that has closed looks like one that has only finished sending, until we write to it. An
 * interim reply does the second no harm, and makes the first reset the connection. HTTP/1.0 has
 * none, so it gets one urgent byte, which its kernel keeps out of the stream. */
static bool client_has_left(connection *client) {
    static const char PROBE[] = "HTTP/1.1 100 Continue\r\n\r\n";
    peer_state peer = socket_peer_state(client->fd);
    if (peer != PEER_SENDS_NO_MORE || client->owner->now - client->since < SECONDS_BETWEEN_PROBES) {
        return peer == PEER_GONE;
    }
    exchange *x = &client->current;
    if (x->takes_interim_replies) {
        send(client->fd, PROBE, strlen(PROBE), MSG_DONTWAIT | MSG_NOSIGNAL);
    } else if (!x->probed) {
        send(client->fd, "\n", 1, MSG_OOB | MSG_DONTWAIT | MSG_NOSIGNAL);
    }
    x->probed = true;
    client->since = client->owner->now;
    return false;
}

static void stop_work_if_unwanted(connection *client) {
    server *host = client->owner->host;
    task *job = &client->current.job;
    if (!job->cancelled && client_has_left(client)) {
        host->counters.dropped[DROP_LEFT]++;
        if (workers_cancel(&host->crew, job)) {
            MHD_resume_connection(client->http);
        }
    }
}

static void drop_if_overdue(connection *client) {
    const loop *owner = client->owner;
    bool last_call_over = owner->now - owner->finishing_since > LAST_CALL_SECONDS;
    bool idle = client->state == CONNECTION_IDLE;
    bool owed_nothing = idle || client->state == CONNECTION_DISCARDING;
    double waited = owner->now - client->since;
    if ((owner->host->phase == SERVER_ABANDONING || (owed_nothing && last_call_over)) &&
        waited > LAST_CALL_SECONDS) {
        drop(client, DROP_STOPPING);
    } else if (idle ? waited > owner->host->settings.idle_timeout : transfer_is_too_slow(client)) {
        drop(client, idle ? DROP_IDLE : DROP_SLOW);
    }
}

void connections_sweep(loop *owner) {
    if (owner->host->phase < SERVER_FINISHING) {
        owner->finishing_since = owner->now;
    }
    for (connection *client = owner->connections, *next = NULL; client; client = next) {
        next = client->next;
        if (client->state == CONNECTION_ARRIVING && owner->now - client->since > ARRIVAL_SECONDS) {
            forget(client);
        } else if (client->state == CONNECTION_WORKING) {
            stop_work_if_unwanted(client);
        } else if (waits_for_client(client)) {
            drop_if_overdue(client);
        }
    }
}
