#include "server/answer.h"
#include "raster/memory.h"
#include "server/clock.h"
#include "server/json_memory.h"
#include "server/reply.h"

#include <stdlib.h>
#include <string.h>

/* About 0.4 ms. */
enum { CHEAP_WORK = 40000 };
enum { NEVER_SECONDS = 1000000 };
/* A slow client may pin so much of a workspace beside its reply; past that, the reply is copied. */
enum { MOST_PINNED_BYTES = 32 << 20 };

static const refusal QUEUE_FULL = {503, "busy", "every worker is busy; try again shortly"};
static const refusal OUTSIDE_PREFIX = {404, "not-found",
                                       "there is no such route; every route is under a sub-path"};

static const struct {
    const char *path;
    destination to;
} OWN_ROUTES[] = {{"/healthz", TO_HEALTH}, {"/readyz", TO_READINESS}, {"/metrics", TO_METRICS}};

/* A request meant for a proxy names the scheme and host too. */
static const char *without_host(const char *path) {
    const char *host = path[0] == '/' ? NULL : strstr(path, "://");
    const char *rest = host ? strchr(host + strlen("://"), '/') : path;
    return rest ? rest : "/";
}

void answer_find_route(exchange *x, const config *settings, const char *path) {
    path = without_host(path);
    size_t length = strlen(settings->prefix);
    bool inside = strncmp(path, settings->prefix, length) == 0 &&
                  (!length || !path[length] || path[length] == '/');
    x->request.path = path += inside ? length : 0;
    x->route = ROUTE_UNKNOWN;
    for (size_t i = 0; i < RS_COUNT(OWN_ROUTES); i++) {
        /* Probes need not know the prefix. */
        if (strcmp(path, OWN_ROUTES[i].path) == 0 && (inside || OWN_ROUTES[i].to != TO_METRICS)) {
            x->to = OWN_ROUTES[i].to;
            x->route = OWN_ROUTES[i].path;
            return;
        }
    }
    if (!inside && strcmp(path, "*") != 0) {
        x->refused = &OUTSIDE_PREFIX;
    } else if (length && !path[0]) {
        x->to = TO_SLASH;
    } else {
        api_route_info route = api_route_of(path);
        x->route = route.pattern ? route.pattern : ROUTE_UNKNOWN;
        x->group = route.group;
    }
}

static void begin_job(rs_context *ctx, const config *settings, uint64_t work) {
    rs_context_begin(ctx, &(rs_budget){.memory = (size_t)settings->max_request_memory,
                                       .output = (size_t)settings->max_output,
                                       .work = work,
                                       .seconds = settings->max_seconds});
}

static api_reply call_api(exchange *x, const server *host, rs_context *ctx) {
    json_memory_use(ctx);
    x->request.drop_json = json_memory_drop;
    api_reply reply = api_handle(host->service, ctx, &x->request);
    json_memory_use(NULL);
    return reply;
}

static bool may_go_on(void *user, size_t bytes_held) {
    connection *client = user;
    return workers_may_go_on(&client->owner->host->crew, &client->current.job, bytes_held);
}

static void keep_reply(exchange *x, server *host, workspace *space) {
    held_free(&x->body, host);
    reply_tag(x);
    rs_scratch_release(space->ctx, (rs_mark){0});
    bool worth_lending =
        x->reply.size > SMALL_BYTES && space->bytes <= 4 * x->reply.size + MOST_PINNED_BYTES;
    if (!worth_lending && reply_copy(x, host)) {
        workspace_give_back(&host->workspaces, space);
    } else {
        x->lent = space;
    }
}

static const refusal *reason_not_to_start(const exchange *x, const server *host) {
    if (host->phase == SERVER_ABANDONING) {
        return &REFUSAL_STOPPING;
    }
    return clock_now() - x->queued > host->settings.queue_timeout ? &QUEUE_FULL : NULL;
}

static bool work_on(void *user) {
    connection *client = user;
    server *host = client->owner->host;
    exchange *x = &client->current;
    x->refused = reason_not_to_start(x, host);
    if (x->refused) {
        return true;
    }
    workspace *space = workspace_take(&host->workspaces);
    if (!space) {
        x->refused = &REFUSAL_NO_MEMORY;
        return true;
    }
    begin_job(space->ctx, &host->settings, 0);
    rs_context_watch(space->ctx, &(rs_watcher){may_go_on, client});
    x->reply = call_api(x, host, space->ctx);
    if (x->reply.needs_more_work) {
        /* This stands unless the next lane's queue has room for it. */
        x->refused = &QUEUE_FULL;
        x->queued = clock_now();
        workspace_give_back(&host->workspaces, space);
        return false;
    }
    keep_reply(x, host, space);
    return true;
}

static void hand_back(void *user) {
    connection *client = user;
    loop_resume(client->owner, client);
}

enum MHD_Result answer_after_worker(connection *client) {
    const exchange *x = &client->current;
    MHD_set_connection_option(client->http, MHD_CONNECTION_OPTION_TIMEOUT, 0U);
    if (x->job.cancelled) {
        return MHD_NO;
    }
    return x->refused ? reply_refuse(client, x->refused) : reply_send(client);
}

static enum MHD_Result hand_to_worker(connection *client) {
    server *host = client->owner->host;
    exchange *x = &client->current;
    x->job = (task){work_on, hand_back, client, x->route};
    x->queued = clock_now();
    if (!workers_offer(&host->crew, &x->job)) {
        return reply_refuse(client, &QUEUE_FULL);
    }
    /* No race with the worker: this same thread does the resuming. */
    host->counters.worker_requests++;
    connection_enter(client, CONNECTION_WORKING);
    /* Up to 1.0.1, libmicrohttpd may read from a resumed connection first, and hang up on a client
     * that has only finished sending. To one with a timeout of its own it attends before that. */
    MHD_set_connection_option(client->http, MHD_CONNECTION_OPTION_TIMEOUT, (unsigned)NEVER_SECONDS);
    MHD_suspend_connection(client->http);
    return MHD_YES;
}

static enum MHD_Result answer_from_api(connection *client) {
    loop *owner = client->owner;
    exchange *x = &client->current;
    /* A signature covers no body, and a cache sees none. */
    if (strcmp(x->request.method, "POST") == 0) {
        x->request.body = x->body.bytes;
        x->request.body_size = x->body.size;
    }
    if (x->request.body_size > SMALL_BYTES) {
        return hand_to_worker(client);
    }
    owner->space->last_used = owner->now;
    begin_job(owner->space->ctx, &owner->host->settings, CHEAP_WORK);
    x->reply = call_api(x, owner->host, owner->space->ctx);
    bool copied = !x->reply.needs_more_work && reply_copy(x, owner->host);
    rs_context_begin(owner->space->ctx, NULL);
    if (x->reply.needs_more_work) {
        return hand_to_worker(client);
    }
    if (!copied) {
        return reply_refuse(client, &REFUSAL_NO_MEMORY);
    }
    reply_tag(x);
    return reply_send(client);
}

static enum MHD_Result answer_metrics(connection *client) {
    server *host = client->owner->host;
    exchange *x = &client->current;
    char *page = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&page, &size);
    if (out) {
        metrics_write(host, out);
    }
    if (!out || fclose(out) != 0 || !page) {
        free(page);
        return reply_refuse(client, &REFUSAL_NO_MEMORY);
    }
    /* Charged but never refused: the page matters most when memory is short. */
    memory_charge(&host->memory, size);
    x->copy = (held_bytes){page, size, size};
    x->reply = (api_reply){200, "text/plain; version=0.0.4; charset=utf-8", (uint8_t *)page, size};
    return reply_send(client);
}

static enum MHD_Result answer_own_route(connection *client) {
    static const char OK[] = "{\"status\":\"ok\"}\n";
    static const refusal ONLY_GET = {405, "method-not-allowed", "this route takes GET, HEAD"};
    exchange *x = &client->current;
    if (!exchange_only_reads(x)) {
        return reply_refuse(client, &ONLY_GET);
    }
    if (x->to == TO_METRICS) {
        return answer_metrics(client);
    }
    if (x->to == TO_READINESS && client->owner->host->phase != SERVER_READY) {
        return reply_refuse(client, &REFUSAL_STOPPING);
    }
    x->reply = x->to == TO_SLASH
                   ? (api_reply){308}
                   : (api_reply){200, "application/json", (const uint8_t *)OK, strlen(OK)};
    return reply_send(client);
}

/* NULL if there is no such route. "*" asks about the whole server; and a browser's preflight must
 * succeed for any path, or the page would never see its 404. */
static const char *options_of(const exchange *x) {
    const char *methods = x->to == TO_API ? api_methods_of(x->request.path) : "GET, HEAD, OPTIONS";
    bool any_route = x->origin || strcmp(x->request.path, "*") == 0;
    return !methods && any_route ? "GET, HEAD, POST, OPTIONS" : methods;
}

enum MHD_Result answer_request(connection *client) {
    exchange *x = &client->current;
    if (x->refused) {
        return reply_refuse(client, x->refused);
    }
    const char *options = strcmp(x->request.method, "OPTIONS") == 0 ? options_of(x) : NULL;
    if (options) {
        x->reply = (api_reply){204, .allow = options};
        return reply_send(client);
    }
    return x->to == TO_API ? answer_from_api(client) : answer_own_route(client);
}
