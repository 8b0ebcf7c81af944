#include "server/metrics.h"
#include "server/machine.h"
#include "server/server.h"

#include <inttypes.h>
#include <time.h>

/* The last status stands for any other too; the last bucket has no bound. */
static const int STATUSES[] = {200, 204, 304, 308, 400, 401, 403, 404, 405,
                               408, 413, 414, 415, 422, 431, 503, 500};
static const double BOUNDS[] = {0.0001, 0.0005, 0.001, 0.005, 0.01, 0.05, 0.1, 0.5, 1, 5, 10};
_Static_assert(RS_COUNT(STATUSES) == METRIC_STATUSES, "a counter for each status");
_Static_assert(RS_COUNT(BOUNDS) + 1 == METRIC_BUCKETS, "a counter for each bucket");

/* A route claims the first free slot when it is first seen. */
static route_counts *counts_of(metrics *counters, const char *route) {
    for (size_t i = 0; i < METRIC_ROUTES; i++) {
        const char *owner = counters->routes[i];
        if ((!owner && atomic_compare_exchange_strong(&counters->routes[i], &owner, route)) ||
            owner == route) {
            return &counters->counts[i];
        }
    }
    return NULL;
}

void metrics_count_request(metrics *counters, const char *route, int status, double seconds) {
    route_counts *counts = counts_of(counters, route);
    if (!counts) {
        return;
    }
    size_t kind = 0;
    while (kind + 1 < METRIC_STATUSES && STATUSES[kind] != status) {
        kind++;
    }
    size_t bucket = 0;
    while (bucket < RS_COUNT(BOUNDS) && seconds > BOUNDS[bucket]) {
        bucket++;
    }
    counts->by_status[kind]++;
    counts->by_duration[bucket]++;
    counts->nanoseconds += (uint64_t)(seconds * 1e9);
}

static void describe(FILE *out, const char *name, const char *type, const char *help) {
    fprintf(out, "# HELP %s %s\n# TYPE %s %s\n", name, help, name, type);
}

static void write_requests(const metrics *counters, FILE *out) {
    const char *name = "rasterd_requests_total";
    describe(out, name, "counter", "Requests answered.");
    for (size_t i = 0; i < METRIC_ROUTES && counters->routes[i]; i++) {
        for (size_t kind = 0; kind < METRIC_STATUSES; kind++) {
            uint64_t count = counters->counts[i].by_status[kind];
            if (count) {
                fprintf(out, "%s{route=\"%s\",status=\"%d\"} %" PRIu64 "\n", name,
                        counters->routes[i], STATUSES[kind], count);
            }
        }
    }
}

static void write_durations(const metrics *counters, FILE *out) {
    const char *name = "rasterd_request_duration_seconds";
    describe(out, name, "histogram", "Time from a request's first line until its reply is ready.");
    for (size_t i = 0; i < METRIC_ROUTES && counters->routes[i]; i++) {
        const char *route = counters->routes[i];
        const route_counts *counts = &counters->counts[i];
        uint64_t total = 0;
        for (size_t bucket = 0; bucket < METRIC_BUCKETS; bucket++) {
            char bound[16] = "+Inf";
            if (bucket < RS_COUNT(BOUNDS)) {
                snprintf(bound, sizeof bound, "%g", BOUNDS[bucket]);
            }
            total += counts->by_duration[bucket];
            fprintf(out, "%s_bucket{route=\"%s\",le=\"%s\"} %" PRIu64 "\n", name, route, bound,
                    total);
        }
        fprintf(out, "%s_sum{route=\"%s\"} %.6f\n", name, route,
                (double)counts->nanoseconds * 1e-9);
        fprintf(out, "%s_count{route=\"%s\"} %" PRIu64 "\n", name, route, total);
    }
}

static void write_drops(const metrics *counters, FILE *out) {
    static const char *const REASONS[DROP_REASONS] = {"idle", "slow", "crowded", "stopping",
                                                      "left"};
    const char *name = "rasterd_connections_dropped_total";
    describe(out, name, "counter", "Connections that the daemon cut.");
    for (size_t i = 0; i < DROP_REASONS; i++) {
        fprintf(out, "%s{reason=\"%s\"} %" PRIu64 "\n", name, REASONS[i], counters->dropped[i]);
    }
}

static void write_lanes(const workers *crew, FILE *out) {
    static const char *const NAMES[LANES] = {"quick", "short", "medium", "long"};
    const char *name = "rasterd_lane_requests";
    describe(out, name, "gauge", "Requests in each of the workers' lanes.");
    for (size_t i = 0; i < LANES; i++) {
        fprintf(out, "%s{lane=\"%s\",state=\"begun\"} %zu\n", name, NAMES[i], crew->lanes[i].begun);
        fprintf(out, "%s{lane=\"%s\",state=\"waiting\"} %zu\n", name, NAMES[i],
                crew->lanes[i].waiting);
    }
}

static void write_totals(const server *host, FILE *out) {
    size_t running = workers_running(&host->crew);
    size_t waiting = 0;
    for (size_t i = 0; i < LANES; i++) {
        waiting += host->crew.lanes[i].waiting;
    }
    /* A slower request may not have paused yet. */
    size_t busy = running < host->crew.count ? running : host->crew.count;
    const struct {
        const char *name, *type;
        double value;
        const char *help;
    } totals[] = {
        {"rasterd_connections", "gauge", (double)host->connections, "Open connections."},
        {"rasterd_connections_limit", "gauge", (double)host->settings.max_connections,
         "The most open connections."},
        {"rasterd_workers", "gauge", (double)host->crew.count,
         "Requests that may be at work at once."},
        {"rasterd_workers_busy", "gauge", (double)busy, "Workers on a request."},
        {"rasterd_worker_requests_total", "counter", (double)host->counters.worker_requests,
         "Requests handed to a worker."},
        {"rasterd_queue_length", "gauge", (double)waiting, "Requests waiting for a worker."},
        {"rasterd_memory_used_bytes", "gauge", (double)host->memory.used,
         "Memory charged to the budget."},
        {"rasterd_memory_limit_bytes", "gauge", (double)host->memory.limit, "The memory budget."},
        {"rasterd_key_reload_failures_total", "counter", (double)host->counters.failed_key_reloads,
         "Reloads that left the old keys in force."},
        {"process_resident_memory_bytes", "gauge", (double)machine_resident_bytes(),
         "Resident memory."},
        {"process_cpu_seconds_total", "counter", (double)clock() / CLOCKS_PER_SEC,
         "User and system processor time."},
    };
    for (size_t i = 0; i < RS_COUNT(totals); i++) {
        describe(out, totals[i].name, totals[i].type, totals[i].help);
        fprintf(out, "%s %.15g\n", totals[i].name, totals[i].value);
    }
}

void metrics_write(const server *host, FILE *out) {
    describe(out, "rasterd_build_info", "gauge", "The version, as a label.");
    fputs("rasterd_build_info{version=\"" RS_VERSION "\"} 1\n", out);
    write_requests(&host->counters, out);
    write_durations(&host->counters, out);
    write_drops(&host->counters, out);
    write_lanes(&host->crew, out);
    write_totals(host, out);
}
