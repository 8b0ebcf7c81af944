/* One step of a line, circle or ellipse: the two candidates, the midpoint between them and the
 * choice; or the true point and the pixel that it rounds to. */
#include "api/ops/shared/walk_figure.h"

#include <string.h>

static rs_pixel moved(rs_pixel pixel, rs_pixel move) {
    return (rs_pixel){pixel.x + move.x, pixel.y + move.y};
}

rs_pixel api_row_pixel(rs_value row, rs_pixel offset) {
    bool rounded = api_has(api_part(row, "px"));
    return moved(offset,
                 (rs_pixel){(int64_t)api_number_in(api_part(row, rounded ? "px" : "x"), 0),
                            (int64_t)api_number_in(api_part(row, rounded ? "py" : "y"), 0)});
}

size_t api_count_set(const api_figure *figure, rs_value this_step) {
    rs_value pixels = api_outcome(figure, "pixels");
    size_t sought = api_count_of(this_step);
    size_t count = pixels.count;
    if (!api_is_stepping(figure) || sought == 0) {
        return count;
    }
    /* A long list ends with its newest pixel; a short one, of mirror images, may be in any order.
     */
    size_t first = sought > 8 ? sought - 1 : 0;
    for (; count && rs_work(figure->job->ctx, 1); count--) {
        for (size_t i = first; i < sought; i++) {
            if (memcmp(&pixels.pixels[count - 1], &this_step.pixels[i], sizeof(rs_pixel)) == 0) {
                return count;
            }
        }
    }
    return pixels.count;
}

const char *api_say_offset(const api_figure *figure, const char *field) {
    rs_value point = api_arg(figure, field);
    return !api_is_stepping(figure) || rs_point_equal(api_point_in(point, 0), (rs_point){0})
               ? ""
               : api_say(figure, "the working measures from %s", api_say_value(figure, point));
}

void api_plot_chosen(api_plot *plot, rs_pixel pixel) {
    if (plot->scale < 8) {
        api_plot_halo(plot, api_spot_at(pixel));
    } else {
        api_plot_cell(plot, pixel, API_INK_FOCUS);
        api_frame_box(plot->sheet, api_cell_box(plot, pixel),
                      api_scaled(plot->sheet, plot->scale < 20 * plot->sheet->unit ? 1 : 2),
                      API_INK_TEXT);
    }
    api_add_key(plot->sheet, API_MARK_CELL, API_INK_FOCUS, "this step");
}

static bool is_choice(const api_figure *figure, const api_plot *plot) {
    return api_has(api_part(figure->row, "p")) && api_has(api_part(figure->row, "move")) &&
           plot->scale >= 12;
}

/* The pixel that the row's move starts from. */
static rs_pixel pixel_before(rs_value row, rs_pixel offset) {
    const char *move = api_part(row, "move").text;
    rs_pixel back = {!!strchr(move, 'W') - !!strchr(move, 'E'),
                     !!strchr(move, 'S') - !!strchr(move, 'N')};
    return moved(api_row_pixel(row, offset), back);
}

void api_plot_candidates(api_figure *figure, api_plot *plot, rs_pixel offset,
                         const rs_pixel moves[2]) {
    for (size_t i = 0; i < 2 && is_choice(figure, plot); i++) {
        rs_pixel candidate = moved(pixel_before(figure->row, offset), moves[i]);
        api_plot_cell(plot, candidate, API_INK_FOCUS_TINT);
        api_frame_box(plot->sheet, api_cell_box(plot, candidate), 1, API_INK_MUTED);
        api_mark_busy(plot->sheet, api_cell_box(plot, candidate), 8);
    }
    api_plot_chosen(plot, api_row_pixel(figure->row, offset));
}

static void plot_choice(api_figure *figure, api_plot *plot, rs_pixel offset,
                        const rs_pixel moves[2]) {
    api_sheet *sheet = plot->sheet;
    rs_pixel before = pixel_before(figure->row, offset);
    api_spot ends[] = {api_spot_at(moved(before, moves[0])), api_spot_at(moved(before, moves[1]))};
    api_spot middle = api_spot_between(ends[0], ends[1], 0.5);
    api_spot chosen = api_spot_at(api_row_pixel(figure->row, offset));
    double radius = plot->scale < 28 * sheet->unit ? 3.4 : 4.5;
    for (size_t i = 0; i < 2; i++) {
        api_put_mark(sheet, api_plot_place(plot, ends[i]), API_MARK_RING, radius, API_INK_TEXT);
    }
    api_put_mark(sheet, api_plot_place(plot, chosen), API_MARK_DOT, radius, API_INK_TEXT);
    api_put_mark(sheet, api_plot_place(plot, middle), API_MARK_DIAMOND, radius, API_INK_GUIDE);
    api_add_key(sheet, API_MARK_DOT, API_INK_TEXT, "chosen");
    api_add_key(sheet, API_MARK_RING, API_INK_TEXT, "passed over");
    api_add_key(sheet, API_MARK_DIAMOND, API_INK_GUIDE, "midpoint");
    api_plot_label(plot, middle, api_spot_at(before), API_INK_GUIDE,
                   api_say(figure, "p = %s → %s", api_say_value(figure, api_part(figure->row, "p")),
                           api_part(figure->row, "move").text));
}

void api_plot_decision(api_figure *figure, api_plot *plot, rs_pixel offset,
                       const rs_pixel moves[2]) {
    if (is_choice(figure, plot)) {
        plot_choice(figure, plot, offset, moves);
    } else if (api_has(api_part(figure->row, "px"))) {
        rs_point exact = rs_point_add(api_row_point(figure->row), rs_point_at(offset.x, offset.y));
        api_plot_mark(plot, api_spot_of(exact), API_MARK_DIAMOND, API_INK_GUIDE);
        api_label_point(figure, plot, "", rs_value_point(&exact, false), API_INK_GUIDE);
        api_add_key(plot->sheet, API_MARK_DIAMOND, API_INK_GUIDE, "computed point");
    }
}
