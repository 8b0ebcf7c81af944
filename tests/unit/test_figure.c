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
    rs_box page = sheet->drawing.page;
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
            rs_box whole = draw_checked(&d, API_NO_STEP)->drawing.page;
            if (d.figure.steps) {
                rs_box step = draw_checked(&d, random_between(0, d.figure.steps - 1))->drawing.page;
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

static api_sheet *open_sheet(int64_t width, int64_t height) {
    static const api_service SERVICE = {0};
    api_sheet *sheet = api_sheet_new(ctx, &SERVICE, &(api_sheet_options){width, rs_int(1)});
    REQUIRE_OK(sheet && api_sheet_open(sheet, height, false));
    return sheet;
}

/* Boxes that are apart mean texts that are apart only if the ink stays inside them. */
START_TEST(a_glyph_stays_in_its_box) {
    static const char *const TEXTS[] = {"(−12, 9.5)", "P₁₂ gjpqy", "A′ [x/√2]", "φ = 30°"};
    for (size_t i = 0; i < 40; i++) {
        api_sheet *sheet = open_sheet(random_between(240, 900), 30);
        api_lettering style = {i % 2 ? sheet->small : sheet->medium, API_INK_TEXT, 0};
        REQUIRE_OK(api_put_text(sheet, (rs_xy){20, 30}, style, TEXTS[i / 2 % RS_COUNT(TEXTS)]));
        const rs_canvas *canvas = api_paint_drawing(&sheet->drawing);
        REQUIRE_OK(canvas != NULL);
        size_t inked = 0;
        for (int64_t y = 0; y < 60; y++) {
            for (int64_t x = 0; x < 240; x++) {
                bool dark = rs_canvas_get(canvas, x, y).r < 128;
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

START_TEST(labels_of_near_points_find_places_of_their_own) {
    api_sheet *sheet = open_sheet(API_SHEET_WIDTH, 300);
    for (int i = 0; i < 4; i++) {
        api_add_label(sheet, (api_label){.at = {320 + 2 * i, 200}, .text = "label"});
    }
    api_place_labels(sheet);
    ck_assert_uint_eq(count_within(sheet, (rs_box){220, 140, 420, 260}), 4);
}
END_TEST

START_TEST(labels_of_one_point_merge) {
    static const char *const CASES[][4] = {
        {"A′ (1, 2)", "A (1, 2)", "A″ (1, 2)", "A = A′ = A″ (1, 2)"},
        {"(1, 2)", "A (1, 2)", "A", "A (1, 2)"},
        {"t = 0", "P₀ (1, 2)", "P₃ (1, 2)", "P₀ = P₃ (1, 2), t = 0"},
        {"N", "L", "V", "L = N = V"},
        {"(6, 3)", "(6, 3)  0100", "A (6, 3)", "A (6, 3)  0100"},
        {"edge 1", "edge 1", "B", "B, edge 1"},
    };
    for (size_t i = 0; i < RS_COUNT(CASES); i++) {
        api_sheet *sheet = open_sheet(API_SHEET_WIDTH, 300);
        for (int j = 0; j < 3; j++) {
            api_add_label(sheet, (api_label){.at = {320, 200}, .text = CASES[i][j]});
        }
        ck_assert_uint_eq(sheet->label_count, 1);
        ck_assert_str_eq(sheet->labels[0].text, CASES[i][3]);
    }
    /* Two points of space, seen in line. */
    api_label near = {.text = "A (0, 0, 1)"};
    ck_assert(!api_merge_label(ctx, &near, &(api_label){.text = "B (0, 0, 2)"}));
}
END_TEST

/* At every width from that of the widest whole. */
START_TEST(a_line_breaks_only_between_wholes) {
    static const char *const WHOLES[] = {"Then",
                                         "x = 3 + 0.5 × (4 − 1) = 4.5,",
                                         "so",
                                         "plot",
                                         "(5, -2)",
                                         "and",
                                         "[1 0 2]",
                                         "with",
                                         "cos 30° ≈ 0.87."};
    const char *text = WHOLES[0];
    for (size_t i = 1; i < RS_COUNT(WHOLES); i++) {
        text = rs_format(ctx, "%s %s", text, WHOLES[i]);
    }
    api_sheet *sheet = open_sheet(API_SHEET_WIDTH, 30);
    for (int64_t width = api_text_width(sheet, WHOLES[1], 10); width < 600; width++) {
        const char *lines[8];
        size_t count = api_wrap(sheet, text, 10, width, lines, RS_COUNT(lines));
        for (size_t i = 0; i < RS_COUNT(WHOLES); i++) {
            size_t line = 0;
            while (line < count && !strstr(lines[line], WHOLES[i])) {
                line++;
            }
            REQUIRE(line < count, "\"%s\" is broken at width %" PRId64, WHOLES[i], width);
        }
    }
}
END_TEST

TEST_MAIN(every_example_is_lettered_apart_and_keeps_its_height,
          a_line_of_any_size_and_place_keeps_its_labels, a_glyph_stays_in_its_box,
          labels_of_near_points_find_places_of_their_own, labels_of_one_point_merge,
          a_line_breaks_only_between_wholes)
