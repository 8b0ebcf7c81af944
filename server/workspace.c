#include "server/workspace.h"
#include "server/clock.h"

#include <stdlib.h>

/* The workers divide this share of the budget for spare buffers; one that is alone has it all. */
enum { SPARE_SHARE = 8 };

static void *resize(void *user, void *block, size_t old_size, size_t new_size) {
    workspace *space = user;
    void *resized = memory_resize(space->budget, space->claim, block, old_size, new_size);
    if (resized || new_size == 0) {
        space->bytes = space->bytes - old_size + new_size;
    }
    return resized;
}

workspace *workspace_new(memory_budget *budget, memory_claim claim, size_t spare_limit) {
    workspace *space = malloc(sizeof *space);
    if (!space) {
        return NULL;
    }
    *space = (workspace){.budget = budget, .claim = claim, .spare_limit = spare_limit};
    space->ctx = rs_context_new(&(rs_allocator){resize, space});
    if (!space->ctx) {
        free(space);
        return NULL;
    }
    rs_context_keep_spare(space->ctx, spare_limit);
    return space;
}

void workspace_drop_spare(workspace *space) {
    rs_context_keep_spare(space->ctx, 0);
    rs_context_keep_spare(space->ctx, space->spare_limit);
}

void workspace_free(workspace *space) {
    if (space) {
        rs_context_free(space->ctx);
        free(space);
    }
}

void workspace_pool_start(workspace_pool *pool, memory_budget *budget, size_t workers) {
    /* For each worker, one at work and one whose reply is being sent. */
    *pool = (workspace_pool){PTHREAD_MUTEX_INITIALIZER, budget, .most = 2 * workers};
}

workspace *workspace_take(workspace_pool *pool) {
    pthread_mutex_lock(&pool->lock);
    workspace *space = pool->idle;
    if (space) {
        pool->idle = space->next;
        pool->count--;
    }
    bool alone = !pool->idle && !pool->lent;
    space = space ? space : workspace_new(pool->budget, MEMORY_HEAVY, 0);
    pool->lent += space != NULL;
    pthread_mutex_unlock(&pool->lock);
    if (space) {
        space->spare_limit = pool->budget->limit / SPARE_SHARE / (alone ? 1 : pool->most);
        rs_context_keep_spare(space->ctx, space->spare_limit);
    }
    return space;
}

void workspace_give_back(workspace_pool *pool, workspace *space) {
    rs_context_begin(space->ctx, NULL);
    space->last_used = clock_now();
    pthread_mutex_lock(&pool->lock);
    pool->lent--;
    bool kept = pool->count < pool->most;
    if (kept) {
        space->next = pool->idle;
        pool->idle = space;
        pool->count++;
    }
    pthread_mutex_unlock(&pool->lock);
    if (!kept) {
        workspace_free(space);
    }
}

void workspace_pool_trim(workspace_pool *pool, double time) {
    pthread_mutex_lock(&pool->lock);
    workspace **link = &pool->idle;
    for (pool->count = 0; *link && (*link)->last_used >= time; link = &(*link)->next) {
        pool->count++;
    }
    workspace *stale = *link;
    *link = NULL;
    pthread_mutex_unlock(&pool->lock);
    while (stale) {
        workspace *next = stale->next;
        workspace_free(stale);
        stale = next;
    }
}
