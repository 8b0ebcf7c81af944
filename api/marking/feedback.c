/* A mark as a sentence: "In the 3rd row, p should be 6, but you have 5." A hint is the same
 * sentence with no value in it. */
#include "api/core/names.h"
#include "api/marking/entries.h"
#include "api/marking/search.h"
#include "api/marking/wording.h"

#include <ctype.h>
#include <string.h>

/* A mark, with what its sentence is made from. */
typedef struct fault {
    rs_context *ctx;
    const grade_findings *findings;
    const api_mark *mark;
    bool with_values;
    int part;                 /* GRADE_NO_PART for a claim or a picture */
    const api_column *column; /* of the table, or the result; may be NULL */
    rs_value_kind kind;
    const grade_row *row; /* the student's; may be NULL */

    const char *place; /* "In the 3rd row"; may be NULL */
    const char *subject;
    const grade_cell *got, *expected;
} fault;

static int part_of(const grade_findings *findings, const api_mark *mark) {
    return strcmp(mark->part, "setup") == 0 ? GRADE_SETUP
           : strcmp(mark->part, "rows") == 0
               ? GRADE_ROWS
               : grade_part_index(findings->truth->call.op, mark->part);
}

static bool is_claim(const api_mark *mark) {
    return strcmp(mark->part, "claims") == 0;
}

/* A table of pixels alone has become the first result, and keeps its key. */
static int marked_part(const grade_findings *findings, const api_mark *mark) {
    int part = part_of(findings, mark);
    bool adopted = part == GRADE_ROWS && (mark->got || mark->expected) &&
                   strcmp(findings->answer->parts[GRADE_RESULTS].key, "rows") == 0 &&
                   (!mark->column || !findings->answer->parts[GRADE_ROWS].count);
    return adopted ? GRADE_RESULTS : part;
}

static const grade_row *row_at(rs_context *ctx, const grade_part *part, int64_t source) {
    for (size_t i = 0; source >= 0 && i < part->count && rs_work(ctx, 1); i++) {
        if (part->items[i].source == source) {
            return &part->items[i];
        }
    }
    return NULL;
}

static fault fault_of(const grade_findings *findings, const api_mark *mark, bool with_values) {
    const api_call *call = &findings->truth->call;
    fault f = {findings->ctx,
               findings,
               mark,
               with_values,
               marked_part(findings, mark),
               .got = mark->got,
               .expected = grade_expected_as_written(findings, mark)};
    const grade_answer *answer = findings->answer;
    if (f.part == GRADE_ROWS) {
        f.column = mark->column ? api_find_column(call->algorithm->columns, mark->column) : NULL;
    } else if (f.part >= GRADE_RESULTS) {
        f.column = &call->op->results[f.part - GRADE_RESULTS];
    }
    bool is_picture = f.part == GRADE_NO_PART && !is_claim(mark);
    f.kind = is_picture ? RS_VALUE_PIXELS : f.column ? f.column->kind : RS_VALUE_NONE;
    /* A matrix of any size is a list to the descriptor. */
    f.kind =
        f.part >= GRADE_RESULTS && strcmp(mark->part, "matrix") == 0 ? RS_VALUE_MATRIX : f.kind;
    if (!is_claim(mark)) {
        f.row = row_at(f.ctx, is_picture ? &answer->picture : &answer->parts[f.part], mark->row);
    }
    return f;
}

static bool is_polygon(const fault *f) {
    return f->part >= GRADE_RESULTS && f->findings->truth->parts[f->part].style == GRADE_POLYGONS;
}

static const char *noun_of(const fault *f) {
    return f->part == GRADE_ROWS || f->kind == RS_VALUE_MATRIX ? "row"
           : is_polygon(f)                                     ? "vertex"
           : f->kind == RS_VALUE_PIXELS                        ? "pixel"
           : f->kind == RS_VALUE_SPANS                         ? "span"
           : f->kind == RS_VALUE_POINTS                        ? "point"
                                                               : "value";
}

const char *grade_unit_noun(const grade_findings *findings, const api_mark *mark) {
    fault f = fault_of(findings, mark, false);
    return noun_of(&f);
}

/* Puts the place before a clause. A symbol cannot take a capital, so it must have a place. */
static const char *sentence(const fault *f, const char *clause) {
    const char *word = strncmp(clause, "a ", 2) == 0 ? clause + 2 : clause;
    size_t letters = strspn(word, "abcdefghijklmnopqrstuvwxyz");
    bool is_word = letters >= 3 && word[letters] == ' ';
    if (f->place || !is_word) {
        return GRADE_TEXT(f->ctx, "%s, %s.", f->place ? f->place : "In your answer", clause);
    }
    return GRADE_TEXT(f->ctx, "%c%s.", toupper((unsigned char)clause[0]), clause + 1);
}

static const char *by_own_work(const fault *f) {
    return f->mark->by_own_work ? "going on from your own values, " : "";
}

/* Parts that are not there at all. */

static bool is_absent(const fault *f) {
    const grade_answer *answer = f->findings->answer;
    if (f->mark->status != API_MISSING || f->mark->unasked || f->part == GRADE_NO_PART) {
        return false;
    }
    if (f->part == GRADE_ROWS) {
        int column = f->mark->column ? grade_column_index(f->findings->table, f->mark->column) : -1;
        return !answer->parts[GRADE_ROWS].count || (column >= 0 && !(answer->used >> column & 1));
    }
    return f->part == GRADE_SETUP || !answer->parts[f->part].present;
}

/* Whether the mark finds fault with a verdict that stands in for this result, which is left out. */
static bool rules_out(const grade_findings *findings, const api_mark *mark, const char *result) {
    const api_op *op = findings->truth->call.op;
    for (const api_stand_in *other = op->stand_ins; other && other->key; other++) {
        int part = grade_part_index(op, other->key);
        if (mark->status == API_WRONG && strcmp(other->keys, mark->part) == 0 &&
            strcmp(other->key, result) == 0 && part != GRADE_NO_PART &&
            !findings->answer->parts[part].count && mark->expected &&
            (mark->expected->kind == GRADE_TRUTH || mark->expected->kind == GRADE_WORD)) {
            return true;
        }
    }
    return false;
}

bool grade_is_false_verdict(const grade_findings *findings, const api_mark *mark) {
    bool is_verdict = mark->status == API_WRONG && mark->expected &&
                      !grade_is_number(mark->expected) && part_of(findings, mark) >= GRADE_RESULTS;
    for (size_t i = 0; is_verdict && i < findings->mark_count && rs_work(findings->ctx, 1); i++) {
        const api_mark *missing = &findings->marks[i];
        if (missing->status == API_MISSING && rules_out(findings, mark, missing->part)) {
            return true;
        }
    }
    return false;
}

static const char *name_table(const fault *f) {
    const api_call *call = &f->findings->truth->call;
    const api_asked *asked = api_ask_find(call, API_IN_ROWS, "rows");
    uint32_t columns = asked ? asked->columns & ~api_columns_with_role(call, API_GIVEN) : 0;
    const char *names = "";
    for (size_t i = 0, said = 0; i < GRADE_WIDEST && columns >> i; i++) {
        if (columns >> i & 1) {
            names =
                grade_join(f->ctx, names, grade_name_column(f->ctx, &call->algorithm->columns[i]),
                           said++, (size_t)__builtin_popcount(columns));
        }
    }
    return GRADE_TEXT(f->ctx, "the working (%s%sa row for each step%s)", names,
                      columns ? ", in " : "",
                      asked && api_asks_for_some(asked) ? " that is asked for" : "");
}

static const char *name_absent(const fault *f) {
    if (f->part == GRADE_SETUP) {
        return f->mark->column ? grade_name_key(f->ctx, f->mark->column) : "the first values";
    }
    if (!f->column) {
        return name_table(f);
    }
    if (f->kind == RS_VALUE_BOOL) {
        const char *help = f->column->help;
        return GRADE_TEXT(f->ctx, "the answer to w%.*s", (int)strlen(help) - 2, help + 1);
    }
    const char *name = grade_name_column(f->ctx, f->column);
    return f->part == GRADE_ROWS ? GRADE_TEXT(f->ctx, "a column for %s", name) : name;
}

/* All of them, in a sentence; empty if there are none. */
static const char *say_absent(const grade_findings *findings) {
    const char *names[GRADE_WIDEST];
    const api_mark *named[GRADE_WIDEST];
    size_t count = 0;
    for (size_t i = 0; i < findings->mark_count && count < GRADE_WIDEST; i++) {
        const api_mark *mark = &findings->marks[i];
        bool is_new = mark->status == API_MISSING && rs_work(findings->ctx, 4 + count);
        for (size_t j = 0; is_new && j < count; j++) {
            is_new = named[j]->part != mark->part || named[j]->column != mark->column;
        }
        /* With no row, the student's is not searched for. */
        api_mark whole = *mark;
        whole.row = -1;
        fault f = is_new ? fault_of(findings, &whole, false) : (fault){0};
        if (is_new && is_absent(&f) && !rules_out(findings, findings->first, mark->part)) {
            named[count] = mark;
            names[count++] = name_absent(&f);
        }
    }
    const char *list = "";
    for (size_t i = 0; i < count; i++) {
        list = grade_join(findings->ctx, list, names[i], i, count);
    }
    return count ? GRADE_TEXT(findings->ctx, "Your answer leaves out %s.", list) : "";
}

const char *grade_say_also_absent(const grade_findings *findings) {
    if (!findings->first || findings->first->unasked) {
        return "";
    }
    fault first = fault_of(findings, findings->first, false);
    const char *text = is_absent(&first) ? "" : say_absent(findings);
    return *text ? GRADE_TEXT(findings->ctx, " %s", text) : "";
}

/* Whole rows and items that are missing or extra. */

/* " of the octant"; nothing where the noun has said it. */
static const char *of_result(const fault *f, const char *preposition) {
    bool is_plain = !f->column || is_polygon(f) ||
                    (f->kind != RS_VALUE_MATRIX &&
                     strncmp(f->column->label, noun_of(f), strlen(noun_of(f))) == 0);
    return is_plain
               ? ""
               : GRADE_TEXT(f->ctx, " %s %s", preposition, grade_name_column(f->ctx, f->column));
}

static bool is_list(const fault *f) {
    return f->kind == RS_VALUE_PIXELS || f->kind == RS_VALUE_POINTS || f->kind == RS_VALUE_SPANS ||
           f->kind == RS_VALUE_NUMBERS || f->kind == RS_VALUE_LIST || f->kind == RS_VALUE_MATRIX;
}

/* A result that is a text may have been spread into rows of numbers, each after its name. */
static const char *name_of_row(const grade_cell *cells, size_t count) {
    return count > 1 && cells->kind == GRADE_WORD && cells[1].kind < GRADE_TRUTH ? cells->word
                                                                                 : NULL;
}

/* "the 2nd point of the segment". A label that lists its items, as "R, G, B" does, names each. */
static const char *name_item(const fault *f) {
    const char *label = f->column ? f->column->label : "";
    if (!is_list(f)) {
        const char *name = f->row ? name_of_row(f->row->cells, f->row->width) : NULL;
        return name ? name : grade_name_column(f->ctx, f->column);
    }
    const char *item = strstr(label, ", ") ? label : NULL;
    for (int64_t i = 0; item && i < f->mark->row; i++) {
        item = strstr(item, ", ");
        item = item ? item + 2 : NULL;
    }
    if (item && f->mark->row >= 0) {
        return GRADE_TEXT(f->ctx, "%s%.*s", islower((unsigned char)*item) ? "the value of " : "",
                          (int)strcspn(item, ","), item);
    }
    if (f->column && f->mark->row >= 0 && *of_result(f, "of") && f->kind != RS_VALUE_MATRIX) {
        return grade_name_entry(f->ctx, grade_name_column(f->ctx, f->column), f->mark->row,
                                noun_of(f));
    }
    return f->mark->row < 0 ? GRADE_TEXT(f->ctx, "a %s%s", noun_of(f), of_result(f, "of"))
                            : GRADE_TEXT(f->ctx, "the %s %s%s", grade_ordinal(f->mark->row).text,
                                         noun_of(f), of_result(f, "of"));
}

static const char *say_odd_row(fault *f) {
    const api_mark *mark = f->mark;
    if (mark->status == API_EXTRA) {
        return GRADE_TEXT(f->ctx, "Leave out %s.",
                          grade_name_row(f->findings, mark->row, f->with_values));
    }
    return mark->row < 0
               ? "A step is missing from the table."
               : GRADE_TEXT(f->ctx, "A step is missing %s %s.", f->row ? "before" : "after",
                            grade_name_row(f->findings, mark->row - !f->row, f->with_values));
}

static const char *say_odd_item(fault *f) {
    bool is_missing = f->mark->status == API_MISSING;
    const grade_cell *value = !f->with_values ? NULL : is_missing ? f->expected : f->got;
    const char *where = of_result(f, is_missing ? "from" : "in");
    const char *verb = is_missing ? "is missing" : "does not belong";
    if (!is_list(f)) {
        const char *name = is_missing && f->expected && f->expected->kind == GRADE_LIST
                               ? name_of_row(f->expected->items, f->expected->count)
                               : NULL;
        return sentence(f,
                        GRADE_TEXT(f->ctx, is_missing ? "%s is missing" : "%s has a value too many",
                                   name ? name : name_item(f)));
    }
    size_t count = f->part < GRADE_RESULTS ? 0 : f->findings->answer->parts[f->part].count;
    if (is_missing && is_polygon(f) && !count) {
        return "Some of the polygon is left, but you rejected all of it.";
    }
    /* A last row that may be left out is extra where it is wrong. */
    if (!is_missing && f->kind == RS_VALUE_MATRIX &&
        count == f->findings->truth->parts[f->part].count) {
        return sentence(f, value ? GRADE_TEXT(f->ctx, "%s cannot be %s", name_item(f),
                                              grade_say_as(f->ctx, value, f->kind))
                                 : GRADE_TEXT(f->ctx, "%s is wrong", name_item(f)));
    }
    if (!value) {
        return sentence(f, is_missing ? GRADE_TEXT(f->ctx, "a %s %s%s", noun_of(f), verb, where)
                                      : GRADE_TEXT(f->ctx, "%s %s", name_item(f), verb));
    }
    if (f->kind == RS_VALUE_SPANS && value->kind == GRADE_LIST && value->count == 3) {
        f->place = GRADE_TEXT(f->ctx, "On scan line %s", grade_say(f->ctx, value->items));
    }
    bool is_whole = f->kind == RS_VALUE_SPANS || f->kind == RS_VALUE_MATRIX;
    return sentence(
        f, GRADE_TEXT(f->ctx, "the %s %s %s%s", noun_of(f),
                      is_whole ? grade_say_as(f->ctx, value, f->kind) : grade_say(f->ctx, value),
                      verb, where));
}

/* Cells. */

static void name_cell_of_result(fault *f) {
    const char *column = f->mark->column;
    bool is_index = column && isdigit((unsigned char)column[0]);
    rs_text nth = grade_ordinal(is_index ? column[0] - '0' : 0);
    f->subject = name_item(f);
    if (f->kind == RS_VALUE_MATRIX && is_index) {
        f->place = GRADE_TEXT(f->ctx, "In %s", grade_name_column(f->ctx, f->column));
        f->subject = GRADE_TEXT(f->ctx, "the entry in the %s row and %s column",
                                grade_ordinal(f->mark->row).text, nth.text);
    } else if (is_index && f->row && f->row->width > 1) {
        f->subject = GRADE_TEXT(f->ctx, "the %s part of %s", nth.text, f->subject);
    } else if (f->kind == RS_VALUE_SPANS && column) {
        const char *end = column[0] == 'y'   ? "scan line"
                          : column[0] == 'f' ? "left end"
                                             : "right end";
        f->subject = GRADE_TEXT(f->ctx, "the %s of %s", end, f->subject);
    } else if (column && !is_index) {
        f->subject = GRADE_TEXT(f->ctx, "the %s %s %s", column,
                                f->kind != RS_VALUE_TEXT ? "of" : "in", f->subject);
    }
    f->kind = f->kind == RS_VALUE_BOOL ? f->kind : RS_VALUE_NONE;
}

static void name_cell(fault *f) {
    const api_mark *mark = f->mark;
    if (f->part >= GRADE_RESULTS || (f->part == GRADE_NO_PART && !is_claim(mark))) {
        name_cell_of_result(f);
        return;
    }
    f->subject = f->column        ? grade_name_column(f->ctx, f->column)
                 : !mark->column  ? "one of the values"
                 : is_claim(mark) ? mark->column
                                  : grade_name_key(f->ctx, mark->column);
    if (f->part != GRADE_SETUP && mark->row >= 0) {
        bool is_label = f->column && f->column->role == API_GIVEN;
        const char *row = grade_name_row(f->findings, mark->row, f->with_values && !is_label);
        /* A matrix has rows of its own. */
        bool is_unclear = f->kind == RS_VALUE_MATRIX && !strstr(row, " row ");
        f->place = GRADE_TEXT(f->ctx, "In %s%s", row, is_unclear ? " of the working" : "");
    } else if (is_claim(mark)) {
        f->place = "In your working";
    }
}

/* A quantity is a decimal, unless the student wrote a fraction. Any other fraction has its decimal
 * beside it for a student who wrote one. */
static const char *say_expected(const fault *f) {
    const char *text = grade_say_as(f->ctx, f->expected, f->kind);
    if (f->part >= GRADE_RESULTS && f->column && f->column->kind == RS_VALUE_NUMBER &&
        strchr(text, '/') && grade_is_number(f->expected) && !(f->got && f->got->places < 0)) {
        const grade_cell decimal = grade_number(rs_real(rs_double(f->expected->number)));
        return grade_say(f->ctx, &decimal);
    }
    if (f->got && grade_is_number(f->got) && f->got->places > 0 && grade_is_number(f->expected) &&
        strchr(text, '/')) {
        return GRADE_TEXT(f->ctx, "%s (%.*f)", text, f->got->places > 2 ? 4 : 2,
                          rs_double(f->expected->number));
    }
    return f->expected->kind == GRADE_LIST && !f->expected->count ? "empty" : text;
}

/* The help of a yes-or-no value is its question: "Whether the point is inside." */
static const char *say_verdict(const fault *f) {
    const char *help = f->column->help;
    bool is_known = (f->with_values || grade_is_false_verdict(f->findings, f->mark)) &&
                    f->expected && f->expected->kind == GRADE_TRUTH;
    const char *claim = strchr(help, ' ') + 1;
    int length = (int)strlen(claim) - 1;
    if (!is_known || !f->got) {
        return sentence(f, GRADE_TEXT(f->ctx, "%s whether %.*s",
                                      f->got ? "think again about" : "say", length, claim));
    }
    const char *correction = f->column->corrections[f->expected->truth];
    return correction ? correction
                      : sentence(f, GRADE_TEXT(f->ctx,
                                               f->expected->truth
                                                   ? "you should find that %.*s"
                                                   : "you say that %.*s, but that is not so",
                                               length, claim));
}

/* NULL unless they all lie on one line. */
static const grade_cell *scan_line_of(const grade_cell *spans, const grade_cell *line) {
    for (size_t i = 0; spans && spans->kind == GRADE_LIST && i < spans->count; i++) {
        const grade_cell *span = &spans->items[i];
        if (span->kind == GRADE_LIST && span->count == 3) {
            if (line && !grade_cells_equal(line, span->items, 1)) {
                return NULL;
            }
            line = span->items;
        }
    }
    return line;
}

static const char *say_spans(fault *f) {
    const grade_cell *line = scan_line_of(f->expected, NULL);
    const grade_cell *own = scan_line_of(f->got, NULL);
    const char *runs = grade_say_as(f->ctx, f->expected, f->kind);
    const char *given = grade_say_as(f->ctx, f->got, f->kind);
    if (!line) {
        return sentence(f, GRADE_TEXT(f->ctx, "%sthere is nothing to fill", by_own_work(f)));
    }
    f->place = GRADE_TEXT(f->ctx, "On scan line %s", grade_say(f->ctx, line));
    const char *yours =
        !f->got || (f->got->kind == GRADE_LIST && !f->got->count) ? "you have no span there"
        : own && !grade_cells_equal(own, line, 1)
            ? GRADE_TEXT(f->ctx, "you have it on scan line %s", grade_say(f->ctx, own))
        : !own && strcmp(runs, given) == 0    ? "you have not given its scan line"
        : !own && !scan_line_of(f->got, line) ? "you have part of it on another scan line"
                                              : GRADE_TEXT(f->ctx, "you have it %s", given);
    bool is_fill = f->column && strcmp(f->column->key, "spans") == 0;
    return sentence(f, GRADE_TEXT(f->ctx, "%s%s %s %s, but %s", by_own_work(f),
                                  is_fill ? "the fill" : f->subject,
                                  is_fill ? "runs" : "should run", runs, yours));
}

/* The student may have numbered the edges from 0 or from 1, or named them, so they are counted. */
static const char *say_edges(const fault *f) {
    const char *list = "";
    size_t count = f->expected->count < GRADE_WIDEST ? f->expected->count : GRADE_WIDEST;
    for (size_t i = 0; i < count; i++) {
        list = grade_join(f->ctx, list, grade_ordinal(f->expected->items[i].number.top).text, i,
                          f->expected->count);
    }
    return sentence(
        f, GRADE_TEXT(f->ctx, "%s should be the polygon's %s%s, going round from its first vertex",
                      f->subject, list, count < f->expected->count ? ", …" : ""));
}

/* A pixel or a span is known by its own numbers. NULL for anything else. */
static const char *say_displaced(fault *f) {
    const grade_part *truth = f->part >= GRADE_RESULTS ? &f->findings->truth->parts[f->part] : NULL;
    bool is_span = f->kind == RS_VALUE_SPANS;
    int column = is_span && truth && f->mark->column ? grade_column_index(truth, f->mark->column)
                 : f->mark->column                   ? f->mark->column[0] == 'y'
                                                     : -1;
    if (f->part == GRADE_ROWS || (!is_span && f->kind != RS_VALUE_PIXELS) || column < 0 ||
        !f->row || f->row->width != (is_span ? 3 : 2) || !f->got || !f->expected) {
        return NULL;
    }
    const grade_cell own = grade_list(f->row->cells, f->row->width);
    const char *given = grade_say_as(f->ctx, &own, f->kind);
    const char *due = grade_say(f->ctx, f->expected);
    if (is_span) {
        static const char *const VERBS[] = {"lie on scan line", "start at", "end at"};
        f->place = GRADE_TEXT(f->ctx, "On scan line %s", grade_say(f->ctx, own.items));
        return sentence(f, GRADE_TEXT(f->ctx, "%syour span %s should %s %s", by_own_work(f), given,
                                      VERBS[column], due));
    }
    return sentence(f, GRADE_TEXT(f->ctx, "your pixel %s%s should be (%s, %s)", given,
                                  of_result(f, "in"), column ? grade_say(f->ctx, own.items) : due,
                                  column ? due : grade_say(f->ctx, own.items + 1)));
}

/* Moves to the wrong one of the setup's polygons, if there is one. */
static void narrow_to_stage(fault *f) {
    grade_difference at = {f->subject, f->got, f->expected};
    bool has_stages = f->part == GRADE_SETUP && f->got && f->expected &&
                      grade_has_entries(f->expected) && grade_lists_points(f->expected->items);
    int64_t stage = has_stages ? grade_narrow_to_entry(f->ctx, &at) : -1;
    if (stage >= 0) {
        f->place = grade_name_stage(f->findings, (size_t)stage);
        f->place = f->place ? f->place
                            : GRADE_TEXT(f->ctx, "In %s",
                                         grade_name_entry(f->ctx, f->subject, stage, "entry"));
        f->subject = "the vertices";
        f->kind = RS_VALUE_POINTS;
        f->got = at.got;
        f->expected = at.expected;
    }
}

static const char *say_cell(fault *f) {
    bool is_blank = f->mark->status == API_MISSING;
    const char *displaced = f->with_values ? say_displaced(f) : NULL;
    if (displaced) {
        return displaced;
    }
    const char *whole = f->part >= GRADE_RESULTS ? name_item(f) : "";
    if (is_blank && f->part >= GRADE_RESULTS && f->row &&
        name_of_row(f->row->cells, f->row->width) && f->row->cells[1].kind == GRADE_BLANK) {
        return GRADE_TEXT(f->ctx, "Your answer leaves out %s.", whole);
    }
    name_cell(f);
    narrow_to_stage(f);
    if (f->kind == RS_VALUE_BOOL) {
        return say_verdict(f);
    }
    if (!f->with_values) {
        bool is_several = is_list(f) || (f->expected && f->expected->kind == GRADE_LIST);
        return sentence(f, GRADE_TEXT(f->ctx,
                                      is_blank     ? "you have left out %s"
                                      : is_several ? "there is a mistake in %s"
                                                   : "%s is wrong",
                                      f->subject));
    }
    if (!f->expected || f->expected->kind == GRADE_BLANK) {
        return f->part >= GRADE_RESULTS
                   ? sentence(f, GRADE_TEXT(f->ctx, "%s has a value too many", whole))
                   : sentence(f, GRADE_TEXT(f->ctx, "%s cannot be %s", f->subject,
                                            grade_say_as(f->ctx, f->got, f->kind)));
    }
    if (f->column && strcmp(f->column->key, "active") == 0 && f->expected->kind == GRADE_LIST &&
        f->expected->count) {
        return say_edges(f);
    }
    if (f->kind == RS_VALUE_SPANS) {
        return say_spans(f);
    }
    if (is_blank) {
        return sentence(f, GRADE_TEXT(f->ctx,
                                      is_list(f) ? "you have left out %s, which should be %s"
                                                 : "%s is blank; it should be %s",
                                      f->subject, say_expected(f)));
    }
    grade_difference at = {f->subject, f->got ? f->got : &(const grade_cell){0}, f->expected};
    const char *clause = grade_narrow(f->ctx, f->kind, &at);
    if (clause) {
        return sentence(f, GRADE_TEXT(f->ctx, "%s%s", by_own_work(f), clause));
    }
    f->kind = at.expected == f->expected ? f->kind : RS_VALUE_NONE;
    f->subject = at.subject;
    f->got = at.got;
    f->expected = at.expected;
    return sentence(f,
                    GRADE_TEXT(f->ctx, "%s%s should be %s, but you have %s", by_own_work(f),
                               f->subject, say_expected(f), grade_say_as(f->ctx, f->got, f->kind)));
}

static const char *say(const grade_findings *findings, const api_mark *mark, bool with_values) {
    fault f = fault_of(findings, mark, with_values);
    if (is_absent(&f)) {
        return say_absent(findings);
    }
    if (mark->status == API_EXTRA ||
        (mark->status == API_MISSING && !mark->column && !is_claim(mark))) {
        return f.part == GRADE_ROWS ? say_odd_row(&f) : say_odd_item(&f);
    }
    return say_cell(&f);
}

const char *grade_say_fault(const grade_findings *findings, const api_mark *mark) {
    return say(findings, mark, true);
}

const char *grade_say_hint(const grade_findings *findings, const api_mark *mark) {
    return GRADE_TEXT(findings->ctx, "%s%s", say(findings, mark, false),
                      grade_say_also_absent(findings));
}

const char *grade_say_first(const grade_findings *findings) {
    return findings->first ? GRADE_TEXT(findings->ctx, "%s%s", say(findings, findings->first, true),
                                        grade_say_also_absent(findings))
                           : "";
}
