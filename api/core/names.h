/* Matching names as people type them, and speaking of their input in messages. */
#ifndef API_CORE_NAMES_H
#define API_CORE_NAMES_H

#include "api/core/job.h"

typedef struct api_phrase {
    char text[112];
} api_phrase;

/* Without white space at either end, no-break spaces included. */
api_string api_trim(api_string text);
api_string api_trim_start(api_string text);
/* Equal but for letter case, white space round it, and "_", " " or any dash for "-". */
bool api_name_is(api_string typed, const char *name);
bool api_key_is(const char *key, const char *name);
/* As strcmp, whose call costs more than comparing a name. */
static inline bool api_same_name(const char *one, const char *other) {
    for (; *one && *one == *other; one++) {
        other++;
    }
    return *one == *other;
}
/* Whether a list of names with spaces between them holds this one. */
bool api_list_holds(const char *list, const char *name);

/* In quotes, and cut short if it is long. */
api_phrase api_quote(api_string text);
/* "the number 3", "a list of 2", "nothing". */
api_phrase api_describe(const json_t *json);

/* Gathers the allowed names for a message. Start from {.wanted = typed}. */
typedef struct api_names {
    api_string wanted;
    const char *nearest;
    size_t distance;
    char allowed[640];
    char advice[768];
} api_names;

void api_names_add(api_names *names, const char *name);
/* "Did you mean "from"? Allowed: from, to." */
const char *api_names_advice(api_names *names);

#endif
