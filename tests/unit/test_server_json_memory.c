#include "server/json_memory.h"
#include "support/support.h"

#include <jansson.h>

/* Each token is longer than the last, so the lexer's buffer grows in the middle of it. */
static const char DOCUMENT[] =
    "{\"a\": [1, 1234567890123456, 0.12345678901234567890123456789012, {}, [], true],"
    " \"b\": \"0123456789012345678901234567890123456789012345678901234567890123456789\"}";

static json_t *parse_under(const rs_budget *budget, const char *text) {
    rs_context_begin(ctx, budget);
    json_memory_use(ctx);
    return json_loads(text, 0, NULL);
}

static const char *list_of_objects(rs_context *owner, size_t count) {
    rs_buffer text = {0};
    for (size_t i = 0; i < count; i++) {
        rs_buffer_append(owner, &text, i ? ",{}" : "[{}", 3);
    }
    rs_buffer_append(owner, &text, "]", 2);
    return (const char *)text.bytes;
}

START_TEST(running_out_at_any_point_fails_cleanly) {
    json_memory_install();
    json_memory_use(NULL);
    json_t *expected = json_loads(DOCUMENT, 0, NULL);
    uint64_t work = 1;
    json_t *parsed = NULL;
    while (!(parsed = parse_under(&(rs_budget){.work = work}, DOCUMENT)) || !rs_ok(ctx)) {
        ck_assert_int_eq(rs_context_error(ctx)->status, RS_WORK_LIMIT);
        json_decref(parsed);
        ck_assert_uint_lt(++work, 1000);
    }
    ck_assert_uint_gt(work, 50);
    ck_assert(json_equal(parsed, expected));
    json_decref(parsed);
    json_decref(expected);
}
END_TEST

START_TEST(parsed_json_is_charged_and_freed_json_is_not) {
    json_memory_install();
    rs_context *owner = rs_context_new(NULL);
    const rs_budget budget = {.memory = 1 << 20};
    ck_assert_ptr_null(parse_under(&budget, list_of_objects(owner, 20000)));
    ck_assert_int_eq(rs_context_error(ctx)->status, RS_MEMORY_LIMIT);

    json_t *kept = parse_under(&budget, DOCUMENT);
    const char *text = list_of_objects(owner, 1000);
    for (int round = 0; round < 20; round++) {
        json_t *list = json_loads(text, 0, NULL);
        ck_assert_uint_eq(json_array_size(list), 1000);
        json_decref(list);
    }
    json_decref(kept);
    rs_context_free(owner);
}
END_TEST

START_TEST(json_outlives_scratch_and_is_made_again_after_a_fresh_start) {
    json_memory_install();
    json_t *parsed = parse_under(NULL, DOCUMENT);
    rs_scratch_release(ctx, (rs_mark){0});
    ck_assert_int_eq(json_integer_value(json_array_get(json_object_get(parsed, "a"), 1)),
                     1234567890123456);
    json_decref(parsed);
    rs_context_begin(ctx, NULL);
    parsed = json_loads(DOCUMENT, 0, NULL);
    ck_assert_uint_eq(json_string_length(json_object_get(parsed, "b")), 70);
    json_decref(parsed);
}
END_TEST

START_TEST(dropping_frees_all_json_unless_some_came_from_malloc) {
    json_memory_install();
    rs_context *owner = rs_context_new(NULL);
    const char *text = list_of_objects(owner, 200);
    ck_assert_ptr_nonnull(parse_under(&(rs_budget){.memory = 1 << 20}, text));
    for (int round = 0; round < 40; round++) {
        ck_assert(json_memory_drop());
        ck_assert_ptr_nonnull(json_loads(text, 0, NULL));
    }
    rs_fail(ctx, RS_TIME_LIMIT, NULL, "out of time");
    json_t *spilled = json_string("of the size of a token's buffer");
    ck_assert_ptr_nonnull(spilled);
    ck_assert(!json_memory_drop());
    json_decref(spilled);
    rs_context_free(owner);
}
END_TEST

TEST_MAIN(dropping_frees_all_json_unless_some_came_from_malloc,
          running_out_at_any_point_fails_cleanly, parsed_json_is_charged_and_freed_json_is_not,
          json_outlives_scratch_and_is_made_again_after_a_fresh_start)
