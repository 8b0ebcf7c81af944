/* GET /v1/problems/generators: what can be set. It holds no example, since a caller may have no
 * key. */
#include "api/core/names.h"
#include "api/model/profile.h"
#include "api/problems/generator.h"
#include "api/spec/catalogue.h"

/* Its members are named as the catalogue's are. */
static void write_op(api_writer *out, const api_op *op, const problem_generator *source) {
    api_open_object(out);
    api_member_text(out, "op", op->name);
    api_member_text(out, "family", op->family);
    api_member_text(out, "summary", op->summary);
    api_member_array(out, "difficulties");
    for (int i = 0; api_difficulty_names[i] && (i != API_EDGE_CASES || source->kinds); i++) {
        api_write_text(out, api_difficulty_names[i]);
    }
    api_close_array(out);
    api_write_key(out, "algorithms");
    api_write_words(out, source->algorithms);
    api_member_object(out, "by_algorithm");
    for (const api_algorithm *algorithm = op->algorithms; algorithm->name; algorithm++) {
        if (api_list_holds(source->algorithms, algorithm->name)) {
            api_member_object(out, algorithm->name);
            api_member_text(out, "help", algorithm->help);
            api_close_object(out);
        }
    }
    api_close_object(out);
    api_close_object(out);
}

static void write_generator(api_writer *out, const api_op *const *ops, int number) {
    api_open_object(out);
    api_member_int(out, "generator", number);
    api_member_array(out, "ops");
    for (const api_op *const *op = ops; *op; op++) {
        if ((*op)->problems[number - 1]) {
            write_op(out, *op, (*op)->problems[number - 1]);
        }
    }
    api_close_array(out);
    api_close_object(out);
}

bool api_handle_generators(api_job *job) {
    const api_profiles *profiles = job->service->profiles;
    api_writer out = {.ctx = job->ctx};
    api_open_object(&out);
    api_member_array(&out, "generators");
    for (int number = 1; number <= API_GENERATORS; number++) {
        write_generator(&out, job->service->ops, number);
    }
    api_close_array(&out);
    api_member_array(&out, "profiles");
    for (size_t i = 0; i < profiles->count; i++) {
        api_open_object(&out);
        api_member_text(&out, "name", profiles->items[i].name);
        api_member_text(&out, "title", profiles->items[i].title);
        api_close_object(&out);
    }
    api_close_array(&out);
    api_close_object(&out);
    return api_send_json(job, &out);
}
