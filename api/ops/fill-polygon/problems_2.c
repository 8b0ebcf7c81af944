/* Polygons to fill, in generator 2. */
#include "api/ops/fill-polygon/problems.h"

enum { MOST_VERTICES = 8 };

static void put_polygon(problem_draft *draft, const problem_point *at, int count) {
    problem_put_fill(draft, at, count);
    api_put(&draft->task, ".");
    if (problem_is(draft, "fence")) {
        api_put_format(&draft->fields, ",\"fence\":%d", at[0].x);
        api_put_format(&draft->task, " Put the fence at x = %d.", at[0].x);
    }
}

static void ask_for_spans(problem_draft *draft, int marks) {
    problem_ask(
        draft,
        (problem_part){
            "spans",
            "the spans filled on each scan line y, each by the x of its first and last pixel",
            marks});
}

/* Moves the right side out, so that the lowest vertex becomes a level edge. */
static int flatten_bottom(problem_draft *draft, problem_point *at, int count) {
    problem_point wide[MOST_VERTICES] = {{0}};
    int width = problem_draw(draft, 2, 4);
    for (int i = 0; i <= count; i++) {
        wide[i] = at[i ? i - 1 : 0];
        wide[i].x += i >= 1 && i <= 3 ? width : 0;
    }
    memcpy(at, wide, sizeof wide);
    return count + 1;
}

static void make_fill(problem_draft *draft) {
    problem_point at[MOST_VERTICES] = {{0}};
    int count = 0;
    do {
        count = problem_draw_crown(draft, at);
        count = draft->difficulty == API_HARD ? flatten_bottom(draft, at, count) : count;
    } while (problem_is(draft, "convex") && !problem_is_convex(at, count) &&
             problem_try_again(draft));
    problem_point shift = problem_draw_point(draft, 0, 20);
    bool upside_down = draft->difficulty != API_EASY && problem_draw(draft, 0, 1);
    for (int i = 0; i < count; i++) {
        at[i] =
            (problem_point){shift.x + at[i].x, shift.y + (upside_down ? 14 - at[i].y : at[i].y)};
    }
    put_polygon(draft, at, count);
    if (problem_is(draft, "scanline") || problem_is(draft, "convex")) {
        problem_round(draft, PROBLEM_OR_FRACTIONS, 2);
        problem_ask(draft,
                    (problem_part){"rows", "a table of each scan line y and the x of its crossings",
                                   1, "crossings"});
    }
    ask_for_spans(draft, 1);
    draft->conventions = "span top_row";
}

static const char *const KINDS[] = {
    "the polygon is a triangle",
    "the polygon is an upright rectangle",
    "the bottom edge is horizontal",
    "the top edge is horizontal",
    "a scan line passes through a vertex at the side",
    "the vertices run clockwise",
    "three vertices are in line",
    "an edge is nearly horizontal",
    "the top has a notch, or in a convex fill is a sharp point",
    "the bottom has a notch, or in a convex fill is a sharp point",
    "a side has a step, or in a convex fill is vertical",
    NULL,
};

typedef struct sketch {
    int count;
    problem_point at[MOST_VERTICES];
} sketch;

/* Beside KINDS, within 0 to 12. */
static const sketch SKETCHES[] = {
    {3, {{2, 0}, {11, 4}, {0, 9}}},          {4, {{0, 0}, {7, 0}, {7, 5}, {0, 5}}},
    {3, {{0, 0}, {10, 0}, {3, 8}}},          {3, {{4, 0}, {11, 7}, {0, 7}}},
    {4, {{5, 0}, {12, 3}, {7, 10}, {0, 6}}}, {4, {{4, 0}, {0, 5}, {6, 9}, {11, 4}}},
    {4, {{2, 0}, {6, 3}, {10, 6}, {0, 10}}}, {3, {{0, 0}, {12, 1}, {5, 6}}},
    {3, {{0, 1}, {3, 0}, {2, 12}}},          {3, {{2, 0}, {3, 12}, {0, 11}}},
    {3, {{0, 0}, {9, 4}, {0, 7}}},
};
_Static_assert(RS_COUNT(SKETCHES) + 1 == RS_COUNT(KINDS), "each kind has a sketch");

/* Beside the last of KINDS. */
static const sketch CONCAVE[] = {
    {5, {{5, 0}, {12, 9}, {7, 4}, {1, 10}, {0, 3}}},
    {5, {{1, 0}, {6, 5}, {12, 1}, {8, 10}, {0, 7}}},
    {6, {{1, 0}, {12, 1}, {11, 4}, {6, 4}, {5, 9}, {0, 8}}},
};

static void make_edge_case(problem_draft *draft) {
    int concave = draft->kind - (int)(RS_COUNT(SKETCHES) - RS_COUNT(CONCAVE));
    sketch shape =
        concave < 0 || problem_is(draft, "convex") ? SKETCHES[draft->kind] : CONCAVE[concave];
    int stretch = problem_draw(draft, 1, 3);
    problem_point shift = problem_draw_point(draft, 1, 25);
    for (problem_point *at = shape.at; at < shape.at + shape.count; at++) {
        *at = (problem_point){shift.x + stretch * at->x, shift.y + at->y};
    }
    put_polygon(draft, shape.at, shape.count);
    ask_for_spans(draft, 1);
}

const problem_generator api_fill_polygon_problems_2 = {
    "scanline convex edge fence", make_fill, .kinds = KINDS, .make_edge_case = make_edge_case};
