/* Marks circles and ellipses whose points are worked out and rounded: the direct and polar methods.
 */
#include "api/ops/round/marking.h"

/* A table may go on past the piece that is needed, by at most so many rows. */
enum { MOST_ROWS_PAST = 100 };

/* From the column of x. */
enum { ANGLE = -1, X, Y, PX, PY, MIRRORS };
enum { DIRECT_X = 2 }; /* of an ellipse */

static const struct {
    bool plain;                      /* the pixels stand in the place of the points */
    bool points_moved, pixels_moved; /* by the centre */
} LAYOUTS[] = {
    {0}, {true, false, false}, {false, true, true}, {true, true, true}, {false, false, true}};

/* A layout is one of those, in one of these ways. Only a polar table has the others. */
enum { FROM_OTHER_END = 1, ANGLE_FROM_TOP = 2, WAYS = 4, PLACINGS = RS_COUNT(LAYOUTS) };
/* A longer table comes from a program. */
enum { LONGEST_TURNED = 200 };

typedef struct points_state {
    grade_walker shape;
    int x; /* its column */
    bool polar;
    size_t traced; /* rows */
    int placing, way;
} points_state;

static bool start(grade_run *run) {
    points_state *state = run->state;
    state->shape = grade_round_walker(&run->solution->call, 0);
    state->placing = run->layout % PLACINGS;
    state->way = run->layout / PLACINGS;
    /* Replays are many, so they leave the rarer angles out. */
    if ((state->way && (!state->polar || state->traced > LONGEST_TURNED)) ||
        (state->way & ANGLE_FROM_TOP && grade_is_replay(run))) {
        return false;
    }
    run->basis = state->way & FROM_OTHER_END ? GRADE_ON_NOTHING : GRADE_ON_TRACE;
    if (LAYOUTS[state->placing].plain) {
        run->table->excluded_columns = grade_column_bits(run->table, "px py");
    }
    if (state->way & ANGLE_FROM_TOP) {
        run->table->needed_columns = grade_column_bits(run->table, "angle");
    }
    return state->placing <= 1 || state->shape.center.x || state->shape.center.y;
}

static void setup(grade_run *run) {
    points_state *state = run->state;
    state->x = grade_column_index(run->table, "x");
    state->polar = grade_column_index(run->table, "angle") >= 0;
    state->traced = run->table->count;
}

/* A point from the centre, and its pixel, as the layout places them. */
static void show_placed(grade_run *run, rs_point point, rs_pixel at) {
    const points_state *state = run->state;
    rs_pixel center = state->shape.center;
    point = LAYOUTS[state->placing].plain ? rs_point_at(at.x, at.y) : point;
    if (LAYOUTS[state->placing].points_moved) {
        point = rs_point_add(point, rs_point_at(center.x, center.y));
    }
    at = LAYOUTS[state->placing].pixels_moved ? grade_in_place(&state->shape, at) : at;
    grade_show_xy(run, state->x + X, point, 0);
    grade_show_xy(run, state->x + PX, rs_point_at(at.x, at.y), GRADE_COUNTED);
}

static rs_pixel pixel_of(rs_point point) {
    return (rs_pixel){rs_round(point.x, RS_ROUND_HALF_AWAY), rs_round(point.y, RS_ROUND_HALF_AWAY)};
}

static void show_point(grade_run *run, rs_point point) {
    show_placed(run, point, pixel_of(point));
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
    int column = ((const points_state *)run->state)->x + ANGLE;
    return grade_first_table(run->solution)->items[row].cells[column].number;
}

static rs_point point_at(const api_call *call, rs_num angle, const grade_rounding *rounding) {
    rs_point radii = radii_of(call);
    rs_num cosine = rs_cos(angle);
    rs_num sine = rs_sin(angle);
    grade_round_early(rounding, &cosine);
    grade_round_early(rounding, &sine);
    return (rs_point){.x = rs_mul(radii.x, cosine), .y = rs_mul(radii.y, sine)};
}

static void show_angle(grade_run *run, const points_state *state, rs_num angle) {
    grade_show(run, state->x + ANGLE,
               grade_number(state->way & ANGLE_FROM_TOP ? rs_sub(rs_int(90), angle) : angle));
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
    show_angle(run, state, angle);
    show_point(run, point_at(&run->solution->call, angle, run->rounding));
    return true;
}

/* The same steps from the other end, so that a short last one is still the last. */
static grade_due step_back(grade_run *run, const points_state *state) {
    if (run->k >= state->traced) {
        return GRADE_ENDED;
    }
    rs_num turned = rs_sub(angle_in(run, run->k), angle_in(run, 0));
    rs_num angle = rs_sub(angle_in(run, state->traced - 1), turned);
    show_angle(run, state, angle);
    show_point(run, point_at(&run->solution->call, angle, run->rounding));
    size_t same = state->traced - 1 - run->k;
    if (rs_equal(angle_in(run, same), angle)) {
        grade_show(run, state->x + MIRRORS,
                   grade_first_table(run->solution)->items[same].cells[state->x + MIRRORS]);
    }
    return !run->k && state->traced > 1 ? GRADE_MAY_STOP : GRADE_DUE;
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
    show_point(run, (rs_point){.x = xy[!top], .y = xy[top]});
    return true;
}

static grade_due lay_out_row(grade_run *run, const points_state *state) {
    if (run->k >= run->table->count) {
        return GRADE_ENDED;
    }
    const grade_row *row = &run->table->items[run->k];
    const grade_cell *cells = &row->cells[state->x];
    if (state->polar) {
        show_angle(run, state, cells[ANGLE].number);
    }
    show_placed(run, (rs_point){.x = cells[X].number, .y = cells[Y].number},
                (rs_pixel){cells[PX].number.top, cells[PY].number.top});
    return row->optional ? GRADE_MAY_STOP : GRADE_DUE;
}

/* A pixel follows from the student's own point, as it was meant or as it is written. */
static void guess_pixel(grade_run *run, const points_state *state) {
    const grade_row *rows[] = {run->own, run->trail->given};
    int column = run->column - state->x;
    bool moved = LAYOUTS[state->placing].pixels_moved && !LAYOUTS[state->placing].points_moved;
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
        return (state->way & FROM_OTHER_END ? step_back : lay_out_row)(run, state);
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

/* The ellipse's point in the pixel's column, or in its row. False unless it rounds to the pixel. */
static bool solve_for(rs_point radii, rs_pixel at, bool by_row, rs_point *point) {
    rs_num known = rs_int(by_row ? at.y : at.x);
    rs_num share = rs_div(known, by_row ? radii.y : radii.x);
    rs_num rest = rs_sub(rs_int(1), rs_mul(share, share));
    if (!rs_is_finite(rest) || rs_sign(rest) < 0) {
        return false;
    }
    rs_num found = rs_mul(by_row ? radii.x : radii.y, rs_sqrt(rest));
    *point = by_row ? (rs_point){.x = found, .y = known} : (rs_point){.x = known, .y = found};
    return pixel_of(*point).x == at.x && pixel_of(*point).y == at.y;
}

/* Whether the row finds that pixel as one region does, with its point moved by `shift`. */
static bool is_worked_as(const api_call *call, const grade_part *rows, const grade_row *row,
                         rs_pixel at, rs_ellipse_region region, rs_pixel shift) {
    static const char *const KEYS[] = {"region", "x", "y"};
    rs_point point;
    if (!solve_for(radii_of(call), at, region == RS_ELLIPSE_STEEP, &point)) {
        return false;
    }
    bool plain = grade_cell_at(rows, row, "px")->kind == GRADE_BLANK;
    point = rs_point_add(point, rs_point_at(shift.x, shift.y));
    const grade_cell due[] = {grade_int(region), grade_number(point.x), grade_number(point.y)};
    rs_pixel own;
    plain = plain && grade_row_pixel(rows, row, "x", "y", &own) && own.x == at.x + shift.x &&
            own.y == at.y + shift.y;
    for (size_t i = 0; i < (plain ? 1 : RS_COUNT(KEYS)); i++) {
        const grade_cell *given = grade_cell_at(rows, row, KEYS[i]);
        if (given->kind != GRADE_BLANK &&
            !grade_compare(given, &due[i], 0, &(grade_tolerance){-1, rows->places})) {
            return false;
        }
    }
    return true;
}

/* Near the change of region both equations give the same pixel, so either may be used. */
static bool fits_either_region(const grade_mismatch *cell) {
    const grade_trail *trail = cell->trail;
    const points_state *state = trail->table->start;
    const grade_part *first = grade_first_table(trail->solution);
    rs_pixel at;
    if (!grade_is_ellipse(&state->shape) || cell->part != GRADE_ROWS ||
        cell->column >= state->x + PX || trail->count >= first->count ||
        !grade_row_pixel(first, &first->items[trail->count], "px", "py", &at)) {
        return grade_walk_also_right(cell);
    }
    bool flat = first->items[trail->count].cells->number.top == RS_ELLIPSE_FLAT;
    return is_worked_as(&trail->solution->call, &trail->answer->parts[GRADE_ROWS], trail->given, at,
                        flat ? RS_ELLIPSE_STEEP : RS_ELLIPSE_FLAT,
                        LAYOUTS[state->placing].points_moved ? state->shape.center : (rs_pixel){0});
}

/* The pixel where the regions meet may be worked out in both. */
static bool is_found_twice(const grade_solution *usual, const grade_part *rows, size_t second) {
    const grade_row *row = &rows->items[second];
    rs_pixel center = grade_walker_of(usual)->center;
    rs_point point;
    if (!grade_cells_equal(&row[-1].cells[DIRECT_X + PX], &row->cells[DIRECT_X + PX], 2) ||
        !grade_cells_point(&row->cells[DIRECT_X], 2, &point)) {
        return false;
    }
    for (int moved = 0; moved < 2; moved++) {
        rs_pixel shift = moved ? center : (rs_pixel){0};
        rs_pixel at = pixel_of(rs_point_sub(point, rs_point_at(shift.x, shift.y)));
        if (grade_area_holds(&usual->parts[GRADE_PIECE].area, at) &&
            is_worked_as(&usual->call, rows, row - 1, at, RS_ELLIPSE_FLAT, shift) &&
            is_worked_as(&usual->call, rows, row, at, RS_ELLIPSE_STEEP, shift)) {
            return true;
        }
    }
    return false;
}

static bool tidy_direct(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    grade_part *rows = &answer->parts[GRADE_ROWS];
    bool has_regions = grade_is_ellipse(grade_walker_of(usual));
    for (size_t i = 1; has_regions && i < rows->count && rs_work(ctx, 40); i++) {
        if (is_found_twice(usual, rows, i)) {
            grade_drop_row(rows, i);
            break;
        }
    }
    return grade_round_tidy(ctx, usual, answer);
}

static const grade_stepper STEPPER = {
    .size = sizeof(points_state),
    .other_layouts = WAYS * PLACINGS - 1,
    .start = start,
    .setup = setup,
    .step = step,
};

const grade_rules api_direct_marking = {
    .stepper = &STEPPER,
    .mistakes = grade_mirror_mistakes,
    .marks_rows = true,
    .amend = amend,
    .tidy = tidy_direct,
    .required = grade_round_required,
    .also_right = fits_either_region,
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
