/* Sorts the lines of a typed answer into tables, bare values and statements. */
#include "api/answers/joining.h"
#include "api/answers/margins.h"
#include "api/answers/plain.h"
#include "api/answers/reader.h"
#include "api/core/utf8.h"

enum { LONGEST_ANSWER = 2 << 20, WORK_PER_LINE = 100, WORK_PER_BYTE = 10 };
enum { SHORTEST_STUDENT_NUMBER = 5 };

typedef struct sorter {
    answer_reader *r;
    answer_lines lines;
    char declared;  /* by a "sep=" line */
    char separator; /* of the table in hand, or 0 */
    answer_grid *grid, *spare;
    answer_bare_lines bare;
    size_t first_line; /* the first that holds anything */
    api_string first_text;
    const char *end; /* of the text, before any white space */
} sorter;

static bool more_follows(const sorter *s) {
    return s->lines.rest.text < s->end;
}

static bool end_table(sorter *s) {
    size_t line = s->r->line;
    bool read = answer_read_bare_lines(s->r, &s->bare) && answer_read_grid(s->r, s->grid);
    s->bare.count = s->grid->rows.count = 0;
    s->r->line = line;
    return read;
}

/* Numbers, with at most a label, a move or a point among them. */
static bool is_bare(const answer_reader *r, api_string line, const api_strings *cells) {
    size_t numbers = 0;
    size_t words = 0;
    size_t count = api_filled_count(cells);
    for (size_t i = 0; i < count && api_may_read(r->ctx, cells->items[i]); i++) {
        api_string cell = cells->items[i];
        bool pair = api_is_among(api_char_at(cell, 0), "-0123456789") && api_holds_any(cell, ",");
        if (api_is_letter(api_char_at(cell, 0)) && api_holds_any(cell, "=([") &&
            !api_starts_with(cell, "sqrt")) {
            return false;
        }
        if (api_word_is(cell, "< > ≤ ≥ and or &") ||
            (api_holds_any(cell, "=") && answer_holds_variable(r->ctx, cell))) {
            return false;
        }
        bool enumerates = i == 0 && api_is_among(api_char_at(cell, cell.length - 1), ".");
        numbers += !enumerates && (pair || api_is_typed_number(cell));
        words += api_is_letter(api_char_at(cell, 0)) && cell.length > 3 &&
                 !api_is_typed_number(cell) && !answer_edge_named(r->ctx, cell);
    }
    bool with_point =
        api_holds_any(line, "(") && r->list && (answer_column(r, "x") || answer_column(r, "t"));
    return count > 1 && !words && answer_find_outside(r->ctx, line, ":") == line.length &&
           numbers * 2 >= count + (api_holds_any(line, "(") || numbers > 1 ? 0 : 1) - with_point &&
           numbers && (numbers == count || with_point || !api_holds_any(line, "(["));
}

/* A table on its side has a header at the start of each line: "p  2  -4  6". */
static bool read_side_header(sorter *s, api_string line, answer_header *header,
                             api_strings *cells) {
    size_t end = answer_find_outside(s->r->ctx, line = api_trim(line), "=:");
    bool named = end < line.length && end < 16;
    if (!api_is_among(api_char_at(line, 0), "|(") && !api_is_letter(api_char_at(line, 0))) {
        return false;
    }
    api_string values = named ? api_trim(api_rest(line, end + 1)) : line;
    if (named && api_char_at(values, 0) == '[' && api_find_any(values, "]") == values.length - 1) {
        values = api_slice(values, 1, values.length - 1);
    }
    /* In "x = 7 - 2" the dash is a minus, not a blank cell. */
    bool is_sum = named && line.text[end] == '=' && api_find(values, " - ") < values.length &&
                  api_is_typed_number(values);
    if (is_sum || !answer_split_line(s->r, values, s->declared, cells)) {
        return false;
    }
    api_string name = named ? api_slice(line, 0, end) : cells->items[0];
    cells->items += !named;
    cells->count -= !named;
    cells->count = api_filled_count(cells);
    for (size_t i = 0; i < cells->count; i++) {
        if (!rs_work(s->r->ctx, 3) || (api_is_letter(api_char_at(cells->items[i], 0)) &&
                                       !api_word_is(cells->items[i], "e w n s ne nw se sw"))) {
            return false;
        }
    }
    if (cells->count < 3 || api_holds_any(api_rest(line, named ? end + 1 : 0), "=<>")) {
        return false;
    }
    *header = answer_read_header(s->r, name);
    return answer_header_is_known(header);
}

static bool take_table_on_side(sorter *s, api_string line, bool *taken) {
    answer_reader *r = s->r;
    answer_grid *grid = s->spare;
    api_strings columns[ANSWER_MOST_COLUMNS];
    api_string rest = s->lines.rest;
    api_string after = rest;
    size_t height = 0;
    size_t lines = 0;
    size_t lines_used = 0;
    for (grid->width = 0; grid->width < ANSWER_MOST_COLUMNS; grid->width++) {
        if (!read_side_header(s, line, &grid->headers[grid->width], &columns[grid->width]) ||
            (grid->width && grid->headers[0].key_count == grid->headers[grid->width].key_count &&
             grid->headers[0].keys[0] == grid->headers[grid->width].keys[0])) {
            break;
        }
        height = columns[grid->width].count > height ? columns[grid->width].count : height;
        after = rest;
        lines_used = lines;
        do {
            line = api_take_line(&rest);
            lines++;
        } while (rest.length && api_may_read(r->ctx, line) && api_is_rule_or_blank(line));
    }
    bool decisions = grid->width == 1 && grid->headers[0].key_count == 1 &&
                     answer_column(r, "move") && strcmp(grid->headers[0].keys[0], "p") == 0;
    /* "pixels: …" over "coverage: …" is two results. */
    size_t results = 0;
    for (size_t i = 0; i < grid->width; i++) {
        results += answer_result_named(r, grid->headers[i].typed) != NULL;
    }
    *taken = (grid->width > 1 && results < grid->width && !answer_has_stages(r)) || decisions;
    if (!*taken || !end_table(s)) {
        return rs_ok(r->ctx);
    }
    grid->rows.count = 0;
    for (size_t i = 0; i < height; i++) {
        answer_row row = {rs_alloc(r->ctx, grid->width, sizeof *row.cells), NULL, r->line};
        for (size_t j = 0; row.cells && j < grid->width; j++) {
            row.cells[j] = i < columns[j].count ? columns[j].items[i] : (api_string){"", 0};
        }
        if (!row.cells || !RS_PUSH(r->ctx, &grid->rows, row)) {
            return false;
        }
    }
    s->lines.rest = after;
    s->lines.next_line += lines_used;
    return answer_read_grid(r, grid);
}

static bool start_table(sorter *s, char separator) {
    answer_grid *found = s->spare;
    if (!end_table(s)) {
        return false;
    }
    s->spare = s->grid;
    s->grid = found;
    s->grid->rows.count = 0;
    s->separator = separator;
    return true;
}

/* Before any answer, whole sentences of which one sets a task: "… Give the new vertices." */
static bool restates_question(const sorter *s, api_string line) {
    line = api_trim(line);
    if (s->r->blocks.count || s->separator || s->bare.count || !more_follows(s) ||
        !api_is_among(api_char_at(line, line.length - 1), ".?") ||
        api_holds_word(s->r->ctx, line, "answer ans get gives")) {
        return false;
    }
    while (line.length) {
        api_string sentence = api_slice(line, 0, api_find(line, ". "));
        line = api_rest(line, sentence.length + (sentence.length < line.length));
        if (api_word_is(api_next_word(s->r->ctx, &sentence),
                        "use give find draw project calculate determine")) {
            return true;
        }
    }
    return false;
}

/* Before any answer, a student's number or a date. */
static bool is_title(const sorter *s, api_string line) {
    const answer_reader *r = s->r;
    line = api_without_margins(line);
    if (!r->list || r->blocks.count || r->has_table || s->separator || s->bare.count ||
        !api_is_digit(api_char_at(line, 0))) {
        return false;
    }
    size_t marks = 0;
    size_t at = 0;
    for (; api_is_among(api_char_at(line, at), "0123456789./-"); at++) {
        marks += !api_is_digit(line.text[at]);
    }
    return at == line.length && at >= SHORTEST_STUDENT_NUMBER && marks != 1 && more_follows(s);
}

/* What a console adds after a program's output. */
static bool is_console_footer(api_string line) {
    api_string first = api_take_word(&line);
    api_string second = api_take_word(&line);
    return api_word_is(first, "process program") && api_word_is(second, "returned exited finished");
}

static bool sort_line(sorter *s, api_string line) {
    answer_reader *r = s->r;
    bool taken = false;
    if (restates_question(s, line)) {
        return answer_note(r, "Line %zu was taken as the question.", r->line);
    }
    if (is_title(s, line)) {
        return answer_note(r, "Line %zu was taken as a title.", r->line);
    }
    if (is_console_footer(line)) {
        return true;
    }
    char separator = answer_take_header(r, line, s->declared, s->spare);
    if (separator) {
        return start_table(s, separator);
    }
    separator =
        (char)(s->separator || s->bare.count ? '\0' : answer_imply_header(r, line, s->spare));
    if (separator && !start_table(s, separator)) {
        return false;
    }
    if (s->separator && (!answer_take_row(r, line, s->separator, s->grid, &taken) || taken)) {
        return rs_ok(r->ctx);
    }
    if (!take_table_on_side(s, line, &taken) || taken ||
        !answer_read_quantity(r, api_without_margins(line), &taken) || taken) {
        return rs_ok(r->ctx);
    }
    line = r->matrix ? answer_join_matrix(&s->lines, line) : line;
    line = answer_join_lines(&s->lines, line, !r->list || r->image_count);
    answer_bare_line bare = {.line = r->line};
    if (!answer_split_line(r, line, s->declared, &bare.cells)) {
        return false;
    }
    bool lone_pair = r->list && bare.cells.count == 1 && api_holds_any(line, ",");
    if (is_bare(r, line, &bare.cells) ||
        (lone_pair && api_is_typed_number(line) && !api_holds_any(line, "="))) {
        return RS_PUSH(r->ctx, &s->bare, bare);
    }
    line = api_without_margins(line);
    if (!end_table(s)) {
        return false;
    }
    if (!r->list && api_is_typed_number(line) && !api_is_letter(line.text[0])) {
        return answer_place_value(r, line, NULL);
    }
    /* Only a region's title, or its set-up, interrupts a table. */
    s->separator = (char)(api_holds_any(line, "([:") && !api_holds_word(s->r->ctx, line, "region")
                              ? '\0'
                              : s->separator);
    return answer_read_statement(r, line);
}

static bool place_verdict(answer_reader *r) {
    const answer_block *last = NULL;
    for (size_t i = 0; i < r->blocks.count; i++) {
        last = r->blocks.items[i].result ? &r->blocks.items[i] : last;
    }
    if (!r->verdict_line || (r->truth && json_object_get(r->object, r->truth->key))) {
        return true;
    }
    if (!r->verdict && r->list && last) {
        if (last->line > r->verdict_line) {
            return true;
        }
        r->line = r->verdict_line;
        if (!last->in_prose || last->role == ANSWER_FINAL) {
            return answer_fail(r,
                               "it reads two ways: this says that nothing is visible, but line "
                               "%zu gives points",
                               last->line);
        }
        json_object_del(r->object, r->list->key);
    }
    /* To say that only a part is kept, and not which, leaves its ends blank. */
    if (r->verdict && r->in_part && r->truth && r->list && !last && !r->has_table) {
        return answer_set(r, r->object, r->list->key, json_pack("[[nn][nn]]"));
    }
    if (r->truth) {
        return answer_set(r, r->object, r->truth->key, json_boolean(r->verdict));
    }
    return r->verdict || !r->list || answer_set(r, r->object, r->list->key, json_array());
}

static bool fail_nothing_read(sorter *s) {
    answer_reader *r = s->r;
    const api_column *result = r->list ? r->list : r->call->op->results;
    r->line = s->first_line;
    return answer_fail(r, "%s is not an answer that can be read; expected %s%s%s",
                       api_quote(s->first_text).text,
                       r->call->algorithm->columns ? "a table under a header, or " : "",
                       r->list ? "points such as (2, 3) for the " : "the ", result->key);
}

bool answer_read_text(answer_reader *r, api_string typed) {
    sorter s = {r, {r->ctx, .next_line = 1}};
    if (typed.length > LONGEST_ANSWER) {
        return api_fail_limit(
            r->job, r->node,
            "found %zu bytes; a typed answer has at most %d, so send a longer one as JSON",
            typed.length, LONGEST_ANSWER);
    }
    s.grid = rs_alloc(r->ctx, 2, sizeof *s.grid);
    if (!s.grid || !api_decode_text(r->ctx, typed, &typed) ||
        !api_plain_text(r->ctx, api_without_outer_quotes(typed), &s.lines.rest)) {
        return false;
    }
    s.spare = s.grid + 1;
    api_string whole = s.lines.rest;
    api_string filled = api_trim(whole);
    s.end = filled.text + filled.length;
    bool ends_in_header = false;
    while (s.lines.rest.length) {
        r->line = s.lines.next_line;
        api_string line = answer_take_line(&s.lines);
        if (!rs_work(r->ctx, WORK_PER_LINE + WORK_PER_BYTE * line.length)) {
            return false;
        }
        if (api_declared_separator(line)) {
            s.declared = api_declared_separator(line);
        } else if (!api_is_rule_or_blank(line) &&
                   !api_word_is(api_trim(line), "csv tsv text txt json markdown md latex")) {
            s.first_text = s.first_line ? s.first_text : api_trim(line);
            s.first_line = s.first_line ? s.first_line : r->line;
            if (!sort_line(&s, line)) {
                return false;
            }
            ends_in_header = s.separator && r->line == s.first_line;
        }
    }
    if (!end_table(&s) || !answer_place_assignments(r) || !answer_place_blocks(r) ||
        !place_verdict(r) || !answer_check_thousands(r, whole)) {
        return false;
    }
    /* A header with nothing under it is an empty answer. */
    bool empty = !s.first_line || r->has_table || ends_in_header;
    return json_object_size(r->object) || empty || fail_nothing_read(&s);
}
