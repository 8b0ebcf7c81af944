/* Sums with vectors, in generator 2. Only a hard one has a length that is not whole. */
#include "api/ops/mathematics/mathematics.h"
#include "api/ops/shared/sum_problems.h"

typedef struct operands {
    problem_point a, b, c;
    bool spatial;
} operands;

static bool takes_one(const problem_draft *draft) {
    return problem_is(draft, "length") || problem_is(draft, "unit");
}

static bool adds(const problem_draft *draft) {
    return problem_is(draft, "sum") || problem_is(draft, "difference");
}

static bool needs_space(const problem_draft *draft) {
    return problem_is(draft, "cross") || problem_is(draft, "triple-product");
}

static problem_point draw_measured(problem_draft *draft, bool spatial, int longest) {
    if (draft->difficulty != API_HARD) {
        return sum_draw_pythagorean(draft, spatial, longest);
    }
    problem_point vector;
    do {
        vector = sum_draw_vector(draft, spatial, 12);
    } while (sum_whole_length(vector) && problem_try_again(draft));
    return vector;
}

static operands draw_operands(problem_draft *draft) {
    static const int SIZES[] = {[API_EASY] = 4, [API_MEDIUM] = 7, [API_HARD] = 12};
    operands v = {.spatial = draft->difficulty != API_EASY || needs_space(draft)};
    int most = v.spatial ? SIZES[draft->difficulty] : 9;
    if (takes_one(draft)) {
        v.a = draw_measured(draft, v.spatial, v.spatial ? 27 : 51);
    } else if (problem_is(draft, "angle")) {
        v.a = draw_measured(draft, v.spatial, v.spatial ? 15 : 26);
        v.b = draw_measured(draft, v.spatial, v.spatial ? 15 : 26);
    } else if (adds(draft)) {
        problem_point result = draw_measured(draft, v.spatial, v.spatial ? 19 : 30);
        v.b = sum_draw_vector(draft, v.spatial, most);
        v.a = sum_along(result, problem_is(draft, "sum") ? -1 : 1, v.b);
    } else {
        v.a = sum_draw_vector(draft, v.spatial, most);
        v.b = sum_draw_vector(draft, v.spatial, most);
        v.c = sum_draw_vector(draft, v.spatial, most);
    }
    return v;
}

/* No product is 0, so that a wrong sign shows. */
static bool are_plain(const operands *v) {
    return !sum_are_parallel(v->a, v->b) && sum_dot(v->a, v->b) &&
           !(v->spatial && sum_has_zero(sum_cross(v->a, v->b)));
}

static bool suits(const problem_draft *draft, const operands *v) {
    problem_point cross = sum_cross(v->a, v->b);
    if (problem_is(draft, "cross") && draft->difficulty != API_EASY) {
        return are_plain(v) && !sum_whole_length(cross) == (draft->difficulty == API_HARD);
    }
    return takes_one(draft) ||
           (are_plain(v) && (!problem_is(draft, "triple-product") || sum_dot(cross, v->c)));
}

static void put_operands(problem_draft *draft, const operands *v) {
    bool three = problem_is(draft, "triple-product");
    sum_put_vector(draft, takes_one(draft) ? "Take the vector a = " : "Take the vectors a = ", "a",
                   v->a, v->spatial);
    if (!takes_one(draft)) {
        sum_put_vector(draft, three ? ", b = " : " and b = ", "b", v->b, v->spatial);
    }
    if (three) {
        sum_put_vector(draft, " and c = ", "c", v->c, v->spatial);
    }
    api_put(&draft->task, ".");
}

static problem_part result_of(const problem_draft *draft) {
    static const struct {
        const char *algorithm;
        problem_part part;
    } RESULTS[] = {
        {"unit", {"vector", "the unit vector along a"}},
        {"sum", {"vector", "the vector a + b", 2}},
        {"difference", {"vector", "the vector a − b", 2}},
        {"dot", {"dot", "the dot product a · b"}},
        {"cross", {"vector", "the cross product a × b", 2}},
        {"angle", {"angle", "the angle between them, in degrees"}},
        {"triple-product", {"triple_product", "the scalar triple product a · (b × c)"}},
    };
    for (size_t i = 0; i < RS_COUNT(RESULTS); i++) {
        if (problem_is(draft, RESULTS[i].algorithm)) {
            return RESULTS[i].part;
        }
    }
    return (problem_part){"length", "its length"};
}

static void ask_for_result(problem_draft *draft, bool has_root) {
    if (problem_is(draft, "unit")) {
        problem_round(draft, PROBLEM_OR_FRACTIONS, 3);
    } else if (has_root || problem_is(draft, "angle")) {
        problem_round(draft, PROBLEM_ROUNDED_LAST, 2);
    }
    problem_ask(draft, result_of(draft));
}

static void make_sum(problem_draft *draft) {
    bool hard = draft->difficulty == API_HARD;
    operands v;
    do {
        v = draw_operands(draft);
    } while (!suits(draft, &v) && problem_try_again(draft));
    put_operands(draft, &v);
    bool measured = adds(draft) || (problem_is(draft, "cross") && draft->difficulty != API_EASY);
    ask_for_result(draft, hard && (measured || takes_one(draft)));
    if (measured) {
        problem_ask(draft, (problem_part){"length", "its length"});
    }
}

enum { POSITIVE, NEGATIVE, ON_AN_AXIS, LONG, ALIKE, OPPOSITE, SQUARE, KIND_COUNT };

static const char *const KINDS[KIND_COUNT + 1] = {
    [POSITIVE] = "every component of a is positive",
    [NEGATIVE] = "every component of a is negative",
    [ON_AN_AXIS] = "a lies along an axis",
    [LONG] = "the components of a are in the hundreds",
    [ALIKE] = "b, if there is one, points the same way as a",
    [OPPOSITE] = "b, if there is one, points the opposite way to a",
    [SQUARE] = "b, if there is one, is at right angles to a",
};

static problem_point draw_edge_vector(problem_draft *draft) {
    int least = draft->kind == LONG ? 200 : 2;
    int at[3];
    for (int i = 0; i < 3; i++) {
        at[i] = problem_draw(draft, least, 4 * least + 1);
    }
    if (draft->kind == ON_AN_AXIS) {
        int axis = problem_draw(draft, 0, 2);
        at[(axis + 1) % 3] = at[(axis + 2) % 3] = 0;
        at[axis] *= problem_draw_signed(draft, 1, 1);
    }
    return sum_times(draft->kind == NEGATIVE ? -1 : 1, (problem_point){at[0], at[1], at[2]});
}

static void make_edge_case(problem_draft *draft) {
    operands v = {draw_edge_vector(draft), .spatial = true};
    do {
        v.b = sum_draw_vector(draft, true, 9);
    } while (sum_are_parallel(v.a, v.b) && problem_try_again(draft));
    if (draft->kind == SQUARE) {
        v.b = sum_cross(v.a, v.b);
    } else if (draft->kind >= ALIKE) {
        v.b = sum_times(problem_draw(draft, 2, 7) * (draft->kind == ALIKE ? 1 : -1), v.a);
    }
    v.c = sum_draw_vector(draft, true, 9);
    put_operands(draft, &v);
    ask_for_result(draft, takes_one(draft));
}

const problem_generator api_vector_problems_2 = {
    "length unit sum difference dot cross angle triple-product", make_sum, .kinds = KINDS,
    .make_edge_case = make_edge_case};
