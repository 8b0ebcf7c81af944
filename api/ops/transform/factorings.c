/* A transform has many factorings: another point of a mirror may go to the origin, or an axis may
 * be turned onto another. Any whose product is right is right. */
#include "api/ops/transform/marking.h"

#include <math.h>

enum { MOST_FACTORS = 16, FEWEST_PLACES = 2, ROUNDED_FACTORS = 4 };

static bool is_near(const rs_matrix *a, const rs_matrix *b, double gap) {
    bool near = true;
    for (int i = 0; i < a->size * a->size; i++) {
        near &= fabs(rs_double(a->at[i / a->size][i % a->size]) -
                     rs_double(b->at[i / a->size][i % a->size])) <= gap;
    }
    return near;
}

/* A table that differs in one matrix has a slip. */
static bool is_usual(const grade_part *table, rs_vectors usual, const rs_matrix *factors,
                     size_t count, double unit) {
    for (; table; table = table->other) {
        size_t differing = 0;
        for (size_t i = 0; !table->needed_columns && table->count == count && i < count; i++) {
            rs_matrix due = factors[i];
            grade_read_matrix(&table->items[i].cells[MATRIX], due.size, usual, &due);
            differing += !is_near(&factors[i], &due, unit);
        }
        if (!table->needed_columns && table->count == count && differing <= 1) {
            return true;
        }
    }
    return false;
}

/* `usual` is how the solution writes its matrices, and `vectors` how the student does. */
static bool is_other_route(const grade_solution *solution, const grade_part *rows, rs_vectors usual,
                           rs_vectors vectors) {
    const grade_part *truth = &solution->parts[GRADE_MATRIX];
    int size = (int)truth->count;
    rs_matrix factors[MOST_FACTORS];
    rs_matrix forwards = rs_matrix_identity(size);
    rs_matrix backwards = forwards;
    rs_matrix due = forwards;
    double largest = 1;
    for (size_t i = 0; i < rows->count; i++) {
        if (i == MOST_FACTORS ||
            !grade_read_matrix(&rows->items[i].cells[MATRIX], size, vectors, &factors[i])) {
            return false;
        }
        forwards = rs_matrix_then(&forwards, &factors[i]);
        backwards = rs_matrix_then(&factors[i], &backwards);
    }
    for (int i = 0; i < size * size; i++) {
        due.at[i / size][i % size] = truth->items[i / size].cells[i % size].number;
        largest = fmax(largest, fabs(rs_double(due.at[i / size][i % size])));
    }
    due = rs_matrix_for(&due, usual);
    double unit = rows->places >= FEWEST_PLACES ? pow(10, -rows->places) : 1e-9;
    double gap = rows->count > 1 ? ROUNDED_FACTORS * unit * largest / 2 : unit;
    return (is_near(&forwards, &due, gap) || is_near(&backwards, &due, gap)) &&
           !is_usual(&solution->parts[GRADE_ROWS], usual, factors, rows->count, unit);
}

bool grade_join_other_route(rs_context *ctx, const grade_solution *usual, rs_vectors vectors,
                            grade_answer *answer) {
    grade_part *rows = &answer->parts[GRADE_ROWS];
    grade_solution worked = {.call = usual->call, .traced = true};
    if (!rows->count || answer->used >> MATRIX != 1 || !grade_work_out(ctx, &worked)) {
        return rs_ok(ctx);
    }
    for (rs_vectors own = RS_VECTORS_COLUMN; own <= RS_VECTORS_ROW; own++) {
        rs_matrix product;
        grade_cell whole = grade_part_cell(ctx, &usual->parts[GRADE_MATRIX]);
        if ((own == vectors || !api_named(&usual->call, "vectors")) &&
            is_other_route(&worked, rows, vectors, own) &&
            grade_read_matrix(&whole, (int)whole.count, vectors, &product)) {
            rows->count = 1;
            rows->items->cells[MATRIX] = grade_matrix_cell(ctx, &product, own);
            answer->used |= TAKES_OTHER_ROUTE;
            break;
        }
    }
    return rs_ok(ctx);
}
