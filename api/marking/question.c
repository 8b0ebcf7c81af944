#include "api/marking/question.h"
#include "api/answers/answers.h"
#include "api/core/names.h"

#include <math.h>
#include <string.h>

enum {
    SMALL_UNITS = 250,
    LARGE_UNITS = 1000,
    MOST_VARIANTS = 512,
    MOST_FREEDOMS = 12,
    FEWEST_KEPT_PLACES = 2,
    MOST_KEPT_PLACES = 6,
};

static int *choice_of(const api_field *field, void *args) {
    return (int *)((char *)args + field->offset);
}

static void list_values(const api_question *question, grade_freedom *freedom) {
    const api_field *field = freedom->field;
    for (int i = 0; field->choices[i] && freedom->count < RS_COUNT(freedom->choices); i++) {
        if (i != *choice_of(field, question->call.args) && !(field->quirks >> i & 1)) {
            freedom->choices[freedom->count++] = (uint8_t)i;
        }
    }
}

static bool find_freedoms(rs_context *ctx, api_question *question) {
    const api_call *call = &question->call;
    const char *fixed = question->large ? question->rules->by_hand : NULL;
    grade_freedom found[MOST_FREEDOMS];
    size_t count = 0;
    question->variant_count = 1;
    for (size_t i = 0; call->op->conventions && call->op->conventions[i].name; i++) {
        const api_field *field = &call->op->conventions[i];
        if (call->named >> i & 1 || field->type != &api_type_choice ||
            !api_field_applies(field, call->algorithm->name) ||
            (fixed && api_list_holds(fixed, field->name)) || count == MOST_FREEDOMS) {
            continue;
        }
        found[count].field = field;
        found[count].count = 0;
        list_values(question, &found[count]);
        size_t variants = question->variant_count * (found[count].count + 1);
        if (found[count].count && variants <= MOST_VARIANTS) {
            question->variant_count = variants;
            count++;
        }
    }
    question->freedom_count = count;
    question->freedoms = rs_copy(ctx, found, count, sizeof *found);
    question->variants = rs_alloc(ctx, question->variant_count, sizeof *question->variants);
    return question->freedoms && question->variants;
}

static bool find_breaches(rs_context *ctx, api_question *question) {
    const api_call *call = &question->call;
    for (size_t i = 0; call->op->conventions && call->op->conventions[i].name; i++) {
        const api_field *field = &call->op->conventions[i];
        if (field->type != &api_type_choice || !api_field_applies(field, call->algorithm->name)) {
            continue;
        }
        int usual = *choice_of(field, call->args);
        for (int choice = 0; field->choices[choice]; choice++) {
            if (choice != usual && (call->named >> i & 1 || field->quirks >> choice & 1) &&
                !RS_PUSH(ctx, &question->breaches, (grade_breach){field, choice})) {
                return false;
            }
        }
    }
    return true;
}

/* A variant's number has a digit for each freedom; 0 leaves it as it is. */
bool grade_apply_variant(api_job *job, const api_question *question, size_t variant,
                         api_call *call) {
    call->args = rs_copy(job->ctx, call->args, 1, call->op->args_size);
    for (size_t i = 0; call->args && i < question->freedom_count; i++) {
        const grade_freedom *freedom = &question->freedoms[i];
        size_t digit = variant % (freedom->count + 1);
        variant /= freedom->count + 1;
        if (digit) {
            *choice_of(freedom->field, call->args) = freedom->choices[digit - 1];
        }
    }
    return call->args != NULL;
}

static bool run(rs_context *ctx, const api_question *question, grade_solution *solution) {
    const grade_rules *rules = question->rules;
    solution->parts = NULL;
    return (rules->solve ? rules->solve : grade_solve_plainly)(ctx, solution) && rs_ok(ctx);
}

bool grade_solve(api_job *job, const api_question *question, grade_solution *solution) {
    if (run(job->ctx, question, solution)) {
        return true;
    }
    solution->parts = NULL;
    return api_recover(job);
}

static uint64_t count_units(const api_question *question) {
    uint64_t units = 0;
    for (size_t i = 0; i < question->part_count; i++) {
        const grade_part *part = &question->usual.parts[i];
        units += part->style == GRADE_PIXEL_SET ? part->area.pixels : part->count;
        for (size_t j = 0; part->style == GRADE_POLYGONS && j < part->count; j++) {
            units += part->items[j].width;
        }
    }
    return units;
}

/* NOLINTNEXTLINE(misc-no-recursion): the parser bounds a document's depth */
static double largest_number(json_t *json, size_t *count) {
    api_cell_number number = {0};
    double largest = json_is_number(json) ? fabs(json_number_value(json)) : 0;
    if (json_is_string(json) && !api_parse_cell_number(json, &number)) {
        largest = fabs(rs_double(number.value));
    }
    *count += json_is_number(json) ? 1 : json_string_length(json) / 4;
    for (size_t i = 0; i < json_array_size(json); i++) {
        largest = fmax(largest, largest_number(json_array_get(json, i), count));
    }
    for (void *at = json_object_iter(json); at; at = json_object_iter_next(json, at)) {
        largest = fmax(largest, largest_number(json_object_iter_value(at), count));
    }
    return largest;
}

api_question *api_question_read(api_job *job, const api_node *problem) {
    api_question *question = rs_alloc(job->ctx, 1, sizeof *question);
    if (!question) {
        return NULL;
    }
    question->node = *problem;
    if (!api_unwrap(job, &question->node) ||
        !api_read_call(job, &question->node, NULL, NULL, &question->call)) {
        return NULL;
    }
    question->rules = grade_rules_for(&question->call);
    question->part_count = grade_part_count(question->call.op);
    while (question->rules->mistakes && question->rules->mistakes[question->mistake_count].id) {
        question->mistake_count++;
    }
    question->usual = (grade_solution){.call = question->call, .kept = true};
    if (!run(job->ctx, question, &question->usual)) {
        api_blame(job, problem);
        return NULL;
    }
    /* A problem may spell its points as text, which leaves their size unknown. */
    question->magnitude = question->rules->kept
                              ? largest_number((json_t *)question->node.json, &question->numbers)
                              : 0;
    question->magnitude = question->magnitude > 0 ? question->magnitude : RS_COORDINATE_MAX;
    question->large = count_units(question) > LARGE_UNITS;
    question->small = count_units(question) <= SMALL_UNITS;
    return find_freedoms(job->ctx, question) && find_breaches(job->ctx, question) ? question : NULL;
}

const api_call *api_question_call(const api_question *question) {
    return &question->call;
}

bool grade_will_keep(rs_context *ctx, api_question *question, void *place, size_t size) {
    const grade_growth *growth =
        rs_copy(ctx, &(grade_growth){question->growth, place, size}, 1, sizeof *growth);
    question->growth = growth ? growth : question->growth;
    return growth != NULL;
}

void grade_scope_close(rs_context *ctx, api_question *question, grade_scope scope) {
    while (question->forgets && question->growth != scope.growth) {
        memset(question->growth->place, 0, question->growth->size);
        question->growth = question->growth->before;
    }
    if (question->growth == scope.growth) {
        rs_scratch_release(ctx, scope.mark);
    }
}

void api_grade_release(rs_context *ctx, api_question *question, rs_mark mark) {
    if (!question) {
        rs_scratch_release(ctx, mark);
        return;
    }
    grade_scope_close(ctx, question, (grade_scope){mark, question->released_at});
    question->released_at = question->growth;
}

static bool make_solution(api_job *job, api_question *question, size_t variant, size_t mistake,
                          grade_solution *solution) {
    api_call call = question->call;
    bool breaches = mistake > question->mistake_count;
    const grade_rule *rule = mistake && !breaches ? &question->rules->mistakes[mistake - 1] : NULL;
    if (!grade_apply_variant(job, question, variant, &call)) {
        return false;
    }
    if (breaches) {
        grade_breach breach = question->breaches.items[mistake - question->mistake_count - 1];
        *choice_of(breach.field, call.args) = breach.choice;
    }
    solution->call = call;
    solution->mistake = rule;
    if (rule && (rule->spot || (rule->only && !api_list_holds(rule->only, call.algorithm->name)) ||
                 (rule->alter && !rule->alter(job->ctx, &solution->call)))) {
        return api_recover(job);
    }
    if (!variant && !mistake) {
        return run(job->ctx, question, solution) || api_blame(job, &question->node);
    }
    return grade_solve(job, question, solution);
}

static bool repeats_earlier(const api_question *question, size_t variant, bool traced) {
    const grade_part *parts = question->variants[variant].solutions[traced]->parts;
    for (size_t i = 0; parts && i < variant; i++) {
        const grade_variant *earlier = &question->variants[i];
        if (earlier->solutions[traced] && !earlier->repeats[traced] &&
            earlier->solutions[traced]->parts &&
            grade_parts_equal(parts, earlier->solutions[traced]->parts, question->part_count)) {
            return true;
        }
    }
    return false;
}

static grade_solution *kept_solution(api_job *job, api_question *question, size_t index,
                                     size_t mistake, bool traced) {
    grade_variant *variant = &question->variants[index];
    grade_solution *solution = variant->solutions[traced];
    if (solution && solution[mistake].kept) {
        return &solution[mistake];
    }
    grade_solution made = {.traced = traced, .kept = true};
    if (!make_solution(job, question, index, mistake, &made)) {
        return NULL;
    }
    if (!solution) {
        solution =
            rs_alloc(job->ctx, question->mistake_count + question->breaches.count + 1, sizeof made);
        if (!solution || !grade_will_keep(job->ctx, question, (void *)&variant->solutions[traced],
                                          sizeof(grade_solution *))) {
            return NULL;
        }
        variant->solutions[traced] = solution;
    }
    if (!grade_will_keep(job->ctx, question, &solution[mistake], sizeof made)) {
        return NULL;
    }
    solution[mistake] = made;
    if (!mistake) {
        variant->repeats[traced] = repeats_earlier(question, index, traced);
    }
    return &solution[mistake];
}

grade_solution *grade_solution_of(api_job *job, api_question *question, size_t variant,
                                  size_t mistake, bool traced) {
    if (!question->large) {
        return kept_solution(job, question, variant, mistake, traced);
    }
    if (!variant && !mistake && !traced) {
        return &question->usual;
    }
    grade_solution *solution = rs_alloc(job->ctx, 1, sizeof *solution);
    if (solution) {
        solution->traced = traced;
    }
    return solution && make_solution(job, question, variant, mistake, solution) ? solution : NULL;
}

bool grade_solve_rounded(api_job *job, api_question *question, grade_solution *solution) {
    const char *const *kept = question->rules->kept;
    size_t ways = 0;
    while (kept && kept[ways]) {
        ways++;
    }
    if (!ways || solution->rounded) {
        return true;
    }
    /* Where solutions are many or long, only the usual roundings are replayed. */
    bool dear = solution->mistake || question->large || question->rules->mistakes_vary;
    size_t most = dear ? FEWEST_KEPT_PLACES + 1 : MOST_KEPT_PLACES;
    size_t count = ways * 2 * (most - FEWEST_KEPT_PLACES + 1);
    grade_solution *rounded = rs_alloc(job->ctx, count, sizeof *rounded);
    for (size_t i = 0; rounded && i < count; i++) {
        rounded[i] = (grade_solution){
            .call = solution->call,
            .mistake = solution->mistake,
            .keeping = {FEWEST_KEPT_PLACES + (unsigned)(i / ways / 2),
                        i / ways % 2 ? RS_ROUND_TRUNCATE : RS_ROUND_HALF_AWAY, (int)(i % ways)},
            .traced = solution->traced,
        };
        /* What loses nothing at fewer places loses nothing at more. */
        const grade_solution *coarser = i >= 2 * ways ? &rounded[i - 2 * ways] : NULL;
        if (coarser && coarser->keeping.places > FEWEST_KEPT_PLACES && coarser->parts &&
            grade_parts_equal(coarser->parts, solution->parts, question->part_count)) {
            rounded[i].parts = coarser->parts;
        } else if (!grade_solve(job, question, &rounded[i])) {
            return false;
        }
    }
    if (!rounded ||
        (solution->kept && !grade_will_keep(job->ctx, question, (void *)&solution->rounded,
                                            sizeof(grade_solution *)))) {
        return false;
    }
    solution->rounded = rounded;
    solution->rounded_count = count;
    return true;
}
