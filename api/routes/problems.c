#include "api/core/document.h"
#include "api/figure/givens.h"
#include "api/formats/page.h"
#include "api/formats/table.h"
#include "api/problems/figure.h"
#include "api/problems/own.h"
#include "api/routes/routes.h"
#include "api/spec/catalogue.h"

enum { MOST_SEEDS = 100000 };

/* The recipe comes first in a set, so its offsets hold for both. */
/* clang-format off */
#define RECIPE_FIELDS \
    {API_FIELD(api_recipe, op, text), .required = true, \
     .help = "The operation to set: `line`, `circle`, `ellipse`, `fill-polygon`, `clip-line`, " \
             "`clip-polygon`, `transform`, `project` or `bezier`. Generator 2 also has " \
             "`viewport`, `fill-seed`, `inside`, `clip-point`, `bspline`, `interpolate`, " \
             "`fractal`, `color`, `light`, `vector`, `matrix`, `plane`, `coordinates` and " \
             "`framebuffer`."}, \
    {API_FIELD(api_recipe, algorithm, text), .no_default = true, \
     .help = "Which of its algorithms; the first unless given."}, \
    {API_FIELD(api_recipe, profile, text), .no_default = true, \
     .help = "A course whose conventions bind each problem."}, \
    {API_FIELD(api_recipe, difficulty, choice), .choices = api_difficulty_names, \
     .help = "How long the working is, and how awkward its numbers. Generator 2's " \
             "`edge-cases` are for testing a program."}, \
    {API_FIELD(api_recipe, assignment, label), .no_default = true, \
     .help = "Mixed into every seed, so that each assignment sets other problems."}, \
    {API_FIELD(api_recipe, generator, integer), .min = 1, .max = API_GENERATORS, \
     .help = "The generator's version. A version's problems never change."}
#define SET_FIELDS \
    RECIPE_FIELDS, \
    {API_FIELD(api_problem_set, seeds, seeds), .required = true, .min = 1, .max = MOST_SEEDS, \
     .help = "One problem is made from each, such as a student's id."}, \
    {API_FIELD(api_problem_set, key, boolean), \
     .help = "False leaves a worksheet's answer key out."}
/* clang-format on */

static const api_field FIELDS[] = {SET_FIELDS, {0}};

typedef struct json_request {
    api_problem_set set;
    bool sheets, figures;
    api_figure_options figure;
} json_request;

static const json_request JSON_DEFAULTS = {API_PROBLEM_SET_DEFAULTS,
                                           .figure.sheet = API_SHEET_DEFAULTS};

static const api_field JSON_FIELDS[] = {
    SET_FIELDS,
    {API_FIELD(json_request, sheets, boolean),
     .help = "Gives generator 1's problems a `sheet`, as the others always have."},
    {API_FIELD(json_request, figures, boolean),
     .help = "Adds a `figure` to each problem that has something to plot."},
    {API_FIELD(json_request, figure, record),
     .fields = &api_figure_option_fields[API_SHEET_OPTIONS], .size = sizeof JSON_DEFAULTS.figure,
     .defaults = &JSON_DEFAULTS.figure, .help = "How those are drawn."},
    {0},
};

const api_field api_generate_fields[] = {
    RECIPE_FIELDS,
    {API_FIELD(api_problem_set, seeds, seeds), .no_default = true, .min = 1, .max = MOST_SEEDS,
     .help = "If given, an id that is not among them is an error, since it was set no problem."},
    {API_FIELD(api_problem_set, key, boolean), .help = "Ignored, so that one request serves both."},
    {0},
};

static bool read_set(api_job *job, api_problem_set *set) {
    api_node root;
    return api_read_document(job, &root) && api_read_problem_set(job, &root, FIELDS, set);
}

/* Givens with no place would only repeat the statement. */
static void write_figure(api_job *job, api_writer *out, const api_call *call,
                         api_sheet_options options) {
    api_figure figure = problem_figure(job, call, options);
    api_givens givens = api_givens_of(&figure);
    if (api_place_count(&givens)) {
        api_member_text(out, "figure", problem_figure_svg(&figure));
    }
}

static bool write_problem(api_job *job, api_writer *out, const json_request *request,
                          const char *seed) {
    const api_recipe *recipe = &request->set.recipe;
    problem_solution solution;
    const api_problem *problem = &solution.problem;
    bool is_bare = recipe->generator == 1 && !request->sheets && !request->figures;
    if (is_bare ? !api_make_problem(job->ctx, recipe, seed, &solution.problem)
                : !problem_solve(job, recipe, seed, &solution)) {
        return false;
    }
    api_open_object(out);
    api_member_text(out, "seed", seed);
    api_write_key(out, "problem");
    api_write_raw(out, problem->json);
    api_member_text(out, "statement",
                    api_problem_statement(job->ctx, &recipe->call, problem, problem->named));
    if (request->sheets && !problem->parts.count && !problem_ask_for_blanks(job, &solution)) {
        return false;
    }
    if (problem->parts.count) {
        api_write_key(out, "sheet");
        problem_write_sheet(out, &solution);
    }
    api_member_text(out, "kind", problem->kind);
    if (request->figures) {
        write_figure(job, out, &solution.call, request->figure.sheet);
    }
    api_close_object(out);
    return rs_ok(job->ctx);
}

static bool handle_json(api_job *job) {
    api_node root;
    json_request request = JSON_DEFAULTS;
    api_writer out = {.ctx = job->ctx};
    if (!api_read_document(job, &root) ||
        !api_read_recipe(job, &root, JSON_FIELDS, &request.set.recipe)) {
        return false;
    }
    api_open_object(&out);
    api_member_array(&out, "problems");
    for (size_t i = 0; i < request.set.seeds.count; i++) {
        api_job_mark mark = api_mark_job(job);
        if (!write_problem(job, &out, &request, request.set.seeds.items[i])) {
            return false;
        }
        api_release_job(job, mark);
    }
    api_close_array(&out);
    api_close_object(&out);
    return api_send_json(job, &out);
}

static bool send_worksheet(api_job *job, api_format format) {
    api_problem_set set;
    api_text out = {job->ctx, format};
    if (!read_set(job, &set)) {
        return false;
    }
    set.key &= !job->request->anonymous;
    return problem_write_worksheet(job, &set, &out) && api_send(job, &out.buffer);
}

static bool handle_markdown(api_job *job) {
    return send_worksheet(job, API_FORMAT_MARKDOWN);
}

static bool handle_latex(api_job *job) {
    job->reply.filename = "worksheet.tex";
    return send_worksheet(job, API_FORMAT_LATEX);
}

static bool handle_moodle(api_job *job) {
    api_problem_set set;
    api_text out = {job->ctx, API_FORMAT_XML};
    return problem_open_quiz(job, &out) && read_set(job, &set) &&
           problem_write_moodle(job, &set, &out) && api_send(job, &out.buffer);
}

/* clang-format off */
static const char EXAMPLE[] = API_JSON(
    {"op": "line", "algorithm": "bresenham", "difficulty": "easy", "assignment": "week-3",
     "seeds": ["s001", "s002"]});

static const char TABLE_EXAMPLE[] = API_JSON({"from": [0, 0], "to": [8, 5]});

static const char REPLY_SCHEMA[] = API_JSON(
    {"type": "object", "required": ["problems"], "properties": {
        "problems": {"type": "array", "items": {
            "type": "object", "required": ["seed", "problem", "statement"], "properties": {
                "seed": {"type": "string"},
                "problem": {"type": "object", "description": "An operation, ready to run or mark."},
                "statement": {"type": "string", "description": "Plain text, ready to print."},
                "kind": {"type": "string", "description": "Of an edge case: it completes 'It fails when'."},
                "sheet": {"$ref": "#/components/schemas/Sheet"},
                "figure": {"type": "string", "description": "With `figures`: the givens, as SVG."}}}}}});

static const char GENERATORS_SCHEMA[] = API_JSON(
    {"type": "object", "required": ["generators", "profiles"], "properties": {
        "generators": {"type": "array", "description": "The newest is last.", "items": {
            "type": "object", "required": ["generator", "ops"], "properties": {
                "generator": {"type": "integer"},
                "ops": {"type": "array", "items": {"type": "object",
                    "required": ["op", "family", "summary", "difficulties", "algorithms", "by_algorithm"],
                    "properties": {
                        "op": {"type": "string"}, "family": {"type": "string"}, "summary": {"type": "string"},
                        "difficulties": {"type": "array", "items": {"type": "string"}},
                        "algorithms": {"type": "array", "items": {"type": "string"}},
                        "by_algorithm": {"type": "object", "additionalProperties": {
                            "type": "object", "required": ["help"], "properties": {"help": {"type": "string"}}}}}}}}}},
        "profiles": {"type": "array", "items": {"type": "object", "required": ["name"], "properties": {
            "name": {"type": "string"}, "title": {"type": "string"}}}}}});
/* clang-format on */

const api_route api_problem_routes[] = {
    {"/v1/problems", API_POST, API_GROUP_PROBLEMS, handle_json, "application/json",
     "Makes a problem and its statement from each seed.", JSON_FIELDS, EXAMPLE, REPLY_SCHEMA,
     &JSON_DEFAULTS},
    {"/v1/problems/generators", API_GET, API_GROUP_PROBLEMS, api_handle_generators,
     "application/json", .summary = "Lists what each generator can set, and the profiles' names.",
     .reply_schema = GENERATORS_SCHEMA},
    {"/v1/problems.md", API_POST, API_GROUP_PROBLEMS, handle_markdown, API_MARKDOWN_TYPE,
     "Makes a Markdown worksheet with its answer key.", FIELDS, EXAMPLE, NULL,
     &api_problem_set_defaults},
    {"/v1/problems.tex", API_POST, API_GROUP_PROBLEMS, handle_latex, API_LATEX_TYPE,
     "Makes a LaTeX worksheet with its answer key.", FIELDS, EXAMPLE, NULL,
     &api_problem_set_defaults},
    {"/v1/problems.xml", API_POST, API_GROUP_PROBLEMS, handle_moodle, PROBLEM_QUIZ_TYPE,
     "Makes a Moodle quiz of cloze questions.", FIELDS, EXAMPLE, NULL, &api_problem_set_defaults},
    {"/v1/ops/{op}.csv", API_GET | API_POST, API_GROUP_OPS, api_handle_op_csv,
     "text/csv; charset=utf-8",
     .summary = "Gives an operation's trace as CSV, or its result where there is no trace.",
     .example = TABLE_EXAMPLE},
    {"/v1/ops/{op}.md", API_GET | API_POST, API_GROUP_OPS, api_handle_op_markdown,
     API_MARKDOWN_TYPE,
     .summary = "Gives an operation's trace as a Markdown table, with the set-up values under it.",
     .example = TABLE_EXAMPLE},
    {"/v1/ops/{op}.tex", API_GET | API_POST, API_GROUP_OPS, api_handle_op_latex, API_LATEX_TYPE,
     .summary = "Gives an operation's trace as a LaTeX tabular that needs no package.",
     .example = TABLE_EXAMPLE},
    {0},
};
