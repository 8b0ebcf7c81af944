/* Breaking text into lines where a reader would pause. */
#include "api/figure/kit/sheet.h"

#include <string.h>

/* What a space stands between, from the worst place for a break to the best. */
typedef enum joint {
    JOINT_NONE,
    JOINT_IN_BRACKETS,
    JOINT_IN_SUM,
    JOINT_BEFORE_RELATION,
    JOINT_WORDS,
    JOINT_CLAUSES,
    JOINT_SENTENCES,
    JOINTS,
} joint;

static const char RELATIONS[] = " = < > ≤ ≥ ≈ ≠ → ← <= >= ";
static const char OPERATORS[] = " + - − ± × · ÷ / * mod ";
static const char FUNCTIONS[] = " sin cos tan Step ";

/* Whether the list, whose words have a space on each side, has this one. */
static bool is_among(const char *list, const char *word, size_t length) {
    for (const char *at = list; at[1]; at = strchr(at + 1, ' ')) {
        if (strncmp(at + 1, word, length) == 0 && at[length + 1] == ' ') {
            return true;
        }
    }
    return false;
}

/* Of the space that ends the word at `word`. */
static joint joint_at(const char *word, const char *space, int depth) {
    size_t before = (size_t)(space - word);
    size_t after = strcspn(space + 1, " ");
    if (depth > 0) {
        return JOINT_IN_BRACKETS;
    }
    if (is_among(RELATIONS, space + 1, after)) {
        return JOINT_BEFORE_RELATION;
    }
    if (is_among(RELATIONS, word, before) || is_among(OPERATORS, word, before) ||
        is_among(OPERATORS, space + 1, after) || is_among(FUNCTIONS, word, before)) {
        return JOINT_IN_SUM;
    }
    return !before                     ? JOINT_WORDS
           : strchr(".?!;", space[-1]) ? JOINT_SENTENCES
           : strchr(",:", space[-1])   ? JOINT_CLAUSES
                                       : JOINT_WORDS;
}

static int depth_change(char letter) {
    return (letter == '(' || letter == '[' || letter == '{') -
           (letter == ')' || letter == ']' || letter == '}');
}

/* The length of a line that may take `room` bytes. Joints from `enough` up count as equal, so the
 * last is taken; a pause is not worth a line that is less than half full. */
static size_t line_length(const char *text, size_t room, joint enough, int depth) {
    size_t last[JOINTS] = {[JOINT_NONE] = room};
    for (size_t at = 0, word = 0; at <= room; at++) {
        depth = (int)rs_most(depth + depth_change(text[at]), 0);
        if (text[at] == ' ') {
            joint found = joint_at(text + word, text + at, depth);
            found = found > JOINT_WORDS && at < room / 2 ? JOINT_WORDS : found;
            last[found < enough ? found : enough] = at;
            word = at + 1;
        }
    }
    joint best = enough;
    while (best > JOINT_NONE && !last[best]) {
        best--;
    }
    return last[best];
}

typedef struct paragraph {
    api_sheet *sheet;
    const char *text;
    int size;
    int64_t width;
    const char **lines;
    size_t most, count;
} paragraph;

/* False if the last line had to be cut short. */
static bool set_lines(paragraph *p, joint enough) {
    const char *text = p->text;
    int depth = 0;
    for (p->count = 0; *text && p->count < p->most;) {
        size_t room = api_text_fitting(p->sheet, text, p->size, p->width);
        if (!text[room] || p->count + 1 == p->most) {
            p->lines[p->count++] = api_shorten(p->sheet, text, p->size, p->width);
            return !text[room];
        }
        size_t length = line_length(text, room, enough, depth);
        p->lines[p->count++] = rs_copy_text(p->sheet->ctx, text, length);
        for (; length; length--) {
            depth = (int)rs_most(depth + depth_change(*text++), 0);
        }
        text += *text == ' ';
    }
    return !*text;
}

size_t api_wrap(api_sheet *sheet, const char *text, int size, int64_t width, const char **lines,
                size_t most) {
    /* Fuller lines are better than lost text. If some is lost anyway, equations stay whole. */
    static const joint TRIES[] = {JOINT_SENTENCES, JOINT_WORDS, JOINT_IN_SUM, JOINT_IN_BRACKETS,
                                  JOINT_WORDS};
    paragraph p = {sheet, text, size, width, lines, most};
    for (size_t i = 0; i < RS_COUNT(TRIES) && !set_lines(&p, TRIES[i]); i++) {
    }
    return p.count;
}
