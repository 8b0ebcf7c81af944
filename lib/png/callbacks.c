#include "png_private.h"

png_voidp rs_png_allocate(png_structp png, png_alloc_size_t size) {
    return rs_alloc_uncleared(png_get_mem_ptr(png), size, 1);
}

void rs_png_leave(png_structp png, png_voidp block) {
    (void)png;
    (void)block;
}

void rs_png_fail(png_structp png, png_const_charp message) {
    rs_fail(png_get_error_ptr(png), RS_BAD_ARGUMENT, NULL, "the PNG is broken: %s", message);
    png_longjmp(png, 1);
}

void rs_png_ignore(png_structp png, png_const_charp message) {
    (void)png;
    (void)message;
}

void *rs_zlib_allocate(void *ctx, unsigned count, unsigned size) {
    return rs_alloc(ctx, count, size);
}

void rs_zlib_leave(void *ctx, void *block) {
    (void)ctx;
    (void)block;
}
