/* Deflates a canvas a strip at a time, so that the rows are still in the cache when they are read.
 * ISA-L does it several times as fast as zlib's fastest level, which stands in where it is absent.
 */
#include "png_private.h"

enum { STRIP_BYTES = 256 << 10, BYTES_PER_WORK_UNIT = 16 };

#ifdef RS_HAVE_ISAL
#include "lib/core/isal.h"

typedef struct isal_zstream deflater;

enum { OPENING_BYTES = 8 };

static bool deflater_start(rs_context *ctx, deflater *stream, size_t size) {
    isal_deflate_init(stream);
    stream->gzip_flag = IGZIP_ZLIB;
    stream->level = 1;
    /* More room means fewer blocks, each of which costs a Huffman table. */
    stream->level_buf_size = ISAL_DEF_LVL1_DEFAULT * (size / STRIP_BYTES >= 2 ? 3 : 1);
    stream->level_buf = rs_alloc_uncleared(ctx, stream->level_buf_size, 1);
    return stream->level_buf != NULL;
}

/* Where ISA-L's main loop takes the first byte, it hashes the stream's address in place of the
 * third, and about one run in a thousand gives other bytes. From 8 to 16 take another path. */
static void deflate_opening(deflater *stream) {
    uint32_t rest = stream->avail_in - OPENING_BYTES;
    stream->avail_in = OPENING_BYTES;
    stream->flush = SYNC_FLUSH;
    isal_deflate(stream);
    stream->flush = NO_FLUSH;
    stream->avail_in += rest;
}

/* True once the input is used up and, after the last, the stream is ended. */
static bool deflater_run(deflater *stream, bool last) {
    if (stream->total_in == 0 && stream->avail_in > OPENING_BYTES) {
        deflate_opening(stream);
    }
    stream->end_of_stream = last;
    isal_deflate(stream);
    rs_clear_after_isal();
    return last ? stream->internal_state.state == ZSTATE_END : stream->avail_in == 0;
}
#else
#include <zlib.h>

typedef z_stream deflater;

static bool deflater_start(rs_context *ctx, deflater *stream, size_t size) {
    (void)size;
    *stream = (deflater){.zalloc = rs_zlib_allocate, .zfree = rs_zlib_leave, .opaque = ctx};
    return deflateInit(stream, Z_BEST_SPEED) == Z_OK;
}

static bool deflater_run(deflater *stream, bool last) {
    int status = deflate(stream, last ? Z_FINISH : Z_NO_FLUSH);
    return last ? status == Z_STREAM_END : stream->avail_in == 0;
}
#endif

static bool deflate_strip(rs_context *ctx, deflater *stream, uint8_t *strip, size_t size, bool last,
                          rs_buffer *out) {
    stream->next_in = strip;
    stream->avail_in = (uint32_t)size;
    for (bool done = false; !done;) {
        const uint32_t room = STRIP_BYTES / 4;
        if (!rs_buffer_reserve(ctx, out, room)) {
            return false;
        }
        stream->next_out = out->bytes + out->size;
        stream->avail_out = room;
        done = deflater_run(stream, last);
        out->size += room - stream->avail_out;
    }
    return true;
}

bool rs_png_compress(rs_context *ctx, const rs_canvas *canvas, rs_buffer *stream) {
    size_t row_size = 1 + rs_png_row_size(canvas);
    int64_t strip_rows = rs_least(canvas->height, rs_most(1, (int64_t)(STRIP_BYTES / row_size)));
    rs_mark mark = rs_scratch_mark(ctx);
    uint8_t *strip = rs_alloc_uncleared(ctx, (size_t)strip_rows, row_size);
    deflater *state = rs_alloc_uncleared(ctx, 1, sizeof *state);
    bool ok = strip && state && deflater_start(ctx, state, row_size * (size_t)canvas->height);
    for (int64_t row = 0; ok && row < canvas->height;) {
        size_t size = 0;
        for (int64_t end = rs_least(row + strip_rows, canvas->height); row < end; row++) {
            strip[size] = canvas->indexed ? PNG_FILTER_VALUE_NONE : PNG_FILTER_VALUE_SUB;
            rs_png_pack_row(canvas, row, true, strip + size + 1);
            size += row_size;
        }
        ok = rs_work(ctx, size / BYTES_PER_WORK_UNIT) &&
             deflate_strip(ctx, state, strip, size, row == canvas->height, stream);
    }
    rs_scratch_release(ctx, mark);
    return ok;
}
