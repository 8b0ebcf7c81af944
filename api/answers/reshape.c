/* Settles, from a table's cells, what its headers leave open. */
#include "api/answers/reader.h"

#include <math.h>

static bool gives(const answer_header *header, const char *key) {
    return header->key_count && strcmp(header->keys[0], key) == 0;
}

/* The first column that gives the key, alone or as part of a point; or the grid's width. */
static size_t column_giving(const answer_grid *grid, const char *key) {
    size_t column = 0;
    while (column < grid->width && !gives(&grid->headers[column], key)) {
        column++;
    }
    return column;
}

static bool is_unclaimed(const answer_header *header) {
    return !answer_header_is_known(header) && header->typed.length;
}

/* The point in a cell, or in the cells under "x" and "y" side by side. */
static bool point_at(answer_reader *r, const answer_grid *grid, size_t row, size_t column,
                     double point[2]) {
    const api_string *parts = grid->rows.items[row].cells + column;
    answer_tuples tuples = {0};
    if (grid->headers[column].key_count == 1 && gives(&grid->headers[column], "x")) {
        if (column + 1 == grid->width || !gives(&grid->headers[column + 1], "y")) {
            return false;
        }
    } else if (answer_find_tuples(r->ctx, *parts, r->dimension, &tuples, NULL) ||
               tuples.count != 1 || tuples.items->count < 2) {
        return false;
    } else {
        parts = tuples.items->parts;
    }
    return api_may_read(r->ctx, parts[0]) && api_may_read(r->ctx, parts[1]) &&
           api_typed_value(parts[0], &point[0]) && api_typed_value(parts[1], &point[1]);
}

static bool is_at(const double point[2], const rs_point *other) {
    return other && point[0] == rs_double(other->x) && point[1] == rs_double(other->y);
}

/* Books print a long table in two halves, side by side. */
static bool stack_halves(answer_reader *r, answer_grid *grid) {
    size_t half = grid->width / 2;
    bool repeats = half >= 2 && grid->width % 2 == 0 && !grid->rows.items->values;
    for (size_t i = 0; repeats && i < half; i++) {
        api_string left = grid->headers[i].typed;
        api_string right = grid->headers[half + i].typed;
        repeats = left.length == right.length && memcmp(left.text, right.text, left.length) == 0;
    }
    /* A DDA table's "x y x y" holds each point and then its pixel. */
    if (!repeats || (half == 2 && gives(grid->headers, "x") && grid->headers->key_count == 1)) {
        return true;
    }
    grid->width = half;
    for (size_t i = 0, height = grid->rows.count; i < height; i++) {
        answer_row row = grid->rows.items[i];
        row.cells += half;
        if (!RS_PUSH(r->ctx, &grid->rows, row)) {
            return false;
        }
    }
    return true;
}

/* A column of points under any name is the table's point, if it has no other. */
static void claim_points(answer_reader *r, answer_grid *grid) {
    size_t found = 0;
    size_t count = 0;
    double point[2];
    if (column_giving(grid, "x") < grid->width || !answer_column(r, "x")) {
        return;
    }
    for (size_t column = 0; column < grid->width; column++) {
        answer_header *header = &grid->headers[column];
        if ((is_unclaimed(header) || gives(header, "move")) &&
            point_at(r, grid, grid->rows.count / 2, column, point)) {
            found = column;
            count++;
        }
    }
    if (count == 1) {
        grid->headers[found] = (answer_header){grid->headers[found].typed, {"x", "y"}, 2};
    }
}

/* Whether a column holds whole numbers that keep close to the fractions of another. */
static bool rounds(rs_context *ctx, const answer_grid *grid, size_t column, size_t exact_column) {
    size_t close = 0;
    bool any_fraction = false;
    for (size_t i = 0;
         answer_has_cell(ctx, grid, i, column) && answer_has_cell(ctx, grid, i, exact_column);
         i++) {
        double whole = 0;
        double exact = 0;
        if (api_typed_value(grid->rows.items[i].cells[column], &whole) &&
            api_typed_value(grid->rows.items[i].cells[exact_column], &exact)) {
            close += whole == floor(whole) && fabs(whole - exact) < 1;
            any_fraction |= exact != floor(exact);
        }
    }
    return any_fraction && close * 4 >= grid->rows.count * 3;
}

/* The rounded coordinate goes by many names: "floor(y + 0.5)", "approx. y". */
static void claim_rounded(rs_context *ctx, answer_grid *grid, const char *axis, const char *key) {
    size_t exact = column_giving(grid, axis);
    bool wanted = exact < grid->width && column_giving(grid, key) == grid->width;
    for (size_t column = 0; column < grid->width; column++) {
        wanted &= grid->headers[column].key_count < 2;
    }
    for (size_t column = exact; wanted && column < grid->width; column++) {
        if (is_unclaimed(&grid->headers[column]) && rounds(ctx, grid, column, exact)) {
            grid->headers[column] = (answer_header){grid->headers[column].typed, {key}, 1};
            return;
        }
    }
}

/* Some books plot a pixel and then step, so that "Plot" runs a row behind x and y. */
static void level_late_plot(answer_reader *r, answer_grid *grid) {
    double start[2];
    double plotted[2];
    size_t x = 0;
    size_t plot = 0;
    while (x < grid->width && (!gives(&grid->headers[x], "x") || grid->headers[x].key_count > 1)) {
        x++;
    }
    while (plot < grid->width && grid->headers[plot].key_count < 2) {
        plot++;
    }
    answer_row *rows = grid->rows.items;
    if (x == grid->width || plot == grid->width || grid->rows.count < 3 ||
        !api_is_blank_cell(rows->cells[plot]) || !point_at(r, grid, 0, x, start) ||
        !point_at(r, grid, 1, plot, plotted) || fabs(start[0] - plotted[0]) >= 1 ||
        fabs(start[1] - plotted[1]) >= 1) {
        return;
    }
    if (!answer_column(r, "px")) {
        grid->headers[plot].key_count = 0;
        return;
    }
    grid->rows.count--;
    for (size_t i = 0; i < grid->rows.count; i++) {
        rows[i].cells[plot] = rows[i + 1].cells[plot];
    }
}

/* How many of a column's points lie in the box that the line spans. */
static size_t count_along_line(answer_reader *r, const answer_grid *grid, size_t column) {
    const rs_point *from = answer_given_point(r, "from");
    const rs_point *to = answer_given_point(r, "to");
    size_t count = 0;
    for (size_t row = 0; from && to && answer_has_cell(r->ctx, grid, row, column); row++) {
        double point[2];
        count += point_at(r, grid, row, column, point) &&
                 (point[0] - rs_double(from->x)) * (point[0] - rs_double(to->x)) <= 0 &&
                 (point[1] - rs_double(from->y)) * (point[1] - rs_double(to->y)) <= 0;
    }
    return count;
}

/* A line drawn in zone 0 has two sets of pixels, and x′ may be either. Its own lie between its
 * ends. */
static void drop_zone_pixels(answer_reader *r, answer_grid *grid) {
    bool own[ANSWER_MOST_COLUMNS] = {0};
    bool any = false;
    for (size_t column = 0; column < grid->width; column++) {
        own[column] = gives(&grid->headers[column], "x") &&
                      count_along_line(r, grid, column) * 2 > grid->rows.count;
        any |= own[column];
    }
    for (size_t column = 0; any && column < grid->width; column++) {
        answer_header *header = &grid->headers[column];
        double point[2];
        if (gives(header, "x") && !own[column] &&
            point_at(r, grid, grid->rows.count / 2, column, point)) {
            header[header->key_count == 1].key_count = 0;
            header->key_count = 0;
        }
    }
}

/* Two rows that give the codes of the line's own ends are its set-up, not its cuts. */
static bool take_end_outcodes(answer_reader *r, answer_grid *grid) {
    static const char *const KEYS[] = {"outcode_from", "outcode_to"};
    size_t code = column_giving(grid, "outcode");
    size_t x = column_giving(grid, "x");
    bool of_ends = grid->rows.count == 2 && code < grid->width && !grid->rows.items->values &&
                   column_giving(grid, "edge") == grid->width;
    for (size_t i = 0; of_ends && i < 2; i++) {
        double point[2];
        of_ends = x == grid->width || (point_at(r, grid, i, x, point) &&
                                       is_at(point, answer_given_point(r, i ? "to" : "from")));
    }
    for (size_t i = 0; of_ends && i < 2; i++) {
        api_string cell = grid->rows.items[i].cells[code];
        if (!answer_set(r, answer_part(r, "setup", json_object), KEYS[i],
                        json_stringn_nocheck(cell.text, cell.length))) {
            return false;
        }
    }
    grid->rows.count = of_ends ? 0 : grid->rows.count;
    return true;
}

static size_t column_named(const answer_grid *grid, const char *names) {
    size_t column = 0;
    while (column < grid->width &&
           !api_word_is(api_string_of(answer_squeeze(grid->headers[column].typed).text), names)) {
        column++;
    }
    return column;
}

/* Lower and upper limits share the column of t between them. */
static void claim_lower_limits(answer_grid *grid) {
    size_t lower = column_named(grid, "tl");
    size_t upper = column_named(grid, "tu");
    if (lower < grid->width && column_giving(grid, "t") == upper && upper < grid->width) {
        grid->headers[lower] = (answer_header){grid->headers[lower].typed, {"t"}, 1};
    }
}

/* Pairs of crossings say what is filled, if no other column does. */
static void claim_pairs(answer_grid *grid) {
    size_t pairs = column_named(grid, "pair pairs");
    if (pairs < grid->width && column_giving(grid, "spans") == grid->width) {
        grid->headers[pairs] = (answer_header){grid->headers[pairs].typed, {"spans"}, 1};
    }
}

/* Of "After scaling" and "After translation", the last holds the result. */
static void prefer_last_stage(answer_grid *grid) {
    for (size_t column = 0, stages = 0; column < grid->width; column++) {
        answer_header *header = &grid->headers[column];
        if (header->key_count > 1 && header->is_next) {
            header->rank += (int)stages++;
        }
    }
}

bool answer_reshape(answer_reader *r, answer_grid *grid) {
    if (!stack_halves(r, grid) || !rs_work(r->ctx, 10 * grid->width * grid->rows.count)) {
        return false;
    }
    claim_points(r, grid);
    claim_lower_limits(grid);
    if (answer_column(r, "spans")) {
        claim_pairs(grid);
    }
    if (r->image_count) {
        prefer_last_stage(grid);
    }
    if (answer_column(r, "px")) {
        claim_rounded(r->ctx, grid, "x", "px");
        claim_rounded(r->ctx, grid, "y", "py");
    }
    if (answer_column(r, "zone_x")) {
        drop_zone_pixels(r, grid);
    }
    if (r->list && r->list->kind == RS_VALUE_PIXELS) {
        level_late_plot(r, grid);
    }
    return take_end_outcodes(r, grid);
}
