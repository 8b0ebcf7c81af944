#include "ribbon.h"

enum { FAN_SIDES_MAX = 512 };

static const double HALF_TURN = 3.14159265358979323846;
/* The cosine of the sharpest turn whose inside is cut short. */
static const double SHARPEST_SHORT_CUT = -0.9;

static rs_xy right_end(rs_cut cut) {
    return rs_xy_add(cut.at, cut.side);
}

static rs_xy left_end(rs_cut cut) {
    return rs_xy_sub(cut.at, cut.side);
}

static bool same_cut(rs_cut a, rs_cut b) {
    return a.at.x == b.at.x && a.at.y == b.at.y && a.side.x == b.side.x && a.side.y == b.side.y;
}

static inline bool push(const rs_ribbon *ribbon, rs_xy_list *list, rs_xy point) {
    return RS_PUSH(ribbon->ctx, list, point);
}

/* Adds corners to the polygon's last loop, `step` apart in the list. */
static bool add_corners(const rs_ribbon *ribbon, const rs_xy *points, size_t count,
                        ptrdiff_t step) {
    rs_xy_list *corners = &ribbon->polygon->corners;
    if (!rs_reserve(ribbon->ctx, &corners->items, &corners->capacity, corners->count + count,
                    sizeof(rs_xy))) {
        return false;
    }
    rs_xy *added = corners->items + corners->count;
    for (ptrdiff_t i = 0; i < (ptrdiff_t)count; i++) {
        added[i] = rs_pen_place(ribbon->outline->pen, points[i * step]);
    }
    corners->count += count;
    return rs_work(ribbon->ctx, count);
}

static bool end_loop(const rs_ribbon *ribbon) {
    return RS_PUSH(ribbon->ctx, &ribbon->polygon->ends, ribbon->polygon->corners.count);
}

/* The points between the ends of an arc, which turns anticlockwise through `angle`. */
static bool push_fan(const rs_ribbon *ribbon, rs_xy_list *list, rs_xy center, rs_xy from,
                     double angle) {
    double step = rs_held(sqrt(8 * RS_FLATNESS / ribbon->outline->pen->radius), 0, HALF_TURN / 8);
    double sides = rs_held(ceil(fabs(angle) / step), 1, FAN_SIDES_MAX);
    rs_xy turn = sides > 1 ? rs_xy_at_angle(angle / sides) : (rs_xy){1, 0};
    for (int i = 1; i < (int)sides; i++) {
        from = rs_xy_turned(from, turn);
        if (!push(ribbon, list, rs_xy_add(center, from))) {
            return false;
        }
    }
    return rs_work(ribbon->ctx, (uint64_t)sides);
}

/* The points between the cut's right end and its left, for a stroke that arrives there. */
static bool push_cap(rs_ribbon *ribbon, rs_cut cut, rs_cap cap) {
    if (cap == RS_CAP_ROUND) {
        return push_fan(ribbon, &ribbon->right, cut.at, cut.side, HALF_TURN);
    }
    rs_cut beyond = {rs_xy_add(cut.at, (rs_xy){-cut.side.y, cut.side.x}), cut.side};
    return cap == RS_CAP_BUTT || (push(ribbon, &ribbon->right, right_end(beyond)) &&
                                  push(ribbon, &ribbon->right, left_end(beyond)));
}

static inline bool push_cut(rs_ribbon *ribbon, rs_cut cut) {
    ribbon->last.to = cut;
    return push(ribbon, &ribbon->right, right_end(cut)) &&
           push(ribbon, &ribbon->left, left_end(cut));
}

bool rs_ribbon_end(rs_ribbon *ribbon, rs_cap cap) {
    rs_xy_list *right = &ribbon->right;
    rs_xy_list *left = &ribbon->left;
    bool ended =
        left->count == 0 ||
        (push_cap(ribbon, ribbon->last.to, cap) &&
         add_corners(ribbon, right->items, right->count, 1) &&
         add_corners(ribbon, left->items + left->count - 1, left->count, -1) && end_loop(ribbon));
    right->count = left->count = 0;
    return ended;
}

bool rs_ribbon_start(rs_ribbon *ribbon, rs_cut cut, rs_cap cap) {
    if (!rs_ribbon_end(ribbon, RS_CAP_BUTT)) {
        return false;
    }
    ribbon->first.from = cut;
    ribbon->first_is_convex = ribbon->last_is_convex = false;
    ribbon->capped = cap != RS_CAP_BUTT;
    ribbon->inner = NULL;
    return push_cap(ribbon, (rs_cut){cut.at, rs_xy_times(cut.side, -1)}, cap) &&
           push_cut(ribbon, cut);
}

static inline bool follow_on(rs_ribbon *ribbon, rs_cut cut) {
    return (ribbon->left.count && same_cut(ribbon->last.to, cut)) ||
           rs_ribbon_start(ribbon, cut, RS_CAP_BUTT);
}

/* Where the pen is wider than the bend, a bar's cuts cross, and it is a bow tie:
 *
 *      ┌──────┐      ╲──────╱
 *      a      b       a    b
 *      └──────┘        ╲  ╱
 *                       ╳
 *                      ╱─╲
 */
static inline bool is_convex(const rs_bar *bar) {
    rs_xy along = rs_xy_sub(bar->to.at, bar->from.at);
    double turn = fabs(rs_xy_cross(bar->from.side, bar->to.side));
    return fabs(rs_xy_cross(along, bar->to.side)) >= turn ||
           fabs(rs_xy_cross(along, bar->from.side)) >= turn;
}

/* Beyond the knot it is wound the wrong way. Going round that part twice more sets it right. */
static bool mend_bow_tie(const rs_ribbon *ribbon, rs_cut from, rs_cut to) {
    double turn = rs_xy_cross(from.side, to.side);
    double on_from = rs_xy_cross(rs_xy_sub(to.at, from.at), to.side);
    const rs_xy points[] = {rs_xy_add(from.at, rs_xy_times(from.side, on_from / turn)),
                            turn < 0 ? right_end(to) : left_end(from),
                            turn < 0 ? right_end(from) : left_end(to)};
    bool ok = true;
    for (int i = 0; ok && i < 2; i++) {
        ok = add_corners(ribbon, points, RS_COUNT(points), 1);
    }
    return ok && end_loop(ribbon);
}

/* Round the inside of a corner o, a side runs a, b, o, c, d. If the kite x, b, o, c lies in both
 * bars, then a, x, d bounds the same region and does not cross itself.
 *
 *                d
 *                │
 *      a ────────x─── b
 *                │    │
 *                c ── o
 */
static void cut_short(const rs_ribbon *ribbon, rs_cut far_end) {
    rs_xy_list *inner = ribbon->inner;
    rs_xy *p = inner->items + inner->count - 5;
    rs_xy ab = rs_xy_sub(p[1], p[0]);
    rs_xy cd = rs_xy_sub(p[4], p[3]);
    rs_xy bc = rs_xy_sub(p[3], p[1]); /* a and d may be too far away to measure from */
    double way = inner == &ribbon->left ? 1 : -1;
    double whole = way * rs_xy_cross(ab, cd);
    double before_b = way * rs_xy_cross(cd, bc);
    double after_c = way * rs_xy_cross(bc, ab);
    rs_cut far_start = ribbon->last.from;
    if (before_b > 0 && before_b < whole && after_c > 0 && after_c < whole &&
        rs_xy_cross(far_start.side, rs_xy_sub(p[3], far_start.at)) > 0 &&
        rs_xy_cross(far_end.side, rs_xy_sub(p[1], far_end.at)) < 0) {
        p[1] = rs_xy_sub(p[1], rs_xy_times(ab, before_b / whole));
        p[2] = p[4];
        inner->count -= 2;
    }
}

bool rs_ribbon_add(rs_ribbon *ribbon, const rs_bar *bar) {
    if (!follow_on(ribbon, bar->from) || !push_cut(ribbon, bar->to)) {
        return false;
    }
    bool convex = is_convex(bar);
    if (ribbon->left.count == 2) {
        ribbon->first = *bar;
        ribbon->first_is_convex = convex;
    }
    if (ribbon->inner && convex) {
        cut_short(ribbon, bar->to);
    }
    ribbon->inner = NULL;
    ribbon->last.from = bar->from;
    ribbon->last_is_convex = convex;
    return convex || mend_bow_tie(ribbon, bar->from, bar->to);
}

/* The sector that the pen's inner half sweeps, as a loop of its own. */
static bool add_sector(const rs_ribbon *ribbon, rs_xy center, rs_xy from, rs_xy to, double angle) {
    rs_xy points[FAN_SIDES_MAX + 2];
    rs_xy_list list = {points, 0, RS_COUNT(points)};
    return push(ribbon, &list, center) && push(ribbon, &list, rs_xy_add(center, from)) &&
           push_fan(ribbon, &list, center, from, angle) &&
           push(ribbon, &list, rs_xy_add(center, to)) &&
           add_corners(ribbon, points, list.count, 1) && end_loop(ribbon);
}

bool rs_ribbon_turn(rs_ribbon *ribbon, rs_cut cut, rs_xy new_side, bool corner) {
    const rs_pen *pen = ribbon->outline->pen;
    double square = pen->radius * pen->radius;
    double sine = rs_xy_cross(cut.side, new_side) / square;
    double cosine = rs_xy_dot(cut.side, new_side) / square;
    bool leftward = sine >= 0;
    double way = leftward ? 1 : -1;
    rs_join join = corner ? pen->style->join : RS_JOIN_ROUND;
    /* The mitre is 1/cos(θ/2) widths long, and 2cos²(θ/2) = 1 + cos θ. */
    bool mitred = join == RS_JOIN_MITER &&
                  (1 + cosine) * pen->miter_limit * pen->miter_limit >= 2 && cosine > -1;
    rs_xy tip =
        mitred ? rs_xy_times(rs_xy_add(cut.side, new_side), way / (1 + cosine)) : (rs_xy){0};
    if (!rs_outline_is_near(ribbon->outline, cut.at, cut.at, mitred ? rs_xy_length(tip) : 0)) {
        return true;
    }
    rs_xy_list *outer = leftward ? &ribbon->right : &ribbon->left;
    rs_xy_list *inner = leftward ? &ribbon->left : &ribbon->right;
    double angle = join == RS_JOIN_ROUND ? atan2(fabs(sine), cosine) : 0;
    if (!follow_on(ribbon, cut) || (mitred && !push(ribbon, outer, rs_xy_add(cut.at, tip))) ||
        (angle > 0 && !push_fan(ribbon, outer, cut.at, rs_xy_times(cut.side, way), way * angle)) ||
        !push(ribbon, inner, cut.at) || !push_cut(ribbon, (rs_cut){cut.at, new_side})) {
        return false;
    }
    ribbon->inner = ribbon->last_is_convex && cosine > SHARPEST_SHORT_CUT ? inner : NULL;
    ribbon->last_is_convex = false;
    return corner || add_sector(ribbon, cut.at, leftward ? rs_xy_times(cut.side, -1) : new_side,
                                leftward ? rs_xy_times(new_side, -1) : cut.side, angle);
}

/* Each side runs on to its second point again, so that the last corner too can be cut short. */
bool rs_ribbon_close(rs_ribbon *ribbon) {
    rs_xy_list *right = &ribbon->right;
    rs_xy_list *left = &ribbon->left;
    if (left->count < 3 || ribbon->capped || !same_cut(ribbon->first.from, ribbon->last.to)) {
        return rs_ribbon_end(ribbon, RS_CAP_BUTT);
    }
    if (!push(ribbon, right, right->items[1]) || !push(ribbon, left, left->items[1])) {
        return false;
    }
    if (ribbon->inner && ribbon->first_is_convex) {
        cut_short(ribbon, ribbon->first.to);
    }
    bool closed = add_corners(ribbon, right->items + 1, right->count - 2, 1) && end_loop(ribbon) &&
                  add_corners(ribbon, left->items + left->count - 2, left->count - 2, -1) &&
                  end_loop(ribbon);
    right->count = left->count = 0;
    return closed;
}
