/* Hermite, cardinal and natural cubic splines. Each is a Hermite cubic from one point to the next,
 * and they differ only in where the tangents M come from. In a piece h long, with u from 0 to 1:
 *
 *   P(u) = (2u³ − 3u² + 1)·P0 + (3u² − 2u³)·P1 + h(u³ − 2u² + u)·M0 + h(u³ − u²)·M1
 */
#include "curve_private.h"

static rs_num piece_length(const rs_interpolant *curve, size_t piece) {
    return rs_sub(curve->nodes.items[piece + 1], curve->nodes.items[piece]);
}

/* A point's neighbours, where an end stands in for the one that it lacks. */
static size_t before(size_t i) {
    return i ? i - 1 : 0;
}

static size_t after(const rs_interpolant *curve, size_t i) {
    return i + 1 < curve->points.count ? i + 1 : i;
}

/* A cardinal tangent is this times (next point − previous point): (1 − tension)/2 for even nodes.
 */
static rs_num cardinal_factor(const rs_interpolant *curve, size_t i) {
    rs_num reach = rs_add(piece_length(curve, before(i)), piece_length(curve, after(curve, i) - 1));
    return rs_div(rs_sub(rs_int(1), curve->tension), reach);
}

static void cardinal_tangents(rs_context *ctx, const rs_interpolant *curve, rs_point *tangents) {
    const rs_point *p = curve->points.items;
    for (size_t i = 0; i < curve->points.count && rs_work(ctx, RS_WORK_PER_BLEND); i++) {
        tangents[i] = rs_point_scale(rs_point_sub(p[after(curve, i)], p[before(i)]),
                                     cardinal_factor(curve, i));
    }
}

/* The second derivative is continuous, and 0 at both ends. With a and b the reciprocal lengths of
 * the pieces before and after point i (0 where there is none), that is
 *
 *   a·M[i−1] + 2(a + b)·M[i] + b·M[i+1] = 3a²(P[i] − P[i−1]) + 3b²(P[i+1] − P[i])
 *
 * Going forward removes M[i−1] from each equation; going back then gives each M. */
static void natural_tangents(rs_context *ctx, const rs_interpolant *curve, rs_point *m,
                             rs_num *next_share) {
    const rs_point *p = curve->points.items;
    size_t last = curve->points.count - 1;
    rs_num a = rs_int(0);
    for (size_t i = 0; i <= last && rs_work(ctx, (uint64_t)4 * RS_WORK_PER_BLEND); i++) {
        rs_num b = i < last ? rs_div(rs_int(1), piece_length(curve, i)) : rs_int(0);
        const rs_point terms[] = {rs_point_sub(p[i], p[before(i)]),
                                  rs_point_sub(p[after(curve, i)], p[i]), m[before(i)]};
        const rs_num factors[] = {rs_mul(rs_int(3), rs_mul(a, a)), rs_mul(rs_int(3), rs_mul(b, b)),
                                  rs_neg(a)};
        rs_num pivot = rs_sub(rs_mul(rs_int(2), rs_add(a, b)), rs_mul(a, next_share[before(i)]));
        m[i] = rs_point_scale(rs_blend(terms, factors, 3), rs_div(rs_int(1), pivot));
        next_share[i] = rs_div(b, pivot);
        a = b;
    }
    for (size_t i = last; i-- > 0 && rs_work(ctx, RS_WORK_PER_BLEND);) {
        m[i] = rs_point_sub(m[i], rs_point_scale(m[i + 1], next_share[i]));
    }
}

static const rs_point *find_tangents(rs_context *ctx, const rs_interpolant *curve) {
    if (curve->method == RS_INTERPOLATE_HERMITE) {
        return curve->tangents.items;
    }
    size_t count = curve->points.count;
    rs_point *tangents = rs_alloc(ctx, count, sizeof *tangents);
    rs_num *shares = rs_alloc(ctx, count, sizeof *shares);
    if (!tangents || !shares) {
        return NULL;
    }
    if (curve->method == RS_INTERPOLATE_CARDINAL) {
        cardinal_tangents(ctx, curve, tangents);
    } else {
        natural_tangents(ctx, curve, tangents, shares);
    }
    return rs_ok(ctx) ? tangents : NULL;
}

typedef struct weighted {
    rs_point terms[4];
    rs_num weights[4];
} weighted;

static weighted hermite_sum(const rs_interpolant *curve, const rs_point *tangents, size_t i,
                            rs_num u) {
    rs_num rest = rs_sub(rs_int(1), u);
    rs_num arrived = rs_mul(rs_mul(u, u), rs_add(rs_int(1), rs_mul(rs_int(2), rest)));
    rs_num bulge = rs_mul(piece_length(curve, i), rs_mul(u, rest));
    return (weighted){
        {curve->points.items[i], curve->points.items[i + 1], tangents[i], tangents[i + 1]},
        {rs_sub(rs_int(1), arrived), arrived, rs_mul(bulge, rest), rs_neg(rs_mul(bulge, u))},
    };
}

/* The same sum over four points in a row, as textbooks write a cardinal spline. */
static weighted cardinal_sum(const rs_interpolant *curve, size_t i, const rs_num *hermite) {
    const rs_point *p = curve->points.items;
    rs_num leaving = rs_mul(hermite[2], cardinal_factor(curve, i));
    rs_num arriving = rs_mul(hermite[3], cardinal_factor(curve, i + 1));
    return (weighted){
        {p[before(i)], p[i], p[i + 1], p[after(curve, i + 1)]},
        {rs_neg(leaving), rs_sub(hermite[0], arriving), rs_add(hermite[1], leaving), arriving},
    };
}

static bool evaluate(rs_context *ctx, const rs_interpolant *curve, const rs_point *tangents,
                     rs_num t, rs_point *point, rs_trace *trace) {
    size_t skipped = rs_skipped_ends(curve);
    size_t i = rs_curve_interval(curve->nodes.items, skipped, curve->points.count - 1 - skipped, t);
    rs_num u = rs_div(rs_sub(t, curve->nodes.items[i]), piece_length(curve, i));
    bool cardinal = curve->method == RS_INTERPOLATE_CARDINAL;
    weighted sum = hermite_sum(curve, tangents, i, u);
    if (cardinal) {
        sum = cardinal_sum(curve, i, sum.weights);
    }
    *point = rs_blend(sum.terms, sum.weights, 4);
    if (trace && trace->explain) {
        rs_trace_say(trace, "t = %s is %s of the way from point %zu to point %zu. Blend %s: ",
                     rs_num_text(t).text, rs_num_text(u).text, i, i + 1,
                     cardinal ? "those two and a neighbour on each side"
                              : "those two, then their tangents");
        rs_say_blend(trace, sum.terms, sum.weights, 4, curve->points.spatial);
    }
    const rs_cell row[] = {
        {"t", rs_value_num(t)},
        {"piece", rs_value_int((int64_t)i)},
        {"u", rs_value_num(u)},
        {"weights", rs_value_numbers(sum.weights, 4)},
        {"point", rs_value_point(point, curve->points.spatial)},
    };
    return rs_work(ctx, (uint64_t)7 * RS_WORK_PER_BLEND) &&
           rs_trace_row(ctx, trace, row, RS_COUNT(row));
}

bool rs_cubic_points(rs_context *ctx, const rs_interpolant *curve, const rs_numbers *t,
                     rs_points *points, rs_trace *trace) {
    const rs_point *tangents = find_tangents(ctx, curve);
    const rs_cell setup = {"tangents",
                           rs_value_points(tangents, curve->points.count, points->spatial)};
    bool ok = tangents && rs_trace_setup(ctx, trace, &setup, 1);
    for (size_t k = 0; ok && k < t->count; k++) {
        ok = evaluate(ctx, curve, tangents, t->items[k], &points->items[k], trace);
    }
    return ok;
}

bool rs_cubic_path(rs_path *path, const rs_interpolant *curve) {
    const rs_point *tangents = find_tangents(path->ctx, curve);
    size_t skipped = rs_skipped_ends(curve);
    bool ok = tangents;
    for (size_t i = skipped; ok && i + 1 + skipped < curve->points.count; i++) {
        double third = rs_double(piece_length(curve, i)) / 3;
        rs_xy from = rs_point_xy(curve->points.items[i]);
        rs_xy to = rs_point_xy(curve->points.items[i + 1]);
        const rs_xy controls[] = {from, rs_xy_blend(from, 1, rs_point_xy(tangents[i]), third),
                                  rs_xy_blend(to, 1, rs_point_xy(tangents[i + 1]), -third), to};
        ok = rs_work(path->ctx, 8) && rs_path_bezier(path, controls, 4);
    }
    return ok;
}
