/* Clipping a point or a line: what is kept, what is cut, and the step that decides. */
#include "api/ops/clip-line/clip_line.h"
#include "api/ops/shared/window_figure.h"
#include "raster/clip.h"

/* Cyrus and Beck's working starts from P₀. */
static const char *end_name(const api_figure *figure, size_t end) {
    bool from_zero = figure->options.show == API_SHOW_ALL && api_algorithm_is(figure, "cyrus-beck");
    return api_say_indexed(figure, "P", end + !from_zero);
}

static const char *say_coded(api_figure *figure, rs_point point, bool coded) {
    const rs_window *window = api_arg_member(figure, "window");
    rs_bits bits = api_text_is(api_arg(figure, "bits"), "LRBT") ? RS_BITS_LRBT : RS_BITS_TBRL;
    const char *place = api_say_point(figure, point, false);
    return coded && window->upright ? api_say(figure, "%s  %s", place,
                                              rs_outcode_text(rs_outcode(window, point), bits).text)
                                    : place;
}

static void label_coded(api_figure *figure, api_plot *plot, const char *name, rs_point point,
                        api_ink ink) {
    api_plot_label(plot, api_spot_of(point), api_extent_middle(&plot->extent), ink,
                   api_say(figure, "%s%s%s", name, name[0] ? " " : "",
                           say_coded(figure, point, api_has(api_arg(figure, "bits")))));
}

static bool draw_clip_point(api_figure *figure) {
    api_sheet *sheet = figure->sheet;
    rs_value point = api_arg(figure, "point");
    bool visible = api_outcome(figure, "visible").truth;
    api_plot plot = {sheet};
    api_extend_by(&plot.extent, point);
    api_extend_by_window(figure, &plot.extent, true);
    if (!api_plot_open(&plot)) {
        return false;
    }
    api_mark_shape mark = visible ? API_MARK_DOT : API_MARK_CROSS;
    api_ink ink = visible ? API_INK_RESULT : API_INK_SHAPE;
    api_plot_window_edge(figure, &plot, api_part(figure->row, "edge"));
    api_plot_window(figure, &plot, true);
    if (api_is_finished(figure)) {
        api_plot_mark(&plot, api_spot_in(point, 0), mark, ink);
        api_add_key(sheet, mark, ink, visible ? "kept" : "cut away");
        label_coded(figure, &plot, "P", api_point_in(point, 0), ink);
    } else {
        api_plot_mark(&plot, api_spot_in(point, 0), API_MARK_RING, API_INK_TEXT);
        api_label_point(figure, &plot, "P", point, API_INK_TEXT);
    }
    api_plot_outcodes(figure, &plot);
    return true;
}

static void draw_kept(api_plot *plot, api_spot from, api_spot to, const char *name) {
    api_plot_line(plot, from, to, API_PEN(RESULT, 3.5));
    api_plot_mark(plot, from, API_MARK_DOT, API_INK_RESULT);
    api_plot_mark(plot, to, API_MARK_DOT, API_INK_RESULT);
    api_add_key(plot->sheet, API_MARK_LINE, API_INK_RESULT, name);
}

static void draw_cut_point(api_plot *plot, api_spot at, const char *name) {
    api_plot_mark(plot, at, API_MARK_DIAMOND, API_INK_SHAPE);
    api_add_key(plot->sheet, API_MARK_DIAMOND, API_INK_SHAPE, name);
}

/* Cohen-Sutherland moves an end to each cut; subdivision only to a midpoint that is hidden. */
static void draw_outcode_step(api_figure *figure, api_plot *plot, const api_spot given[2]) {
    const rs_line_clip *line = figure->call.args;
    rs_subdivision searches[] = {rs_subdivision_start(line, 0), rs_subdivision_start(line, 1)};
    api_spot ends[] = {given[0], given[1]};
    bool cuts = api_algorithm_is(figure, "cohen-sutherland");
    for (int64_t k = 0; k <= rs_least(figure->step, API_ROWS_KEPT - 1); k++) {
        rs_value row = api_row_at(figure, k);
        size_t end = api_text_is(api_part(row, "end"), "to");
        ends[end] = api_spot_of(api_row_point(row));
        if (!cuts) {
            api_put_mark(plot->sheet, api_plot_place(plot, ends[end]), API_MARK_DOT, 3,
                         API_INK_MUTED);
            rs_subdivision *search = &searches[end];
            rs_subdivision_step(search);
            bool found = rs_subdivision_done(search) && !search->inner_code;
            ends[end] = api_spot_of(found ? search->inner : search->outer);
        }
    }
    draw_kept(plot, ends[0], ends[1], "left so far");
    draw_cut_point(plot, api_spot_of(api_row_point(figure->row)),
                   cuts ? "this cut" : "this midpoint");
    label_coded(figure, plot, "", api_row_point(figure->row), API_INK_SHAPE);
}

static void draw_parametric_step(api_figure *figure, api_plot *plot, const api_spot given[2]) {
    const rs_line_clip *line = figure->call.args;
    rs_parametric state = rs_parametric_start();
    rs_passage passage = {0};
    for (int64_t k = 0; k <= figure->step && rs_work(figure->job->ctx, 50); k++) {
        passage = rs_cyrus_beck_passage(line, (size_t)k);
        rs_parametric_step(&state, &passage);
    }
    rs_segment left = rs_parametric_segment(&state, line);
    if (left.visible) {
        draw_kept(plot, api_spot_of(left.ends[0]), api_spot_of(left.ends[1]), "left so far");
    }
    rs_value t = api_part(figure->row, "t");
    if (api_has(t)) {
        api_spot at = api_spot_between(given[0], given[1], api_number_in(t, 0));
        const char *kind = rs_passage_name(passage.kind);
        draw_cut_point(plot, at, kind);
        api_plot_label(plot, at, api_extent_middle(&plot->extent), API_INK_SHAPE,
                       api_say(figure, "t = %s", api_say_value(figure, t)));
    }
}

static void draw_result(api_figure *figure, api_plot *plot, const rs_value ends[2]) {
    rs_value segment = api_outcome(figure, "segment");
    if (!api_has(segment)) {
        return;
    }
    draw_kept(plot, api_spot_in(segment, 0), api_spot_in(segment, 1), "kept");
    for (size_t i = 0; i < 2; i++) {
        bool repeated = i == 1 && rs_point_equal(segment.points[0], segment.points[1]);
        if (!repeated && !rs_point_equal(segment.points[i], ends[i].points[0])) {
            api_label_point(figure, plot, "", rs_value_point(&segment.points[i], false),
                            API_INK_RESULT);
        }
    }
}

static bool is_kept_whole(const api_figure *figure) {
    rs_value segment = api_outcome(figure, "segment");
    return api_has(segment) &&
           rs_point_equal(segment.points[0], api_point_in(api_arg(figure, "from"), 0)) &&
           rs_point_equal(segment.points[1], api_point_in(api_arg(figure, "to"), 0));
}

static bool draw_clip_line(api_figure *figure) {
    api_sheet *sheet = figure->sheet;
    rs_value ends[] = {api_arg(figure, "from"), api_arg(figure, "to")};
    const api_spot given[] = {api_spot_in(ends[0], 0), api_spot_in(ends[1], 0)};
    bool coded = api_has(api_arg(figure, "bits"));
    api_plot plot = {sheet};
    api_extend_by(&plot.extent, rs_value_list(ends, 2));
    api_extend_by_window(figure, &plot.extent, coded);
    if (!api_plot_open(&plot)) {
        return false;
    }
    api_plot_window_edge(figure, &plot, api_part(figure->row, "edge"));
    api_plot_window(figure, &plot, true);
    if (api_is_stepping(figure) && !coded) {
        api_plot_endless(&plot, given[0], given[1], API_PEN(AXIS, 1));
    }
    api_plot_line(&plot, given[0], given[1], API_DASHES(SHAPE, 2));
    if (api_is_stepping(figure) || !is_kept_whole(figure)) {
        api_add_key(sheet, API_MARK_DASHES, API_INK_SHAPE,
                    api_is_stepping(figure) ? "the line" : "cut away");
    }
    for (size_t i = 0; i < 2; i++) {
        api_plot_mark(&plot, given[i], API_MARK_RING, API_INK_SHAPE);
    }
    if (api_is_stepping(figure)) {
        (coded ? draw_outcode_step : draw_parametric_step)(figure, &plot, given);
    } else {
        draw_result(figure, &plot, ends);
    }
    for (size_t i = 0; i < 2; i++) {
        label_coded(figure, &plot, end_name(figure, i), ends[i].points[0], API_INK_TEXT);
    }
    if (coded) {
        api_plot_outcodes(figure, &plot);
    }
    return true;
}

static api_heading head_clip_point(const api_figure *figure) {
    rs_value code = api_outcome(figure, "outcode");
    const char *point = api_say_value(figure, api_arg(figure, "point"));
    return (api_heading){
        api_is_finished(figure)
            ? api_say(figure, "%s is %s the window", point,
                      api_outcome(figure, "visible").truth ? "inside" : "outside")
            : api_say(figure, "Whether %s is in the window", point),
        api_has(code) ? api_say(figure, "Outcode %s", code.text) : NULL,
        api_has(code) ? api_say(figure, "bits %s", api_arg(figure, "bits").text)
                      : "Tested against each edge",
        api_has(code) ? "the point among the nine regions and their outcodes" : NULL, ""};
}

static api_heading head_clip_line(const api_figure *figure) {
    rs_value segment = api_outcome(figure, "segment");
    return (api_heading){api_say(figure, "%s line clipping", api_say_algorithm(figure)),
                         api_has(segment) ? api_say(figure, "Kept from %s to %s",
                                                    api_say_point(figure, segment.points[0], false),
                                                    api_say_point(figure, segment.points[1], false))
                                          : "Rejected: no part is in the window",
                         NULL,
                         !api_has(segment) ? "the line in dashes"
                         : is_kept_whole(figure)
                             ? "the whole line, solid"
                             : "what is kept as a solid line, and the rest in dashes",
                         ""};
}

static void make_room(api_figure *figure, api_extent *extent) {
    api_extend_by_window(figure, extent, true);
}

static api_givens pose_clip_point(const api_figure *figure) {
    (void)figure;
    return (api_givens){
        "A point and a window", {{"point", "P"}, {"window"}}, .make_room = make_room};
}

static api_givens pose_clip_line(const api_figure *figure) {
    return (api_givens){"A line and a window",
                        {{"from", end_name(figure, 0)}, {"to", end_name(figure, 1)}, {"window"}},
                        API_AS_SEGMENT,
                        .make_room = make_room};
}

const api_drawer api_clip_point_figure = {draw_clip_point, head_clip_point, pose_clip_point};

const api_drawer api_clip_line_figure = {draw_clip_line, head_clip_line, pose_clip_line};
