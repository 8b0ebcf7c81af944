#include "api/papers/figure.h"
#include "api/figure/givens.h"
#include "api/figure/kit/to_latex.h"
#include "api/problems/figure.h"

#include <nettle/base64.h>
#include <string.h>

enum { WIDTH = 520, GRID_WIDTH = 380 };

/* The whole of a result that a scene would paint. */
static bool asks_for_a_drawing(const api_call *call) {
    for (size_t i = 0; call->op->paint && i < call->ask.count; i++) {
        const api_column *result = problem_asked_result(call, &call->ask.items[i]);
        if (result && !api_asks_for_some(&call->ask.items[i]) &&
            (result->kind == RS_VALUE_PIXELS || result->kind == RS_VALUE_SPANS ||
             result->kind == RS_VALUE_POINTS || result->kind == RS_VALUE_LIST)) {
            return true;
        }
    }
    return false;
}

paper_need paper_figure_need(api_job *job, const paper_question *question,
                             const paper_version *version) {
    const api_call *call = &version->solution.call;
    if (question->figure == PAPER_FIGURE_NONE) {
        return PAPER_NEEDS_NONE;
    }
    if (question->figure == PAPER_FIGURE_GIVEN || call->op->reads_canvas) {
        return PAPER_NEEDS_PICTURE;
    }
    api_figure figure = problem_figure(job, call, api_figure_defaults.sheet);
    api_givens givens = api_givens_of(&figure);
    api_extent extent = {0};
    for (size_t i = 0; i < api_place_count(&givens); i++) {
        api_extend_by(&extent, api_arg(&figure, givens.places[i].field));
    }
    /* An outline is hard to see from its coordinates, whatever is asked about it. */
    bool helps = asks_for_a_drawing(call) || (givens.joining == API_AS_SHAPE && !call->op->paint);
    return helps && extent.filled && !extent.spatial ? PAPER_NEEDS_GRID : PAPER_NEEDS_NONE;
}

static api_figure figure_of(api_job *job, const paper_question *question,
                            const paper_version *version) {
    api_figure figure = problem_figure(job, &version->solution.call, api_figure_defaults.sheet);
    bool is_grid = paper_figure_need(job, question, version) == PAPER_NEEDS_GRID;
    figure.options.sheet.width = is_grid ? GRID_WIDTH : WIDTH;
    /* An instructor's statement may leave a step or an angle to be worked out. */
    figure.wordless = question->figure == PAPER_FIGURE_AUTO;
    return figure;
}

const char *paper_figure_svg(api_job *job, const paper_question *question,
                             const paper_version *version, api_theme theme) {
    api_figure figure = figure_of(job, question, version);
    figure.options.sheet.theme = theme;
    return problem_figure_svg(&figure);
}

bool paper_put_figure_address(api_job *job, api_text *out, const paper_question *question,
                              const paper_version *version) {
    const char *svg = paper_figure_svg(job, question, version, API_THEME_LIGHT);
    size_t size = svg ? strlen(svg) : 0;
    char *digits = rs_alloc(job->ctx, BASE64_ENCODE_RAW_LENGTH(size) + 1, 1);
    if (!svg || !digits) {
        return false;
    }
    base64_encode_raw(digits, size, (const uint8_t *)svg);
    api_put(out, "data:image/svg+xml;base64,");
    api_put(out, digits);
    return rs_ok(job->ctx);
}

static bool put_drawing(api_job *job, api_text *out, const paper_question *question,
                        const paper_version *version) {
    if (out->format == API_FORMAT_MARKDOWN) {
        api_put(out, "![What is given](");
        paper_put_figure_address(job, out, question, version);
        api_put(out, ")");
        return rs_ok(job->ctx);
    }
    bool latex = out->format == API_FORMAT_LATEX;
    api_figure figure = figure_of(job, question, version);
    api_drawing *drawing = api_figure_draw(&figure, API_NO_STEP) ? &figure.sheet->drawing : NULL;
    return drawing &&
           (latex ? api_put_latex_picture(out, drawing) : api_write_svg(drawing, &out->buffer));
}

void paper_put_figure(api_job *job, api_text *out, api_element element,
                      const paper_question *question, const paper_version *version) {
    api_open_element(out, element);
    if (put_drawing(job, out, question, version)) {
        api_close_element(out, element);
    }
}
