/* The algebra that students write round an answer, and the question's own points. Neither is
 * marked. */
#include "api/answers/reader.h"

enum { WORK_PER_POINT = 60 };

static size_t count_variables(rs_context *ctx, api_string text) {
    size_t count = 0;
    while (text.length) {
        count += api_word_is(api_next_word(ctx, &text),
                             "x y z t u m r d dx dy rx ry tx ty tz sx sy sz xk "
                             "yk pk theta cos sin max min");
    }
    return count;
}

bool answer_holds_variable(rs_context *ctx, api_string text) {
    return count_variables(ctx, text) > 0;
}

bool answer_combines_points(rs_context *ctx, api_string text) {
    return answer_find_outside(ctx, text, "+*/^") < text.length ||
           api_find(text, "×") < text.length;
}

bool answer_is_formula(answer_reader *r, api_string text, bool assigned) {
    answer_tuples tuples = {0};
    if (count_variables(r->ctx, text) < (assigned ? 1U : 2U) || api_holds_any(text, "=")) {
        return false;
    }
    bool broken = answer_find_tuples(r->ctx, text, r->dimension, &tuples, NULL) != NULL;
    if (!assigned) {
        return !tuples.count && api_holds_any(text, "(");
    }
    return !tuples.count || (broken && text.text[0] == '[') ||
           answer_combines_points(r->ctx, text) || api_holds_word(r->ctx, text, "max min");
}

bool answer_compares(api_string text) {
    return api_holds_any(text, "<>") || api_find(text, "≤") < text.length ||
           api_find(text, "≥") < text.length;
}

void answer_drop_given_points(const answer_reader *r, answer_tuples *points) {
    const rs_points *given = answer_given_points(r);
    bool restated = given && (r->image_count ? points->count == 2 * given->count
                                             : points->count > given->count);
    for (size_t i = 0; restated && i < given->count; i++) {
        const answer_tuple *point = &points->items[i];
        double x = 0;
        double y = 0;
        restated = rs_work(r->ctx, WORK_PER_POINT) && point->label.length &&
                   api_typed_value(point->parts[0], &x) && point->count > 1 &&
                   api_typed_value(point->parts[1], &y) && x == rs_double(given->items[i].x) &&
                   y == rs_double(given->items[i].y);
    }
    if (restated) {
        points->count -= given->count;
        memmove(points->items, points->items + given->count, points->count * sizeof *points->items);
    }
}

static bool is_at(const answer_tuple *point, rs_point place) {
    double x = 0;
    double y = 0;
    return point->count == 2 && api_typed_value(point->parts[0], &x) &&
           api_typed_value(point->parts[1], &y) && x == rs_double(place.x) &&
           y == rs_double(place.y);
}

void answer_drop_direction(const answer_reader *r, answer_tuples *points) {
    const rs_point *from = answer_given_point(r, "from");
    const rs_point *to = answer_given_point(r, "to");
    if (from && to && points->count == 3 && api_word_is(points->items->label, "d") &&
        is_at(points->items, rs_point_sub(*to, *from))) {
        *points = (answer_tuples){points->items + 1, 2, 2};
    }
}

bool answer_add_start(answer_reader *r, answer_tuples *pixels) {
    const rs_point *from = answer_given_point(r, "from");
    rs_pixel start = from ? rs_point_pixel(*from) : (rs_pixel){0};
    bool given = !from;
    for (size_t i = 0; !given && i < r->blocks.count; i++) {
        const answer_block *block = &r->blocks.items[i];
        for (size_t j = 0;
             block->result == r->list && j < block->tuples.count && rs_work(r->ctx, WORK_PER_POINT);
             j++) {
            given |= is_at(&block->tuples.items[j], rs_point_at(start.x, start.y));
        }
    }
    if (given) {
        return true;
    }
    const char *x = rs_format(r->ctx, "%s", rs_num_fraction(rs_int(start.x)).text);
    const char *y = rs_format(r->ctx, "%s", rs_num_fraction(rs_int(start.y)).text);
    return x && y &&
           answer_push_tuple(r->ctx, pixels, (api_string[]){api_string_of(x), api_string_of(y)}, 2);
}
