/* Polynomials in one unknown, as people write them, multiplied out. */
#ifndef API_READING_POLYNOMIAL_H
#define API_READING_POLYNOMIAL_H

#include "api/reading/forms/forms.h"

/* "x(t) = 3t(1 − t)²", "P(u) = (1 − u)(0, 1) + u(2, 3)", or such a right side alone. */
typedef struct read_equation {
    read_range range; /* from its name to its last side */
    read_range side;  /* the last that holds no other unknown; empty if there is none */
    int axis;         /* that it gives; −1 if it gives them all */
    api_polynomial value;
} read_equation;

/* Finds the next from `*at` on, and moves past it. `unnamed` counts those that were taken as the
 * next coordinate's. */
bool read_next_equation(const read_text *text, const read_token **at, int *unnamed,
                        read_equation *found);

#endif
