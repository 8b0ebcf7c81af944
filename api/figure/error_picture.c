#include "api/figure/error_picture.h"
#include "api/core/problem_json.h"
#include "api/figure/kit/sheet.h"
#include "raster/png.h"

bool api_error_picture(rs_context *ctx, const api_error *error, rs_buffer *png) {
    api_sheet *sheet = api_sheet_new(ctx, NULL, &(api_sheet_options){.width = API_SHEET_WIDTH});
    if (!sheet) {
        return false;
    }
    sheet->title = rs_format(ctx, "%d %s", error->status, api_status_title(error->status));
    sheet->subtitle = rs_format(ctx, "%s%s%s", error->code ? error->code : "",
                                error->pointer[0] ? " at " : "", error->pointer);
    if (!api_sheet_open_paragraph(sheet, error->detail, API_INK_SHAPE)) {
        return false;
    }
    sheet->clip = rs_canvas_box(sheet->canvas);
    api_frame_box(sheet, sheet->clip, 1, API_INK_AXIS);
    return api_sheet_close(sheet) && rs_png_write(ctx, sheet->canvas, RS_PNG_FAST, png);
}
