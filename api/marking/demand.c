#include "api/marking/demand.h"
#include "api/core/names.h"
#include "api/marking/rules.h"

#include <string.h>

static int own_part(const api_op *op, api_place place, const char *key) {
    return place == API_IN_SETUP  ? GRADE_SETUP
           : place == API_IN_ROWS ? GRADE_ROWS
                                  : grade_part_index(op, key);
}

static int count_words(const char *words) {
    int count = 1;
    for (; *words; words++) {
        count += *words == ' ';
    }
    return count;
}

/* The solution's values of the setup that the answer gives, by their bits. */
static uint32_t setup_given(const grade_part *truth, const grade_part *given) {
    uint32_t bits = 0;
    for (size_t i = 0; truth->count && given->count && given->columns[i]; i++) {
        for (size_t j = 0; given->items->cells[i].kind != GRADE_BLANK && truth->columns[j]; j++) {
            bits |= (uint32_t)api_name_is(api_string_of(given->columns[i]), truth->columns[j]) << j;
        }
    }
    return bits;
}

bool grade_layout_suits(const api_call *call, const grade_answer *answer, const grade_part *table) {
    for (size_t i = 0; table->layout && i < call->ask.count; i++) {
        const api_asked *asked = &call->ask.items[i];
        /* Pixels that stand in the place of points hide the points. */
        bool hides = table->excluded_columns & grade_column_bits(table, "px") &&
                     asked->columns & grade_column_bits(table, "x y");
        bool lacks_first = asked->columns & table->early_columns && api_asks_for_item(asked, 0) &&
                           !answer->parts[GRADE_SETUP].count;
        if (hides || lacks_first) {
            return false;
        }
    }
    return true;
}

static bool columns_equal(rs_context *ctx, const grade_part *table, size_t a, size_t b) {
    size_t row = 0;
    while (row < table->count && rs_work(ctx, 1) &&
           grade_cells_equal(&table->items[row].cells[a], &table->items[row].cells[b], 1)) {
        row++;
    }
    return row == table->count;
}

/* A column need not be written twice: where x is whole, it is round(x) too. */
static uint32_t columns_shown(rs_context *ctx, const grade_part *table, uint32_t asked,
                              uint32_t used) {
    uint32_t shown = asked;
    for (size_t i = 0; table->columns[i]; i++) {
        for (size_t j = 0; (shown & ~used) >> i & 1 && table->columns[j]; j++) {
            if (used >> j & 1 && columns_equal(ctx, table, i, j)) {
                shown = (shown & ~(1U << i)) | 1U << j;
            }
        }
    }
    return shown;
}

typedef struct finder {
    const api_call *call;
    const api_op *op;
    const grade_solution *solution;
    const grade_part *table;
    const grade_answer *answer;
    uint32_t setup_given;
} finder;

/* Sets the part and its columns, and says whether the answer has them all. */
static bool look_in(const finder *find, api_place place, const char *keys, grade_demand *demand) {
    const grade_part *setup = &find->solution->parts[GRADE_SETUP];
    demand->part = own_part(find->op, place, keys);
    if (place == API_IN_RESULT) {
        demand->columns = UINT32_MAX;
        return find->answer->parts[demand->part].present ||
               (find->answer->picture.present && demand->part == grade_picture_index(find->op));
    }
    demand->columns = place == API_IN_ROWS ? grade_column_bits(find->table, keys)
                      : setup->count       ? grade_column_bits(setup, keys)
                                           : 0;
    uint32_t given = place == API_IN_ROWS ? find->answer->used : find->setup_given;
    return __builtin_popcount(demand->columns & given) == count_words(keys);
}

/* Where a size is asked for in two units, the work is to change one into the other. */
static bool is_asked_too(const finder *find, const api_stand_in *other) {
    return other->place == API_IN_RESULT && api_ask_find(find->call, API_IN_RESULT, other->keys) &&
           find->op->results[grade_part_index(find->op, other->keys) - GRADE_RESULTS].kind ==
               RS_VALUE_NUMBER;
}

static void find_stand_in(const finder *find, grade_demand *demand) {
    for (const api_stand_in *other = find->op->stand_ins; other && other->key; other++) {
        grade_demand found = *demand;
        if (strcmp(other->key, demand->asked->key) != 0 || is_asked_too(find, other) ||
            !look_in(find, other->place, other->keys, &found)) {
            continue;
        }
        /* A walk's first pixel has no row in the trace. */
        bool has_start = found.part == GRADE_ROWS && find->solution->parts[GRADE_ROWS].late_columns;
        if (other->item == API_LONE_ITEMS) {
            const grade_cell *list = find->table->count
                                         ? &find->table->items->cells[__builtin_ctz(found.columns)]
                                         : NULL;
            found.between = list && list->kind == GRADE_LIST && list->count ? list->count - 1 : 0;
            *demand = found;
            return;
        }
        found.is_one_item = other->item != 0;
        found.index = other->item == API_LAST_ITEM ? (int64_t)find->table->count - 1
                      : other->item                ? other->item - 1
                                                   : has_start;
        *demand = found;
        return;
    }
}

bool grade_find_demands(rs_context *ctx, const api_call *call, const grade_solution *solution,
                        const grade_part *table, const grade_answer *answer,
                        grade_demands *demands) {
    *demands = (grade_demands){0};
    if (!call->ask.count) {
        return true;
    }
    const finder find = {
        call,  call->op, solution,
        table, answer,   setup_given(&solution->parts[GRADE_SETUP], &answer->parts[GRADE_SETUP])};
    demands->items = rs_alloc(ctx, call->ask.count, sizeof *demands->items);
    for (; demands->items && demands->count < call->ask.count && rs_work(ctx, 40);
         demands->count++) {
        const api_asked *asked = &call->ask.items[demands->count];
        grade_demand *demand = &demands->items[demands->count];
        int own = own_part(call->op, asked->place, asked->key);
        *demand = (grade_demand){asked, own, own};
        if (asked->place == API_IN_ROWS) {
            demand->columns = columns_shown(ctx, table, asked->columns, answer->used);
        } else if (!look_in(&find, asked->place, asked->key, demand)) {
            find_stand_in(&find, demand);
        }
    }
    return rs_ok(ctx);
}

void grade_move_demand(grade_demand *demand, int part) {
    *demand = (grade_demand){demand->asked, demand->own, part, UINT32_MAX};
}

static bool takes_in(const grade_demand *demand, int64_t index) {
    if (demand->is_one_item) {
        return index == demand->index;
    }
    if (demand->between && (index + 1) % (demand->between + 1)) {
        return false;
    }
    index = index / (demand->between + 1) + demand->index;
    return !api_asks_for_some(demand->asked) ||
           (index >= 0 && api_asks_for_item(demand->asked, (size_t)index));
}

uint32_t grade_demanded_columns(const grade_demand *demand, int part, const grade_part *truth,
                                size_t at) {
    if (demand->part != part) {
        return 0;
    }
    uint32_t late = truth->late_columns;
    uint32_t early = truth->early_columns;
    return demand->columns & ((takes_in(demand, (int64_t)at) ? ~(late | early) : 0) |
                              (late && takes_in(demand, (int64_t)at - 1) ? late : 0) |
                              (early && takes_in(demand, (int64_t)at + 1) ? early : 0));
}

uint32_t grade_all_demanded_columns(const grade_demands *demands, int part, const grade_part *truth,
                                    size_t at) {
    uint32_t columns = 0;
    for (size_t i = 0; i < demands->count; i++) {
        columns |= grade_demanded_columns(&demands->items[i], part, truth, at);
    }
    return columns;
}

size_t grade_demanded_end(const grade_demands *demands, int part, const grade_part *truth) {
    size_t end = 0;
    for (const grade_demand *demand = demands->items; demand < demands->items + demands->count;
         demand++) {
        if (demand->part != part) {
            continue;
        }
        if (!demand->is_one_item && !api_asks_for_some(demand->asked)) {
            return SIZE_MAX;
        }
        size_t own = demand->is_one_item ? (size_t)demand->index + 1
                                         : api_asked_end(demand->asked) - (size_t)demand->index;
        own *= (size_t)demand->between + 1;
        own += (demand->columns & truth->late_columns) != 0;
        end = own > end ? own : end;
    }
    return end;
}

int grade_demanded_places(const grade_demands *demands, int part) {
    int64_t places = 0;
    for (size_t i = 0; i < demands->count; i++) {
        const grade_demand *demand = &demands->items[i];
        places = demand->part == part ? rs_most(places, demand->asked->places) : places;
    }
    return (int)places;
}

size_t grade_picked_count(const grade_demands *demands, int part) {
    size_t count = 0;
    for (size_t i = 0; i < demands->count; i++) {
        const grade_demand *demand = &demands->items[i];
        if (demand->part == part && !demand->asked->at.count) {
            return 0;
        }
        count += demand->part == part ? demand->asked->at.count : 0;
    }
    return count;
}
