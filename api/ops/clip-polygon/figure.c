/* Clipping a polygon: the pieces kept, or one edge's visit and the output so far. */
#include "api/ops/clip-polygon/clip_polygon.h"
#include "api/ops/shared/window_figure.h"

enum { LABELLED_MAX = 12 };

/* Sutherland-Hodgman's rows share a stage while they name one edge; Weiler-Atherton's a piece. */
static bool same_run(rs_value row, rs_value other) {
    rs_value piece = api_part(row, "piece");
    return api_has(other) &&
           (api_has(piece) ? api_number_in(piece, 0) == api_number_in(api_part(other, "piece"), 0)
                           : api_text_is(api_part(other, "edge"), api_part(row, "edge").text));
}

/* One column's points, over the rows from `first` that share the step's run, up to `last`. */
static api_spots gather(api_figure *figure, const char *key, int64_t first, int64_t last) {
    api_spots spots = {0};
    for (int64_t k = first; k <= last && same_run(figure->row, api_row_at(figure, k)); k++) {
        rs_value points = api_part(api_row_at(figure, k), key);
        for (size_t i = 0; i < api_count_of(points); i++) {
            if (!RS_PUSH(figure->job->ctx, &spots, api_spot_in(points, i))) {
                return spots;
            }
        }
    }
    return spots;
}

static void draw_step(api_figure *figure, api_plot *plot) {
    rs_value row = figure->row;
    int64_t first = figure->step;
    while (same_run(row, api_row_at(figure, first - 1))) {
        first--;
    }
    if (!api_has(api_part(row, "piece")) && figure->steps <= API_ROWS_KEPT) {
        api_spots input = gather(figure, "from", first, figure->steps);
        api_plot_wash(plot, input, API_INK_RESULT, RS_FILL_EVEN_ODD);
        api_add_key(plot->sheet, API_MARK_CELL, API_INK_TINT, "stage input");
    }
    api_spots output = gather(figure, "output", first, figure->step);
    /* A run's last row closes what it leaves. */
    bool closed =
        figure->steps <= API_ROWS_KEPT && !same_run(row, api_row_at(figure, figure->step + 1));
    api_plot_path(plot, output, closed, API_PEN(RESULT, 3));
    api_plot_arrow(plot, api_spot_in(api_part(row, "from"), 0), api_spot_in(api_part(row, "to"), 0),
                   API_PEN(GUIDE, 2.6));
    api_plot_marks(plot, output, API_MARK_DOT, API_INK_RESULT);
    api_add_key(plot->sheet, API_MARK_LINE, API_INK_GUIDE,
                api_say(figure, "%s%s", api_has(api_part(row, "piece")) ? "along the " : "",
                        api_say_value(figure, api_part(row, "case"))));
    api_add_key(plot->sheet, API_MARK_DOT, API_INK_RESULT, "output");
    rs_value added = api_part(row, "output");
    for (size_t i = 0; i < api_count_of(added); i++) {
        api_label_point(figure, plot, "", rs_value_point(&added.points[i], false), API_INK_RESULT);
    }
}

/* A given corner has its label already. */
static bool is_given(const api_figure *figure, rs_point corner) {
    rs_value given = api_arg(figure, "points");
    for (size_t i = 0; i < given.count && given.count <= API_WITH_COORDINATES_MAX; i++) {
        if (rs_equal(given.points[i].x, corner.x) && rs_equal(given.points[i].y, corner.y)) {
            return true;
        }
    }
    return false;
}

static size_t count_corners(rs_value pieces) {
    size_t corners = 0;
    for (size_t i = 0; i < pieces.count; i++) {
        corners += pieces.values[i].count;
    }
    return corners;
}

static void draw_pieces(api_figure *figure, api_plot *plot, rs_value pieces) {
    size_t corners = count_corners(pieces);
    for (size_t i = 0; i < pieces.count; i++) {
        rs_value piece = pieces.values[i];
        api_plot_shape(figure, plot, piece, API_PEN(RESULT, 3), API_MARK_DOT);
        api_extent own = {0};
        api_extend_by(&own, piece);
        for (size_t j = 0; corners <= LABELLED_MAX && j < piece.count; j++) {
            if (!is_given(figure, piece.points[j])) {
                api_plot_label(plot, api_spot_in(piece, j), api_extent_middle(&own), API_INK_RESULT,
                               api_say_point(figure, piece.points[j], false));
            }
        }
        api_add_key(plot->sheet, API_MARK_LINE, API_INK_RESULT, "kept");
    }
}

static bool draw_clip_polygon(api_figure *figure) {
    api_sheet *sheet = figure->sheet;
    rs_value points = api_arg(figure, "points");
    rs_value pieces = api_outcome(figure, "polygons");
    api_plot plot = {sheet};
    api_extend_by(&plot.extent, points);
    api_extend_by_window(figure, &plot.extent, false);
    if (!api_plot_open(&plot)) {
        return false;
    }
    api_plot_window_edge(figure, &plot, api_part(figure->row, "edge"));
    api_plot_window(figure, &plot, false);
    api_plot_shape(figure, &plot, points, API_DASHES(SHAPE, 2), API_MARK_RING);
    api_add_key(sheet, API_MARK_DASHES, API_INK_SHAPE,
                api_is_stepping(figure) ? "given" : "cut away");
    if (api_is_stepping(figure)) {
        draw_step(figure, &plot);
    } else {
        draw_pieces(figure, &plot, pieces);
    }
    api_label_corners(figure, &plot, points, "", API_INK_SHAPE);
    return true;
}

static api_heading head_clip_polygon(const api_figure *figure) {
    rs_value pieces = api_outcome(figure, "polygons");
    const char *title = api_say(figure, "%s polygon clipping", api_say_algorithm(figure));
    if (pieces.count == 0) {
        return (api_heading){title, "Rejected: no part is in the window", .result = ""};
    }
    return (api_heading){
        title,
        api_say(figure, "%s kept, with %s", api_say_count(figure, pieces.count, "piece"),
                api_say_count(figure, count_corners(pieces), "corner")),
        NULL, "what is kept shaded, and the rest in dashes",
        api_say(figure, "The %s corners are %s.", pieces.count > 1 ? "first piece's" : "piece's",
                api_say_some(figure, pieces.values[0]))};
}

static api_givens pose_clip_polygon(const api_figure *figure) {
    (void)figure;
    return (api_givens){
        "A polygon and a window", {{"points", "corners"}, {"window"}}, API_AS_SHAPE};
}

const api_drawer api_clip_polygon_figure = {draw_clip_polygon, head_clip_polygon,
                                            pose_clip_polygon};
