/* Path data as a table, with a row for each segment. */
#include "raster/path.h"

#include <math.h>
#include <stdio.h>

enum { LONGEST_FORM = 320, WORK_PER_ROW = 200 };

/* Relative steps add up with noise in the last places, which 12 digits of the whole leave out. */
static rs_num tidy(double value) {
    double scale = pow(10, fmax(12 - ceil(log10(fmax(fabs(value), 1))), 0));
    return rs_decimal(round(value * scale) / scale);
}

static void write_absolute(const rs_path_segment *segment, char form[LONGEST_FORM]) {
    const rs_xy *controls = segment->controls;
    rs_xy to = segment->to;
    const double curve[] = {controls[0].x, controls[0].y, controls[1].x, controls[1].y};
    const double arc[] = {segment->radii.x, segment->radii.y, segment->turn, segment->large,
                          segment->sweep};
    char command = segment->command;
    size_t before = command == 'A' ? 5 : command == 'C' ? 4 : command == 'Q' ? 2 : 0;
    size_t used = (size_t)snprintf(form, LONGEST_FORM, "%c", command);
    for (size_t i = 0; command != 'Z' && i < before + 2; i++) {
        double value = i < before ? (command == 'A' ? arc : curve)[i] : i == before ? to.x : to.y;
        used += (size_t)snprintf(form + used, LONGEST_FORM - used, " %.40s",
                                 rs_num_decimal(tidy(value)).text);
    }
}

static rs_point point_of(rs_xy at) {
    return (rs_point){.x = tidy(at.x), .y = tidy(at.y)};
}

static rs_point_text say(rs_xy at) {
    return rs_point_say(point_of(at), false);
}

static void explain(rs_trace *trace, const rs_path_segment *segment) {
    char letter = (char)(segment->written & ~0x20);
    switch (segment->command) {
    case 'M':
        rs_trace_say(trace, "Start a subpath at %s.", say(segment->to).text);
        return;
    case 'Z':
        rs_trace_say(trace, "Close the subpath with a line back to %s.", say(segment->to).text);
        return;
    case 'C':
        rs_trace_say(trace, "A cubic curve, with the controls %s and %s,",
                     say(segment->controls[0]).text, say(segment->controls[1]).text);
        break;
    case 'Q':
        rs_trace_say(trace, "A quadratic curve, with the control %s,",
                     say(segment->controls[0]).text);
        break;
    case 'A':
        rs_trace_say(
            trace, "The %s arc of radii %s and %s, by %s angles,",
            segment->large ? "longer" : "shorter", rs_num_text(tidy(segment->radii.x)).text,
            rs_num_text(tidy(segment->radii.y)).text, segment->sweep ? "rising" : "falling");
        break;
    default:
        rs_trace_say(trace,
                     letter == 'A' ? "An arc with a radius of 0 is a line, which" : "A line");
    }
    rs_trace_say(trace, " runs from %s to %s.", say(segment->from).text, say(segment->to).text);
    if (letter == 'S' || letter == 'T') {
        rs_trace_say(trace,
                     " Its first control mirrors the last of a %s before it, if there is one.",
                     letter == 'S' ? "cubic" : "quadratic");
    }
}

bool rs_path_trace(rs_context *ctx, const char *text, size_t length, rs_trace *trace) {
    rs_path_reader reader = {ctx, text, length, RS_COORDINATE_MAX};
    const rs_path_segment *segment = &reader.segment;
    for (int64_t k = 0; rs_path_read(&reader); k++) {
        char form[LONGEST_FORM];
        write_absolute(segment, form);
        rs_point to = point_of(segment->to);
        if (trace->explain) {
            explain(trace, segment);
        }
        const rs_cell row[] = {
            {"k", rs_value_int(k)},
            {"offset", rs_value_int((int64_t)segment->offset)},
            {"written", rs_value_text((const char[]){segment->written, '\0'})},
            {"absolute", rs_value_text(form)},
            {"to", rs_value_point(&to, false)},
        };
        if (!rs_work(ctx, WORK_PER_ROW) || !rs_trace_row(ctx, trace, row, RS_COUNT(row))) {
            return false;
        }
    }
    return rs_ok(ctx);
}
