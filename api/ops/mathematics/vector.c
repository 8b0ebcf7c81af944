#include "api/marking/rules.h"
#include "api/ops/mathematics/mathematics.h"
#include "api/ops/shared/sums.h"
#include "raster/maths.h"

typedef struct vector_args {
    api_vector a, b, c;
} vector_args;

enum { LENGTH, UNIT, SUM, DIFFERENCE, DOT, CROSS, ANGLE, TRIPLE_PRODUCT };

static const api_field FIELDS[] = {
    {API_FIELD(vector_args, a, vector), .required = true, .help = "The first operand, 2D or 3D."},
    {API_FIELD(vector_args, b, vector), .required = true,
     .only = "sum difference dot cross angle triple-product", .help = "The second operand."},
    {API_FIELD(vector_args, c, vector), .required = true, .only = "triple-product",
     .help = "The third operand."},
    {0},
};

#define PAIR "{\"a\": [2, 3, 6], \"b\": [1, -2, 2]}"

static const api_algorithm ALGORITHMS[] = {
    [LENGTH] = {"length", "The length of a.", api_working_columns},
    [UNIT] = {"unit", "a scaled to length 1. Its components are the direction cosines.",
              api_working_columns},
    [SUM] = {"sum", "a + b.", api_working_columns, .example = PAIR, .marking = &grade_first_result},
    [DIFFERENCE] = {"difference", "a − b: the vector from point b to point a, and their distance.",
                    api_working_columns, .example = PAIR},
    [DOT] = {"dot", "a · b.", api_working_columns, .example = PAIR},
    [CROSS] = {"cross", "a × b, by the right-hand rule. For 2D vectors it lies along z.",
               api_working_columns, .example = PAIR, .marking = &grade_first_result},
    [ANGLE] = {"angle", "The angle between a and b.", api_working_columns,
               .example = "{\"a\": [1, 1, 0], \"b\": [0, 1, 1]}", .marking = &api_angle_marking},
    [TRIPLE_PRODUCT] = {"triple-product",
                        "a · (b × c): the signed volume of the box that they span.",
                        api_working_columns,
                        .example = "{\"a\": [2, 3, 6], \"b\": [1, -2, 2], \"c\": [0, 1, 4]}"},
    {0},
};

static const api_column RESULTS[] = {
    {"vector", "vector", RS_VALUE_POINT, "The unit vector, sum, difference or cross product."},
    {"length", "length", RS_VALUE_NUMBER, "Of a, or of a sum, difference or cross product."},
    {"dot", "a · b", RS_VALUE_NUMBER, "The dot product."},
    {"angle", "angle", RS_VALUE_NUMBER, "In degrees, from 0 to 180."},
    {"triple_product", "a · (b × c)", RS_VALUE_NUMBER, "0 if the three lie in one plane."},
    {0},
};

static bool check_like_a(api_job *job, const api_node *node, const api_call *call,
                         const char *field, const api_vector *vector) {
    const vector_args *args = call->args;
    api_node at = api_child(node, field);
    return !api_given(call, field) || vector->spatial == args->a.spatial ||
           api_fail(job, &at, "found a %dD vector, but `a` is %dD", 2 + vector->spatial,
                    2 + args->a.spatial);
}

static bool prepare(api_job *job, const api_node *node, api_call *call) {
    const vector_args *args = call->args;
    return check_like_a(job, node, call, "b", &args->b) &&
           check_like_a(job, node, call, "c", &args->c);
}

static bool add_vector(rs_context *ctx, api_result *result, const rs_point *vector, bool spatial) {
    return api_result_keep(ctx, result, "vector", rs_value_point(vector, spatial));
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const vector_args *args = call->args;
    const rs_operands v = {args->a.point, args->b.point, args->c.point, args->a.spatial};
    size_t algorithm = api_algorithm_index(call);
    rs_num number;
    rs_point vector;
    switch (algorithm) {
    case LENGTH:
        return rs_vector_length(ctx, &v, &number, trace) &&
               api_result_number(result, "length", number);
    case UNIT:
        return rs_vector_unit(ctx, &v, &vector, trace) &&
               add_vector(ctx, result, &vector, v.spatial);
    case DOT:
        return rs_vector_dot(ctx, &v, &number, trace) && api_result_number(result, "dot", number);
    case CROSS:
        return rs_vector_cross(ctx, &v, &vector, trace) && add_vector(ctx, result, &vector, true) &&
               api_result_number(result, "length", rs_length(vector));
    case ANGLE:
        return rs_vector_angle(ctx, &v, &number, trace) &&
               api_result_number(result, "angle", number);
    case TRIPLE_PRODUCT:
        return rs_vector_triple_product(ctx, &v, &number, trace) &&
               api_result_number(result, "triple_product", number);
    default:
        return rs_vector_sum(ctx, &v, algorithm == DIFFERENCE, &vector, trace) &&
               add_vector(ctx, result, &vector, v.spatial) &&
               api_result_number(result, "length", rs_length(vector));
    }
}

static const api_words WORDS = {
    .task = "Take the vector[c?s a = {a}, b = {b} and c = {c}|b?s a = {a} and b = {b}| a = {a}].",
    .usual = "[vector?vector|length dot angle triple_product]",
    .parts = API_PART_WORDS(
        {"rows", "the quantities on the way"},
        {"vector", "[@unit?the unit vector along a|@sum?the vector a + b|@difference?the vector a "
                   "− b|the cross product a × b]"},
        {"length", "the length of [@sum?a + b|@difference?a − b|@cross?a × b|a]"},
        {"dot", "the dot product a · b"}, {"angle", "the angle between them, in degrees"},
        {"triple_product", "the scalar triple product a · (b × c)"}),
};

const api_op api_op_vector = {
    .name = "vector",
    .family = "mathematics",
    .summary = "Lengths, sums, products and angles of vectors.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .results = RESULTS,
    .example = "{\"a\": [2, 3, 6]}",
    .contrast.change = "{\"a\": [4, 6, 12]}",
    .args_size = sizeof(vector_args),
    .prepare = prepare,
    .run = run,
    .marking = &grade_any_result,
    .vocabulary = &api_vector_vocabulary,
    .problems = {NULL, &api_vector_problems_2},
    .figure = &api_vector_figure,
    .words = &WORDS,
};
