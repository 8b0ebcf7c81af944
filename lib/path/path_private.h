/* SVG's path data: characters → segments → the parts of a path. */
#ifndef LIB_PATH_PATH_PRIVATE_H
#define LIB_PATH_PATH_PRIVATE_H

#include "raster/path.h"

enum { RS_SIGN_END = 0, RS_SIGN_FOREIGN = 0x7F };
enum { RS_SCAN_STRETCH = 256 }; /* characters from one report of work to the next */

/* The same as rs_scan_peek, for what is not plain ASCII. */
char rs_scan_lookalike(const rs_path_reader *reader);

/* The next character in ASCII: any space is ' ', and any dash '-'. */
static inline char rs_scan_peek(const rs_path_reader *reader) {
    if (reader->at == reader->length) {
        return RS_SIGN_END;
    }
    char next = reader->text[reader->at];
    return (char)(next >= ' ' && next <= '~' ? next : rs_scan_lookalike(reader));
}

size_t rs_scan_character_size(const rs_path_reader *reader);

/* False if the work ran out, here and in the next. */
static inline bool rs_scan_take(rs_path_reader *reader) {
    reader->at += reader->text[reader->at] & 0x80 ? rs_scan_character_size(reader) : 1;
    return ++reader->offset % RS_SCAN_STRETCH || rs_work(reader->ctx, RS_SCAN_STRETCH);
}

static inline bool rs_scan_spaces(rs_path_reader *reader) {
    while (rs_scan_peek(reader) == ' ') {
        if (!rs_scan_take(reader)) {
            return false;
        }
    }
    return true;
}

static inline bool rs_scan_at_number(const rs_path_reader *reader) {
    char sign = rs_scan_peek(reader);
    return (sign >= '0' && sign <= '9') || sign == '.' || sign == '-' || sign == '+';
}

bool rs_scan_number(rs_path_reader *reader, double *value);
/* Says what stands next, and why it may be there. Always false. */
bool rs_scan_refuse(const rs_path_reader *reader, const char *expected);

/* Grows an arc's radii until they reach from end to end. */
void rs_arc_fit_radii(rs_path_segment *arc);

#endif
