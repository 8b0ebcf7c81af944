/* The marker takes pixels in any order, a polygon from any vertex and an equation at any scale. A
 * gap takes one value, so each of these is put in one form, and the student is told which. */
#include "api/problems/cloze.h"
#include "raster/sort.h"

#include <string.h>

static const char AS_FOUND[] = "Unless told otherwise, follow the order of the given points, or "
                               "else the order in which the method finds them.";

static int compare_whole(int64_t a, int64_t b) {
    return (a > b) - (a < b);
}

/* A pixel, and the number that goes with it. */
typedef struct tagged_pixel {
    rs_pixel at;
    rs_num number;
} tagged_pixel;

static int by_x_then_y(const void *a, const void *b) {
    rs_pixel left = ((const tagged_pixel *)a)->at;
    rs_pixel right = ((const tagged_pixel *)b)->at;
    return left.x != right.x ? compare_whole(left.x, right.x) : compare_whole(left.y, right.y);
}

/* Sorts the pixels, and gives them; or gives the `numbers` that go with them, in their order. */
static rs_value in_order_of_pixels(rs_context *ctx, rs_value pixels, const rs_num *numbers) {
    size_t count = pixels.count;
    tagged_pixel *tagged = rs_alloc(ctx, count + 1, sizeof *tagged);
    rs_pixel *sorted = rs_alloc(ctx, count + 1, sizeof *sorted);
    rs_num *tags = rs_alloc(ctx, count + 1, sizeof *tags);
    if (!tagged || !sorted || !tags) {
        return rs_value_none();
    }
    for (size_t i = 0; i < count; i++) {
        tagged[i] = (tagged_pixel){pixels.pixels[i], numbers ? numbers[i] : rs_int(0)};
    }
    (void)rs_sort(ctx, tagged, count, sizeof *tagged, by_x_then_y);
    for (size_t i = 0; i < count; i++) {
        sorted[i] = tagged[i].at;
        tags[i] = tagged[i].number;
    }
    return numbers ? rs_value_numbers(tags, count) : rs_value_pixels(sorted, count);
}

static int by_y_then_x(const void *a, const void *b) {
    const rs_span *left = a;
    const rs_span *right = b;
    return left->y != right->y ? compare_whole(left->y, right->y)
                               : compare_whole(left->first, right->first);
}

static rs_value joined_spans(rs_context *ctx, rs_value list) {
    rs_span *spans = rs_alloc(ctx, list.count + 1, sizeof *spans);
    if (!spans || !list.count) {
        return list;
    }
    memcpy(spans, list.spans, list.count * sizeof *spans);
    (void)rs_sort(ctx, spans, list.count, sizeof *spans, by_y_then_x);
    size_t last = 0;
    for (size_t i = 1; i < list.count; i++) {
        if (spans[i].y != spans[last].y || spans[i].first > spans[last].last + 1) {
            spans[++last] = spans[i];
        } else if (spans[i].last > spans[last].last) {
            spans[last].last = spans[i].last;
        }
    }
    return rs_value_spans(spans, last + 1);
}

static int compare_from_left(rs_point a, rs_point b) {
    int order = rs_compare(a.x, b.x);
    return order ? order : rs_compare(a.y, b.y);
}

static int by_first_vertex(const void *a, const void *b) {
    return compare_from_left(*((const rs_value *)a)->points, *((const rs_value *)b)->points);
}

static rs_value started_from_left(rs_context *ctx, rs_value polygon) {
    const rs_point *given = polygon.points;
    size_t count = polygon.count;
    size_t first = 0;
    rs_num area = rs_int(0);
    for (size_t i = 1; i < count; i++) {
        first = compare_from_left(given[i], given[first]) < 0 ? i : first;
        area = rs_add(area, rs_turn(given[0], given[i - 1], given[i]));
    }
    rs_point *points = rs_alloc(ctx, count + 1, sizeof *points);
    for (size_t i = 0; points && i < count; i++) {
        points[i] = given[(first + (rs_sign(area) < 0 ? count - i : i)) % count];
    }
    return points ? rs_value_points(points, count, false) : polygon;
}

rs_value problem_polygons_from_left(rs_context *ctx, rs_value list) {
    rs_value *polygons = rs_alloc(ctx, list.count + 1, sizeof *polygons);
    if (!polygons) {
        return list;
    }
    for (size_t i = 0; i < list.count; i++) {
        polygons[i] = started_from_left(ctx, list.values[i]);
    }
    (void)rs_sort(ctx, polygons, list.count, sizeof *polygons, by_first_vertex);
    return rs_value_list(polygons, list.count);
}

static rs_value leading_with_one(rs_context *ctx, rs_value list) {
    rs_num *scaled = rs_alloc(ctx, list.count + 1, sizeof *scaled);
    rs_num leader = rs_int(0);
    for (size_t i = 0; scaled && i < list.count; i++) {
        leader = rs_sign(leader) ? leader : list.numbers[i];
        scaled[i] = rs_sign(leader) ? rs_div(list.numbers[i], leader) : leader;
    }
    return scaled ? rs_value_numbers(scaled, list.count) : list;
}

static problem_fixed fix_numbers(rs_context *ctx, const problem_solution *solution, size_t index) {
    const rs_value *parts = solution->answer.parts;
    if (solution->problem.parts.items[index].any_scale) {
        return (problem_fixed){leading_with_one(ctx, parts[index]),
                               "Give its coefficients in order, divided through so that the first "
                               "that is not 0 is 1."};
    }
    if (index && parts[index - 1].kind == RS_VALUE_PIXELS &&
        parts[index - 1].count == parts[index].count) {
        return (problem_fixed){in_order_of_pixels(ctx, parts[index - 1], parts[index].numbers),
                               "Keep to the order of the pixels above."};
    }
    return (problem_fixed){parts[index], ""};
}

/* Text such as a formula has many spellings, so the numbers that may stand in for it are asked. */
static problem_fixed fix_text(const problem_solution *solution, size_t index) {
    const api_call *call = &solution->call;
    for (const api_stand_in *other = call->op->stand_ins; other && other->key; other++) {
        const api_asked instead = {other->keys, .place = other->place};
        const api_column *result = problem_asked_result(call, &instead);
        const rs_value *value = result ? api_result_find(&solution->result, result->key) : NULL;
        if (value && value->kind >= RS_VALUE_NUMBERS &&
            strcmp(other->key, call->ask.items[index].key) == 0) {
            return (problem_fixed){*value, result->help};
        }
    }
    return (problem_fixed){solution->answer.parts[index], ""};
}

/* The rule goes by the kind that the result is declared to have, so an empty one has it too. */
problem_fixed problem_fix_part(rs_context *ctx, const problem_solution *solution, size_t index) {
    const api_column *result =
        problem_asked_result(&solution->call, &solution->call.ask.items[index]);
    rs_value value = problem_part_value(solution, index);
    bool empty = problem_is_empty(&value);
    if (solution->problem.parts.items[index].rule) {
        return (problem_fixed){value, solution->problem.parts.items[index].rule};
    }
    switch (result ? result->kind : value.kind) {
    case RS_VALUE_PIXELS:
        return (problem_fixed){empty ? value : in_order_of_pixels(ctx, value, NULL),
                               "List them by rising x, and those with the same x by rising y."};
    case RS_VALUE_SPANS:
        return (problem_fixed){empty ? value : joined_spans(ctx, value),
                               "List spans by rising y and then from left to right, each with its "
                               "first and last x. Write spans that touch as one."};
    case RS_VALUE_POINTS:
        return (problem_fixed){value, AS_FOUND};
    case RS_VALUE_NUMBERS:
        return empty ? (problem_fixed){value, ""} : fix_numbers(ctx, solution, index);
    case RS_VALUE_TEXT:
        return fix_text(solution, index);
    case RS_VALUE_LIST:
        if (result && (empty || value.values->kind == RS_VALUE_POINTS)) {
            return (problem_fixed){empty ? value : problem_polygons_from_left(ctx, value),
                                   "Go anticlockwise round each piece from the lowest of its "
                                   "leftmost vertices, and take the pieces from left to right."};
        }
        return (problem_fixed){value, ""};
    default:
        return (problem_fixed){value, ""};
    }
}
