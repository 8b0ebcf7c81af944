/* Short sums: vectors, matrices, planes, coordinates and frame buffers. */
#ifndef API_OPS_MATHEMATICS_MATHEMATICS_H
#define API_OPS_MATHEMATICS_MATHEMATICS_H

#include "api/model/op.h"

extern const struct api_vocabulary api_framebuffer_vocabulary, api_coordinates_vocabulary,
    api_vector_vocabulary, api_plane_vocabulary, api_matrix_vocabulary;
extern const struct grade_rules api_coordinates_marking, api_plane_marking, api_angle_marking,
    api_crossing_marking;
extern const struct api_drawer api_vector_figure, api_plane_figure, api_coordinates_figure,
    api_matrix_figure, api_framebuffer_figure;
extern const struct problem_generator api_vector_problems_2, api_matrix_problems_2,
    api_plane_problems_2, api_coordinates_problems_2, api_framebuffer_problems_2;

#endif
