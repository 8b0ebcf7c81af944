/* A walk whose first decision value is wrong: as its p shows, or as only its moves do. */
#include "api/ops/shared/walk.h"

#include <string.h>

/* Besides a wrong start: its copy in the setup, and one slip. */
enum { MOST_OTHER_FAULTS = 2 };
/* Fewer wrong pixels, or wrong cells beside the moves, are as well explained by one slip. */
enum { LEAST_ASTRAY = 2 };

static bool is_decision(const api_mark *mark) {
    return mark->column && strcmp(mark->column, "p") == 0;
}

static const grade_walk *layout_of(const grade_findings *findings) {
    return findings->table->start;
}

/* Whether the student's row has its p computed at a pixel of an ellipse's steep region. */
static bool decides_when_steep(const grade_findings *findings, int64_t source) {
    const grade_part *rows = &findings->answer->parts[GRADE_ROWS];
    const grade_walk *walk = layout_of(findings);
    rs_ellipse_walk state = grade_walker_of(findings->truth)->state;
    size_t row = 0;
    while (row < rows->count && rows->items[row].source != source) {
        row++;
    }
    row -= walk->pairing == GRADE_P_CHOOSES;
    return rs_work(findings->ctx, rows->count) && row < rows->count &&
           grade_walk_pixel(walk, &rows->items[row], &state.walk.at) &&
           rs_ellipse_region_due(&state) != RS_ELLIPSE_FLAT;
}

bool grade_opens_region_2(const grade_findings *findings, const api_mark *mark) {
    if (mark->status != API_WRONG || !is_decision(mark) || mark == findings->marks ||
        !grade_is_ellipse(grade_walker_of(findings->truth))) {
        return false;
    }
    const api_mark *before = mark;
    do {
        before--;
    } while (before > findings->marks && !is_decision(before));
    return is_decision(before) && decides_when_steep(findings, mark->row) &&
           !decides_when_steep(findings, before->row);
}

static bool opens_walk(const grade_findings *findings, const api_mark *wrong) {
    for (const api_mark *mark = findings->marks; mark < wrong; mark++) {
        if (is_decision(mark)) {
            return false;
        }
    }
    rs_num p0 = grade_walker_p(grade_walker_of(findings->truth));
    return (wrong->column && strcmp(wrong->column, "p0") == 0) ||
           (is_decision(wrong) && grade_is_number(wrong->expected) &&
            rs_equal(wrong->expected->number, p0));
}

/* The first p, or a region's first, is wrong, and the table goes on from it. */
static size_t count_wrong_starts(const grade_findings *findings) {
    if (!findings->wrong || findings->wrong_count > 2 + MOST_OTHER_FAULTS ||
        !findings->follow_count) {
        return 0;
    }
    size_t starts = opens_walk(findings, findings->wrong);
    const api_mark *next = findings->wrong + starts;
    const api_mark *end = findings->marks + findings->mark_count;
    while (next < end && next->status != API_WRONG) {
        next++;
    }
    /* Where its pixel is wrong too, the walk is some other shape's. */
    if (starts && next < end && next->row == findings->wrong->row &&
        strcmp(next->part, findings->wrong->part) == 0 && is_decision(findings->wrong)) {
        return 0;
    }
    starts += next < end && grade_opens_region_2(findings, next);
    return findings->wrong_count <= starts + MOST_OTHER_FAULTS ? starts : 0;
}

/* The student's way, and the shifts of the first p that would give it so far. */
typedef struct way {
    const grade_findings *findings;
    grade_area pixels;
    rs_pixel origin; /* of those */
    size_t row;      /* of the next move */
    bool has_moves;
    rs_wide least, most; /* in quarters */
    size_t astray;       /* pixels that are off the right way */
} way;

static bool holds(const way *own, rs_pixel at, rs_pixel move) {
    return grade_area_holds(
        &own->pixels, (rs_pixel){own->origin.x + at.x + move.x, own->origin.y + at.y + move.y});
}

/* False where the student's way ends, or makes neither move. */
static bool take_move(way *own, const grade_walker *walker, bool *diagonal) {
    const grade_part *rows = &own->findings->answer->parts[GRADE_ROWS];
    const rs_walk *walk = &walker->state.walk;
    if (!own->has_moves) {
        *diagonal = !holds(own, walk->at, walk->straight);
        return !*diagonal || holds(own, walk->at, walk->diagonal);
    }
    while (own->row < rows->count) {
        const grade_cell *move = grade_cell_at(rows, &rows->items[own->row++], "move");
        if (move->kind == GRADE_WORD) {
            const grade_walk *layout = layout_of(own->findings);
            *diagonal =
                grade_names_move(walker, move->word, grade_move_name(layout, walk->diagonal));
            return *diagonal ||
                   grade_names_move(walker, move->word, grade_move_name(layout, walk->straight));
        }
    }
    return false;
}

/* Makes the student's move, and narrows the shifts to those under which p calls for it. A later
 * region starts afresh, so there the move must be the right one. */
static void force_move(way *own, grade_walker *walker, bool diagonal, bool shifted) {
    rs_walk *walk = &walker->state.walk;
    rs_ellipse_region region = walker->state.region;
    rs_wide quarters = walk->quarters;
    int sign = diagonal == walk->diagonal_if_negative ? -1 : 1;
    rs_wide bound = (diagonal == (walk->tie == RS_TIE_DIAGONAL) ? 0 : sign) - quarters;
    if (!shifted) {
        own->least = sign * bound > 0 ? own->most + 1 : own->least;
    } else if (sign > 0) {
        own->least = bound > own->least ? bound : own->least;
    } else {
        own->most = bound < own->most ? bound : own->most;
    }
    walk->quarters = sign;
    grade_walker_step(walker);
    walk->quarters += walker->state.region == region ? quarters - sign : 0;
}

static bool add_mirrors(const way *own, const grade_walker *walker, rs_pixel_list *path) {
    for (int which = 0; which < (walker->mirrors ? walker->mirrors : 1); which++) {
        rs_pixel at = grade_mirror(walker->state.walk.at, which);
        if (!RS_PUSH(path->ctx, path, (rs_pixel){at.x + own->origin.x, at.y + own->origin.y})) {
            return false;
        }
    }
    return rs_work(path->ctx, 16);
}

/* Whether one shift of the first p gives every move and pixel, to the end of the walk. */
static bool fits_a_shift(way own) {
    const grade_solution *truth = own.findings->truth;
    grade_walker walker = *grade_walker_of(truth);
    rs_ellipse_region first = walker.state.region;
    rs_pixel_list path = {.ctx = own.findings->ctx};
    bool diagonal = false;
    own.most = (rs_wide)1 << 120;
    own.least = -own.most;
    while (add_mirrors(&own, &walker, &path) && own.least <= own.most && walker.goes_on(&walker) &&
           take_move(&own, &walker, &diagonal)) {
        force_move(&own, &walker, diagonal, walker.state.region == first);
        own.astray += !grade_area_holds(&truth->parts[GRADE_RESULTS].area,
                                        grade_in_place(&walker, walker.state.walk.at));
    }
    grade_area whole = grade_area_of_pixels(path.ctx, path.items, path.count);
    if (walker.mirrors && walker.goes_on(&walker)) {
        grade_walker_step(&walker); /* the last pixel may only mirror the one before */
    }
    bool shows = own.astray >= LEAST_ASTRAY ||
                 (own.astray && own.has_moves && own.findings->wrong_count >= LEAST_ASTRAY);
    return shows && own.least <= own.most && (own.least > 0 || own.most < 0) &&
           (!walker.goes_on(&walker) || walker.state.region == RS_ELLIPSE_TIP) &&
           grade_area_shared(&own.pixels, &whole) == own.pixels.pixels;
}

static bool moves_show_wrong_start(const grade_findings *findings) {
    const grade_answer *answer = findings->answer;
    const grade_walker *shape = grade_walker_of(findings->truth);
    const grade_part *rows = &answer->parts[GRADE_ROWS];
    const grade_part *result = &answer->parts[GRADE_RESULTS];
    rs_pixel_list listed = {.ctx = findings->ctx};
    way own = {findings, .has_moves = grade_uses(answer, "move")};
    for (size_t i = 0; i < rows->count && rs_work(findings->ctx, 4); i++) {
        rs_pixel at;
        if (grade_walk_pixel(layout_of(findings), &rows->items[i], &at)) {
            (void)RS_PUSH(findings->ctx, &listed, at);
        }
    }
    if (listed.count || own.has_moves) {
        own.pixels = grade_area_of_pixels(findings->ctx, listed.items, listed.count);
        return fits_a_shift(own);
    }
    result += shape->mirrors && !result->present; /* its octant or quadrant */
    own.pixels = answer->picture.present ? answer->picture.area : result->area;
    if (fits_a_shift(own)) {
        return true;
    }
    own.origin = shape->center;
    return (own.origin.x || own.origin.y) && fits_a_shift(own);
}

static bool shows_p(const grade_answer *answer) {
    const grade_part *setup = &answer->parts[GRADE_SETUP];
    return grade_uses(answer, "p") ||
           (setup->count && grade_cell_at(setup, setup->items, "p0")->kind != GRADE_BLANK);
}

size_t grade_detect_first_decision(const grade_findings *findings) {
    size_t starts = count_wrong_starts(findings);
    bool stated_wrongly = findings->wrong && opens_walk(findings, findings->wrong);
    if (starts || grade_uses(findings->answer, "p") ||
        (shows_p(findings->answer) && !stated_wrongly)) {
        return starts;
    }
    size_t faults = findings->wrong_count ? findings->wrong_count : findings->extra_count;
    return faults && moves_show_wrong_start(findings) ? faults : 0;
}

const char *grade_say_wrong_start(const grade_findings *findings) {
    return shows_p(findings->answer)
               ? "Your first decision value is wrong, and every later one is built on it."
               : "Your moves are those that come of a wrong first decision value.";
}

const char *grade_say_start_fits_too(const grade_findings *findings) {
    return !shows_p(findings->answer) && grade_detect_first_decision(findings)
               ? " A wrong first decision value would give the same moves, so check that too."
               : "";
}
