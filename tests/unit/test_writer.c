#include "api/core/digits.h"
#include "api/core/writer.h"
#include "support/support.h"

#include <inttypes.h>
#include <stdio.h>

static void check_spelling(int64_t value) {
    char fast[API_INT_ROOM + 1];
    char plain[API_INT_ROOM + 1];
    *api_spell_int(fast, value) = '\0';
    snprintf(plain, sizeof plain, "%" PRId64 ",", value);
    REQUIRE(strcmp(fast, plain) == 0, "%s is not %s", fast, plain);
}

START_TEST(whole_numbers_are_spelt_as_printf_does) {
    for (int64_t value = -20000; value <= 20000; value++) {
        check_spelling(value);
        check_spelling(value * 10001);
    }
    for (int64_t power = 1; power <= INT64_MAX / 10;) {
        power *= 10;
        check_spelling(power - 1);
        check_spelling(power);
        check_spelling(-power - random_between(0, 9999));
    }
    check_spelling(INT64_MAX);
    check_spelling(INT64_MIN);
}
END_TEST

START_TEST(short_text_is_escaped_as_any_other) {
    static const char *const PIECES[] = {"a", " ", "~", "\"", "\\", "\n", "\x7F", "ₖ", "\xE2\x82"};
    api_writer fast = {.ctx = ctx};
    api_writer plain = {.ctx = ctx};
    for (int round = 0; round < 2000; round++) {
        const char *text = "";
        for (int64_t left = random_between(0, 40); left > 0; left--) {
            int64_t last = random_between(0, 9) ? 2 : RS_COUNT(PIECES) - 1;
            text = rs_format(ctx, "%s%s", text, PIECES[random_between(0, last)]);
        }
        api_write_text(&fast, text);
        api_write_string(&plain, api_string_of(text));
    }
    ck_assert_uint_eq(fast.buffer.size, plain.buffer.size);
    ck_assert_mem_eq(fast.buffer.bytes, plain.buffer.bytes, plain.buffer.size);
}
END_TEST

START_TEST(a_row_is_the_same_whatever_keys_came_before) {
    static const char *const KEYS[] = {"k", "px", "thirteen_long", "fourteen__long", "x"};
    const rs_value values[] = {rs_value_int(-7),
                               rs_value_int(INT64_MIN),
                               rs_value_text("NE"),
                               rs_value_text("a \"quote\""),
                               rs_value_text(NULL),
                               rs_value_num(rs_fraction(1, 4)),
                               rs_value_text("a word too long for the short way to take")};
    api_writer fast = {.ctx = ctx};
    api_writer plain = {.ctx = ctx};
    api_row_keys keys = {0};
    for (int round = 0; round < 2000; round++) {
        rs_cell cells[12];
        size_t count = (size_t)random_between(0, RS_COUNT(cells));
        for (size_t i = 0; i < count; i++) {
            cells[i] = (rs_cell){KEYS[random_between(0, round % 2 ? 2 : 4)],
                                 values[random_between(0, round % 3 ? 2 : 6)]};
        }
        api_write_row(&fast, &keys, cells, count);
        api_open_object(&plain);
        api_write_cells(&plain, cells, count);
    }
    ck_assert_uint_eq(fast.buffer.size, plain.buffer.size);
    ck_assert_mem_eq(fast.buffer.bytes, plain.buffer.bytes, plain.buffer.size);
}
END_TEST

TEST_MAIN(whole_numbers_are_spelt_as_printf_does, short_text_is_escaped_as_any_other,
          a_row_is_the_same_whatever_keys_came_before)
