/* Gathers tuples under their headings, and decides which result each block of them is. */
#include "api/answers/reader.h"

#include <stdlib.h>

static bool is_polygons(const api_column *result) {
    return result && strcmp(result->key, "polygons") == 0;
}

/* A matrix ends when it is square, or when the shape or the brackets change. */
static bool ends_block(const answer_reader *r, const answer_block *block,
                       const answer_tuple *next) {
    const answer_tuple *first = block->tuples.items;
    return r->matrix && (first->count != next->count || first->opening != next->opening ||
                         (block->result == r->matrix && block->tuples.count == first->count));
}

/* In "(2, 1.6) → (2, 2)" the first is rounded to the second. */
static bool is_unrounded(rs_context *ctx, const answer_tuple *point) {
    bool unrounded = false;
    for (size_t i = 0; i < point->count && rs_work(ctx, 3); i++) {
        unrounded |= api_holds_any(point->parts[i], "./,");
    }
    return unrounded;
}

static bool lists_pixels(const answer_reader *r) {
    return r->list && r->list->kind == RS_VALUE_PIXELS;
}

static bool is_repeat(rs_context *ctx, const answer_tuple *a, const answer_tuple *b) {
    bool same = a->count == b->count;
    for (size_t i = 0; same && i < a->count; i++) {
        double values[2];
        same = api_may_read(ctx, a->parts[i]) && api_may_read(ctx, b->parts[i]) &&
               api_typed_value(a->parts[i], &values[0]) &&
               api_typed_value(b->parts[i], &values[1]) && values[0] == values[1];
    }
    return same;
}

/* Of two forms of one point, keeps the one that is marked. */
static bool hold_tuple(const answer_reader *r, answer_tuples *held, const answer_tuple *tuple) {
    const answer_tuple *before =
        held->count && tuple->opening != ';' ? &held->items[held->count - 1] : NULL;
    answer_tuple kept = *tuple;
    kept.unrounded = is_unrounded(r->ctx, tuple);
    if (before && tuple->approximates && !lists_pixels(r) && before->unrounded && !kept.unrounded) {
        return true;
    }
    held->count -=
        before && (tuple->link == ANSWER_EQUALS ||
                   (tuple->link == ANSWER_ARROW &&
                    (r->image_count || (lists_pixels(r) &&
                                        (before->unrounded || is_repeat(r->ctx, before, tuple))))));
    return RS_PUSH(r->ctx, held, kept);
}

/* Whether a polygon of its own starts at `at`, on a new line or after a semicolon. */
static bool starts_piece(const answer_reader *r, const answer_tuples *tuples, size_t at) {
    const answer_tuple *next = &tuples->items[at];
    return is_polygons(r->list) && r->block_is_open &&
           r->blocks.items[r->blocks.count - 1].tuples.count >= 3 && at + 3 <= tuples->count &&
           (at ? next->link == ANSWER_BREAK : next->opening != 0) && next[1].link != ANSWER_BREAK;
}

bool answer_add_tuples(answer_reader *r, const answer_tuples *tuples) {
    for (size_t i = 0; i < tuples->count && rs_work(r->ctx, 20); i++) {
        const answer_tuple *tuple = &tuples->items[i];
        if (tuple->link == ANSWER_OR) {
            return answer_fail(r, "it offers a choice of points, so it reads two ways; give one");
        }
        if (starts_piece(r, tuples, i)) {
            if (!i && answer_has_stages(r)) {
                return answer_fail(r,
                                   "it reads two ways, as more of the polygon above or as a later "
                                   "stage; put the clipped polygon on one line, after \"Answer:\"");
            }
            r->block_is_open = false;
            r->heading.new_polygon = true;
        }
        if (r->block_is_open && ends_block(r, &r->blocks.items[r->blocks.count - 1], tuple)) {
            r->block_is_open = false;
            r->heading.result = NULL;
        }
        r->heading.line = r->line;
        if (!r->block_is_open && !RS_PUSH(r->ctx, &r->blocks, r->heading)) {
            return false;
        }
        r->block_is_open = true;
        if (!hold_tuple(r, &r->blocks.items[r->blocks.count - 1].tuples, tuple)) {
            return false;
        }
    }
    return rs_ok(r->ctx);
}

static bool part_is(rs_context *ctx, const answer_tuples *rows, size_t row, size_t column,
                    int64_t whole) {
    api_cell_number number;
    return api_may_read(ctx, rows->items[row].parts[column]) &&
           !api_parse_typed_number(rows->items[row].parts[column], &number) &&
           rs_equal(number.value, rs_int(whole));
}

/* Whether the last column, or the last row, is all ones; or if `unit`, 0 … 0 1. */
static bool border_is(rs_context *ctx, const answer_tuples *rows, bool column, bool unit) {
    size_t height = rows->count;
    size_t width = rows->items->count;
    size_t length = column ? height : width;
    for (size_t i = 0; i < length; i++) {
        if (!part_is(ctx, rows, column ? i : height - 1, column ? width - 1 : i,
                     !unit || i + 1 == length)) {
            return false;
        }
    }
    return true;
}

static bool is_matrix(const answer_reader *r, const answer_block *block) {
    const answer_tuples *rows = &block->tuples;
    if (block->result || !r->matrix || !r->list) {
        return block->result && block->result == r->matrix;
    }
    if (!r->image_count) {
        return true;
    }
    bool labelled = rows->items[rows->count - 1].label.length && rows->count > 1;
    return rows->count == r->dimension + 1 && rows->items->count == rows->count && !labelled &&
           !border_is(r->ctx, rows, true, false) && !border_is(r->ctx, rows, false, false);
}

static bool transpose(answer_reader *r, answer_tuples *rows) {
    answer_tuples points = {0};
    for (size_t column = 0; column < rows->items->count; column++) {
        api_string parts[3];
        for (size_t i = 0; i < r->dimension; i++) {
            parts[i] = rows->items[i].parts[column];
        }
        if (!answer_push_tuple(r->ctx, &points, parts, r->dimension)) {
            return false;
        }
    }
    *rows = points;
    return answer_note(r, "The matrix of points was read with one point in each column.");
}

/* Textbooks write a shape as a matrix with a vertex in each column, often over a row of ones. */
static bool find_vertices(answer_reader *r, answer_tuples *rows) {
    size_t height = rows->count;
    size_t width = rows->items->count;
    size_t d = r->dimension;
    char opening = rows->items->opening;
    bool by_row = width == d || (width == d + 1 && border_is(r->ctx, rows, true, false));
    bool by_column = opening != '(' &&
                     (height == d || (height == d + 1 && border_is(r->ctx, rows, false, false)));
    if (by_row && by_column && height == width && width == d && opening == ';' &&
        width == r->image_count) {
        return answer_fail(r, "the matrix of points reads two ways, by rows or by columns; write "
                              "each point in round brackets");
    }
    if (by_column && (!by_row || (width == r->image_count && height != r->image_count))) {
        return transpose(r, rows);
    }
    for (size_t i = 0; by_row && i < height; i++) {
        rows->items[i].count = d;
    }
    return true;
}

static size_t primes_of(api_string label) {
    size_t count = 0;
    for (size_t at = 0; at < label.length; at++) {
        count += label.text[at] == '\'';
    }
    return count;
}

/* A is 0 and P3 is 3; −1 with no label. */
static long place_of(api_string label) {
    size_t digit = api_find_any(label, "0123456789");
    return !label.length          ? -1
           : digit < label.length ? strtol(label.text + digit, NULL, 10)
                                  : api_lower(label.text[0]) - 'a';
}

bool answer_is_in_order(const answer_tuples *points) {
    for (size_t i = 1; i < points->count; i++) {
        if (place_of(points->items[i].label) < place_of(points->items[i - 1].label)) {
            return false;
        }
    }
    return true;
}

/* Beside A', A is the point that was given. */
static void keep_most_primed(answer_tuples *points, size_t wanted) {
    size_t most = 0;
    size_t count = 0;
    for (size_t i = 0; i < points->count; i++) {
        size_t primes = primes_of(points->items[i].label);
        count = primes > most ? 1 : count + (primes == most);
        most = primes > most ? primes : most;
    }
    for (size_t i = 0, kept = 0; count <= wanted && points->count > wanted && i < points->count;
         i++) {
        if (primes_of(points->items[i].label) == most) {
            points->items[kept++] = points->items[i];
        }
    }
    points->count = points->count > wanted && count <= wanted ? count : points->count;
}

/* Puts B', A', C' in order, if the labels are just A, B, C or P1, P2, P3. */
static bool order_by_label(answer_reader *r, answer_tuples *points) {
    answer_tuple *ordered = rs_alloc(r->ctx, points->count + 1, sizeof *ordered);
    for (size_t i = 0; ordered && i < points->count; i++) {
        long place = place_of(points->items[i].label);
        if (place < 0 || (size_t)place > points->count || ordered[place].count) {
            return true;
        }
        ordered[place] = points->items[i];
    }
    if (ordered && (!ordered[0].count || !ordered[points->count].count)) {
        points->items = ordered + !ordered[0].count;
    }
    return ordered != NULL;
}

static bool check_sizes(answer_reader *r, const api_column *result, const answer_tuples *items) {
    bool spans = result->kind == RS_VALUE_SPANS;
    bool points =
        result->kind == RS_VALUE_POINTS || result->kind == RS_VALUE_PIXELS || is_polygons(result);
    for (size_t i = 0; i < items->count; i++) {
        size_t count = items->items[i].count;
        bool fits = spans    ? count == 3
                    : points ? count == r->dimension ||
                                   (r->image_count && count >= 2 && count <= r->dimension + 1)
                             : count == items->items->count;
        if (!fits) {
            return answer_fail(
                r, "item %zu of the %s has %zu numbers, where %zu belong%s", i + 1, result->key,
                count,
                spans    ? 3
                : points ? r->dimension
                         : items->items->count,
                points && count > r->dimension ? "; with decimal commas, write (1,5; 2)" : "");
        }
    }
    return true;
}

static bool set_list(answer_reader *r, const api_column *result, answer_tuples *items) {
    if (!items->count) {
        return true;
    }
    bool segment = strcmp(result->key, "segment") == 0;
    const char *fault = result->kind == RS_VALUE_SPANS && items->items->count == 2
                            ? answer_spans_of_pixels(r->ctx, items)
                            : NULL;
    if (fault) {
        return answer_fail(r, "%s", fault);
    }
    if (result == r->list && result->kind != RS_VALUE_PIXELS && result->kind != RS_VALUE_SPANS) {
        answer_drop_given_points(r, items);
    }
    if (segment) {
        answer_drop_direction(r, items);
    }
    if (result == r->list && (r->image_count || segment)) {
        keep_most_primed(items, segment ? 2 : r->image_count);
        if (!segment && !order_by_label(r, items)) {
            return false;
        }
    }
    if (segment && items->count > 2) {
        return answer_fail(r,
                           "it gives %zu points, so it reads more than one way; put the two ends "
                           "of the visible part after \"Answer:\"",
                           items->count);
    }
    if (result == r->matrix && r->list && items->count == 1) {
        return answer_fail(r,
                           "this row does not fit a matrix; give rows that are all of one length");
    }
    if (!check_sizes(r, result, items)) {
        return false;
    }
    return is_polygons(result) ? answer_append(r, answer_part(r, result->key, json_array),
                                               answer_tuples_json(items))
                               : answer_set(r, r->object, result->key, answer_tuples_json(items));
}

static bool supersedes(const answer_reader *r, const answer_block *block, const answer_block *last,
                       const answer_tuples *held) {
    size_t whole = r->image_count                                 ? r->image_count
                   : answer_find(r->call->op->results, "segment") ? 2
                                                                  : 0;
    if (lists_pixels(r)) {
        return block->role == ANSWER_FINAL && last->role != ANSWER_FINAL;
    }
    return (block->role == ANSWER_FINAL && last->role != ANSWER_FINAL) ||
           (block->role == ANSWER_STAGE && (block->tuples.count > 1 || whole == 1)) ||
           (whole && held->count >= whole && block->tuples.count == whole &&
            (!r->image_count || !block->tuples.items->label.length || block->in_prose));
}

static bool gather(answer_reader *r, const api_column *result) {
    answer_tuples held = {0};
    const answer_block *last = NULL;
    for (size_t i = 0; i < r->blocks.count && rs_work(r->ctx, 5); i++) {
        const answer_block *block = &r->blocks.items[i];
        if (block->result != result) {
            continue;
        }
        if (last && is_polygons(result) && block->new_polygon) {
            if (!set_list(r, result, &held)) {
                return false;
            }
            held.count = 0;
        } else if (last && (result->kind == RS_VALUE_MATRIX || supersedes(r, block, last, &held))) {
            held.count = 0;
            if (!answer_has_stages(r) || last->role != ANSWER_STAGE) {
                answer_note(
                    r,
                    "The %s on line %zu and after were taken as the answer; earlier ones were "
                    "not marked.",
                    result->kind == RS_VALUE_MATRIX ? "numbers" : "points", block->line);
            }
        }
        if (!last && block->follows_start && lists_pixels(r) && !answer_add_start(r, &held)) {
            return false;
        }
        for (size_t j = 0; j < block->tuples.count && rs_work(r->ctx, 5); j++) {
            (void)RS_PUSH(r->ctx, &held, block->tuples.items[j]);
        }
        r->line = block->line;
        last = block;
    }
    return rs_ok(r->ctx) && set_list(r, result, &held);
}

static bool suits(const rs_value *value, const answer_tuples *tuples) {
    rs_value_kind kind = value->kind;
    if (!tuples) {
        return kind == RS_VALUE_TEXT;
    }
    bool flat = kind == RS_VALUE_POINT || kind == RS_VALUE_PIXEL || kind == RS_VALUE_NUMBERS;
    return tuples->count == 1 ? flat : !flat && kind > RS_VALUE_TEXT;
}

bool answer_place_value(answer_reader *r, api_string typed, const answer_tuples *tuples) {
    const api_result *solved = answer_solved(r);
    if (!solved) {
        return false;
    }
    const char *number = tuples ? NULL : answer_nearest_result(solved, typed, NULL);
    const char *key = number;
    for (size_t i = 0; !key && i < solved->count; i++) {
        const rs_cell *cell = &solved->cells[i];
        key = suits(&cell->value, tuples) && !json_object_get(r->object, cell->key) ? cell->key
                                                                                    : NULL;
    }
    if (!key || json_object_get(r->object, key)) {
        return answer_fail(r, "it is not clear which result this is; name it, as in \"%s = …\"",
                           solved->count ? solved->cells[0].key : "value");
    }
    json_t *value = number               ? answer_number(typed, false)
                    : !tuples            ? json_stringn_nocheck(typed.text, typed.length)
                    : tuples->count == 1 ? answer_tuple_json(tuples->items, tuples->items->count)
                                         : answer_tuples_json(tuples);
    return answer_set(r, r->object, key, value) &&
           (solved->count == 1 || answer_note(r, "A value with no name was read as `%s`.", key));
}

static bool is_aside(const answer_reader *r, const answer_block *block) {
    return !block->result && block->role != ANSWER_FINAL &&
           (block->role == ANSWER_GIVEN || (block->in_prose && r->has_table));
}

bool answer_place_blocks(answer_reader *r) {
    bool has_other = r->has_table || (r->verdict_line && !r->verdict);
    for (size_t i = 0; i < r->blocks.count; i++) {
        has_other |= !is_aside(r, &r->blocks.items[i]);
    }
    for (size_t i = 0; i < r->blocks.count; i++) {
        answer_block *block = &r->blocks.items[i];
        r->line = block->line;
        if (has_other && is_aside(r, block)) {
            answer_note(r, "The points on line %zu were taken as part of the question.",
                        block->line);
        } else if (is_matrix(r, block)) {
            block->by_shape = !block->result;
            block->result = r->matrix;
        } else if (!block->result && !r->list) {
            answer_place_value(r, (api_string){"", 0}, &block->tuples);
        } else {
            block->result = block->result ? block->result : r->list;
            if (block->result == r->list && r->image_count) {
                find_vertices(r, &block->tuples);
            }
        }
        if (!rs_work(r->ctx, 20 * block->tuples.count) || !rs_ok(r->ctx)) {
            return false;
        }
    }
    bool placed = answer_set_working(r);
    for (const api_column *result = r->call->op->results; placed && result->key; result++) {
        placed = gather(r, result);
    }
    return placed;
}
