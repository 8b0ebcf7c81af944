/* Paints a mesh: its edges through the painter's pen, or its surfaces from the z-buffer. */
#include "lib/paint/paint_private.h"
#include "mesh_private.h"
#include "raster/layer.h"

/* An antialiased pixel is the mean of this many samples each way. */
enum { SMOOTH_SAMPLES = 3, LEVEL_MAX = 255, WORK_PER_SAMPLE = 4 };

typedef struct sample_sum {
    rs_vec color;
    int count;
    const rs_facet *facet; /* the last that was shaded here */
    rs_vec shade;
} sample_sum;

typedef struct surface_brush {
    const rs_painter *painter;
    const rs_stage *stage;
    int64_t samples;
    rs_box box; /* in samples */
    uint8_t alpha;
    sample_sum *sums; /* for one row of pixels, from the box's left */
} surface_brush;

/* Each edge goes one way whichever face it comes from, so that two faces draw the same pixels. */
static bool add_edge(rs_path *path, const rs_stage *stage, size_t from, size_t to) {
    const rs_lens *lens = &stage->lens;
    rs_corner ends[] = {{stage->vertices[from < to ? from : to]},
                        {stage->vertices[from < to ? to : from]}};
    const bool lost[] = {rs_lens_depth(lens, ends[0].position) < lens->near,
                         rs_lens_depth(lens, ends[1].position) < lens->near};
    if (lost[0] && lost[1]) {
        return true;
    }
    for (int i = 0; i < 2; i++) {
        ends[i] = lost[i] ? rs_lens_cut(lens, &ends[1 - i], &ends[i]) : ends[i];
        rs_lens_project(lens, &ends[i]);
    }
    return rs_path_move(path, ends[0].at) && rs_path_line(path, ends[1].at);
}

static bool paint_edges(const rs_painter *painter, const rs_stage *stage) {
    const rs_faces *faces = stage->faces;
    rs_path path = {.ctx = painter->ctx};
    bool ok = true;
    for (size_t face = 0; ok && face < faces->count; face++) {
        const size_t *corners = faces->corners + faces->starts[face];
        size_t size = rs_stage_culls(stage, face) ? 0 : rs_face_size(faces, face);
        ok = rs_work(painter->ctx, rs_stage_face_work(stage, face));
        for (size_t i = 0; ok && i < size; i++) {
            ok = add_edge(&path, stage, corners[i], corners[(i + 1) % size]);
        }
    }
    return ok && rs_paint_stroke(painter, &path);
}

static double held(double level) {
    return level > 0 ? (level < 1 ? level : 1) : 0;
}

static uint8_t byte_of(double level) {
    return (uint8_t)lrint(level * LEVEL_MAX);
}

static rs_color mean_color(const surface_brush *brush, const sample_sum *sum) {
    if (sum->count == 0) {
        return (rs_color){0};
    }
    rs_vec mean = rs_vec_scale(sum->color, 1.0 / sum->count);
    int64_t alpha = (int64_t)brush->alpha * sum->count / (brush->samples * brush->samples);
    return (rs_color){byte_of(mean.x), byte_of(mean.y), byte_of(mean.z), (uint8_t)alpha};
}

/* Paints the sums as runs of one colour, and clears them. */
static bool flush_row(const surface_brush *brush, int64_t y) {
    int64_t left = brush->box.xmin / brush->samples;
    int64_t right = brush->box.xmax / brush->samples;
    rs_span run = {y, left, left};
    rs_color color = {0};
    for (int64_t x = left; x <= right + 1; x++) {
        rs_color next = mean_color(brush, &brush->sums[x - left]);
        brush->sums[x - left] = (sample_sum){0};
        if (!rs_color_equal(next, color)) {
            run.last = x - 1;
            if (color.a && !rs_paint_span(brush->painter, run, color)) {
                return false;
            }
            run.first = x;
            color = next;
        }
    }
    return true;
}

static bool shade_row(void *user, int64_t y, const rs_facet *const *nearest) {
    surface_brush *brush = user;
    const rs_stage *stage = brush->stage;
    const rs_box *box = &brush->box;
    int64_t left = box->xmin / brush->samples;
    if (!brush->sums) {
        size_t pixels = (size_t)(box->xmax / brush->samples - left + 1);
        brush->sums = rs_alloc(stage->ctx, pixels + 1, sizeof *brush->sums);
    }
    /* On a vector canvas, a facet is lit once in each pixel, and only its edges are sampled. */
    bool multisampled = rs_canvas_is_vector(brush->painter->canvas);
    uint64_t shaded = 0;
    for (int64_t x = box->xmin; brush->sums && x <= box->xmax; x++) {
        const rs_facet *facet = nearest[x - box->xmin];
        if (!facet) {
            continue;
        }
        sample_sum *sum = &brush->sums[x / brush->samples - left];
        if (!multisampled || facet != sum->facet) {
            rs_vec c = rs_facet_shade(stage, facet, (rs_xy){(double)x, (double)y});
            sum->facet = facet;
            sum->shade = (rs_vec){held(c.x), held(c.y), held(c.z)};
            shaded++;
        }
        sum->color = rs_vec_add(sum->color, 1, sum->shade);
        sum->count++;
    }
    size_t lamps = stage->view->method == RS_MESH_PHONG ? stage->lamp_count : 0;
    bool row_ends = (y + 1) % brush->samples == 0 || y == box->ymax;
    return brush->sums &&
           rs_work(stage->ctx, shaded * (WORK_PER_SAMPLE + lamps * RS_WORK_PER_LAMP)) &&
           (!row_ends || flush_row(brush, y / brush->samples));
}

/* A place in the painter's coordinates, or with `shift` 0 a vector, on the grid of samples. */
static rs_xy on_samples(const rs_painter *painter, rs_xy p, double shift, double samples) {
    rs_affine m = rs_painter_affine(painter);
    rs_xy on_canvas = rs_xy_map(&m, p, shift);
    double centre = shift * (samples - 1) / 2;
    return (rs_xy){on_canvas.x * samples + centre, on_canvas.y * samples + centre};
}

static bool paint_surfaces(const rs_painter *painter, rs_stage *stage, uint8_t alpha) {
    int64_t n = painter->style.antialias ? SMOOTH_SAMPLES : 1;
    rs_lens *lens = &stage->lens;
    lens->origin = on_samples(painter, lens->origin, 1, (double)n);
    lens->per_x = on_samples(painter, lens->per_x, 0, (double)n);
    lens->per_y = on_samples(painter, lens->per_y, 0, (double)n);
    rs_box b = painter->bounds;
    surface_brush brush = {
        painter, stage, n, {b.xmin * n, b.ymin * n, b.xmax * n + n - 1, b.ymax * n + n - 1}, alpha};
    return rs_zbuffer_scan(stage, &brush.box, shade_row, &brush);
}

bool rs_paint_mesh(const rs_painter *painter, const rs_mesh_view *view, rs_color color) {
    rs_stage stage;
    rs_window viewport;
    rs_painter inside = *painter;
    rs_vec levels = rs_vec_scale((rs_vec){color.r, color.g, color.b}, 1.0 / LEVEL_MAX);
    if (!rs_stage_set(painter->ctx, view, levels, &stage) ||
        !rs_window_make(painter->ctx, (const rs_point[]){view->viewport_min, view->viewport_max}, 2,
                        &viewport)) {
        return false;
    }
    if (rs_canvas_origin(painter->canvas) == RS_ORIGIN_TOP_LEFT) {
        stage.lens.per_y.y = -stage.lens.per_y.y;
    }
    rs_layer *layer =
        rs_layer_begin(&inside, &(rs_layer_options){.opacity = 1, .window = &viewport});
    return layer &&
           (rs_mesh_is_filled(view) ? paint_surfaces(&inside, &stage, color.a)
                                    : paint_edges(&inside, &stage)) &&
           rs_layer_end(layer);
}
