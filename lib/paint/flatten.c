/* Turns a path into straight pieces on the canvas.
 *
 * A curve whose second derivative is at most M strays at most M·Δt²/8 from a chord. So it is halved
 * until that is small enough, or until the piece is certainly out of sight. For a pen that is wider
 * than a bend, it is halved further, until the pen's far side too follows its curve.
 */
#include "paint_private.h"

#include <math.h>

enum { DEEPEST_HALVING = 40, WHOLE_LENGTH_CHORDS = 128, PIECE_LENGTH_CHORDS = 4 };
/* How far beyond the canvas a curve is still followed closely, in pixels. */
enum { MARGIN = 8 };
/* A curve with both ends in sight is cut at once, if it needs no more pieces than this. */
enum { FEW_PIECES = 256 };

static const double RADIANS_PER_DEGREE = 0.017453292519943295769;
static const double FARTHEST = 1e12;
/* A piece this straight that still turns sharply is a cusp. */
static const double CUSP = 1e-6;
/* Of the angle between a stroked piece and its tangents. */
static const double LEAST_SINE = 0.003;
static const double MOST_SINE = 0.5;

typedef struct curve {
    rs_xy points[RS_PATH_DEGREE_MAX + 1]; /* the controls; or an arc's centre and two half-axes */
    size_t count;
    bool arc;
    double start, sweep; /* radians */
    double bend;         /* M */
} curve;

/* It starts where the outline has got to. */
typedef struct piece {
    double t, step;
    rs_xy end;
    double distance; /* of its end */
} piece;

typedef struct flattener {
    rs_context *ctx;
    rs_outline *outline;
    rs_affine m;
    double sine; /* of the widest angle that a piece may make with its tangents; 1 for any */
    bool measured, open;
} flattener;

static rs_xy map(const flattener *f, rs_xy p, double w) {
    return rs_xy_map(&f->m, p, w);
}

/* Where a point of the unit circle lies on it. */
static rs_xy on_arc(const curve *c, rs_xy unit) {
    const rs_xy *p = c->points;
    return rs_xy_add(rs_xy_add(p[0], rs_xy_times(p[1], unit.x)), rs_xy_times(p[2], unit.y));
}

/* The Bernstein sum in Horner's form: a step for each control point. */
static inline rs_xy curve_at(const curve *c, double t) {
    const rs_xy *p = c->points;
    if (c->arc) {
        return on_arc(c, rs_xy_at_angle(c->start + t * c->sweep));
    }
    if (c->count == 4) {
        double s = 1 - t;
        return rs_xy_add(rs_xy_add(rs_xy_times(p[0], s * s * s), rs_xy_times(p[1], 3 * s * s * t)),
                         rs_xy_add(rs_xy_times(p[2], 3 * s * t * t), rs_xy_times(p[3], t * t * t)));
    }
    rs_xy sum = p[0];
    double weight = 1;
    for (size_t i = 1; i < c->count; i++) {
        weight = weight * t * (double)(c->count - i) / (double)i;
        sum = (rs_xy){sum.x * (1 - t) + weight * p[i].x, sum.y * (1 - t) + weight * p[i].y};
    }
    return sum;
}

/* At its start or its end; 0 if it has no length. */
static rs_xy tangent_at(const curve *c, bool end) {
    const rs_xy *p = c->points;
    if (c->arc) {
        double angle = c->start + (end ? c->sweep : 0);
        rs_xy ahead = rs_xy_sub(rs_xy_times(p[2], cos(angle)), rs_xy_times(p[1], sin(angle)));
        /* A flat ellipse stands still at its tip, which is no corner for all that. */
        return rs_xy_length(ahead) > 1e-12 * c->bend ? rs_xy_times(ahead, c->sweep) : (rs_xy){1, 0};
    }
    rs_xy tangent = {0};
    for (size_t i = 1, last = c->count - 1; i <= last && rs_xy_length(tangent) < RS_HAIR; i++) {
        tangent = end ? rs_xy_sub(p[last], p[last - i]) : rs_xy_sub(p[i], p[0]);
    }
    return tangent;
}

static double curve_length(const flattener *f, const curve *c, double t, double step, int chords) {
    double length = 0;
    rs_xy before = f->measured ? curve_at(c, t) : (rs_xy){0};
    for (int i = 1; f->measured && i <= chords; i++) {
        rs_xy next = curve_at(c, t + step * i / chords);
        length += rs_xy_distance(before, next);
        before = next;
    }
    return length;
}

static rs_vertex *last_vertex(const flattener *f) {
    return &f->outline->vertices.items[f->outline->vertices.count - 1];
}

static rs_contour *last_contour(const flattener *f) {
    return &f->outline->contours.items[f->outline->contours.count - 1];
}

static inline bool check_near(const flattener *f, rs_xy at) {
    rs_xy placed = rs_pen_place(f->outline->pen, at);
    return (fabs(at.x) <= FARTHEST && fabs(at.y) <= FARTHEST && fabs(placed.x) <= FARTHEST &&
            fabs(placed.y) <= FARTHEST) ||
           rs_fail(f->ctx, RS_BAD_ARGUMENT, NULL, "the shape reaches more than %g pixels away",
                   FARTHEST);
}

static bool start_contour(flattener *f, rs_xy at) {
    rs_outline *outline = f->outline;
    f->open = true;
    return check_near(f, at) &&
           RS_PUSH(f->ctx, &outline->contours, (rs_contour){outline->vertices.count, 1}) &&
           RS_PUSH(f->ctx, &outline->vertices, (rs_vertex){at, 0, true}) && rs_work(f->ctx, 2);
}

static inline bool add_vertex(flattener *f, rs_xy at, double distance, bool corner) {
    rs_xy step = rs_xy_sub(at, last_vertex(f)->at);
    if (rs_xy_dot(step, step) < RS_HAIR * RS_HAIR) {
        last_vertex(f)->corner |= corner;
        return true;
    }
    last_contour(f)->count++;
    return check_near(f, at) &&
           RS_PUSH(f->ctx, &f->outline->vertices, (rs_vertex){at, distance, corner});
}

static inline bool add_corner(flattener *f, rs_xy at) {
    if (!f->open) {
        return start_contour(f, at);
    }
    const rs_vertex *last = last_vertex(f);
    return add_vertex(f, at, f->measured ? last->distance + rs_xy_distance(last->at, at) : 0,
                      true) &&
           rs_work(f->ctx, 2);
}

static bool leans_little(const flattener *f, rs_xy tangent, rs_xy chord) {
    return rs_xy_dot(tangent, chord) > 0 &&
           fabs(rs_xy_cross(tangent, chord)) <=
               f->sine * rs_xy_length(tangent) * rs_xy_length(chord);
}

/* The sine of the angle is at most 4·stray/length, which settles most pieces. */
static inline bool is_long_for(const flattener *f, rs_xy end, double stray) {
    rs_xy chord = rs_xy_sub(end, last_vertex(f)->at);
    return f->sine >= 1 || stray < CUSP ||
           16 * stray * stray <= f->sine * f->sine * rs_xy_dot(chord, chord);
}

static bool turns_little(const flattener *f, const curve *c, const piece *p) {
    rs_xy chord = rs_xy_sub(p->end, last_vertex(f)->at);
    double nudge = p->step / 1024;
    return leans_little(f, rs_xy_sub(curve_at(c, p->t + nudge), curve_at(c, p->t)), chord) &&
           leans_little(f, rs_xy_sub(p->end, curve_at(c, p->t + p->step - nudge)), chord);
}

/* A piece's length is shared out between its halves, so what is skipped never shifts a dash. */
static piece first_half(const flattener *f, const curve *c, const piece *whole) {
    double half = whole->step / 2;
    double first = curve_length(f, c, whole->t, half, PIECE_LENGTH_CHORDS);
    double both = first + curve_length(f, c, whole->t + half, half, PIECE_LENGTH_CHORDS);
    double from = last_vertex(f)->distance;
    double along = from + (whole->distance - from) * (both > 0 ? first / both : 0.5);
    return (piece){whole->t, half, curve_at(c, whole->t + half), along};
}

static piece whole_of(const flattener *f, const curve *c) {
    double length = curve_length(f, c, 0, 1, WHOLE_LENGTH_CHORDS);
    return (piece){0, 1, curve_at(c, 1), last_vertex(f)->distance + length};
}

static double stray_of(const curve *c, double step) {
    return c->bend * step * step / 8;
}

static bool add_by_halves(flattener *f, const curve *c, piece whole) {
    piece waiting[DEEPEST_HALVING];
    waiting[0] = whole;
    for (size_t count = 1; count && rs_work(f->ctx, c->count * (f->measured ? 6 : 1));) {
        piece *next = &waiting[count - 1];
        double stray = stray_of(c, next->step);
        if ((stray <= RS_FLATNESS &&
             (is_long_for(f, next->end, stray) || turns_little(f, c, next))) ||
            count == DEEPEST_HALVING ||
            !rs_outline_is_near(f->outline, last_vertex(f)->at, next->end, stray)) {
            if (!add_vertex(f, next->end, next->distance, false)) {
                return false;
            }
            count--;
            continue;
        }
        waiting[count++] = first_half(f, c, next);
        next->step /= 2;
        next->t += next->step;
    }
    return rs_ok(f->ctx);
}

/* An arc's points come by turning, which costs less than a sine each. */
static bool add_evenly(flattener *f, const curve *c, int pieces) {
    double step = 1.0 / pieces;
    double stray = stray_of(c, step);
    rs_xy unit = c->arc ? rs_xy_at_angle(c->start) : (rs_xy){0};
    rs_xy turn = c->arc ? rs_xy_at_angle(c->sweep * step) : (rs_xy){0};
    for (int i = 1; i <= pieces; i++) {
        unit = rs_xy_turned(unit, turn);
        rs_xy end = c->arc ? on_arc(c, unit) : curve_at(c, i * step);
        if (!(is_long_for(f, end, stray)
                  ? add_vertex(f, end, 0, false)
                  : add_by_halves(f, c, (piece){(i - 1) * step, step, end}))) {
            return false;
        }
    }
    return rs_work(f->ctx, (uint64_t)pieces * (1 + c->count / 4));
}

static bool is_in_sight(const flattener *f, rs_xy at) {
    return rs_outline_is_near(f->outline, at, at, 0);
}

static bool add_curve(flattener *f, const curve *c) {
    if (!add_corner(f, c->arc ? curve_at(c, 0) : c->points[0]) ||
        (f->measured && !rs_work(f->ctx, 64 * c->count))) {
        return false;
    }
    size_t start = f->outline->vertices.count - 1;
    int pieces = 1;
    while (stray_of(c, 1.0 / pieces) > RS_FLATNESS && pieces <= FEW_PIECES) {
        pieces *= 2;
    }
    piece whole = whole_of(f, c);
    bool at_once = !f->measured && pieces <= FEW_PIECES && is_in_sight(f, last_vertex(f)->at) &&
                   is_in_sight(f, whole.end);
    if (!(at_once ? add_evenly(f, c, pieces) : add_by_halves(f, c, whole))) {
        return false;
    }
    last_vertex(f)->corner = true;
    if (f->sine < 1 && f->outline->vertices.count - 1 > start) {
        f->outline->vertices.items[start].out = tangent_at(c, false);
        last_vertex(f)->in = tangent_at(c, true);
    }
    return true;
}

static bool add_bezier(flattener *f, const rs_xy *controls, size_t count) {
    curve c;
    c.count = count;
    c.arc = false;
    c.bend = 0;
    rs_xy *p = c.points;
    for (size_t i = 0; i < count; i++) {
        p[i] = map(f, controls[i], 1);
        if (!check_near(f, p[i])) {
            return false;
        }
        if (i >= 2) {
            rs_xy straight_on = {2 * p[i - 1].x - p[i - 2].x, 2 * p[i - 1].y - p[i - 2].y};
            c.bend = rs_greater(c.bend, (double)((count - 1) * (count - 2)) *
                                            rs_xy_distance(straight_on, p[i]));
        }
    }
    return count == 0 || add_curve(f, &c);
}

static bool add_arc(flattener *f, const rs_xy *parts, size_t count) {
    double turn = count > 3 ? parts[3].x * RADIANS_PER_DEGREE : 0;
    rs_xy across = {parts[1].x * cos(turn), parts[1].x * sin(turn)};
    rs_xy up = {-parts[1].y * sin(turn), parts[1].y * cos(turn)};
    curve c; /* too large to clear */
    c.points[0] = map(f, parts[0], 1);
    c.points[1] = map(f, across, 0);
    c.points[2] = map(f, up, 0);
    c.count = 3;
    c.arc = true;
    c.start = parts[2].x * RADIANS_PER_DEGREE;
    c.sweep = parts[2].y * RADIANS_PER_DEGREE;
    rs_xy radii = {rs_xy_distance((rs_xy){0}, c.points[1]),
                   rs_xy_distance((rs_xy){0}, c.points[2])};
    /* The longer half-axis of the ellipse, from the two that may be slanted. */
    rs_xy a = c.points[1];
    rs_xy b = c.points[2];
    double longer =
        (rs_xy_distance(a, (rs_xy){b.y, -b.x}) + rs_xy_distance(a, (rs_xy){-b.y, b.x})) / 2;
    c.bend = c.sweep * c.sweep * longer;
    return check_near(f, radii) && add_curve(f, &c);
}

static bool close_contour(flattener *f) {
    if (f->open) {
        rs_xy first = f->outline->vertices.items[last_contour(f)->first].at;
        if (!add_corner(f, first)) {
            return false;
        }
        last_vertex(f)->at = first;
        last_contour(f)->closed = true;
    }
    f->open = false;
    return true;
}

static bool add_part(flattener *f, rs_path_part part, const rs_xy *points) {
    switch (part.verb) {
    case RS_PATH_BEZIER:
        return add_bezier(f, points, part.count);
    case RS_PATH_ARC:
        return add_arc(f, points, part.count);
    default:
        f->open = f->open && part.verb == RS_PATH_LINE;
        return add_corner(f, map(f, points[0], 1));
    }
}

rs_affine rs_painter_affine(const rs_painter *painter) {
    rs_affine m;
    for (int i = 0; i < 6; i++) {
        m.at[i / 3][i % 3] = rs_double(painter->transform.at[i / 3][i % 3]);
    }
    return m;
}

bool rs_flatten_into(rs_context *ctx, const rs_path *path, rs_affine transform,
                     rs_outline *outline) {
    const rs_pen *pen = outline->pen;
    flattener f = {ctx, outline, transform, 1, pen && pen->dash_count > 0};
    if (pen && !pen->hairline) {
        f.sine = rs_held(sqrt(2 * RS_FLATNESS / pen->radius), LEAST_SINE, MOST_SINE);
    }
    if (pen && pen->oval) {
        f.m = (rs_affine){{{pen->scale, 0, 0}, {0, pen->scale, 0}}};
    }
    if (!rs_reserve(ctx, &outline->vertices.items, &outline->vertices.capacity,
                    (size_t)rs_least(2 * (int64_t)path->points.count, FEW_PIECES),
                    sizeof(rs_vertex))) {
        return false;
    }
    for (size_t i = 0, used = 0; i < path->parts.count; used += path->parts.items[i++].count) {
        rs_path_part part = path->parts.items[i];
        if (!(part.verb == RS_PATH_CLOSE ? close_contour(&f)
                                         : add_part(&f, part, &path->points.items[used]))) {
            return false;
        }
    }
    return true;
}

bool rs_flatten(const rs_painter *painter, const rs_path *path, const rs_pen *pen,
                rs_outline *outline) {
    rs_box canvas = rs_canvas_box(painter->canvas);
    /* A square cap's corner is √2 radii from the path. */
    double margin = MARGIN + (pen ? 1.5 * pen->radius : 0);
    *outline = (rs_outline){
        pen, {-margin, -margin}, {(double)canvas.xmax + margin, (double)canvas.ymax + margin}};
    return rs_flatten_into(painter->ctx, path, rs_painter_affine(painter), outline);
}
