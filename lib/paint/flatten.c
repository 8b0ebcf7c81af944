/* Turns a path into straight pieces on the canvas.
 *
 * A curve whose second derivative is at most M strays at most M·Δt²/8 from a chord. So it is halved
 * until that is small enough, or until the piece is certainly out of sight.
 */
#include "paint_private.h"

#include <math.h>

enum { DEEPEST_HALVING = 40, WHOLE_LENGTH_CHORDS = 128, PIECE_LENGTH_CHORDS = 4 };

static const double RADIANS_PER_DEGREE = 0.017453292519943295769;
static const double FARTHEST = 1e12;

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
    double m[2][3];
    bool measured, open;
} flattener;

static double distance(rs_xy a, rs_xy b) {
    return sqrt((b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y));
}

static rs_xy map(const flattener *f, rs_xy p, double w) {
    return (rs_xy){f->m[0][0] * p.x + f->m[0][1] * p.y + f->m[0][2] * w,
                   f->m[1][0] * p.x + f->m[1][1] * p.y + f->m[1][2] * w};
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

static double curve_length(const flattener *f, const curve *c, double t, double step, int chords) {
    double length = 0;
    rs_xy before = f->measured ? curve_at(c, t) : (rs_xy){0};
    for (int i = 1; f->measured && i <= chords; i++) {
        rs_xy next = curve_at(c, t + step * i / chords);
        length += distance(before, next);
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
    return (fabs(at.x) <= FARTHEST && fabs(at.y) <= FARTHEST) ||
           rs_fail(f->ctx, RS_BAD_ARGUMENT, NULL, "the shape reaches more than %g pixels away",
                   FARTHEST);
}

static bool add_vertex(flattener *f, rs_vertex vertex) {
    rs_outline *outline = f->outline;
    if (f->open && distance(last_vertex(f)->at, vertex.at) < RS_HAIR) {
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
    double along = f->open ? last_vertex(f)->distance + distance(last_vertex(f)->at, at) : 0;
    return add_vertex(f, (rs_vertex){at, along, true});
}

static bool out_of_reach(const rs_outline *outline, rs_xy a, rs_xy b, double stray) {
    rs_xy low = outline->reach_min;
    rs_xy high = outline->reach_max;
    return (a.x + stray < low.x && b.x + stray < low.x) ||
           (a.x - stray > high.x && b.x - stray > high.x) ||
           (a.y + stray < low.y && b.y + stray < low.y) ||
           (a.y - stray > high.y && b.y - stray > high.y);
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
    double along = last_vertex(f)->distance + curve_length(f, c, 0, 1, WHOLE_LENGTH_CHORDS);
    piece waiting[DEEPEST_HALVING] = {{0, 1, {curve_at(c, 1), along, true}}};
    for (size_t count = 1; count;) {
        piece *next = &waiting[count - 1];
        double stray = c->bend * next->step * next->step / 8;
        if (stray <= RS_FLATNESS || count == DEEPEST_HALVING ||
            out_of_reach(f->outline, last_vertex(f)->at, next->end.at, stray)) {
            if (!add_vertex(f, next->end)) {
                return false;
            }
            count--;
            continue;
        }
        if (!rs_work(f->ctx, c->count * (f->measured ? 10 : 1))) {
            return false;
        }
        waiting[count++] = (piece){next->t, next->step / 2, middle_of(f, c, next)};
        next->step /= 2;
        next->t += next->step;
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
            c.bend =
                fmax(c.bend, (double)((count - 1) * (count - 2)) * distance(straight_on, p[i]));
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
    rs_xy radii = {distance((rs_xy){0}, c.points[1]), distance((rs_xy){0}, c.points[2])};
    /* The longer half-axis of the ellipse, from the two that may be slanted. */
    rs_xy a = c.points[1];
    rs_xy b = c.points[2];
    c.bend =
        c.sweep * c.sweep * (distance(a, (rs_xy){b.y, -b.x}) + distance(a, (rs_xy){-b.y, b.x})) / 2;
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
    case RS_PATH_CLOSE:
        return close_contour(f);
    default:
        f->open = f->open && part.verb == RS_PATH_LINE;
        return add_corner(f, map(f, points[0], 1));
    }
}

bool rs_flatten(const rs_painter *painter, const rs_path *path, double margin,
                rs_outline *outline) {
    rs_box canvas = rs_canvas_box(painter->canvas);
    *outline =
        (rs_outline){.reach_min = {-margin, -margin},
                     .reach_max = {(double)canvas.xmax + margin, (double)canvas.ymax + margin}};
    flattener f = {painter->ctx, outline, .measured = painter->style.dash_count > 0};
    for (int i = 0; i < 6; i++) {
        f.m[i / 3][i % 3] = rs_double(painter->transform.at[i / 3][i % 3]);
    }
    for (size_t i = 0, used = 0; i < path->parts.count; used += path->parts.items[i++].count) {
        rs_path_part part = path->parts.items[i];
        if (!add_part(&f, part, part.count ? &path->points.items[used] : &(rs_xy){0})) {
            return false;
        }
    }
    return true;
}

static void narrow(rs_interval *part, double start, double change, double low, double high) {
    if (change == 0) {
        part->to = start < low || start > high ? -1 : part->to;
        return;
    }
    double at_low = (low - start) / change;
    double at_high = (high - start) / change;
    part->from = fmax(part->from, fmin(at_low, at_high));
    part->to = fmin(part->to, fmax(at_low, at_high));
}

static bool within_reach(const rs_outline *outline, rs_xy at) {
    return at.x >= outline->reach_min.x && at.x <= outline->reach_max.x &&
           at.y >= outline->reach_min.y && at.y <= outline->reach_max.y;
}

bool rs_outline_reaches(const rs_outline *outline, rs_xy a, rs_xy b, rs_interval *part) {
    *part = (rs_interval){0, 1};
    if (within_reach(outline, a) && within_reach(outline, b)) {
        return true;
    }
    narrow(part, a.x, b.x - a.x, outline->reach_min.x, outline->reach_max.x);
    narrow(part, a.y, b.y - a.y, outline->reach_min.y, outline->reach_max.y);
    return part->from <= part->to;
}
