#include "api/marking/question.h"
#include "api/core/names.h"
#include "api/model/ask.h"

#include <math.h>
#include <string.h>

enum {
    SMALL_UNITS = 250,
    LARGE_UNITS = 1000,
    MOST_SETS = 512,
    MOST_FREE_CONVENTIONS = 12,
};

static int *choice_of(const api_field *field, void *args) {
    return (int *)((char *)args + field->offset);
}

static bool is_rare(const api_question *question, const api_field *field, int choice) {
    const grade_rare_choices *rare = question->rules->rare;
    return rare && choice >= rare->first && strcmp(field->name, rare->convention) == 0;
}

/* Gives how many of them are common. */
static size_t list_values(const api_question *question, grade_free_convention *convention) {
    const api_field *field = convention->field;
    size_t common = 0;
    for (int i = 0; field->choices[i] && convention->count < RS_COUNT(convention->choices); i++) {
        if (i != *choice_of(field, question->call.args) && !(field->quirks >> i & 1)) {
            convention->choices[convention->count++] = (uint8_t)i;
            common += !is_rare(question, field, i);
        }
    }
    return common;
}

static bool find_free_conventions(rs_context *ctx, api_question *question) {
    const api_call *call = &question->call;
    const char *fixed = question->large ? question->rules->by_hand : NULL;
    grade_free_convention found[MOST_FREE_CONVENTIONS];
    size_t count = 0;
    size_t all_sets = 1;
    question->set_count = 1;
    for (size_t i = 0; call->op->conventions && call->op->conventions[i].name; i++) {
        const api_field *field = &call->op->conventions[i];
        if (call->named >> i & 1 || field->type != &api_type_choice ||
            !api_field_applies(field, call->algorithm->name) ||
            (fixed && api_list_holds(fixed, field->name)) || count == MOST_FREE_CONVENTIONS) {
            continue;
        }
        found[count].field = field;
        found[count].count = 0;
        size_t common = list_values(question, &found[count]);
        size_t sets = all_sets * (found[count].count + 1);
        if (found[count].count && sets <= MOST_SETS) {
            question->sets_per_rare = common < found[count].count ? all_sets : 0;
            question->set_count = all_sets * (common + 1);
            all_sets = sets;
            count++;
        }
    }
    question->free_count = count;
    question->free_conventions = rs_copy(ctx, found, count, sizeof *found);
    question->all_sets = all_sets;
    question->sets = rs_alloc(ctx, all_sets, sizeof *question->sets);
    return question->free_conventions && question->sets;
}

static bool add_wrong_convention(rs_context *ctx, api_question *question, const api_field *field,
                                 int choice) {
    const grade_rare_choices *rare = question->rules->rare;
    grade_wrong_convention wrong = {field, choice, is_rare(question, field, choice)};
    if (rare && strcmp(field->name, rare->convention) == 0 && !wrong.rare &&
        !is_rare(question, field, *choice_of(field, question->call.args))) {
        api_field common = *field;
        common.help = rare->common_help;
        wrong.field = rs_copy(ctx, &common, 1, sizeof common);
    }
    return wrong.field && RS_PUSH(ctx, &question->wrong_conventions, wrong);
}

static bool find_wrong_conventions(rs_context *ctx, api_question *question) {
    const api_call *call = &question->call;
    for (size_t i = 0; call->op->conventions && call->op->conventions[i].name; i++) {
        const api_field *field = &call->op->conventions[i];
        if (field->type != &api_type_choice || !api_field_applies(field, call->algorithm->name)) {
            continue;
        }
        int usual = *choice_of(field, call->args);
        for (int choice = 0; field->choices[choice]; choice++) {
            if (choice != usual && (call->named >> i & 1 || field->quirks >> choice & 1) &&
                !add_wrong_convention(ctx, question, field, choice)) {
                return false;
            }
        }
    }
    return true;
}

/* A set's number has a digit for each convention; 0 leaves it as it is. */
bool grade_apply_conventions(api_job *job, const api_question *question, size_t set,
                             api_call *call) {
    call->args = rs_copy(job->ctx, call->args, 1, call->op->args_size);
    for (size_t i = 0; call->args && i < question->free_count; i++) {
        const grade_free_convention *convention = &question->free_conventions[i];
        size_t digit = set % (convention->count + 1);
        set /= convention->count + 1;
        if (digit) {
            *choice_of(convention->field, call->args) = convention->choices[digit - 1];
        }
    }
    return call->args != NULL;
}

bool grade_solve(api_job *job, grade_solution *solution) {
    if (grade_work_out(job->ctx, solution)) {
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
static double largest_number(rs_context *ctx, json_t *json, size_t *count) {
    api_cell_number number = {0};
    double largest = json_is_number(json) ? fabs(json_number_value(json)) : 0;
    if (json_is_string(json) && api_parse_cell_number(ctx, json, &number)) {
        largest = fabs(rs_double(number.value));
    }
    *count += json_is_number(json) ? 1 : json_string_length(json) / 4;
    for (size_t i = 0; i < json_array_size(json); i++) {
        largest = fmax(largest, largest_number(ctx, json_array_get(json, i), count));
    }
    for (void *at = json_object_iter(json); at; at = json_object_iter_next(json, at)) {
        largest = fmax(largest, largest_number(ctx, json_object_iter_value(at), count));
    }
    return largest;
}

/* The ask's numbers are none of the problem's, to be misread or restated, so they are taken out. */
static bool settle_ask(api_job *job, api_question *question) {
    rs_mark mark = rs_scratch_mark(job->ctx);
    api_model_answer answer;
    if (!api_solve_ask(job, &question->node, &question->call, &answer)) {
        return false;
    }
    rs_scratch_release(job->ctx, mark);
    json_t *rest = api_own(job, json_copy((json_t *)question->node.json));
    if (!rest || json_object_size(rest) != json_object_size(question->node.json)) {
        return api_fail_memory(job);
    }
    json_object_del(rest, api_child(&question->node, "ask").key);
    question->node.json = rest;
    return true;
}

api_question *api_question_read(api_job *job, const api_node *problem) {
    api_question *question = rs_alloc(job->ctx, 1, sizeof *question);
    if (!question) {
        return NULL;
    }
    question->node = *problem;
    if (!api_unwrap(job, &question->node) ||
        !api_read_call(job, &question->node, NULL, NULL, &question->call) ||
        (question->call.ask.count && !settle_ask(job, question))) {
        return NULL;
    }
    question->rules = grade_rules_for(&question->call);
    question->part_count = grade_part_count(question->call.op);
    while (question->rules->mistakes && question->rules->mistakes[question->mistake_count].id) {
        question->mistake_count++;
    }
    question->usual = (grade_solution){.call = question->call, .cached = true};
    if (!grade_work_out(job->ctx, &question->usual)) {
        api_blame(job, problem);
        return NULL;
    }
    /* A problem may spell its points as text, which leaves their size unknown. */
    question->magnitude =
        question->rules->early_roundings
            ? largest_number(job->ctx, (json_t *)question->node.json, &question->numbers)
            : 0;
    question->magnitude = question->magnitude > 0 ? question->magnitude : RS_COORDINATE_MAX;
    question->large = count_units(question) > LARGE_UNITS;
    question->small = count_units(question) <= SMALL_UNITS;
    return find_free_conventions(job->ctx, question) && find_wrong_conventions(job->ctx, question)
               ? question
               : NULL;
}

bool grade_will_cache(rs_context *ctx, api_question *question, void *place, size_t size) {
    const grade_cache_entry *cache =
        rs_copy(ctx, &(grade_cache_entry){question->cache, place, size}, 1, sizeof *cache);
    question->cache = cache ? cache : question->cache;
    return cache != NULL;
}

void grade_scope_close(rs_context *ctx, api_question *question, grade_scope scope) {
    while (question->drops_cache && question->cache != scope.cache) {
        memset(question->cache->place, 0, question->cache->size);
        question->cache = question->cache->before;
    }
    if (question->cache == scope.cache) {
        rs_scratch_release(ctx, scope.mark);
    }
}

void api_grade_release(rs_context *ctx, api_question *question, rs_mark mark) {
    if (!question) {
        rs_scratch_release(ctx, mark);
        return;
    }
    grade_scope_close(ctx, question, (grade_scope){mark, question->released_at});
    question->released_at = question->cache;
}

static bool make_solution(api_job *job, api_question *question, size_t set, size_t mistake,
                          grade_solution *solution) {
    api_call call = question->call;
    bool is_convention = mistake > question->mistake_count;
    const grade_mistake *known =
        mistake && !is_convention ? &question->rules->mistakes[mistake - 1] : NULL;
    if (!grade_apply_conventions(job, question, set, &call)) {
        return false;
    }
    if (is_convention) {
        grade_wrong_convention wrong =
            question->wrong_conventions.items[mistake - question->mistake_count - 1];
        *choice_of(wrong.field, call.args) = wrong.choice;
    }
    solution->call = call;
    solution->mistake = known;
    if (known &&
        (known->detect || (known->only && !api_list_holds(known->only, call.algorithm->name)) ||
         (known->alter && !known->alter(job->ctx, &solution->call)))) {
        return api_recover(job);
    }
    if (!set && !mistake) {
        return grade_work_out(job->ctx, solution) || api_blame(job, &question->node);
    }
    return grade_solve(job, solution);
}

static bool repeats_earlier(const api_question *question, size_t set, bool traced) {
    const grade_part *parts = question->sets[set].solutions[traced]->parts;
    /* Each rare choice is searched by itself. */
    size_t first = set < question->set_count ? 0 : set - set % question->sets_per_rare;
    for (size_t i = first; parts && i < set; i++) {
        const grade_conventions *earlier = &question->sets[i];
        if (earlier->solutions[traced] && !earlier->repeats[traced] &&
            earlier->solutions[traced]->parts &&
            grade_parts_equal(parts, earlier->solutions[traced]->parts, question->part_count)) {
            return true;
        }
    }
    return false;
}

static grade_solution *cached_solution(api_job *job, api_question *question, size_t index,
                                       size_t mistake, bool traced) {
    grade_conventions *set = &question->sets[index];
    grade_solution *solution = set->solutions[traced];
    if (solution && solution[mistake].cached) {
        return &solution[mistake];
    }
    grade_solution made = {.traced = traced, .cached = true};
    if (!make_solution(job, question, index, mistake, &made)) {
        return NULL;
    }
    if (!solution) {
        solution = rs_alloc(
            job->ctx, question->mistake_count + question->wrong_conventions.count + 1, sizeof made);
        if (!solution || !grade_will_cache(job->ctx, question, (void *)&set->solutions[traced],
                                           sizeof(grade_solution *))) {
            return NULL;
        }
        set->solutions[traced] = solution;
    }
    if (!grade_will_cache(job->ctx, question, &solution[mistake], sizeof made)) {
        return NULL;
    }
    solution[mistake] = made;
    if (!mistake) {
        set->repeats[traced] = repeats_earlier(question, index, traced);
    }
    return &solution[mistake];
}

/* A wrong convention takes the place of the set's own choice, so the sets that differ only there
 * share its solution. */
static size_t first_set_alike(const api_question *question, size_t set, size_t mistake) {
    if (mistake <= question->mistake_count) {
        return set;
    }
    const api_field *field =
        question->wrong_conventions.items[mistake - question->mistake_count - 1].field;
    size_t unit = 1;
    for (size_t i = 0; i < question->free_count; i++) {
        size_t choices = question->free_conventions[i].count + 1;
        if (question->free_conventions[i].field->offset == field->offset) {
            return set - set / unit % choices * unit;
        }
        unit *= choices;
    }
    return set;
}

grade_solution *grade_solution_of(api_job *job, api_question *question, size_t set, size_t mistake,
                                  bool traced) {
    if (!question->large) {
        return cached_solution(job, question, first_set_alike(question, set, mistake), mistake,
                               traced);
    }
    if (!set && !mistake && !traced) {
        return &question->usual;
    }
    grade_solution *solution = rs_alloc(job->ctx, 1, sizeof *solution);
    if (solution) {
        solution->traced = traced;
    }
    return solution && make_solution(job, question, set, mistake, solution) ? solution : NULL;
}

bool grade_list_rounded(api_job *job, api_question *question, grade_solution *solution) {
    const char *const *names = question->rules->early_roundings;
    size_t ways = 0;
    while (names && names[ways]) {
        ways++;
    }
    if (!ways || solution->rounded) {
        return true;
    }
    /* Where solutions are many or long, only the usual roundings are replayed. */
    bool slow = solution->mistake || question->large || question->rules->mistakes_vary;
    size_t most = slow ? GRADE_FEWEST_PLACES + 1 : GRADE_MOST_PLACES;
    size_t count = ways * 2 * (most - GRADE_FEWEST_PLACES + 1);
    grade_solution *rounded = rs_alloc(job->ctx, count, sizeof *rounded);
    for (size_t i = 0; rounded && i < count; i++) {
        rounded[i] = (grade_solution){
            .call = solution->call,
            .mistake = solution->mistake,
            .rounding = {GRADE_FEWEST_PLACES + (unsigned)(i / ways / 2),
                         i / ways % 2 ? RS_ROUND_TRUNCATE : RS_ROUND_HALF_AWAY, (int)(i % ways)},
            .traced = solution->traced,
        };
    }
    if (!rounded ||
        (solution->cached && !grade_will_cache(job->ctx, question, (void *)&solution->rounded,
                                               sizeof(grade_solution *)))) {
        return false;
    }
    solution->gains++;
    solution->rounded = rounded;
    solution->rounded_count = count;
    return true;
}

bool grade_solve_rounded(api_job *job, api_question *question, grade_solution *owner,
                         grade_solution *rounded) {
    if (rounded->cached) {
        return true;
    }
    owner->gains++;
    rounded->cached = grade_solve(job, rounded) &&
                      (!owner->cached || grade_will_cache(job->ctx, question, &rounded->cached,
                                                          sizeof rounded->cached));
    return rounded->cached;
}
