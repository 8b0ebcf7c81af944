/* Marks each part of an answer in turn: the setup, the rows, then the results that rest on them. */
#include "api/marking/marker.h"
#include "api/core/names.h"

#include <math.h>

enum { ALL_COLUMNS = -1 };

static void mark_setup(grade_marker *marker, const grade_answer *answer, bool late) {
    const grade_part *given = &answer->parts[GRADE_SETUP];
    const grade_part *truth = &marker->solution->parts[GRADE_SETUP];
    grade_cell *cells = rs_alloc(marker->trail.ctx, GRADE_WIDEST, sizeof *cells);
    uint32_t due = 0; /* in this pass */
    for (size_t j = 0; truth->count && truth->columns[j]; j++) {
        due |= (uint32_t)(late == !!(truth->items->cells[j].flags & GRADE_LATE)) << j;
    }
    due &= marker->only_given ? 0
                              : grade_all_demanded_columns(&marker->demands, GRADE_SETUP, truth, 0);
    bool any = due != 0;
    for (size_t i = 0; cells && truth->count && given->count && given->columns[i]; i++) {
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
    if (cells && any) {
        grade_row row = {cells, truth->items->width, 0, false};
        grade_pair pair = {GRADE_SETUP, 0, given, truth, .used = due, .replayed = true};
        grade_judge_row(marker, &pair, &row, 0, true);
        *(late ? &marker->trail.closing : &marker->trail.setup) = marker->worked_setup;
    }
}

static void mark_form(grade_marker *marker, const grade_pair *pair) {
    if (pair->given->style == GRADE_PIXEL_SET && pair->truth->style != GRADE_IN_ORDER) {
        marker->demands.count ? grade_mark_asked_pixels(marker, pair)
                              : grade_mark_pixel_set(marker, pair, &pair->truth->area, 0);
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
 * A piece is no match where the whole is asked for or drawn, or for far more pixels than it has. */
static grade_pair nearest_set(rs_context *ctx, grade_pair pair, bool whole) {
    grade_pair best = pair;
    double most = -1;
    const grade_area *given = &pair.given->area;
    for (; pair.truth && most < 1 && rs_work(ctx, given->count + pair.truth->area.count);
         pair.truth = pair.truth->other) {
        const grade_area *form = &pair.truth->area;
        bool open = most < 0 || pair.truth->whole || (!whole && given->pixels <= 2 * form->pixels);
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

static void miss_part(grade_marker *marker, int index) {
    const grade_part *truth = &marker->solution->parts[index];
    grade_part nothing = grade_part_like(truth);
    grade_pair pair = {.index = index, .given = &nothing, .truth = truth};
    size_t missing = marker->tally.missing;
    mark_form(marker, &pair);
    if (missing == marker->tally.missing) {
        grade_miss_unit(marker, &pair, 0, -1, NULL);
    }
}

static bool is_required(const grade_marker *marker, int index) {
    bool required = !marker->demands.count && index == marker->required;
    for (size_t i = 0; i < marker->demands.count; i++) {
        required |= marker->demands.items[i].part == index;
    }
    return required;
}

static void mark_result(grade_marker *marker, int index, const grade_part *given, bool picture) {
    const grade_part *truth = &marker->solution->parts[index];
    grade_pair pair = {index, 0, given, truth, .used = (uint32_t)ALL_COLUMNS, .replayed = true};
    const api_call *call = &marker->question->call;
    grade_part derived = grade_part_like(truth);
    pair.alone = call->op->results[index - GRADE_RESULTS].kind == RS_VALUE_NUMBER &&
                 (marker->question->rules->any_result || is_required(marker, index));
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
    bool whole =
        picture || (index == GRADE_RESULTS && api_ask_find(call, API_IN_RESULT, truth->key));
    mark_best_form(marker, sets ? nearest_set(marker->trail.ctx, pair, whole) : pair,
                   picture || sets);
    if (units == grade_total(&marker->tally) && is_required(marker, index)) {
        /* "There is nothing" is the right answer. */
        grade_count_row(marker, &pair, &(grade_row){0}, 0, (grade_verdict){.columns.right = 1});
        grade_add_mark(marker, (api_mark){given->key, NULL, -1, API_RIGHT});
    }
}

static int usual_requirement(const grade_marker *marker, const grade_answer *answer) {
    int first = GRADE_NO_PART;
    for (int i = (int)marker->question->part_count - 1; i >= GRADE_RESULTS; i--) {
        if (marker->solution->parts[i].present) {
            bool echo = first != GRADE_NO_PART && grade_is_echo(&marker->question->call, i);
            first = echo ? first : i;
            if (marker->question->rules->any_result && answer->parts[i].count &&
                !grade_is_echo(&marker->question->call, i)) {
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
    const grade_part *given = &answer->parts[index];
    bool pictured =
        answer->picture.present && index == grade_picture_index(marker->solution->call.op);
    if (given->present) {
        mark_result(marker, index, given, false);
    }
    if (pictured && grade_goes_on(marker)) {
        mark_result(marker, index, &answer->picture, true);
    }
    if (!given->present && !pictured && is_required(marker, index) && !marker->only_given) {
        miss_part(marker, index);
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
    /* The rules know when a table does not imply its result, as where it is left in zone 0. */
    for (size_t i = 0; i < marker->demands.count; i++) {
        grade_demand *demand = &marker->demands.items[i];
        bool not_pixels = demand->part == GRADE_ROWS && marker->required != GRADE_NO_PART &&
                          marker->solution->parts[demand->own].style == GRADE_PIXEL_SET;
        if (not_pixels || (demand->own == marker->required && demand->part != demand->own)) {
            grade_move_demand(demand, marker->required);
            if (grade_ledger_of(marker)) {
                marker->ledger->accounts.parts[i] = (grade_account){0};
            }
        }
    }
    for (int i = 0; i < count && grade_goes_on(marker); i++) {
        mark_part(marker, answer, GRADE_RESULTS + (i + first_is_last) % count);
    }
}

/* Where working is required, dashes will not do for it, nor will the names of its rows. */
static uint32_t columns_to_fill(const api_call *call, const grade_answer *answer, bool required) {
    if (!required) {
        return answer->used;
    }
    bool has_work = answer->used & ~api_columns_with_role(call, API_GIVEN);
    return answer->used |
           (api_columns_with_role(call, API_WORK) & (has_work ? answer->listed : UINT32_MAX));
}

bool grade_mark(grade_marker *marker, const grade_answer *answer) {
    grade_solution *solution = marker->solution;
    const api_call *call = &marker->question->call;
    const grade_stepper *stepper = marker->question->rules->stepper;
    const grade_part *table = grade_part_form(&solution->parts[GRADE_ROWS], marker->layout);
    const grade_part *rows = &answer->parts[GRADE_ROWS];
    marker->tally = (grade_tally){0};
    marker->has_error = marker->rounded_on = false;
    marker->wrong_zeros = marker->wrong_others = 0;
    marker->required = GRADE_NO_PART;
    marker->room = NULL;
    marker->trail = (grade_trail){marker->job->ctx, solution, answer, table, .own_from = SIZE_MAX};
    marker->trail.state = rs_alloc_uncleared(marker->job->ctx, 1, stepper ? stepper->size : 0);
    if (!marker->trail.state ||
        !grade_find_demands(marker->job->ctx, call, solution, table, answer, &marker->demands)) {
        return false;
    }
    bool has_setup = answer->parts[GRADE_SETUP].count || is_required(marker, GRADE_SETUP);
    bool required = grade_requires_working(marker->question, marker->marking);
    if (has_setup) {
        mark_setup(marker, answer, false);
    }
    if (rows->count || ((required || is_required(marker, GRADE_ROWS)) && !marker->only_given)) {
        grade_pair pair = {GRADE_ROWS, marker->layout, rows,
                           table,      NULL,           columns_to_fill(call, answer, required),
                           true};
        grade_mark_in_order(marker, &pair);
    }
    if (has_setup && grade_goes_on(marker)) {
        mark_setup(marker, answer, true);
    }
    if (grade_goes_on(marker)) {
        mark_results(marker, answer);
    }
    return rs_ok(marker->job->ctx);
}
