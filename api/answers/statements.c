/* Lines outside a table: titles, "dx = 8", "Pixels: (1, 2), (2, 3)", "A'(2, 3)", "rejected". */
#include "api/answers/reader.h"

enum { LONGEST_NAME = 24, WORK_PER_WORD = 10 };

static answer_role role_of(rs_context *ctx, api_string words) {
    if (api_holds_word(ctx, words,
                       "final finally answer ans result results clipped visible therefore")) {
        return api_holds_word(ctx, words, "after") ? ANSWER_STAGE : ANSWER_FINAL;
    }
    if (api_holds_word(ctx, words, "after")) {
        return ANSWER_STAGE;
    }
    if (api_holds_word(ctx, words, "accepted") && api_holds_word(ctx, words, "from")) {
        return ANSWER_FINAL;
    }
    return api_holds_word(ctx, words,
                          "given original input window centre center question example "
                          "problem exercise before from between pivot about control basis")
               ? ANSWER_GIVEN
               : ANSWER_PLAIN;
}

static bool holds_prose(rs_context *ctx, api_string text) {
    for (api_string word = api_next_word(ctx, &text); word.length;
         word = api_next_word(ctx, &text)) {
        if (word.length > 2 && !api_word_is(word, "and sqrt plot then new becomes maps step")) {
            return true;
        }
    }
    return false;
}

/* "Left", "Clipped against x = 2", "Step 1" or "Output". */
static bool names_clipping_stage(rs_context *ctx, api_string words, answer_role role) {
    if (api_holds_word(ctx, words, "final finally answer ans input before")) {
        return false;
    }
    return api_holds_word(ctx, words, "against") ||
           (role != ANSWER_GIVEN && answer_edge_named(ctx, words)) ||
           (role == ANSWER_PLAIN && api_holds_word(ctx, words, "step stage pass output"));
}

static void start_heading(answer_reader *r, api_string words) {
    const api_column *result = answer_result_named(r, words);
    if (!result && r->matrix && api_holds_word(r->ctx, words, "matrix") &&
        role_of(r->ctx, words) == ANSWER_FINAL) {
        result = r->matrix;
    }
    r->block_is_open = false;
    r->heading = (answer_block){
        result, role_of(r->ctx, words), .in_prose = holds_prose(r->ctx, words),
        .new_polygon = api_holds_word(r->ctx, words, "polygon piece") && api_holds_digit(words),
        .follows_start = api_holds_word(r->ctx, words, "next")};
    if (answer_has_stages(r) && !r->heading.new_polygon &&
        names_clipping_stage(r->ctx, words, r->heading.role)) {
        r->heading.role = ANSWER_STAGE;
    }
    if (!result && api_holds_word(r->ctx, words, "pixels points plotted")) {
        r->heading.in_prose = r->heading.role == ANSWER_GIVEN;
    }
    if (answer_column(r, "region") && api_holds_word(r->ctx, words, "region")) {
        size_t digit = api_find_any(words, "12");
        r->region = digit < words.length ? words.text[digit] - '0'
                                         : 1 + api_holds_word(r->ctx, words, "ii");
    }
}

/* Whether "name =" starts here. In "2 sin45 = 1.41" a product ends. */
static bool starts_assignment(api_string text) {
    size_t at = 0;
    while (at < LONGEST_NAME && at < text.length &&
           (api_is_letter(text.text[at]) || (at && api_is_among(text.text[at], "0123456789_'")))) {
        at++;
    }
    api_string name = api_slice(text, 0, at);
    return at && api_char_at(text, at + (api_char_at(text, at) == ' ')) == '=' &&
           !api_word_is(api_take_word(&name), "sin cos");
}

/* Takes "dx = 8" off "dx = 8, dy = 5", or off "dx = 8 dy = 5". */
static api_string take_clause(rs_context *ctx, api_string *line) {
    size_t at = 0;
    bool assigns = false;
    while (at < line->length && rs_work(ctx, WORK_PER_WORD)) {
        api_string word = api_rest(*line, at);
        word.length = answer_find_outside(ctx, word, ",;\t ");
        assigns = assigns || answer_find_outside(ctx, word, "=") < word.length;
        at += word.length;
        char sign = api_char_at(*line, at);
        char before = api_char_at(*line, at - 1);
        api_string after = api_rest(*line, at + (at < line->length));
        bool decimal = sign == ',' && api_is_digit(before) && api_is_digit(api_char_at(after, 0));
        if (sign == ',' && api_starts_with(after, " plot (") && assigns) {
            break;
        }
        if (sign == ' ' && (api_is_digit(before) || api_is_among(before, ")]"))) {
            after = api_rest(after, api_starts_with(after, "and ") ? 4 : 0);
            while (api_char_at(after, 0) == ' ') {
                after = api_rest(after, 1);
            }
            if (starts_assignment(after)) {
                break;
            }
        } else if (sign != ' ' && !decimal &&
                   api_char_at(after, answer_find_outside(ctx, after, ",;\t=")) == '=') {
            break;
        }
        at += at < line->length;
    }
    api_string clause = api_trim(api_slice(*line, 0, at));
    *line = api_trim(api_rest(*line, at + (at < line->length)));
    *line = api_rest(*line, api_starts_with(*line, "and ") ? 4 : 0);
    return clause;
}

static bool is_listed(const answer_reader *r, const api_column *result) {
    return result == r->list || result->kind == RS_VALUE_MATRIX || result->kind == RS_VALUE_LIST ||
           result->kind == RS_VALUE_POINTS || result->kind == RS_VALUE_PIXELS;
}

static bool set_result(answer_reader *r, const api_column *result, api_string typed) {
    const char *fault = NULL;
    /* One number under "value" is the V of HSV. */
    if (strcmp(result->key, "value") == 0 && result->kind == RS_VALUE_NUMBERS &&
        !api_holds_any(typed, ",") && api_is_typed_number(typed)) {
        return RS_PUSH(r->ctx, &r->assignments, (answer_assignment){{"v"}, typed, r->line});
    }
    json_t *value = answer_value(r, result, typed, (api_string){"", 0}, &fault);
    return fault ? answer_fail(r, "%s cannot be read as the %s: %s", api_quote(typed).text,
                               result->key, fault)
                 : answer_set(r, r->object, result->key, value);
}

static bool is_outcode(api_string typed) {
    return typed.length == 4 && !api_holds_any(typed, "23456789.-/") && api_is_typed_number(typed);
}

/* The first two codes that are named are those of the line's ends. */
static bool add_outcode(answer_reader *r, api_string name, api_string code) {
    static const char *const KEYS[] = {"outcode_from", "outcode_to"};
    if (api_holds_word(r->ctx, name, "and or") || api_holds_any(name, "&|'") ||
        r->outcode_count == 2) {
        return true;
    }
    size_t end = api_holds_word(r->ctx, name, "to b q") ? 1
                 : api_holds_word(r->ctx, name, "from") ? 0
                                                        : r->outcode_count;
    r->outcode_count++;
    return answer_set(r, answer_part(r, "setup", json_object), KEYS[end],
                      json_stringn_nocheck(code.text, code.length));
}

static api_string without_full_stop(api_string text) {
    text = api_trim(text);
    text.length -= api_is_among(api_char_at(text, text.length - 1), ".,;");
    return text;
}

/* Drops the remark of "10 (increment for E)" or "1, so it is inside". */
static api_string without_remark(rs_context *ctx, api_string value) {
    size_t bracket = api_find(value, " (");
    size_t comma = api_find(value, ", so ");
    bracket = comma < bracket && !api_holds_any(value, "([") ? comma : bracket;
    return bracket < value.length && holds_prose(ctx, api_rest(value, bracket))
               ? api_slice(value, 0, bracket)
               : value;
}

static bool add_assignment(answer_reader *r, api_string name, api_string value) {
    if (answer_column(r, "outcode") && is_outcode(value)) {
        return add_outcode(r, name, value);
    }
    answer_assignment assignment = {answer_squeeze(name), value, r->line};
    size_t start = name.length;
    while (start && name.text[start - 1] != ' ') {
        start--;
    }
    /* "Initial decision parameter p0" goes by its last word, but "2dy - dx" does not. */
    if (!answer_setup_named(&assignment.name) && holds_prose(r->ctx, api_slice(name, 0, start))) {
        assignment.name = answer_squeeze(api_rest(name, start));
    }
    return api_holds_any(name, "-*") || RS_PUSH(r->ctx, &r->assignments, assignment);
}

static bool read_points(answer_reader *r, api_string text, bool rejected) {
    answer_tuples tuples = {0};
    answer_tuple bare;
    bool stray = false;
    const char *fault = answer_find_tuples(r->ctx, text, r->dimension, &tuples, &stray);
    bool prose = holds_prose(r->ctx, text);
    if (fault) {
        return (prose && !api_holds_digit(text)) || answer_fail(r, "%s", fault);
    }
    if (!tuples.count && answer_split_numbers(r->ctx, text, &bare) && bare.count > 1) {
        return answer_add_tuples(r, &(answer_tuples){&bare, 1, 1});
    }
    /* "0 -1; 1 0" is a matrix without its brackets. */
    if (!tuples.count && !prose && api_holds_any(text, ";")) {
        const char *bracketed = rs_format(r->ctx, "[%.*s]", (int)text.length, text.text);
        if (bracketed &&
            !answer_find_tuples(r->ctx, api_string_of(bracketed), r->dimension, &tuples, NULL) &&
            tuples.count) {
            return answer_add_tuples(r, &tuples);
        }
    }
    if (stray && !prose && (tuples.count || !(api_holds_any(text, "=") || answer_compares(text)))) {
        return answer_fail(r, "%s is neither a list of points nor a row under a header",
                           api_quote(text).text);
    }
    if (prose && !r->heading.result) {
        start_heading(r, text);
    }
    return rejected || answer_add_tuples(r, &tuples);
}

/* Of "M = T·R = [...][...] = [...]", only the last part is the answer. */
static api_string last_side(rs_context *ctx, api_string value) {
    for (size_t at = answer_find_outside(ctx, value, "="); at < value.length && rs_work(ctx, 2);
         at = answer_find_outside(ctx, value, "=")) {
        value = api_rest(value, at + 1);
    }
    return api_trim(value);
}

static bool read_clause(answer_reader *r, api_string clause, bool rejected) {
    size_t equals = answer_find_outside(r->ctx, clause, "=");
    if (equals == clause.length || api_is_among(api_char_at(clause, equals - 1), "<>!")) {
        return answer_is_formula(r, clause, false) || read_points(r, clause, rejected);
    }
    api_string name = api_trim(api_slice(clause, 0, equals));
    api_string value = without_remark(r->ctx, last_side(r->ctx, clause));
    /* A curve's t only says which point comes next. */
    const api_column *result =
        r->list && api_name_is(name, "t") ? NULL : answer_result_named(r, name);
    if (r->list && api_word_is(name, "t u") && !api_holds_any(value, "([") &&
        api_find(value, ", ") < value.length) {
        return true;
    }
    if (answer_column(r, "outcode")) {
        api_string first = api_trim(api_rest(clause, equals + 1)); /* "code = 0001 = A" */
        first = api_trim(api_slice(first, 0, api_find_any(first, "=")));
        value = is_outcode(first) && !is_outcode(value) ? first : value;
    }
    if (r->list &&
        (answer_is_formula(r, value, true) || (result && result->kind == RS_VALUE_RECORD))) {
        return true;
    }
    if (result && !is_listed(r, result)) {
        return set_result(r, result, value);
    }
    size_t arrow = api_find(value, "→");
    if (api_is_typed_number(value) || api_word_is(value, "e w n s ne nw se sw")) {
        return add_assignment(r, name, value) &&
               (arrow == value.length || !api_holds_any(value, "(") ||
                read_points(r, api_rest(value, arrow), rejected));
    }
    bool is_label = name.length < 5 && !result && !api_holds_any(value, ";") && value.length &&
                    !(r->matrix && value.text[0] == '[');
    if (!is_label && (!api_holds_any(name, "(") || !value.length || value.text[0] == '[')) {
        start_heading(r, name);
        return read_points(r, value, rejected);
    }
    /* Of "P = 0.25(0, 0) + 0.75(4, 8) = (3, 6)", only the name and the last side count. */
    if (value.length && api_is_among(value.text[0], "([") &&
        answer_combines_points(r->ctx, api_slice(clause, 0, (size_t)(value.text - clause.text)))) {
        bool named = api_is_letter(api_char_at(name, 0)) && name.length < 5;
        const char *ends = rs_format(r->ctx, "%.*s %.*s", named ? (int)name.length : 0, name.text,
                                     (int)value.length, value.text);
        return ends && read_points(r, api_string_of(ends), rejected);
    }
    /* The rest of a formula, such as "y = mx + c", holds no answer. */
    return !api_holds_any(value, "([")
               ? api_is_digit(api_char_at(value, 0)) ? read_points(r, value, rejected) : true
               : read_points(r, clause, rejected);
}

/* "y = 4: 2-7, 9-12". */
static bool read_scan_line(answer_reader *r, api_string heading, api_string rest, bool *read) {
    api_string y = api_final_value(heading, false);
    while (y.length && !api_is_digit(y.text[0]) && y.text[0] != '-') {
        y = api_rest(y, 1);
    }
    answer_tuples spans = {0};
    *read = r->list && r->list->kind == RS_VALUE_SPANS && api_is_typed_number(y) && rest.length &&
            role_of(r->ctx, heading) == ANSWER_PLAIN;
    if (!*read || api_is_blank_cell(rest) || api_word_is(rest, "none nothing empty")) {
        return true;
    }
    const char *fault = answer_read_spans(r, rest, y, &spans);
    return fault ? answer_fail(r, "%s cannot be read: %s", api_quote(rest).text, fault)
                 : answer_add_tuples(r, &spans);
}

/* Reads what stands before a colon, and leaves the rest; nothing if the line is dealt with. */
static bool read_heading(answer_reader *r, api_string *line) {
    size_t colon = answer_find_outside(r->ctx, *line, ":");
    api_string heading = api_trim(api_slice(*line, 0, colon));
    api_string rest = api_trim(api_rest(*line, colon + (colon < line->length)));
    const api_column *result = answer_result_named(r, heading);
    bool read = false;
    if (colon == line->length && !result) {
        return true;
    }
    *line = (api_string){"", 0};
    if (!read_scan_line(r, heading, rest, &read) || read) {
        return rs_ok(r->ctx);
    }
    if (result && rest.length && !is_listed(r, result)) {
        return (result == r->truth && !answer_verdict(r->ctx, rest)) ? (*line = rest, true)
                                                                     : set_result(r, result, rest);
    }
    if (!api_holds_any(rest, "=,") && api_is_typed_number(rest)) {
        return !r->list && role_of(r->ctx, heading) == ANSWER_FINAL
                   ? answer_place_value(r, rest, NULL)
                   : add_assignment(r, heading, rest);
    }
    if (heading.length < 5 && !result && !api_word_is(heading, "left top") &&
        api_is_among(api_char_at(rest, 0), "(")) {
        *line = (api_string){heading.text, (size_t)(rest.text - heading.text) + rest.length};
        return true;
    }
    start_heading(r, heading);
    *line = rest;
    return true;
}

/* "P1 (6, 3) → 0100". */
static bool ends_in_outcode(const answer_reader *r, api_string line) {
    return answer_column(r, "outcode") && line.length > 8 && !api_holds_any(line, "=:") &&
           is_outcode(api_rest(line, line.length - 4)) && line.text[line.length - 5] == ' ' &&
           api_holds_any(line, "(") && r->outcode_count < 2;
}

bool answer_read_statement(answer_reader *r, api_string line) {
    line = answer_with_usual_marks(r, without_full_stop(line));
    if (ends_in_outcode(r, line)) {
        return add_outcode(r, api_slice(line, 0, api_find_any(line, "(")),
                           api_rest(line, line.length - 4));
    }
    bool can_vanish = r->truth || answer_find(r->call->op->results, "polygons");
    size_t colon = answer_find_outside(r->ctx, line, ":");
    int verdict = colon < line.length ? answer_verdict(r->ctx, api_rest(line, colon)) : 0;
    verdict = !can_vanish ? 0 : verdict ? verdict : answer_verdict(r->ctx, line);
    /* "P1 is outside" speaks of one end. */
    if (verdict && r->list && api_holds_word(r->ctx, line, "outside inside") &&
        !api_holds_word(r->ctx, line, "line segment polygon") &&
        (api_holds_digit(line) || api_holds_word(r->ctx, line, "a b point end endpoint"))) {
        verdict = 0;
    }
    if (verdict) {
        r->verdict = verdict > 0;
        r->in_part = api_holds_word(r->ctx, line, "partially partly");
        r->verdict_line = r->line;
    }
    bool is_step = false;
    if (!answer_read_step(r, line, &is_step) || is_step || !read_heading(r, &line)) {
        return rs_ok(r->ctx);
    }
    bool holds_values = api_holds_any(line, "([");
    while (line.length && rs_work(r->ctx, 100)) {
        if (!read_clause(r, without_full_stop(take_clause(r->ctx, &line)), verdict < 0)) {
            return false;
        }
    }
    /* Words beside points speak of those alone, not of the lines that follow. */
    if (holds_values && r->heading.in_prose && !r->heading.result &&
        r->heading.role == ANSWER_GIVEN) {
        start_heading(r, (api_string){"", 0});
    }
    return rs_ok(r->ctx);
}
