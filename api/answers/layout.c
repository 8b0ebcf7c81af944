/* Lines of values with no header. They are read only where their shape leaves one reading. */
#include "api/answers/reader.h"

#include <math.h>

/* The usual orders of columns, by the column that marks out each kind of table. */
static const struct {
    const char *mark;
    const char *keys;
} LAYOUTS[] = {
    {"move", "p x y"},
    {"move", "x y p"},
    {"move", "k x y"},
    {"move", "k p x y"},
    {"move", "k x y p"},
    {"move", "p move x y"},
    {"move", "x y p move"},
    {"move", "k p move x y"},
    {"move", "k x y p move"},
    {"move", "k p x y move"},
    {"px", "x y"},
    {"px", "k x y"},
    {"px", "x y px py"},
    {"q", "k p q t"},
    {"q", "p q t"},
    {"weights", "t x y"},
    {"level", "t x y"},
    {"powers", "t x y"},
};

typedef struct habit {
    size_t numbers, words;
    bool counts; /* 0, 1, 2, … or 1, 2, 3, … */
    bool walks;  /* mostly by steps of at most 1, as a coordinate does */
    bool stays;  /* at one value */
    bool within_one;
} habit;

static habit habit_of(rs_context *ctx, const answer_grid *grid, size_t column) {
    habit found = {.counts = true, .stays = true, .within_one = true};
    size_t leaps = 0;
    double before = 0;
    for (size_t row = 0; answer_has_cell(ctx, grid, row, column); row++) {
        double value = 0;
        if (!api_typed_value(grid->rows.items[row].cells[column], &value)) {
            found.words += !api_is_blank_cell(grid->rows.items[row].cells[column]);
            continue;
        }
        found.counts &= found.numbers ? value == before + 1 : value == 0 || value == 1;
        found.stays &= !found.numbers || value == before;
        found.within_one &= value >= 0 && value <= 1;
        leaps += found.numbers++ && fabs(value - before) > 1.001;
        before = value;
    }
    found.walks = leaps * 3 < found.numbers;
    return found;
}

static bool suits(const answer_reader *r, const char *key, const habit *column) {
    const api_column *described = answer_column(r, key);
    if (described && described->kind == RS_VALUE_TEXT) {
        return column->words || strcmp(key, "outcode") == 0;
    }
    bool drawn = r->list && r->list->kind == RS_VALUE_PIXELS;
    if (strcmp(key, "k") == 0) {
        return column->counts && !column->words;
    }
    if (drawn && api_list_holds("x y px py", key)) {
        return column->walks && column->numbers;
    }
    if (strcmp(key, "t") == 0 && !answer_column(r, "edge")) {
        return column->within_one;
    }
    if (described && described->kind != RS_VALUE_NUMBER) {
        return column->words;
    }
    return column->numbers && !(drawn && column->walks && !column->stays && column->numbers > 2);
}

typedef struct choice {
    const char *keys[ANSWER_MOST_COLUMNS];
    size_t fitting;
} choice;

static void try_keys(const answer_reader *r, const habit *habits, size_t width,
                     const char *const *keys, size_t count, choice *chosen) {
    bool fits = count == width;
    bool same = chosen->fitting > 0;
    for (size_t i = 0; fits && i < width; i++) {
        fits = suits(r, keys[i], &habits[i]);
        same = same && strcmp(keys[i], chosen->keys[i]) == 0;
    }
    if (fits && !same && chosen->fitting++ == 0) {
        memcpy(chosen->keys, keys, count * sizeof *keys);
    }
}

static choice choose_layout(answer_reader *r, const answer_grid *grid) {
    habit habits[ANSWER_MOST_COLUMNS];
    const char *keys[ANSWER_MOST_COLUMNS];
    choice chosen = {0};
    size_t count = 0;
    for (size_t i = 0; i < grid->width; i++) {
        habits[i] = habit_of(r->ctx, grid, i);
    }
    for (const api_column *column = r->call->algorithm->columns; column->key; column++) {
        keys[count++] = column->key;
    }
    try_keys(r, habits, grid->width, keys, count, &chosen);
    for (size_t i = 0; i < RS_COUNT(LAYOUTS); i++) {
        api_string rest = api_string_of(LAYOUTS[i].keys);
        for (count = 0; rest.length && answer_column(r, LAYOUTS[i].mark); count++) {
            api_string word = api_take_word(&rest);
            const char *key = rs_copy_text(r->ctx, word.text, word.length);
            keys[count] = key ? key : "";
        }
        try_keys(r, habits, grid->width, keys, count, &chosen);
    }
    return chosen;
}

/* A point in brackets stands for two columns. Gives the width, or 0 if it is too great. */
static size_t flatten(answer_reader *r, const api_strings *cells, api_string *flat) {
    size_t width = 0;
    bool drawn = answer_column(r, "x") || answer_column(r, "t");
    for (size_t i = 0, filled = api_filled_count(cells); i < filled; i++) {
        answer_tuples tuples = {0};
        bool point = drawn && !answer_find_tuples(r->ctx, cells->items[i], 2, &tuples, NULL) &&
                     tuples.count == 1;
        size_t count = point ? tuples.items->count : 1;
        if (width + count > ANSWER_MOST_COLUMNS) {
            return 0;
        }
        memcpy(flat + width, point ? tuples.items->parts : &cells->items[i], count * sizeof *flat);
        width += count;
    }
    return width;
}

static bool fill_grid(answer_reader *r, const answer_bare_lines *lines, answer_grid *grid) {
    for (size_t i = 0; i < lines->count; i++) {
        api_string flat[ANSWER_MOST_COLUMNS];
        size_t width = flatten(r, &lines->items[i].cells, flat);
        r->line = lines->items[i].line;
        if (!width || (i && width != grid->width)) {
            return answer_fail(
                r, "it has no header, and its lines are not all of one length; name the columns");
        }
        grid->width = width;
        answer_row row = {rs_copy(r->ctx, flat, width, sizeof *flat), NULL, r->line};
        if (!row.cells || !RS_PUSH(r->ctx, &grid->rows, row) || !rs_work(r->ctx, 40 * width)) {
            return false;
        }
    }
    r->line = lines->items->line;
    return true;
}

static bool is_pair(api_string cell) {
    size_t comma = api_find_any(cell, ",");
    return comma < cell.length && api_is_typed_number(api_slice(cell, 0, comma));
}

/* "1,2 3,4" is two points, unless decimal commas make it the one point that is wanted. */
static bool holds_pairs(const answer_reader *r, const answer_bare_lines *lines,
                        const api_strings *cells) {
    size_t count = api_filled_count(cells);
    for (size_t i = 0; i < count; i++) {
        if (!api_may_read(r->ctx, cells->items[i]) || !is_pair(cells->items[i])) {
            return false;
        }
    }
    bool whole = r->list && r->list->kind != RS_VALUE_POINTS && r->list->kind != RS_VALUE_LIST;
    return whole || !api_is_typed_number(cells->items[0]) || count != r->dimension ||
           (lines->count == 1 && r->image_count != 1 && r->list);
}

static bool add_as_tuples(answer_reader *r, const answer_bare_lines *lines) {
    answer_tuples tuples = {0};
    for (size_t i = 0; i < lines->count; i++) {
        const api_strings *cells = &lines->items[i].cells;
        size_t count = api_filled_count(cells);
        size_t first = 0;
        bool pairs = holds_pairs(r, lines, cells);
        r->line = lines->items[i].line;
        while (first + 1 < count && api_may_read(r->ctx, cells->items[first]) &&
               !api_holds_digit(api_final_value(cells->items[first], false))) {
            first++; /* a label such as A' */
        }
        first += first + 2 < count && api_is_letter(api_char_at(cells->items[first], 0)) &&
                 !api_is_typed_number(cells->items[first]);
        for (size_t j = first; j < count; j++) {
            answer_tuple pair;
            if (!api_may_read(r->ctx, cells->items[j])) {
                return false;
            }
            if (pairs ? !answer_split_numbers(r->ctx, cells->items[j], &pair)
                      : !api_is_typed_number(cells->items[j])) {
                return answer_fail(r, "%s is not a number", api_quote(cells->items[j]).text);
            }
            if (pairs && !RS_PUSH(r->ctx, &tuples, pair)) {
                return false;
            }
        }
        if (!pairs && !answer_push_tuple(r->ctx, &tuples, cells->items + first, count - first)) {
            return false;
        }
    }
    r->line = lines->items->line;
    return answer_add_tuples(r, &tuples);
}

static bool may_be_table(const answer_reader *r, const answer_bare_lines *lines) {
    const api_strings *first = &lines->items->cells;
    if (!r->list || r->matrix || r->list->kind == RS_VALUE_SPANS || !r->call->algorithm->columns ||
        r->heading.result || holds_pairs(r, lines, first)) {
        return false;
    }
    bool fractional = false;
    for (size_t i = 0; answer_column(r, "px") && i < lines->count; i++) {
        const api_strings *cells = &lines->items[i].cells;
        api_string last = cells->items[api_filled_count(cells) - 1];
        if (!api_may_read(r->ctx, cells->items[0]) || !api_may_read(r->ctx, last)) {
            return false;
        }
        fractional |= api_is_typed_fraction(cells->items[0]) || api_is_typed_fraction(last);
    }
    return fractional || api_filled_count(first) > r->dimension ||
           api_holds_any(first->items[api_filled_count(first) - 1], "(");
}

/* A program prints a clipped line as "x0 y0 x1 y1". */
static bool is_flat_segment(const answer_reader *r, const answer_bare_lines *lines) {
    const api_strings *cells = &lines->items->cells;
    bool flat = lines->count == 1 && api_filled_count(cells) == 4 && !r->has_table &&
                strcmp(r->list->key, "segment") == 0;
    for (size_t i = 0; flat && i < 4; i++) {
        flat = api_is_typed_number(cells->items[i]);
    }
    return flat;
}

bool answer_read_bare_lines(answer_reader *r, const answer_bare_lines *lines) {
    if (!lines->count) {
        return true;
    }
    if (!may_be_table(r, lines)) {
        return add_as_tuples(r, lines);
    }
    answer_tuples ends = {0};
    if (is_flat_segment(r, lines)) {
        r->line = lines->items->line;
        return answer_push_tuple(r->ctx, &ends, lines->items->cells.items, 2) &&
               answer_push_tuple(r->ctx, &ends, lines->items->cells.items + 2, 2) &&
               answer_add_tuples(r, &ends);
    }
    answer_grid *grid = rs_alloc(r->ctx, 1, sizeof *grid);
    if (!grid || !fill_grid(r, lines, grid)) {
        return false;
    }
    choice chosen = choose_layout(r, grid);
    if (chosen.fitting != 1 && grid->width == r->dimension) {
        return add_as_tuples(r, lines);
    }
    if (chosen.fitting != 1) {
        return answer_fail(r, "the table has no header, and %s; add a line that names the columns",
                           chosen.fitting ? "reads two ways"
                                          : "its columns are not in a usual order");
    }
    const char *names = "";
    for (size_t i = 0; names && i < grid->width; i++) {
        grid->headers[i] = answer_read_header(r, api_string_of(chosen.keys[i]));
        names = rs_format(r->ctx, "%s%s%s", names, i ? ", " : "", chosen.keys[i]);
    }
    return names &&
           answer_note(r, "The table has no header; its columns were read as %s.", names) &&
           answer_read_grid(r, grid);
}
