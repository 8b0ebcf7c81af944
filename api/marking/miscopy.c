/* Work that is right for other inputs. Each number of the problem is misread in the ways that
 * people misread numbers, and the problem is solved again. */
#include "api/core/names.h"
#include "api/marking/search.h"

#include <stdlib.h>

enum {
    LONGEST_PROBLEM = 512,
    BRIEF_PROBLEM = 200,
    FEWEST_CELLS = 3,
    MOST_NUMBERS = 32,
    DEEPEST = 4,
    MOST_READINGS = 16,
    LIKELIEST_SLIPS = 4,
    WORK_PER_READING = 200
};

/* What is known of one number, or of one pair that may be swapped. */
typedef struct suspect {
    grade_solution *solutions[MOST_READINGS];
    grade_solution *unchanged; /* by any of them */
} suspect;

struct grade_miscopies {
    suspect suspects[2 * MOST_NUMBERS];
    bool brief;
};

typedef struct misreader {
    grade_search *search;
    size_t set;
    json_t *problem; /* a copy, which is changed and changed back */
    struct grade_miscopies *cache;
    size_t numbers, pairs; /* so far */
    bool in_angle;
    const json_t *point; /* that the number in hand belongs to, or NULL */
} misreader;

static suspect *in_hand(const misreader *reader) {
    return &reader->cache->suspects[reader->numbers + reader->pairs];
}

static void cache(const misreader *reader, grade_solution **place, const grade_solution *solution) {
    rs_context *ctx = reader->search->job->ctx;
    if (grade_will_cache(ctx, reader->search->question, (void *)place, sizeof(grade_solution *))) {
        *place = rs_copy(ctx, solution, 1, sizeof *solution);
    }
}

/* Of the problem as it stands now. NULL if the job failed. */
static grade_solution *solve_as_read(const misreader *reader, size_t reading) {
    api_job *job = reader->search->job;
    const api_question *question = reader->search->question;
    grade_solution **cached = &in_hand(reader)->solutions[reading];
    if (*cached) {
        return *cached;
    }
    api_node node = question->node;
    node.json = reader->problem;
    grade_solution made = {.traced = reader->search->traced, .miscopied = true, .cached = true};
    bool is_read =
        rs_work(job->ctx, WORK_PER_READING) && api_read_call(job, &node, NULL, NULL, &made.call);
    if (is_read ? grade_apply_conventions(job, question, reader->set, &made.call) &&
                      grade_solve(job, &made)
                : api_recover(job)) {
        cache(reader, cached, &made);
    }
    return *cached;
}

static bool fits_as_read(const misreader *reader, size_t reading) {
    grade_solution *solution = solve_as_read(reader, reading);
    grade_attempt fit = {0};
    return solution && grade_try_solution(reader->search, solution, fit, 0, &fit) && fit.found;
}

static bool goes_on(const misreader *reader) {
    return !reader->search->miscopy && reader->numbers < MOST_NUMBERS &&
           rs_ok(reader->search->job->ctx);
}

/* Only the likeliest, unless the problem is quick to solve. */
static size_t list_readings(int64_t value, bool brief, int64_t *readings) {
    static const int64_t SLIPS[] = {1, -1, 2, -2, 10, -10, 3, -3, 4, -4, 5, -5};
    size_t count = 0;
    int64_t size = llabs(value);
    if (value) {
        readings[count++] = -value;
    }
    if (size > 10 && size < 100 && size % 10 && size % 11) {
        readings[count++] = (size % 10 * 10 + size / 10) * (value < 0 ? -1 : 1);
    }
    for (size_t i = 0; i < (brief ? RS_COUNT(SLIPS) : LIKELIEST_SLIPS); i++) {
        readings[count++] = value + SLIPS[i];
    }
    return count;
}

/* One of the angles that every table of sines has is taken for another. */
static size_t list_angles(int64_t value, int64_t *readings) {
    static const int64_t COMMON[] = {30, 45, 60, 90};
    size_t count = 0;
    readings[count++] = -value;
    for (size_t i = 0; i < RS_COUNT(COMMON); i++) {
        readings[count] = value < 0 ? -COMMON[i] : COMMON[i];
        count += readings[count] != value;
    }
    return count;
}

static bool is_point(const json_t *json) {
    size_t count = json_array_size(json);
    return (count == 2 || count == 3) && json_is_integer(json_array_get(json, 0)) &&
           json_is_integer(json_array_get(json, 1)) &&
           json_is_integer(json_array_get(json, count - 1));
}

/* The number as it stands now, or its point if it has one. */
static grade_cell as_read(const misreader *reader, const json_t *point, const json_t *number) {
    rs_num xyz[3];
    size_t count = json_array_size(point);
    for (size_t i = 0; i < count; i++) {
        xyz[i] = rs_int(json_integer_value(json_array_get(point, i)));
    }
    return count ? grade_numbers_cell(reader->search->job->ctx, xyz, count)
                 : grade_int(json_integer_value(number));
}

static grade_miscopy *keep(const misreader *reader, grade_miscopy miscopy) {
    return rs_copy(reader->search->job->ctx, &miscopy, 1, sizeof miscopy);
}

/* The farthest reading in one direction that has a solution, or else the last that was tried. */
static grade_solution *solve_farthest(const misreader *reader, json_t *number,
                                      const int64_t *readings, size_t count, int64_t sign) {
    grade_solution *solution = NULL;
    for (int64_t bound = INT64_MAX; !solution || !solution->parts;) {
        size_t at = count;
        for (size_t i = 0; i < count; i++) {
            int64_t far = sign * readings[i];
            at = far < bound && (at == count || far > sign * readings[at]) ? i : at;
        }
        if (at == count) {
            break;
        }
        bound = sign * readings[at];
        json_integer_set(number, readings[at]);
        solution = solve_as_read(reader, at);
    }
    return solution;
}

/* What its two farthest readings leave as it is, the others are taken to leave too. */
static bool may_be_to_blame(const misreader *reader, json_t *number, const int64_t *readings,
                            size_t count) {
    const grade_search *search = reader->search;
    grade_solution **cached = &in_hand(reader)->unchanged;
    if (!*cached) {
        grade_solution *truth =
            grade_solution_of(search->job, search->question, reader->set, 0, search->traced);
        grade_solution *low = solve_farthest(reader, number, readings, count, -1);
        grade_solution *ends[] = {low, solve_farthest(reader, number, readings, count, 1)};
        grade_solution made;
        if (truth && ends[0] && ends[1] && grade_find_unchanged(search, truth, ends, &made)) {
            cache(reader, cached, &made);
        }
    }
    return *cached && grade_fits_unchanged(search, *cached);
}

static void misread_number(misreader *reader, json_t *number, grade_miscopy miscopy) {
    int64_t value = json_integer_value(number);
    int64_t readings[MOST_READINGS];
    if (value < -RS_COORDINATE_MAX || value > RS_COORDINATE_MAX) {
        return;
    }
    size_t count = reader->in_angle ? list_angles(value, readings)
                                    : list_readings(value, reader->cache->brief, readings);
    miscopy.written = as_read(reader, reader->point, number);
    bool is_suspect = may_be_to_blame(reader, number, readings, count);
    for (size_t i = 0; is_suspect && i < count && goes_on(reader); i++) {
        json_integer_set(number, readings[i]);
        if (fits_as_read(reader, i)) {
            miscopy.read = as_read(reader, reader->point, number);
            reader->search->miscopy = keep(reader, miscopy);
        }
    }
    json_integer_set(number, value);
}

static void swap_pair(json_t *pair) {
    int64_t x = json_integer_value(json_array_get(pair, 0));
    json_integer_set(json_array_get(pair, 0), json_integer_value(json_array_get(pair, 1)));
    json_integer_set(json_array_get(pair, 1), x);
}

static void misread_pair(misreader *reader, json_t *pair, grade_miscopy miscopy) {
    miscopy.written = as_read(reader, pair, NULL);
    swap_pair(pair);
    if (fits_as_read(reader, 0)) {
        miscopy.read = as_read(reader, pair, NULL);
        reader->search->miscopy = keep(reader, miscopy);
    }
    swap_pair(pair);
}

/* NOLINTNEXTLINE(misc-no-recursion): held to DEEPEST */
static void misread_within(misreader *reader, json_t *json, grade_miscopy outer, int depth) {
    if (!outer.place || depth > DEEPEST) {
        return;
    }
    if (json_is_integer(json)) {
        misread_number(reader, json, outer);
        reader->numbers++;
    } else if (is_point(json) && json_array_size(json) == 2 && reader->pairs < MOST_NUMBERS &&
               !json_equal(json_array_get(json, 0), json_array_get(json, 1))) {
        misread_pair(reader, json, outer);
        reader->pairs++;
    }
    for (size_t i = 0; i < json_array_size(json) && goes_on(reader); i++) {
        reader->point = is_point(json) ? json : NULL;
        misread_within(reader, json_array_get(json, i), outer, depth + 1);
    }
    grade_miscopy inner = outer;
    for (void *at = json_object_iter(json); at && goes_on(reader);
         at = json_object_iter_next(json, at)) {
        api_string key = api_string_of(json_object_iter_key(at));
        inner.place = rs_copy_text(reader->search->job->ctx, key.text, key.length);
        reader->point = NULL;
        reader->in_angle = api_name_is(key, "rotate") || api_name_is(key, "angle");
        inner.one_point = !depth && api_name_is(key, "points");
        if (!api_name_is(key, "conventions") && !api_name_is(key, "ask") &&
            !api_name_is(key, "samples") && !api_name_is(key, "level") &&
            !api_name_is(key, "tolerance")) {
            misread_within(reader, json_object_iter_value(at), inner, depth + 1);
        }
    }
}

static struct grade_miscopies *cache_of(const grade_search *search, size_t set) {
    rs_context *ctx = search->job->ctx;
    api_question *question = search->question;
    struct grade_miscopies **cached = &question->sets[set].miscopies[search->traced];
    if (!*cached &&
        grade_will_cache(ctx, question, (void *)cached, sizeof(struct grade_miscopies *)) &&
        (*cached = rs_alloc(ctx, 1, sizeof **cached))) {
        bool slow =
            search->traced && (question->rules->pointwise || question->rules->mistakes_vary);
        (*cached)->brief =
            !slow && json_dumpb(question->node.json, NULL, 0, JSON_COMPACT) <= BRIEF_PROBLEM;
    }
    return *cached;
}

static bool seek_under(grade_search *search, size_t set) {
    misreader reader = {search, set,
                        api_own(search->job, json_deep_copy(search->question->node.json)),
                        cache_of(search, set)};
    if (!reader.problem || !reader.cache) {
        return false;
    }
    misread_within(&reader, reader.problem, (grade_miscopy){.place = ""}, 0);
    return rs_ok(search->job->ctx);
}

bool grade_seek_miscopy(grade_search *search) {
    const api_question *question = search->question;
    bool known = question->sets[search->first_set].miscopies[search->traced] != NULL;
    /* Some misreading gives almost any pair of numbers. */
    const grade_tally *tally = &search->best.tally;
    if (!question->small || tally->right + tally->followed + tally->wrong < FEWEST_CELLS ||
        (!known && json_dumpb(question->node.json, NULL, 0, JSON_COMPACT) > LONGEST_PROBLEM)) {
        return true;
    }
    return seek_under(search, search->first_set) &&
           (search->miscopy || search->best.set == search->first_set ||
            seek_under(search, search->best.set));
}
