/* Course profiles: named sets of conventions, built in or read from a folder. */
#ifndef API_MODEL_PROFILES_H
#define API_MODEL_PROFILES_H

#include "api/model/op.h"

/* Sets service->profiles to the built-in ones, which have these texts. */
bool api_profiles_open(api_service *service, const api_string *texts, size_t count, char *message,
                       size_t message_size);
void api_profiles_free(api_profiles *profiles);
/* Refuses an unknown name, which is the "profile" of the object at `node`. */
bool api_check_profile(api_job *job, const api_node *node, const char *name);
/* Sets the conventions that call->profile names for the call's operation and algorithm. `node` is
 * the call's object. */
bool api_apply_profile(api_job *job, const api_node *node, api_call *call);

#endif
