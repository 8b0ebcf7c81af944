#include "api/core/names.h"
#include "raster/number.h"

#include <stdio.h>
#include <string.h>

enum { LONGEST_COMPARED = 48, LONGEST_QUOTED = 60, SHORTEST_START = 4 };

static bool is_ascii_space(char letter) {
    return (letter == ' ') | (letter == '\t') | (letter == '\r') | (letter == '\n');
}

static size_t wide_space_at(api_string text, bool at_end) {
    static const char SPACES[][4] = {"\u00A0", "\u202F", "\u200B", "\u3000", "\uFEFF"};
    for (size_t i = 0; i < RS_COUNT(SPACES); i++) {
        size_t size = SPACES[i][2] ? 3 : 2;
        if (size <= text.length &&
            memcmp(text.text + (at_end ? text.length - size : 0), SPACES[i], size) == 0) {
            return size;
        }
    }
    return 0;
}

static bool is_visible_ascii(char letter) {
    return letter > ' ' && letter <= '~';
}

api_string api_trim_start(api_string text) {
    for (size_t size = 1; size && text.length;) {
        size = is_ascii_space(text.text[0]) ? 1 : wide_space_at(text, false);
        text = (api_string){text.text + size, text.length - size};
    }
    return text;
}

api_string api_trim(api_string text) {
    if (text.length && is_visible_ascii(text.text[0]) &&
        is_visible_ascii(text.text[text.length - 1])) {
        return text;
    }
    text = api_trim_start(text);
    for (size_t size = 1; size && text.length;) {
        size = is_ascii_space(text.text[text.length - 1]) ? 1 : wide_space_at(text, true);
        text.length -= size;
    }
    return text;
}

static int folded(char letter) {
    if (letter == '_' || letter == ' ') {
        return '-';
    }
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

/* The bytes of a hyphen, dash or minus sign at this place, or 0. */
static size_t dash_at(api_string text, size_t at) {
    static const char *const DASHES[] = {"-", "\u2010", "\u2011", "\u2013", "\u2014", "\u2212"};
    for (size_t i = 0; i < RS_COUNT(DASHES); i++) {
        size_t size = strlen(DASHES[i]);
        if (at + size <= text.length && memcmp(text.text + at, DASHES[i], size) == 0) {
            return size;
        }
    }
    return 0;
}

/* Passes a dash with a space on either side or none, or else one byte. */
static size_t after_joint(api_string text, size_t at) {
    size_t dash = at + (text.text[at] == ' ');
    size_t end = dash + dash_at(text, dash);
    return end == dash ? at + 1 : end + (end < text.length && text.text[end] == ' ');
}

static bool is_letter(char letter) {
    return (letter | 0x20) >= 'a' && (letter | 0x20) <= 'z';
}

/* Most names that differ do so at once. */
static bool start_differs(char typed, char name) {
    return is_letter(typed) && (typed | 0x20) != (name | 0x20);
}

static bool reads_as(api_string typed, const char *name) {
    typed = api_trim(typed);
    size_t at = 0;
    for (; *name && at < typed.length; name++) {
        if (typed.text[at] == *name && is_letter(*name)) {
            at++;
            continue;
        }
        bool joint = folded(*name) == '-';
        if (folded(typed.text[at]) != folded(*name) && !(joint && dash_at(typed, at))) {
            return false;
        }
        at = joint ? after_joint(typed, at) : at + 1;
    }
    return !*name && at == typed.length;
}

bool api_name_is(api_string typed, const char *name) {
    return !(typed.length && start_differs(typed.text[0], name[0])) && reads_as(typed, name);
}

bool api_key_is(const char *key, const char *name) {
    return !start_differs(key[0], name[0]) && reads_as(api_string_of(key), name);
}

bool api_list_holds(const char *list, const char *name) {
    while (*list) {
        const char *rest = name;
        for (; *list && *list != ' '; list++) {
            rest = rest && *rest == *list ? rest + 1 : NULL;
        }
        if (rest && !*rest) {
            return true;
        }
        list += *list == ' ';
    }
    return false;
}

api_phrase api_quote(api_string text) {
    size_t shown = text.length > LONGEST_QUOTED ? LONGEST_QUOTED : text.length;
    while (shown && shown < text.length && (text.text[shown] & 0xC0) == 0x80) {
        shown--;
    }
    api_phrase out;
    snprintf(out.text, sizeof out.text, "\"%.*s%s\"", (int)shown, shown ? text.text : "",
             shown < text.length ? "…" : "");
    return out;
}

api_phrase api_describe(const json_t *json) {
    api_phrase out = {"nothing"};
    if (json_is_string(json)) {
        api_string text = {json_string_value(json), json_string_length(json)};
        snprintf(out.text, sizeof out.text, "the string %.80s", api_quote(text).text);
    } else if (json_is_number(json)) {
        snprintf(out.text, sizeof out.text, "the number %s",
                 rs_num_decimal(rs_decimal(json_number_value(json))).text);
    } else if (json_is_array(json)) {
        snprintf(out.text, sizeof out.text, "a list of %zu", json_array_size(json));
    } else if (json) {
        snprintf(out.text, sizeof out.text, "%s",
                 json_is_object(json) ? "an object"
                 : json_is_null(json) ? "null"
                 : json_is_true(json) ? "true"
                                      : "false");
    }
    return out;
}

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

/* Edits from one to the other, where swapping two neighbours is one edit. */
static size_t edit_distance(api_string a, api_string b) {
    size_t rows = least(a.length, LONGEST_COMPARED);
    size_t columns = least(b.length, LONGEST_COMPARED);
    uint8_t cost[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1] = {0};
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            size_t best = i + j;
            if (i && j) {
                best =
                    cost[i - 1][j - 1] + (size_t)(folded(a.text[i - 1]) != folded(b.text[j - 1]));
                best = least(best, least(cost[i - 1][j], cost[i][j - 1]) + 1);
            }
            if (i > 1 && j > 1 && a.text[i - 1] == b.text[j - 2] &&
                a.text[i - 2] == b.text[j - 1]) {
                best = least(best, (size_t)cost[i - 2][j - 2] + 1);
            }
            cost[i][j] = (uint8_t)best;
        }
    }
    return cost[rows][columns];
}

void api_names_add(api_names *names, const char *name) {
    names->wanted = api_trim(names->wanted);
    size_t distance = edit_distance(names->wanted, api_string_of(name));
    /* "rect" is nearer to "rectangle" than to "text". */
    if (names->wanted.length >= SHORTEST_START && distance + names->wanted.length == strlen(name) &&
        memcmp(names->wanted.text, name, names->wanted.length) == 0) {
        distance = 1;
    }
    if (distance * 2 <= strlen(name) && (!names->nearest || distance < names->distance)) {
        names->nearest = name;
        names->distance = distance;
    }
    size_t used = strlen(names->allowed);
    snprintf(names->allowed + used, sizeof names->allowed - used, "%s%s", used ? ", " : "", name);
}

const char *api_names_advice(api_names *names) {
    const char *allowed = names->allowed[0] ? names->allowed : "none";
    if (names->nearest) {
        snprintf(names->advice, sizeof names->advice, "Did you mean \"%s\"? Allowed: %s.",
                 names->nearest, allowed);
    } else {
        snprintf(names->advice, sizeof names->advice, "Allowed: %s.", allowed);
    }
    return names->advice;
}
