/* Moves a mesh into place, finds its normals, and makes each face ready to draw. */
#include "mesh_private.h"

/* A cosine this small is rounding: the face is seen edge on. */
static const double EDGE_ON = 1e-12;
/* A sine this small may come from corners in line that were written to a few places. */
static const double FOLDED = 1e-3;
static const double FURTHEST = 1e18;

enum { WORK_PER_CORNER = 12 };

static rs_vec middle_of(const rs_points *points) {
    rs_vec min = rs_vec_of(points->items[0]);
    rs_vec max = min;
    for (size_t i = 1; i < points->count; i++) {
        rs_vec p = rs_vec_of(points->items[i]);
        min = (rs_vec){fmin(min.x, p.x), fmin(min.y, p.y), fmin(min.z, p.z)};
        max = (rs_vec){fmax(max.x, p.x), fmax(max.y, p.y), fmax(max.z, p.z)};
    }
    return rs_vec_scale(rs_vec_add(min, 1, max), 0.5);
}

static bool is_mirroring(const rs_matrix *m) {
    rs_vec rows[3];
    for (int i = 0; i < 3; i++) {
        rows[i] = rs_vec_of((rs_point){m->at[i][0], m->at[i][1], m->at[i][2]});
    }
    return rs_vec_dot(rows[0], rs_vec_cross(rows[1], rows[2])) < 0;
}

/* The middle is found first and moved along, so that it stays put while the mesh turns. */
static bool place_vertices(rs_stage *stage, rs_vec *middle, bool *mirrored) {
    const rs_mesh_view *view = stage->view;
    rs_points moved = view->mesh.vertices;
    *middle = middle_of(&moved);
    if (view->steps.count) {
        rs_matrix m;
        rs_point image;
        if (!rs_transform_points(stage->ctx, &(rs_transform){view->steps, .spatial = true},
                                 &view->mesh.vertices, &moved, &m, NULL)) {
            return false;
        }
        rs_point before = {rs_real(middle->x), rs_real(middle->y), rs_real(middle->z)};
        bool carried = rs_matrix_is_affine(&m) && rs_matrix_image(&m, before, &image);
        *middle = carried ? rs_vec_of(image) : middle_of(&moved);
        *mirrored = is_mirroring(&m);
    }
    for (size_t i = 0; i < moved.count; i++) {
        stage->vertices[i] = rs_vec_of(moved.items[i]);
        if (!(rs_vec_length(stage->vertices[i]) < FURTHEST)) {
            return rs_fail(stage->ctx, RS_BAD_ARGUMENT, "steps",
                           "they move vertex %zu further than %g", i, FURTHEST);
        }
    }
    return true;
}

static rs_vec corner_at(const rs_stage *stage, size_t face, size_t i) {
    const rs_faces *faces = stage->faces;
    size_t size = rs_face_size(faces, face);
    return stage->vertices[faces->corners[faces->starts[face] + (i < size ? i : i - size)]];
}

static rs_stage_face measure_face(const rs_stage *stage, size_t face, bool clockwise) {
    rs_vec first = corner_at(stage, face, 0);
    rs_vec normal = {0};
    for (size_t i = 2; i < rs_face_size(stage->faces, face); i++) {
        normal = rs_vec_add(normal, clockwise ? -1 : 1,
                            rs_vec_cross(rs_vec_sub(corner_at(stage, face, i - 1), first),
                                         rs_vec_sub(corner_at(stage, face, i), first)));
    }
    normal = rs_vec_scale(normal, 1 / (double)(rs_face_size(stage->faces, face) - 2));
    rs_vec towards = rs_lens_towards_eye(&stage->lens, first);
    double facing = rs_vec_dot(normal, towards);
    bool edge_on = fabs(facing) <= EDGE_ON * rs_vec_length(normal) * rs_vec_length(towards);
    return (rs_stage_face){normal, edge_on ? 0 : facing};
}

/* A face is filled as a fan from its first corner, which must not fold back on itself. */
static bool check_fan(const rs_stage *stage, size_t face, bool clockwise) {
    rs_vec first = corner_at(stage, face, 0);
    rs_vec normal = rs_vec_scale(rs_vec_unit(stage->sides[face].normal), clockwise ? -1 : 1);
    for (size_t i = 2; i < rs_face_size(stage->faces, face); i++) {
        rs_vec a = rs_vec_unit(rs_vec_sub(corner_at(stage, face, i - 1), first));
        rs_vec b = rs_vec_unit(rs_vec_sub(corner_at(stage, face, i), first));
        rs_vec turn = rs_vec_cross(a, b);
        if (rs_vec_length(turn) > FOLDED && rs_vec_dot(turn, normal) <= 0) {
            return rs_fail(stage->ctx, RS_BAD_ARGUMENT, rs_format(stage->ctx, "faces/%zu", face),
                           "it is not convex; list its corners in order round it, or split it");
        }
    }
    return true;
}

/* A face counts by its angle at a vertex, so that cutting it into triangles changes nothing. */
static void share_normal(rs_stage *stage, size_t face) {
    size_t size = rs_face_size(stage->faces, face);
    rs_vec normal = rs_vec_unit(stage->sides[face].normal);
    for (size_t i = 0; i < size; i++) {
        rs_vec at = corner_at(stage, face, i);
        rs_vec next = rs_vec_sub(corner_at(stage, face, i + 1), at);
        rs_vec previous = rs_vec_sub(corner_at(stage, face, i + size - 1), at);
        double angle =
            atan2(rs_vec_length(rs_vec_cross(next, previous)), rs_vec_dot(next, previous));
        rs_vec *sum = &stage->normals[stage->faces->corners[stage->faces->starts[face] + i]];
        *sum = rs_vec_add(*sum, angle, normal);
    }
}

bool rs_stage_set(rs_context *ctx, const rs_mesh_view *view, rs_vec color, rs_stage *stage) {
    const rs_faces *faces = &view->mesh.faces;
    size_t count = view->mesh.vertices.count;
    *stage = (rs_stage){ctx, view, faces, .color = color,
                        .crease_cosine = rs_double(rs_cos(view->crease))};
    if (!rs_faces_check(ctx, faces, count) || !rs_work(ctx, 4 * count)) {
        return false;
    }
    stage->vertices = rs_alloc(ctx, count, sizeof *stage->vertices);
    stage->normals = rs_alloc(ctx, count, sizeof *stage->normals);
    stage->sides = rs_alloc(ctx, faces->count, sizeof *stage->sides);
    rs_vec middle;
    bool mirrored = false;
    bool ok = stage->vertices && stage->normals && stage->sides &&
              place_vertices(stage, &middle, &mirrored) && rs_lens_aim(stage, middle) &&
              rs_lamps_set(stage);
    bool clockwise = mirrored != (view->front == RS_WINDING_CLOCKWISE);
    for (size_t face = 0; ok && face < faces->count; face++) {
        size_t size = rs_face_size(faces, face);
        stage->most_corners = size > stage->most_corners ? size : stage->most_corners;
        stage->sides[face] = measure_face(stage, face, clockwise);
        if (view->method <= RS_MESH_GOURAUD) {
            share_normal(stage, face);
        }
        ok = rs_work(ctx, size * WORK_PER_CORNER) &&
             (size == 3 || !rs_mesh_is_filled(view) || check_fan(stage, face, clockwise));
    }
    return ok;
}

bool rs_stage_culls(const rs_stage *stage, size_t face) {
    const rs_mesh_view *view = stage->view;
    bool culling = rs_mesh_is_filled(view) ? view->cull : view->method == RS_MESH_BACK_FACE;
    return culling && stage->sides[face].facing <= 0;
}

uint64_t rs_stage_face_work(const rs_stage *stage, size_t face) {
    return rs_face_size(stage->faces, face) * WORK_PER_CORNER +
           stage->lamp_count * RS_WORK_PER_LAMP;
}

size_t rs_stage_corners(const rs_stage *stage, size_t face, rs_corner *corners) {
    size_t size = rs_face_size(stage->faces, face);
    const size_t *vertices = stage->faces->corners + stage->faces->starts[face];
    rs_mesh_method method = stage->view->method;
    rs_vec own = rs_vec_unit(stage->sides[face].normal);
    double side = stage->sides[face].facing < 0 ? -1 : 1; /* light the side that shows */
    rs_vec middle = {0};
    for (size_t i = 0; i < size; i++) {
        rs_vec position = stage->vertices[vertices[i]];
        rs_vec mean = rs_vec_unit(stage->normals[vertices[i]]);
        bool smooth = rs_vec_length(mean) > 0 && rs_vec_dot(mean, own) >= stage->crease_cosine;
        corners[i] = (rs_corner){position, rs_vec_scale(smooth ? mean : own, side)};
        if (method == RS_MESH_GOURAUD &&
            rs_work(stage->ctx, stage->lamp_count * RS_WORK_PER_LAMP)) {
            corners[i].carried = rs_lamps_shine(stage, position, corners[i].carried);
        }
        middle = rs_vec_add(middle, 1 / (double)size, position);
    }
    if (method == RS_MESH_FLAT) {
        rs_vec color = rs_lamps_shine(stage, middle, rs_vec_scale(own, side));
        for (size_t i = 0; i < size; i++) {
            corners[i].carried = color;
        }
    }
    return size;
}

/* Sutherland-Hodgman, against the one plane. */
size_t rs_stage_polygon(const rs_stage *stage, size_t face, rs_corner *room) {
    const rs_lens *lens = &stage->lens;
    rs_corner *whole = room + 2 * rs_face_size(stage->faces, face);
    size_t size = rs_stage_corners(stage, face, whole);
    size_t count = 0;
    for (size_t i = 0; i < size; i++) {
        const rs_corner *from = &whole[i];
        const rs_corner *to = &whole[(i + 1) % size];
        bool from_kept = rs_lens_depth(lens, from->position) >= lens->near;
        if (from_kept) {
            room[count++] = *from;
        }
        if (from_kept != (rs_lens_depth(lens, to->position) >= lens->near)) {
            room[count++] = from_kept ? rs_lens_cut(lens, from, to) : rs_lens_cut(lens, to, from);
        }
    }
    for (size_t i = 0; i < count; i++) {
        rs_lens_project(lens, &room[i]);
    }
    return count;
}
