/* A table that is not rows becomes mentions, as if each cell were told under its header's name. */
#include "api/reading/tables/table.h"

enum { WORK_PER_MENTION = 10 };

/* What a cell's values are called. `label` is the row's first cell, unless this is that one. */
static read_range name_for(const reader *r, const read_track *track, read_range label) {
    bool of_numbers = track->content == READ_NUMBERS;
    /* Under "Value", it is the row that has a name. */
    if (of_numbers && read_holds(label, "a") &&
        read_holds_word(&r->text, track->header, "value values result calculation")) {
        return label;
    }
    return of_numbers || track->meaning.term.place != API_IN_ROWS ? track->header : (read_range){0};
}

void read_tell_cell(const read_sheet *sheet, size_t row, const read_track *track, char link) {
    reader *r = sheet->r;
    const read_cell *cell = read_cell_at(sheet, row, track);
    read_range label = track->column ? read_cells_of(sheet, row)->range : (read_range){0};
    bool is_stage = track->content == READ_LISTS && r->vocabulary->stages != API_NO_STAGES;
    for (size_t i = 0; i < cell->count && rs_work(r->ctx, WORK_PER_MENTION); i++) {
        read_mention mention = sheet->mentions.items[cell->first + i];
        const read_value *number = read_as(&mention.value, 1);
        if (number && track->content == READ_NUMBERS) {
            mention.value = *number;
        }
        mention.heading = track->header;
        mention.cue = (uint8_t)read_cue_of(&r->text, track->header);
        if (mention.cue == READ_NO_CUE && track->column) {
            mention.cue = (uint8_t)read_cue_of(&r->text, label);
        }
        if (i == 0) {
            mention.link = (char)(is_stage ? 0 : link);
        }
        if (i == 0 && !read_holds(mention.words, "a") && read_holds(label, "a")) {
            mention.words = label;
        }
        size_t slot = mention.names->from ? READ_MOST_NAMES - 1 : 0;
        mention.names[slot] = name_for(r, track, label);
        (void)RS_PUSH(r->ctx, &r->mentions, mention);
    }
}

static bool is_column_of_axis(const read_sheet *sheet, const read_track *track, size_t axis) {
    return track < read_tracks_end(sheet) && track->part == READ_WHOLE_CELL &&
           read_axis_or_pixel_axis(read_key_of(track)) == (int)axis;
}

size_t read_tell_point(const read_sheet *sheet, size_t row, const read_track *x, char link) {
    reader *r = sheet->r;
    read_number at[3];
    size_t count = 0;
    for (; count < RS_COUNT(at) && is_column_of_axis(sheet, x + count, count); count++) {
        const read_number *number = read_number_at(sheet, row, x + count);
        if (!number) {
            break;
        }
        at[count] = *number;
    }
    read_number *copy = count > 1 ? rs_copy(r->ctx, at, count, sizeof *at) : NULL;
    if (!copy) {
        return 0;
    }
    size_t first = r->mentions.count;
    read_tell_cell(sheet, row, x, link);
    if (r->mentions.count > first) {
        read_mention *point = &r->mentions.items[first];
        point->value =
            (read_value){.at = copy, .count = (uint32_t)count, .rows = 1, .bracket = '('};
        point->names[0] = point->names[READ_MOST_NAMES - 1] = (read_range){0};
        point->range.to = read_cell_at(sheet, row, x + count - 1)->range.to;
        point->rounded = NULL;
        r->mentions.count = first + 1;
    }
    return count;
}

typedef enum selection { POINTS = 1, OTHERS = 2, EVERYTHING = POINTS | OTHERS } selection;

static selection selection_of(const read_track *track) {
    bool holds_points = track->content > READ_NUMBERS || read_track_is(track, "x y px py");
    return holds_points && track->meaning.term.place != API_ON_THE_WAY ? POINTS : OTHERS;
}

static bool numbers_rows(const read_sheet *sheet, const read_track *track) {
    return read_track_is(track, "k") ||
           (track == sheet->tracks && track->key && read_numbers_rows(sheet->r, track->key));
}

static void tell_row(const read_sheet *sheet, size_t row, selection wanted) {
    /* Where the result is the images of points, a row goes from a point to its image. */
    bool maps = read_result_lists(sheet->r, RS_VALUE_POINTS) && !sheet->r->truth;
    char link = (char)(row ? '\n' : 0);
    for (const read_track *track = sheet->tracks; track < read_tracks_end(sheet); track++) {
        if (!(selection_of(track) & wanted)) {
            continue;
        }
        size_t coordinates = read_tell_point(sheet, row, track, link);
        bool is_remark = track->content == READ_WORDS && track != sheet->tracks;
        if (!coordinates && track->part <= 0 && !numbers_rows(sheet, track) && !is_remark) {
            read_tell_cell(sheet, row, track, link);
        }
        if (coordinates || track->content == READ_POINTS) {
            link = (char)(maps ? READ_ARROW : ' ');
        }
        if (coordinates) {
            track += coordinates - 1;
        }
    }
}

static void tell_rows(const read_sheet *sheet, selection wanted) {
    for (size_t row = 0; row < sheet->height && rs_ok(sheet->r->ctx); row++) {
        tell_row(sheet, row, wanted);
    }
}

void read_tell_table(const read_sheet *sheet) {
    /* Pixels make one list, so whatever stands beside them is told after it. */
    if (read_result_lists(sheet->r, RS_VALUE_PIXELS)) {
        tell_rows(sheet, POINTS);
        tell_rows(sheet, OTHERS);
    } else {
        tell_rows(sheet, EVERYTHING);
    }
}
