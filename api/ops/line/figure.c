#include "api/ops/line/line.h"
#include "api/ops/shared/walk_figure.h"
#include "raster/line.h"

enum { COVERAGE_SHADES = 8 };

/* The straight move and the diagonal one, in the direction drawn. */
static void find_moves(const api_figure *figure, rs_pixel moves[2]) {
    rs_ends ends = {api_point_in(api_arg(figure, "from"), 0),
                    api_point_in(api_arg(figure, "to"), 0)};
    ends = rs_ends_directed(&ends, *(const rs_direction *)api_arg_member(figure, "direction"));
    rs_point run = rs_point_sub(ends.to, ends.from);
    moves[1] = (rs_pixel){rs_sign(run.x) < 0 ? -1 : 1, rs_sign(run.y) < 0 ? -1 : 1};
    moves[0] = rs_ends_are_steep(&ends) ? (rs_pixel){0, moves[1].y} : (rs_pixel){moves[1].x, 0};
}

/* A step sets the pixels of one column, or row, along the longer axis. */
static size_t count_set(const api_figure *figure, rs_value pixels, rs_pixel straight) {
    rs_pixel last = api_row_pixel(figure->row, (rs_pixel){0});
    size_t count = pixels.count;
    while (api_is_stepping(figure) && count &&
           (pixels.pixels[count - 1].x - last.x) * straight.x +
                   (pixels.pixels[count - 1].y - last.y) * straight.y >
               0) {
        count--;
    }
    return count;
}

static void draw_coverage(api_figure *figure, api_plot *plot, rs_value pixels, size_t count) {
    const rs_color *inks = plot->sheet->inks;
    rs_value coverage = api_outcome(figure, "coverage");
    for (size_t i = 0; i < count && rs_ok(figure->job->ctx); i++) {
        double share = (double)api_snap(api_number_in(coverage, i) * COVERAGE_SHADES + 0.49);
        rs_pixel pixel = pixels.pixels[i];
        api_plot_span(plot, (rs_span){pixel.y, pixel.x, pixel.x},
                      api_mix(inks[API_INK_PAPER], inks[API_INK_PIXEL], share / COVERAGE_SHADES));
    }
}

/* Each share stands in the half of its cell that the line misses. */
static void letter_coverage(api_figure *figure, api_plot *plot, rs_value pixels, size_t count) {
    rs_value coverage = api_outcome(figure, "coverage");
    api_spot from = api_spot_in(api_arg(figure, "from"), 0);
    api_spot run = api_spot_add(api_spot_in(api_arg(figure, "to"), 0), from, -1);
    for (size_t i = count > 64 ? count - 64 : 0; plot->scale >= 34 * plot->sheet->unit && i < count;
         i++) {
        api_spot at = api_spot_at(pixels.pixels[i]);
        double above = (run.x * (at.y - from.y) - run.y * (at.x - from.x)) * run.x;
        at.y += above >= 0 ? 0.28 : -0.28;
        rs_xy place = api_plot_place(plot, at);
        if (rs_box_holds(&plot->box, api_snap(place.x), api_snap(place.y))) {
            api_put_text(
                plot->sheet, place, (api_lettering){plot->sheet->small, API_INK_TEXT, 0.5},
                api_say_number(figure, rs_round_places(coverage.numbers[i], 2, RS_ROUND_HALF_UP)));
        }
    }
}

static api_heading head_line(const api_figure *figure) {
    static const char *const FACTS[][2] = {{"zone", "zone"},
                                           {"dx", "dx ="},
                                           {"dy", "dy ="},
                                           {"p0", "p₀ ="},
                                           {"slope", "m ="},
                                           {"intercept", "c ="},
                                           {"x_increment", "x step"},
                                           {"y_increment", "y step"}};
    const char *facts = NULL;
    for (size_t i = 0; i < RS_COUNT(FACTS); i++) {
        rs_value value = api_setup(figure, FACTS[i][0]);
        if (api_has(value)) {
            facts = api_say_both(
                figure, facts, api_say(figure, "%s %s", FACTS[i][1], api_say_value(figure, value)));
        }
    }
    return (api_heading){api_say(figure, "%s line from %s to %s", api_say_algorithm(figure),
                                 api_say_value(figure, api_arg(figure, "from")),
                                 api_say_value(figure, api_arg(figure, "to"))),
                         api_say_count(figure, api_outcome(figure, "pixels").count, "pixel"), facts,
                         api_has(api_outcome(figure, "coverage"))
                             ? "the pixels on a grid, shaded by coverage, under the true line"
                             : "the pixels on a grid, under the true line"};
}

/* The ends are not joined: on a grid of pixels, the true line would show which to choose. */
static api_givens pose_line(const api_figure *figure) {
    (void)figure;
    return (api_givens){"The ends of a line", {{"from"}, {"to"}}};
}

static bool draw_line(api_figure *figure) {
    rs_value pixels = api_outcome(figure, "pixels");
    rs_value ends[] = {api_arg(figure, "from"), api_arg(figure, "to")};
    api_spot focus = api_spot_at(api_row_pixel(figure->row, (rs_pixel){0}));
    bool stepping = api_is_stepping(figure);
    bool shaded = api_has(api_outcome(figure, "coverage"));
    api_plot plot = {figure->sheet, .cells = true, .slender = true,
                     .focus = stepping && !figure->animated ? &focus : NULL};
    api_extend_by(&plot.extent, rs_value_list(ends, 2));
    api_extend_by(&plot.extent, pixels);
    if (!api_plot_open(&plot)) {
        return false;
    }
    rs_pixel moves[2];
    find_moves(figure, moves);
    size_t count = count_set(figure, pixels, moves[0]);
    api_add_key(plot.sheet, API_MARK_CELL, API_INK_PIXEL,
                shaded ? "pixels, by coverage" : "pixels");
    api_add_key(plot.sheet, API_MARK_LINE, API_INK_SHAPE, "true line");
    if (shaded && api_plot_is_ruled(&plot)) {
        draw_coverage(figure, &plot, pixels, count);
    } else {
        api_plot_cells(&plot, pixels, count, API_INK_PIXEL);
    }
    if (stepping && !shaded) {
        api_plot_candidates(figure, &plot, (rs_pixel){0}, moves);
    }
    api_plot_line(&plot, api_spot_in(ends[0], 0), api_spot_in(ends[1], 0), api_shape_pen(&plot));
    for (size_t i = 0; i < 2; i++) {
        api_plot_mark(&plot, api_spot_in(ends[i], 0), API_MARK_DOT, API_INK_SHAPE);
    }
    api_plot_decision(figure, &plot, (rs_pixel){0}, moves);
    if (shaded) {
        letter_coverage(figure, &plot, pixels, count);
    }
    for (size_t i = 0; i < 2; i++) {
        api_label_point(figure, &plot, "", ends[i], API_INK_TEXT);
    }
    return true;
}

const api_drawer api_line_figure = {draw_line, head_line, pose_line};
