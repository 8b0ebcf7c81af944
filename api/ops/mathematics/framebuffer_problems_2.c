/* Sums about a frame buffer, in generator 2. */
#include "api/ops/mathematics/mathematics.h"
#include "api/ops/shared/sum_problems.h"

typedef struct screen {
    int width, height, depth;
    int across, down; /* if set, this ratio is given in place of the height */
    int colors;       /* if set, it is given in place of the depth */
} screen;

/* A hard problem leaves the height to be found, and a medium or hard one the depth. */
static screen draw_screen(problem_draft *draft) {
    static const int SHAPES[][2] = {{4, 3}, {16, 9}, {16, 10}, {3, 2}, {5, 4}};
    static const int WHOLE_BYTES[] = {8, 16, 24, 32};
    static const int PALETTES[] = {6, 12, 20, 50, 100, 200, 500, 1000, 3000, 5000, 10000, 50000};
    const int *shape = SUM_PICK(draft, SHAPES);
    int scale = 8 * problem_draw(draft, 60 / shape[0], 240 / shape[0]);
    screen s = {scale * shape[0], scale * shape[1], SUM_PICK(draft, WHOLE_BYTES)};
    if (problem_is(draft, "address") || draft->difficulty == API_EASY) {
        return s;
    }
    if (draft->difficulty == API_MEDIUM) {
        s.colors = 1 << problem_draw(draft, 3, 16);
        return s;
    }
    return (screen){s.width, s.height, 0, shape[0], shape[1], SUM_PICK(draft, PALETTES)};
}

static void put_screen(problem_draft *draft, const screen *s) {
    sum_put_whole(draft, "A raster display is ", "width", s->width);
    if (s->across) {
        api_put_format(&draft->fields, ",\"aspect_ratio\":\"%d/%d\"", s->across, s->down);
        api_put_format(&draft->task, " pixels wide, and its width is to its height as %d to %d.",
                       s->across, s->down);
    } else {
        sum_put_whole(draft, " pixels wide and ", "height", s->height);
        api_put(&draft->task, " high.");
    }
    if (problem_is(draft, "pixel-time")) {
        return;
    }
    if (s->colors) {
        sum_put_whole(draft, " Each pixel can take any of ", "color_count", s->colors);
        api_put(&draft->task, " colours, and is stored in as few whole bits as will do.");
    } else {
        sum_put_whole(draft, " Its frame buffer has ", "bits_per_pixel", s->depth);
        api_put(&draft->task, s->depth > 1 ? " bits per pixel." : " bit per pixel.");
    }
}

static void put_pixel(problem_draft *draft, problem_point pixel, int base) {
    api_put(&draft->task,
            " Pixels are packed row after row with no gaps, and each address holds one byte.");
    sum_put_whole(draft, " Pixel (0, 0) comes first, at address ", "base_address", base);
    sum_put_vector(draft, ". Take the pixel (x, y) = ", "point", pixel, false);
    api_put(&draft->task, ".");
    problem_ask(draft, (problem_part){"address", "the address of the byte in which it starts", 4});
}

static void put_refresh(problem_draft *draft) {
    static const int RATES[] = {25, 30, 50, 60, 72, 75, 80, 100, 120};
    sum_put_whole(draft, " It is refreshed ", "refresh_rate", SUM_PICK(draft, RATES));
    api_put(&draft->task, " times a second.");
}

/* In bits a second if `unit` is NULL. */
static void put_transfer(problem_draft *draft, int rate, const char *unit) {
    sum_put_whole(draft, " The frame buffer is loaded at ", "transfer_rate", rate);
    if (unit) {
        api_put_format(&draft->fields, ",\"transfer_unit\":\"%s\"", unit);
        draft->conventions = "kilobit";
    }
    api_put_format(&draft->task, " %s.", unit ? unit : "bits a second");
    problem_ask(draft, (problem_part){"load_seconds", "the time to load all of it, in seconds"});
    problem_round(draft, PROBLEM_ROUNDED_LAST, 3);
}

/* At its longest, the retrace takes less than a frame at the highest rate. */
static void put_retrace(problem_draft *draft) {
    sum_put_hundredths(draft, " The beam takes ", "horizontal_retrace",
                       50 * problem_draw(draft, 2, 7));
    sum_put_whole(draft, " µs to retrace after each row, the last included, and then ",
                  "vertical_retrace", 50 * problem_draw(draft, 6, 20));
    api_put(&draft->task, " µs more after each frame.");
}

static const problem_unit MICROSECONDS = {"microseconds", 1000000};
static const problem_unit NANOSECONDS = {"nanoseconds", 1000000000};

static void ask_for_time(problem_draft *draft, const char *key, const char *words,
                         const problem_unit *unit) {
    problem_round(draft, PROBLEM_FIGURES, 4);
    problem_ask(draft, (problem_part){key, rs_format(draft->ctx, "the time to draw one %s", words),
                                      .form = "with its unit", .unit = unit});
}

static void ask_memory(problem_draft *draft) {
    if (draft->difficulty == API_EASY) {
        problem_ask(draft, (problem_part){"size_bits", "the size of the frame buffer in bits"});
        problem_ask(draft, (problem_part){"size_bytes", "its size in bytes"});
        return;
    }

    problem_ask(draft, (problem_part){"size_bytes", "the size of the frame buffer in bytes",
                                      .counted = true});
    bool medium = draft->difficulty == API_MEDIUM;
    problem_ask(draft, medium ? (problem_part){"size_kilobytes", "its size in KB"}
                              : (problem_part){"size_megabytes", "its size in MB"});
    problem_round(draft, PROBLEM_ROUNDED_LAST, medium ? 2 : 3);
    draft->conventions = "kilobyte";
}

static void ask_bandwidth(problem_draft *draft) {
    put_refresh(draft);
    problem_ask(draft,
                (problem_part){"bits_per_second",
                               "the rate at which the frame buffer is read, in bits a second",
                               .counted = true});
    if (draft->difficulty == API_EASY) {
        problem_ask(draft, (problem_part){"bytes_per_second", "that rate in bytes a second"});
        return;
    }
    problem_ask(draft, (problem_part){"megabytes_per_second", "that rate in MB a second"});
    problem_round(draft, PROBLEM_ROUNDED_LAST, 2);
    draft->conventions = "kilobyte";
}

static void ask_timing(problem_draft *draft) {
    put_refresh(draft);
    if (draft->difficulty == API_EASY) {
        api_put(&draft->task, " Retrace takes no time.");
    } else {
        put_retrace(draft);
    }
    ask_for_time(draft, "row_seconds",
                 draft->difficulty == API_EASY ? "row" : "row, not counting its retrace",
                 &MICROSECONDS);
    ask_for_time(draft, "pixel_seconds", "pixel", &NANOSECONDS);
}

/* A pixel is one byte, then several, then a part of one. */
static void make_address(problem_draft *draft, screen s) {
    static const int DEPTHS[3][3] = {{8, 8, 8}, {16, 24, 32}, {1, 2, 4}};
    s.depth = SUM_PICK(draft, DEPTHS[draft->difficulty]);
    int x = problem_draw(draft, 10, s.width - 1);
    problem_point pixel = {x, problem_draw(draft, 10, s.height - 1)};
    put_screen(draft, &s);
    put_pixel(draft, pixel, draft->difficulty == API_EASY ? 0 : 1000 * problem_draw(draft, 1, 64));
    if (draft->difficulty == API_HARD) {
        problem_ask(
            draft,
            (problem_part){"bit_offset",
                           "its bit offset: how many bits of that byte belong to earlier pixels"});
    }
}

static void make_sum(problem_draft *draft) {
    static const int RATES[] = {100, 200, 250, 400, 500, 800};
    screen s = draw_screen(draft);
    if (problem_is(draft, "address")) {
        make_address(draft, s);
        return;
    }
    put_screen(draft, &s);
    if (problem_is(draft, "memory")) {
        ask_memory(draft);
    } else if (problem_is(draft, "bandwidth")) {
        ask_bandwidth(draft);
    } else if (problem_is(draft, "pixel-time")) {
        ask_timing(draft);
    } else if (draft->difficulty == API_EASY) {
        put_transfer(draft, 1000 * SUM_PICK(draft, RATES), NULL);
    } else if (draft->difficulty == API_MEDIUM) {
        put_transfer(draft, SUM_PICK(draft, RATES), "kbit/s");
    } else {
        put_transfer(draft, problem_draw(draft, 2, 12), "Mbit/s");
    }
}

enum { PLAIN, NARROW, VAST, PACKED, STRADDLING, KIND_COUNT };

static const char *const KINDS[KIND_COUNT + 1] = {
    [PLAIN] = "the screen is of an ordinary size",
    [NARROW] = "the screen is higher than it is wide",
    [VAST] = "the screen is so large that its sums pass 32 bits",
    [PACKED] = "a pixel, where its depth matters, is less than a byte",
    [STRADDLING] = "a pixel, where its depth matters, is a byte and a half",
};

/* Every buffer is a whole number of bytes, since programs differ on the rest. */
static void make_edge_case(problem_draft *draft) {
    int scale = draft->kind == VAST ? 8000 : 80;
    screen s = {scale * problem_draw(draft, 9, 16)};
    s.height = s.width / 4 * (draft->kind == NARROW ? 5 : 3);
    s.depth = draft->kind == PACKED       ? 1 << problem_draw(draft, 0, 2)
              : draft->kind == STRADDLING ? 12
                                          : 8 * problem_draw(draft, 2, 4);
    put_screen(draft, &s);
    if (problem_is(draft, "memory")) {
        problem_ask(draft, (problem_part){"size_bytes", "the size of the frame buffer in bytes"});
    } else if (problem_is(draft, "address")) {
        int x = problem_draw(draft, 1, s.width - 1);
        problem_point pixel = {x, problem_draw(draft, s.height / 2, s.height - 1)};
        put_pixel(draft, pixel, 1024 * problem_draw(draft, 1, 64));
    } else if (problem_is(draft, "load-time")) {
        put_transfer(draft, 70000 * problem_draw(draft, 1, 30), NULL);
    } else if (problem_is(draft, "bandwidth")) {
        put_refresh(draft);
        problem_ask(draft, (problem_part){"bytes_per_second", "the bytes that are read a second"});
    } else {
        put_refresh(draft);
        ask_for_time(draft, "pixel_seconds", "pixel", &NANOSECONDS);
    }
}

const problem_generator api_framebuffer_problems_2 = {
    "memory address bandwidth load-time pixel-time", make_sum, .kinds = KINDS,
    .make_edge_case = make_edge_case};
