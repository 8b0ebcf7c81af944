/* The question without its answer: the givens, on a grid with room to draw the answer in.
 *
 * The figure holds no result, setup or trace for anything to show. */
#include "api/figure/drawer.h"

enum { HEIGHT = 320, DWARFING = 4 };

static const api_spot ORIGIN = {0};

static void plot_window(api_figure *figure, api_plot *plot, const api_given_place *place) {
    const char *field = place->field;
    rs_value corners = api_arg(figure, field);
    const rs_window *window = api_arg_member(figure, field);
    api_extent own = {0};
    api_extend_by(&own, corners);
    api_plot_path(plot, api_spots_in(figure, corners), true, API_PEN(TEXT, 2));
    if (place->name) {
        api_spot top = {api_extent_middle(&own).x, own.max.y, 0};
        api_plot_label(plot, top, api_extent_middle(&own), API_INK_TEXT, place->name);
    } else {
        api_add_key(plot->sheet, API_MARK_LINE, API_INK_TEXT, field);
    }
    const rs_point opposite[] = {window->min, window->max};
    rs_value named = window->upright ? rs_value_points(opposite, 2, false) : corners;
    for (size_t i = 0; named.count <= API_WITH_COORDINATES_MAX && i < named.count; i++) {
        api_plot_label(plot, api_spot_in(named, i), api_extent_middle(&own), API_INK_TEXT,
                       api_say_point(figure, named.points[i], false));
    }
}

static void plot_list(api_figure *figure, api_plot *plot, const api_givens *givens,
                      rs_value points) {
    api_spots spots = api_spots_in(figure, points);
    if (givens->joining == API_AS_CHAIN) {
        api_plot_path(plot, spots, false, API_DASHES(MUTED, 1.2));
    } else if (givens->joining == API_AS_SHAPE &&
               !api_plot_solid(figure, plot, points, API_PEN(RESULT, 2))) {
        api_plot_path(plot, spots, true, API_PEN(RESULT, 2));
    }
    for (size_t i = 0; spots.count <= API_WITH_COORDINATES_MAX && i < spots.count; i++) {
        api_plot_drop(plot, spots.items[i]);
    }
    api_plot_marks(plot, spots, API_MARK_DOT, API_INK_RESULT);
    api_label_corners(figure, plot, points, givens->indexed ? NULL : "", API_INK_RESULT);
}

static void plot_point(api_figure *figure, api_plot *plot, const api_givens *givens,
                       const api_given_place *place) {
    rs_value point = api_arg(figure, place->field);
    api_plot_drop(plot, api_spot_in(point, 0));
    if (givens->joining == API_AS_ARROWS) {
        api_plot_arrow(plot, ORIGIN, api_spot_in(point, 0), API_PEN(SHAPE, 2.4));
    } else {
        api_plot_mark(plot, api_spot_in(point, 0), API_MARK_DOT, API_INK_SHAPE);
    }
    if (givens->keyed) {
        api_add_key(plot->sheet, API_MARK_DOT, API_INK_SHAPE,
                    api_say(figure, "%s %s", place->name, api_say_value(figure, point)));
    } else {
        api_label_point(figure, plot, place->name ? place->name : "", point, API_INK_SHAPE);
    }
}

void api_plot_givens(api_figure *figure, api_plot *plot, const api_givens *givens) {
    if (givens->joining == API_AS_ARROWS) {
        api_plot_mark(plot, ORIGIN, API_MARK_RING, API_INK_TEXT);
        api_add_key(plot->sheet, API_MARK_RING, API_INK_TEXT, "origin");
    } else if (givens->joining == API_AS_SEGMENT) {
        api_plot_line(plot, api_spot_in(api_arg(figure, givens->places[0].field), 0),
                      api_spot_in(api_arg(figure, givens->places[1].field), 0), API_PEN(SHAPE, 2));
    }
    for (size_t i = 0; i < api_place_count(givens); i++) {
        const api_given_place *place = &givens->places[i];
        rs_value value = api_arg(figure, place->field);
        if (api_is_window(figure, place->field)) {
            plot_window(figure, plot, place);
        } else if (value.kind == RS_VALUE_POINTS) {
            plot_list(figure, plot, givens, value);
        } else if (api_has(value)) {
            plot_point(figure, plot, givens, place);
        }
    }
}

static bool sets_pixels(const api_op *op) {
    return api_find_column(op->results, "pixels") || api_find_column(op->results, "spans");
}

static void choose_viewpoint(const api_figure *figure, api_plot *plot, const api_givens *givens) {
    const rs_plane *plane =
        api_given(&figure->call, "plane") ? api_arg_member(figure, "plane") : NULL;
    api_spot lines[API_PLACES_MAX] = {0};
    api_sides_of(api_arg(figure, "points"), lines);
    for (size_t i = 0; givens->joining == API_AS_ARROWS && i < api_place_count(givens); i++) {
        lines[i] = api_spot_in(api_arg(figure, givens->places[i].field), 0);
    }
    api_choose_viewpoint(plot, (api_spots){lines, API_PLACES_MAX},
                         plane ? api_spot_of(plane->normal) : ORIGIN);
}

/* Under the title if they fit there, and else as a caption. */
static void place_remarks(api_figure *figure, const api_givens *givens) {
    api_sheet *sheet = figure->sheet;
    const char *text = api_say_remarks(figure, givens);
    sheet->captioned = api_text_width(sheet, text, sheet->small) > api_body_width(sheet);
    *(sheet->captioned ? &sheet->caption : &sheet->subtitle) = text;
}

/* Givens that would be a speck in the room for the answer get a plot of their own beside it. */
static bool open_plot(api_plot *plot, api_extent given) {
    double size = api_extent_size(&given);
    if (plot->cells || given.spatial || size == 0 ||
        api_extent_size(&plot->extent) < DWARFING * size) {
        return api_plot_open(plot);
    }
    api_sheet *sheet = plot->sheet;
    api_plot room = *plot;
    plot->extent = given;
    if (!api_plot_open_pair(plot, &room, false)) {
        return false;
    }
    api_put_text(
        sheet, (rs_xy){(double)room.box.xmin + sheet->small, (double)room.box.ymin + sheet->medium},
        (api_lettering){sheet->small, API_INK_MUTED, 0}, "room to draw");
    sheet->clip = plot->box;
    return true;
}

bool api_draw_question(api_figure *figure, const api_givens *givens) {
    api_plot plot = {figure->sheet, .cells = sets_pixels(figure->call.op),
                     .least_height = api_scaled(figure->sheet, HEIGHT)};
    rs_color *inks = figure->sheet->inks;
    /* The grid is to be printed and drawn on. */
    inks[API_INK_GRID] = api_mix(inks[API_INK_GRID], inks[API_INK_AXIS], 0.5);
    if (givens->draw) {
        return givens->draw(figure);
    }
    for (size_t i = 0; i < api_place_count(givens); i++) {
        api_extend_by(&plot.extent, api_arg(figure, givens->places[i].field));
    }
    if (!plot.extent.filled) {
        return api_draw_remarks(figure, givens);
    }
    if (givens->joining == API_AS_ARROWS) {
        api_extend(&plot.extent, ORIGIN);
    }
    if (givens->extend) {
        givens->extend(figure, &plot.extent);
    }
    api_extent given = plot.extent;
    if (givens->make_room) {
        givens->make_room(figure, &plot.extent);
    }
    choose_viewpoint(figure, &plot, givens);
    place_remarks(figure, givens);
    if (!open_plot(&plot, given)) {
        return false;
    }
    if (givens->add) {
        givens->add(figure, &plot);
    }
    api_plot_givens(figure, &plot, givens);
    return true;
}
