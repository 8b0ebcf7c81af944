/* Marks the tables of decision values that lines, circles and ellipses share. Textbooks pair p
 * with a pixel in several ways:
 *
 *      p beside the pixel it chooses       p beside the pixel it is computed at
 *         (–      x₀ y₀)                      (p₀     x₀ y₀)
 *          p₀     x₁ y₁                        p₁     x₁ y₁
 *          …                                   …
 *          pₙ₋₁   xₙ yₙ                       (pₙ     xₙ yₙ)
 *         (pₙ     …    )                      (pₙ₊₁   …    )          rows in brackets are optional
 */
#ifndef API_OPS_SHARED_WALK_H
#define API_OPS_SHARED_WALK_H

#include "api/marking/stepper.h"
#include "raster/ellipse.h"
#include "raster/line.h"

typedef enum grade_pairing {
    GRADE_P_CHOOSES,
    GRADE_P_AT_PIXEL,
    GRADE_MOVE_LED_HERE, /* p at its pixel, and the move is the one that led there */
    GRADE_P_UPDATED,     /* the p after that pixel's move, as the sum that is done there */
} grade_pairing;

/* A layout's bits: the lowest moves the pixels, to their centre or to zone 0; the next two are the
 * pairing; and the last asks for the shape's other walk. */
enum { GRADE_MOVED = 1, GRADE_OTHER_WALK = 8, GRADE_WALK_LAYOUTS = 16 };

/* Each shape numbers its own mistakes on from this one. */
enum { GRADE_SWAPS_GAINS = 1 };

typedef struct grade_walker {
    rs_ellipse_walk state; /* a line and a circle use only its `walk` */
    bool (*goes_on)(const struct grade_walker *walker);
    void (*turn)(struct grade_walker *walker); /* an ellipse's, after each step */
    int variant;
    void (*vary_gains)(rs_walk *walk, int variant); /* again in each region */
    rs_decision_form form;                          /* of a line; read it by grade_form_of */
    rs_pixel end;                                   /* of a line */
    int zone;                                       /* of a line */
    rs_pixel center;                                /* of a circle or an ellipse */
    int mirrors;                                    /* 0, 4 or 8 */
} grade_walker;

/* Where a walk stands. Its p may be the student's, and so any number. */
typedef struct grade_position {
    rs_pixel at;
    rs_num p;
    rs_ellipse_region region;
} grade_position;

/* The stepper's state. */
typedef struct grade_walk {
    grade_walker walker;
    grade_pairing pairing;
    bool in_place, in_zone_0;
    bool by_hand; /* it is short enough */
    int other;    /* the variant for the layouts that ask for another walk; 0 if there is none */
    int p_column;
    int rows_past;    /* its end */
    rs_pixel arrival; /* the last move */
    /* Of the student's work, in which `walker` stays at the start: */
    rs_num p0;
    const grade_row *last, *earlier;
    grade_position reached;
    rs_pixel_list path;
} grade_walk;

/* What may stand in a row, the likeliest first. */
typedef struct grade_walk_row {
    grade_position decisions[3];
    rs_pixel pixels[2];
    size_t decision_count, pixel_count;
    rs_pixel arrival; /* the move to the first pixel */
    rs_pixel move;
    bool has_move;
    unsigned p_flags, pixel_flags;
} grade_walk_row;

/* The columns after p. Only the midpoint line has those of zone 0. */
enum {
    GRADE_MOVE = 1,
    GRADE_X,
    GRADE_Y,
    GRADE_MIRRORS,
    GRADE_ZONE_MOVE = 4,
    GRADE_ZONE_X,
    GRADE_ZONE_Y
};

/* walk.c */

static inline const grade_walker *grade_walker_of(const grade_solution *solution) {
    return grade_start_of(solution);
}

static inline bool grade_is_circle(const grade_walker *walker) {
    return walker->mirrors == 8;
}

static inline bool grade_is_ellipse(const grade_walker *walker) {
    return walker->mirrors == 4;
}

/* Circles and ellipses show p as it is. */
static inline rs_decision_form grade_form_of(const grade_walker *walker) {
    return walker->form.divisor ? walker->form : (rs_decision_form){0, 1};
}

/* Gives the move. */
rs_pixel grade_walker_step(grade_walker *walker);
/* Each in the walker's form. */
rs_num grade_walker_quarters(const grade_walker *walker, rs_wide quarters);
rs_num grade_walker_p(const grade_walker *walker);
rs_num grade_walker_gain(const grade_walker *walker, const rs_gain *gain);
void grade_vary_gains(grade_walker *walker);
/* With the centre added. */
rs_pixel grade_in_place(const grade_walker *walker, rs_pixel at);
/* The mirror of a pixel from the centre: 0 to 3 change signs, 4 to 7 swap x and y too. */
rs_pixel grade_mirror(rs_pixel at, int which);
const char *grade_move_name(const grade_walk *walk, rs_pixel move);

/* For a stepper. A shape's `start` sets the walker, and then calls the first. */
bool grade_walk_start(grade_run *run);
void grade_walk_setup(grade_run *run);
grade_due grade_walk_step(grade_run *run);
bool grade_walk_load(grade_run *run, const grade_row *row);
#define GRADE_WALK_STEPPER \
    .size = sizeof(grade_walk), .looks_back = 2, .ends_itself = true, .load = grade_walk_load
/* The pixels of the student's rows or of a mistake, from the centre. False if there are none. */
bool grade_walk_path(grade_run *run, rs_pixel_list *path);

/* walk_follow.c */

/* False unless the row has a whole pixel, which is given from the centre. */
bool grade_walk_pixel(const grade_walk *walk, const grade_row *row, rs_pixel *at);
/* What follows from the student's rows. False if nothing does. */
bool grade_walk_guess(const grade_run *run, grade_walk_row *row);
grade_due grade_walk_due(const grade_run *run);

/* walk_forms.c */

/* Whether the word is one of the names of that move. */
bool grade_names_move(const grade_walker *walker, const char *word, const char *move);
bool grade_walk_tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer);
bool grade_walk_also_right(const grade_mismatch *cell);

/* walk_mistakes.c */

/* Whether a list of pixels is too short, and not only short of a pixel that slipped onto another.
 */
bool grade_lists_too_few(const grade_findings *findings, const grade_part *pixels);
size_t grade_detect_wrong_increment(const grade_findings *findings);

/* walk_start.c */

size_t grade_detect_first_decision(const grade_findings *findings);
/* The sentence that opens its lesson. */
const char *grade_say_wrong_start(const grade_findings *findings);
/* For the lesson of a wrong increment: a warning where a wrong start fits as well, or else "". */
const char *grade_say_start_fits_too(const grade_findings *findings);
/* Whether the mark is a wrong p that opens an ellipse's second region. */
bool grade_opens_region_2(const grade_findings *findings, const api_mark *mark);

#define GRADE_SWAPPED_GAINS_LESSON \
    "You added each move's increment after the other move, so p runs away from 0."

#endif
