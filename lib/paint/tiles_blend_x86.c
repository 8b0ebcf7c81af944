/* Sums the marked tiles of each strip with AVX2, and blends them and the runs between. */
#include "tiles.h"

#ifdef __x86_64__
#include "blend_x86.h"

/* NOLINTBEGIN(portability-simd-intrinsics): areas.c is the portable path. */
typedef struct strip {
    int64_t y, rows;
    double *cells;
    const uint8_t *marks;
} strip;

AVX2 static inline __m256i sum_column(double *cells, __m256d *sum) {
    *sum += _mm256_loadu_pd(cells);
    _mm256_storeu_pd(cells, _mm256_setzero_pd());
    return rs_round_four(*sum);
}

/* Clears a tile, and gives its coverages row by row, in 16 bits each. */
AVX2 static inline __m256i sum_tile(double *cells, __m256d *sum) {
    __m256i levels = _mm256_srli_epi64(sum_column(cells, sum), 32);
    levels = _mm256_blend_epi16(levels, _mm256_srli_epi64(sum_column(cells + 4, sum), 16), 0x22);
    levels = _mm256_blend_epi16(levels, sum_column(cells + 8, sum), 0x44);
    return _mm256_blend_epi16(levels, _mm256_slli_epi64(sum_column(cells + 12, sum), 16), 0x88);
}

/* The marks of up to 64 tiles from that one, as bits. */
AVX2 static inline uint64_t marks_from(const rs_tiles *t, const strip *s, int64_t tile) {
    const uint8_t *marks = s->marks + tile;
    uint64_t low = (uint32_t)_mm256_movemask_epi8(_mm256_loadu_si256((const void *)marks));
    uint64_t high = (uint32_t)_mm256_movemask_epi8(_mm256_loadu_si256((const void *)(marks + 32)));
    int64_t count = rs_least(t->columns / RS_TILE - tile, RS_MARKS_AT_ONCE);
    return (low | high << 32) & UINT64_MAX >> (RS_MARKS_AT_ONCE - count);
}

/* From x = `first` up to `end`, each row has the coverage that the sum has reached. */
AVX2 static bool blend_runs(const rs_tiles *t, const strip *s, __m256d sum, int64_t first,
                            int64_t end) {
    uint8_t rounded[sizeof sum];
    _mm256_storeu_si256((void *)rounded, rs_round_four(sum));
    for (int64_t row = 0; row < s->rows; row++) {
        uint8_t coverage = rounded[row * 8 + 4];
        if (coverage && !rs_painter_blend(t->painter, (rs_span){s->y + row, first, end - 1},
                                          t->color, coverage)) {
            return false;
        }
    }
    return true;
}

AVX2 static inline void store_runs(uint8_t *const rows[RS_TILE], int64_t first, int64_t end,
                                   rs_color color) {
    const __m256i eight = _mm256_set1_epi32((int)rs_color_bits(color));
    int64_t at = first * 4;
    int64_t stop = end * 4;
    for (int row = 0; row < RS_TILE; row++) {
        _mm_storeu_si128((void *)(rows[row] + at), _mm256_castsi256_si128(eight));
        _mm_storeu_si128((void *)(rows[row] + stop - 16), _mm256_castsi256_si128(eight));
    }
    for (at += (int64_t)((uintptr_t)(rows[0] + at) & 16); at + 32 <= stop; at += 32) {
#pragma GCC unroll 4
        for (int row = 0; row < RS_TILE; row++) {
            _mm256_storeu_si256((void *)(rows[row] + at), eight);
        }
    }
}

AVX2 static inline void blend_tile(uint8_t *const rows[RS_TILE], int64_t x, __m256i levels,
                                   const rs_ink *ink) {
    const __m256i spread =
        _mm256_setr_epi64x(0, 0x0202020202020202, 0x0404040404040404, 0x0606060606060606);
    __m256i shares = rs_shares(levels, ink);
    rs_blend_four(rows[0] + x * 4,
                  _mm256_shuffle_epi8(_mm256_permute4x64_epi64(shares, 0x00), spread), ink);
    rs_blend_four(rows[1] + x * 4,
                  _mm256_shuffle_epi8(_mm256_permute4x64_epi64(shares, 0x55), spread), ink);
    rs_blend_four(rows[2] + x * 4,
                  _mm256_shuffle_epi8(_mm256_permute4x64_epi64(shares, 0xAA), spread), ink);
    rs_blend_four(rows[3] + x * 4,
                  _mm256_shuffle_epi8(_mm256_permute4x64_epi64(shares, 0xFF), spread), ink);
}

/* The columns of the tile at `x` that lie within the bounds. */
AVX2 static inline __m256i shown_in(const rs_box *bounds, int64_t x) {
    const __m256i columns = _mm256_set1_epi64x(0x0003000200010000);
    __m256i before = _mm256_set1_epi16((int16_t)rs_most(bounds->xmin - x - 1, -1));
    __m256i after = _mm256_set1_epi16((int16_t)rs_least(bounds->xmax - x + 1, RS_TILE));
    return _mm256_cmpgt_epi16(columns, before) & _mm256_cmpgt_epi16(after, columns);
}

/* Straight into the canvas. A row that the strip lacks has no coverage, and its last stands in. */
AVX2 static bool blend_directly(const rs_tiles *t, const strip *s) {
    const rs_box bounds = t->painter->bounds;
    const rs_canvas *canvas = t->painter->canvas;
    const rs_ink ink = rs_ink_of(t->color);
    uint8_t *rows[RS_TILE];
    for (int64_t row = 0; row < RS_TILE; row++) {
        rows[row] = rs_canvas_row(canvas, s->y + rs_least(row, s->rows - 1));
    }
    const ptrdiff_t ahead =
        s->y + RS_TILE + RS_TILE <= canvas->height ? RS_TILE * canvas->stride : 0;
    __m256d sum = _mm256_setzero_pd();
    int64_t next = t->left;
    for (int64_t tile = 0; tile * RS_TILE < t->columns; tile += RS_MARKS_AT_ONCE) {
        for (uint64_t bits = marks_from(t, s, tile); bits; bits &= bits - 1) {
            int64_t column = (tile + __builtin_ctzll(bits)) * RS_TILE;
            int64_t x = t->left + column;
            if (next < x && _mm256_movemask_pd((__m256d)(sum > 0.25))) {
                if (_mm256_movemask_pd((__m256d)(sum > 254.75)) == 0xF && !ink.translucent &&
                    next >= bounds.xmin && x <= bounds.xmax) {
                    store_runs(rows, next, x, t->color);
                } else if (!blend_runs(t, s, sum, next, x)) {
                    return false;
                }
            }
            __m256i levels = sum_tile(s->cells + column * RS_TILE, &sum);
            next = x + RS_TILE;
            if (x < bounds.xmin || next > bounds.xmax) {
                if (x > bounds.xmax) {
                    continue;
                }
                levels &= shown_in(&bounds, x);
            }
#pragma GCC unroll 4
            for (int row = 0; row < RS_TILE; row++) {
                __builtin_prefetch(rows[row] + ahead + x * 4);
            }
            blend_tile(rows, x, levels, &ink);
        }
    }
    return next > bounds.xmax || !_mm256_movemask_pd((__m256d)(sum > 0.25)) ||
           blend_runs(t, s, sum, next, bounds.xmax + 1);
}

/* Row by row, as the plain path goes, since that sets the order of a palette. */
AVX2 static bool blend_through_painter(const rs_tiles *t, const strip *s) {
    const int64_t count = t->columns / RS_TILE;
    __m256d sum = _mm256_setzero_pd();
    for (int64_t from = 0; from < count; from += RS_MARKS_AT_ONCE) {
        for (uint64_t bits = marks_from(t, s, from); bits; bits &= bits - 1) {
            int64_t tile = from + __builtin_ctzll(bits);
            __m256i levels = sum_tile(s->cells + tile * RS_TILE * RS_TILE, &sum);
            uint8_t bytes[sizeof levels];
            _mm256_storeu_si256((void *)bytes, _mm256_packus_epi16(levels, levels));
            for (int64_t row = 0; row < RS_TILE; row++) {
                memcpy(t->coverage + row * t->columns + tile * RS_TILE,
                       bytes + row / 2 * 16 + row % 2 * RS_TILE, RS_TILE);
            }
        }
    }
    const uint8_t *end = s->marks + count;
    for (int64_t row = 0; row < s->rows; row++) {
        const uint8_t *coverage = t->coverage + row * t->columns;
        for (const uint8_t *at = memchr(s->marks, RS_MARKED, (size_t)count); at;) {
            int64_t first = (at - s->marks) * RS_TILE;
            while (at < end && *at) {
                at++;
            }
            int64_t last = (at - s->marks) * RS_TILE - 1;
            at = memchr(at, RS_MARKED, (size_t)(end - at));
            rs_span cells = {s->y + row, t->left + first, t->left + last};
            rs_span between = {cells.y, cells.last + 1,
                               t->left + ((at ? at : end) - s->marks) * RS_TILE - 1};
            if (!rs_painter_blend_mask(t->painter, cells, t->color, coverage + first) ||
                (coverage[last] &&
                 !rs_painter_blend(t->painter, between, t->color, coverage[last]))) {
                return false;
            }
        }
    }
    return true;
}
/* NOLINTEND(portability-simd-intrinsics) */

bool rs_blend_tiles(const rs_tiles *tiles) {
    const rs_painter *painter = tiles->painter;
    strip s = {tiles->first, 0, tiles->cells, tiles->marks};
    for (; s.y <= tiles->last; s.y += RS_TILE) {
        s.rows = rs_least(RS_TILE, tiles->last + 1 - s.y);
        if (!(rs_can_blend_four(painter) ? blend_directly : blend_through_painter)(tiles, &s)) {
            return false;
        }
        s.cells += tiles->columns * RS_TILE;
        s.marks += tiles->columns / RS_TILE;
    }
    size_t count = (size_t)(s.marks - tiles->marks);
    memset(tiles->marks, 0, count);
    return rs_work(painter->ctx, 1 + count / 4);
}
#endif
