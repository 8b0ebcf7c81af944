#include "api/core/document.h"
#include "api/figure/marked.h"
#include "api/routes/routes.h"

typedef struct marked_request {
    const json_t *problem, *answer, *marking;
    api_figure_options figure;
} marked_request;

static const marked_request MARKED_DEFAULTS = {
    .figure = {.step = API_NO_STEP, .sheet = API_SHEET_DEFAULTS}};

static const api_field MARKED_FIELDS[] = {
    {API_FIELD(marked_request, problem, any), .required = true, .help = "As for /v1/grade."},
    {API_FIELD(marked_request, answer, any), .no_default = true, .help = "As for /v1/grade."},
    {API_FIELD(marked_request, marking, any), .no_default = true,
     .help = "As for /v1/grade, but its `feedback` must be `full`."},
    {API_FIELD(marked_request, figure, record),
     .fields = &api_figure_option_fields[API_SHEET_OPTIONS], .size = sizeof MARKED_DEFAULTS.figure,
     .defaults = &MARKED_DEFAULTS.figure, .help = "How the picture is drawn."},
    {0},
};

static bool read_full_marking(api_job *job, const api_node *root, api_marking *marking) {
    api_node node = api_child(root, "marking");
    api_node feedback = {NULL, &node, "feedback", 0};
    return api_read_marking(job, &node, marking) &&
           (marking->feedback == API_FEEDBACK_FULL ||
            api_fail(job, &feedback,
                     "the picture shows the right answer, so this must be \"full\""));
}

static bool send_marked(api_job *job, api_figure_format format) {
    api_node root;
    api_marking marking;
    api_report report;
    marked_request given = MARKED_DEFAULTS;
    if (job->request->anonymous) {
        return api_fail_status(job, 401, "unauthorized", NULL,
                               "the picture shows the right answer, so it needs a key; send "
                               "\"Authorization: Bearer KEY\"");
    }
    if (!api_read_document(job, &root) || !api_read_object(job, &root, MARKED_FIELDS, &given) ||
        !read_full_marking(job, &root, &marking)) {
        return false;
    }
    api_node problem = api_child(&root, "problem");
    api_node answer = api_child(&root, "answer");
    api_question *question = api_question_read(job, &problem);
    api_figure figure = {job, .options = given.figure, .step = API_NO_STEP};
    rs_buffer file = {0};
    return question && api_grade(job, question, &answer, &marking, &report) &&
           api_draw_marked(&figure, &report) &&
           api_write_drawing(&figure.sheet->drawing, format, &file) && api_send(job, &file);
}

static bool handle_marked_png(api_job *job) {
    return send_marked(job, API_FIGURE_PNG);
}

static bool handle_marked_svg(api_job *job) {
    return send_marked(job, API_FIGURE_SVG);
}

/* clang-format off */
static const char MARKED_EXAMPLE[] = API_JSON(
    {"problem": {"op": "line", "from": [0, 0], "to": [5, 2]},
     "answer": "(0,0) (1,0) (2,0) (3,1) (4,2) (5,2)"});
static const char EXAMPLE[] = API_JSON({"from": [0, 0], "to": [8, 5], "figure": {"step": 2}});
/* clang-format on */

const api_route api_figure_routes[] = {
    {"/v1/ops/{op}.png", API_GET | API_POST, API_GROUP_OPS, api_handle_op_png, "image/png",
     .summary = "Draws an operation, or one of its steps, as a textbook figure.",
     .fields = api_figure_fields, .example = EXAMPLE},
    {"/v1/ops/{op}.svg", API_GET | API_POST, API_GROUP_OPS, api_handle_op_svg, API_SVG_TYPE,
     .summary = "Draws the same figure as SVG, with real text and a description.",
     .fields = api_figure_fields, .example = EXAMPLE},
    {"/v1/ops/{op}.apng", API_GET | API_POST, API_GROUP_OPS, api_handle_op_apng, "image/apng",
     .summary = "Plays an operation's steps as an animated figure.", .fields = api_figure_fields,
     .example = EXAMPLE},
    {"/v1/grade.png", API_POST, API_GROUP_GRADE, handle_marked_png, "image/png",
     "Marks one answer, and draws it over the right one.", MARKED_FIELDS, MARKED_EXAMPLE, NULL,
     &MARKED_DEFAULTS},
    {"/v1/grade.svg", API_POST, API_GROUP_GRADE, handle_marked_svg, API_SVG_TYPE,
     "Marks one answer, and draws it over the right one as SVG.", MARKED_FIELDS, MARKED_EXAMPLE,
     NULL, &MARKED_DEFAULTS},
    {0},
};
