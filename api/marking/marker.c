/* Marks each part of an answer in turn: the setup, the rows, then the results that rest on them. */
#include "api/marking/marker.h"
#include "api/core/names.h"

#include <math.h>

enum { ALL_COLUMNS = -1 };

static void mark_setup(grade_marker *marker, const grade_answer *answer, bool late) {
    const grade_part *given = &answer->parts[GRADE_SETUP];
    const grade_part *truth = &marker->solution->parts[GRADE_SETUP];
    grade_cell *cells = rs_alloc(marker->trail.ctx, GRADE_WIDEST, sizeof *cells);
    bool any = false;
    for (size_t i = 0; cells && truth->count && given->columns[i]; i++) {
        api_string name = api_string_of(given->columns[i]);
        for (size_t j = 0; truth->columns[j] && rs_work(marker->trail.ctx, 1 + name.length / 16);
             j++) {
            if (api_name_is(name, truth->columns[j]) &&
                late == !!(truth->items->cells[j].flags & GRADE_LATE)) {
                cells[j] = given->items->cells[i];
                any |= cells[j].kind != GRADE_BLANK;
            }
        }
    }
    if (any) {
        grade_row row = {cells, truth->items->width, 0, false};
        grade_pair pair = {GRADE_SETUP, 0, given, truth, .replayed = true};
        grade_judge_row(marker, &pair, &row, 0, true);
        *(late ? &marker->trail.closing : &marker->trail.setup) = marker->worked_setup;
    }
}

static void mark_form(grade_marker *marker, const grade_pair *pair) {
    if (pair->given->style == GRADE_PIXEL_SET && pair->truth->style != GRADE_IN_ORDER) {
        grade_mark_pixels(marker, pair);
    } else if (pair->truth->style == GRADE_SPAN_SET) {
        grade_mark_spans(marker, pair);
    } else if (pair->truth->style == GRADE_POLYGONS) {
        grade_mark_polygons(marker, pair);
    } else {
        grade_mark_in_order(marker, pair);
    }
}

/* Of the pairs in which one side moves through its forms, marks the one that loses least. */
static void mark_best_form(grade_marker *marker, grade_pair pair, bool given_varies) {
    grade_pair best = pair;
    size_t least = SIZE_MAX;
    size_t fewest = SIZE_MAX;
    bool several = (given_varies ? pair.given : pair.truth)->other != NULL;
    while (several && pair.truth && pair.given && least > marker->tally.lost) {
        grade_marker trial = *marker;
        trial.report = NULL;
        trial.limit = least < trial.limit ? least : trial.limit;
        grade_trial scratch = grade_trial_open(marker);
        mark_form(&trial, &pair);
        grade_trial_close(marker, scratch);
        if (trial.tally.lost < least || (trial.tally.lost == least && trial.tally.wrong < fewest &&
                                         trial.tally.lost <= trial.limit)) {
            least = trial.tally.lost;
            fewest = trial.tally.wrong;
            best = pair;
        }
        if (given_varies) {
            pair.given = pair.given->other;
        } else {
            pair.truth = pair.truth->other;
            pair.derived = pair.derived ? pair.derived->other : NULL;
            pair.form++;
        }
    }
    mark_form(marker, &best);
}

/* Forms of different sizes, as an octant and its circle, are compared by the share that is right.
 * A piece is no match for a picture, or for far more pixels than it has. */
static grade_pair nearest_set(rs_context *ctx, grade_pair pair, bool picture) {
    grade_pair best = pair;
    double most = -1;
    const grade_area *given = &pair.given->area;
    for (; pair.truth && most < 1 && rs_work(ctx, given->count + pair.truth->area.count);
         pair.truth = pair.truth->other) {
        const grade_area *form = &pair.truth->area;
        bool open =
            most < 0 || pair.truth->whole || (!picture && given->pixels <= 2 * form->pixels);
        double share = fmax(grade_area_likeness(given, form),
                            pair.derived ? grade_area_likeness(given, &pair.derived->area) : 0);
        if (open && share > most) {
            best = pair;
            most = share;
        }
        pair.derived = pair.derived ? pair.derived->other : NULL;
    }
    return best;
}

static void miss_part(grade_marker *marker, const grade_part *truth) {
    grade_part nothing = grade_part_like(truth);
    size_t missing = marker->tally.missing;
    mark_form(marker, &(grade_pair){.index = GRADE_RESULTS, .given = &nothing, .truth = truth});
    if (missing == marker->tally.missing) {
        grade_miss_unit(marker, truth->key, -1, NULL);
    }
}

static void mark_result(grade_marker *marker, int index, const grade_part *given, bool picture) {
    const grade_part *truth = &marker->solution->parts[index];
    grade_pair pair = {index, 0, given, truth, .used = (uint32_t)ALL_COLUMNS, .replayed = true};
    grade_part derived = grade_part_like(truth);
    marker->trail.part = index;
    if ((marker->has_error || marker->rounded_on) && !marker->rough && !grade_is_filler(marker) &&
        grade_derive(&marker->trail, index, &derived)) {
        pair.derived = &derived;
    }
    if (pair.derived && marker->has_error && truth->style == GRADE_IN_ORDER &&
        derived.count != truth->count && derived.count == given->count) {
        pair.truth = &derived;
        pair.diverged = true;
        pair.replayed = false;
    }
    size_t units = grade_total(&marker->tally);
    bool sets = (truth->style == GRADE_PIXEL_SET || picture) && truth->other;
    mark_best_form(marker, sets ? nearest_set(marker->trail.ctx, pair, picture) : pair,
                   picture || sets);
    if (units == grade_total(&marker->tally) && index == marker->required) {
        /* "There is nothing" is the right answer. */
        marker->tally.expected++;
        marker->tally.given++;
        marker->tally.earned++;
        grade_add_mark(marker, (api_mark){given->key, NULL, -1, API_RIGHT});
    }
}

/* A number of the problem, which the result only repeats. */
static bool is_echo(const grade_marker *marker, int index) {
    const api_call *call = &marker->question->call;
    const api_column *result = &call->op->results[index - GRADE_RESULTS];
    return result->kind == RS_VALUE_NUMBER && api_given(call, result->key);
}

static int usual_requirement(const grade_marker *marker, const grade_answer *answer) {
    int first = GRADE_NO_PART;
    for (int i = (int)marker->question->part_count - 1; i >= GRADE_RESULTS; i--) {
        if (marker->solution->parts[i].present) {
            bool echo = first != GRADE_NO_PART && is_echo(marker, i);
            first = echo ? first : i;
            if (marker->question->rules->any_result && answer->parts[i].count &&
                !is_echo(marker, i)) {
                return i;
            }
        }
    }
    return first;
}

static int required_part(const grade_marker *marker, const grade_answer *answer) {
    const grade_rules *rules = marker->question->rules;
    uint32_t implying =
        rules->implied_by ? grade_column_bits(marker->trail.table, rules->implied_by) : 0;
    if (implying && (answer->used & implying) == implying) {
        return GRADE_NO_PART;
    }
    return rules->required ? rules->required(&marker->trail) : usual_requirement(marker, answer);
}

static void mark_part(grade_marker *marker, const grade_answer *answer, int index) {
    const grade_part *truth = &marker->solution->parts[index];
    const grade_part *given = &answer->parts[index];
    bool pictured =
        answer->picture.present && index == grade_picture_index(marker->solution->call.op);
    if (given->present) {
        mark_result(marker, index, given, false);
    }
    if (pictured && grade_goes_on(marker)) {
        mark_result(marker, index, &answer->picture, true);
    }
    if (!given->present && !pictured && index == marker->required) {
        miss_part(marker, truth);
    }
}

/* A list of points or pixels may follow from a matrix or an octant, so it comes after them. */
static void mark_results(grade_marker *marker, const grade_answer *answer) {
    const api_question *question = marker->question;
    rs_value_kind kind = question->call.op->results[0].kind;
    bool first_is_last = kind == RS_VALUE_POINTS || kind == RS_VALUE_PIXELS;
    int count = (int)question->part_count - GRADE_RESULTS;
    marker->trail.before = NULL;
    marker->required = required_part(marker, answer);
    for (int i = 0; i < count && grade_goes_on(marker); i++) {
        mark_part(marker, answer, GRADE_RESULTS + (i + first_is_last) % count);
    }
}

bool grade_mark(grade_marker *marker, const grade_answer *answer) {
    grade_solution *solution = marker->solution;
    const grade_stepper *stepper = marker->question->rules->stepper;
    const grade_part *table = grade_part_form(&solution->parts[GRADE_ROWS], marker->layout);
    const grade_part *rows = &answer->parts[GRADE_ROWS];
    marker->tally = (grade_tally){0};
    marker->has_error = marker->rounded_on = false;
    marker->wrong_zeros = marker->wrong_others = 0;
    marker->room = NULL;
    marker->trail = (grade_trail){marker->job->ctx, solution, answer, table, .own_from = SIZE_MAX};
    marker->trail.state = rs_alloc_uncleared(marker->job->ctx, 1, stepper ? stepper->size : 0);
    if (!marker->trail.state) {
        return false;
    }
    if (answer->parts[GRADE_SETUP].count) {
        mark_setup(marker, answer, false);
    }
    if (rows->count || marker->marking->working == API_WORKING_REQUIRED) {
        grade_pair pair = {GRADE_ROWS, marker->layout, rows, table, NULL, answer->used, true};
        grade_mark_in_order(marker, &pair);
    }
    if (answer->parts[GRADE_SETUP].count && grade_goes_on(marker)) {
        mark_setup(marker, answer, true);
    }
    if (grade_goes_on(marker)) {
        mark_results(marker, answer);
    }
    return rs_ok(marker->job->ctx);
}
