#ifndef SERVER_CLOCK_H
#define SERVER_CLOCK_H

#include <time.h>

static inline double clock_seconds(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

/* Seconds on a clock that never jumps. */
static inline double clock_now(void) {
    return clock_seconds(CLOCK_MONOTONIC);
}

/* A time to come on that clock. */
static inline struct timespec clock_after(double seconds) {
    double then = clock_now() + seconds;
    time_t whole = (time_t)then;
    return (struct timespec){whole, (long)((then - (double)whole) * 1e9)};
}

/* Seconds that this thread has spent on a processor. */
static inline double clock_thread_time(void) {
    return clock_seconds(CLOCK_THREAD_CPUTIME_ID);
}

#endif
