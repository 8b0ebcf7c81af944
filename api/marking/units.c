/* Marks for whole units: those that are missing or extra. */
#include "api/marking/marker.h"

#include <string.h>

void grade_add_mark(grade_marker *marker, api_mark mark) {
    api_report *report = marker->report;
    size_t most = mark.status == API_RIGHT ? GRADE_MOST_MARKS / 2 : GRADE_MOST_MARKS;
    if (report && report->marks.count < most) {
        (void)RS_PUSH(marker->trail.ctx, &report->marks, mark);
    }
}

static const grade_cell *whole_row(grade_marker *marker, const char *part, const grade_row *row) {
    if (!marker->report || !row || !row->width || strcmp(part, "rows") == 0 ||
        marker->report->marks.count >= GRADE_MOST_MARKS) {
        return NULL;
    }
    grade_cell list = row->width == 1 ? row->cells[0] : grade_list(row->cells, row->width);
    return rs_copy(marker->trail.ctx, &list, 1, sizeof list);
}

void grade_miss_unit(grade_marker *marker, const char *part, int64_t source, const grade_row *row) {
    (void)rs_work(marker->trail.ctx, 1);
    marker->tally.expected++;
    marker->tally.missing++;
    marker->tally.lost++;
    grade_add_mark(marker,
                   (api_mark){part, NULL, source, API_MISSING, NULL, whole_row(marker, part, row)});
}

void grade_extra_unit(grade_marker *marker, const char *part, const grade_row *row) {
    (void)rs_work(marker->trail.ctx, 1);
    marker->tally.given++;
    marker->tally.extra++;
    marker->tally.lost++;
    grade_add_mark(
        marker, (api_mark){part, NULL, row->source, API_EXTRA, whole_row(marker, part, row), NULL});
}
