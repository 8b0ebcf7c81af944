#include "api/ops/clip-line/segment.h"
#include "api/core/names.h"

#include <ctype.h>
#include <string.h>

bool grade_segment_set(rs_context *ctx, const rs_segment *segment, int index, grade_part *part) {
    *part = grade_part_like(part);
    if (index == GRADE_VISIBLE) {
        grade_cell visible = grade_truth(segment->visible);
        return grade_part_add_row(ctx, part, &visible, 1);
    }
    grade_part backwards = *part;
    for (size_t i = 0; segment->visible && i < 4; i++) {
        rs_point end = segment->ends[i < 2 ? i : 3 - i];
        const grade_cell xy[] = {grade_flagged(grade_number(end.x), GRADE_TO_PIXEL),
                                 grade_flagged(grade_number(end.y), GRADE_TO_PIXEL)};
        if (!grade_part_add_row(ctx, i < 2 ? part : &backwards, xy, 2)) {
            return false;
        }
    }
    return grade_part_add_other(ctx, part, &backwards);
}

bool grade_segment_set_both(rs_context *ctx, const rs_segment *segment, grade_solution *solution) {
    return grade_segment_set(ctx, segment, GRADE_VISIBLE, &solution->parts[GRADE_VISIBLE]) &&
           grade_segment_set(ctx, segment, GRADE_SEGMENT, &solution->parts[GRADE_SEGMENT]);
}

/* An empty segment says "rejected", and a touch may be written once. */
bool grade_segment_tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    grade_part *segment = &answer->parts[GRADE_SEGMENT];
    grade_part *visible = &answer->parts[GRADE_VISIBLE];
    const grade_part *truth = &usual->parts[GRADE_SEGMENT];
    grade_name_sides(ctx, &((const rs_line_clip *)usual->call.args)->window,
                     &answer->parts[GRADE_ROWS]);
    if (segment->present && !segment->count) {
        segment->present = false;
        grade_cell hidden = grade_truth(false);
        return visible->count || grade_part_add_row(ctx, visible, &hidden, 1);
    }
    bool touch =
        truth->count == 2 && grade_cells_equal(truth->items[0].cells, truth->items[1].cells, 2);
    return !touch || segment->count != 1 ||
           grade_part_add_row(ctx, segment, segment->items->cells, segment->items->width);
}

int grade_segment_required(const grade_trail *trail, const rs_segment *own) {
    const rs_line_clip *line = trail->solution->call.args;
    const grade_part *said = &trail->answer->parts[GRADE_VISIBLE];
    grade_cell hidden = grade_truth(false);
    bool rejects = said->count && said->items->width &&
                   grade_compare(said->items->cells, &hidden, 0, &(grade_leeway){-1, 0});
    bool untouched =
        rs_window_holds(&line->window, line->from) && rs_window_holds(&line->window, line->to);
    if (trail->answer->parts[GRADE_SEGMENT].present) {
        return GRADE_SEGMENT;
    }
    bool verdict_will_do =
        !trail->solution->parts[GRADE_SEGMENT].count || untouched || (rejects && !own->visible);
    return verdict_will_do ? GRADE_VISIBLE : GRADE_SEGMENT;
}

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

void grade_cross_by_parameter(const grade_keeping *keeping, const rs_line_clip *line, rs_side side,
                              rs_point *crossing) {
    bool upright = side <= RS_SIDE_RIGHT;
    rs_num level = rs_side_level(&line->window, side);
    rs_point run = rs_point_sub(line->to, line->from);
    rs_num t =
        rs_div(rs_sub(level, upright ? line->from.x : line->from.y), upright ? run.x : run.y);
    if (rs_is_finite(t)) {
        grade_keep(keeping, &t);
        *crossing = rs_point_lerp(line->from, line->to, t);
        *(upright ? &crossing->x : &crossing->y) = level;
    }
}
