/* Marks circles and ellipses: their results, and the methods with a decision value. */
#include "api/ops/round/marking.h"

#include <string.h>

/* The pieces of a shape that will do for the whole. */
typedef enum piece { OCTANT, OCTANT_AND_ONE_PAST, QUADRANT } piece;

/* In the order in which they are drawn. */
static bool cut_piece(const grade_walker *shape, const grade_area *whole, piece which,
                      rs_pixel_list *pixels) {
    bool from_top = shape->state.walk.straight.x != 0;
    rs_pixel last = {-1, -1}; /* as if from the top */
    rs_pixel before = last;
    for (size_t i = 0; i < whole->listed && rs_work(pixels->ctx, 1); i++) {
        rs_pixel at = {whole->order[i].x - shape->center.x, whole->order[i].y - shape->center.y};
        rs_pixel upright = grade_mirror(at, from_top ? 0 : 4);
        if (at.x < 0 || at.y < 0 || (which != QUADRANT && upright.x > upright.y) ||
            (at.x == before.x && at.y == before.y)) {
            continue;
        }
        before = at;
        last = upright.x < upright.y && upright.x > last.x ? upright : last;
        if (!RS_PUSH(pixels->ctx, pixels, at)) {
            return false;
        }
    }
    return which != OCTANT_AND_ONE_PAST || last.x < 0 ||
           RS_PUSH(pixels->ctx, pixels, grade_mirror(last, from_top ? 4 : 0));
}

/* Its forms are each piece from the centre and in place, after the whole if it is that. */
bool grade_round_set_result(rs_context *ctx, const grade_walker *shape, grade_area whole, int index,
                            grade_part *part) {
    bool is_whole = index == GRADE_RESULTS;
    grade_part forms = grade_part_like(part);
    forms.area = whole;
    piece last = is_whole || grade_is_ellipse(shape) ? QUADRANT : OCTANT_AND_ONE_PAST;
    for (piece which = grade_is_ellipse(shape) ? QUADRANT : OCTANT; which <= last; which++) {
        rs_pixel_list pixels = {.ctx = ctx};
        grade_part form = grade_part_like(part);
        if (!cut_piece(shape, &whole, which, &pixels)) {
            return false;
        }
        form.area = grade_area_of_pixels(ctx, pixels.items, pixels.count);
        if (!grade_part_add_other(ctx, &forms, &form)) {
            return false;
        }
        if (shape->center.x || shape->center.y) {
            pixels.items = rs_copy(ctx, pixels.items, pixels.count, sizeof *pixels.items);
            for (size_t i = 0; pixels.items && i < pixels.count; i++) {
                pixels.items[i] = grade_in_place(shape, pixels.items[i]);
            }
            form.area = grade_area_of_pixels(ctx, pixels.items, pixels.count);
            grade_part_add_other(ctx, &forms, &form);
        }
    }
    if (rs_ok(ctx)) {
        *part = is_whole ? forms : *forms.other;
    }
    return rs_ok(ctx);
}

static grade_area mirrored(rs_context *ctx, const grade_walker *shape, const rs_pixel_list *path) {
    rs_pixel_list all = {.ctx = ctx};
    for (size_t i = 0; i < path->count && rs_ok(ctx); i++) {
        size_t first = all.count;
        for (int which = 0; which < shape->mirrors; which++) {
            rs_pixel at = grade_in_place(shape, grade_mirror(path->items[i], which));
            /* `first` counts each pixel once, though on an axis it is its own image. */
            size_t same = first;
            while (same < all.count && memcmp(&all.items[same], &at, sizeof at) != 0) {
                same++;
            }
            (void)(same == all.count && RS_PUSH(ctx, &all, at));
        }
    }
    return grade_area_of_pixels(ctx, all.items, all.count);
}

/* Whether testing the slope at the next midpoint gives another table for the same pixels. */
static bool has_other_switch(rs_context *ctx, grade_walker usual) {
    grade_walker other = usual;
    bool differs = false;
    other.variant = SWITCHES_AT_MIDPOINT;
    while (usual.goes_on(&usual) && rs_work(ctx, 4)) {
        grade_walker_step(&usual);
        grade_walker_step(&other);
        differs |= usual.state.region != other.state.region;
        if (memcmp(&usual.state.walk.at, &other.state.walk.at, sizeof(rs_pixel)) != 0) {
            return false;
        }
    }
    return differs;
}

/* The textbook's walk of an ellipse, if it meets the x-axis short of the tip; otherwise empty. */
static rs_pixel_list path_without_tip(rs_context *ctx, grade_walker walker) {
    rs_pixel_list path = {.ctx = ctx};
    int64_t rx = walker.state.rx;
    int64_t ry = walker.state.walk.at.y;
    if (!grade_is_ellipse(&walker) || !ry || rx < ry * ry) {
        return path;
    }
    walker.variant = STOPS_AT_AXIS;
    while (rs_work(ctx, 2) && RS_PUSH(ctx, &path, walker.state.walk.at) &&
           walker.goes_on(&walker)) {
        grade_walker_step(&walker);
    }
    path.count = walker.state.walk.at.x < rx ? path.count : 0;
    return path;
}

static bool start(grade_run *run) {
    grade_walk *walk = run->state;
    if (!run->layout) {
        walk->walker = grade_round_walker(&run->solution->call, run->mistake);
    }
    if (!grade_walk_start(run)) {
        return false;
    }
    if (run->layout >= GRADE_OTHER_WALK && walk->other == STOPS_AT_AXIS) {
        walk->walker.variant = STOPS_AT_AXIS;
        run->table->note = "The table stops at y = 0, short of the tip, as in most textbooks.";
    } else if (run->layout >= GRADE_OTHER_WALK) {
        walk->walker.variant = SWITCHES_AT_MIDPOINT;
        run->table->note =
            "Region 2 starts by the slope at the next midpoint, as in some textbooks.";
    }
    return true;
}

/* It walks the whole ellipse, so it comes after the operation has refused one that is too large. */
static void setup(grade_run *run) {
    grade_walk *walk = run->state;
    if (!run->trail && run->solution->traced && grade_is_ellipse(&walk->walker) &&
        !run->solution->mistake) {
        walk->other = path_without_tip(run->ctx, walk->walker).count ? STOPS_AT_AXIS
                      : has_other_switch(run->ctx, walk->walker)     ? SWITCHES_AT_MIDPOINT
                                                                     : 0;
    }
    grade_walk_setup(run);
}

/* Those of another shape that is as right. */
static void add_forms(rs_context *ctx, const grade_walker *shape, grade_area whole, int index,
                      grade_part *part) {
    grade_part forms = grade_part_like(part);
    if (grade_round_set_result(ctx, shape, whole, index, &forms)) {
        forms.whole = index == GRADE_RESULTS;
        grade_part_add_other(ctx, part, &forms);
    }
}

static bool finish(grade_run *run) {
    const grade_walker *shape = grade_walker_of(run->solution);
    grade_area whole = run->solution->parts[GRADE_RESULTS].area;
    rs_pixel_list path;
    if (grade_walk_path(run, &path)) {
        whole = mirrored(run->ctx, shape, &path);
    } else if (run->trail) {
        return false;
    }
    rs_pixel_list tipless =
        run->trail || run->mistake ? (rs_pixel_list){0} : path_without_tip(run->ctx, *shape);
    for (int index = GRADE_RESULTS; index <= GRADE_PIECE; index++) {
        grade_part *part = grade_wanted_result(run, index);
        if (part && grade_round_set_result(run->ctx, shape, whole, index, part) && tipless.count) {
            add_forms(run->ctx, shape, mirrored(run->ctx, shape, &tipless), index, part);
        }
    }
    return rs_ok(run->ctx);
}

static bool tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    return grade_round_tidy(ctx, usual, answer) && grade_walk_tidy(ctx, usual, answer);
}

int grade_round_required(const grade_trail *trail) {
    const grade_answer *answer = trail->answer;
    bool implied = (grade_uses(answer, "px") || grade_uses(answer, "x")) &&
                   (grade_uses(answer, "py") ||
                    (grade_uses(answer, "y") && (grade_column_index(trail->table, "py") < 0 ||
                                                 trail->table->excluded_columns)));
    if (implied || grade_uses(answer, "mirrors")) {
        return GRADE_NO_PART;
    }
    return answer->parts[GRADE_RESULTS].present || answer->picture.present ? GRADE_RESULTS
                                                                           : GRADE_PIECE;
}

static const grade_stepper STEPPER = {
    GRADE_WALK_STEPPER,      .other_layouts = GRADE_WALK_LAYOUTS - 1,
    .start = start,          .setup = setup,
    .step = grade_walk_step, .finish = finish,
};

const grade_rules api_circle_marking = {
    .stepper = &STEPPER,
    .mistakes = grade_circle_mistakes,
    .marks_rows = true,
    .tidy = tidy,
    .required = grade_round_required,
    .also_right = grade_walk_also_right,
};
const grade_rules api_ellipse_marking = {
    .stepper = &STEPPER,
    .mistakes = grade_ellipse_mistakes,
    .marks_rows = true,
    .tidy = tidy,
    .required = grade_round_required,
    .also_right = grade_walk_also_right,
};
