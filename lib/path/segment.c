/* What the segments of path data draw.
 *
 * An arc is given by its ends. Turn and squeeze the plane until its ellipse is a unit circle; half
 * the chord is then sin α long, where the short arc spans 2α, and the centre lies cos α from the
 * chord's middle, square to it.
 */
#include "lib/paint/xy.h"
#include "path_private.h"

#include <math.h>

static const double DEGREES_PER_RADIAN = 57.295779513082320877;
/* A centre far away cannot place the ends closely. Below this α, a cubic has exact ends and strays
 * by less than 10⁻¹⁰ of the chord. */
static const double FLAT_HALF_ANGLE = 0.04;
/* Ends that differ by this share of their coordinates differ only by rounding. */
static const double NOISE = 1e-14;

static rs_xy turned(rs_xy p, double degrees) {
    return rs_xy_turned(p, rs_xy_at_angle(fmod(degrees, 360) / DEGREES_PER_RADIAN));
}

/* From the chord's middle to the arc's start, along the ellipse's axes. */
static rs_xy half_chord(const rs_path_segment *arc) {
    return turned((rs_xy){(arc->from.x - arc->to.x) / 2, (arc->from.y - arc->to.y) / 2},
                  -arc->turn);
}

void rs_arc_fit_radii(rs_path_segment *arc) {
    rs_xy half = half_chord(arc);
    double ratio = arc->radii.x / arc->radii.y;
    double least_x = hypot(half.x, half.y * ratio);
    if (!(least_x <= arc->radii.x)) {
        arc->radii = (rs_xy){least_x, hypot(half.x / ratio, half.y)};
    }
}

/* Back from the unit circle's plane, in which the chord's middle is (0, 0). */
static rs_xy placed(const rs_path_segment *arc, double x, double y) {
    rs_xy p = turned((rs_xy){x * arc->radii.x, y * arc->radii.y}, arc->turn);
    return (rs_xy){(arc->from.x + arc->to.x) / 2 + p.x, (arc->from.y + arc->to.y) / 2 + p.y};
}

/* SVG leaves out an arc whose ends are equal. */
static bool draws_nothing(const rs_path_segment *segment) {
    rs_xy from = segment->from;
    rs_xy to = segment->to;
    return segment->command == 'M' ||
           (segment->command == 'A' &&
            hypot(to.x - from.x, to.y - from.y) <= NOISE * hypot(from.x, from.y));
}

static bool add_arc(rs_path *path, const rs_path_segment *arc) {
    rs_xy half = half_chord(arc);
    half = (rs_xy){half.x / arc->radii.x, half.y / arc->radii.y};
    double sine = hypot(half.x, half.y);
    if (!(sine > 0 && isfinite(sine))) {
        return rs_path_line(path, arc->to);
    }
    /* The root would magnify the rounding of radii that just reach. */
    double cosine = sine < 1 - NOISE ? sqrt((1 - sine) * (1 + sine)) : 0;
    double alpha = atan2(sine, cosine);
    double way = arc->sweep ? 1 : -1;
    rs_xy along = {half.x / sine, half.y / sine};
    rs_xy outward = {-along.y * way, along.x * way};
    if (!arc->large && alpha < FLAT_HALF_ANGLE) {
        double handle = 4 * tan(alpha / 2) / 3;
        double a = sine - handle * cosine;
        double b = handle * sine;
        const rs_xy controls[] = {
            arc->from, placed(arc, b * outward.x + a * along.x, b * outward.y + a * along.y),
            placed(arc, b * outward.x - a * along.x, b * outward.y - a * along.y), arc->to};
        return rs_path_bezier(path, controls, RS_COUNT(controls));
    }
    double rise = arc->large ? cosine : -cosine;
    rs_xy center = {rise * outward.x, rise * outward.y};
    double start = atan2(half.y - center.y, half.x - center.x) * DEGREES_PER_RADIAN;
    double span = 2 * alpha * DEGREES_PER_RADIAN;
    return rs_path_turned_arc(path, placed(arc, center.x, center.y), arc->radii, arc->turn, start,
                              way * (arc->large ? 360 - span : span));
}

bool rs_path_add_segment(rs_path *path, const rs_path_segment *segment, bool moved) {
    size_t count = path->parts.count;
    bool open = count > 0 && path->parts.items[count - 1].verb != RS_PATH_CLOSE;
    if (draws_nothing(segment) || (segment->command == 'Z' && !open && !moved)) {
        return true;
    }
    if ((moved || !open) && !rs_path_move(path, segment->from)) {
        return false;
    }
    const rs_xy *controls = segment->controls;
    switch (segment->command) {
    case 'C':
        return rs_path_bezier(
            path, (const rs_xy[]){segment->from, controls[0], controls[1], segment->to}, 4);
    case 'Q':
        return rs_path_bezier(path, (const rs_xy[]){segment->from, controls[0], segment->to}, 3);
    case 'A':
        return rs_work(path->ctx, 30) && add_arc(path, segment);
    case 'Z':
        return rs_path_close(path);
    default:
        return rs_path_line(path, segment->to);
    }
}

bool rs_path_parse(rs_path *path, const char *text, size_t length, double limit) {
    rs_path_reader reader = {path->ctx, text, length, limit};
    bool moved = false;
    while (rs_path_read(&reader) && rs_path_add_segment(path, &reader.segment, moved)) {
        moved = reader.segment.command == 'M' || (moved && draws_nothing(&reader.segment));
    }
    return rs_ok(path->ctx);
}
