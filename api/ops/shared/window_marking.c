#include "api/ops/shared/window_marking.h"
#include "api/core/names.h"

#include <ctype.h>
#include <string.h>

bool grade_cell_side(const grade_cell *cell, rs_side *side) {
    for (rs_side each = RS_SIDE_LEFT; cell->kind == GRADE_WORD && each <= RS_SIDE_TOP; each++) {
        if (grade_words_agree(cell->word, rs_side_name(each))) {
            *side = each;
            return true;
        }
    }
    return false;
}

static bool spells_side(const rs_window *window, const char *word, rs_side side) {
    static const char *const LIMITS[] = {"xmin", "xmax", "ymin", "ymax"};
    const char *level = strchr(word, '=');
    rs_num value;
    if (level && tolower((unsigned char)word[0]) == LIMITS[side][0]) {
        api_string text = api_trim(api_string_of(level + 1));
        return grade_words_agree(level + 1, LIMITS[side]) ||
               (!rs_num_parse(text.text, text.length, &value) &&
                rs_equal(value, rs_side_level(window, side)));
    }
    return grade_words_agree(word, LIMITS[side]);
}

void grade_name_sides(rs_context *ctx, const rs_window *window, grade_part *table) {
    int column = window->upright ? grade_column_index(table, "edge") : -1;
    for (size_t i = 0; column >= 0 && i < table->count && rs_work(ctx, 100); i++) {
        grade_cell *edge = &table->items[i].cells[column];
        for (rs_side side = RS_SIDE_LEFT; edge->kind == GRADE_WORD && side <= RS_SIDE_TOP; side++) {
            edge->word = spells_side(window, edge->word, side) ? rs_side_name(side) : edge->word;
        }
    }
}

void grade_cross_by_parameter(const grade_rounding *rounding, const rs_line_clip *line,
                              rs_side side, rs_point *crossing) {
    bool upright = side <= RS_SIDE_RIGHT;
    rs_num level = rs_side_level(&line->window, side);
    rs_point run = rs_point_sub(line->to, line->from);
    rs_num t =
        rs_div(rs_sub(level, upright ? line->from.x : line->from.y), upright ? run.x : run.y);
    if (rs_is_finite(t)) {
        grade_round_early(rounding, &t);
        *crossing = rs_point_lerp(line->from, line->to, t);
        *(upright ? &crossing->x : &crossing->y) = level;
    }
}

bool grade_round_slope(const grade_rounding *rounding, bool inverse, rs_num *slope) {
    rs_num value = inverse ? rs_div(rs_int(1), *slope) : *slope;
    bool rounded = grade_round_early(rounding, &value);
    *slope = inverse ? rs_div(rs_int(1), value) : value;
    return rounded;
}
