#include "api/ops/clip-line/marking.h"

bool grade_add_segment(rs_context *ctx, const rs_segment *segment, grade_part *part) {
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

bool grade_finish_segment(grade_run *run, const rs_segment *segment) {
    grade_cell verdict = grade_truth(segment->visible);
    grade_part *visible = grade_wanted_result(run, GRADE_VISIBLE);
    grade_part *ends = grade_wanted_result(run, GRADE_SEGMENT);
    return (!visible || grade_part_add_row(run->ctx, visible, &verdict, 1)) &&
           (!ends || grade_add_segment(run->ctx, segment, ends));
}

bool grade_only_touches(const grade_solution *solution) {
    const grade_part *ends = &solution->parts[GRADE_SEGMENT];
    return ends->count == 2 && grade_cells_equal(ends->items[0].cells, ends->items[1].cells, 2);
}

/* An empty segment says "rejected", and a touch may be written once. */
bool grade_segment_tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    grade_part *segment = &answer->parts[GRADE_SEGMENT];
    grade_part *visible = &answer->parts[GRADE_VISIBLE];
    grade_name_sides(ctx, &((const rs_line_clip *)usual->call.args)->window,
                     &answer->parts[GRADE_ROWS]);
    if (segment->present && !segment->count) {
        segment->present = false;
        grade_cell hidden = grade_truth(false);
        return visible->count || grade_part_add_row(ctx, visible, &hidden, 1);
    }
    return !grade_only_touches(usual) || segment->count != 1 ||
           grade_part_add_row(ctx, segment, segment->items->cells, segment->items->width);
}

int grade_segment_required(const grade_trail *trail, rs_segment (*own_segment)(grade_run *run)) {
    const rs_line_clip *line = trail->solution->call.args;
    const grade_part *said = &trail->answer->parts[GRADE_VISIBLE];
    grade_cell hidden = grade_truth(false);
    bool rejects = said->count && said->items->width && grade_agrees(said->items->cells, &hidden);
    bool untouched =
        rs_window_holds(&line->window, line->from) && rs_window_holds(&line->window, line->to);
    if (trail->answer->parts[GRADE_SEGMENT].present) {
        return GRADE_SEGMENT;
    }
    if (!trail->solution->parts[GRADE_SEGMENT].count || untouched) {
        return GRADE_VISIBLE;
    }
    if (!rejects) {
        return GRADE_SEGMENT;
    }
    grade_run run = grade_resume(trail);
    return own_segment(&run).visible ? GRADE_SEGMENT : GRADE_VISIBLE;
}
