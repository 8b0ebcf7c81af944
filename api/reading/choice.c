/* The last pass. What binding left is given, scaffolding or unread; and where it had to choose, it
 * may have chosen wrongly. */
#include "api/reading/reader.h"

#include <math.h>

enum {
    LONGEST_CONCLUSION = 10, /* in tokens, before its value */
    LONGEST_CALLING = 4,
    WORDS_QUOTED = 3,
    SHORTEST_SERIES = 5,
    LONGEST_SYMBOL = 3,
    WORDS_OF_PROSE = 20,
    FEWEST_PASSED_OVER = 3,
    MOST_RESULTS_SOUGHT = 20
};

static const char CONCLUSIONS[] = "so hence therefore thus finally actually wait correction new "
                                  "total required needed visible clipped transformed";
static const char LEADS_TO_A_VALUE[] = "is are be gives get becomes of at about approximately";

bool read_are_spelt_alike(const reader *r, const read_mention *a, const read_mention *b) {
    return strcmp(read_name_of(&r->text, a->names[0]).text,
                  read_name_of(&r->text, b->names[0]).text) == 0;
}

static bool are_named_alike(const reader *r, const read_mention *a, const read_mention *b) {
    const char *keys[] = {read_meaning_of(r, a)->term.key, read_meaning_of(r, b)->term.key};
    return (keys[0] && keys[1] && strcmp(keys[0], keys[1]) == 0) ||
           (a->names->from && read_are_spelt_alike(r, a, b));
}

static read_range last_words(const read_mention *mention, int64_t most) {
    const read_range words = mention->words;
    int64_t count = rs_least(most, words.to - words.from);
    return (read_range){count ? words.to - count : words.to, words.to};
}

bool read_is_called_answer(const reader *r, const read_mention *mention) {
    return read_holds_word(&r->text, last_words(mention, LONGEST_CALLING),
                           "answer ans correction actually");
}

static bool is_primed(const reader *r, const read_mention *mention) {
    return mention->names->from && strchr(read_name_of(&r->text, mention->names[0]).text, '\'');
}

static bool is_put_forward(const reader *r, const read_mention *mention) {
    const api_term *term = &read_meaning_of(r, mention)->term;
    bool named_as_result = term->key && term->place == API_IN_RESULT && !(term->use & API_LOOSE);
    return mention->cue >= READ_STAGE || mention->range.to[-1].strong || mention->link == '?' ||
           is_primed(r, mention) || named_as_result ||
           read_holds_word(&r->text, last_words(mention, LONGEST_CONCLUSION), CONCLUSIONS);
}

bool read_is_aside(const reader *r, const read_mention *earlier, const read_mention *later) {
    bool in_sentence = read_holds(later->words, "a") && later->words.to[-1].kind != ':';
    bool is_derivative =
        r->list && !r->facts->given.count && is_primed(r, later) && !is_primed(r, earlier);
    return later->cue == READ_CHECK || is_derivative ||
           (in_sentence && !is_put_forward(r, later) && !are_named_alike(r, earlier, later));
}

/* A value may be right though its working is not. */
static void doubt_the_working(reader *r) {
    for (const read_mention *mention = r->mentions.items;
         mention < READ_END(&r->mentions) && rs_work(r->ctx, 1); mention++) {
        if (mention->value.is_product && !read_is_known(read_facts(r), &mention->value)) {
            read_leave_unread(r, mention->range, API_IF_NOTHING_IS_WRONG | API_IF_RESULT_IS_WRONG);
        } else if (mention->accounted && mention->slipped) {
            read_doubt(r, API_IF_NOTHING_IS_WRONG, "unread",
                       "The working in \"%s\" on line %u does not give its value.",
                       read_quote(&r->text, mention->range), mention->range.from->line);
        }
    }
}

/* A sum that should give a value on the way, and does not, is a claim about that value. */
static const api_fact *fact_missed_by(reader *r, const read_mention *mention) {
    if (!mention->due || mention->value.count != 1 ||
        read_is_known(read_facts(r), &mention->value)) {
        return NULL;
    }
    read_number due = *mention->due;
    return read_find_fact(read_facts(r), &(read_value){&due, 1, 1},
                          READ_ON_THE_WAY | READ_PLACE(API_IN_RESULT), NULL, API_NO_INDEX);
}

static bool is_scaffolding(const reader *r, const read_mention *mention) {
    const char *key = read_meaning_of(r, mention)->term.key;
    bool is_sum = mention->value.at->computed && mention->value.bracket != '(';
    bool numbers_step = key && strcmp(key, "k") == 0;
    return mention->cue == READ_PROMPT ||
           (!mention->slipped && (mention->worked || mention->compared || is_sum || numbers_step));
}

static bool is_given_or_on_the_way(reader *r, const read_mention *mention) {
    const read_meaning *meaning = read_meaning_of(r, mention);
    const read_value *value = &mention->value;
    const char *key = meaning->term.key;
    uint32_t width = read_width(value);
    for (size_t row = 0; row < value->rows && !mention->slipped; row++) {
        read_value each = {value->at + row * width, width, 1, value->joined, value->bracket};
        bool is_coordinate = read_axis_of(key) >= 0 && read_as(&each, 1) &&
                             read_find_fact(read_facts(r), &each, READ_ANYWHERE, key, API_NO_INDEX);
        if (!is_coordinate && !read_is_known(read_facts(r), &each)) {
            return false;
        }
    }
    /* A name that the operation knows is not accounted for by another quantity's value, unless it
     * stands in a sentence, where people choose their own letters. */
    return !key || meaning->fits || meaning->term.place == API_IN_ROWS ||
           meaning->term.place == API_IN_RESULT ||
           (read_holds(mention->words, "a") && mention->names->from);
}

/* Not so a roll number, a date, or the 2.5 of "round 2.5 up". */
static bool may_be_claim(const reader *r, const read_mention *mention) {
    const read_value *value = &mention->value;
    bool has_words = mention->words.to > mention->words.from;
    bool is_said = has_words && read_is_word(&r->text, mention->words.to - 1, LEADS_TO_A_VALUE);
    bool is_worked_out = (!read_is_whole(value) || (is_said && !r->list)) &&
                         (value->at->places != 1 || is_said) && (has_words || mention->link) &&
                         mention->link != '-';
    bool is_named = mention->names->from || read_meaning_of(r, mention)->term.key;
    bool is_count =
        r->list && (mention->unit.from || mention->range.to[-1].kind == '%'); /* "56 pixels" */
    return (is_named || mention->slipped || value->bracket || mention->alone || is_worked_out) &&
           !is_count;
}

/* The labels along an axis count up, and are none. */
static bool is_series(const read_value *list) {
    bool counts_up = true;
    for (size_t i = 1; counts_up && i < list->count; i++) {
        counts_up = read_at(list, i) == read_at(list, i - 1) + 1;
    }
    return list->count >= SHORTEST_SERIES && !list->bracket && list->rows == 1 && !counts_up;
}

/* With an `ask` a wrong claim costs nothing, but it may be a value that is missing or corrected. */
static api_when when_a_claim_matters(const reader *r, const read_mention *mention) {
    bool may_correct = mention->link == '?' || read_is_called_answer(r, mention);
    return r->call->ask.count && !may_correct
               ? API_IF_UNFINISHED | API_IF_ONLY_NAMED_VALUES_ARE_WRONG
               : API_IF_NOTHING_IS_WRONG;
}

static void account_for(reader *r, read_mention *mention) {
    const api_fact *meant = fact_missed_by(r, mention);
    if (meant) {
        read_claim(r, mention, meant->key, meant->index);
        return;
    }
    if (is_scaffolding(r, mention)) {
        return;
    }
    bool known = is_given_or_on_the_way(r, mention);
    /* That each number lies on the way says little of a long list. */
    if (known && r->list && is_series(&mention->value)) {
        bool is_right = read_is_column(read_facts(r), &mention->value);
        read_doubt(r,
                   is_right ? API_IF_UNFINISHED | API_IF_RESULT_IS_WRONG : API_IF_NOTHING_IS_WRONG,
                   "unread", "The list on line %u was not marked.", mention->range.from->line);
    }
    if (known && !mention->slipped) {
        return;
    }
    if (may_be_claim(r, mention)) {
        read_leave_unread(r, mention->range, when_a_claim_matters(r, mention));
    } else {
        bool adjoins = mention->words.to == mention->range.from;
        const read_token *from =
            adjoins ? last_words(mention, WORDS_QUOTED).from : mention->range.from;
        read_leave_unread(r, (read_range){from, mention->range.to}, 0);
    }
}

static bool is_bare_number(const read_mention *mention) {
    return !mention->accounted && !mention->names->from && mention->value.count == 1;
}

/* Working may be finished in words. */
static void doubt_the_ending(reader *r) {
    size_t first = r->mentions.count;
    while (first && is_bare_number(&r->mentions.items[first - 1])) {
        first--;
    }
    if (r->list && r->mentions.count - first >= 2 && r->mentions.items[first].cue != READ_PROMPT) {
        read_doubt(r, API_IF_UNFINISHED, "unread", "The numbers from line %u on were not marked.",
                   r->mentions.items[first].range.from->line);
    }
}

static bool is_value(const read_number *number, double due, bool cut) {
    return read_is_near(number, cut ? trunc(due) : due, 0);
}

/* Whether the text holds those numbers one after another. */
static bool is_in_text(reader *r, const double *due, size_t count, bool cut) {
    size_t run = 0;
    for (const read_mention *mention = r->mentions.items;
         run < count && mention < READ_END(&r->mentions) && rs_work(r->ctx, mention->value.count);
         mention++) {
        const read_value *shaped = read_as(&mention->value, count);
        const read_value *value = shaped ? shaped : &mention->value;
        for (size_t i = 0; i < value->count && run < count && mention->cue != READ_PROMPT; i++) {
            run = is_value(&value->at[i], due[run], cut) ? run + 1
                                                         : is_value(&value->at[i], due[0], cut);
        }
    }
    return run == count;
}

/* For pixels, the points of the trace stand in for the result. */
static bool is_of_result(const reader *r, const api_fact *fact) {
    if (r->facts->pixel_count) {
        return fact->place == API_ON_THE_WAY && fact->index != API_NO_INDEX && fact->count == 2;
    }
    return fact->place == API_IN_RESULT && (!r->list || strcmp(fact->key, r->list->key) == 0) &&
           !read_is_minor(r, fact->key);
}

static bool is_prose(reader *r) {
    size_t words = 0;
    size_t passed_over = 0;
    for (const read_mention *mention = r->mentions.items;
         mention < READ_END(&r->mentions) && rs_work(r->ctx, 1); mention++) {
        passed_over += !mention->accounted;
    }
    for (const read_token *token = r->text.first;
         token < r->text.end && words < WORDS_OF_PROSE && rs_work(r->ctx, 1); token++) {
        words += token->kind == READ_WORD && token->length > LONGEST_SYMBOL;
    }
    return words == WORDS_OF_PROSE && passed_over >= FEWEST_PASSED_OVER;
}

/* Where a result had to be picked out of much else, the right one may have been passed over. */
static void doubt_the_result(reader *r) {
    size_t due = 0;
    size_t found = 0;
    size_t cut = 0;
    if (!r->picked && !r->facts->ctx) {
        return;
    }
    const api_facts *facts = read_facts(r);
    for (const api_fact *fact = facts->items; fact < READ_END(facts) && due < MOST_RESULTS_SOUGHT;
         fact++) {
        if (!is_of_result(r, fact)) {
            continue;
        }
        /* An image may be given without its depth. */
        size_t count = r->list && fact->count == 3 ? 2 : (size_t)fact->count;
        bool is_there = count && is_in_text(r, fact->at, count, false);
        due++;
        found += is_there;
        cut += count > 1 && !is_there && is_in_text(r, fact->at, count, true);
    }
    if (cut && found + cut == due) {
        read_doubt(
            r, API_IF_RESULT_IS_WRONG, "second-reading",
            "Its numbers may be the right ones cut to whole numbers, as a program prints them.");
    }
    /* In prose that holds the right result, a fault is as often the reader's. */
    if (found == due && is_prose(r)) {
        read_doubt(r, API_IF_UNEXPLAINED, "second-reading",
                   "It loses marks for no known mistake, and much of its text was passed over.");
    }
    if (r->picked && found && (found == due || !r->list)) {
        read_doubt(r, API_IF_RESULT_IS_WRONG, "second-reading",
                   "The result was picked out of a longer text, which may be read another way.");
    }
}

static void doubt_the_verdict(reader *r) {
    bool has_points = r->list && json_object_get(r->object, r->list->key);
    if (r->has_both_verdicts && !has_points) {
        read_doubt(r, API_IF_RESULT_IS_WRONG, "second-reading",
                   "It has more than one verdict, and that on line %u was taken.",
                   r->verdict.from->line);
    }
    bool is_asked =
        !r->call->ask.count || (has_points && read_is_subject(r, r->list->key)) ||
        (has_points && !r->subject && api_ask_find(r->call, API_IN_RESULT, r->list->key));
    if (r->truth && has_points && is_asked &&
        json_is_false(json_object_get(r->object, r->truth->key))) {
        read_doubt(r, API_ALWAYS, "second-reading",
                   "It gives points, but also says that nothing is visible.");
    }
}

void read_account_for_the_rest(reader *r) {
    doubt_the_verdict(r);
    doubt_the_working(r);
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        account_for(r, mention);
    }
    doubt_the_ending(r);
    doubt_the_result(r);
}
