/* What an operation gives for its figure, and the pieces that it may draw with. */
#ifndef API_FIGURE_DRAWER_H
#define API_FIGURE_DRAWER_H

#include "api/figure/givens.h"

/* A figure's words. All but the title are optional. */
typedef struct api_heading {
    const char *title;
    /* Under the title. The outcome tells the result, so it waits for the last step. */
    const char *outcome, *setting;
    /* For the description of the whole: */
    const char *picture; /* what is drawn, as "the pixels on a grid" */
    const char *result;  /* a sentence, or "" for the outcome; else the results by their labels */
} api_heading;

typedef struct api_drawer {
    /* Opens figure->sheet and draws its body. The sheet's height may not depend on the step, since
     * steps are the frames of an animation. */
    bool (*draw)(api_figure *figure);
    /* These two serve the description too, so they have no sheet. Without the first, the names of
     * the operation and algorithm head it; without the second, its givens are a table. */
    api_heading (*heading)(const api_figure *figure);
    api_givens (*givens)(const api_figure *figure);

    /* The rest are optional, and serve the plain view and the picture of a marked answer. */
    const char *frame;                     /* the field that frames the result, if not `window` */
    rs_value (*curve)(api_figure *figure); /* points close enough to be joined by lines */
    api_extent (*extent)(const api_figure *figure); /* what it paints on, if not its result's box */
} api_drawer;

/* Never NULL: an operation with no figure of its own gets a table. */
const api_drawer *api_drawer_of(const api_op *op);

/* description.c */

/* The sentence of the figure's step. */
const char *api_say_step(const api_figure *figure);
const char *api_say_description(const api_figure *figure, const api_heading *heading,
                                const api_givens *givens);
/* A sentence for a heading's `result`: the images A′, B′, …, if there are any, and the matrix. */
const char *api_say_images(const api_figure *figure, rs_value images, rs_value matrix);

/* table.c */

/* What is given, over the working; or, where no working leads to it, the result. */
bool api_draw_table(api_figure *figure);
/* Opens the sheet with a table of the remarks. */
bool api_draw_remarks(api_figure *figure, const api_givens *givens);
/* The rows of the trace round the step, across the body. */
int64_t api_working_height(const api_figure *figure);
void api_put_working(api_figure *figure, int64_t top);

/* plotting.c */

enum { API_WITH_COORDINATES_MAX = 8 }; /* corners that api_label_corners labels in full */

#define API_PEN(ink, width) ((api_pen){API_INK_##ink, width, false})
#define API_DASHES(ink, width) ((api_pen){API_INK_##ink, width, true})

api_spots api_spots_in(const api_figure *figure, rs_value value);
/* The row's x and y. */
rs_point api_row_point(rs_value row);
/* Labels a point with its name, which may be empty, and its coordinates. */
void api_label_point(api_figure *figure, api_plot *plot, const char *name, rs_value point,
                     api_ink ink);
/* Names the points A, B, C, … with `suffix`, or with no suffix P₀, P₁, …; a few get coordinates. */
void api_label_corners(api_figure *figure, api_plot *plot, rs_value points, const char *suffix,
                       api_ink ink);
/* The same, with the coordinates of other points, or of none. */
void api_label_corners_as(api_figure *figure, api_plot *plot, rs_value points, rs_value named,
                          const char *suffix, api_ink ink);
/* A dot, a segment or a washed polygon, by the number of points. */
void api_plot_shape(api_figure *figure, api_plot *plot, rs_value points, api_pen pen,
                    api_mark_shape mark);
/* By a margin on each side. */
void api_widen(api_extent *extent, double margin);
/* By enough of a plane to see, where it comes nearest. */
void api_extend_to_plane(api_extent *extent, const rs_plane *plane);
void api_plot_given_plane(api_plot *plot, const rs_plane *plane);
/* In space, a line down to the floor shows where a point stands. */
void api_plot_drop(api_plot *plot, api_spot spot);
/* For the true shape over cells: thin where they are small, so that they still show. */
api_pen api_shape_pen(const api_plot *plot);
/* Copies the figure's call, and returns the copy's member for a field, to be changed. */
void *api_copy_call(api_figure *figure, const char *field, api_call *copy);
/* One part of the result of a changed copy of the figure's call; none if only givens are shown. */
rs_value api_rerun(api_figure *figure, const api_call *call, const char *key);
/* An arc at `vertex` from the direction u to v, labelled. */
void api_plot_angle(api_plot *plot, api_spot vertex, api_spot u, api_spot v, const char *text);
/* An RS_VALUE_TEXT such as "#ff8000"; `otherwise` for anything else. */
rs_color api_color_in(rs_value text, rs_color otherwise);

/* viewpoint.c: turns a plot of space, before it is opened, so that it shows lines in these
 * directions, the angles between them, and a plane with this normal. A 0 asks for nothing. */
void api_choose_viewpoint(api_plot *plot, api_spots lines, api_spot normal);
/* The directions of a segment or of a triangle's sides. Other shapes give three 0s. */
void api_sides_of(rs_value points, api_spot sides[3]);

/* solid.c: if the call's points are not in one plane, joins their images by its edges. */
bool api_plot_solid(api_figure *figure, api_plot *plot, rs_value images, api_pen pen);

/* aside.c: a column of facts and matrices on the right of a plot. */

typedef struct api_aside {
    api_figure *figure;
    rs_box room; /* what is left of it */
} api_aside;

/* For api_plot.aside: `width` at the default size, or nothing on a narrow sheet. */
int64_t api_aside_width(const api_figure *figure, double width);
api_aside api_aside_of(api_figure *figure, const api_plot *plot);
/* Each is left out if there is no room. */
void api_aside_fact(api_aside *aside, const char *name, const char *text, api_ink ink);
void api_aside_matrix(api_aside *aside, const char *name, rs_value matrix);
void api_aside_corners(api_aside *aside, const char *name, rs_value points, const char *suffix);
/* Fits a small plot with no grid, and clips the sheet to it. False if there is no room. */
bool api_aside_plot(api_aside *aside, const char *name, api_plot *plot, double height);
/* The result; or at a step, the quantities found so far. */
void api_aside_findings(api_aside *aside);

/* A matrix, or a list of its rows, set in columns between brackets. */
enum { API_GRID_MAX = 8 };
typedef struct api_grid {
    size_t rows, columns;
    const char *texts[API_GRID_MAX][API_GRID_MAX];
    int64_t widths[API_GRID_MAX];
    int64_t width, height;
    int size;
} api_grid;

/* Larger matrices are cut off with ellipses, and so are entries too long for `width`. */
api_grid api_grid_of(api_figure *figure, rs_value matrix, int size, int64_t width);
rs_box api_grid_cell(const api_grid *grid, rs_pixel corner, size_t row, size_t column);
void api_put_grid(api_sheet *sheet, const api_grid *grid, rs_pixel corner, api_ink ink);

#endif
