/* Decides which track fills each cell of a row: by its header, or else by what it holds. */
#include "api/reading/tables/table.h"

#include <math.h>

enum { WORK_PER_COLUMN = 100 };
/* What counts for or against a track, where two would fill the same cell. */
enum {
    RANK_ON_SHAPE = 6,
    RANK_STARTS_FILLED = 3,
    RANK_LOOK_AHEAD = -1,
    RANK_NEXT_VALUE = -2,
    RANK_LOOSE_NAME = -3,
    RANK_UNROUNDED = -10,
    RANK_MIRROR = -20,
};
/* The share of a column that must be the solution's, if only that says what it is. */
static const double MOSTLY = 0.6;

/* The track at which a coordinate's point starts. */
static const read_track *x_beside(const read_sheet *sheet, const read_track *track, int axis) {
    return axis && track > sheet->tracks ? track - 1 : track;
}

/* Whether most of the points that start at this track are the solution's. */
static bool lies_on_shape(const read_sheet *sheet, const read_track *start) {
    if (start + 1 >= read_tracks_end(sheet)) {
        return false;
    }
    size_t found = 0;
    for (size_t row = 0; row < read_sampled_rows(sheet); row++) {
        const read_number *x = read_number_at(sheet, row, start);
        const read_number *y = read_number_at(sheet, row, start + 1);
        found +=
            x && y &&
            api_facts_hold_pixel(read_facts(sheet->r), rs_double(x->value), rs_double(y->value));
    }
    return 2 * found > read_sampled_rows(sheet);
}

/* The pixel chosen counts before the one that it left, but a step's own value before the next. */
static int rank_of(const read_sheet *sheet, const read_track *track, const char *key) {
    int axis = read_axis_or_pixel_axis(key);
    bool is_next = track->tense == READ_NEXT;
    if (axis < 0) {
        bool is_loose = track->meaning.term.use & API_LOOSE;
        return is_next * RANK_NEXT_VALUE + is_loose * RANK_LOOSE_NAME;
    }
    bool rounds = read_rows_round(sheet->r);
    /* Beside a point that is then rounded, the next point is only a look ahead. */
    bool looks_ahead =
        rounds && is_next && key[0] != 'p' && read_track_for(sheet, axis ? "py" : "px");
    bool starts_filled = read_number_at(sheet, 0, track) != NULL;
    bool on_shape = !rounds && lies_on_shape(sheet, x_beside(sheet, track, axis));
    bool is_true_line = !rounds && !read_habits_of(sheet, track).whole;
    return is_true_line * RANK_UNROUNDED + (looks_ahead ? RANK_LOOK_AHEAD : (int)track->tense) +
           starts_filled * RANK_STARTS_FILLED + on_shape * RANK_ON_SHAPE +
           track->is_mirror * RANK_MIRROR;
}

static bool never_both_filled(const read_sheet *sheet, const read_track *a, const read_track *b) {
    bool apart = a->content == READ_NUMBERS && b->content == READ_NUMBERS;
    for (size_t row = 0; apart && row < read_sampled_rows(sheet); row++) {
        apart = !read_number_at(sheet, row, a) || !read_number_at(sheet, row, b);
    }
    return apart;
}

static bool goes_on_from(const read_sheet *sheet, const read_track *track, const read_track *held) {
    const api_column *column = read_column(sheet->r, held->key);
    bool adjoins = track > held && (track - 1 == held || track[-1].goes_on);
    return column && column->kind == RS_VALUE_POINTS && adjoins && held->content == READ_POINTS &&
           track->content == READ_POINTS && !sheet->r->matrix &&
           read_result_lists(sheet->r, RS_VALUE_POINTS);
}

/* The track gets the key if that is free, if it can be shared, or if it outranks the holder. */
static void offer(read_sheet *sheet, read_track *track, const char *key) {
    read_track *held = read_track_for(sheet, key);
    track->goes_on = held && goes_on_from(sheet, track, held);
    if (track->goes_on) {
        return;
    }
    if (held && !held->twin && never_both_filled(sheet, held, track)) {
        held->twin = track;
        track->is_twin = true;
    } else if (held && rank_of(sheet, track, key) <= rank_of(sheet, held, key)) {
        return;
    } else if (held) {
        held->key = NULL;
    }
    track->key = key;
}

static bool is_whole(const read_sheet *sheet, const read_track *track) {
    return read_habits_of(sheet, track).whole;
}

/* Whether a track holds whole numbers that keep close to another's. */
static bool is_rounded(const read_sheet *sheet, const read_track *track, const read_track *exact) {
    size_t close = 0;
    for (size_t row = 0; row < read_sampled_rows(sheet); row++) {
        const read_number *own = read_number_at(sheet, row, track);
        const read_number *other = read_number_at(sheet, row, exact);
        close += own && other && fabs(rs_double(own->value) - rs_double(other->value)) < 1;
    }
    return is_whole(sheet, track) &&
           (double)close > MOSTLY * (double)read_habits_of(sheet, exact).filled;
}

/* Where points are rounded to pixels, a coordinate that comes again is the pixel's. */
static const char *key_for(const read_sheet *sheet, const read_track *track) {
    const char *key = track->meaning.term.key;
    int axis = read_axis_of(key);
    if (axis < 0 || axis > 1 || !read_rows_round(sheet->r)) {
        return key;
    }
    const read_track *x = x_beside(sheet, track, axis);
    bool in_point = track->part != READ_WHOLE_CELL;
    bool point_is_whole = !in_point || (is_whole(sheet, x) && is_whole(sheet, x + 1));
    if (!is_whole(sheet, track) || !point_is_whole) {
        return key;
    }
    const read_track *exact = read_track_for(sheet, key);
    bool comes_again =
        exact && (in_point || exact->tense >= track->tense) && is_rounded(sheet, track, exact);
    const char *pixel_key = axis ? "py" : "px";
    return track->tense == READ_PLOTTED || comes_again ? pixel_key : key;
}

/* Whether what a track holds shows it to be this column, whatever its header says. */
static bool looks_like(const read_sheet *sheet, const read_track *track, const api_column *column) {
    const char *key = column->key;
    if (column->kind == RS_VALUE_TEXT) {
        return read_track_suits(sheet, track, &(api_term){API_IN_ROWS, key, .use = API_LOOSE});
    }
    if (column->kind != RS_VALUE_NUMBER || track->content != READ_NUMBERS ||
        track->meaning.term.key) {
        return false;
    }
    bool counts = read_habits_of(sheet, track).counts;
    bool is_long = sheet->height > 2;
    if (!api_list_holds("px py", key)) {
        return is_long && !counts && read_share_in_solution(sheet, track, key) > MOSTLY;
    }
    const read_track *exact = read_track_for(sheet, key + 1);
    bool numbers_rows = counts && track == sheet->tracks;
    return exact && is_rounded(sheet, track, exact) && !numbers_rows &&
           (is_long || !is_whole(sheet, exact));
}

/* A column under an unknown header may still be one that the table lacks. NULL if it is none. */
static const char *lacking_key_for(const read_sheet *sheet, const read_track *track) {
    for (const api_column *column = sheet->r->call->algorithm->columns; column && column->key;
         column++) {
        bool is_lacking = !read_track_for(sheet, column->key) && strcmp(column->key, "k") != 0;
        if (is_lacking && looks_like(sheet, track, column)) {
            return column->key;
        }
    }
    return NULL;
}

/* A column of points counts once, and only under a header such as "(x, y)" or "plot". */
static bool is_named(const read_track *track) {
    bool names_point =
        track->part == 0 && (track->tense != READ_NOW || read_holds(track->header, ","));
    return track->meaning.term.key && (track->part == READ_WHOLE_CELL || names_point);
}

/* Falls back on a layout where the header says too little. False if the grid is no table. */
static bool settle_meanings(read_sheet *sheet) {
    size_t named = 0;
    size_t titled = 0;
    for (const read_track *track = sheet->tracks; track < read_tracks_end(sheet); track++) {
        named += is_named(track);
        titled += track->part <= 0 && track->header.from < track->header.to;
    }
    char separator = sheet->grid.separator;
    bool is_ruled = separator == '|' || separator == '\t' || sheet->has_parts;
    /* Any line of words may look like a header, above all if only one line of numbers follows. */
    size_t titles_per_name = sheet->height > 1 || separator == ',' ? 3 : 1;
    size_t spare_titles = titled > 3;
    bool names_enough = named && (is_ruled || titles_per_name * named + spare_titles >= titled);
    return names_enough || read_choose_layout(sheet) || (is_ruled && titled);
}

bool read_bind_columns(read_sheet *sheet) {
    for (size_t column = 0; column < sheet->width && rs_work(sheet->r->ctx, WORK_PER_COLUMN);
         column++) {
        read_add_tracks(sheet, column);
    }
    if (!settle_meanings(sheet)) {
        return false;
    }
    const read_track *end = read_tracks_end(sheet);
    for (read_track *track = sheet->tracks; track < end; track++) {
        if (track->meaning.term.key && track->meaning.term.place == API_IN_ROWS) {
            offer(sheet, track, key_for(sheet, track));
        }
    }
    for (read_track *track = sheet->tracks; track < end; track++) {
        if (!track->key && track->part == READ_WHOLE_CELL) {
            track->key = lacking_key_for(sheet, track);
        }
    }
    for (read_track *track = sheet->tracks; track < end; track++) {
        bool is_unknown = !read_key_of(track) && track->content == READ_NUMBERS;
        if (is_unknown && read_habits_of(sheet, track).counts) {
            track->meaning.term = (api_term){API_IN_ROWS, "k"};
        }
    }
    return true;
}
