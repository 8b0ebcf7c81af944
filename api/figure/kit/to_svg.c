/* A display list as SVG. It has no ids, classes or styles, so any number may stand inline in one
 * page, under any content security policy. */
#include "api/core/utf8.h"
#include "api/figure/kit/drawing.h"
#include "raster/png.h"

#include <inttypes.h>
#include <math.h>
#include <nettle/base64.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { PIECE_MAX = 512, WORK_PER_PIECE = 16 };

/* All that a page would otherwise hand down from its own text. */
static const char LETTERING[] =
    "font-family=\"'DejaVu Sans',Verdana,'Bitstream Vera Sans',sans-serif\" font-weight=\"400\" "
    "font-style=\"normal\" letter-spacing=\"0\" word-spacing=\"0\" direction=\"ltr\"";

typedef struct svg {
    const api_drawing *drawing;
    rs_buffer *file;
} svg;

static void put(const svg *out, const char *text) {
    rs_buffer_append(out->drawing->ctx, out->file, text, strlen(text));
}

/* For markup and numbers, never for a caller's text. */
RS_PRINTF(2, 3) static void print(const svg *out, const char *format, ...) {
    char piece[PIECE_MAX];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(piece, sizeof piece, format, arguments);
    va_end(arguments);
    if (rs_work(out->drawing->ctx, WORK_PER_PIECE)) {
        put(out, piece);
    }
}

/* For %g, which then prints two decimal places at most. */
static double brief(double length) {
    return round(length * 100) / 100 + 0.0;
}

static void put_character(const svg *out, uint32_t code) {
    char bytes[5] = {0};
    api_utf8_write(code, bytes);
    put(out, code == '<' ? "&lt;" : code == '>' ? "&gt;" : code == '&' ? "&amp;" : bytes);
}

static void put_text(const svg *out, const char *text) {
    for (uint32_t code = 0; text && *text && rs_work(out->drawing->ctx, 1);) {
        text = api_read_character(text, &code);
        put_character(out, code);
    }
}

static void put_paint(const svg *out, const char *name, rs_color color) {
    print(out, " %s=\"#%02x%02x%02x\"", name, color.r, color.g, color.b);
    if (color.a < 255) {
        print(out, " %s-opacity=\"%.3f\"", name, color.a / 255.0);
    }
}

static int64_t width_of(rs_box box) {
    return box.xmax - box.xmin + 1;
}

static int64_t height_of(rs_box box) {
    return box.ymax - box.ymin + 1;
}

static void put_place(const svg *out, rs_box box) {
    print(out, " x=\"%" PRId64 "\" y=\"%" PRId64 "\" width=\"%" PRId64 "\" height=\"%" PRId64 "\"",
          box.xmin, box.ymin, width_of(box), height_of(box));
}

/* As a viewBox has it. */
static void put_box_attribute(const svg *out, const char *name, rs_box box) {
    print(out, " %s=\"%" PRId64 " %" PRId64 " %" PRId64 " %" PRId64 "\"", name, box.xmin, box.ymin,
          width_of(box), height_of(box));
}

static bool shares_element(const api_box_entry *first, const api_entry *next) {
    return next->kind == API_ENTRY_BOX && first->color.a == 255 &&
           rs_color_equal(first->color, next->box.color) && first->fit == next->box.fit;
}

static void put_cells(const svg *out, const api_box_entry *entry) {
    rs_box box = entry->box;
    int64_t width = entry->pitch ? entry->pitch - 1 : width_of(box);
    for (int64_t x = box.xmin; x <= box.xmax; x += width + 1) {
        print(out, "M%" PRId64 " %" PRId64 "h%" PRId64 "v%" PRId64 "h-%" PRId64 "z", x, box.ymin,
              width, height_of(box), width);
    }
}

/* Writes the boxes of one colour that follow each other, and returns their number. Tiles are not
 * antialiased, or they would show seams; lines are, or they would vanish in a shrunken picture. */
static size_t put_boxes(const svg *out, const api_entry *entries, size_t most) {
    const api_box_entry *first = &entries->box;
    size_t count = 0;
    put(out, "<path d=\"");
    do {
        put_cells(out, &entries[count].box);
    } while (++count < most && shares_element(first, &entries[count]));
    put(out, "\"");
    put_paint(out, "fill", first->color);
    put(out, first->fit == API_FIT_TILE ? " shape-rendering=\"crispEdges\"/>\n" : "/>\n");
    return count;
}

static void put_outline(const svg *out, const rs_path *path) {
    const rs_xy *at = path->points.items;
    for (size_t i = 0; i < path->parts.count; at += path->parts.items[i++].count) {
        rs_path_verb verb = path->parts.items[i].verb;
        if (verb == RS_PATH_CLOSE) {
            put(out, "z");
        } else if (verb == RS_PATH_ARC) {
            double r = brief(at[1].x);
            print(out, "M%g %ga%g %g 0 0 1 %g 0a%g %g 0 0 1 %g 0", brief(at->x + r), brief(at->y),
                  r, r, -2 * r, r, r, 2 * r);
        } else {
            print(out, "%c%g %g", verb == RS_PATH_MOVE ? 'M' : 'L', brief(at->x), brief(at->y));
        }
    }
}

static void put_path(const svg *out, const api_layer *layer, const api_path_entry *entry) {
    const api_path_style *style = &entry->style;
    rs_path path = api_fit_path(out->drawing, layer, entry);
    put(out, "<path d=\"");
    put_outline(out, &path);
    put(out, "\"");
    if (style->fill.a) {
        put_paint(out, "fill", style->fill);
        put(out, style->rule == RS_FILL_EVEN_ODD ? " fill-rule=\"evenodd\"" : "");
    }
    if (style->pen.a) {
        put_paint(out, "stroke", style->pen);
        print(out, " stroke-width=\"%g\"", brief(api_fit_width(out->drawing, style->width)));
    }
    if (style->dashes[0] > 0) {
        print(out, " stroke-dasharray=\"%g %g\" stroke-linecap=\"butt\"", style->dashes[0],
              style->dashes[1]);
    }
    put(out, "/>\n");
}

/* textLength holds the layout in any font; but a letter that ours lacks has no known width. */
static void put_line(const svg *out, const api_text_entry *text) {
    api_font *font = out->drawing->font;
    double anchor = round(text->align * 2) / 2;
    print(out, "<text x=\"%g\" y=\"%" PRId64 "\" font-size=\"%g\"",
          (double)text->start.x + (double)text->width * anchor, text->start.y,
          brief(api_font_em(font) * text->size));
    put(out, anchor == 0 ? "" : anchor == 1 ? " text-anchor=\"end\"" : " text-anchor=\"middle\"");
    put_paint(out, "fill", text->color);
    bool known = true;
    bool spaced = false; /* by more than a viewer keeps unasked */
    uint32_t before = ' ';
    for (api_letter letter = {text->text}; api_next_letter(font, &letter); before = letter.code) {
        known = known && letter.known;
        spaced = spaced || (letter.code == ' ' && (before == ' ' || !letter.rest[0]));
    }
    if (known) {
        print(out, " textLength=\"%" PRId64 "\" lengthAdjust=\"spacingAndGlyphs\"", text->width);
    }
    put(out, spaced ? " xml:space=\"preserve\">" : ">");
    for (api_letter letter = {text->text}; api_next_letter(font, &letter);) {
        put_character(out, letter.code);
    }
    put(out, "</text>\n");
}

static void put_base64(const svg *out, const rs_buffer *data) {
    enum { CHUNK = 3 * 256 }; /* whole groups, so that only the last is padded */
    rs_context *ctx = out->drawing->ctx;
    for (size_t at = 0; at < data->size && rs_work(ctx, CHUNK / 3); at += CHUNK) {
        size_t size = data->size - at < CHUNK ? data->size - at : CHUNK;
        char digits[BASE64_ENCODE_RAW_LENGTH(CHUNK)];
        base64_encode_raw(digits, size, data->bytes + at);
        rs_buffer_append(ctx, out->file, digits, BASE64_ENCODE_RAW_LENGTH(size));
    }
}

static void put_image(const svg *out, rs_box box, const rs_canvas *canvas) {
    rs_buffer png = {0};
    if (canvas && rs_png_write(out->drawing->ctx, canvas, RS_PNG_FAST, &png)) {
        put(out, "<image");
        put_place(out, box);
        put(out, " preserveAspectRatio=\"none\" href=\"data:image/png;base64,");
        put_base64(out, &png);
        put(out, "\"/>\n");
    }
    rs_buffer_free(out->drawing->ctx, &png);
}

static void put_picture(const svg *out, const api_picture *picture) {
    rs_canvas *painted = api_paint_picture(out->drawing, picture);
    put_image(out, picture->box, painted);
    rs_canvas_free(picture->kept ? NULL : painted);
}

static void put_layer(const svg *out, api_depth depth) {
    const api_layer *layer = &out->drawing->layers[depth];
    for (size_t i = 0; i < layer->count && rs_ok(out->drawing->ctx); i++) {
        const api_entry *entry = &layer->items[i];
        switch (entry->kind) {
        case API_ENTRY_BOX:
            i += put_boxes(out, entry, layer->count - i) - 1;
            break;
        case API_ENTRY_PATH:
            put_path(out, layer, &entry->path);
            break;
        case API_ENTRY_TEXT:
            put_line(out, &entry->text);
            break;
        case API_ENTRY_PICTURE:
            put_picture(out, &entry->picture);
            break;
        }
    }
}

static void put_mapping(const svg *out, const api_mapping *mapping) {
    print(out, "<g data-matrix=\"%.17g 0 0 %.17g %.17g %.17g\"", mapping->scale, -mapping->scale,
          mapping->origin.x, mapping->origin.y);
    put_box_attribute(out, "data-box", mapping->box);
    if (mapping->movable) {
        put(out, " data-movable=\"true\"");
    }
    if (mapping->field) {
        print(out, " data-field=\"%s\"", mapping->field);
    }
    put(out, "/>\n");
}

bool api_write_svg(api_drawing *drawing, rs_buffer *file) {
    const svg *out = &(svg){drawing, file};
    print(out,
          "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%" PRId64 "\" height=\"%" PRId64 "\"",
          width_of(drawing->page), height_of(drawing->page));
    put_box_attribute(out, "viewBox", drawing->page);
    put(out, " role=\"img\">\n<title>");
    put_text(out, drawing->title);
    put(out, "</title>\n<desc>");
    put_text(out, drawing->description);
    print(out,
          "</desc>\n<g fill=\"none\" stroke=\"none\" stroke-linecap=\"round\" "
          "stroke-linejoin=\"round\" %s>\n",
          LETTERING);
    if (drawing->background.a) {
        put(out, "<rect");
        put_place(out, drawing->page);
        put_paint(out, "fill", drawing->background);
        put(out, "/>\n");
    }
    put_layer(out, API_LAYER_GRID);
    if (drawing->overflow && api_paint_overflow(drawing)) {
        put_image(out, drawing->page, drawing->overflow);
    }
    put_layer(out, API_LAYER_SHAPES);
    put_layer(out, API_LAYER_TEXT);
    put(out, "</g>\n");
    for (size_t i = 0; i < drawing->mappings.count; i++) {
        put_mapping(out, &drawing->mappings.items[i]);
    }
    put(out, "</svg>\n");
    return rs_ok(drawing->ctx);
}
