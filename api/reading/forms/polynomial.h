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

typedef struct read_equations {
    const read_text *text;
    const read_token *at;
    size_t degree; /* that is due; a side that goes far beyond it is not read */
    int unnamed;   /* how many were taken as the next coordinate's */
} read_equations;

/* Finds the next, and moves past it. */
bool read_next_equation(read_equations *scan, read_equation *found);

#endif
