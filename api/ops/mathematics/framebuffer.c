#include "api/marking/rules.h"
#include "api/ops/mathematics/mathematics.h"
#include "api/ops/shared/sums.h"
#include "raster/maths.h"

typedef enum kilobit { KILOBIT_1000, KILOBIT_1024 } kilobit;

typedef struct framebuffer_args {
    rs_display display;
    rs_point point;
    int transfer_unit; /* the power of a kilobit */
    kilobit kilobit;
} framebuffer_args;

enum { MEMORY, ADDRESS, BANDWIDTH, LOAD_TIME, PIXEL_TIME };

#define DISPLAY_FIELD(member, kind) API_FIELD_AS(#member, framebuffer_args, display.member, kind)
#define WITH_DEPTH "memory address bandwidth load-time"

static const api_field FIELDS[] = {
    {DISPLAY_FIELD(width, integer), .no_default = true, .min = 1, .max = RS_COORDINATE_MAX,
     .help = "Pixels in a row."},
    {DISPLAY_FIELD(height, integer), .no_default = true, .min = 1, .max = RS_COORDINATE_MAX,
     .help = "Rows, or scan lines. An address needs only the width."},
    {DISPLAY_FIELD(aspect_ratio, number), .no_default = true,
     .help = "In place of `width` or `height`: the width over the height, as \"4/3\"."},
    {DISPLAY_FIELD(bits_per_pixel, integer), .no_default = true, .only = WITH_DEPTH, .min = 1,
     .max = 256, .help = "The depth; true colour is 24."},
    {DISPLAY_FIELD(color_count, integer), .no_default = true, .only = WITH_DEPTH, .min = 2,
     .max = RS_COORDINATE_MAX,
     .help = "In place of `bits_per_pixel`: the colours a pixel can take."},
    {API_FIELD(framebuffer_args, point, pixel), .drag = API_DRAG_NONE, .required = true,
     .only = "address", .help = "The pixel, counted from (0, 0) at the start of the buffer."},
    {DISPLAY_FIELD(base_address, integer), .only = "address", .min = 0, .max = RS_COORDINATE_MAX,
     .help = "The address of pixel (0, 0)."},
    {DISPLAY_FIELD(refresh_rate, number), .required = true, .only = "bandwidth pixel-time",
     .help = "Frames a second."},
    {DISPLAY_FIELD(transfer_rate, number), .required = true, .only = "load-time",
     .help = "How fast the buffer is filled, in `transfer_unit`."},
    {API_FIELD(framebuffer_args, transfer_unit, choice), .only = "load-time",
     .choices = API_CHOICES("bit/s", "kbit/s", "Mbit/s", "Gbit/s"), .help = "Of `transfer_rate`."},
    {DISPLAY_FIELD(horizontal_retrace, number), .only = "pixel-time", .min = 0,
     .max = RS_COORDINATE_MAX, .help = "Microseconds lost after each row."},
    {DISPLAY_FIELD(vertical_retrace, number), .only = "pixel-time", .min = 0,
     .max = RS_COORDINATE_MAX, .help = "Microseconds lost after each frame."},
    {0},
};

static const api_field CONVENTIONS[] = {
    {DISPLAY_FIELD(kilobyte, choice), .only = "memory bandwidth",
     .choices = API_CHOICES("1024", "1000"),
     .sentences = API_CHOICES("Take 1 KB as 1024 bytes, and 1 MB as 1024 KB.",
                              "Take 1 KB as 1000 bytes, and 1 MB as 1000 KB."),
     .help = "The bytes in a kilobyte, and the kilobytes in a megabyte."},
    {API_FIELD(framebuffer_args, kilobit, choice), .only = "load-time",
     .choices = API_CHOICES("1000", "1024"),
     .sentences = API_CHOICES("Take 1 kbit as 1000 bits, and 1 Mbit as 1000 kbit.",
                              "Take 1 kbit as 1024 bits, and 1 Mbit as 1024 kbit."),
     .help = "The bits in a kilobit, and so on up, in a transfer rate."},
    {0},
};

#define SCREEN "\"width\": 640, \"height\": 480"

static const api_algorithm ALGORITHMS[] = {
    [MEMORY] = {"memory",
                "The size of the buffer, and the colours that it can show. With `ask`, the size or "
                "the depth alone will do.",
                api_working_columns},
    [ADDRESS] = {"address", "Where a pixel lies in a buffer that is stored row by row.",
                 api_working_columns,
                 .example = "{" SCREEN ", \"bits_per_pixel\": 8, \"point\": [100, 50]}"},
    [BANDWIDTH] = {"bandwidth", "The data that a display reads in a second.", api_working_columns,
                   .example = "{" SCREEN ", \"bits_per_pixel\": 24, \"refresh_rate\": 60}"},
    [LOAD_TIME] = {"load-time", "How long the buffer takes to fill.", api_working_columns,
                   .example = "{" SCREEN ", \"color_count\": 256, \"transfer_rate\": 100000}"},
    [PIXEL_TIME] = {"pixel-time", "How long the beam has for a frame, a row and a pixel.",
                    api_working_columns,
                    .example = "{" SCREEN ", \"refresh_rate\": 50, \"horizontal_retrace\": 5, "
                               "\"vertical_retrace\": 800}"},
    {0},
};

static const rs_display_sum SUMS[] = {rs_display_memory, rs_display_address, rs_display_bandwidth,
                                      rs_display_load_time, rs_display_timing};

static const api_column RESULTS[] = {
    {"width", "width", RS_VALUE_NUMBER, "In pixels."},
    {"height", "height", RS_VALUE_NUMBER, "In pixels."},
    {"bits_per_pixel", "bits per pixel", RS_VALUE_NUMBER, "The depth."},
    {"color_count", "colours", RS_VALUE_NUMBER, "How many that depth allows."},
    {"size_bits", "bits", RS_VALUE_NUMBER, "The buffer's size in bits."},
    {"size_bytes", "bytes", RS_VALUE_NUMBER, "The buffer's size in bytes."},
    {"size_kilobytes", "KB", RS_VALUE_NUMBER, "The buffer's size in kilobytes."},
    {"size_megabytes", "MB", RS_VALUE_NUMBER, "The buffer's size in megabytes."},
    {"address", "address", RS_VALUE_NUMBER, "Of the byte in which the pixel starts."},
    {"bit_offset", "bit", RS_VALUE_NUMBER, "The bits of that byte that come before the pixel."},
    {"bits_per_second", "bit/s", RS_VALUE_NUMBER, "The bandwidth in bits."},
    {"bytes_per_second", "B/s", RS_VALUE_NUMBER, "The bandwidth in bytes."},
    {"megabytes_per_second", "MB/s", RS_VALUE_NUMBER, "The bandwidth in megabytes."},
    {"load_seconds", "load time", RS_VALUE_NUMBER, "The time to fill the buffer."},
    {"frame_seconds", "frame time", RS_VALUE_NUMBER, "The time for a frame, with its retrace."},
    {"row_seconds", "row time", RS_VALUE_NUMBER, "The time to draw a row, without its retrace."},
    {"pixel_seconds", "pixel time", RS_VALUE_NUMBER, "The time to draw a pixel."},
    {"retrace_fraction", "retrace", RS_VALUE_NUMBER, "The share of a frame spent in retrace."},
    {0},
};

/* A size or a rate is as right in another unit. */
static const api_stand_in STAND_INS[] = {
    {"size_bits", API_IN_RESULT, "size_bytes"},
    {"size_bits", API_IN_RESULT, "size_kilobytes"},
    {"size_bits", API_IN_RESULT, "size_megabytes"},
    {"size_bytes", API_IN_RESULT, "size_bits"},
    {"size_bytes", API_IN_RESULT, "size_kilobytes"},
    {"size_bytes", API_IN_RESULT, "size_megabytes"},
    {"size_kilobytes", API_IN_RESULT, "size_bits"},
    {"size_kilobytes", API_IN_RESULT, "size_bytes"},
    {"size_kilobytes", API_IN_RESULT, "size_megabytes"},
    {"size_megabytes", API_IN_RESULT, "size_bits"},
    {"size_megabytes", API_IN_RESULT, "size_bytes"},
    {"size_megabytes", API_IN_RESULT, "size_kilobytes"},
    {"bits_per_second", API_IN_RESULT, "bytes_per_second"},
    {"bits_per_second", API_IN_RESULT, "megabytes_per_second"},
    {"bytes_per_second", API_IN_RESULT, "bits_per_second"},
    {"bytes_per_second", API_IN_RESULT, "megabytes_per_second"},
    {"megabytes_per_second", API_IN_RESULT, "bits_per_second"},
    {"megabytes_per_second", API_IN_RESULT, "bytes_per_second"},
    {0},
};

static bool add_sums(api_result *result, size_t algorithm, const rs_display_sums *sums) {
    switch (algorithm) {
    case MEMORY:
        return api_result_number(result, "bits_per_pixel", sums->bits_per_pixel) &&
               api_result_number(result, "color_count", sums->memory.colors) &&
               api_result_number(result, "size_bits", sums->memory.bits) &&
               api_result_number(result, "size_bytes", sums->memory.bytes) &&
               api_result_number(result, "size_kilobytes", sums->memory.kilobytes) &&
               api_result_number(result, "size_megabytes", sums->memory.megabytes);
    case ADDRESS:
        return api_result_number(result, "address", sums->address.byte) &&
               api_result_number(result, "bit_offset", sums->address.bit);
    case BANDWIDTH:
        return api_result_number(result, "bits_per_second", sums->bandwidth.bits) &&
               api_result_number(result, "bytes_per_second", sums->bandwidth.bytes) &&
               api_result_number(result, "megabytes_per_second", sums->bandwidth.megabytes);
    case LOAD_TIME:
        return api_result_number(result, "load_seconds", sums->load_time);
    default:
        return api_result_number(result, "frame_seconds", sums->timing.frame) &&
               api_result_number(result, "row_seconds", sums->timing.row) &&
               api_result_number(result, "pixel_seconds", sums->timing.pixel) &&
               api_result_number(result, "retrace_fraction", sums->timing.retrace_fraction);
    }
}

/* A question may ask about the size alone, or the depth alone. The other is then taken as 1. */
static bool run_half(rs_context *ctx, rs_display display, bool sized, api_result *result) {
    rs_display_sums sums;
    if (sized) {
        display.bits_per_pixel = 1;
    } else {
        display.width = display.height = 1;
    }
    return rs_display_memory(ctx, &display, &sums, NULL) &&
           api_result_number(result, sized ? "width" : "bits_per_pixel",
                             sized ? sums.width : sums.bits_per_pixel) &&
           api_result_number(result, sized ? "height" : "color_count",
                             sized ? sums.height : sums.memory.colors);
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const framebuffer_args *args = call->args;
    rs_display display = args->display;
    rs_num kilo = rs_int(args->kilobit == KILOBIT_1024 ? 1024 : 1000);
    display.transfer_rate =
        rs_mul(display.transfer_rate, rs_pow(kilo, (unsigned)args->transfer_unit));
    display.pixel = rs_point_pixel(args->point);
    size_t algorithm = api_algorithm_index(call);
    bool sized = display.width || display.height || rs_sign(display.aspect_ratio);
    if (algorithm == MEMORY && call->ask.count &&
        sized != (display.bits_per_pixel || display.color_count)) {
        return run_half(ctx, display, sized, result);
    }
    rs_display_sums sums;
    return SUMS[algorithm](ctx, &display, &sums, trace) &&
           api_result_number(result, "width", sums.width) &&
           (rs_sign(sums.height) == 0 || api_result_number(result, "height", sums.height)) &&
           add_sums(result, algorithm, &sums);
}

static const api_words WORDS = {
    .task =
        "A raster display is [width?{width} pixels wide[height? and {height} high]|{height} pixels "
        "high][aspect_ratio?, with an aspect ratio of {aspect_ratio}].[bits_per_pixel? Its frame "
        "buffer has {bits_per_pixel} bits per pixel.][color_count? Each pixel can take any of "
        "{color_count} colours, and is stored in as few whole bits as will do.][refresh_rate? It "
        "is refreshed {refresh_rate} times a second.][horizontal_retrace? The beam takes "
        "{horizontal_retrace} µs to retrace after each row, the last included.][vertical_retrace? "
        "The retrace after each frame takes {vertical_retrace} µs.][@load-time? The frame buffer "
        "is loaded at {transfer_rate} {transfer_unit}.[transfer_unit=bit/s?|{kilobit}]|@address? "
        "Pixels are packed row after row with no gaps, and each address holds one byte. Pixel (0, "
        "0) comes first, at address {base_address}. Take the pixel {point}.]",
    .usual = "size_bytes address bits_per_second load_seconds pixel_seconds",
    .parts = API_PART_WORDS(
        {"rows", "the quantities on the way"}, {"bits_per_pixel", "the number of bits per pixel"},
        {"size_bits", "the size of the frame buffer in bits"},
        {"size_bytes", "the size of the frame buffer in bytes"},
        {"size_kilobytes", "the size of the frame buffer in KB"},
        {"size_megabytes", "the size of the frame buffer in MB"},
        {"address", "the address of the byte in which the pixel starts"},
        {"bits_per_second", "the rate at which the frame buffer is read, in bits a second"},
        {"load_seconds", "the time to load the frame buffer, in seconds"},
        {"frame_seconds", "the time for one frame, with its unit"},
        {"row_seconds", "the time to draw one row, not counting its retrace, with its unit"},
        {"pixel_seconds", "the time to draw one pixel, with its unit"}),
};

const api_op api_op_framebuffer = {
    .name = "framebuffer",
    .family = "mathematics",
    .summary = "The memory, addresses, bandwidth and timing of a frame buffer.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{" SCREEN ", \"bits_per_pixel\": 12}",
    .contrast.change = "{\"conventions\": {\"kilobyte\": 1000}}",
    .args_size = sizeof(framebuffer_args),
    .run = run,
    .marking = &grade_any_result,
    .stand_ins = STAND_INS,
    .vocabulary = &api_framebuffer_vocabulary,
    .figure = &api_framebuffer_figure,
    .problems = {NULL, &api_framebuffer_problems_2},
    .words = &WORDS,
};
