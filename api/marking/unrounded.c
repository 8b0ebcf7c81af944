#include "api/marking/unrounded.h"

/* A longer result is a program's, which prints what it goes on with. */
enum { MOST_ITEMS_BY_HAND = 128, WORK_PER_NUMBER = 4 };

/* NOLINTNEXTLINE(misc-no-recursion): the exact cell, which the library made, sets the depth */
grade_cell grade_unround(rs_context *ctx, const grade_cell *given, const grade_cell *exact,
                         const grade_tolerance *tolerance) {
    if (grade_is_number(given) && grade_is_number(exact)) {
        grade_cell negated = grade_number(rs_neg(exact->number));
        return grade_compare(given, exact, 0, tolerance)      ? *exact
               : grade_compare(given, &negated, 0, tolerance) ? negated
                                                              : *given;
    }
    bool lists = given->kind == GRADE_LIST && exact->kind == GRADE_LIST &&
                 given->count <= exact->count + 1 &&
                 rs_work(ctx, (uint64_t)given->count * WORK_PER_NUMBER);
    grade_cell *items = lists ? rs_copy(ctx, given->items, given->count, sizeof *items) : NULL;
    for (size_t i = 0; items && i < given->count && i < exact->count; i++) {
        items[i] = grade_unround(ctx, &items[i], &exact->items[i], tolerance);
    }
    return items ? grade_list(items, given->count) : *given;
}

static grade_tolerance tolerance_of(const grade_marker *marker, const grade_part *given) {
    return (grade_tolerance){rs_double(marker->marking->tolerance), given->places};
}

static void unround_part(const grade_marker *marker, grade_part *given, const grade_part *exact) {
    rs_context *ctx = marker->trail.ctx;
    grade_tolerance tolerance = tolerance_of(marker, given);
    grade_row *rows = rs_copy(ctx, given->items, given->count, sizeof *rows);
    for (size_t i = 0; rows && i < given->count && i < exact->count; i++) {
        grade_cell own = grade_list(rows[i].cells, rows[i].width);
        grade_cell due = grade_list(exact->items[i].cells, exact->items[i].width);
        rows[i].cells = (grade_cell *)grade_unround(ctx, &own, &due, &tolerance).items;
    }
    given->items = rows ? rows : given->items;
}

/* A result may rest on those after it in the descriptor, as points do on their matrix. */
static const grade_answer *unround_results(const grade_marker *marker, grade_trail trail) {
    int count = (int)marker->question->part_count;
    grade_answer *answer = rs_copy(trail.ctx, trail.answer, 1, sizeof *answer);
    grade_part *parts = rs_copy(trail.ctx, trail.answer->parts, (size_t)count, sizeof *parts);
    if (!answer || !parts) {
        return trail.answer;
    }
    answer->parts = parts;
    trail.answer = answer;
    for (int i = count - 1; i > trail.part && i > GRADE_RESULTS; i--) {
        const grade_part *truth = &trail.solution->parts[i];
        grade_part derived = grade_part_like(truth);
        if (parts[i].places && truth->style == GRADE_IN_ORDER &&
            parts[i].count <= MOST_ITEMS_BY_HAND) {
            bool follows = trail.part >= GRADE_RESULTS && grade_derive(&trail, i, &derived);
            unround_part(marker, &parts[i], follows ? &derived : truth);
        }
    }
    return answer;
}

grade_trail grade_unrounded_trail(grade_marker *marker) {
    grade_unrounded *held = &marker->trail.unrounded;
    grade_trail trail = marker->trail;
    trail.own = held->rows;
    trail.setup = trail.setup ? trail.setup + GRADE_UNROUNDED : NULL;
    trail.closing = trail.closing ? trail.closing + GRADE_UNROUNDED : NULL;
    trail.before = NULL;
    if (!held->answer || held->part != trail.part) {
        held->answer = unround_results(marker, trail);
        held->part = trail.part;
        held->result = NULL;
    }
    trail.answer = held->answer;
    return trail;
}

const grade_part *grade_derive_unrounded(grade_marker *marker, const grade_pair *pair) {
    if (!pair->replayed || pair->given->count > MOST_ITEMS_BY_HAND || marker->question->large) {
        return NULL;
    }
    grade_trail trail = grade_unrounded_trail(marker);
    grade_unrounded *held = &marker->trail.unrounded;
    if (!held->result) {
        grade_part result = grade_part_like(&trail.solution->parts[pair->index]);
        result.present = grade_derive(&trail, pair->index, &result);
        held->result = rs_copy(trail.ctx, &result, 1, sizeof result);
    }
    const grade_part *form =
        held->result && held->result->present ? grade_part_form(held->result, pair->form) : NULL;
    return form && form->count == pair->truth->count ? form : NULL;
}

grade_fit grade_fit_of_matrix(const grade_marker *marker) {
    const grade_trail *trail = &marker->trail;
    const api_column *results = trail->solution->call.op->results;
    grade_fit worst = GRADE_SAME;
    for (size_t i = GRADE_RESULTS; i < marker->question->part_count; i++) {
        const grade_part *given = &trail->answer->parts[i];
        const grade_part *truth = &trail->solution->parts[i];
        grade_tolerance tolerance = tolerance_of(marker, given);
        bool is_matrix = results[i - GRADE_RESULTS].kind == RS_VALUE_MATRIX;
        for (size_t j = 0;
             is_matrix && worst != GRADE_DIFFERS && j < given->count && j < truth->count; j++) {
            for (size_t k = 0; k < given->items[j].width && k < truth->items[j].width; k++) {
                grade_fit fit = grade_compare(&given->items[j].cells[k], &truth->items[j].cells[k],
                                              0, &tolerance);
                worst = fit < worst ? fit : worst;
            }
        }
    }
    return worst;
}
