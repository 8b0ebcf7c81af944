/* Marks a set of pixels of which only some are asked for, or none. */
#include "api/marking/marker.h"

/* A picture may hold any number of wrong pixels. Past so many, more of them change nothing. */
enum { MOST_SPARE_PIXELS = 4096 };

rs_pixel_list grade_picked_pixels(rs_context *ctx, const grade_part *part, const api_asked *asked) {
    rs_pixel_list picked = {.ctx = ctx};
    size_t end = api_asked_end(asked);
    for (size_t i = 0; i < part->area.listed && i < end && rs_work(ctx, 4); i++) {
        (void)(api_asks_for_item(asked, i) && RS_PUSH(ctx, &picked, part->area.order[i]));
    }
    /* A fill's items are its spans. */
    for (size_t i = 0; part->style == GRADE_SPAN_SET && i < part->count && i < end; i++) {
        rs_span span;
        bool wanted = api_asks_for_item(asked, i) && grade_row_span(part, &part->items[i], &span);
        for (; wanted && span.first <= span.last && rs_work(ctx, 4); span.first++) {
            (void)RS_PUSH(ctx, &picked, (rs_pixel){span.first, span.y});
        }
    }
    return picked;
}

static grade_part part_of(const grade_part *like, const rs_pixel_list *pixels) {
    grade_part part = grade_part_like(like);
    part.note = like->note;
    part.area = grade_area_of_pixels(pixels->ctx, pixels->items, pixels->count);
    return part;
}

/* With a row for each pixel, which a picture lacks. */
static grade_part with_rows(rs_context *ctx, const grade_pair *pair) {
    grade_part part = *pair->given;
    rs_pixel_list pixels = {.ctx = ctx};
    if (!part.count) {
        grade_area_without(&part.area, &(grade_area){0},
                           pair->truth->area.pixels + MOST_SPARE_PIXELS, &pixels);
    }
    for (size_t i = 0; i < pixels.count; i++) {
        const grade_cell xy[] = {grade_int(pixels.items[i].x), grade_int(pixels.items[i].y)};
        if (grade_part_add_row(ctx, &part, xy, 2)) {
            part.items[i].source = -1;
        }
    }
    return part;
}

/* Where a pixel lies along the shape's longer side. Two that share a place are rivals. */
static rs_pixel place_of(const rs_box *shape, rs_pixel pixel) {
    return (rs_pixel){shape->xmax - shape->xmin >= shape->ymax - shape->ymin ? pixel.x : pixel.y};
}

static bool row_pixel(const grade_row *row, rs_pixel *pixel) {
    return row->width == 2 && grade_cells_pixel(row->cells, pixel);
}

static bool is_on_shape(const grade_pair *pair, rs_pixel pixel) {
    return grade_area_holds(&pair->truth->area, pixel) ||
           (pair->derived && grade_area_holds(&pair->derived->area, pixel));
}

/* An octant's first pixels are not its circle's, so a stand-in is held to the part's own forms. */
static grade_pair with_own_form(const grade_marker *marker, grade_pair pair,
                                const grade_demand *demand) {
    rs_context *ctx = marker->trail.ctx;
    uint64_t most = 0;
    const grade_part *form =
        demand->own == pair.index ? NULL : &marker->solution->parts[demand->own];
    for (bool first = true; form && rs_work(ctx, pair.given->area.count);
         form = form->other, first = false) {
        rs_pixel_list picked = grade_picked_pixels(ctx, form, demand->asked);
        grade_part part = part_of(form, &picked);
        uint64_t shared = grade_area_shared(&part.area, &pair.given->area);
        if (first || shared > most) {
            most = shared;
            pair.derived = grade_areas_equal(&form->area, &pair.truth->area) ? pair.derived : NULL;
            pair.truth = form;
        }
    }
    return pair;
}

/* The student's pixels for this part are those that it asks for; their rivals; and, for each that
 * is then missing, one more that is wrong. */
static void mark_picked(grade_marker *marker, const grade_pair *pair, const grade_area *whole_shape,
                        const grade_part *given, size_t demand, bool *taken) {
    rs_context *ctx = marker->trail.ctx;
    const api_asked *asked = marker->demands.items[demand].asked;
    rs_pixel_list picked = grade_picked_pixels(ctx, pair->truth, asked);
    rs_pixel_list followed =
        pair->derived ? grade_picked_pixels(ctx, pair->derived, asked) : picked;
    grade_part truth = part_of(pair->truth, &picked);
    grade_part derived = part_of(pair->truth, &followed);
    rs_box shape = grade_area_box(&pair->truth->area);
    rs_pixel_list places = {.ctx = ctx};
    for (size_t i = 0; i < picked.count; i++) {
        (void)RS_PUSH(ctx, &places, place_of(&shape, picked.items[i]));
    }
    grade_area rivals = part_of(pair->truth, &places).area;
    grade_part own = grade_part_like(given);
    bool *chosen = rs_alloc(ctx, given->count + 1, sizeof *chosen);
    for (int pass = 0; chosen && pass < 2; pass++) {
        for (size_t i = 0; i < given->count && rs_work(ctx, 16); i++) {
            rs_pixel at = {0};
            bool whole = row_pixel(&given->items[i], &at);
            bool wrong = !whole || !(is_on_shape(pair, at) || grade_area_holds(whole_shape, at));
            bool belongs = whole && (wrong ? grade_area_holds(&rivals, place_of(&shape, at))
                                           : grade_area_holds(&truth.area, at) ||
                                                 grade_area_holds(&derived.area, at));
            if (!chosen[i] && (pass ? wrong && own.count < picked.count : belongs)) {
                chosen[i] = taken[i] = RS_PUSH(ctx, &own, given->items[i]);
            }
        }
    }
    if (grade_part_cover(ctx, &own)) {
        grade_mark_pixel_set(
            marker, &(grade_pair){pair->index, 0, &own, &truth, pair->derived ? &derived : NULL},
            &pair->truth->area, demand);
    }
}

static void mark_unasked(grade_marker *marker, const grade_pair *pair, const grade_part *given,
                         const bool *taken) {
    rs_context *ctx = marker->trail.ctx;
    for (size_t i = 0; marker->report && i < given->count && rs_work(ctx, 8); i++) {
        const grade_row *row = &given->items[i];
        rs_pixel at;
        if (!taken[i] && marker->report->marks.count < GRADE_MOST_MARKS &&
            !(row_pixel(row, &at) && is_on_shape(pair, at))) {
            grade_cell got = grade_list(row->cells, row->width);
            grade_add_mark(marker, (api_mark){given->key, NULL, row->source, API_EXTRA,
                                              rs_copy(ctx, &got, 1, sizeof got), .unasked = true});
        }
    }
}

void grade_mark_asked_pixels(grade_marker *marker, const grade_pair *pair) {
    const grade_demands *demands = &marker->demands;
    bool all_taken = false;
    grade_part given = {0};
    bool *taken = NULL;
    for (size_t i = 0; i < demands->count; i++) {
        if (demands->items[i].part == pair->index && !api_asks_for_some(demands->items[i].asked)) {
            grade_mark_pixel_set(marker, pair, &pair->truth->area, i);
            all_taken = true;
        }
    }
    for (size_t i = 0; i <= demands->count; i++) {
        bool picks = i < demands->count && demands->items[i].part == pair->index &&
                     api_asks_for_some(demands->items[i].asked);
        bool rest = i == demands->count && !all_taken && marker->report;
        if (!taken && (picks || rest)) {
            given = with_rows(marker->trail.ctx, pair);
            taken = rs_alloc(marker->trail.ctx, given.count + 1, sizeof *taken);
        }
        if (taken && picks) {
            grade_pair own = with_own_form(marker, *pair, &demands->items[i]);
            mark_picked(marker, &own, &pair->truth->area, &given, i, taken);
        } else if (taken && rest) {
            mark_unasked(marker, pair, &given, taken);
        }
    }
}
