#include "api/core/plain_json.h"
#include "support/support.h"

#include <stdlib.h>
#include <string.h>

static const char SAMPLE[] =
    "{\"a\": [1, -20, 0.125, -0.0, 123456789.012345, true, false, null, [], {}, [[0]]],\r\n"
    "\t\"b\": {\"c\": \"é\\n\\\"\\\\\\/\\tx\", \"\": \"\"}, \"d\": -0, \"e\": 0.3,"
    "\"f\": [622.9016948897019, 1e-07, -1.5E+3, 1234567890123456789],"
    "\"a longer key\": \"M 1 2 L 3 4 ≥ 5 !#[]\"}";

/* Whether the fast path took the text. If it did, jansson must agree to the last bit. */
static bool agrees(const char *text, size_t length) {
    char *exact_size = rs_copy(ctx, text, length, 1);
    json_t *fast = api_parse_plain_json(ctx, (api_string){exact_size, length}, 64);
    if (!fast) {
        return false;
    }
    json_t *slow = json_loadb(text, length, JSON_REJECT_DUPLICATES | JSON_DECODE_ANY, NULL);
    char *dumps[] = {json_dumps(fast, JSON_ENCODE_ANY), json_dumps(slow, JSON_ENCODE_ANY)};
    REQUIRE(dumps[0] && dumps[1] && strcmp(dumps[0], dumps[1]) == 0, "%.*s", (int)length, text);
    free(dumps[0]);
    free(dumps[1]);
    json_decref(fast);
    json_decref(slow);
    return true;
}

START_TEST(whatever_it_takes_jansson_reads_the_same) {
    static const char LETTERS[] = "{}[]:,\"\\-+.eEu0019 \n\tabd";
    ck_assert(agrees(SAMPLE, sizeof SAMPLE - 1));
    int taken = 0;
    for (int round = 0; round < 40000; round++) {
        char text[sizeof SAMPLE];
        memcpy(text, SAMPLE, sizeof text);
        for (int64_t changes = random_between(1, 2); changes; changes--) {
            char *at = text + random_between(0, sizeof text - 2);
            if ((unsigned char)*at < 0x80) {
                *at = LETTERS[random_between(0, sizeof LETTERS - 1)];
            }
        }
        taken +=
            agrees(text, round % 8 ? sizeof text - 1 : (size_t)random_between(0, sizeof text - 1));
    }
    ck_assert_int_gt(taken, 1000);
}
END_TEST

START_TEST(it_leaves_deep_nesting_and_doubled_keys) {
    ck_assert_ptr_null(api_parse_plain_json(ctx, api_string_of("[[[1]]]"), 2));
    ck_assert_ptr_null(api_parse_plain_json(ctx, api_string_of("{\"a\":[],\"a\":[1]}"), 64));
}
END_TEST

TEST_MAIN(whatever_it_takes_jansson_reads_the_same, it_leaves_deep_nesting_and_doubled_keys)
