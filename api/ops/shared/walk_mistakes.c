/* The mistakes that lines, circles and ellipses share. */
#include "api/ops/shared/walk.h"

#include <string.h>

static bool is_decision(const api_mark *mark) {
    return mark->column && strcmp(mark->column, "p") == 0;
}

bool grade_lists_too_few(const grade_findings *findings, const grade_part *pixels) {
    return pixels->count < pixels->area.pixels + findings->missing_count;
}

/* After one of the two moves, p is always out by the same amount. */
size_t grade_detect_wrong_increment(const grade_findings *findings) {
    const grade_part *rows = &findings->answer->parts[GRADE_ROWS];
    const grade_walker *walker = grade_walker_of(findings->truth);
    bool ties_high = walker->state.walk.tie == RS_TIE_DIAGONAL;
    rs_num offsets[2] = {rs_int(0), rs_int(0)};
    size_t seen[2] = {0, 0};
    size_t explained = 0;
    for (size_t i = 0; i < findings->mark_count; i++) {
        const api_mark *mark = &findings->marks[i];
        const grade_cell *before = is_decision(mark) && mark->row > 0
                                       ? grade_cell_at(rows, &rows->items[mark->row - 1], "p")
                                       : NULL;
        bool wrong = mark->status == API_WRONG;
        if (!before || !grade_is_number(before) || mark->status > API_WRONG) {
            continue;
        }
        if (wrong && (!grade_is_number(mark->got) || !grade_is_number(mark->expected))) {
            return 0;
        }
        size_t side = rs_decision_sign(grade_form_of(walker), before->number) + ties_high > 0;
        rs_num offset = wrong ? rs_sub(mark->got->number, mark->expected->number) : rs_int(0);
        if (seen[side]++ && !rs_equal(offset, offsets[side])) {
            return 0;
        }
        offsets[side] = offset;
        explained += wrong;
    }
    bool repeated = (seen[0] > 1 && rs_sign(offsets[0])) || (seen[1] > 1 && rs_sign(offsets[1]));
    return repeated && explained == findings->wrong_count ? explained : 0;
}
