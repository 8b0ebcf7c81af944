/* By recursive descent:
 *
 *     sum      product, then any more after + or -
 *     product  power, then any more after *, / or nothing
 *     power    digits, t, u, or sums in brackets; perhaps with a sign and a whole exponent
 */
#include "api/reading/forms/polynomial.h"

enum { DEEPEST = 8, LONGEST = 4000 /* tokens */, AXES = 3, WORK_PER_TERM = 8, MOST_SIDES = 12 };

enum { SPARE_POWERS = 8 };

static const char UNKNOWNS[] = "t u";

typedef struct parser {
    const read_text *text;
    const read_token *at, *end;
    int depth;
    size_t degree;
    bool has_unknown;
} parser;

/* Its axes are 0 if it is no point. */
typedef api_polynomial poly;

static size_t lanes_of(const poly *p) {
    return p->axes ? p->axes : 1;
}

static bool make(parser *p, size_t axes, size_t count, poly *made) {
    *made = (poly){.axes = axes, .count = count};
    if (count > API_MOST_POWERS || count > p->degree + SPARE_POWERS ||
        !rs_work(p->text->ctx, WORK_PER_TERM * count * lanes_of(made))) {
        return false;
    }
    made->terms = rs_alloc(p->text->ctx, count * lanes_of(made), sizeof *made->terms);
    for (size_t i = 0; made->terms && i < count * lanes_of(made); i++) {
        made->terms[i].value = rs_int(0);
    }
    return made->terms != NULL;
}

static api_cell_number *term(const poly *p, size_t axis, size_t power) {
    return &p->terms[(p->axes ? axis : 0) * p->count + power];
}

/* A sum is no more exact than its roughest decimal. */
static void add_to(api_cell_number *sum, rs_num value, int places) {
    sum->value = rs_add(sum->value, value);
    if (places > 0 && rs_sign(value) && (!sum->places || places < sum->places)) {
        sum->places = places;
    }
}

static bool is_zero(const poly *p) {
    return !p->axes && p->count == 1 && !rs_sign(p->terms->value);
}

static bool add(parser *p, poly *a, const poly *b, int sign) {
    poly sum;
    if ((a->axes != b->axes && !is_zero(a) && !is_zero(b)) ||
        !make(p, a->axes ? a->axes : b->axes, a->count > b->count ? a->count : b->count, &sum)) {
        return false;
    }
    for (size_t axis = 0; axis < lanes_of(&sum); axis++) {
        for (size_t i = 0; i < a->count; i++) {
            *term(&sum, axis, i) = *term(a, axis, i);
        }
        for (size_t i = 0; i < b->count; i++) {
            const api_cell_number *each = term(b, axis, i);
            add_to(term(&sum, axis, i), rs_mul(rs_int(sign), each->value), each->places);
        }
    }
    *a = sum;
    return true;
}

/* A decimal that is scaled up loses a place. */
static int places_of_product(const api_cell_number *a, const api_cell_number *b) {
    const api_cell_number *decimal = a->places ? a : b;
    const api_cell_number *other = a->places ? b : a;
    return decimal->places -
           (decimal->places > 1 && rs_compare(rs_abs(other->value), rs_int(1)) > 0);
}

static bool multiply(parser *p, poly *a, const poly *b) {
    poly product;
    if ((a->axes && b->axes) || !make(p, a->axes + b->axes, a->count + b->count - 1, &product)) {
        return false;
    }
    for (size_t axis = 0; axis < lanes_of(&product); axis++) {
        for (size_t i = 0; i < a->count; i++) {
            const api_cell_number *left = term(a, axis, i);
            for (size_t j = 0;
                 rs_sign(left->value) && j < b->count && rs_work(p->text->ctx, WORK_PER_TERM);
                 j++) {
                const api_cell_number *right = term(b, axis, j);
                add_to(term(&product, axis, i + j), rs_mul(left->value, right->value),
                       places_of_product(left, right));
            }
        }
    }
    *a = product;
    return rs_ok(p->text->ctx);
}

static bool constant(parser *p, rs_num value, int places, poly *made) {
    if (!make(p, 0, 1, made)) {
        return false;
    }
    *made->terms = (api_cell_number){value, places};
    return true;
}

static bool is_constant(const poly *p) {
    return !p->axes && p->count == 1;
}

static bool sees(const parser *p, const char *kinds) {
    return p->at < p->end && read_is(p->at, kinds);
}

static bool at_unknown(const parser *p) {
    return p->at < p->end && read_is_word(p->text, p->at, UNKNOWNS);
}

/* NOLINTBEGIN(misc-no-recursion): held to DEEPEST */

static bool take_sum(parser *p, poly *sum);

/* One sum, or a point of two or three. */
static bool take_brackets(parser *p, poly *result) {
    parser inner = {p->text, p->at + 1, p->at + p->at->span, p->depth + 1, p->degree};
    poly parts[AXES];
    size_t count = 0;
    size_t longest = 0;
    if (!p->at->span || inner.end >= p->end || inner.depth > DEEPEST) {
        return false;
    }
    for (bool more = true; more; count++) {
        if (count == AXES || !take_sum(&inner, &parts[count]) || (count && parts[count].axes)) {
            return false;
        }
        longest = parts[count].count > longest ? parts[count].count : longest;
        more = sees(&inner, ",;");
        inner.at += more;
    }
    *result = parts[0];
    if (inner.at != inner.end || (count > 1 && (parts->axes || !make(p, count, longest, result)))) {
        return false;
    }
    for (size_t axis = 0; count > 1 && axis < count; axis++) {
        memcpy(term(result, axis, 0), parts[axis].terms, parts[axis].count * sizeof *result->terms);
    }
    p->at = inner.end + 1;
    p->has_unknown |= inner.has_unknown;
    return true;
}

static bool take_primary(parser *p, poly *result) {
    if (sees(p, "([{")) {
        return take_brackets(p, result);
    }
    if (at_unknown(p) && make(p, 0, 2, result)) {
        result->terms[1].value = rs_int(1);
        p->has_unknown = true;
        p->at++;
        return true;
    }
    read_parser digits = {.text = p->text, .at = p->at, .end = p->at + 1};
    read_term number;
    if (!sees(p, "0") || !read_take_term(&digits, &number) || number.value.count != 1) {
        return false;
    }
    p->at++;
    return constant(p, number.value.at->value, number.value.at->places, result);
}

static bool take_power(parser *p, poly *result) {
    poly base;
    poly exponent;
    if (!take_primary(p, result)) {
        return false;
    }
    if (!sees(p, "^")) {
        return true;
    }
    p->at++;
    base = *result;
    if (!take_primary(p, &exponent) || !is_constant(&exponent) ||
        !rs_is_int(exponent.terms->value) ||
        (uint64_t)exponent.terms->value.top >= API_MOST_POWERS) {
        return false;
    }
    bool ok = constant(p, rs_int(1), 0, result);
    for (int64_t left = exponent.terms->value.top; ok && left; left /= 2) {
        ok = (left % 2 == 0 || multiply(p, result, &base)) &&
             (left == 1 || multiply(p, &base, &base));
    }
    return ok;
}

static bool take_signed(parser *p, poly *result) {
    poly minus_one;
    bool is_negated = sees(p, "-");
    p->at += sees(p, "+-");
    return take_power(p, result) && (!is_negated || (constant(p, rs_int(-1), 0, &minus_one) &&
                                                     multiply(p, result, &minus_one)));
}

/* The sign before the next factor, " " if it has none, or 0 if there is no factor. */
static char sign_of_factor(const parser *p) {
    const read_token *next = p->at;
    if (sees(p, "*/")) {
        return next->kind;
    }
    bool is_times = (sees(p, ".") && !next->gap == !next[1].gap && next + 1 < p->end) ||
                    (sees(p, "a") && read_is_word(p->text, next, "x") && next[1].gap);
    if (is_times && (read_is(next + 1, "0([") || read_is_word(p->text, next + 1, UNKNOWNS))) {
        return '*';
    }
    /* "(0 ≤ t ≤ 1)" and "t = 0.5" start something else. */
    bool is_remark = read_holds((read_range){next, read_after(next) + (next->kind == 'a')}, "<") ||
                     (next->gap > 1 && next[1].kind == '=');
    bool follows_bracket = sees(p, "0") && next[-1].kind == ')' && !next->gap;
    return (sees(p, "([{") || at_unknown(p) || follows_bracket) && !is_remark ? ' ' : '\0';
}

static bool take_product(parser *p, poly *product) {
    bool ok = take_signed(p, product);
    for (char sign; ok && (sign = sign_of_factor(p));) {
        poly factor;
        p->at += sign != ' ';
        ok = take_signed(p, &factor);
        if (ok && sign == '/') {
            ok = is_constant(&factor) && rs_sign(factor.terms->value) &&
                 constant(p, rs_div(rs_int(1), factor.terms->value), 0, &factor);
        }
        ok = ok && multiply(p, product, &factor);
    }
    return ok;
}

/* A sum may be broken at a sign. */
static const read_token *past_line_end(const parser *p, const read_token *at) {
    return at + (at + 1 < p->end && at->kind == '\n');
}

static bool take_sum(parser *p, poly *sum) {
    bool ok = take_product(p, sum);
    while (ok) {
        const read_token *sign = past_line_end(p, p->at);
        bool is_bullet = sign != p->at && sign->kind == '-' &&
                         (!sign[1].gap || (sign[1].kind == READ_WORD && sign[1].length > 0 &&
                                           !read_is_word(p->text, sign + 1, UNKNOWNS)));
        poly next;
        if (sign >= p->end || !read_is(sign, "+-") || is_bullet) {
            break;
        }
        p->at = past_line_end(p, sign + 1);
        ok = take_product(p, &next) && add(p, sum, &next, sign->kind == '-' ? -1 : 1);
    }
    return ok;
}

/* NOLINTEND(misc-no-recursion) */

/* False, with `side` still set, if it holds another unknown or is too large. */
static bool take_side(const read_equations *scan, const read_token *from, read_range *side,
                      bool *has_unknown, poly *value) {
    const read_text *text = scan->text;
    parser p = {text, from, text->end - from > LONGEST ? from + LONGEST : text->end,
                .degree = scan->degree};
    bool ok = take_sum(&p, value) && p.at < p.end && (p.at->gap || read_is(p.at, "\n\t,;.=~|)")) &&
              !read_is(p.at, "0^<");
    for (size_t i = 0; ok && i < value->count * lanes_of(value); i++) {
        ok = rs_is_finite(value->terms[i].value);
    }
    /* "3t P1" goes on. */
    ok = ok && !(p.at->kind == READ_WORD && api_holds_digit(read_spelling(text, p.at)));
    *side = (read_range){from, p.at < text->end ? p.at : text->end - 1};
    while (!ok && side->to < text->end - 1 && !read_is(side->to, "\n=,;") &&
           rs_work(text->ctx, 1)) {
        side->to = read_after(side->to);
    }
    *has_unknown = p.has_unknown;
    return ok;
}

enum { ALL_AXES = -1, NO_NAME = -2, OTHER_NAME = -3 };

/* "x", "Px" and "x_t" name a coordinate. With a prime it is a derivative's. */
static int axis_named(const read_text *text, const read_token *word) {
    read_name name = read_name_of(text, (read_range){word, word + 1});
    const char *axis = name.text + (name.text[0] && api_is_among(name.text[1], "xyz"));
    if (strchr(name.text, '\'') || api_holds_digit(api_string_of(name.text)) ||
        api_list_holds(UNKNOWNS, name.text)) {
        return OTHER_NAME;
    }
    return api_is_among(*axis, "xyz") && (!axis[1] || api_list_holds(UNKNOWNS, axis + 1))
               ? *axis - 'x'
               : ALL_AXES;
}

/* Sets `*sign` to the "=" after the name, and says whether the name has "(t)". */
static int take_name(const read_text *text, const read_token *start, const read_token **sign,
                     bool *is_function) {
    const read_token *after = start + 1;
    bool has_argument = after->kind == '(' && after->span;
    *is_function = has_argument && after->span == 2 && read_is_word(text, after + 1, UNKNOWNS);
    *sign = has_argument ? read_after(after) : after;
    if (start->kind != READ_WORD || !read_is(*sign, start->length > 2 ? "=" : "=:")) {
        return NO_NAME;
    }
    bool is_derivative =
        start[-1].kind == '/' || (start->length == 2 && text->plain.text[start->at] == 'd');
    return (has_argument && !*is_function) || is_derivative ? OTHER_NAME : axis_named(text, start);
}

/* The last side counts. Gives whether any holds the unknown. */
static bool take_chain(const read_equations *scan, const read_token *from, read_equation *found) {
    const read_text *text = scan->text;
    bool varies = false;
    for (int sides = 0; sides < MOST_SIDES && from < text->end; sides++) {
        read_range side;
        poly value;
        bool has_unknown = false;
        if (take_side(scan, from, &side, &has_unknown, &value) && (has_unknown || !varies)) {
            found->side = side;
            found->value = value;
            varies |= has_unknown;
        }
        found->range.to = side.to;
        const read_token *sign = side.to + (side.to->kind == '\n');
        sign += sign->kind == '\t';
        if (!read_is(sign, "=~")) {
            break;
        }
        from = sign + 1 + (sign[1].kind == '\n' && sign + 2 < text->end);
    }
    return varies;
}

bool read_next_equation(read_equations *scan, read_equation *found) {
    const read_text *text = scan->text;
    while (scan->at < text->end && rs_work(text->ctx, WORK_PER_TERM)) {
        const read_token *start = scan->at++;
        const read_token *sign = NULL;
        bool is_function = false;
        int axis = take_name(text, start, &sign, &is_function);
        bool opens = !start[-1].kind || read_is(start - 1, "\n,;:=") ||
                     read_is_word(text, start - 1, "and is");
        if (axis == NO_NAME &&
            !(opens && (read_is(start, "0([-") || read_is_word(text, start, UNKNOWNS)))) {
            continue;
        }
        *found = (read_equation){{start, start + 1}, .axis = axis};
        const read_token *from = axis == NO_NAME ? start : sign + 1;
        from += from->kind == '\n' && from + 1 < text->end;
        bool varies = take_chain(scan, from, found);
        scan->at = found->range.to > scan->at ? found->range.to : scan->at;
        if (!found->side.from || axis == OTHER_NAME || !(varies || is_function)) {
            /* A formula is passed over with the equations, and any other text is left. */
            if (is_function && !found->side.from) {
                return true;
            }
            continue;
        }
        bool is_alone = axis == NO_NAME && found->range.to == found->side.to &&
                        found->side.to - found->side.from > 1 && scan->unnamed < AXES;
        if (found->value.axes) {
            found->axis = ALL_AXES;
        } else if (is_alone) {
            found->axis = scan->unnamed++;
        } else if (axis < 0) {
            continue;
        }
        scan->unnamed = axis == NO_NAME ? scan->unnamed : AXES;
        return true;
    }
    return false;
}

bool api_read_polynomial(rs_context *ctx, api_string typed, size_t degree, api_polynomial axes[3]) {
    read_text text;
    read_equation found;

    memset(axes, 0, AXES * sizeof *axes);
    if (!read_tokens(ctx, typed, &text)) {
        return false;
    }
    for (read_equations scan = {&text, text.first, degree}; read_next_equation(&scan, &found);) {
        for (size_t i = 0; found.side.from && i < lanes_of(&found.value); i++) {
            axes[found.axis < 0 ? i : (size_t)found.axis] =
                (poly){term(&found.value, i, 0), .count = found.value.count};
        }
    }
    return rs_ok(ctx);
}
