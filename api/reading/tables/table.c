/* Decides what a table is for: rows of working, spans, records on the way, or only mentions. */
#include "api/reading/tables/table.h"

enum { WORK_PER_CELL = 20, WORK_PER_SPAN = 20, WORK_PER_COORDINATE = 2 };
enum { MOST_LINES_APART = 5, WINDOW_SIDES = 4, NARROW = 4 };

/* A table may go on below a heading, with no header of its own. */
static bool goes_on_from(const read_grid *above, const read_grid *grid) {
    if (grid->header.count || above->header.count != grid->width || grid->width <= 2) {
        return false;
    }
    const read_token *start = grid->lines.from;
    bool is_near = start->line <= above->lines.to[-1].line + MOST_LINES_APART;
    return is_near && start->kind != READ_WORD && read_holds(grid->items->cells[0], "0") &&
           read_holds(grid->items->cells[1], "0");
}

static size_t count_keys(const read_sheet *sheet) {
    size_t count = 0;
    for (const read_track *track = sheet->tracks; track < read_tracks_end(sheet); track++) {
        count += track->key && !read_track_is(track, "k");
    }
    return count;
}

/* Whether a column of the trace is there, beyond points and what labels them. */
static bool has_working_column(const read_sheet *sheet) {
    const char *plain =
        read_result_lists(sheet->r, RS_VALUE_PIXELS) ? "k x y" : "k x y z t step end point symbol";
    for (const read_track *track = sheet->tracks; track < read_tracks_end(sheet); track++) {
        if (track->key && read_column(sheet->r, track->key) && !read_track_is(track, plain)) {
            return true;
        }
    }
    return false;
}

static bool has_every_column(const read_sheet *sheet) {
    for (const api_column *column = sheet->r->call->algorithm->columns; column && column->key;
         column++) {
        if (!read_track_for(sheet, column->key)) {
            return false;
        }
    }
    return true;
}

static bool is_given(reader *r, read_number number, const char *key) {
    read_value value = {.at = &number, .count = 1, .rows = 1};
    return read_find_fact(read_facts(r), &value, READ_PLACE(API_IN_PROBLEM), key, API_NO_INDEX);
}

typedef struct coordinates {
    size_t points;  /* in a row */
    bool are_steps; /* they are the next point's, or not yet rounded */
    bool are_given; /* the table only gives the codes of the problem's points */
} coordinates;

static coordinates survey_coordinates(const read_sheet *sheet) {
    reader *r = sheet->r;
    coordinates found = {.are_given =
                             read_track_for(sheet, "outcode") && !read_track_for(sheet, "edge")};
    for (const read_track *track = sheet->tracks; track < read_tracks_end(sheet); track++) {
        found.points += read_track_is(track, "x px");
        if (!read_track_is(track, "x y")) {
            continue;
        }
        for (size_t row = 0; row < sheet->height && rs_work(r->ctx, WORK_PER_COORDINATE); row++) {
            const read_number *number = read_number_at(sheet, row, track);
            if (number) {
                found.are_steps |= track->tense == READ_NEXT || !rs_is_int(number->value);
                found.are_given = found.are_given && is_given(r, *number, track->key);
            }
        }
    }
    return found;
}

/* Whether its header names all that a part asks for. Pixels may stand under x and y. */
static bool has_asked_columns(const read_sheet *sheet, const api_asked *part) {
    const api_column *columns = sheet->r->call->algorithm->columns;
    bool has = part->place == API_IN_ROWS && sheet->grid.header.count && !sheet->r->table &&
               (!sheet->r->subject || sheet->r->subject == part) && !read_column(sheet->r, "value");
    for (size_t i = 0; has && columns[i].key; i++) {
        const char *key = columns[i].key;
        has = !(part->columns >> i & 1) || read_track_for(sheet, key) ||
              (api_list_holds("px py", key) && read_track_for(sheet, key + 1));
    }
    return has;
}

/* Whether it shows more than points and what they are for. */
static bool shows_working(const read_sheet *sheet) {
    reader *r = sheet->r;
    for (size_t i = 0; i < r->call->ask.count; i++) {
        if (has_asked_columns(sheet, &r->call->ask.items[i])) {
            return true;
        }
    }
    coordinates found = survey_coordinates(sheet);
    bool walks = read_result_lists(r, RS_VALUE_PIXELS) && read_column(r, "x");
    /* A row for each side is a list of the stages, and a row for each pixel a list of those. */
    bool lists_stages = r->vocabulary->stages == API_STAGES_IN_SETUP && count_keys(sheet) == 2 &&
                        read_track_for(sheet, "edge") && sheet->height <= WINDOW_SIDES;
    bool lists_pixels = read_track_for(sheet, "coverage") && found.points == 1 &&
                        sheet->height > read_facts(r)->row_count;
    if (walks && sheet->grid.header.count && sheet->height > 2 &&
        (found.points == 2 || found.points == 3)) {
        return true; /* a point beside the next or its pixel; four would be its mirror images */
    }
    if (lists_stages || lists_pixels || found.are_given) {
        return false;
    }
    /* Where the result is no list, only the trace's own table is rows. */
    if (!r->list && !r->of_object && !has_every_column(sheet)) {
        return false;
    }
    if (has_working_column(sheet) || (walks && found.are_steps)) {
        return true;
    }
    /* Numbered pixels that are too few to include the start are the steps from it. */
    return walks && found.points == 1 && read_track_for(sheet, "k") &&
           sheet->height <= read_facts(r)->row_count;
}

static bool is_nearly_all(size_t rows, size_t due) {
    return 10 * rows > 7 * due;
}

/* A second table goes on from the first, unless each is nearly the whole working. */
static bool repeats_table(const read_sheet *sheet) {
    reader *r = sheet->r;
    size_t due = r->table ? read_facts(r)->row_count : 0;
    return due > 2 && is_nearly_all(sheet->height, due) &&
           is_nearly_all(json_array_size(json_object_get(r->object, "rows")), due);
}

/* In a walk nearly any small number lies on the way, so that does not account for a column. */
static void doubt_unknown_columns(const read_sheet *sheet) {
    reader *r = sheet->r;
    size_t unknown = 0;
    for (const read_track *track = sheet->tracks; track < read_tracks_end(sheet); track++) {
        unknown += track->content == READ_NUMBERS && !read_key_of(track);
    }
    size_t allowed = sheet->grid.header.count ? 0 : 2; /* for a bare x and y */
    bool is_walk = read_result_lists(r, RS_VALUE_PIXELS) && sheet->height > 2;
    if (is_walk && unknown > allowed && rs_ok(r->ctx)) {
        read_leave_unread(r, sheet->grid.items->line, API_IF_NOTHING_IS_WRONG);
    }
}

static bool has_unusual_name(const reader *r, const read_track *track) {
    if (track->key || track->goes_on) {
        return !track->meaning.term.key && track->content != READ_WORDS;
    }
    /* A walk's table has few forms, but any other with columns of its own may have its own rows. */
    return track->content > READ_WORDS && !read_track_is(track, "k") && r->list &&
           r->list->kind != RS_VALUE_PIXELS;
}

static void doubt_working(const read_sheet *sheet) {
    reader *r = sheet->r;
    if (sheet->grid.misfit.count) {
        read_doubt(r, API_IF_NOT_CORRECT, "second-reading",
                   "The cells of line %u may stand in other columns.",
                   sheet->grid.misfit.line.from->line);
    }
    for (const read_track *track = sheet->tracks; track < read_tracks_end(sheet); track++) {
        if (track->header.from && has_unusual_name(r, track)) {
            read_doubt(r, API_IF_ROWS_ARE_ODD, "second-reading",
                       "The table's column \"%s\" has an unusual name, so its rows may be meant "
                       "another way.",
                       read_quote(&r->text, track->header));
        }
    }
}

/* Under "k, x, y", nothing tells which comma of "1, 2,5, 3" is a decimal one. */
static bool misfit_is_fatal(const read_sheet *sheet) {
    const read_track *x = read_track_for(sheet, "x");
    return sheet->grid.misfit.count && sheet->grid.header.count && sheet->width <= NARROW && x &&
           x->part == READ_WHOLE_CELL;
}

static bool refuse_misfit(reader *r, const read_grid *grid) {
    const read_row *row = &grid->misfit;
    return read_fail(
        r, row->line, "\"%s\" has %zu cells under %zu names, so it reads more than one way; %s",
        read_quote(&r->text, row->line), row->count, grid->width,
        row->count > grid->width ? "with decimal commas, put semicolons between the cells"
                                 : "write a dash for a blank cell");
}

/* A row of named values on the way, such as an edge's, is one claim. */
static bool holds_records(const read_sheet *sheet) {
    size_t parts = 0;
    for (const read_track *track = sheet->tracks; track < read_tracks_end(sheet); track++) {
        parts += track->meaning.term.use & API_PART && track->meaning.term.place == API_ON_THE_WAY;
    }
    return parts >= 2;
}

/* A level edge is listed with a blank, and is no part of the list that is asked for. */
static bool is_full_record(const read_sheet *sheet, size_t row) {
    bool is_full = true;
    for (const read_track *track = sheet->tracks; track < read_tracks_end(sheet); track++) {
        is_full &= !(track->meaning.term.use & API_PART) || read_number_at(sheet, row, track);
    }
    return is_full;
}

static void add_records(const read_sheet *sheet) {
    reader *r = sheet->r;
    const api_asked *part = read_part_of_records(r);
    for (size_t row = 0; row < sheet->height && rs_work(r->ctx, WORK_PER_CELL * sheet->count);
         row++) {
        json_t *record = json_object();
        if (part && is_full_record(sheet, row)) {
            read_append(r, read_records_of(r, part), record);
        } else {
            read_set(r, read_add_claim(r, sheet->grid.items[row].line, NULL), "value", record);
        }
        for (const read_track *track = sheet->tracks;
             rs_ok(r->ctx) && track < read_tracks_end(sheet); track++) {
            const read_number *number = read_number_at(sheet, row, track);
            if (number && track->meaning.term.use & API_PART) {
                read_set(r, record, track->meaning.term.key, read_json_number(r, number));
            }
        }
    }
}

/* False if the table lacks a column of a span. */
static bool add_spans(const read_sheet *sheet) {
    reader *r = sheet->r;
    const read_track *y = read_track_for(sheet, "y");
    const read_track *first = read_track_for(sheet, "first");
    const read_track *last = read_track_for(sheet, "last");
    if (!y || !first || !last) {
        return false;
    }
    for (size_t row = 0; row < sheet->height && rs_work(r->ctx, WORK_PER_SPAN); row++) {
        bool has_span = read_number_at(sheet, row, first) != NULL;
        json_t *span = has_span ? json_array() : NULL;
        if (has_span && read_append(r, read_part(r, r->list->key, json_array), span)) {
            read_append(r, span, read_json_cell(sheet, row, y, RS_VALUE_NUMBER));
            read_append(r, span, read_json_cell(sheet, row, first, RS_VALUE_NUMBER));
            read_append(r, span, read_json_cell(sheet, row, last, RS_VALUE_NUMBER));
        }
    }
    return true;
}

typedef enum outcome { NOT_ROWS, MADE_ROWS, SAID_AGAIN } outcome;

/* Of two tables of the same working, the fuller one is the rows, and the other is only said. */
static outcome take_working(read_sheet *sheet) {
    reader *r = sheet->r;
    doubt_working(sheet);
    /* Below a table with a header, one with none is a sketch or a matrix. */
    if (!sheet->grid.header.count && r->table && r->table->grid.header.count) {
        return NOT_ROWS;
    }
    if (repeats_table(sheet)) {
        if (count_keys(sheet) < count_keys(r->table)) {
            return SAID_AGAIN;
        }
        json_object_del(r->object, "rows");
        json_object_del(r->object, "claims");
        read_tell_table(r->table);
    }
    read_add_table_rows(sheet);
    r->table = sheet;
    return MADE_ROWS;
}

/* `inherits` says that its header is that of the table above. */
static bool use_sheet(read_sheet *sheet, bool inherits) {
    reader *r = sheet->r;
    bool of_records = holds_records(sheet);
    bool working = !of_records && shows_working(sheet);
    if (misfit_is_fatal(sheet)) {
        return refuse_misfit(r, &sheet->grid);
    }
    outcome taken = working ? take_working(sheet) : NOT_ROWS;
    if (taken == NOT_ROWS) {
        doubt_unknown_columns(sheet);
    }
    if (add_spans(sheet) || taken == MADE_ROWS) {
        return true;
    }
    if (of_records) {
        add_records(sheet);
        return true;
    }
    bool header_is_wrong = inherits && taken == NOT_ROWS;
    bool may_be_list_or_matrix = !sheet->grid.header.count && (sheet->count <= 2 || r->matrix);
    if (header_is_wrong || may_be_list_or_matrix) {
        return false;
    }
    read_tell_table(sheet);
    return true;
}

bool read_table(reader *r, read_grid *grid) {
    read_stand_upright(r, grid);
    read_cut_spaced_lists(r, grid);
    bool inherits = r->table && goes_on_from(&r->table->grid, grid);
    if (inherits) {
        grid->header = r->table->grid.header;
    }
    read_sheet *sheet = read_make_sheet(r, grid);
    if (!sheet || !rs_ok(r->ctx)) {
        return false;
    }
    if (!read_bind_columns(sheet)) {
        doubt_unknown_columns(sheet);
        return false;
    }
    return use_sheet(sheet, inherits);
}
