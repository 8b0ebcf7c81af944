#include "api/core/document.h"
#include "api/core/types.h"
#include "api/figure/drawer.h"

#include <inttypes.h>
#include <stdio.h>

static bool read_background(api_job *job, const api_node *node, const api_field *field,
                            void *value) {
    api_background *background = value;
    background->given = true;
    return api_type_color.read(job, node, field, &background->color);
}

static const api_type api_type_background = {"color", "{\"type\":\"string\"}", read_background};

static bool read_center(api_job *job, const api_node *node, const api_field *field, void *value) {
    api_framing *framing = value;
    framing->centered = true;
    return api_type_point.read(job, node, &(api_field){field->name, &api_type_point},
                               &framing->center);
}

static const api_type api_type_center = {"point", API_SCHEMA_POINT(2, 2), read_center};

const api_field api_figure_option_fields[] = {
    {API_FIELD(api_figure_options, step, integer), .no_default = true, .max = RS_COORDINATE_MAX,
     .help = "The row of the trace to show, from 0. Left out, the figure shows the result. An "
             "animation ends at it."},
    {API_FIELD(api_figure_options, view, choice), .choices = API_CHOICES("textbook", "plain"),
     .help = "`plain` is the result alone, one pixel a pixel, cut to its bounding box."},
    {API_FIELD(api_figure_options, show, choice), .choices = API_CHOICES("all", "given"),
     .help = "`given` is the question without its answer, as on an exam paper."},
    {API_FIELD(api_figure_options, caption, boolean),
     .help = "False leaves out a step's sentence, for a page that shows it itself."},
    {"center", &api_type_center, offsetof(api_figure_options, sheet.framing), .no_default = true,
     .help = "The point at the middle of a flat plot. Left out, it is that of what is shown."},
    {API_FIELD_AS("zoom", api_figure_options, sheet.framing.zoom, number), .no_default = true,
     .min = 1e-9, .max = 1e9,
     .help = "Pixels to one unit of a flat plot. Left out, all that is shown fits."},
    {API_FIELD_AS("plot_height", api_figure_options, sheet.framing.height, integer),
     .no_default = true, .min = 160, .max = 1600,
     .help = "In pixels, without the title and caption. Left out, it suits what is shown."},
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

const api_figure_options api_figure_defaults = {
    .step = API_NO_STEP, .caption = true, .sheet = API_SHEET_DEFAULTS};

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

static bool check_question(const api_figure *figure, const api_node *root) {
    api_node options = api_child(root, "figure");
    api_node show = api_child(&options, "show");
    api_node step = api_child(&options, "step");
    if (figure->options.step != API_NO_STEP) {
        return api_fail(figure->job, &step,
                        "a step is part of the answer, which `show: given` hides; leave one out");
    }
    if (figure->options.view == API_VIEW_PLAIN) {
        return api_fail(figure->job, &show,
                        "the plain view is the answer alone, so it cannot hide it; leave one out");
    }
    return !figure->animated ||
           api_fail(figure->job, &show,
                    "an animation plays the answer, so it cannot hide it; end the path in .png or "
                    ".svg");
}

/* A question's call is run for its errors alone: what the figure does not hold, it cannot show. */
static bool pose(api_figure *figure, const api_node *root) {
    api_result unseen;
    rs_mark mark = rs_scratch_mark(figure->job->ctx);
    if (!check_question(figure, root) ||
        !api_run_call(figure->job, root, &figure->call, NULL, &unseen)) {
        return false;
    }
    rs_scratch_release(figure->job->ctx, mark);
    figure->unrounded = true;
    return true;
}

static bool prepare(api_figure *figure, const api_node *root) {
    return figure->options.show == API_SHOW_GIVEN
               ? pose(figure, root)
               : api_figure_run(figure, root) && check_step(figure, root);
}

bool api_figure_read(api_job *job, bool animated, api_figure *figure) {
    *figure = (api_figure){
        .job = job, .options = api_figure_defaults, .animated = animated, .step = API_NO_STEP};
    api_node root;
    api_form options = {api_figure_fields, &figure->options, 0};
    return api_read_document(job, &root) &&
           api_read_call(job, &root, job->op, &options, &figure->call) && prepare(figure, &root);
}

static api_heading heading_of(const api_figure *figure, const api_givens *givens) {
    const api_drawer *drawer = api_drawer_of(figure->call.op);
    if (figure->options.show == API_SHOW_GIVEN) {
        return (api_heading){givens->title};
    }
    /* The plain view keeps no trace, which a drawer's heading may need. */
    if (drawer->heading && figure->options.view != API_VIEW_PLAIN) {
        return drawer->heading(figure);
    }
    return (api_heading){api_say(figure, "%s: %s",
                                 api_say_name(figure, figure->call.op->name, true),
                                 figure->call.algorithm->name),
                         .setting = figure->call.algorithm->help};
}

static void go_to_step(api_figure *figure, int64_t step) {
    figure->step = step;
    figure->row = api_row_at(figure, step);
}

const char *api_figure_description(const api_figure *figure) {
    api_givens givens = api_givens_of(figure);
    api_heading heading = heading_of(figure, &givens);
    return api_say_description(figure, &heading, &givens);
}

bool api_describe_figure(api_job *job, const api_node *root, const api_call *call,
                         char description[API_DESCRIPTION_MAX]) {
    api_figure figure = {.job = job, .call = *call, .options = api_figure_defaults};
    api_node options = api_child(root, "figure");
    if (options.json && !json_is_null(options.json) &&
        !api_read_field(job, &options, api_figure_fields, &figure.options)) {
        return false;
    }
    rs_mark mark = rs_scratch_mark(job->ctx);
    if (!prepare(&figure, root)) {
        return false;
    }
    go_to_step(&figure, figure.options.step);
    snprintf(description, API_DESCRIPTION_MAX, "%s", api_figure_description(&figure));
    rs_scratch_release(job->ctx, mark);
    return rs_ok(job->ctx);
}

static const char *caption_of(const api_figure *figure) {
    if (api_is_stepping(figure)) {
        return api_say(figure, "Step %" PRId64 ". %s", figure->step, api_say_step(figure));
    }
    return api_say(figure, "The result, after %s.",
                   api_say_count(figure, (size_t)figure->steps, "step"));
}

bool api_figure_draw(api_figure *figure, int64_t step) {
    api_job *job = figure->job;
    api_sheet *sheet = api_sheet_new(job->ctx, job->service, &figure->options.sheet);
    if (!sheet) {
        return false;
    }
    figure->sheet = sheet;
    go_to_step(figure, step);
    api_givens givens = api_givens_of(figure);
    givens.remark_count *= !figure->wordless;
    api_heading heading = heading_of(figure, &givens);
    sheet->title = heading.title;
    sheet->subtitle =
        api_say_both(figure, api_is_finished(figure) ? heading.outcome : NULL, heading.setting);
    sheet->description = api_say_description(figure, &heading, &givens);
    sheet->captioned = figure->options.caption &&
                       (api_is_stepping(figure) || (figure->animated && figure->steps > 0));
    sheet->caption = sheet->captioned ? caption_of(figure) : NULL;
    bool drawn = figure->options.show == API_SHOW_GIVEN
                     ? api_draw_question(figure, &givens)
                     : api_drawer_of(figure->call.op)->draw(figure);
    return drawn && api_sheet_close(sheet);
}
