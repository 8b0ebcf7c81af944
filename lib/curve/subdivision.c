/* A Bézier curve by subdivision. The two outer edges of de Casteljau's triangle are the control
 * points of the curve's left and right parts, and the parts meet on the curve.
 *
 * The curve is cut at the middle one of the values of t, then each part at the middle one of its
 * own. For 3, 5, 9, 17, … samples that is the textbook's repeated halving.
 */
#include "curve_private.h"
#include "raster/sort.h"

#include <string.h>

typedef struct cut {
    rs_num t;
    size_t place; /* in the caller's list */
} cut;

typedef struct piece {
    rs_point *controls;
    rs_num interval[2];
    const cut *cuts; /* in order, within the interval */
    size_t cut_count;
} piece;

/* Each split halves the cuts, so a size_t's bits bound the pieces that wait. */
enum { WAITING_MAX = 66 };

static int by_t(const void *a, const void *b) {
    const cut *left = a;
    const cut *right = b;
    int order = rs_compare(left->t, right->t);
    return order ? order : (left->place > right->place) - (left->place < right->place);
}

static cut *sorted_cuts(rs_context *ctx, const rs_numbers *t) {
    cut *cuts = rs_alloc_uncleared(ctx, t->count + 1, sizeof *cuts);
    if (!cuts) {
        return NULL;
    }
    for (size_t i = 0; i < t->count; i++) {
        cuts[i] = (cut){t->items[i], i};
    }
    return rs_sort(ctx, cuts, t->count, sizeof *cuts, by_t) ? cuts : NULL;
}

/* Gives the ends of a piece to the values of t that fall on them. */
static void take_ends(piece *part, size_t count, rs_points *points) {
    for (; part->cut_count && rs_equal(part->cuts->t, part->interval[0]); part->cut_count--) {
        points->items[part->cuts++->place] = part->controls[0];
    }
    while (part->cut_count && rs_equal(part->cuts[part->cut_count - 1].t, part->interval[1])) {
        points->items[part->cuts[--part->cut_count].place] = part->controls[count - 1];
    }
}

/* `right` comes in as the whole piece and is left as its right part. */
static bool split(rs_context *ctx, piece *right, piece *left, size_t count, rs_points *points,
                  rs_trace *trace) {
    const piece whole = *right;
    size_t middle = whole.cut_count / 2;
    rs_num t = whole.cuts[middle].t;
    rs_num u = rs_div(rs_sub(t, whole.interval[0]), rs_sub(whole.interval[1], whole.interval[0]));
    for (size_t level = 0; level < count; level++) {
        left->controls[level] = right->controls[0];
        rs_de_casteljau_level(right->controls, count - level, u, right->controls);
    }
    *left = (piece){left->controls, {whole.interval[0], t}, whole.cuts, middle};
    *right = (piece){
        right->controls, {t, whole.interval[1]}, whole.cuts + middle, whole.cut_count - middle};
    if (trace && trace->explain) {
        rs_trace_say(trace,
                     "t = %s lies %s of the way through the piece from %s to %s. Cut it there: the "
                     "left and right parts meet on the curve at %s.",
                     rs_num_text(t).text, rs_num_text(u).text, rs_num_text(whole.interval[0]).text,
                     rs_num_text(whole.interval[1]).text,
                     rs_point_say(right->controls[0], points->spatial).text);
    }
    const rs_cell row[] = {
        {"t", rs_value_num(t)},
        {"interval", rs_value_numbers(whole.interval, 2)},
        {"left", rs_value_points(left->controls, count, points->spatial)},
        {"right", rs_value_points(right->controls, count, points->spatial)},
        {"point", rs_value_point(right->controls, points->spatial)},
    };
    return rs_work(ctx, count * count * RS_WORK_PER_BLEND / 2) &&
           rs_trace_row(ctx, trace, row, RS_COUNT(row));
}

bool rs_bezier_subdivision(rs_context *ctx, const rs_points *controls, const rs_numbers *t,
                           rs_points *points, rs_trace *trace) {
    size_t count = controls->count;
    if (!rs_bezier_start(ctx, controls, RS_BEZIER_DEGREE_MAX, t, 2 * count, points, trace)) {
        return false;
    }
    const cut *cuts = sorted_cuts(ctx, t);
    rs_point *room = rs_alloc_uncleared(ctx, WAITING_MAX * count, sizeof *room);
    if (!cuts || !room) {
        return false;
    }
    memcpy(room, controls->items, count * sizeof *room);
    piece waiting[WAITING_MAX] = {{room, {rs_int(0), rs_int(1)}, cuts, t->count}};
    for (size_t depth = 1; depth > 0;) {
        piece *top = &waiting[depth - 1];
        take_ends(top, count, points);
        if (top->cut_count == 0) {
            depth--;
            continue;
        }
        waiting[depth].controls = room + depth * count;
        if (!split(ctx, top, &waiting[depth++], count, points, trace)) {
            return false;
        }
    }
    return true;
}
