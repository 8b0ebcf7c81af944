/* What becomes of each face of a mesh, without painting it. */
#include "mesh_private.h"

#include <inttypes.h>

typedef enum face_status { DRAWN, CLIPPED, CULLED, TOO_NEAR, HIDDEN } face_status;

typedef struct census {
    rs_stage stage;
    rs_box box;
    int64_t *pixels; /* that each face wins */
    rs_corner *room;
    rs_num *numbers; /* two for each corner */
} census;

static bool count_row(void *user, int64_t y, const rs_facet *const *nearest) {
    (void)y;
    census *c = user;
    for (int64_t i = 0; i <= c->box.xmax - c->box.xmin; i++) {
        if (nearest[i]) {
            c->pixels[nearest[i]->face]++;
        }
    }
    return true;
}

static bool count_pixels(census *c) {
    const rs_mesh_view *view = c->stage.view;
    c->box = (rs_box){rs_ceil(view->viewport_min.x), rs_ceil(view->viewport_min.y),
                      rs_floor(view->viewport_max.x), rs_floor(view->viewport_max.y)};
    rs_pixel size = {c->box.xmax - c->box.xmin + 1, c->box.ymax - c->box.ymin + 1};
    if (size.x > RS_MESH_VIEWPORT_MAX || size.y > RS_MESH_VIEWPORT_MAX) {
        return rs_fail(c->stage.ctx, RS_BAD_ARGUMENT, "viewport",
                       "found %" PRId64 " by %" PRId64
                       " pixels; the z-buffer takes up to %d a side",
                       size.x, size.y, RS_MESH_VIEWPORT_MAX);
    }
    return rs_zbuffer_scan(&c->stage, &c->box, count_row, c);
}

static face_status status_of(const census *c, size_t face) {
    const rs_stage *stage = &c->stage;
    const rs_faces *faces = stage->faces;
    size_t lost = 0;
    for (size_t i = faces->starts[face]; i < faces->starts[face + 1]; i++) {
        lost += rs_lens_depth(&stage->lens, stage->vertices[faces->corners[i]]) < stage->lens.near;
    }
    if (rs_stage_culls(stage, face)) {
        return CULLED;
    }
    if (lost == rs_face_size(faces, face)) {
        return TOO_NEAR;
    }
    if (rs_mesh_is_filled(stage->view) && c->pixels[face] == 0) {
        return HIDDEN;
    }
    return lost ? CLIPPED : DRAWN;
}

static rs_point point_of(rs_vec v) {
    return (rs_point){rs_decimal(v.x), rs_decimal(v.y), rs_decimal(v.z)};
}

/* Of a white surface, as the mean of its channels: at the face's middle, or at each corner. */
static rs_value intensities(const census *c, size_t face, rs_num *numbers) {
    rs_mesh_method method = c->stage.view->method;
    size_t count = rs_stage_corners(&c->stage, face, c->room);
    count = method == RS_MESH_FLAT ? 1 : count;
    for (size_t i = 0; i < count; i++) {
        const rs_corner *corner = &c->room[i];
        rs_vec light =
            method == RS_MESH_PHONG && rs_work(c->stage.ctx, c->stage.lamp_count * RS_WORK_PER_LAMP)
                ? rs_lamps_shine(&c->stage, corner->position, corner->carried)
                : corner->carried;
        numbers[i] = rs_real((light.x + light.y + light.z) / 3);
    }
    return rs_value_numbers(numbers, count);
}

static void say_face(const census *c, size_t face, face_status status, rs_trace *trace) {
    static const char *const FATES[] = {
        [DRAWN] = "It is drawn",
        [CLIPPED] = "It is cut at the near plane, and the rest is drawn",
        [CULLED] = "It is culled",
        [TOO_NEAR] = "It lies wholly before the near plane, so it is dropped",
        [HIDDEN] = "It is nearest at no pixel of the viewport, so it is hidden",
    };
    const rs_stage_face *side = &c->stage.sides[face];
    rs_trace_say(
        trace, "Face %zu has the normal N = %s. With V towards the eye, N·V = %s, so %s. %s", face,
        rs_point_say(point_of(side->normal), true).text, rs_num_text(rs_decimal(side->facing)).text,
        side->facing > 0   ? "its front shows"
        : side->facing < 0 ? "it faces away"
                           : "it is edge on",
        FATES[status]);
    if (c->pixels[face]) {
        rs_trace_say(trace, ", and wins %" PRId64 " pixel%s in the z-buffer", c->pixels[face],
                     c->pixels[face] == 1 ? "" : "s");
    }
    rs_trace_say(trace, ".");
}

static bool trace_face(const census *c, size_t face, face_status status, rs_trace *trace) {
    static const char *const STATUSES[] = {"drawn", "clipped", "culled", "too-near", "hidden"};
    const rs_stage *stage = &c->stage;
    size_t size = rs_face_size(stage->faces, face);
    for (size_t i = 0; i < size; i++) {
        c->numbers[i] = rs_int((int64_t)stage->faces->corners[stage->faces->starts[face] + i]);
    }
    if (trace->explain) {
        say_face(c, face, status, trace);
    }
    rs_point normal = point_of(stage->sides[face].normal);
    bool lit = rs_mesh_is_lit(stage->view) && status <= CLIPPED;
    const rs_cell row[] = {
        {"face", rs_value_int((int64_t)face)},
        {"corners", rs_value_numbers(c->numbers, size)},
        {"normal", rs_value_point(&normal, true)},
        {"facing", rs_value_num(rs_decimal(stage->sides[face].facing))},
        {"status", rs_value_text(STATUSES[status])},
        {"pixel_count", rs_value_int(c->pixels[face])},
        {"intensities", lit ? intensities(c, face, c->numbers + size) : rs_value_none()},
    };
    size_t unused = !rs_mesh_is_filled(stage->view) + !rs_mesh_is_lit(stage->view);
    return rs_trace_row(stage->ctx, trace, row, RS_COUNT(row) - unused);
}

static bool trace_setup(const rs_stage *stage, rs_trace *trace) {
    rs_points placed = {0};
    for (size_t i = 0; i < stage->view->mesh.vertices.count; i++) {
        if (!rs_work(stage->ctx, 30) ||
            !RS_PUSH(stage->ctx, &placed, point_of(stage->vertices[i]))) {
            return false;
        }
    }
    const rs_point ends[] = {point_of(stage->lens.eye), point_of(stage->lens.target)};
    const rs_cell setup[] = {
        {"eye", rs_value_point(&ends[0], true)},
        {"target", rs_value_point(&ends[1], true)},
        {"near", rs_value_num(rs_decimal(stage->lens.near))},
        {"vertices", rs_value_points(placed.items, placed.count, true)},
    };
    return rs_trace_setup(stage->ctx, trace, setup, RS_COUNT(setup));
}

static bool keep_face(const census *c, size_t face, rs_mesh_picture *picture) {
    size_t count = rs_stage_polygon(&c->stage, face, c->room);
    rs_point *points = rs_alloc(c->stage.ctx, count, sizeof *points);
    for (size_t i = 0; points && i < count; i++) {
        points[i] = (rs_point){rs_real(c->room[i].at.x), rs_real(c->room[i].at.y)};
    }
    picture->polygons[picture->visible.count] = (rs_points){points, count, count};
    return points && RS_PUSH(c->stage.ctx, &picture->visible, rs_int((int64_t)face));
}

bool rs_mesh_project(rs_context *ctx, const rs_mesh_view *view, rs_mesh_picture *picture,
                     rs_trace *trace) {
    census c = {0};
    if (!rs_stage_set(ctx, view, (rs_vec){1, 1, 1}, &c.stage)) {
        return false;
    }
    size_t faces = view->mesh.faces.count;
    *picture = (rs_mesh_picture){rs_lens_matrix(&c.stage.lens)};
    picture->polygons = rs_alloc(ctx, faces, sizeof *picture->polygons);
    c.pixels = rs_alloc(ctx, faces, sizeof *c.pixels);
    c.room = rs_alloc_uncleared(ctx, 3 * c.stage.most_corners, sizeof *c.room);
    c.numbers = rs_alloc_uncleared(ctx, 2 * c.stage.most_corners, sizeof *c.numbers);
    bool ok = picture->polygons && c.pixels && c.room && c.numbers &&
              (!rs_mesh_is_filled(view) || count_pixels(&c)) &&
              (!trace || trace_setup(&c.stage, trace));
    for (size_t face = 0; ok && face < faces; face++) {
        face_status status = status_of(&c, face);
        ok = rs_work(ctx, 2 * rs_stage_face_work(&c.stage, face)) &&
             (!trace || trace_face(&c, face, status, trace)) &&
             (status > CLIPPED || keep_face(&c, face, picture));
    }
    return ok;
}
