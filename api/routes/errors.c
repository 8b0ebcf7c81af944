/* An error as a reply: JSON, or a picture for an <img>. */
#include "api/core/problem_json.h"
#include "api/figure/error_picture.h"
#include "api/routes/routes.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char PROBLEM_JSON[] = "application/problem+json";

/* Whether the first of the Accept header's most wanted types is an image, as an <img>'s is. */
static bool prefers_image(const char *accept) {
    bool image = false;
    double best = 0;
    while (accept && *accept) {
        accept += strspn(accept, ", \t");
        size_t length = strcspn(accept, ",");
        const char *weight = memchr(accept, '=', length);
        double quality =
            weight && weight > accept && (weight[-1] | 0x20) == 'q' ? strtod(weight + 1, NULL) : 1;
        if (length && quality > best) {
            best = quality;
            image = strncasecmp(accept, "image/", strlen("image/")) == 0;
        }
        accept += length;
    }
    return image;
}

static bool asks_for_svg(const api_request *request) {
    const char *ending = request->path ? strrchr(request->path, '.') : NULL;
    return ending && strcmp(ending, ".svg") == 0;
}

api_reply api_problem_reply(const api_service *service, rs_context *ctx, const api_request *request,
                            const api_error *error) {
    static const char NO_MEMORY[] =
        "{\"status\":503,\"title\":\"Service Unavailable\",\"code\":\"busy\","
        "\"detail\":\"the server has no memory to spare; try again shortly\"}\n";
    rs_buffer file = {0};
    bool svg = asks_for_svg(request);
    if (prefers_image(request->accept) && error->status != 503 &&
        api_error_picture(service ? service->atlas : NULL, ctx, request, error,
                          svg ? API_FIGURE_SVG : API_FIGURE_PNG, &file)) {
        return (api_reply){error->status, svg ? API_SVG_TYPE : "image/png",
                           file.bytes,    file.size,
                           error->code,   error->allow};
    }
    rs_context_begin(ctx, NULL);
    api_writer out = {.ctx = ctx};
    api_write_problem(&out, error);
    if (!api_writer_finish(&out)) {
        return (api_reply){503, PROBLEM_JSON, (const uint8_t *)NO_MEMORY, sizeof NO_MEMORY - 1,
                           .code = "busy"};
    }
    return (api_reply){error->status,   PROBLEM_JSON,        out.buffer.bytes,
                       out.buffer.size, .code = error->code, .allow = error->allow};
}

api_reply api_refuse(rs_context *ctx, const api_request *request, int status, const char *code,
                     const char *detail) {
    api_error error = {.status = status, .code = code};
    snprintf(error.detail, sizeof error.detail, "%s", detail);
    return api_problem_reply(NULL, ctx, request, &error);
}
