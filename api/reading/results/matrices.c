/* Matrices: the result, its factors, and those that only hold points. */
#include "api/reading/results/points.h"

#include <math.h>

enum { MOST_FACTORS = 16, MOST_WEIGHED_POINTS = 16, LONGEST_BARE_COLUMN = 4 };
enum { MOST_STACKED_LISTS = 16 };
enum { MERIT_OF_ONES = 2, MERIT_OF_COUNT = 2, MERIT_OF_KNOWN_POINT = 3 };
/* Wide enough for sines kept to two places. It only sorts matrices; the marker marks them. */
static const double NEAR = 0.03;

/* One row and column short, it is the linear part. */
static bool matrix_of(const read_value *value, int size, rs_matrix *matrix) {
    size_t side = value->rows;
    *matrix = rs_matrix_identity(size);
    if (read_width(value) != side || (side != (size_t)size && side + 1 != (size_t)size)) {
        return false;
    }
    for (size_t i = 0; i < value->count; i++) {
        matrix->at[i / side][i % side] = rs_real(read_at(value, i));
    }
    return true;
}

/* As it is or transposed, since the student may use row vectors. */
static bool is_near(const rs_matrix *given, const api_fact *due) {
    if (due->rows != given->size) {
        return false;
    }
    double gap = 0;
    double transposed_gap = 0;
    for (int i = 0; i < due->count; i++) {
        int row = i / due->rows;
        int column = i % due->rows;
        double scale = 1 + fabs(due->at[i]) / 3;
        gap = fmax(gap, fabs(rs_double(given->at[row][column]) - due->at[i]) / scale);
        transposed_gap =
            fmax(transposed_gap, fabs(rs_double(given->at[column][row]) - due->at[i]) / scale);
    }
    return fmin(gap, transposed_gap) <= NEAR;
}

static bool is_on_the_way(reader *r, const rs_matrix *matrix) {
    const api_facts *facts = read_facts(r);
    bool found = rs_matrix_is_identity(matrix);
    for (size_t i = 0; !found && i < facts->count && rs_work(r->ctx, 4); i++) {
        found = is_near(matrix, &facts->items[i]);
    }
    return found;
}

read_value read_transposed(rs_context *ctx, const read_value *value) {
    uint32_t width = read_width(value);
    read_number *at = rs_work(ctx, value->count) ? rs_alloc(ctx, value->count, sizeof *at) : NULL;
    if (!at) {
        return *value;
    }
    for (size_t i = 0; i < value->count; i++) {
        at[i] = value->at[i % value->rows * width + i / value->rows];
    }
    return (read_value){.at = at, .count = value->count, .rows = width, .bracket = value->bracket};
}

/* Whether each row ends in a w of 1. */
static bool is_homogeneous(const read_value *value, size_t dimension) {
    size_t width = read_width(value);
    bool is = width > dimension;
    for (size_t row = 0; is && row < value->rows; row++) {
        is = read_at(value, row * width + width - 1) == 1;
    }
    return is;
}

/* How well its rows serve as the problem's points: negative if they cannot. */
static int merit_as_points(reader *r, const read_value *value, size_t count, size_t dimension) {
    size_t width = read_width(value);
    if (width != dimension && width != dimension + 1) {
        return -1;
    }
    int merit = (is_homogeneous(value, dimension) ? MERIT_OF_ONES : 0) +
                (value->rows == count ? MERIT_OF_COUNT : 0);
    for (size_t row = 0; row < value->rows && row < MOST_WEIGHED_POINTS; row++) {
        read_value point = read_point_value(value->at + row * width, width);
        if (read_is_known(read_facts(r), &point)) {
            merit += MERIT_OF_KNOWN_POINT;
        }
    }
    return merit;
}

/* It has a name such as P', or is the bare numbers that end the text. */
static bool is_offered_as_images(reader *r, const read_mention *mention) {
    bool primed = false;
    read_label_of(r, mention, &primed);
    return primed || (!mention->value.bracket && mention + 1 == READ_END(&r->mentions));
}

/* Turns a matrix of points so that each is a row. False if it holds none. */
static bool orient_points(reader *r, read_mention *mention, bool may_be_matrix) {
    const rs_value *due = r->list ? api_result_find(&read_facts(r)->result, r->list->key) : NULL;
    read_value *value = &mention->value;
    if (!due || !due->count || due->kind != RS_VALUE_POINTS) {
        return false;
    }
    read_value turned = read_transposed(r->ctx, value);
    size_t dimension = due->spatial ? 3 : 2;
    int by_rows = merit_as_points(r, value, due->count, dimension);
    int by_columns = merit_as_points(r, &turned, due->count, dimension);
    int64_t merit = rs_most(by_rows, by_columns);
    const read_value *best = by_columns > by_rows ? &turned : value;
    bool all_known = merit >= MERIT_OF_KNOWN_POINT * (int64_t)best->rows + MERIT_OF_COUNT;
    bool has_ones = best->rows >= due->count && is_homogeneous(best, dimension);
    bool is_plain = best->rows == due->count && read_width(best) == dimension &&
                    is_offered_as_images(r, mention);
    bool surely_holds_points = all_known || has_ones || is_plain;
    if (merit < 0 || (may_be_matrix && !surely_holds_points)) {
        return false;
    }
    if (best == &turned) {
        read_note(r, "The matrix of points on line %u was read with one point in each column.",
                  mention->range.from->line);
    }
    *value = *best;
    return true;
}

static bool multiply_to(const rs_matrix *factors, size_t count, const api_fact *due) {
    rs_matrix forwards = rs_matrix_identity(due->rows);
    rs_matrix backwards = forwards;
    for (size_t i = 0; i < count; i++) {
        forwards = rs_matrix_product(&forwards, &factors[i]);
        backwards = rs_matrix_product(&factors[i], &backwards);
    }
    return count > 1 && (is_near(&forwards, due) || is_near(&backwards, due));
}

/* Names cannot tell a factor from the composite, since T is either; so the product does. */
static size_t count_factors(reader *r, const rs_matrix *matrices, size_t count,
                            const api_fact *due) {
    if (multiply_to(matrices, count - 1, due)) {
        return count - 1;
    }
    if (!is_near(&matrices[count - 1], due) && multiply_to(matrices, count, due)) {
        return count;
    }
    /* As many as the trace has, all but one of them right, are its rows with a slip. */
    size_t rows = read_facts(r)->row_count;
    if (rows < 2 || count < rows || count > rows + 1) {
        return 0;
    }
    size_t strays = 0;
    for (size_t i = 0; i < rows; i++) {
        strays += !is_on_the_way(r, &matrices[i]);
    }
    return strays == 1 ? rows : 0;
}

/* Makes rows of the first matrices if they are the factors, and gives their number. */
static size_t take_factors(reader *r, const read_series *found, const api_fact *due) {
    if (r->matrix->kind != RS_VALUE_MATRIX || found->count > MOST_FACTORS ||
        !read_column(r, "matrix") || json_object_get(r->object, "rows")) {
        return 0;
    }
    rs_matrix matrices[MOST_FACTORS];
    for (size_t i = 0; i < found->count; i++) {
        matrix_of(&found->items[i]->value, due->rows, &matrices[i]);
    }
    size_t count = count_factors(r, matrices, found->count, due);
    for (size_t i = 0; i < count; i++) {
        json_t *row = json_object();
        found->items[i]->accounted =
            read_append(r, read_part(r, "rows", json_array), row) &&
            read_set(r, row, "matrix", read_json_rows(r, &found->items[i]->value));
    }
    return count;
}

/* A loose name, such as M, may be a factor's too. */
static bool is_named_result(const reader *r, const read_mention *mention, bool loosely) {
    const api_term *term = &read_meaning_of(r, mention)->term;
    bool is_named =
        term->key && term->place == API_IN_RESULT && strcmp(term->key, r->matrix->key) == 0;
    return r->announced == r->matrix || (loosely && read_is_subject(r, "matrix")) ||
           (is_named && (loosely || !(term->use & API_LOOSE)));
}

/* Whether the result has points too, and the text gives any of its own. */
static bool is_beside_points(reader *r) {
    if (!r->list || !api_fact_find(read_facts(r), API_IN_RESULT, r->list->key, API_NO_INDEX)) {
        return false;
    }
    for (const read_mention *mention = NULL; (mention = read_next(r, mention));) {
        if (mention->value.count > 1 && read_given_point(r, &mention->value) < 0) {
            return true;
        }
    }
    return false;
}

/* For a result that is a matrix of any shape, whose facts are its rows. */
static bool has_rows_of_result(reader *r, const read_value *value) {
    bool same = r->matrix->kind == RS_VALUE_LIST;
    for (uint32_t i = 0; same && i < value->rows; i++) {
        read_value row = read_row_of_value(value, i);
        same = read_find_fact(read_facts(r), &row, READ_PLACE(API_IN_RESULT), r->matrix->key,
                              (int)i) != NULL;
    }
    return same;
}

/* The problem holds a matrix row by row. */
static bool is_given_matrix(reader *r, const read_value *value) {
    bool same = true;
    for (uint32_t i = 0; same && i < value->rows; i++) {
        read_value row = read_row_of_value(value, i);
        same = read_lies_in_problem(r, &row);
    }
    return same;
}

typedef struct likeness {
    bool fits;       /* the result */
    bool is_working; /* it is given, or lies on the way */
} likeness;

static likeness likeness_of(reader *r, const read_value *value, const api_fact *due) {
    rs_matrix matrix;
    if (due->rows > 1 && matrix_of(value, due->rows, &matrix)) {
        bool fits = is_near(&matrix, due);
        return (likeness){.fits = fits, .is_working = !fits && is_on_the_way(r, &matrix)};
    }
    return (likeness){.fits = has_rows_of_result(r, value),
                      .is_working =
                          read_lies_in(r, value, READ_ON_THE_WAY) || is_given_matrix(r, value)};
}

/* Beside points, a matrix that is not the composite is the result only if it is named so, or
 * one is asked for. */
static void choose_result(reader *r, const read_series *found, size_t first, const api_fact *due) {
    bool is_asked = !r->subject && api_ask_find(r->call, API_IN_RESULT, r->matrix->key);
    bool beside_points = !is_asked && is_beside_points(r);
    read_mention *chosen = NULL;
    for (size_t i = first; i < found->count && rs_ok(r->ctx); i++) {
        read_mention *mention = found->items[i];
        likeness like = likeness_of(r, &mention->value, due);
        bool chosen_fits = chosen && read_meaning_of(r, chosen)->fits;
        if (chosen_fits && !like.fits && read_is_aside(r, chosen, mention)) {
            mention->accounted = false;
            continue;
        }
        bool is_last_chance = i + 1 == found->count && !chosen;
        bool needs_no_name = !beside_points && (is_last_chance || !like.is_working);
        if (like.fits || needs_no_name || is_named_result(r, mention, !like.is_working)) {
            if (chosen && chosen_fits != like.fits && !is_given_matrix(r, &chosen->value)) {
                read_leave_rival(r, chosen, chosen_fits);
            }
            read_meaning_of(r, mention)->fits = like.fits;
            chosen = mention;
        } else if (!like.is_working) {
            read_leave_unread(r, mention->range, API_IF_NOTHING_IS_WRONG);
        }
    }
    if (chosen) {
        read_set(r, r->object, r->matrix->key, read_json_rows(r, &chosen->value));
    }
}

/* "M = 1/9", with the matrix below it. */
static bool is_common_factor(const read_mention *factor, const read_mention *matrix) {
    bool is_named_fraction = factor->value.count == 1 && factor->names->from &&
                             factor->value.at->places == API_NOT_A_DECIMAL;
    return !factor->accounted && is_named_fraction && !matrix->names->from && matrix->link &&
           matrix->range.from->line <= factor->range.to[-1].line + 1;
}

static void apply_common_factor(reader *r, read_mention *matrix) {
    read_mention *factor = matrix > r->mentions.items ? matrix - 1 : NULL;
    if (!factor || !is_common_factor(factor, matrix) ||
        read_lies_in(r, &matrix->value, READ_ANYWHERE)) {
        return;
    }
    for (read_number *entry = matrix->value.at; entry < matrix->value.at + matrix->value.count;
         entry++) {
        rs_num scaled = rs_mul(entry->value, factor->value.at->value);
        *entry = (read_number){scaled, .places = rs_is_int(scaled) ? 0 : API_NOT_A_DECIMAL};
    }
    matrix->names[0] = factor->names[0];
    factor->accounted = true;
}

/* Whether it may be the result or a factor. One that holds points is turned for their reader. */
static bool sort_matrix(reader *r, read_mention *mention, const api_fact *due) {
    const read_value *value = &mention->value;
    rs_matrix matrix = {0};
    bool has_shape =
        due && (r->matrix->kind != RS_VALUE_MATRIX || matrix_of(value, due->rows, &matrix));
    if (has_shape &&
        (!r->list || is_named_result(r, mention, false) || is_on_the_way(r, &matrix))) {
        return true;
    }
    bool lacks_last_row =
        due && value->rows + 1 == (uint32_t)due->rows && read_width(value) == (uint32_t)due->rows;
    return !orient_points(r, mention, has_shape) && (has_shape || lacks_last_row);
}

static bool is_row_below(const read_mention *first, const read_mention *next) {
    return !next->accounted && next->link && next->link != '?' && !next->names->from &&
           next->value.rows == 1 && next->value.count == first->value.count;
}

/* Where no points are due, or after the matrix's name, "(0, -1), (1, 0)" is its rows. */
static void stack_lists(reader *r, read_mention *first, const api_fact *due) {
    uint32_t width = first->value.count;
    bool wants_points =
        r->list && api_fact_find(read_facts(r), API_IN_RESULT, r->list->key, API_NO_INDEX);
    if (first->value.rows != 1 || width < 2 || (wants_points && !is_named_result(r, first, true))) {
        return;
    }
    uint32_t rows = 1;
    while (rows <= MOST_STACKED_LISTS && first + rows < READ_END(&r->mentions) &&
           is_row_below(first, first + rows)) {
        rows++;
    }
    bool has_shape = r->matrix->kind == RS_VALUE_MATRIX ? rows == width || rows + 1 == width
                                                        : width == (uint32_t)due->count;
    if (rows < 2 || rows > MOST_STACKED_LISTS || !has_shape) {
        return;
    }
    read_number *at = rs_alloc(r->ctx, (size_t)rows * width, sizeof *at);
    for (size_t row = 0; at && row < rows; row++) {
        memcpy(at + row * width, first[row].value.at, width * sizeof *at);
        first[row].accounted = row > 0;
    }
    if (at) {
        first->value = (read_value){.at = at, .count = rows * width, .rows = rows, .bracket = '['};
        first->range.to = first[rows - 1].range.to;
    }
}

const rs_value *read_free_matrix(reader *r) {
    const rs_value *due = r->matrix && r->matrix->kind == RS_VALUE_LIST
                              ? api_result_find(&read_facts(r)->result, r->matrix->key)
                              : NULL;
    return due && due->count ? due : NULL;
}

/* Where one row or one column is due, a list is that matrix. On one line it may stand for a column,
 * unless it only repeats a row of the problem, as for a transpose. False if it is no such matrix.
 */
static bool shape_as_vector(reader *r, read_mention *mention) {
    const rs_value *due = read_free_matrix(r);
    read_value *value = &mention->value;
    if (!due || (due->count > 1 && due->values->count > 1) ||
        (value->rows > 1 && read_width(value) > 1)) {
        return false;
    }
    size_t size = due->count * due->values->count;
    if (size == 1 && read_as(value, 1)) {
        *value = *read_as(value, 1);
    }
    if ((size == 1) != (value->count == 1)) {
        return false;
    }
    read_range numbers = {value->at->source.from, value->at[value->count - 1].source.from};
    bool is_upright =
        value->rows > 1 || (numbers.from && numbers.to && read_holds(numbers, ";\n["));
    bool is_column = is_upright || (due->count > 1 && !read_lies_in_problem(r, value));
    value->rows = is_column ? value->count : 1;
    return true;
}

void read_matrices(reader *r) {
    read_series found = {0};
    const api_fact *due = NULL;
    if (read_next(r, NULL) && r->matrix) {
        due = api_fact_find(read_facts(r), API_IN_RESULT, r->matrix->key, API_NO_INDEX);
    }
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        read_value *value = &mention->value;
        bool is_vector = shape_as_vector(r, mention);
        if (!is_vector && read_width(value) == 1 &&
            (value->count <= LONGEST_BARE_COLUMN || value->bracket)) {
            value->rows = 1; /* a column vector is one point */
        }
        if (due && !is_vector && mention->cue != READ_PROMPT) {
            stack_lists(r, mention, due);
        }
        bool is_matrix = value->rows > 1 && read_width(value) > 1 && !read_is_paired(r, mention);
        if (!(is_matrix || is_vector) || mention->cue == READ_PROMPT) {
            continue;
        }
        apply_common_factor(r, mention);
        if (sort_matrix(r, mention, due)) {
            /* NOLINTNEXTLINE(bugprone-sizeof-expression): the items are pointers */
            mention->accounted = RS_PUSH(r->ctx, &found, mention);
        }
    }
    if (due && found.count) {
        choose_result(r, &found, take_factors(r, &found, due), due);
    }
}
