#include "api/core/problem_reply.h"
#include "api/figure/error_picture.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char PROBLEM_JSON[] = "application/problem+json";

const char *api_status_title(int status) {
    static const struct {
        int status;
        const char *title;
    } TITLES[] = {
        {400, "Bad Request"},
        {401, "Unauthorized"},
        {403, "Forbidden"},
        {404, "Not Found"},
        {405, "Method Not Allowed"},
        {408, "Request Timeout"},
        {413, "Content Too Large"},
        {414, "URI Too Long"},
        {415, "Unsupported Media Type"},
        {422, "Unprocessable Content"},
        {431, "Request Header Fields Too Large"},
        {503, "Service Unavailable"},
    };
    for (size_t i = 0; i < RS_COUNT(TITLES); i++) {
        if (TITLES[i].status == status) {
            return TITLES[i].title;
        }
    }
    return "Internal Server Error";
}

void api_write_problem(api_writer *out, const api_error *error) {
    api_open_object(out);
    api_member_int(out, "status", error->status);
    api_member_text(out, "title", api_status_title(error->status));
    api_member_text(out, "code", error->code);
    api_member_text(out, "detail", error->detail);
    api_member_text(out, "pointer", error->pointer[0] ? error->pointer : NULL);
    if (error->line) {
        api_member_int(out, "line", error->line);
        api_member_int(out, "column", error->column);
    }
    api_close_object(out);
}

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

api_reply api_problem_reply(rs_context *ctx, const api_request *request, const api_error *error) {
    static const char NO_MEMORY[] =
        "{\"status\":503,\"title\":\"Service Unavailable\",\"code\":\"busy\","
        "\"detail\":\"the server has no memory to spare; try again shortly\"}\n";
    rs_buffer png = {0};
    if (prefers_image(request->accept) && error->status != 503) {
        rs_context_begin(ctx, NULL);
        if (api_error_picture(ctx, error, &png)) {
            return (api_reply){error->status, "image/png", png.bytes,
                               png.size,      error->code, error->allow};
        }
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
    return api_problem_reply(ctx, request, &error);
}
