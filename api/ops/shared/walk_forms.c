/* Other ways to write a walk's table. */
#include "api/ops/shared/walk.h"

#include <string.h>

/* The same pixels in any order, with or without repeats, in place or from the centre. */
static bool same_mirrors(const grade_cell *given, const grade_cell *expected, rs_pixel center) {
    for (int moved = 0; given->kind == GRADE_LIST && moved < 2; moved++) {
        unsigned seen = 0;
        size_t known = 0;
        for (size_t i = 0; i < given->count && known == i; i++) {
            rs_point at = {0};
            for (size_t j = 0; grade_cell_point(&given->items[i], &at) && j < expected->count;
                 j++) {
                const grade_cell *xy = expected->items[j].items;
                if (rs_equal(rs_add(at.x, rs_int(moved * center.x)), xy[0].number) &&
                    rs_equal(rs_add(at.y, rs_int(moved * center.y)), xy[1].number)) {
                    seen |= 1U << j;
                    known++;
                }
            }
        }
        if (known == given->count && seen + 1 == 1U << expected->count) {
            return true;
        }
    }
    return false;
}

/* A line's moves may keep their names from zone 0. */
bool grade_names_move(const grade_walker *walker, const char *word, const char *move) {
    bool diagonal = strlen(move) == 2;
    return grade_words_agree(word, move) ||
           grade_words_agree(word, diagonal ? "diagonal" : "straight") ||
           (!walker->mirrors && grade_words_agree(word, diagonal ? "NE" : "E"));
}

bool grade_walk_also_right(const grade_mismatch *cell) {
    const grade_walker *walker = grade_walker_of(cell->trail->solution);
    const grade_cell *given = cell->given;
    const grade_cell *expected = cell->expected;
    if (grade_is_ellipse(walker) && grade_is_whole(given) && grade_is_number(expected)) {
        /* An ellipse's p may be rounded, as the textbooks' programs do; it loses only a quarter. */
        return rs_equal(rs_sub(expected->number, given->number), rs_fraction(1, 4));
    }
    if (cell->part == GRADE_SETUP && grade_is_circle(walker) && grade_is_number(given) &&
        grade_is_whole(expected)) {
        /* A circle's setup may work out 5/4 − r, and its table go on from 1 − r. */
        return rs_equal(rs_sub(given->number, expected->number), rs_fraction(1, 4));
    }
    if (given->kind == GRADE_WORD && expected->kind == GRADE_WORD) {
        return grade_names_move(walker, given->word, expected->word);
    }
    return walker->mirrors && expected->kind == GRADE_LIST && expected->count &&
           expected->items->kind == GRADE_LIST && same_mirrors(given, expected, walker->center);
}

bool grade_walk_tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    const grade_walker *walker = grade_start_of(usual);
    /* A flat ellipse is all tip, and takes no decision. */
    bool decides = !grade_is_ellipse(walker) || walker->state.region != RS_ELLIPSE_TIP;
    answer->lacks_working =
        decides && !grade_uses(answer, "p") && grade_uses(answer, "x") && grade_uses(answer, "y");
    return rs_ok(ctx);
}
