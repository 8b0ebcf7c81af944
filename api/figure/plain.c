/* The plain view: the result's pixels and nothing else. */
#include "api/figure/drawer.h"

#include <inttypes.h>
#include <math.h>

static const rs_color BLACK = {0, 0, 0, 255};
static const rs_color WHITE = {255, 255, 255, 255};

static const api_node ROOT = {0};
static const api_node OPTIONS = {.parent = &ROOT, .key = "figure"};
static const api_node VIEW = {.parent = &OPTIONS, .key = "view"};

static rs_color paper_of(const api_figure *figure) {
    const api_sheet_options *options = &figure->options.sheet;
    return options->background.given          ? options->background.color
           : options->theme == API_THEME_DARK ? BLACK
                                              : WHITE;
}

static api_extent geometry_extent(api_figure *figure) {
    static const char *const KEYS[] = {"points", "segment", "polygons"};
    const api_drawer *drawer = api_drawer_of(figure->call.op);
    if (drawer->extent) {
        return drawer->extent(figure);
    }
    api_extent extent = {0};
    for (size_t i = 0; i < RS_COUNT(KEYS); i++) {
        api_extend_by(&extent, api_outcome(figure, KEYS[i]));
    }
    if (drawer->curve) {
        api_extend_by(&extent, drawer->curve(figure));
    }
    return extent;
}

static rs_canvas *canvas_for(api_figure *figure, const api_extent *extent, rs_pixel *corner) {
    const api_limits *limits = &figure->job->service->limits;
    double width = floor(extent->max.x + 0.5) - floor(extent->min.x + 0.5) + 1;
    double height = floor(extent->max.y + 0.5) - floor(extent->min.y + 0.5) + 1;
    if (fmax(width, height) > (double)limits->canvas_side ||
        width * height > (double)limits->canvas_pixels) {
        api_fail_limit(figure->job, &VIEW,
                       "one pixel a pixel, this picture is %.0f×%.0f; the limits are %" PRId64
                       " a side and %" PRId64 " pixels. The textbook view fits any size",
                       width, height, limits->canvas_side, limits->canvas_pixels);
        return NULL;
    }
    *corner =
        (rs_pixel){rs_floor(rs_real(extent->min.x + 0.5)), rs_floor(rs_real(extent->min.y + 0.5))};
    return rs_canvas_new(figure->job->ctx, (int64_t)width, (int64_t)height, paper_of(figure),
                         RS_ORIGIN_BOTTOM_LEFT);
}

static bool set_pixels(api_figure *figure, const rs_painter *painter, rs_pixel corner,
                       rs_value drawn, size_t count) {
    rs_value coverage = api_outcome(figure, "coverage");
    rs_value colors = api_outcome(figure, "colors");
    for (size_t i = 0, colored = 0; i < count; i++) {
        rs_span span = drawn.kind == RS_VALUE_SPANS
                           ? drawn.spans[i]
                           : (rs_span){drawn.pixels[i].y, drawn.pixels[i].x, drawn.pixels[i].x};
        span = (rs_span){span.y - corner.y, span.first - corner.x, span.last - corner.x};
        for (; span.first <= span.last && colored < api_count_of(colors); span.first++) {
            rs_canvas_blend(painter->canvas, (rs_span){span.y, span.first, span.first},
                            api_color_in(colors.values[colored++], BLACK), RS_FULL_COVERAGE);
        }
        double share = api_has(coverage) ? api_number_in(coverage, i) : 1;
        if (!rs_work(painter->ctx, 1) ||
            (span.first <= span.last &&
             !rs_canvas_blend(painter->canvas, span, painter->style.color,
                              (uint8_t)lround(share * RS_FULL_COVERAGE)))) {
            return false;
        }
    }
    return true;
}

static bool paint_as_in_a_scene(api_figure *figure, rs_painter *painter, rs_pixel corner) {
    rs_matrix shift = rs_matrix_identity(3);
    shift.at[0][2] = rs_int(-corner.x);
    shift.at[1][2] = rs_int(-corner.y);
    return rs_painter_transform(painter, &shift) && figure->call.op->paint(painter, &figure->call);
}

static rs_canvas *paint_result(api_figure *figure, double share) {
    const api_op *op = figure->call.op;
    rs_value drawn = api_outcome(figure, "pixels");
    drawn = api_has(drawn) ? drawn : api_outcome(figure, "spans");
    if (!api_has(drawn) && !op->paint) {
        api_fail(figure->job, &VIEW, "\"%s\" sets no pixels, so it has only the textbook view",
                 op->name);
        return NULL;
    }
    api_extent extent = api_has(drawn) ? (api_extent){0} : geometry_extent(figure);
    api_extend_by(&extent, drawn);
    rs_pixel corner;
    rs_canvas *canvas = canvas_for(figure, &extent, &corner);
    if (!canvas) {
        return NULL;
    }
    rs_painter painter = rs_painter_make(figure->job->ctx, canvas);
    const api_sheet_options *options = &figure->options.sheet;
    painter.style.color =
        api_theme_on(options->theme, options->background) == API_THEME_DARK ? WHITE : BLACK;
    size_t count = (size_t)llround(share * (double)api_count_of(drawn));
    bool painted = api_has(drawn) ? set_pixels(figure, &painter, corner, drawn, count)
                                  : paint_as_in_a_scene(figure, &painter, corner);
    return painted ? canvas : NULL;
}

/* Each run of one colour becomes a box. */
static void list_runs(api_drawing *drawing, const rs_canvas *canvas) {
    rs_box page = drawing->page;
    for (int64_t y = 0; y <= page.ymax && rs_work(drawing->ctx, (uint64_t)page.xmax / 32); y++) {
        for (int64_t x = 0, last = 0; x <= page.xmax; x = last + 1) {
            last = rs_canvas_run_end(canvas, x, page.ymax - y, page.xmax);
            rs_color color = rs_canvas_get(canvas, x, page.ymax - y);
            if (!rs_color_equal(color, drawing->background)) {
                api_add_box(drawing, API_LAYER_SHAPES, page,
                            (api_box_entry){{x, y, last, y}, color, API_FIT_TILE});
            }
        }
    }
}

bool api_plain_drawing(api_figure *figure, double share, api_drawing *drawing) {
    const api_sheet_options *options = &figure->options.sheet;
    rs_canvas *canvas = paint_result(figure, share);
    if (!canvas) {
        return false;
    }
    rs_box page = rs_canvas_box(canvas);
    const char *name = figure->call.op->name;
    *drawing = (api_drawing){
        figure->job->ctx,
        .page = page,
        .scale = rs_double(options->scale),
        /* The pixels have a translucent background blended in already. */
        .background = paper_of(figure).a == 255 ? paper_of(figure) : (rs_color){0},
        .title = options->title && options->title[0] ? options->title : name,
        .description = api_figure_description(figure),
    };
    if (api_check_scale(drawing, &figure->job->service->limits)) {
        list_runs(drawing, canvas);
    }
    rs_canvas_free(canvas);
    return rs_ok(drawing->ctx);
}

rs_canvas *api_plain_picture(api_figure *figure, double share) {
    api_drawing drawing;
    if (rs_double(figure->options.sheet.scale) == 1) {
        return paint_result(figure, share);
    }
    return api_plain_drawing(figure, share, &drawing) ? api_paint_drawing(&drawing) : NULL;
}
