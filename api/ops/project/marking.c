/* Marks projections. A homogeneous point or matrix means the same at any scale. */
#include "api/ops/project/marking.h"

/* The corner of a homogeneous matrix scales the whole. */
static bool is_scaled(const grade_part *matrix) {
    const grade_row *last = &matrix->items[matrix->count - 1];
    return matrix->count == 4 && last->width == 4 &&
           !grade_cells_equal(&last->cells[3], (const grade_cell[]){grade_int(1)}, 1);
}

static bool tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    grade_part *matrix = &answer->parts[GRADE_MATRIX];
    grade_part turned;
    /* In perspective, a point that still has its w is not yet divided. */
    if (!grade_tidy_images(ctx, &answer->parts[GRADE_IMAGES], &usual->parts[GRADE_IMAGES],
                           rs_matrix_is_affine(grade_start_of(usual))) ||
        !matrix->count || (rs_matrix_is_affine(grade_start_of(usual)) && !is_scaled(matrix))) {
        return rs_ok(ctx);
    }
    return grade_part_transpose(ctx, &usual->parts[GRADE_MATRIX], &turned) &&
           grade_rescale(ctx, answer, matrix, &usual->parts[GRADE_MATRIX]) &&
           grade_rescale(ctx, answer, matrix, &turned);
}

static int required(const grade_trail *trail) {
    if (!args_of(trail->solution)->points.count) {
        bool others = trail->answer->parts[GRADE_MATRIX + 1].count ||
                      trail->answer->parts[GRADE_MATRIX + 2].count;
        return others ? GRADE_NO_PART : GRADE_MATRIX;
    }
    return grade_uses(trail->answer, "image") ? GRADE_NO_PART : GRADE_IMAGES;
}

static bool also_right(const grade_mismatch *cell) {
    rs_num scale;
    if (cell->part != GRADE_ROWS || cell->given->kind != GRADE_LIST ||
        cell->expected->kind != GRADE_LIST) {
        return false;
    }
    if (cell->column == HOMOGENEOUS) {
        return cell->given->count == 4 &&
               grade_in_proportion(cell->given->items, cell->expected->items, 4, cell->tolerance,
                                   &scale);
    }
    if (cell->given->count == 4 &&
        grade_cells_equal(&cell->given->items[3], (const grade_cell[]){grade_int(1)}, 1)) {
        grade_cell plain = grade_list(cell->given->items, 3);
        return grade_compare(&plain, cell->expected, 0, cell->tolerance);
    }
    int axis = cell->column == IMAGE && cell->given->count == 2
                   ? grade_level_axis(grade_start_of(cell->trail->solution))
                   : -1;
    grade_cell flat =
        axis >= 0 ? grade_flattened(cell->trail->ctx, cell->expected, axis) : *cell->expected;
    return grade_compare(cell->given, &flat, 0, cell->tolerance);
}

static const char *explain_divide(const grade_findings *findings) {
    const rs_points *points = &args_of(findings->truth)->points;
    rs_homogeneous lifted = rs_matrix_apply(grade_start_of(findings->truth),
                                            points->count ? points->items[0] : (rs_point){0});
    return rs_format(findings->ctx, "%s The first point becomes %s with w = %s.",
                     API_NO_DIVIDE_LESSON, rs_point_say(lifted.point, true).text,
                     rs_num_text(lifted.w).text);
}

static const grade_mistake MISTAKES[] = {
    {"no-divide", .variant = UNDIVIDED, .explain = explain_divide},
    {"no-divide", .variant = UNDIVIDED_DISTANCE, .explain = explain_divide},
    {"no-divide", .variant = UNDIVIDED_NEGATIVE_DISTANCE, .explain = explain_divide},
    {0},
};

const grade_rules api_project_marking = {
    .stepper = &grade_project_stepper,
    .mistakes = MISTAKES,
    .early_roundings =
        API_CHOICES("the matrix", "the sine and cosine", "w", "the ratio 1/w", "the parameter",
                    "the sine, the cosine and the matrix", "the sine and cosine of 35.26°"),
    .marks_rows = true,
    .pointwise = true,
    .tidy = tidy,
    .required = required,
    .also_right = also_right,
};
