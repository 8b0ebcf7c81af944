/* A frame buffer's sums are a table; these are its words. */
#include "api/figure/drawer.h"
#include "api/ops/mathematics/mathematics.h"

#include <string.h>

enum { FINDINGS_MAX = 8 };

static const char *say_finding(const api_figure *figure, const api_column *column) {
    const char *value = api_say_value(figure, api_outcome(figure, column->key));
    if (strstr(column->key, "_seconds")) {
        return api_say(figure, "a %s of %s s", column->label, value);
    }
    bool unit = strstr(column->key, "size_") || strstr(column->key, "_per_") ||
                strstr(column->key, "_count");
    return unit ? api_say(figure, "%s %s", value, column->label)
                : api_say(figure, "%s %s", api_say_name(figure, column->key, false), value);
}

static api_heading head_framebuffer(const api_figure *figure) {
    const char *findings[FINDINGS_MAX] = {0};
    size_t count = 0;
    for (const api_column *column = figure->call.op->results; column->key; column++) {
        if (api_has(api_outcome(figure, column->key)) && !api_given(&figure->call, column->key) &&
            count < FINDINGS_MAX) {
            findings[count++] = say_finding(figure, column);
        }
    }
    return (api_heading){
        api_say(figure, "Frame buffer: %s", figure->call.algorithm->name), NULL, NULL,
        "the working as a table",
        count ? api_say(figure, "It comes to %s.", api_say_joined(figure, findings, count)) : ""};
}

static api_givens pose_framebuffer(const api_figure *figure) {
    static const api_remark UNITS[] = {
        {"refresh_rate", " Hz"}, {"horizontal_retrace", " µs"}, {"vertical_retrace", " µs"}, {0}};
    (void)figure;
    return (api_givens){"A frame buffer", .units = UNITS};
}

const api_drawer api_framebuffer_figure = {api_draw_table, head_framebuffer, pose_framebuffer};
