/* A table of working becomes rows, and the columns that only stand beside those become claims. */
#include "api/reading/tables/table.h"

#include <math.h>

enum { WORK_PER_CELL = 20, WORK_PER_VALUE = 10 };

/* The rows of the sheet that became rows of the answer. */
typedef struct kept_rows {
    size_t *items;
    size_t count;
} kept_rows;

/* A row of starting values may stand above the first step, which has the same point. */
static bool has_opening_row(const read_sheet *sheet) {
    if (sheet->height <= 2 || !read_track_for(sheet, "x")) {
        return false;
    }
    bool has_blank = false;
    for (const read_track *track = sheet->tracks; track < read_tracks_end(sheet); track++) {
        if (!track->key || read_track_is(track, "k")) {
            continue;
        }
        const read_number *first = read_number_at(sheet, 0, track);
        const read_number *second = read_number_at(sheet, 1, track);
        bool is_repeated = first && second && rs_equal(first->value, second->value);
        if (read_track_is(track, "x y") ? !is_repeated : first != NULL) {
            return false;
        }
        has_blank |= !first && second;
    }
    return has_blank;
}

/* Whether the second row's pixel is the first row's point, along one axis. */
static bool lags(const read_sheet *sheet, const read_track *exact, const read_track *pixel) {
    const read_number *start = read_number_at(sheet, 0, exact);
    const read_number *plotted = read_number_at(sheet, 1, pixel);
    return start && plotted && fabs(rs_double(rs_sub(start->value, plotted->value))) < 1;
}

/* Some books plot a pixel and then step, so that the pixel runs a row behind its point. */
static void level_late_pixels(read_sheet *sheet) {
    const read_track *x = read_track_for(sheet, "x");
    const read_track *pixel = read_track_for(sheet, "px");
    if (!x || x + 1 == read_tracks_end(sheet) || !pixel || pixel->part != 0 || sheet->height <= 2) {
        return;
    }
    bool starts_late = !read_number_at(sheet, 0, pixel) && read_number_at(sheet, 1, x);
    if (starts_late && lags(sheet, x, pixel) && lags(sheet, x + 1, pixel + 1)) {
        sheet->height--;
        for (size_t row = 0; row < sheet->height; row++) {
            read_cells_of(sheet, row)[pixel->column] = *read_cell_at(sheet, row + 1, pixel);
        }
    }
}

static bool is_dash(read_range cell) {
    return cell.from && cell.from + 1 == cell.to && cell.from->kind == '-';
}

/* As "left" is, in a table with a row for each side. A dash there is an answer. */
static bool is_named_row(const read_sheet *sheet, size_t row) {
    const api_column *first = sheet->r->call->algorithm->columns;
    const read_track *names = first ? read_track_for(sheet, first->key) : NULL;
    return names && first->role == API_GIVEN && first->kind == RS_VALUE_TEXT &&
           read_word_for(sheet->r, first->key, read_cell_at(sheet, row, names)->range);
}

static bool fills_a_cell(const read_sheet *sheet, size_t row) {
    for (const read_track *track = sheet->tracks; track < read_tracks_end(sheet); track++) {
        const read_cell *cell = read_cell_at(sheet, row, track);
        /* Words alone, such as "stop", make a row only if there is no other. */
        bool is_filled = track->content == READ_WORDS
                             ? sheet->height <= 1 && read_holds(cell->range, "a")
                             : cell->count > 0;
        is_filled |= is_dash(cell->range) && is_named_row(sheet, row);
        if (is_filled && track->key && !read_track_is(track, "k")) {
            return true;
        }
    }
    return false;
}

static bool is_all_words(const read_sheet *sheet) {
    bool all_words = sheet->mentions.count == 0 || sheet->height > 1;
    for (const read_track *track = sheet->tracks; track < read_tracks_end(sheet); track++) {
        all_words &= !track->key || track->content <= READ_WORDS;
    }
    return all_words;
}

static bool is_step(const read_sheet *sheet, size_t row) {
    const reader *r = sheet->r;
    bool is_blank = !r->of_object && !fills_a_cell(sheet, row) && !is_all_words(sheet);
    return !is_blank &&
           !read_holds_word(&r->text, read_cells_of(sheet, row)->range, "total totals sum");
}

/* A row that fills no cell may still hold a point, or go on with a cell of the row above. */
static void tell_other_row(const read_sheet *sheet, size_t row) {
    for (const read_track *track = sheet->tracks; track < read_tracks_end(sheet); track++) {
        const read_mention *mention = read_mention_at(sheet, row, track);
        if (track->content == READ_POINTS && track->part <= 0) {
            read_tell_cell(sheet, row, track, 0);
        } else if (mention && track->column && row + 1 < sheet->height) {
            read_leave_unread(sheet->r, mention->range, API_IF_NOT_CORRECT);
        }
    }
}

/* Where a row's number stands for one of its cells, as 1 may for "left", it fills that. */
static void add_name_of_row(const read_sheet *sheet, size_t row, json_t *object) {
    const char *const *names = sheet->r->vocabulary->numbered;
    if (!names || read_track_for(sheet, names[0])) {
        return;
    }
    const read_track *k = read_track_for(sheet, "k");
    const read_number *first = k ? read_number_at(sheet, 0, k) : NULL;
    const read_number *own = k ? read_number_at(sheet, row, k) : NULL;
    if (!own || !first || rs_sign(first->value) == 0) {
        return;
    }
    for (int i = 1; names[i]; i++) {
        if (rs_equal(own->value, rs_int(i))) {
            read_set(sheet->r, object, names[0], json_string_nocheck(names[i]));
            return;
        }
    }
}

/* "0.33 ≈ 0" */
static bool rounds_in_cells(const read_sheet *sheet) {
    for (size_t i = 0; i < sheet->mentions.count; i++) {
        if (sheet->mentions.items[i].rounded) {
            return true;
        }
    }
    return false;
}

/* A table may round only the coordinate that needs it, or round within the cells. */
static void add_pixel(const read_sheet *sheet, size_t row, json_t *object, bool in_cells) {
    static const char *const PIXEL[] = {"px", "py"};
    for (size_t axis = 0; axis < 2; axis++) {
        const read_track *exact = read_track_for(sheet, axis ? "y" : "x");
        const read_number *number = exact ? read_number_at(sheet, row, exact) : NULL;
        bool is_implied = in_cells || read_track_for(sheet, PIXEL[!axis]);
        if (!number || !is_implied || read_track_for(sheet, PIXEL[axis])) {
            continue;
        }
        const read_value *rounded = read_mention_at(sheet, row, exact)->rounded;
        if (rounded) {
            number = &rounded->at[read_index_of(exact)];
        }
        if (rs_is_int(number->value)) {
            read_set(sheet->r, object, PIXEL[axis], read_json_number(sheet->r, number));
        }
    }
}

/* NULL if the track fills none of the descriptor's. */
static const api_column *column_of(const reader *r, const read_track *track) {
    return track->key ? read_column(r, track->key) : NULL;
}

/* A blank cell, on either side, adds nothing. */
static void extend(reader *r, json_t *list, json_t *more) {
    if (json_is_array(list) && json_is_array(more) && json_array_extend(list, more) != 0) {
        api_fail_memory(r->job);
    }
}

static void add_cell(const read_sheet *sheet, size_t row, const read_track *track,
                     const api_column *column, json_t *object) {
    json_t *cell = read_json_cell(sheet, row, track, column->kind);
    read_set(sheet->r, object, column->key, cell);
    for (track++; rs_ok(sheet->r->ctx) && track < read_tracks_end(sheet) && track->goes_on;
         track++) {
        extend(sheet->r, cell,
               api_own(sheet->r->job, read_json_cell(sheet, row, track, column->kind)));
    }
}

/* False if a row could not be added. */
static bool add_steps(const read_sheet *sheet, json_t *rows, kept_rows *kept) {
    reader *r = sheet->r;
    size_t count = sheet->count;
    const api_column *columns[RS_COUNT(sheet->tracks)];
    for (size_t i = 0; i < count; i++) {
        columns[i] = sheet->tracks[i].is_twin ? NULL : column_of(r, &sheet->tracks[i]);
    }
    bool rounds = read_rows_round(r);
    bool in_cells = rounds && rounds_in_cells(sheet);
    for (size_t row = 0; row < sheet->height && rs_work(r->ctx, WORK_PER_CELL * count); row++) {
        if (!is_step(sheet, row)) {
            tell_other_row(sheet, row);
            continue;
        }
        json_t *object = json_object();
        if (!read_append(r, rows, object)) {
            return false;
        }
        kept->items[kept->count++] = row;
        add_name_of_row(sheet, row, object);
        for (size_t i = 0; i < count; i++) {
            if (columns[i]) {
                add_cell(sheet, row, &sheet->tracks[i], columns[i], object);
            }
        }
        if (rounds) {
            add_pixel(sheet, row, object, in_cells);
        }
    }
    return true;
}

/* The 2 of a heading such as "Region 2" or "Region II"; or 0. */
static int number_in_heading(const reader *r, read_range heading, const char *key) {
    for (const read_token *token = heading.from; token && token + 1 < heading.to; token++) {
        const read_token *next = token + 1 + (token[1].kind == '-');
        if (read_is_word(&r->text, token, key)) {
            const char *word = next->kind == READ_NUMBER
                                   ? read_spelling(&r->text, next).text
                                   : read_word_for(r, key, (read_range){next, next + 1});
            return word && api_is_digit(*word) ? *word - '0' : 0;
        }
    }
    return 0;
}

/* Where each of two tables has a column's value in its heading, that is a cell of its rows. */
static void add_headings(const read_sheet *sheet, json_t *rows) {
    reader *r = sheet->r;
    if (!r->table || r->table->first_row != 0) {
        return;
    }
    for (const api_term *term = r->vocabulary->terms; term->key; term++) {
        bool is_lacking = term->use & API_WORDS && term->place == API_IN_ROWS &&
                          !json_object_get(json_array_get(rows, 0), term->key);
        int before = is_lacking ? number_in_heading(r, r->table->heading, term->key) : 0;
        int own = before ? number_in_heading(r, sheet->heading, term->key) : 0;
        if (own <= before) {
            continue;
        }
        for (size_t i = 0; i < json_array_size(rows) && rs_work(r->ctx, WORK_PER_VALUE); i++) {
            read_set(r, json_array_get(rows, i), term->key,
                     json_integer(i < sheet->first_row ? before : own));
        }
    }
}

static json_t *claimed_value(const read_sheet *sheet, size_t row, const read_track *track) {
    const read_mention *mention = read_mention_at(sheet, row, track);
    const read_value *value = mention ? &mention->value : NULL;
    if (value && track->content == READ_NUMBERS) {
        /* A remark may stand in place of a number: "stop (y = 0)". */
        value = read_holds(mention->words, "a(") ? NULL : read_as(value, 1);
    }
    if (!value) {
        return json_null();
    }
    return value->count == 1 ? read_json_number(sheet->r, value->at)
                             : read_json_list(sheet->r, value);
}

static void add_column_claim(const read_sheet *sheet, const read_track *track, kept_rows kept) {
    reader *r = sheet->r;
    const char *key = track->part == READ_WHOLE_CELL ? track->meaning.term.key : NULL;
    json_t *claim = read_add_claim(r, track->header, key);
    if (!read_set(r, claim, "row", json_integer((json_int_t)sheet->first_row)) ||
        !read_set(r, claim, "values", json_array())) {
        return;
    }
    const read_track *own = key && read_axis_of(key) < 0 ? read_track_for(sheet, key) : NULL;
    if (own && own->tense == READ_NOW && track->tense == READ_NEXT) {
        read_set(r, claim, "ahead", json_true());
    }
    json_t *values = json_object_get(claim, "values");
    for (size_t i = 0; i < kept.count && rs_work(r->ctx, WORK_PER_VALUE); i++) {
        read_append(r, values, claimed_value(sheet, kept.items[i], track));
    }
}

/* What a cell holds beyond its one value is still to be accounted for. */
static void tell_extra_values(const read_sheet *sheet, const read_track *track, kept_rows kept) {
    reader *r = sheet->r;
    const api_column *column = column_of(r, track);
    bool fills_list = column && column->kind > RS_VALUE_TEXT && !read_track_is(track, "k");
    if (fills_list || track->content == READ_LISTS) {
        return;
    }
    size_t used = track->content == READ_WORDS ? 0 : 1;
    for (size_t i = 0; i < kept.count; i++) {
        const read_cell *cell = read_cell_at(sheet, kept.items[i], track);
        for (size_t j = used; j < cell->count && rs_work(r->ctx, WORK_PER_VALUE); j++) {
            read_mention extra = sheet->mentions.items[cell->first + j];
            extra.link = 0;
            if (!column || !read_is_symbol(r, &extra)) {
                (void)RS_PUSH(r->ctx, &r->mentions, extra);
            }
        }
    }
}

/* Gives how many tracks it told: more than one if x, y and z make a point. */
static size_t tell_column(const read_sheet *sheet, const read_track *track, kept_rows kept) {
    size_t told = 1;
    for (size_t i = 0; i < kept.count; i++) {
        size_t coordinates = read_tell_point(sheet, kept.items[i], track, (char)(i ? '\n' : 0));
        if (coordinates) {
            told = coordinates;
        } else {
            read_tell_cell(sheet, kept.items[i], track, 0);
        }
    }
    return told;
}

static void add_side_columns(const read_sheet *sheet, kept_rows kept) {
    reader *r = sheet->r;
    for (const read_track *track = sheet->tracks; track < read_tracks_end(sheet); track++) {
        if (track->part > 0 || track->goes_on) {
            continue;
        }
        tell_extra_values(sheet, track, kept);
        /* A point's y may have lost its cell to another column. */
        if (track->part == 0 && track->key && track + 1 < read_tracks_end(sheet) && !track[1].key) {
            add_column_claim(sheet, track, kept);
        }
        if (column_of(r, track) || read_track_is(track, "k") || track->content == READ_NOTHING) {
            continue;
        }
        bool of_result =
            track->key || track->content == READ_LISTS || read_track_is(track, "point");
        if (of_result) {
            track += tell_column(sheet, track, kept) - 1;
        } else if (track->content != READ_WORDS) {
            add_column_claim(sheet, track, kept);
        } else if (track->header.from < track->header.to &&
                   !read_holds_word(&r->text, track->header, "explain")) {
            read_note(r, "The column \"%s\" was ignored.", read_quote(&r->text, track->header));
        }
    }
}

/* Where the working is one row of lists, each list may run down its column. */
static void join_rows_of_one_step(const read_sheet *sheet, json_t *rows) {
    reader *r = sheet->r;
    bool are_lists = !sheet->first_row && json_array_size(rows) > 1 && !r->of_object;
    for (const read_track *track = sheet->tracks; track < read_tracks_end(sheet); track++) {
        const api_column *column = column_of(r, track);
        are_lists &= !column || (column->kind == RS_VALUE_POINTS && track->content == READ_POINTS);
    }
    if (!are_lists || read_facts(r)->row_count != 1) {
        return;
    }
    for (size_t i = 1; i < json_array_size(rows) && rs_work(r->ctx, WORK_PER_CELL); i++) {
        const char *key = NULL;
        json_t *list = NULL;
        json_object_foreach (json_array_get(rows, 0), key, list) {
            extend(r, list, json_object_get(json_array_get(rows, i), key));
        }
    }
    while (json_array_size(rows) > 1) {
        json_array_remove(rows, json_array_size(rows) - 1);
    }
}

/* How many of the sheet's numbers are the solution's, if its rows are numbered from `first`. */
static size_t count_fitting(const read_sheet *sheet, const read_track *numbers, int first) {
    size_t fitting = 0;
    for (size_t row = 0; row < read_sampled_rows(sheet); row++) {
        const read_number *own = read_number_at(sheet, row, numbers);
        if (!own || !rs_is_int(own->value) || own->value.top > INT16_MAX) {
            continue;
        }
        if (own->value.top < first) {
            return 0;
        }
        for (const read_track *track = sheet->tracks; track < read_tracks_end(sheet); track++) {
            const read_number *number = read_number_at(sheet, row, track);
            const api_fact *due = number && track->key && track != numbers
                                      ? api_fact_find(read_facts(sheet->r), API_IN_ROWS, track->key,
                                                      (int)own->value.top - first)
                                      : NULL;
            fitting += due && due->count == 1 && read_is_near(number, due->at[0], 0);
        }
    }
    return fitting;
}

/* People count from 0 or from 1. The way that fits more values wins, and a 0 settles it. */
static void number_rows_from_zero(const read_sheet *sheet, json_t *rows) {
    reader *r = sheet->r;
    const read_track *numbers = sheet->tracks;
    if (!numbers->key || r->of_object || !read_numbers_rows(r, numbers->key) ||
        count_fitting(sheet, numbers, 1) <= count_fitting(sheet, numbers, 0)) {
        return;
    }
    for (size_t i = sheet->first_row; i < json_array_size(rows) && rs_work(r->ctx, 4); i++) {
        json_t *number = json_object_get(json_array_get(rows, i), numbers->key);
        if (json_integer_value(number) > 0) {
            json_integer_set(number, json_integer_value(number) - 1);
        }
    }
}

void read_add_table_rows(read_sheet *sheet) {
    reader *r = sheet->r;
    kept_rows kept = {.items = rs_alloc(r->ctx, sheet->height, sizeof *kept.items)};
    json_t *rows = read_part(r, "rows", json_array);
    sheet->first_row = json_array_size(rows);
    if (has_opening_row(sheet)) {
        sheet->cells += sheet->width;
        sheet->height--;
    }
    level_late_pixels(sheet);
    if (!kept.items || !add_steps(sheet, rows, &kept)) {
        return;
    }
    r->rows_have_points |= read_track_for(sheet, "x") || read_track_for(sheet, "px");
    join_rows_of_one_step(sheet, rows);
    number_rows_from_zero(sheet, rows);
    add_headings(sheet, rows);
    add_side_columns(sheet, kept);
}
