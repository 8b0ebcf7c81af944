/* A grid of cells under known headers, into rows of working or the points of a result. */
#include "api/answers/reader.h"

/* Where one key's values lie: a column, and for a column of points, which part. */
typedef struct source {
    const char *key;
    size_t column, part;
    size_t twin; /* a second column of the same name, or the grid's width */
} source;

typedef struct plan {
    answer_grid *grid;
    source sources[ANSWER_MOST_COLUMNS];
    size_t count;
} plan;

static const api_string NO_TEXT = {"", 0};

static api_column column_for(const answer_reader *r, const char *key) {
    const api_column *column = answer_column(r, key);
    return column ? *column : (api_column){key, key, RS_VALUE_NUMBER, NULL};
}

static const source *source_of(const plan *p, const char *key) {
    for (size_t i = 0; i < p->count; i++) {
        if (strcmp(p->sources[i].key, key) == 0) {
            return &p->sources[i];
        }
    }
    return NULL;
}

static const char *find_point(answer_reader *r, api_string cell, answer_tuple *point) {
    answer_tuples tuples = {0};
    const char *fault = answer_find_tuples(r->ctx, cell, r->dimension, &tuples, NULL);
    if (!fault && tuples.count &&
        (tuples.count == 1 || tuples.items[tuples.count - 1].link >= ANSWER_EQUALS)) {
        *point = tuples.items[tuples.count - 1];
    } else if (!fault && (tuples.count || !answer_split_numbers(r->ctx, cell, point))) {
        return "expected one point, such as (2, 3)";
    }
    return fault ? fault
           : point->count < 2 || point->count > r->dimension + (r->matrix != NULL)
               ? "expected one point, such as (2, 3)"
               : NULL;
}

/* A column of prose, such as "p < 0, so select E", is not the column that its name suggests. */
static bool holds_values(answer_reader *r, const answer_grid *grid, size_t index) {
    const answer_header *header = &grid->headers[index];
    api_column column = column_for(r, header->keys[0]);
    bool has_words = false;
    answer_tuple point;
    for (size_t i = 0; answer_has_cell(r->ctx, grid, i, index); i++) {
        const answer_row *row = &grid->rows.items[i];
        const char *fault = NULL;
        if (api_is_blank_cell(row->cells[index])) {
            continue;
        }
        /* Edges go by the student's own names, which say nothing that can be checked. */
        if (strcmp(column.key, "active") == 0 && api_is_letter(row->cells[index].text[0]) &&
            !api_word_is(row->cells[index], "none nothing empty nil")) {
            return false;
        }
        if (header->key_count > 1) {
            fault = find_point(r, row->cells[index], &point);
        } else if (!row->values || json_is_string(row->values[index])) {
            json_decref(answer_value(r, &column, row->cells[index], api_string_of("0"), &fault));
        }
        if (!fault) {
            return true;
        }
        has_words = true;
    }
    /* Under "N", points are the normals and not the numerators. */
    if (has_words && api_char_at(grid->rows.items->cells[index], 0) == '(' &&
        !api_name_is(header->typed, column.key) &&
        !find_point(r, grid->rows.items->cells[index], &point)) {
        return false;
    }
    /* But a plain column of numbers in which none can be read is an error, to be named. */
    return !has_words || (header->key_count == 1 && column.kind == RS_VALUE_NUMBER &&
                          header->rank >= 0 && strcmp(column.key, "k") != 0);
}

static bool holds_moves(rs_context *ctx, const answer_grid *grid, size_t index) {
    bool any = false;
    for (size_t i = 0; answer_has_cell(ctx, grid, i, index); i++) {
        api_string cell = grid->rows.items[i].cells[index];
        if (!api_is_blank_cell(cell) && !api_word_is(cell, "e w n s ne nw se sw")) {
            return false;
        }
        any |= !api_is_blank_cell(cell);
    }
    return any;
}

/* A DDA table that has x and y twice has them rounded the second time, or in the pair. */
static void find_rounded_columns(answer_grid *grid) {
    for (size_t i = 0; i < grid->width; i++) {
        answer_header *header = &grid->headers[i];
        for (size_t j = 0; header->key_count && j < grid->width; j++) {
            const answer_header *other = &grid->headers[j];
            if (other->key_count == 1 && other->rank == header->rank &&
                (j < i || header->key_count > 1) && api_list_holds("x y", other->keys[0]) &&
                strcmp(other->keys[0], header->keys[0]) == 0) {
                header->keys[0] = other->keys[0][0] == 'x' ? "px" : "py";
                header->keys[1] = "py";
            }
        }
    }
}

/* Alone, "xp" is a projected x, and so the later one; beside "xp+1" it is the earlier. */
static void rank_successors(answer_grid *grid) {
    for (size_t i = 0; i < grid->width; i++) {
        answer_header *header = &grid->headers[i];
        answer_name name = answer_squeeze(header->typed);
        header->rank += header->key_count == 1 && api_list_holds("xp+1 yp+1", name.text);
    }
}

static void offer(plan *p, size_t column, size_t part) {
    const answer_header *headers = p->grid->headers;
    source offered = {headers[column].keys[part], column, part, p->grid->width};
    source *held = (source *)source_of(p, offered.key);
    if (!held && p->count < ANSWER_MOST_COLUMNS) {
        p->sources[p->count++] = offered;
    } else if (held && headers[column].rank > headers[held->column].rank) {
        *held = offered;
    } else if (held && headers[column].rank == headers[held->column].rank &&
               headers[column].key_count == 1 && headers[held->column].key_count == 1) {
        held->twin = column;
    }
}

static bool note_unused_columns(answer_reader *r, const plan *p) {
    for (size_t column = 0; column < p->grid->width; column++) {
        const answer_header *header = &p->grid->headers[column];
        bool used =
            header->numbers_rows || !header->typed.length || api_name_is(header->typed, "explain");
        for (size_t i = 0; i < p->count; i++) {
            used |= p->sources[i].column == column || p->sources[i].twin == column;
        }
        if (!used && !answer_note(r, "The column %s was ignored.", api_quote(header->typed).text)) {
            return false;
        }
    }
    return true;
}

/* With "0.33 ≈ 0" in a DDA table's x or y, each of them holds the pixel too. */
static void offer_rounded_cells(rs_context *ctx, plan *p) {
    const source *axes[] = {source_of(p, "x"), source_of(p, "y")};
    bool rounds = false;
    if (!axes[0] || !axes[1] || axes[0]->column == axes[1]->column || source_of(p, "px") ||
        source_of(p, "py") || p->count + 2 > ANSWER_MOST_COLUMNS) {
        return;
    }
    for (size_t i = 0; i < p->grid->rows.count * 2; i++) {
        api_string cell = p->grid->rows.items[i / 2].cells[axes[i % 2]->column];
        api_string rounded = api_final_value(cell, true);
        if (!api_may_read(ctx, cell) || api_is_typed_fraction(rounded)) {
            return;
        }
        rounds |= rounded.text != api_final_value(cell, false).text;
    }
    for (size_t i = 0; rounds && i < 2; i++) {
        p->sources[p->count++] = (source){i ? "py" : "px", axes[i]->column, 0, p->grid->width};
    }
}

static bool make_plan(answer_reader *r, plan *p) {
    answer_grid *grid = p->grid;
    rank_successors(grid);
    if (answer_column(r, "px")) {
        find_rounded_columns(grid);
    }
    for (size_t column = 0; column < grid->width; column++) {
        answer_header *header = &grid->headers[column];
        bool names_words =
            header->key_count == 1 && column_for(r, header->keys[0]).kind == RS_VALUE_TEXT;
        if (answer_column(r, "move") && !names_words && holds_moves(r->ctx, grid, column)) {
            *header = (answer_header){header->typed, {"move"}, 1};
        }
        bool usable = header->key_count && holds_values(r, grid, column);
        for (size_t part = 0; usable && part < header->key_count; part++) {
            offer(p, column, part);
        }
    }
    if (answer_column(r, "px")) {
        offer_rounded_cells(r->ctx, p);
    }
    return note_unused_columns(r, p);
}

static bool fail_cell(answer_reader *r, const plan *p, const answer_row *row, size_t column,
                      const char *fault) {
    return answer_fail(r, "%s in the column %s cannot be read: %s",
                       api_quote(row->cells[column]).text,
                       api_quote(p->grid->headers[column].typed).text, fault);
}

static bool cell_text(answer_reader *r, const plan *p, const answer_row *row, const source *from,
                      api_string *text) {
    *text = from ? row->cells[from->column] : NO_TEXT;
    if (from && from->twin < p->grid->width && !api_is_blank_cell(row->cells[from->twin])) {
        api_string other = row->cells[from->twin];
        if (!api_is_blank_cell(*text) &&
            (other.length != text->length || memcmp(other.text, text->text, other.length) != 0)) {
            return answer_fail(
                r, "it reads two ways: the columns %s and %s both give %s; rename or remove one",
                api_quote(p->grid->headers[from->column].typed).text,
                api_quote(p->grid->headers[from->twin].typed).text, from->key);
        }
        *text = other;
    }
    if (from && p->grid->headers[from->column].key_count > 1 && !api_is_blank_cell(*text)) {
        answer_tuple point;
        const char *fault = find_point(r, *text, &point);
        if (fault) {
            return fail_cell(r, p, row, from->column, fault);
        }
        *text = from->part < point.count ? point.parts[from->part] : NO_TEXT;
    }
    return true;
}

static bool add_cell(answer_reader *r, const plan *p, const answer_row *row, const source *from,
                     json_t *object) {
    const json_t *value = row->values ? row->values[from->column] : NULL;
    bool direct = p->grid->headers[from->column].key_count == 1 && from->twin == p->grid->width;
    if (row->values && !value && direct) {
        return true;
    }
    if (direct && value &&
        (json_is_number(value) || json_is_array(value) || json_is_boolean(value))) {
        return answer_set(r, object, from->key, json_incref((json_t *)value));
    }
    api_column column = column_for(r, from->key);
    api_string text;
    api_string y = NO_TEXT;
    const char *fault = NULL;
    if (!cell_text(r, p, row, from, &text) ||
        (column.kind == RS_VALUE_SPANS && !cell_text(r, p, row, source_of(p, "y"), &y))) {
        return false;
    }
    json_t *read = answer_value(r, &column, text, y, &fault);
    return fault ? fail_cell(r, p, row, from->column, fault)
                 : answer_set(r, object, from->key, read);
}

/* Liang-Barsky's edges go by number, and a DDA table rounds only the coordinate that needs it. */
static bool add_implied_cells(answer_reader *r, const plan *p, const answer_row *row,
                              json_t *object) {
    static const char *const EDGES[] = {"left", "right", "bottom", "top"};
    const source *edge = source_of(p, "edge");
    for (size_t i = 0; answer_column(r, "q") && i < p->grid->width; i++) {
        api_string cell = row->cells[i];
        if ((edge ? i == edge->column : p->grid->headers[i].numbers_rows) &&
            api_word_is(cell, "1 2 3 4") &&
            (edge || !api_word_is(p->grid->rows.items->cells[i], "0")) &&
            !answer_set(r, object, "edge", json_string_nocheck(EDGES[cell.text[0] - '1']))) {
            return false;
        }
    }
    bool has_px = source_of(p, "px");
    json_t *whole =
        has_px != !!source_of(p, "py") ? json_object_get(object, has_px ? "y" : "x") : NULL;
    return (!json_is_integer(whole) ||
            answer_set(r, object, has_px ? "py" : "px", json_incref(whole))) &&
           (!r->region || source_of(p, "region") ||
            answer_set(r, object, "region", json_integer(r->region)));
}

static bool is_blank_row(const plan *p, const answer_row *row) {
    for (size_t i = 0; i < p->count; i++) {
        const source *from = &p->sources[i];
        if (strcmp(from->key, "k") != 0 &&
            (!api_is_blank_cell(row->cells[from->column]) ||
             (from->twin < p->grid->width && !api_is_blank_cell(row->cells[from->twin])))) {
            return false;
        }
    }
    return true;
}

static bool add_row(answer_reader *r, const plan *p, const answer_row *row) {
    json_t *object = json_object();
    if (!answer_append(r, answer_part(r, "rows", json_array), object)) {
        return false;
    }
    for (size_t i = 0; i < p->count; i++) {
        if (answer_column(r, p->sources[i].key) && !add_cell(r, p, row, &p->sources[i], object)) {
            return false;
        }
    }
    return add_implied_cells(r, p, row, object);
}

static bool add_result_item(answer_reader *r, const plan *p, const answer_row *row,
                            const char *const *keys, answer_tuples *items) {
    api_string parts[3];
    size_t count = 0;
    for (; count < 3 && source_of(p, keys[count]); count++) {
        const source *from = source_of(p, keys[count]);
        api_cell_number number;
        if (!cell_text(r, p, row, from, &parts[count])) {
            return false;
        }
        if (count == 2 && !parts[2].length && p->grid->headers[from->column].key_count > 1) {
            break;
        }
        if (!api_may_read(r->ctx, parts[count])) {
            return false;
        }
        const char *fault = api_parse_typed_number(parts[count], &number);
        if (fault) {
            return fail_cell(r, p, row, from->column, fault);
        }
    }
    return answer_push_tuple(r->ctx, items, parts, count);
}

/* Whether the table shows more than the result: x and y alone are a list of points. */
static bool shows_working(const answer_reader *r, const plan *p, bool lists_result) {
    const source *x = source_of(p, "x");
    bool drawn = r->list && r->list->kind == RS_VALUE_PIXELS;
    if (!lists_result || (drawn && answer_column(r, "x") && p->grid->headers[x->column].is_next)) {
        return true;
    }
    for (size_t i = 0; i < p->count; i++) {
        const char *key = p->sources[i].key;
        if (answer_column(r, key) && !api_list_holds(drawn ? "x y" : "x y z k t step end", key)) {
            return true;
        }
    }
    for (size_t i = 0; answer_column(r, "px") && i < p->grid->rows.count; i++) {
        for (size_t j = 0; j < p->count; j++) {
            api_string cell = p->grid->rows.items[i].cells[p->sources[j].column];
            if (!api_may_read(r->ctx, cell)) {
                return false;
            }
            if (p->grid->headers[p->sources[j].column].key_count == 1 ? api_is_typed_fraction(cell)
                                                                      : api_holds_any(cell, "./")) {
                return true;
            }
        }
    }
    return false;
}

bool answer_read_grid(answer_reader *r, answer_grid *grid) {
    static const char *const POINT[] = {"x", "y", "z"};
    static const char *const SPAN[] = {"y", "first", "last"};
    plan p = {grid};
    if (!grid->rows.count || !answer_reshape(r, grid) || !grid->rows.count || !make_plan(r, &p)) {
        return rs_ok(r->ctx);
    }
    const char *const *keys = source_of(&p, "first") && source_of(&p, "last") ? SPAN : POINT;
    bool lists_result = source_of(&p, keys[0]) && source_of(&p, keys[1]);
    bool working = shows_working(r, &p, lists_result);
    bool any_column = lists_result;
    lists_result &= !working || !answer_column(r, keys[1]) || keys == SPAN;
    for (size_t i = 0; i < p.count; i++) {
        any_column |= answer_column(r, p.sources[i].key) && strcmp(p.sources[i].key, "k") != 0;
    }
    answer_tuples items = {0};
    for (size_t i = 0; i < grid->rows.count && rs_work(r->ctx, 20 * grid->width); i++) {
        const answer_row *row = &grid->rows.items[i];
        r->line = row->line;
        if (!any_column) {
            return answer_fail(r, "none of this table's columns is one that can be marked");
        }
        if (!row->values && api_word_is(row->cells[0], "total totals sum")) {
            answer_note(r, "The totals on line %zu were ignored.", row->line);
            continue;
        }
        /* An object's rows keep their numbers, so its blank ones stay. */
        if ((row->values || !is_blank_row(&p, row)) &&
            ((working && !add_row(r, &p, row)) ||
             (lists_result && !add_result_item(r, &p, row, keys, &items)))) {
            return false;
        }
    }
    r->has_table = true;
    r->block_is_open = false;
    r->heading =
        (answer_block){.result = r->heading.result == r->matrix ? NULL : r->heading.result,
                       .role = r->heading.role == ANSWER_GIVEN ? ANSWER_PLAIN : r->heading.role};
    return answer_add_tuples(r, &items);
}
