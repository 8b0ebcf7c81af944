/* The search for a column's rule. */
#include "api/reading/claims/column_rules.h"

#include <math.h>

enum { SHORT_COLUMN = 3 };

/* By its key in a row, or else by its part of a point. */
static const json_t *cell_in(const json_t *item, const char *key, size_t part) {
    if (key) {
        return json_object_get(item, key);
    }
    if (json_is_array(item)) {
        return json_array_get(item, part);
    }
    return part == 0 ? item : NULL;
}

static read_samples samples_of(rs_context *ctx, const json_t *list, size_t first, size_t count,
                               const char *key, size_t part) {
    read_samples found = {.at = rs_alloc(ctx, count + 1, sizeof(double)),
                          .unit = rs_alloc(ctx, count + 1, sizeof(double))};
    if (!found.at || !found.unit) {
        return found;
    }
    for (size_t i = 0; i < count && rs_work(ctx, 6); i++) {
        const json_t *cell = cell_in(json_array_get(list, first + i), key, part);
        api_cell_number number;
        bool has = api_parse_cell_number(ctx, cell, &number) && !number.blank;
        found.at[i] = has ? rs_double(number.value) : NAN;
        found.unit[i] = has && number.places > 0 ? pow(10, -number.places) : 0;
    }
    found.count = rs_ok(ctx) ? count : 0;
    return found;
}

static double predicted(const read_rule *by, size_t row) {
    size_t from = row + (size_t)by->shift;
    return from < by->from.count ? by->a * by->from.at[from] + by->b : NAN;
}

/* A cell may be off by just under a unit in the last place of either side. */
static read_keeping keeps(const read_rule *by, const read_samples *own, size_t row) {
    double gap = fabs(own->at[row] - predicted(by, row));
    if (isnan(gap)) {
        return READ_BEYOND_RULE;
    }
    double unit = fmax(by->from.unit[row + (size_t)by->shift] * fabs(by->a), own->unit[row]);
    return gap <= unit * 0.999 + 1e-9 ? READ_KEEPS_RULE : READ_BREAKS_RULE;
}

/* Some a and b fit any two cells, so the fewer the cells, the plainer the rule must be. */
static bool convinces(const read_rule *rule, size_t count) {
    bool is_copy = rule->a == 1 && rule->b == 0 && !rule->shift;
    if (is_copy && count <= SHORT_COLUMN && rule->hits >= rule->misses) {
        return true;
    }
    bool is_plain_and_kept = !rule->misses && fabs(rule->a) == 1;
    return rule->hits > 2 * rule->misses && (rule->hits > 2 || is_plain_and_kept);
}

static void try_rule(rs_context *ctx, read_rule next, const read_samples *own, read_rule *best) {
    for (size_t row = 0; row < own->count; row++) {
        read_keeping kept = keeps(&next, own, row);
        next.hits += kept == READ_KEEPS_RULE;
        next.misses += kept == READ_BREAKS_RULE;
    }
    rs_work(ctx, own->count);
    if (next.hits > best->hits && convinces(&next, own->count)) {
        *best = next;
    }
}

/* The factor and the offset are taken from the column's start, and again from its end. */
static void try_factors(rs_context *ctx, const read_rule *copy, const read_samples *own,
                        read_rule *best) {
    size_t last = own->count - 1;
    const size_t pairs[][2] = {{1, last}, {last - 1, 0}, {2, last}, {last, 0}};
    for (size_t pair = 0; pair < RS_COUNT(pairs) && (!best->key || best->misses); pair++) {
        size_t row = pairs[pair][0];
        size_t other = pairs[pair][1];
        double from = predicted(copy, row);
        double rise = (own->at[row] - own->at[other]) / (from - predicted(copy, other));
        const double factors[] = {1, -1, own->at[row] / from, rise, 2, -2};
        for (size_t i = 0; i < RS_COUNT(factors); i++) {
            read_rule next = *copy;
            next.a = factors[i];
            next.b = own->at[row] - next.a * from;
            if (isfinite(next.b) && next.a != 0 && next.a == round(next.a)) {
                try_rule(ctx, next, own, best);
            }
        }
    }
}

/* By any of these keys, or by any column but the counters if there are none. */
static read_rule find_rule(const read_own_rows *rows, const read_samples *own, const char *keys,
                           bool only_copies) {
    static const int SHIFTS[] = {0, 1, -1};
    read_rule best = {0};
    for (const api_column *column = rows->columns; column && column->key; column++) {
        bool is_settled = best.key && !best.misses && best.hits + 1 >= own->count;
        bool is_wanted =
            keys ? api_list_holds(keys, column->key) : !api_list_holds("k region", column->key);
        if (column->kind != RS_VALUE_NUMBER || is_settled || !is_wanted) {
            continue;
        }
        read_samples from =
            samples_of(rows->ctx, rows->rows, rows->first, own->count, column->key, 0);
        if (!from.count) {
            break;
        }
        for (size_t i = 0; i < RS_COUNT(SHIFTS); i++) {
            read_rule copy = {.key = column->key, .from = from, .shift = SHIFTS[i], .a = 1};
            try_rule(rows->ctx, copy, own, &best);
            if (!only_copies && own->count > 2) {
                try_factors(rows->ctx, &copy, own, &best);
            }
        }
    }
    return best;
}

static read_rule find_number_rule(const read_own_rows *rows, const read_samples *own,
                                  const char *key) {
    if (!key) {
        return find_rule(rows, own, NULL, false);
    }
    if (read_axis_of(key) >= 0) {
        return find_rule(rows, own, "x y px py", false);
    }
    return api_find_column(rows->columns, key) ? find_rule(rows, own, key, true) : (read_rule){0};
}

/* A point's x and y follow one each from those of the rows, either way round. */
static void find_point_rules(const read_own_rows *rows, read_ruled_column *column) {
    static const char *const AXES[] = {"x px", "y py"};
    read_rule *rules = column->rules;
    for (size_t turn = 0; turn < 2 && (!rules[0].key || rules[0].misses + rules[1].misses);
         turn++) {
        read_rule x = find_rule(rows, &column->parts[0], AXES[turn], false);
        read_rule y = find_rule(rows, &column->parts[1], AXES[!turn], false);
        if (x.key && y.key && x.hits + y.hits > rules[0].hits + rules[1].hits) {
            rules[0] = x;
            rules[1] = y;
        }
    }
}

/* That of the first cell that is a list; otherwise 1. */
static size_t width_of(const json_t *values) {
    size_t width = 0;
    for (size_t i = 0; i < json_array_size(values) && !width; i++) {
        width = json_array_size(json_array_get(values, i));
    }
    return width && width <= API_FACT_WIDTH ? width : 1;
}

bool read_find_rules(const read_own_rows *rows, const json_t *values, const char *key,
                     read_ruled_column *column) {
    *column = (read_ruled_column){.width = width_of(values)};
    if (column->width > READ_MOST_RULED_PARTS) {
        return false;
    }
    for (size_t part = 0; part < column->width; part++) {
        column->parts[part] = samples_of(rows->ctx, values, 0, json_array_size(values), NULL, part);
    }
    if (column->width == 1) {
        column->rules[0] = find_number_rule(rows, column->parts, key);
    } else if (!key) {
        find_point_rules(rows, column);
    }
    return column->rules[0].key != NULL;
}

read_keeping read_apply_rules(const read_ruled_column *column, size_t row, double *due) {
    read_keeping worst = READ_KEEPS_RULE;
    for (size_t part = 0; part < column->width; part++) {
        const read_rule *rule = &column->rules[part];
        const read_samples *own = &column->parts[part];
        read_keeping kept = isnan(own->at[row]) ? READ_KEEPS_RULE : keeps(rule, own, row);
        due[part] = kept == READ_BREAKS_RULE ? predicted(rule, row) : own->at[row];
        if (kept < worst) {
            worst = kept;
        }
    }
    return worst;
}
