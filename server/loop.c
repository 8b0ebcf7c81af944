#include "server/loop.h"
#include "server/clock.h"
#include "server/connection.h"
#include "server/receive.h"

#include <errno.h>
#include <limits.h>
#include <math.h>
#include <poll.h>
#include <sched.h>
#include <sys/random.h>
#include <unistd.h>

enum { SWEEP_MS = 100, EMPTY_SWEEP_MS = 1000, LETTERS_AT_ONCE = 32 };
/* The spare buffers of all network threads together, and of one. */
enum { SPARE_SHARE = 64, MOST_SPARE_BYTES = 4 << 20 };

/* A long yield may be to unrelated work, so such yields get a quarter of the recent time. */
static const double LONG_YIELD_SECONDS = 0.001, RECENT_SECONDS = 0.1;

typedef struct letter {
    enum { ADOPT, RESUME, STOP } kind;
    int fd;
    connection *client;
} letter;

/* A write this small is never split. */
static void post(loop *self, letter sent) {
    while (write(self->inbox[1], &sent, sizeof sent) < 0 && errno == EINTR) {
    }
}

void loop_adopt(loop *self, int fd) {
    self->load++;
    self->host->connections++;
    post(self, (letter){ADOPT, .fd = fd});
}

void loop_resume(loop *self, connection *client) {
    post(self, (letter){RESUME, .client = client});
}

/* False when it is time to stop. */
static bool read_inbox(loop *self) {
    letter letters[LETTERS_AT_ONCE];
    ssize_t size = read(self->inbox[0], letters, sizeof letters);
    for (ssize_t i = 0; i < size / (ssize_t)sizeof(letter); i++) {
        if (letters[i].kind == STOP) {
            return false;
        }
        if (letters[i].kind == ADOPT) {
            connection_open(self, letters[i].fd);
        } else {
            MHD_resume_connection(letters[i].client->http);
        }
    }
    return true;
}

static void sweep(loop *self) {
    self->next_sweep = self->now + SWEEP_MS * 1e-3;
    connections_sweep(self);
    if (self->now - self->space->last_used > SPARE_SECONDS) {
        workspace_drop_spare(self->space);
    }
}

static int patience_ms(const loop *self) {
    MHD_UNSIGNED_LONG_LONG wait = 0;
    if (MHD_get_timeout(self->daemon, &wait) == MHD_YES && wait == 0) {
        return 0;
    }
    return self->connections ? SWEEP_MS : EMPTY_SWEEP_MS;
}

/* A busy thread that sleeps is woken for each request, often on the processor of the proxy that
 * sent it, and the two then take turns a request at a time. One that yields finds a batch. */
static void let_requests_gather(loop *self) {
    if (self->now < self->next_yield || workers_running(&self->host->crew)) {
        return;
    }
    double before = clock_now();
    sched_yield();
    double seconds = clock_now() - before;
    if (seconds > LONG_YIELD_SECONDS) {
        self->next_yield = fmax(self->next_yield, before - RECENT_SECONDS) + 4 * seconds;
    }
}

static void *run(void *user) {
    loop *self = user;
    int sockets = MHD_get_daemon_info(self->daemon, MHD_DAEMON_INFO_EPOLL_FD)->epoll_fd;
    while (true) {
        struct pollfd events[] = {{self->inbox[0], POLLIN}, {sockets, POLLIN}};
        poll(events, RS_COUNT(events), patience_ms(self));
        self->now = clock_now();
        if (events[0].revents && !read_inbox(self)) {
            return NULL;
        }
        uint64_t first_id = self->next_request_id;
        MHD_run(self->daemon);
        if (self->now >= self->next_sweep) {
            sweep(self);
        }
        if (self->next_request_id - first_id > 1) {
            let_requests_gather(self);
        }
    }
}

static void release(loop *self) {
    if (self->daemon) {
        MHD_stop_daemon(self->daemon);
    }
    workspace_free(self->space);
    close(self->inbox[0]);
    close(self->inbox[1]);
}

static struct MHD_Daemon *start_daemon(loop *self) {
    /* clang-format off */
    return MHD_start_daemon(
        MHD_USE_EPOLL | MHD_USE_NO_LISTEN_SOCKET | MHD_ALLOW_SUSPEND_RESUME, 0, NULL, NULL,
        receive_request, self,
        MHD_OPTION_URI_LOG_CALLBACK, receive_target, self,
        MHD_OPTION_NOTIFY_COMPLETED, receive_completion, self,
        MHD_OPTION_NOTIFY_CONNECTION, connection_notify, self,
        MHD_OPTION_CONNECTION_LIMIT, (unsigned)INT_MAX,
        MHD_OPTION_CONNECTION_MEMORY_LIMIT, config_connection_bytes(&self->host->settings),
        MHD_OPTION_END);
    /* clang-format on */
}

bool loop_start(loop *self, server *host) {
    *self = (loop){.host = host};
    if (pipe(self->inbox) != 0) {
        return false;
    }
    if (getrandom(&self->next_request_id, sizeof(uint64_t), GRND_NONBLOCK) < 0) {
        self->next_request_id = (uint64_t)(clock_now() * 1e9) << 20;
    }
    size_t spare = host->memory.limit / SPARE_SHARE / (size_t)host->settings.threads;
    self->space = workspace_new(&host->memory, MEMORY_LIGHT,
                                spare < MOST_SPARE_BYTES ? spare : MOST_SPARE_BYTES);
    self->daemon = start_daemon(self);
    if (!self->space || !self->daemon || pthread_create(&self->thread, NULL, run, self) != 0) {
        release(self);
        return false;
    }
    return true;
}

void loop_stop(loop *self) {
    post(self, (letter){STOP});
    pthread_join(self->thread, NULL);
    release(self);
}
