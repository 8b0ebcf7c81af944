/* Tables of decision values, which lines, circles and ellipses share. All are replayed by the
 * library's rs_walk_step. */
#ifndef API_OPS_SHARED_WALK_H
#define API_OPS_SHARED_WALK_H

#include "api/marking/rules.h"
#include "raster/ellipse.h"

/* The bits of a table's layout. With none, p stands beside the pixel that it chooses. */
enum {
    GRADE_P_AT_PIXEL = 1,    /* p stands beside the pixel at which it is computed */
    GRADE_MOVE_LED_HERE = 2, /* and the move is the one that led to that pixel */
    GRADE_IN_PLACE = 4,      /* the centre is added */
    GRADE_IN_ZONE_0 = 8,
    GRADE_MIDPOINT_SWITCH = 16, /* an ellipse's slope is tested at the next midpoint */
    GRADE_P_UPDATED = 32,       /* with GRADE_P_AT_PIXEL: it is the p after that pixel's move */
    GRADE_FROM_RIGHT = 64,      /* an arc's octant starts at (r, 0) */
};

/* When an ellipse leaves region 1. */
typedef enum grade_switch {
    GRADE_SWITCH_DUE,
    GRADE_SWITCH_AT_MIDPOINT,
    GRADE_SWITCH_EARLY,
    GRADE_SWITCH_LATE,
    GRADE_SWITCH_AT_DIAGONAL,
    GRADE_SWITCH_NEVER,
    GRADE_SWITCH_KEEPING_P,
} grade_switch;

typedef struct grade_walker {
    rs_ellipse_walk state; /* a line and a circle use only its `walk` */
    bool (*goes_on)(const struct grade_walker *walker);
    void (*turn)(struct grade_walker *walker); /* after each step; may be NULL */
    void (*bend_gains)(rs_walk *walk);         /* a mistake, made again in each region */
    grade_switch switches;
    bool halved;
    rs_pixel end;    /* of a line */
    int zone;        /* of a line */
    rs_pixel center; /* of a circle or an ellipse */
    int mirrors;     /* 0, 4 or 8 */
} grade_walker;

/* A rule's twist. `start` gives false where the mistake cannot be made. */
typedef struct grade_bend {
    bool (*start)(grade_walker *walker, const api_call *call);
    void (*gains)(rs_walk *walk);
    grade_switch switches;
} grade_bend;

/* Makes the solution's mistake, and sets its parts: the results of the operation itself, and the
 * rows in every layout. A mistake's pixels go to `path`, for the caller to set the results from. */
bool grade_walk_solve(rs_context *ctx, grade_solution *solution, grade_walker walker,
                      rs_pixel_list *path);
/* Adds the layouts of one walk to the solution's rows. */
bool grade_walk_add_tables(rs_context *ctx, grade_solution *solution, int layout);
/* The walker at the start of the table that is being tried. */
grade_walker grade_walker_of(const grade_solution *solution, int layout);
/* True if the move was the diagonal one. */
bool grade_walker_step(grade_walker *walker);
rs_num grade_walker_p(const grade_walker *walker);
/* A pixel of the walk as a layout writes it. */
rs_pixel grade_walker_place(const grade_walker *walker, int layout, rs_pixel at);
const char *grade_walker_move(const grade_walker *walker, int layout, bool diagonal);
/* The mirror of a pixel from the centre: 0 to 3 change signs, 4 to 7 swap x and y too. */
rs_pixel grade_mirror(rs_pixel at, int which);
/* The different mirrors of a pixel, in place. */
grade_cell grade_mirrors_cell(rs_context *ctx, const grade_walker *walker, rs_pixel at);

/* For grade_rules. */
size_t grade_walk_follow(const grade_trail *trail, size_t column, grade_cell *guesses);
bool grade_walk_shows_working(const grade_solution *usual, const grade_answer *answer);
grade_due grade_walk_due(const grade_trail *trail);
bool grade_walk_also_right(const grade_trail *trail, size_t column, const grade_cell *given,
                           const grade_cell *expected, const grade_leeway *leeway);
/* The pixels of the student's own rows, from the centre. False if there are none. */
bool grade_walk_path(const grade_trail *trail, rs_pixel_list *path);

/* Mistakes that every walk can have. */
extern const grade_bend grade_swapped_gains;
size_t grade_spot_first_decision(const grade_case *facts);
size_t grade_spot_wrong_increment(const grade_case *facts);

#endif
