#include "server/workers.h"
#include "server/clock.h"

#include <math.h>
#include <stdlib.h>

/* One student's answer is quick, an animation short, and a class of 500 at most medium. The bytes
 * keep those lanes from taking the memory that a long task needs. */
static const struct {
    double seconds; /* of processor time, so that a busy machine moves no task on */
    size_t bytes;
} LANE_LIMITS[LANES] = {{0.02, 16 << 20}, {0.25, 32 << 20}, {3, 64 << 20}, {INFINITY, SIZE_MAX}};

/* However many quicker tasks come, a task runs for a quarter of the time. */
static const double LONGEST_PAUSE = 0.03, SHORTEST_RUN = 0.01;

static bool enqueue(workers *crew, task *job) {
    lane *queue = &crew->lanes[job->lane];
    if (queue->waiting + queue->begun >= crew->count + crew->max_queue) {
        return false;
    }
    job->turn = queue->turn + 1;
    task **link = &queue->first;
    for (; *link && (*link)->turn <= job->turn; link = &(*link)->next) {
        job->turn = (*link)->kind == job->kind ? (*link)->turn + 1 : job->turn;
    }
    job->next = *link;
    *link = job;
    queue->waiting++;
    return true;
}

static bool dequeue(lane *queue, const task *job) {
    for (task **link = &queue->first; *link; link = &(*link)->next) {
        if (*link == job) {
            *link = job->next;
            queue->waiting--;
            return true;
        }
    }
    return false;
}

static void take_place(workers *crew, const task *job) {
    crew->lanes[job->lane].begun++;
    crew->lanes[job->lane].running++;
}

static void leave_place(workers *crew, const task *job) {
    crew->lanes[job->lane].begun--;
    crew->lanes[job->lane].running--;
    pthread_cond_broadcast(&crew->has_room);
}

static task *take_task(workers *crew) {
    for (lane *queue = crew->lanes; queue < crew->lanes + LANES; queue++) {
        task *job = queue->first;
        if (job && queue->begun < crew->count) {
            dequeue(queue, job);
            queue->turn = job->turn;
            take_place(crew, job);
            return job;
        }
    }
    return NULL;
}

/* NULL when it is time to stop. */
static task *wait_for_task(workers *crew) {
    pthread_mutex_lock(&crew->lock);
    task *job = NULL;
    while (!(job = take_task(crew)) && !crew->stopping) {
        pthread_cond_wait(&crew->has_task, &crew->lock);
    }
    pthread_mutex_unlock(&crew->lock);
    return job;
}

static void *work(void *user) {
    workers *crew = user;
    for (task *job = NULL; (job = wait_for_task(crew));) {
        job->processor_time_at_start = clock_thread_time();
        bool finished = job->run(job->user);
        pthread_mutex_lock(&crew->lock);
        leave_place(crew, job);
        bool outgrown = !finished && !job->cancelled && job->wanted_lane > job->lane;
        job->lane = job->wanted_lane;
        bool queued = outgrown && enqueue(crew, job);
        pthread_mutex_unlock(&crew->lock);
        if (queued) {
            pthread_cond_signal(&crew->has_task);
        } else {
            job->done(job->user);
        }
    }
    return NULL;
}

static bool move_on(workers *crew, task *job) {
    const lane *wanted = &crew->lanes[job->wanted_lane];
    if (wanted->first || wanted->begun == crew->count) {
        return false;
    }
    leave_place(crew, job);
    job->lane = job->wanted_lane;
    take_place(crew, job);
    pthread_cond_signal(&crew->has_task);
    return true;
}

static size_t running_up_to(const workers *crew, lane_name last) {
    size_t count = 0;
    for (const lane *each = crew->lanes; each <= crew->lanes + last; each++) {
        count += each->running;
    }
    return count;
}

size_t workers_running(const workers *crew) {
    return running_up_to(crew, LANE_LONG);
}

static void pause_for_quicker_tasks(workers *crew, task *job) {
    if (running_up_to(crew, job->lane) <= crew->count || clock_now() < job->next_pause) {
        return;
    }
    struct timespec until = clock_after(LONGEST_PAUSE);
    crew->lanes[job->lane].running--;
    while (running_up_to(crew, job->lane) >= crew->count) {
        if (pthread_cond_timedwait(&crew->has_room, &crew->lock, &until) != 0) {
            job->next_pause = clock_now() + SHORTEST_RUN;
            break;
        }
    }
    crew->lanes[job->lane].running++;
}

bool workers_may_go_on(workers *crew, task *job, size_t bytes_held) {
    double seconds =
        job->lane == LANE_LONG ? 0 : clock_thread_time() - job->processor_time_at_start;
    while (seconds > LANE_LIMITS[job->wanted_lane].seconds ||
           bytes_held > LANE_LIMITS[job->wanted_lane].bytes) {
        job->wanted_lane++;
    }
    pthread_mutex_lock(&crew->lock);
    bool has_place = !job->cancelled && (job->wanted_lane == job->lane || move_on(crew, job));
    if (has_place) {
        pause_for_quicker_tasks(crew, job);
    }
    pthread_mutex_unlock(&crew->lock);
    return has_place;
}

bool workers_start(workers *crew, size_t count, size_t max_queue) {
    size_t places = count * LANES;
    *crew = (workers){.lock = PTHREAD_MUTEX_INITIALIZER,
                      .has_task = PTHREAD_COND_INITIALIZER,
                      .threads = calloc(places, sizeof(pthread_t)),
                      .count = count,
                      .max_queue = max_queue};
    pthread_condattr_t steady;
    pthread_condattr_init(&steady);
    pthread_condattr_setclock(&steady, CLOCK_MONOTONIC);
    pthread_cond_init(&crew->has_room, &steady);
    pthread_condattr_destroy(&steady);
    while (crew->threads && crew->thread_count < places &&
           pthread_create(&crew->threads[crew->thread_count], NULL, work, crew) == 0) {
        crew->thread_count++;
    }
    return crew->thread_count == places;
}

bool workers_offer(workers *crew, task *job) {
    pthread_mutex_lock(&crew->lock);
    bool taken = enqueue(crew, job);
    pthread_mutex_unlock(&crew->lock);
    if (taken) {
        pthread_cond_signal(&crew->has_task);
    }
    return taken;
}

bool workers_cancel(workers *crew, task *job) {
    pthread_mutex_lock(&crew->lock);
    job->cancelled = true;
    bool withdrawn = dequeue(&crew->lanes[job->lane], job);
    pthread_mutex_unlock(&crew->lock);
    return withdrawn;
}

void workers_stop(workers *crew) {
    pthread_mutex_lock(&crew->lock);
    crew->stopping = true;
    pthread_mutex_unlock(&crew->lock);
    pthread_cond_broadcast(&crew->has_task);
    for (size_t i = 0; i < crew->thread_count; i++) {
        pthread_join(crew->threads[i], NULL);
    }
    free(crew->threads);
}
