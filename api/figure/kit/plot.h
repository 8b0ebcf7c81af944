/* The body of a sheet as a plot: fitted to what it shows, with a grid and numbered axes. Places
 * here are in the operation's own coordinates. */
#ifndef API_FIGURE_KIT_PLOT_H
#define API_FIGURE_KIT_PLOT_H

#include "api/figure/kit/sheet.h"
#include "raster/paint.h"
#include "raster/value.h"

enum { API_PLOT_HEIGHT_MAX = 400 }; /* at the default width */

typedef struct api_spot {
    double x, y, z;
} api_spot;

typedef struct api_spots {
    api_spot *items;
    size_t count, capacity;
} api_spots;

/* Starts zeroed, and empty. */
typedef struct api_extent {
    api_spot min, max;
    bool filled;
    bool spatial;
} api_extent;

typedef struct api_plot {
    /* Set before opening: */
    api_sheet *sheet;
    api_extent extent;
    bool cells;            /* whole coordinates are the centres of pixels */
    bool slender;          /* the cells make lines, to be drawn wide enough to see at any scale */
    bool bare;             /* no grid or axes */
    const api_spot *focus; /* if cells would be too small to read, shows only those round this */
    int64_t aside;         /* the width kept free on the right */
    int64_t least_height;
    double label_gap;   /* how far labels keep from their spots, beyond the usual */
    const char *axes;   /* the names of those that point right, up and out; NULL for "xyz" */
    const char *field;  /* one that it shows in other coordinates than the rest of the call */
    api_spot right, up; /* of space, the directions that are drawn so; 0 for the usual view */

    rs_box box;
    double scale;
    rs_xy corner; /* the flattened coordinates of the box's top left */
    bool zoomed;  /* on the focus */
} api_plot;

static inline api_spot api_spot_of(rs_point point) {
    return (api_spot){rs_double(point.x), rs_double(point.y), rs_double(point.z)};
}
static inline api_spot api_spot_at(rs_pixel pixel) {
    return (api_spot){(double)pixel.x, (double)pixel.y, 0};
}
static inline api_spot api_flat_spot(rs_xy at) {
    return (api_spot){at.x, at.y, 0};
}
/* a + b·factor */
static inline api_spot api_spot_add(api_spot a, api_spot b, double factor) {
    return (api_spot){a.x + b.x * factor, a.y + b.y * factor, a.z + b.z * factor};
}
static inline api_spot api_spot_between(api_spot a, api_spot b, double t) {
    return api_spot_add(a, api_spot_add(b, a, -1), t);
}
static inline double api_spot_dot(api_spot a, api_spot b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}
static inline api_spot api_spot_cross(api_spot a, api_spot b) {
    return (api_spot){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

/* plot.c */

/* The vector of that length in the same direction; 0 stays 0. */
api_spot api_spot_resize(api_spot vector, double length);
void api_extend(api_extent *extent, api_spot spot);
/* By all the points, pixels or spans of a value, or of a list of such. */
void api_extend_by(api_extent *extent, rs_value value);
api_spot api_extent_middle(const api_extent *extent);
/* Its longest side. */
double api_extent_size(const api_extent *extent);
/* Opens the sheet, and draws the grid and axes. */
bool api_plot_open(api_plot *plot);
/* The same for two flat plots, side by side or the first on top. The second's `aside` counts. */
bool api_plot_open_pair(api_plot *first, api_plot *second, bool stacked);
/* Fits a plot with no grid to its `box`, on a sheet that is open. */
void api_plot_open_inset(api_plot *plot);
/* A spot's place on the sheet. */
rs_xy api_plot_place(const api_plot *plot, api_spot spot);
/* What a flat plot shows. */
api_extent api_plot_view(const api_plot *plot);

/* axes.c */

/* Cells are large enough to have lines between them. */
bool api_plot_is_ruled(const api_plot *plot);
/* The room that the numbers on the upright axis need. */
int64_t api_axis_width(const api_plot *plot);
void api_draw_axes(api_plot *plot);
/* Grows a 3D extent to the walls that api_draw_walls draws round it. */
void api_round_to_walls(api_extent *extent);
void api_draw_walls(api_plot *plot);

/* shapes.c */

/* The points or pixels of a value, in scratch. */
api_spots api_spots_of(rs_context *ctx, rs_value value);
/* Spots on center + u·cos θ + v·sin θ, from `start` through `sweep` degrees, close enough to show
 * no corners on a plot that is open. One is half way. */
api_spots api_arc_spots(const api_plot *plot, api_spot center, api_spot u, api_spot v, double start,
                        double sweep);
void api_plot_line(api_plot *plot, api_spot from, api_spot to, api_pen pen);
/* The whole line through two spots. */
void api_plot_endless(api_plot *plot, api_spot a, api_spot b, api_pen pen);
void api_plot_arrow(api_plot *plot, api_spot from, api_spot to, api_pen pen);
void api_plot_path(api_plot *plot, api_spots spots, bool closed, api_pen pen);
/* Washes a polygon with a little of an ink, so that the grid shows through. */
void api_plot_wash(api_plot *plot, api_spots spots, api_ink ink, rs_fill_rule rule);
/* The part of a plane that lies within a 3D plot's walls. */
void api_plot_plane(api_plot *plot, api_spot point, api_spot normal, api_ink ink);
void api_plot_mark(api_plot *plot, api_spot at, api_mark_shape mark, api_ink ink);
/* Marks each, unless they are too many to tell apart. */
void api_plot_marks(api_plot *plot, api_spots spots, api_mark_shape mark, api_ink ink);
/* A halo under what the present step touches. */
void api_plot_halo(api_plot *plot, api_spot at);
/* The label prefers the side that faces away from `shunned`. */
void api_plot_label(api_plot *plot, api_spot at, api_spot shunned, api_ink ink, const char *text);

rs_box api_cell_box(const api_plot *plot, rs_pixel pixel);
void api_plot_span(api_plot *plot, rs_span span, rs_color color);
void api_plot_cell(api_plot *plot, rs_pixel pixel, api_ink ink);
/* The first `most` pixels or spans of a value. */
void api_plot_cells(api_plot *plot, rs_value value, size_t most, api_ink ink);
/* Inside a cell, if it fits. */
bool api_plot_cell_text(api_plot *plot, rs_pixel pixel, api_ink ink, const char *text);

#endif
