#include "support.h"
#include "raster/transform.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SECONDS_BEFORE_A_TEST_COUNTS_AS_HUNG = 300 };

rs_context *ctx;
static uint64_t random_state;

static void set_up(void) {
    const char *seed = getenv("SEED");
    random_state = seed ? strtoull(seed, NULL, 10) : 1;
    ctx = rs_context_new(NULL);
    ck_assert_ptr_nonnull(ctx);
}

static void tear_down(void) {
    rs_context_free(ctx);
}

int run_tests(const char *name, const TTest *const *tests, size_t count) {
    TCase *cases = tcase_create("all");
    tcase_add_checked_fixture(cases, set_up, tear_down);
    tcase_set_timeout(cases, SECONDS_BEFORE_A_TEST_COUNTS_AS_HUNG);
    for (size_t i = 0; i < count; i++) {
        tcase_add_test(cases, tests[i]);
    }
    Suite *suite = suite_create(name);
    suite_add_tcase(suite, cases);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_NORMAL);
    int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

void fail_test(const char *file, int line, const char *format, ...) {
    char message[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    ck_abort_msg("%s:%d: %s", file, line, message);
    abort();
}

/* SplitMix64. */
int64_t random_between(int64_t least, int64_t most) {
    uint64_t bits = random_state += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return least + (int64_t)((bits ^ bits >> 31) % (uint64_t)(most - least + 1));
}

rs_pixel random_pixel(int64_t reach) {
    int64_t x = random_between(-reach, reach);
    return (rs_pixel){x, random_between(-reach, reach)};
}

rs_point random_point(int64_t reach, int64_t finest) {
    int64_t parts = random_between(1, finest);
    rs_pixel scaled = random_pixel(reach * parts);
    return (rs_point){.x = rs_fraction(scaled.x, parts), .y = rs_fraction(scaled.y, parts)};
}

rs_point random_vector(bool spatial) {
    rs_point vector;
    do {
        vector = random_point(3, 2);
        vector.z = rs_int(spatial ? random_between(-2, 2) : 0);
    } while (rs_point_equal(vector, (rs_point){0}));
    return vector;
}

rs_point image_of(const rs_matrix *m, rs_point point) {
    rs_point image;
    REQUIRE(rs_matrix_image(m, point, &image), "no image");
    return image;
}

rs_num number(const char *text) {
    rs_num value = {0};
    const char *fault = rs_num_parse(text, strlen(text), &value);
    REQUIRE(!fault, "%s: %s", text, fault);
    return value;
}

const rs_value *table_cell(const rs_table *table, size_t row, const char *key) {
    REQUIRE(row < table->rows.count, "the table has no row %zu", row);
    const rs_value *cell = rs_record_find(&table->rows.items[row].cells, key);
    REQUIRE(cell, "the table has no column %s", key);
    return cell;
}
