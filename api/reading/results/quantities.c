/* Results that are one quantity, known by a name, a unit or their size. */
#include "api/reading/names/statements.h"

#include <math.h>

enum { MOST_PARTS = 4, MOST_GUESSES = 6 };

/* How far a value is from a result. Between these, it is the logarithm of their ratio. */
static const double FITTING = -1;
static const double FARTHEST = 1e9;

typedef struct search {
    reader *r;
    bool is_main; /* the problem has no result of another shape */
    read_statements results;
    size_t guesses;          /* bare values that are neither right nor on the way */
    read_statement fallback; /* counts if nothing else gives a main result */
} search;

bool read_is_minor(const reader *r, const char *key) {
    for (const api_term *term = r->vocabulary->terms; term->key; term++) {
        if (term->use & API_MINOR && strcmp(term->key, key) == 0) {
            return !api_ask_find(r->call, API_IN_RESULT, key);
        }
    }
    return false;
}

static bool names_result(const read_meaning *meaning) {
    return meaning->term.key && meaning->term.place == API_IN_RESULT &&
           (meaning->fits || !(meaning->term.use & API_LOOSE));
}

static bool is_list_key(const reader *r, const char *key) {
    return r->list && strcmp(key, r->list->key) == 0;
}

static double distance(const read_value *value, const api_fact *fact) {
    if (read_fits(value, fact->at, (size_t)fact->count)) {
        return FITTING;
    }
    return value->count > 1 ? 1 : fmin(FARTHEST, fabs(log(fabs(read_at(value, 0) / fact->at[0]))));
}

static const api_term *unit_for(const read_meanings *units, const char *key) {
    for (size_t i = units->count; i-- > 0;) {
        if (strcmp(units->at[i].term.key, key) == 0) {
            return &units->at[i].term;
        }
    }
    return NULL;
}

/* In the fact's shape and unit. It has no numbers if it cannot be read so. */
static read_value value_like(reader *r, const read_mention *mention, const api_fact *fact,
                             const api_term *unit) {
    const read_value *shaped = read_as(&mention->value, (size_t)fact->count);
    if (fact->count == 1) {
        /* Where a large whole number is due, "1,024" is one. */
        bool counted = fact->at[0] == floor(fact->at[0]) && fact->at[0] >= 1000;
        shaped = read_one_number(r, mention, counted);
    }
    if (!shaped) {
        return (read_value){0};
    }
    read_number *scaled =
        unit && unit->power ? rs_copy(r->ctx, shaped->at, 1, sizeof *scaled) : NULL;
    if (!scaled) {
        return *shaped;
    }
    read_scale_by_ten(scaled, unit->power);
    return (read_value){.at = scaled, .count = 1, .rows = 1};
}

static bool is_sought(const reader *r, const char *key) {
    return r->subject ? read_is_subject(r, key) : api_ask_find(r->call, API_IN_RESULT, key) != NULL;
}

read_statement read_nearest_result(reader *r, read_mention *mention) {
    const api_facts *facts = read_facts(r);
    const read_meaning *meaning = read_meaning_of(r, mention);
    read_meanings units = {.count = 0};
    read_statement best = {.part = READ_ALL_PARTS, .mention = mention};
    double least = INFINITY;
    read_add_meanings(r, read_name_of(&r->text, mention->unit).text, API_UNITS, &units);
    bool by_name = names_result(meaning) && !units.count;
    for (const api_fact *fact = facts->items; fact < READ_END(facts) && rs_work(r->ctx, 4);
         fact++) {
        if (fact->place != API_IN_RESULT || fact->index > 0) {
            continue;
        }
        const api_term *unit = unit_for(&units, fact->key);
        bool is_asked = is_sought(r, fact->key);
        bool suits_unit =
            mention->unit.from ? unit != NULL : is_asked || !read_is_minor(r, fact->key);
        bool allowed = by_name ? strcmp(meaning->term.key, fact->key) == 0
                               : suits_unit && !is_list_key(r, fact->key);
        read_value value = allowed ? value_like(r, mention, fact, unit) : (read_value){0};
        double gap = value.count ? distance(&value, fact) : INFINITY;
        /* What is asked for comes first, but for another result's own value among working. */
        bool fits = gap == FITTING;
        if (r->call->ask.count && !is_asked) {
            gap = fits && r->mentions.count > 1 ? FITTING / 2 : gap + 2 * FARTHEST;
        }
        if (gap < least) {
            least = gap;
            best = (read_statement){fact->key, READ_ALL_PARTS, mention, value, fits};
        }
    }
    return best;
}

static bool may_be_result(const search *s, const read_mention *mention) {
    const read_meaning *meaning = read_meaning_of(s->r, mention);
    bool beside_verdict =
        s->r->truth && !s->r->list && (mention->unit.from || meaning->term.place == API_IN_RESULT);
    return s->is_main || names_result(meaning) || beside_verdict;
}

/* It has its value, or is for the pass that reads the list, or only repeats the problem. */
static bool is_taken(reader *r, const char *key) {
    return json_object_get(r->object, key) || is_list_key(r, key) ||
           (r->list && api_fact_find(read_facts(r), API_IN_PROBLEM, key, API_NO_INDEX));
}

static bool stands_out(search *s, const read_statement *next) {
    const read_mention *mention = next->mention;
    /* "x = 1, y = 2, so (1, 2)" */
    bool gathers_parts =
        mention->value.bracket == '(' && read_find_statement(&s->results, next->key, 0);
    bool has_rival = mention + 1 < READ_END(&s->r->mentions) && mention[1].link == '?';
    return mention->cue == READ_FINAL || mention->link == '?' || has_rival ||
           mention->range.to[-1].strong || (mention->alone && !mention->names->from) ||
           gathers_parts;
}

static bool is_fallback_known(const search *s) {
    return s->fallback.key && read_is_known(read_facts(s->r), &s->fallback.value);
}

/* "1440000 bytes or 1440 bytes" */
static bool is_offered_beside(const reader *r, const read_mention *mention) {
    const read_mention *second = mention->link == '?' ? mention : mention + 1;
    return second > r->mentions.items && second < READ_END(&r->mentions) && second->link == '?' &&
           strcmp(read_name_of(&r->text, second->unit).text,
                  read_name_of(&r->text, second[-1].unit).text) == 0;
}

/* A wrong value is a result only if something marks it as one, and it is no step on the way. */
static void weigh(search *s, read_statement next) {
    reader *r = s->r;
    const read_mention *mention = next.mention;
    bool is_known = s->is_main && !next.fits && read_is_known(read_facts(r), &mention->value);
    bool is_named = names_result(read_meaning_of(r, mention)) && !(is_known && mention->unit.from);
    bool is_marked = stands_out(s, &next) || r->truth || (mention->unit.from && !mention->worked);
    bool is_answer = read_is_called_answer(r, mention) ||
                     (read_is_subject(r, next.key) && r->mentions.count == 1);
    if (next.fits || is_named || is_answer || (is_marked && !is_known)) {
        read_state(r, &s->results, next);
    } else if (!is_known || !s->fallback.key || is_fallback_known(s)) {
        s->fallback = next;
    }
    if (!next.fits && !is_known && !mention->worked && !mention->names->from) {
        s->guesses++;
    }
    if (next.value.at->either_sign || (is_known && is_offered_beside(r, mention))) {
        read_doubt(r, API_IF_NOTHING_IS_WRONG, "second-reading",
                   "Line %u offers more than one value.", mention->range.from->line);
    }
}

static void consider(search *s, read_mention *mention) {
    const read_meaning *meaning = read_meaning_of(s->r, mention);
    const read_value *number = read_as(&mention->value, 1);
    if (number && names_result(meaning) && meaning->term.use & API_PART) {
        read_state(s->r, &s->results,
                   (read_statement){meaning->term.key, meaning->term.index, mention, *number,
                                    meaning->fits});
    } else if (may_be_result(s, mention)) {
        read_statement next = read_nearest_result(s->r, mention);
        if (next.key && !is_taken(s->r, next.key)) {
            weigh(s, next);
        }
    }
}

static bool has_main_result(const search *s) {
    bool found = false;
    for (size_t i = 0; i < s->results.count; i++) {
        const char *key = s->results.at[i].key;
        found |= s->r->subject ? read_is_subject(s->r, key) : !read_is_minor(s->r, key);
    }
    for (const api_column *result = s->r->call->op->results; result->key; result++) {
        found |= json_object_get(s->r->object, result->key) != NULL;
    }
    return found;
}

/* One term of a sum may be the whole, so each is tried again without its name. */
static void fall_back_on_minor_results(search *s) {
    for (size_t i = 0; i < s->results.count; i++) {
        read_mention *mention = s->results.at[i].mention;
        read_meaning_of(s->r, mention)->term.key = NULL;
        read_statement whole = read_nearest_result(s->r, mention);
        if (whole.fits || is_fallback_known(s)) {
            s->fallback = whole;
        }
        if (s->fallback.mention == mention && !whole.fits) {
            s->fallback.key = NULL;
        }
    }
}

/* Among guesses, it would be the solution that picks the answer. */
static void doubt_unmarked(search *s) {
    reader *r = s->r;
    const read_statements *results = &s->results;
    for (size_t i = 0; i < results->count; i++) {
        const read_mention *mention = results->at[i].mention;
        /* A list is too hard to guess. */
        bool concludes =
            !mention->link && (mention + 1 == READ_END(&r->mentions) || mention->value.count > 2);
        bool is_marked = read_meaning_of(r, mention)->term.key || mention->unit.from ||
                         mention->alone || mention->cue == READ_FINAL ||
                         mention->range.to[-1].strong || (concludes && results->at[i].fits);
        if (!is_marked && (!results->at[i].fits || (s->guesses && !mention->worked))) {
            read_doubt(r, API_IF_RESULT_IS_WRONG | API_IF_NOTHING_IS_WRONG, "second-reading",
                       "\"%s\" on line %u was taken as the result, though nothing marks it out.",
                       read_quote(&r->text, mention->range), mention->range.from->line);
        }
    }
}

static json_t *json_of(const reader *r, const api_column *result, const read_value *value) {
    if (result->kind == RS_VALUE_LIST) {
        return read_json_rows(r, value);
    }
    return value->count == 1 ? read_json_number(r, value->at) : read_json_list(r, value);
}

/* Books differ in the order of a result's parts, and in how early they round. */
static void doubt_near_miss(reader *r, const read_value *value, const api_fact *due) {
    if (!r->picked || !due || value->count != (uint32_t)due->count || value->count > MOST_PARTS) {
        return;
    }
    if (read_fits(value, due->at, value->count)) {
        read_doubt(r, API_IF_RESULT_IS_WRONG, "second-reading",
                   "The result is close, and may rest on values that were rounded.");
        return;
    }
    double swapped[MOST_PARTS] = {0};
    for (int i = 0; i < due->count; i++) {
        swapped[i] = due->at[i ? due->count - i : 0];
    }
    if (read_fits(value, swapped, value->count)) {
        read_doubt(r, API_IF_RESULT_IS_WRONG, "second-reading",
                   "The result's numbers may be meant in another order.");
    }
}

/* From its parts, if they are all there and one is later than the whole. */
static void set_result(reader *r, read_statements *results, const api_column *result) {
    const read_statement *whole = read_find_statement(results, result->key, READ_ALL_PARTS);
    const api_fact *due = api_fact_find(read_facts(r), API_IN_RESULT, result->key, API_NO_INDEX);
    read_number numbers[MOST_PARTS];
    read_value parts = {.at = numbers, .rows = 1};
    bool is_later = false;
    while (parts.count < MOST_PARTS) {
        const read_statement *part = read_find_statement(results, result->key, (int)parts.count);
        if (!part) {
            break;
        }
        numbers[parts.count++] = *part->value.at;
        is_later |= !whole || part->mention > whole->mention;
    }
    if (is_later && due && parts.count == (uint32_t)due->count) {
        doubt_near_miss(r, &parts, due);
        read_set(r, r->object, result->key, read_json_list(r, &parts));
    } else if (whole) {
        doubt_near_miss(r, &whole->value, due);
        read_set(r, r->object, result->key, json_of(r, result, &whole->value));
    }
}

void read_quantities(reader *r) {
    search s = {.r = r};
    bool wants_list =
        r->list && (!r->vocabulary->list_is_optional || json_object_get(r->object, r->list->key));
    s.is_main = !wants_list && !r->truth &&
                !(r->matrix && api_result_find(&read_facts(r)->result, r->matrix->key));
    for (const api_term *term = r->vocabulary->terms; term->key; term++) {
        if (term->use & API_LETTERS) {
            read_linear_form(r, term);
        }
    }
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        if (mention->cue != READ_PROMPT) {
            consider(&s, mention);
        }
    }
    if (!has_main_result(&s)) {
        if (s.is_main) {
            fall_back_on_minor_results(&s);
        }
        bool has_rows = json_object_get(r->object, "rows") != NULL;
        if (s.fallback.key && !(has_rows && is_fallback_known(&s))) {
            read_state(r, &s.results, s.fallback);
        }
    }
    if (s.is_main && r->mentions.count > 2) {
        doubt_unmarked(&s);
    }
    if (s.is_main && s.guesses > MOST_GUESSES && 2 * s.guesses > r->mentions.count) {
        read_fail(r, r->mentions.items->range,
                  "it offers many values with no working, so it reads more than one way; give one");
    }
    r->picked |= s.is_main && r->mentions.count > s.results.count;
    for (const api_column *result = r->call->op->results; result->key && rs_ok(r->ctx); result++) {
        set_result(r, &s.results, result);
        if (result->kind == RS_VALUE_TEXT) {
            read_text_result(r, result);
        }
    }
}
