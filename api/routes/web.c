/* The playground and the JavaScript client, built into the binary. */
#include "api/core/embed.h"
#include "api/core/names.h"
#include "api/routes/routes.h"

#include <string.h>

/* Made by mk/web.mk: each file's path under clients/, then its text, each ended by a zero. */
API_EMBED(WEB_FILES, "build/web-files");

static const char *after(const char *text) {
    return text + strlen(text) + 1;
}

static const char *text_of(const char *path) {
    for (const char *name = WEB_FILES; *name; name = after(after(name))) {
        if (strcmp(name, path) == 0) {
            return after(name);
        }
    }
    return NULL;
}

static const char *type_of(const char *path) {
    const char *ending = path + strcspn(path, ".");
    return strcmp(ending, ".html") == 0  ? "text/html; charset=utf-8"
           : strcmp(ending, ".css") == 0 ? "text/css; charset=utf-8"
           : strcmp(ending, ".svg") == 0 ? "image/svg+xml"
                                         : "text/javascript; charset=utf-8";
}

static bool send_file(api_job *job, const char *path) {
    const char *text = text_of(path);
    if (!text) {
        return api_fail_status(job, 404, "not-found", NULL, "there is no file %s",
                               api_quote(api_string_of(job->request->path)).text);
    }
    job->reply.content_type = type_of(path);
    job->reply.body = (const uint8_t *)text;
    job->reply.size = strlen(text);
    return true;
}

static bool handle_page(api_job *job) {
    return send_file(job, "web/index.html");
}

static bool handle_asset(api_job *job) {
    return send_file(job, job->request->path + strlen("/assets/"));
}

const api_route api_web_routes[] = {
    {"/", API_GET, API_GROUP_NONE, handle_page, "text/html", .summary = "The playground."},
    {"/assets/*", API_GET, API_GROUP_NONE, handle_asset, "text/javascript",
     .summary = "The files of the playground and of <raster-steps>."},
    {0},
};
