/* Marks circles and ellipses whose points are worked out and rounded: the direct and polar methods.
 */
#include "api/ops/round/marking.h"

/* A table may go on past the piece that is needed, by at most so many rows. */
enum { MOST_ROWS_PAST = 100 };

/* From the column of x. */
enum { ANGLE = -1, X, Y, PX, PY };

static const struct {
    bool plain;                      /* the pixels stand in the place of the points */
    bool points_moved, pixels_moved; /* by the centre */
} LAYOUTS[] = {
    {0}, {true, false, false}, {false, true, true}, {true, true, true}, {false, false, true}};

typedef struct points_state {
    grade_walker shape;
    int x; /* its column */
    bool polar;
    size_t traced; /* rows */
} points_state;

static bool start(grade_run *run) {
    points_state *state = run->state;
    state->shape = grade_round_walker(&run->solution->call, 0);
    run->basis = GRADE_ON_TRACE;
    if (LAYOUTS[run->layout].plain) {
        run->table->excluded_columns = grade_column_bits(run->table, "px py");
    }
    return run->layout <= 1 || state->shape.center.x || state->shape.center.y;
}

static void setup(grade_run *run) {
    points_state *state = run->state;
    state->x = grade_column_index(run->table, "x");
    state->polar = grade_column_index(run->table, "angle") >= 0;
    state->traced = run->table->count;
}

static void show_point(grade_run *run, rs_num x, rs_num y) {
    int column = ((const points_state *)run->state)->x;
    grade_show_xy(run, column + X, (rs_point){x, y}, 0);
    grade_show(run, column + PX, grade_int(rs_round(x, RS_ROUND_HALF_AWAY)));
    grade_show(run, column + PY, grade_int(rs_round(y, RS_ROUND_HALF_AWAY)));
}

static rs_point radii_of(const api_call *call) {
    if (call->op == &api_op_circle) {
        rs_num radius = ((const api_circle_args *)call->args)->radius;
        return (rs_point){.x = radius, .y = radius};
    }
    const api_ellipse_args *ellipse = call->args;
    return (rs_point){.x = ellipse->rx, .y = ellipse->ry};
}

static rs_num angle_in(const grade_run *run, size_t row) {
    return run->table->items[row].cells[((const points_state *)run->state)->x + ANGLE].number;
}

/* On round the shape, at the same step, for a whole turn. */
static bool step_by_angle(grade_run *run, const points_state *state) {
    rs_num angle;
    if (run->k < state->traced) {
        angle = angle_in(run, run->k);
    } else if (state->traced < 2 || state->traced > MOST_ROWS_PAST ||
               run->k >= state->traced + MOST_ROWS_PAST) {
        return false;
    } else {
        rs_num turn = rs_sub(angle_in(run, 1), angle_in(run, 0));
        rs_num turned = rs_mul(turn, rs_int((int64_t)run->k));
        angle = rs_add(angle_in(run, 0), turned);
        if (!rs_is_exact(turn) || rs_compare(rs_abs(turned), rs_int(360)) > 0) {
            return false;
        }
    }
    rs_point radii = radii_of(&run->solution->call);
    rs_num cosine = rs_cos(angle);
    rs_num sine = rs_sin(angle);
    grade_round_early(run->rounding, &cosine);
    grade_round_early(run->rounding, &sine);
    grade_show(run, state->x + ANGLE, grade_number(angle));
    show_point(run, rs_mul(radii.x, cosine), rs_mul(radii.y, sine));
    return true;
}

/* On past a circle's diagonal, to the axis. */
static bool step_by_column(grade_run *run) {
    const rs_circle *circle = &((const api_circle_args *)run->args)->circle;
    int64_t k = (int64_t)run->k;
    if (run->solution->call.op != &api_op_circle || circle->radius > MOST_ROWS_PAST || !k ||
        k > circle->radius) {
        return false;
    }
    const rs_num xy[] = {rs_int(k), rs_sqrt(rs_int(circle->radius * circle->radius - k * k))};
    bool top = circle->octant == RS_OCTANT_TOP;
    show_point(run, xy[!top], xy[top]);
    return true;
}

static grade_due lay_out_row(grade_run *run, const points_state *state) {
    if (run->k >= run->table->count) {
        return GRADE_ENDED;
    }
    const grade_row *row = &run->table->items[run->k];
    for (int i = X; i <= PY; i++) {
        bool moved =
            i >= PX ? LAYOUTS[run->layout].pixels_moved : LAYOUTS[run->layout].points_moved;
        rs_num value = row->cells[state->x + (LAYOUTS[run->layout].plain ? i | PX : i)].number;
        int64_t shift = i % 2 ? state->shape.center.y : state->shape.center.x;
        grade_show(run, state->x + i, grade_number(rs_add(value, rs_int(moved * shift))));
    }
    return row->optional ? GRADE_MAY_STOP : GRADE_DUE;
}

/* A pixel follows from the student's own point, as it was meant or as it is written. */
static void guess_pixel(grade_run *run, const points_state *state) {
    const grade_row *rows[] = {run->own, run->trail->given};
    int column = run->column - state->x;
    bool moved = LAYOUTS[run->layout].pixels_moved && !LAYOUTS[run->layout].points_moved;
    int64_t shift = column == PX ? state->shape.center.x : state->shape.center.y;
    for (size_t i = 0; i < RS_COUNT(rows) && (column == PX || column == PY); i++) {
        const grade_cell *point = rows[i] ? &rows[i]->cells[run->column - PX] : NULL;
        if (point && grade_is_number(point)) {
            grade_show(run, run->column,
                       grade_int(rs_round(point->number, RS_ROUND_HALF_UP) + moved * shift));
        }
    }
}

static grade_due step(grade_run *run) {
    const points_state *state = run->state;
    bool past = run->k >= state->traced;
    if (grade_is_guessing(run)) {
        guess_pixel(run, state);
        return GRADE_DUE;
    }
    if (run->layout) {
        return lay_out_row(run, state);
    }
    if ((past || run->rounding->places) &&
        !(state->polar ? step_by_angle(run, state) : step_by_column(run))) {
        return GRADE_ENDED;
    }
    return past || (!run->k && state->traced > 1) ? GRADE_MAY_STOP : GRADE_DUE;
}

static bool amend(rs_context *ctx, grade_solution *solution) {
    const grade_walker *shape = grade_walker_of(solution);
    grade_part *parts = solution->parts;
    grade_area whole = parts[GRADE_RESULTS].area;
    grade_part_flag(&parts[GRADE_ROWS], "px py region", GRADE_COUNTED);
    grade_part_flag(&parts[GRADE_ROWS], "region mirrors", GRADE_OPTIONAL);
    return grade_round_set_result(ctx, shape, whole, GRADE_RESULTS, &parts[GRADE_RESULTS]) &&
           grade_round_set_result(ctx, shape, whole, GRADE_PIECE, &parts[GRADE_PIECE]);
}

static const grade_stepper STEPPER = {
    .size = sizeof(points_state),
    .other_layouts = RS_COUNT(LAYOUTS) - 1,
    .start = start,
    .setup = setup,
    .step = step,
};

const grade_rules api_direct_marking = {
    .stepper = &STEPPER,
    .mistakes = grade_mirror_mistakes,
    .marks_rows = true,
    .amend = amend,
    .tidy = grade_round_tidy,
    .required = grade_round_required,
    .also_right = grade_walk_also_right,
};
const grade_rules api_polar_marking = {
    .stepper = &STEPPER,
    .mistakes = grade_mirror_mistakes,
    .early_roundings = API_CHOICES("the sine and cosine"),
    .marks_rows = true,
    .amend = amend,
    .tidy = grade_round_tidy,
    .required = grade_round_required,
    .also_right = grade_walk_also_right,
};
