/* Fractals. A step is a level, drawn over the level before it. */
#include "api/figure/drawer.h"
#include "api/ops/fractal/fractal.h"

#include <math.h>

/* The points at the level of a step. Each row of the trace is one level. */
static rs_value points_at(api_figure *figure, int64_t step) {
    if (step == figure->steps - 1) {
        return api_outcome(figure, "points");
    }
    api_call call;
    int64_t *level = api_copy_call(figure, "level", &call);
    if (!level) {
        return rs_value_none();
    }
    *level -= figure->steps - 1 - step;
    return api_rerun(figure, &call, "points");
}

static void draw_level(api_figure *figure, api_plot *plot, rs_value points, api_pen pen) {
    api_spots spots = api_spots_in(figure, points);
    bool triangles = api_algorithm_is(figure, "sierpinski");
    bool closed = triangles || api_algorithm_is(figure, "snowflake");
    size_t each = triangles ? 3 : spots.count;
    for (size_t i = 0; each && i + each <= spots.count && rs_ok(figure->job->ctx); i += each) {
        api_spots part = {spots.items + i, each};
        if (closed && !pen.dashed && spots.count < 20000) {
            api_plot_wash(plot, part, pen.ink, RS_FILL_EVEN_ODD);
        }
        api_plot_path(plot, part, closed, pen);
    }
}

static bool draw_fractal(api_figure *figure) {
    api_sheet *sheet = figure->sheet;
    int64_t step = api_is_stepping(figure) ? figure->step : figure->steps - 1;
    rs_value row = api_row_at(figure, step);
    const char *kind = api_algorithm_is(figure, "sierpinski")  ? " triangle"
                       : api_algorithm_is(figure, "snowflake") ? ""
                                                               : " curve";
    sheet->title = api_say(figure, "%s%s, level %s", api_say_algorithm(figure), kind,
                           api_say_value(figure, api_part(row, "level")));
    sheet->subtitle = api_say(
        figure, "%s · length %s · dimension %s",
        api_say_count(figure, (size_t)api_number_in(api_part(row, "segments"), 0), "segment"),
        api_say_value(figure, api_part(row, "length")),
        api_say_value(figure, api_outcome(figure, "dimension")));
    api_plot plot = {sheet};
    api_extend_by(&plot.extent, api_outcome(figure, "points"));
    if (!api_plot_open(&plot)) {
        return false;
    }
    rs_value points = points_at(figure, step);
    if (api_is_stepping(figure) && step > 0) {
        draw_level(figure, &plot, points_at(figure, step - 1), API_DASHES(SHAPE, 1.2));
        api_add_key(sheet, API_MARK_DASHES, API_INK_SHAPE, "the level before");
    }
    double segment = api_number_in(api_part(row, "segment_length"), 0) * plot.scale / sheet->unit;
    draw_level(figure, &plot, points, API_PEN(RESULT, fmin(fmax(segment / 5, 1), 2)));
    api_add_key(sheet, API_MARK_LINE, API_INK_RESULT,
                api_is_stepping(figure) ? "this level" : "curve");
    return true;
}

const api_drawer api_fractal_figure = {draw_fractal};
