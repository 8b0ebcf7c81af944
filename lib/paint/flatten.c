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
    rs_vertex end;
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

/* The Bernstein sum in Horner's form: a step for each control point. */
static rs_xy curve_at(const curve *c, double t) {
    const rs_xy *p = c->points;
    if (c->arc) {
        double cosine = cos(c->start + t * c->sweep);
        double sine = sin(c->start + t * c->sweep);
        return (rs_xy){p[0].x + p[1].x * cosine + p[2].x * sine,
                       p[0].y + p[1].y * cosine + p[2].y * sine};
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

static bool check_near(const flattener *f, rs_xy at) {
    rs_xy placed = rs_pen_place(f->outline->pen, at);
    return (fabs(at.x) <= FARTHEST && fabs(at.y) <= FARTHEST && fabs(placed.x) <= FARTHEST &&
            fabs(placed.y) <= FARTHEST) ||
           rs_fail(f->ctx, RS_BAD_ARGUMENT, NULL, "the shape reaches more than %g pixels away",
                   FARTHEST);
}

static bool add_vertex(flattener *f, rs_vertex vertex) {
    rs_outline *outline = f->outline;
    if (f->open && rs_xy_distance(last_vertex(f)->at, vertex.at) < RS_HAIR) {
        last_vertex(f)->corner |= vertex.corner;
        return true;
    }
    if (!check_near(f, vertex.at) ||
        (!f->open &&
         !RS_PUSH(f->ctx, &outline->contours, (rs_contour){.first = outline->vertices.count}))) {
        return false;
    }
    f->open = true;
    last_contour(f)->count++;
    return RS_PUSH(f->ctx, &outline->vertices, vertex) && rs_work(f->ctx, 2);
}

static bool add_corner(flattener *f, rs_xy at) {
    double along = f->open ? last_vertex(f)->distance + rs_xy_distance(last_vertex(f)->at, at) : 0;
    return add_vertex(f, (rs_vertex){at, along, true});
}

static bool leans_little(const flattener *f, rs_xy tangent, rs_xy chord) {
    return rs_xy_dot(tangent, chord) > 0 &&
           fabs(rs_xy_cross(tangent, chord)) <=
               f->sine * rs_xy_length(tangent) * rs_xy_length(chord);
}

/* The sine of the angle is at most 4·stray/length, which settles most pieces. */
static bool turns_little(const flattener *f, const curve *c, const piece *p, double stray) {
    rs_xy from = last_vertex(f)->at;
    rs_xy chord = rs_xy_sub(p->end.at, from);
    if (f->sine >= 1 || stray < CUSP || 4 * stray <= f->sine * rs_xy_length(chord)) {
        return true;
    }
    double nudge = p->step / 1024;
    return leans_little(f, rs_xy_sub(curve_at(c, p->t + nudge), curve_at(c, p->t)), chord) &&
           leans_little(f, rs_xy_sub(p->end.at, curve_at(c, p->t + p->step - nudge)), chord);
}

/* A piece's length is shared out between its halves, so what is skipped never shifts a dash. */
static rs_vertex middle_of(const flattener *f, const curve *c, const piece *whole) {
    double half = whole->step / 2;
    double first = curve_length(f, c, whole->t, half, PIECE_LENGTH_CHORDS);
    double both = first + curve_length(f, c, whole->t + half, half, PIECE_LENGTH_CHORDS);
    double from = last_vertex(f)->distance;
    double along = from + (whole->end.distance - from) * (both > 0 ? first / both : 0.5);
    return (rs_vertex){curve_at(c, whole->t + half), along, false};
}

static bool add_curve(flattener *f, const curve *c) {
    if (!add_corner(f, curve_at(c, 0)) || !rs_work(f->ctx, f->measured ? 64 * c->count : 1)) {
        return false;
    }
    size_t start = f->outline->vertices.count - 1;
    double along = last_vertex(f)->distance + curve_length(f, c, 0, 1, WHOLE_LENGTH_CHORDS);
    piece waiting[DEEPEST_HALVING] = {{0, 1, {curve_at(c, 1), along, true}}};
    for (size_t count = 1; count;) {
        piece *next = &waiting[count - 1];
        double stray = c->bend * next->step * next->step / 8;
        if ((stray <= RS_FLATNESS && turns_little(f, c, next, stray)) || count == DEEPEST_HALVING ||
            !rs_outline_is_near(f->outline, last_vertex(f)->at, next->end.at, stray)) {
            if (!add_vertex(f, next->end)) {
                return false;
            }
            count--;
            continue;
        }
        if (!rs_work(f->ctx, c->count * (f->measured ? 12 : 2))) {
            return false;
        }
        waiting[count++] = (piece){next->t, next->step / 2, middle_of(f, c, next)};
        next->step /= 2;
        next->t += next->step;
    }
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
            c.bend = fmax(c.bend,
                          (double)((count - 1) * (count - 2)) * rs_xy_distance(straight_on, p[i]));
        }
    }
    return count == 0 || add_curve(f, &c);
}

static bool add_arc(flattener *f, const rs_xy *parts, size_t count) {
    double turn = count > 3 ? parts[3].x * RADIANS_PER_DEGREE : 0;
    rs_xy across = {parts[1].x * cos(turn), parts[1].x * sin(turn)};
    rs_xy up = {-parts[1].y * sin(turn), parts[1].y * cos(turn)};
    curve c = {
        .points = {map(f, parts[0], 1), map(f, across, 0), map(f, up, 0)},
        .count = 3,
        .arc = true,
        .start = parts[2].x * RADIANS_PER_DEGREE,
        .sweep = parts[2].y * RADIANS_PER_DEGREE,
    };
    rs_xy radii = {rs_xy_distance((rs_xy){0}, c.points[1]),
                   rs_xy_distance((rs_xy){0}, c.points[2])};
    /* The half-axes of the ellipse, from the two that may be slanted. */
    rs_xy a = c.points[1];
    rs_xy b = c.points[2];
    double longer =
        (rs_xy_distance(a, (rs_xy){b.y, -b.x}) + rs_xy_distance(a, (rs_xy){-b.y, b.x})) / 2;
    double shorter = longer > 0 ? fabs(rs_xy_cross(a, b)) / longer : 0;
    c.bend = c.sweep * c.sweep * longer;
    f->outline->arc_bend = longer > 0 ? shorter * shorter / longer : 0;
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
