/* An operation's working, its result, and its pixels drawn if they are few. */
#include "clients/cli/terminal.h"
#include "clients/cli/views.h"

#include <string.h>

enum { SKETCH_SIDE = 41 };

static void show_trace(page *out, const json_t *trace) {
    const json_t *columns = json_object_get(trace, "columns");
    const json_t *rows = json_object_get(trace, "rows");
    const char *setup = page_value(out, json_object_get(trace, "setup"));
    if (setup[0]) {
        page_heading(out, setup);
    }
    if (!json_array_size(rows)) {
        return;
    }
    bool explained = json_object_get(json_array_get(rows, 0), "explain") != NULL;
    table steps = {out, json_array_size(columns) + explained, .headed = true, .may_stack = true};
    size_t i;
    size_t j;
    const json_t *row;
    const json_t *column;
    json_array_foreach (columns, j, column) {
        table_add(&steps, member_text(column, "label"));
    }
    if (explained) {
        table_add(&steps, "why");
    }
    json_array_foreach (rows, i, row) {
        json_array_foreach (columns, j, column) {
            table_add(&steps, page_value(out, json_object_get(row, member_text(column, "key"))));
        }
        if (explained) {
            table_add(&steps, member_text(row, "explain"));
        }
    }
    page_gap(out);
    table_end(&steps);
}

/* One line a row, with the entries aligned. */
static void add_matrix(table *parts, const char *name, const json_t *matrix) {
    size_t i;
    size_t j;
    size_t widest = 0;
    const json_t *row;
    const json_t *entry;
    json_array_foreach (matrix, i, row) {
        json_array_foreach (row, j, entry) {
            size_t width = strlen(page_value(parts->out, entry));
            widest = width > widest ? width : widest;
        }
    }
    json_array_foreach (matrix, i, row) {
        api_text line = {.ctx = parts->out->text.ctx};
        json_array_foreach (row, j, entry) {
            api_put_format(&line, "%s%*s", j ? "  " : "[ ", (int)widest,
                           page_value(parts->out, entry));
        }
        api_put(&line, " ]");
        table_add(parts, i ? "" : name);
        table_add(parts, api_text_take(&line));
    }
}

static void show_result(page *out, json_t *result) {
    table parts = {out, 2};
    const char *name;
    json_t *value;
    json_object_foreach (result, name, value) {
        if (strcmp(name, "matrix") == 0 && json_is_array(json_array_get(value, 0))) {
            add_matrix(&parts, name, value);
        } else {
            const char *shown = page_value(out, value);
            table_add(&parts, name);
            table_add(&parts, shown[0] ? shown : "none");
        }
    }
    page_gap(out);
    table_end(&parts);
}

/* From [x, y] or [y, first x, last x]. */
static rs_box box_of(const json_t *item) {
    json_int_t first = json_integer_value(json_array_get(item, 0));
    json_int_t second = json_integer_value(json_array_get(item, 1));
    if (json_array_size(item) == 2) {
        return (rs_box){.xmin = first, .xmax = first, .ymin = second, .ymax = second};
    }
    json_int_t last = json_integer_value(json_array_get(item, 2));
    return (rs_box){.xmin = second, .xmax = last, .ymin = first, .ymax = first};
}

static rs_box bounds_of(const json_t *items) {
    rs_box all = box_of(json_array_get(items, 0));
    size_t i;
    const json_t *item;
    json_array_foreach (items, i, item) {
        rs_box box = box_of(item);
        all.xmin = box.xmin < all.xmin ? box.xmin : all.xmin;
        all.ymin = box.ymin < all.ymin ? box.ymin : all.ymin;
        all.xmax = box.xmax > all.xmax ? box.xmax : all.xmax;
        all.ymax = box.ymax > all.ymax ? box.ymax : all.ymax;
    }
    return all;
}

static int digits_of(int64_t number) {
    return snprintf(NULL, 0, "%lld", (long long)number);
}

/* A pixel is two characters wide, which is about square. */
static void show_sketch(page *out, const json_t *items) {
    rs_box all = bounds_of(items);
    int64_t width = all.xmax - all.xmin + 1;
    int margin = digits_of(digits_of(all.ymin) > digits_of(all.ymax) ? all.ymin : all.ymax);
    if (!json_array_size(items) || width > SKETCH_SIDE || all.ymax - all.ymin >= SKETCH_SIDE ||
        margin + 1 + 2 * width > (int64_t)out->columns) {
        return;
    }
    bool lit[SKETCH_SIDE][SKETCH_SIDE] = {0};
    size_t i;
    const json_t *item;
    json_array_foreach (items, i, item) {
        rs_box box = box_of(item);
        for (int64_t x = box.xmin; x <= box.xmax; x++) {
            lit[box.ymin - all.ymin][x - all.xmin] = true;
        }
    }
    page_gap(out);
    for (int64_t y = all.ymax; y >= all.ymin; y--) {
        api_put_format(&out->text, "%*lld ", margin, (long long)y);
        for (int64_t x = 0; x < width; x++) {
            api_put(&out->text, lit[y - all.ymin][x] ? "██" : " ·");
        }
        api_put(&out->text, "\n");
    }
    api_put_format(&out->text, "%*s %2lld", margin, "", (long long)all.xmin);
    int room = (int)(2 * width) - (digits_of(all.xmin) > 2 ? digits_of(all.xmin) : 2);
    if (room > digits_of(all.xmax)) {
        api_put_format(&out->text, "%*lld", room, (long long)all.xmax);
    }
    api_put(&out->text, "\n");
}

void view_operation(page *out, const json_t *reply) {
    json_t *result = json_object_get(reply, "result");
    const char *conventions = page_value(out, json_object_get(reply, "conventions"));
    page_heading(out, rs_format(out->text.ctx, "%s, %s%s%s", member_text(reply, "op"),
                                member_text(reply, "algorithm"), conventions[0] ? ": " : "",
                                conventions));
    show_trace(out, json_object_get(reply, "trace"));
    show_result(out, result);
    const json_t *pixels = json_object_get(result, "pixels");
    show_sketch(out, pixels ? pixels : json_object_get(result, "spans"));
    if (json_object_get(reply, "description")) {
        page_heading(out, member_text(reply, "description"));
    }
}
