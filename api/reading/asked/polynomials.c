/* A result that is a polynomial. Its equations are taken out of the text before any other pass,
 * which would find points and sums in them. */
#include "api/formats/text.h"
#include "api/reading/asked/asked.h"
#include "api/reading/forms/polynomial.h"

enum { AXES = 3, WHOLE = AXES };

static void put_equation(reader *r, api_text *out, int axis, read_range side) {
    api_put_format(out, "%s%c(t) = ", out->buffer.size ? ", " : "", "xyzP"[axis]);
    for (const read_token *token = side.from; token < side.to && rs_work(r->ctx, 4); token++) {
        bool is_spaced = token > side.from && (token->gap || token[-1].kind == '\n');
        api_put(out, is_spaced ? " " : "");
        if (token->kind == ';') { /* which may be a line end in a column */
            api_put(out, ";");
        } else if (token->kind != '\n') {
            api_put_string(out, read_spelling(&r->text, token));
        }
    }
}

/* `tokens` is a copy of the text's. */
static void blank_out(const reader *r, read_token *tokens, read_range range) {
    for (const read_token *token = range.from; token < range.to; token++) {
        tokens[token - r->text.first] = (read_token){token->at, token->line, .kind = '\n'};
    }
}

static bool is_wanted(const reader *r, const char *key) {
    bool is_other_form = r->announced && strcmp(r->announced->key, key) != 0;
    return !is_other_form && read_serves_the_ask(r, key);
}

void read_polynomials(reader *r) {
    const char *key = r->vocabulary->polynomial;
    size_t count = (size_t)(r->text.end - r->text.first);
    if (!key || !is_wanted(r, key) || !rs_work(r->ctx, count)) {
        return;
    }
    read_token *copy = rs_copy(r->ctx, r->text.first - 1, count + 3, sizeof *copy);
    read_range sides[AXES + 1] = {{0}};
    read_equation found;
    double degree = api_fact_number(read_facts(r), API_IN_SETUP, "degree", API_NO_INDEX);
    read_equations scan = {&r->text, r->text.first, (size_t)degree};
    while (copy && read_next_equation(&scan, &found)) {
        blank_out(r, copy + 1, found.range);
        if (found.side.from && found.axis < 0) {
            memset(sides, 0, sizeof sides);
        }
        if (found.side.from) {
            sides[found.axis < 0 ? WHOLE : found.axis] = found.side;
        }
    }
    api_text out = {.ctx = r->ctx};
    for (int i = 0; i <= AXES; i++) {
        int axis = (WHOLE + i) % (AXES + 1);
        if (sides[axis].from) {
            put_equation(r, &out, axis, sides[axis]);
        }
    }
    const char *equations = api_text_take(&out);
    if (copy && equations && *equations) {
        read_set(r, r->object, key, json_string_nocheck(equations));
        r->text.first = copy + 1;
        r->text.end = copy + 1 + count;
    }
}
