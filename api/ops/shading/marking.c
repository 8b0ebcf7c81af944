/* Light at a point: the sum of its terms, each with its cosine perhaps rounded. */
#include "api/marking/families.h"
#include "api/ops/shading/shading.h"

#include <math.h>
#include <string.h>

/* The results, in the descriptor's order. */
enum { AMBIENT = GRADE_RESULTS, DIFFUSE, SPECULAR, INTENSITY, RGB, HEX };

static void add_to(grade_part *part, size_t row, rs_num gain) {
    if (row < part->count) {
        part->items[row].cells->number = rs_add(part->items[row].cells->number, gain);
    }
}

static void keep_cosine(grade_solution *solution, const grade_part *terms, const grade_row *term) {
    static const char *const CHANNELS[] = {"red", "green", "blue"};
    const grade_cell *cosine = grade_cell_at(terms, term, "cosine");
    const grade_cell *channel = grade_cell_at(terms, term, "channel");
    rs_num kept = cosine->number;
    if (!grade_is_number(cosine) || rs_sign(kept) <= 0 || !grade_keep(&solution->keeping, &kept)) {
        return;
    }
    bool specular = strcmp(grade_cell_at(terms, term, "term")->word, "specular") == 0;
    double power = specular ? rs_double(api_light_shininess(&solution->call)) : 1;
    rs_num gain = rs_mul(grade_cell_at(terms, term, "value")->number,
                         rs_real(pow(rs_double(rs_div(kept, cosine->number)), power) - 1));
    add_to(&solution->parts[specular ? SPECULAR : DIFFUSE], 0, gain);
    add_to(&solution->parts[INTENSITY], 0, gain);
    for (size_t i = 0; i < RS_COUNT(CHANNELS); i++) {
        if (channel->kind != GRADE_WORD || strcmp(channel->word, CHANNELS[i]) == 0) {
            add_to(&solution->parts[RGB], i, gain);
        }
    }
}

static bool solve(rs_context *ctx, grade_solution *solution) {
    grade_solution worked = {.call = solution->call, .traced = true};
    if (!grade_solve_plainly(ctx, solution) || !solution->keeping.places ||
        !grade_solve_plainly(ctx, &worked)) {
        return rs_ok(ctx);
    }
    const grade_part *terms = &worked.parts[GRADE_ROWS];
    for (size_t i = 0; i < terms->count; i++) {
        keep_cosine(solution, terms, &terms->items[i]);
    }
    return true;
}

static bool derive(const grade_trail *trail, grade_part *result) {
    grade_cell sum = grade_int(0);
    if (trail->part < INTENSITY || trail->part > RGB || !trail->solution->parts[INTENSITY].count) {
        return false;
    }
    for (int term = AMBIENT; term <= SPECULAR; term++) {
        const grade_part *own = &trail->answer->parts[term];
        bool given = own->count && own->items->width && grade_is_number(own->items->cells);
        sum.number =
            rs_add(sum.number, (given ? own : &trail->solution->parts[term])->items->cells->number);
    }
    for (size_t i = 0; i < trail->solution->parts[trail->part].count; i++) {
        grade_part_add_row(trail->ctx, result, &sum, 1);
    }
    return rs_ok(trail->ctx);
}

/* One term alone is not the light. */
static int required(const grade_trail *trail) {
    if (trail->answer->parts[RGB].count || trail->answer->parts[HEX].count) {
        return GRADE_NO_PART;
    }
    return trail->solution->parts[INTENSITY].count ? INTENSITY : RGB;
}

const grade_rules grade_light_rules[] = {
    {"light", .kept = API_CHOICES("the cosines"), .solve = solve, .required = required,
     .derive = derive},
    {0},
};
