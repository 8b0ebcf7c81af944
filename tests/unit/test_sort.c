/* The sort that can be stopped, against qsort. */
#include "lib/core/sort_few.h"
#include "raster/sort.h"
#include "support/support.h"

#include <stdlib.h>
#include <string.h>

typedef struct item {
    int64_t key, place, padding;
} item;

static int by_key(const void *a, const void *b) {
    return (int)(((const item *)a)->key - ((const item *)b)->key);
}

static item *shuffled(size_t count) {
    item *items = rs_alloc(ctx, count + 1, sizeof *items);
    for (size_t i = 0; i < count; i++) {
        items[i] = (item){random_between(0, 5000), (int64_t)i};
    }
    return items;
}

START_TEST(any_length_is_sorted_as_by_qsort) {
    static const size_t COUNTS[] = {0, 1, 2, 8191, 8192, 8193, 16384, 24577, 70001};
    for (size_t i = 0; i < RS_COUNT(COUNTS); i++) {
        item *items = shuffled(COUNTS[i]);
        item *expected = rs_copy(ctx, items, COUNTS[i], sizeof *items);
        qsort(expected, COUNTS[i], sizeof *items, by_key);
        REQUIRE_OK(rs_sort(ctx, items, COUNTS[i], sizeof *items, by_key));
        REQUIRE(memcmp(items, expected, COUNTS[i] * sizeof *items) == 0, "of %zu", COUNTS[i]);
    }
}
END_TEST

START_TEST(one_item_out_of_place_is_found_wherever_it_is) {
    enum { COUNT = 16385 };
    static const size_t PLACES[] = {1, 8191, 8192, 8193, COUNT - 1};
    item *items = rs_alloc(ctx, COUNT, sizeof *items);
    for (size_t i = 0; i < RS_COUNT(PLACES); i++) {
        items[PLACES[i]].key = -1;
        REQUIRE_OK(rs_sort(ctx, items, COUNT, sizeof *items, by_key));
        REQUIRE(items->key == -1, "at %zu", PLACES[i]);
        items->key = 0;
    }
}
END_TEST

START_TEST(few_items_are_sorted_as_by_qsort_with_ties_in_order) {
    for (size_t count = 0; count <= RS_FEW_TO_SORT + 2; count++) {
        item *items = shuffled(count);
        for (size_t i = 0; i < count; i++) {
            items[i].key %= 8;
        }
        item *expected = rs_copy(ctx, items, count, sizeof *items);
        qsort(expected, count, sizeof *items, by_key);
        REQUIRE_OK(rs_sort_few(ctx, items, count, sizeof *items, by_key));
        REQUIRE(memcmp(items, expected, count * sizeof *items) == 0, "of %zu", count);
    }
}
END_TEST

START_TEST(a_stopped_sort_loses_no_item) {
    enum { COUNT = 20000 };
    rs_context *limited = rs_context_new(NULL);
    bool sorted = false;
    for (uint64_t work = 1; !sorted; work += 30000) {
        item *items = shuffled(COUNT);
        bool *seen = rs_alloc(ctx, COUNT, sizeof *seen);
        rs_context_begin(limited, &(rs_budget){.work = work});
        sorted = rs_sort(limited, items, COUNT, sizeof *items, by_key);
        REQUIRE(sorted == rs_ok(limited) && (work > 1 || !sorted), "it hides or ignores its limit");
        for (size_t i = 0; i < COUNT; i++) {
            REQUIRE(!seen[items[i].place], "an item is there twice");
            seen[items[i].place] = true;
        }
    }
    rs_context_free(limited);
}
END_TEST

TEST_MAIN(any_length_is_sorted_as_by_qsort, one_item_out_of_place_is_found_wherever_it_is,
          few_items_are_sorted_as_by_qsort_with_ties_in_order, a_stopped_sort_loses_no_item)
