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

typedef struct misread {
    grade_miscopy miscopy;
    grade_solution solution;
} misread;

struct grade_miscopies {
    misread *items;
    size_t count, capacity;
};

typedef struct misreader {
    const grade_search *search;
    size_t set;
    json_t *problem; /* a copy, which is changed and changed back */
    size_t numbers;
    struct grade_miscopies *found;
    bool brief;
    bool in_angle;
    const json_t *point; /* that the number in hand belongs to, or NULL */
} misreader;

static bool solve_as_read(misreader *reader, grade_miscopy miscopy) {
    api_job *job = reader->search->job;
    const api_question *question = reader->search->question;
    api_node node = question->node;
    misread item = {miscopy,
                    {.traced = reader->search->traced,
                     .miscopied = true,
                     .cached = true,
                     .lazy = question->lazy}};
    node.json = reader->problem;
    if (!rs_work(job->ctx, WORK_PER_READING) ||
        !api_read_call(job, &node, NULL, NULL, &item.solution.call)) {
        return api_recover(job);
    }
    return grade_apply_conventions(job, question, reader->set, &item.solution.call) &&
           grade_solve(job, &item.solution) &&
           (!item.solution.parts || RS_PUSH(job->ctx, reader->found, item));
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

static bool misread_number(misreader *reader, json_t *number, grade_miscopy miscopy) {
    int64_t value = json_integer_value(number);
    int64_t readings[MOST_READINGS];
    bool ok = true;
    if (value < -RS_COORDINATE_MAX || value > RS_COORDINATE_MAX) {
        return true;
    }
    miscopy.written = as_read(reader, reader->point, number);
    size_t count = reader->in_angle ? list_angles(value, readings)
                                    : list_readings(value, reader->brief, readings);
    for (size_t i = 0; ok && i < count; i++) {
        json_integer_set(number, readings[i]);
        miscopy.read = as_read(reader, reader->point, number);
        ok = solve_as_read(reader, miscopy);
    }
    json_integer_set(number, value);
    return ok;
}

static bool misread_pair(misreader *reader, json_t *pair, grade_miscopy miscopy) {
    json_t *x = json_array_get(pair, 0);
    json_t *y = json_array_get(pair, 1);
    int64_t xy[] = {json_integer_value(x), json_integer_value(y)};
    if (json_array_size(pair) != 2 || !json_is_integer(x) || !json_is_integer(y) ||
        xy[0] == xy[1]) {
        return true;
    }
    miscopy.written = as_read(reader, pair, NULL);
    json_integer_set(x, xy[1]);
    json_integer_set(y, xy[0]);
    miscopy.read = as_read(reader, pair, NULL);
    bool ok = solve_as_read(reader, miscopy);
    json_integer_set(x, xy[0]);
    json_integer_set(y, xy[1]);
    return ok;
}

/* NOLINTNEXTLINE(misc-no-recursion): held to DEEPEST */
static bool misread_within(misreader *reader, json_t *json, grade_miscopy outer, int depth) {
    rs_context *ctx = reader->search->job->ctx;
    if (!outer.place || depth > DEEPEST || reader->numbers >= MOST_NUMBERS) {
        return rs_ok(ctx);
    }
    if (json_is_integer(json)) {
        reader->numbers++;
        return misread_number(reader, json, outer);
    }
    bool ok = misread_pair(reader, json, outer);
    for (size_t i = 0; ok && i < json_array_size(json) && reader->numbers < MOST_NUMBERS; i++) {
        reader->point = is_point(json) ? json : NULL;
        ok = misread_within(reader, json_array_get(json, i), outer, depth + 1);
    }
    grade_miscopy inner = outer;
    for (void *at = json_object_iter(json); ok && at; at = json_object_iter_next(json, at)) {
        api_string key = api_string_of(json_object_iter_key(at));
        inner.place = rs_copy_text(ctx, key.text, key.length);
        reader->point = NULL;
        reader->in_angle = api_name_is(key, "rotate") || api_name_is(key, "angle");
        inner.one_point = !depth && api_name_is(key, "points");
        ok = api_name_is(key, "conventions") || api_name_is(key, "ask") ||
             api_name_is(key, "samples") || api_name_is(key, "level") ||
             api_name_is(key, "tolerance") ||
             misread_within(reader, json_object_iter_value(at), inner, depth + 1);
    }
    return ok;
}

static struct grade_miscopies *miscopies_of(const grade_search *search, size_t set) {
    api_question *question = search->question;
    struct grade_miscopies **cached = &question->sets[set].miscopies[search->traced];
    if (!*cached) {
        misreader reader = {search, set, api_own(search->job, json_deep_copy(question->node.json)),
                            0, rs_alloc(search->job->ctx, 1, sizeof **cached)};
        bool slow =
            search->traced && (question->rules->pointwise || question->rules->mistakes_vary);
        reader.brief =
            !slow && json_dumpb(question->node.json, NULL, 0, JSON_COMPACT) <= BRIEF_PROBLEM;
        if (reader.problem && reader.found &&
            misread_within(&reader, reader.problem, (grade_miscopy){.place = ""}, 0) &&
            grade_will_cache(search->job->ctx, question, (void *)cached,
                             sizeof(struct grade_miscopies *))) {
            *cached = reader.found;
        }
    }
    return *cached;
}

static bool seek_under(grade_search *search, size_t set) {
    const struct grade_miscopies *all = miscopies_of(search, set);
    for (size_t i = 0; all && i < all->count && !search->miscopy; i++) {
        grade_attempt fit = {0};
        if (!grade_try_solution(search, &all->items[i].solution, (grade_attempt){0}, 0, &fit)) {
            return false;
        }
        search->miscopy = fit.found ? &all->items[i].miscopy : NULL;
    }
    return all != NULL;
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
