/* SVG's path data: characters → segments → the parts of a path. */
#ifndef LIB_PATH_PATH_PRIVATE_H
#define LIB_PATH_PATH_PRIVATE_H

#include "raster/path.h"

enum { RS_SIGN_END = 0, RS_SIGN_FOREIGN = 0x7F };

/* The next character in ASCII: any space is ' ', and any dash '-'. */
char rs_scan_peek(const rs_path_reader *reader);
/* False if the work ran out, here and in the next. */
bool rs_scan_take(rs_path_reader *reader);
bool rs_scan_spaces(rs_path_reader *reader);
bool rs_scan_at_number(const rs_path_reader *reader);
bool rs_scan_number(rs_path_reader *reader, double *value);
/* Says what stands next, and why it may be there. Always false. */
bool rs_scan_refuse(const rs_path_reader *reader, const char *expected);

/* Grows an arc's radii until they reach from end to end. */
void rs_arc_fit_radii(rs_path_segment *arc);

#endif
