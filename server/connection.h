/* A client's connection: what it waits for, and when it has waited too long. */
#ifndef SERVER_CONNECTION_H
#define SERVER_CONNECTION_H

#include "server/exchange.h"
#include "server/loop.h"

#include <microhttpd.h>

typedef enum connection_state {
    CONNECTION_ARRIVING, /* until libmicrohttpd takes it up, at once or when it next runs */
    CONNECTION_IDLE,     /* until a request's first line is whole */
    CONNECTION_RECEIVING,
    CONNECTION_WORKING, /* suspended; the exchange belongs to a worker */
    CONNECTION_SENDING,
    CONNECTION_DISCARDING, /* refused; reading on, so that the client gets to see why */
    CONNECTION_DROPPED,
} connection_state;

typedef struct connection {
    loop *owner;
    struct MHD_Connection *http;
    int fd;
    connection_state state;
    double since;         /* when the state began, or last showed progress */
    uint64_t bytes_moved; /* by then */
    struct connection *next, *previous;
    exchange current;
} connection;

/* Takes the socket. Past the limit, the connection that has kept us waiting longest makes way. */
void connection_open(loop *owner, int fd);
void connection_enter(connection *client, connection_state state);
/* Drops those that are overdue, and stops the work of those whose client has left. Call it only
 * after libmicrohttpd has run. */
void connections_sweep(loop *owner);

/* For libmicrohttpd. */
void connection_notify(void *user, struct MHD_Connection *http, void **slot,
                       enum MHD_ConnectionNotificationCode event);

#endif
