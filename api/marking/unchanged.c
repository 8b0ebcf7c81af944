/* An answer that is plainly wrong in a cell which does not rest on some number has not miscopied
 * that number. Two misreadings of it show which cells those are. */
#include "api/marking/search.h"

#include <math.h>

/* Plainly wrong is out by more than 1, and by more than an early rounding of the problem's size. */
enum { SIZE_PER_GAP = 32 };

/* Words, verdicts and pixels may change and change back, so they are no evidence. */
static bool stays(const grade_cell *cell, const grade_cell *other) {
    return cell->kind != GRADE_WORD && cell->kind != GRADE_TRUTH &&
           !(cell->flags & GRADE_COUNTED) && grade_cells_equal(cell, other, 1);
}

/* False unless the two can be compared cell by cell. */
static bool free_changed_cells(rs_context *ctx, grade_part *kept, const grade_part *other) {
    bool alike = kept->layout == other->layout && kept->count == other->count;
    for (size_t i = 0; alike && i < kept->count; i++) {
        const grade_row *row = &kept->items[i];
        const grade_row *twin = &other->items[i];
        alike = row->width == twin->width && row->optional == twin->optional &&
                rs_work(ctx, row->width);
        for (size_t j = 0; alike && j < row->width; j++) {
            if (!stays(&row->cells[j], &twin->cells[j])) {
                row->cells[j].flags = GRADE_OPTIONAL | GRADE_ANY;
            }
        }
    }
    return alike;
}

/* The same form, with cells of its own. */
static bool detach(rs_context *ctx, grade_part *form) {
    grade_part copy;
    if (!grade_part_copy(ctx, form, &copy)) {
        return false;
    }
    form->items = copy.items;
    form->other = NULL;
    return true;
}

/* A start row that may be left out could now pass for the row after it, so a second form has one
 * that nothing fits. */
static bool add_form(rs_context *ctx, grade_part *forms, grade_part form) {
    if (!grade_part_add_other(ctx, forms, &form) || !form.items->optional || !detach(ctx, &form)) {
        return rs_ok(ctx);
    }
    for (size_t i = 0; i < form.items->width; i++) {
        form.items->cells[i] = grade_word("?");
    }
    return grade_part_add_other(ctx, forms, &form);
}

/* A part in each form that misreadings have. NULL if any of them cannot be compared. */
static const grade_part *find_in_part(rs_context *ctx, const grade_solution *truth,
                                      grade_solution *const misread[2], size_t index) {
    const grade_part *own = &truth->parts[index];
    const grade_part *low = &misread[0]->parts[index];
    const grade_part *high = &misread[1]->parts[index];
    grade_part forms = {0};
    for (; low; own = own->other, low = low->other, high = high->other) {
        while (own && own->layout != low->layout) {
            own = own->other;
        }
        if (!own || !high || own->style != GRADE_IN_ORDER || !own->count) {
            return NULL;
        }
        grade_part form = *own;
        if (!detach(ctx, &form) || !free_changed_cells(ctx, &form, low) ||
            !free_changed_cells(ctx, &form, high) || !add_form(ctx, &forms, form)) {
            return NULL;
        }
    }
    return high ? NULL : forms.other;
}

static bool has_same_numbers(const grade_part *a, const grade_part *b) {
    bool same = a->count == b->count;
    for (size_t i = 0; same && i < a->count; i++) {
        for (size_t j = 0; same && j < a->items[i].width && j < b->items[i].width; j++) {
            const grade_cell *cell = &a->items[i].cells[j];
            same = !grade_is_number(cell) || grade_cells_equal(cell, &b->items[i].cells[j], 1);
        }
    }
    return same;
}

/* Where a table's values decide its rows, a reading between two that move them may have others. */
static bool has_steady_rows(const grade_rules *rules, const grade_solution *truth,
                            grade_solution *const misread[2]) {
    const grade_part *table = grade_first_table(truth);
    return rules->marks_rows && (!rules->stepper || !rules->stepper->ends_itself ||
                                 (has_same_numbers(table, grade_first_table(misread[0])) &&
                                  has_same_numbers(table, grade_first_table(misread[1]))));
}

bool grade_find_unchanged(const grade_search *search, const grade_solution *truth,
                          grade_solution *const misread[2], grade_solution *unchanged) {
    size_t count = search->question->part_count;
    *unchanged = (grade_solution){truth->call, .traced = truth->traced, .miscopied = true};
    if (!truth->parts || !misread[0]->parts || !misread[1]->parts) {
        return true;
    }
    unchanged->parts = rs_alloc(search->job->ctx, count, sizeof *unchanged->parts);
    for (size_t i = 0; unchanged->parts && i < count; i++) {
        const grade_part *found =
            i != GRADE_ROWS || has_steady_rows(search->question->rules, truth, misread)
                ? find_in_part(search->job->ctx, truth, misread, i)
                : NULL;
        grade_part *part = &unchanged->parts[i];
        *part = found ? *found : truth->parts[i];
        part->present = found != NULL;
        part->other = found ? found->other : NULL;
    }
    return rs_ok(search->job->ctx);
}

bool grade_fits_unchanged(const grade_search *search, grade_solution *unchanged) {
    api_question *question = search->question;
    grade_answer answer = *search->answer;
    grade_part *parts = rs_alloc(search->job->ctx, question->part_count, sizeof *parts);
    bool any = false;
    for (size_t i = 0; parts && unchanged->parts && i < question->part_count; i++) {
        bool compared = unchanged->parts[i].present;
        parts[i] = compared ? answer.parts[i] : grade_part_like(&answer.parts[i]);
        parts[i].present &= compared;
        any |= parts[i].count > 0;
    }
    if (!any) {
        return true;
    }
    answer.parts = parts;
    answer.picture.present = false;
    answer.used = parts[GRADE_ROWS].count ? answer.used : 0;
    api_marking marking = *search->marking;
    double gap = question->rules->early_roundings ? question->magnitude / SIZE_PER_GAP : 0;
    marking.tolerance = rs_real(fmax(fmax(1, gap), rs_double(marking.tolerance)));
    const grade_search rough = {search->job,    question,      &marking,          &answer,
                                search->traced, .rough = true, .only_given = true};
    grade_attempt fit = {0};
    /* One value may be unchanged by chance, as a remainder is. */
    return grade_try_solution(&rough, unchanged, fit, 1, &fit) && fit.found;
}
