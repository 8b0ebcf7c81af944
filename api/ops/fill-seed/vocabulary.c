/* What people call the values of a seed fill. */
#include "api/model/vocabulary.h"
#include "api/ops/fill-seed/fill_seed.h"

enum { MOST_PIXELS = 200, MOST_CELLS = 1600 };

static const api_term TERMS[] = {
    {API_ON_THE_WAY, "point",
     "push pushed pushes enqueue enqueued added stack queue neighbours neighbors"},
    {API_IN_RESULT, "pixels", "points"},
    {0},
};

static void tell_grid(api_facts *facts, const rs_seed_fill *fill) {
    rs_box box = rs_canvas_box(fill->canvas);
    size_t width = (size_t)box.xmax + 1;
    size_t height = (size_t)box.ymax + 1;
    char *cells = width * height <= MOST_CELLS ? rs_alloc(facts->ctx, height, width) : NULL;
    for (size_t i = 0; cells && i < width * height; i++) {
        cells[i] =
            (char)rs_canvas_get(fill->canvas, (int64_t)(i % width), box.ymax - (int64_t)(i / width))
                .b;
    }
    facts->picture = (api_picture){width, height, cells, fill->seed};
}

/* A neighbour may be pushed before it is tested. */
static void tell_neighbours(api_facts *facts, const api_call *call) {
    tell_grid(facts, &((const api_fill_seed_args *)call->args)->fill);
    for (size_t i = 0; i < facts->pixel_count && i < MOST_PIXELS; i++) {
        for (int way = 0; way < 9; way++) {
            rs_pixel at = {facts->pixels[i].x + way % 3 - 1, facts->pixels[i].y + way / 3 - 1};
            API_TELL(facts, "point", (double)at.x, (double)at.y);
        }
    }
}

const api_vocabulary api_fill_seed_vocabulary = {TERMS, .tell = tell_neighbours,
                                                 .point_words = "order seeds", .has_picture = true};
