/* Sums with matrices, in generator 2. */
#include "api/ops/mathematics/mathematics.h"
#include "api/ops/shared/sum_problems.h"

#include <stdlib.h>

enum { SIDE_MAX = 4 };

typedef struct grid {
    int rows, columns;
    int at[SIDE_MAX][SIDE_MAX];
} grid;

static bool needs_square(const problem_draft *draft) {
    return problem_is(draft, "determinant") || problem_is(draft, "inverse");
}

/* No entry is 0, so that each takes its share of the work. */
static grid draw_grid(problem_draft *draft, int rows, int columns, int most) {
    grid m = {rows, columns};
    for (int i = 0; i < rows * columns; i++) {
        m.at[i / columns][i % columns] = problem_draw_signed(draft, 1, most);
    }
    return m;
}

/* NOLINTNEXTLINE(misc-no-recursion): a side is at most SIDE_MAX */
static int determinant_of(const grid *m) {
    int sum = m->rows == 0;
    for (int skipped = 0; skipped < m->rows; skipped++) {
        grid minor = {m->rows - 1, m->rows - 1};
        for (int i = 0; i < minor.rows; i++) {
            for (int j = 0; j < minor.rows; j++) {
                minor.at[i][j] = m->at[i + 1][j + (j >= skipped)];
            }
        }
        sum += (skipped % 2 ? -1 : 1) * m->at[0][skipped] * determinant_of(&minor);
    }
    return sum;
}

/* Rows taken for columns must show. Only a hard inverse has decimals that do not end. */
static bool suits(const problem_draft *draft, const grid *a) {
    if (a->at[0][1] == a->at[1][0]) {
        return false;
    }
    if (!needs_square(draft)) {
        return true;
    }
    int size = abs(determinant_of(a));
    return size > 1 && (problem_is(draft, "determinant") ||
                        (size <= 50 && (1000 % size != 0) == (draft->difficulty == API_HARD)));
}

static grid draw_first(problem_draft *draft) {
    enum { ROWS, COLUMNS, MOST };
    static const int PRODUCT[3][3] = {{2, 2, 7}, {3, 3, 5}, {3, 4, 7}};
    static const int DETERMINANT[3][3] = {{2, 2, 9}, {3, 3, 6}, {4, 4, 3}};
    static const int INVERSE[3][3] = {{2, 2, 9}, {3, 3, 3}, {3, 3, 5}};
    static const int BY_ENTRY[3][3] = {{2, 3, 9}, {3, 3, 15}, {3, 4, 30}};
    const int *shape = (problem_is(draft, "product")       ? PRODUCT
                        : problem_is(draft, "determinant") ? DETERMINANT
                        : problem_is(draft, "inverse")     ? INVERSE
                                                           : BY_ENTRY)[draft->difficulty];
    grid a;
    do {
        a = draw_grid(draft, shape[ROWS], shape[COLUMNS], shape[MOST]);
    } while (!suits(draft, &a) && problem_try_again(draft));
    return a;
}

static void put_grid(problem_draft *draft, const char *words, const char *key, const grid *m) {
    api_put_format(&draft->task, "%s has the rows ", words);
    api_put_format(&draft->fields, ",\"%s\":[", key);
    for (int i = 0; i < m->rows; i++) {
        api_put(&draft->task, !i ? "(" : i + 1 < m->rows ? ", (" : " and (");
        api_put(&draft->fields, i ? ",[" : "[");
        for (int j = 0; j < m->columns; j++) {
            api_put_format(&draft->task, "%s%d", j ? ", " : "", m->at[i][j]);
            api_put_format(&draft->fields, "%s%d", j ? "," : "", m->at[i][j]);
        }
        api_put(&draft->task, ")");
        api_put(&draft->fields, "]");
    }
    api_put(&draft->task, ".");
    api_put(&draft->fields, "]");
}

/* Adds the other operand, if there is one. A product's has `columns`. */
static void put_operands(problem_draft *draft, const grid *a, int columns, int most) {
    bool product = problem_is(draft, "product");
    put_grid(draft, "The matrix A", "a", a);
    if (product || problem_is(draft, "sum") || problem_is(draft, "difference")) {
        grid b = product ? draw_grid(draft, a->columns, columns, most)
                         : draw_grid(draft, a->rows, a->columns, 3 * most);
        put_grid(draft, " The matrix B", "b", &b);
    } else if (problem_is(draft, "multiple")) {
        int factor = 100 * problem_draw_signed(draft, 6, most + 5);
        sum_put_hundredths(draft, " The number k is ", "factor",
                           factor + (draft->difficulty >= API_HARD ? 50 : 0));
        api_put(&draft->task, ".");
    }
}

static void ask_for_result(problem_draft *draft) {
    const char *words = problem_is(draft, "product")      ? "the product AB"
                        : problem_is(draft, "sum")        ? "the sum A + B"
                        : problem_is(draft, "difference") ? "the difference A − B"
                        : problem_is(draft, "multiple")   ? "the matrix kA"
                        : problem_is(draft, "transpose")  ? "the transpose of A"
                                                          : "the inverse of A";
    if (problem_is(draft, "inverse")) {
        problem_round(draft, PROBLEM_OR_FRACTIONS, 3);
    } else if (problem_is(draft, "multiple") && draft->difficulty >= API_HARD) {
        problem_round(draft, PROBLEM_EXACT, 2);
    }
    problem_ask(draft, problem_is(draft, "determinant")
                           ? (problem_part){"determinant", "the determinant of A"}
                           : (problem_part){"matrix", words});
}

static void make_sum(problem_draft *draft) {
    grid a = draw_first(draft);
    put_operands(draft, &a, a.rows, 4 + (int)draft->difficulty);

    ask_for_result(draft);
}

enum { TWO, THREE, FOUR, ZERO_CORNER, WIDE, TALL, KIND_COUNT };

static const char *const KINDS[KIND_COUNT + 1] = {
    [TWO] = "A is 2 by 2",
    [THREE] = "A is 3 by 3",
    [FOUR] = "A is 4 by 4",

    [ZERO_CORNER] = "the first entry of A is 0",
    [WIDE] = "A has more columns than rows, where it need not be square",
    [TALL] = "A has more rows than columns, where it need not be square",
};

static void make_edge_case(problem_draft *draft) {
    static const int SHAPES[KIND_COUNT][2] = {
        [TWO] = {2, 2},         [THREE] = {3, 3}, [FOUR] = {4, 4},
        [ZERO_CORNER] = {3, 3}, [WIDE] = {2, 4},  [TALL] = {3, 2}};
    int rows = SHAPES[draft->kind][0];
    int columns = needs_square(draft) ? rows : SHAPES[draft->kind][1];
    grid a;
    do {
        a = draw_grid(draft, rows, columns, 6);
        a.at[0][0] *= draft->kind != ZERO_CORNER;
    } while (rows == columns && !determinant_of(&a) && problem_try_again(draft));
    put_operands(draft, &a, rows == columns ? rows : rows + 1, 6);
    ask_for_result(draft);
}

const problem_generator api_matrix_problems_2 = {
    "product sum difference multiple transpose determinant inverse", make_sum, .kinds = KINDS,
    .make_edge_case = make_edge_case};
