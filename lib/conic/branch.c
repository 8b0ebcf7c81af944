/* A conic's equation in whole numbers, and its pixels found without walking to them. */
#include "conic_private.h"
#include "lib/stepping/polar.h"

#include <inttypes.h>

enum { FOCAL_PLACES = 6, FINEST_DENOMINATOR = 1000000 };

/* Only a parabola has a term in v, and only a hyperbola one in v². */
static int64_t nearest_v(const rs_branch *branch, int64_t u) {
    rs_wide height = branch->uu * u * u + branch->constant;
    return branch->v1 < 0 ? (int64_t)((2 * height - branch->v1) / (-2 * branch->v1))
                          : rs_nearest_root(height, -branch->vv);
}

static int64_t nearest_u(const rs_branch *branch, int64_t v) {
    return rs_nearest_root(-(branch->vv * v * v + branch->v1 * v + branch->constant), branch->uu);
}

/* Up to the corner each column has its nearest pixel, and after it each row, one move at a time. */
static rs_pixel upright_at(const void *shape, int64_t k) {
    const rs_branch *branch = shape;
    rs_pixel corner = branch->corner;
    if (k <= corner.x) {
        return (rs_pixel){k, nearest_v(branch, k)};
    }
    int64_t v = corner.y + k - corner.x;
    return (rs_pixel){rs_least(rs_most(nearest_u(branch, v), corner.x), k), v};
}

static rs_pixel turned_at(const void *shape, int64_t k) {
    return rs_mirrored(upright_at(shape, k), ((const rs_branch *)shape)->turn);
}

rs_monotone rs_branch_curve(const rs_branch *branch) {
    return (rs_monotone){turned_at, branch, branch->steps};
}

/* u² = 4dv, with slope 1 at u = 2d. */
static bool make_parabola(rs_context *ctx, const rs_conic *conic, rs_branch *branch) {
    rs_num d = rs_abs(conic->focal_length);
    if (!(rs_double(d) >= 1e-6 && rs_double(d) <= RS_COORDINATE_MAX)) {
        return rs_fail(ctx, RS_BAD_ARGUMENT, "focal_length",
                       "found %g; expected a length from 0.000001 to %d, of either sign",
                       rs_double(conic->focal_length), RS_COORDINATE_MAX);
    }
    if (!rs_is_exact(d) || rs_denominator(d) > FINEST_DENOMINATOR) {
        d = rs_round_places(d, FOCAL_PLACES, RS_ROUND_HALF_UP);
    }
    rs_num latus_rectum = rs_mul(d, rs_int(4));
    bool along_x = conic->axis == RS_CONIC_ALONG_X;
    branch->uu = rs_denominator(latus_rectum);
    branch->v1 = -latus_rectum.top;
    branch->corner.x = rs_round(rs_mul(d, rs_int(2)), RS_ROUND_HALF_UP);
    branch->symmetry.allowed = along_x ? RS_FLIP_Y : RS_FLIP_X;
    if (rs_sign(conic->focal_length) < 0) {
        branch->turn |= along_x ? RS_FLIP_X : RS_FLIP_Y;
    }
    return true;
}

/* v²/a² − u²/b² = 1, with slope 1 at u = b²/√(a² − b²), or nowhere if a ≤ b. */
static bool make_hyperbola(rs_context *ctx, const rs_conic *conic, rs_branch *branch) {
    if (!rs_check_radius(ctx, rs_int(conic->rx), "rx") ||
        !rs_check_radius(ctx, rs_int(conic->ry), "ry")) {
        return false;
    }
    if (conic->rx == 0 || conic->ry == 0) {
        return rs_fail(ctx, RS_BAD_ARGUMENT, conic->rx == 0 ? "rx" : "ry",
                       "found 0; a hyperbola's semi-axes are at least 1");
    }
    int64_t a = conic->axis == RS_CONIC_ALONG_X ? conic->rx : conic->ry;
    int64_t b = conic->axis == RS_CONIC_ALONG_X ? conic->ry : conic->rx;
    rs_wide a2 = (rs_wide)a * a;
    rs_wide b2 = (rs_wide)b * b;
    branch->uu = a2;
    branch->vv = -b2;
    branch->constant = a2 * b2;
    branch->vertex = a;
    branch->corner.x = a > b ? rs_nearest_root(b2 * b2, a2 - b2) : INT64_MAX;
    return a <= conic->extent ||
           rs_fail(ctx, RS_BAD_ARGUMENT, "extent",
                   "found %" PRId64 "; expected at least %" PRId64 ", to reach the vertices",
                   conic->extent, a);
}

bool rs_branch_make(rs_context *ctx, const rs_conic *conic, rs_branch *branch) {
    bool parabola = conic->kind == RS_CONIC_PARABOLA;
    int64_t extent = conic->extent;
    *branch = (rs_branch){.turn = conic->axis == RS_CONIC_ALONG_X ? RS_SWAP : 0,
                          .symmetry = {conic->center, RS_FOUR_WAY}};
    if (!rs_check_pixel(ctx, conic->center, parabola ? "vertex" : "center") ||
        !rs_check_radius(ctx, rs_int(extent), "extent") ||
        !(parabola ? make_parabola : make_hyperbola)(ctx, conic, branch)) {
        return false;
    }
    branch->corner.x = rs_least(branch->corner.x, extent + 1);
    branch->corner.y = nearest_v(branch, branch->corner.x);
    rs_monotone too_long = {upright_at, branch, 2 * extent + 2};
    branch->steps = rs_monotone_within(&too_long, &(rs_box){0, 0, extent, extent}).last;
    return rs_work(ctx, RS_WORK_PER_SEARCH);
}

int64_t rs_conic_steps(rs_context *ctx, const rs_conic *conic) {
    rs_branch branch;
    return rs_branch_make(ctx, conic, &branch) ? branch.steps : -1;
}
