/* Matrix arithmetic, set as an equation. A step lights the entries that it reads and writes. */
#include "api/figure/drawer.h"
#include "api/ops/mathematics/mathematics.h"
#include "raster/maths.h"

enum { TERMS_MAX = 5, SAID_MAX = 130, ALL = -1, NONE = -2 };

/* A matrix, or a sign or number between matrices. */
typedef struct term {
    const char *text;
    rs_value matrix;
    int64_t row, column; /* lit: counted from 0, or ALL, or NONE */
    api_grid grid;
} term;

typedef struct equation {
    term terms[TERMS_MAX];
    size_t count;
} equation;

static void add_text(equation *out, const char *text) {
    out->terms[out->count++] = (term){.text = text};
}

static void add_matrix(equation *out, rs_value matrix, int64_t row, int64_t column) {
    out->terms[out->count++] = (term){NULL, matrix, row, column};
}

static rs_value operand(const api_figure *figure, const char *name) {
    const rs_array *array = api_arg_member(figure, name);
    rs_value *rows = rs_alloc(figure->job->ctx, array->rows, sizeof *rows);
    for (size_t i = 0; rows && i < array->rows; i++) {
        rows[i] = rs_value_numbers(array->entries + i * array->columns, array->columns);
    }
    return rs_value_list(rows, rows ? array->rows : 0);
}

static void read_equation(api_figure *figure, equation *out) {
    bool stepping = api_is_stepping(figure);
    int64_t i = stepping ? (int64_t)api_number_in(api_part(figure->row, "row"), 0) - 1 : NONE;
    int64_t j = stepping ? (int64_t)api_number_in(api_part(figure->row, "column"), 0) - 1 : NONE;
    bool product = api_algorithm_is(figure, "product");
    bool inverse = api_algorithm_is(figure, "inverse");
    bool transpose = api_algorithm_is(figure, "transpose");
    /* Cofactors give no part of the result until all are found. */
    rs_value determinant = api_outcome(figure, "determinant");
    bool waiting = api_has(determinant) && !api_is_finished(figure);
    rs_value result = waiting ? rs_value_none() : api_outcome(figure, "matrix");
    if (api_has(api_arg(figure, "factor"))) {
        add_text(out, api_say(figure, "%s ×", api_say_value(figure, api_arg(figure, "factor"))));
    } else if (!api_arg_member(figure, "b")) {
        add_text(out, inverse ? "inverse of" : transpose ? "transpose of" : "det");
    }
    add_matrix(out, operand(figure, "a"), transpose ? j : i, transpose ? i : product ? ALL : j);
    if (api_arg_member(figure, "b")) {
        add_text(out, product ? "×" : api_algorithm_is(figure, "sum") ? "+" : "−");
        add_matrix(out, operand(figure, "b"), product ? ALL : i, j);
    }
    add_text(out, api_has(result) ? "="
                                  : api_say(figure, "=  %s",
                                            api_has(determinant) && !waiting
                                                ? api_say_value(figure, determinant)
                                                : "?"));
    if (api_has(result)) {
        add_matrix(out, result, inverse ? j : i, inverse ? i : j);
    }
}

static int64_t width_of(api_sheet *sheet, const term *part) {
    return (part->text ? api_text_width(sheet, part->text, sheet->large) : part->grid.width) +
           sheet->large;
}

/* Returns the equation's size. Matrices share what of `room` the signs leave. */
static rs_pixel measure_at(api_figure *figure, equation *in, int lettering, int64_t room) {
    api_sheet *sheet = figure->sheet;
    int64_t matrices = 0;
    rs_pixel size = {0};
    for (size_t i = 0; i < in->count; i++) {
        room -= in->terms[i].text ? width_of(sheet, &in->terms[i]) : sheet->large;
        matrices += !in->terms[i].text;
    }
    for (term *part = in->terms; part < in->terms + in->count; part++) {
        if (!part->text) {
            part->grid =
                api_grid_of(figure, part->matrix, lettering, room / rs_most(matrices--, 1));
            room -= part->grid.width;
        }
        size = (rs_pixel){size.x + width_of(sheet, part), rs_most(size.y, part->grid.height)};
    }
    return size;
}

/* All its matrices are lettered alike, as large as fits. */
static rs_pixel measure(api_figure *figure, equation *in) {
    const api_sheet *sheet = figure->sheet;
    const int sizes[] = {sheet->large, sheet->medium, sheet->small};
    for (size_t i = 0; i < RS_COUNT(sizes); i++) {
        rs_pixel size = measure_at(figure, in, sizes[i], INT32_MAX);
        if (size.x <= api_body_width(sheet)) {
            return size;
        }
    }
    return measure_at(figure, in, sheet->small, api_body_width(sheet));
}

/* Entries are found row by row. */
static void blank_later_entries(term *result) {
    for (size_t i = 0; i < result->grid.rows; i++) {
        for (size_t j = 0; j < result->grid.columns; j++) {
            if ((int64_t)i > result->row ||
                ((int64_t)i == result->row && (int64_t)j > result->column)) {
                result->grid.texts[i][j] = "·";
            }
        }
    }
}

static void put_matrix(api_sheet *sheet, const term *part, rs_pixel corner, bool result) {
    for (size_t i = 0; i < part->grid.rows; i++) {
        for (size_t j = 0; j < part->grid.columns; j++) {
            if ((part->row == ALL || part->row == (int64_t)i) &&
                (part->column == ALL || part->column == (int64_t)j)) {
                api_fill_box(sheet, api_grid_cell(&part->grid, corner, i, j),
                             sheet->inks[result ? API_INK_FOCUS : API_INK_FOCUS_TINT]);
            }
        }
    }
    api_put_grid(sheet, &part->grid, corner,
                 result && part->row == NONE ? API_INK_RESULT : API_INK_TEXT);
}

static bool draw_matrix(api_figure *figure) {
    api_sheet *sheet = figure->sheet;
    equation *shown = rs_alloc(sheet->ctx, 1, sizeof *shown);
    if (!shown) {
        return false;
    }
    read_equation(figure, shown);
    /* The lettering may differ between steps, but the height may not. */
    int64_t height = measure_at(figure, shown, sheet->large, INT32_MAX).y + api_scaled(sheet, 36);
    rs_pixel size = measure(figure, shown);
    if (!api_is_finished(figure)) {
        blank_later_entries(&shown->terms[shown->count - 1]);
    }
    bool cofactors = api_has(api_outcome(figure, "determinant"));
    if (!api_sheet_open(sheet, height + (cofactors ? api_working_height(figure) : 0), false)) {
        return false;
    }
    rs_pixel at = {(sheet->width - size.x + sheet->large) / 2,
                   sheet->body.ymin + height / 2 - sheet->large / 2};
    for (size_t i = 0; i < shown->count; at.x += width_of(sheet, &shown->terms[i++])) {
        const term *part = &shown->terms[i];
        if (part->text) {
            api_put_text(sheet, (rs_xy){(double)at.x, (double)at.y},
                         (api_lettering){sheet->large, API_INK_TEXT, 0}, part->text);
        } else {
            put_matrix(sheet, part, (rs_pixel){at.x, at.y - part->grid.height / 2},
                       i + 1 == shown->count);
        }
    }
    if (cofactors) {
        api_put_working(figure, sheet->body.ymin + height);
    }
    return true;
}

static const char *title_of(const api_figure *figure) {
    return api_say(figure, "Matrix %s", figure->call.algorithm->name);
}

static const char *say_matrix(const api_figure *figure, rs_value rows) {
    return api_say(figure, "[%s]", api_say_at_most(figure, api_say_value(figure, rows), SAID_MAX));
}

static api_heading head_matrix(const api_figure *figure) {
    rs_value matrix = api_outcome(figure, "matrix");
    return (api_heading){
        title_of(figure), .setting = figure->call.algorithm->help,
        .result =
            api_say(figure, "The %s is %s.", figure->call.algorithm->name,
                    api_has(matrix) ? say_matrix(figure, matrix)
                                    : api_say_value(figure, api_outcome(figure, "determinant")))};
}

/* With no result, the equation ends in a question mark. */
static api_givens pose_matrix(const api_figure *figure) {
    api_givens givens = {title_of(figure), .draw = draw_matrix};
    api_add_remark(&givens, "a", say_matrix(figure, operand(figure, "a")));
    if (api_arg_member(figure, "b")) {
        api_add_remark(&givens, "b", say_matrix(figure, operand(figure, "b")));
    }
    return givens;
}

const api_drawer api_matrix_figure = {draw_matrix, head_matrix, pose_matrix};
