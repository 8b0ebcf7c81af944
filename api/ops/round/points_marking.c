/* Circles and ellipses whose points are worked out and rounded: the direct and polar methods. */
#include "api/core/names.h"
#include "api/ops/round/marking.h"

/* A table may go on past the piece that is needed, by at most so many rows. */
enum { MOST_ROWS_PAST = 100 };

static const char *const KEYS[] = {"x", "y", "px", "py"};

static void put_point(const grade_part *rows, grade_row *row, rs_num x, rs_num y) {
    const rs_num values[] = {x, y, rs_int(rs_round(x, RS_ROUND_HALF_AWAY)),
                             rs_int(rs_round(y, RS_ROUND_HALF_AWAY))};
    for (size_t i = 0; i < RS_COUNT(KEYS); i++) {
        grade_put(rows, row, KEYS[i], grade_number(values[i]));
    }
}

static rs_point radii_of(const api_call *call) {
    if (call->op == &api_op_circle) {
        rs_num radius = ((const api_circle_args *)call->args)->radius;
        return (rs_point){.x = radius, .y = radius};
    }
    const api_ellipse_args *ellipse = call->args;
    return (rs_point){.x = ellipse->rx, .y = ellipse->ry};
}

static void put_polar(const grade_solution *solution, grade_row *row, rs_num angle) {
    const grade_part *rows = &solution->parts[GRADE_ROWS];
    rs_point radii = radii_of(&solution->call);
    rs_num cosine = rs_cos(angle);
    rs_num sine = rs_sin(angle);
    grade_keep(&solution->keeping, &cosine);
    grade_keep(&solution->keeping, &sine);
    grade_put(rows, row, "angle", grade_number(angle));
    put_point(rows, row, rs_mul(radii.x, cosine), rs_mul(radii.y, sine));
}

/* An optional row, without its mirrors. NULL if memory ran out. */
static grade_row *add_row_past(rs_context *ctx, grade_part *rows) {
    if (!grade_part_add_row(ctx, rows, rows->items->cells, rows->items->width)) {
        return NULL;
    }
    grade_row *row = &rows->items[rows->count - 1];
    grade_put(rows, row, "mirrors", (grade_cell){0});
    row->optional = true;
    return row;
}

/* On round the shape, at the same step, for a whole turn. */
static void go_on_by_angle(rs_context *ctx, grade_solution *solution) {
    grade_part *rows = &solution->parts[GRADE_ROWS];
    size_t count = rows->count;
    for (size_t i = 0; solution->keeping.places && i < count && rs_work(ctx, 20); i++) {
        put_polar(solution, &rows->items[i], grade_cell_at(rows, &rows->items[i], "angle")->number);
    }
    if (count < 2 || count > MOST_ROWS_PAST) {
        return;
    }
    rs_num first = grade_cell_at(rows, &rows->items[0], "angle")->number;
    rs_num step = rs_sub(grade_cell_at(rows, &rows->items[1], "angle")->number, first);
    for (size_t i = count; i < count + MOST_ROWS_PAST && rs_is_exact(step); i++) {
        rs_num turned = rs_mul(step, rs_int((int64_t)i));
        grade_row *row =
            rs_compare(rs_abs(turned), rs_int(360)) <= 0 ? add_row_past(ctx, rows) : NULL;
        if (!row) {
            return;
        }
        put_polar(solution, row, rs_add(first, turned));
    }
}

/* On past the diagonal, to the axis. */
static void go_on_by_column(rs_context *ctx, grade_solution *solution) {
    const rs_circle *circle = &((const api_circle_args *)solution->call.args)->circle;
    grade_part *rows = &solution->parts[GRADE_ROWS];
    int64_t r = circle->radius;
    for (int64_t k = (int64_t)rows->count; r <= MOST_ROWS_PAST && k && k <= r; k++) {
        grade_row *row = add_row_past(ctx, rows);
        const rs_num xy[] = {rs_int(k), rs_sqrt(rs_int(r * r - k * k))};
        bool top = circle->octant == RS_OCTANT_TOP;
        put_point(rows, row, xy[!top], xy[top]);
    }
}

typedef struct layout {
    bool plain;                      /* the pixels stand in the place of the points */
    bool points_moved, pixels_moved; /* by the centre */
} layout;

static bool add_layout(rs_context *ctx, grade_part *rows, rs_pixel center, layout shown) {
    grade_part table;
    if (!grade_part_copy(ctx, rows, &table)) {
        return false;
    }
    for (size_t i = 0; i < table.count * RS_COUNT(KEYS); i++) {
        size_t key = i % RS_COUNT(KEYS);
        const grade_cell *from =
            grade_cell_at(rows, &rows->items[i / 4], KEYS[shown.plain ? key | 2 : key]);
        bool moved = key & 2 ? shown.pixels_moved : shown.points_moved;
        grade_put(
            &table, &table.items[i / 4], KEYS[key],
            grade_number(rs_add(from->number, rs_int(moved * (key % 2 ? center.y : center.x)))));
    }
    table.shuns = shown.plain ? grade_column_bits(rows, "px py") : 0;
    table.layout = shown.pixels_moved && !shown.points_moved ? GRADE_IN_PLACE : 0;
    return grade_part_add_other(ctx, rows, &table);
}

bool grade_round_solve_points(rs_context *ctx, grade_solution *solution) {
    static const layout LAYOUTS[] = {
        {true, false, false}, {false, true, true}, {true, true, true}, {false, false, true}};
    grade_walker shape = grade_round_walker(&solution->call);
    solution->own = rs_copy(ctx, &shape, 1, sizeof shape);
    if (!solution->own || !grade_solve_plainly(ctx, solution)) {
        return false;
    }
    grade_part *rows = &solution->parts[GRADE_ROWS];
    grade_part_flag(rows, "px py region", GRADE_COUNTED);
    grade_part_flag(rows, "region mirrors", GRADE_OPTIONAL);
    if (rows->count > 1) {
        rows->items[0].optional = true;
    }
    if (grade_column_index(rows, "angle") >= 0) {
        go_on_by_angle(ctx, solution);
    } else if (solution->call.op == &api_op_circle) {
        go_on_by_column(ctx, solution);
    }
    size_t count = shape.center.x || shape.center.y ? RS_COUNT(LAYOUTS) : 1;
    for (size_t i = 0; i < count && rs_ok(ctx); i++) {
        add_layout(ctx, rows, shape.center, LAYOUTS[i]);
    }
    return rs_ok(ctx) &&
           grade_round_set_results(ctx, solution, solution->parts[GRADE_RESULTS].area);
}

/* A pixel follows from the student's own point, as it was meant or as it is written. */
size_t grade_round_follow_points(const grade_trail *trail, size_t column, grade_cell *guesses) {
    const char *key = trail->part == GRADE_ROWS ? trail->table->columns[column] : "";
    const grade_row *rows[] = {trail->current, trail->given};
    size_t count = 0;
    for (size_t i = 0; i < RS_COUNT(rows) && api_list_holds("px py", key); i++) {
        const grade_cell *point = grade_cell_at(trail->table, rows[i], key + 1);
        if (grade_is_number(point)) {
            int64_t whole = rs_round(point->number, RS_ROUND_HALF_UP);
            rs_pixel at = grade_walker_place(trail->solution->own, trail->table->layout,
                                             (rs_pixel){whole, whole});
            guesses[count++] = grade_int(key[1] == 'x' ? at.x : at.y);
        }
    }
    return count;
}
