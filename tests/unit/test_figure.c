/* Properties of every figure: its text never collides, and its steps have one size. */
#include "api/figure/figure.h"
#include "api/ops/registry.h"
#include "support/support.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

typedef struct drawing {
    api_service service;
    api_request request;
    api_job job;
    api_figure figure;
    char body[1024];
} drawing;

static void start(drawing *d, const api_op *op, int64_t width) {
    rs_context_begin(ctx, NULL);
    d->request = (api_request){.method = "POST", .body = d->body, .body_size = strlen(d->body)};
    api_job_start(&d->job, &d->service, ctx, &d->request);
    d->job.op = op;
    REQUIRE(api_figure_read(&d->job, true, &d->figure), "%s: %s", d->body, d->job.error.detail);
    d->figure.options.sheet.width = width;
}

static const api_sheet *draw_checked(drawing *d, int64_t step) {
    REQUIRE_OK(api_figure_draw(&d->figure, step));
    const api_sheet *sheet = d->figure.sheet;
    rs_box page = rs_canvas_box(sheet->canvas);
    const rs_box *boxes = sheet->lettered.items;
    REQUIRE(sheet->lettered.count >= 3, "%s has no lettering", d->body);
    for (size_t i = 0; i < sheet->lettered.count; i++) {
        REQUIRE(rs_box_holds(&page, boxes[i].xmin, boxes[i].ymin) &&
                    rs_box_holds(&page, boxes[i].xmax, boxes[i].ymax),
                "%s has text off the sheet", d->body);
        for (size_t j = 0; j < i; j++) {
            rs_box shared = rs_box_overlap(boxes[i], boxes[j]);
            REQUIRE(rs_box_is_empty(&shared), "%s has text over text", d->body);
        }
    }
    return sheet;
}

static void open_service(drawing *d) {
    char message[200];
    REQUIRE(api_service_open(&d->service, message, sizeof message), "%s", message);
}

START_TEST(every_example_is_lettered_apart_and_keeps_its_height) {
    int stepped = 0;
    drawing d;
    open_service(&d);
    for (size_t i = 0; api_registry[i]; i++) {
        const api_op *op = api_registry[i];
        for (const api_algorithm *algorithm = op->algorithms; algorithm->name; algorithm++) {
            const char *example = algorithm->example ? algorithm->example : op->example;
            snprintf(d.body, sizeof d.body, "{\"algorithm\": \"%s\", %s", algorithm->name,
                     strchr(example, '{') + 1);
            start(&d, op, random_between(240, 700));
            rs_box whole = rs_canvas_box(draw_checked(&d, API_NO_STEP)->canvas);
            if (d.figure.steps) {
                rs_box step =
                    rs_canvas_box(draw_checked(&d, random_between(0, d.figure.steps - 1))->canvas);
                REQUIRE(step.ymax == whole.ymax, "%s changes its height", d.body);
                stepped++;
            }
            api_job_end(&d.job);
        }
    }
    api_service_close(&d.service);
    ck_assert_int_gt(stepped, 50);
}
END_TEST

static size_t count_within(const api_sheet *sheet, rs_box box) {
    size_t count = 0;
    for (size_t i = 0; i < sheet->lettered.count; i++) {
        rs_box text = sheet->lettered.items[i];
        count +=
            rs_box_holds(&box, text.xmin, text.ymin) && rs_box_holds(&box, text.xmax, text.ymax);
    }
    return count;
}

/* Two ends and two axis names make four texts in the body, and each axis has at least a number. */
START_TEST(a_line_of_any_size_and_place_keeps_its_labels) {
    drawing d;
    open_service(&d);
    for (int i = 0, reach = 1; i<60; i++, reach = reach> 1000 ? 1 : reach * 4) {
        rs_pixel from = random_pixel(i % 2 ? 900000000 : 10);
        rs_pixel run = random_pixel(reach);
        snprintf(d.body, sizeof d.body,
                 "{\"from\": [%" PRId64 ", %" PRId64 "], \"to\": [%" PRId64 ", %" PRId64 "]}",
                 from.x, from.y, from.x + run.x, from.y + run.y);
        start(&d, api_op_find(api_registry, api_string_of("line")), API_SHEET_WIDTH);
        const api_sheet *sheet = draw_checked(&d, API_NO_STEP);
        REQUIRE(count_within(sheet, sheet->body) >= 6, "%s has lost labels", d.body);
        api_job_end(&d.job);
    }
    api_service_close(&d.service);
}
END_TEST

/* Boxes that are apart mean texts that are apart only if the ink stays inside them. */
START_TEST(a_glyph_stays_in_its_box) {
    static const char *const TEXTS[] = {"(−12, 9.5)", "P₁₂ gjpqy", "A′ [x/√2]", "φ = 30°"};
    for (size_t i = 0; i < 40; i++) {
        api_sheet *sheet =
            api_sheet_new(ctx, NULL, &(api_sheet_options){.width = random_between(240, 900)});
        REQUIRE_OK(sheet && api_sheet_open(sheet, 30, false));
        api_lettering style = {i % 2 ? sheet->small : sheet->medium, API_INK_TEXT, 0};
        REQUIRE_OK(api_put_text(sheet, (rs_xy){20, 30}, style, TEXTS[i / 2 % RS_COUNT(TEXTS)]));
        size_t inked = 0;
        for (int64_t y = 0; y < 60; y++) {
            for (int64_t x = 0; x < 240; x++) {
                bool dark = rs_canvas_get(sheet->canvas, x, y).r < 128;
                REQUIRE(!dark || rs_box_holds(&sheet->lettered.items[0], x, y),
                        "\"%s\" leaves its box at size %d", TEXTS[i / 2 % RS_COUNT(TEXTS)],
                        style.size);
                inked += dark;
            }
        }
        REQUIRE(inked > 20, "nothing was drawn");
    }
}
END_TEST

START_TEST(labels_of_one_point_find_places_of_their_own) {
    api_sheet *sheet = api_sheet_new(ctx, NULL, &(api_sheet_options){.width = API_SHEET_WIDTH});
    REQUIRE_OK(sheet && api_sheet_open(sheet, 300, false));
    for (int i = 0; i < 4; i++) {
        api_add_label(sheet, (api_label){.at = {320, 200}, .text = "label"});
    }
    api_place_labels(sheet);
    ck_assert_uint_eq(count_within(sheet, (rs_box){220, 140, 420, 260}), 4);
}
END_TEST

TEST_MAIN(every_example_is_lettered_apart_and_keeps_its_height,
          a_line_of_any_size_and_place_keeps_its_labels, a_glyph_stays_in_its_box,
          labels_of_one_point_find_places_of_their_own)
