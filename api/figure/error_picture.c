#include "api/figure/error_picture.h"
#include "api/core/document.h"
#include "api/core/problem_json.h"

#include <string.h>
#include <strings.h>

/* An error stays cheap: no longer body is parsed again, and no more parameters are tried. Its
 * picture has no more pixels across than the widest figure. */
enum { BODY_MAX = 64 << 10, PARAMETERS_MAX = 16, NESTING_MAX = 64 };

static const char FIGURE[] = "figure";

/* Takes each sound option of a request, which may be anything but sound itself. */
static void read_options(const api_service *service, rs_context *ctx, const api_request *request,
                         api_figure_options *options) {
    api_job job;
    api_node root;
    api_job_start(&job, service, ctx, request);
    if (api_read_document(&job, &root)) {
        api_node figure = api_child(&root, FIGURE);
        const api_field *field = &api_figure_option_fields[API_SHEET_OPTIONS];
        for (bool unwrapped = api_unwrap(&job, &figure); unwrapped && field->name; field++) {
            api_figure_options tried = *options;
            api_node node = api_child(&figure, field->name);
            if (node.json && api_read_field(&job, &node, field, (char *)&tried + field->offset)) {
                *options = tried;
            }
            api_recover(&job);
        }
    }
    api_recover(&job);
    api_job_end(&job);
}

/* The body and each parameter are read alone, so that one fault hides nothing else. */
static api_sheet_options options_of(const api_service *service, rs_context *ctx,
                                    const api_request *request) {
    api_figure_options options = api_figure_defaults;
    if (request->body && request->body_size <= BODY_MAX) {
        api_request body = {"POST", .body = request->body, .body_size = request->body_size};
        read_options(service, ctx, &body, &options);
    }
    const char *at = request->query;
    for (int tried = 0; at && *at && tried < PARAMETERS_MAX; at += *at == '&') {
        size_t length = strcspn(at, "&");
        if (strncasecmp(at, FIGURE, strlen(FIGURE)) == 0) {
            api_request parameter = {"GET", .query = rs_copy_text(ctx, at, length)};
            read_options(service, ctx, &parameter, &options);
            tried++;
        }
        at += length;
    }
    options.sheet.title = NULL;
    return options.sheet;
}

static bool draw_error(api_sheet *sheet, const api_error *error) {
    sheet->title = rs_format(sheet->ctx, "%d %s", error->status, api_status_title(error->status));
    sheet->subtitle = rs_format(sheet->ctx, "%s%s%s", error->code ? error->code : "",
                                error->pointer[0] ? " at " : "", error->pointer);
    if (!api_sheet_open_paragraph(sheet, error->detail, API_INK_SHAPE)) {
        return false;
    }
    sheet->clip = sheet->drawing.page;
    api_frame_box(sheet, sheet->clip, 1, API_INK_AXIS);
    return api_sheet_close(sheet);
}

bool api_error_picture(api_font *atlas, rs_context *ctx, const api_request *request,
                       const api_error *error, api_figure_format format, rs_buffer *file) {
    /* The daemon's own limits may be what was passed, so these stand in for them. */
    const api_service *service = &(api_service){
        {NESTING_MAX, RS_CANVAS_SIDE_MAX, INT64_MAX, RS_COORDINATE_MAX}, .atlas = atlas};
    rs_context_begin(ctx, NULL);
    api_sheet_options options = options_of(service, ctx, request);
    double widest = (double)API_SHEET_WIDTH_MAX / (double)options.width;
    if (rs_double(options.scale) > widest) {
        options.scale = rs_real(widest);
    }
    api_sheet *sheet = api_sheet_new(ctx, service, &options);
    return sheet && draw_error(sheet, error) && api_write_drawing(&sheet->drawing, format, file);
}
