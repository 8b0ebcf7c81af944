/* From the several ways of giving each projection to its matrix. */
#include "api/ops/project/project.h"

typedef struct pairing {
    const char *field, *other;
} pairing;

static const pairing CLASHES[] = {
    {"angle", "direction"}, {"depth", "direction"}, {"depth", "azimuth"},   {"depth", "elevation"},
    {"plane", "fov"},       {"convergence", "fov"}, {"convergence", "eye"},
};

static const pairing NEEDS[] = {
    {"aspect", "fov"}, {"near", "fov"}, {"far", "fov"}, {"target", "fov"}, {"up", "fov"},
};

static bool check_pairings(api_job *job, const api_node *node, const api_call *call) {
    for (const pairing *pair = CLASHES; pair < CLASHES + RS_COUNT(CLASHES); pair++) {
        if (api_given(call, pair->field) && api_given(call, pair->other)) {
            return api_fail(job, &(api_node){NULL, node, pair->field, 0},
                            "this and \"%s\" give the projection in two different ways; keep one",
                            pair->other);
        }
    }
    for (const pairing *pair = NEEDS; pair < NEEDS + RS_COUNT(NEEDS); pair++) {
        if (api_given(call, pair->field) && !api_given(call, pair->other)) {
            return api_fail(job, &(api_node){NULL, node, pair->field, 0},
                            "this is used only with \"%s\"", pair->other);
        }
    }
    return true;
}

static bool prepare_view(api_job *job, const api_node *node, api_call *call) {
    static const char *const VIEWS[] = {"isometric", "dimetric", "trimetric"};
    api_project_args *args = call->args;
    bool by_angles = api_given(call, "azimuth") || api_given(call, "elevation");
    if (!by_angles && !api_given(call, "depth")) {
        return true;
    }
    api_view implied = by_angles ? API_VIEW_TRIMETRIC : API_VIEW_DIMETRIC;
    if (api_given(call, "view") && args->view != implied) {
        return api_fail(job, &(api_node){NULL, node, "view", 0},
                        "found \"%s\", but only a %s view takes %s", VIEWS[args->view],
                        VIEWS[implied], by_angles ? "an azimuth and an elevation" : "a depth");
    }
    args->view = implied;
    return true;
}

bool api_project_prepare(api_job *job, const api_node *node, api_call *call) {
    const api_project_args *args = call->args;
    size_t algorithm = api_algorithm_index(call);
    if (!check_pairings(job, node, call)) {
        return false;
    }
    if (algorithm == API_OBLIQUE && !api_given(call, "direction") &&
        (rs_sign(args->plane.normal.x) != 0 || rs_sign(args->plane.normal.y) != 0)) {
        return api_fail(job, &(api_node){NULL, node, "plane", 0},
                        "an angle and a depth need a plane such as {\"z\": 0}; for any other, give "
                        "a direction");
    }
    if (algorithm == API_PERSPECTIVE && !api_given(call, "eye") && !api_given(call, "plane") &&
        !api_given(call, "fov") && !api_given(call, "convergence")) {
        return api_fail_status(job, 422, "missing-field", &(api_node){NULL, node, "eye", 0},
                               "a perspective needs an eye or a plane, a fov, or a convergence");
    }
    return algorithm != API_AXONOMETRIC || prepare_view(job, node, call);
}

bool api_project_bearing(rs_context *ctx, const api_call *call, rs_bearing *bearing) {
    const api_project_args *args = call->args;
    if (args->view == API_VIEW_TRIMETRIC) {
        *bearing = rs_bearing_at(args->azimuth, args->elevation);
        return true;
    }
    return rs_dimetric_bearing(ctx, args->view == API_VIEW_DIMETRIC ? args->depth : rs_int(1),
                               bearing);
}

static bool perspective(rs_context *ctx, const api_call *call, rs_matrix *matrix) {
    const api_project_args *args = call->args;
    if (api_given(call, "fov")) {
        rs_frustum camera = args->camera;
        if (!api_given(call, "target")) {
            rs_point ahead = {.z = rs_int(camera.handedness == RS_HANDED_LEFT ? 1 : -1)};
            camera.target = rs_point_add(camera.eye, ahead);
        }
        return rs_frustum_matrix(ctx, &camera, matrix);
    }
    if (!api_given(call, "convergence")) {
        return rs_perspective_matrix(ctx, args->camera.eye, &args->plane, matrix);
    }
    rs_matrix converge = rs_convergence_matrix(args->convergence);
    rs_matrix flatten = rs_matrix_identity(4);
    if (api_given(call, "plane") &&
        !rs_parallel_matrix(ctx, &args->plane, args->plane.normal, &flatten)) {
        return false;
    }
    *matrix = rs_matrix_then(&converge, &flatten);
    return true;
}

bool api_project_matrix(rs_context *ctx, const api_call *call, rs_matrix *matrix) {
    const api_project_args *args = call->args;
    rs_bearing bearing;
    switch (api_algorithm_index(call)) {
    case API_ORTHOGRAPHIC:
        return rs_parallel_matrix(ctx, &args->plane, args->plane.normal, matrix);
    case API_AXONOMETRIC:
        if (!api_project_bearing(ctx, call, &bearing)) {
            return false;
        }
        *matrix = rs_axonometric_matrix(&bearing, args->camera.handedness);
        return true;
    case API_OBLIQUE:
        return rs_parallel_matrix(ctx, &args->plane,
                                  api_given(call, "direction")
                                      ? args->direction
                                      : rs_oblique_direction(args->angle, args->depth),
                                  matrix);
    default:
        return perspective(ctx, call, matrix);
    }
}
