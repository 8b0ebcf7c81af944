/* GET /v1/profiles: each in the form of a profile's file, with every name in its usual spelling. */
#include "api/model/profile.h"
#include "api/routes/routes.h"

static bool write_entry(api_job *job, api_writer *out, const api_profile_entry *entry) {
    const api_op *op = entry->op;
    const char *key = entry->algorithm
                          ? rs_format(job->ctx, "%s.%s", op->name, entry->algorithm->name)
                          : op->name;
    api_call call;
    if (!key || !api_call_start(job->ctx, op, op->algorithms, &call) ||
        !api_read_conventions(job, &(api_node){entry->conventions}, &call)) {
        return false;
    }
    api_write_key(out, key);
    api_open_object(out);
    for (const api_field *field = op->conventions; field->name; field++) {
        if (api_named(&call, field->name)) {
            api_write_key(out, field->name);
            field->type->write(out, field, (const char *)call.args + field->offset);
        }
    }
    api_close_object(out);
    return true;
}

static bool write_profile(api_job *job, api_writer *out, const api_profile *profile) {
    api_open_object(out);
    api_member_int(out, "version", API_PROFILE_VERSION);
    api_member_text(out, "name", profile->name);
    api_member_text(out, "title", profile->title);
    api_write_key(out, "conventions");
    api_open_object(out);
    for (size_t i = 0; i < profile->entry_count; i++) {
        if (!write_entry(job, out, &profile->entries[i])) {
            return false;
        }
    }
    api_close_object(out);
    api_close_object(out);
    return true;
}

static bool list_profiles(api_job *job) {
    const api_profiles *profiles = job->service->profiles;
    api_writer out = {.ctx = job->ctx};
    api_open_object(&out);
    api_write_key(&out, "profiles");
    api_open_array(&out);
    for (size_t i = 0; i < profiles->count; i++) {
        if (!write_profile(job, &out, &profiles->items[i])) {
            return false;
        }
    }
    api_close_array(&out);
    api_close_object(&out);
    return api_send_json(job, &out);
}

/* clang-format off */
static const char SCHEMA[] = API_JSON({
    "type": "object", "required": ["profiles"],
    "properties": {"profiles": {"type": "array", "items": {
        "type": "object", "required": ["version", "name", "conventions"],
        "properties": {
            "version": {"type": "integer"}, "name": {"type": "string"}, "title": {"type": "string"},
            "conventions": {"type": "object", "additionalProperties": {"type": "object"}}}}}}
});
/* clang-format on */

const api_route api_profile_routes[] = {
    {"/v1/profiles", API_GET, API_GROUP_OPS, list_profiles, "application/json",
     .summary = "Lists the course profiles, each in the form of a profile's file.",
     .reply_schema = SCHEMA},
    {0},
};
