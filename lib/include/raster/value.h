/* What a cell of a trace, or a part of a result, can hold. A value borrows what it points to. */
#ifndef RASTER_VALUE_H
#define RASTER_VALUE_H

#include "raster/matrix.h"

#ifdef __cplusplus
#pragma GCC system_header /* its C syntax is an extension of C++ */
#endif

typedef enum rs_value_kind {
    RS_VALUE_NONE,
    RS_VALUE_BOOL,
    RS_VALUE_NUMBER,
    RS_VALUE_TEXT,
    RS_VALUE_NUMBERS,
    RS_VALUE_POINT,
    RS_VALUE_POINTS,
    RS_VALUE_PIXEL,
    RS_VALUE_PIXELS,
    RS_VALUE_SPANS,
    RS_VALUE_MATRIX,
    RS_VALUE_LIST,   /* of values; the code that builds them sets their depth, never the input */
    RS_VALUE_RECORD, /* of cells */
} rs_value_kind;

struct rs_cell;

typedef struct rs_value {
    rs_value_kind kind;
    bool spatial; /* its points are 3D */
    union {
        bool truth;
        rs_num number;
        const char *text;
        struct {
            union {
                const void *data;
                const rs_num *numbers;
                const rs_point *points;
                const rs_pixel *pixels;
                const rs_span *spans;
                const rs_matrix *matrix;
                const struct rs_value *values;
                const struct rs_cell *cells;
            };
            size_t count;
        };
    };
} rs_value;

typedef struct rs_cell {
    const char *key; /* a constant */
    rs_value value;
} rs_cell;

static inline rs_value rs_value_none(void) {
    return (rs_value){.kind = RS_VALUE_NONE};
}
static inline rs_value rs_value_bool(bool truth) {
    return (rs_value){.kind = RS_VALUE_BOOL, .truth = truth};
}
static inline rs_value rs_value_num(rs_num number) {
    return (rs_value){.kind = RS_VALUE_NUMBER, .number = number};
}
static inline rs_value rs_value_int(int64_t number) {
    return rs_value_num(rs_int(number));
}
static inline rs_value rs_value_text(const char *text) {
    return (rs_value){.kind = RS_VALUE_TEXT, .text = text};
}
static inline rs_value rs_value_numbers(const rs_num *numbers, size_t count) {
    return (rs_value){.kind = RS_VALUE_NUMBERS, .numbers = numbers, .count = count};
}
static inline rs_value rs_value_point(const rs_point *point, bool spatial) {
    return (rs_value){.kind = RS_VALUE_POINT, .spatial = spatial, .points = point, .count = 1};
}
static inline rs_value rs_value_points(const rs_point *points, size_t count, bool spatial) {
    return (rs_value){
        .kind = RS_VALUE_POINTS, .spatial = spatial, .points = points, .count = count};
}
static inline rs_value rs_value_pixel(const rs_pixel *pixel) {
    return (rs_value){.kind = RS_VALUE_PIXEL, .pixels = pixel, .count = 1};
}
static inline rs_value rs_value_pixels(const rs_pixel *pixels, size_t count) {
    return (rs_value){.kind = RS_VALUE_PIXELS, .pixels = pixels, .count = count};
}
static inline rs_value rs_value_spans(const rs_span *spans, size_t count) {
    return (rs_value){.kind = RS_VALUE_SPANS, .spans = spans, .count = count};
}
static inline rs_value rs_value_matrix(const rs_matrix *matrix) {
    return (rs_value){.kind = RS_VALUE_MATRIX, .matrix = matrix, .count = 1};
}
static inline rs_value rs_value_list(const rs_value *values, size_t count) {
    return (rs_value){.kind = RS_VALUE_LIST, .values = values, .count = count};
}
static inline rs_value rs_value_record(const rs_cell *cells, size_t count) {
    return (rs_value){.kind = RS_VALUE_RECORD, .cells = cells, .count = count};
}

/* Points `value` at its own copy, in scratch, of all that it borrowed. */
RS_API bool rs_value_keep(rs_context *ctx, rs_value *value);
/* A record's value under `key`, or NULL. */
RS_API const rs_value *rs_record_find(const rs_value *record, const char *key);

#endif
