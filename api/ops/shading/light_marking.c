/* Marks light at a point: the sum of its terms, each with its cosine perhaps rounded. */
#include "api/marking/stepper.h"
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

static void round_cosine(grade_solution *solution, const grade_part *terms, const grade_row *term) {
    static const char *const CHANNELS[] = {"red", "green", "blue"};
    const grade_cell *cosine = grade_cell_at(terms, term, "cosine");
    const grade_cell *channel = grade_cell_at(terms, term, "channel");
    rs_num rounded = cosine->number;
    if (!grade_is_number(cosine) || rs_sign(rounded) <= 0 ||
        !grade_round_early(&solution->rounding, &rounded)) {
        return;
    }
    bool specular = strcmp(grade_cell_at(terms, term, "term")->word, "specular") == 0;
    double power = specular ? rs_double(api_light_shininess(&solution->call)) : 1;
    rs_num gain = rs_mul(grade_cell_at(terms, term, "value")->number,
                         rs_real(pow(rs_double(rs_div(rounded, cosine->number)), power) - 1));
    add_to(&solution->parts[specular ? SPECULAR : DIFFUSE], 0, gain);
    add_to(&solution->parts[INTENSITY], 0, gain);
    for (size_t i = 0; i < RS_COUNT(CHANNELS); i++) {
        if (channel->kind != GRADE_WORD || strcmp(channel->word, CHANNELS[i]) == 0) {
            add_to(&solution->parts[RGB], i, gain);
        }
    }
}

static bool round_cosines(rs_context *ctx, grade_solution *solution) {
    grade_solution worked = {.call = solution->call, .traced = true};
    if (!solution->rounding.places || !grade_run_operation(ctx, &worked, true)) {
        return rs_ok(ctx);
    }
    const grade_part *terms = &worked.parts[GRADE_ROWS];
    for (size_t i = 0; i < terms->count; i++) {
        round_cosine(solution, terms, &terms->items[i]);
    }
    return true;
}

/* The light follows from the student's own terms. */
static bool finish(grade_run *run) {
    const grade_part *truth = run->solution->parts;
    grade_cell sum = grade_int(0);
    if ((run->part != INTENSITY && run->part != RGB) || !truth[INTENSITY].count) {
        return !run->trail;
    }
    for (int term = AMBIENT; term <= SPECULAR; term++) {
        const grade_part *own = &run->trail->answer->parts[term];
        bool given = own->count && own->items->width && grade_is_number(own->items->cells);
        sum.number = rs_add(sum.number, (given ? own : &truth[term])->items->cells->number);
    }
    grade_part *result = grade_wanted_result(run, run->part);
    for (size_t i = 0; i < truth[run->part].count; i++) {
        grade_part_add_row(run->ctx, result, &sum, 1);
    }
    return rs_ok(run->ctx);
}

/* One term alone is not the light. */
static int required(const grade_trail *trail) {
    if (trail->answer->parts[RGB].count || trail->answer->parts[HEX].count) {
        return GRADE_NO_PART;
    }
    return trail->solution->parts[INTENSITY].count ? INTENSITY : RGB;
}

const grade_rules api_light_marking = {
    .stepper = &(const grade_stepper){.finish = finish},
    .early_roundings = API_CHOICES("the cosines"),
    .amend = round_cosines,
    .required = required,
};
