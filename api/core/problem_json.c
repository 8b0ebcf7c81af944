#include "api/core/problem_json.h"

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
