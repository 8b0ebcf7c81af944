#include "lib/core/checksum.h"
#include "png_private.h"

static void append_bytes(png_structp png, png_bytep bytes, size_t size) {
    if (!rs_buffer_append(png_get_error_ptr(png), png_get_io_ptr(png), bytes, size)) {
        png_longjmp(png, 1);
    }
}

static void flush_nothing(png_structp png) {
    (void)png;
}

static void set_palette(png_structp png, png_infop info, const rs_palette *palette) {
    png_color colors[RS_PALETTE_SIZE] = {0};
    png_byte alphas[RS_PALETTE_SIZE] = {0};
    int translucent = 0;
    for (int i = 0; i < palette->count; i++) {
        rs_color color = palette->colors[i];
        colors[i] = (png_color){color.r, color.g, color.b};
        alphas[i] = color.a;
        translucent = color.a < 255 ? i + 1 : translucent;
    }
    png_set_PLTE(png, info, colors, palette->count);
    if (translucent) {
        png_set_tRNS(png, info, alphas, translucent, NULL);
    }
}

static void write_header(png_structp png, png_infop info, const rs_canvas *canvas) {
    int bits = rs_png_pixel_bits(canvas);
    int type = bits <= 8    ? PNG_COLOR_TYPE_PALETTE
               : bits == 24 ? PNG_COLOR_TYPE_RGB
                            : PNG_COLOR_TYPE_RGBA;
    png_set_user_limits(png, RS_CANVAS_SIDE_MAX, RS_CANVAS_SIDE_MAX);
    png_set_IHDR(png, info, (png_uint_32)canvas->width, (png_uint_32)canvas->height,
                 bits <= 8 ? bits : 8, type, PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_BASE,
                 PNG_FILTER_TYPE_BASE);
    if (canvas->indexed) {
        set_palette(png, info, &canvas->palette);
    }
    png_write_info(png, info);
}

bool rs_png_write_file(rs_context *ctx, const rs_canvas *canvas, rs_png_body write_body,
                       const void *source, rs_buffer *file) {
    rs_mark mark = rs_scratch_mark(ctx);
    png_structp png = png_create_write_struct_2(PNG_LIBPNG_VER_STRING, ctx, rs_png_fail,
                                                rs_png_ignore, ctx, rs_png_allocate, rs_png_leave);
    png_infop info = png_create_info_struct(png);
    if (!info) {
        return rs_fail(ctx, RS_OUT_OF_MEMORY, NULL, "libpng could not start");
    }
    if (setjmp(png_jmpbuf(png)) == 0) {
        png_set_write_fn(png, file, append_bytes, flush_nothing);
        write_header(png, info, canvas);
        if (write_body(png, source)) {
            png_write_chunk(png, (png_const_bytep) "IEND", NULL, 0);
        }
    }
    rs_scratch_release(ctx, mark);
    return rs_ok(ctx);
}

/* The one large chunk is framed in place, which spares a copy and zlib's slower checksum. */
static bool write_fast(png_structp png, const void *canvas) {
    rs_context *ctx = png_get_error_ptr(png);
    rs_buffer *file = png_get_io_ptr(png);
    size_t start = file->size;
    if (!rs_buffer_append(ctx, file, "\0\0\0\0IDAT", 8) ||
        !(rs_png_compress_runs(ctx, canvas, file) ||
          (rs_ok(ctx) && rs_png_compress(ctx, canvas, file)))) {
        return false;
    }
    size_t size = file->size - start - 8;
    if (size > PNG_UINT_31_MAX) {
        return rs_fail(ctx, RS_OUTPUT_LIMIT, NULL, "the picture's data would pass 2 GiB");
    }
    png_byte checksum[4];
    png_save_uint_32(file->bytes + start, (png_uint_32)size);
    png_save_uint_32(checksum, rs_crc32(file->bytes + start + 4, size + 4));
    return rs_buffer_append(ctx, file, checksum, sizeof checksum);
}

static bool write_small(png_structp png, const void *source) {
    const rs_canvas *canvas = source;
    rs_context *ctx = png_get_error_ptr(png);
    size_t size = rs_png_row_size(canvas);
    uint8_t *packed = rs_alloc(ctx, size, 1);
    for (int64_t row = 0; packed && row < canvas->height && rs_work(ctx, size * 4); row++) {
        rs_png_pack_row(canvas, row, false, packed);
        png_write_row(png, packed);
    }
    return rs_ok(ctx);
}

bool rs_png_write(rs_context *ctx, const rs_canvas *canvas, rs_png_effort effort, rs_buffer *file) {
    /* Colours that were painted over may have left room for a palette after all. */
    rs_palette palette = {0};
    rs_canvas *indexed = !canvas->indexed || effort == RS_PNG_SMALL
                             ? rs_canvas_with_palette(canvas, &palette)
                             : NULL;
    canvas = indexed ? indexed : canvas;
    bool written = rs_ok(ctx) &&
                   rs_png_write_file(ctx, canvas, effort == RS_PNG_SMALL ? write_small : write_fast,
                                     canvas, file);
    rs_canvas_free(indexed);
    return written;
}
