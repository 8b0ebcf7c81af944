/* Spans as people write them: "[4, 2, 7]", "2-7, 9 to 12", "(2, 4)-(7, 4)", or pixel by pixel. */
#include "api/reading/results/points.h"
#include "raster/sort.h"

/* A pair is a pixel or a span's ends, and a triple is [y, first, last]. */
enum { PAIR = 2, TRIPLE = 3 };
enum { LONGEST_ROW_HEADING = 6, FEWEST_PIXELS_BESIDE_SPANS = 3 };

typedef struct run {
    rs_num y, first, last;
} run;

typedef struct runs {
    run *items;
    size_t count, capacity;
} runs;

static int by_row_then_x(const void *left, const void *right) {
    const run *a = left;
    const run *b = right;
    return rs_equal(a->y, b->y) ? rs_compare(a->first, b->first) : rs_compare(a->y, b->y);
}

static bool is_pixel(const run *span) {
    return rs_equal(span->first, span->last);
}

static run run_of_pixel(const read_number *at) {
    return (run){.y = at[1].value, .first = at[0].value, .last = at[0].value};
}

/* The last run, if it lies on that row; otherwise NULL. */
static run *last_on_row(const runs *all, rs_num y) {
    run *last = all->count ? &all->items[all->count - 1] : NULL;
    return last && rs_equal(last->y, y) ? last : NULL;
}

static void add_span(reader *r, run span, json_t *spans) {
    read_number cells[] = {{span.y, .places = API_NOT_A_DECIMAL},
                           {span.first, .places = API_NOT_A_DECIMAL},
                           {span.last, .places = API_NOT_A_DECIMAL}};
    read_append(r, spans,
                read_json_list(r, &(read_value){.at = cells, .count = TRIPLE, .rows = 1}));
}

/* Only lone pixels join up: spans that touch were meant as two. */
static bool joins_next(const run *pixel) {
    const run *next = pixel + 1;
    return is_pixel(pixel) && is_pixel(next) && rs_equal(next->y, pixel->y) &&
           rs_compare(next->first, rs_add(pixel->last, rs_int(1))) <= 0;
}

static void add_joined_pixels(reader *r, runs *all, json_t *spans) {
    rs_sort(r->ctx, all->items, all->count, sizeof *all->items, by_row_then_x);
    for (size_t i = 0; i < all->count && rs_work(r->ctx, 40); i++) {
        run span = all->items[i];
        while (i + 1 < all->count && joins_next(&all->items[i]) && rs_work(r->ctx, 4)) {
            span.last = all->items[++i].last;
        }
        add_span(r, span, spans);
    }
}

static void add_runs(reader *r, runs *all, bool of_pixels, json_t *spans) {
    if (of_pixels) {
        add_joined_pixels(r, all, spans);
        return;
    }
    for (size_t i = 0; i < all->count && rs_work(r->ctx, 40); i++) {
        const run *span = &all->items[i];
        /* Its ends may first have been given as crossings. */
        bool repeats = i && !by_row_then_x(span, span - 1) && rs_equal(span->last, span[-1].last);
        if (!repeats) {
            add_span(r, *span, spans);
        }
    }
}

/* A bracket, or a number with its sign. After a value a dash is no sign. */
static bool take_value(read_parser *p, bool after_value, read_value *value) {
    size_t length = 1;
    if (read_is(p->at, "([")) {
        length += p->at->span;
    } else if (p->at->kind == '-' && !after_value && !p->at[1].gap) {
        length++;
    }
    if (p->at[length].kind == '/') {
        length += 2;
    }
    const read_token *end = p->at + length < p->end ? p->at + length : p->end;
    read_parser one = {.text = p->text, .at = p->at, .end = end};
    read_term term;
    if (!read_is(p->at, "([0-") || !read_take_term(&one, &term) || !term.value.count) {
        p->at++;
        return false;
    }
    *value = term.value;
    p->at = one.at;
    return true;
}

/* With no ranges, "2, 7" gives a span's ends, and "2, 3, 4, 5" its pixels. */
static bool pair_lone_numbers(runs *all) {
    size_t neighbours = 0;
    for (size_t i = 1; i < all->count; i++) {
        neighbours += rs_equal(all->items[i].first, rs_add(all->items[i - 1].first, rs_int(1)));
    }
    if (all->count % 2 || 2 * neighbours >= all->count) {
        return false;
    }
    for (size_t i = 0; i < all->count; i += 2) {
        all->items[i / 2] = (run){all->items[i].y, all->items[i].first, all->items[i + 1].first};
    }
    all->count /= 2;
    return true;
}

/* In "meets 2 and 8, so 2 to 8" the lone numbers only lead to the range. */
static void drop_crossings(runs *all) {
    run *range = &all->items[all->count - 1];
    if (all->count > 2 && is_pixel(range - 2) && is_pixel(range - 1) &&
        rs_compare(range[-1].first, range->first) >= 0) {
        range[-2] = *range;
        all->count -= 2;
    }
}

/* A number, a pair or a triple in a cell. */
typedef struct item {
    read_value value;
    bool ends_range; /* as the 7 of "2 to 7" does */
} item;

typedef struct items {
    item *items;
    size_t count, capacity;
    size_t pairs, pairs_on_row;
} items;

static bool is_pair_on_row(const read_value *value, const read_number *y) {
    return value->count == PAIR && (!y || rs_equal(value->at[1].value, y->value));
}

static items find_items(reader *r, read_range cell, const read_number *y) {
    items found = {0};
    read_parser p = {.text = &r->text, .at = cell.from, .end = cell.to};
    bool ranged = false;
    bool after_value = false;
    while (p.at < p.end && rs_work(r->ctx, 20)) {
        const read_token *token = p.at;
        read_value value = {0};
        after_value = take_value(&p, after_value, &value);
        if (!after_value) {
            ranged |= read_is(token, "->E") || read_is_word(&r->text, token, "to through");
            continue;
        }
        uint32_t rows = read_width(&value) <= TRIPLE ? value.rows : 0;
        for (uint32_t row = 0; row < rows; row++) {
            read_value one = read_row_of_value(&value, row);
            one.half_open = value.half_open;
            if (RS_PUSH(r->ctx, &found, (item){.value = one, .ends_range = ranged})) {
                found.pairs += one.count == PAIR;
                found.pairs_on_row += is_pair_on_row(&one, y);
            }
        }
        ranged = false;
    }
    return found;
}

/* Pairs are pixels where they all end in the row's y, unless one alone could be a span. */
static bool are_pixels(const reader *r, read_range cell, const items *found, const read_number *y) {
    if (!found->pairs) {
        return false;
    }
    if (found->pairs_on_row < found->pairs) {
        return found->pairs_on_row > 1 && read_holds_word(&r->text, cell, "pixels");
    }
    return found->pairs > 1 || !y || rs_compare(found->items->value.at->value, y->value) > 0;
}

/* False if the value gives no run: it lacks a row, or is not one of the row's pixels. */
static bool run_of(const read_value *value, const read_number *y, bool pixels, run *span) {
    const read_number *at = value->at;
    if (pixels && is_pair_on_row(value, y)) {
        *span = run_of_pixel(at);
        return true;
    }
    if (pixels && y) {
        return false;
    }
    rs_num last = rs_sub(at[value->count - 1].value, rs_int(value->half_open));
    if (value->count == TRIPLE) {
        *span = (run){.y = at[0].value, .first = at[1].value, .last = last};
        return true;
    }
    if (y) {
        *span = (run){.y = y->value, .first = at[0].value, .last = last};
    }
    return y != NULL;
}

bool read_span_cell(reader *r, read_range cell, const read_number *y, json_t *spans) {
    items found = find_items(r, cell, y);
    bool pixels = are_pixels(r, cell, &found, y);
    bool any_range = false;
    runs all = {0};
    for (const item *each = found.items; each < READ_END(&found) && rs_work(r->ctx, 10); each++) {
        run span;
        if (!run_of(&each->value, y, pixels, &span)) {
            continue;
        }
        bool is_lone = each->value.count == 1;
        run *extended = each->ends_range && (is_lone || pixels) ? last_on_row(&all, span.y) : NULL;
        any_range |= extended || !is_lone;
        if (extended) {
            extended->last = span.last;
            drop_crossings(&all);
        } else {
            (void)RS_PUSH(r->ctx, &all, span);
        }
    }
    add_runs(r, &all, pixels || (!any_range && !pair_lone_numbers(&all)), spans);
    return all.count > 0;
}

static bool names_row(reader *r, const read_token *token) {
    if (token->kind != READ_WORD) {
        return false;
    }
    read_meanings meanings = read_header_meanings(r, (read_range){token, token + 1});
    return read_is_word(&r->text, token, "line row") ||
           (meanings.count && strcmp(meanings.at->term.key, "y") == 0);
}

/* The y of "y = 4:" or "Scan line 4", and where the line goes on. */
static const read_token *find_row(reader *r, read_range line, read_value *y) {
    read_parser first = {.text = &r->text, .at = line.from, .end = line.from + 1};
    if (r->call->ask.count && line.from->kind == READ_NUMBER && line.from[1].kind == ':' &&
        take_value(&first, false, y)) {
        return first.at;
    }
    for (const read_token *token = line.from;
         token < line.to && token - line.from < LONGEST_ROW_HEADING; token++) {
        read_parser p = {
            .text = &r->text, .at = token + 1 + (token[1].kind == '='), .end = line.to};
        if (names_row(r, token) && p.at < p.end && take_value(&p, false, y) && y->count == 1) {
            return p.at;
        }
    }
    return NULL;
}

static bool announces_spans(const reader *r, const read_token *token) {
    return read_is_word(&r->text, token, "fill fills filled span spans hline draw") ||
           (token->kind == READ_ARROW && token[1].kind == READ_WORD);
}

/* Where the line's spans start, or NULL. `y` is kept from line to line. */
static const read_token *find_spans(reader *r, read_range line, read_value *y) {
    const read_token *after_row = find_row(r, line, y);
    if (y->count != 1) {
        return NULL;
    }
    const read_token *first = after_row ? after_row : line.from;
    for (const read_token *token = line.to; token > first; token--) {
        if (announces_spans(r, token - 1)) {
            return token - 1;
        }
    }
    bool is_working = read_holds_word(
        &r->text, line,
        "intersections intersection intersects crossings crosses edges edge active aet");
    return is_working ? NULL : after_row;
}

static bool take_span_line(reader *r, read_range line, read_value *y) {
    const read_token *from = find_spans(r, line, y);
    json_t *spans = from ? api_own(r->job, json_array()) : NULL;
    if (!spans || !read_span_cell(r, (read_range){from, line.to}, y->at, spans)) {
        return false;
    }
    if (json_array_extend(read_part(r, r->list->key, json_array), spans) != 0) {
        api_fail_memory(r->job);
    }
    /* What stands before the spans may be asked for too. */
    if (read_asked_columns(r) && announces_spans(r, from)) {
        read_cell_mentions(&r->text, (read_range){line.from, from}, false, &r->mentions);
    }
    return true;
}

void read_span_lines(reader *r, read_range lines) {
    read_value y = {0};
    for (read_range line = {lines.from, lines.from}; line.to < lines.to && rs_work(r->ctx, 1);
         line.to++) {
        if (line.to->kind != '\n') {
            continue;
        }
        if (!take_span_line(r, line, &y)) {
            read_line_mentions(&r->text, (read_range){line.from, line.to + 1}, &r->mentions);
        }
        line.from = line.to + 1;
    }
}

/* The problem's own points, or one or two that are mentioned beside the spans. */
static bool is_aside(reader *r, const read_point *list, bool is_only) {
    bool given = read_all_lie_in_problem(r, list, list->size);
    if (json_object_get(r->object, "rows") || json_object_get(r->object, r->list->key)) {
        return given || list->size < FEWEST_PIXELS_BESIDE_SPANS;
    }
    return given && !is_only;
}

static void add_point(reader *r, runs *all, const read_point *point, bool is_first) {
    const read_number *at = point->value.at;
    if (point->value.count == TRIPLE) {
        (void)RS_PUSH(r->ctx, all,
                      (run){.y = at[0].value, .first = at[1].value, .last = at[2].value});
        return;
    }
    run pixel = run_of_pixel(at);
    bool ends_range = !is_first && api_is_among(point->mention->link, "->"); /* "(2, 4)-(7, 4)" */
    run *extended = ends_range ? last_on_row(all, pixel.y) : NULL;
    if (extended) {
        extended->last = pixel.last;
    } else {
        (void)RS_PUSH(r->ctx, all, pixel);
    }
}

void read_spans(reader *r) {
    read_points points = read_gather_points(r, PAIR, TRIPLE);
    runs all = {0};
    bool of_pixels = false;
    for (const read_point *list = points.items; list < READ_END(&points) && rs_ok(r->ctx);
         list += list->size) {
        if (is_aside(r, list, list->size == points.count)) {
            continue;
        }
        for (size_t i = 0; i < list->size && rs_work(r->ctx, 10); i++) {
            if (read_is_whole(&list[i].value)) {
                of_pixels |= list[i].value.count == PAIR;
                list[i].mention->accounted = true;
                add_point(r, &all, &list[i], i == 0);
            }
        }
    }
    if (all.count) {
        add_runs(r, &all, of_pixels, read_part(r, r->list->key, json_array));
    }
}
