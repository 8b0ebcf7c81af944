/* Lines of text as a table's header and rows. */
#include "api/answers/margins.h"
#include "api/answers/reader.h"

static const char SEPARATORS[] = {'\t', '|', ';', ',', API_WIDE_SPACES, API_SPACES, '\0'};

static bool is_spacing(char separator) {
    return separator == API_SPACES || separator == API_WIDE_SPACES;
}

static bool holds_separator(rs_context *ctx, api_string line, char separator) {
    if (is_spacing(separator)) {
        line = api_trim(line);
        return api_find(line, separator == API_SPACES ? " " : "  ") < line.length;
    }
    return answer_find_outside(ctx, line, (char[]){separator, '\0'}) < line.length;
}

static bool split_at(answer_reader *r, api_string line, char separator, api_strings *cells) {
    api_splitter splitter = {r->ctx, separator, .brackets = true};
    if (separator == '|' || is_spacing(separator)) {
        line = api_trim(line);
        line = api_rest(line, separator == '|' && api_char_at(line, 0) == '|');
    }
    bool split = api_take_record(&splitter, &line);
    *cells = splitter.cells;
    for (size_t i = 0; i < cells->count && rs_work(r->ctx, 2); i++) {
        cells->items[i] = api_without_cell_marks(cells->items[i]);
    }
    return split;
}

bool answer_split_line(answer_reader *r, api_string line, char declared, api_strings *cells) {
    const char *separator = SEPARATORS;
    while (separator[1] &&
           (*separator == API_WIDE_SPACES || !holds_separator(r->ctx, line, *separator))) {
        separator++;
    }
    /* In "1,2 3,4" or "10,8  11", the commas lie inside the cells. */
    bool tight = *separator == ',' && holds_separator(r->ctx, line, API_SPACES) &&
                 api_find(line, ", ") == line.length && api_find(line, " ,") == line.length;
    return split_at(r, line, (char)(declared ? declared : tight ? API_SPACES : *separator), cells);
}

static bool is_value(answer_reader *r, api_string cell) {
    answer_tuples tuples = {0};
    return api_holds_digit(cell) &&
           (api_is_typed_number(cell) ||
            (!answer_find_tuples(r->ctx, cell, r->dimension, &tuples, NULL) && tuples.count));
}

/* With single spaces, "round x" and "Plot (x, y)" come apart. */
static void join_words(rs_context *ctx, api_strings *cells) {
    size_t kept = 0;
    for (size_t i = 1; i < cells->count && api_may_read(ctx, cells->items[i]); i++) {
        api_string *last = &cells->items[kept];
        api_string word = cells->items[i];
        bool follows = word.text == last->text + last->length + 1;
        bool leads = api_word_is(*last, "round rounded next new old scan mirrored") ||
                     (api_word_is(*last, "active") && api_word_is(word, "edge edges list")) ||
                     (api_word_is(*last, "plot pixel point") && word.text[0] == '(');
        if (follows && (leads || api_word_is(word, "parameter variable value initial update"))) {
            last->length += 1 + word.length;
        } else {
            cells->items[++kept] = word;
        }
    }
    cells->count = kept + 1;
}

static bool read_headers(answer_reader *r, const api_strings *cells, bool spaced,
                         answer_grid *grid) {
    size_t known = 0;
    size_t short_names = 0;
    grid->width = api_filled_count(cells);
    if (grid->width < 2 || grid->width > ANSWER_MOST_COLUMNS) {
        return false;
    }
    for (size_t i = 0; i < grid->width; i++) {
        api_string cell = cells->items[i];
        api_string last = api_final_value(cell, false);
        bool assigns = last.length < cell.length && api_is_digit(api_char_at(last, 0)) &&
                       !api_take_word(&last).length;
        if (!api_may_read(r->ctx, cell) || assigns || is_value(r, cell)) {
            return false;
        }
    }
    for (size_t i = 0; i < grid->width; i++) {
        grid->headers[i] = answer_read_header(r, cells->items[i]);
        known += answer_header_is_known(&grid->headers[i]);
        short_names += cells->items[i].length <= 4 && answer_header_is_known(&grid->headers[i]);
    }
    grid->unmarked = false;
    for (size_t i = 0; r->list && r->list->kind == RS_VALUE_SPANS && i < grid->width; i++) {
        grid->unmarked |= strcmp(answer_squeeze(cells->items[i]).text, "ymax") == 0;
    }
    if (grid->unmarked) {
        return true;
    }
    /* A title such as "Result points" is made of known words too. */
    return known >= 2 && (!spaced || (known * 2 > grid->width && (short_names || known > 2)));
}

char answer_take_header(answer_reader *r, api_string line, char declared, answer_grid *grid) {
    api_string rest = line;
    if (!api_take_word(&rest).length) {
        return '\0';
    }
    for (const char *separator = SEPARATORS; *separator; separator++) {
        api_strings cells;
        if ((declared && *separator != declared) || !holds_separator(r->ctx, line, *separator) ||
            !split_at(r, line, *separator, &cells)) {
            continue;
        }
        if (*separator == API_SPACES) {
            join_words(r->ctx, &cells);
        }
        if (read_headers(r, &cells, *separator == API_SPACES, grid)) {
            grid->implied = false;
            grid->barred = api_char_at(api_trim(line), 0) == '|';
            return *separator;
        }
    }
    return '\0';
}

static bool suits_column(answer_reader *r, const api_column *column, api_string cell) {
    const char *fault = NULL;
    if (column->kind == RS_VALUE_TEXT) {
        return strcmp(column->key, "edge") == 0
                   ? answer_edge_named(r->ctx, cell) != NULL
                   : cell.length && (!api_is_typed_number(cell) || !strcmp(column->key, "outcode"));
    }
    json_decref(answer_value(r, column, cell, api_string_of("0"), &fault));
    return !fault && (column->kind == RS_VALUE_NUMBER
                          ? api_is_typed_number(cell) && !api_is_letter(cell.text[0])
                          : !api_is_typed_number(cell));
}

char answer_imply_header(answer_reader *r, api_string line, answer_grid *grid) {
    const api_column *columns = r->call->algorithm->columns;
    size_t width = 0;
    bool telling = false; /* numbers alone could be in any order, and layout.c weighs them */
    for (; columns && columns[width].key; width++) {
        telling |=
            columns[width].kind != RS_VALUE_NUMBER && strcmp(columns[width].key, "move") != 0;
    }
    for (const char *separator = SEPARATORS; telling && r->list && *separator; separator++) {
        api_strings cells;
        bool fits = holds_separator(r->ctx, line, *separator) &&
                    split_at(r, line, *separator, &cells) && cells.count >= width &&
                    api_filled_count(&cells) <= width;
        for (size_t i = 0; fits && i < width; i++) {
            fits = suits_column(r, &columns[i], cells.items[i]) &&
                   (cells.items[i].length || (i + 1 == width && width > 3));
            grid->headers[i] = (answer_header){api_string_of(columns[i].key), {columns[i].key}, 1};
        }
        if (fits) {
            grid->width = width;
            grid->barred = true;
            grid->implied = true;
            grid->unmarked = false;
            answer_note(r, "The table has no header; it was read as the operation's own.");
            return *separator;
        }
    }
    return '\0';
}

/* Prose and statements may follow a table, or stand between two. */
static bool is_row(answer_reader *r, api_string line, const api_strings *cells, char separator,
                   size_t width) {
    size_t filled = api_filled_count(cells);
    size_t values = 0;
    size_t assignments = 0;
    size_t words = 0;
    for (size_t i = 0; i < filled && api_may_read(r->ctx, cells->items[i]); i++) {
        api_string cell = cells->items[i];
        bool named = api_is_letter(api_char_at(cell, 0));
        assignments += named && api_holds_any(cell, "=");
        words += cell.length && !is_value(r, cell) && !api_is_blank_cell(cell);
        values += cell.length > 0;
    }
    bool strong = api_is_among(separator, "\t|");
    if (assignments == values ||
        (!strong && answer_find_outside(r->ctx, line, ":") < line.length)) {
        return false;
    }
    if (!api_holds_digit(line) && api_holds_word(r->ctx, line, "edge boundary clipper side") &&
        !holds_separator(r->ctx, line, '|') && !holds_separator(r->ctx, line, '\t')) {
        return false; /* the next table's title, such as "Right edge" */
    }
    if (cells->count == 1) {
        return !strong && !words && !api_is_letter(cells->items->text[0]);
    }
    if (strong || !words) {
        return strong || !assignments || filled == width;
    }
    if (!is_spacing(separator)) {
        return cells->count >= width || words * 2 < values;
    }
    api_string first = cells->items[0];
    return !api_is_letter(first.text[0]) || answer_edge_named(r->ctx, first) ||
           api_word_is(first, "in-in in-out out-in out-out") ||
           (filled == width && words * 2 <= values && !api_word_is(first, "region"));
}

static bool fit_row(answer_reader *r, const answer_grid *grid, api_string line, char separator,
                    api_strings *cells, api_string *fitted) {
    size_t count = api_filled_count(cells);
    if (count != grid->width && answer_fit_points(r, grid, cells, fitted)) {
        return true;
    }
    /* A data frame's index may stand one space from a negative number. */
    api_strings other;
    if (separator == API_WIDE_SPACES && api_holds_any(cells->items[0], " ") &&
        split_at(r, line, API_SPACES, &other) && answer_fit_indexed(grid, &other, fitted)) {
        return true;
    }
    if (count == grid->width || !is_spacing(separator)) {
        /* A remark may stand beyond the last column, but a number there was split by mistake. */
        while (cells->count > grid->width && !api_holds_digit(cells->items[cells->count - 1]) &&
               rs_work(r->ctx, 5)) {
            cells->count--;
        }
        return answer_fit_from_left(grid, cells, fitted);
    }
    if (!split_at(r, line, separator == API_SPACES ? API_WIDE_SPACES : API_SPACES, &other)) {
        return false;
    }
    if (other.count == grid->width) {
        return answer_fit_from_left(grid, &other, fitted);
    }
    const api_strings *finest = other.count > count ? &other : cells;
    return answer_fit_spaced(r, grid, line, cells, finest, fitted);
}

/* A line of points under the table is its result, even if it has one for each column. */
static bool lists_result(const answer_reader *r, const answer_grid *grid,
                         const api_strings *cells) {
    const answer_header *first = &grid->headers[0];
    const api_column *column = first->key_count == 1 ? answer_column(r, first->keys[0]) : NULL;
    bool points = column && column->kind == RS_VALUE_NUMBER && cells->count == grid->width;
    for (size_t i = 0; points && i < cells->count; i++) {
        points = answer_is_point_cell(cells->items[i]);
    }
    return points;
}

bool answer_take_row(answer_reader *r, api_string line, char separator, answer_grid *grid,
                     bool *taken) {
    api_strings cells;
    /* A header's commas or tabs may be missing from its rows. */
    if (!holds_separator(r->ctx, line, separator) ||
        (is_spacing(separator) && api_holds_any(line, "\t"))) {
        bool tabbed = holds_separator(r->ctx, line, '\t');
        bool listed =
            holds_separator(r->ctx, line, ',') && !holds_separator(r->ctx, line, API_SPACES);
        api_string rest = line;
        api_string word = api_take_word(&rest);
        if (!tabbed && !listed && word.length > 3 && word.text == api_trim(line).text &&
            !api_word_is(word, "step sqrt") && !answer_edge_named(r->ctx, word)) {
            return true; /* such as "Page 1 of 2" */
        }
        separator = (char)(tabbed ? '\t' : listed ? ',' : API_SPACES);
    }
    if (!split_at(r, line, separator, &cells)) {
        return false;
    }
    if (grid->unmarked) {
        *taken = api_filled_count(&cells) == grid->width && !api_holds_any(line, "([");
        return answer_note(r, "The edge table was not marked.");
    }
    /* With no bars round the table, a bar at the start follows a blank cell. */
    if (separator == '|' && !grid->barred && api_char_at(api_trim(line), 0) == '|' &&
        api_filled_count(&cells) < grid->width) {
        api_splitter splitter = {r->ctx, separator, .brackets = true};
        api_take_record(&splitter, &(api_string){line.text, line.length});
        cells = splitter.cells.count == grid->width ? splitter.cells : cells;
    }
    *taken = is_row(r, line, &cells, separator, grid->width) && !lists_result(r, grid, &cells);
    answer_row row = {*taken ? rs_alloc(r->ctx, grid->width, sizeof *row.cells) : NULL, NULL,
                      r->line};
    if (!row.cells) {
        return rs_ok(r->ctx);
    }
    if (fit_row(r, grid, line, separator, &cells, row.cells)) {
        return RS_PUSH(r->ctx, &grid->rows, row);
    }
    size_t count = api_filled_count(&cells);
    if (answer_is_point_cell(cells.items[0]) && answer_is_point_cell(cells.items[count - 1])) {
        *taken = false;
        return true;
    }
    return answer_fail(r, "%s has %zu cells under %zu headers, so it reads more than one way; %s",
                       api_quote(api_trim(line)).text, count, grid->width,
                       count < grid->width ? "write a dash in each blank cell"
                       : separator == ','  ? "with decimal commas, separate the cells by semicolons"
                                           : "give every column a header");
}
