/* What a run of "name = number" amounts to: rows, points or set-up values. */
#include "api/answers/reader.h"

#include <stdlib.h>

enum { MOST_NUMBERED_ROWS = 1000 };

static size_t line_end(const answer_reader *r, size_t first) {
    size_t end = first;
    while (end < r->assignments.count &&
           r->assignments.items[end].line == r->assignments.items[first].line) {
        end++;
    }
    return end;
}

static size_t column_in(answer_grid *grid, const answer_header *header) {
    size_t column = 0;
    while (column < grid->width && (grid->headers[column].rank != header->rank ||
                                    strcmp(grid->headers[column].keys[0], header->keys[0]) != 0)) {
        column++;
    }
    if (column == grid->width && column + 1 < ANSWER_MOST_COLUMNS) {
        grid->headers[grid->width++] = *header;
    }
    return column;
}

static bool grow(answer_reader *r, answer_grid *grid, size_t count, size_t line) {
    while (grid->rows.count < count) {
        answer_row row = {rs_alloc(r->ctx, ANSWER_MOST_COLUMNS, sizeof *row.cells), NULL, line};
        for (size_t i = 0; row.cells && i < ANSWER_MOST_COLUMNS; i++) {
            row.cells[i].text = "";
        }
        if (!row.cells || !RS_PUSH(r->ctx, &grid->rows, row)) {
            return false;
        }
    }
    return true;
}

/* The header of "p3", and its 3; or of "p", and −1. */
static answer_header header_of(answer_reader *r, const answer_assignment *assignment, long *index) {
    api_string name = api_string_of(assignment->name.text);
    size_t digits = name.length;
    while (digits && api_is_digit(name.text[digits - 1])) {
        digits--;
    }
    bool numbered = digits && digits < name.length && name.text[digits - 1] != '+';
    *index = numbered ? strtol(name.text + digits, NULL, 10) : -1;
    return answer_read_header(r, numbered ? api_slice(name, 0, digits) : name);
}

/* Lines such as "k = 0, p = 2, x = 5, y = 5". */
static bool gather_spelt_rows(answer_reader *r, answer_grid *grid) {
    for (size_t first = 0, end = 0; answer_has_assignment(r, first); first = end) {
        answer_assignment *items = r->assignments.items;
        size_t known = 0;
        bool working = false;
        long index = 0;
        end = line_end(r, first);
        for (size_t i = first; i < end && answer_has_assignment(r, i); i++) {
            answer_header header = header_of(r, &items[i], &index);
            bool column = header.key_count == 1 && index < 0 && answer_column(r, header.keys[0]);
            known += column;
            working |= column && !api_list_holds("x y z", header.keys[0]);
        }
        if (known < 2 || !working) {
            continue;
        }
        if (!grow(r, grid, grid->rows.count + 1, items[first].line)) {
            return false;
        }
        for (size_t i = first; i < end && answer_has_assignment(r, i); i++) {
            answer_header header = header_of(r, &items[i], &index);
            if (header.key_count == 1 && index < 0) {
                grid->rows.items[grid->rows.count - 1].cells[column_in(grid, &header)] =
                    items[i].value;
                items[i].value.length = 0;
            }
        }
    }
    return rs_ok(r->ctx);
}

/* "p0 = 2, p1 = -4, …", or Liang-Barsky's p1 to p4, q1 to q4 and r1 to r4. Its u1 and u2, or t1
 * and t2, are the ends of what is kept. */
static bool gather_numbered_rows(answer_reader *r, answer_grid *grid) {
    bool edges = answer_column(r, "q");
    bool has_t3 = false;
    bool has_second = false;
    for (size_t i = 0; answer_has_assignment(r, i); i++) {
        api_string name = api_string_of(r->assignments.items[i].name.text);
        has_t3 |= api_word_is(name, "t3 u3 t4 u4");
        has_second |= api_word_is(name, "p2 d2");
    }
    answer_header numbers = answer_read_header(r, api_string_of("k"));
    numbers.numbers_rows = true;
    numbers.keys[0] = "k";
    for (size_t i = 0; has_second && !answer_column(r, "region") && answer_has_assignment(r, i);
         i++) {
        answer_assignment *item = &r->assignments.items[i];
        long index = 0;
        answer_header header = header_of(r, item, &index);
        if (header.key_count != 1 || index < edges || index > (edges ? 4 : MOST_NUMBERED_ROWS) ||
            !api_list_holds("p q t", header.keys[0]) ||
            (api_is_among(item->name.text[0], "tu") && !has_t3)) {
            continue;
        }
        const char *number = rs_format(r->ctx, "%ld", index);
        if (!number || !grow(r, grid, (size_t)index + 1 - edges, item->line)) {
            return false;
        }
        api_string *cells = grid->rows.items[index - edges].cells;
        cells[column_in(grid, &numbers)] = api_string_of(number);
        cells[column_in(grid, &header)] = item->value;
        item->value.length = 0;
    }
    return true;
}

static bool names_axis(const answer_assignment *item, char axis) {
    const char *name = item->name.text;
    const char *rest = name + 1 + strspn(name + (*name != '\0'), "'0123456789");
    return item->value.length && *name == axis && (!*rest || api_list_holds("new p v", rest));
}

/* "x' = 3, y' = 4", where the answer has no other points. */
static bool gather_points(answer_reader *r) {
    answer_tuples points = {0};
    answer_assignment *items = r->assignments.items;
    bool primed = false;
    for (size_t i = 0; answer_has_assignment(r, i); i++) {
        primed |= names_axis(&items[i], 'x') && strchr(items[i].name.text, '\'');
    }
    for (size_t i = 0; answer_has_assignment(r, i + 1); i++) {
        bool pair = (names_axis(&items[i], 'x') && names_axis(&items[i + 1], 'y')) ||
                    (names_axis(&items[i], 'y') && names_axis(&items[i + 1], 'x'));
        if (!pair || (primed && !strchr(items[i].name.text, '\''))) {
            continue;
        }
        size_t x = items[i].name.text[0] == 'y';
        size_t count = i + 2 < r->assignments.count && names_axis(&items[i + 2], 'z') ? 3 : 2;
        api_string parts[] = {items[i + x].value, items[i + 1 - x].value,
                              items[i + count - 1].value};
        r->line = items[i].line;
        if (!answer_push_tuple(r->ctx, &points, parts, count)) {
            return false;
        }
        i += count - 1;
    }
    r->heading = (answer_block){0};
    r->block_is_open = false;
    return answer_add_tuples(r, &points);
}

bool answer_place_assignments(answer_reader *r) {
    if (!answer_gather_parameters(r) || !answer_gather_components(r)) {
        return false;
    }
    if (r->assignments.count && !r->has_table && r->call->algorithm->columns) {
        answer_grid *grid = rs_alloc(r->ctx, 1, sizeof *grid);
        if (!grid || !gather_spelt_rows(r, grid) ||
            (!grid->rows.count && !gather_numbered_rows(r, grid)) || !answer_read_grid(r, grid)) {
            return false;
        }
        r->has_table = false; /* the points beside such rows are their result */
    }
    if (r->assignments.count && !r->has_table && !r->blocks.count &&
        !(json_object_get(r->object, "rows") && answer_column(r, "x")) && !gather_points(r)) {
        return false;
    }
    for (size_t i = 0; answer_has_assignment(r, i); i++) {
        const answer_assignment *item = &r->assignments.items[i];
        const char *key = item->value.length ? answer_setup_named(&item->name) : NULL;
        /* To keep the aspect, each axis's own factor is found first, and then the lesser taken. */
        if (key && api_list_holds("sx sy", key) && api_given(r->call, "keep_aspect")) {
            continue;
        }
        /* The first value counts: an ellipse's second region has a p0 of its own. */
        if (key && !json_object_get(json_object_get(r->object, "setup"), key) &&
            !answer_set(r, answer_part(r, "setup", json_object), key,
                        answer_number(item->value, false))) {
            return false;
        }
    }
    return rs_ok(r->ctx);
}
