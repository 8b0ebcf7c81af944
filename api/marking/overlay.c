/* An answer beside the right one, for a picture. */
#include "api/marking/rules.h"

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

static const grade_area *nearest_form(const grade_part *truth, const grade_area *given) {
    const grade_area *best = &truth->area;
    for (; truth; truth = truth->other) {
        if (2 * grade_area_shared(&truth->area, given) + best->pixels >
            2 * grade_area_shared(best, given) + truth->area.pixels) {
            best = &truth->area;
        }
    }
    return best;
}

static bool overlay_pixels(rs_context *ctx, const grade_findings *findings, int index,
                           api_overlay *overlay) {
    const grade_answer *answer = findings->answer;
    const grade_part *truth = findings->truth->parts;
    if (answer->picture.present) {
        const grade_area *area = &truth[index].area;
        return compare_areas(ctx, nearest_form(&answer->picture, area), area, overlay);
    }
    for (size_t i = (size_t)index; i < grade_part_count(findings->truth->call.op); i++) {
        const grade_part *given = &answer->parts[i];
        if (given->present && given->style == truth[index].style) {
            return compare_areas(ctx, &given->area, nearest_form(&truth[i], &given->area), overlay);
        }
    }
    grade_area given = area_of_rows(ctx, &answer->parts[GRADE_ROWS], NULL);
    grade_area due = given.count ? area_of_rows(ctx, findings->table, &given) : truth[index].area;
    return rs_ok(ctx) && compare_areas(ctx, &given, &due, overlay);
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
