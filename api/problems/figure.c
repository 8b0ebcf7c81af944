#include "api/problems/figure.h"
#include "api/formats/text.h"

api_figure problem_figure(api_job *job, const api_call *call, api_sheet_options options) {
    return (api_figure){job,
                        *call,
                        {.step = API_NO_STEP, .show = API_SHOW_GIVEN, .sheet = options},
                        .unrounded = true,
                        .wordless = true,
                        .step = API_NO_STEP};
}

const char *problem_figure_svg(api_figure *figure) {
    api_text svg = {.ctx = figure->job->ctx};
    bool drawn = api_figure_draw(figure, API_NO_STEP) &&
                 api_write_drawing(&figure->sheet->drawing, API_FIGURE_SVG, &svg.buffer);
    return drawn ? api_text_take(&svg) : NULL;
}
