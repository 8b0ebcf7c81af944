/* Facts and matrices beside a plot. */
#include "api/figure/drawer.h"

#include <math.h>

enum { GUTTER = 18, FACT_LINES = 2, FINDINGS_MAX = 6 };

int64_t api_aside_width(const api_figure *figure, double width) {
    return figure->sheet->width < 480 ? 0 : api_scaled(figure->sheet, width);
}

api_aside api_aside_of(api_figure *figure, const api_plot *plot) {
    rs_box room = figure->sheet->body;
    room.xmin = room.xmax - plot->aside + api_scaled(figure->sheet, GUTTER);
    return (api_aside){figure, room};
}

static int64_t room_width(const api_aside *aside) {
    return aside->room.xmax - aside->room.xmin + 1;
}

static void put_line(api_aside *aside, const char *text, int size, api_ink ink) {
    api_sheet *sheet = aside->figure->sheet;
    int64_t height = api_line_height(size);
    rs_xy at = {(double)aside->room.xmin, (double)aside->room.ymin + (double)height / 2};
    api_put_text(sheet, at, (api_lettering){size, ink, 0},
                 api_shorten(sheet, text, size, room_width(aside)));
    aside->room.ymin += height;
}

static bool has_room(const api_aside *aside, int64_t height) {
    int64_t heading = api_line_height(aside->figure->sheet->small);
    return room_width(aside) > 0 && aside->room.ymin + heading + height <= aside->room.ymax + 1;
}

void api_aside_fact(api_aside *aside, const char *name, const char *text, api_ink ink) {
    api_sheet *sheet = aside->figure->sheet;
    const char *lines[FACT_LINES];
    size_t count = api_wrap(sheet, text, sheet->medium, room_width(aside), lines, FACT_LINES);
    if (has_room(aside, (int64_t)count * api_line_height(sheet->medium))) {
        put_line(aside, name, sheet->small, API_INK_MUTED);
        for (size_t i = 0; i < count; i++) {
            put_line(aside, lines[i], sheet->medium, ink);
        }
        aside->room.ymin += api_scaled(sheet, 8);
    }
}

void api_aside_matrix(api_aside *aside, const char *name, rs_value matrix) {
    api_sheet *sheet = aside->figure->sheet;
    if (!api_has(matrix) || !has_room(aside, 0)) {
        return;
    }
    api_grid grid = api_grid_of(aside->figure, matrix, sheet->medium, room_width(aside));
    int64_t gap = api_scaled(sheet, 4);
    if (has_room(aside, grid.height + gap)) {
        put_line(aside, name, sheet->small, API_INK_MUTED);
        api_put_grid(sheet, &grid, (rs_pixel){aside->room.xmin, aside->room.ymin + gap},
                     API_INK_TEXT);
        aside->room.ymin += grid.height + 4 * gap;
    }
}

void api_aside_corners(api_aside *aside, const char *name, rs_value points, const char *suffix) {
    api_figure *figure = aside->figure;
    int size = figure->sheet->small;
    if (has_room(aside, (int64_t)points.count * api_line_height(size))) {
        put_line(aside, name, size, API_INK_MUTED);
        for (size_t i = 0; i < points.count; i++) {
            put_line(aside,
                     api_say(figure, "%s %s", api_say_corner(figure, i, suffix),
                             api_say_point(figure, points.points[i], points.spatial)),
                     size, API_INK_RESULT);
        }
    }
}

bool api_aside_plot(api_aside *aside, const char *name, api_plot *plot, double height) {
    api_sheet *sheet = aside->figure->sheet;
    if (!has_room(aside, api_scaled(sheet, height))) {
        return false;
    }
    put_line(aside, name, sheet->small, API_INK_MUTED);
    plot->box = aside->room;
    plot->box.ymax = plot->box.ymin + api_scaled(sheet, height) - 1;
    aside->room.ymin = plot->box.ymax + api_scaled(sheet, 4);
    api_plot_open_inset(plot);
    return true;
}

void api_aside_findings(api_aside *aside) {
    api_figure *figure = aside->figure;
    if (api_is_stepping(figure)) {
        for (int64_t k = rs_most(figure->step - FINDINGS_MAX + 1, 0); k <= figure->step; k++) {
            rs_value row = api_row_at(figure, k);
            api_aside_fact(aside, api_say_value(figure, api_part(row, "quantity")),
                           api_say_value(figure, api_part(row, "value")),
                           k == figure->step ? API_INK_SHAPE : API_INK_TEXT);
        }
        return;
    }
    for (const api_column *column = figure->call.op->results; column->key; column++) {
        rs_value value = api_outcome(figure, column->key);
        if (api_has(value)) {
            api_aside_fact(aside, column->label, api_say_value(figure, value), API_INK_RESULT);
        }
    }
}

static rs_value row_of(rs_value matrix, size_t row) {
    if (matrix.kind == RS_VALUE_MATRIX) {
        return rs_value_numbers(matrix.matrix->at[row], (size_t)matrix.matrix->size);
    }
    return matrix.kind == RS_VALUE_LIST && row < matrix.count ? matrix.values[row]
                                                              : rs_value_none();
}

static size_t shown(size_t count) {
    return count < API_GRID_MAX ? count : API_GRID_MAX;
}

static bool is_cut(size_t index, size_t count) {
    return count > API_GRID_MAX && index == API_GRID_MAX - 1;
}

static void measure(api_sheet *sheet, api_grid *grid, int64_t widest_entry) {
    grid->width = grid->size / 2;
    grid->height = (int64_t)grid->rows * api_line_height(grid->size) + grid->size / 2;
    for (size_t j = 0; j < grid->columns; j++) {
        grid->widths[j] = 0;
        for (size_t i = 0; i < grid->rows; i++) {
            grid->texts[i][j] = api_shorten(sheet, grid->texts[i][j], grid->size, widest_entry);
            grid->widths[j] =
                rs_most(grid->widths[j], api_text_width(sheet, grid->texts[i][j], grid->size));
        }
        grid->width += grid->widths[j] + grid->size;
    }
}

static size_t rows_of(rs_value matrix) {
    return matrix.kind == RS_VALUE_MATRIX ? (size_t)matrix.matrix->size : api_count_of(matrix);
}

/* With `places` of 0, entries are as in any label. Small ones are never rounded to nothing. */
static void fill_texts(api_figure *figure, rs_value matrix, unsigned places, api_grid *grid) {
    for (size_t i = 0; i < grid->rows; i++) {
        rs_value row = row_of(matrix, i);
        for (size_t j = 0; j < grid->columns; j++) {
            if (is_cut(i, rows_of(matrix)) || is_cut(j, api_count_of(row)) ||
                j >= api_count_of(row)) {
                grid->texts[i][j] = "…";
                continue;
            }
            rs_num entry = row.numbers[j];
            bool rounded = places && fabs(rs_double(entry)) >= (places == 1 ? 1 : 0.01) &&
                           fabs(rs_double(entry)) < 1e9;
            grid->texts[i][j] =
                places && !rounded
                    ? grid->texts[i][j]
                    : api_say_number(figure,
                                     rounded ? rs_round_places(entry, places, RS_ROUND_HALF_AWAY)
                                             : entry);
        }
    }
}

api_grid api_grid_of(api_figure *figure, rs_value matrix, int size, int64_t width) {
    api_grid grid = {shown(rows_of(matrix)), shown(api_count_of(row_of(matrix, 0))), .size = size};
    fill_texts(figure, matrix, 0, &grid);
    measure(figure->sheet, &grid, INT32_MAX);
    if (grid.width > width) {
        grid.size = figure->sheet->small;
        measure(figure->sheet, &grid, INT32_MAX);
    }
    for (unsigned places = 2; grid.width > width && places > 0; places--) {
        fill_texts(figure, matrix, places, &grid);
        measure(figure->sheet, &grid, INT32_MAX);
    }
    if (grid.width > width && grid.columns) {
        measure(figure->sheet, &grid, (width - grid.size / 2) / (int64_t)grid.columns - grid.size);
    }
    return grid;
}

static void put_bracket(api_sheet *sheet, int64_t x, int64_t inwards, rs_box box, api_ink ink) {
    int64_t extra = api_scaled(sheet, 1) - 1;
    int64_t left = rs_least(x, x + inwards);
    int64_t right = rs_most(x, x + inwards) + extra;
    const rs_box parts[] = {{x, box.ymin, x + extra, box.ymax},
                            {left, box.ymin, right, box.ymin + extra},
                            {left, box.ymax - extra, right, box.ymax}};
    for (size_t i = 0; i < RS_COUNT(parts); i++) {
        api_put_rule(sheet, parts[i], ink);
    }
}

rs_box api_grid_cell(const api_grid *grid, rs_pixel corner, size_t row, size_t column) {
    int64_t pitch = api_line_height(grid->size);
    rs_pixel at = {corner.x + grid->size / 4, corner.y + grid->size / 4 + pitch * (int64_t)row};
    for (size_t j = 0; j < column; j++) {
        at.x += grid->widths[j] + grid->size;
    }
    return (rs_box){at.x, at.y, at.x + grid->widths[column] + grid->size - 1, at.y + pitch - 1};
}

void api_put_grid(api_sheet *sheet, const api_grid *grid, rs_pixel corner, api_ink ink) {
    rs_box box = {corner.x, corner.y, corner.x + grid->width - 1, corner.y + grid->height - 1};
    put_bracket(sheet, box.xmin, grid->size / 2, box, ink);
    put_bracket(sheet, box.xmax, -grid->size / 2, box, ink);
    for (size_t i = 0; i < grid->rows; i++) {
        for (size_t j = 0; j < grid->columns; j++) {
            rs_box cell = api_grid_cell(grid, corner, i, j);
            rs_xy at = {(double)cell.xmax - grid->size / 2.0 + 1,
                        (double)(cell.ymin + cell.ymax) / 2};
            api_put_text(sheet, at, (api_lettering){grid->size, ink, 1}, grid->texts[i][j]);
        }
    }
}
