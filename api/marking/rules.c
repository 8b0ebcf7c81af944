#include "api/marking/rules.h"
#include "api/core/names.h"

#include <math.h>

const grade_rules grade_first_result = {0};
const grade_rules grade_any_result = {.any_result = true};

const grade_rules *grade_rules_for(const api_call *call) {
    const grade_rules *rules =
        call->algorithm->marking ? call->algorithm->marking : call->op->marking;
    return rules ? rules : &grade_first_result;
}

void grade_put(const grade_part *part, grade_row *row, const char *key, grade_cell value) {
    int column = grade_column_index(part, key);
    if (row && column >= 0 && (uint32_t)column < row->width) {
        row->cells[column] = grade_flagged(value, row->cells[column].flags);
    }
}

bool grade_note(rs_context *ctx, grade_answer *answer, const char *note) {
    return note && RS_PUSH(ctx, &answer->reading.notes, note);
}

grade_part *grade_result(const grade_solution *solution, grade_part *parts, const char *key) {
    return &parts[grade_part_index(solution->call.op, key)];
}

bool grade_round_early(const grade_rounding *rounding, rs_num *value) {
    if (!rounding->places || rs_is_int(*value)) {
        return true;
    }
    rs_num rounded = rs_round_places(*value, rounding->places, rounding->rule);
    bool enough =
        rs_equal(rounded, *value) || fabs(rs_double(rounded)) * pow(10, rounding->places) > 9.5;
    *value = enough ? rounded : *value;
    return enough;
}

uint32_t grade_column_bits(const grade_part *part, const char *columns) {
    uint32_t bits = 0;
    for (size_t i = 0; part->columns[i]; i++) {
        bits |= (uint32_t)api_list_holds(columns, part->columns[i]) << i;
    }
    return bits;
}

bool grade_uses(const grade_answer *answer, const char *column) {
    int index = grade_column_index(&answer->parts[GRADE_ROWS], column);
    return index >= 0 && answer->used >> index & 1;
}

bool grade_cells_pixel(const grade_cell *xy, rs_pixel *at) {
    if (!grade_is_pixel_number(&xy[0]) || !grade_is_pixel_number(&xy[1])) {
        return false;
    }
    *at = (rs_pixel){xy[0].number.top, xy[1].number.top};
    return true;
}

bool grade_row_pixel(const grade_part *part, const grade_row *row, const char *x, const char *y,
                     rs_pixel *at) {
    const grade_cell xy[] = {*grade_cell_at(part, row, x), *grade_cell_at(part, row, y)};
    return grade_cells_pixel(xy, at);
}
