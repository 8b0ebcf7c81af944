/* The plain view: the result's pixels and nothing else. */
#include "api/figure/drawer.h"

#include <inttypes.h>
#include <math.h>

static const rs_color BLACK = {0, 0, 0, 255};
static const rs_color WHITE = {255, 255, 255, 255};

static const api_node ROOT = {0};
static const api_node OPTIONS = {.parent = &ROOT, .key = "figure"};
static const api_node VIEW = {.parent = &OPTIONS, .key = "view"};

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
    return rs_canvas_new(figure->job->ctx, (int64_t)width, (int64_t)height,
                         figure->options.sheet.theme == API_THEME_DARK ? BLACK : WHITE,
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

rs_canvas *api_plain_picture(api_figure *figure, double share) {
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
    painter.style.color = figure->options.sheet.theme == API_THEME_DARK ? WHITE : BLACK;
    size_t count = (size_t)llround(share * (double)api_count_of(drawn));
    bool painted = api_has(drawn) ? set_pixels(figure, &painter, corner, drawn, count)
                                  : paint_as_in_a_scene(figure, &painter, corner);
    return painted ? canvas : NULL;
}
