/* One profile, and the set that a service holds. Threads share them, so once serving has begun
 * nothing may change their JSON, not even its reference counts. */
#ifndef API_MODEL_PROFILE_H
#define API_MODEL_PROFILE_H

#include "api/model/op.h"

enum { API_PROFILE_VERSION = 1, API_PROFILE_NAME_MAX = 64 };

/* The conventions under one key: "OPERATION", or "OPERATION.ALGORITHM". */
typedef struct api_profile_entry {
    const api_op *op;
    const api_algorithm *algorithm; /* NULL for all of them */
    const json_t *conventions;
} api_profile_entry;

typedef struct api_profile {
    char name[API_PROFILE_NAME_MAX + 1];
    const char *title; /* may be NULL */
    bool built_in;
    json_t *document; /* which holds the title and the entries' conventions */
    api_profile_entry *entries;
    size_t entry_count;
} api_profile;

struct api_profiles {
    api_profile *items;
    size_t count;
};

/* Reads and checks a profile's text as it was saved. `fallback_name` serves if it gives no name.
 * Free the profile whether or not this succeeds. */
bool api_profile_read(api_job *job, api_string saved, api_string fallback_name,
                      api_profile *profile);
void api_profile_free(api_profile *profile);
/* Adds a profile to the service's; one from a file replaces a built-in one of the same name. On
 * failure, `message` has `source` and the cause. */
bool api_profiles_add(api_service *service, const char *source, api_string saved,
                      api_string fallback_name, char *message, size_t message_size);

#endif
