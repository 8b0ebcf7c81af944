/* Spans as people write them: "[4, 2, 7]", "2-7, 9 to 12", "(2, 4)-(7, 4)", or pixel by pixel. */
#include "api/answers/reader.h"
#include "raster/sort.h"

#include <stdlib.h>

static const char NOT_SPANS[] = "expected spans, such as 2-7, 9-12";

static bool whole_number(rs_context *ctx, api_string typed, int64_t *whole) {
    api_cell_number number;
    bool read = api_may_read(ctx, typed) && !api_parse_typed_number(typed, &number) &&
                !number.blank && rs_is_int(number.value);
    *whole = read ? number.value.top : 0;
    return read && llabs(*whole) <= RS_COORDINATE_MAX;
}

static api_string spelt(rs_context *ctx, int64_t whole) {
    const char *text = rs_format(ctx, "%lld", (long long)whole);
    return api_string_of(text ? text : "0");
}

static bool push_span(rs_context *ctx, answer_tuples *spans, api_string y, api_string first,
                      api_string last) {
    return answer_push_tuple(ctx, spans, (api_string[]){y, first, last}, 3);
}

static int by_row_then_x(const void *left, const void *right) {
    const rs_span *a = left;
    const rs_span *b = right;
    return a->y != b->y ? (a->y > b->y) - (a->y < b->y)
                        : (a->first > b->first) - (a->first < b->first);
}

const char *answer_spans_of_pixels(rs_context *ctx, answer_tuples *tuples) {
    rs_span_list runs = {.ctx = ctx};
    for (size_t i = 0; i < tuples->count && rs_work(ctx, 60); i++) {
        const answer_tuple *pixel = &tuples->items[i];
        rs_span run = {0};
        if (pixel->count != 2 || !whole_number(ctx, pixel->parts[0], &run.first) ||
            !whole_number(ctx, pixel->parts[1], &run.y)) {
            return "expected spans as [y, first x, last x], or whole pixels as (x, y)";
        }
        run.last = run.first;
        if (pixel->link >= ANSWER_ARROW && runs.count && runs.items[runs.count - 1].y == run.y) {
            runs.items[runs.count - 1].last = run.last;
        } else {
            (void)RS_PUSH(ctx, &runs, run);
        }
    }
    rs_sort(ctx, runs.items, runs.count, sizeof *runs.items, by_row_then_x);
    tuples->count = 0;
    for (size_t i = 0; i < runs.count && rs_work(ctx, 60); i++) {
        rs_span run = runs.items[i];
        /* Only lone pixels join up: spans that touch were meant as two. */
        while (i + 1 < runs.count && runs.items[i + 1].y == run.y &&
               runs.items[i + 1].first == runs.items[i + 1].last &&
               runs.items[i].first == runs.items[i].last &&
               runs.items[i + 1].first <= run.last + 1) {
            run.last = runs.items[++i].last;
        }
        push_span(ctx, tuples, spelt(ctx, run.y), spelt(ctx, run.first), spelt(ctx, run.last));
    }
    return NULL;
}

/* Pairs are pixels where they are joined by dashes, or where several all end in the row's y. */
static bool are_pixels(rs_context *ctx, const answer_tuples *pairs, api_string y) {
    int64_t row = 0;
    bool all_on_row = whole_number(ctx, y, &row) && pairs->count > 1;
    for (size_t i = 0; i < pairs->count && rs_ok(ctx); i++) {
        int64_t second = 0;
        const answer_tuple *pair = &pairs->items[i];
        all_on_row &=
            pair->count == 2 && whole_number(ctx, pair->parts[1], &second) && second == row;
    }
    return !y.length || all_on_row;
}

static const char *read_bracketed(rs_context *ctx, answer_tuples *found, api_string y) {
    if (found->items->count == 2 && are_pixels(ctx, found, y)) {
        return answer_spans_of_pixels(ctx, found);
    }
    size_t count = found->count;
    found->count = 0;
    for (size_t i = 0; i < count && rs_work(ctx, 10); i++) {
        answer_tuple tuple = found->items[i];
        int64_t end = 0;
        if (tuple.count != 3 && (tuple.count != 2 || !y.length)) {
            return NOT_SPANS;
        }
        api_string last = tuple.parts[tuple.count - 1];
        last = tuple.half_open && whole_number(ctx, last, &end) ? spelt(ctx, end - 1) : last;
        push_span(ctx, found, tuple.count == 3 ? tuple.parts[0] : y, tuple.parts[tuple.count - 2],
                  last);
    }
    return NULL;
}

static api_string take_number(api_string *text) {
    size_t at = api_char_at(*text, 0) == '-';
    while (api_is_digit(api_char_at(*text, at)) || (api_is_among(api_char_at(*text, at), "./") &&
                                                    api_is_digit(api_char_at(*text, at + 1)))) {
        at++;
    }
    api_string number = api_slice(*text, 0, at);
    *text = api_trim(api_rest(*text, at));
    return number;
}

static bool take_any(api_string *text, const char *const *marks) {
    for (; *marks; marks++) {
        if (api_starts_with(*text, *marks)) {
            *text = api_trim(api_rest(*text, strlen(*marks)));
            return true;
        }
    }
    return false;
}

/* With no ranges, "2, 7" gives a span's ends, and "2, 3, 4, 5" its pixels. */
static const char *join_lone_numbers(rs_context *ctx, answer_tuples *spans) {
    size_t count = spans->count;
    size_t neighbours = 0;
    for (size_t i = 1; i < count && rs_ok(ctx); i++) {
        int64_t before = 0;
        int64_t x = 0;
        neighbours += whole_number(ctx, spans->items[i - 1].parts[1], &before) &&
                      whole_number(ctx, spans->items[i].parts[1], &x) && x == before + 1;
    }
    if (count % 2 || neighbours * 2 >= count) {
        for (size_t i = 0; i < count; i++) {
            answer_tuple *pixel = &spans->items[i];
            pixel->parts[2] = pixel->parts[0];
            *pixel = (answer_tuple){pixel->parts + 1, 2};
        }
        return answer_spans_of_pixels(ctx, spans);
    }
    for (size_t i = 0; i < count; i += 2) {
        spans->items[i].parts[2] = spans->items[i + 1].parts[1];
        spans->items[i / 2] = spans->items[i];
    }
    spans->count /= 2;
    return NULL;
}

const char *answer_read_spans(answer_reader *r, api_string typed, api_string y,
                              answer_tuples *spans) {
    /* Every span repeats y. Without its working, one that is still this long is no number. */
    if (y.length > API_LONGEST_NUMBER) {
        y = api_final_value(y, false);
        y.length = y.length < API_LONGEST_NUMBER ? y.length : API_LONGEST_NUMBER;
    }
    const char *fault = answer_find_tuples(r->ctx, typed, 3, spans, NULL);
    if (fault || spans->count) {
        return fault ? fault : read_bracketed(r->ctx, spans, y);
    }
    bool any_range = false;
    for (typed = api_trim(typed); typed.length && y.length && rs_work(r->ctx, 60);) {
        if (take_any(&typed,
                     API_CHOICES(",", ";", "and", "&", "x", "=", "from", "fill", "pixels"))) {
            continue;
        }
        api_string first = take_number(&typed);
        bool range = take_any(&typed, API_CHOICES("...", "..", "…", "to", "→", "-"));
        while (range && rs_work(r->ctx, 3) && take_any(&typed, API_CHOICES("x", "="))) {
        }
        api_string last = range ? take_number(&typed) : first;
        if (!api_may_read(r->ctx, first) || !api_is_typed_number(first) ||
            !api_is_typed_number(last)) {
            return NOT_SPANS;
        }
        any_range |= range;
        push_span(r->ctx, spans, y, first, last);
    }
    return !spans->count ? NOT_SPANS : any_range ? NULL : join_lone_numbers(r->ctx, spans);
}
