/* Marks line clipping by midpoint subdivision. */
#include "api/ops/clip-line/marking.h"

#include <math.h>

enum { MOST_HALVINGS = 200 };
/* A layout's lowest bits say how the two searches are listed, and the rest when they stop. */
enum { LISTS_ONCE = 1, SECOND_END_FIRST = 2, LISTINGS = 4 };
/* Where the problem states no tolerance, the coarse stops are at pieces of length 2, 1, 1/2, … */
enum { BY_LENGTH, ALONG_EACH_AXIS, FIRST_COARSE_STOP, STOPS = FIRST_COARSE_STOP + 7 };

/* Until a midpoint parts them, both searches halve the same piece. */
static bool share_a_piece(const rs_subdivision *searches) {
    return !rs_subdivision_done(&searches[0]) && !rs_subdivision_done(&searches[1]) &&
           rs_point_equal(searches[0].outer, searches[1].inner) &&
           rs_point_equal(searches[0].inner, searches[1].outer);
}

static double halvings_to(double length, rs_num tolerance) {
    return ceil(log2(fmax(length / rs_double(tolerance), 1)));
}

/* False if that changes nothing. */
static bool measure_along_axes(rs_subdivision *searches) {
    const rs_line_clip *line = searches->line;
    rs_point change = rs_point_sub(line->to, line->from);
    double length = searches->length;
    searches[0].length = searches[1].length = rs_double(rs_max(rs_abs(change.x), rs_abs(change.y)));
    return halvings_to(searches->length, line->tolerance) < halvings_to(length, line->tolerance);
}

/* The state is the search for each end. */
static bool start(grade_run *run) {
    rs_subdivision *searches = run->state;
    int stop = run->layout / LISTINGS;
    bool coarse = stop >= FIRST_COARSE_STOP;
    rs_line_clip *line = rs_copy(run->ctx, run->args, 1, sizeof *line);
    if (!line || (run->layout && grade_is_replay(run)) ||
        (coarse && api_given(&run->solution->call, "tolerance"))) {
        return false;
    }
    if (coarse) {
        line->tolerance = rs_fraction(2, 1 << (stop - FIRST_COARSE_STOP));
        run->table->note =
            "The problem states no `tolerance`, so the halving may stop at about a pixel.";
    }
    searches[0] = rs_subdivision_start(line, 0);
    searches[1] = rs_subdivision_start(line, 1);
    if ((stop == ALONG_EACH_AXIS && !measure_along_axes(searches)) ||
        (run->layout % LISTINGS && !share_a_piece(searches))) {
        return false;
    }
    return !run->mistake ||
           rs_outcode_verdict(searches->outer_code, searches->inner_code) == RS_CLIP_UNDECIDED;
}

static void setup(grade_run *run) {
    const rs_subdivision *searches = run->state;
    if (run->key) {
        grade_set_up_outcodes(run, (unsigned[]){searches->outer_code, searches->inner_code});
    }
}

static grade_due step(grade_run *run) {
    rs_subdivision *searches = run->state;
    int first = (run->layout & SECOND_END_FIRST) != 0;
    bool second = rs_subdivision_done(&searches[first]);
    /* If the first search ends with no point inside, the algorithm needs no second. */
    bool settled = !run->trail && searches[first].outer_code && searches[first].inner_code;
    if (!grade_is_guessing(run) &&
        (run->mistake || run->k >= MOST_HALVINGS ||
         (second && (settled || rs_subdivision_done(&searches[!first]))))) {
        return GRADE_ENDED;
    }
    int end = grade_show_end(run, first ^ second);
    rs_subdivision *search = &searches[end];
    if (run->layout & LISTS_ONCE && share_a_piece(searches)) {
        rs_subdivision_step(&searches[!end]);
    }
    grade_show_side(run, search->outer_code);
    rs_point middle = rs_subdivision_step(search);
    grade_show_xy(run, X, middle, GRADE_TO_PIXEL);
    grade_show_outcode(run, rs_outcode(&search->line->window, middle));
    return !run->cells || rs_check_output(run->ctx, run->k + 1, NULL, "rows of working")
               ? GRADE_DUE
               : GRADE_ENDED;
}

static void halve_at(rs_subdivision *search, rs_point middle, unsigned code) {
    bool hidden = code & search->outer_code;
    *(hidden ? &search->outer : &search->inner) = middle;
    *(hidden ? &search->outer_code : &search->inner_code) = code;
    search->length /= 2;
}

static bool load(grade_run *run, const grade_row *row) {
    rs_subdivision *searches = run->state;
    rs_point middle;
    int end = 0;
    grade_read_end(&row->cells[END], &end);
    if (grade_cells_point(&row->cells[X], 2, &middle)) {
        unsigned code = rs_outcode(&searches->line->window, middle);
        grade_read_outcode(searches->line, &row->cells[OUTCODE], &code);
        if (run->layout & LISTS_ONCE && share_a_piece(searches)) {
            halve_at(&searches[!end], middle, code);
        }
        halve_at(&searches[end], middle, code);
    }
    return rs_work(run->ctx, 100);
}

static rs_segment own_segment(grade_run *run) {
    rs_segment segment = {.visible = true};
    for (int end = 0; end < 2; end++) {
        const rs_subdivision *search = (const rs_subdivision *)run->state + end;
        segment.ends[end] = search->outer_code ? search->inner : search->outer;
        segment.visible &= !(search->outer_code & search->inner_code);
    }
    return segment;
}

/* The true ends are right, and so are those that the halving finds. */
static bool finish(grade_run *run) {
    const rs_line_clip *line = run->args;
    rs_segment found = {true, {line->from, line->to}};
    rs_segment exact = found;
    if (run->trail) {
        found = own_segment(run);
        return run->k && grade_finish_segment(run, &found);
    }
    grade_part *segment = &run->solution->parts[GRADE_SEGMENT];
    grade_part other = grade_part_like(segment);
    return (run->mistake || (rs_clip_midpoint(run->ctx, line, &found, NULL) &&
                             rs_clip_liang_barsky(run->ctx, line, &exact, NULL))) &&
           grade_finish_segment(run, &exact) && grade_add_segment(run->ctx, &found, &other) &&
           grade_part_add_other(run->ctx, segment, &other);
}

static int required(const grade_trail *trail) {
    return grade_segment_required(trail, own_segment);
}

static bool is_near_enough(const grade_mismatch *cell) {
    const grade_part *table = cell->trail->table;
    rs_num gap = ((const rs_subdivision *)table->start)->line->tolerance;
    gap = table->layout / LISTINGS >= FIRST_COARSE_STOP ? rs_min(gap, rs_int(1)) : gap;
    return cell->part == GRADE_SEGMENT
               ? grade_compare(cell->given, cell->expected, 0,
                               &(grade_tolerance){rs_double(gap), 0}) != GRADE_DIFFERS
               : grade_is_end_label(cell);
}

static const grade_stepper STEPPER = {
    .size = 2 * sizeof(rs_subdivision),
    .other_layouts = LISTINGS * STOPS - 1,
    .ends_itself = true,
    .start = start,
    .setup = setup,
    .step = step,
    .load = load,
    .finish = finish,
};

const grade_rules api_subdivision_marking = {
    .stepper = &STEPPER,
    .mistakes = grade_outcode_mistakes,
    .marks_rows = true,
    .one_result = true,
    .tidy = grade_tidy_cuts,
    .required = required,
    .also_right = is_near_enough,
};
