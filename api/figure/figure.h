/* A call, run and ready to be drawn. */
#ifndef API_FIGURE_FIGURE_H
#define API_FIGURE_FIGURE_H

#include "api/figure/kit/plot.h"
#include "api/model/op.h"
#include "raster/project.h"

enum {
    API_ROWS_KEPT = 1000, /* from the start of a trace; later rows are kept only if shown */
    API_FRAMES_MAX = 60,
    API_NO_STEP = -1,
    API_DESCRIPTION_MAX = 1024, /* bytes, with its NUL */
};

typedef enum api_figure_view { API_VIEW_TEXTBOOK, API_VIEW_PLAIN } api_figure_view;

typedef enum api_figure_show { API_SHOW_ALL, API_SHOW_GIVEN } api_figure_show;

typedef struct api_figure_options {
    int64_t step;
    api_figure_view view;
    api_figure_show show;
    bool caption;
    api_sheet_options sheet;
} api_figure_options;

typedef struct api_kept_row {
    int64_t step;
    rs_value cells;
    const char *sentence;
} api_kept_row;

typedef struct api_figure {
    api_job *job;
    api_call call;
    api_figure_options options;
    bool animated;
    bool unrounded; /* numbers are said in full, as givens must be */
    bool wordless;  /* a statement beside it tells the givens that are not plotted */
    api_result result;
    rs_table setup; /* its rows stay empty */
    struct {
        api_kept_row *items;
        size_t count, capacity;
    } rows;
    int64_t row_count;   /* of the whole trace */
    int64_t steps;       /* its rows; or, with no trace, the pixels of the result */
    int64_t stride;      /* of the steps that an animation shows */
    rs_canvas *backdrop; /* a costly picture that all its frames share */

    /* Of the picture being drawn: */
    api_sheet *sheet;
    int64_t step;
    rs_value row; /* that step's; none in a figure of the whole */
} api_figure;

/* figure.c */

/* The one field `figure`, which fills an api_figure_options. */
extern const api_field api_figure_fields[];
/* Its members. Those from API_SHEET_OPTIONS on suit any picture. */
extern const api_field api_figure_option_fields[];
enum { API_SHEET_OPTIONS = 7 };
extern const api_figure_options api_figure_defaults;

/* Reads the request's call and options, and runs the call. */
bool api_figure_read(api_job *job, bool animated, api_figure *figure);
/* Draws a step, or with API_NO_STEP the whole, on a new figure->sheet. */
bool api_figure_draw(api_figure *figure, int64_t step);

/* What the figure at its step shows, in words. Nothing is drawn for it. */
const char *api_figure_description(const api_figure *figure);
/* The same, for a call that has been read, under the options in its request. */
bool api_describe_figure(api_job *job, const api_node *root, const api_call *call,
                         char description[API_DESCRIPTION_MAX]);

/* output.c */

typedef enum api_figure_format { API_FIGURE_PNG, API_FIGURE_SVG } api_figure_format;

#define API_SVG_TYPE "image/svg+xml; charset=utf-8"

/* Appends the file. */
bool api_write_drawing(api_drawing *drawing, api_figure_format format, rs_buffer *file);
/* Each draws the operation that the path names, and sends the file. */
bool api_handle_op_png(api_job *job);
bool api_handle_op_svg(api_job *job);
bool api_handle_op_apng(api_job *job);

/* recording.c */

bool api_figure_run(api_figure *figure, const api_node *node);
/* The step, the one before it and the first API_ROWS_KEPT are there; any other may be NULL. */
const api_kept_row *api_kept_row_at(const api_figure *figure, int64_t step);

/* plain.c */

/* The first `share` of the result, on a canvas that just holds all of it. At a scale of 1, that is
 * one pixel a pixel, and needs no display list. */
rs_canvas *api_plain_picture(api_figure *figure, double share);
/* The same as a display list. */
bool api_plain_drawing(api_figure *figure, double share, api_drawing *drawing);

/* values.c: each gives a value of the kind RS_VALUE_NONE, or zero, for what is not there. */

/* A field or convention that the algorithm uses, or NULL. */
const api_field *api_field_of(const api_figure *figure, const char *name);
/* A field or convention of the call, if its type is a shared one. A window gives its corners. */
rs_value api_arg(const api_figure *figure, const char *name);
/* The member that a field of any type fills, or NULL. */
const void *api_arg_member(const api_figure *figure, const char *name);
rs_value api_outcome(const api_figure *figure, const char *key);
rs_value api_setup(const api_figure *figure, const char *key);
rs_value api_row_at(const api_figure *figure, int64_t step);
rs_value api_part(rs_value record, const char *key);
/* A number, or one of a list. */
double api_number_in(rs_value value, size_t index);
/* A point or pixel, or one of a list. */
rs_point api_point_in(rs_value value, size_t index);
api_spot api_spot_in(rs_value value, size_t index);
/* The items of any kind of list. */
size_t api_count_of(rs_value value);
bool api_text_is(rs_value value, const char *text);
bool api_op_is(const api_figure *figure, const char *name);
bool api_algorithm_is(const api_figure *figure, const char *name);
static inline bool api_has(rs_value value) {
    return value.kind != RS_VALUE_NONE;
}
static inline bool api_is_stepping(const api_figure *figure) {
    return figure->step != API_NO_STEP;
}
/* Whether the result may show: a lecture builds up to it. */
static inline bool api_is_finished(const api_figure *figure) {
    return !api_is_stepping(figure) || figure->step + 1 == figure->steps;
}

/* words.c: text in scratch, never NULL. */

const char *api_say(const api_figure *figure, const char *format, ...) RS_PRINTF(2, 3);
/* Short enough for a label, unless the figure or the call asks for exact numbers. */
const char *api_say_number(const api_figure *figure, rs_num number);
const char *api_say_point(const api_figure *figure, rs_point point, bool spatial);
/* The start of a long list, with an ellipsis. */
const char *api_say_value(const api_figure *figure, rs_value value);
/* For a sentence: "1, 2 and 3", or the first few "and 40 more". */
const char *api_say_some(const api_figure *figure, rs_value value);
/* "a · b". Either may be NULL or empty. */
const char *api_say_both(const api_figure *figure, const char *first, const char *second);
/* "a, b and c" */
const char *api_say_joined(const api_figure *figure, const char *const *items, size_t count);
/* "A′" by its suffix, or with none "P₀". Past Z, there is no name. */
const char *api_say_corner(const api_figure *figure, size_t index, const char *suffix);
/* "A (1, 2), B (3, 4) and C (5, 6)" */
const char *api_say_corners(const api_figure *figure, rs_value points, const char *suffix);
/* "x − 2y = 4" */
const char *api_say_plane(const api_figure *figure, const rs_plane *plane);
/* A longer text is cut between words, and ends with an ellipsis. */
const char *api_say_at_most(const api_figure *figure, const char *text, size_t bytes);
/* A key as words: "bits per pixel". */
const char *api_say_name(const api_figure *figure, const char *key, bool capital);
/* "1 pixel", "1,200 pixels". */
const char *api_say_count(const api_figure *figure, size_t count, const char *thing);
/* "P₁₂" */
const char *api_say_indexed(const api_figure *figure, const char *letter, size_t index);
/* The algorithm's name as a title has it. */
const char *api_say_algorithm(const api_figure *figure);

#endif
