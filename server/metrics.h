/* Counters, and their page for Prometheus. Every label's value is a constant of the program. */
#ifndef SERVER_METRICS_H
#define SERVER_METRICS_H

#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>

enum { METRIC_ROUTES = 96, METRIC_STATUSES = 17, METRIC_BUCKETS = 12 };

typedef enum drop_reason {
    DROP_IDLE,
    DROP_SLOW,
    DROP_CROWDED,
    DROP_STOPPING,
    DROP_LEFT,
    DROP_REASONS
} drop_reason;

typedef struct route_counts {
    _Atomic uint64_t nanoseconds, by_duration[METRIC_BUCKETS], by_status[METRIC_STATUSES];
} route_counts;

/* Starts zeroed. */
typedef struct metrics {
    _Atomic(const char *) routes[METRIC_ROUTES];
    route_counts counts[METRIC_ROUTES];
    _Atomic uint64_t dropped[DROP_REASONS], worker_requests, failed_key_reloads;
} metrics;

struct server;

/* `route` is a constant, known by its address. */
void metrics_count_request(metrics *counters, const char *route, int status, double seconds);
void metrics_write(const struct server *host, FILE *out);

#endif
