/* A network thread. Each drives a libmicrohttpd daemon of its own that has no listener and no
 * thread, so nothing is quiesced on stopping, and only this thread touches its connections. */
#ifndef SERVER_LOOP_H
#define SERVER_LOOP_H

#include "server/server.h"

/* Spare buffers are freed after so long unused. */
enum { SPARE_SECONDS = 2 };

typedef struct loop {
    server *host;
    pthread_t thread;
    int inbox[2];       /* a pipe, by which other threads speak to this one */
    atomic_size_t load; /* connections, with those still in the inbox */

    struct MHD_Daemon *daemon;
    struct connection *connections; /* the newest first */
    workspace *space;
    uint64_t next_request_id;
    double now, next_sweep, next_yield, finishing_since;
} loop;

bool loop_start(loop *self, server *host);
/* Call once it has no connections. */
void loop_stop(loop *self);

/* Any other thread may call these. */
void loop_adopt(loop *self, int fd);
void loop_resume(loop *self, struct connection *client);

#endif
