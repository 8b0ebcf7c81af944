/* Values that mean the same at any scale: homogeneous points and matrices, equations, normals. */
#include "api/marking/rules.h"

enum { MOST_SCALED = 16 };

static size_t count_agreeing(const grade_cell *given, const grade_cell *expected, size_t count,
                             rs_num scale, const grade_tolerance *tolerance) {
    size_t agreeing = 0;
    for (size_t i = 0; i < count; i++) {
        grade_cell scaled = grade_number(rs_mul(expected[i].number, scale));
        agreeing +=
            grade_is_number(&expected[i]) && grade_compare(&given[i], &scaled, 0, tolerance);
    }
    return agreeing;
}

/* The scale under which most agree; 1 unless another does better. Gives how many do. */
static size_t best_scale(const grade_cell *given, const grade_cell *expected, size_t count,
                         const grade_tolerance *tolerance, rs_num *scale) {
    *scale = rs_int(1);
    size_t most = count_agreeing(given, expected, count, *scale, tolerance);
    for (size_t i = 0; i < count && most < count; i++) {
        if (grade_is_number(&given[i]) && grade_is_number(&expected[i]) &&
            rs_sign(given[i].number) && rs_sign(expected[i].number)) {
            rs_num ratio = rs_div(given[i].number, expected[i].number);
            size_t agreeing = count_agreeing(given, expected, count, ratio, tolerance);
            *scale = agreeing > most ? ratio : *scale;
            most = agreeing > most ? agreeing : most;
        }
    }
    return most;
}

bool grade_in_proportion(const grade_cell *given, const grade_cell *expected, size_t count,
                         const grade_tolerance *tolerance, rs_num *scale) {
    return best_scale(given, expected, count, tolerance, scale) == count;
}

static size_t list_cells(const grade_part *part, grade_cell **cells) {
    size_t count = 0;
    for (size_t i = 0; i < part->count; i++) {
        for (size_t j = 0; j < part->items[i].width; j++) {
            if (count == MOST_SCALED) {
                return 0;
            }
            cells[count++] = &part->items[i].cells[j];
        }
    }
    return count;
}

bool grade_rescale(rs_context *ctx, grade_answer *answer, grade_part *given,
                   const grade_part *truth) {
    grade_cell *places[2][MOST_SCALED];
    grade_cell values[2][MOST_SCALED];
    size_t count = list_cells(given, places[0]);
    if (!count || count != list_cells(truth, places[1])) {
        return true;
    }
    for (size_t i = 0; i < count; i++) {
        values[0][i] = *places[0][i];
        values[1][i] = *places[1][i];
    }
    const grade_tolerance tolerance = {-1, given->places};
    rs_num scale;
    /* Among few values, one that is wrong leaves the scale in doubt. */
    size_t needed = count == MOST_SCALED ? count - 1 : count;
    if (best_scale(values[0], values[1], count, &tolerance, &scale) < needed ||
        rs_equal(scale, rs_int(1))) {
        return true;
    }
    for (size_t i = 0; i < count; i++) {
        if (count_agreeing(&values[0][i], &values[1][i], 1, scale, &tolerance)) {
            *places[0][i] = values[1][i];
        } else if (grade_is_number(places[0][i])) {
            *places[0][i] = grade_number(rs_div(places[0][i]->number, scale));
            places[0][i]->places = -1;
        }
    }
    return grade_note(ctx, answer,
                      rs_format(ctx, "`%s` means the same at any scale, so it was divided by %s.",
                                given->key, rs_num_text(scale).text));
}
