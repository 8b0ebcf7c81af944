/* What people call the results of short sums, and their units. */
#include "api/model/vocabulary.h"
#include "api/core/angles.h"
#include "api/ops/mathematics/mathematics.h"
#include "raster/maths.h"

#include <math.h>
#include <string.h>

#define UNIT(key, names, power) \
    { API_IN_RESULT, key, names, API_UNITS, 0, power }
#define TIMES(names, power) \
    UNIT("load_seconds", names, power), UNIT("frame_seconds", names, power), \
        UNIT("row_seconds", names, power), UNIT("pixel_seconds", names, power)
#define MINOR(key, names) \
    { API_IN_RESULT, key, names, API_MINOR }
#define PART(index, names) \
    { API_IN_RESULT, "value", names, API_PART, index }

static const api_term BUFFER_TERMS[] = {
    UNIT("size_bits", "bit bits bits/frame bitsperframe", 0),
    UNIT("size_bytes", "byte bytes octets bytes/frame bytesperframe", 0),
    UNIT("size_kilobytes", "kb kib kilobyte kilobytes kbyte kbytes", 0),
    UNIT("size_megabytes", "mb mib megabyte megabytes mbyte mbytes", 0),
    UNIT("address", "byte bytes", 0),
    UNIT("bits_per_second", "bit/s bits/s bits/sec bits/second bitspersecond bps", 0),
    UNIT("bytes_per_second", "byte/s bytes/s octets/s bytes/sec bytes/second bytespersecond", 0),
    UNIT("megabytes_per_second", "mb/s mib/s mb/sec megabytes/s mbpersecond megabytespersecond", 0),
    /* The "a second" of a rate may stand anywhere in its sentence. */
    UNIT("bits_per_second", "bit bits", 0),
    UNIT("bytes_per_second", "byte bytes", 0),
    UNIT("megabytes_per_second", "mb mib megabytes", 0),
    UNIT("color_count", "colors colours", 0),
    TIMES("s sec secs second seconds sec/pixel seconds/pixel secondsperpixel", 0),
    TIMES("ms msec millisecond milliseconds", -3),
    TIMES("us usec microsecond microseconds", -6),
    TIMES("ns nsec nanosecond nanoseconds ns/pixel nsperpixel nanosecondsperpixel", -9),
    MINOR("width", ""),
    MINOR("height", ""),
    MINOR("bits_per_pixel", "bpp"),
    MINOR("color_count", "colors numberofcolors numberofcolours"),
    MINOR("bit_offset", ""),
    MINOR("retrace_fraction", ""),
    {0},
};

static double given_or_found(const api_facts *facts, const char *key) {
    double found = api_fact_number(facts, API_IN_RESULT, key, API_NO_INDEX);
    return found != 0 ? found : api_fact_number(facts, API_IN_PROBLEM, key, API_NO_INDEX);
}

/* The sizes on the way, in each unit of 1000 or of 1024. */
static void tell_sizes(api_facts *facts, const api_call *call) {
    double pixels = given_or_found(facts, "width") * given_or_found(facts, "height");
    double depth = given_or_found(facts, "bits_per_pixel");
    double drawing = given_or_found(facts, "pixel_seconds") * pixels;
    double rate = api_fact_number(facts, API_IN_PROBLEM, "refresh_rate", API_NO_INDEX);
    const double sizes[] = {pixels,        pixels * depth,        pixels * depth / 8,
                            pixels * rate, pixels * depth * rate, pixels * depth * rate / 8};
    (void)call;
    for (size_t i = 0; i < RS_COUNT(sizes); i++) {
        for (int power = 0; power < 4 && sizes[i] > pow(1000, power) / 10; power++) {
            API_TELL_EACH(facts, "size", sizes[i] / pow(1000, power), sizes[i] / pow(1024, power));
        }
    }
    API_TELL_EACH(facts, "drawing_time", drawing, 1e3 * drawing, 1e6 * drawing);
    API_TELL_EACH(facts, "factor", 2, 8, 1000, 1024, 1e6, 1048576, depth / 8, 1 / rate,
                  1000 / rate);
}

/* Angles in radians and from the nearest axis, and the point's foot on the xy plane. */
static void tell_angles(api_facts *facts, const api_call *call) {
    const rs_coordinate_change *change = call->args;
    bool from_axes = change->from == RS_SYSTEM_CARTESIAN;
    const api_fact *given = api_fact_find(facts, API_IN_PROBLEM, "value", API_NO_INDEX);
    const api_fact *found = api_fact_find(facts, API_IN_RESULT, "value", API_NO_INDEX);
    const api_fact *round = from_axes ? found : given;
    for (int i = 1; round && i < round->count; i++) {
        double turned = fmod(fabs(round->at[i]), 180);
        double acute = fmin(turned, 180 - turned);
        double radians = round->at[i] / API_DEGREES_PER_RADIAN;
        API_TELL_EACH(facts, "angle", radians, acute, acute / API_DEGREES_PER_RADIAN);
        API_TELL_EACH(facts, "ratio", sin(radians), cos(radians), tan(radians));
    }
    if (from_axes && given && given->count == 3) {
        API_TELL(facts, "foot", given->at[0], given->at[1]);
    }
}

static const api_vocabulary *choose_axes(const api_call *call) {
    static const api_term AXES[] = {PART(0, "x"), PART(1, "y"), PART(2, "z"), {0}};
    static const api_term ROUND[] = {
        PART(0, "r radius rho"), PART(1, "theta angle phi"), PART(2, "z"), {0}};
    static const api_term SPHERE[] = {
        PART(0, "r radius rho"), PART(1, "theta"), PART(2, "phi"), {0}};
    static const api_vocabulary BY_SYSTEM[] = {{AXES, .tell = tell_angles},
                                               {ROUND, .tell = tell_angles},
                                               {ROUND, .tell = tell_angles},
                                               {SPHERE, .tell = tell_angles}};
    return &BY_SYSTEM[((const rs_coordinate_change *)call->args)->to];
}

static const api_term VECTOR_TERMS[] = {
    {API_IN_RESULT, "vector", "ijk", API_LETTERS},
    {API_IN_RESULT, "length", "magnitude", API_LOOSE},
    {API_IN_RESULT, "angle", "theta"},
    {API_IN_RESULT, "dot", "ab ba"},
    {API_ON_THE_WAY, "length_a", "|a| ||a||"},
    {API_ON_THE_WAY, "length_b", "|b| ||b||"},
    {API_ON_THE_WAY, "dot", "ab ba"},
    UNIT("angle", "degree degrees deg", 0),
    UNIT("length", "units", 0),
    {0},
};

static void tell_cross(api_facts *facts, const double *a, const double *b) {
    API_TELL(facts, "cross", a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2],
             a[0] * b[1] - a[1] * b[0]);
}

static void tell_lengths(api_facts *facts, const api_call *call) {
    const api_fact *found[] = {api_fact_find(facts, API_IN_PROBLEM, "a", API_NO_INDEX),
                               api_fact_find(facts, API_IN_PROBLEM, "b", API_NO_INDEX)};
    double a[3] = {0};
    double b[3] = {0};
    (void)call;
    for (int i = 0; i < 3; i++) {
        a[i] = found[0] && i < found[0]->count ? found[0]->at[i] : 0;
        b[i] = found[1] && i < found[1]->count ? found[1]->at[i] : 0;
    }
    double squares[] = {a[0] * a[0] + a[1] * a[1] + a[2] * a[2],
                        b[0] * b[0] + b[1] * b[1] + b[2] * b[2]};
    API_TELL_EACH(facts, "square", squares[0], squares[1]);
    const api_fact *third = api_fact_find(facts, API_IN_PROBLEM, "c", API_NO_INDEX);
    if (third && third->count == 3) {
        tell_cross(facts, a, b);
        tell_cross(facts, b, third->at);
    }
    /* A vector may be spelt in a way that hides its length here. */
    if (found[0] && found[0]->count > 1 && (!found[1] || found[1]->count > 1)) {
        API_TELL(facts, "length_a", sqrt(squares[0]));
        API_TELL(facts, "length_b", sqrt(squares[1]));
        API_TELL(facts, "dot", a[0] * b[0] + a[1] * b[1] + a[2] * b[2]);
    }
}

static const api_term PLANE_TERMS[] = {
    {API_IN_RESULT, "equation", "xyz", API_LETTERS},
    {API_IN_RESULT, "normal", "ijk", API_LETTERS},
    {API_IN_RESULT, "unit_normal", "n nhat u", API_IF_ASKED},
    {API_IN_RESULT, "normal", "n"},
    {API_IN_RESULT, "side", "front", API_WORDS},
    {API_IN_RESULT, "side", "back behind", API_WORDS},
    {API_IN_RESULT, "side", "on", API_WORDS},
    {API_IN_RESULT, "meeting", "parallel crosses", API_ANY_OF},
    UNIT("distance", "units", 0),
    {0},
};

/* The vectors between the points that a plane goes through. */
static void tell_sides(api_facts *facts, const api_call *call) {
    const double *points[3];
    size_t count = 0;
    (void)call;
    for (size_t i = 0; i < facts->count && count < RS_COUNT(points); i++) {
        const api_fact *fact = &facts->items[i];
        if (fact->place == API_IN_PROBLEM && fact->count == 3 && strcmp(fact->key, "points") == 0) {
            points[count++] = fact->at;
        }
    }
    for (size_t i = 0; i < count * count; i++) {
        const double *from = points[i / count];
        const double *to = points[i % count];
        API_TELL(facts, "side_vector", to[0] - from[0], to[1] - from[1], to[2] - from[2]);
    }
}

/* On the way to an inverse lie the matrices of minors and of cofactors, and the adjugate. */
static void tell_cofactors(api_facts *facts, const api_call *call) {
    double minors[API_FACT_WIDTH];
    double cofactors[API_FACT_WIDTH];
    double adjugate[API_FACT_WIDTH];
    int size = (int)sqrt((double)facts->row_count);
    int count = size * size;
    (void)call;
    if (size < 2 || count > API_FACT_WIDTH || (size_t)count != facts->row_count ||
        !api_fact_find(facts, API_IN_ROWS, "cofactor", count - 1)) {
        return;
    }
    for (int i = 0; i < count; i++) {
        minors[i] = api_fact_number(facts, API_IN_ROWS, "minor", i);
        cofactors[i] = api_fact_number(facts, API_IN_ROWS, "cofactor", i);
        adjugate[i % size * size + i / size] = cofactors[i];
    }
    const double *const all[] = {minors, cofactors, adjugate};
    for (size_t i = 0; i < RS_COUNT(all); i++) {
        api_tell_fact(facts,
                      (api_fact){"cofactors", API_ON_THE_WAY, API_NO_INDEX, size, count, all[i]});
    }
}

static const api_term MATRIX_TERMS[] = {{API_IN_RESULT, "determinant", "det"}, {0}};

const api_vocabulary api_framebuffer_vocabulary = {BUFFER_TERMS, .tell = tell_sizes,
                                                   .has_large_numbers = true};
const api_vocabulary api_coordinates_vocabulary = {.choose = choose_axes};
const api_vocabulary api_vector_vocabulary = {VECTOR_TERMS, .tell = tell_lengths};
const api_vocabulary api_plane_vocabulary = {PLANE_TERMS, .tell = tell_sides};
const api_vocabulary api_matrix_vocabulary = {MATRIX_TERMS, .tell = tell_cofactors};
