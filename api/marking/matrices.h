/* Matrices, and the images of points under them, in each form that students write. */
#ifndef API_MARKING_MATRICES_H
#define API_MARKING_MATRICES_H

#include "api/marking/rules.h"
#include "raster/transform.h"

/* Nobody works more points than this with rounded values. */
enum { GRADE_MOST_ROUNDED_POINTS = 1000 };
/* Nothing follows from a list with more points to spare, which each later row would carry on. */
enum { GRADE_MOST_SPARE_POINTS = 32 };
/* The first two results of an operation that moves points. */
enum { GRADE_IMAGES = GRADE_RESULTS, GRADE_MATRIX };

/* Every rs_matrix here is for column vectors; `vectors` says how a cell writes it. */
grade_cell grade_matrix_cell(rs_context *ctx, const rs_matrix *matrix, rs_vectors vectors);
/* Reads a matrix of `size`, or one that leaves out the homogeneous row or column. */
bool grade_read_matrix(const grade_cell *cell, int size, rs_vectors vectors, rs_matrix *matrix);
/* Fills an empty part with the whole matrix, then each shorter form that loses nothing. */
bool grade_set_matrix(rs_context *ctx, const rs_matrix *matrix, rs_vectors vectors,
                      grade_part *part);
/* Whether a shorter form of the expected matrix agrees. */
bool grade_is_short_matrix(rs_context *ctx, const grade_cell *given, const grade_cell *expected,
                           rs_vectors vectors, const grade_tolerance *tolerance);
/* Rounds each entry that has two significant digits to spare. */
void grade_round_entries(const grade_rounding *rounding, rs_matrix *matrix);
/* A list of the points' images; a blank if one has none. */
grade_cell grade_images_cell(rs_context *ctx, const rs_matrix *matrix, const rs_points *points,
                             bool divides);
bool grade_cell_points(rs_context *ctx, const grade_cell *cell, rs_points *points);
/* Takes a w of 1 off each point of an answer that has one. */
void grade_drop_unit_w(grade_part *points, size_t dimensions);

/* Brings an answer's points, in any form that a product of matrices leaves them, to that of
 * `truth`: as columns, closed with the first again, and with a w, which only `divides` may use. */
bool grade_tidy_images(rs_context *ctx, grade_part *points, const grade_part *truth, bool divides);
/* Works a rotation's sines from roots that are rounded, as 1.73/2 or 1/1.41. `way` is one of these.
 * False if it has none. */
enum { GRADE_ROOT_ABOVE, GRADE_ROOT_BELOW, GRADE_ROOT_BELOW_ROUNDED };
bool grade_round_roots(const grade_rounding *rounding, int way, rs_matrix *matrix);

/* Whether an entry, cut to two places, looks as if it were kept to one: 0.70 for cos 45°. */
bool grade_cuts_to_a_tenth(const rs_matrix *matrix);

#endif
