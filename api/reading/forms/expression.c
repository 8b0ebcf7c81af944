/* Sums, by recursive descent. A sum is worked out if it holds no unknown.
 *
 *     sum      product, then any more after + or -
 *     product  signed, then any more after *, / or nothing
 *     signed   power, perhaps after +, - or ±
 *     power    primary, perhaps with an exponent, and with %, ° or a unit
 *     primary  digits, a function, a name, |sum| or brackets
 *
 * Sums stand among prose and other values, so most of the rules say where one ends. */
#include "api/reading/forms/operand.h"

#include <math.h>

enum { WORK_PER_FACTOR = 12, LEAST_ANGLE = 4, LONGEST_LOGARITHM = 8 /* in tokens */ };

static const char FUNCTIONS[] = "sin cos tan ln log sqrt abs round floor ceil int min max";
/* A sign or a bracket after one of these starts the next value. */
static const char LINKING_WORDS[] = "or and to is are be gives get of at by becomes";
/* These are as short as a symbol, but multiply nothing. */
static const char SHORT_WORDS[] = "to and or so is at in on by as if of vs then from";

/* NOLINTBEGIN(misc-no-recursion): held to READ_DEEPEST */

static bool take_signed(read_parser *p, read_operand *result);
static bool take_power(read_parser *p, read_operand *result);

/* Only "sin 30" and "√2" and their like need no brackets. */
static bool take_argument(read_parser *p, const read_token *name, read_operand *argument) {
    if (sees(p, p->at, "([{")) {
        return read_take_brackets(p, argument);
    }
    if (read_is_word(p->text, name, "sin cos tan")) {
        return take_signed(p, argument);
    }
    bool takes_power = name->kind == READ_ROOT || read_is_word(p->text, name, "sqrt ln log");
    return takes_power && take_power(p, argument);
}

/* Nothing says what the base of "log" is, so only the ratio of two has a value. */
static bool is_in_ratio(const read_parser *p, const read_token *log) {
    if (kind_at(p, p->at) == '/' && p->at + 1 < p->end && read_is_word(p->text, p->at + 1, "log")) {
        return true;
    }
    const read_token *from = log - rs_least(log - p->text->first, LONGEST_LOGARITHM);
    return log[-1].kind == '/' && read_holds_word(p->text, (read_range){from, log}, "log");
}

/* With no argument, its name is a name like any other. */
static bool take_function(read_parser *p, read_operand *result) {
    const read_token *name = p->at++;
    read_operand argument = {0};
    p->depth++;
    bool taken = take_argument(p, name, &argument);
    p->depth--;
    if (taken && read_is_word(p->text, name, "log") && !is_in_ratio(p, name)) {
        argument.is_number = false;
    }
    if (!taken) {
        p->at = name + 1;
        return name->kind == READ_WORD;
    }
    read_apply_function(p->text, name, &argument);
    *result = argument;
    return true;
}

/* A name, with the point that it labels or its argument. */
static void take_name(read_parser *p, read_operand *result) {
    const read_token *name = p->at++;
    const char *letter = p->letters && name->length == 1
                             ? strchr(p->letters, api_lower(p->text->plain.text[name->at]))
                             : NULL;
    /* "cos(pi)", "pi/6" or "2pi". Elsewhere it is p with the index i. */
    bool is_divided = kind_at(p, p->at) == '/' && kind_at(p, p->at + 1) == READ_NUMBER;
    bool is_multiplied = name[-1].kind == '*' ? name[-2].kind == READ_NUMBER
                                              : name[-1].kind == READ_NUMBER && !name->gap;
    bool may_be_pi = p->depth || is_divided || is_multiplied;
    read_operand argument = {0};
    if (letter) {
        bool is_one = (size_t)(letter - p->letters) == p->letter;
        *result = (read_operand){.is_number = true, .number.value = rs_int(is_one)};
    } else if (may_be_pi && read_is_word(p->text, name, "pi")) {
        read_number pi = {rs_real(acos(-1)), .places = API_NOT_A_DECIMAL};
        *result = (read_operand){.is_number = true, .number = pi, .has_pi = true};
    } else if (sees(p, p->at, "([") && !p->at->gap && read_take_brackets(p, &argument)) {
        *result = (read_operand){.group = argument.group, .label = name};
    }
}

/* "|dx|", or "||a||". */
static bool take_size(read_parser *p, read_operand *result) {
    read_parser inner = *p;
    inner.depth++;
    while (take(&inner, "|")) {
    }
    size_t bars = (size_t)(inner.at - p->at);
    bool touches_last = !p->at->gap && read_is(p->at - 1, "a0)");
    bool touches_next = inner.at < inner.end && !inner.at->gap;
    if (bars > 2 || touches_last || !touches_next || !read_take_sum(&inner, result)) {
        return false;
    }
    for (; bars; bars--) {
        if (inner.at->gap || !take(&inner, "|")) {
            return false;
        }
    }
    read_number size = read_computed(rs_abs(result->number.value), result->number.places);
    *result = (read_operand){.is_number = result->is_number, .number = size};
    p->at = inner.at;
    return true;
}

static bool take_primary(read_parser *p, read_operand *result) {
    *result = (read_operand){0};
    switch (kind_at(p, p->at)) {
    case READ_NUMBER:
        read_take_digits(p, result);
        return true;
    case READ_ROOT:
        return take_function(p, result);
    case READ_WORD:
        if (sees(p, p->at + 1, "+-(") && at_word(p, LINKING_WORDS)) {
            return false;
        }
        if (at_word(p, FUNCTIONS)) {
            return take_function(p, result);
        }
        take_name(p, result);
        return true;
    case '|':
        return !p->spaced && take_size(p, result);
    default:
        return sees(p, p->at, "([{") && read_take_brackets(p, result);
    }
}

static void take_exponent(read_parser *p, read_operand *base, bool base_is_digits) {
    const read_token *before = p->at;
    read_operand exponent;
    p->depth++;
    bool taken = take(p, "^") && take_signed(p, &exponent);
    p->depth--;
    if (!taken) {
        p->at = before;
        return;
    }
    /* "53.13^0" is in degrees, but "2^0" is a power. */
    bool is_zero = exponent.is_number && !rs_sign(exponent.number.value);
    bool may_be_angle = base_is_digits && fabs(rs_double(base->number.value)) > LEAST_ANGLE;
    if (!is_zero || !may_be_angle) {
        read_raise(base, &exponent);
        base->unit = base->is_power_of_ten ? (read_range){0} : exponent.unit; /* "1 s = 10^9 ns" */
    }
}

static bool take_power(read_parser *p, read_operand *result) {
    const read_token *first = p->at;
    if (p->depth >= READ_DEEPEST || !rs_work(p->text->ctx, WORK_PER_FACTOR) ||
        !take_primary(p, result)) {
        return false;
    }
    take_exponent(p, result, first->kind == READ_NUMBER);
    if (result->is_number && take(p, "%")) {
        read_scale_by_ten(&result->number, -2);
    }
    bool in_degrees = take(p, "D");
    if (result->is_number && !in_degrees) {
        read_take_unit(p, result);
    }
    return true;
}

/* In a row, a dash that stands alone is a blank. In "Total - 12" it is punctuation. */
static bool stands_alone(const read_parser *p, const read_token *sign) {
    if (p->depth || !sign[1].gap) {
        return false;
    }
    return p->spaced ? !read_is(sign - 1, "=+*/") : !p->equates && read_is(sign - 1, "a)");
}

/* "(1, 2)-(3, 4)", "A - (3, 4)" and "-B(3, 4)" negate nothing. */
static bool leads_to_point(const read_token *sign, const read_operand *next) {
    return next->group.count && (next->label || read_is(sign - 1, sign[1].gap ? ")-a" : ")-"));
}

static bool take_signed(read_parser *p, read_operand *result) {
    const read_token *sign = p->at;
    if (!take(p, "+-S")) {
        return take_power(p, result);
    }
    if (stands_alone(p, sign) || !take_power(p, result) || leads_to_point(sign, result)) {
        p->at = sign;
        return false;
    }
    if (sign->kind == '-') {
        if (result->group.count) {
            read_operand minus_one = {.is_number = true, .number.value = rs_int(-1)};
            read_combine(p->text->ctx, result, '*', &minus_one);
        }
        result->number.value = rs_neg(result->number.value);
    }
    result->number.either_sign |= sign->kind == READ_EITHER_SIGN;
    result->is_power_of_ten = false;
    return true;
}

/* From here on, `left` is what has been taken so far, and `start` is where it began. */

/* "[2; 1]" */
static bool is_column(read_range list) {
    return read_after(list.from) == list.to && read_holds(list, ";");
}

/* "(1/2)[2 4]" or "0.5 [2 4]" */
static bool is_matrix_factor(const read_parser *p, const read_operand *left,
                             const read_token *start) {
    const read_token *next = p->at;
    bool has_rows = next[1].kind == '[' || read_holds((read_range){next, next + next->span}, ";");
    if (left->is_number &&
        (p->spaced ? has_rows && left->number.places < 0 : !next->gap || left->number.places)) {
        return true;
    }
    /* Not so a list, "[1, 2, 8] [2, 2, 7]", or the marks for a line: "(2, 3) [3]". */
    bool is_list = left->group.count && left->group.rows == 1 &&
                   (!has_rows || is_column((read_range){start, next})) &&
                   read_holds((read_range){next, next + next->span}, "0");
    bool stands_apart = next->gap || !sees(p, read_after(next), "=~");
    return next[-1].kind == ')' && !(is_list && stands_apart) && !(next->gap && next->span == 2);
}

/* "2 (dy - dx)" and "2 (8)", but not "Step 2 (8)", "2 (3, 4)", "2 (rounded)", "2 (1 mark)" or
 * "0.6 (60%)". */
static bool is_bracketed_factor(const read_parser *p, const read_operand *left,
                                const read_token *start) {
    read_range inside = {p->at, p->at + p->at->span};
    bool numbers_a_word = !p->equates && !p->depth && left->is_number && !left->number.computed &&
                          start[-1].kind == READ_WORD;
    bool counts_things = p->at->span == 3 && p->at[2].kind == READ_WORD && p->at[2].gap &&
                         p->at[2].length >= READ_LONGEST_SYMBOL;
    return !numbers_a_word && !counts_things && !read_holds(inside, ",;<%") &&
           read_holds(inside, p->at[1].kind == READ_WORD ? "+-" : "0");
}

/* "2 dy - dx" and "2 dy = 6", but not "x = 5 y = 6". */
static bool is_symbol_factor(const read_parser *p, const read_operand *left,
                             const read_token *start) {
    if (!left->is_number || p->at->length > READ_LONGEST_SYMBOL || at_word(p, SHORT_WORDS)) {
        return false;
    }
    if (p->letters || sees(p, p->at + 1, "+-*/^")) {
        return true;
    }
    bool doubles = !read_is(start - 1, "=:") && rs_equal(left->number.value, rs_int(2));
    return kind_at(p, p->at + 1) == '=' && (doubles || read_is(start - 1, "+-"));
}

/* Whether what comes next is a factor, with no sign before it. */
static bool is_implied_factor(const read_parser *p, const read_operand *left,
                              const read_token *start) {
    const read_token *next = p->at;
    char kind = kind_at(p, next);
    if (kind == '[') {
        return is_matrix_factor(p, left, start);
    }
    if (!api_is_among(kind, "(aR") || left->group.count || left->unit.from) {
        return false;
    }
    if (!next->gap) {
        bool is_ascii = !(*read_spelling(p->text, next).text & 0x80);
        return kind != READ_WORD || is_ascii;
    }
    bool follows_prose = next[-1].kind == READ_WORD &&
                         (next[-1].length > 2 || read_is_word(p->text, next - 1, SHORT_WORDS));
    if (p->spaced || next->gap > 1 || follows_prose) {
        return false;
    }
    if (kind == '(') {
        return is_bracketed_factor(p, left, start);
    }
    return kind == READ_ROOT || at_word(p, "sin cos tan sqrt") || is_symbol_factor(p, left, start);
}

static bool is_evenly_spaced(const read_token *sign) {
    return !sign->gap == !sign[1].gap;
}

/* "640 x 480", or between names in a formula: "= width x 480". */
static bool at_times_letter(const read_parser *p, const read_token *start) {
    const read_token *x = p->at;
    bool in_row = p->spaced && !p->depth;
    if (p->letters || in_row || !at_word(p, "x") || !is_evenly_spaced(x)) {
        return false;
    }
    bool in_formula =
        p->equates && read_is(start - 1, "=+") && x->gap && kind_at(p, x + 2) != READ_WORD;
    return in_formula ? sees(p, x + 1, "0([a") : x[-1].kind != READ_WORD && sees(p, x + 1, "0([");
}

/* "T.R" or "(1/2) . 4", but not a full stop. */
static bool at_times_dot(const read_parser *p) {
    const read_token *dot = p->at;
    return kind_at(p, dot) == '.' && is_evenly_spaced(dot) && dot[-1].kind != READ_NUMBER &&
           (dot[-1].kind == ')' || dot[-1].length <= 2);
}

static bool take_next_factor(read_parser *p, const read_operand *left, const read_token *start,
                             read_operand *right) {
    if (sees(p, p->at, "*/") || at_times_letter(p, start) || at_times_dot(p)) {
        bool divides = p->at++->kind == '/';
        /* "(1, 2) / (3, 4)" is two points. */
        return take_signed(p, right) && !(divides && left->group.count && right->group.count);
    }
    if (!is_implied_factor(p, left, start) || !take_signed(p, right)) {
        return false;
    }
    /* A number may scale a point, but a name only stands before it. */
    bool is_point = right->group.count && right->group.bracket == '(';
    return left->is_number || !is_point;
}

static bool take_product(read_parser *p, read_operand *result) {
    const read_token *start = p->at;
    if (!take_signed(p, result)) {
        return false;
    }
    const read_token *end = p->at;
    for (read_operand right; take_next_factor(p, result, start, &right); end = p->at) {
        read_combine(p->text->ctx, result, end->kind == '/' ? '/' : '*', &right);
    }
    p->at = end;
    return true;
}

static bool is_written_group(const read_operand *operand) {
    return operand->group.count && !operand->group.at->computed;
}

/* Whether the sign that comes next parts `left` from another value. */
static bool sign_ends_sum(const read_parser *p, const read_operand *left) {
    const read_token *sign = p->at;
    bool in_prose = !p->equates && !p->depth && !p->letters;
    /* "1 -2" is two numbers. */
    if ((p->spaced || in_prose) && sign->gap && !sign[1].gap) {
        return true;
    }
    /* "(4, 4) - (5, 5)" is two points, and "Red - 209" a name and its value. */
    bool lone_number_follows = kind_at(p, sign + 1) == READ_NUMBER && !sees(p, sign + 2, "a+-*/(");
    bool gives_value = in_prose && sign->gap && !left->is_number && lone_number_follows;
    bool is_worked_out = sees(p, sign + 1, "([") && sees(p, read_after(sign + 1), "=");
    return sign->kind == '-' && ((is_written_group(left) && !is_worked_out) || gives_value);
}

static bool take_next_addend(read_parser *p, const read_operand *left, read_operand *right) {
    const read_token *sign = p->at;
    if (!sees(p, sign, "+-") || sign_ends_sum(p, left)) {
        return false;
    }
    /* Spaces that stand round the sign do not part what follows it. */
    read_parser ahead = *p;
    ahead.spaced = p->spaced && (p->depth || !sign->gap);
    ahead.at++;
    if (!take_product(&ahead, right)) {
        return false;
    }
    /* A dash before a word or a point is punctuation. */
    bool is_prose =
        !right->is_number && sign[1].kind == READ_WORD && sign[1].length > READ_LONGEST_SYMBOL;
    bool starts_remark = sign->kind == '-' && left->is_number && is_prose;
    if (starts_remark || (!left->group.count && is_written_group(right))) {
        return false;
    }
    p->at = ahead.at;
    return true;
}

bool read_take_sum(read_parser *p, read_operand *result) {
    if (!take_product(p, result)) {
        return false;
    }
    read_operand right;
    for (const read_token *sign = p->at; take_next_addend(p, result, &right); sign = p->at) {
        read_combine(p->text->ctx, result, sign->kind, &right);
    }
    return true;
}

/* NOLINTEND(misc-no-recursion) */

static bool has_finite_numbers(const read_value *value) {
    bool finite = value->at != NULL;
    for (size_t i = 0; finite && i < value->count; i++) {
        finite = rs_is_finite(value->at[i].value);
    }
    return finite;
}

bool read_take_term(read_parser *parser, read_term *term) {
    const read_token *from = parser->at;
    read_operand sum;
    if (!read_take_sum(parser, &sum)) {
        parser->at = from;
        return false;
    }
    *term = (read_term){.range = {from, parser->at}, .unit = sum.unit, .label = sum.label};
    read_value value = sum.group;
    if (sum.is_number) {
        sum.number.source = term->range;
        read_number *number = rs_copy(parser->text->ctx, &sum.number, 1, sizeof sum.number);
        value = (read_value){.at = number, .count = 1, .rows = 1};
    }
    if (!has_finite_numbers(&value)) {
        value.count = 0;
    }
    if (value.is_product) {
        term->product = value;
    } else {
        term->value = value;
    }
    return true;
}
