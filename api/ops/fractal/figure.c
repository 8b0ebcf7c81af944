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

static int64_t step_shown(const api_figure *figure) {
    return api_is_stepping(figure) ? figure->step : figure->steps - 1;
}

static const char *say_kind(const api_figure *figure) {
    return api_say(figure, "%s%s", api_say_algorithm(figure),
                   api_algorithm_is(figure, "sierpinski")  ? " triangle"
                   : api_algorithm_is(figure, "snowflake") ? ""
                                                           : " curve");
}

static api_heading head_fractal(const api_figure *figure) {
    rs_value row = api_row_at(figure, step_shown(figure));
    return (api_heading){
        api_say(figure, "%s, level %s", say_kind(figure),
                api_say_value(figure, api_part(row, "level"))),
        .setting = api_say(
            figure, "%s · length %s · dimension %s",
            api_say_count(figure, (size_t)api_number_in(api_part(row, "segments"), 0), "segment"),
            api_say_value(figure, api_part(row, "length")),
            api_say_value(figure, api_outcome(figure, "dimension"))),
        .result = api_say(figure, "Its corners are %s.",
                          api_say_some(figure, api_outcome(figure, "points")))};
}

/* On both sides of the base, since the student is to find which. A Koch curve stays low. */
static void make_room(api_figure *figure, api_extent *extent) {
    api_spot from = api_spot_in(api_arg(figure, "from"), 0);
    api_spot run = api_spot_add(api_spot_in(api_arg(figure, "to"), 0), from, -1);
    double reach = api_algorithm_is(figure, "koch") ? 1.0 / 3 : 1;
    for (int i = 0; i < 4; i++) {
        api_extend(extent, api_spot_add(api_spot_add(from, run, i & 1),
                                        (api_spot){-run.y, run.x, 0}, i & 2 ? reach : -reach));
    }
}

/* A base with no end given may follow from the level, and then is not the question's to show. */
static api_givens pose_fractal(const api_figure *figure) {
    const char *title = api_say(figure, "The base of a %s", say_kind(figure));
    return api_given(&figure->call, "to") ? (api_givens){title,
                                                         {{"from", "A"}, {"to", "B"}},
                                                         API_AS_SEGMENT,
                                                         .make_room = make_room}
                                          : (api_givens){say_kind(figure)};
}

static bool draw_fractal(api_figure *figure) {
    api_sheet *sheet = figure->sheet;
    int64_t step = step_shown(figure);
    rs_value row = api_row_at(figure, step);
    api_plot plot = {sheet};
    api_extend_by(&plot.extent, api_outcome(figure, "points"));
    if (!api_plot_open(&plot)) {
        return false;
    }
    rs_value points = points_at(figure, step);
    /* Sierpiński's level would cover the one before. */
    if (api_is_stepping(figure) && step > 0 && !api_algorithm_is(figure, "sierpinski")) {
        draw_level(figure, &plot, points_at(figure, step - 1), API_DASHES(SHAPE, 1.2));
        api_add_key(sheet, API_MARK_DASHES, API_INK_SHAPE, "the level before");
    }
    double segment = api_number_in(api_part(row, "segment_length"), 0) * plot.scale / sheet->unit;
    draw_level(figure, &plot, points, API_PEN(RESULT, fmin(fmax(segment / 5, 1), 2)));
    api_add_key(sheet, API_MARK_LINE, API_INK_RESULT,
                api_is_stepping(figure) ? "this level" : NULL);
    return true;
}

const api_drawer api_fractal_figure = {draw_fractal, head_fractal, pose_fractal};
