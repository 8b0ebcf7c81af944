#include "api/ops/mathematics/mathematics.h"
#include "api/ops/shared/sums.h"
#include "raster/maths.h"

typedef struct matrix_args {
    rs_array a, b;
    rs_num factor;
} matrix_args;

enum { PRODUCT, SUM, DIFFERENCE, MULTIPLE, TRANSPOSE, DETERMINANT, INVERSE };

static bool read_row(api_job *job, const api_node *rows, size_t index, const api_field *field,
                     rs_array *array) {
    api_node node = api_item(rows, index);
    rs_numbers row;
    if (!json_is_array(node.json) && !json_is_string(node.json)) {
        return api_fail_expected(job, &node, "a row: a matrix is written [[1, 2], [3, 4]]");
    }
    if (!api_type_numbers.read(job, &node, field, &row) ||
        (index == 0 && !rs_array_make(job->ctx, json_array_size(rows->json), row.count, array))) {
        return false;
    }
    if (row.count != array->columns) {
        return api_fail(job, &node, "found a row of %zu, but the first row has %zu", row.count,
                        array->columns);
    }
    for (size_t column = 0; column < row.count; column++) {
        array->entries[index * row.count + column] = row.items[column];
    }
    return true;
}

static bool read_array(api_job *job, const api_node *node, const api_field *field, void *value) {
    api_node rows = *node;
    if (!api_split(job, &rows, ';')) {
        return false;
    }
    if (!json_is_array(rows.json)) {
        return api_fail_expected(job, node, "a list of rows");
    }
    size_t count = json_array_size(rows.json);
    bool ok = api_check_length(job, node, field, count, "rows");
    for (size_t i = 0; ok && i < count; i++) {
        ok = read_row(job, &rows, i, field, value);
    }
    return ok;
}

static const api_type api_type_array = {
    .name = "matrix",
    .schema = API_SCHEMA_ARRAY(API_SCHEMA_ARRAY(API_SCHEMA_NUMBER)),
    .read = read_array,
};

static const api_field FIELDS[] = {
    {API_FIELD(matrix_args, a, array), .required = true, .min = 1, .max = RS_ARRAY_SIDE_MAX,
     .help = "The first operand, as a list of rows. In a query, rows are joined by `;`."},
    {API_FIELD(matrix_args, b, array), .required = true, .min = 1, .max = RS_ARRAY_SIDE_MAX,
     .only = "product sum difference", .help = "The second operand."},
    {API_FIELD(matrix_args, factor, number), .required = true, .only = "multiple",
     .help = "The number to multiply by."},
    {0},
};

/* clang-format off */
#define PLACE_COLUMNS \
    {"row", "i", RS_VALUE_NUMBER, "The row, from 1.", .role = API_GIVEN, .match = API_NAMES_ROW}, \
    {"column", "j", RS_VALUE_NUMBER, "The column, from 1.", .role = API_GIVEN, \
     .match = API_NAMES_ROW}
/* clang-format on */

static const api_column ENTRY_COLUMNS[] = {
    PLACE_COLUMNS,
    {"value", "value", RS_VALUE_NUMBER, "The result's entry there."},
    {0},
};

static const api_column COFACTOR_COLUMNS[] = {
    PLACE_COLUMNS,
    {"entry", "aᵢⱼ", RS_VALUE_NUMBER, "The entry there.", .role = API_GIVEN},
    {"minor", "Mᵢⱼ", RS_VALUE_NUMBER, "The determinant without that row and column."},
    {"cofactor", "Cᵢⱼ", RS_VALUE_NUMBER, "The minor, with its sign changed if i + j is odd."},
    {0},
};

#define SQUARE "{\"a\": [[2, 1, 0], [1, 3, 1], [0, 1, 2]]}"

static const api_algorithm ALGORITHMS[] = {
    [PRODUCT] = {"product", "a · b: each row of a with each column of b.", ENTRY_COLUMNS},
    [SUM] = {"sum", "a + b.", ENTRY_COLUMNS},
    [DIFFERENCE] = {"difference", "a − b.", ENTRY_COLUMNS},
    [MULTIPLE] = {"multiple", "a times a number.", ENTRY_COLUMNS,
                  .example = "{\"a\": [[1, 2], [3, 4]], \"factor\": 3}"},
    [TRANSPOSE] = {"transpose", "a with its rows as columns.", ENTRY_COLUMNS,
                   .example = "{\"a\": [[1, 2, 3], [4, 5, 6]]}"},
    [DETERMINANT] = {"determinant", "The sum of the first row's entries times their cofactors.",
                     COFACTOR_COLUMNS, .example = SQUARE},
    [INVERSE] = {"inverse", "The cofactors, transposed, over the determinant.", COFACTOR_COLUMNS,
                 .example = SQUARE},
    {0},
};

static const api_column RESULTS[] = {
    {"matrix", "matrix", RS_VALUE_LIST, "A list of rows, each a list of numbers.",
     .is_matrix = true},
    {"determinant", "determinant", RS_VALUE_NUMBER, "Of a."},
    {0},
};

static bool add_matrix(rs_context *ctx, api_result *result, const rs_array *array) {
    rs_value *rows = rs_alloc(ctx, array->rows, sizeof *rows);
    for (size_t i = 0; rows && i < array->rows; i++) {
        rows[i] = rs_value_numbers(array->entries + i * array->columns, array->columns);
    }
    return rows && api_result_add(result, "matrix", rs_value_list(rows, array->rows));
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const matrix_args *args = call->args;
    size_t algorithm = api_algorithm_index(call);
    rs_array found;
    rs_num determinant;
    switch (algorithm) {
    case PRODUCT:
        return rs_array_product(ctx, &args->a, &args->b, &found, trace) &&
               add_matrix(ctx, result, &found);
    case MULTIPLE:
        return rs_array_multiple(ctx, &args->a, args->factor, &found, trace) &&
               add_matrix(ctx, result, &found);
    case TRANSPOSE:
        return rs_array_transpose(ctx, &args->a, &found, trace) && add_matrix(ctx, result, &found);
    case DETERMINANT:
        return rs_array_determinant(ctx, &args->a, &determinant, trace) &&
               api_result_number(result, "determinant", determinant);
    case INVERSE:
        return rs_array_inverse(ctx, &args->a, &found, &determinant, trace) &&
               add_matrix(ctx, result, &found) &&
               api_result_number(result, "determinant", determinant);
    default:
        return rs_array_sum(ctx, &args->a, &args->b, algorithm == DIFFERENCE, &found, trace) &&
               add_matrix(ctx, result, &found);
    }
}

static const api_words WORDS = {
    .task = "The matrix A has the rows {a}.[b? The matrix B has the rows {b}.][factor? The number "
            "k is {factor}.]",
    .usual = "[@determinant?determinant|matrix]",
    .parts = API_PART_WORDS({"rows", "the entries"},
                            {"matrix",
                             "the [@product?product AB|@sum?sum A + B|@difference?difference A − "
                             "B|@multiple?matrix kA|@transpose?transpose of A|inverse of A]"},
                            {"determinant", "the determinant of A"}),
};

const api_op api_op_matrix = {
    .name = "matrix",
    .family = "mathematics",
    .summary = "Sums, products, determinants and inverses of matrices.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .results = RESULTS,
    .example = "{\"a\": [[1, 2], [3, 4]], \"b\": [[0, -1], [1, 2]]}",
    .args_size = sizeof(matrix_args),
    .run = run,
    .vocabulary = &api_matrix_vocabulary,
    .problems = {NULL, &api_matrix_problems_2},
    .figure = &api_matrix_figure,
    .words = &WORDS,
};
