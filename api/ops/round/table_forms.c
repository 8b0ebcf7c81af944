/* Rows of a circle's or an ellipse's table that are not steps of the algorithm. */
#include "api/ops/round/marking.h"

#include <string.h>

/* The start row, and two past the end. */
enum { SPARE_ROWS = 3 };

static bool is_blank(const grade_part *rows, size_t row, const char *key) {
    return grade_cell_at(rows, &rows->items[row], key)->kind == GRADE_BLANK;
}

static bool has_p(const grade_part *rows, size_t row, rs_num p) {
    const grade_cell *cell = grade_cell_at(rows, &rows->items[row], "p");
    return grade_is_number(cell) && rs_equal(cell->number, p);
}

static bool stands_at(const grade_part *rows, size_t row, const grade_walker *walker) {
    rs_pixel due = walker->state.walk.at;
    rs_pixel at;
    return row < rows->count && grade_row_pixel(rows, &rows->items[row], "x", "y", &at) &&
           ((at.x == due.x && at.y == due.y) ||
            (at.x == due.x + walker->center.x && at.y == due.y + walker->center.y));
}

void grade_drop_row(grade_part *rows, size_t row) {
    rows->count--;
    memmove(&rows->items[row], &rows->items[row + 1], (rows->count - row) * sizeof *rows->items);
}

/* The pixel where the regions meet may close region 1's table, with the p that region 1 left and
 * no step uses, and may open region 2's. */
static void join_regions(rs_context *ctx, grade_walker walker, grade_part *rows) {
    grade_walker flat = walker;
    size_t steps = 0;
    for (; walker.state.region == RS_ELLIPSE_FLAT && walker.goes_on(&walker) &&
           steps < rows->count && rs_work(ctx, 2);
         steps++) {
        flat = walker;
        grade_walker_step(&walker);
    }
    rs_walk_step(&flat.state.walk);
    size_t row = steps ? steps - 1 : 0;
    row += !stands_at(rows, row, &walker);
    if (walker.state.region != RS_ELLIPSE_STEEP || !stands_at(rows, row, &walker) ||
        row + 1 >= rows->count) {
        return;
    }
    bool left_over = has_p(rows, row, grade_walker_p(&flat));
    grade_walker next = walker;
    grade_walker_step(&next);
    if (stands_at(rows, row + 1, &walker)) {
        if (is_blank(rows, row + 1, "p") && !left_over) {
            grade_drop_row(rows, row + 1);
        } else if (left_over || is_blank(rows, row, "p")) {
            grade_drop_row(rows, row);
        }
    } else if (left_over && has_p(rows, row + 1, grade_walker_p(&next))) {
        grade_put(rows, &rows->items[row], "p", grade_number(grade_walker_p(&walker)));
        grade_put(rows, &rows->items[row], "region", (grade_cell){0});
    }
}

/* A table may leave its start row out. It lies beside the first, from the centre or in place. */
bool grade_round_adopt_walk(rs_context *ctx, const grade_walker *shape, grade_answer *answer) {
    if (!grade_adopt_rows(ctx, answer)) {
        return false;
    }
    grade_part *pixels = &answer->parts[GRADE_RESULTS];
    grade_walker second = *shape;
    grade_walker_step(&second);
    for (int moved = 0; moved < 2; moved++) {
        rs_pixel start = moved ? grade_in_place(shape, shape->state.walk.at) : shape->state.walk.at;
        rs_pixel next = moved ? grade_in_place(shape, second.state.walk.at) : second.state.walk.at;
        const grade_cell xy[] = {grade_int(start.x), grade_int(start.y), grade_int(next.x),
                                 grade_int(next.y)};
        if (grade_cells_equal(pixels->items->cells, &xy[2], 2)) {
            if (!grade_part_add_row(ctx, pixels, xy, 2)) {
                return false;
            }
            pixels->items[pixels->count - 1].source = -1;
            return grade_part_cover(ctx, pixels);
        }
    }
    return true;
}

/* A table that goes on by symmetry, with pixels alone, is the result too. */
static bool adopt_mirrored_rows(rs_context *ctx, const grade_solution *usual,
                                grade_answer *answer) {
    grade_part *rows = &answer->parts[GRADE_ROWS];
    size_t worked = rows->count;
    rs_pixel at;
    while (worked && is_blank(rows, worked - 1, "p") && is_blank(rows, worked - 1, "angle") &&
           is_blank(rows, worked - 1, "px") && is_blank(rows, worked - 1, "py") &&
           grade_row_pixel(rows, &rows->items[worked - 1], "x", "y", &at)) {
        worked--;
    }
    if (rows->count - worked < SPARE_ROWS || answer->parts[GRADE_RESULTS].present ||
        rows->count < usual->parts[GRADE_PIECE].area.pixels + SPARE_ROWS ||
        (worked && !grade_uses(answer, "p"))) {
        return true;
    }
    bool adopted = worked ? grade_round_adopt_walk(ctx, grade_walker_of(usual), answer)
                          : grade_adopt_rows(ctx, answer);
    rows->count = worked;
    answer->used = worked ? answer->used : 0;
    return adopted;
}

bool grade_round_tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    const grade_walker *shape = grade_walker_of(usual);
    if (grade_is_ellipse(shape) && grade_uses(answer, "p")) {
        join_regions(ctx, *shape, &answer->parts[GRADE_ROWS]);
    }
    return rs_ok(ctx) && adopt_mirrored_rows(ctx, usual, answer);
}
