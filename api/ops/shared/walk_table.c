/* A walk's table, in each layout that textbooks use:
 *
 *      p beside the pixel it chooses       p beside the pixel it is computed at
 *         (–      x₀ y₀)                      (p₀     x₀ y₀)
 *          p₀     x₁ y₁                        p₁     x₁ y₁
 *          …                                   …
 *          pₙ₋₁   xₙ yₙ                       (pₙ     xₙ yₙ)
 *         (pₙ     …    )                      (pₙ₊₁   …    )          rows in brackets are optional
 *
 * Some tutorials write p₁ beside x₀ y₀, as the sum that is done there.
 */
#include "api/ops/shared/walk.h"
#include "raster/circle.h"

/* Longer tables come from programs, so their rarer layouts and their mirrors are left out. So
 * are those of the many tables that replay mistakes. */
enum { LONGEST_BY_HAND = 2000, WORK_PER_ROW = 12 };

enum { REGION, K, P, MOVE, X, Y, MIRRORS, ZONE_MOVE, ZONE_X, ZONE_Y, ROLES };

typedef struct table {
    rs_context *ctx;
    grade_part part;
    int columns[ROLES];
    size_t width;
    bool lists_mirrors;
} table;

rs_num grade_walker_p(const grade_walker *walker) {
    rs_wide quarters = walker->state.walk.quarters;
    bool whole = !walker->halved && quarters % 4 == 0 && quarters == (int64_t)quarters;
    return whole ? rs_int((int64_t)quarters / 4) : rs_fraction(quarters, walker->halved ? 8 : 4);
}

bool grade_walker_step(grade_walker *walker) {
    bool diagonal = rs_walk_step(&walker->state.walk);
    if (walker->turn) {
        walker->turn(walker);
    }
    return diagonal;
}

grade_walker grade_walker_of(const grade_solution *solution, int layout) {
    grade_walker walker = *(const grade_walker *)solution->own;
    walker.switches = layout & GRADE_MIDPOINT_SWITCH ? GRADE_SWITCH_AT_MIDPOINT : walker.switches;
    if (layout & GRADE_FROM_RIGHT) {
        rs_circle circle = {.radius = walker.state.walk.at.y, .octant = RS_OCTANT_RIGHT};
        walker.state.walk = rs_circle_start(&circle);
    }
    return walker;
}

rs_pixel grade_walker_place(const grade_walker *walker, int layout, rs_pixel at) {
    if (layout & GRADE_IN_PLACE) {
        return (rs_pixel){at.x + walker->center.x, at.y + walker->center.y};
    }
    return layout & GRADE_IN_ZONE_0 ? rs_to_zone_0(at, walker->zone) : at;
}

const char *grade_walker_move(const grade_walker *walker, int layout, bool diagonal) {
    const rs_walk *walk = &walker->state.walk;
    return rs_move_name(grade_walker_place(walker, layout & GRADE_IN_ZONE_0,
                                           diagonal ? walk->diagonal : walk->straight));
}

rs_pixel grade_mirror(rs_pixel at, int which) {
    rs_pixel turned = which & 4 ? (rs_pixel){at.y, at.x} : at;
    return (rs_pixel){which & 1 ? -turned.x : turned.x, which & 2 ? -turned.y : turned.y};
}

grade_cell grade_mirrors_cell(rs_context *ctx, const grade_walker *walker, rs_pixel at) {
    rs_pixel mirrors[8] = {{0}};
    size_t count = 0;
    for (int i = 0; i < walker->mirrors; i++) {
        size_t seen = 0;
        mirrors[count] = grade_walker_place(walker, GRADE_IN_PLACE, grade_mirror(at, i));
        while (mirrors[seen].x != mirrors[count].x || mirrors[seen].y != mirrors[count].y) {
            seen++;
        }
        count += seen == count;
    }
    rs_value value = rs_value_pixels(mirrors, count);
    return grade_cell_of(ctx, &value);
}

static grade_cell counted(int64_t number, unsigned flags) {
    return grade_flagged(grade_int(number), GRADE_COUNTED | flags);
}

/* What one row shows. */
typedef struct entry {
    const grade_walker *decides;
    const grade_walker *moves; /* NULL if it shows no move */
    bool diagonal;
    rs_pixel at;
    unsigned p_flags, pixel_flags;
    bool optional;
} entry;

static bool add_entry(table *out, entry shown) {
    const grade_walker *walker = shown.decides;
    int layout = out->part.layout;
    rs_pixel placed = grade_walker_place(walker, layout, shown.at);
    rs_pixel zoned = rs_to_zone_0(shown.at, walker->zone);
    grade_cell roles[ROLES] = {
        [REGION] = counted(walker->state.region, GRADE_OPTIONAL),
        [X] = counted(placed.x, shown.pixel_flags),
        [Y] = counted(placed.y, shown.pixel_flags),
        [ZONE_X] = counted(zoned.x, shown.pixel_flags),
        [ZONE_Y] = counted(zoned.y, shown.pixel_flags),
    };
    if (walker->state.region != RS_ELLIPSE_TIP) {
        roles[P] = grade_flagged(grade_number(grade_walker_p(walker)), shown.p_flags);
    }
    for (int i = 0; shown.moves && i < 2; i++) {
        const char *move =
            grade_walker_move(shown.moves, i ? GRADE_IN_ZONE_0 : layout, shown.diagonal);
        roles[i ? ZONE_MOVE : MOVE] = grade_flagged(grade_word(move), shown.p_flags);
    }
    if (out->lists_mirrors) {
        roles[MIRRORS] =
            grade_flagged(grade_mirrors_cell(out->ctx, walker, shown.at), GRADE_OPTIONAL);
    }
    grade_cell cells[ROLES];
    for (size_t i = 0; i < ROLES; i++) {
        if (out->columns[i] >= 0) {
            cells[out->columns[i]] = roles[i];
        }
    }
    if (!grade_part_add_row(out->ctx, &out->part, cells, out->width)) {
        return false;
    }
    out->part.items[out->part.count - 1].optional = shown.optional;
    return rs_work(out->ctx, WORK_PER_ROW);
}

/* A circle's last pixel may only mirror the one before it. */
static bool has_crossed(const grade_walker *walker) {
    const rs_walk *walk = &walker->state.walk;
    return walker->mirrors == 8 &&
           (walk->straight.x ? walk->at.x > walk->at.y : walk->at.y > walk->at.x);
}

/* The textbooks stop a thin ellipse short of its tip. */
static bool is_owed(const grade_walker *walker) {
    return walker->goes_on(walker) && (walker->state.region != RS_ELLIPSE_TIP || !walker->state.ry);
}

static bool fill_by_choice(table *out, grade_walker walker) {
    bool ok = add_entry(out, (entry){&walker, .at = walker.state.walk.at, .p_flags = GRADE_OPTIONAL,
                                     .optional = walker.goes_on(&walker)});
    for (bool past = false; ok && !past;) {
        grade_walker before = walker;
        past = !walker.goes_on(&walker);
        bool diagonal = grade_walker_step(&walker);
        unsigned flags = past ? GRADE_OPTIONAL : 0;
        ok = add_entry(out, (entry){&before, &before, diagonal, walker.state.walk.at, flags, flags,
                                    !is_owed(&before) || has_crossed(&walker)});
    }
    return ok;
}

static bool fill_by_pixel(table *out, grade_walker walker) {
    bool led = out->part.layout & GRADE_MOVE_LED_HERE;
    bool updated = out->part.layout & GRADE_P_UPDATED;
    grade_walker before = walker;
    bool came_diagonally = false;
    for (int past = 0; past < 2;) {
        bool first = !out->part.count;
        bool owed = !past && is_owed(&walker);
        grade_walker here = walker;
        past += past || !walker.goes_on(&walker);
        bool diagonal = grade_walker_step(&walker);
        entry shown = {
            &here, &here,         diagonal, here.state.walk.at, owed ? 0 : GRADE_OPTIONAL,
            0,     first || !owed};
        if (updated) {
            shown.decides = &walker;
            shown.p_flags |= is_owed(&walker) ? 0 : GRADE_OPTIONAL;
            shown.optional = !first && !owed;
        }
        if (led) {
            shown.moves = first ? NULL : &before;
            shown.diagonal = came_diagonally;
        }
        if (!add_entry(out, shown)) {
            return false;
        }
        before = here;
        came_diagonally = diagonal;
    }
    return true;
}

static bool add_table(rs_context *ctx, grade_solution *solution, int layout) {
    static const char *const KEYS[ROLES] = {"region", "k",       "p",         "move",   "x",
                                            "y",      "mirrors", "zone_move", "zone_x", "zone_y"};
    grade_part *rows = &solution->parts[GRADE_ROWS];
    table out = {ctx, grade_part_like(rows)};
    out.part.layout = layout;
    bool by_hand = solution->parts[GRADE_RESULTS].area.pixels <= LONGEST_BY_HAND;
    bool astray = solution->mistake || solution->miscopied;
    for (size_t i = 0; i < ROLES; i++) {
        out.columns[i] = grade_column_index(rows, KEYS[i]);
        out.width += out.columns[i] >= 0;
    }
    out.lists_mirrors = out.columns[MIRRORS] >= 0 && by_hand && !astray;
    if ((!by_hand && (layout & GRADE_IN_ZONE_0 || (astray && layout))) ||
        ((!by_hand || astray) && layout & (GRADE_MOVE_LED_HERE | GRADE_P_UPDATED)) ||
        (layout & GRADE_P_UPDATED && ((const grade_walker *)solution->own)->turn)) {
        return true;
    }
    if (layout & GRADE_P_AT_PIXEL) {
        out.part.needs = grade_column_bits(rows, layout & GRADE_MOVE_LED_HERE ? "move zone_move"
                                                                              : "p move zone_move");
    }
    if (layout & GRADE_P_UPDATED) {
        out.part.needs = grade_column_bits(rows, "p");
        out.part.note = "Each p was read as the one after the update in its row.";
    }
    if (layout & GRADE_MIDPOINT_SWITCH) {
        out.part.note = "Region 2 starts by the slope at the next midpoint, as in some textbooks.";
    }
    grade_walker walker = grade_walker_of(solution, layout);
    if (!(layout & GRADE_P_AT_PIXEL ? fill_by_pixel : fill_by_choice)(&out, walker)) {
        return false;
    }
    if (!rows->count) {
        *rows = out.part;
        return true;
    }
    return grade_part_add_other(ctx, rows, &out.part);
}

bool grade_walk_add_tables(rs_context *ctx, grade_solution *solution, int layout) {
    const grade_walker *walker = solution->own;
    int moved = walker->center.x || walker->center.y ? GRADE_IN_PLACE
                : walker->zone                       ? GRADE_IN_ZONE_0
                                                     : 0;
    const int pairings[] = {0, GRADE_P_AT_PIXEL, GRADE_P_AT_PIXEL | GRADE_MOVE_LED_HERE,
                            GRADE_P_AT_PIXEL | GRADE_P_UPDATED};
    for (size_t i = 0; i < RS_COUNT(pairings); i++) {
        if (!add_table(ctx, solution, layout | pairings[i]) ||
            (moved && !add_table(ctx, solution, layout | pairings[i] | moved))) {
            return false;
        }
    }
    return true;
}

bool grade_walk_shows_working(const grade_solution *usual, const grade_answer *answer) {
    (void)usual;
    return grade_uses(answer, "p") || !grade_uses(answer, "x") || !grade_uses(answer, "y");
}

static void put_start(const grade_walker *walker, grade_part *setup) {
    const rs_walk *walk = &walker->state.walk;
    int64_t scale = walker->halved ? 2 : 1;
    grade_put(setup, setup->items, "p0", grade_number(grade_walker_p(walker)));
    grade_put(setup, setup->items, "straight_increment",
              grade_number(rs_fraction(walk->straight_gain.constant, scale)));
    grade_put(setup, setup->items, "diagonal_increment",
              grade_number(rs_fraction(walk->diagonal_gain.constant, scale)));
}

bool grade_walk_solve(rs_context *ctx, grade_solution *solution, grade_walker walker,
                      rs_pixel_list *path) {
    const grade_bend *bend = grade_twist(solution);
    if (bend && bend->start && !bend->start(&walker, &solution->call)) {
        return true;
    }
    walker.bend_gains = bend ? bend->gains : NULL;
    walker.switches = bend ? bend->switches : GRADE_SWITCH_DUE;
    if (walker.bend_gains) {
        walker.bend_gains(&walker.state.walk);
    }
    solution->own = rs_copy(ctx, &walker, 1, sizeof walker);
    if (!solution->own || !grade_solve_without_rows(ctx, solution) ||
        (solution->traced && !grade_walk_add_tables(ctx, solution, 0))) {
        return false;
    }
    if (bend && bend != &grade_swapped_gains) {
        put_start(&walker, &solution->parts[GRADE_SETUP]);
    }
    while (bend && rs_work(ctx, 2) && RS_PUSH(ctx, path, walker.state.walk.at) &&
           walker.goes_on(&walker)) {
        grade_walker_step(&walker);
    }
    return rs_ok(ctx);
}
