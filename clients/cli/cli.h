/* One run of `raster`: what was asked for, and its first failure. */
#ifndef CLI_CLI_H
#define CLI_CLI_H

#include "api/model/op.h"

typedef enum cli_status {
    CLI_DONE,
    CLI_REFUSED,  /* the request: a bad field, an unreadable answer, a limit */
    CLI_USAGE,    /* the command line */
    CLI_FILE,     /* reading or writing */
    CLI_UNMARKED, /* a gradebook was written, with an error in some row */
} cli_status;

/* Each is NULL unless given. A switch holds its own name. */
typedef struct cli_options {
    const char *output, *format, *profiles, *max_seconds, *no_limits, *quiet, *help, *version;
    const char *answer, *problem, *seeds, *key_file, *expires_in, *expires_at;
} cli_options;

typedef struct cli_words {
    const char **items;
    size_t count, capacity;
} cli_words;

typedef struct cli {
    rs_context *ctx; /* holds all that the CLI makes, until it exits */
    api_job job;     /* on that context, to read JSON as the API does */
    api_service service;
    cli_options options;
    cli_words words;  /* the arguments that are neither options nor fields */
    cli_words fields; /* each is "name=value" */
    const struct cli_command *command;
    const api_op *op;  /* NULL if none is named */
    const char *input; /* a path, "-" or NULL */
    bool stdin_taken;
    cli_status status;
} cli;

/* Prints the run's first failure as one line, and returns false. */
bool cli_fail(cli *run, cli_status status, const char *format, ...) RS_PRINTF(3, 4);
/* The same for the failure that `job` holds, which was found in the file at `path`. */
bool cli_fail_job(cli *run, const char *path);

#endif
