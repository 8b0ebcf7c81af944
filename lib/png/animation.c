/* APNG: after the first, each frame is the rectangle that changed, laid over the one before.
 *
 * The file has one header, so all frames take one palette, or one kind of colour. Each is deflated
 * as it comes, in the least form that suits all so far, and again at the end if that form has
 * grown.
 */
#include "png_private.h"

/* Every frame, and its copy, takes fresh pages. */
enum { FRESH_PIXELS_PER_WORK_UNIT = 16 };

typedef struct frame {
    uint32_t left, top, width, height;
    uint16_t milliseconds;
    int bits;          /* of a pixel in its data */
    size_t start, end; /* of its data */
} frame;

struct rs_apng {
    rs_context *ctx;
    rs_buffer self, frames, data;
    rs_canvas *previous;
    rs_canvas form; /* what the header will say; it has no pixels */
};

static frame *frames_of(const rs_apng *animation, size_t *count) {
    *count = animation->frames.size / sizeof(frame);
    return (void *)animation->frames.bytes;
}

rs_apng *rs_apng_new(rs_context *ctx) {
    rs_buffer self = {0};
    if (!rs_buffer_reserve(ctx, &self, sizeof(rs_apng))) {
        return NULL;
    }
    rs_apng *animation = (void *)self.bytes;
    *animation =
        (rs_apng){.ctx = ctx, .self = self, .form = {ctx, .indexed = true, .opaque = true}};
    return animation;
}

/* The first x from `x` towards `limit` at which the rows differ, or the one beyond `limit`. */
static int64_t first_change(const rs_canvas *a, const rs_canvas *b, int64_t y, int64_t x,
                            int64_t limit) {
    int64_t way = x == 0 ? 1 : -1;
    uint64_t runs = 0;
    while (x != limit + way && rs_color_equal(rs_canvas_get(a, x, y), rs_canvas_get(b, x, y))) {
        x = rs_canvas_run_end(b, x, y, rs_canvas_run_end(a, x, y, limit)) + way;
        runs++;
    }
    rs_work(a->ctx, 2 * runs); /* the caller's own report ends its loop */
    return x;
}

/* A quick test, which may miss a match. */
static bool rows_match(const rs_canvas *a, const rs_canvas *b, int64_t y) {
    return !a->indexed && !b->indexed &&
           memcmp(rs_canvas_row(a, y), rs_canvas_row(b, y), (size_t)a->width * sizeof(rs_color)) ==
               0;
}

/* A frame may not be empty, so equal canvases give one pixel. */
static rs_box changed_box(const rs_canvas *before, const rs_canvas *after) {
    int64_t last = after->width - 1;
    rs_box box = {last, after->height, 0, -1};
    for (int64_t y = 0; y < after->height && rs_canvas_row_work(after); y++) {
        if (rows_match(before, after, y)) {
            continue;
        }
        int64_t left = first_change(before, after, y, 0, last);
        if (left <= last) {
            box = (rs_box){rs_least(box.xmin, left), rs_least(box.ymin, y),
                           rs_most(box.xmax, first_change(before, after, y, last, left)), y};
        }
    }
    return rs_box_is_empty(&box) ? (rs_box){0} : box;
}

/* Appends the part's data, in that form. */
static bool deflate_part(const rs_canvas *form, const rs_canvas *part, rs_buffer *data) {
    if (!form->indexed && !part->indexed) {
        rs_canvas same = *part;
        same.opaque = form->opaque;
        return rs_png_compress(form->ctx, &same, data);
    }
    rs_palette palette = form->palette;
    rs_canvas *copy = form->indexed ? rs_canvas_with_palette(part, &palette) : rs_canvas_copy(part);
    bool ok = copy && (form->indexed || rs_canvas_widen(copy));
    if (ok) {
        copy->opaque = form->opaque;
        ok = rs_png_compress(form->ctx, copy, data);
    }
    rs_canvas_free(copy);
    return ok;
}

bool rs_apng_add(rs_apng *animation, const rs_canvas *canvas, uint16_t milliseconds) {
    rs_canvas *before = animation->previous;
    if (before && (before->width != canvas->width || before->height != canvas->height ||
                   before->origin != canvas->origin)) {
        return rs_fail(animation->ctx, RS_BAD_ARGUMENT, NULL,
                       "frames must be of one size and origin");
    }
    rs_box box = before ? changed_box(before, canvas) : rs_canvas_box(canvas);
    rs_canvas_free(before);
    animation->previous = NULL;
    rs_canvas part = rs_canvas_view(canvas, box);
    rs_canvas *form = &animation->form;
    form->width = canvas->width;
    form->height = canvas->height;
    form->indexed = form->indexed && rs_palette_gather(&form->palette, &part);
    form->opaque = form->opaque && canvas->opaque;
    int64_t top =
        rs_least(rs_canvas_picture_row(canvas, box.ymin), rs_canvas_picture_row(canvas, box.ymax));
    frame added = {(uint32_t)box.xmin,    (uint32_t)top, (uint32_t)part.width,
                   (uint32_t)part.height, milliseconds,  rs_png_pixel_bits(form),
                   animation->data.size};
    if (!deflate_part(form, &part, &animation->data)) {
        return false;
    }
    added.end = animation->data.size;
    animation->previous = rs_canvas_copy(canvas);
    return animation->previous &&
           rs_work(animation->ctx,
                   (uint64_t)(canvas->width * canvas->height) / FRESH_PIXELS_PER_WORK_UNIT) &&
           rs_buffer_append(animation->ctx, &animation->frames, &added, sizeof added);
}

/* The palette only grows, so an earlier frame's indexes still hold. */
static bool append_data(const rs_apng *animation, const frame *shown, rs_buffer *out) {
    const uint8_t *data = animation->data.bytes + shown->start;
    size_t size = shown->end - shown->start;
    if (shown->bits == rs_png_pixel_bits(&animation->form)) {
        return rs_buffer_append(animation->ctx, out, data, size);
    }
    rs_canvas *part = rs_canvas_blank(animation->ctx, shown->width, shown->height,
                                      RS_ORIGIN_TOP_LEFT, shown->bits <= 8);
    if (!part) {
        return false;
    }
    part->palette = animation->form.palette;
    bool ok =
        rs_png_expand(data, size, shown->bits, part) && deflate_part(&animation->form, part, out);
    rs_canvas_free(part);
    return ok;
}

static void write_frame_control(png_structp png, const frame *shown, uint32_t sequence) {
    png_byte control[26] = {0}; /* its last two bytes: no disposal, no blending */
    png_save_uint_32(control, sequence);
    png_save_uint_32(control + 4, shown->width);
    png_save_uint_32(control + 8, shown->height);
    png_save_uint_32(control + 12, shown->left);
    png_save_uint_32(control + 16, shown->top);
    png_save_uint_16(control + 20, shown->milliseconds);
    png_save_uint_16(control + 22, 1000);
    png_write_chunk(png, (png_const_bytep) "fcTL", control, sizeof control);
}

static bool write_frames(png_structp png, const void *source) {
    const rs_apng *animation = source;
    size_t count = 0;
    const frame *frames = frames_of(animation, &count);
    png_byte control[8] = {0};
    png_save_uint_32(control, (uint32_t)count);
    png_write_chunk(png, (png_const_bytep) "acTL", control, sizeof control);
    rs_buffer data = {0};
    uint32_t sequence = 0;
    for (size_t i = 0; i < count; i++) {
        write_frame_control(png, &frames[i], sequence++);
        data.size = 0;
        png_byte number[4];
        png_save_uint_32(number, sequence);
        sequence += i > 0;
        if (!rs_buffer_append(animation->ctx, &data, number, i ? sizeof number : 0) ||
            !append_data(animation, &frames[i], &data)) {
            return false;
        }
        png_write_chunk(png, (png_const_bytep)(i ? "fdAT" : "IDAT"), data.bytes, data.size);
    }
    rs_buffer_free(animation->ctx, &data);
    return true;
}

bool rs_apng_write(rs_apng *animation, rs_buffer *file) {
    rs_context *ctx = animation->ctx;
    rs_canvas_free(animation->previous);
    bool written = animation->frames.size
                       ? rs_png_write_file(ctx, &animation->form, write_frames, animation, file)
                       : rs_fail(ctx, RS_BAD_ARGUMENT, NULL, "an animation needs a frame");
    rs_buffer self = animation->self;
    rs_buffer_free(ctx, &animation->data);
    rs_buffer_free(ctx, &animation->frames);
    rs_buffer_free(ctx, &self);
    return written;
}
