/* Paints a band with AVX2. Left of u it holds A(u) − A(u − gap) of a row. */
#include "tiles.h"

#ifdef __x86_64__
#include "blend_x86.h"

/* Beyond these, most of a row is solid and cells are faster. */
enum { WIDEST_GAP = 12, LEVELLEST = 512 };
enum { FEWEST_ROWS = 4, ROWS_AHEAD = 16, FRACTION_BITS = 52 };

/* Slopes this alike differ only by rounding. */
static const double PARALLEL = 1e-14;

/* Whether the blocks of row k lie within the bounds. */
static bool fits(const rs_band *band, const rs_box *bounds, int64_t k) {
    double left = band->left + (double)k * band->slope;
    return left >= (double)bounds->xmin + 1 &&
           left + (double)band->cells + 1 <= (double)bounds->xmax;
}

/* It is sought at half the height of a shape that has one flank on each side. */
rs_band rs_find_band(const rs_painter *painter, const rs_flanks *flanks) {
    const rs_box *box = &flanks->box;
    const rs_band none = {box->ymin, box->ymin - 1};
    if (flanks->count != 2 || !rs_can_blend_four(painter)) {
        return none;
    }
    double bottom = rs_greater(flanks->items[0].bottom, (double)box->ymin);
    double top = rs_lesser(flanks->items[0].top, (double)box->ymax + 1);
    if (top - bottom < FEWEST_ROWS) {
        return none;
    }
    double middle = (bottom + top) / 2;
    const rs_knot *one = rs_knot_below(flanks->items[0].knot, middle);
    const rs_knot *other = rs_knot_below(flanks->items[1].knot, middle);
    double run = fabs(one->slope);
    double gap = rs_knot_x(other, middle) - rs_knot_x(one, middle);
    if (!(fabs(one->slope - other->slope) < PARALLEL * (1 + run)) || run >= LEVELLEST || gap < 0 ||
        gap > WIDEST_GAP) {
        return none;
    }
    /* A row may touch ⌊run + gap⌋ + 2 cells, which are taken in fours. */
    rs_band band = {(int64_t)ceil(rs_greater(bottom, rs_greater(one->y, other->y))),
                    (int64_t)rs_lesser(top, rs_lesser(one[1].y, other[1].y)) - 1,
                    .slope = one->slope, .gap = gap, .cells = ((int64_t)(run + gap) + 5) / 4 * 4};
    for (; band.first <= band.last; band.first++) {
        band.left = rs_knot_x(one, (double)band.first + 0.5) - run / 2;
        if (fits(&band, &painter->bounds, 0)) {
            break;
        }
    }
    while (band.first <= band.last && !fits(&band, &painter->bounds, band.last - band.first)) {
        band.last--;
    }
    return band.first <= band.last ? band : none;
}

/* NOLINTBEGIN(portability-simd-intrinsics): areas.c is the portable path. */
/* Lengths are in 255ths of a pixel, so that areas come as coverages. */
typedef struct profile {
    __m256d run, gap, half_over_run;
} profile;

/* `before` carries the last lane's area on to the next four pixels. */
AVX2 static inline void blend_next(uint8_t *pixels, const profile *p, __m256d u, __m256d *before,
                                   const rs_ink *ink) {
    const __m256i spread = _mm256_setr_epi64x(0x0404040404040404, 0x0C0C0C0C0C0C0C0C,
                                              0x0404040404040404, 0x0C0C0C0C0C0C0C0C);
    __m256d within_gap = _mm256_min_pd(u, p->gap);
    __m256d near = _mm256_min_pd(u, p->run);
    __m256d far = _mm256_min_pd(u - within_gap, p->run);
    __m256d area = _mm256_fmadd_pd(
        near - far, _mm256_fmsub_pd(near + far, p->half_over_run, _mm256_set1_pd(1)), within_gap);
    __m256d turned = _mm256_permute4x64_pd(area, _MM_SHUFFLE(2, 1, 0, 3));
    __m256i rounded = rs_round_four(area - _mm256_blend_pd(turned, *before, 1));
    *before = turned;
    rs_blend_four(pixels, _mm256_shuffle_epi8(rs_shares(rounded, ink), spread), ink);
}

static uint64_t fraction_of(double x) {
    return (uint64_t)((x - floor(x)) * 0x1p52);
}

/* x moves on in fixed point. Under the exponent of 1, its fraction f is the double 1 + f. */
AVX2 bool rs_paint_band(const rs_painter *painter, const rs_band *band, rs_color color) {
    const double full = RS_FULL_COVERAGE;
    const int64_t rows = band->last + 1 - band->first;
    if (rows == 0) {
        return true;
    }
    const int64_t bytes = band->cells * 4;
    const rs_ink ink = rs_ink_of(color);
    const double run = fabs(band->slope) * full;
    const profile p = {_mm256_set1_pd(run), _mm256_set1_pd(band->gap * full),
                       _mm256_set1_pd(0.5 / rs_greater(run, 1e-100))};
    const uint64_t mask = ((uint64_t)1 << FRACTION_BITS) - 1;
    const uint64_t step = fraction_of(band->slope);
    const ptrdiff_t stride = painter->canvas->stride;
    const ptrdiff_t whole_step = stride + 4 * (ptrdiff_t)floor(band->slope);
    const ptrdiff_t ahead = ROWS_AHEAD * stride + 4 * (ptrdiff_t)(ROWS_AHEAD * band->slope + 2);
    uint8_t *pixels = painter->canvas->pixels.bytes;
    ptrdiff_t at = band->first * stride + 4 * (ptrdiff_t)band->left;
    uint64_t fraction = fraction_of(band->left);
    __m256i fractions = _mm256_set1_epi64x((int64_t)fraction);
    for (int64_t left = rows; left > 0; left--) {
        __m256d one_and =
            _mm256_or_pd(_mm256_castsi256_pd(fractions & (int64_t)mask), _mm256_set1_pd(1));
        __m256d u =
            _mm256_fnmadd_pd(one_and, _mm256_set1_pd(full), _mm256_setr_pd(2, 3, 4, 5) * full);
        __m256d before = _mm256_setzero_pd();
        __builtin_prefetch(pixels + (left > ROWS_AHEAD ? at + ahead : at));
        blend_next(pixels + at, &p, u, &before, &ink);
        for (int64_t done = 16; done < bytes; done += 16) {
            u += 4 * full;
            blend_next(pixels + at + done, &p, u, &before, &ink);
        }
        fractions = _mm256_add_epi64(fractions, _mm256_set1_epi64x((int64_t)step));
        fraction += step;
        at += whole_step + 4 * (ptrdiff_t)(fraction >> FRACTION_BITS);
        fraction &= mask;
    }
    return rs_work(painter->ctx, (uint64_t)(rows * band->cells) / 8);
}
/* NOLINTEND(portability-simd-intrinsics) */
#endif
