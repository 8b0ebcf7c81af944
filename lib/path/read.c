/* The grammar of SVG's path data: from commands as written to segments in absolute form. */
#include "path_private.h"

#include <math.h>

enum { MOST_NUMBERS = 7, LARGE_FLAG = 3, SWEEP_FLAG = 4, WORK_PER_SEGMENT = 20 };

static char capital(char letter) {
    return (char)(letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter);
}

/* −1 if it is no command. */
static int numbers_for(char letter) {
    static const char PLUS_ONE['Z' + 1] = {['M'] = 3, ['L'] = 3, ['H'] = 2, ['V'] = 2, ['C'] = 7,
                                           ['S'] = 5, ['Q'] = 5, ['T'] = 3, ['A'] = 8, ['Z'] = 1};
    unsigned char command = (unsigned char)capital(letter);
    return command < sizeof PLUS_ONE ? PLUS_ONE[command] - 1 : -1;
}

/* Numbers with no letter before them repeat the last command; after a move, they are lines. */
static bool read_command(rs_path_reader *reader, rs_path_segment *segment, bool *repeated) {
    char last = reader->segment.written;
    char next = rs_scan_peek(reader);
    segment->offset = reader->offset;
    if (!last && capital(next) != 'M') {
        return rs_scan_refuse(reader, "M or m, with which a path starts");
    }
    *repeated = rs_scan_at_number(reader);
    if (*repeated) {
        segment->written = last;
        return numbers_for(last) > 0 ||
               rs_fail(reader->ctx, RS_BAD_ARGUMENT, NULL, "at offset %zu: %c takes no numbers",
                       reader->offset, last);
    }
    segment->written = next;
    return numbers_for(next) < 0
               ? rs_scan_refuse(reader, "a number, or one of the commands M L H V C S Q T A Z")
               : rs_scan_take(reader) && rs_scan_spaces(reader);
}

/* A flag is one character, so that "011 1" is two flags and two numbers. */
static bool read_flag(rs_path_reader *reader, int index, double *value) {
    char next = rs_scan_peek(reader);
    *value = next == '1';
    if (next == '0' || next == '1') {
        return rs_scan_take(reader);
    }
    return rs_scan_refuse(reader, index == LARGE_FLAG ? "the arc's large-arc flag, 0 or 1"
                                                      : "the arc's sweep flag, 0 or 1");
}

static bool skip_separator(rs_path_reader *reader) {
    return rs_scan_spaces(reader) &&
           (rs_scan_peek(reader) != ',' || (rs_scan_take(reader) && rs_scan_spaces(reader)));
}

static bool refuse_too_few(const rs_path_reader *reader, const rs_path_segment *segment,
                           bool repeated, int found) {
    char next = rs_scan_peek(reader);
    int wanted = numbers_for(segment->written);
    if (next != RS_SIGN_END && numbers_for(next) < 0) {
        return rs_scan_refuse(reader, "a number");
    }
    return rs_fail(reader->ctx, RS_BAD_ARGUMENT, NULL,
                   "at offset %zu: %c needs %d number%s%s; found %d%s", segment->offset,
                   segment->written, wanted, wanted == 1 ? "" : "s", repeated ? " each time" : "",
                   found, repeated ? " left over" : "");
}

static bool read_numbers(rs_path_reader *reader, const rs_path_segment *segment, bool repeated,
                         double *numbers) {
    bool arc = capital(segment->written) == 'A';
    for (int i = 0, count = numbers_for(segment->written); i < count; i++) {
        if (!rs_scan_at_number(reader)) {
            return refuse_too_few(reader, segment, repeated, i);
        }
        bool flag = arc && (i == LARGE_FLAG || i == SWEEP_FLAG);
        if (!(flag ? read_flag(reader, i, &numbers[i]) : rs_scan_number(reader, &numbers[i])) ||
            !skip_separator(reader)) {
            return false;
        }
    }
    return true;
}

static rs_xy point_at(rs_xy origin, const double *numbers) {
    return (rs_xy){origin.x + numbers[0], origin.y + numbers[1]};
}

/* The first control of an S or a T mirrors the last one of a curve of its own kind. */
static rs_xy mirrored_control(const rs_path_segment *last, char kind) {
    rs_xy control = last->command == kind ? last->controls[kind == 'C'] : last->to;
    return (rs_xy){2 * last->to.x - control.x, 2 * last->to.y - control.y};
}

static void make_arc(rs_path_segment *arc, rs_xy origin, const double *numbers) {
    arc->to = point_at(origin, numbers + 5);
    if (numbers[0] != 0 && numbers[1] != 0) {
        arc->command = 'A';
        arc->radii = (rs_xy){fabs(numbers[0]), fabs(numbers[1])};
        arc->turn = numbers[2];
        arc->large = numbers[LARGE_FLAG] != 0;
        arc->sweep = numbers[SWEEP_FLAG] != 0;
        rs_arc_fit_radii(arc);
    }
}

static void make_absolute(const rs_path_reader *reader, rs_path_segment *segment, bool repeated,
                          const double *numbers) {
    char letter = capital(segment->written);
    rs_xy from = segment->from = reader->segment.to;
    rs_xy origin = letter == segment->written ? (rs_xy){0} : from;
    segment->command = 'L';
    switch (letter) {
    case 'H':
        segment->to = (rs_xy){origin.x + numbers[0], from.y};
        break;
    case 'V':
        segment->to = (rs_xy){from.x, origin.y + numbers[0]};
        break;
    case 'C':
    case 'Q':
        segment->command = letter;
        segment->controls[0] = point_at(origin, numbers);
        segment->controls[1] = point_at(origin, numbers + 2);
        segment->to = point_at(origin, numbers + (letter == 'C' ? 4 : 2));
        break;
    case 'S':
    case 'T':
        segment->command = letter == 'S' ? 'C' : 'Q';
        segment->controls[0] = mirrored_control(&reader->segment, segment->command);
        segment->controls[1] = point_at(origin, numbers);
        segment->to = point_at(origin, numbers + (letter == 'S' ? 2 : 0));
        break;
    case 'A':
        make_arc(segment, origin, numbers);
        break;
    case 'Z':
        segment->command = 'Z';
        segment->to = reader->start;
        break;
    default:
        segment->command = letter == 'M' && !repeated ? 'M' : 'L';
        segment->to = point_at(origin, numbers);
    }
}

static bool check_reach(const rs_path_reader *reader, const rs_path_segment *segment) {
    double limit = reader->limit;
    if (!(segment->radii.x <= limit && segment->radii.y <= limit)) {
        return rs_fail(reader->ctx, RS_OUTPUT_LIMIT, NULL,
                       "at offset %zu: to reach its end, the arc's radii would grow past %.15g",
                       segment->offset, limit);
    }
    const rs_xy points[] = {segment->to, segment->controls[0], segment->controls[1]};
    for (size_t i = 0; i < RS_COUNT(points); i++) {
        if (fabs(points[i].x) > limit || fabs(points[i].y) > limit) {
            return rs_fail(
                reader->ctx, RS_OUTPUT_LIMIT, NULL,
                "at offset %zu: %c leads to (%.15g, %.15g); points must lie within ±%.15g",
                segment->offset, segment->written, points[i].x, points[i].y, limit);
        }
    }
    return true;
}

bool rs_path_read(rs_path_reader *reader) {
    rs_path_segment segment = {0};
    double numbers[MOST_NUMBERS] = {0};
    bool repeated = false;
    if (!rs_scan_spaces(reader) || rs_scan_peek(reader) == RS_SIGN_END ||
        !read_command(reader, &segment, &repeated) ||
        !read_numbers(reader, &segment, repeated, numbers)) {
        return false;
    }
    make_absolute(reader, &segment, repeated, numbers);
    reader->start = segment.command == 'M' ? segment.to : reader->start;
    reader->segment = segment;
    return check_reach(reader, &segment) && rs_work(reader->ctx, WORK_PER_SEGMENT);
}
