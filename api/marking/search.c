/* The search goes from quick to slow. Marking gives up as soon as it passes a limit, so the right
 * answer, the single slip and the plain mistake are each found without ever marking in full against
 * a solution that does not fit. */
#include "api/marking/search.h"

enum {
    /* With more sets of conventions than this, those whose solutions are alike are tried only once.
     */
    FEW_SETS = 16,
    FEW_FAULTS = 3,
    /* A mistake that leaves a fault unexplained must explain this many more cells than it. */
    CELLS_TO_CONVINCE = 2,
    RIGHT_CELLS_TO_CONVINCE = 4,
    /* With more faults than one in so many, an answer is not read in a rare choice. */
    UNITS_PER_RARE_FAULT = 3,
    WORK_PER_ATTEMPT = 8,
    ROWS_AT_A_ROUGH_LOOK = 100,
    /* An octant is an eighth of its circle; no convention leaves less than half of that. */
    LEAST_SHARE = 16,
    /* The problem's, once for each set. A trace takes about so many times the room. */
    MOST_HELD_NUMBERS = 100000,
    TRACE_WEIGHT = 4,
    /* Where sets are few, the traces of the mistakes still add up. */
    MOST_TRACED_NUMBERS = 2000,
};

/* Follow-through makes almost any reading cheap, so the first row decides: a later reading must
 * fit it as well, and one that fits it wins over one that has several of its cells wrong. */
static bool is_better(const grade_tally *a, const grade_tally *b) {
    if (a->opening > b->opening || (!a->opening && b->opening > 1)) {
        return !a->opening;
    }
    if (a->lost != b->lost) {
        return a->lost < b->lost;
    }
    return a->wrong != b->wrong ? a->wrong < b->wrong : a->followed < b->followed;
}

/* Nothing else could explain the answer better. */
static bool is_settled(const grade_attempt *best) {
    const grade_tally *tally = &best->tally;
    return best->found && (tally->lost == 0 || (tally->lost == 1 && tally->wrong <= 1));
}

static bool suits(const grade_answer *answer, const grade_part *layout) {
    return (!layout->needed_columns || layout->needed_columns & answer->used) &&
           !(layout->excluded_columns & answer->used);
}

bool grade_try_solution(const grade_search *search, grade_solution *solution, grade_attempt attempt,
                        size_t limit, grade_attempt *best) {
    const grade_answer *answer = search->answer;
    const grade_part *layout = solution->parts ? &solution->parts[GRADE_ROWS] : NULL;
    grade_marker marker = {search->job, search->question,       search->marking,
                           solution,    .rough = search->rough, .only_given = search->only_given};
    for (; layout && !(best->found && best->tally.lost == 0) && !(limit == 1 && is_settled(best));
         layout = layout->other) {
        if (suits(answer, layout) && grade_layout_suits(&search->question->call, answer, layout)) {
            marker.limit = best->found && best->tally.lost < limit ? best->tally.lost : limit;
            marker.spare = search->spare;
            marker.limit_if_opens_right = best->found && best->tally.opening > 1 ? limit : 0;
            marker.opening_limit = best->found ? best->tally.opening + 1 : 0;
            if (limit == 1 && attempt.mistake && !best->found) {
                marker.opening_limit = 2; /* a mistake is named with at most one slip */
            }
            grade_trial scratch = grade_trial_open(&marker);
            if (!rs_work(search->job->ctx, WORK_PER_ATTEMPT) || !grade_mark(&marker, answer)) {
                return false;
            }
            grade_trial_close(&marker, scratch);
            if (marker.tally.lost <= marker.limit &&
                (!best->found || is_better(&marker.tally, &best->tally))) {
                *best = (grade_attempt){true, attempt.set, attempt.mistake, marker.layout,
                                        marker.tally};
            }
        }
        marker.layout++;
        if (!answer->parts[GRADE_ROWS].count) {
            break;
        }
    }
    return true;
}

static bool try_one(const grade_search *search, size_t set, size_t mistake, size_t limit,
                    grade_attempt *best) {
    rs_context *ctx = search->job->ctx;
    grade_scope scope = grade_scope_open(ctx, search->question);
    grade_solution *solution =
        grade_solution_of(search->job, search->question, set, mistake, search->traced);
    grade_attempt attempt = {.set = set, .mistake = mistake};
    if (!solution || !grade_try_solution(search, solution, attempt, limit, best)) {
        return false;
    }
    grade_scope_close(ctx, search->question, scope);
    return true;
}

/* As try_one, but a replay that fits is kept only if it says more than a simpler account. */
static bool try_replay(const grade_search *search, size_t set, size_t mistake, size_t limit,
                       grade_attempt *found) {
    grade_attempt replay = {0};
    if (!try_one(search, set, mistake, limit, &replay)) {
        return false;
    }
    grade_scope scope = grade_scope_open(search->job->ctx, search->question);
    if (replay.found && grade_replay_tells_more(search, &replay)) {
        *found = replay;
    }
    grade_scope_close(search->job->ctx, search->question, scope);
    return rs_ok(search->job->ctx);
}

/* So few pixels of a large shape that solving it again, in any way, could not explain them. */
static bool is_fragment(const grade_search *search) {
    const api_question *question = search->question;
    if (!question->large || search->traced) {
        return false;
    }
    uint64_t given = search->answer->picture.area.pixels;
    for (size_t i = GRADE_RESULTS; i < question->part_count; i++) {
        given += search->answer->parts[i].area.pixels;
    }
    return given * LEAST_SHARE < question->usual.parts[GRADE_RESULTS].area.pixels;
}

static size_t set_count(const grade_search *search) {
    const grade_rules *rules = search->question->rules;
    bool varies =
        !rules->one_result || search->traced || (rules->mistakes_vary && search->question->small);
    size_t count =
        search->first_set ? search->question->sets_per_rare : search->question->set_count;
    return varies && !is_fragment(search) ? count : 1;
}

static bool repeats(const grade_search *search, size_t set) {
    return search->question->sets[set].repeats[search->traced];
}

static bool is_ruled_out(const grade_search *search, size_t set) {
    const api_question *question = search->question;
    api_call call = question->call;
    return set && question->rules->rules_out &&
           rs_work(search->job->ctx, search->answer->parts[GRADE_ROWS].count) &&
           grade_apply_conventions(search->job, question, set, &call) &&
           question->rules->rules_out(search->answer, &call);
}

bool grade_is_bulky(const grade_search *search) {
    const api_question *question = search->question;
    size_t held = question->numbers * question->set_count * (search->traced ? TRACE_WEIGHT : 1);
    return !question->large && (question->set_count > FEW_SETS
                                    ? held > MOST_HELD_NUMBERS
                                    : search->traced && question->numbers > MOST_TRACED_NUMBERS);
}

/* Two sets of conventions with one solution may still part after a slip, as at a tie. */
static bool try_convention_sets(grade_search *search, size_t limit) {
    size_t count = set_count(search);
    bool all = limit > 0 && !search->rough && count <= FEW_SETS && search->traced;
    size_t held = 0;
    size_t most_held = search->traced ? FEW_SETS / TRACE_WEIGHT : FEW_SETS;
    for (size_t i = search->first_set; i < search->first_set + count; i++) {
        const grade_tally *tally = &search->best.tally;
        if (search->best.found && (is_settled(&search->best) || tally->lost == tally->trailing)) {
            break;
        }
        if ((!all && repeats(search, i)) || is_ruled_out(search, i)) {
            continue;
        }
        grade_scope scope = grade_scope_open(search->job->ctx, search->question);
        /* Solving shows whether it repeats another. */
        if (!search->question->large &&
            !grade_solution_of(search->job, search->question, i, 0, search->traced)) {
            return false;
        }
        if ((all || !repeats(search, i)) && !try_one(search, i, 0, limit, &search->best)) {
            return false;
        }
        if (grade_is_bulky(search) && (repeats(search, i) || ++held > most_held)) {
            grade_scope_close(search->job->ctx, search->question, scope);
        }
    }
    return true;
}

bool grade_try_mistakes(const grade_search *search, size_t set, grade_attempt *found) {
    const api_question *question = search->question;
    for (size_t i = 0; i < question->mistake_count && !found->found; i++) {
        if (!question->rules->mistakes[i].detect && !try_replay(search, set, i + 1, 0, found)) {
            return false;
        }
    }
    return true;
}

static unsigned rare_choices_shown(const grade_search *search) {
    const api_question *question = search->question;
    const grade_tally *tally = &search->best.tally;
    /* One value that is out is a slip, whatever else would give it. */
    bool lone = search->best.found && tally->lost == 1 && tally->wrong + tally->followed <= 1;
    return search->traced && !lone
               ? question->rules->rare->shown_by(search->answer, &question->call)
               : 0;
}

static bool try_wrong_conventions(grade_search *search, size_t set) {
    const api_question *question = search->question;
    unsigned shown = 0;
    bool looked = false;
    for (size_t i = 0; i < question->wrong_conventions.count && !search->mistake.found; i++) {
        const grade_wrong_convention *wrong = &question->wrong_conventions.items[i];
        if (wrong->rare && !looked) {
            shown = rare_choices_shown(search);
            looked = true;
        }
        if ((!wrong->rare || shown >> wrong->choice & 1) &&
            !try_replay(search, set, question->mistake_count + i + 1, 0, &search->mistake)) {
            return false;
        }
    }
    return true;
}

static bool explain_whole_answer(grade_search *search) {
    size_t count = set_count(search);
    for (size_t i = search->first_set; i < search->first_set + count && !search->mistake.found;
         i++) {
        if (!repeats(search, i) && !is_ruled_out(search, i) &&
            !grade_try_mistakes(search, i, &search->mistake)) {
            return false;
        }
    }
    for (size_t i = search->first_set; i < search->first_set + count && !search->mistake.found;
         i++) {
        if (!repeats(search, i) && !is_ruled_out(search, i) && !try_wrong_conventions(search, i)) {
            return false;
        }
    }
    return true;
}

/* A mistake and a slip are two faults, so without them more than two units must be lost. */
static bool convinces(const grade_tally *replayed, const grade_tally *truth) {
    size_t faults = replayed->wrong + replayed->extra + (replayed->missing - replayed->trailing) +
                    (replayed->trailing > 0);
    return faults == 0 ||
           (faults == 1 && replayed->right >= RIGHT_CELLS_TO_CONVINCE &&
            replayed->followed < replayed->right && truth->lost > CELLS_TO_CONVINCE &&
            truth->wrong >= replayed->wrong + replayed->extra + CELLS_TO_CONVINCE);
}

/* A mistake together with a slip, or with a table that stops early. */
static bool explain_most_of_answer(grade_search *search, size_t set) {
    const api_question *question = search->question;
    const grade_tally *truth = &search->best.tally;
    grade_search lenient = *search;
    lenient.spare = truth->trailing;
    for (size_t i = 0; i < question->mistake_count; i++) {
        grade_attempt near = {0};
        if (!question->rules->mistakes[i].detect && !try_replay(&lenient, set, i + 1, 1, &near)) {
            return false;
        }
        if (near.found && convinces(&near.tally, truth) &&
            (!search->mistake.found || is_better(&near.tally, &search->mistake.tally))) {
            search->mistake = near;
        }
    }
    return true;
}

static bool explain_slip(grade_search *search) {
    size_t set = search->best.set;
    if (!search->best.tally.wrong && !search->best.tally.extra && search->question->large) {
        return true;
    }
    return grade_try_mistakes(search, set, &search->mistake) && try_wrong_conventions(search, set);
}

static bool explain_the_rest(grade_search *search) {
    const grade_tally *tally = &search->best.tally;
    if ((!tally->wrong && !tally->extra) || is_fragment(search)) {
        return true;
    }
    if (!explain_slip(search) || (!search->mistake.found && tally->wrong >= CELLS_TO_CONVINCE &&
                                  !grade_seek_miscopy(search))) {
        return false;
    }
    return search->mistake.found || search->miscopy || tally->wrong < CELLS_TO_CONVINCE ||
           (explain_most_of_answer(search, search->best.set) &&
            (search->best.set == search->first_set || search->mistake.found ||
             explain_most_of_answer(search, search->first_set)));
}

/* `head` takes the answer's first rows. */
static bool start_rough_look(const grade_search *search, grade_search *rough, grade_answer *head) {
    *rough = *search;
    *head = *search->answer;
    rough->answer = head;
    rough->rough = true;
    rough->best = (grade_attempt){.set = search->first_set};
    if (head->parts[GRADE_ROWS].count > ROWS_AT_A_ROUGH_LOOK) {
        head->parts = rs_copy(search->job->ctx, head->parts, search->question->part_count,
                              sizeof *head->parts);
        if (!head->parts) {
            return false;
        }
        head->parts[GRADE_ROWS].count = ROWS_AT_A_ROUGH_LOOK;
    }
    return true;
}

/* Among many sets of conventions, or where none fits at all, only the one that is nearest at a
 * rough look is followed through. */
static bool try_without_limit(grade_search *search) {
    if (set_count(search) == 1 || !search->traced) {
        return try_convention_sets(search, SIZE_MAX);
    }
    grade_search rough;
    grade_answer head;
    if (!start_rough_look(search, &rough, &head) || !try_convention_sets(&rough, SIZE_MAX) ||
        (rough.best.set != search->first_set &&
         !try_one(search, search->first_set, 0, SIZE_MAX, &search->best)) ||
        !try_one(search, rough.best.set, 0, SIZE_MAX, &search->best)) {
        return false;
    }
    const grade_tally *tally = &search->best.tally;
    bool hopeless = tally->wrong > FEW_FAULTS && tally->lost > tally->earned;
    return set_count(search) > FEW_SETS || hopeless || try_convention_sets(search, SIZE_MAX);
}

/* A large question's solutions are not kept. So each is tried for a perfect fit and has its rough
 * look at once, and only the nearest is followed through. */
static bool try_large_sets(grade_search *search) {
    rs_context *ctx = search->job->ctx;
    size_t count = set_count(search);
    grade_search rough;
    grade_answer head;
    bool ok = start_rough_look(search, &rough, &head);
    for (size_t i = search->first_set; ok && !search->best.found && i < search->first_set + count;
         i++) {
        bool may_fit = (search->traced || i == search->first_set) && !is_ruled_out(search, i);
        bool may_be_nearest =
            count > 1 && (!rough.best.found || rough.best.tally.lost) && !is_ruled_out(&rough, i);
        if (!may_fit && !may_be_nearest) {
            continue;
        }
        grade_scope scope = grade_scope_open(ctx, search->question);
        grade_solution *solution =
            grade_solution_of(search->job, search->question, i, 0, search->traced);
        grade_attempt attempt = {.set = i};
        ok = solution &&
             (!may_fit || grade_try_solution(search, solution, attempt, 0, &search->best)) &&
             (!may_be_nearest || search->best.found ||
              grade_try_solution(&rough, solution, attempt, SIZE_MAX, &rough.best));
        grade_scope_close(ctx, search->question, scope);
    }
    return ok &&
           (search->best.found || try_one(search, rough.best.set, 0, SIZE_MAX, &search->best));
}

/* A slip in the first row under a rarer reading is no slip if the usual one has that row right. */
static bool doubt_first_row(grade_search *search) {
    const grade_attempt *best = &search->best;
    grade_attempt usual = {0};
    if (!best->found || !best->tally.opening || (best->set == search->first_set && !best->layout)) {
        return true;
    }
    bool ok = try_one(search, search->first_set, 0, SIZE_MAX, &usual);
    search->best = usual.tally.opening < best->tally.opening ? usual : *best;
    return ok;
}

/* A table that is right as far as it goes is read so, however many rows that leaves missing. */
static bool try_unfinished(grade_search *search) {
    grade_search lenient = *search;
    lenient.spare = SIZE_MAX / 2;
    lenient.best = (grade_attempt){0};
    if (search->answer->parts[GRADE_ROWS].count < 2) {
        return true;
    }
    bool ok = try_convention_sets(&lenient, 0);
    search->best = lenient.best.found ? lenient.best : search->best;
    return ok;
}

static bool search_sets(grade_search *search) {
    if (search->answer->empty) {
        return try_one(search, search->first_set, 0, SIZE_MAX, &search->best);
    }
    if (search->question->large) {
        return try_large_sets(search) && (!search->best.tally.lost || explain_slip(search));
    }
    if (!try_convention_sets(search, 0) || search->best.found) {
        return rs_ok(search->job->ctx);
    }
    /* What went wrong is known by the parts that are there, whichever others are left out. */
    search->only_given = search->question->call.ask.count > 0;
    if (search->only_given && (!try_convention_sets(search, 0) || search->best.found)) {
        return rs_ok(search->job->ctx);
    }
    if (!try_convention_sets(search, 1) || !doubt_first_row(search)) {
        return false;
    }
    if (is_settled(&search->best)) {
        return explain_slip(search);
    }
    if (!explain_whole_answer(search)) {
        return false;
    }
    if (search->mistake.found) {
        /* The right solution, in the conventions and the layout that the mistake showed. */
        search->best = search->mistake;
        search->best.mistake = 0;
        return true;
    }
    return try_unfinished(search) && try_without_limit(search) && explain_the_rest(search);
}

static bool is_right(const grade_search *search) {
    return !search->best.tally.lost && !search->mistake.found;
}

static const grade_attempt *reading_of(const grade_search *search) {
    return search->mistake.found ? &search->mistake : &search->best;
}

/* The faults that a reading must suppose. A mistake or a miscopied number is one. */
static size_t faults_in(const grade_search *search) {
    const grade_tally *tally = &reading_of(search)->tally;
    return search->miscopy ? 1 : tally->wrong + tally->extra + search->mistake.found;
}

static bool is_far_better(const grade_search *rare, const grade_search *common) {
    const grade_attempt *reading = reading_of(rare);
    size_t faults = faults_in(rare) + reading->tally.missing - reading->tally.trailing;
    /* A wrong start is weak evidence: a table written backwards, say, fits with one fault more. */
    bool contrived = reading->tally.opening &&
                     (faults > 1 || (reading->layout && reading->set != rare->first_set));
    return !contrived && faults + CELLS_TO_CONVINCE <= faults_in(common) &&
           2 * faults <= faults_in(common) && faults * UNITS_PER_RARE_FAULT <= reading->tally.given;
}

/* Between a right answer in a rare choice and one fault in a common one, the more usual layout
 * decides. In the same layout, only a known mistake is the likelier. */
static bool overturns(const grade_search *rare, const grade_search *common) {
    if (!is_right(rare)) {
        return is_far_better(rare, common);
    }
    const grade_attempt *held = reading_of(common);
    bool one_fault =
        !common->miscopy && faults_in(common) <= 1 && held->tally.lost + common->mistake.found <= 1;
    return !one_fault || rare->best.layout + common->mistake.found <= held->layout;
}

/* Seeks only a right answer, or one that is a known mistake throughout. */
static bool search_for_exact_fit(grade_search *search, bool with_mistakes) {
    if (!try_convention_sets(search, 0) ||
        (!search->best.found && with_mistakes && !explain_whole_answer(search))) {
        return false;
    }
    if (search->mistake.found) {
        search->best = search->mistake;
        search->best.mistake = 0;
    }
    return true;
}

static bool try_rare_choices(grade_search *search) {
    const api_question *question = search->question;
    const grade_search common = *search;
    int first = question->rules->rare->first;
    unsigned shown = rare_choices_shown(search);
    bool faulty = faults_in(search) > CELLS_TO_CONVINCE;
    bool clear = faulty && !(shown & ((1U << first) - 1));
    size_t set = question->set_count;
    for (shown >>= first; shown && !is_right(search); shown >>= 1, set += question->sets_per_rare) {
        if (!(shown & 1)) {
            continue;
        }
        grade_search rare = {common.job,    common.question, common.marking,
                             common.answer, common.traced,   .first_set = set};
        if (!(clear ? search_sets(&rare)
                    : search_for_exact_fit(&rare, faulty && !question->large))) {
            return false;
        }
        if (rare.best.found && overturns(&rare, &common) &&
            (is_right(&rare) || faults_in(&rare) < faults_in(search))) {
            *search = rare;
        }
    }
    return true;
}

bool grade_search_answer(grade_search *search) {
    return search_sets(search) &&
           (!search->question->sets_per_rare || is_right(search) || try_rare_choices(search));
}
