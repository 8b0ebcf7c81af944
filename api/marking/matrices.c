#include "api/marking/matrices.h"

#include <math.h>

enum { LARGEST_ROOT = 30 };

grade_cell grade_matrix_cell(rs_context *ctx, const rs_matrix *matrix, rs_vectors vectors) {
    rs_matrix shown = rs_matrix_for(matrix, vectors);
    rs_value value = rs_value_matrix(&shown);
    return grade_cell_of(ctx, &value);
}

bool grade_read_matrix(const grade_cell *cell, int size, rs_vectors vectors, rs_matrix *matrix) {
    rs_matrix read = rs_matrix_identity(size);
    if (cell->kind != GRADE_LIST || cell->count + 1 < (size_t)size || cell->count > (size_t)size) {
        return false;
    }
    for (size_t i = 0; i < cell->count; i++) {
        const grade_cell *row = &cell->items[i];
        if (row->kind != GRADE_LIST || row->count + 1 < (size_t)size || row->count > (size_t)size) {
            return false;
        }
        for (size_t j = 0; j < row->count; j++) {
            if (!grade_is_number(&row->items[j])) {
                return false;
            }
            read.at[i][j] = row->items[j].number;
        }
    }
    *matrix = rs_matrix_for(&read, vectors);
    return true;
}

static bool translates(const rs_matrix *matrix) {
    bool moves = false;
    for (int i = 0; i + 1 < matrix->size; i++) {
        moves |= rs_sign(matrix->at[i][matrix->size - 1]) != 0;
    }
    return moves;
}

bool grade_set_matrix(rs_context *ctx, const rs_matrix *matrix, rs_vectors vectors,
                      grade_part *part) {
    grade_cell whole = grade_matrix_cell(ctx, matrix, vectors);
    if (!rs_ok(ctx) || !grade_part_fill(ctx, part, RS_VALUE_MATRIX, whole)) {
        return false;
    }
    for (int linear = 0; rs_matrix_is_affine(matrix) && linear <= !translates(matrix); linear++) {
        grade_part form = grade_part_like(part);
        size_t height = whole.count - (linear || vectors == RS_VECTORS_COLUMN);
        size_t width = whole.count - (linear || vectors == RS_VECTORS_ROW);
        for (size_t i = 0; i < height; i++) {
            grade_part_add_row(ctx, &form, whole.items[i].items, width);
        }
        grade_part_add_other(ctx, part, &form);
    }
    return rs_ok(ctx);
}

bool grade_is_short_matrix(rs_context *ctx, const grade_cell *given, const grade_cell *expected,
                           rs_vectors vectors, const grade_tolerance *tolerance) {
    rs_matrix matrix;
    grade_part forms = {0};
    bool is_whole =
        given->count == expected->count && given->count && given->items->count == given->count;
    if (is_whole || !grade_read_matrix(expected, (int)expected->count, vectors, &matrix) ||
        !grade_set_matrix(ctx, &matrix, vectors, &forms)) {
        return false;
    }
    for (const grade_part *form = forms.other; form; form = form->other) {
        grade_cell shorter = grade_part_cell(ctx, form);
        if (grade_compare(given, &shorter, 0, tolerance)) {
            return true;
        }
    }
    return false;
}

void grade_round_entries(const grade_rounding *rounding, rs_matrix *matrix) {
    for (int i = 0; rounding->places && i < matrix->size * matrix->size; i++) {
        grade_round_early(rounding, &matrix->at[i / matrix->size][i % matrix->size]);
    }
}

grade_cell grade_images_cell(rs_context *ctx, const rs_matrix *matrix, const rs_points *points,
                             bool divides) {
    grade_cell *images = rs_alloc(ctx, points->count + 1, sizeof *images);
    for (size_t i = 0; images && i < points->count; i++) {
        rs_point image = divides ? (rs_point){0} : rs_matrix_apply(matrix, points->items[i]).point;
        if (!rs_work(ctx, 60) || (divides && !rs_matrix_image(matrix, points->items[i], &image))) {
            return (grade_cell){0};
        }
        images[i] = grade_point_cell(ctx, image, matrix->size == 4);
    }
    return images ? grade_list(images, points->count) : (grade_cell){0};
}

bool grade_cell_points(rs_context *ctx, const grade_cell *cell, rs_points *points) {
    rs_point point;
    *points = (rs_points){0};
    if (grade_cell_point(cell, &point)) {
        return RS_PUSH(ctx, points, point);
    }
    for (size_t i = 0; cell->kind == GRADE_LIST && i < cell->count; i++) {
        if (!grade_cell_point(&cell->items[i], &point) || !RS_PUSH(ctx, points, point)) {
            return false;
        }
    }
    return cell->kind == GRADE_LIST && rs_work(ctx, cell->count);
}

void grade_drop_unit_w(grade_part *points, size_t dimensions) {
    const grade_cell one = grade_int(1);
    for (size_t i = 0; i < points->count; i++) {
        grade_row *row = &points->items[i];
        row->width -=
            row->width == dimensions + 1 && grade_cells_equal(&row->cells[dimensions], &one, 1);
    }
}

static size_t count_near(const grade_part *given, const grade_part *truth) {
    size_t near = 0;
    for (size_t i = 0; i < given->count && i < truth->count; i++) {
        for (size_t j = 0; j < given->items[i].width && j < truth->items[i].width; j++) {
            near += grade_compare(&given->items[i].cells[j], &truth->items[i].cells[j], 0,
                                  &(grade_tolerance){0.1, 0}) != GRADE_DIFFERS;
        }
    }
    return near;
}

static bool ends_in_ones(const grade_part *points, size_t dimensions) {
    const grade_cell one = grade_int(1);
    bool ones = true;
    for (size_t i = 0; i < points->count; i++) {
        const grade_row *row = &points->items[i];
        ones &= row->width == dimensions + 1 && grade_cells_equal(&row->cells[dimensions], &one, 1);
    }
    return ones;
}

static bool turn_columns(rs_context *ctx, grade_part *points, const grade_part *truth) {
    size_t dimensions = truth->items->width;
    bool columns = points->count == dimensions || points->count == dimensions + 1;
    for (size_t i = 0; columns && i < points->count; i++) {
        columns = points->items[i].width == truth->count;
    }
    grade_part turned;
    if (!columns || !grade_part_transpose(ctx, points, &turned)) {
        return rs_ok(ctx);
    }
    /* A square reads both ways. Its ones may tell; otherwise it must be right as columns. */
    bool square = points->count == truth->count;
    if (!square || (ends_in_ones(&turned, dimensions) && !ends_in_ones(points, dimensions)) ||
        (count_near(&turned, truth) == dimensions * truth->count &&
         count_near(points, truth) < dimensions * truth->count)) {
        *points = turned;
    }
    return true;
}

static void divide_by_w(grade_row *point, size_t dimensions) {
    const grade_cell *w = &point->cells[dimensions];
    if (point->width != dimensions + 1 || !grade_is_number(w) || !rs_sign(w->number)) {
        return;
    }
    for (size_t i = 0; i < dimensions; i++) {
        if (grade_is_number(&point->cells[i])) {
            point->cells[i].number = rs_div(point->cells[i].number, w->number);
        }
    }
    point->width--;
}

bool grade_tidy_images(rs_context *ctx, grade_part *points, const grade_part *truth, bool divides) {
    if (!points->count || !truth->count || !turn_columns(ctx, points, truth)) {
        return rs_ok(ctx);
    }
    size_t dimensions = truth->items->width;
    grade_drop_unit_w(points, dimensions);
    for (size_t i = 0; divides && i < points->count; i++) {
        divide_by_w(&points->items[i], dimensions);
    }
    const grade_row *last = &points->items[points->count - 1];
    points->count -= truth->count >= 3 && points->count == truth->count + 1 &&
                     last->width == points->items->width &&
                     grade_cells_equal(last->cells, points->items->cells, last->width);
    return true;
}

static rs_num rounded_root(const grade_rounding *rounding, int64_t square) {
    rs_num root = rs_sqrt(rs_int(square));
    grade_round_early(rounding, &root);
    return root;
}

static bool round_root(const grade_rounding *rounding, int way, rs_num *sine) {
    double square = rs_double(*sine) * rs_double(*sine);
    for (int64_t q = 2; !rs_is_exact(*sine) && q <= LARGEST_ROOT; q++) {
        int64_t p = llround(square * (double)q);
        if (p && fabs(square * (double)q - (double)p) < 1e-9) {
            bool above = way == GRADE_ROOT_ABOVE && !rs_is_int(rs_sqrt(rs_int(q)));
            rs_num size = above ? rs_div(rounded_root(rounding, p * q), rs_int(q))
                                : rs_div(rounded_root(rounding, p), rounded_root(rounding, q));
            if (way == GRADE_ROOT_BELOW_ROUNDED) {
                size = rs_round_places(size, rounding->places + 1, rounding->rule);
            }
            *sine = rs_mul(size, rs_int(rs_sign(*sine)));
            return true;
        }
    }
    return false;
}

bool grade_round_roots(const grade_rounding *rounding, int way, rs_matrix *matrix) {
    bool any = false;
    for (int i = 0; i < matrix->size * matrix->size; i++) {
        any |= round_root(rounding, way, &matrix->at[i / matrix->size][i % matrix->size]);
    }
    return any;
}

bool grade_cuts_to_a_tenth(const rs_matrix *matrix) {
    bool found = false;
    for (int i = 0; i < matrix->size * matrix->size; i++) {
        rs_num entry = matrix->at[i / matrix->size][i % matrix->size];
        rs_num cut = rs_round_places(entry, 2, RS_ROUND_TRUNCATE);
        found |= !rs_is_exact(entry) && rs_sign(cut) && rs_is_int(rs_mul(cut, rs_int(10)));
    }
    return found;
}
