/* A class goes on with its question after marking has stopped, wherever that was. */
#include "api/marking/grade.h"
#include "api/ops/registry.h"
#include "support/support.h"

enum { ANSWERS = 3, STOPS = 25, MEMORY = 1 << 30 };

/* Between them the answers call for variants, mistakes, early roundings and miscopies. */
static const struct {
    const char *problem, *answers[ANSWERS];
} CLASSES[] = {
    {"{\"op\":\"line\",\"algorithm\":\"dda\",\"from\":[0,0],\"to\":[7,3]}",
     {"x y\n0 0\n1 0.57\n2 1.14\n3 1.71\n4 2.29\n5 2.86\n6 3.43\n7 4",
      "x y\n0 0\n1 0.43\n2 0.86\n3 1.29\n4 1.72\n5 2.15\n6 2.58\n7 3.01",
      "(0,0) (1,0) (2,0) (3,1) (4,1) (5,2) (6,2) (7,3)"}},
    {"{\"op\":\"clip-polygon\",\"points\":[[1,5],[8,1],[13,9]],\"window\":[[4,2],[11,10]]}",
     {"(4,3.29) (6.25,2) (8.63,2) (11,5.8) (11,8.3) (4,5.99)", "(4,3.5) (7,2) (9.5,2) (11,5) (4,6)",
      "edge | from | to | output\ntop | (1,5) | (8,1) | (8,1)\ntop | (8,1) | (13,9) | (13,8)"}},
    {"{\"op\":\"transform\",\"points\":[[3,2],[7,2]],\"steps\":[{\"rotate\":30}]}",
     {"(1.61,3.24) (5.09,5.24)", "(0.71,3.54) (3.54,6.36)", "(3.6,0.23) (7.06,-1.77)"}},
};

typedef struct sitting {
    api_job job;
    api_question *question;
    int64_t looks_left; /* until the watcher stops the job; negative for never */
    size_t held;
} sitting;

static const api_service SERVICE = {{64, 100, 10000, RS_COORDINATE_MAX}, api_registry};
static const api_request REQUEST = {"POST", "/v1/grade/batch"};

static bool may_go_on(void *user, size_t held) {
    sitting *now = user;
    now->held = held;
    return now->looks_left-- != 0;
}

static void begin(sitting *now, const json_t *problem) {
    json_decref(now->job.owned);
    rs_context_begin(ctx, &(rs_budget){.memory = MEMORY});
    *now = (sitting){{.ctx = ctx, .service = &SERVICE, .request = &REQUEST}, .looks_left = -1};
    rs_context_watch(ctx, &(rs_watcher){may_go_on, now});
    now->question = api_question_read(&now->job, &(api_node){problem});
    REQUIRE_OK(now->question);
}

/* As a class marks one submission. Gives the report, or NULL if marking was stopped. */
static json_t *mark(sitting *now, const char *text, size_t memory) {
    rs_mark scratch = rs_scratch_mark(ctx);
    api_marking marking = api_default_marking();
    api_node answer = {api_own(&now->job, json_string(text))};
    api_report report;
    json_t *written = NULL;
    rs_share_begin(ctx, 1, 0, (double)memory / MEMORY);
    bool marked = api_grade(&now->job, now->question, &answer, &marking, &report);
    rs_share_end(ctx);
    now->looks_left = -1;
    if (marked) {
        api_writer out = {.ctx = ctx};
        api_open_object(&out);
        api_write_report(&out, &report);
        api_close_object(&out);
        REQUIRE_OK(api_writer_finish(&out));
        written = json_loadb((const char *)out.buffer.bytes, out.buffer.size, 0, NULL);
        rs_buffer_free(ctx, &out.buffer);
    } else {
        REQUIRE(!rs_ok(ctx), "%s", now->job.error.detail);
        rs_clear_error(ctx);
        REQUIRE_OK(api_recover(&now->job));
    }
    json_array_clear(now->job.owned);
    api_grade_release(ctx, now->question, scratch);
    return written;
}

static int64_t random_size(int least_bits, int most_bits) {
    int64_t size = (int64_t)1 << random_between(least_bits, most_bits);
    return random_between(size / 2, size);
}

static bool is_stopped(sitting *now, const char *answer, bool by_memory) {
    /* The watcher is asked only now and then, so this moves the places where it is. */
    REQUIRE_OK(rs_work(ctx, (uint64_t)random_between(0, 1 << 15)));
    now->looks_left = by_memory ? -1 : random_size(0, 3) - 1;
    json_t *report = mark(now, answer, by_memory ? (size_t)random_size(12, 21) : MEMORY);
    json_decref(report);
    return !report;
}

START_TEST(a_stop_changes_no_later_report) {
    sitting now = {0};
    for (size_t i = 0; i < RS_COUNT(CLASSES); i++) {
        const char *const *answers = CLASSES[i].answers;
        json_t *problem = json_loads(CLASSES[i].problem, 0, NULL);
        json_t *fresh[ANSWERS];
        size_t stopped = 0;
        for (size_t j = 0; j < ANSWERS; j++) {
            begin(&now, problem);
            fresh[j] = mark(&now, answers[j], MEMORY);
        }
        for (size_t stop = 0; stop < STOPS; stop++) {
            begin(&now, problem);
            for (size_t j = 0; j < ANSWERS; j++) {
                stopped += is_stopped(&now, answers[(stop + j) % ANSWERS], random_between(0, 1));
            }
            for (size_t j = 0; j < ANSWERS; j++) {
                json_t *report = mark(&now, answers[j], MEMORY);
                REQUIRE(json_equal(report, fresh[j]), "class %zu, stop %zu, answer %zu", i, stop,
                        j);
                json_decref(report);
            }
        }
        ck_assert_uint_gt(stopped, STOPS / 2);
        for (size_t j = 0; j < ANSWERS; j++) {
            json_decref(fresh[j]);
        }
        json_decref(problem);
    }
    json_decref(now.job.owned);
}
END_TEST

static size_t bytes_held(sitting *now) {
    REQUIRE_OK(rs_work(ctx, 1 << 20));
    return now->held;
}

START_TEST(an_answer_that_runs_out_of_memory_gives_it_all_back) {
    sitting now = {0};
    json_t *problem = json_loads(CLASSES[1].problem, 0, NULL);
    begin(&now, problem);
    size_t before = bytes_held(&now);
    ck_assert_ptr_null(mark(&now, CLASSES[1].answers[1], 100000));
    ck_assert_uint_eq(bytes_held(&now), before);
    json_decref(problem);
    json_decref(now.job.owned);
}
END_TEST

TEST_MAIN(a_stop_changes_no_later_report, an_answer_that_runs_out_of_memory_gives_it_all_back)
