#include "api/class/id_list.h"
#include "api/class/warnings.h"
#include "api/core/document.h"
#include "api/formats/page.h"
#include "api/papers/set.h"
#include "api/routes/routes.h"

static const paper_set DEFAULTS = {.check = true};

static const api_field FIELDS[] = {
    {"paper", &paper_type, offsetof(paper_set, file), .required = true,
     .help = "The file that the instructor keeps."},
    {"students", &class_type_roster, offsetof(paper_set, students), .required = true,
     .max = API_MOST_STUDENTS,
     .help = "Their ids, or the text of a file of them. Letter case and spaces change no one's "
             "numbers."},
    {API_FIELD(paper_set, key, boolean),
     .help = "Adds the model answers. A caller with no key on a locked daemon gets none."},
    {API_FIELD(paper_set, key_only, boolean),
     .help = "In print, with `key`, leaves out the pages that students write on."},
    {API_FIELD(paper_set, check, boolean),
     .help = "In JSON, tries many draws, and warns of those that are broken, trivial or too few."},
    {API_FIELD(paper_set, figures, boolean),
     .help = "In JSON, adds the `figure` of each question that has one, as SVG."},
    {API_FIELD(paper_set, theme, choice), .choices = API_CHOICES("light", "dark"),
     .help = "The colours of those figures."},
    {0},
};

/* The paper's errors point into `nodes`: the request, then its paper. */
static bool read_set(api_job *job, api_node nodes[2], paper_set *set) {
    *set = DEFAULTS;
    if (!api_read_document(job, &nodes[0]) || !api_read_object(job, &nodes[0], FIELDS, set)) {
        return false;
    }
    set->key &= !job->request->anonymous;
    set->check &= !job->request->anonymous;
    nodes[1] = (api_node){set->file, &nodes[0], "paper", 0};
    return paper_read(job, &nodes[1], &set->paper);
}

static bool handle_json(api_job *job) {
    api_node nodes[2];
    paper_set set;
    return read_set(job, nodes, &set) && paper_send_json(job, &set);
}

static bool send_pages(api_job *job, api_format format) {
    api_node nodes[2];
    paper_set set;
    return read_set(job, nodes, &set) && paper_send_pages(job, &set, format);
}

static bool handle_html(api_job *job) {
    return send_pages(job, API_FORMAT_HTML);
}

static bool handle_markdown(api_job *job) {
    return send_pages(job, API_FORMAT_MARKDOWN);
}

static bool handle_latex(api_job *job) {
    job->reply.filename = "papers.tex";
    return send_pages(job, API_FORMAT_LATEX);
}

static bool handle_moodle(api_job *job) {
    api_node nodes[2];
    paper_set set;
    api_text out = {job->ctx, API_FORMAT_XML};
    return problem_open_quiz(job, &out) && read_set(job, nodes, &set) &&
           paper_write_moodle(job, &set, &out) && api_send(job, &out.buffer);
}

/* clang-format off */
static const char EXAMPLE[] = "{\"paper\":" API_EXAMPLE_PAPER ",\"students\":[\"s001\",\"s002\"]}";

static const char REPLY_SCHEMA[] =
    "{\"type\":\"object\",\"required\":[\"out_of\",\"fingerprint\",\"papers\",\"warnings\"],"
    "\"properties\":{\"warnings\":" CLASS_WARNINGS_SCHEMA "," API_JSON(
    "title": {"type": "string"}, "instructions": {"type": "string"}, "out_of": {"type": "number"},
    "fingerprint": {"type": "string", "description": "For a hand-in."},
    "papers": {"type": "array", "items": {"type": "object", "required": ["id", "questions"],
        "properties": {"id": {"type": "string"}, "questions": {"type": "array", "items": {
            "type": "object", "required": ["id", "marks"], "properties": {
                "id": {"type": "string"}, "marks": {"type": "number"},
                "of": {"type": "string", "description": "The question that it is a part of."},
                "problem": {"type": "object", "description": "An operation, ready to run or mark."},
                "statement": {"type": "string", "description": "Plain text, ready to print."},
                "stem": {"type": "string",
                         "description": "The start of the statement, which the other parts share."},
                "rules": {"type": "string",
                          "description": "The binding conventions, if the statement is your own."},
                "sheet": {"$ref": "#/components/schemas/Sheet"},
                "figure": {"type": "string", "description": "With `figures`: the givens, as SVG."},
                "answer": {"type": "object", "description": "With `key`: the model answer."},
                "askable": {"type": "array", "description": "With `key`: what its `ask` could name.",
                    "items": {"type": "object", "required": ["for", "label", "type"], "properties": {
                        "for": {"type": "string"}, "label": {"type": "string"}, "type": {"type": "string"},
                        "columns": {"type": "array", "items": {
                            "type": "object", "required": ["key", "label", "asked"], "properties": {
                                "key": {"type": "string"}, "label": {"type": "string"},
                                "asked": {"type": "boolean", "description": "If `columns` is left out."}}}}}}},
                "error": {"$ref": "#/components/schemas/Error"}}}}}}}) "}}";
/* clang-format on */

const api_route api_paper_routes[] = {
    {"/v1/papers", API_POST, API_GROUP_PROBLEMS, handle_json, "application/json",
     "Makes each student's version of a paper.", FIELDS, EXAMPLE, REPLY_SCHEMA, &DEFAULTS},
    {"/v1/papers.html", API_POST, API_GROUP_PROBLEMS, handle_html, API_HTML_TYPE,
     "Makes the class's papers, ready to print, with room to answer.", FIELDS, EXAMPLE, NULL,
     &DEFAULTS},
    {"/v1/papers.tex", API_POST, API_GROUP_PROBLEMS, handle_latex, API_LATEX_TYPE,
     "Makes the same papers for pdflatex.", FIELDS, EXAMPLE, NULL, &DEFAULTS},
    {"/v1/papers.md", API_POST, API_GROUP_PROBLEMS, handle_markdown, API_MARKDOWN_TYPE,
     "Makes the same papers in Markdown.", FIELDS, EXAMPLE, NULL, &DEFAULTS},
    {"/v1/papers.xml", API_POST, API_GROUP_PROBLEMS, handle_moodle, PROBLEM_QUIZ_TYPE,
     "Makes a Moodle quiz, with a category of cloze questions for each question.", FIELDS, EXAMPLE,
     NULL, &DEFAULTS},
    {0},
};
