/* What every unit test uses. */
#ifndef TESTS_UNIT_SUPPORT_SUPPORT_H
#define TESTS_UNIT_SUPPORT_SUPPORT_H

#include "raster/matrix.h"
#include "raster/memory.h"
#include "raster/trace.h"

#include <check.h>

/* A fresh context for each test, with no limits. */
extern rs_context *ctx;

int run_tests(const char *name, const TTest *const *tests, size_t count);

#define TEST_MAIN(...) \
    int main(void) { \
        const TTest *const tests[] = {__VA_ARGS__}; \
        return run_tests(__FILE__, tests, RS_COUNT(tests)); \
    }

/* Check writes to a file on every ck_assert that passes; these do not, so they suit hot loops. */
#define REQUIRE(condition, ...) ((condition) ? (void)0 : fail_test(__FILE__, __LINE__, __VA_ARGS__))
#define REQUIRE_OK(call) REQUIRE(call, "%s failed: %s", #call, rs_context_error(ctx)->message)
_Noreturn void fail_test(const char *file, int line, const char *format, ...) RS_PRINTF(3, 4);

/* Seeded afresh for each test, from SEED in the environment if it is set. Both ends can come up. */
int64_t random_between(int64_t least, int64_t most);
rs_pixel random_pixel(int64_t reach);
/* Coordinates within ±reach, in fractions with denominators up to `finest`. */
rs_point random_point(int64_t reach, int64_t finest);
/* Short, and never zero. */
rs_point random_vector(bool spatial);
/* Fails the test if the point has none. */
rs_point image_of(const rs_matrix *m, rs_point point);

/* "25/3" or "√2/2". */
rs_num number(const char *text);
const rs_value *table_cell(const rs_table *table, size_t row, const char *key);

#endif
