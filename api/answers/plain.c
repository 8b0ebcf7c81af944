#include "api/answers/plain.h"
#include "api/core/scan.h"
#include "api/core/utf8.h"
#include "api/formats/text.h"

enum { DEEPEST_BRACE = 16, LONGEST_TAG = 200, WORK_PER_BYTE = 3, WORK_PER_COMMAND = 30 };

typedef struct stripper {
    api_string rest;
    api_text out;
    bool latex;     /* braces group, and are not brackets */
    bool in_matrix; /* of LaTeX, which becomes one line */
    int in_tabular;
    bool in_html_row;
    bool struck_out;
    size_t held_lines;                   /* line ends met inside a matrix */
    const char *closings[DEEPEST_BRACE]; /* what each open brace's partner becomes */
    size_t depth;
    bool wants_divisor; /* the next brace opens the lower half of a fraction */
} stripper;

typedef struct swap {
    const char *from, *to;
} swap;

static const swap SIGNS[] = {
    {"−", "-"},      {"–", "-"},      {"—", "-"},       {"‐", "-"},       {"‑", "-"},
    {"‒", "-"},      {"\u00A0", " "}, {"\u2009", " "},  {"\u202F", " "},  {"\u3000", " "},
    {"\u2002", " "}, {"\u2003", " "}, {"\u200B", ""},   {"\uFEFF", ""},   {"\u200E", ""},
    {"\u200F", ""},  {"\u00AD", ""},  {"\u2028", "\n"}, {"\u2029", "\n"}, {"\xC2\x85", "\n"},
    {"′", "'"},      {"’", "'"},      {"‘", "'"},       {"´", "'"},       {"″", "''"},
    {"“", "\""},     {"”", "\""},     {"Δ", "d"},       {"∆", "d"},       {"⇒", "→"},
    {"⟶", "→"},      {"↦", "→"},      {"≃", "≈"},       {"≅", "≈"},       {"✓", ""},
    {"✔", ""},       {"∴", ""},       {"•", ""},        {"°", ""},        {"│", "|"},
    {"║", "|"},      {"⎡", "["},      {"⎢", "["},       {"⎣", "["},       {"⎤", "]"},
    {"⎥", "]"},      {"⎦", "]"},      {"⟨", "("},       {"⟩", ")"},       {"、", ","},
    {"₊", "+"},      {"₋", "-"},      {"ₖ", "k"},       {"ᵢ", "i"},       {"ₙ", "n"},
    {"ₓ", "x"},      {"ᵧ", "y"},      {"ₚ", "p"},       {"ₕ", "h"},       {"∅", "none"},
    {"θ", "theta"},  {"Θ", "theta"},  {"φ", "phi"},     {"ϕ", "phi"},     {"ρ", "rho"},
    {"ᵀ", ""},       {"ℎ", "h"},
};

static const swap ASCII_SIGNS[] = {
    {"\r\n", "\n"},    {"\r", "\n"},   {"**", ""},      {"`", ""},         {"$", ""},
    {"-->", "→"},      {"->", "→"},    {"=>", "→"},     {"~=", "≈"},       {"&lt;", "<"},
    {"&gt;", ">"},     {"&amp;", "&"}, {"&nbsp;", " "}, {"&minus;", "-"},  {"&quot;", "\""},
    {"&#39;", "'"},    {"\\[", ""},    {"\\]", ""},     {"\\(", ""},       {"\\)", ""},
    {"\\,", " "},      {"\\;", " "},   {"\\ ", " "},    {"\\!", ""},       {"\\_", "_"},
    {"\\*", "*"},      {"\\-", "-"},   {"\\+", "+"},    {"\\.", "."},      {"\\{", ""},
    {"\\}", ""},       {"\\#", "#"},   {"\\|", ""},     {"{,}", ","},      {"^\\circ", ""},
    {"^\\prime", "'"}, {"^T", ""},     {"^{T}", ""},    {"^{\\circ}", ""},
};

static const swap COMMANDS[] = {
    {"times", "×"}, {"cdot", "×"},       {"div", "/"},        {"approx", "≈"}, {"Delta", "d"},
    {"to", "→"},    {"rightarrow", "→"}, {"Rightarrow", "→"}, {"ge", "≥"},     {"geq", "≥"},
    {"le", "≤"},    {"leq", "≤"},        {"prime", "'"},      {"infty", "∞"},  {"quad", " "},
    {"qquad", " "}, {"surd", "√"},
};

static const char SILENT_COMMANDS[] = "text textbf textit mathrm mathbf mathit operatorname left "
                                      "right hline toprule midrule bottomrule displaystyle boxed "
                                      "therefore centering noalign smallskip";

static void put(stripper *s, const char *text) {
    api_put(&s->out, s->struck_out ? "" : text);
}

static void skip(stripper *s, size_t size) {
    s->rest = api_rest(s->rest, size < s->rest.length ? size : s->rest.length);
}

static bool follows_digit(const stripper *s) {
    api_string written = api_text_string(&s->out);
    return api_is_digit(api_char_at(written, written.length - 1));
}

static void put_line_end(stripper *s) {
    s->held_lines += s->in_matrix;
    api_put(&s->out, s->in_matrix || s->in_html_row ? " " : "\n");
}

static bool take_swap(stripper *s, const swap *swaps, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (swaps[i].from[0] == s->rest.text[0] && api_starts_with(s->rest, swaps[i].from)) {
            skip(s, strlen(swaps[i].from));
            if (swaps[i].to[0] == '\n') {
                put_line_end(s);
            } else {
                put(s, swaps[i].to);
            }
            return true;
        }
    }
    return false;
}

static void take_wide_character(stripper *s) {
    static const swap FRACTIONS[] = {
        {"½", "1/2"}, {"¼", "1/4"}, {"¾", "3/4"}, {"⅓", "1/3"}, {"⅔", "2/3"}};
    uint32_t code = 0;
    size_t size = api_utf8_read(s->rest, &code);
    char bytes[5] = "?";
    if ((code >= 0xBC && code <= 0xBE) || code == 0x2153 || code == 0x2154) {
        put(s, follows_digit(s) ? " " : "");
    }
    if (take_swap(s, SIGNS, RS_COUNT(SIGNS)) || take_swap(s, FRACTIONS, RS_COUNT(FRACTIONS))) {
        return;
    }
    if (code >= 0xFF01 && code <= 0xFF5E) {
        code -= 0xFEE0;
    } else if (code >= 0x2080 && code <= 0x2089) {
        code = code - 0x2080 + '0';
    } else if (code >= 0x1D400 && code <= 0x1D6A3) {
        code = (code - 0x1D400) % 52; /* an equation editor's alphabets, each A to Z and a to z */
        code += code < 26 ? 'A' : 'a' - 26;
    } else if (code >= 0x1D7CE && code <= 0x1D7FF) {
        code = (code - 0x1D7CE) % 10 + '0';
    } else if (code >= 0x2500 && code <= 0x257F) {
        code = '-'; /* the rules of a drawn table */
    }
    if (size) {
        api_utf8_write(code, bytes);
    }
    put(s, bytes);
    skip(s, size + !size);
}

static void open_brace(stripper *s, const char *opening, const char *closing) {
    put(s, opening);
    if (s->depth < DEEPEST_BRACE) {
        s->closings[s->depth] = closing;
    }
    s->depth++;
    skip(s, 1);
}

static void close_brace(stripper *s) {
    const char *closing = s->depth && --s->depth < DEEPEST_BRACE ? s->closings[s->depth] : "";
    put(s, closing);
    s->wants_divisor = strchr(closing, '/') != NULL;
    skip(s, 1);
}

static bool brace_holds_digits(const stripper *s) {
    size_t at = 1;
    while (api_is_digit(api_char_at(s->rest, at))) {
        at++;
    }
    return api_char_at(s->rest, at) == '}';
}

static void take_brace(stripper *s) {
    bool brackets = s->wants_divisor ? !brace_holds_digits(s) : !s->latex;
    s->wants_divisor = false;
    open_brace(s, brackets ? "(" : "", brackets ? ")" : "");
}

/* Skips a group in braces, and gives it. */
static api_string take_group(stripper *s) {
    size_t depth = 0;
    size_t at = 0;
    while (at < s->rest.length && api_may_scan(s->out.ctx, at) &&
           (depth || (at == 0 && s->rest.text[0] == '{'))) {
        depth += s->rest.text[at] == '{';
        depth -= s->rest.text[at++] == '}';
    }
    api_string group = api_slice(s->rest, 0, at);
    skip(s, at);
    return group;
}

static void take_environment(stripper *s, bool begins) {
    api_string name = take_group(s);
    bool ruled = api_holds_word(s->out.ctx, name, "tabular array");
    if (begins && ruled) {
        take_group(s);
    }
    /* A table's cell may hold a matrix that is set as a table. */
    api_string written = api_text_string(&s->out);
    bool bracketed = api_is_among(api_char_at(written, written.length - 1), "[(");
    if (api_find(name, "matrix") < name.length || (ruled && (begins ? bracketed : s->in_matrix))) {
        s->in_matrix = begins;
        put(s, ruled ? "" : begins ? "[" : "]");
    } else if (ruled) {
        s->in_tabular += begins ? 1 : -1;
    }
}

static void take_command(stripper *s) {
    skip(s, 1);
    api_string name = api_take_word(&s->rest);
    rs_work(s->out.ctx, WORK_PER_COMMAND);
    bool braced = api_char_at(s->rest, 0) == '{';
    if (api_word_is(name, "begin end")) {
        take_environment(s, name.text[0] == 'b');
    } else if (braced && api_word_is(name, "frac dfrac tfrac")) {
        bool simple = brace_holds_digits(s);
        put(s, simple && follows_digit(s) ? " " : "");
        open_brace(s, simple ? "" : "(", simple ? "/" : ")/");
    } else if (braced && api_word_is(name, "sqrt")) {
        open_brace(s, "√(", ")");
    } else if (!api_word_is(name, SILENT_COMMANDS)) {
        for (size_t i = 0; i < RS_COUNT(COMMANDS); i++) {
            if (api_name_is(name, COMMANDS[i].from)) {
                put(s, COMMANDS[i].to);
                return;
            }
        }
        api_put_string(&s->out, name);
    }
}

static void take_latex_row_end(stripper *s) {
    skip(s, 2);
    size_t at = 0;
    while (api_char_at(s->rest, at) == ' ') {
        at++;
    }
    bool line_ends = api_is_among(api_char_at(s->rest, at), "\r\n");
    put(s, s->in_matrix ? ";" : line_ends ? "" : "\n");
}

/* In Markdown, <br> wraps a cell. */
static bool is_in_barred_row(const stripper *s) {
    api_string written = api_text_string(&s->out);
    size_t start = written.length;
    while (start && written.text[start - 1] != '\n' && written.length - start < LONGEST_TAG) {
        start--;
    }
    return api_char_at(written, start) == '|' && api_char_at(written, written.length - 1) != '|';
}

static bool take_tag(stripper *s) {
    api_string near =
        api_slice(s->rest, 0, s->rest.length < LONGEST_TAG ? s->rest.length : LONGEST_TAG);
    size_t end = api_find_any(near, ">");
    if (end == near.length || !api_may_read(s->out.ctx, api_slice(near, 0, end))) {
        return false;
    }
    bool closes = api_char_at(near, 1) == '/';
    api_string inside = api_slice(near, 1, end);
    api_string name = api_take_word(&inside);
    bool bare = inside.length == 0 || inside.text[0] == '/' ||
                api_find(inside, "=\"") < inside.length || api_name_is(inside, "/");
    if (name.text != near.text + 1 + closes || !bare ||
        !api_word_is(name, "sub sup b i u em strong math span code pre del s strike p div br table "
                           "thead tbody tr td th ul ol li")) {
        return false;
    }
    if (api_word_is(name, "del s strike")) {
        s->struck_out = !closes;
    } else if (api_word_is(name, "td th")) {
        put(s, closes ? "\t" : "");
    } else if (api_word_is(name, "tr")) {
        s->in_html_row = !closes;
        put(s, closes ? "\n" : "");
    } else if (api_word_is(name, "br") && is_in_barred_row(s)) {
        put(s, " ");
    } else if (api_word_is(name, closes ? "p div li" : "br")) {
        put_line_end(s);
    }
    skip(s, end + 1);
    return true;
}

static void take_sign(stripper *s) {
    char sign = s->rest.text[0];
    if (take_swap(s, ASCII_SIGNS, RS_COUNT(ASCII_SIGNS)) || (sign == '<' && take_tag(s))) {
        return;
    }
    if (api_starts_with(s->rest, "\x1B[")) {
        skip(s, 2); /* a terminal's colour, which ends in a letter */
        while (api_is_among(api_char_at(s->rest, 0), "0123456789;") && rs_work(s->out.ctx, 1)) {
            skip(s, 1);
        }
        skip(s, api_is_letter(api_char_at(s->rest, 0)));
    } else if (api_starts_with(s->rest, "\\\\")) {
        take_latex_row_end(s);
    } else if (sign == '\\' && api_is_letter(api_char_at(s->rest, 1))) {
        take_command(s);
    } else if (sign == '{') {
        take_brace(s);
    } else if (sign == '}') {
        close_brace(s);
    } else {
        skip(s, 1);
        if (sign == '\n') {
            put_line_end(s);
            for (; !s->in_matrix && s->held_lines && rs_work(s->out.ctx, 1); s->held_lines--) {
                api_put(&s->out, "\n");
            }
        } else if (sign == '&' && s->latex) {
            put(s, s->in_matrix ? ", " : s->in_tabular > 0 ? "\t" : "");
        } else if (sign == '~') {
            put(s, s->latex ? " " : "≈");
        } else {
            put(s, (char[]){(char)(sign < ' ' && sign != '\t' ? ' ' : sign), '\0'});
        }
    }
}

static bool is_ordinary(char letter) {
    return api_is_digit(letter) ||
           (letter >= ' ' && letter <= '~' && !strchr("*`$-=~&\\{}<^", letter));
}

bool api_plain_text(rs_context *ctx, api_string typed, api_string *plain) {
    stripper s = {.rest = typed, .out = {.ctx = ctx}};
    api_put(&s.out, "\n"); /* so that the first line, like the rest, has something before it */
    s.latex = api_holds_any(typed, "\\$") || api_find(typed, "_{") < typed.length;
    while (s.rest.length && rs_work(ctx, WORK_PER_BYTE)) {
        size_t run = 0;
        while (is_ordinary(api_char_at(s.rest, run)) && api_may_scan(ctx, run)) {
            run++;
        }
        if (run) {
            api_put_string(&s.out, api_slice(s.rest, 0, s.struck_out ? 0 : run));
            skip(&s, run);
        } else if (s.rest.text[0] & 0x80) {
            take_wide_character(&s);
        } else {
            take_sign(&s);
        }
    }
    size_t size = s.out.buffer.size;
    const char *text = api_text_take(&s.out);
    *plain = text ? (api_string){text + 1, size - 1} : (api_string){"", 0};
    return text != NULL;
}
