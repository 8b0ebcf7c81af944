/* Checks the claims that have no cell of their own. In an answer's "claims" each has a "name", and
 * is
 *
 *     a value     {"of": "2dy", "value": 6}                 one that the key has on the way;
 *     a record    {"value": {"ymin": 1, "ymax": 5}}         all of one item, such as an edge;
 *     a column    {"of": "p", "row": 0, "values": [4, -6]}  beside the rows from that one on.
 *
 * A column must follow one of the student's own by a rule; see column_rules.h. A cell that breaks
 * the rule of its column is wrong, and so is a column whose rule is not the one that its name
 * promises. With "ahead", it promises the next row's values. */
#include "api/reading/claims/column_rules.h"

#include <math.h>

enum { MOST_OWN_ROWS = 256, MOST_WRONG = 100, NO_ROW = -1 };

/* How near a cell must be to a value of the solution to stand for it. */
static const double SAME_VALUE = 0.3;
/* A gap that is less than any other. */
static const double AT_THE_INDEX = -1e300;

typedef struct checker {
    rs_context *ctx;
    const api_call *call;
    const json_t *problem, *rows;
    api_facts facts; /* once they are needed */
    api_checked_claims *checked;
} checker;

/* One item of "claims". */
typedef struct claim {
    const char *name, *key; /* each may be NULL */
    int index;
    size_t first_row;
    json_t *value;
    const json_t *values;
    bool ahead;
} claim;

static void tell_point(api_facts *facts, const json_t *row, const char *x_key, const char *y_key) {
    read_value x = read_value_of_json(facts->ctx, json_object_get(row, x_key));
    read_value y = read_value_of_json(facts->ctx, json_object_get(row, y_key));
    if (x.count == 1 && y.count == 1) {
        API_TELL(facts, "point", read_at(&x, 0), read_at(&y, 0));
    }
}

void read_tell_rows(api_facts *facts, const json_t *rows) {
    for (size_t i = 0; i < json_array_size(rows) && i < MOST_OWN_ROWS; i++) {
        tell_point(facts, json_array_get(rows, i), "x", "y");
        tell_point(facts, json_array_get(rows, i), "px", "py");
    }
}

static const api_facts *facts_of(checker *c) {
    if (!c->facts.ctx && api_gather_facts(c->ctx, c->call, c->problem, &c->facts)) {
        read_tell_rows(&c->facts, c->rows);
    }
    return &c->facts;
}

/* To four places. */
static rs_value expected_value(rs_context *ctx, const double *due, size_t count) {
    rs_num *numbers = rs_alloc(ctx, count + 1, sizeof *numbers);
    if (!numbers || !count) {
        return rs_value_none();
    }
    for (size_t i = 0; i < count; i++) {
        numbers[i] = rs_decimal(round(due[i] * 1e4) / 1e4);
    }
    return count == 1 ? rs_value_num(*numbers) : rs_value_numbers(numbers, count);
}

static bool refute(checker *c, const claim *said, int64_t row, const json_t *got, const double *due,
                   size_t count) {
    api_wrong_claim wrong = {.name = said->name ? said->name : "the value",
                             .row = row,
                             .got = got,
                             .expected = expected_value(c->ctx, due, count)};
    return c->checked->count < MOST_WRONG && RS_PUSH(c->ctx, c->checked, wrong);
}

static bool has_word(checker *c, const char *key, const char *word) {
    const api_facts *facts = facts_of(c);
    for (const api_fact *fact = facts->items; fact < READ_END(facts) && rs_work(c->ctx, 1);
         fact++) {
        if (fact->word && strcmp(fact->key, key) == 0 && strcmp(fact->word, word) == 0) {
            return true;
        }
    }
    return false;
}

/* Whether the key has that value, or any key does if it is NULL. */
static bool holds(checker *c, const json_t *got, const char *key, int index) {
    const api_facts *facts = facts_of(c);
    read_value value = read_value_of_json(c->ctx, got);
    if (key && json_is_string(got) && has_word(c, key, json_string_value(got))) {
        return true;
    }
    if (!value.count) {
        return false;
    }
    bool any_key = !key || (strcmp(key, "point") == 0 && value.count > 1);
    return any_key ? read_is_known(facts, &value)
                   : read_find_fact(facts, &value, READ_ANYWHERE, key, index) != NULL;
}

/* What was due is the key's value at the index, or else its nearest. */
static void refute_value(checker *c, const claim *said, int64_t row, const json_t *got, int index) {
    const api_facts *facts = facts_of(c);
    read_value value = read_value_of_json(c->ctx, got);
    const api_fact *nearest = NULL;
    double least = INFINITY;
    for (const api_fact *fact = facts->items; fact < READ_END(facts) && rs_work(c->ctx, 2);
         fact++) {
        bool suits = value.count && (uint32_t)fact->count == value.count &&
                     strcmp(fact->key, said->key) == 0;
        if (!suits) {
            continue;
        }
        double gap = index != API_NO_INDEX && index == fact->index ? AT_THE_INDEX : 0;
        for (size_t i = 0; i < value.count; i++) {
            gap += fabs(read_at(&value, i) - fact->at[i]);
        }
        if (gap < least) {
            least = gap;
            nearest = fact;
        }
    }
    refute(c, said, row, got, nearest ? nearest->at : NULL, nearest ? value.count : 0);
}

/* How badly a record describes the item that a fact is of. `missed` is its last wrong number. */
static size_t count_misses(checker *c, json_t *record, const api_fact *item,
                           const api_fact **missed) {
    size_t misses = 0;
    const char *key = NULL;
    const json_t *got = NULL;
    json_object_foreach (record, key, got) {
        const api_fact *fact = api_fact_find(facts_of(c), item->place, key, item->index);
        read_value value = read_value_of_json(c->ctx, got);
        if (!fact) {
            misses += API_FACT_WIDTH; /* worse than any wrong numbers */
        } else if (!fact->count) {
            misses++;
        } else if (!read_fits(&value, fact->at, 1)) {
            misses++;
            *missed = fact;
        }
    }
    return misses;
}

/* Against the item that it describes best. */
static void check_record(checker *c, const claim *said) {
    const api_facts *facts = facts_of(c);
    const char *first = json_object_iter_key(json_object_iter(said->value));
    if (!first) {
        return;
    }
    size_t fewest = SIZE_MAX;
    const api_fact *due = NULL;
    for (const api_fact *item = facts->items;
         fewest && item < READ_END(facts) && rs_work(c->ctx, 2); item++) {
        if (strcmp(item->key, first) != 0) {
            continue;
        }
        const api_fact *missed = NULL;
        size_t misses = count_misses(c, said->value, item, &missed);
        if (misses < fewest) {
            fewest = misses;
            due = missed;
        }
    }
    if (due) {
        refute(c, said, NO_ROW, json_object_get(said->value, due->key), due->at, 1);
    }
}

static void leave_unchecked_unless_known(checker *c, const claim *said, const json_t *got) {
    if (!holds(c, got, said->key, API_NO_INDEX)) {
        c->checked->unchecked = said->name;
    }
}

/* Past the student's last row, the solution says what follows that row's value. */
static void check_next_value(checker *c, const claim *said, int64_t row, const json_t *got,
                             double last) {
    const api_facts *facts = facts_of(c);
    const api_fact *due = NULL;
    for (const api_fact *fact = facts->items; fact < READ_END(facts) && rs_work(c->ctx, 1);
         fact++) {
        bool is_last = fact->count == 1 && fact->index != API_NO_INDEX &&
                       fabs(fact->at[0] - last) < SAME_VALUE && strcmp(fact->key, said->key) == 0;
        if (!is_last) {
            continue;
        }
        if (holds(c, got, said->key, fact->index + 1)) {
            return;
        }
        const api_fact *next = api_fact_find(facts, API_ON_THE_WAY, said->key, fact->index + 1);
        if (next) {
            due = next;
        }
    }
    if (due) {
        refute(c, said, row, got, due->at, 1);
    } else {
        leave_unchecked_unless_known(c, said, got);
    }
}

static void check_cell(checker *c, const claim *said, const read_ruled_column *column, size_t at) {
    const json_t *got = json_array_get(said->values, at);
    int64_t row = (int64_t)(said->first_row + at);
    double due[READ_MOST_RULED_PARTS];
    read_keeping kept = read_apply_rules(column, at, due);
    if (kept == READ_BREAKS_RULE) {
        /* A column may start from the key's first value or the first point, whatever its rule. */
        const char *start = column->width == 1 ? said->key : "start";
        if (at || !start || !holds(c, got, start, column->width == 1 ? 0 : API_NO_INDEX)) {
            refute(c, said, row, got, due, column->width);
        }
    } else if (kept == READ_BEYOND_RULE) {
        bool is_last = at + 1 == json_array_size(said->values);
        if (is_last && said->key && read_axis_of(said->key) < 0) {
            check_next_value(c, said, row, got, column->rules->from.at[at]);
        } else if (said->key || column->width > 1) {
            leave_unchecked_unless_known(c, said, got);
        }
    }
}

static bool is_unknown_cell(checker *c, const claim *said, size_t at) {
    const json_t *got = json_array_get(said->values, at);
    return !json_is_null(got) && !holds(c, got, said->key, API_NO_INDEX);
}

/* With no rule, each cell must be some value of the key. If more than a third are not, the column
 * may be something else, unless the trace has it. */
static void check_cells_alone(checker *c, const claim *said) {
    size_t count = json_array_size(said->values);
    size_t misses = 0;
    for (size_t at = 0; at < count && rs_ok(c->ctx); at++) {
        misses += is_unknown_cell(c, said, at);
    }
    if (!misses) {
        return;
    }
    bool is_sure = said->key && read_axis_of(said->key) < 0 &&
                   (3 * misses <= count || api_find_column(c->call->algorithm->columns, said->key));
    if (!is_sure) {
        c->checked->unchecked = said->name;
        return;
    }
    for (size_t at = 0; at < count && rs_ok(c->ctx); at++) {
        if (is_unknown_cell(c, said, at)) {
            refute_value(c, said, (int64_t)(said->first_row + at), json_array_get(said->values, at),
                         API_NO_INDEX);
        }
    }
}

/* Whether the half of a header, such as "-y" or "xc + x", names what the rule follows, with its
 * sign. Also true if it names no coordinate. */
static bool half_names_rule(api_string half, const read_rule *rule) {
    for (size_t at = half.length; at-- > 0;) {
        char axis = api_lower(half.text[at]);
        if (!api_is_among(axis, "xy") || api_is_among(api_char_at(half, at + 1), "c0")) {
            continue;
        }
        api_string before = api_trim(api_slice(half, 0, at));
        bool negated = api_char_at(before, before.length - 1) == '-';
        return strchr(rule->key, axis) && negated == (rule->a < 0);
    }
    return true;
}

/* A column of points is what its header says: "(-y, x)", or pixels that are plotted. */
static bool keeps_its_promise(checker *c, const claim *said, const read_ruled_column *column) {
    api_string name = api_string_of(said->name ? said->name : "");
    const read_rule *rules = column->rules;
    size_t comma = api_find_any(name, ",");
    size_t count = json_array_size(said->values);
    size_t unknown = 0;
    bool is_mirror =
        comma < name.length && (api_holds_any(name, "-") || api_find_any(name, "yY") < comma);
    bool is_of_zone = api_holds_word(c->ctx, name, "zone");
    if (is_mirror && !is_of_zone && count > 2 &&
        (!half_names_rule(api_slice(name, 0, comma), &rules[0]) ||
         !half_names_rule(api_rest(name, comma), &rules[1]))) {
        return false;
    }
    if (rules[0].b == 0 && rules[1].b == 0 && !api_holds_word(c->ctx, name, "plot plotted")) {
        return true;
    }
    for (size_t at = 0; at < count && rs_ok(c->ctx); at++) {
        unknown += is_unknown_cell(c, said, at);
    }
    return 2 * unknown <= count;
}

static void check_column(checker *c, const claim *said) {
    read_own_rows rows = {c->ctx, c->call->algorithm->columns, c->rows, said->first_row};
    read_ruled_column column;
    if (!read_find_rules(&rows, said->values, said->key, &column)) {
        check_cells_alone(c, said);
        return;
    }
    if (said->ahead && !column.rules->misses && column.rules->hits > 2) {
        column.rules->shift = 1;
    }
    if (column.width > 1 && !keeps_its_promise(c, said, &column)) {
        refute(c, said, (int64_t)said->first_row, json_array_get(said->values, 0), NULL, 0);
        return;
    }
    for (size_t at = 0; at < json_array_size(said->values) && rs_work(c->ctx, 4); at++) {
        check_cell(c, said, &column, at);
    }
}

static int64_t clamped(const json_t *integer, int64_t most) {
    return rs_most(0, rs_least(json_integer_value(integer), most));
}

static claim claim_of(const json_t *json) {
    const json_t *index = json_object_get(json, "index");
    return (claim){
        .name = json_string_value(json_object_get(json, "name")),
        .key = json_string_value(json_object_get(json, "of")),
        .index = json_is_integer(index) ? (int)clamped(index, INT16_MAX) : API_NO_INDEX,
        .first_row = (size_t)clamped(json_object_get(json, "row"), INT32_MAX),
        .value = json_object_get(json, "value"),
        .values = json_object_get(json, "values"),
        .ahead = json_is_true(json_object_get(json, "ahead")),
    };
}

bool api_check_claims(api_job *job, const api_node *object, const api_call *call,
                      const json_t *problem, api_checked_claims *checked) {
    api_node claims = api_child(object, "claims");
    checker c = {job->ctx, call, problem, json_object_get(object->json, "rows"),
                 .checked = checked};
    *checked = (api_checked_claims){0};
    for (size_t i = 0; i < json_array_size(claims.json) && rs_work(job->ctx, 20); i++) {
        api_node node = api_item(&claims, i);
        claim said = claim_of(node.json);
        if (json_is_array(said.values)) {
            check_column(&c, &said);
        } else if (json_is_object(said.value)) {
            check_record(&c, &said);
        } else if (!said.value || !said.key) {
            return api_fail_unreadable(job, &node,
                                       "a claim needs \"of\" and \"value\", or \"values\"");
        } else if (!holds(&c, said.value, said.key, said.index)) {
            refute_value(&c, &said, NO_ROW, said.value, said.index);
        }
    }
    return rs_ok(job->ctx);
}
