/* Contexts that draw on the process's memory budget and keep their buffers between requests. */
#ifndef SERVER_WORKSPACE_H
#define SERVER_WORKSPACE_H

#include "raster/context.h"
#include "server/memory.h"

#include <pthread.h>

typedef struct workspace {
    rs_context *ctx;
    memory_budget *budget;
    memory_claim claim;
    size_t bytes, spare_limit;
    double last_used;
    struct workspace *next;
} workspace;

workspace *workspace_new(memory_budget *budget, memory_claim claim, size_t spare_limit);
void workspace_drop_spare(workspace *space);
void workspace_free(workspace *space);

/* The workers' workspaces. One leaves the pool for a job, and for as long as its reply is sent. */
typedef struct workspace_pool {
    pthread_mutex_t lock;
    memory_budget *budget;
    workspace *idle; /* the most recently used first */
    size_t count, lent, most;
} workspace_pool;

void workspace_pool_start(workspace_pool *pool, memory_budget *budget, size_t workers);
/* NULL if memory has run out. */
workspace *workspace_take(workspace_pool *pool);
void workspace_give_back(workspace_pool *pool, workspace *space);
/* Frees those last used before `time`. */
void workspace_pool_trim(workspace_pool *pool, double time);

#endif
