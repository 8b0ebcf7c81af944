/* A stroke as the union of convex parts, all wound one way: a bar for each straight piece, a wedge
 * on the outside of each bend, and a cap at each end. Parts that meet share their very vertices,
 * so no pixel falls between them. */
#include "paint_private.h"

#include <math.h>

enum { MITER_LIMIT = 4, FAN_SIDES_MAX = 512 };

static const double HALF_TURN = 3.14159265358979323846;

typedef struct stroker {
    const rs_painter *painter;
    const rs_outline *outline;
    rs_edges *edges;
} stroker;

typedef struct piece_end {
    bool joined;  /* the stroke runs on there; otherwise it is capped */
    bool slanted; /* it is cut along `side`, not square */
    rs_xy side;
} piece_end;

static rs_xy plus(rs_xy a, rs_xy b) {
    return (rs_xy){a.x + b.x, a.y + b.y};
}

static rs_xy times(rs_xy a, double factor) {
    return (rs_xy){a.x * factor, a.y * factor};
}

static double dot(rs_xy a, rs_xy b) {
    return a.x * b.x + a.y * b.y;
}

static rs_xy opposite(rs_xy a) {
    return times(a, -1);
}

static double radius_of(const stroker *s) {
    return s->painter->style.stroke_width / 2;
}

/* From the middle of the stroke to its right-hand side. */
static rs_xy side_of(const stroker *s, rs_xy from, rs_xy to) {
    rs_xy right = {to.y - from.y, from.x - to.x};
    return times(right, radius_of(s) / sqrt(dot(right, right)));
}

static bool add_anticlockwise(const stroker *s, const rs_xy *points, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (!rs_edges_add_seam(s->painter, s->edges, points[i], points[(i + 1) % count])) {
            return false;
        }
    }
    return true;
}

/* The sector that turns anticlockwise through `angle`, from one offset to another. */
static bool add_fan(const stroker *s, rs_xy center, rs_xy from, rs_xy to, double angle) {
    double step = fmin(HALF_TURN / 8, sqrt(8 * RS_FLATNESS / radius_of(s)));
    size_t sides = (size_t)fmin(FAN_SIDES_MAX, fmax(1, ceil(angle / step)));
    rs_xy points[FAN_SIDES_MAX + 2];
    points[0] = center;
    points[1] = plus(center, from);
    for (size_t i = 1; i < sides; i++) {
        double turn = angle * (double)i / (double)sides;
        points[i + 1] =
            plus(center, plus(times(from, cos(turn)), times((rs_xy){-from.y, from.x}, sin(turn))));
    }
    points[sides + 1] = plus(center, to);
    return add_anticlockwise(s, points, sides + 2);
}

/* Across the stroke at `at`, from the side opposite `side`. */
static bool add_seam(const stroker *s, rs_xy at, rs_xy side) {
    return rs_edges_add_seam(s->painter, s->edges, plus(at, opposite(side)), at) &&
           rs_edges_add_seam(s->painter, s->edges, at, plus(at, side));
}

static bool add_sides(const stroker *s, rs_xy from, rs_xy from_side, rs_xy to, rs_xy to_side) {
    return rs_edges_add(s->painter, s->edges, plus(from, from_side), plus(to, to_side)) &&
           rs_edges_add(s->painter, s->edges, plus(to, opposite(to_side)),
                        plus(from, opposite(from_side)));
}

static bool add_bar(const stroker *s, rs_xy from, rs_xy to, rs_xy side) {
    return add_seam(s, from, side) && add_sides(s, from, side, to, side) &&
           add_seam(s, to, opposite(side));
}

/* For a stroke that arrives with `side` on its right. */
static bool add_cap(const stroker *s, rs_xy at, rs_xy side, rs_cap cap) {
    if (cap == RS_CAP_ROUND) {
        return add_fan(s, at, side, opposite(side), HALF_TURN);
    }
    return cap == RS_CAP_BUTT || add_bar(s, at, plus(at, (rs_xy){-side.y, side.x}), side);
}

static bool add_join(const stroker *s, const rs_vertex *at, rs_xy side_in, rs_xy side_out) {
    double square = radius_of(s) * radius_of(s);
    double sine = (side_in.x * side_out.y - side_in.y * side_out.x) / square;
    double cosine = dot(side_in, side_out) / square;
    rs_xy from = sine >= 0 ? side_in : opposite(side_out);
    rs_xy to = sine >= 0 ? side_out : opposite(side_in);
    rs_join join = at->corner ? s->painter->style.join : RS_JOIN_ROUND;
    if (join == RS_JOIN_ROUND) {
        return add_fan(s, at->at, from, to, atan2(fabs(sine), cosine));
    }
    /* The mitre is 1/cos(θ/2) widths long, and 2cos²(θ/2) = 1 + cos θ. */
    bool mitred = join == RS_JOIN_MITER && (1 + cosine) * MITER_LIMIT * MITER_LIMIT >= 2;
    rs_xy tip = mitred ? times(plus(from, to), 1 / (1 + cosine)) : to;
    const rs_xy points[] = {at->at, plus(at->at, from), plus(at->at, tip), plus(at->at, to)};
    return add_anticlockwise(s, points, RS_COUNT(points));
}

/* Where a solid curve bends gently, its bars need no wedge and no overlap: both are cut along the
 * line that halves the bend, whose side this gives. */
static bool bends_gently(const stroker *s, const rs_vertex *at, rs_xy *side) {
    if (at->corner || s->painter->style.dash_count) {
        return false;
    }
    rs_xy in = plus(at->at, opposite(at[-1].at));
    rs_xy out = plus(at[1].at, opposite(at->at));
    rs_xy side_in = side_of(s, at[-1].at, at->at);
    rs_xy sum = plus(side_in, side_of(s, at->at, at[1].at));
    double square = radius_of(s) * radius_of(s);
    if (dot(sum, side_in) < square) {
        return false;
    }
    *side = times(sum, square / dot(sum, side_in));
    double slide = dot(*side, *side) - square; /* squared, along each bar */
    return slide <= 2 * radius_of(s) * RS_FLATNESS && 4 * slide <= dot(in, in) &&
           4 * slide <= dot(out, out);
}

static rs_xy place_at(const rs_vertex *a, const rs_vertex *b, double distance) {
    if (distance <= a->distance || distance >= b->distance) {
        return distance <= a->distance ? a->at : b->at;
    }
    double t = (distance - a->distance) / (b->distance - a->distance);
    return plus(times(a->at, 1 - t), times(b->at, t));
}

static bool runs_through(const rs_style *style, double distance) {
    rs_interval drawn = rs_dashes_at(style, distance).drawn;
    return drawn.from < distance && distance < drawn.to;
}

/* Well within reach, the bar beyond a slanted end is drawn too, and their seams would cancel. */
static bool seamless(const stroker *s, const rs_vertex *vertex, const piece_end *end) {
    rs_xy at = vertex->at;
    return end->slanted && at.x > s->outline->reach_min.x + 1 &&
           at.x < s->outline->reach_max.x - 1 && at.y > s->outline->reach_min.y + 1 &&
           at.y < s->outline->reach_max.y - 1;
}

/* The piece from a to b. */
static bool add_piece(const stroker *s, const rs_vertex *a, const rs_vertex *b,
                      const piece_end ends[2]) {
    const rs_style *style = &s->painter->style;
    rs_interval part;
    if (!rs_outline_reaches(s->outline, a->at, b->at, &part)) {
        return true;
    }
    rs_xy side = side_of(s, a->at, b->at);
    if (style->dash_count == 0) {
        rs_xy at_a = ends[0].slanted ? ends[0].side : side;
        rs_xy at_b = ends[1].slanted ? ends[1].side : side;
        return (seamless(s, a, &ends[0]) || add_seam(s, a->at, at_a)) &&
               add_sides(s, a->at, at_a, b->at, at_b) &&
               (seamless(s, b, &ends[1]) || add_seam(s, b->at, opposite(at_b))) &&
               (ends[0].joined || add_cap(s, a->at, opposite(side), style->cap)) &&
               (ends[1].joined || add_cap(s, b->at, side, style->cap));
    }
    double length = b->distance - a->distance;
    rs_dashes dashes = rs_dashes_at(style, a->distance + length * part.from);
    for (; dashes.drawn.from <= a->distance + length * part.to; rs_dashes_next(&dashes)) {
        rs_interval drawn = dashes.drawn;
        rs_xy from = place_at(a, b, drawn.from);
        rs_xy to = place_at(a, b, drawn.to);
        bool only_touches =
            drawn.from < drawn.to && (drawn.to <= a->distance || drawn.from >= b->distance);
        if (!rs_work(s->painter->ctx, 4) ||
            !(only_touches || (add_bar(s, from, to, side) &&
                               ((ends[0].joined && drawn.from <= a->distance) ||
                                add_cap(s, from, opposite(side), style->cap)) &&
                               ((ends[1].joined && drawn.to >= b->distance) ||
                                add_cap(s, to, side, style->cap))))) {
            return false;
        }
    }
    return true;
}

/* A contour of no length still leaves a mark. */
static bool add_dot(const stroker *s, rs_xy at) {
    rs_cap cap = s->painter->style.cap == RS_CAP_ROUND ? RS_CAP_ROUND : RS_CAP_SQUARE;
    rs_xy side = {0, radius_of(s)};
    return add_cap(s, at, side, cap) && add_cap(s, at, opposite(side), cap);
}

static bool add_contour(const stroker *s, const rs_contour *contour) {
    const rs_style *style = &s->painter->style;
    const rs_vertex *v = s->outline->vertices.items + contour->first;
    size_t last = contour->count - 1;
    if (last == 0) {
        return add_dot(s, v->at);
    }
    bool loops = contour->closed && runs_through(style, v[last].distance) &&
                 (style->dash_count == 0 || style->dashes[0] > 0);
    piece_end ends[2] = {{0}, {.joined = loops}};
    for (size_t i = 1; i <= last; i++) {
        ends[0] = ends[1];
        ends[1].joined = i == last ? loops : runs_through(style, v[i].distance);
        ends[1].slanted = i < last && bends_gently(s, &v[i], &ends[1].side);
        rs_interval unused;
        if (!rs_work(s->painter->ctx, 2) || !add_piece(s, &v[i - 1], &v[i], ends) ||
            (ends[1].joined && !ends[1].slanted &&
             rs_outline_reaches(s->outline, v[i].at, v[i].at, &unused) &&
             !add_join(s, &v[i], side_of(s, v[i - 1].at, v[i].at),
                       side_of(s, v[i].at, v[i == last ? 1 : i + 1].at)))) {
            return false;
        }
    }
    return true;
}

double rs_stroke_reach(const rs_style *style) {
    return style->stroke_width / 2 * MITER_LIMIT;
}

bool rs_stroke_edges(const rs_painter *painter, const rs_outline *outline, rs_edges *edges) {
    const stroker s = {painter, outline, edges};
    for (size_t i = 0; i < outline->contours.count; i++) {
        if (!add_contour(&s, &outline->contours.items[i])) {
            return false;
        }
    }
    return true;
}
