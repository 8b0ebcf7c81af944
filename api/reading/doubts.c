/* What the reader tells people: refusals, notes, the lines that it left, and its doubts. */
#include "api/core/csv.h"
#include "api/reading/reader.h"

#include <stdarg.h>
#include <stdio.h>

enum {
    MOST_LISTED = 20,
    MOST_DOUBTS_OF_A_KIND = 5,
    LONGEST_LINE_SHOWN = 160,
    LONGEST_MESSAGE = 400
};

/* Declares `message`, from the arguments after `format`. */
#define FORMAT_MESSAGE(format) \
    char message[LONGEST_MESSAGE]; \
    va_list arguments; \
    va_start(arguments, format); \
    vsnprintf(message, sizeof message, format, arguments); \
    va_end(arguments)

bool read_fail(reader *r, read_range place, const char *format, ...) {
    FORMAT_MESSAGE(format);
    size_t line = place.from->line;
    if (r->of_object) {
        /* Its header is line 1, and rows count from 0. */
        return api_fail_unreadable(r->job, r->node, "row %zu: %s", line > 1 ? line - 2 : 0,
                                   message);
    }
    if (rs_ok(r->ctx)) {
        r->job->error.line = (int)line;
    }
    return api_fail_unreadable(r->job, r->node, "line %zu: %s", line, message);
}

void read_note(reader *r, const char *format, ...) {
    FORMAT_MESSAGE(format);
    const char *note =
        r->reading->notes.count < MOST_LISTED ? rs_format(r->ctx, "%s", message) : NULL;
    if (note) {
        (void)RS_PUSH(r->ctx, &r->reading->notes, note);
    }
}

void read_doubt(reader *r, api_when when, const char *code, const char *format, ...) {
    FORMAT_MESSAGE(format);
    size_t alike = 0;
    for (size_t i = 0; i < r->reading->doubts.count; i++) {
        api_doubt *earlier = &r->reading->doubts.items[i];
        if (strcmp(earlier->message, message) == 0) {
            earlier->when |= when;
            return;
        }
        alike += earlier->when == when;
    }
    const char *copy = alike < MOST_DOUBTS_OF_A_KIND ? rs_format(r->ctx, "%s", message) : NULL;
    if (copy) {
        (void)RS_PUSH(r->ctx, &r->reading->doubts, (api_doubt){code, copy, when});
    }
}

/* Lists its line, or the part alone if the line is long; and gives that part. */
static const char *list_unread(reader *r, read_range range) {
    const char *text = read_quote(&r->text, range);
    size_t count = r->reading->unread.count;
    api_string rest = r->typed;
    api_string line = {"", 0};
    if (count == MOST_LISTED ||
        (count && r->reading->unread.items[count - 1].line == range.from->line)) {
        return text;
    }
    for (size_t i = 0; i < range.from->line && api_may_read(r->ctx, line); i++) {
        line = api_trim(api_take_line(&rest));
    }
    const char *whole =
        line.length <= LONGEST_LINE_SHOWN ? rs_copy_text(r->ctx, line.text, line.length) : text;
    if (whole) {
        (void)RS_PUSH(r->ctx, &r->reading->unread, (api_unread){range.from->line, whole});
    }
    return text;
}

void read_leave_unread(reader *r, read_range range, api_when when) {
    const char *text = list_unread(r, range);
    if (when) {
        read_doubt(r, when, "unread", "\"%s\" on line %u was not marked.", text, range.from->line);
    }
}

void read_leave_rival(reader *r, read_mention *mention, bool fits) {
    mention->accounted = true;
    read_doubt(r, fits ? API_IF_NOT_CORRECT : API_IF_NOTHING_IS_WRONG, "second-reading",
               "\"%s\" on line %u was not marked, since another value for it stands later or is "
               "called final.",
               list_unread(r, mention->range), mention->range.from->line);
}
