/* Lettering. All text goes through api_put_text, which never draws over other text. */
#include "api/figure/kit/sheet.h"

#include <string.h>

int64_t api_text_width(api_sheet *sheet, const char *text, int size) {
    int64_t width = 0;
    for (api_letter letter = {text}; api_next_letter(sheet->drawing.font, &letter);) {
        width += api_whole_advance(&letter, size);
    }
    return width;
}

int64_t api_line_height(int size) {
    return size * 9 / 5;
}

static int64_t headroom(int size) {
    return (size + 2) / 5;
}

rs_box api_text_box(api_sheet *sheet, rs_xy at, api_lettering style, const char *text) {
    int64_t width = api_text_width(sheet, text, style.size);
    int64_t left = api_snap(at.x - (double)width * style.align + 0.25);
    int64_t top = api_snap(at.y - style.size / 2.0 + 0.25);
    return (rs_box){left - 1, top - headroom(style.size), left + width,
                    top + style.size + headroom(style.size)};
}

bool api_room_for_text(const api_sheet *sheet, rs_box box) {
    rs_box page = sheet->drawing.page;
    if (!rs_box_holds(&page, box.xmin, box.ymin) || !rs_box_holds(&page, box.xmax, box.ymax)) {
        return false;
    }
    for (size_t i = 0; i < sheet->lettered.count; i++) {
        const rs_box *other = &sheet->lettered.items[i];
        if (box.xmin <= other->xmax && other->xmin <= box.xmax && box.ymin <= other->ymax &&
            other->ymin <= box.ymax) {
            return false;
        }
    }
    return true;
}

bool api_put_text(api_sheet *sheet, rs_xy at, api_lettering style, const char *text) {
    rs_box box = api_text_box(sheet, at, style, text);
    if (!rs_work(sheet->ctx, 8 + sheet->lettered.count / 8) || !api_room_for_text(sheet, box) ||
        !RS_PUSH(sheet->ctx, &sheet->lettered, box)) {
        return false;
    }
    const char *kept = text && text[0] ? rs_copy_text(sheet->ctx, text, strlen(text)) : NULL;
    if (kept) {
        rs_pixel start = {box.xmin + 1, box.ymin + headroom(style.size) + style.size};
        api_add_text(&sheet->drawing, (api_text_entry){kept, start, box.xmax - start.x, style.size,
                                                       style.align, sheet->inks[style.ink]});
    }
    return true;
}

size_t api_text_fitting(api_sheet *sheet, const char *text, int size, int64_t width) {
    const char *end = text;
    for (api_letter letter = {text}; api_next_letter(sheet->drawing.font, &letter);) {
        width -= api_whole_advance(&letter, size);
        if (width < 0) {
            break;
        }
        end = letter.rest;
    }
    return (size_t)(end - text);
}

const char *api_shorten(api_sheet *sheet, const char *text, int size, int64_t width) {
    if (!text || !text[api_text_fitting(sheet, text, size, width)]) {
        return text;
    }
    size_t kept = api_text_fitting(sheet, text, size, width - api_text_width(sheet, "…", size));
    return rs_format(sheet->ctx, "%.*s…", (int)kept, text);
}
