/* The service's set of profiles, and applying one to a call. */
#include "api/model/profiles.h"
#include "api/core/names.h"
#include "api/model/profile.h"

#include <stdlib.h>

static api_profile *find(const api_profiles *profiles, const char *name) {
    for (size_t i = 0; profiles && i < profiles->count; i++) {
        if (api_name_is(api_string_of(name), profiles->items[i].name)) {
            return &profiles->items[i];
        }
    }
    return NULL;
}

/* Takes the profile over if it succeeds. */
static bool keep(api_job *job, api_profiles *profiles, const api_profile *profile) {
    api_profile *place = find(profiles, profile->name);
    if (place && !place->built_in) {
        return api_fail(job, NULL, "another file has a profile named \"%s\"", place->name);
    }
    if (place) {
        api_profile_free(place);
    } else {
        api_profile *items = realloc(profiles->items, (profiles->count + 1) * sizeof *items);
        if (!items) {
            return api_fail_memory(job);
        }
        profiles->items = items;
        place = &items[profiles->count++];
    }
    *place = *profile;
    return true;
}

bool api_profiles_add(api_service *service, const char *source, api_string saved,
                      api_string fallback_name, char *message, size_t message_size) {
    rs_context *ctx = rs_context_new(NULL);
    if (!ctx) {
        snprintf(message, message_size, "%s: there is no memory left", source);
        return false;
    }
    rs_context_begin(ctx, NULL);
    api_job job;
    api_job_start(&job, service, ctx, NULL);
    api_profile profile = {0};
    bool added = api_profile_read(&job, saved, fallback_name, &profile) &&
                 keep(&job, service->profiles, &profile);
    if (!added) {
        snprintf(message, message_size, "%s: %s", source,
                 job.error.status ? job.error.detail : rs_context_error(ctx)->message);
        api_profile_free(&profile);
    }
    api_job_end(&job);
    rs_context_free(ctx);
    return added;
}

bool api_profiles_open(api_service *service, const api_string *texts, size_t count, char *message,
                       size_t message_size) {
    service->profiles = calloc(1, sizeof *service->profiles);
    if (!service->profiles) {
        snprintf(message, message_size, "there is no memory left");
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        if (!api_profiles_add(service, "a built-in profile", texts[i], api_string_of(""), message,
                              message_size)) {
            return false;
        }
        service->profiles->items[i].built_in = true;
    }
    return true;
}

void api_profiles_free(api_profiles *profiles) {
    for (size_t i = 0; profiles && i < profiles->count; i++) {
        api_profile_free(&profiles->items[i]);
    }
    free(profiles ? profiles->items : NULL);
    free(profiles);
}

static bool fail_unknown(api_job *job, const api_node *node, const char *name) {
    const api_profiles *profiles = job->service->profiles;
    api_names names = {.wanted = api_string_of(name)};
    for (size_t i = 0; profiles && i < profiles->count; i++) {
        api_names_add(&names, profiles->items[i].name);
    }
    return api_fail(job, node, "there is no profile %s. %s", api_quote(names.wanted).text,
                    api_names_advice(&names));
}

bool api_check_profile(api_job *job, const api_node *node, const char *name) {
    return find(job->service->profiles, name) ||
           fail_unknown(job, &(api_node){NULL, node, "profile", 0}, name);
}

static bool apply_entry(api_job *job, const api_node *node, const api_profile *profile,
                        const api_algorithm *algorithm, api_call *call) {
    for (size_t i = 0; i < profile->entry_count; i++) {
        const api_profile_entry *entry = &profile->entries[i];
        if (entry->op == call->op && entry->algorithm == algorithm) {
            api_node conventions = {entry->conventions, node, "profile", 0};
            return api_read_conventions(job, &conventions, call);
        }
    }
    return true;
}

bool api_apply_profile(api_job *job, const api_node *node, api_call *call) {
    const api_profile *profile = find(job->service->profiles, call->profile);
    if (!profile) {
        return api_check_profile(job, node, call->profile);
    }
    return apply_entry(job, node, profile, NULL, call) &&
           apply_entry(job, node, profile, call->algorithm, call);
}
