/* Follows an outline with the pen: where its dashes lie, and how each piece meets the next.
 *
 * A piece is drawn as a bar between two cuts across the stroke. On a curve they follow the curve's
 * own normals, so bars meet edge to edge and an arc ends along its radius.
 */
#include "ribbon.h"

enum { USUAL_CORNERS = 256 };

/* Tangents that differ by less than this angle meet smoothly. */
static const double SMOOTH = 1e-6;
/* A tangent that leaves its chord by more belongs to a hook too small to follow. */
static const double LEAST_COSINE = 0.7;

typedef struct stroker {
    const rs_pen *pen;
    const rs_outline *outline;
    bool vector;
    rs_ribbon *ribbon;
} stroker;

typedef struct piece_end {
    rs_xy side;
    bool joined; /* the stroke runs on there; otherwise it is capped */
} piece_end;

typedef struct meeting {
    piece_end ends[2]; /* of the piece that arrives, and of the one that departs */
    bool wedge, corner;
} meeting;

/* For a stroke that heads that way. */
static rs_xy side_of(const stroker *s, rs_xy heading) {
    return rs_xy_times((rs_xy){heading.y, -heading.x}, s->pen->radius / rs_xy_length(heading));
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

/* At a gentle bend both bars are cut along the line that halves it, and need no wedge. That cut
 * reaches r/cos(θ/2) to each side, and 2cos²(θ/2) = 1 + cos θ. */
static bool bends_gently(const stroker *s, const rs_xy chords[2], rs_xy *side) {
    rs_xy sum = rs_xy_add(chords[0], chords[1]);
    double square = s->pen->radius * s->pen->radius;
    double spread = rs_xy_dot(sum, chords[0]); /* r²(1 + cos θ) */
    double widest = s->pen->radius + 2 * RS_FLATNESS;
    if (spread < square || spread * widest * widest < 2 * square * square) {
        return false;
    }
    *side = rs_xy_times(sum, square / spread);
    return true;
}

/* A fan and a shared cut are both within the flatness. Here a pixel canvas has the fan, and stored
 * scenes keep their pixels. */
static bool prefers_fan(const stroker *s, const rs_vertex *at) {
    const rs_style *style = s->pen->style;
    return !s->vector && (at->corner ? style->join != RS_JOIN_MITER
                                     : s->pen->dash_count && style->cap == RS_CAP_ROUND);
}

/* The vertices are one, except where a contour closes. `chords` are the pieces' own sides. */
static inline meeting meet(const stroker *s, const rs_vertex *arrival, const rs_vertex *departure,
                           const rs_xy chords[2], bool joined) {
    const rs_style *style = s->pen->style;
    /* A dash that ends flat within a piece leans as the piece's cuts do, so those must be true. */
    bool flat_dashes = s->pen->dash_count && style->cap != RS_CAP_ROUND;
    bool corner = flat_dashes ? arrival->corner : is_corner(s, arrival, departure, chords);
    rs_xy side;
    if (!corner && !prefers_fan(s, arrival) && bends_gently(s, chords, &side)) {
        return (meeting){{{side, joined}, {side, joined}}};
    }
    bool rounded = joined ? !corner || (style->join == RS_JOIN_ROUND && !flat_dashes)
                          : style->cap == RS_CAP_ROUND;
    return (meeting){{{side_at_end(s, arrival->in, chords[0], rounded), joined},
                      {side_at_end(s, departure->out, chords[1], rounded), joined}},
                     joined,
                     corner};
}

static bool add_wedge(const stroker *s, rs_xy at, const meeting *met) {
    return !met->wedge || rs_ribbon_turn(s->ribbon, (rs_cut){at, met->ends[0].side},
                                         met->ends[1].side, met->corner);
}

typedef struct piece {
    const rs_vertex *from, *to;
    rs_xy chord; /* its own side */
    piece_end ends[2];
} piece;

/* The cut at that distance, or at the piece's own end if it lies beyond. True if it is capped. */
static inline bool cut_at(const stroker *s, const piece *p, int which, double distance,
                          rs_cut *cut) {
    const rs_vertex *vertex = which ? p->to : p->from;
    if (which ? distance >= vertex->distance : distance <= vertex->distance) {
        *cut = (rs_cut){vertex->at, p->ends[which].side};
        return !p->ends[which].joined;
    }
    double length = p->to->distance - p->from->distance;
    double t = rs_held((distance - p->from->distance) / length, 0, 1);
    rs_xy lean = rs_xy_times(rs_xy_sub(p->ends[1].side, p->ends[0].side), t);
    *cut =
        (rs_cut){rs_xy_between(p->from->at, p->to->at, t),
                 s->pen->style->cap == RS_CAP_ROUND ? p->chord : rs_xy_add(p->ends[0].side, lean)};
    return true;
}

static inline bool add_dash(const stroker *s, const piece *p, rs_interval drawn) {
    rs_cap cap = s->pen->style->cap;
    rs_bar bar;
    bool starts = cut_at(s, p, 0, drawn.from, &bar.from);
    bool ends = cut_at(s, p, 1, drawn.to, &bar.to);
    return (!starts || rs_ribbon_start(s->ribbon, bar.from, cap)) &&
           rs_ribbon_add(s->ribbon, &bar) && (!ends || rs_ribbon_end(s->ribbon, cap));
}

static bool add_piece(const stroker *s, const piece *p) {
    rs_interval part;
    if (!rs_outline_reaches(s->outline, p->from->at, p->to->at, &part)) {
        return true;
    }
    if (s->pen->dash_count == 0) {
        return add_dash(s, p, (rs_interval){-INFINITY, INFINITY});
    }
    double start = p->from->distance;
    double length = p->to->distance - start;
    rs_dashes dashes = rs_dashes_at(s->pen, start + length * part.from);
    for (; dashes.drawn.from <= start + length * part.to + s->pen->slack; rs_dashes_next(&dashes)) {
        rs_interval drawn = dashes.drawn;
        bool only_touches =
            drawn.from < drawn.to &&
            (drawn.to <= start + s->pen->slack || drawn.from >= p->to->distance - s->pen->slack);
        if (!rs_work(s->ribbon->ctx, 8) || !(only_touches || add_dash(s, p, drawn))) {
            return false;
        }
    }
    return true;
}

/* A contour of no length is all cap. Only SVG leaves a butt one out. */
static bool add_dot(const stroker *s, rs_xy at) {
    rs_cap cap = s->pen->style->cap;
    cap = cap == RS_CAP_BUTT && !s->vector ? RS_CAP_SQUARE : cap;
    return !rs_outline_is_near(s->outline, at, at, 0) || rs_dashes_at(s->pen, 0).drawn.from > 0 ||
           (rs_ribbon_start(s->ribbon, (rs_cut){at, {0, s->pen->radius}}, cap) &&
            rs_ribbon_end(s->ribbon, cap));
}

static bool runs_through(const rs_pen *pen, double distance) {
    if (pen->dash_count == 0) {
        return true;
    }
    rs_interval drawn = rs_dashes_at(pen, distance).drawn;
    return drawn.from < distance - pen->slack && distance + pen->slack < drawn.to;
}

static rs_xy chord_side(const stroker *s, const rs_vertex *from) {
    return side_of(s, rs_xy_sub(from[1].at, from->at));
}

/* Of a contour's last piece and its first. */
static meeting meet_ends(const stroker *s, const rs_vertex *first, const rs_vertex *last,
                         bool closed) {
    const rs_xy chords[] = {chord_side(s, last - 1), chord_side(s, first)};
    if (closed && runs_through(s->pen, last->distance) && runs_through(s->pen, 2 * RS_HAIR)) {
        return meet(s, last, first, chords, true);
    }
    bool rounded = s->pen->style->cap == RS_CAP_ROUND;
    return (meeting){{{side_at_end(s, last->in, chords[0], rounded)},
                      {side_at_end(s, first->out, chords[1], rounded)}}};
}

static bool add_contour(const stroker *s, const rs_contour *contour) {
    const rs_vertex *first = s->outline->vertices.items + contour->first;
    const rs_vertex *last = first + contour->count - 1;
    if (first == last) {
        return add_dot(s, first->at);
    }
    const meeting outer = meet_ends(s, first, last, contour->closed);
    piece p = {first, first + 1, chord_side(s, first), {outer.ends[1]}};
    for (;;) {
        bool more = p.to < last;
        const rs_xy chords[] = {p.chord, more ? chord_side(s, p.to) : p.chord};
        meeting met =
            more ? meet(s, p.to, p.to, chords, runs_through(s->pen, p.to->distance)) : outer;
        p.ends[1] = met.ends[0];
        if (!rs_work(s->ribbon->ctx, 4) || !add_piece(s, &p) || !add_wedge(s, p.to->at, &met)) {
            return false;
        }
        if (!more) {
            return rs_ribbon_close(s->ribbon);
        }
        p = (piece){p.to, p.to + 1, chords[1], {met.ends[1]}};
    }
}

bool rs_stroke_polygon(const rs_painter *painter, const rs_outline *outline, rs_polygon *polygon) {
    rs_outline clipped = rs_outline_within(outline, painter->bounds);
    rs_ribbon ribbon = {painter->ctx, &clipped, polygon};
    const stroker s = {outline->pen, &clipped, rs_canvas_is_vector(painter->canvas), &ribbon};
    rs_xy_list *lists[] = {&ribbon.right, &ribbon.left, &polygon->corners};
    for (size_t i = 0; i < RS_COUNT(lists); i++) {
        if (!rs_reserve(painter->ctx, &lists[i]->items, &lists[i]->capacity, USUAL_CORNERS,
                        sizeof(rs_xy))) {
            return false;
        }
    }
    for (size_t i = 0; i < outline->contours.count; i++) {
        if (!add_contour(&s, &outline->contours.items[i])) {
            return false;
        }
    }
    return true;
}
