/* Threads that run heavy requests, the quickest first.
 *
 *     offer --> QUICK --outgrows--> SHORT --outgrows--> MEDIUM --outgrows--> LONG
 *
 * Each lane has a place for every worker and a queue, so a task waits only behind tasks of its own
 * size. In a queue the kinds of task take turns, and each kind keeps its order of arrival.
 * A task that outgrows its lane moves on as it runs. If the next lane is full, it gives up what it
 * has done, and queues there to start again.
 * While more tasks are at work than there are workers, those of the slower lanes pause.
 */
#ifndef SERVER_WORKERS_H
#define SERVER_WORKERS_H

#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

typedef enum lane_name { LANE_QUICK, LANE_SHORT, LANE_MEDIUM, LANE_LONG, LANES } lane_name;

typedef struct task {
    /* Calls workers_may_go_on now and then. False if that stopped it, and it may be run again. */
    bool (*run)(void *user);
    /* Called once its place is free, so that the next request finds it so. */
    void (*done)(void *user);
    void *user;
    const void *kind;

    /* The rest starts zeroed. */
    atomic_bool cancelled;
    lane_name lane, wanted_lane;
    uint64_t turn;
    double processor_time_at_start, next_pause;
    struct task *next;
} task;

typedef struct lane {
    task *first;
    uint64_t turn;                         /* of the task last taken */
    atomic_size_t waiting, begun, running; /* a paused task is begun, but not running */
} lane;

typedef struct workers {
    pthread_mutex_t lock;
    pthread_cond_t has_task, has_room;
    pthread_t *threads; /* one for each place */
    size_t count, thread_count, max_queue;
    lane lanes[LANES];
    bool stopping;
} workers;

/* Call workers_stop even if this fails. */
bool workers_start(workers *crew, size_t count, size_t max_queue);
/* False if the queue is full. */
bool workers_offer(workers *crew, task *job);
/* For a task's own thread, which it may pause. False if the task must stop. */
bool workers_may_go_on(workers *crew, task *job, size_t bytes_held);
/* True if the task was still queued; then `done` is never called. Otherwise it stops soon. */
bool workers_cancel(workers *crew, task *job);
/* Tasks at work and not paused. */
size_t workers_running(const workers *crew);
/* Finishes what is queued, then ends the threads. */
void workers_stop(workers *crew);

#endif
