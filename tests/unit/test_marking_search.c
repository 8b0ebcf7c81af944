/* The search passes over what cannot explain an answer, and over nothing that does. */
#include "support/support.h"
#include "tests/fuzz/support/calling.h"

#include <stdio.h>
#include <string.h>

/* The body is JSON with single quotes. */
static json_t *mark(const char *spelt) {
    char text[512];
    snprintf(text, sizeof text, "%s", spelt);
    for (char *quote = text; (quote = strchr(quote, '\''));) {
        *quote = '"';
    }
    api_request request = {"POST", "/v1/grade", NULL, "application/json", NULL, text, strlen(text)};
    api_reply reply = call_api(ctx, &request, budget_of(0));
    ck_assert_int_eq(reply.status, 200);
    return json_loadb((const char *)reply.body, reply.size, 0, NULL);
}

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
        /* Round (3, 3), without the start's row, which the next is then very like. */
        {"{'problem':{'op':'circle','algorithm':'polar','radius':20,'center':[1,3],"
         "'angle_step':15},'answer':{'rows':[{'x':8.18,'y':22.32,'px':8,'py':22},"
         "{'x':13,'y':20.32,'px':13,'py':20},{'x':17.14,'y':17.14,'px':17,'py':17}]}}",
         "miscopied-input"},
        /* For x = 355. The offset is 0 for 350, and also for −350 and 360. */
        {"{'problem':{'op':'framebuffer','algorithm':'address','width':840,'height':672,"
         "'bits_per_pixel':4,'base_address':58000,'point':[350,346]},"
         "'answer':{'width':840,'height':672,'address':203497,'bit_offset':4}}",
         "miscopied-input"},
        /* Right for (32, 9), on an edge, though no reading further left or right is on one. */
        {"{'problem':{'op':'inside','point':[28,9],'points':[[25,5],[39,6],[35,12],[33,8],[28,13]]}"
         ","
         "'answer':{'inside':false,'count':2,'on_border':true,'class':'concave'}}",
         "miscopied-input"},
        /* Moved by (3, 4) after the turn, so that every x is right. */
        {"{'problem':{'op':'transform','points':[[30,20],[70,20]],"
         "'steps':[{'rotate':30},{'translate':[3,1]}]},"
         "'answer':{'points':[[18.98,36.32],[53.62,56.32]]}}",
         "miscopied-input"},
    };
    shared_service();
    for (size_t i = 0; i < RS_COUNT(CASES); i++) {
        json_t *report = mark(CASES[i].body);
        const json_t *named = json_array_get(json_object_get(report, "mistakes"), 0);
        ck_assert_pstr_eq(json_string_value(json_object_get(named, "id")), CASES[i].mistake);
        json_decref(report);
    }
}
END_TEST

static uint64_t work_to_mark(const char *points) {
    char body[512];
    snprintf(body, sizeof body,
             "{'problem':{'op':'transform','points':[[1,2],[3,1],[2,4],[6,5]],"
             "'steps':[{'translate':[5,2]}]},'answer':{'points':%s}}",
             points);
    json_decref(mark(body));
    return rs_work_done(ctx);
}

/* No misreading gives either answer. But only the second is wrong where one number could reach. */
START_TEST(a_wholly_wrong_answer_has_fewer_misreadings_tried) {
    shared_service();
    ck_assert_uint_lt(work_to_mark("[[26,-14],[41,33],[-17,26],[31,57]]"),
                      work_to_mark("[[6,4],[8,3],[7,6],[31,57]]"));
}
END_TEST

TEST_MAIN(a_reading_that_fits_is_not_ruled_out, a_wholly_wrong_answer_has_fewer_misreadings_tried)
