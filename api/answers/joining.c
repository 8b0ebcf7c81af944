#include "api/answers/joining.h"
#include "api/answers/margins.h"
#include "api/answers/number.h"
#include "api/answers/tuples.h"
#include "api/formats/text.h"

enum { MOST_WRAPS = 3 };

static int bracket_balance(api_string line) {
    int balance = 0;
    for (size_t at = 0; at < line.length; at++) {
        balance += api_is_among(line.text[at], "[(") - api_is_among(line.text[at], "])");
    }
    return balance;
}

/* A matrix or a list in square brackets may run over several lines. */
static api_string join_open_lines(answer_lines *lines, api_string line) {
    int balance = api_holds_any(line, "[") ? bracket_balance(line) : 0;
    if (balance <= 0 || lines->brackets_never_close) {
        return line;
    }
    api_text joined = {.ctx = lines->ctx};
    api_string rest = lines->rest;
    size_t count = 0;
    api_put_string(&joined, api_trim(line));
    for (; balance > 0 && rest.length; count++) {
        api_string next = api_trim(api_take_line(&rest));
        if (!api_may_read(lines->ctx, next)) {
            break;
        }
        api_string so_far = api_text_string(&joined);
        bool new_row = !api_is_among(api_char_at(so_far, so_far.length - 1), "[],;") &&
                       next.length && next.text[0] != ']';
        api_put(&joined, new_row ? ";" : "");
        api_put_string(&joined, next);
        balance += bracket_balance(next);
    }
    const char *text = api_text_take(&joined);
    lines->brackets_never_close = balance > 0;
    if (balance > 0 || !text) {
        return line;
    }
    lines->rest = rest;
    lines->next_line += count;
    return api_string_of(text);
}

/* Working runs on over lines that start with "=". */
static api_string join_continuation(answer_lines *lines, api_string line) {
    api_text joined = {.ctx = lines->ctx};
    bool equates = api_holds_any(line, "=");
    for (api_string rest = lines->rest; equates && rest.length; lines->next_line++) {
        api_string next = api_trim(api_take_line(&rest));
        if (!api_may_read(lines->ctx, next) || api_char_at(next, 0) != '=' ||
            api_is_rule_or_blank(next)) {
            break;
        }
        api_put_string(&joined, joined.buffer.size ? api_string_of("") : line);
        api_put(&joined, " ");
        api_put_string(&joined, next);
        lines->rest = rest;
    }
    const char *text = joined.buffer.size ? api_text_take(&joined) : NULL;
    return text ? api_string_of(text) : line;
}

static api_string lone_number(api_string line) {
    line = api_trim(line);
    bool fenced = line.length > 2 && api_is_among(line.text[0], "[|") &&
                  api_is_among(line.text[line.length - 1], "]|");
    line = api_trim(fenced ? api_slice(line, 1, line.length - 1) : line);
    return api_is_typed_number(line) && !api_holds_any(line, ",= \t") ? line : (api_string){"", 0};
}

/* A vector or one point, written as a column, becomes one line. */
static api_string join_column(answer_lines *lines, api_string line) {
    api_text joined = {.ctx = lines->ctx};
    api_string rest = lines->rest;
    size_t count = 0;
    if (!lone_number(line).length) {
        return line;
    }
    api_put(&joined, "(");
    api_put_string(&joined, lone_number(line));
    for (api_string after = rest, next;
         (next = lone_number(api_take_line(&after))).length && api_may_read(lines->ctx, next);
         rest = after, count++) {
        api_put(&joined, "; ");
        api_put_string(&joined, next);
    }
    api_put(&joined, ")");
    const char *text = api_text_take(&joined);
    lines->rest = rest;
    lines->next_line += count;
    return count && text ? api_string_of(text) : line;
}

api_string answer_join_lines(answer_lines *lines, api_string line, bool columns) {
    line = join_continuation(lines, line);
    return join_open_lines(lines,
                           api_without_outer_bars(columns ? join_column(lines, line) : line));
}

/* One line through matrices that stand side by side: "M = [1 0 2] [3] = [5]". */
typedef struct matrix_line {
    api_string name, first, last; /* the last two without their brackets */
    size_t groups;
    bool equates; /* just before its last group */
} matrix_line;

static bool read_matrix_line(rs_context *ctx, api_string text, matrix_line *line) {
    size_t open = api_find_any(text, "[|");
    answer_tuple numbers;
    *line = (matrix_line){api_trim(api_slice(text, 0, open))};
    for (; open < text.length; open = api_find_any(text, "[|"), line->groups++) {
        line->equates = api_holds_any(api_slice(text, 0, open), "=");
        text = api_rest(text, open + 1);
        size_t close = api_find_any(text, "]|");
        line->last = api_slice(text, 0, close);
        line->first = line->groups ? line->first : line->last;
        if (close == text.length || api_holds_any(line->last, ";") ||
            !answer_split_numbers(ctx, line->last, &numbers)) {
            return false;
        }
        text = api_rest(text, close + 1);
    }
    return line->groups && !api_trim(text).length &&
           (!line->name.length || line->name.text[line->name.length - 1] == '=');
}

/* Whether more rows follow, as in a list of points. Rows just above a name start the next matrix,
 * if names stand beside the middle. */
static bool goes_on(rs_context *ctx, api_string rest, bool named_at_top) {
    matrix_line line;
    if (!read_matrix_line(ctx, api_take_line(&rest), &line) || line.name.length) {
        return false;
    }
    for (int i = 0; !named_at_top && i < 2 && read_matrix_line(ctx, api_take_line(&rest), &line);
         i++) {
        if (line.name.length) {
            return false;
        }
    }
    return true;
}

api_string answer_join_matrix(answer_lines *lines, api_string line) {
    matrix_line top;
    answer_tuple row;
    if (!read_matrix_line(lines->ctx, line, &top) ||
        !answer_split_numbers(lines->ctx, top.first, &row) || row.count < 2 || row.count > 4 ||
        (top.groups == 1 && !top.name.length && !api_is_among(line.text[0], " \t"))) {
        return line;
    }
    const char *rows = rs_format(lines->ctx, "%.*s", (int)top.last.length, top.last.text);
    api_string rest = lines->rest;
    bool named_at_top = top.name.length;
    for (size_t i = 1; rows && i < row.count; i++) {
        matrix_line next;
        if (!read_matrix_line(lines->ctx, api_take_line(&rest), &next) ||
            next.groups != top.groups || (next.name.length && top.name.length)) {
            return line;
        }
        top.name = next.name.length ? next.name : top.name;
        top.equates |= next.equates;
        rows = rs_format(lines->ctx, "%s; %.*s", rows, (int)next.last.length, next.last.text);
    }
    const char *joined =
        rows && top.equates && !goes_on(lines->ctx, rest, named_at_top)
            ? rs_format(lines->ctx, "%.*s[%s]", (int)top.name.length, top.name.text, rows)
            : NULL;
    lines->rest = joined ? rest : lines->rest;
    lines->next_line += joined ? row.count - 1 : 0;
    return joined ? api_string_of(joined) : line;
}

static bool leaves_cell_open(api_string line) {
    size_t quotes = 0;
    size_t last = 0;
    for (size_t at = 0; at < line.length; at++) {
        quotes += line.text[at] == '"';
        last = line.text[at] == '"' ? at : last;
    }
    return quotes % 2 && api_is_among(api_char_at(line, last - 1), "\t,;");
}

api_string answer_take_line(answer_lines *lines) {
    api_string line = api_take_line(&lines->rest);
    api_string rest = lines->rest;
    lines->next_line++;
    if (!leaves_cell_open(line)) {
        return line;
    }
    for (size_t count = 1; count <= MOST_WRAPS && rest.length; count++) {
        api_string next = api_take_line(&rest);
        size_t length = (size_t)(next.text - line.text) + next.length;
        char *joined =
            api_holds_any(next, "\"") ? rs_copy_text(lines->ctx, line.text, length) : NULL;
        if (joined) {
            for (char *end = strchr(joined, '\n'); end; end = strchr(end, '\n')) {
                *end = ' ';
            }
            lines->rest = rest;
            lines->next_line += count;
            return api_string_of(joined);
        }
    }
    return line;
}
