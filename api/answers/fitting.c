/* Puts a row's cells under the headers, where there are more or fewer of them. */
#include "api/answers/reader.h"
#include "api/formats/text.h"

bool answer_is_point_cell(api_string cell) {
    return api_char_at(cell, 0) == '(' && api_holds_any(cell, ",;") && !api_is_typed_number(cell);
}

/* Fits "5, 5" under a header "(x, y)", and "(5, 5)" under the headers "x" and "y". */
bool answer_fit_points(answer_reader *r, const answer_grid *grid, const api_strings *cells,
                       api_string *fitted) {
    size_t count = api_filled_count(cells);
    size_t used = 0;
    for (size_t column = 0; column < grid->width; column++) {
        const answer_header *header = &grid->headers[column];
        answer_tuples tuples = {0};
        if (used == count) {
            return false;
        }
        api_string cell = fitted[column] = cells->items[used++];
        if (header->key_count == 2 && used < count && api_is_typed_number(cell)) {
            api_string y = cells->items[used++];
            const char *point = rs_format(r->ctx, "(%.*s; %.*s)", (int)cell.length, cell.text,
                                          (int)y.length, y.text);
            fitted[column] = api_string_of(point ? point : "");
        } else if (header->key_count == 1 && api_list_holds("x px", header->keys[0]) &&
                   column + 1 < grid->width && answer_is_point_cell(cell) &&
                   !answer_find_tuples(r->ctx, cell, 2, &tuples, NULL) && tuples.count == 1 &&
                   tuples.items->count > 1) {
            fitted[column] = tuples.items->parts[0];
            fitted[++column] = tuples.items->parts[1];
        }
    }
    return used == count;
}

/* Where spaces line the columns up, a short row's cells go under the nearest headers. */
static bool fit_by_position(const answer_grid *grid, api_string line, const api_strings *cells,
                            api_string *fitted) {
    const char *header_line = grid->headers[0].typed.text;
    /* Under a header that is set in further than the row is long, nothing fits anyway. */
    for (size_t indent = 0; indent <= line.length && header_line[-1] == ' '; indent++) {
        header_line--;
    }
    size_t column = 0;
    for (size_t i = 0; i < cells->count; i++, column++) {
        ptrdiff_t start = cells->items[i].text - line.text;
        ptrdiff_t end = start + (ptrdiff_t)cells->items[i].length;
        for (; column < grid->width; column++) {
            api_string typed = grid->headers[column].typed;
            ptrdiff_t left = typed.text - header_line;
            if (start < left + (ptrdiff_t)typed.length && left < end) {
                break;
            }
            fitted[column] = (api_string){"", 0};
        }
        if (column == grid->width) {
            return false;
        }
        fitted[column] = cells->items[i];
    }
    for (; column < grid->width; column++) {
        fitted[column] = (api_string){"", 0};
    }
    return true;
}

bool answer_fit_from_left(const answer_grid *grid, const api_strings *cells, api_string *fitted) {
    for (size_t i = 0; i < grid->width; i++) {
        fitted[i] = i < cells->count ? cells->items[i] : (api_string){"", 0};
    }
    return api_filled_count(cells) <= grid->width;
}

/* Spaces neither keep a list together nor show an empty one. That is clear if one column has lists.
 */
static bool fit_list(const answer_reader *r, const answer_grid *grid, const api_strings *cells,
                     api_string *fitted) {
    size_t count = api_filled_count(cells);
    size_t list = 0;
    size_t lists = 0;
    for (size_t i = 0; i < grid->width; i++) {
        const answer_header *header = &grid->headers[i];
        const api_column *column =
            header->key_count == 1 ? answer_column(r, header->keys[0]) : NULL;
        if (column && (column->kind == RS_VALUE_POINTS || column->kind == RS_VALUE_PIXELS ||
                       column->kind == RS_VALUE_SPANS || column->kind == RS_VALUE_MATRIX)) {
            list = i;
            lists++;
        }
    }
    /* A circle's row that is short lacks its p, not its mirror images. */
    if (lists != 1 || count + !answer_column(r, "x") < grid->width) {
        return false;
    }
    size_t length = count + 1 - grid->width;
    for (size_t i = 0; i < count; i++) {
        if (i >= list && i < list + length &&
            !api_is_among(api_char_at(cells->items[i], 0), "([")) {
            return false;
        }
    }
    for (size_t i = 0; i < grid->width; i++) {
        fitted[i] = i == list ? (api_string){"", 0} : cells->items[i < list ? i : i + length - 1];
    }
    api_text joined = {.ctx = r->ctx};
    for (size_t i = 0; i < length; i++) {
        api_put_string(&joined, cells->items[list + i]);
    }
    const char *text = api_text_take(&joined);
    fitted[list] = api_string_of(text ? text : "");
    return true;
}

/* Copied from a page, a first row that holds only the starting pixel loses its blank cells. */
static bool fit_start(const answer_reader *r, const answer_grid *grid, const api_strings *cells,
                      api_string *fitted) {
    const rs_point *from = answer_given_point(r, "from");
    const answer_header *last = &grid->headers[grid->width - 1];
    double x = 0;
    double y = 0;
    bool fits = from && !grid->rows.count && api_filled_count(cells) == 2 && last->key_count == 1 &&
                strcmp(last->keys[0], "y") == 0 && api_typed_value(cells->items[0], &x) &&
                api_typed_value(cells->items[1], &y) && x == rs_double(from->x) &&
                y == rs_double(from->y);
    for (size_t i = 0; fits && i < grid->width; i++) {
        fitted[i] = i + 2 < grid->width ? (api_string){"", 0} : cells->items[i + 2 - grid->width];
    }
    return fits;
}

/* A data frame prints each row's index under no header. */
bool answer_fit_indexed(const answer_grid *grid, const api_strings *cells, api_string *fitted) {
    double index = 0;
    return cells->count == grid->width + 1 && !grid->implied &&
           grid->headers->typed.text[-1] == ' ' && api_typed_value(cells->items[0], &index) &&
           index == (double)grid->rows.count &&
           answer_fit_from_left(grid, &(api_strings){cells->items + 1, grid->width}, fitted);
}

/* A program's header may be a comment: "# x y". */
static bool fit_under_comment(const answer_grid *grid, const api_strings *cells,
                              api_string *fitted) {
    bool fits = api_name_is(grid->headers->typed, "#") && cells->count + 1 == grid->width &&
                (!grid->rows.count || !grid->rows.items->cells->length);
    for (size_t i = 0; fits && i < grid->width; i++) {
        fitted[i] = i ? cells->items[i - 1] : (api_string){"", 0};
    }
    return fits;
}

bool answer_fit_spaced(answer_reader *r, const answer_grid *grid, api_string line,
                       const api_strings *cells, const api_strings *finest, api_string *fitted) {
    return answer_fit_points(r, grid, finest, fitted) || fit_start(r, grid, cells, fitted) ||
           answer_fit_indexed(grid, cells, fitted) || fit_under_comment(grid, cells, fitted) ||
           fit_list(r, grid, cells, fitted) ||
           (!grid->implied && api_find(line, "  ") < line.length &&
            fit_by_position(grid, line, finest, fitted));
}
