#include "server/config.h"
#include "api/core/names.h"
#include "raster/geometry.h"
#include "server/machine.h"
#include "server/option.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define AT(member) offsetof(config, member)
#define KIB 1024.0
#define MIB (1024 * KIB)
#define GIB (1024 * MIB)
#define DAY 86400.0

enum { MOST_THREADS = 256, FILES_PER_THREAD = 4, OTHER_FILES = 64 };

static const option OPTIONS[] = {
    {"--host", "ADDRESS", OPTION_TEXT, AT(host), .heading = "Serving",
     .help = "Address to listen on; 0.0.0.0 or :: for all"},
    {"--port", "N", OPTION_COUNT, AT(port), 0, 65535, "Port, also from PORT; 0 picks a free one"},
    {"--prefix", "PATH", OPTION_PREFIX, AT(prefix), .help = "Serve everything under a sub-path"},
    {"--threads", "N", OPTION_COUNT, AT(threads), 1, MOST_THREADS,
     "Workers, and as many network threads"},
    {"--profiles", "DIR", OPTION_TEXT, AT(profiles), .help = "Folder of more course profiles"},
    {"--cors-origin", "LIST", OPTION_ORIGINS, AT(cors_origin),
     .help = "Origins whose pages may call, or none"},
    {"--keys", "FILE", OPTION_TEXT, AT(keys), .help = "Demand a key: one a line; SIGHUP reloads"},
    {"--public", "LIST", OPTION_GROUPS, AT(public_groups),
     .help = "Need no key: ops,render,grade,problems,metrics"},
    {"--log-requests", NULL, OPTION_SWITCH, AT(log_requests), .help = "Log a line per request"},

    {"--max-body", "SIZE", OPTION_SIZE, AT(max_body), 1, GIB, "Body", "Limits on one request"},
    {"--max-url", "SIZE", OPTION_SIZE, AT(max_url), KIB, MIB, "Path and query"},
    {"--max-nesting", "N", OPTION_COUNT, AT(limits.nesting), 4, 1024, "Levels of JSON"},
    {"--max-canvas-side", "N", OPTION_COUNT, AT(limits.canvas_side), 1, 1 << 20,
     "Width or height of a picture"},
    {"--max-canvas-pixels", "N", OPTION_COUNT, AT(limits.canvas_pixels), 1, 1e9,
     "Pixels in a picture"},
    {"--max-coordinate", "N", OPTION_COUNT, AT(limits.coordinate), 1, RS_COORDINATE_MAX,
     "Size of a coordinate"},
    {"--max-output", "N", OPTION_COUNT, AT(max_output), 1, 1e9,
     "Pixels, points or rows in a reply"},
    {"--max-seconds", "SECONDS", OPTION_SECONDS, AT(max_seconds), 0.001, DAY, "Time at work"},
    {"--max-request-memory", "SIZE", OPTION_SIZE, AT(max_request_memory), MIB, 1024 * GIB,
     "Memory; at most 2/3 of --max-memory"},

    {"--max-memory", "SIZE", OPTION_SIZE, AT(max_memory), 8 * MIB, 1024 * GIB,
     "Work, bodies, replies and connections", "Limits on the process"},
    {"--max-queue", "N", OPTION_COUNT, AT(max_queue), 0, 1e6, "Requests waiting in each lane"},
    {"--max-connections", "N", OPTION_COUNT, AT(max_connections), 1, 1e6, "Open connections"},
    {"--queue-timeout", "SECONDS", OPTION_SECONDS, AT(queue_timeout), 0.001, DAY,
     "Wait for a worker"},
    {"--idle-timeout", "SECONDS", OPTION_SECONDS, AT(idle_timeout), 0.1, DAY,
     "Wait for a connection's next request"},
    {"--transfer-timeout", "SECONDS", OPTION_SECONDS, AT(transfer_timeout), 0.1, DAY,
     "Time that a transfer may stay below --min-rate"},
    {"--min-rate", "SIZE", OPTION_SIZE, AT(min_rate), 1, GIB, "Bytes a second"},
    {"--stop-delay", "SECONDS", OPTION_SECONDS, AT(stop_delay), 0, DAY,
     "Go on accepting after SIGTERM"},
    {"--stop-timeout", "SECONDS", OPTION_SECONDS, AT(stop_timeout), 0, DAY,
     "Then wait for accepted requests"},

    {"--health", NULL, OPTION_COMMAND, AT(health), .heading = "Instead of serving",
     .help = "Exit 0 if a daemon answers at this host and port"},
    {"--version", NULL, OPTION_COMMAND, AT(version), .help = "Print the version"},
    {"--help", NULL, OPTION_COMMAND, AT(help), .help = "Print this"},
};

static int64_t smaller(int64_t a, int64_t b) {
    return a < b ? a : b;
}

config config_defaults(const api_limits *limits) {
    rs_budget budget = api_default_budget();
    return (config){
        .host = "127.0.0.1",
        .port = 8080,
        .threads = smaller(smaller(machine_cores(), machine_cpu_quota("")), MOST_THREADS),
        .cors_origin = "*",
        .limits = *limits,
        .max_body = 16 << 20,
        .max_url = 16 << 10,
        .max_output = (int64_t)budget.output,
        .max_seconds = budget.seconds,
        .max_request_memory = (int64_t)budget.memory,
        .max_memory = smaller(machine_memory_limit("") / 4 * 3, 768 << 20),
        .max_queue = 1024,
        .max_connections = 10000,
        .queue_timeout = 15,
        .idle_timeout = 75,
        .transfer_timeout = 15,
        .min_rate = 4 << 10,
        .stop_timeout = 20,
    };
}

void config_fit(config *settings) {
    /* So that a request which can never fit is told so, and not asked to try again. */
    settings->max_request_memory =
        smaller(settings->max_request_memory, settings->max_memory / 3 * 2);
    settings->max_body = smaller(settings->max_body, settings->max_memory / 4);

    int64_t by_memory = settings->max_memory / 2 / (int64_t)config_connection_bytes(settings);
    int64_t by_files =
        machine_raise_file_limit() - OTHER_FILES - FILES_PER_THREAD * settings->threads;
    settings->max_connections =
        smaller(settings->max_connections, smaller(by_memory, by_files > 1 ? by_files : 1));
}

typedef struct reader {
    config *settings;
    char *message;
    size_t message_size;
} reader;

static bool set(const reader *in, const option *setting, const char *source, const char *text) {
    if (text && option_set(setting, in->settings, text)) {
        return true;
    }
    snprintf(in->message, in->message_size, "%s: found %s; expected %s", source,
             text ? api_quote(api_string_of(text)).text : "nothing", option_allowed(setting).text);
    return false;
}

static const char *variable_value(const char *name) {
    const char *text = getenv(name);
    /* Kubernetes sets RASTERD_PORT=tcp://... in every pod beside a service named rasterd. */
    return text && text[0] && strncmp(text, "tcp://", strlen("tcp://")) != 0 ? text : NULL;
}

static bool read_variables(const reader *in) {
    for (const option *setting = OPTIONS; setting < OPTIONS + RS_COUNT(OPTIONS); setting++) {
        option_text name = option_variable(setting);
        if (setting->offset == AT(port) && !variable_value(name.text)) {
            name = (option_text){"PORT"};
        }
        const char *text = variable_value(name.text);
        if (setting->kind != OPTION_COMMAND && text && !set(in, setting, name.text, text)) {
            return false;
        }
    }
    return true;
}

static const option *find_flag(const reader *in, api_string typed) {
    api_names flags = {.wanted = typed};
    for (const option *setting = OPTIONS; setting < OPTIONS + RS_COUNT(OPTIONS); setting++) {
        if (api_name_is(typed, setting->flag)) {
            return setting;
        }
        api_names_add(&flags, setting->flag);
    }
    snprintf(in->message, in->message_size, "there is no flag %s; see --help%s%s",
             api_quote(typed).text, flags.nearest ? ", or try " : "",
             flags.nearest ? flags.nearest : "");
    return NULL;
}

bool config_read(config *settings, int argc, char **argv, char *message, size_t message_size) {
    const reader in = {settings, message, message_size};
    if (!read_variables(&in)) {
        return false;
    }
    for (int i = 1; i < argc; i++) {
        const char *typed = strcmp(argv[i], "-h") == 0 ? "--help" : argv[i];
        size_t length = strcspn(typed, "=");
        const option *setting = find_flag(&in, (api_string){typed, length});
        if (!setting) {
            return false;
        }
        const char *text = "true";
        if (typed[length]) {
            text = typed + length + 1;
        } else if (setting->argument) {
            text = i + 1 < argc && strncmp(argv[i + 1], "--", 2) != 0 ? argv[++i] : NULL;
        }
        if (!set(&in, setting, setting->flag, text)) {
            return false;
        }
    }
    return true;
}

void config_print_help(const config *defaults) {
    puts("Usage: rasterd [FLAG]...\n"
         "Serves the algorithms of a computer-graphics course over HTTP.\n\n"
         "Each setting is also a variable: --max-body is RASTERD_MAX_BODY. A flag wins.\n"
         "A SIZE is in bytes, or ends in K, M or G. Defaults are in brackets.");
    for (const option *setting = OPTIONS; setting < OPTIONS + RS_COUNT(OPTIONS); setting++) {
        if (setting->heading) {
            printf("\n%s:\n", setting->heading);
        }
        option_text usage;
        snprintf(usage.text, sizeof usage.text, "%s %s", setting->flag,
                 setting->argument ? setting->argument : "");
        option_text value = option_value(setting, defaults);
        printf("  %-27s %s", usage.text, setting->help);
        if (value.text[0]) {
            printf(" [%s]", value.text);
        }
        putchar('\n');
    }
}
