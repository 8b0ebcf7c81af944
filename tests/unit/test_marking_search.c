/* The search's shortcuts change no report. The answers are an operation's own replies:
 * worked for other numbers, rounded, short of a row, and slipped. */
#include "support/support.h"
#include "tests/fuzz/support/calling.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { ANSWERS_EACH = 20 };

static const char *const PROBLEMS[] = {
    "{'op':'line','algorithm':'bresenham','from':[2,1],'to':[9,5]}",
    "{'op':'line','algorithm':'midpoint','from':[6,9],'to':[3,1],'conventions':{'tie':'straight'}}",
    "{'op':'line','algorithm':'dda','from':[0,0],'to':[7,3]}",
    "{'op':'line','algorithm':'slope-intercept','from':[1,2],'to':[8,6]}",
    "{'op':'circle','algorithm':'midpoint','radius':7,'center':[2,3]}",
    "{'op':'circle','algorithm':'polar','radius':6,'center':[1,2],'angle_step':15}",
    "{'op':'ellipse','algorithm':'midpoint','rx':5,'ry':3,'center':[4,1]}",
    "{'op':'clip-line','from':[1,2],'to':[14,11],'window':[[4,3],[10,8]]}",
    "{'op':'clip-line','algorithm':'cyrus-beck','from':[1,2],'to':[14,9],'window':[[4,3],[9,8]]}",
    "{'op':'clip-polygon','points':[[1,5],[8,1],[13,9]],'window':[[4,2],[11,10]]}",
    "{'op':'transform','points':[[3,2],[7,2]],'steps':[{'rotate':30},{'translate':[1,4]}]}",
    "{'op':'viewport','points':[[5,6]],'window':[[2,4],[9,10]],'viewport':[[0,0],[20,13]]}",
    "{'op':'project','algorithm':'axonometric','points':[[1,2,3],[4,0,2]]}",
};

/* Takes the body over. NULL if the request is refused. */
static json_t *post(const char *path, json_t *body, bool fast) {
    char *text = json_dumps(body, 0);
    rs_context_use_fast_paths(ctx, fast);
    api_request request = {"POST", path, NULL, "application/json", NULL, text, strlen(text)};
    api_reply reply = call_api(ctx, &request, budget_of(0));
    free_json_text(text);
    json_decref(body);
    return reply.status == 200 ? json_loadb((const char *)reply.body, reply.size, 0, NULL) : NULL;
}

/* A copy in which about one number in `odds` is another, and all are kept to `places`. */
/* NOLINTNEXTLINE(misc-no-recursion): as deep as a reply */
static json_t *varied(json_t *json, int64_t odds, int64_t places) {
    int64_t slip = random_between(1, odds) == 1 ? random_between(-2, 2) : 0;
    if (json_is_integer(json)) {
        return json_integer(json_integer_value(json) + slip);
    }
    if (json_is_real(json)) {
        double scale = pow(10, (double)places);
        return json_real((round(json_real_value(json) * scale) + (double)slip) / scale);
    }
    json_t *copy = json_copy(json);
    for (size_t i = 0; i < json_array_size(copy); i++) {
        json_array_set_new(copy, i, varied(json_array_get(copy, i), odds, places));
    }
    for (void *at = json_object_iter(copy); at; at = json_object_iter_next(copy, at)) {
        json_object_iter_set_new(copy, at, varied(json_object_iter_value(at), odds, places));
    }
    return copy;
}

static json_t *random_answer(json_t *problem) {
    static const int64_t ODDS[] = {1, 4, 30, INT32_MAX, INT32_MAX};
    char path[64];
    snprintf(path, sizeof path, "/v1/ops/%s", json_string_value(json_object_get(problem, "op")));
    json_t *reply = NULL;
    while (!reply) {
        reply = post(path, varied(problem, ODDS[random_between(1, 3)], 0), true);
    }
    json_t *answer = json_object_get(reply, "result");
    json_t *rows = json_object_get(json_object_get(reply, "trace"), "rows");
    if (random_between(0, 3) == 0) {
        json_array_remove(rows, (size_t)random_between(0, (int64_t)json_array_size(rows)));
    }
    if (json_array_size(rows) && random_between(0, 3)) {
        (void)(random_between(0, 1) && json_object_clear(answer));
        json_object_set(answer, "rows", rows);
    }
    answer = varied(answer, ODDS[random_between(0, 4)], random_between(1, 3));
    json_decref(reply);
    return answer;
}

/* JSON with single quotes. */
static json_t *json_of(const char *spelt) {
    char text[512];
    snprintf(text, sizeof text, "%s", spelt);
    for (char *quote = text; (quote = strchr(quote, '\''));) {
        *quote = '"';
    }
    return json_loads(text, 0, NULL);
}

/* Takes the body over, and gives the one report. Adds each search's work to `work`. */
static json_t *mark_both_ways(json_t *body, uint64_t *work) {
    json_t *reports[2];
    for (int fast = 0; fast < 2; fast++) {
        reports[fast] = post("/v1/grade", json_incref(body), fast);
        work[fast] += rs_work_done(ctx);
    }
    REQUIRE(json_equal(reports[0], reports[1]), "%s", json_dumps(body, 0));
    json_decref(reports[0]);
    json_decref(body);
    return reports[1];
}

START_TEST(shortcuts_save_work_and_change_no_report) {
    uint64_t work[2] = {0};
    shared_service();
    for (size_t i = 0; i < RS_COUNT(PROBLEMS); i++) {
        json_t *problem = json_of(PROBLEMS[i]);
        for (size_t j = 0; j < ANSWERS_EACH; j++) {
            json_t *answer = random_answer(problem);
            json_decref(
                mark_both_ways(json_pack("{sOso}", "problem", problem, "answer", answer), work));
        }
        json_decref(problem);
    }
    ck_assert_uint_lt(work[1], work[0] * 19 / 20);
}
END_TEST

START_TEST(a_reading_that_fits_is_not_ruled_out) {
    static const struct {
        const char *body, *mistake;
    } CASES[] = {
        /* The pixels alone of the line to (7, 5), without the start's row. */
        {"{'problem':{'op':'line','algorithm':'dda','from':[0,0],'to':[7,3]},"
         "'answer':{'rows':[{'x':1,'y':1},{'x':2,'y':1},{'x':3,'y':2},{'x':4,'y':3},"
         "{'x':5,'y':4},{'x':6,'y':4},{'x':7,'y':5}]}}",
         "miscopied-input"},
        /* Turned clockwise, with cos 30° as 0.87. */
        {"{'problem':{'op':'transform','points':[[3,2],[7,2],[9,8]],'steps':[{'rotate':30}]},"
         "'answer':{'points':[[3.61,0.24],[7.09,-1.76],[11.83,2.46]]}}",
         "rotation-direction"},
    };
    shared_service();
    for (size_t i = 0; i < RS_COUNT(CASES); i++) {
        json_t *report = mark_both_ways(json_of(CASES[i].body), (uint64_t[2]){0});
        const json_t *named = json_array_get(json_object_get(report, "mistakes"), 0);
        ck_assert_pstr_eq(json_string_value(json_object_get(named, "id")), CASES[i].mistake);
        json_decref(report);
    }
}
END_TEST

TEST_MAIN(shortcuts_save_work_and_change_no_report, a_reading_that_fits_is_not_ruled_out)
