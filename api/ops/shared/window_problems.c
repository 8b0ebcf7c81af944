#include "api/ops/shared/window_problems.h"

enum { MARGIN = 5, SKETCH_SIDE = 8 };

static problem_window upright_window(problem_point min, problem_point max) {
    return (problem_window){min, max, {min, {max.x, min.y}, max, {min.x, max.y}}, 4};
}

problem_window problem_draw_window(problem_draft *draft, bool bevelled) {
    problem_point min = problem_draw_point(draft, draft->difficulty == API_HARD ? -6 : MARGIN, 10);
    problem_point size = problem_draw_point(draft, 6, 10);
    problem_point max = {min.x + size.x + 2, min.y + size.y, 0};
    if (bevelled) {
        return (problem_window){min,
                                max,
                                {{min.x + 2, min.y},
                                 {max.x, min.y},
                                 {max.x, max.y - 3},
                                 {max.x - 3, max.y},
                                 {min.x, max.y},
                                 {min.x, min.y + 2}},
                                6};
    }
    return upright_window(min, max);
}

problem_point problem_draw_near(problem_draft *draft, const problem_window *w) {
    int x = problem_draw(draft, w->min.x - MARGIN, w->max.x + MARGIN);
    return (problem_point){x, problem_draw(draft, w->min.y - MARGIN, w->max.y + MARGIN), 0};
}

int problem_depth(const problem_window *w, int edge, problem_point point) {
    return problem_turn(w->corners[edge], w->corners[(edge + 1) % w->count], point);
}

int problem_outcode(const problem_window *w, problem_point point) {
    int code = 0;
    for (int edge = 0; edge < w->count; edge++) {
        if (problem_depth(w, edge, point) == 0) {
            return -1;
        }
        code |= (problem_depth(w, edge, point) < 0) << edge;
    }
    return code;
}

int problem_count_edges(int code) {
    return __builtin_popcount((unsigned)code);
}

bool problem_cuts_cleanly(const problem_window *w, problem_point a, problem_point b, int finest) {
    for (int edge = 0; edge < w->count; edge++) {
        int from = problem_depth(w, edge, a);
        int span = from - problem_depth(w, edge, b);
        bool crosses = (from < 0) != (from - span < 0);
        if (problem_turn(a, b, w->corners[edge]) == 0 ||
            (crosses &&
             (finest * from * (b.x - a.x) % span || finest * from * (b.y - a.y) % span))) {
            return false;
        }
    }
    return true;
}

bool problem_middle_is_inside(const problem_window *w, problem_point a, problem_point b) {
    for (int edge = 0; edge < w->count; edge++) {
        if (problem_depth(w, edge, a) + problem_depth(w, edge, b) <= 0) {
            return false;
        }
    }
    return true;
}

void problem_put_window(problem_draft *draft, const problem_window *w) {
    bool upright = w->count == 4;
    api_put(&draft->task, upright ? " against the window with opposite corners "
                                  : " against the convex window with corners ");
    problem_put_points(draft, "window", upright ? (problem_point[]){w->min, w->max} : w->corners,
                       upright ? 2 : w->count, false, "");
}

problem_window problem_place_sketch(problem_draft *draft, const problem_point *sketch, int count,
                                    int quarter_turns, problem_point *placed) {
    problem_point scale = problem_draw_point(draft, 1, 3);
    problem_point min = problem_draw_point(draft, 13, 27);
    for (int i = 0; i < count; i++) {
        problem_point at = sketch[i];
        for (int turn = 0; turn < quarter_turns; turn++) {
            at = (problem_point){SKETCH_SIDE - at.y, at.x};
        }
        placed[i] = (problem_point){min.x + scale.x * at.x, min.y + scale.y * at.y};
    }
    return upright_window(
        min, (problem_point){min.x + scale.x * SKETCH_SIDE, min.y + scale.y * SKETCH_SIDE});
}
