/* A fast path of antialiasing, with AVX2: any row, in blocks of four pixels.
 *
 * A side adds its share to the blocks that it touches, marks them, and leaves its whole rise to be
 * carried on past the last. Between marked blocks, coverage is that carry alone.
 */
#include "border.h"

#ifdef __x86_64__
#include "areas_x86.h"

/* A canvas this wide has rows padded to whole blocks. Across a wider one, A(u) grows too coarse.
 */
enum { NARROWEST_CANVAS = 16, WIDEST_CANVAS = 1 << 16 };

struct rs_blocks {
    double *carries; /* these and the marks are zero between rows */
    uint64_t *marks;
};

/* NOLINTBEGIN(portability-simd-intrinsics): areas.c is the portable path. */
typedef struct sweep {
    double *cells, *carries;
    uint64_t *marks;
    rs_span shown;
    double carry;
    int64_t first_marked, last_marked;
    uint64_t visited; /* blocks, since the last report of work */
} sweep;

AVX2 static inline void add_side(sweep *s, rs_side side) {
    double left = side.left;
    double rise = side.rise;
    rs_ramp ramp = rs_ramp_of(side.right - left);
    if (left + ramp.run <= (double)s->shown.first) {
        s->carry += rise;
        return;
    }
    if (left >= (double)s->shown.last + 1) {
        return;
    }
    int64_t first = rs_most((int64_t)left, s->shown.first) >> 2;
    int64_t last = rs_least((int64_t)(left + ramp.run), s->shown.last) >> 2;
    __m256d at = _mm256_setr_pd(0, 1, 2, 3) + (double)(first * 4);
    for (int64_t block = first; block <= last; block++, at += 4.0) {
        double *cells = s->cells + block * 4;
        _mm256_storeu_pd(cells, _mm256_loadu_pd(cells) + rs_share_right(ramp, left, at) * rise);
        s->marks[block >> 6] |= (uint64_t)1 << (block & 63);
    }
    s->carries[last] += rise;
    s->visited += (uint64_t)(last - first);
    s->first_marked = rs_least(s->first_marked, first);
    s->last_marked = rs_most(s->last_marked, last);
}

AVX2 static inline __m256d covered_by(__m256d sum) {
    return _mm256_min_pd(_mm256_max_pd(sum, _mm256_setzero_pd()), _mm256_set1_pd(1));
}

AVX2 static inline bool paint_gap(const rs_row_work *work, const sweep *s, int64_t first,
                                  int64_t last) {
    double covered = rs_held(s->carry, 0, 1);
    uint8_t coverage = (uint8_t)(covered * RS_FULL_COVERAGE + (0.5 + RS_HAIR));
    if (coverage == 0 || first > last) {
        return true;
    }
    rs_canvas *canvas = work->painter->canvas;
    if (coverage < RS_FULL_COVERAGE || work->color.a < 255 || last - first < 7) {
        return rs_canvas_blend(canvas, (rs_span){s->shown.y, first, last}, work->color, coverage);
    }
    uint8_t *row = rs_canvas_row(canvas, s->shown.y);
    const __m256i eight = _mm256_set1_epi32((int)rs_color_bits(work->color));
    for (int64_t x = first; x < last - 7; x += 8) {
        _mm256_storeu_si256((void *)(row + x * 4), eight);
    }
    _mm256_storeu_si256((void *)(row + (last - 7) * 4), eight);
    return rs_work(canvas->ctx, (uint64_t)(last - first) / RS_PIXELS_PER_WORK_UNIT);
}

AVX2 static bool paint_row(const rs_row_work *work, rs_span shown) {
    const rs_canvas *canvas = work->painter->canvas;
    sweep s = {work->cells, work->blocks->carries, work->blocks->marks, shown, 0, INT64_MAX, -1};
    for (size_t i = 0; i < work->border->sides.count; i++) {
        add_side(&s, work->border->sides.items[i]);
        if (i % RS_EDGES_PER_REPORT == RS_EDGES_PER_REPORT - 1) {
            if (!rs_work(canvas->ctx, RS_EDGES_PER_REPORT + s.visited / 4)) {
                return false;
            }
            s.visited = 0;
        }
    }
    const rs_ink ink = rs_ink_of(work->color);
    uint8_t *pixels = rs_canvas_row(canvas, shown.y);
    const uint8_t *ahead = rs_canvas_row(canvas, rs_least(shown.y + 2, canvas->height - 1));
    int64_t next = shown.first;
    for (int64_t word = s.first_marked >> 6; word <= s.last_marked >> 6; word++) {
        for (uint64_t marks = s.marks[word]; marks; marks &= marks - 1) {
            int64_t block = word * 64 + __builtin_ctzll(marks);
            int64_t x = block * 4;
            if (fabs(s.carry) > RS_HAIR && next < x && !paint_gap(work, &s, next, x - 1)) {
                return false;
            }
            __builtin_prefetch(ahead + x * 4);
            __m256d covered = covered_by(_mm256_loadu_pd(s.cells + x) + s.carry);
            if (x < shown.first || x + 3 > shown.last) {
                __m256d at = _mm256_setr_pd(0, 1, 2, 3) + (double)x;
                covered = _mm256_and_pd(
                    covered, (__m256d)((at >= (double)shown.first) & (at <= (double)shown.last)));
            }
            rs_blend_four(pixels + x * 4, covered, &ink);
            _mm256_storeu_pd(s.cells + x, _mm256_setzero_pd());
            s.carry += s.carries[block];
            s.carries[block] = 0;
            next = x + 4;
        }
        s.marks[word] = 0;
    }
    uint64_t swept = s.last_marked < 0 ? 0 : (uint64_t)(s.last_marked - s.first_marked);
    return (fabs(s.carry) <= RS_HAIR || paint_gap(work, &s, next, shown.last)) &&
           rs_work(canvas->ctx, 1 + swept / 32 + s.visited / 4);
}
/* NOLINTEND(portability-simd-intrinsics) */

bool rs_prepare_blocks(rs_row_work *work) {
    rs_context *ctx = work->painter->ctx;
    size_t width = (size_t)work->painter->canvas->width;
    if (width < NARROWEST_CANVAS || width > WIDEST_CANVAS) {
        return true;
    }
    struct rs_blocks blocks = {rs_alloc(ctx, width / 4 + 1, sizeof(double)),
                               rs_alloc(ctx, width / 256 + 1, sizeof(uint64_t))};
    work->blocks = rs_copy(ctx, &blocks, 1, sizeof blocks);
    return rs_ok(ctx);
}

bool rs_paint_row_blocks(const rs_row_work *work, int64_t y) {
    if (!work->blocks || !rs_can_blend_four(work->painter)) {
        return rs_paint_row_areas(work, y);
    }
    const rs_box *bounds = &work->painter->bounds;
    const rs_span *rows = work->painter->rows;
    rs_span shown = rows ? rows[y - bounds->ymin] : (rs_span){y, bounds->xmin, bounds->xmax};
    return shown.first > shown.last || paint_row(work, shown);
}
#else
bool rs_prepare_blocks(rs_row_work *work) {
    (void)work;
    return true;
}

bool rs_paint_row_blocks(const rs_row_work *work, int64_t y) {
    return rs_paint_row_areas(work, y);
}
#endif
