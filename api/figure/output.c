/* A figure as a PNG or an SVG, or its steps as an animated PNG. */
#include "api/figure/figure.h"
#include "raster/png.h"

/* In milliseconds. A step stays long enough to read, unless there are many. */
enum { PLAY_TIME = 16000, FRAME_MIN = 200, FRAME_MAX = 1400, LAST_FRAME = 3000, PLAIN_FRAME = 100 };

/* In units of work, about three seconds: what all the frames of an animation may take. */
enum { ALLOWANCE = 300000000 };

static rs_canvas *draw(api_figure *figure, int64_t step) {
    return api_figure_draw(figure, step) ? api_paint_drawing(&figure->sheet->drawing) : NULL;
}

static bool write_png(rs_context *ctx, const rs_canvas *canvas, rs_buffer *file) {
    return canvas && rs_png_write(ctx, canvas, RS_PNG_FAST, file);
}

bool api_write_drawing(api_drawing *drawing, api_figure_format format, rs_buffer *file) {
    return format == API_FIGURE_SVG ? api_write_svg(drawing, file)
                                    : write_png(drawing->ctx, api_paint_drawing(drawing), file);
}

static bool send_still(api_job *job, api_figure_format format) {
    api_figure figure;
    api_drawing plain;
    rs_buffer file = {0};
    if (!api_figure_read(job, false, &figure)) {
        return false;
    }
    bool written = false;
    if (figure.options.view != API_VIEW_PLAIN) {
        written = api_figure_draw(&figure, figure.options.step) &&
                  api_write_drawing(&figure.sheet->drawing, format, &file);
    } else if (format == API_FIGURE_SVG) {
        written = api_plain_drawing(&figure, 1, &plain) && api_write_svg(&plain, &file);
    } else {
        written = write_png(job->ctx, api_plain_picture(&figure, 1), &file);
    }
    return written && api_send(job, &file);
}

bool api_handle_op_svg(api_job *job) {
    return send_still(job, API_FIGURE_SVG);
}

bool api_handle_op_png(api_job *job) {
    return send_still(job, API_FIGURE_PNG);
}

/* Of the frames that an animation could show, it skips those that the allowance cannot pay for. */
typedef struct player {
    rs_context *ctx;
    rs_apng *animation;
    rs_mark mark;
    int64_t last;           /* frame, counted from 0; it is always shown */
    uint64_t start, before; /* the work done before the first frame, and before the latest */
} player;

static player player_for(rs_context *ctx, rs_apng *animation, int64_t last) {
    uint64_t done = rs_work_done(ctx);
    return (player){ctx, animation, rs_scratch_mark(ctx), last, done, done};
}

/* Frees the frame, and the scratch that drawing it took. */
static bool add_frame(const player *play, rs_canvas *frame, int64_t milliseconds) {
    bool added = frame && rs_apng_add(play->animation, frame, (uint16_t)milliseconds);
    rs_canvas_free(frame);
    rs_scratch_release(play->ctx, play->mark);
    return added;
}

/* Spaces the rest evenly, as if each will cost what the one just shown did. */
static int64_t next_frame(player *play, int64_t shown) {
    uint64_t done = rs_work_done(play->ctx);
    int64_t cost = (int64_t)(done - play->before) + 1;
    int64_t affordable = rs_most((ALLOWANCE - (int64_t)(done - play->start)) / cost, 1);
    play->before = done;
    /* The first costs more than the rest, since it is stored whole and may make the backdrop. */
    if (shown == 0 && affordable > 1) {
        return 1;
    }
    return shown + (play->last - shown + affordable - 1) / affordable;
}

static bool play_steps(api_figure *figure, rs_apng *animation) {
    int64_t end = figure->options.step == API_NO_STEP ? figure->steps : figure->options.step;
    int64_t stride = figure->stride;
    int64_t pause = rs_least(rs_most(PLAY_TIME / (end / stride + 1), FRAME_MIN), FRAME_MAX);
    player play = player_for(figure->job->ctx, animation, (end + stride - 1) / stride);
    for (int64_t i = 0, previous = -1; i < play.last; previous = i, i = next_frame(&play, i)) {
        if (!add_frame(&play, draw(figure, i * stride),
                       rs_least(pause * (i - previous), FRAME_MAX))) {
            return false;
        }
    }
    return add_frame(&play, draw(figure, figure->options.step), LAST_FRAME);
}

static bool play_pixels(api_figure *figure, rs_apng *animation) {
    size_t count = api_count_of(api_outcome(figure, "pixels"));
    count = count ? count : api_count_of(api_outcome(figure, "spans"));
    int64_t frames = rs_least(rs_most((int64_t)count, 1), API_FRAMES_MAX);
    player play = player_for(figure->job->ctx, animation, frames - 1);
    for (int64_t i = 0, previous = -1; i < play.last; previous = i, i = next_frame(&play, i)) {
        if (!add_frame(&play, api_plain_picture(figure, (double)(i + 1) / (double)frames),
                       rs_least(PLAIN_FRAME * (i - previous), FRAME_MAX))) {
            return false;
        }
    }
    return add_frame(&play, api_plain_picture(figure, 1), LAST_FRAME);
}

bool api_handle_op_apng(api_job *job) {
    api_figure figure;
    if (!api_figure_read(job, true, &figure)) {
        return false;
    }
    rs_apng *animation = rs_apng_new(job->ctx);
    rs_buffer file = {0};
    return animation &&
           (figure.options.view == API_VIEW_PLAIN ? play_pixels : play_steps)(&figure, animation) &&
           rs_apng_write(animation, &file) && api_send(job, &file);
}
