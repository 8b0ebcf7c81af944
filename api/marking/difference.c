/* Finds where two long values differ, so that a sentence need not quote all of both. */
#include "api/core/names.h"
#include "api/marking/entries.h"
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

static const char *narrow_list(rs_context *ctx, const char *noun, grade_difference *at) {
    const grade_cell *got = at->got;
    const grade_cell *expected = at->expected;
    size_t own = find_odd(ctx, at, true, 0);
    size_t due = find_odd(ctx, at, false, 0);
    if (own < got->count && due < expected->count) {
        due = own < expected->count && find_odd(ctx, at, false, own) == own ? own : due;
        *at = (grade_difference){grade_name_entry(ctx, at->subject, (int64_t)own, noun),
                                 &got->items[own], &expected->items[due]};
        return NULL;
    }
    if (own < got->count && grade_lists_points(&got->items[own])) {
        return GRADE_TEXT(ctx, "%s does not belong",
                          grade_name_entry(ctx, at->subject, (int64_t)own, noun));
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

/* The one place in which two lists of a length differ; or their count. */
static size_t find_lone_place(rs_context *ctx, const grade_cell *got, const grade_cell *expected) {
    size_t differing = 0;
    size_t place = 0;
    for (size_t i = 0; got->count == expected->count && i < got->count && rs_work(ctx, 4); i++) {
        if (!grade_agrees(&got->items[i], &expected->items[i])) {
            differing++;
            place = i;
        }
    }
    return differing == 1 ? place : got->count;
}

/* The same polygon, from the vertex and in the direction that differ from the student's in one. */
static const grade_cell *turn_like(rs_context *ctx, const grade_cell *got, const grade_cell *due) {
    size_t count = due->count;
    bool may_turn = grade_lists_points(due) && got->count == count && count <= MOST_MATCHED;
    grade_cell *turned = may_turn ? rs_alloc(ctx, count + 1, sizeof *turned) : NULL;
    for (size_t turn = 0; turned && turn < 2 * count; turn++) {
        for (size_t i = 0; i < count; i++) {
            turned[1 + i] = due->items[(turn < count ? turn + i : turn - i) % count];
        }
        *turned = grade_list(turned + 1, count);
        if (find_lone_place(ctx, got, turned) < count) {
            return turned;
        }
    }
    return due;
}

/* Of the entries that the student lacks, the one that `own` is meant for. Stages that change
 * nothing may be left out, so it is one that is nearly the same; but the last stands for the last.
 */
static size_t find_counterpart(rs_context *ctx, const grade_difference *at, size_t own) {
    size_t found = find_odd(ctx, at, false, 0);
    for (size_t i = found; i < at->expected->count; i = find_odd(ctx, at, false, i + 1)) {
        const grade_cell *entry = &at->expected->items[i];
        if (own + 1 >= at->got->count) {
            found = i && matches(ctx, entry, entry - 1) ? found : i;
        } else if (turn_like(ctx, &at->got->items[own], entry) != entry) {
            return i;
        }
    }
    return found;
}

int64_t grade_narrow_to_entry(rs_context *ctx, grade_difference *at) {
    if (!grade_has_entries(at->got) || !grade_has_entries(at->expected)) {
        return -1;
    }
    bool by_place = at->got->count == at->expected->count && at->got->items->kind != GRADE_RECORD;
    size_t own = by_place ? 0 : find_odd(ctx, at, true, 0);
    while (by_place && own < at->got->count &&
           matches(ctx, &at->got->items[own], &at->expected->items[own])) {
        own++;
    }
    size_t due = by_place ? own : find_counterpart(ctx, at, own);
    if (due == at->expected->count) {
        return -1;
    }
    static const grade_cell NOTHING = {0};
    at->got = own < at->got->count ? &at->got->items[own] : &NOTHING;
    at->expected = turn_like(ctx, at->got, &at->expected->items[due]);
    return (int64_t)due;
}

const grade_cell *grade_expected_as_written(const grade_findings *findings, const api_mark *mark) {
    const api_call *call = &findings->truth->call;
    const grade_rules *rules = grade_rules_for(call);
    int part = grade_part_index(call->op, mark->part);
    if (part < GRADE_RESULTS || call->op->results[part - GRADE_RESULTS].kind != RS_VALUE_NUMBER ||
        !rules->also_right || !mark->got || !grade_is_number(mark->got) || !mark->expected ||
        !grade_is_number(mark->expected) || rs_sign(mark->got->number) < 0) {
        return mark->expected;
    }
    const grade_cell size = grade_number(rs_abs(mark->expected->number));
    const grade_trail trail = {findings->ctx,    (grade_solution *)findings->truth,
                               findings->answer, findings->table,
                               .part = part,     .given = findings->answer->parts[part].items};
    const grade_mismatch unsigned_cell = {
        &trail, part, 0, "", &size, mark->expected, &(grade_tolerance){-1, 0}};
    const grade_cell *copy =
        rules->also_right(&unsigned_cell) ? rs_copy(findings->ctx, &size, 1, sizeof size) : NULL;
    return copy ? copy : mark->expected;
}

const char *grade_narrow(rs_context *ctx, rs_value_kind kind, grade_difference *at) {
    const char *clause = NULL;
    if (at->got->kind == GRADE_LIST && at->expected->kind == GRADE_LIST && at->got->count &&
        at->expected->count) {
        bool is_compound = at->expected->items->kind >= GRADE_LIST;
        const char *noun = kind == RS_VALUE_PIXELS            ? "pixel"
                           : grade_lists_points(at->expected) ? "point"
                           : is_compound                      ? "entry"
                                                              : "value";
        size_t place = (is_compound || kind == RS_VALUE_NUMBERS) && at->got->count > 1
                           ? find_lone_place(ctx, at->got, at->expected)
                           : at->got->count;
        if (kind == RS_VALUE_MATRIX) {
            narrow_matrix(ctx, at);
        } else if (place < at->got->count) {
            *at = (grade_difference){grade_name_entry(ctx, at->subject, (int64_t)place, noun),
                                     &at->got->items[place], &at->expected->items[place]};
        } else if (at->expected->count > (is_compound ? FEW_POINTS : FEW_NUMBERS) ||
                   at->expected->items->kind == GRADE_RECORD) {
            clause = narrow_list(ctx, noun, at);
        }
    }
    if (at->got->kind == GRADE_RECORD && at->expected->kind == GRADE_RECORD) {
        narrow_record(ctx, at);
    }
    return clause;
}
