/* An answer beside the right one, for a picture. */
#include "api/marking/marker.h"

#include <string.h>

static bool compare_areas(rs_context *ctx, const grade_area *given, const grade_area *truth,
                          api_overlay *overlay) {
    static const grade_area NOTHING = {0};
    rs_pixel_list all = {.ctx = ctx};
    overlay->has_pixels = true;
    if (!rs_check_output(ctx, given->pixels + truth->pixels, NULL, "pixels") ||
        !grade_area_without(given, &NOTHING, SIZE_MAX, &all)) {
        return false;
    }
    for (size_t i = 0; i < all.count; i++) {
        rs_pixel_list *list =
            grade_area_holds(truth, all.items[i]) ? &overlay->right : &overlay->extra;
        if (!RS_PUSH(ctx, list, all.items[i])) {
            return false;
        }
    }
    return grade_area_without(truth, given, SIZE_MAX, &overlay->missing);
}

static bool row_pixel(const grade_part *rows, const grade_row *row, rs_span *span) {
    rs_pixel at = {0};
    bool found =
        grade_row_pixel(rows, row, "px", "py", &at) || grade_row_pixel(rows, row, "x", "py", &at) ||
        grade_row_pixel(rows, row, "px", "y", &at) || grade_row_pixel(rows, row, "x", "y", &at);
    *span = (rs_span){at.y, at.x, at.x};
    return found;
}

static void add_row_spans(rs_context *ctx, const grade_part *rows, const grade_row *row,
                          rs_span_list *list) {
    const grade_cell *spans = grade_cell_at(rows, row, "spans");
    rs_span span;
    if (row_pixel(rows, row, &span)) {
        (void)RS_PUSH(ctx, list, span);
    }
    for (size_t i = 0; spans->kind == GRADE_LIST && i < spans->count; i++) {
        const grade_cell *item = &spans->items[i];
        grade_row cells = {(grade_cell *)item->items, item->kind == GRADE_LIST ? item->count : 0};
        if (grade_row_span(&(grade_part){.style = GRADE_SPAN_SET}, &cells, &span)) {
            (void)RS_PUSH(ctx, list, span);
        }
    }
}

/* An optional row of the solution counts only if the student gave its pixel. */
static grade_area area_of_rows(rs_context *ctx, const grade_part *rows, const grade_area *given) {
    rs_span_list list = {.ctx = ctx};
    for (size_t i = 0; i < rows->count && rs_ok(ctx); i++) {
        rs_span span = {0};
        if (!rows->items[i].optional || (given && row_pixel(rows, &rows->items[i], &span) &&
                                         grade_area_holds(given, (rs_pixel){span.first, span.y}))) {
            add_row_spans(ctx, rows, &rows->items[i], &list);
        }
    }
    return grade_area_of_spans(ctx, list.items, list.count);
}

static const grade_part *nearest_form(const grade_part *truth, const grade_area *given) {
    const grade_part *best = truth;
    for (; truth; truth = truth->other) {
        if (2 * grade_area_shared(&truth->area, given) + best->area.pixels >
            2 * grade_area_shared(&best->area, given) + truth->area.pixels) {
            best = truth;
        }
    }
    return best;
}

/* A pixel that is not asked for is not missing. */
static bool keep_asked(rs_context *ctx, const api_call *call, const grade_part *truth,
                       rs_pixel_list *missing) {
    rs_pixel_list asked = {.ctx = ctx};
    for (const api_asked *part = call->ask.items; part < call->ask.items + call->ask.count;
         part++) {
        int index =
            part->place == API_IN_RESULT ? grade_part_index(call->op, part->key) : GRADE_NO_PART;
        rs_value_kind kind =
            index < 0 ? RS_VALUE_NONE : call->op->results[index - GRADE_RESULTS].kind;
        if (kind != RS_VALUE_PIXELS && kind != RS_VALUE_SPANS) {
            continue;
        }
        rs_pixel_list picked = grade_picked_pixels(ctx, truth, part);
        for (size_t i = 0; i < picked.count; i++) {
            (void)RS_PUSH(ctx, &asked, picked.items[i]);
        }
    }
    grade_area area = grade_area_of_pixels(ctx, asked.items, asked.count);
    size_t count = 0;
    for (size_t i = 0; i < missing->count && rs_work(ctx, 4); i++) {
        missing->items[count] = missing->items[i];
        count += grade_area_holds(&area, missing->items[i]);
    }
    missing->count = count;
    return rs_ok(ctx);
}

static bool overlay_pixels(rs_context *ctx, const grade_findings *findings, int index,
                           api_overlay *overlay) {
    const grade_answer *answer = findings->answer;
    const api_call *call = &findings->truth->call;
    const grade_part *truth = &findings->truth->parts[index];
    const grade_area *given =
        answer->picture.present ? &nearest_form(&answer->picture, &truth->area)->area : NULL;
    for (size_t i = (size_t)index; !given && i < grade_part_count(call->op); i++) {
        if (answer->parts[i].present && answer->parts[i].style == truth->style) {
            given = &answer->parts[i].area;
            truth = &findings->truth->parts[i];
            /* Where the whole is asked for, a piece will not do for it. */
            bool whole = i == GRADE_RESULTS && api_ask_find(call, API_IN_RESULT, truth->key);
            truth = whole ? truth : nearest_form(truth, given);
        }
    }
    grade_area own = given ? *given : area_of_rows(ctx, &answer->parts[GRADE_ROWS], NULL);
    grade_area due = !given && own.count ? area_of_rows(ctx, findings->table, &own) : truth->area;
    return rs_ok(ctx) && compare_areas(ctx, &own, &due, overlay) &&
           (!call->ask.count ||
            keep_asked(ctx, call, given ? truth : nearest_form(truth, &due), &overlay->missing));
}

static rs_value points_of(rs_context *ctx, const grade_cell *cells, size_t count) {
    rs_points points = {0};
    for (size_t i = 0; i < count && rs_ok(ctx); i++) {
        rs_point point;
        if (grade_cell_point(&cells[i], &point)) {
            points.spatial |= cells[i].count == 3 && rs_sign(point.z) != 0;
            (void)RS_PUSH(ctx, &points, point);
        }
    }
    return rs_value_points(points.items, points.count, points.spatial);
}

static rs_value shapes_of(rs_context *ctx, const grade_part *part) {
    size_t count = part->style == GRADE_POLYGONS ? part->count : part->count > 0;
    rs_value *shapes = rs_alloc(ctx, count + 1, sizeof *shapes);
    grade_cell whole = grade_part_cell(ctx, part);
    for (size_t i = 0; rs_ok(ctx) && i < count; i++) {
        const grade_cell *points = part->style == GRADE_POLYGONS ? &whole.items[i] : &whole;
        shapes[i] = points_of(ctx, points->items, points->count);
    }
    return rs_value_list(shapes, rs_ok(ctx) ? count : 0);
}

bool api_report_overlay(rs_context *ctx, const api_report *report, api_overlay *overlay) {
    const grade_findings *findings = report->findings;
    const api_op *op = findings->truth->call.op;
    rs_value none = rs_value_list(NULL, 0);
    *overlay = (api_overlay){false, {ctx}, {ctx}, {ctx}, none, none};
    for (int i = GRADE_RESULTS; op->results[i - GRADE_RESULTS].key; i++) {
        const grade_part *truth = &findings->truth->parts[i];
        if (truth->style == GRADE_PIXEL_SET || truth->style == GRADE_SPAN_SET) {
            return overlay_pixels(ctx, findings, i, overlay);
        }
        if (truth->style == GRADE_POLYGONS ||
            op->results[i - GRADE_RESULTS].kind == RS_VALUE_POINTS) {
            bool outline = truth->count > 2 && grade_rules_for(&findings->truth->call)->pointwise;
            overlay->expected = shapes_of(ctx, truth);
            overlay->given = shapes_of(ctx, &findings->answer->parts[i]);
            overlay->closed = truth->style == GRADE_POLYGONS || outline;
            overlay->joined =
                overlay->closed || truth->count > 1 || strcmp(truth->key, "segment") == 0;
            break;
        }
    }
    return rs_ok(ctx);
}
