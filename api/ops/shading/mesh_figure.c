/* A mesh as its camera sees it. A step is one face. */
#include "api/figure/drawer.h"
#include "api/ops/shading/shading.h"

enum { USUAL_VIEWPORT = 128, NUMBERED_MAX = 12, OUTLINED_MAX = 2000 };
/* More pixels than this are fine enough, and too many to sample nine times each. */
enum { SMOOTHED_MAX = 4000000 };

/* Faces on the viewport, by number. */
typedef struct faces {
    rs_value numbers, polygons;
} faces;

static api_extent viewport_of(const api_figure *figure) {
    api_extent extent = {.max = {USUAL_VIEWPORT - 1, USUAL_VIEWPORT - 1, 0}, .filled = true};
    if (api_given(&figure->call, "viewport")) {
        extent.filled = false;
        api_extend_by(&extent, api_arg(figure, "viewport"));
    }
    return extent;
}

/* Culled and hidden faces too: the same call as a wireframe. */
static faces all_faces(api_figure *figure) {
    api_call call;
    api_result result = {0};
    bool copied = api_copy_call(figure, "viewport", &call);
    call.algorithm = api_algorithm_find(call.op, api_string_of("wireframe"));
    if (!copied || !call.op->prepare(figure->job, &(api_node){0}, &call) ||
        !call.op->run(figure->job->ctx, &call, NULL, &result)) {
        return (faces){0};
    }
    rs_value parts = rs_value_record(result.cells, result.count);
    return (faces){api_part(parts, "visible_faces"), api_part(parts, "polygons")};
}

/* Paints the mesh afresh, with the whole canvas as its viewport. */
static bool paint_surface(void *user, rs_canvas *canvas) {
    const api_figure *figure = user;
    api_call call = figure->call;
    call.given &= ~api_field_bit(call.op->fields, "viewport");
    rs_painter painter = rs_painter_make(figure->job->ctx, canvas);
    rs_box box = rs_canvas_box(canvas);
    painter.style.antialias = (box.xmax + 1) * (box.ymax + 1) <= SMOOTHED_MAX;
    return call.op->paint(&painter, &call);
}

static rs_box viewport_box(const api_figure *figure, const api_plot *plot) {
    double rim = api_given(&figure->call, "viewport") ? 0 : 0.5;
    rs_xy low = api_plot_place(plot, api_spot_add(plot->extent.min, (api_spot){1, 1, 0}, -rim));
    rs_xy high = api_plot_place(plot, api_spot_add(plot->extent.max, (api_spot){1, 1, 0}, rim));
    return (rs_box){api_snap(low.x), api_snap(high.y), api_snap(high.x), api_snap(low.y)};
}

/* Edges by the pixels that they join. A slot forgets all but its last. */
typedef struct edge_set {
    uint64_t *slots;
    size_t count;
} edge_set;

static uint64_t pixel_key(rs_xy place) {
    return (uint64_t)api_snap(place.x) * 0x9E3779B97F4A7C15U +
           (uint64_t)api_snap(place.y) * 0xC2B2AE3D27D4EB4FU;
}

/* Two faces share most edges, and in a fine mesh many edges share their pixels. */
static void outline_face(api_plot *plot, api_spots corners, api_pen pen, edge_set drawn) {
    for (size_t i = 0; i < corners.count && rs_work(plot->sheet->ctx, 2); i++) {
        const rs_xy ends[] = {api_plot_place(plot, corners.items[i]),
                              api_plot_place(plot, corners.items[(i + 1) % corners.count])};
        uint64_t a = pixel_key(ends[0]);
        uint64_t b = pixel_key(ends[1]);
        uint64_t key = (a ^ a >> 29) + (b ^ b >> 29) + 1;
        if (drawn.slots[key % drawn.count] != key) {
            drawn.slots[key % drawn.count] = key;
            api_stroke(plot->sheet, ends, 2, false, pen);
        }
    }
}

static void outline_faces(api_figure *figure, api_plot *plot, faces shown, api_pen pen) {
    rs_context *ctx = figure->job->ctx;
    size_t count = api_count_of(shown.polygons);
    edge_set drawn = {.count = 4 * count + 4099};
    drawn.slots = rs_alloc(ctx, drawn.count, sizeof *drawn.slots);
    for (size_t i = 0; drawn.slots && shown.polygons.values && i < count && rs_ok(ctx); i++) {
        if (!api_is_stepping(figure) || pen.dashed ||
            api_number_in(shown.numbers, i) <= (double)figure->step) {
            outline_face(plot, api_spots_in(figure, shown.polygons.values[i]), pen, drawn);
        }
    }
}

static void label_face(api_figure *figure, api_plot *plot, faces shown, size_t i) {
    api_spots corners = api_spots_in(figure, shown.polygons.values[i]);
    api_spot middle = {0};
    for (size_t j = 0; j < corners.count; j++) {
        middle = api_spot_add(middle, corners.items[j], 1 / (double)corners.count);
    }
    api_plot_label(plot, middle, api_spot_add(middle, (api_spot){0, -1, 0}, 1), API_INK_TEXT,
                   api_say(figure, "face %.0f", api_number_in(shown.numbers, i)));
}

static void draw_step(api_figure *figure, api_plot *plot, faces all) {
    rs_value status = api_part(figure->row, "status");
    bool shows = api_text_is(status, "drawn") || api_text_is(status, "clipped");
    for (size_t i = 0; all.polygons.values && i < api_count_of(all.polygons); i++) {
        if (api_number_in(all.numbers, i) == api_number_in(api_part(figure->row, "face"), 0)) {
            api_spots corners = api_spots_in(figure, all.polygons.values[i]);
            api_plot_wash(plot, corners, API_INK_SHAPE, RS_FILL_NONZERO);
            api_plot_path(plot, corners, true, (api_pen){API_INK_SHAPE, 2.6, !shows});
        }
    }
    api_add_key(plot->sheet, shows ? API_MARK_LINE : API_MARK_DASHES, API_INK_SHAPE,
                api_say(figure, "face %s: %s", api_say_value(figure, api_part(figure->row, "face")),
                        api_say_value(figure, status)));
}

static bool shows_edges(const api_figure *figure) {
    return api_algorithm_is(figure, "back-face") || api_algorithm_is(figure, "wireframe");
}

static api_heading head_mesh(const api_figure *figure) {
    bool culling = api_algorithm_is(figure, "back-face");
    bool edges = shows_edges(figure);
    return (api_heading){
        api_say(figure, "%s %s", api_say_algorithm(figure),
                culling                                         ? "culling"
                : edges || api_algorithm_is(figure, "z-buffer") ? "view"
                                                                : "shading"),
        api_say(figure, "%zu of %s drawn", api_outcome(figure, "visible_faces").count,
                api_say_count(figure, (size_t)figure->steps, "face")),
        api_say(figure, "%s projection%s", api_say_value(figure, api_arg(figure, "projection")),
                api_algorithm_is(figure, "z-buffer") ? " · nearer is lighter" : ""),
        edges ? "the edges of the faces drawn, as the camera sees them"
              : "the surface as the camera sees it",
        ""};
}

static bool draw_mesh(api_figure *figure) {
    api_sheet *sheet = figure->sheet;
    faces visible = {api_outcome(figure, "visible_faces"), api_outcome(figure, "polygons")};
    bool culling = api_algorithm_is(figure, "back-face");
    bool edges = shows_edges(figure);
    api_plot plot = {sheet, viewport_of(figure), .bare = true};
    if (!api_plot_open(&plot)) {
        return false;
    }
    bool dashes = culling && figure->steps <= OUTLINED_MAX;
    faces all = dashes || api_is_stepping(figure) ? all_faces(figure) : visible;
    if (dashes) {
        outline_faces(figure, &plot, all, API_DASHES(AXIS, 1));
        api_add_key(sheet, API_MARK_DASHES, API_INK_AXIS,
                    api_is_stepping(figure) ? "all edges" : "culled");
    }
    if (edges) {
        outline_faces(figure, &plot, visible,
                      API_PEN(RESULT, figure->steps <= NUMBERED_MAX ? 2 : 1.2));
        api_add_key(sheet, API_MARK_LINE, API_INK_RESULT, "drawn");
    } else {
        api_put_picture(sheet, (api_picture){paint_surface, figure, &figure->backdrop,
                                             viewport_box(figure, &plot)});
    }
    if (api_is_stepping(figure)) {
        draw_step(figure, &plot, all);
    }
    for (size_t i = 0; culling && !api_is_stepping(figure) && figure->steps <= NUMBERED_MAX &&
                       i < visible.polygons.count;
         i++) {
        label_face(figure, &plot, visible, i);
    }
    return true;
}

const api_drawer api_mesh_figure = {draw_mesh, head_mesh, .extent = viewport_of};
