/* Finds where two long values differ, so that a sentence need not quote all of both. */
#include "api/core/names.h"
#include "api/marking/wording.h"

/* So few points, or numbers, are quoted whole. Past the last, order is taken to matter. */
enum { FEW_POINTS = 2, FEW_NUMBERS = 6, MOST_MATCHED = 64 };

/* The first entry that differs. A matrix may lack its last row or column. */
static void narrow_matrix(rs_context *ctx, grade_difference *at) {
    for (size_t i = 0; i < at->got->count && i < at->expected->count; i++) {
        const grade_cell *own = &at->got->items[i];
        const grade_cell *due = &at->expected->items[i];
        for (size_t j = 0; own->kind == GRADE_LIST && j < own->count && j < due->count; j++) {
            if (!grade_agrees(&own->items[j], &due->items[j])) {
                *at = (grade_difference){GRADE_TEXT(ctx,
                                                    "the entry in the %s row and %s column of %s",
                                                    grade_ordinal((int64_t)i).text,
                                                    grade_ordinal((int64_t)j).text, at->subject),
                                         &own->items[j], &due->items[j]};
                return;
            }
        }
    }
}

static void narrow_record(rs_context *ctx, grade_difference *at) {
    for (size_t i = 0; i < at->got->count && rs_work(ctx, at->expected->count); i += 2) {
        const grade_cell *own = &at->got->items[i];
        for (size_t j = 0; j < at->expected->count; j += 2) {
            const grade_cell *due = &at->expected->items[j];
            if (api_name_is(api_string_of(own->word), due->word) &&
                !grade_agrees(own + 1, due + 1)) {
                *at = (grade_difference){
                    GRADE_TEXT(ctx, "%s in %s", grade_name_key(ctx, due->word), at->subject),
                    own + 1, due + 1};
                return;
            }
        }
    }
}

/* A list of points may be a polygon, which starts anywhere. */
static bool matches(rs_context *ctx, const grade_cell *given, const grade_cell *expected) {
    bool is_polygon =
        expected->kind == GRADE_LIST && expected->count > 2 && expected->items->kind == GRADE_LIST;
    return rs_work(ctx, 4) && (grade_agrees(given, expected) ||
                               (is_polygon && !grade_find_polygon(ctx, given, expected, 1,
                                                                  &(grade_tolerance){-1, 0})));
}

/* The first item of one list, from `from` on, that the other lacks; or its count. */
static size_t find_odd(rs_context *ctx, const grade_difference *at, bool of_given, size_t from) {
    const grade_cell *list = of_given ? at->got : at->expected;
    const grade_cell *other = of_given ? at->expected : at->got;
    bool in_order = list->count > MOST_MATCHED || other->count > MOST_MATCHED;
    for (size_t i = from; i < list->count; i++) {
        bool found = false;
        for (size_t j = in_order ? i : 0; !found && j < other->count && (!in_order || j == i);
             j++) {
            found = matches(ctx, &at->got->items[of_given ? i : j],
                            &at->expected->items[of_given ? j : i]);
        }
        if (!found) {
            return i;
        }
    }
    return list->count;
}

static const char *say_item(rs_context *ctx, const grade_cell *item) {
    const grade_cell list = grade_list(item, 1);
    return grade_say_as(ctx, &list, RS_VALUE_LIST);
}

static const char *narrow_list(rs_context *ctx, grade_difference *at) {
    const grade_cell *got = at->got;
    const grade_cell *expected = at->expected;
    size_t own = find_odd(ctx, at, true, 0);
    size_t due = find_odd(ctx, at, false, 0);
    if (own < got->count && due < expected->count) {
        due = own < expected->count && find_odd(ctx, at, false, own) == own ? own : due;
        *at = (grade_difference){
            GRADE_TEXT(ctx, "the %s entry of %s", grade_ordinal((int64_t)own).text, at->subject),
            &got->items[own], &expected->items[due]};
        return NULL;
    }
    if (own < got->count || due < expected->count) {
        return GRADE_TEXT(
            ctx, "%s should %s include %s", at->subject, own < got->count ? "not" : "also",
            say_item(ctx, own < got->count ? &got->items[own] : &expected->items[due]));
    }
    return got->count == expected->count
               ? NULL
               : GRADE_TEXT(ctx, "%s should have %u entries, but you have %u", at->subject,
                            expected->count, got->count);
}

const char *grade_narrow(rs_context *ctx, rs_value_kind kind, grade_difference *at) {
    const char *clause = NULL;
    if (at->got->kind == GRADE_LIST && at->expected->kind == GRADE_LIST && at->got->count &&
        at->expected->count) {
        bool is_compound = at->expected->items->kind >= GRADE_LIST;
        if (kind == RS_VALUE_MATRIX) {
            narrow_matrix(ctx, at);
        } else if (at->expected->count > (is_compound ? FEW_POINTS : FEW_NUMBERS) ||
                   at->expected->items->kind == GRADE_RECORD) {
            clause = narrow_list(ctx, at);
        }
    }
    if (at->got->kind == GRADE_RECORD && at->expected->kind == GRADE_RECORD) {
        narrow_record(ctx, at);
    }
    return clause;
}
