#include "server/server.h"
#include "server/clock.h"
#include "server/log.h"
#include "server/loop.h"
#include "server/socket.h"

#include <errno.h>
#include <math.h>
#include <microhttpd.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <unistd.h>

enum { ACCEPTS_AT_ONCE = 64, WHOLE_BACKLOG = 8192, PAUSE_MS = 5, TIDY_MS = 1000 };

/* The main thread's own state. */
typedef struct supervisor {
    server *host;
    int listener, signals;
    double phase_ends, next_tidy;
} supervisor;

static int open_signals(void) {
    sigset_t heard;
    sigemptyset(&heard);
    sigaddset(&heard, SIGTERM);
    sigaddset(&heard, SIGINT);
    sigaddset(&heard, SIGHUP);
    pthread_sigmask(SIG_BLOCK, &heard, NULL);
    signal(SIGPIPE, SIG_IGN);
    return signalfd(-1, &heard, SFD_NONBLOCK);
}

static loop *least_loaded(const server *host) {
    loop *least = &host->loops[0];
    for (size_t i = 1; i < host->loop_count; i++) {
        least = host->loops[i].load < least->load ? &host->loops[i] : least;
    }
    return least;
}

static void accept_connections(const supervisor *self, int most) {
    for (int i = 0; i < most; i++) {
        int fd = accept(self->listener, NULL, NULL);
        if (fd >= 0) {
            loop_adopt(least_loaded(self->host), fd);
        } else if (errno == EAGAIN) {
            return;
        } else if (errno != ECONNABORTED) {
            /* Out of files or memory: the listener stays readable, so do not spin. */
            poll(NULL, 0, PAUSE_MS);
            return;
        }
    }
}

static void reload_keys(server *host) {
    char message[512];
    if (!host->settings.keys) {
        return;
    }
    if (keys_load(&host->keys, host->settings.keys, message, sizeof message)) {
        log_event("info", "keys-reloaded", json_pack("{si}", "keys", (int)host->keys.count));
    } else {
        host->counters.failed_key_reloads++;
        log_event("error", "keys-kept", json_pack("{ss}", "message", message));
    }
}

static void enter_next_phase(supervisor *self) {
    server *host = self->host;
    if (host->phase == SERVER_READY) {
        host->phase = SERVER_LEAVING;
        self->phase_ends = clock_now() + host->settings.stop_delay;
        log_event("info", "stopping", NULL);
    } else if (host->phase == SERVER_LEAVING) {
        /* Closing would reset the connections that the kernel has accepted for us. */
        accept_connections(self, WHOLE_BACKLOG);
        close(self->listener);
        self->listener = -1;
        host->phase = SERVER_FINISHING;
        self->phase_ends = clock_now() + host->settings.stop_timeout;
    } else {
        host->phase = SERVER_ABANDONING;
        self->phase_ends = INFINITY;
    }
}

static void hear_signals(supervisor *self) {
    struct signalfd_siginfo heard;
    while (read(self->signals, &heard, sizeof heard) == sizeof heard) {
        if (heard.ssi_signo == SIGHUP) {
            reload_keys(self->host);
        } else if (self->host->phase == SERVER_READY || heard.ssi_signo == SIGINT) {
            enter_next_phase(self);
        }
    }
}

static void supervise(supervisor *self) {
    server *host = self->host;
    while (host->phase < SERVER_FINISHING || host->connections) {
        struct pollfd events[] = {{self->listener, POLLIN}, {self->signals, POLLIN}};
        poll(events, RS_COUNT(events), host->phase == SERVER_READY ? TIDY_MS : PAUSE_MS);
        if (events[0].revents) {
            accept_connections(self, ACCEPTS_AT_ONCE);
        }
        if (events[1].revents) {
            hear_signals(self);
        }
        double now = clock_now();
        if (now >= self->phase_ends) {
            enter_next_phase(self);
        }
        if (now >= self->next_tidy) {
            self->next_tidy = now + TIDY_MS * 1e-3;
            workspace_pool_trim(&host->workspaces, now - SPARE_SECONDS);
            memory_trim(&host->memory);
        }
    }
}

static bool start_threads(server *host) {
    size_t threads = (size_t)host->settings.threads;
    if (!workers_start(&host->crew, threads, (size_t)host->settings.max_queue)) {
        return false;
    }
    host->loops = calloc(threads, sizeof *host->loops);
    while (host->loops && host->loop_count < threads &&
           loop_start(&host->loops[host->loop_count], host)) {
        host->loop_count++;
    }
    return host->loop_count == threads;
}

static void stop_threads(server *host) {
    workers_stop(&host->crew);
    for (size_t i = 0; i < host->loop_count; i++) {
        loop_stop(&host->loops[i]);
    }
    free(host->loops);
    workspace_pool_trim(&host->workspaces, INFINITY);
}

static void announce(const config *settings) {
    bool bracket = strchr(settings->host, ':');
    json_t *url = json_sprintf("http://%s%s%s:%d%s/", bracket ? "[" : "", settings->host,
                               bracket ? "]" : "", (int)settings->port, settings->prefix);
    log_event("info", "listening",
              json_pack("{so ss ss sb sI sI sI sI sI}", "url", url, "version", RS_VERSION,
                        "microhttpd", MHD_get_version(), "locked", settings->keys != NULL,
                        "threads", (json_int_t)settings->threads, "max_connections",
                        (json_int_t)settings->max_connections, "max_memory",
                        (json_int_t)settings->max_memory, "max_request_memory",
                        (json_int_t)settings->max_request_memory, "max_body",
                        (json_int_t)settings->max_body));
    /* RASTERD_KEY is the clients' variable, and one letter from the daemon's. */
    if (!settings->keys && (settings->public_groups || getenv("RASTERD_KEY"))) {
        log_event("warning", "unlocked",
                  json_pack("{ss}", "cause",
                            "--public or RASTERD_KEY is set, but every route is open without "
                            "--keys or RASTERD_KEYS"));
    }
}

static bool listen_and_serve(server *host, char *message, size_t message_size) {
    supervisor self = {host, socket_listen(&host->settings, message, message_size),
                       .phase_ends = INFINITY};
    if (self.listener < 0) {
        return false;
    }
    self.signals = open_signals();
    bool started = start_threads(host) && self.signals >= 0;
    if (started) {
        announce(&host->settings);
        supervise(&self);
        log_event("info", "stopped", NULL);
    } else {
        snprintf(message, message_size,
                 "the system refuses %d threads, or their files; lower --threads",
                 (int)host->settings.threads * (LANES + 1));
    }
    stop_threads(host);
    return started;
}

bool server_run(const config *settings, const api_service *service, char *message,
                size_t message_size) {
    server host = {*settings, service, {PTHREAD_RWLOCK_INITIALIZER}};
    memory_start(&host.memory, (size_t)settings->max_memory, 2 * (size_t)settings->threads + 1);
    workspace_pool_start(&host.workspaces, &host.memory, (size_t)settings->threads);
    bool served =
        (!settings->keys || keys_load(&host.keys, settings->keys, message, message_size)) &&
        listen_and_serve(&host, message, message_size);
    keys_free(&host.keys);
    return served;
}
