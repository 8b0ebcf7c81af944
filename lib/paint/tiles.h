/* The fast path of antialiasing paints the region between some flanks in tiles of 4 × 4 pixels.
 *
 * As in areas.c, each cell gathers the change that the border makes in the coverage, here from 0 to
 * 255, and a running sum from the left gives each pixel's. A strip of four rows is kept column by
 * column, so that one vector serves them all. Only the tiles that a flank has marked are summed.
 * Between them, each row keeps one coverage.
 */
#ifndef LIB_PAINT_TILES_H
#define LIB_PAINT_TILES_H

#include "chains.h"

enum { RS_TILE = 4, RS_MARKS_AT_ONCE = 64, RS_MARKED = 0xFF };

/* A few strips, which fit the cache. */
typedef struct rs_tiles {
    const rs_painter *painter;
    rs_color color;
    int64_t rows;        /* that they can hold */
    int64_t first, last; /* those that they now hold */
    int64_t left;        /* the x of the first column, which is a multiple of RS_TILE */
    int64_t columns;     /* in a strip; its last tile is only spilt into */
    double *cells;
    uint8_t *marks;    /* one for each tile, and RS_MARKS_AT_ONCE to spare */
    uint8_t *coverage; /* room for one strip, row by row */
} rs_tiles;

/* Rows that just two parallel edges cross from bottom to top, as nearly all of a thin line's are.
 * They need no cells. */
typedef struct rs_band {
    int64_t first, last; /* none if `last` is less */
    double left, slope;  /* its least x in the first row */
    double gap;          /* from one edge to the other, along a row */
    int64_t cells;       /* the same in every row, so that the loop's end is predicted */
} rs_band;

/* These need AVX2 and FMA. */
bool rs_paint_in_tiles(const rs_painter *painter, rs_flanks *flanks, rs_color color);
/* Leaves the cells and the marks zero. */
bool rs_blend_tiles(const rs_tiles *tiles);
rs_band rs_find_band(const rs_painter *painter, const rs_flanks *flanks);
bool rs_paint_band(const rs_painter *painter, const rs_band *band, rs_color color);

#endif
