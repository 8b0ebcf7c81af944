/* The DDA as a student's program runs it. */
#include "api/ops/line/marking.h"

#include <math.h>
#include <stdlib.h>

/* rs_round forgives a double its noise, which is just what matters here. */
static int64_t round_binary(double value, rs_rounding rule) {
    switch (rule) {
    case RS_ROUND_HALF_UP:
        return (int64_t)floor(value + 0.5);
    case RS_ROUND_HALF_AWAY:
        return llround(value);
    case RS_ROUND_HALF_EVEN:
        return llrint(value);
    default:
        return (int64_t)value;
    }
}

/* A program adds in binary, so a point that lies half way may fall on either side. */
static bool add_binary_form(rs_context *ctx, const rs_dda *dda, const rs_pixel_list *exact,
                            bool single, grade_part *result) {
    double at[] = {rs_double(dda->x), rs_double(dda->y)};
    const double increments[] = {rs_double(dda->x_increment), rs_double(dda->y_increment)};
    rs_pixel *pixels = NULL;
    for (size_t k = 0; k < exact->count && rs_work(ctx, 2); k++) {
        rs_pixel pixel = {round_binary(at[0], dda->rounding), round_binary(at[1], dda->rounding)};
        if (pixel.x != exact->items[k].x || pixel.y != exact->items[k].y) {
            pixels = pixels ? pixels : rs_copy(ctx, exact->items, exact->count, sizeof *pixels);
            if (!pixels || llabs(pixel.x - pixels[k].x) + llabs(pixel.y - pixels[k].y) > 1) {
                return rs_ok(ctx);
            }
            pixels[k] = pixel;
        }
        for (size_t i = 0; i < 2; i++) {
            at[i] = single ? (double)((float)at[i] + (float)increments[i]) : at[i] + increments[i];
        }
    }
    if (!pixels) {
        return rs_ok(ctx);
    }
    grade_part form = grade_part_like(result);
    form.area = grade_area_of_pixels(ctx, pixels, exact->count);
    form.whole = true;
    form.note = "Accepted pixels that follow from adding the increment in floating point.";
    return grade_part_add_other(ctx, result, &form);
}

bool grade_add_binary_forms(rs_context *ctx, const rs_dda *dda, const rs_pixel_list *exact,
                            grade_part *result) {
    return add_binary_form(ctx, dda, exact, true, result) &&
           add_binary_form(ctx, dda, exact, false, result);
}
