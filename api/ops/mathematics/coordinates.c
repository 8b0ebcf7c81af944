#include "api/ops/mathematics/mathematics.h"
#include "api/ops/shared/sums.h"
#include "raster/maths.h"

static const char *const SYSTEMS[] = {"cartesian", "polar", "cylindrical", "spherical", NULL};

static const api_field FIELDS[] = {
    {API_FIELD(rs_coordinate_change, from, choice), .required = true, .choices = SYSTEMS,
     .help = "The system that `value` is in."},
    {API_FIELD(rs_coordinate_change, to, choice), .required = true, .choices = SYSTEMS,
     .help = "The system to convert to."},
    {API_FIELD(rs_coordinate_change, value, numbers), .required = true,
     .help =
         "Cartesian x, y or x, y, z; polar r, θ; cylindrical r, θ, z; spherical ρ, θ, φ. Angles "
         "are degrees, and θ turns from the x axis towards the y axis."},
    {0},
};

static const api_field CONVENTIONS[] = {
    {API_FIELD(rs_coordinate_change, azimuth, choice), .choices = API_CHOICES("positive", "signed"),
     .sentences = API_CHOICES("Take θ from 0° up to 360°.", "Take θ from −180° to 180°."),
     .help = "Whether θ comes out from 0 up to 360, or from −180 to 180."},
    {API_FIELD(rs_coordinate_change, phi, choice),
     .choices = API_CHOICES("from-axis", "from-plane"),
     .sentences = API_CHOICES("The angle φ is measured down from the positive z axis.",
                              "The angle φ is measured up from the xy plane."),
     .help = "Whether φ is measured down from the z axis, or up from the xy plane."},
    {0},
};

static const api_algorithm ALGORITHMS[] = {
    {"convert", "Goes by way of the distance from the z axis and the angle round it.",
     api_working_columns},
    {0},
};

static const api_column RESULTS[] = {
    {"value", "value", RS_VALUE_NUMBERS, "The same point in the other system."},
    {0},
};

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    rs_num value[3];
    size_t count;
    return rs_coordinates_convert(ctx, call->args, value, &count, trace) &&
           api_result_keep(ctx, result, "value", rs_value_numbers(value, count));
}

static const api_words WORDS = {
    .task = "A point has the [from=cartesian?Cartesian coordinates|from=polar?polar coordinates "
            "(r, θ)|from=cylindrical?cylindrical coordinates (r, θ, z)|spherical coordinates (ρ, "
            "θ, φ)] {value:(}. Angles are in degrees, and θ turns from the positive x axis towards "
            "the positive y axis.[from=spherical to=spherical?{phi}]",
    .usual = "value",
    .parts = API_PART_WORDS(
        {"rows", "the quantities on the way"},
        {"value",
         "its [to=cartesian?Cartesian coordinates|to=polar?polar coordinates (r, "
         "θ)|to=cylindrical?cylindrical coordinates (r, θ, z)|spherical coordinates (ρ, θ, φ)]"}),
};

const api_op api_op_coordinates = {
    .name = "coordinates",
    .family = "mathematics",
    .summary = "A point in Cartesian, polar, cylindrical or spherical coordinates.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{\"from\": \"cartesian\", \"to\": \"spherical\", \"value\": [3, 4, 12]}",
    .contrast.change = "{\"conventions\": {\"phi\": \"from-plane\"}}",
    .args_size = sizeof(rs_coordinate_change),
    .run = run,
    .marking = &api_coordinates_marking,
    .vocabulary = &api_coordinates_vocabulary,
    .problems = {NULL, &api_coordinates_problems_2},
    .figure = &api_coordinates_figure,
    .words = &WORDS,
};
