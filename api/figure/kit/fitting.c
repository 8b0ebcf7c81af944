/* One rule places everything thin: its thickness is rounded first, and then its place. So at a
 * scale of 1.5 every grid line is two pixels wide, and a pen drawn along one covers it. */
#include "api/figure/kit/drawing.h"

#include <math.h>

/* A box up to this size keeps it evenly. A shorter piece of a path is likely part of a curve. */
enum { THIN_MAX = 16, STRAIGHT_MIN = 12 };

static const double HAIR = 1e-6;

/* Pixels of the output, from `start` up to but without `end`. */
typedef struct stretch {
    int64_t start, end;
} stretch;

static int64_t nearest(double value) {
    return (int64_t)floor(value + 0.5 + HAIR);
}

static int64_t thickness_of(double scale, double width) {
    return rs_most(nearest(width * scale), 1);
}

static stretch line_at(double scale, double middle, double width) {
    int64_t thickness = thickness_of(scale, width);
    int64_t start = nearest(middle * scale - (double)thickness / 2);
    return (stretch){start, start + thickness};
}

static stretch rule_at(double scale, int64_t pixel) {
    return line_at(scale, (double)pixel + 0.5, 1);
}

static stretch fit_side(double scale, int64_t min, int64_t max, api_box_fit fit) {
    if (fit == API_FIT_RULED) {
        return (stretch){rule_at(scale, min - 1).end, rule_at(scale, max + 1).start};
    }
    if (fit == API_FIT_TILE) {
        int64_t start = nearest((double)min * scale);
        return (stretch){start, rs_most(nearest((double)(max + 1) * scale), start + 1)};
    }
    return max - min < THIN_MAX
               ? line_at(scale, (double)(min + max + 1) / 2, (double)(max - min + 1))
               : (stretch){rule_at(scale, min).start, rule_at(scale, max).end};
}

rs_box api_fit_box(const api_drawing *drawing, rs_box box, api_box_fit fit) {
    stretch across = fit_side(drawing->scale, box.xmin, box.xmax, fit);
    stretch down = fit_side(drawing->scale, box.ymin, box.ymax, fit);
    return (rs_box){across.start, down.start, across.end - 1, down.end - 1};
}

rs_box api_output_box(const api_drawing *drawing, rs_box box) {
    return api_fit_box(drawing, box, API_FIT_TILE);
}

double api_fit_width(const api_drawing *drawing, double width) {
    return (double)thickness_of(drawing->scale, width) / drawing->scale;
}

static double fit_middle(double scale, double middle, double width) {
    stretch line = line_at(scale, middle, width);
    return (double)(line.start + line.end) / 2 / scale;
}

/* Moves both ends of a level or upright piece. Their other pieces follow, so the joins hold. */
static void fit_piece(double scale, double width, const rs_xy *given, rs_xy *fitted, size_t from,
                      size_t to) {
    double across = fabs(given[to].x - given[from].x);
    double down = fabs(given[to].y - given[from].y);
    if (across < HAIR && down > STRAIGHT_MIN) {
        fitted[from].x = fitted[to].x = fit_middle(scale, given[from].x, width);
    } else if (down < HAIR && across > STRAIGHT_MIN) {
        fitted[from].y = fitted[to].y = fit_middle(scale, given[from].y, width);
    }
}

rs_path api_fit_path(const api_drawing *drawing, const api_layer *layer,
                     const api_path_entry *entry) {
    size_t parts = entry->end.part - entry->start.part;
    size_t count = entry->end.point - entry->start.point;
    const rs_xy *given = layer->outlines.points.items + entry->start.point;
    rs_xy *fitted = rs_copy(drawing->ctx, given, count, sizeof *given);
    if (!fitted || !rs_work(drawing->ctx, count)) {
        return (rs_path){drawing->ctx};
    }
    rs_path path = {drawing->ctx,
                    {layer->outlines.parts.items + entry->start.part, parts, parts},
                    {fitted, count, count}};
    for (size_t i = 0, at = 0, first = 0; entry->style.pen.a && i < parts; i++) {
        rs_path_part part = path.parts.items[i];
        first = part.verb == RS_PATH_MOVE ? at : first;
        if (part.verb == RS_PATH_LINE || part.verb == RS_PATH_CLOSE) {
            fit_piece(drawing->scale, entry->style.width, given, fitted, at - 1,
                      part.verb == RS_PATH_LINE ? at : first);
        }
        at += part.count;
    }
    return path;
}
