/* The whole API as one function: a request in, a reply out. The daemon and the CLI both call it. */
#ifndef API_API_H
#define API_API_H

#include "raster/context.h"

/* Memory, output and time are limited by the context's budget. */
typedef struct api_limits {
    int64_t nesting;
    int64_t canvas_side;
    int64_t canvas_pixels;
    int64_t coordinate; /* at most RS_COORDINATE_MAX */
} api_limits;

typedef struct api_profiles api_profiles;

/* Made once at start-up, then only read, by any number of threads. */
typedef struct api_service {
    api_limits limits;
    const struct api_op *const *ops; /* ends with NULL */
    api_profiles *profiles;
    struct api_font *atlas; /* the figures' usual glyphs, drawn once; may be NULL */
    const char *prefix;     /* the sub-path that callers put before every route, or "" */
} api_service;

typedef struct api_request {
    const char *method;
    const char *path;  /* without the prefix */
    const char *query; /* as sent, without the "?"; this and the rest may be NULL */
    const char *content_type;
    const char *accept;
    const char *body;
    size_t body_size;
    bool anonymous; /* the daemon is locked, and the caller showed no key */
    /* If set, told the number of submissions marked so far. */
    void (*progress)(void *user, size_t done, size_t total);
    void *progress_user;
    /* If set, told each warning and whom an LMS's file leaves out, since no file can say. */
    void (*tell)(void *user, const char *kind, const char *message);
    void *tell_user;
    /* If set, asked at the end to free all the request's JSON at once. It may refuse. */
    bool (*drop_json)(void);
} api_request;

/* Its memory lasts until the context's next job; releasing scratch leaves it alone. */
typedef struct api_reply {
    int status;
    const char *content_type;
    const uint8_t *body;
    size_t size;
    const char *code;     /* of an error */
    const char *allow;    /* with 405 */
    const char *filename; /* a constant, for a reply that is best saved */
    bool needs_more_work; /* the budget's work ran out, or the watcher stopped it */
} api_reply;

typedef enum api_group {
    API_GROUP_NONE, /* never needs a key */
    API_GROUP_OPS,
    API_GROUP_RENDER,
    API_GROUP_GRADE,
    API_GROUP_PROBLEMS,
} api_group;

typedef struct api_route_info {
    const char *pattern; /* a constant, such as "/v1/ops/{op}.png"; NULL if no route matches */
    api_group group;
} api_route_info;

/* The default limits, the operations and the built-in profiles. On failure, `message` has the
 * cause. */
bool api_service_open(api_service *service, char *message, size_t message_size);
/* Adds every .json file of a folder. On failure, `message` names the file and the cause. */
bool api_service_load_profiles(api_service *service, const char *folder, char *message,
                               size_t message_size);
void api_service_close(api_service *service);
rs_budget api_default_budget(void);

api_route_info api_route_of(const char *path);
/* The answer to OPTIONS, such as "POST, OPTIONS"; NULL if there is no such route or operation. */
const char *api_methods_of(const char *path);

/* Call rs_context_begin first. Always gives a reply; the request's memory must not come from
 * `ctx`, which is begun afresh to write an error. */
api_reply api_handle(const api_service *service, rs_context *ctx, const api_request *request);

/* The reply for an error found outside the API, such as a missing key. `code` is a constant. */
api_reply api_refuse(rs_context *ctx, const api_request *request, int status, const char *code,
                     const char *detail);

#endif
