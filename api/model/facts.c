/* The values of a problem and of its solution, as one flat list. */
#include "api/core/scan.h"
#include "api/model/vocabulary.h"
#include "raster/sort.h"

#include <math.h>
#include <stdlib.h>

/* Nobody tells more by hand, and each value of an answer may be held against all the facts. */
enum { MOST_ITEMS = 128, MOST_FACTS = 4096, FIRST_CAPACITY = 128, DEEPEST = 6 };

const api_vocabulary *api_vocabulary_of(const api_call *call) {
    static const api_term NO_TERMS[] = {{0}};
    static const api_vocabulary NONE = {NO_TERMS};
    const api_vocabulary *own = call->algorithm->vocabulary;
    own = own ? own : call->op->vocabulary;
    return !own ? &NONE : own->choose ? own->choose(call) : own;
}

/* The old list is left as it is, so that a fact found earlier can still be read. */
static bool make_room(api_facts *facts) {
    size_t capacity = facts->capacity ? 2 * facts->capacity : FIRST_CAPACITY;
    api_fact *items = rs_alloc_uncleared(facts->ctx, capacity, sizeof *items);
    if (!items) {
        return false;
    }
    for (size_t i = 0; i < facts->count; i++) {
        items[i] = facts->items[i];
    }
    facts->items = items;
    facts->capacity = capacity;
    return true;
}

void api_tell_fact(api_facts *facts, api_fact fact) {
    if (facts->count < MOST_FACTS && rs_work(facts->ctx, 4) &&
        (facts->count < facts->capacity || make_room(facts))) {
        fact.at =
            fact.count ? rs_copy(facts->ctx, fact.at, (size_t)fact.count, sizeof(double)) : NULL;
        fact.word = fact.word ? rs_copy_text(facts->ctx, fact.word, strlen(fact.word)) : NULL;
        (void)((fact.at || fact.word) && RS_PUSH(facts->ctx, facts, fact));
    }
}

void api_tell_point(api_facts *facts, const char *key, rs_point point, bool spatial) {
    rs_value value = rs_value_point(&point, spatial);
    api_tell_value(facts, API_ON_THE_WAY, key, API_NO_INDEX, &value);
}

void api_tell_numbers(api_facts *facts, const char *key, const double *numbers, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (isfinite(numbers[i])) {
            API_TELL(facts, key, numbers[i]);
        }
    }
}

/* Gives how many numbers the item has. */
static int flatten(const rs_value *value, size_t item, double *at) {
    int count = 0;
    if (value->kind == RS_VALUE_NUMBER) {
        at[count++] = rs_double(value->number);
    } else if (value->kind == RS_VALUE_POINT || value->kind == RS_VALUE_POINTS) {
        at[count++] = rs_double(value->points[item].x);
        at[count++] = rs_double(value->points[item].y);
        at[count] = rs_double(value->points[item].z);
        count += value->spatial;
    } else if (value->kind == RS_VALUE_PIXEL || value->kind == RS_VALUE_PIXELS) {
        at[count++] = (double)value->pixels[item].x;
        at[count++] = (double)value->pixels[item].y;
    } else if (value->kind == RS_VALUE_MATRIX) {
        for (int size = value->matrix->size; count < size * size; count++) {
            at[count] = rs_double(value->matrix->at[count / size][count % size]);
        }
    }
    for (;
         value->kind == RS_VALUE_NUMBERS && (size_t)count < value->count && count < API_FACT_WIDTH;
         count++) {
        at[count] = rs_double(value->numbers[count]);
    }
    return count;
}

/* NOLINTBEGIN(misc-no-recursion): the code that builds a value sets its depth; JSON has DEEPEST */

void api_tell_value(api_facts *facts, api_place place, const char *key, int index,
                    const rs_value *value) {
    rs_value_kind kind = value->kind;
    bool several = kind == RS_VALUE_POINTS || kind == RS_VALUE_PIXELS || kind >= RS_VALUE_LIST;
    for (size_t i = 0; i < (several ? value->count : 1) && i < MOST_ITEMS; i++) {
        double at[API_FACT_WIDTH];
        int own = several && kind != RS_VALUE_RECORD ? (int)i : index;
        if (kind == RS_VALUE_RECORD) {
            api_tell_value(facts, place, value->cells[i].key, own, &value->cells[i].value);
        } else if (kind == RS_VALUE_LIST) {
            api_tell_value(facts, place, key, own, &value->values[i]);
        } else {
            api_tell_fact(facts, (api_fact){key, place, own,
                                            kind == RS_VALUE_MATRIX ? value->matrix->size : 1,
                                            flatten(value, i, at), at,
                                            kind == RS_VALUE_TEXT ? value->text : NULL});
        }
    }
}

static bool number_in(const json_t *json, double *number) {
    rs_num value = {0};
    bool spelt = json_is_string(json) &&
                 !rs_num_parse(json_string_value(json), json_string_length(json), &value);
    *number = spelt ? rs_double(value) : json_number_value(json);
    return spelt || json_is_number(json);
}

/* A problem may spell its points or a mirror as text. */
static void tell_numbers_in_text(api_facts *facts, const char *key, api_string text) {
    double at[2] = {0};
    for (size_t i = 0, count = 0;
         i < text.length && count < MOST_ITEMS && api_may_scan(facts->ctx, i); i++) {
        char *end = NULL;
        if (api_is_digit(text.text[i + (text.text[i] == '-')])) {
            at[count % 2] = strtod(text.text + i, &end);
            api_tell_fact(facts,
                          (api_fact){key, API_IN_PROBLEM, API_NO_INDEX, 1, 1, &at[count % 2]});
            if (count++ % 2) {
                api_tell_fact(facts, (api_fact){key, API_IN_PROBLEM, API_NO_INDEX, 1, 2, at});
            }
            i = (size_t)(end - text.text) - 1;
        }
    }
}

static void tell_problem(api_facts *facts, const char *key, json_t *json, int depth) {
    double at[API_FACT_WIDTH];
    size_t size = json_array_size(json);
    size_t count = number_in(json, at);
    while (count < size && count < API_FACT_WIDTH &&
           number_in(json_array_get(json, count), at + count)) {
        count++;
    }
    if (count && count >= size) {
        api_tell_fact(facts, (api_fact){key, API_IN_PROBLEM, API_NO_INDEX, 1, (int)count, at});
        return;
    }
    if (json_is_string(json)) {
        tell_numbers_in_text(facts, key, api_string_of(json_string_value(json)));
    }
    for (size_t i = 0;
         depth < DEEPEST && i < size && i < MOST_ITEMS && facts->count < MOST_FACTS / 4; i++) {
        tell_problem(facts, key, json_array_get(json, i), depth + 1);
    }
    for (void *it = json_object_iter(json); depth < DEEPEST && it;
         it = json_object_iter_next(json, it)) {
        tell_problem(facts, json_object_iter_key(it), json_object_iter_value(it), depth + 1);
    }
}

/* NOLINTEND(misc-no-recursion) */

static bool hear_setup(void *user, const rs_cell *cells, size_t count) {
    api_facts *facts = user;
    for (size_t i = 0; i < count; i++) {
        api_tell_value(facts, API_IN_SETUP, cells[i].key, API_NO_INDEX, &cells[i].value);
        (void)RS_PUSH(facts->ctx, &facts->setup,
                      (api_column){cells[i].key, .kind = cells[i].value.kind});
    }
    return rs_ok(facts->ctx);
}

/* Two columns whose keys end in x and y are a point too. */
static bool hear_row(void *user, const rs_cell *cells, size_t count, const char *sentence) {
    api_facts *facts = user;
    size_t row = facts->row_count++;
    (void)sentence;
    for (size_t i = 0; row < MOST_ITEMS && facts->count < MOST_FACTS / 2 && i < count; i++) {
        facts->rows_kept += i + 1 == count;
        api_tell_value(facts, API_IN_ROWS, cells[i].key, (int)row, &cells[i].value);
        if (i && cells[i - 1].value.kind == RS_VALUE_NUMBER &&
            cells[i].value.kind == RS_VALUE_NUMBER && api_list_holds("y py zone_y", cells[i].key)) {
            API_TELL_AT(facts, "point", (int)row, rs_double(cells[i - 1].value.number),
                        rs_double(cells[i].value.number));
        }
    }
    return rs_ok(facts->ctx);
}

static int pixel_order(const void *first, const void *second) {
    const rs_pixel *a = first;
    const rs_pixel *b = second;
    return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}

bool api_gather_facts(rs_context *ctx, const api_call *call, const json_t *problem,
                      api_facts *facts) {
    rs_trace trace = {.setup = hear_setup, .row = hear_row, .user = facts};
    *facts = (api_facts){ctx};
    tell_problem(facts, "", (json_t *)problem, 0);
    if (!call->op->run(ctx, call, &trace, &facts->result)) {
        return false;
    }
    for (size_t i = 0; i < facts->result.count; i++) {
        const rs_cell *cell = &facts->result.cells[i];
        if (!i && cell->value.kind == RS_VALUE_PIXELS) {
            facts->pixels = rs_copy(ctx, cell->value.pixels, cell->value.count, sizeof(rs_pixel));
            facts->pixel_count = facts->pixels ? cell->value.count : 0;
            rs_sort(ctx, facts->pixels, facts->pixel_count, sizeof(rs_pixel), pixel_order);
        } else {
            api_tell_value(facts, API_IN_RESULT, cell->key, API_NO_INDEX, &cell->value);
        }
    }
    const api_vocabulary *vocabulary = api_vocabulary_of(call);
    if (vocabulary->tell && rs_ok(ctx)) {
        vocabulary->tell(facts, call);
    }
    return rs_ok(ctx);
}

const api_fact *api_fact_find(const api_facts *facts, api_place place, const char *key, int index) {
    rs_work(facts->ctx, facts->count / 4);
    for (size_t i = 0; i < facts->count; i++) {
        const api_fact *fact = &facts->items[i];
        if (fact->place == place && (index == API_NO_INDEX || fact->index == index) &&
            strcmp(fact->key, key) == 0) {
            return fact;
        }
    }
    return NULL;
}

double api_fact_number(const api_facts *facts, api_place place, const char *key, int index) {
    const api_fact *fact = api_fact_find(facts, place, key, index);
    return fact && fact->count ? fact->at[0] : 0;
}

bool api_facts_hold_pixel(const api_facts *facts, double x, double y) {
    bool whole = fabs(x) < 1e15 && fabs(y) < 1e15 && x == floor(x) && y == floor(y);
    return whole && facts->pixel_count &&
           bsearch(&(rs_pixel){(int64_t)x, (int64_t)y}, facts->pixels, facts->pixel_count,
                   sizeof(rs_pixel), pixel_order);
}
