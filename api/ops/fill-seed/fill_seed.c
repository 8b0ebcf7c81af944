#include "api/ops/fill-seed/fill_seed.h"
#include "api/ops/shared/pixels.h"

enum { FLOOD, BOUNDARY, SPAN };

static const api_field FIELDS[] = {
    {API_FIELD_AS("grid", api_fill_seed_args, fill.canvas, grid), .drag = API_DRAG_CELLS,
     .no_default = true,
     .help = "Rows of characters, the top row first; the bottom row is y = 0. Required, except in "
             "a scene, where the canvas is the grid."},
    {API_FIELD(api_fill_seed_args, seed, pixel), .required = true,
     .help = "The pixel to start from."},
    {API_FIELD_AS("boundary", api_fill_seed_args, fill.boundary, boundary), .drag = API_DRAG_BRUSH,
     .help = "The character that stops `boundary` and `span`. In a scene it is a colour; without "
             "one, `boundary` stops at black and `span` at any colour but the seed's."},
    {API_FIELD_AS("connectivity", api_fill_seed_args, fill.connectivity, choice),
     .choices = API_CHOICES("4", "8"), .help = "How many neighbours a pixel has."},
    {0},
};

static const api_field CONVENTIONS[] = {
    {API_FIELD_AS("order", api_fill_seed_args, fill.order, neighbors), .only = "flood boundary",
     .help = "The order in which neighbours are tried: four letters, which NE, NW, SW and SE "
             "follow, or all eight with commas between."},
    {API_FIELD_AS("visit", api_fill_seed_args, fill.visit, choice), .only = "flood boundary",
     .choices = API_CHOICES("recursive", "stack", "queue"),
     .sentences =
         API_CHOICES("Fill by recursion: finish with one neighbour before trying the next.",
                     "Push the unfilled neighbours on a stack, and fill each pixel as it is "
                     "popped, unless it is filled by then.",
                     "Add the unfilled neighbours to a queue, and fill each pixel as it leaves, "
                     "unless it is filled by then."),
     .help = "How neighbours wait their turn. A stack takes the last one pushed first."},
    {0},
};

static const api_fill_seed_args DEFAULTS = {
    .fill = {.boundary = API_GRID_COLOR('#'), .order = {{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}, 4}},
};

static const api_column PIXEL_COLUMNS[] = {
    {"k", "k", RS_VALUE_NUMBER, "The step, from 0.", .role = API_GIVEN},
    {"x", "x", RS_VALUE_NUMBER, "The filled pixel's x.", .match = API_NAMES_ROW},
    {"y", "y", RS_VALUE_NUMBER, "The filled pixel's y.", .match = API_NAMES_ROW},
    {"depth", "stack depth", RS_VALUE_NUMBER,
     "The calls in progress, or the entries left on the stack or queue after this step.",
     .role = API_ASIDE},
    {0},
};

static const api_column SPAN_COLUMNS[] = {
    {"k", "k", RS_VALUE_NUMBER, "The step, from 0.", .role = API_GIVEN, .means = API_OWN},
    {"x", "x", RS_VALUE_NUMBER, "The popped seed's x.", .means = API_OWN},
    {"y", "y", RS_VALUE_NUMBER, "The popped seed's y.", .means = API_OWN},
    {"spans", "span", RS_VALUE_SPANS, "The run filled from it.", .match = API_NAMES_ROW},
    {"depth", "stack depth", RS_VALUE_NUMBER, "The seeds left on the stack after this step.",
     .role = API_ASIDE, .means = API_OWN},
    {0},
};

static const api_algorithm ALGORITHMS[] = {
    [FLOOD] = {"flood", "Spreads over the seed's own character, a pixel at a time.",
               .columns = PIXEL_COLUMNS},
    [BOUNDARY] = {"boundary", "Spreads until it meets the boundary, a pixel at a time.",
                  .columns = PIXEL_COLUMNS},
    [SPAN] = {"span", "Fills whole runs up to the boundary, and stacks one seed for each.",
              .columns = SPAN_COLUMNS},
    {0},
};

static const api_column RESULTS[] = {
    {"pixels", "pixels", RS_VALUE_PIXELS, "In the order filled."},
    {0},
};

static bool prepare(api_job *job, const api_node *node, api_call *call) {
    api_fill_seed_args *args = call->args;
    args->fill.seed = rs_point_pixel(args->seed);
    args->fill.bounded = api_algorithm_index(call) != FLOOD;
    if (job->in_scene) {
        if (!api_given(call, "boundary")) {
            args->fill.bounded = api_algorithm_index(call) == BOUNDARY;
            args->fill.boundary = (rs_color){0, 0, 0, 255};
        }
        return true;
    }
    if (!args->fill.canvas) {
        api_node grid = api_child(node, "grid");
        return api_fail_status(job, 422, "missing-field", &grid,
                               "found nothing; expected rows such as [\"###\", \"#.#\", \"###\"]");
    }
    rs_box box = rs_canvas_box(args->fill.canvas);
    api_node seed = api_child(node, "seed");
    return rs_box_holds(&box, args->fill.seed.x, args->fill.seed.y) ||
           api_fail(job, &seed, "found %s; the grid runs from (0, 0) at its bottom left to %s",
                    rs_point_say(args->seed, false).text,
                    rs_point_say(rs_point_at(box.xmax, box.ymax), false).text);
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const api_fill_seed_args *args = call->args;
    rs_pixel_list pixels = {.ctx = ctx};
    rs_sink sink = rs_pixel_list_sink(&pixels);
    return (api_algorithm_index(call) == SPAN ? rs_seed_fill_spans : rs_seed_fill_pixels)(
               ctx, &args->fill, &sink, trace) &&
           api_result_add(result, "pixels", rs_value_pixels(pixels.items, pixels.count));
}

static bool paint(const rs_painter *painter, const api_call *call) {
    const api_fill_seed_args *args = call->args;
    rs_painter filler = api_filler(painter, call);
    return rs_paint_seed_fill(&filler, &args->fill, args->seed, filler.style.color);
}

static const api_words WORDS = {
    .task = "In this grid, x runs to the right and y upward.\n\n{grid}\n\nEach character is a "
            "pixel's colour[@boundary @span boundary?, and {boundary} is the boundary]. Use the "
            "{connectivity}-connected [@flood?flood|@boundary?boundary|scan-line seed] fill from "
            "the seed {seed}.{visit}",
    .usual = "pixels",
    .parts = API_PART_WORDS({"rows", "the [@span?runs|pixels] in the order filled"},
                            {"pixels", "the pixels that are filled"}),
    .rules = "[@span?" API_SPAN_FILL_RULE "|{order}]",
    .say = api_say_seed_fill,
};

const api_op api_op_fill_seed = {
    .name = "fill-seed",
    .family = "filling",
    .summary = "The pixels that a fill reaches from a seed, in the order that it reaches them.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{\"grid\": [\"########\", \"#...#..#\", \"#.#.#..#\", \"#....###\", \"########\"], "
               "\"seed\": [3, 2]}",
    .contrast.change = "{\"connectivity\": 8}",
    .args_size = sizeof(api_fill_seed_args),
    .defaults = &DEFAULTS,
    .prepare = prepare,
    .run = run,
    .paint = paint,
    .reads_canvas = true,
    .marking = &api_fill_seed_marking,
    .mistake_kinds = api_seed_mistake_kinds,
    .vocabulary = &api_fill_seed_vocabulary,
    .figure = &api_seed_fill_figure,
    .problems = {NULL, &api_fill_seed_problems_2},
    .words = &WORDS,
};
