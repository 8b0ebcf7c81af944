/* An answer and a solution have one shape: the setup, the rows of working, and then each result of
 * the operation's descriptor. Every part is a list of rows, and a row is one unit of the score. */
#ifndef API_MARKING_SHEET_H
#define API_MARKING_SHEET_H

#include "api/marking/cell.h"
#include "api/marking/grade.h"

enum { GRADE_SETUP, GRADE_ROWS, GRADE_RESULTS, GRADE_NO_PART = -1, GRADE_WIDEST = 32 };

typedef struct grade_row {
    grade_cell *cells;
    uint32_t width;
    int32_t source; /* of an answer's row: where the student wrote it */
    bool optional;  /* of a solution's row */
} grade_row;

typedef enum grade_style {
    GRADE_IN_ORDER,
    GRADE_PIXEL_SET,
    GRADE_SPAN_SET,
    GRADE_POLYGONS, /* a row is a polygon, and its cells are points */
} grade_style;

/* Sorted by y then x; no two touch. */
typedef struct grade_area {
    const rs_span *spans;
    size_t count;
    uint64_t pixels;
    const rs_pixel *order; /* the list that it was made from, if any */
    size_t listed;
} grade_area;

typedef struct grade_part {
    const char *key;
    const char *const *columns; /* NULL for a lone value */
    grade_row *items;
    size_t count, capacity;
    bool present;
    grade_style style;
    grade_area area;   /* of a set, which in a solution may have no rows */
    size_t non_pixels; /* rows of an answer's set that are not whole pixels */
    bool overlaps;     /* an answer's set has a pixel twice, or an empty span */
    int layout;        /* of a solution's rows: its stepper gives it a meaning */
    const void *start; /* and this is that stepper's state before the first row */
    /* A layout is tried only if the answer uses one needed column, and no excluded one. */
    uint32_t needed_columns, excluded_columns;
    /* Columns whose values stand a row after their place in the trace, and a row before. */
    uint32_t late_columns, early_columns;
    const char *note; /* for the instructor, if this layout is the one that fits */
    bool whole;       /* this other form is all of a shape, so a picture may show it */
    int places;       /* of an answer: the most decimal places in the part */
    /* Another form that is as right: another layout of the rows, or the segment from its other
     * end. For a picture, its other origin. */
    struct grade_part *other;
} grade_part;

/* An early rounding: some quantity was kept to a few places, and the work went on from that. */
typedef struct grade_rounding {
    unsigned places; /* 0 for not at all */
    rs_rounding rule;
    int way; /* which quantity: an index of the rules' `early_roundings` */
} grade_rounding;

typedef struct grade_solution {
    api_call call;
    const struct grade_mistake *mistake; /* that it makes, or NULL */
    grade_rounding rounding;
    int places_needed; /* by an answer, to show that it was rounded so */
    bool traced;
    bool miscopied;          /* it is of other inputs */
    bool cached;             /* by its question */
    grade_part *parts;       /* NULL if there is no such solution */
    const rs_window *bounds; /* which its polygons may not leave, or NULL */
    /* The same with each early rounding, once a decimal has needed them; solved if `cached`. */
    struct grade_solution *rounded;
    size_t rounded_count;
    size_t gains; /* how often those have been added to */
} grade_solution;

typedef struct grade_answer {
    grade_part *parts;
    api_reading reading;
    api_node node;      /* of the object that was read */
    grade_part picture; /* from `png`, or from pixels where the result is spans */
    uint32_t used;      /* a bit for each column of the rows that holds something */
    uint32_t listed;    /* and for each that is there, if only with dashes */
    bool empty;
    bool is_numbered;   /* its rows have k, which rises by one from 0 or 1 */
    bool is_constant;   /* it has several numbers, and all are the same */
    bool lacks_working; /* its rows are only a table of its result */
    size_t size;        /* about the bytes that it would take to type */
} grade_answer;

extern const char *const grade_axes[];

size_t grade_part_count(const api_op *op);
/* GRADE_NO_PART if there is none. */
int grade_part_index(const api_op *op, const char *key);
/* The first result that holds pixels or spans. */
int grade_picture_index(const api_op *op);
/* −1 if there is none. */
int grade_column_index(const grade_part *part, const char *key);
/* The row's cell in that column; a blank if there is none. */
const grade_cell *grade_cell_at(const grade_part *part, const grade_row *row, const char *key);

/* Named and empty parts for a call. */
grade_part *grade_parts_new(rs_context *ctx, const api_call *call);
/* The same names, and no rows. */
grade_part grade_part_like(const grade_part *part);
/* Sets a result's rows from one value. */
bool grade_part_fill(rs_context *ctx, grade_part *part, rs_value_kind kind, grade_cell value);
bool grade_part_set(rs_context *ctx, grade_part *part, const rs_value *value);
bool grade_part_add_row(rs_context *ctx, grade_part *part, const grade_cell *cells, size_t width);
/* With cells of its own, and no other form. */
bool grade_part_copy(rs_context *ctx, const grade_part *part, grade_part *copy);
/* Adds a copy of `other`, with its own other forms, after those that the part has. */
bool grade_part_add_other(rs_context *ctx, grade_part *part, const grade_part *other);
/* A copy of the part, as its last form. NULL if memory ran out. */
grade_part *grade_part_add_copy(rs_context *ctx, grade_part *part);
/* NULL past the last. */
const grade_part *grade_part_form(const grade_part *part, size_t form);
/* Flags the cells of the named columns (with spaces between; NULL for all), in every form. */
void grade_part_flag(grade_part *part, const char *columns, unsigned flags);
bool grade_parts_equal(const grade_part *a, const grade_part *b, size_t count);
/* Each cell of a row has columns: a matrix, or points as columns. */
bool grade_part_transpose(rs_context *ctx, const grade_part *part, grade_part *turned);
/* The whole part as one list. */
grade_cell grade_part_cell(rs_context *ctx, const grade_part *part);

/* The pixels of a row of an answer's set. False if they are not whole. */
bool grade_row_span(const grade_part *part, const grade_row *row, rs_span *span);
/* Sets the area, and counts what are not pixels, of an answer's set from its rows. */
bool grade_part_cover(rs_context *ctx, grade_part *part);

/* The spans are sorted and joined in place. */
grade_area grade_area_of_spans(rs_context *ctx, rs_span *spans, size_t count);
/* It borrows the pixels. */
grade_area grade_area_of_pixels(rs_context *ctx, const rs_pixel *pixels, size_t count);
/* All zeros if it is empty. */
rs_box grade_area_box(const grade_area *area);
bool grade_area_holds(const grade_area *area, rs_pixel pixel);
uint64_t grade_area_shared(const grade_area *a, const grade_area *b);
/* The pixels that they share, over those of the larger. */
double grade_area_likeness(const grade_area *a, const grade_area *b);
bool grade_areas_equal(const grade_area *a, const grade_area *b);
/* Lists the first `most` pixels of `a` that are not in `b`. */
bool grade_area_without(const grade_area *a, const grade_area *b, size_t most, rs_pixel_list *list);

/* The first of `count` lists of points that is the given polygon, from any vertex and in either
 * direction; or `count`. */
size_t grade_find_polygon(rs_context *ctx, const grade_cell *given, const grade_cell *expected,
                          size_t count, const grade_tolerance *tolerance);

#endif
