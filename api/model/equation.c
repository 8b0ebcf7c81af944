/* Reads a linear equation in x, y and z: a sum of terms on each side of "=". */
#include "api/core/names.h"
#include "api/model/flats.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_EQUATION = 200 };

static const char MINUS[] = "−";

/* Without spaces, in small letters, and with "-" for the minus sign. A space that parts two terms,
 * as where a URL has lost a "+", stays, so that the term is refused. */
static void tidy(api_string typed, char *text) {
    size_t used = 0;
    bool spaced = false;
    while (typed.length) {
        api_string rest = api_trim(typed);
        spaced = spaced || rest.text != typed.text;
        if (rest.length == 0) {
            break;
        }
        bool minus = rest.length >= strlen(MINUS) && memcmp(rest.text, MINUS, strlen(MINUS)) == 0;
        char next = (char)(minus ? '-' : tolower((unsigned char)rest.text[0]));
        if (spaced && used && isalnum((unsigned char)text[used - 1]) &&
            isdigit((unsigned char)next)) {
            text[used++] = '?';
        }
        text[used++] = next;
        spaced = false;
        size_t taken = minus ? strlen(MINUS) : 1;
        typed = (api_string){rest.text + taken, rest.length - taken};
    }
    text[used] = '\0';
}

/* Up to the next sign outside brackets, or "=". Sets where its letter is, if it has one. */
static size_t term_length(const char *term, const char **letter) {
    size_t length = 0;
    for (int depth = 0; term[length] && term[length] != '='; length++) {
        char at = term[length];
        if (length && depth == 0 && strchr("+-", at) && !strchr("e*/+-", term[length - 1])) {
            break;
        }
        depth += (at == '(') - (at == ')');
        if (depth == 0 && strchr("xyz", at) && !*letter) {
            *letter = term + length;
        }
    }
    return length;
}

/* A term's coefficient is its value with 1 for its letter. */
static bool read_term(const char *term, size_t length, const char *letter, rs_num *value) {
    if (!letter) {
        return !rs_num_parse(term, length, value);
    }
    int before = (int)(letter - term);
    int after = (int)length - before - 1;
    if ((before && letter[-1] == '/') || (after && !strchr("*/", letter[1]))) {
        return false;
    }
    char sum[LONGEST_EQUATION + 4];
    int size = snprintf(sum, sizeof sum, "%.*s%s%.*s", before, term,
                        before && !strchr("+-*", letter[-1]) ? "*1" : "1", after, letter + 1);
    return !rs_num_parse(sum, (size_t)size, value);
}

/* Adds a side's terms to the sums for x, y, z and 1. Returns its end, or NULL. */
static const char *read_side(const char *text, int sign, rs_num sums[4]) {
    do {
        const char *letter = NULL;
        size_t length = term_length(text, &letter);
        rs_num value;
        if (!read_term(text, length, letter, &value)) {
            return NULL;
        }
        rs_num *sum = &sums[letter ? *letter - 'x' : 3];
        *sum = rs_add(*sum, rs_mul(value, rs_int(sign)));
        text += length;
    } while (*text && *text != '=');
    return text;
}

bool api_read_equation(api_job *job, const api_node *node, api_equation *equation) {
    api_string typed = api_trim(api_node_string(node));
    char text[LONGEST_EQUATION + 1] = "";
    rs_num sums[4] = {0};
    if (typed.length <= LONGEST_EQUATION) {
        tidy(typed, text);
    }
    const char *end = read_side(text, 1, sums);
    end = end && *end == '=' ? read_side(end + 1, -1, sums) : NULL;
    if (!end || *end) {
        return api_fail_expected(job, node,
                                 "a linear equation with no letter in brackets, such as "
                                 "\"y = 2x + 1\" (in a URL, write + as %2B)");
    }
    *equation = (api_equation){{sums[0], sums[1], sums[2]}, sums[3]};
    return rs_work(job->ctx, typed.length * 8);
}
