/* Seed fills: the grid, and the order in which its pixels are reached. */
#include "api/ops/fill-seed/fill_seed.h"
#include "api/ops/shared/walk_figure.h"

enum { NUMBERED_MAX = 1000, TOLD_MAX = 400, SHADES = 8 };

/* Walls are dark; other characters than the seed's are grey. */
static void draw_grid(api_plot *plot, const rs_seed_fill *fill) {
    api_sheet *sheet = plot->sheet;
    api_extent view = api_plot_view(plot);
    rs_box box = rs_box_overlap(rs_canvas_box(fill->canvas),
                                (rs_box){api_snap(view.min.x), api_snap(view.min.y),
                                         api_snap(view.max.x), api_snap(view.max.y)});
    rs_color open = rs_canvas_get(fill->canvas, fill->seed.x, fill->seed.y);
    for (int64_t y = box.ymin; y <= box.ymax && rs_work(sheet->ctx, 1); y++) {
        for (int64_t x = box.xmin; x <= box.xmax;) {
            rs_color color = rs_canvas_get(fill->canvas, x, y);
            rs_span run = {y, x, rs_canvas_run_end(fill->canvas, x, y, box.xmax)};
            bool wall = rs_color_equal(color, fill->boundary);
            if (wall || !rs_color_equal(color, open)) {
                api_ink ink = wall ? API_INK_MUTED : API_INK_AXIS;
                api_plot_span(plot, run, sheet->inks[ink]);
                api_add_key(sheet, API_MARK_CELL, ink, wall ? "boundary" : "other colour");
            }
            x = run.last + 1;
        }
    }
    /* The fill stops at the grid's edge too. */
    rs_box all = rs_canvas_box(fill->canvas);
    double right = (double)all.xmax + 0.5;
    double top = (double)all.ymax + 0.5;
    api_spot edge[] = {{-0.5, -0.5, 0}, {right, -0.5, 0}, {right, top, 0}, {-0.5, top, 0}};
    api_plot_path(plot, (api_spots){edge, RS_COUNT(edge)}, true, API_PEN(MUTED, 1));
}

/* How many pixels are filled once the step is done. A span's pixels follow one another. */
static size_t filled_count(const api_figure *figure, rs_value pixels) {
    rs_value run = api_part(figure->row, "spans");
    if (!api_is_stepping(figure)) {
        return pixels.count;
    }
    if (api_count_of(run) == 0) {
        return (size_t)figure->step + 1;
    }
    size_t count = pixels.count;
    rs_box box = {run.spans->first, run.spans->y, run.spans->last, run.spans->y};
    while (count && !rs_box_holds(&box, pixels.pixels[count - 1].x, pixels.pixels[count - 1].y)) {
        count--;
    }
    return count;
}

static void draw_filled(api_figure *figure, api_plot *plot, rs_value pixels, size_t count) {
    const rs_color *inks = plot->sheet->inks;
    bool numbered = pixels.count <= NUMBERED_MAX && plot->scale >= 16 * plot->sheet->unit;
    rs_color shades[SHADES];
    for (size_t i = 0; i < SHADES; i++) {
        shades[i] = api_mix(inks[API_INK_TINT], inks[numbered ? API_INK_PIXEL : API_INK_RESULT],
                            1 - (double)i / (SHADES - 1));
    }
    for (size_t i = 0; i < count && rs_ok(figure->job->ctx); i++) {
        rs_pixel pixel = pixels.pixels[i];
        api_plot_span(plot, (rs_span){pixel.y, pixel.x, pixel.x},
                      shades[i * SHADES / pixels.count]);
    }
    api_add_key(plot->sheet, API_MARK_CELL, numbered ? API_INK_PIXEL : API_INK_RESULT,
                "filled first");
    api_add_key(plot->sheet, API_MARK_CELL, API_INK_TINT, "filled last");
    if (api_is_stepping(figure)) {
        api_plot_cells(plot, api_part(figure->row, "spans"), 1, API_INK_FOCUS);
        api_plot_chosen(plot, rs_point_pixel(api_row_point(figure->row)));
    }
    /* A span's pixels share its step. */
    size_t step = 0;
    for (size_t i = 0; numbered && i < count; i++) {
        rs_pixel pixel = pixels.pixels[i];
        rs_value run = api_part(api_row_at(figure, (int64_t)step), "spans");
        bool same = api_count_of(run) && pixel.y == run.spans->y && pixel.x >= run.spans->first &&
                    pixel.x <= run.spans->last;
        step += i > 0 && !same;
        api_plot_cell_text(plot, pixel, API_INK_TEXT, rs_num_text(rs_int((int64_t)step)).text);
    }
}

static const rs_seed_fill *fill_of(const api_figure *figure) {
    return &((const api_fill_seed_args *)figure->call.args)->fill;
}

static api_heading head_seed_fill(const api_figure *figure) {
    rs_value pixels = api_outcome(figure, "pixels");
    rs_value visit = api_arg(figure, "visit");
    return (api_heading){
        api_say(figure, "%s fill from %s", api_say_algorithm(figure),
                api_say_value(figure, api_arg(figure, "seed"))),
        api_say_count(figure, pixels.count, "pixel"),
        api_say_both(
            figure,
            api_say(figure, "%s-connected", api_say_value(figure, api_arg(figure, "connectivity"))),
            api_has(visit) ? visit.text : NULL),
        "the grid, with its pixels shaded in the order of filling",
        pixels.count ? api_say(figure, "That order is %s.", api_say_some(figure, pixels)) : ""};
}

static void extend_by_grid(api_figure *figure, api_extent *extent) {
    rs_box box = rs_canvas_box(fill_of(figure)->canvas);
    api_extend(extent, (api_spot){0});
    api_extend(extent, api_spot_at((rs_pixel){box.xmax, box.ymax}));
}

static void add_grid(api_figure *figure, api_plot *plot) {
    draw_grid(plot, fill_of(figure));
}

/* Of a small grid, the cells that have the seed's colour, from the top. */
static const char *say_open_cells(const api_figure *figure) {
    const rs_seed_fill *fill = fill_of(figure);
    rs_box box = rs_canvas_box(fill->canvas);
    if ((box.xmax + 1) * (box.ymax + 1) > TOLD_MAX) {
        return NULL;
    }
    rs_color open = rs_canvas_get(fill->canvas, fill->seed.x, fill->seed.y);
    const char *text = "";
    for (int64_t y = box.ymax; y >= 0; y--) {
        rs_span runs[TOLD_MAX];
        size_t count = 0;
        for (int64_t x = 0, last = 0; x <= box.xmax; x = last + 1) {
            last = rs_canvas_run_end(fill->canvas, x, y, box.xmax);
            if (rs_color_equal(rs_canvas_get(fill->canvas, x, y), open)) {
                runs[count++] = (rs_span){y, x, last};
            }
        }
        if (count) {
            text = api_say(figure, "%s%sat y = %d, x = %s", text, text[0] ? "; " : "", (int)y,
                           api_say_value(figure, rs_value_spans(runs, count)));
        }
    }
    return api_say(figure, "open cells %s", text);
}

static api_givens pose_seed_fill(const api_figure *figure) {
    rs_box box = rs_canvas_box(fill_of(figure)->canvas);
    api_givens givens = {"A region to fill",
                         {{"seed", "seed"}},
                         .keyed = true,
                         .drawn = say_open_cells(figure),
                         .extend = extend_by_grid,
                         .add = add_grid};
    api_add_remark(&givens, "grid",
                   api_say(figure, "%d × %d", (int)box.xmax + 1, (int)box.ymax + 1));
    return givens;
}

static bool draw_seed_fill(api_figure *figure) {
    const rs_seed_fill *fill = fill_of(figure);
    api_sheet *sheet = figure->sheet;
    rs_value pixels = api_outcome(figure, "pixels");
    api_plot plot = {sheet, .cells = true};
    extend_by_grid(figure, &plot.extent);
    if (!api_plot_open(&plot)) {
        return false;
    }
    draw_grid(&plot, fill);
    draw_filled(figure, &plot, pixels, filled_count(figure, pixels));
    /* A corner of a large cell leaves room for its number. */
    double corner = plot.scale >= 26 * sheet->unit ? 0.32 : 0;
    if (corner > 0 || plot.scale < 16 * sheet->unit) {
        api_plot_mark(&plot, api_spot_add(api_spot_at(fill->seed), (api_spot){-1, 1, 0}, corner),
                      API_MARK_DIAMOND, API_INK_SHAPE);
        api_add_key(sheet, API_MARK_DIAMOND, API_INK_SHAPE, "seed");
    }
    return true;
}

const api_drawer api_seed_fill_figure = {draw_seed_fill, head_seed_fill, pose_seed_fill};
