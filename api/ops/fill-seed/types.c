/* Grids of characters, their boundary, and the order of a pixel's neighbours. */
#include "api/core/names.h"
#include "api/core/utf8.h"
#include "api/ops/fill-seed/fill_seed.h"
#include "raster/line.h"

#include <stdio.h>
#include <string.h>

/* Rows end at line breaks, or at semicolons if there are none. Spaces are cells, and stay. */
static bool split_rows(api_job *job, api_node *node) {
    api_string rest = api_node_string(node);
    char separator = memchr(rest.text, '\n', rest.length) ? '\n' : ';';
    json_t *rows = api_own(job, json_array());
    while (rows && rest.length) {
        const char *end = memchr(rest.text, separator, rest.length);
        size_t length = end ? (size_t)(end - rest.text) : rest.length;
        size_t kept = length - (length > 0 && rest.text[length - 1] == '\r');
        if (!rs_work(job->ctx, 8) ||
            (kept && json_array_append_new(rows, json_stringn_nocheck(rest.text, kept)) != 0)) {
            return api_fail_memory(job);
        }
        length += end != NULL;
        rest = (api_string){rest.text + length, rest.length - length};
    }
    node->json = rows;
    return rows != NULL;
}

static int64_t count_characters(api_string text) {
    int64_t count = 0;
    for (size_t i = 0; i < text.length; i++) {
        count += (text.text[i] & 0xC0) != 0x80;
    }
    return count;
}

/* U+0300 to U+036F: it would count as a cell that nobody can see. */
static bool has_combining_accent(api_string text) {
    for (size_t i = 0; i + 1 < text.length; i++) {
        unsigned pair = (unsigned)(uint8_t)text.text[i] << 8 | (uint8_t)text.text[i + 1];
        if (pair >= 0xCC80 && pair <= 0xCDAF) {
            return true;
        }
    }
    return false;
}

static bool measure_rows(api_job *job, const api_node *rows, int64_t *width) {
    for (size_t i = 0; i < json_array_size(rows->json); i++) {
        api_node row = api_item(rows, i);
        int64_t length = count_characters(api_node_string(&row));
        if (length == 0) {
            return api_fail_expected(job, &row, "a row of characters, such as \"#..#\"");
        }
        if (has_combining_accent(api_node_string(&row))) {
            return api_fail(job, &row,
                            "found an accent stored apart from its letter; expected one plain "
                            "character for each cell");
        }
        if (i > 0 && length != *width) {
            return api_fail(job, &row, "its length is %lld; expected %lld, as in the first row",
                            (long long)length, (long long)*width);
        }
        *width = length;
        if (!rs_work(job->ctx, 2 * (uint64_t)length)) {
            return false;
        }
    }
    return true;
}

static bool store_row(rs_canvas *canvas, int64_t y, api_string text) {
    for (int64_t x = 0; text.length > 0; x++) {
        uint32_t code = 0;
        size_t size = api_utf8_read(text, &code);
        if (!size ||
            !rs_canvas_set_box(canvas, (rs_box){x, y, x, y}, (rs_color)API_GRID_COLOR(code))) {
            return false;
        }
        text = (api_string){text.text + size, text.length - size};
    }
    return true;
}

static bool read_grid(api_job *job, const api_node *node, const api_field *field, void *value) {
    (void)field;
    if (job->in_scene) {
        return api_fail(job, node, "in a scene a seed fill works on the canvas, and takes no grid");
    }
    const char *text = json_string_value(node->json);
    if (text && strchr(text, ',') && !strpbrk(text, ";\n")) {
        return api_fail_expected(job, node,
                                 "rows joined by semicolons, not commas, or a list of rows");
    }
    api_node rows = *node;
    int64_t width = 0;
    if ((json_is_string(rows.json) && !split_rows(job, &rows)) ||
        !measure_rows(job, &rows, &width)) {
        return false;
    }
    int64_t height = (int64_t)json_array_size(rows.json);
    if (height == 0) {
        return api_fail_expected(job, node, "a list of rows, such as [\"###\", \"#.#\", \"###\"]");
    }
    if (width > RS_CANVAS_SIDE_MAX || height > RS_CANVAS_SIDE_MAX) {
        return api_fail_limit(job, node, "found %lld by %lld characters; the limit is %d a side",
                              (long long)width, (long long)height, RS_CANVAS_SIDE_MAX);
    }
    rs_canvas *canvas = rs_canvas_new(job->ctx, width, height, (rs_color)API_GRID_COLOR('.'),
                                      RS_ORIGIN_BOTTOM_LEFT);
    for (int64_t y = 0; canvas && y < height; y++) {
        api_node row = api_item(&rows, (size_t)(height - 1 - y));
        if (!store_row(canvas, y, api_node_string(&row))) {
            return rs_ok(job->ctx) && api_fail_expected(job, &row, "text in UTF-8");
        }
    }
    *(const rs_canvas **)value = canvas;
    return canvas != NULL;
}

static bool read_boundary(api_job *job, const api_node *node, const api_field *field, void *value) {
    if (job->in_scene) {
        return api_type_color.read(job, node, field, value);
    }
    api_string text = api_node_string(node);
    uint32_t code = 0;
    if (text.length == 0 || api_utf8_read(text, &code) != text.length) {
        return api_fail_expected(job, node,
                                 "one character of the grid, such as \"#\" (in a URL, %23)");
    }
    *(rs_color *)value = (rs_color)API_GRID_COLOR(code);
    return true;
}

static void write_boundary(api_writer *out, const api_field *field, const void *value) {
    (void)field;
    const rs_color *color = value;
    char text[5] = {0};
    api_utf8_write((uint32_t)(color->r << 16 | color->g << 8 | color->b), text);
    api_write_text(out, text);
}

/* False if it is no neighbour's name, or is there already. */
static bool add_neighbor(rs_neighbors *order, api_string name) {
    for (int i = 0; i < 9; i++) {
        rs_pixel move = {i % 3 - 1, i / 3 - 1};
        bool fresh = (move.x || move.y) && api_name_is(name, rs_move_name(move));
        for (size_t n = 0; fresh && n < order->count; n++) {
            fresh = order->moves[n].x != move.x || order->moves[n].y != move.y;
        }
        if (fresh) {
            order->moves[order->count++] = move;
            return true;
        }
    }
    return false;
}

/* Names stand between commas or spaces; with neither, each letter is one. */
static bool parse_neighbors(api_string text, rs_neighbors *order) {
    bool spaced = memchr(text.text, ',', text.length) || memchr(text.text, ' ', text.length);
    for (size_t at = 0; at < text.length;) {
        size_t length = spaced ? strcspn(text.text + at, ", ") : 1;
        length = length < text.length - at ? length : text.length - at;
        if (length > 0 && !add_neighbor(order, (api_string){text.text + at, length})) {
            return false;
        }
        at += length + spaced;
    }
    return true;
}

static bool read_neighbors(api_job *job, const api_node *node, const api_field *field,
                           void *value) {
    (void)field;
    rs_neighbors order = {0};
    bool ok =
        !json_is_string(node->json) || parse_neighbors(api_trim(api_node_string(node)), &order);
    for (size_t i = 0; ok && i < json_array_size(node->json); i++) {
        api_node item = api_item(node, i);
        ok = json_is_string(item.json) && add_neighbor(&order, api_node_string(&item));
    }
    size_t sides = 0;
    for (size_t i = 0; i < order.count; i++) {
        sides += order.moves[i].x == 0 || order.moves[i].y == 0;
    }
    *(rs_neighbors *)value = order;
    return (ok && sides == 4 && order.count % 4 == 0) ||
           api_fail_expected(job, node,
                             "E, W, N and S once each, such as \"ENWS\"; or all eight neighbours, "
                             "such as \"E,NE,N,NW,W,SW,S,SE\"");
}

static void write_neighbors(api_writer *out, const api_field *field, const void *value) {
    (void)field;
    const rs_neighbors *order = value;
    char text[32] = "";
    for (size_t i = 0, used = 0; i < order->count; i++) {
        used +=
            (size_t)snprintf(text + used, sizeof text - used, "%s%s",
                             i > 0 && order->count > 4 ? "," : "", rs_move_name(order->moves[i]));
    }
    api_write_text(out, text);
}

#define STRING "{\"type\":\"string\"}"

const api_type api_type_grid = {"grid", API_SCHEMA_ARRAY(STRING), read_grid, NULL, false};
const api_type api_type_boundary = {"text", STRING, read_boundary, write_boundary, true};
const api_type api_type_neighbors = {"text", STRING, read_neighbors, write_neighbors, false};
