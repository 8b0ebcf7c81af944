/* Compresses with no search for matches. A filter that looks at the row above leaves little but
 * zeros and edges of a drawing, so runs do about as well, unless the picture repeats itself, as
 * tiles, gradients and text do. A sample of the rows tells which, and gives the code. */
#include "deflate.h"
#include "lib/core/checksum.h"
#include "png_private.h"

enum {
    MOST_BANDS = 32,
    LEAST_BAND_ROWS = 16,
    MATCH_BITS = 24, /* about what a match with a distance costs */
    HASH_BITS = 12,
    BYTES_PER_WORK_UNIT = 32,
};

typedef struct encoder {
    rs_deflate_code code;
    rs_token tokens[MOST_BANDS * RS_PIECE_BYTES + RS_PIECE_SLACK];
    const rs_canvas *canvas;
    size_t row_size;       /* with its filter byte */
    uint8_t *above, *here; /* packed rows, each after a pixel of zeros */
    uint8_t *strip;        /* filtered rows */
} encoder;

/* A smaller picture gives too thin a sample. One with a palette, up to about 640×700, is most often
 * a figure, whose lettering a search compresses better and as fast. */
static bool is_large_enough(const rs_canvas *canvas) {
    int64_t row_size = (int64_t)rs_png_row_size(canvas);
    return row_size >= 256 && canvas->height >= 2 * (int64_t)LEAST_BAND_ROWS &&
           row_size * canvas->height >= (canvas->indexed ? 448 << 10 : 64 << 10);
}

static encoder *encoder_new(const rs_canvas *canvas) {
    enum { LINE = 64 };
    size_t row_size = 1 + rs_png_row_size(canvas);
    size_t room = (row_size / LINE + 2) * LINE;
    uint8_t *rows = rs_alloc(canvas->ctx, 3 * room + RS_PIECE_BYTES + LINE + RS_PIECE_SLACK, 1);
    encoder *e = rows ? rs_alloc_uncleared(canvas->ctx, 1, sizeof *e) : NULL;
    if (e) {
        e->canvas = canvas;
        e->row_size = row_size;
        e->above = rows + LINE - (uintptr_t)rows % (LINE / 2);
        e->here = e->above + room;
        e->strip = e->here + room;
    }
    return e;
}

static void filter_row(encoder *e, int64_t row, uint8_t *out) {
    uint8_t *above = e->here;
    e->here = e->above;
    e->above = above;
    rs_png_pack_row(e->canvas, row, false, e->here);
    rs_png_filter_row(e->canvas, e->above, e->here, out);
}

static size_t piece_size(size_t left) {
    return left < RS_PIECE_BYTES ? left : RS_PIECE_BYTES;
}

/* A piece from each band of rows, at uneven places so as not to fall in step with a grid. */
static size_t take_sample(encoder *e, int64_t bands) {
    const rs_canvas *canvas = e->canvas;
    size_t size = piece_size(e->row_size);
    size_t count = 0;
    for (int64_t band = 0; band < bands && rs_canvas_row_work(canvas); band++) {
        uint32_t chance = (uint32_t)(band + 1) * 0x9E3779B1U >> 8;
        int64_t row = 1 + (band * (canvas->height - 1) + chance % (canvas->height - 1)) / bands;
        rs_png_pack_row(canvas, row - 1, false, e->here);
        filter_row(e, row, e->strip);
        count += rs_tokenize(canvas->ctx, e->strip + chance % (e->row_size - size + 1), size,
                             e->tokens + count);
    }
    return count;
}

/* The sample's size in bits; or 0 if a greedy search for matches would save a tenth of them. */
static size_t weigh_sample(const encoder *e, size_t count) {
    uint32_t latest[1 << HASH_BITS] = {0};
    const rs_token *tokens = e->tokens;
    int64_t all = 0;
    int64_t saved = 0;
    for (size_t i = 1; i + 4 <= count;) {
        uint64_t four = 0;
        memcpy(&four, tokens + i, sizeof four);
        uint32_t *slot = &latest[four * 0x9E3779B97F4A7C15U >> (64 - HASH_BITS)];
        const rs_token *earlier = tokens + *slot;
        *slot = (uint32_t)i;
        bool matches = memcmp(earlier, &four, sizeof four) == 0;
        int64_t bits = 0;
        do {
            bits += rs_deflate_cost(&e->code, tokens[i++]);
        } while (matches && i < count && tokens[i] == *++earlier);
        all += bits;
        saved += rs_most(0, bits - MATCH_BITS);
    }
    return saved > all / 10 ? 0 : (size_t)all;
}

static bool write_stream(encoder *e, size_t expected, rs_buffer *stream) {
    rs_context *ctx = e->canvas->ctx;
    if (!rs_buffer_append(ctx, stream, "\x78\x01", 2) ||
        !rs_buffer_reserve(ctx, stream, expected + RS_HEADER_BYTES)) {
        return false;
    }
    rs_bit_writer out = {stream->bytes + stream->size};
    uint32_t checksum = 1;
    rs_deflate_start(&e->code, &out);
    memset(e->here, 0, e->row_size);
    for (int64_t row = 0; row < e->canvas->height;) {
        size_t size = 0;
        do {
            filter_row(e, row++, e->strip + size);
            size += e->row_size;
        } while (row < e->canvas->height && size + e->row_size <= RS_PIECE_BYTES);
        stream->size = (size_t)(out.next - stream->bytes);
        if (!rs_work(ctx, size / BYTES_PER_WORK_UNIT) ||
            !rs_buffer_reserve(ctx, stream, 2 * size + RS_HEADER_BYTES)) {
            return false;
        }
        out.next = stream->bytes + stream->size;
        checksum = rs_adler32(ctx, checksum, e->strip, size);
        for (size_t at = 0; at < size; at += RS_PIECE_BYTES) {
            size_t count = rs_tokenize(ctx, e->strip + at, piece_size(size - at), e->tokens);
            rs_deflate_tokens(&e->code, e->tokens, count, &out);
        }
    }
    rs_deflate_end(&e->code, &out);
    png_save_uint_32(out.next, checksum);
    stream->size = (size_t)(out.next + 4 - stream->bytes);
    return true;
}

static bool sample_and_write(encoder *e, rs_buffer *stream) {
    rs_context *ctx = e->canvas->ctx;
    int64_t bands = rs_least(MOST_BANDS, e->canvas->height / LEAST_BAND_ROWS);
    size_t count = take_sample(e, bands);
    if (!rs_work(ctx, count) || !rs_deflate_fit(ctx, e->tokens, count, &e->code)) {
        return false;
    }
    size_t bits = weigh_sample(e, count);
    size_t samples =
        (size_t)e->canvas->height * e->row_size / ((size_t)bands * piece_size(e->row_size));
    /* An eighth to spare, since a buffer that grows is copied. */
    return bits && write_stream(e, samples * bits / 7, stream);
}

bool rs_png_compress_runs(rs_context *ctx, const rs_canvas *canvas, rs_buffer *stream) {
    rs_mark mark = rs_scratch_mark(ctx);
    encoder *e = is_large_enough(canvas) ? encoder_new(canvas) : NULL;
    bool written = e && sample_and_write(e, stream);
    rs_scratch_release(ctx, mark);
    return written;
}
