#include "png_private.h"

#include <inttypes.h>

enum { SIGNATURE_SIZE = 8, WORK_PER_READ = 4, WORK_PER_BYTE = 2 };

typedef struct reading {
    rs_context *ctx;
    const uint8_t *bytes;
    size_t left;
    int64_t side_limit, pixel_limit;
    rs_origin origin;
    rs_canvas *canvas;
} reading;

static void take_bytes(png_structp png, png_bytep out, size_t size) {
    reading *file = png_get_io_ptr(png);
    if (size > file->left) {
        png_error(png, "it ends too soon");
    }
    /* Inside one row, libpng may read any number of chunks, and inflate data that no row needs. */
    if (!rs_work(file->ctx, WORK_PER_READ + size * WORK_PER_BYTE)) {
        png_longjmp(png, 1);
    }
    memcpy(out, file->bytes, size);
    file->bytes += size;
    file->left -= size;
}

static bool read_rows(png_structp png, rs_canvas *canvas, int passes) {
    for (int pass = 0; pass < passes; pass++) {
        for (int64_t row = 0; row < canvas->height; row++) {
            if (!rs_work(canvas->ctx, (uint64_t)canvas->width / 2 + 8)) {
                return false;
            }
            rs_color *colors = (void *)rs_canvas_row(canvas, rs_canvas_picture_row(canvas, row));
            png_read_row(png, (png_bytep)colors, NULL);
            /* On a canvas, all that is invisible is one colour. */
            for (int64_t x = 0; pass == passes - 1 && x < canvas->width; x++) {
                colors[x] = colors[x].a ? colors[x] : (rs_color){0};
            }
        }
    }
    return true;
}

static bool decode(png_structp png, png_infop info, reading *file) {
    png_set_read_fn(png, file, take_bytes);
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    /* Text and colour profiles are of no use here, and may inflate without bound. */
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_read_info(png, info);
    int64_t width = png_get_image_width(png, info);
    int64_t height = png_get_image_height(png, info);
    if (rs_most(width, height) > file->side_limit || width * height > file->pixel_limit) {
        return rs_fail(file->ctx, RS_OUTPUT_LIMIT, NULL,
                       "the PNG is %" PRId64 "×%" PRId64 "; the limit is %" PRId64
                       " a side and %" PRId64 " pixels",
                       width, height, file->side_limit, file->pixel_limit);
    }
    png_set_expand(png);
    png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, 0xFF, PNG_FILLER_AFTER);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    file->canvas = rs_canvas_blank(file->ctx, width, height, file->origin, false);
    return file->canvas && read_rows(png, file->canvas, passes);
}

static bool decode_or_fail(reading *file) {
    png_structp png =
        png_create_read_struct_2(PNG_LIBPNG_VER_STRING, file->ctx, rs_png_fail, rs_png_ignore,
                                 file->ctx, rs_png_allocate, rs_png_leave);
    png_infop info = png_create_info_struct(png);
    if (!info) {
        return rs_fail(file->ctx, RS_OUT_OF_MEMORY, NULL, "libpng could not start");
    }
    if (setjmp(png_jmpbuf(png))) {
        return false;
    }
    return decode(png, info, file);
}

rs_canvas *rs_png_read(rs_context *ctx, const uint8_t *file, size_t size, int64_t side_limit,
                       int64_t pixel_limit, rs_origin origin) {
    if (size < SIGNATURE_SIZE || png_sig_cmp(file, 0, SIGNATURE_SIZE) != 0) {
        rs_fail(ctx, RS_BAD_ARGUMENT, NULL, "it is not a PNG file: it lacks the PNG signature");
        return NULL;
    }
    reading state = {ctx, file, size, side_limit, pixel_limit, origin, NULL};
    rs_mark mark = rs_scratch_mark(ctx);
    if (!decode_or_fail(&state)) {
        rs_canvas_free(state.canvas);
        state.canvas = NULL;
    }
    rs_scratch_release(ctx, mark);
    return state.canvas;
}
