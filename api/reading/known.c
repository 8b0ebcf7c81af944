/* Whether a value is one that the problem gives, or that lies on the way to its solution. */
#include "api/reading/reader.h"

#include <math.h>

/* A value on the way may rest on others that were rounded. */
static const double SLACK = 0.012;
/* Above these sizes, a coordinate and any other number may be written as whole. */
static const double SMALL_COORDINATE = 2;
static const double SMALL_NUMBER = 10;

enum { LONGEST_POINT = 4 };

api_facts *read_facts(reader *r) {
    if (!r->facts->ctx && !api_gather_facts(r->ctx, r->call, r->problem, r->facts)) {
        *r->facts = (api_facts){r->ctx};
    }
    return r->facts;
}

/* As most facts are from any one value. */
static bool is_far(double given, double due) {
    return fabs(fabs(given) - fabs(due)) > 1 + SLACK * fabs(due);
}

/* A point may be rounded or cut to its pixel, and a large number rounded to a whole one. */
static bool is_near(const read_number *number, double due, bool of_point) {
    double given = rs_double(number->value);
    if (is_far(given, due)) {
        return false;
    }
    bool rounded = fabs(given - due) <= 0.5;
    bool as_pixel = fabs(due) > SMALL_COORDINATE && (rounded || given == trunc(due));
    bool as_number = fabs(due) > SMALL_NUMBER && rounded;
    bool made_whole = !number->places && due != round(due) && (of_point ? as_pixel : as_number);
    return made_whole || read_is_near(number, due, SLACK);
}

bool read_fits(const read_value *value, const double *due, size_t count) {
    for (; value; value = value->joined) {
        bool same = value->count == count;
        for (size_t i = 0; same && i < count; i++) {
            same = is_near(&value->at[i], due[i], count > 1);
        }
        if (same) {
            return true;
        }
    }
    return false;
}

const api_fact *read_find_fact(const api_facts *facts, const read_value *value, unsigned places,
                               const char *key, int index) {
    int axis = read_axis_of(key);
    if (!rs_work(facts->ctx, facts->count / 2)) {
        return NULL;
    }
    bool is_plain = axis < 0 && value && !value->joined && value->count;
    double first = is_plain ? read_at(value, 0) : 0;
    for (const api_fact *fact = facts->items, *end = READ_END(facts); fact < end; fact++) {
        if (is_plain && ((size_t)fact->count != value->count || is_far(first, fact->at[0]))) {
            continue;
        }
        bool has_key = !key || strcmp(key, fact->key) == 0;
        if ((!has_key && axis < 0) || !(READ_PLACE(fact->place) & places) ||
            (index != API_NO_INDEX && index != fact->index)) {
            continue;
        }
        bool has_axis = axis >= 0 && fact->rows == 1 && fact->count > 1 && axis < fact->count;
        if ((has_axis && read_fits(value, &fact->at[axis], 1)) ||
            (has_key && read_fits(value, fact->at, (size_t)fact->count))) {
            return fact;
        }
    }
    return NULL;
}

static bool is_known_number(const api_facts *facts, read_number number) {
    number.either_sign = true;
    for (const api_fact *fact = facts->items;
         fact < READ_END(facts) && rs_work(facts->ctx, 1 + (uint64_t)fact->count); fact++) {
        for (int i = 0; i < fact->count; i++) {
            if (is_near(&number, fact->at[i], fact->count > 1)) {
                return true;
            }
        }
    }
    return is_near(&number, 0, false) || is_near(&number, 1, false);
}

static bool is_known_point(const api_facts *facts, const read_value *value) {
    read_value plain = *value;
    if (plain.count > 2 && plain.rows == 1 && read_at(&plain, plain.count - 1) == 1) {
        plain.count--; /* a homogeneous point's w says nothing */
    }
    bool is_origin = true;
    for (size_t i = 0; i < plain.count; i++) {
        is_origin &= read_at(&plain, i) == 0;
    }
    return is_origin ||
           (value->count == 2 &&
            api_facts_hold_pixel(facts, read_at(value, 0), read_at(value, 1))) ||
           read_find_fact(facts, value, READ_ANYWHERE, NULL, API_NO_INDEX) ||
           read_find_fact(facts, &plain, READ_ANYWHERE, NULL, API_NO_INDEX);
}

bool read_is_known(const api_facts *facts, const read_value *value) {
    if (value->bracket && value->count > 1) {
        if (is_known_point(facts, value)) {
            return true;
        }
        /* An interval such as "[0, 1]", or a list too long for a point, goes number by number. */
        bool may_be_interval = value->bracket != '(' && value->count != 3;
        if (!may_be_interval && value->count <= LONGEST_POINT) {
            return false;
        }
    }
    for (; value; value = value->joined) {
        bool known = true;
        for (size_t i = 0; known && i < value->count; i++) {
            known = is_known_number(facts, value->at[i]);
        }
        if (known) {
            return true;
        }
    }
    return false;
}

bool read_is_column(const api_facts *facts, const read_value *list) {
    for (const api_fact *first = facts->items; first < READ_END(facts) && rs_work(facts->ctx, 1);
         first++) {
        bool same = first->count == 1 && first->index != API_NO_INDEX && first->index < 2;
        for (size_t i = 0; same && i < list->count; i++) {
            const api_fact *fact =
                api_fact_find(facts, first->place, first->key, first->index + (int)i);
            same = fact && fact->count == 1 && is_near(&list->at[i], fact->at[0], false);
        }
        if (same) {
            return true;
        }
    }
    return false;
}

bool read_numbers_rows(reader *r, const char *key) {
    const api_column *column = read_column(r, key);
    if (!column || column->role != API_GIVEN || column->kind != RS_VALUE_NUMBER ||
        read_axis_of(key) >= 0 || api_list_holds("k t", key)) {
        return false;
    }
    const api_facts *facts = read_facts(r);
    size_t rows = 0;
    for (const api_fact *fact = facts->items; fact < READ_END(facts) && rs_work(r->ctx, 1);
         fact++) {
        if (fact->place == API_IN_ROWS && strcmp(fact->key, key) == 0) {
            if (fact->count != 1 || fact->at[0] != fact->index) {
                return false;
            }
            rows++;
        }
    }
    return rows > 2;
}

/* A point of the plane may be written with a w of 1. */
static bool is_point(const read_value *value, const rs_point *point, bool spatial) {
    if (value->count < 2 || !rs_equal(value->at[0].value, point->x) ||
        !rs_equal(value->at[1].value, point->y)) {
        return false;
    }
    if (value->count == 2) {
        return !spatial;
    }
    return spatial ? rs_equal(value->at[2].value, point->z) : read_at(value, 2) == 1;
}

int read_given_point(reader *r, const read_value *value) {
    const rs_points *given = &read_facts(r)->given;
    for (size_t i = 0; i < given->count && i < READ_MOST_LABELS && rs_work(r->ctx, 2); i++) {
        if (is_point(value, &given->items[i], given->spatial)) {
            return (int)i;
        }
    }
    return -1;
}
