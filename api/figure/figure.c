#include "api/core/document.h"
#include "api/core/types.h"
#include "api/figure/drawer.h"

#include <inttypes.h>
#include <string.h>

static bool read_background(api_job *job, const api_node *node, const api_field *field,
                            void *value) {
    api_background *background = value;
    background->given = true;
    return api_type_color.read(job, node, field, &background->color);
}

static const api_type api_type_background = {"color", "{\"type\":\"string\"}", read_background};

const api_field api_figure_option_fields[] = {
    {API_FIELD(api_figure_options, step, integer), .no_default = true, .max = RS_COORDINATE_MAX,
     .help = "The row of the trace to show, from 0. Left out, the figure shows the result. An "
             "animation ends at it."},
    {API_FIELD(api_figure_options, view, choice), .choices = API_CHOICES("textbook", "plain"),
     .help = "`plain` is the result alone, one pixel a pixel, cut to its bounding box."},
    {API_FIELD_AS("width", api_figure_options, sheet.width, integer), .min = 240,
     .max = API_SHEET_WIDTH_MAX, .help = "In pixels. The height follows from what is shown."},
    {API_FIELD_AS("theme", api_figure_options, sheet.theme, choice),
     .choices = API_CHOICES("light", "dark"), .help = "The colours."},
    {API_FIELD_AS("scale", api_figure_options, sheet.scale, number), .min = 0.5, .max = 8,
     .help = "The density of pixels: 2 gives the same layout with twice as many each way."},
    {API_FIELD_AS("title", api_figure_options, sheet.title, text), .no_default = true, .max = 200,
     .help = "In place of the figure's own."},
    {"background", &api_type_background, offsetof(api_figure_options, sheet.background),
     .no_default = true, .help = "Any colour, or `transparent`. Left out, it is the theme's."},
    {0},
};

const api_figure_options api_figure_defaults = {.step = API_NO_STEP, .sheet = API_SHEET_DEFAULTS};

const api_field api_figure_fields[] = {
    {"figure", &api_type_record, .fields = api_figure_option_fields,
     .size = sizeof api_figure_defaults, .defaults = &api_figure_defaults,
     .help = "How the picture is drawn."},
    {0},
};

static bool check_step(api_figure *figure, const api_node *root) {
    api_node options = api_child(root, "figure");
    api_node node = api_child(&options, "step");
    int64_t step = figure->options.step;
    if (step == API_NO_STEP) {
        return true;
    }
    if (figure->options.view == API_VIEW_PLAIN) {
        return api_fail(figure->job, &node, "the plain view shows only the result; leave it out");
    }
    if (figure->steps == 0) {
        return api_fail(figure->job, &node, "found %" PRId64 ", but this call has no steps", step);
    }
    return step < figure->steps ||
           api_fail(figure->job, &node, "found %" PRId64 "; the steps run from 0 to %" PRId64, step,
                    figure->steps - 1);
}

bool api_figure_read(api_job *job, bool animated, api_figure *figure) {
    *figure = (api_figure){.job = job, .options = api_figure_defaults, .animated = animated};
    api_node root;
    api_form options = {api_figure_fields, &figure->options, 0};
    return api_read_document(job, &root) &&
           api_read_call(job, &root, job->op, &options, &figure->call) &&
           api_figure_run(figure, &root) && check_step(figure, &root);
}

static const char *caption_of(const api_figure *figure) {
    if (!api_is_stepping(figure)) {
        return figure->steps ? api_say(figure, "The result, after %s.",
                                       api_say_count(figure, (size_t)figure->steps, "step"))
                             : "The result.";
    }
    const api_kept_row *row = api_kept_row_at(figure, figure->step);
    if (row) {
        return api_say(figure, "Step %" PRId64 ". %s", figure->step,
                       row->sentence && row->sentence[0] ? row->sentence
                                                         : api_say_value(figure, row->cells));
    }
    rs_point pixel = api_point_in(api_outcome(figure, "pixels"), (size_t)figure->step);
    return api_say(figure, "Step %" PRId64 ". Set the pixel %s.", figure->step,
                   api_say_point(figure, pixel, false));
}

bool api_figure_draw(api_figure *figure, int64_t step) {
    api_job *job = figure->job;
    api_sheet *sheet = api_sheet_new(job->ctx, job->service, &figure->options.sheet);
    if (!sheet) {
        return false;
    }
    figure->sheet = sheet;
    figure->step = step;
    figure->row = api_row_at(figure, step);
    sheet->captioned = api_is_stepping(figure) || (figure->animated && figure->steps > 0);
    sheet->caption = sheet->captioned ? caption_of(figure) : NULL;
    return api_drawer_of(figure->call.op)->draw(figure) && api_sheet_close(sheet);
}
