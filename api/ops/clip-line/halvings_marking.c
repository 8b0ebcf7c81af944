/* Marks line clipping by midpoint subdivision. */
#include "api/ops/clip-line/marking.h"

enum { MOST_HALVINGS = 200 };
/* Where the problem states no tolerance, layout k stops at pieces of length 4/2ᵏ. */
enum { COARSE_LAYOUTS = 7 };

/* The state is the search for each end. */
static bool start(grade_run *run) {
    rs_subdivision *searches = run->state;
    rs_line_clip *line = rs_copy(run->ctx, run->args, 1, sizeof *line);
    if (!line || (run->layout && (run->mistake || run->solution->miscopied ||
                                  api_given(&run->solution->call, "tolerance")))) {
        return false;
    }
    if (run->layout) {
        line->tolerance = rs_fraction(4, 1 << run->layout);
        run->table->note =
            "The problem states no `tolerance`, so the halving may stop at about a pixel.";
    }
    searches[0] = rs_subdivision_start(line, 0);
    searches[1] = rs_subdivision_start(line, 1);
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
    int end = rs_subdivision_done(searches);
    /* If the first search ends with no point inside, the algorithm needs no second. */
    bool settled = !run->trail && searches->outer_code && searches->inner_code;
    if (!grade_is_guessing(run) && (run->mistake || run->k >= MOST_HALVINGS ||
                                    (end && (settled || rs_subdivision_done(&searches[1]))))) {
        return GRADE_ENDED;
    }
    rs_subdivision *search = &searches[grade_show_end(run, end)];
    grade_show_side(run, search->outer_code);
    rs_point middle = rs_subdivision_step(search);
    grade_show_xy(run, X, middle, GRADE_TO_PIXEL);
    grade_show_outcode(run, rs_outcode(&search->line->window, middle));
    return !run->cells || rs_check_output(run->ctx, run->k + 1, NULL, "rows of working")
               ? GRADE_DUE
               : GRADE_ENDED;
}

static bool load(grade_run *run, const grade_row *row) {
    rs_point middle;
    int end = 0;
    grade_read_end(&row->cells[END], &end);
    rs_subdivision *search = (rs_subdivision *)run->state + end;
    if (grade_cells_point(&row->cells[X], 2, &middle)) {
        unsigned code = rs_outcode(&search->line->window, middle);
        grade_read_outcode(search->line, &row->cells[OUTCODE], &code);
        bool hidden = code & search->outer_code;
        *(hidden ? &search->outer : &search->inner) = middle;
        *(hidden ? &search->outer_code : &search->inner_code) = code;
        search->length /= 2;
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
    gap = table->layout ? rs_min(gap, rs_int(1)) : gap;
    return cell->part == GRADE_SEGMENT
               ? grade_compare(cell->given, cell->expected, 0,
                               &(grade_tolerance){rs_double(gap), 0}) != GRADE_DIFFERS
               : grade_is_end_label(cell);
}

static const grade_stepper STEPPER = {
    .size = 2 * sizeof(rs_subdivision),
    .other_layouts = COARSE_LAYOUTS,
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
