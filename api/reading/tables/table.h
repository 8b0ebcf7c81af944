/* A grid as the binder sees it: a sheet of cells, whose columns are tracks.
 *
 *     table.c            what a table is for; it runs the rest
 *     sheet.c            a grid into a sheet, upright and with its cells read
 *     spaced_lists.c     cells that are lists, where spaces part the cells too
 *     tracks.c           what a column holds, and what its header means
 *     layouts.c          the order of columns under no header
 *     columns.c          which track fills each cell of a row
 *     rows.c             a table of working into rows and claims
 *     row_cells.c        one cell of a row, as JSON
 *     table_mentions.c   any other table into mentions
 */
#ifndef API_READING_TABLE_H
#define API_READING_TABLE_H

#include "api/reading/reader.h"

typedef enum read_content {
    READ_NOTHING,
    READ_WORDS,
    READ_NUMBERS,
    READ_POINTS,
    READ_LISTS
} read_content;

typedef struct read_cell {
    read_range range;
    uint32_t first, count; /* of the table's mentions */
} read_cell;

enum { READ_WHOLE_CELL = -1 };

/* A column of numbers or words, or one coordinate of a column of points. */
typedef struct read_track {
    size_t column;
    int part; /* the coordinate, or READ_WHOLE_CELL */
    read_content content;
    read_range header;
    read_meaning meaning; /* of the header */
    read_tense tense;
    const char *key; /* the cell of a row that it fills; NULL if it only stands beside them */
    const struct read_track *twin; /* it fills the cells that this one leaves blank */
    bool is_twin, is_mirror;
    bool goes_on; /* with the list of points that the track before it holds, as Δ²P after ΔP */
} read_track;

typedef struct read_sheet {
    reader *r;
    read_grid grid;
    read_range heading; /* the last line of words above it */
    size_t first_row;   /* of the answer's, once it has made them */
    size_t height, width;
    read_cell *cells;
    read_mentions mentions;
    read_track tracks[2 * READ_MOST_COLUMNS];
    size_t count;
    bool has_parts; /* columns that were joined into one, by their headers */
} read_sheet;

static inline const read_track *read_tracks_end(const read_sheet *sheet) {
    return sheet->tracks + sheet->count;
}
static inline read_cell *read_cells_of(const read_sheet *sheet, size_t row) {
    return &sheet->cells[row * sheet->width];
}
static inline const read_cell *read_cell_at(const read_sheet *sheet, size_t row,
                                            const read_track *track) {
    return &read_cells_of(sheet, row)[track->column];
}
/* Where the track's number stands in a cell's value. */
static inline size_t read_index_of(const read_track *track) {
    return track->part == READ_WHOLE_CELL ? 0 : (size_t)track->part;
}
/* The cell that it fills, or else what its header means. May be NULL. */
static inline const char *read_key_of(const read_track *track) {
    return track->key ? track->key : track->meaning.term.key;
}
static inline bool read_track_is(const read_track *track, const char *keys) {
    return read_key_of(track) && api_list_holds(keys, read_key_of(track));
}
/* As read_axis_of, but "px" and "py" have one too. */
static inline int read_axis_or_pixel_axis(const char *key) {
    return read_axis_of(key && key[0] == 'p' ? key + 1 : key);
}
static inline bool read_result_lists(const reader *r, rs_value_kind kind) {
    return r->list && r->list->kind == kind;
}
/* Whether a row has both an exact point and the pixel that it is rounded to. */
static inline bool read_rows_round(const reader *r) {
    return read_column(r, "px") != NULL;
}

/* "T(2, 3)" names a step, and is no point. */
static inline bool read_is_symbol(const reader *r, const read_mention *mention) {
    return mention && r->matrix && mention->names->from && mention->value.bracket;
}

/* sheet.c */
void read_stand_upright(const reader *r, read_grid *grid);
/* It has no tracks yet, and is cut short if the job failed. NULL if there is no room for it. */
read_sheet *read_make_sheet(reader *r, read_grid *grid);
/* The cell's first, or NULL. */
read_mention *read_mention_at(const read_sheet *sheet, size_t row, const read_track *track);
const read_number *read_number_at(const read_sheet *sheet, size_t row, const read_track *track);
read_track *read_track_for(const read_sheet *sheet, const char *key);

/* spaced_lists.c */
void read_cut_spaced_lists(const reader *r, read_grid *grid);

/* tracks.c */
typedef struct read_habits {
    size_t filled;
    bool counts; /* 0, 1, 2, … or 1, 2, 3, … */
    bool walks;  /* mostly by steps of at most 1, as a coordinate does */
    bool whole;
} read_habits;

/* How many rows, from the top, a track is judged by. */
size_t read_sampled_rows(const read_sheet *sheet);
void read_add_tracks(read_sheet *sheet, size_t column);
/* Whether the track holds the kind of thing that the term names. */
bool read_track_suits(const read_sheet *sheet, const read_track *track, const api_term *term);
read_habits read_habits_of(const read_sheet *sheet, const read_track *track);
/* The share of a track that is the solution's column, or a row off that. */
double read_share_in_solution(const read_sheet *sheet, const read_track *track, const char *key);

/* layouts.c. Gives the tracks their meanings. False if no layout fits. */
bool read_choose_layout(read_sheet *sheet);

/* columns.c. Makes the tracks, and gives each its key. False if there is nothing to give one to. */
bool read_bind_columns(read_sheet *sheet);

/* rows.c */
void read_add_table_rows(read_sheet *sheet);

/* row_cells.c. A new reference, or NULL if memory ran out. */
json_t *read_json_cell(const read_sheet *sheet, size_t row, const read_track *track,
                       rs_value_kind kind);

/* table_mentions.c. `link` is the first mention's. */
void read_tell_cell(const read_sheet *sheet, size_t row, const read_track *track, char link);
/* The columns x, y and z side by side are one point. Gives how many of them there are. */
size_t read_tell_point(const read_sheet *sheet, size_t row, const read_track *x, char link);
void read_tell_table(const read_sheet *sheet);

#endif
