/* Marks pixels and spans, which may come in any order. */
#include "api/marking/marker.h"

/* Beyond this many, wrong pixels are not paired with the right ones that they displace. */
enum { MOST_PAIRED = 200 };

typedef struct listing {
    grade_marker *marker;
    const grade_part *given;
    const grade_area *truth, *due; /* `due` is the truth, or what follows from the working */
    rs_pixel_list missing;
    bool *paired;
    size_t wrong;
} listing;

static const grade_cell *pixel_cell(rs_context *ctx, rs_pixel pixel) {
    rs_value value = rs_value_pixel(&pixel);
    grade_cell cell = grade_cell_of(ctx, &value);
    return rs_copy(ctx, &cell, 1, sizeof cell);
}

/* The nearest missing pixel that differs from this one in a single coordinate. */
static bool find_displaced(listing *list, const grade_row *row, size_t *column, rs_pixel *found) {
    size_t best = SIZE_MAX;
    rs_num least = rs_int(0);
    (void)rs_work(list->marker->trail.ctx,
                  list->missing.count <= MOST_PAIRED ? list->missing.count : 0);
    for (size_t i = 0; list->missing.count <= MOST_PAIRED && i < list->missing.count; i++) {
        const int64_t xy[] = {list->missing.items[i].x, list->missing.items[i].y};
        for (size_t j = 0; !list->paired[i] && j < 2; j++) {
            const grade_cell *same = &row->cells[1 - j];
            if (!grade_is_whole(same) || same->number.top != xy[1 - j] ||
                !grade_is_number(&row->cells[j])) {
                continue;
            }
            rs_num gap = rs_abs(rs_sub(row->cells[j].number, rs_int(xy[j])));
            if (best == SIZE_MAX || rs_compare(gap, least) < 0) {
                best = i;
                least = gap;
                *column = j;
            }
        }
    }
    if (best != SIZE_MAX) {
        list->paired[best] = true;
        *found = list->missing.items[best];
    }
    return best != SIZE_MAX;
}

static void list_row(listing *list, const grade_row *row) {
    rs_context *ctx = list->marker->trail.ctx;
    api_mark mark = {list->given->key, NULL, row->source, API_RIGHT};
    rs_span span = {0};
    rs_pixel pixel = {0};
    size_t column = 0;
    bool whole = grade_row_span(list->given, row, &span);
    if (whole && grade_area_holds(list->due, (rs_pixel){span.first, span.y})) {
        bool right = list->due == list->truth ||
                     grade_area_holds(list->truth, (rs_pixel){span.first, span.y});
        mark.status = right || !list->marker->has_error ? API_RIGHT : API_FOLLOW_THROUGH;
    } else if (list->marker->report->marks.count >= GRADE_MOST_MARKS) {
        return;
    } else if (find_displaced(list, row, &column, &pixel)) {
        const grade_cell *expected = pixel_cell(ctx, pixel);
        mark = (api_mark){mark.part, grade_axes[column],  mark.row,
                          API_WRONG, &row->cells[column], NULL};
        mark.expected = expected && expected->count ? &expected->items[column] : NULL;
        list->wrong++;
    } else {
        grade_cell got = grade_list(row->cells, row->width);
        mark.status = API_EXTRA;
        mark.got = rs_copy(ctx, &got, 1, sizeof got);
    }
    grade_add_mark(list->marker, mark);
}

/* Gives the number of pixels that are marked as wrong, not as one extra and one missing. */
static size_t list_pixels(grade_marker *marker, const grade_pair *pair, const grade_area *due) {
    rs_context *ctx = marker->trail.ctx;
    const grade_part *given = pair->given;
    listing list = {marker, given, &pair->truth->area, due, {.ctx = ctx}};
    rs_pixel_list extra = {.ctx = ctx};
    if (!grade_area_without(due, &given->area, GRADE_MOST_MARKS / 4, &list.missing) ||
        (!given->count && !grade_area_without(&given->area, due, GRADE_MOST_MARKS / 4, &extra))) {
        return 0;
    }
    list.paired = rs_alloc(ctx, list.missing.count + 1, sizeof *list.paired);
    for (size_t i = 0; list.paired && i < given->count && rs_work(ctx, 4); i++) {
        list_row(&list, &given->items[i]);
    }
    for (size_t i = 0; i < extra.count; i++) {
        grade_add_mark(marker, (api_mark){given->key, NULL, -1, API_EXTRA,
                                          pixel_cell(ctx, extra.items[i]), NULL});
    }
    for (size_t i = 0; list.paired && i < list.missing.count; i++) {
        if (!list.paired[i]) {
            grade_add_mark(marker, (api_mark){given->key, NULL, -1, API_MISSING, NULL,
                                              pixel_cell(ctx, list.missing.items[i])});
        }
    }
    return list.wrong;
}

static uint64_t larger(uint64_t a, uint64_t b) {
    return a > b ? a : b;
}

void grade_mark_pixel_set(grade_marker *marker, const grade_pair *pair, const grade_area *shape,
                          size_t demand) {
    grade_tally *tally = &marker->tally;
    const grade_area *due = &pair->truth->area;
    uint64_t given = pair->given->area.pixels + pair->given->non_pixels;
    uint64_t right = grade_area_shared(&pair->given->area, due);
    uint64_t earned = right;
    if (pair->derived) {
        const grade_area *own = &pair->derived->area;
        uint64_t shared = grade_area_shared(&pair->given->area, own);
        if (larger(given, own->pixels) - shared < larger(given, due->pixels) - right) {
            due = own;
            earned = shared;
            right = right < shared ? right : shared;
        }
    }
    (void)rs_work(marker->trail.ctx, pair->given->area.count + due->count);
    uint64_t lost = larger(given, due->pixels) - earned;
    uint64_t displaced = given + due->pixels - 2 * earned - lost;
    uint64_t wrong = marker->report ? list_pixels(marker, pair, due) : displaced;
    wrong = wrong < displaced ? wrong : displaced;
    tally->note = pair->truth->note ? pair->truth->note : tally->note;
    tally->expected += due->pixels;
    tally->given += given;
    tally->earned += earned;
    tally->lost += lost;
    tally->lost_to_cells += displaced;
    tally->carried += earned - right;
    tally->right += 2 * right + wrong;
    tally->followed += earned - right;
    tally->wrong += wrong;
    tally->missing += due->pixels - earned - wrong;
    tally->extra += given - earned - wrong;
    marker->has_error |= displaced > 0;
    if (grade_ledger_of(marker)) {
        grade_enter_pixels(
            marker->ledger, marker->demands.count ? &marker->ledger->accounts.parts[demand] : NULL,
            &(grade_pixel_count){&pair->given->area, due, shape, given, earned, earned - right});
    }
}

/* The rows of a sorted list of spans from `at` on that lie on line y. */
static grade_part line_of_spans(const grade_part *part, size_t at, int64_t y) {
    grade_part line = grade_part_like(part);
    while (at + line.count < part->count && part->items[at + line.count].cells->number.top == y) {
        line.count++;
    }
    line.items = line.count ? &part->items[at] : NULL;
    return line;
}

/* The true spans, split as the student's are on each line where they cover the same pixels. */
static bool split_alike(rs_context *ctx, const grade_pair *pair, grade_part *split) {
    size_t row = 0;
    for (size_t at = 0; at < pair->truth->count && rs_work(ctx, 8);) {
        int64_t y = pair->truth->items[at].cells->number.top;
        while (row < pair->given->count && pair->given->items[row].cells->number.top < y) {
            row++;
        }
        grade_part due = line_of_spans(pair->truth, at, y);
        grade_part own = line_of_spans(pair->given, row, y);
        bool same = own.count && own.count != due.count && grade_part_cover(ctx, &own) &&
                    grade_part_cover(ctx, &due) && !own.overlaps &&
                    grade_areas_equal(&own.area, &due.area);
        const grade_part *line = same ? &own : &due;
        for (size_t i = 0; i < line->count; i++) {
            (void)RS_PUSH(ctx, split, line->items[i]);
        }
        at += due.count;
    }
    return rs_ok(ctx);
}

/* Spans that cover the right pixels are right however they are split. */
void grade_mark_spans(grade_marker *marker, const grade_pair *pair) {
    const grade_part *given = pair->given;
    grade_pair own = *pair;
    grade_part split = grade_part_like(pair->truth);
    if (!given->non_pixels && !given->overlaps && given->count &&
        grade_areas_equal(&given->area, &pair->truth->area)) {
        own.truth = given;
    } else if (pair->derived && pair->derived->count != pair->truth->count &&
               grade_areas_equal(&given->area, &pair->derived->area)) {
        own.truth = pair->derived;
        own.diverged = true;
    } else if (!given->non_pixels && !pair->derived &&
               split_alike(marker->trail.ctx, pair, &split)) {
        own.truth = &split;
    }
    own.replayed = false;
    grade_mark_in_order(marker, &own);
}
