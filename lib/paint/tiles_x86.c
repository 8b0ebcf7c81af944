/* Adds a polygon's flanks to the cells of a few strips at a time, with AVX2. */
#include "tiles.h"

#ifdef __x86_64__
#include "blend_x86.h"

enum { COLUMNS_AT_ONCE = 2048, PARTS_AT_ONCE = 64 };

/* What one strip holds of an edge. */
typedef struct part {
    const rs_knot *knot;
    double strip_bottom, bottom, top;
    double full; /* the coverage that a whole row of it adds on its right */
    int64_t strip, first, last;
} part;

/* Parts are listed before they are added, so that the processor soon knows how wide each is. */
typedef struct batch {
    size_t count;
    part items[PARTS_AT_ONCE];
} batch;

/* NOLINTBEGIN(portability-simd-intrinsics): areas.c is the portable path. */

/* An edge in the four rows of a strip. */
typedef struct ramp {
    __m256d left, run, half_over_run, rise;
} ramp;

AVX2 static inline ramp ramp_of(const rs_knot *knot, double strip, double from, double to) {
    __m256d low = _mm256_set1_pd(from);
    __m256d high = _mm256_set1_pd(to);
    __m256d bottom = _mm256_min_pd(_mm256_max_pd(_mm256_setr_pd(0, 1, 2, 3) + strip, low), high);
    __m256d top = _mm256_min_pd(_mm256_max_pd(_mm256_setr_pd(1, 2, 3, 4) + strip, low), high);
    __m256d slope = _mm256_set1_pd(knot->slope);
    __m256d x = _mm256_fmadd_pd(bottom - knot->y, slope, _mm256_set1_pd(knot->x));
    __m256d lean = (top - bottom) * slope;
    __m256d run = _mm256_andnot_pd(_mm256_set1_pd(-0.0), lean);
    return (ramp){_mm256_min_pd(x, x + lean), run, 0.5 / (run + 1e-100), top - bottom};
}

/* A(u), as blend_x86.h has it. */
AVX2 static inline __m256d area_up_to(const ramp *r, __m256d u) {
    __m256d past = _mm256_max_pd(u, _mm256_setzero_pd());
    __m256d within = _mm256_min_pd(past, r->run);
    return _mm256_fmadd_pd(within, _mm256_fmsub_pd(within, r->half_over_run, _mm256_set1_pd(1)),
                           past);
}

/* To the columns from `first` to `last` and up to three more, counted from `strip`'s first.
 * Whatever lies left of them counts in the first. */
AVX2 static inline void add_ramp(const rs_tiles *t, int64_t strip, const ramp *r, int64_t first,
                                 int64_t last) {
    __m256d u = (double)(t->left + first) - r->left;
    __m256d area_before = area_up_to(r, u);
    __m256d share_before = _mm256_setzero_pd();
    t->marks[(strip + first) >> 2] = RS_MARKED;
    for (int64_t at = strip + first; at <= strip + last; at += RS_TILE, u += (double)RS_TILE) {
#pragma GCC unroll 4
        for (int64_t i = 0; i < RS_TILE; i++) {
            double *cells = t->cells + (at + i) * RS_TILE;
            __m256d area = area_up_to(r, u + (double)(i + 1));
            __m256d share = area - area_before;
            _mm256_storeu_pd(
                cells, _mm256_fmadd_pd(share - share_before, r->rise, _mm256_loadu_pd(cells)));
            area_before = area;
            share_before = share;
        }
        t->marks[(at + RS_TILE - 1) >> 2] = RS_MARKED;
    }
}

AVX2 static bool add_parts(const rs_tiles *tiles, batch *parts) {
    const rs_tiles t = *tiles;
    int64_t columns = 0;
    for (const part *p = parts->items; p < parts->items + parts->count; p++) {
        ramp r = ramp_of(p->knot, p->strip_bottom, p->bottom, p->top);
        r.rise *= p->full;
        add_ramp(&t, p->strip, &r, p->first, p->last);
        columns += RS_TILE + p->last - p->first;
    }
    parts->count = 0;
    return rs_work(t.painter->ctx, (uint64_t)columns / RS_TILE);
}

AVX2 static bool add_flank(const rs_tiles *tiles, batch *parts, rs_flank *flank) {
    const rs_tiles t = *tiles;
    const double end = rs_lesser(flank->top, (double)t.last + 1);
    double y = rs_greater(flank->bottom, (double)t.first);
    const rs_knot *knot = rs_knot_below(flank->knot, y);
    const int64_t spill = t.columns - RS_TILE;
    const double full = flank->sign * RS_FULL_COVERAGE;
    int64_t strip = ((int64_t)y - t.first) / RS_TILE;
    for (size_t count = parts->count; y < end; parts->count = ++count) {
        if (count == PARTS_AT_ONCE) {
            count = 0;
            if (!add_parts(tiles, parts)) {
                return false;
            }
        }
        double bottom = (double)(t.first + strip * RS_TILE);
        double top = bottom + RS_TILE;
        double next = rs_lesser(rs_lesser(knot[1].y, end), top);
        int64_t x0 = (int64_t)rs_knot_x(knot, y) - t.left;
        int64_t x1 = (int64_t)rs_knot_x(knot, next) - t.left;
        int64_t first = rs_least(rs_most(rs_least(x0, x1), 0), spill);
        int64_t last = rs_least(rs_most(rs_most(x0, x1) + 1, 0), spill);
        parts->items[count] = (part){knot, bottom, y, next, full, strip * t.columns, first, last};
        flank->knot = knot;
        strip += rs_not_above(&top, &knot[1].y);
        knot += rs_not_above(&knot[1].y, &top);
        y = next;
    }
    return true;
}
/* NOLINTEND(portability-simd-intrinsics) */

static bool paint_rows(rs_tiles *t, rs_flanks *flanks, int64_t first, int64_t last) {
    batch parts;
    parts.count = 0;
    for (t->first = first; t->first <= last; t->first += t->rows) {
        t->last = rs_least(t->first + t->rows - 1, last);
        rs_flanks_move_to(flanks, t->first, t->last);
        for (size_t i = flanks->ended; i < flanks->started; i++) {
            if (!add_flank(t, &parts, &flanks->items[i])) {
                return false;
            }
        }
        if (!add_parts(t, &parts) || !rs_blend_tiles(t)) {
            return false;
        }
    }
    return true;
}

/* The canvas keeps the cells from shape to shape, since each leaves them zero. */
static bool lay_tiles(rs_tiles *t, const rs_box *box) {
    rs_context *ctx = t->painter->ctx;
    rs_buffer *room = &t->painter->canvas->cells;
    t->left = box->xmin / RS_TILE * RS_TILE;
    t->columns = (box->xmax / RS_TILE + 2) * RS_TILE - t->left;
    int64_t strips = rs_least((box->ymax - box->ymin) / RS_TILE, COLUMNS_AT_ONCE / t->columns) + 1;
    t->rows = strips * RS_TILE;
    size_t cells = (size_t)(t->rows * t->columns);
    size_t size =
        sizeof(__m256d) + cells * sizeof(double) + cells / RS_TILE / RS_TILE + RS_MARKS_AT_ONCE;
    if (room->size < size) {
        if (!rs_buffer_reserve(ctx, room, size - room->size)) {
            return false;
        }
        memset(room->bytes + room->size, 0, size - room->size);
        room->size = size;
    }
    t->cells = (void *)(room->bytes + -(uintptr_t)room->bytes % sizeof(__m256d));
    t->marks = (uint8_t *)(t->cells + cells);
    t->coverage = rs_alloc_uncleared(ctx, (size_t)t->columns, RS_TILE);
    return t->coverage != NULL;
}

bool rs_paint_in_tiles(const rs_painter *painter, rs_flanks *flanks, rs_color color) {
    rs_tiles tiles = {painter, color};
    const rs_box *box = &flanks->box;
    rs_band band = rs_find_band(painter, flanks);
    bool painted = lay_tiles(&tiles, box) &&
                   paint_rows(&tiles, flanks, box->ymin, band.first - 1) &&
                   rs_paint_band(painter, &band, color) &&
                   paint_rows(&tiles, flanks, band.last + 1, box->ymax);
    if (!painted) {
        painter->canvas->cells.size = 0;
    }
    return painted;
}
#endif
