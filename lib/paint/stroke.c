/* A stroke as the union of parts that are all wound one way: a bar for each straight piece, a wedge
 * on the outside of each corner, and a cap at each end.
 *
 * A bar lies between two cuts across the stroke. On a curve they follow the curve's own normals, so
 * bars meet edge to edge and an arc ends along its radius. Where the pen is wider than the bend,
 * the two cuts cross, and the bar is a bow tie:
 *
 *      ┌──────┐      ╲──────╱
 *      a      b       a    b
 *      └──────┘        ╲  ╱
 *                       ╳
 *                      ╱─╲
 *
 * Parts that meet share their very vertices, so no pixel falls between them.
 */
#include "paint_private.h"

enum { FAN_SIDES_MAX = 512 };

static const double HALF_TURN = 3.14159265358979323846;
/* Tangents that differ by less than this angle meet smoothly. */
static const double SMOOTH = 1e-6;
/* A tangent that leaves its chord by more belongs to a hook too small to follow. */
static const double LEAST_COSINE = 0.7;

typedef struct stroker {
    const rs_painter *painter;
    const rs_pen *pen;
    const rs_outline *outline;
    rs_edges *edges;
} stroker;

/* A line across the stroke. `side` leads from its middle to its right-hand end. */
typedef struct cut {
    rs_xy at, side;
} cut;

typedef struct piece_end {
    rs_xy side;
    bool joined; /* the stroke runs on there; otherwise it is capped */
    bool shared; /* a solid stroke's next piece has the same cut */
} piece_end;

static rs_xy opposite(rs_xy a) {
    return rs_xy_times(a, -1);
}

static cut reversed(cut c) {
    return (cut){c.at, opposite(c.side)};
}

static rs_xy right_end(cut c) {
    return rs_xy_add(c.at, c.side);
}

static rs_xy left_end(cut c) {
    return rs_xy_sub(c.at, c.side);
}

/* For a stroke that heads that way. */
static rs_xy side_of(const stroker *s, rs_xy heading) {
    return rs_xy_times((rs_xy){heading.y, -heading.x}, s->pen->radius / rs_xy_length(heading));
}

static inline bool add_edge(const stroker *s, rs_xy from, rs_xy to) {
    return rs_edges_add(s->painter, s->edges, rs_pen_place(s->pen, from), rs_pen_place(s->pen, to));
}

static bool add_seam(const stroker *s, rs_xy from, rs_xy to) {
    return rs_edges_add_seam(s->painter, s->edges, rs_pen_place(s->pen, from),
                             rs_pen_place(s->pen, to));
}

static bool add_anticlockwise(const stroker *s, const rs_xy *points, size_t count) {
    s->edges->simple = false;
    for (size_t i = 0; i < count; i++) {
        if (!add_seam(s, points[i], points[(i + 1) % count])) {
            return false;
        }
    }
    return true;
}

/* The sector that turns anticlockwise through `angle`, from one offset to another. */
static bool add_fan(const stroker *s, rs_xy center, rs_xy from, rs_xy to, double angle) {
    double step = fmin(HALF_TURN / 8, sqrt(8 * RS_FLATNESS / s->pen->radius));
    size_t sides = (size_t)fmin(FAN_SIDES_MAX, fmax(1, ceil(angle / step)));
    rs_xy points[FAN_SIDES_MAX + 2];
    points[0] = center;
    points[1] = rs_xy_add(center, from);
    for (size_t i = 1; i < sides; i++) {
        double turn = angle * (double)i / (double)sides;
        points[i + 1] =
            rs_xy_add(center, rs_xy_add(rs_xy_times(from, cos(turn)),
                                        rs_xy_times((rs_xy){-from.y, from.x}, sin(turn))));
    }
    points[sides + 1] = rs_xy_add(center, to);
    return add_anticlockwise(s, points, sides + 2);
}

/* From its left end to its right. */
static bool add_cut(const stroker *s, cut c) {
    return add_seam(s, left_end(c), c.at) && add_seam(s, c.at, right_end(c));
}

/* Beyond the point where its cuts cross, a bar is wound the wrong way. Adding that part twice more
 * sets it right. */
static bool mend_bow_tie(const stroker *s, cut from, cut to) {
    rs_xy along = rs_xy_sub(to.at, from.at);
    double turn = rs_xy_cross(from.side, to.side);
    double on_from = rs_xy_cross(along, to.side);
    if (fabs(on_from) >= fabs(turn) || fabs(rs_xy_cross(along, from.side)) >= fabs(turn)) {
        return true;
    }
    rs_xy knot = rs_xy_add(from.at, rs_xy_times(from.side, on_from / turn));
    const rs_xy points[] = {knot, turn < 0 ? right_end(to) : left_end(from),
                            turn < 0 ? right_end(from) : left_end(to)};
    for (size_t i = 0; i < 2 * RS_COUNT(points); i++) {
        if (!add_edge(s, points[i % 3], points[(i + 1) % 3])) {
            return false;
        }
    }
    return true;
}

/* All of a bar but its cuts. */
static bool add_sides(const stroker *s, cut from, cut to) {
    return add_edge(s, right_end(from), right_end(to)) &&
           add_edge(s, left_end(to), left_end(from)) && mend_bow_tie(s, from, to);
}

/* For a stroke that arrives at the cut. */
static bool add_cap(const stroker *s, cut c, rs_cap cap) {
    if (cap == RS_CAP_ROUND) {
        return add_fan(s, c.at, c.side, opposite(c.side), HALF_TURN);
    }
    cut beyond = {rs_xy_add(c.at, (rs_xy){-c.side.y, c.side.x}), c.side};
    return cap == RS_CAP_BUTT ||
           (add_cut(s, c) && add_sides(s, c, beyond) && add_cut(s, reversed(beyond)));
}

/* Within a curve, the pen turns on the spot and so sweeps both sides. */
static bool add_join(const stroker *s, rs_xy at, rs_xy side_in, rs_xy side_out, bool corner) {
    double square = s->pen->radius * s->pen->radius;
    double sine = rs_xy_cross(side_in, side_out) / square;
    double cosine = rs_xy_dot(side_in, side_out) / square;
    rs_xy from = sine >= 0 ? side_in : opposite(side_out);
    rs_xy to = sine >= 0 ? side_out : opposite(side_in);
    rs_join join = corner ? s->pen->style->join : RS_JOIN_ROUND;
    /* The mitre is 1/cos(θ/2) widths long, and 2cos²(θ/2) = 1 + cos θ. */
    bool mitred = join == RS_JOIN_MITER &&
                  (1 + cosine) * s->pen->miter_limit * s->pen->miter_limit >= 2 && cosine > -1;
    rs_xy tip = mitred ? rs_xy_times(rs_xy_add(from, to), 1 / (1 + cosine)) : to;
    if (!rs_outline_is_near(s->outline, at, at, mitred ? rs_xy_length(tip) : 0)) {
        return true;
    }
    if (join == RS_JOIN_ROUND) {
        double angle = atan2(fabs(sine), cosine);
        return add_fan(s, at, from, to, angle) &&
               (corner || add_fan(s, at, opposite(from), opposite(to), angle));
    }
    const rs_xy points[] = {at, rs_xy_add(at, from), rs_xy_add(at, tip), rs_xy_add(at, to)};
    return add_anticlockwise(s, points, RS_COUNT(points));
}

/* The cut with which a piece ends, given its chord's side: along a curve's normal, if it has one.
 * A round cap or join covers the difference. */
static rs_xy side_at_end(const stroker *s, rs_xy tangent, rs_xy chord, bool rounded) {
    if (rounded || rs_xy_dot(tangent, tangent) == 0) {
        return chord;
    }
    rs_xy side = side_of(s, tangent);
    return rs_xy_dot(side, chord) > LEAST_COSINE * rs_xy_dot(chord, chord) ? side : chord;
}

/* Where the path has a point of its own, and the curves there do not run on as one. */
static bool is_corner(const stroker *s, const rs_vertex *arrival, const rs_vertex *departure,
                      const rs_xy chords[2]) {
    bool curved[] = {rs_xy_dot(arrival->in, arrival->in) > 0,
                     rs_xy_dot(departure->out, departure->out) > 0};
    if (!arrival->corner || !(curved[0] || curved[1])) {
        return arrival->corner;
    }
    rs_xy in = curved[0] ? side_of(s, arrival->in) : chords[0];
    rs_xy out = curved[1] ? side_of(s, departure->out) : chords[1];
    return fabs(rs_xy_cross(in, out)) >= SMOOTH * rs_xy_dot(in, out);
}

/* At a gentle bend both bars are cut along the line that halves it, and need no wedge. */
static bool bends_gently(const stroker *s, const rs_xy chords[2], rs_xy *side) {
    rs_xy sum = rs_xy_add(chords[0], chords[1]);
    double square = s->pen->radius * s->pen->radius;
    if (rs_xy_dot(sum, chords[0]) < square) {
        return false;
    }
    *side = rs_xy_times(sum, square / rs_xy_dot(sum, chords[0]));
    return rs_xy_length(*side) <= s->pen->radius + 2 * RS_FLATNESS;
}

/* A fan and a shared cut are both within the flatness. Here a pixel canvas has the fan, and stored
 * scenes keep their pixels. */
static bool prefers_fan(const stroker *s, const rs_vertex *at) {
    const rs_style *style = s->pen->style;
    return !rs_canvas_is_vector(s->painter->canvas) &&
           (at->corner ? style->join != RS_JOIN_MITER
                       : s->pen->dash_count && style->cap == RS_CAP_ROUND);
}

/* How two pieces meet, and their join if the stroke runs on. The vertices are one, except where a
 * contour closes. `chords` are the pieces' own sides. */
static bool add_meeting(const stroker *s, const rs_vertex *arrival, const rs_vertex *departure,
                        const rs_xy chords[2], bool joined, piece_end ends[2]) {
    const rs_style *style = s->pen->style;
    /* A dash that ends flat within a piece leans as the piece's cuts do, so those must be true. */
    bool flat_dashes = s->pen->dash_count && style->cap != RS_CAP_ROUND;
    bool corner = flat_dashes ? arrival->corner : is_corner(s, arrival, departure, chords);
    rs_xy side;
    if (!corner && !prefers_fan(s, arrival) && bends_gently(s, chords, &side)) {
        ends[0] = ends[1] = (piece_end){side, joined, s->pen->dash_count == 0};
        return true;
    }
    bool rounded = joined ? !corner || (style->join == RS_JOIN_ROUND && !flat_dashes)
                          : style->cap == RS_CAP_ROUND;
    ends[0] = (piece_end){side_at_end(s, arrival->in, chords[0], rounded), joined};
    ends[1] = (piece_end){side_at_end(s, departure->out, chords[1], rounded), joined};
    return !joined || add_join(s, arrival->at, ends[0].side, ends[1].side, corner);
}

typedef struct piece {
    const rs_vertex *from, *to;
    rs_xy chord; /* its own side */
    piece_end ends[2];
} piece;

/* Starts or ends a dash at that distance, or at the piece's own end if it lies beyond. */
static bool add_dash_end(const stroker *s, const piece *p, int which, double distance, cut *c) {
    const rs_vertex *vertex = which ? p->to : p->from;
    const piece_end *end = &p->ends[which];
    bool beyond = which ? distance >= vertex->distance : distance <= vertex->distance;
    *c = (cut){vertex->at, end->side};
    if (!beyond) {
        double length = p->to->distance - p->from->distance;
        double t = rs_held((distance - p->from->distance) / length, 0, 1);
        rs_xy lean = rs_xy_times(rs_xy_sub(p->ends[1].side, p->ends[0].side), t);
        *c =
            (cut){rs_xy_between(p->from->at, p->to->at, t),
                  s->pen->style->cap == RS_CAP_ROUND ? p->chord : rs_xy_add(p->ends[0].side, lean)};
    }
    /* Well within reach, the bar beyond a shared cut is drawn too, and their seams would cancel. */
    if (beyond && end->shared && rs_outline_is_near(s->outline, c->at, c->at, -1)) {
        return true;
    }
    cut facing_in = which ? reversed(*c) : *c;
    return add_cut(s, facing_in) &&
           ((beyond && end->joined) || add_cap(s, reversed(facing_in), s->pen->style->cap));
}

static bool add_piece(const stroker *s, const piece *p) {
    rs_interval part;
    if (!rs_outline_reaches(s->outline, p->from->at, p->to->at, &part)) {
        return true;
    }
    double start = p->from->distance;
    double length = p->to->distance - start;
    rs_dashes dashes = rs_dashes_at(s->pen, start + length * part.from);
    for (; dashes.drawn.from <= start + length * part.to + s->pen->slack; rs_dashes_next(&dashes)) {
        rs_interval drawn = dashes.drawn;
        bool only_touches =
            drawn.from < drawn.to &&
            (drawn.to <= start + s->pen->slack || drawn.from >= p->to->distance - s->pen->slack);
        cut from;
        cut to;
        if (!rs_work(s->painter->ctx, 4) ||
            !(only_touches || (add_dash_end(s, p, 0, drawn.from, &from) &&
                               add_dash_end(s, p, 1, drawn.to, &to) && add_sides(s, from, to)))) {
            return false;
        }
    }
    return true;
}

/* A contour of no length is all cap. Only SVG leaves a butt one out. */
static bool add_dot(const stroker *s, rs_xy at) {
    rs_cap cap = s->pen->style->cap;
    cap = cap == RS_CAP_BUTT && !rs_canvas_is_vector(s->painter->canvas) ? RS_CAP_SQUARE : cap;
    cut c = {at, {0, s->pen->radius}};
    return !rs_outline_is_near(s->outline, at, at, 0) || rs_dashes_at(s->pen, 0).drawn.from > 0 ||
           (add_cap(s, c, cap) && add_cap(s, reversed(c), cap));
}

static bool runs_through(const rs_pen *pen, double distance) {
    rs_interval drawn = rs_dashes_at(pen, distance).drawn;
    return drawn.from < distance - pen->slack && distance + pen->slack < drawn.to;
}

static rs_xy chord_side(const stroker *s, const rs_vertex *from) {
    return side_of(s, rs_xy_sub(from[1].at, from->at));
}

/* Those of a contour's last piece and of its first. */
static bool add_contour_ends(const stroker *s, const rs_vertex *first, const rs_vertex *last,
                             bool closed, piece_end ends[2]) {
    const rs_xy chords[] = {chord_side(s, last - 1), chord_side(s, first)};
    if (closed && runs_through(s->pen, last->distance) && runs_through(s->pen, 2 * RS_HAIR)) {
        return add_meeting(s, last, first, chords, true, ends);
    }
    bool rounded = s->pen->style->cap == RS_CAP_ROUND;
    ends[0] = (piece_end){side_at_end(s, last->in, chords[0], rounded)};
    ends[1] = (piece_end){side_at_end(s, first->out, chords[1], rounded)};
    return true;
}

static bool add_contour(const stroker *s, const rs_contour *contour) {
    const rs_vertex *first = s->outline->vertices.items + contour->first;
    const rs_vertex *last = first + contour->count - 1;
    if (first == last) {
        return add_dot(s, first->at);
    }
    piece_end outer[2];
    if (!add_contour_ends(s, first, last, contour->closed, outer)) {
        return false;
    }
    piece p = {first, first + 1, chord_side(s, first), {outer[1]}};
    while (p.to < last) {
        const rs_xy chords[] = {p.chord, chord_side(s, p.to)};
        piece_end met[2];
        if (!rs_work(s->painter->ctx, 4) ||
            !add_meeting(s, p.to, p.to, chords, runs_through(s->pen, p.to->distance), met)) {
            return false;
        }
        p.ends[1] = met[0];
        if (!add_piece(s, &p)) {
            return false;
        }
        p = (piece){p.to, p.to + 1, chords[1], {met[1]}};
    }
    p.ends[1] = outer[0];
    return add_piece(s, &p);
}

bool rs_stroke_edges(const rs_painter *painter, const rs_outline *outline, rs_edges *edges) {
    rs_outline clipped = rs_outline_within(outline, painter->bounds);
    const stroker s = {painter, outline->pen, &clipped, edges};
    for (size_t i = 0; i < outline->contours.count; i++) {
        if (!add_contour(&s, &outline->contours.items[i])) {
            return false;
        }
    }
    return true;
}
