/* A second reading of an answer that cannot be read as it stands. These spellings mean other things
 * in other answers, so they are tried last: "cos 45" is often a formula, and a colon a heading. */
#include "api/answers/margins.h"
#include "api/answers/plain.h"
#include "api/answers/reader.h"
#include "api/core/utf8.h"
#include "api/formats/text.h"

enum { LONGEST_BRACKET = 60, WORK_PER_BYTE = 10, WORK_PER_LINE = 100 };

static api_string near_start(api_string text) {
    return api_slice(text, 0, text.length < LONGEST_BRACKET ? text.length : LONGEST_BRACKET);
}

/* Each "put_" function of a token gives how many bytes it stood for, or 0 if it is not there. */
static size_t put_angled_point(api_text *out, api_string text) {
    api_string near = near_start(text);
    size_t end = api_find_any(near, ">\n");
    answer_tuple point;
    if (text.text[0] != '<' || api_char_at(near, end) != '>' ||
        !answer_split_numbers(out->ctx, api_slice(near, 1, end), &point) || point.count < 2) {
        return 0;
    }
    api_put_format(out, "(%.*s)", (int)end - 1, text.text + 1);
    return end + 1;
}

/* Whole degrees, or a share of π. Any other angle might be in radians. */
static bool read_angle(rs_context *ctx, api_string typed, rs_num *degrees) {
    size_t pi = api_find(typed, "π") < typed.length ? api_find(typed, "π") : api_find(typed, "pi");
    if (pi == typed.length) {
        return !rs_num_parse(typed.text, typed.length, degrees) && rs_is_int(*degrees);
    }
    const char *text = rs_format(ctx, "%.*s(180)%.*s", (int)pi, typed.text,
                                 (int)(typed.length - pi - 2), typed.text + pi + 2);
    return text && !rs_num_parse(text, strlen(text), degrees);
}

static size_t put_sine_or_cosine(api_text *out, api_string text, bool is_factor) {
    api_string near = near_start(text);
    api_string name = api_slice(near, 0, near.length < 3 ? 0 : 3);
    if (!api_word_is(name, "sin cos")) {
        return 0;
    }
    size_t start = 3 + (api_char_at(near, 3) == ' ');
    size_t end = start;
    if (api_char_at(near, start) == '(') {
        end = api_find_any(near, ")") + 1;
    }
    while (api_char_at(near, start) != '(' &&
           (api_is_digit(api_char_at(near, end)) ||
            (api_char_at(near, end) == '.' && api_is_digit(api_char_at(near, end + 1))))) {
        end++;
    }
    rs_num degrees;
    if (end > near.length || !read_angle(out->ctx, api_slice(near, start, end), &degrees)) {
        return 0;
    }
    /* As a quotient, it is not taken for a rounded decimal. */
    rs_num value = api_lower(name.text[0]) == 's' ? rs_sin(degrees) : rs_cos(degrees);
    api_put_format(out, is_factor ? "(%s/1)" : "%s/1", rs_num_decimal(value).text);
    return end;
}

/* "cos 45 = 0.707" only gives a value for later use. */
static bool defines_sine_or_cosine(api_string line) {
    api_string rest = api_trim(line);
    api_string name = api_take_word(&rest);
    return name.text == api_trim(line).text && api_word_is(name, "sin cos") &&
           api_holds_any(line, "=");
}

/* "3 cos 45" is a product, but "sin 45 cos 45" is a row of a matrix. */
static bool ends_in_factor(api_string text) {
    text = api_trim(text);
    return api_is_among(api_char_at(text, text.length - 1), "0123456789)");
}

static void put_line(api_text *out, api_string line) {
    bool defines = defines_sine_or_cosine(line);
    size_t copied = 0;
    for (size_t at = 0; !defines && at < line.length && rs_work(out->ctx, WORK_PER_BYTE); at++) {
        char letter = api_lower(line.text[at]);
        if (letter == '<' ||
            (api_is_among(letter, "sc") && !api_is_letter(api_char_at(line, at - 1)))) {
            api_string before = api_slice(line, copied, at);
            api_put_string(out, before);
            size_t used = letter == '<'
                              ? put_angled_point(out, api_rest(line, at))
                              : put_sine_or_cosine(out, api_rest(line, at), ends_in_factor(before));
            copied = at + used;
            at += used - (used > 0);
        }
    }
    api_put_string(out, api_rest(line, copied));
    api_put(out, "\n");
}

static api_string with_tabs_for_colons(rs_context *ctx, api_string line) {
    char *text = api_holds_any(line, ":") ? rs_copy_text(ctx, line.text, line.length) : NULL;
    for (size_t at = 0; text && at < line.length; at++) {
        text[at] = (char)(text[at] == ':' ? '\t' : text[at]);
    }
    return text ? (api_string){text, line.length} : line;
}

static api_string take_filled_line(rs_context *ctx, api_string *text) {
    api_string line = {"", 0};
    while (text->length && !line.length) {
        line = api_trim(api_take_line(text));
        text->length = api_may_read(ctx, line) ? text->length : 0;
    }
    return line;
}

typedef enum cell_kind { NO_CELL, NUMBER_CELL, POINT_CELL, MOVE_CELL } cell_kind;

static cell_kind kind_of(api_string cell) {
    return api_is_typed_number(cell)                                  ? NUMBER_CELL
           : answer_is_point_cell(cell) && !api_holds_any(cell, "xX") ? POINT_CELL
           : api_word_is(cell, "e w n s ne nw se sw")                 ? MOVE_CELL
                                                                      : NO_CELL;
}

/* How many lines of headers start a table pasted one cell to a line; 0 if there is none. A blank
 * cell leaves no line, and would shift the rest, so the rows must be full and alike. */
static size_t width_of_unrolled_table(answer_reader *r, api_string text) {
    cell_kind kinds[ANSWER_MOST_COLUMNS];
    size_t width = 0;
    size_t count = 0;
    api_string cell = take_filled_line(r->ctx, &text);
    for (; cell.length && !kind_of(cell); cell = take_filled_line(r->ctx, &text), width++) {
        answer_header header = answer_read_header(r, cell);
        if (!answer_header_is_known(&header) || width == ANSWER_MOST_COLUMNS) {
            return 0;
        }
    }
    for (; width > 1 && cell.length; cell = take_filled_line(r->ctx, &text), count++) {
        cell_kind kind = kind_of(cell);
        if (!rs_work(r->ctx, WORK_PER_LINE) || !kind ||
            (count >= width && kind != kinds[count % width])) {
            return 0;
        }
        kinds[count % width] = kind;
    }
    return count && count % width == 0 ? width : 0;
}

static bool put_respelt(answer_reader *r, api_string text, api_text *out) {
    size_t width = width_of_unrolled_table(r, text);
    for (size_t count = 1; width && text.length; count++) {
        api_put_string(out, take_filled_line(r->ctx, &text));
        api_put(out, count % width ? "\t" : "\n");
    }
    answer_grid *grid = rs_alloc(r->ctx, 1, sizeof *grid);
    bool in_colon_table = false;
    while (grid && text.length && rs_work(r->ctx, WORK_PER_LINE)) {
        api_string line = api_take_line(&text);
        api_string tabbed = with_tabs_for_colons(r->ctx, line);
        in_colon_table = tabbed.text != line.text &&
                         (in_colon_table || answer_take_header(r, tabbed, '\t', grid));
        put_line(out, in_colon_table ? tabbed : line);
    }
    return rs_ok(r->ctx) &&
           (!width || answer_note(r, "It was read as a table of %zu columns.", width));
}

static bool read_respelt(answer_reader *r, api_string typed) {
    api_string plain;
    api_text out = {.ctx = r->ctx};
    if (!api_decode_text(r->ctx, typed, &typed) ||
        !api_plain_text(r->ctx, api_without_outer_quotes(typed), &plain) ||
        !put_respelt(r, plain, &out)) {
        return false;
    }
    const char *text = api_text_take(&out);
    api_string respelt = api_trim(api_string_of(text ? text : ""));
    plain = api_trim(plain);
    return text &&
           (respelt.length != plain.length ||
            memcmp(respelt.text, plain.text, plain.length) != 0) &&
           answer_read_text(r, api_string_of(text));
}

bool answer_read_again(answer_reader *r, api_string typed) {
    api_job *job = r->job;
    const api_error first = job->error;
    if (!first.code || strcmp(first.code, "unreadable-answer") != 0 || !api_recover(job)) {
        return false;
    }
    r->answer->notes.count = 0;
    if (answer_start(r, job, r->node, r->call, r->answer) && read_respelt(r, typed)) {
        r->answer->object = r->object;
        return true;
    }
    /* The first error quotes what the student wrote. */
    if (api_recover(job)) {
        job->error = first;
        rs_fail(job->ctx, RS_BAD_ARGUMENT, NULL, "%s", first.detail);
    }
    return false;
}
