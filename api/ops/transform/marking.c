/* Marks transforms, and the map from window to viewport. */
#include "api/ops/transform/marking.h"

static bool tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    rs_vectors vectors = grade_transform_of(usual)->vectors;
    const grade_part *truth = &usual->parts[GRADE_MATRIX];
    grade_part *matrix = &answer->parts[GRADE_MATRIX];
    size_t last = truth->count - 1;
    /* The corner of a homogeneous matrix may scale the whole. */
    bool scaled =
        matrix->count == truth->count && matrix->items[last].width == truth->count &&
        !grade_cells_equal(&matrix->items[last].cells[last], &truth->items[last].cells[last], 1);
    bool affine = true;
    for (size_t i = 0; i < last; i++) {
        bool by_rows = vectors == RS_VECTORS_ROW;
        affine &= !rs_sign(truth->items[by_rows ? i : last].cells[by_rows ? last : i].number);
    }
    return (!scaled || grade_rescale(ctx, answer, matrix, truth)) &&
           grade_tidy_images(ctx, &answer->parts[GRADE_IMAGES], &usual->parts[GRADE_IMAGES],
                             affine) &&
           grade_join_other_route(ctx, usual, vectors, answer);
}

static int required(const grade_trail *trail) {
    const grade_part *rows = &trail->answer->parts[GRADE_ROWS];
    const grade_cell *last = rows->count ? rows->items[rows->count - 1].cells : NULL;
    if (grade_points_of(trail->solution)->count) {
        return last && last[POINTS].kind != GRADE_BLANK ? GRADE_NO_PART : GRADE_IMAGES;
    }
    bool implied = last && (last[PRODUCT].kind != GRADE_BLANK ||
                            (trail->table->count == 1 && last[MATRIX].kind != GRADE_BLANK));
    bool scaled = trail->solution->call.op == &api_op_viewport &&
                  trail->answer->parts[GRADE_MATRIX + 1].count;
    return implied || scaled ? GRADE_NO_PART : GRADE_MATRIX;
}

static bool also_right(const grade_mismatch *cell) {
    const rs_transform *transform = grade_transform_of(cell->trail->solution);
    if (cell->part != GRADE_ROWS || cell->given->kind != GRADE_LIST) {
        return false;
    }
    if (cell->column != POINTS) {
        return grade_is_short_matrix(cell->trail->ctx, cell->given, cell->expected,
                                     transform->vectors, cell->tolerance);
    }
    grade_part points = {0};
    if (!grade_part_fill(cell->trail->ctx, &points, RS_VALUE_POINTS, *cell->given)) {
        return false;
    }
    grade_drop_unit_w(&points, transform->spatial ? 3 : 2);
    grade_cell plain = grade_part_cell(cell->trail->ctx, &points);
    return grade_compare(&plain, cell->expected, cell->expected->flags, cell->tolerance);
}

const grade_rules api_transform_marking = {
    .stepper = &grade_transform_stepper,
    .mistakes = grade_transform_mistakes,
    .early_roundings =
        API_CHOICES("sines, cosines and factors", "each step's matrix", "the matrix",
                    "each step's points", "square roots", "square roots", "square roots"),
    .marks_rows = true,
    .pointwise = true,
    .tidy = tidy,
    .required = required,
    .also_right = also_right,
};
const grade_rules api_viewport_marking = {
    .stepper = &grade_transform_stepper,
    .mistakes = grade_viewport_mistakes,
    .early_roundings = API_CHOICES("the scale", "the scale", "the matrix"),
    .marks_rows = true,
    .pointwise = true,
    .tidy = tidy,
    .required = required,
    .also_right = also_right,
};
