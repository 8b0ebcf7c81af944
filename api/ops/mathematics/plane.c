#include "api/model/flats.h"
#include "api/ops/mathematics/mathematics.h"
#include "api/ops/shared/sums.h"
#include "raster/maths.h"

typedef struct plane_args {
    rs_points points;
    rs_winding front;
    rs_plane plane;
    rs_point point, from, to;
} plane_args;

static const api_field FIELDS[] = {
    {API_FIELD(plane_args, points, points3), .required = true, .min = 3, .max = 3,
     .only = "from-points", .help = "Three points that are not in line."},
    {API_FIELD(plane_args, plane, plane), .required = true, .only = "side line",
     .help = "The plane, as {\"point\", \"normal\"}, {\"a\", \"b\", \"c\", \"d\"}, three points or "
             "an equation. Its front is the side to which its normal points."},
    {API_FIELD(plane_args, point, point3), .required = true, .only = "side",
     .help = "The point to test."},
    {API_FIELD(plane_args, from, point3), .required = true, .only = "line",
     .help = "A point of the line, where t is 0."},
    {API_FIELD(plane_args, to, point3), .required = true, .only = "line",
     .help = "Another, where t is 1."},
    {0},
};

static const api_field CONVENTIONS[] = {
    {API_FRONT_CONVENTION(plane_args, front), .only = "from-points",
     .sentences =
         API_CHOICES("The normal points along AB × AC, where A, B and C are the points in order.",
                     "The normal points along AC × AB, where A, B and C are the points in order.")},
    {0},
};

#define EXAMPLE_PLANE "\"plane\": {\"point\": [0, 0, 3], \"normal\": [1, 2, 2]}"

static const api_algorithm ALGORITHMS[] = {
    {"from-points", "The plane through three points: its normal is the cross product of two sides.",
     api_working_columns},
    {"side", "Which side of a plane a point is on, and how far from it.", api_working_columns,
     .example = "{" EXAMPLE_PLANE ", \"point\": [4, 3, 1]}"},
    {"line", "Where a line meets a plane.", api_working_columns,
     .example = "{" EXAMPLE_PLANE ", \"from\": [0, 0, 0], \"to\": [4, 2, 2]}",
     .marking = &api_crossing_marking},
    {0},
};

static const api_column RESULTS[] = {
    {"equation", "a, b, c, d", RS_VALUE_NUMBERS, "Of ax + by + cz + d = 0."},
    {"normal", "normal", RS_VALUE_POINT, "(a, b, c), which points to the front."},
    {"unit_normal", "unit normal", RS_VALUE_POINT, "The same, of length 1."},
    {"side", "side", RS_VALUE_TEXT, "`front`, `back` or `on`."},
    {"distance", "distance", RS_VALUE_NUMBER, "From the plane; negative behind it."},
    {"meeting", "meeting", RS_VALUE_TEXT, "`crosses`, `parallel` or `in-plane`."},
    {"point", "point", RS_VALUE_POINT, "Where the line crosses, if it does."},
    {"t", "t", RS_VALUE_NUMBER, "There; from 0 to 1 if that is between `from` and `to`."},
    {0},
};

static const api_stand_in STAND_INS[] = {
    {"point", API_IN_RESULT, "meeting"},
    {0},
};

static bool from_points(rs_context *ctx, const plane_args *args, rs_trace *trace,
                        api_result *result) {
    rs_plane plane;
    rs_point unit;
    if (!rs_plane_through(ctx, args->points.items, args->front, &plane, trace) ||
        !rs_vector_unit(ctx, &(rs_operands){.a = plane.normal}, &unit, NULL)) {
        return false;
    }
    const rs_num equation[] = {plane.normal.x, plane.normal.y, plane.normal.z,
                               rs_plane_constant(&plane)};
    return api_result_keep(ctx, result, "equation", rs_value_numbers(equation, 4)) &&
           api_result_keep(ctx, result, "normal", rs_value_point(&plane.normal, true)) &&
           api_result_keep(ctx, result, "unit_normal", rs_value_point(&unit, true));
}

static bool side(rs_context *ctx, const plane_args *args, rs_trace *trace, api_result *result) {
    static const char *const SIDES[] = {"back", "on", "front"};
    rs_num distance;
    return rs_plane_distance(ctx, &args->plane, args->point, &distance, trace) &&
           api_result_add(result, "side", rs_value_text(SIDES[rs_sign(distance) + 1])) &&
           api_result_number(result, "distance", distance);
}

static bool line(rs_context *ctx, const plane_args *args, rs_trace *trace, api_result *result) {
    static const char *const MEETINGS[] = {"crosses", "parallel", "in-plane"};
    rs_plane_hit hit;
    if (!rs_plane_meet_line(ctx, &args->plane, args->from, args->to, &hit, trace)) {
        return false;
    }
    bool crosses = hit.meeting == RS_MEETING_CROSSES;
    return api_result_add(result, "meeting", rs_value_text(MEETINGS[hit.meeting])) &&
           api_result_keep(ctx, result, "point",
                           crosses ? rs_value_point(&hit.point, true) : rs_value_none()) &&
           api_result_add(result, "t", crosses ? rs_value_num(hit.t) : rs_value_none());
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    size_t algorithm = api_algorithm_index(call);
    return (algorithm == 0   ? from_points
            : algorithm == 1 ? side
                             : line)(ctx, call->args, trace, result);
}

static const api_words WORDS = {
    .task = "[@from-points?A plane passes through {points:A}.{front}|A plane has the equation "
            "{plane}.[@side? Its front is where that equation's left-hand side is the greater. P "
            "is the point {point}.| A line runs through {from}, where t = 0, and {to}, where t = "
            "1, and on without end both ways.]]",
    .usual = "[@side?side distance|@line?meeting point|equation]",
    .parts =
        API_PART_WORDS({"sides", "the vectors AB and AC"}, {"d", "d in ax + by + cz + d = 0"},
                       {"rows", "the quantities on the way"},
                       {"equation", "its equation, as ax + by + cz + d = 0"},
                       {"side", "the side on which P lies: front, back or on"},
                       {"distance", "the distance of P from the plane"},
                       {"meeting", "how the line meets the plane: crosses, parallel or in-plane"},
                       {"point", "the point at which it crosses the plane, if there is one"},
                       {"t", "the t of that point"}),
};

const api_op api_op_plane = {
    .name = "plane",
    .family = "mathematics",
    .summary = "A plane's equation, and where points and lines stand to it.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{\"points\": [[1, 0, 0], [0, 2, 0], [0, 0, 3]]}",
    .contrast.change = "{\"conventions\": {\"front\": \"clockwise\"}}",
    .args_size = sizeof(plane_args),
    .run = run,
    .marking = &api_plane_marking,
    .vocabulary = &api_plane_vocabulary,
    .problems = {NULL, &api_plane_problems_2},
    .stand_ins = STAND_INS,
    .figure = &api_plane_figure,
    .words = &WORDS,
};
