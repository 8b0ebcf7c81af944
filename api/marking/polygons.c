/* Marks polygons: in any order, from any vertex, in either direction, and with or without vertices
 * that do not change their shape. */
#include "api/marking/marker.h"
#include "raster/sort.h"

#include <math.h>

/* The student's first few vertices are sought in the expected polygon, each a few times. */
enum { ANCHORS = 3, MATCHES_PER_ANCHOR = 3 };
enum { LONGEST_BY_HAND = 200, WORK_PER_VERTEX = 4 };
/* Past so many expected polygons, or pairs of one with a given vertex, only the nearest few are
 * compared. They are sought among a polygon's neighbours along a slant. */
enum { MOST_COMPARED = 256, MOST_PAIRS = 1 << 18, NEAREST = 8, NEIGHBOURS = 256 };
static const double SLANT = 0.618;

typedef struct placed {
    double along, across;
    size_t index;
} placed;

/* The expected polygons. */
typedef struct pool {
    size_t count;
    bool *taken;
    size_t first_free;
    placed *sorted; /* NULL if they are few */
} pool;

typedef struct search {
    grade_marker *marker;
    grade_pair best;
    size_t least, fewest;
    bool found;
} search;

static grade_part vertices_of(rs_context *ctx, const grade_part *like, const grade_cell *points,
                              size_t count, int32_t first) {
    grade_part part = grade_part_like(like);
    part.style = GRADE_IN_ORDER;
    part.items =
        rs_work(ctx, count * WORK_PER_VERTEX) ? rs_alloc(ctx, count + 1, sizeof *part.items) : NULL;
    for (size_t i = 0; part.items && i < count; i++) {
        bool list = points[i].kind == GRADE_LIST;
        grade_cell *cells = rs_copy(ctx, list ? points[i].items : &points[i],
                                    list ? points[i].count : 1, sizeof *cells);
        part.items[part.count++] =
            (grade_row){cells, cells ? (list ? points[i].count : 1) : 0, first + (int32_t)i};
    }
    grade_part_flag(&part, NULL, GRADE_TO_PIXEL);
    return part;
}

/* Whether b lies on the line from a to c. */
static bool is_needless(const grade_row *a, const grade_row *b, const grade_row *c) {
    rs_point p[3];
    if (!grade_cells_point(a->cells, a->width, &p[0]) ||
        !grade_cells_point(b->cells, b->width, &p[1]) ||
        !grade_cells_point(c->cells, c->width, &p[2])) {
        return false;
    }
    return rs_sign(rs_turn(p[0], p[1], p[2])) == 0;
}

static bool is_repeat(const grade_row *a, const grade_row *b) {
    return a->width == b->width && grade_cells_equal(a->cells, b->cells, a->width);
}

/* For a polygon that is flat, and so has no corners. */
static grade_part without_repeats(rs_context *ctx, const grade_part *polygon) {
    grade_part part = *polygon;
    part.items = rs_alloc(ctx, polygon->count + 1, sizeof *part.items);
    part.count = 0;
    for (size_t i = 0; part.items && i < polygon->count && rs_work(ctx, WORK_PER_VERTEX); i++) {
        if (!part.count || !is_repeat(&part.items[part.count - 1], &polygon->items[i])) {
            part.items[part.count++] = polygon->items[i];
        }
    }
    part.count -= part.count > 1 && is_repeat(part.items, &part.items[part.count - 1]);
    return part;
}

static grade_part corners_of(rs_context *ctx, const grade_part *polygon) {
    grade_part part = *polygon;
    grade_row *rows = part.items = rs_copy(ctx, polygon->items, polygon->count, sizeof *rows);
    size_t count = 0;
    for (size_t i = 0; rows && i < polygon->count && rs_work(ctx, 20); i++) {
        while (count >= 2 && is_needless(&rows[count - 2], &rows[count - 1], &polygon->items[i])) {
            count--;
        }
        rows[count++] = polygon->items[i];
    }
    while (count >= 3) {
        bool last = is_needless(&rows[count - 2], &rows[count - 1], rows);
        if (!last && !is_needless(&rows[count - 1], rows, rows + 1)) {
            break;
        }
        rows += !last;
        count--;
    }
    part.items = rows;
    part.count = count;
    return count >= 3 ? part : without_repeats(ctx, polygon);
}

static bool same_vertex(const grade_row *given, const grade_row *expected,
                        const grade_tolerance *tolerance) {
    grade_cell a = grade_list(given->cells, given->width);
    grade_cell b = grade_list(expected->cells, expected->width);
    return grade_compare(&a, &b, GRADE_TO_PIXEL, tolerance) != GRADE_DIFFERS;
}

/* The polygon with its vertex `from` in place `to`. */
static grade_part *turned(rs_context *ctx, const grade_part *polygon, size_t from, size_t to,
                          bool backwards) {
    size_t n = polygon->count;
    grade_part *part = rs_copy(ctx, polygon, 1, sizeof *part);
    grade_row *rows = rs_work(ctx, n) ? rs_alloc(ctx, n + 1, sizeof *rows) : NULL;
    for (size_t i = 0; part && rows && i < n; i++) {
        rows[(to + i) % n] = polygon->items[(from + (backwards ? n - i : i)) % n];
    }
    if (part) {
        part->items = rows;
    }
    return rows ? part : NULL;
}

static void try_pair(search *best_fit, grade_pair pair) {
    grade_marker trial = *best_fit->marker;
    if (!pair.truth || (best_fit->found && best_fit->least == 0)) {
        return;
    }
    grade_trial scratch = grade_trial_open(&trial);
    trial.report = NULL;
    trial.tally = (grade_tally){0};
    trial.limit -= trial.limit < SIZE_MAX ? best_fit->marker->tally.lost : 0;
    trial.limit = best_fit->found && best_fit->least < trial.limit ? best_fit->least : trial.limit;
    grade_mark_in_order(&trial, &pair);
    grade_trial_close(&trial, scratch);
    if (!best_fit->found || trial.tally.lost < best_fit->least ||
        (trial.tally.lost == best_fit->least && trial.tally.wrong < best_fit->fewest)) {
        *best_fit = (search){best_fit->marker, pair, trial.tally.lost, trial.tally.wrong, true};
    }
}

static void try_turns(search *best_fit, grade_pair pair, const grade_part *derived) {
    rs_context *ctx = best_fit->marker->trail.ctx;
    const grade_part *truth = pair.truth;
    grade_tolerance tolerance = {rs_double(best_fit->marker->marking->tolerance),
                                 pair.given->places};
    derived = derived && derived->count == truth->count ? derived : NULL;
    pair.derived = derived;
    try_pair(best_fit, pair);
    for (size_t i = 0; i < ANCHORS && i < pair.given->count && best_fit->least; i++) {
        size_t matches = 0;
        for (size_t j = 0; j < truth->count && matches < MATCHES_PER_ANCHOR && rs_work(ctx, 4);
             j++) {
            bool same = same_vertex(&pair.given->items[i], &truth->items[j], &tolerance);
            matches += same;
            for (int backwards = 0; same && backwards < 2; backwards++) {
                const grade_part *before = best_fit->best.truth;
                grade_trial scratch = grade_trial_open(best_fit->marker);
                pair.truth = turned(ctx, truth, j, i, backwards);
                pair.derived = derived ? turned(ctx, derived, j, i, backwards) : NULL;
                try_pair(best_fit, pair);
                if (best_fit->best.truth == before) {
                    grade_trial_close(best_fit->marker, scratch);
                }
            }
        }
    }
}

static const grade_part *copy_of(rs_context *ctx, grade_part part) {
    return rs_copy(ctx, &part, 1, sizeof part);
}

static size_t count_outside(const grade_marker *marker, const grade_part *polygon) {
    const rs_window *window = marker->solution->bounds;
    size_t count = 0;
    for (size_t i = 0; window && i < polygon->count; i++) {
        rs_point at;
        count += grade_cells_point(polygon->items[i].cells, polygon->items[i].width, &at) &&
                 (rs_double(rs_sub(window->min.x, at.x)) > 0.5 ||
                  rs_double(rs_sub(window->min.y, at.y)) > 0.5 ||
                  rs_double(rs_sub(at.x, window->max.x)) > 0.5 ||
                  rs_double(rs_sub(at.y, window->max.y)) > 0.5);
    }
    return count;
}

/* A spike along the border changes no area, but one that leaves the window is not clipped. */
static grade_part own_corners(const grade_marker *marker, const grade_part *given) {
    grade_part corners = corners_of(marker->trail.ctx, given);
    return count_outside(marker, &corners) == count_outside(marker, given) ? corners : *given;
}

/* Rounding to pixels may bring two vertices together, or three into line. */
static grade_part corners_in_pixels(rs_context *ctx, const grade_part *polygon) {
    grade_part rounded = *polygon;
    grade_part_copy(ctx, polygon, &rounded);
    for (size_t i = 0; rs_ok(ctx) && i < rounded.count; i++) {
        for (size_t j = 0; j < rounded.items[i].width; j++) {
            grade_cell *cell = &rounded.items[i].cells[j];
            cell->number = rs_int(rs_round(cell->number, RS_ROUND_HALF_AWAY));
        }
    }
    return corners_of(ctx, &rounded);
}

/* Tries the polygons as written, then by their corners alone. */
static void try_polygon(search *best_fit, const grade_pair *whole, const grade_part *given,
                        const grade_row *polygon, const grade_row *own) {
    rs_context *ctx = best_fit->marker->trail.ctx;
    grade_part truth = vertices_of(ctx, whole->truth, polygon->cells, polygon->width, 0);
    grade_part derived =
        vertices_of(ctx, whole->truth, own ? own->cells : NULL, own ? own->width : 0, 0);
    for (int form = 0; form < 3 && (!best_fit->found || best_fit->least); form++) {
        grade_pair pair = *whole;
        pair.replayed = false;
        pair.given = copy_of(ctx, form == 2 ? own_corners(best_fit->marker, given) : *given);
        pair.truth = copy_of(ctx, form ? corners_of(ctx, &truth) : truth);
        const grade_part *followed = copy_of(ctx, form ? corners_of(ctx, &derived) : derived);
        if (rs_ok(ctx)) {
            try_turns(best_fit, pair, own ? followed : NULL);
        }
    }
    if (best_fit->least && !given->places && rs_double(best_fit->marker->marking->tolerance) < 0 &&
        best_fit->marker->question->small) {
        grade_pair pair = *whole;
        search in_pixels = {best_fit->marker};
        pair.replayed = false;
        pair.given = copy_of(ctx, own_corners(best_fit->marker, given));
        pair.truth = copy_of(ctx, corners_in_pixels(ctx, &truth));
        if (rs_ok(ctx) && pair.given->count == pair.truth->count) {
            try_turns(&in_pixels, pair, NULL);
        }
        *best_fit = in_pixels.found && !in_pixels.least ? in_pixels : *best_fit;
    }
}

/* A polygon may be closed by writing its first vertex again. */
static grade_part given_polygon(rs_context *ctx, const grade_part *given, size_t i, int32_t first) {
    const grade_row *row = &given->items[i];
    bool closed = row->width > 3 && grade_cells_equal(row->cells, &row->cells[row->width - 1], 1);
    return vertices_of(ctx, given, row->cells, row->width - closed, first);
}

/* The middle of its corners, on slanting axes since pieces line up along the window's sides. */
static placed place_of(rs_context *ctx, const grade_part *polygons, size_t index) {
    const grade_row *polygon = &polygons->items[index];
    rs_mark mark = rs_scratch_mark(ctx);
    grade_part vertices = vertices_of(ctx, polygons, polygon->cells, polygon->width, 0);
    grade_part corners = corners_of(ctx, &vertices);
    double least[] = {INFINITY, INFINITY};
    double most[] = {-INFINITY, -INFINITY};
    for (size_t i = 0; i < corners.count; i++) {
        rs_point at;
        bool point = grade_cells_point(corners.items[i].cells, corners.items[i].width, &at);
        for (size_t axis = 0; point && axis < 2; axis++) {
            double value = rs_double(axis ? at.y : at.x);
            least[axis] = fmin(least[axis], value);
            most[axis] = fmax(most[axis], value);
        }
    }
    rs_scratch_release(ctx, mark);
    double x = least[0] <= most[0] ? (least[0] + most[0]) / 2 : 0;
    double y = least[1] <= most[1] ? (least[1] + most[1]) / 2 : 0;
    return (placed){x + SLANT * y, y - SLANT * x, index};
}

static int place_order(const void *first, const void *second) {
    const placed *a = first;
    const placed *b = second;
    return a->along != b->along ? (a->along > b->along) - (a->along < b->along)
                                : (a->index > b->index) - (a->index < b->index);
}

static bool are_many(const grade_pair *pair) {
    size_t count = pair->truth->count;
    size_t vertices = 0;
    for (size_t i = 0; count > NEAREST && i < pair->given->count && vertices <= MOST_PAIRS; i++) {
        vertices += pair->given->items[i].width;
    }
    return count > MOST_COMPARED || count * vertices > MOST_PAIRS;
}

static bool fill_pool(rs_context *ctx, const grade_pair *pair, pool *all) {
    const grade_part *truth = pair->truth;
    *all = (pool){truth->count, rs_alloc(ctx, truth->count + 1, sizeof *all->taken)};
    if (are_many(pair)) {
        all->sorted = rs_alloc(ctx, all->count, sizeof *all->sorted);
    }
    for (size_t j = 0; all->sorted && j < all->count && rs_work(ctx, 20); j++) {
        all->sorted[j] = place_of(ctx, truth, j);
    }
    if (all->sorted) {
        rs_sort(ctx, all->sorted, all->count, sizeof *all->sorted, place_order);
    }
    return all->taken && rs_ok(ctx);
}

static size_t count_before(const pool *all, placed own) {
    size_t low = 0;
    for (size_t high = all->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (place_order(&all->sorted[middle], &own) < 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

/* The free polygons that the student's may be: the one with its number, then the nearest. */
static size_t list_near(pool *all, placed own, size_t *listed) {
    size_t first = own.index < all->count && !all->taken[own.index];
    size_t count = first;
    size_t middle = count_before(all, own);
    double gaps[NEAREST + 1];
    listed[0] = own.index;
    for (size_t i = middle > NEIGHBOURS ? middle - NEIGHBOURS : 0;
         i < all->count && i < middle + NEIGHBOURS; i++) {
        const placed *other = &all->sorted[i];
        if (all->taken[other->index] || other->index == own.index) {
            continue;
        }
        double gap = fabs(other->along - own.along) + fabs(other->across - own.across);
        size_t at = count;
        for (; at > first && gap < gaps[at - 1]; at--) {
            gaps[at] = gaps[at - 1];
            listed[at] = listed[at - 1];
        }
        gaps[at] = gap;
        listed[at] = other->index;
        count += count < NEAREST;
    }
    while (all->first_free < all->count && all->taken[all->first_free]) {
        all->first_free++;
    }
    if (!count && all->first_free < all->count) {
        listed[count++] = all->first_free;
    }
    return count;
}

static size_t list_candidates(rs_context *ctx, const grade_part *given, size_t own, pool *all,
                              size_t *listed) {
    if (all->sorted) {
        return rs_work(ctx, NEIGHBOURS) ? list_near(all, place_of(ctx, given, own), listed) : 0;
    }
    size_t count = 0;
    for (size_t j = 0; j < all->count; j++) {
        if (!all->taken[j]) {
            listed[count++] = j;
        }
    }
    return count;
}

static void mark_polygon(grade_marker *marker, const grade_pair *pair, const grade_part *given,
                         size_t index, pool *all) {
    rs_context *ctx = marker->trail.ctx;
    search best_fit = {marker};
    size_t candidates[MOST_COMPARED];
    size_t count = list_candidates(ctx, pair->given, index, all, candidates);
    size_t chosen = 0;
    for (size_t i = 0; i < count && (!best_fit.found || best_fit.least) && rs_ok(ctx); i++) {
        size_t j = candidates[i];
        const grade_part *before = best_fit.best.truth;
        bool own = pair->derived && j < pair->derived->count;
        grade_trial scratch = grade_trial_open(marker);
        try_polygon(&best_fit, pair, given, &pair->truth->items[j],
                    own ? &pair->derived->items[j] : NULL);
        if (best_fit.best.truth == before) {
            grade_trial_close(marker, scratch);
        } else {
            chosen = j;
        }
    }
    if (best_fit.found) {
        all->taken[chosen] = true;
        grade_mark_in_order(marker, &best_fit.best);
    }
    for (size_t i = 0; !best_fit.found && i < given->count; i++) {
        grade_extra_unit(marker, pair, 0, &given->items[i]);
    }
}

void grade_mark_polygons(grade_marker *marker, const grade_pair *pair) {
    rs_context *ctx = marker->trail.ctx;
    pool all;
    int32_t first = 0;
    /* No replayed mistake explains a program's output, and there are many to try. */
    if ((marker->solution->mistake || marker->solution->miscopied) && pair->given->count &&
        pair->given->items->width > LONGEST_BY_HAND) {
        marker->tally.lost += pair->given->items->width;
        return;
    }
    if (!fill_pool(ctx, pair, &all)) {
        return;
    }
    for (size_t i = 0; i < pair->given->count && grade_goes_on(marker); i++) {
        grade_part given = given_polygon(ctx, pair->given, i, first);
        first += (int32_t)pair->given->items[i].width;
        if (given.count) {
            mark_polygon(marker, pair, &given, i, &all);
        }
    }
    for (size_t j = 0; j < pair->truth->count && grade_goes_on(marker); j++) {
        if (all.taken[j]) {
            continue;
        }
        const grade_row *polygon = &pair->truth->items[j];
        grade_part vertices = vertices_of(ctx, pair->truth, polygon->cells, polygon->width, 0);
        grade_part corners = corners_of(ctx, &vertices);
        for (size_t i = 0; rs_ok(ctx) && i < corners.count; i++) {
            grade_miss_unit(marker, pair, 0, -1, &corners.items[i]);
        }
    }
}

/* It starts at the vertex that last differed, since the others may all be alike. */
static bool same_from(rs_context *ctx, const grade_part *a, const grade_part *b, size_t turn,
                      size_t *at, const grade_tolerance *tolerance) {
    size_t n = a->count;
    for (size_t i = 0; i < n; i++, *at = (*at + 1) % n) {
        size_t other = (turn / 2 + (turn % 2 ? n - *at : *at)) % n;
        if (!rs_work(ctx, WORK_PER_VERTEX) ||
            !same_vertex(&a->items[*at], &b->items[other], tolerance)) {
            return false;
        }
    }
    return true;
}

static bool same_in_some_turn(rs_context *ctx, const grade_part *a, const grade_part *b,
                              const grade_tolerance *tolerance) {
    size_t at = 0;
    for (size_t turn = 0; a->count == b->count && turn < 2 * a->count && rs_ok(ctx); turn++) {
        if (same_from(ctx, a, b, turn, &at, tolerance)) {
            return true;
        }
    }
    return false;
}

static size_t find_polygon(rs_context *ctx, const grade_cell *given, const grade_cell *expected,
                           size_t count, const grade_tolerance *tolerance) {
    if (given->kind != GRADE_LIST) {
        return count;
    }
    const grade_part like = {0};
    grade_part vertices = vertices_of(ctx, &like, given->items, given->count, 0);
    grade_part corners = {0};
    for (size_t i = 0; i < count && rs_ok(ctx); i++) {
        if (!given->count && !expected[i].count) {
            return i;
        }
        if (expected[i].kind != GRADE_LIST) {
            continue;
        }
        grade_part due = vertices_of(ctx, &like, expected[i].items, expected[i].count, 0);
        if (same_in_some_turn(ctx, &vertices, &due, tolerance)) {
            return i;
        }
        corners = corners.present ? corners : corners_of(ctx, &vertices);
        due = corners_of(ctx, &due);
        if (same_in_some_turn(ctx, &corners, &due, tolerance)) {
            return i;
        }
    }
    return count;
}

size_t grade_find_polygon(rs_context *ctx, const grade_cell *given, const grade_cell *expected,
                          size_t count, const grade_tolerance *tolerance) {
    rs_mark mark = rs_scratch_mark(ctx);
    size_t found = find_polygon(ctx, given, expected, count, tolerance);
    rs_scratch_release(ctx, mark);
    return found;
}
