/* Text and its clipping. A step is one character. */
#include "api/ops/shared/window_figure.h"
#include "api/ops/text/text.h"

enum { BOXES_MAX = 200, QUOTED_MAX = 60 };

static const rs_label *label_of(const api_figure *figure) {
    return &((const api_text_args *)figure->call.args)->label;
}

static void frame_glyph(api_plot *plot, const rs_glyph *glyph, api_pen pen) {
    rs_box box = glyph->box;
    api_spot low = {(double)box.xmin - 0.5, (double)box.ymin - 0.5, 0};
    api_spot high = {(double)box.xmax + 0.5, (double)box.ymax + 0.5, 0};
    api_spot corners[] = {low, {high.x, low.y, 0}, high, {low.x, high.y, 0}};
    api_plot_path(plot, (api_spots){corners, 4}, true, pen);
}

/* Pixels come character by character. Returns how many belong to those before `end`. */
static size_t count_before(rs_value pixels, const rs_glyphs *glyphs, size_t end) {
    size_t count = 0;
    for (size_t i = 0; i < end && i < glyphs->count; i++) {
        while (count < pixels.count && rs_box_holds(&glyphs->items[i].box, pixels.pixels[count].x,
                                                    pixels.pixels[count].y)) {
            count++;
        }
    }
    return count;
}

static void draw_pixels(api_figure *figure, api_plot *plot, const rs_glyphs *glyphs,
                        const char *name) {
    rs_value pixels = api_outcome(figure, "pixels");
    api_add_key(plot->sheet, API_MARK_CELL, API_INK_PIXEL, name);
    if (!api_is_stepping(figure)) {
        api_plot_cells(plot, pixels, SIZE_MAX, API_INK_PIXEL);
        return;
    }
    size_t step = (size_t)figure->step;
    api_plot_cells(plot, pixels, count_before(pixels, glyphs, step + 1), API_INK_FOCUS);
    api_plot_cells(plot, pixels, count_before(pixels, glyphs, step), API_INK_PIXEL);
    api_add_key(plot->sheet, API_MARK_CELL, API_INK_FOCUS, "this step");
}

static void draw_strokes(api_figure *figure, api_plot *plot) {
    for (size_t k = 0; k < figure->rows.count && k < BOXES_MAX; k++) {
        const api_kept_row *row = &figure->rows.items[k];
        rs_value strokes = api_part(row->cells, "strokes");
        for (size_t i = 0;
             i < api_count_of(strokes) && (!api_is_stepping(figure) || row->step == figure->step);
             i++) {
            api_plot_path(plot, api_spots_in(figure, strokes.values[i]), false,
                          api_shape_pen(plot));
            api_add_key(plot->sheet, API_MARK_LINE, API_INK_SHAPE, "strokes");
        }
    }
}

static void draw_unclipped(api_figure *figure, api_plot *plot, const rs_glyphs *glyphs, api_ink ink,
                           const char *name) {
    rs_pixel_list all = {.ctx = figure->job->ctx};
    rs_sink sink = rs_pixel_list_sink(&all);
    if (rs_text_draw(all.ctx, label_of(figure), glyphs, &sink, NULL)) {
        api_plot_cells(plot, rs_value_pixels(all.items, all.count), SIZE_MAX, ink);
        if (api_is_stepping(figure) || all.count > api_outcome(figure, "pixels").count) {
            api_add_key(plot->sheet, API_MARK_CELL, ink, name);
        }
    }
}

static api_heading head_text(const api_figure *figure) {
    const char *count = api_say_count(figure, api_outcome(figure, "pixels").count, "pixel");
    const char *text = api_say_at_most(figure, label_of(figure)->text, QUOTED_MAX);
    if (!api_op_is(figure, "clip-text")) {
        return (api_heading){
            api_say(figure, "%s text “%s”", api_say_algorithm(figure), text), count,
            api_say(figure, "capitals %s high", api_say_value(figure, api_arg(figure, "size"))),
            "the pixels of each character on a grid", ""};
    }
    const char *kept = api_say_at_most(figure, api_outcome(figure, "kept").text, QUOTED_MAX);
    return (api_heading){
        api_say(figure, "%s clipping of “%s”", api_say_algorithm(figure), text),
        kept[0] ? api_say(figure, "%s kept, of “%s”", count, kept) : "Nothing is kept", NULL,
        "the text and the window on a grid, with anything cut away in grey", ""};
}

static void extend_by_glyphs(api_extent *extent, const rs_glyphs *glyphs) {
    for (size_t i = 0; i < glyphs->count; i++) {
        rs_box box = glyphs->items[i].box;
        api_extend(extent, api_spot_at((rs_pixel){box.xmin, box.ymin}));
        api_extend(extent, api_spot_at((rs_pixel){box.xmax, box.ymax}));
    }
}

static void make_room(api_figure *figure, api_extent *extent) {
    rs_glyphs glyphs;
    if (api_algorithm_is(figure, "outline")) {
        api_extend_by_outline_text(figure, extent);
    } else if (rs_text_layout(figure->job->ctx, label_of(figure), &glyphs)) {
        extend_by_glyphs(extent, &glyphs);
    }
}

/* The text that is to be clipped is given; one that is to be drawn is the answer. */
static void add_text(api_figure *figure, api_plot *plot) {
    rs_glyphs glyphs;
    if (api_op_is(figure, "clip-text") &&
        rs_text_layout(figure->job->ctx, label_of(figure), &glyphs)) {
        draw_unclipped(figure, plot, &glyphs, API_INK_PIXEL, "text");
    }
}

static api_givens pose_text(const api_figure *figure) {
    return (api_givens){api_say(figure, "The text “%s”%s",
                                api_say_at_most(figure, label_of(figure)->text, QUOTED_MAX),
                                api_op_is(figure, "clip-text") ? " and a window" : ""),
                        {{"at", "start"}, {"window"}},
                        .unsaid = "text",
                        .make_room = make_room,
                        .add = add_text};
}

static bool draw_text(api_figure *figure) {
    if (api_algorithm_is(figure, "outline")) {
        return api_draw_outline_text(figure);
    }
    const rs_label *label = label_of(figure);
    bool clipped = api_op_is(figure, "clip-text");
    rs_glyphs glyphs;
    if (!rs_text_layout(figure->job->ctx, label, &glyphs)) {
        return false;
    }
    api_plot plot = {figure->sheet, .cells = true};
    api_extend(&plot.extent, api_spot_at(label->at));
    api_extend_by(&plot.extent, api_arg(figure, "window"));
    extend_by_glyphs(&plot.extent, &glyphs);
    if (!api_plot_open(&plot)) {
        return false;
    }
    /* Under the pixels, since many letters run along their boxes. */
    bool boxed = glyphs.count <= BOXES_MAX && plot.scale * (double)label->size >= 20;
    for (size_t i = 0; boxed && i < glyphs.count; i++) {
        frame_glyph(&plot, &glyphs.items[i], API_DASHES(AXIS, 1));
        api_add_key(plot.sheet, API_MARK_DASHES, API_INK_AXIS, "character boxes");
    }
    if (clipped) {
        draw_unclipped(figure, &plot, &glyphs, API_INK_GRID,
                       api_is_stepping(figure) ? "as given" : "cut away");
    }
    draw_pixels(figure, &plot, &glyphs, clipped ? "kept" : "pixels");
    draw_strokes(figure, &plot);
    if (api_is_stepping(figure) && (size_t)figure->step < glyphs.count) {
        frame_glyph(&plot, &glyphs.items[figure->step], API_PEN(GUIDE, 2));
    }
    if (clipped) {
        api_plot_window(figure, &plot, false);
    } else {
        api_plot_mark(&plot, api_spot_at(label->at), API_MARK_CROSS, API_INK_TEXT);
        api_label_point(figure, &plot, "", api_arg(figure, "at"), API_INK_TEXT);
    }
    return true;
}

const api_drawer api_text_figure = {draw_text, head_text, pose_text};
