/* Runs the passes over a typed answer. */
#include "api/reading/reader.h"
#include "api/core/document.h"

#include <math.h>

enum { LONGEST_ANSWER = 2 << 20, LONGEST_PLAIN_ANSWER = 40 /* in tokens */ };

read_mention *read_next(const reader *r, const read_mention *mention) {
    size_t at = mention ? (size_t)(mention - r->mentions.items) + 1 : 0;
    while (at < r->mentions.count && rs_work(r->ctx, 1) && r->mentions.items[at].accounted) {
        at++;
    }
    return at < r->mentions.count && rs_ok(r->ctx) ? &r->mentions.items[at] : NULL;
}

static bool result_has_fractions(reader *r) {
    if (r->list && (r->list->kind == RS_VALUE_PIXELS || r->list->kind == RS_VALUE_SPANS)) {
        return false;
    }
    const api_facts *facts = read_facts(r);
    for (const api_fact *fact = facts->items; fact < READ_END(facts) && rs_work(r->ctx, 2);
         fact++) {
        for (int i = 0; fact->place == API_IN_RESULT && i < fact->count; i++) {
            if (fact->at[i] != floor(fact->at[i]) && strcmp(fact->key, "t") != 0) {
                return true;
            }
        }
    }
    return false;
}

/* The solution decides what a line is: "1,5 2,5" is two points, unless fractions are due. */
static read_commas commas_in(reader *r, const read_grid *grid) {
    if (!read_holds(grid->lines, ",") || !result_has_fractions(r)) {
        return READ_NO_DECIMALS;
    }
    bool is_one_row = !r->list || !api_fact_find(read_facts(r), API_IN_RESULT, r->list->key, 1);
    return grid->count > 1 || is_one_row ? READ_DECIMAL_IN_ROWS : READ_DECIMAL_BESIDE_LONE_NUMBER;
}

/* Where the result is a matrix of any shape, only a line for each entry is the trace's table. */
static bool is_free_matrix(reader *r, const read_grid *grid) {
    const rs_value *due = read_free_matrix(r);
    return due && (grid->count < read_facts(r)->row_count || grid->width == due->values->count);
}

/* "left -6 2" */
static bool opens_with_row_name(reader *r, const read_grid *grid) {
    read_range first = grid->items->cells[0];
    const api_column *column = r->call->algorithm->columns;
    return first.from + 1 == first.to && column->kind == RS_VALUE_TEXT &&
           read_word_for(r, column->key, first);
}

/* Under no header, bare numbers are more likely what is asked for than the trace's own table. */
static bool may_be_table(reader *r, const read_grid *grid) {
    uint32_t columns = read_asked_columns(r);
    if (!grid->count || grid->header.count) {
        return grid->count;
    }
    if (is_free_matrix(r, grid)) {
        return false;
    }
    if (r->call->ask.count && grid->lines.from->kind == READ_NUMBER &&
        grid->lines.from[1].kind == ':') {
        return false; /* "4: 2-7" is a label and a value */
    }
    if (r->subject && r->subject->place == API_IN_ROWS) {
        return grid->count > 1 && grid->width > (size_t)__builtin_popcount(r->subject->columns) &&
               (read_column(r, "k") || opens_with_row_name(r, grid));
    }
    bool is_of_setup = r->subject && r->subject->place == API_IN_SETUP;
    return !r->announced && !is_of_setup && !(columns && grid->count == 1);
}

static bool may_hold_spans(const reader *r) {
    if (!r->list || r->list->kind != RS_VALUE_SPANS) {
        return false;
    }
    const api_column *column = read_column(r, r->list->key);
    return !r->subject || read_is_subject(r, r->list->key) ||
           (column && r->subject->columns >> (column - r->call->algorithm->columns) & 1);
}

static void gather_forms(reader *r) {
    read_grid grid;
    for (const read_token *at = r->text.first;
         at < r->text.end && read_take_grid(&r->text, &at, &grid);) {
        if (may_be_table(r, &grid) && read_table(r, &grid)) {
            r->mentions.last = NULL;
            r->mentions.cue = READ_NO_CUE;
        } else if (may_hold_spans(r)) {
            read_span_lines(r, grid.lines);
        } else {
            r->mentions.commas = commas_in(r, &grid);
            read_line_mentions(&r->text, grid.lines, &r->mentions);
        }
    }
}

static void bind(reader *r) {
    rs_value_kind kind = r->list ? r->list->kind : RS_VALUE_NONE;
    if (!read_find_meanings(r)) {
        return;
    }
    if (kind != RS_VALUE_SPANS || may_hold_spans(r)) { /* a scan line's y goes with no one x */
        read_pair_coordinates(r);
    }
    if (r->call->ask.count && read_facts(r)->count) {
        read_asked_cells(r);
        read_asked_values(r);
    }
    read_codes(r);
    if (r->truth) {
        read_verdict(r);
    }
    if (kind == RS_VALUE_PIXELS) {
        read_pixels(r);
    } else {
        read_rows_in_sentences(r, &(read_points){0});
    }
    read_named_values(r);
    if (kind != RS_VALUE_PIXELS && kind != RS_VALUE_SPANS && kind != RS_VALUE_LIST) {
        read_matrices(r);
    }
    if (kind == RS_VALUE_POINTS) {
        read_images(r);
    } else if (kind == RS_VALUE_SPANS) {
        read_spans(r);
    } else if (kind == RS_VALUE_LIST) {
        read_polygons(r);
    }
    read_quantities(r);
    if (r->call->ask.count) {
        read_rest_of_asked(r);
    }
}

/* The first that holds a word or a number. */
static read_range first_line(const read_text *text) {
    read_range line = {text->first, text->first};
    for (; line.to < text->end - 1 && (line.to->kind != '\n' || !read_holds(line, "a0"));
         line.to++) {
        if (line.to->kind == '\n') {
            line.from = line.to + 1;
        }
    }
    return line;
}

/* Most of a header's words name columns. In "I forgot, see my sheet" only the first does. */
static bool names_columns(const reader *r) {
    size_t words = 0;
    size_t named = 0;
    for (const read_token *token = r->text.first; token < r->text.end && rs_work(r->ctx, 40);
         token++) {
        if (token->kind == READ_WORD) {
            words++;
            named += read_header_meanings(r, (read_range){token, token + 1}).count > 0;
        }
    }
    return 2 * named > words;
}

/* A text with nothing to mark is refused, unless it is empty, a header with no rows, or one part of
 * several. */
static bool refuse_unless_blank(reader *r) {
    read_range line = first_line(&r->text);
    bool is_header = !r->mentions.count && read_holds(line, ",\t;|") &&
                     read_header_meanings(r, (read_range){line.from, line.from + 1}).count;
    bool has_blank_rows =
        r->of_object && !read_holds((read_range){r->text.first, r->text.end}, "0");
    if (r->of_object && r->is_beside_others && !has_blank_rows) {
        read_doubt(r, API_ALWAYS, "unread",
                   "The rows were not marked, since their keys are unknown.");
        return true;
    }
    if (is_header && !r->of_object && !names_columns(r)) {
        read_doubt(r, API_ALWAYS, "unread", "Nothing in this text was marked.");
    }
    if (is_header || has_blank_rows || !read_holds(line, "a0")) {
        return true;
    }
    if (r->is_beside_others) {
        read_leave_unread(r, line, API_ALWAYS);
        return rs_ok(r->ctx);
    }
    return read_fail(
        r, line,
        "\"%s\" is not an answer that can be read; give the result, or a table of the working",
        read_quote(&r->text, line));
}

static bool asks_for_a_result(const reader *r) {
    bool asks = !r->call->ask.count;
    for (size_t i = 0; i < r->call->ask.count; i++) {
        asks |= r->call->ask.items[i].place == API_IN_RESULT;
    }
    return asks;
}

static void doubt_a_missing_result(reader *r) {
    bool has_result = json_object_get(r->object, "rows") && (r->rows_have_points || !r->truth);
    for (const api_column *result = r->call->op->results; result->key; result++) {
        has_result |= json_object_get(r->object, result->key) != NULL;
    }
    bool has_working =
        json_object_get(r->object, "claims") || r->text.end - r->text.first > LONGEST_PLAIN_ANSWER;
    if (!has_result && !r->announced && has_working && asks_for_a_result(r)) {
        read_doubt(r, API_IF_RESULT_IS_WRONG, "unread", "No result was found among the working.");
    }
}

void read_run_passes(reader *r) {
    read_polynomials(r);
    gather_forms(r);
    bool is_table_alone = !r->mentions.count && r->rows_have_points && !r->truth;
    if (!is_table_alone) {
        bind(r);
        read_account_for_the_rest(r);
    }
}

/* Of an object, the part's key says what the text is for. */
static void read_for_the_ask(reader *r) {
    const api_ask *ask = &r->call->ask;
    bool is_whole_answer = !r->is_member;
    r->told = api_own(r->job, json_array());
    for (size_t i = 0; i < ask->count; i++) {
        if (is_whole_answer ? ask->count == 1 : strcmp(ask->items[i].key, r->node->key) == 0) {
            r->subject = &ask->items[i];
        }
    }
    if (r->told && !(is_whole_answer && read_sections(r))) {
        read_run_passes(r);
    }
    if (rs_ok(r->ctx)) {
        read_settle_asked(r);
        read_doubt_missing_parts(r);
    }
}

bool read_typed(reader *r, api_string typed) {
    if (typed.length > LONGEST_ANSWER) {
        return api_fail_limit(r->job, r->node, "it has %zu bytes; a typed answer may have %d",
                              typed.length, LONGEST_ANSWER);
    }
    if (!read_tokens(r->ctx, typed, &r->text) || !read_stack_matrices(&r->text)) {
        return false;
    }
    r->typed = typed;
    r->text.has_large_numbers = r->vocabulary->has_large_numbers;
    r->call->ask.count ? read_for_the_ask(r) : read_run_passes(r);
    if (!json_object_size(r->object)) {
        /* Values for other rows than those asked for were read, and earn nothing. */
        return rs_ok(r->ctx) && (json_array_size(r->told) || refuse_unless_blank(r));
    }
    doubt_a_missing_result(r);
    return rs_ok(r->ctx);
}

bool read_start(reader *r, const api_node *node) {
    *r = (reader){.job = r->job,
                  .ctx = r->job->ctx,
                  .node = node,
                  .call = r->call,
                  .problem = r->problem,
                  .vocabulary = api_vocabulary_of(r->call),
                  .reading = r->reading,
                  .object = api_own(r->job, json_object()),
                  .facts = r->facts};
    const api_column *results = r->call->op->results;
    r->truth = results->kind == RS_VALUE_BOOL ? results : NULL;
    const api_column *first = r->truth && results[1].key ? results + 1 : results;
    bool is_list = first->kind == RS_VALUE_POINTS || first->kind == RS_VALUE_PIXELS ||
                   first->kind == RS_VALUE_SPANS || strcmp(first->key, "polygons") == 0;
    r->list = is_list ? first : NULL;
    r->matrix = api_find_column(results, "matrix");
    return r->object || api_fail_memory(r->job);
}

/* An object, or a list of them, as a spreadsheet's cell holds it. */
static bool is_json(api_string text) {
    api_string object = api_char_at(text, 0) == '[' ? api_trim(api_rest(text, 1)) : text;
    return api_char_at(object, 0) == '{' &&
           api_is_among(api_char_at(api_trim(api_rest(object, 1)), 0), "\"}");
}

bool api_read_answer(api_job *job, const api_node *node, const api_call *call,
                     const json_t *problem, api_reading *reading) {
    api_facts facts = {0};
    reader r = {job, .call = call, .problem = problem, .reading = reading, .facts = &facts};
    api_node parsed = *node;
    *reading = (api_reading){0};
    if (json_is_string(node->json) && is_json(api_trim(api_node_string(node)))) {
        parsed.json = api_parse_json(job, api_trim(api_node_string(node)), node);
        if (!parsed.json) {
            if (job->error.status == 422 && job->error.line) {
                job->error.code = "unreadable-answer";
            }
            return false;
        }
    }
    if (!read_start(&r, &parsed)) {
        return false;
    }
    reading->object = r.object;
    rs_mark mark = rs_scratch_mark(job->ctx);
    bool read = json_is_object(parsed.json)   ? read_object(&r, &parsed)
                : json_is_string(parsed.json) ? read_typed(&r, api_node_string(&parsed))
                                              : read_as_typed(&r, parsed.json);
    /* The passes hold half of a long table's memory, and only these lists outlast them. */
    if (read && !reading->notes.count && !reading->unread.count && !reading->doubts.count) {
        rs_scratch_release(job->ctx, mark);
    }
    return read;
}
