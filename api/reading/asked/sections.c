/* Labels such as "(a)", "b)", "(ii)" or "2." say which part of the question a section answers. */
#include "api/reading/asked/asked.h"

enum { MOST_SECTIONS = 2 * API_ASK_MOST_PARTS, NO_PART = -1 };

/* "Using (a)" only refers to a part. */
static const char REFERRING_WORDS[] = "from in of using use see by as to with like part";

typedef enum style { LETTERS, ROMAN, DIGITS, STYLES } style;

typedef struct label {
    read_range range;
    int part;
} label;

typedef struct labels {
    label at[MOST_SECTIONS];
    size_t count;
} labels;

static int number_of(const reader *r, const read_token *token, style kind) {
    static const char *const NUMERALS[] = {"i", "ii", "iii", "iv", "v", "vi", "vii", "viii"};
    api_string word = read_spelling(&r->text, token);
    for (size_t i = 0; kind == ROMAN && i < RS_COUNT(NUMERALS); i++) {
        if (read_is_word(&r->text, token, NUMERALS[i])) {
            return (int)i;
        }
    }
    if (kind == ROMAN || word.length != 1 || token->kind != (kind == DIGITS ? '0' : 'a')) {
        return NO_PART;
    }
    return kind == DIGITS ? *word.text - '1' : api_lower(*word.text) - 'a';
}

static bool opens_line(const read_token *token) {
    return !token[-1].kind || token[-1].kind == '\n' ||
           (read_is(token - 1, "#-*\t") && (!token[-2].kind || read_is(token - 2, "\n#")));
}

/* Its part is NO_PART if none starts here. */
static label label_at(const reader *r, const read_token *start, style kind) {
    bool first = opens_line(start);
    bool says_part = first && read_is_word(&r->text, start, "part q");
    const read_token *name = start + says_part;
    bool bracketed = name->kind == '(' && name->span == 2;
    name += bracketed;
    label found = {{start, name + 1}, number_of(r, name, kind)};
    if (found.part < 0) {
        return (label){.part = NO_PART};
    }
    bool is_one_line = r->text.end[-1].line == r->text.first->line;
    bool is_closed = name[1].kind == ')' && (bracketed || !name[1].gap);
    bool has_stop = name[1].kind == '.' && !name[1].gap && (name[2].gap || name[2].kind == '\n') &&
                    (first || (is_one_line && kind == DIGITS));
    bool is_capital = api_is_letter(r->text.plain.text[name->at]) &&
                      r->text.plain.text[name->at] < 'a' && !says_part;
    bool stands_apart = (start->gap || read_is(start - 1, ",;\t")) && !is_capital &&
                        !read_is(start - 1, "=+-*/") &&
                        !read_is_word(&r->text, start - 1, REFERRING_WORDS);
    found.range.to += is_closed || has_stop;
    found.range.to += read_is(found.range.to, ":.=");
    bool is_label =
        (first || stands_apart) && (is_closed || says_part || (has_stop && !is_capital));
    return is_label ? found : (label){.part = NO_PART};
}

/* Numbers may count steps too, so they must be just those of the parts, in order. */
static bool find_labels(const reader *r, style kind, labels *found) {
    size_t parts = r->call->ask.count;
    found->count = 0;
    for (const read_token *token = r->text.first; token < r->text.end && rs_work(r->ctx, 8);) {
        label next = label_at(r, token, kind);
        if (next.part == NO_PART || (kind == LETTERS && (size_t)next.part >= parts)) {
            token = read_after(token);
            continue;
        }
        bool is_in_turn = (size_t)next.part == found->count && found->count < parts;
        if (found->count == MOST_SECTIONS || (kind != LETTERS && !is_in_turn)) {
            return false;
        }
        found->at[found->count++] = next;
        token = next.range.to;
    }
    return kind == LETTERS ? found->count > 0 : found->count == parts && parts > 1;
}

/* With no word and no label, a line for each part gives them in order. */
static bool find_bare_lines(const reader *r, labels *found) {
    found->count = 0;
    for (const read_token *token = r->text.first; token < r->text.end && rs_work(r->ctx, 1);
         token++) {
        bool opens = token->kind != '\n' && (token == r->text.first || token[-1].kind == '\n');
        if (token->kind == READ_WORD || (opens && found->count == r->call->ask.count)) {
            return false;
        }
        if (opens) {
            found->at[found->count] = (label){{token, token}, (int)found->count};
            found->count++;
        }
    }
    /* The lines may be one matrix, or one list of points. */
    bool is_one_list = found->count > 1 && found->at[0].range.from->span &&
                       read_after(found->at[0].range.from)->kind == '\n' &&
                       found->at[1].range.from->span &&
                       read_after(found->at[1].range.from)->kind == '\n';
    return found->count == r->call->ask.count && found->count > 1 && !r->matrix && !is_one_list;
}

/* A text of its own, whose tokens keep their lines. */
static bool take_excerpt(const read_text *whole, read_range range, read_text *text) {
    while (range.to > range.from &&
           (read_is(range.to - 1, ",;\n") || read_is_word(whole, range.to - 1, "and"))) {
        range.to--;
    }
    size_t count = (size_t)(range.to - range.from);
    read_token *tokens =
        rs_work(whole->ctx, count) ? rs_alloc(whole->ctx, count + 4, sizeof *tokens) : NULL;
    if (!tokens) {
        return false;
    }
    memcpy(tokens + 1, range.from, count * sizeof *tokens);
    tokens[count + 2] = (read_token){.at = range.to->at, .line = range.to->line};
    tokens[count + 1] = (read_token){.at = range.to->at, .line = range.to->line, .kind = '\n'};
    *text = *whole;
    text->first = tokens + 1;
    text->end = tokens + count + 2;
    return true;
}

bool read_serves_the_ask(const reader *r, const char *key) {
    for (const api_stand_in *other = r->call->op->stand_ins; other && other->key; other++) {
        if (other->place == API_IN_RESULT && strcmp(other->keys, key) == 0 &&
            api_ask_find(r->call, API_IN_RESULT, other->key)) {
            return true;
        }
    }
    return api_ask_find(r->call, API_IN_RESULT, key) != NULL;
}

/* A section's own part replaces what another section said of it. */
static bool add_member(reader *whole, const reader *section, json_t *to, const char *key,
                       json_t *value) {
    bool is_own = section->subject && strcmp(section->subject->key, key) == 0;
    return (json_object_get(to, key) && !is_own) || read_set(whole, to, key, json_incref(value));
}

static void add_section(reader *whole, const reader *section) {
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach (json_object_get(section->object, "setup"), key, value) {
        add_member(whole, section, read_part(whole, "setup", json_object), key, value);
    }
    json_t *claims = json_object_get(section->object, "claims");
    for (size_t i = 0; i < json_array_size(claims) && rs_work(whole->ctx, 4); i++) {
        read_append(whole, read_part(whole, "claims", json_array),
                    json_incref(json_array_get(claims, i)));
    }
    bool is_of_result = !section->subject || section->subject->place == API_IN_RESULT;
    json_object_foreach (section->object, key, value) {
        if (strcmp(key, "rows") == 0 || (read_serves_the_ask(whole, key) && is_of_result) ||
            api_ask_find(whole->call, API_IN_RESULT, key)) {
            add_member(whole, section, whole->object, key, value);
        }
    }
    whole->table = whole->table ? whole->table : section->table;
    whole->rows_have_points |= section->rows_have_points;
}

/* A table of the result, as of spans by their lines, is no working. */
static void take_table_as_result(reader *r) {
    const api_asked *part = r->subject;
    json_t *rows = json_object_get(r->object, "rows");
    if (!part || !r->list || r->list->kind != RS_VALUE_SPANS || !read_is_subject(r, r->list->key) ||
        json_object_get(r->object, part->key) || json_object_size(json_array_get(rows, 0)) != 2 ||
        !json_object_get(json_array_get(rows, 0), part->key)) {
        return;
    }
    for (size_t i = 0; i < json_array_size(rows) && rs_work(r->ctx, 20); i++) {
        json_t *own = json_object_get(json_array_get(rows, i), part->key);
        if (json_is_array(own) &&
            json_array_extend(read_part(r, part->key, json_array), own) != 0) {
            api_fail_memory(r->job);
        }
    }
    json_object_del(r->object, "rows");
    r->table = NULL;
}

static bool read_section(reader *whole, read_range range, const api_asked *subject) {
    reader r = *whole;
    if (!read_start(&r, whole->node) || !take_excerpt(&whole->text, range, &r.text)) {
        return false;
    }
    r.typed = whole->typed;
    r.told = whole->told;
    r.subject = subject;
    r.is_section = true;
    read_run_passes(&r);
    if (subject &&
        read_holds_word(&r.text, (read_range){r.text.first, r.text.end}, "those these same")) {
        read_doubt(&r, API_IF_UNFINISHED, "second-reading",
                   "The part on line %u may rest on another one.", r.text.first->line);
    }
    if (subject && read_holds(range, "0")) {
        whole->attempted |= 1U << (subject - whole->call->ask.items);
    }
    take_table_as_result(&r);
    add_section(whole, &r);
    return rs_ok(r.ctx);
}

bool read_sections(reader *r) {
    labels found;
    style kind = LETTERS;
    while (kind < STYLES && !find_labels(r, kind, &found)) {
        kind++;
    }
    if (kind == STYLES && !find_bare_lines(r, &found)) {
        return false;
    }
    r->has_sections = true;
    for (size_t i = 0; i < found.count && rs_ok(r->ctx); i++) {
        const read_token *end = i + 1 < found.count ? found.at[i + 1].range.from : r->text.end - 1;
        read_section(r, (read_range){found.at[i].range.to, end},
                     &r->call->ask.items[found.at[i].part]);
    }
    read_section(r, (read_range){r->text.first, found.at->range.from}, NULL);
    return true;
}
