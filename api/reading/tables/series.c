/* Rows that are told in sentences. The values under each name make a column, in which a value that
 * is only said again counts once. Where the columns do not line up, their values are left as
 * claims.
 */
#include "api/reading/tables/table.h"

#include <math.h>

enum { MOST_SERIES = 6, FEWEST_ROWS = 2, MOST_MOVED = 8, MOST_LOOKED_BACK = 4, WORK_PER_CELL = 20 };

typedef struct column {
    const char *key;
    read_series values;
    bool all_fit;
    size_t due; /* the solution's rows, or the first few that are asked for */
} column;

static int subscript_of(const reader *r, const read_mention *mention) {
    return read_meaning_of(r, mention)->number;
}

/* The setup's "p0" is the first of the column "p". */
static bool names_cell(const api_term *term, const char *key) {
    size_t length = strlen(key);
    if (!term->key || strncmp(term->key, key, length) != 0) {
        return false;
    }
    const char *ending = term->key + length;
    return term->place == API_IN_SETUP ? strcmp(ending, "0") == 0
                                       : term->place == API_IN_ROWS && !*ending;
}

/* The facts of a long solution stop short. A column that was told loosely up to there goes on so.
 */
static bool outruns_facts(reader *r, const read_mention *mention, const read_series *values) {
    size_t kept = read_facts(r)->rows_kept;
    return kept && kept < read_facts(r)->row_count && values->count >= kept &&
           mention > values->items[kept - 1] &&
           read_meaning_of(r, values->items[kept - 1])->term.use & API_LOOSE;
}

static bool is_cell(reader *r, const read_mention *mention, const column *of) {
    const read_meaning *meaning = read_meaning_of(r, mention);
    bool is_number = read_as(&mention->value, 1) && !mention->value.bracket;
    bool is_sure = meaning->fits || !(meaning->term.use & API_LOOSE);
    return names_cell(&meaning->term, of->key) && is_number && mention->cue != READ_PROMPT &&
           (is_sure || outruns_facts(r, mention, &of->values));
}

/* "p1 = 2. Since p1 = 2 > 0, …". With no subscripts, a value is new if a step has come between. */
static bool says_again(const reader *r, const read_series *values, const read_mention *mention,
                       size_t steps) {
    int own = subscript_of(r, mention);
    for (size_t back = 1; back <= values->count && back <= MOST_LOOKED_BACK; back++) {
        const read_mention *earlier = values->items[values->count - back];
        int other = subscript_of(r, earlier);
        bool numbered = own != API_NO_INDEX && other != API_NO_INDEX;
        bool same_step = numbered ? own == other : back == 1 && values->count > steps;
        if (same_step && read_values_agree(&earlier->value, &mention->value)) {
            return true;
        }
    }
    return false;
}

/* A value belongs where its subscript says, unless the count starts again in each region. */
static void add_in_order(reader *r, read_series *values, read_mention *mention) {
    int own = subscript_of(r, mention);
    size_t at = values->count;
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the items are pointers. */
    if (!RS_PUSH(r->ctx, values, mention) || own == API_NO_INDEX || read_column(r, "region")) {
        return;
    }
    while (at && values->count - at <= MOST_MOVED && subscript_of(r, values->items[at - 1]) > own) {
        values->items[at] = values->items[at - 1];
        at--;
    }
    values->items[at] = mention;
}

static column gather(reader *r, const char *key, const read_points *steps) {
    column found = {.key = key, .all_fit = true, .due = read_facts(r)->row_count};
    const api_asked *asked = api_ask_find(r->call, API_IN_ROWS, "rows");
    if (asked && asked->first && (size_t)asked->first < found.due) {
        found.due = (size_t)asked->first;
    }
    size_t steps_before = 0;
    size_t numbered = 0;
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        numbered += subscript_of(r, mention) != API_NO_INDEX && is_cell(r, mention, &found);
    }
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        while (steps_before < steps->count && steps->items[steps_before].mention < mention) {
            steps_before++;
        }
        if (!is_cell(r, mention, &found)) {
            continue;
        }
        /* Beside a whole column of numbered values, one with no number is part of a rule. */
        const read_meaning *meaning = read_meaning_of(r, mention);
        bool in_rule = numbered >= found.due && meaning->number == API_NO_INDEX &&
                       meaning->term.place == API_IN_ROWS;
        if (in_rule) {
            mention->accounted = rs_sign(mention->value.at->value) == 0; /* "if p = 0" */
        } else if (!says_again(r, &found.values, mention, steps_before)) {
            found.all_fit &= meaning->fits;
            add_in_order(r, &found.values, mention);
        }
    }
    return found;
}

/* Whether the values are the solution's, from that row to its last, as far as the facts go. */
static bool follows_solution(reader *r, const column *found, size_t first) {
    bool same = first + found->values.count >= found->due;
    size_t end = found->due < read_facts(r)->rows_kept ? found->due : read_facts(r)->rows_kept;
    for (size_t i = 0; same && first + i < end; i++) {
        const api_fact *due =
            api_fact_find(read_facts(r), API_IN_ROWS, found->key, (int)(first + i));
        same = due && read_fits(&found->values.items[i]->value, due->at, 1);
    }
    return same;
}

/* Whether the values, though each lies on the way, are not the solution's in its order. */
static bool is_out_of_step(reader *r, const column *found) {
    return found->all_fit && !follows_solution(r, found, 0) && !follows_solution(r, found, 1);
}

/* `height` is that of the steps, or else of the columns so far; 0 if there are neither. */
static bool lines_up(const column *found, size_t height, bool has_steps) {
    size_t told = found->values.count;
    if (!height) {
        return 2 * told > found->due;
    }
    return has_steps ? told + 1 >= height && told <= height + 1 : told == height;
}

static void add_row(reader *r, const column *columns, size_t count, size_t row,
                    const read_value *pixel) {
    json_t *object = json_object();
    read_append(r, read_part(r, "rows", json_array), object);
    for (size_t i = 0; i < count && rs_work(r->ctx, WORK_PER_CELL); i++) {
        const read_series *values = &columns[i].values;
        const read_value *value =
            row < values->count ? read_one_number(r, values->items[row], false) : NULL;
        read_set(r, object, columns[i].key, value ? read_json_number(r, value->at) : json_null());
    }
    if (!pixel) {
        return;
    }
    for (size_t axis = 0; axis < 2 && rs_ok(r->ctx); axis++) {
        read_set(r, object, axis ? "y" : "x", read_json_number(r, &pixel->at[axis]));
    }
}

/* Its values up to the last row's, with those that were only said again. */
static void account_for(reader *r, const column *used, size_t height) {
    size_t count = used->values.count < height ? used->values.count : height;
    const read_mention *last = used->values.items[count - 1];
    for (read_mention *mention = NULL; (mention = read_next(r, mention)) && mention <= last;) {
        mention->accounted = is_cell(r, mention, used);
    }
}

bool read_rows_in_sentences(reader *r, const read_points *steps) {
    if (!r->vocabulary->series || json_object_get(r->object, "rows")) {
        return false;
    }
    column columns[MOST_SERIES];
    size_t count = 0;
    size_t height = steps->count;
    for (const api_column *each = r->call->algorithm->columns; each->key && count < MOST_SERIES;
         each++) {
        if (each->kind != RS_VALUE_NUMBER || !api_list_holds(r->vocabulary->series, each->key)) {
            continue;
        }
        column found = gather(r, each->key, steps);
        if (found.values.count >= FEWEST_ROWS && lines_up(&found, height, steps->count > 0) &&
            !is_out_of_step(r, &found)) {
            columns[count++] = found;
            height = steps->count ? steps->count : found.values.count;
        }
    }
    if (!count) {
        return false;
    }
    for (size_t row = 0; row < height && rs_ok(r->ctx); row++) {
        add_row(r, columns, count, row, steps->count ? &steps->items[row].value : NULL);
    }
    for (size_t i = 0; i < count; i++) {
        account_for(r, &columns[i], height);
    }
    if (!steps->count) {
        read_doubt(r, API_IF_ROWS_ARE_ODD, "second-reading",
                   "The steps were picked out of sentences, which may be read another way.");
    }
    return true;
}

static bool is_next_to(const reader *r, const json_t *row, const read_value *pixel) {
    read_value x = read_value_of_json(r->ctx, json_object_get(row, "x"));
    read_value y = read_value_of_json(r->ctx, json_object_get(row, "y"));
    return x.count && y.count &&
           fmax(fabs(read_at(&x, 0) - read_at(pixel, 0)),
                fabs(read_at(&y, 0) - read_at(pixel, 1))) == 1;
}

/* Whether the rows stop short, and the step is the one that would come next. */
static bool goes_on(reader *r, const read_point *step, const char *key) {
    const json_t *rows = json_object_get(r->object, "rows");
    const json_t *last = json_array_get(rows, json_array_size(rows) - 1);
    return step->size == 1 && json_array_size(rows) < read_facts(r)->row_count &&
           json_object_get(last, key) && is_next_to(r, last, &step->value);
}

void read_more_rows(reader *r, const read_points *steps) {
    const char *key = r->vocabulary->series;
    if (!r->table || !key || !read_column(r, key)) {
        return;
    }
    read_mention *seen = NULL;
    for (const read_point *step = steps->items; step < READ_END(steps); step++) {
        read_mention *value = NULL;
        for (read_mention *next; (next = read_next(r, seen)) && next < step->mention; seen = next) {
            bool is_below_table = next->range.from >= r->table->grid.lines.to;
            if (is_below_table && is_cell(r, next, &(column){key})) {
                value = next;
            }
        }
        if (value && goes_on(r, step, key)) {
            column one = {.key = key, .values = {.items = &value, .count = 1}};
            add_row(r, &one, 1, 0, &step->value);
            value->accounted = step->mention->accounted = true;
        }
    }
}
