/* A fill with a stroke over it. Where the fill would show through the stroke it is taken back, so
 * that the shape blends no pixel twice. */
#include "lib/canvas/canvas_private.h"
#include "paint_private.h"
#include "shader.h"

enum { WORK_PER_RUN = 8 };

/* Pixels of one colour, of which the stroke will cover the same share. */
typedef struct covered_run {
    rs_span span;
    rs_color before;
    uint8_t coverage;
} covered_run;

typedef struct covered_runs {
    covered_run *items;
    size_t count, capacity;
} covered_runs;

/* Holds every visible pixel that a fill of the path can touch. */
static bool find_box(const rs_painter *painter, const rs_path *path, rs_box *box) {
    rs_outline outline;
    if (!rs_flatten(painter, path, NULL, &outline)) {
        return false;
    }
    *box = rs_box_overlap(rs_outline_box(&outline), painter->bounds);
    return true;
}

/* The stroke in white on black, with the box's corner at (0, 0). */
static bool stroke_aside(const rs_painter *painter, const rs_path *path, rs_box box,
                         rs_canvas *mask) {
    rs_painter aside = rs_painter_make(painter->ctx, mask);
    aside.style = painter->style;
    aside.style.color = (rs_color){255, 255, 255, 255};
    aside.transformed = true;
    aside.transform = painter->transform;
    aside.transform.at[0][2] = rs_sub(aside.transform.at[0][2], rs_int(box.xmin));
    aside.transform.at[1][2] = rs_sub(aside.transform.at[1][2], rs_int(box.ymin));
    const rs_finish *finish = rs_painter_finish(painter);
    rs_painter_set_finish(&aside, &(rs_finish){finish->dash_offset, finish->miter_limit});
    return rs_paint_stroke(&aside, path);
}

static bool save_span(const rs_painter *painter, rs_span span, uint8_t coverage,
                      covered_runs *runs) {
    span = rs_painter_visible(painter, span);
    for (int64_t x = span.first, last = 0; x <= span.last; x = last + 1) {
        last = rs_canvas_run_end(painter->canvas, x, span.y, span.last);
        covered_run run = {{span.y, x, last}, rs_canvas_get(painter->canvas, x, span.y), coverage};
        if (!rs_work(painter->ctx, WORK_PER_RUN) || !RS_PUSH(painter->ctx, runs, run)) {
            return false;
        }
    }
    return true;
}

static bool save_under_stroke(const rs_painter *painter, const rs_path *path, covered_runs *runs) {
    rs_box box;
    if (!find_box(painter, path, &box) || rs_box_is_empty(&box)) {
        return rs_ok(painter->ctx);
    }
    int64_t right = box.xmax - box.xmin;
    rs_canvas *mask = rs_canvas_new(painter->ctx, right + 1, box.ymax - box.ymin + 1,
                                    (rs_color){0, 0, 0, 255}, RS_ORIGIN_BOTTOM_LEFT);
    bool ok = mask && stroke_aside(painter, path, box, mask);
    for (int64_t y = 0; ok && y <= box.ymax - box.ymin; y++) {
        for (int64_t x = 0, last = 0; ok && x <= right; x = last + 1) {
            uint8_t coverage = rs_canvas_get(mask, x, y).r;
            last = rs_canvas_run_end(mask, x, y, right);
            rs_span span = {box.ymin + y, box.xmin + x, box.xmin + last};
            ok = coverage == 0 || save_span(painter, span, coverage, runs);
        }
        ok = ok && rs_work(painter->ctx, 1 + (uint64_t)right / 16);
    }
    rs_canvas_free(mask);
    return ok;
}

/* A stroke of alpha a over a share c of a pixel leaves 1 − ca of what lies under it, and the fill
 * should keep 1 − c. So (1 − c)/(1 − ca) of the fill stays. */
static bool take_back(const rs_painter *painter, const covered_run *run) {
    double c = run->coverage / (double)RS_FULL_COVERAGE;
    bool varies = run->coverage < RS_FULL_COVERAGE && rs_painter_finish(painter)->color;
    rs_span span = run->span;
    for (int64_t x = span.first, last = 0; x <= span.last; x = last + 1) {
        last = varies ? x : rs_canvas_run_end(painter->canvas, x, span.y, span.last);
        double stays = c < 1 ? (1 - c) / (1 - c * rs_painter_alpha(painter, x, span.y) / 255) : 0;
        rs_color color =
            rs_color_mix(run->before, rs_canvas_get(painter->canvas, x, span.y), stays);
        if (!rs_work(painter->ctx, WORK_PER_RUN) ||
            !rs_canvas_set_box(painter->canvas, (rs_box){x, span.y, last, span.y}, color)) {
            return false;
        }
    }
    return true;
}

bool rs_paint_fill_and_stroke(const rs_painter *painter, const rs_path *path, rs_fill_rule rule) {
    const rs_style *style = &painter->style;
    bool shows_through = style->fill.a > 0 && style->stroke_width > 0 && style->color.a > 0 &&
                         !rs_painter_is_opaque(painter, style->color) &&
                         !rs_canvas_is_vector(painter->canvas);
    rs_painter filler = rs_painter_for_fill(painter);
    covered_runs runs = {0};
    bool ok = (!shows_through || save_under_stroke(painter, path, &runs)) &&
              rs_paint_fill(&filler, path, rule, style->fill);
    for (size_t i = 0; ok && i < runs.count; i++) {
        ok = take_back(painter, &runs.items[i]);
    }
    return ok && rs_paint_stroke(painter, path);
}
