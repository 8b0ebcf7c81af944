/* A report in words and as JSON. */
#include "api/core/names.h"
#include "api/marking/search.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

const char *api_status_name(api_status status) {
    static const char *const NAMES[] = {"right", "follow-through", "wrong", "missing", "extra"};
    return NAMES[status];
}

/* People count from 1: row 2 is the "3rd". */
static rs_text ordinal(int64_t row) {
    static const char *const ENDINGS[] = {"th", "st", "nd", "rd"};
    int64_t number = row + 1;
    bool plain = number % 10 > 3 || number % 100 / 10 == 1;
    rs_text text;
    snprintf(text.text, sizeof text.text, "%" PRId64 "%s", number,
             ENDINGS[plain ? 0 : number % 10]);
    return text;
}

/* "the 3rd row", "the 1st entry of `points`". */
static const char *say_unit(rs_context *ctx, const api_mark *mark) {
    const char *text = NULL;
    if (api_list_holds("rows claims", mark->part)) {
        text =
            mark->row < 0 ? "the working" : rs_format(ctx, "the %s row", ordinal(mark->row).text);
    } else if (strcmp(mark->part, "setup") == 0) {
        text = "the setup";
    } else if (mark->row < 0 || (!mark->column && !mark->row && mark->status == API_WRONG)) {
        text = rs_format(ctx, "`%s`", mark->part);
    } else {
        text = rs_format(ctx, "the %s %s of `%s`", ordinal(mark->row).text,
                         strcmp(mark->part, "matrix") == 0 ? "row" : "entry", mark->part);
    }
    return text ? text : "";
}

static const char *say_column(rs_context *ctx, const api_mark *mark) {
    if (!mark->column || !isdigit((unsigned char)mark->column[0]) ||
        strcmp(mark->part, "claims") == 0) {
        return mark->column ? mark->column : "the value";
    }
    const char *text = rs_format(ctx, "the %s value", ordinal(mark->column[0] - '0').text);
    return text ? text : "";
}

const char *grade_say_place(rs_context *ctx, const api_mark *mark) {
    const char *unit = say_unit(ctx, mark);
    if (mark->status == API_WRONG || (mark->status == API_MISSING && mark->column)) {
        return rs_format(ctx, "In %s, %s is %s.", unit, say_column(ctx, mark),
                         api_status_name(mark->status));
    }
    if (mark->status == API_EXTRA) {
        return rs_format(ctx, mark->row < 0 ? "Something in %s does not belong." : "Leave out %s.",
                         unit);
    }
    if (strcmp(mark->part, "rows") == 0) {
        return mark->row < 0 ? "The working is missing: show a row for each step."
                             : rs_format(ctx, "A step is missing from the table, at %s.", unit);
    }
    return rs_format(ctx, "Something is missing %s %s.", mark->row < 0 ? "from" : "at", unit);
}

/* A fraction has its decimal beside it for a student who wrote one. */
static const char *say_expected(rs_context *ctx, const api_mark *mark) {
    const char *text = grade_say(ctx, mark->expected);
    if (mark->got && grade_is_number(mark->got) && mark->got->places > 0 && mark->expected &&
        grade_is_number(mark->expected) && strchr(text, '/')) {
        text = rs_format(ctx, "%s (%.*f)", text, mark->got->places > 2 ? 4 : 2,
                         rs_double(mark->expected->number));
    }
    return text ? text : "";
}

static const char *correction_of(const api_op *op, const api_mark *mark) {
    int part = grade_part_index(op, mark->part);
    bool has = part != GRADE_NO_PART && mark->status == API_WRONG && mark->expected &&
               mark->expected->kind == GRADE_TRUTH;
    return has ? op->results[part - GRADE_RESULTS].corrections[mark->expected->truth] : NULL;
}

const char *grade_say_first(const grade_findings *findings) {
    rs_context *ctx = findings->ctx;
    const api_mark *mark = findings->first;
    const char *text = NULL;
    if (!mark) {
        return "";
    }
    const char *correction = correction_of(findings->truth->call.op, mark);
    if (correction) {
        text = correction;
    } else if (mark->status == API_WRONG && !mark->expected) {
        text = rs_format(ctx, "In %s, %s cannot be %s.", say_unit(ctx, mark), say_column(ctx, mark),
                         grade_say(ctx, mark->got));
    } else if (mark->status == API_WRONG) {
        text = rs_format(ctx, "In %s, %s should be %s, but you have %s.", say_unit(ctx, mark),
                         say_column(ctx, mark), say_expected(ctx, mark), grade_say(ctx, mark->got));
    } else if (mark->status == API_EXTRA && mark->got) {
        text =
            rs_format(ctx, "In `%s`, %s does not belong.", mark->part, grade_say(ctx, mark->got));
    } else if (mark->status == API_MISSING && mark->expected) {
        text = mark->column
                   ? rs_format(ctx, "In %s, %s is blank; it should be %s.", say_unit(ctx, mark),
                               say_column(ctx, mark), grade_say(ctx, mark->expected))
                   : rs_format(ctx, "In `%s`, %s is missing.", mark->part,
                               grade_say(ctx, mark->expected));
    } else {
        text = grade_say_place(ctx, mark);
    }
    return text ? text : "";
}

static void write_mark(api_writer *out, const api_mark *mark) {
    api_open_object(out);
    api_member_text(out, "part", mark->part);
    if (mark->row >= 0) {
        api_member_int(out, "row", mark->row);
    }
    api_member_text(out, "column", mark->column);
    api_member_text(out, "status", api_status_name(mark->status));
    if (mark->unasked) {
        api_member_bool(out, "asked", false);
    }
    if (mark->got) {
        api_write_key(out, "got");
        grade_write_cell(out, mark->got);
    }
    if (mark->expected) {
        api_write_key(out, "expected");
        grade_write_cell(out, mark->expected);
    }
    api_close_object(out);
}

static void write_mistakes(api_writer *out, const api_report *report) {
    api_write_key(out, "mistakes");
    api_open_array(out);
    for (size_t i = 0; i < report->mistakes.count; i++) {
        const api_mistake *mistake = &report->mistakes.items[i];
        api_open_object(out);
        api_member_text(out, "id", mistake->id);
        api_member_text(out, "message", mistake->message);
        if (report->level == API_FEEDBACK_FULL) {
            api_member_num(out, "cost", rs_decimal(mistake->cost));
        }
        api_close_object(out);
    }
    api_close_array(out);
}

static void write_parts(api_writer *out, const api_report *report) {
    api_member_array(out, "parts");
    for (size_t i = 0; i < report->parts.count; i++) {
        api_open_object(out);
        api_member_text(out, "for", report->parts.items[i].key);
        api_member_num(out, "marks", report->parts.items[i].marks);
        api_member_num(out, "earned", report->parts.items[i].earned);
        api_close_object(out);
    }
    api_close_array(out);
}

static void write_reading(api_writer *out, const api_report *report) {
    api_member_bool(out, "review", report->reasons.count > 0);
    api_member_array(out, "review_reasons");
    for (size_t i = 0; i < report->reasons.count; i++) {
        api_open_object(out);
        api_member_text(out, "code", report->reasons.items[i].code);
        api_member_text(out, "message", report->reasons.items[i].message);
        api_close_object(out);
    }
    api_close_array(out);
    api_member_array(out, "unread");
    for (size_t i = 0; i < report->reading->unread.count; i++) {
        api_open_object(out);
        api_member_int(out, "line", (int64_t)report->reading->unread.items[i].line);
        api_member_text(out, "text", report->reading->unread.items[i].text);
        api_close_object(out);
    }
    api_close_array(out);
    api_write_key(out, "read");
    api_write_json(out, report->reading->object);
}

void api_write_report(api_writer *out, const api_report *report) {
    api_member_bool(out, "correct", report->correct);
    api_member_num(out, "score", report->score);
    if (report->level == API_FEEDBACK_SCORE) {
        write_reading(out, report);
        return;
    }
    if (report->parts.count) {
        write_parts(out, report);
    }
    if (report->call) {
        api_write_key(out, "conventions");
        api_write_conventions(out, report->call);
    }
    api_write_key(out, "first_error");
    if (report->first_error) {
        write_mark(out, report->first_error);
    } else {
        api_write_text(out, NULL);
    }
    write_mistakes(out, report);
    if (report->level == API_FEEDBACK_FULL) {
        api_write_key(out, "marks");
        api_open_array(out);
        for (size_t i = 0; i < report->marks.count && rs_ok(out->ctx); i++) {
            write_mark(out, &report->marks.items[i]);
        }
        api_close_array(out);
    }
    api_write_key(out, "notes");
    api_open_array(out);
    for (size_t i = 0; i < report->notes.count; i++) {
        api_write_text(out, report->notes.items[i]);
    }
    api_close_array(out);
    api_member_text(out, "feedback", report->feedback);
    write_reading(out, report);
}
