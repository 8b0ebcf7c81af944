/* Answers that are a quantity and no list of points: "450 KB", "-3i + 6j - 3k", "6x + 3y + 2z = 6",
 * "H = 30, S = 1, V = 1", "in front". */
#include "api/answers/reader.h"

#include <math.h>

static const struct unit {
    const char *names, *keys, *exponent;
} UNITS[] = {
    {"bit bits", "size_bits", ""},
    {"byte bytes", "size_bytes", ""},
    {"kb kib kilobyte kilobytes kbytes", "size_kilobytes", ""},
    {"mb mib megabyte megabytes mbytes", "size_megabytes", ""},
    {"bit/s bits/s bps", "bits_per_second", ""},
    {"byte/s bytes/s", "bytes_per_second", ""},
    {"mb/s mib/s megabytes/s", "megabytes_per_second", ""},
    {"color colors colour colours", "color_count", ""},
    {"degree degrees deg", "angle", ""},
    {"unit units", "length distance", ""},
    {"s sec second seconds", "load_seconds frame_seconds row_seconds pixel_seconds", ""},
    {"ms millisecond milliseconds", "load_seconds frame_seconds row_seconds pixel_seconds", "e-3"},
    {"us µs μs microsecond microseconds", "load_seconds frame_seconds row_seconds pixel_seconds",
     "e-6"},
    {"ns nanosecond nanoseconds", "load_seconds frame_seconds row_seconds pixel_seconds", "e-9"},
};

/* A number with no name is never a term of the result, or one that the question gave. */
static const char SIDE_RESULTS[] =
    "ambient diffuse specular width height bits_per_pixel color_count bit_offset retrace_fraction";

const char *answer_nearest_result(const api_result *solved, api_string number, const char *keys) {
    const char *nearest = NULL;
    double least = 0;
    double given = 0;
    api_typed_value(number, &given);
    for (size_t i = 0; i < solved->count; i++) {
        const rs_cell *cell = &solved->cells[i];
        if (cell->value.kind != RS_VALUE_NUMBER ||
            (keys ? !api_list_holds(keys, cell->key) : api_list_holds(SIDE_RESULTS, cell->key))) {
            continue;
        }
        double apart = fabs(log(fabs(given / rs_double(cell->value.number))));
        if (!nearest || apart < least) {
            nearest = cell->key;
            least = apart;
        }
    }
    return nearest;
}

/* "3,686,400" has one reading, and so has "460,800" of things that are counted whole. */
static const char *ungrouped(rs_context *ctx, api_string number, bool counted) {
    char *text = rs_copy_text(ctx, number.text, number.length);
    size_t commas = 0;
    for (size_t at = 0; text && at < number.length; at++) {
        if (text[at] == ',' && strspn(text + at + 1, "0123456789") != 3) {
            return text;
        }
        commas += text[at] == ',';
    }
    for (char *comma = text && commas > !counted ? strchr(text, ',') : NULL; comma;
         comma = strchr(comma, ',')) {
        memmove(comma, comma + 1, strlen(comma));
    }
    return text;
}

static bool read_measure(answer_reader *r, const api_result *solved, api_string typed,
                         bool *taken) {
    size_t end = typed.length;
    while (end && !api_is_digit(typed.text[end - 1])) {
        end--;
    }
    const struct unit *unit = NULL;
    for (size_t i = 0; i < RS_COUNT(UNITS); i++) {
        unit = api_word_is(api_trim(api_rest(typed, end)), UNITS[i].names) ? &UNITS[i] : unit;
    }
    if (!unit || typed.length > 64) {
        return true;
    }
    const char *digits =
        ungrouped(r->ctx, api_slice(typed, 0, end),
                  api_holds_word(r->ctx, api_rest(typed, end), "bit bits byte bytes"));
    const char *number = digits ? rs_format(r->ctx, "%s%s", digits, unit->exponent) : NULL;
    const char *key = number && api_is_typed_number(api_string_of(number))
                          ? answer_nearest_result(solved, api_string_of(number), unit->keys)
                          : NULL;
    *taken = key != NULL;
    return !key || answer_set(r, r->object, key, answer_number(api_string_of(number), false));
}

/* Takes "- 3j" or "+ 6" off a sum. Its place is that of its letter, or the one after the last. */
static bool take_term(rs_context *ctx, api_string *sum, const char *letters, bool negated,
                      api_string terms[4]) {
    negated ^= sum->text[0] == '-';
    *sum = api_trim(api_rest(*sum, api_is_among(sum->text[0], "+-")));
    api_string term = api_trim(api_slice(*sum, 0, answer_find_outside(ctx, *sum, "+-")));
    *sum = api_trim(api_rest(*sum, term.length));
    char last = api_char_at(term, term.length - 1);
    size_t place = api_is_among(last, letters) ? (size_t)(strchr(letters, last) - letters) : 3;
    term = api_trim(api_slice(term, 0, term.length - (place < 3)));
    term.length -= api_char_at(term, term.length - 1) == '*';
    term = term.length || place == 3 ? term : api_string_of("1");
    if (api_name_is(term, "0")) {
        return true;
    }
    const char *number = rs_format(ctx, "%s%.*s", negated ? "-" : "", (int)term.length, term.text);
    if (!number || terms[place].length || !api_is_typed_number(api_string_of(number))) {
        return false;
    }
    terms[place] = api_string_of(number);
    return true;
}

/* The coefficients of the letters and the constant, with all brought to the left of any "=". */
static bool read_linear_form(rs_context *ctx, api_string typed, const char *letters,
                             api_string terms[4]) {
    size_t equals = api_find_any(typed, "=");
    api_string sides[] = {api_trim(api_slice(typed, 0, equals)),
                          api_trim(api_rest(typed, equals + (equals < typed.length)))};
    memset(terms, 0, 4 * sizeof *terms);
    for (size_t side = 0; side < 2; side++) {
        while (sides[side].length) {
            if (!rs_work(ctx, 40) || !take_term(ctx, &sides[side], letters, side, terms)) {
                return false;
            }
        }
    }
    return terms[0].length || terms[1].length || terms[2].length;
}

static bool set_terms(answer_reader *r, const char *key, api_string terms[4], size_t count) {
    for (size_t i = 0; i < count; i++) {
        terms[i] = terms[i].length ? terms[i] : api_string_of("0");
    }
    return answer_set(r, r->object, key, answer_tuple_json(&(answer_tuple){terms, count}, count));
}

/* The word that a text result is, if the line is no more than that. */
static const char *word_for(rs_context *ctx, const rs_cell *cell, api_string line) {
    if (strcmp(cell->key, "side") == 0 && !api_holds_word(ctx, line, "not or")) {
        bool front = api_holds_word(ctx, line, "front");
        bool back = api_holds_word(ctx, line, "back behind");
        bool on = api_word_is(api_string_of(answer_squeeze(line).text), "on ontheplane onplane");
        return front && back ? NULL : front ? "front" : back ? "back" : on ? "on" : NULL;
    }
    if (strcmp(cell->key, "meeting") == 0) {
        return api_word_is(line, "parallel")   ? "parallel"
               : api_word_is(line, "crosses")  ? "crosses"
               : api_word_is(line, "in-plane") ? "in-plane"
                                               : NULL;
    }
    return NULL;
}

static bool read_as_result(answer_reader *r, const rs_cell *cell, api_string line, bool *taken) {
    api_string terms[4];
    const char *word = api_holds_any(line, "0123456789") ? NULL : word_for(r->ctx, cell, line);
    *taken = true;
    if (word) {
        return answer_set(r, r->object, cell->key, json_string_nocheck(word));
    }
    if (strcmp(cell->key, "kept") == 0 && !answer_result_named(r, line) &&
        (!api_holds_any(line, " :=(,") || api_name_is(line, cell->value.text))) {
        size_t length = api_word_is(line, "none nothing") ? 0 : line.length;
        return answer_set(r, r->object, cell->key, json_stringn_nocheck(line.text, length));
    }
    if (strcmp(cell->key, "equation") == 0 && api_holds_any(line, "=") &&
        read_linear_form(r->ctx, line, "xyz", terms)) {
        return set_terms(r, cell->key, terms, 4);
    }
    if (api_list_holds("vector normal", cell->key) &&
        read_linear_form(r->ctx, api_final_value(line, false), "ijk", terms) && !terms[3].length) {
        return set_terms(r, cell->key, terms, cell->value.spatial || terms[2].length ? 3 : 2);
    }
    *taken = false;
    return rs_ok(r->ctx);
}

bool answer_read_quantity(answer_reader *r, api_string line, bool *taken) {
    const api_result *solved = r->list || r->matrix || r->truth ? NULL : answer_solved(r);
    size_t colon = answer_find_outside(r->ctx, line, ":");
    const api_column *named =
        colon < line.length ? answer_result_named(r, api_slice(line, 0, colon)) : NULL;
    if (named && named->kind == RS_VALUE_TEXT) {
        return rs_ok(r->ctx);
    }
    line = api_trim(api_rest(line, colon < line.length ? colon + 1 : 0));
    line.length -= api_char_at(line, line.length - 1) == '.';
    for (size_t i = 0; solved && line.length && i < solved->count; i++) {
        if (!read_as_result(r, &solved->cells[i], line, taken) || *taken) {
            return rs_ok(r->ctx);
        }
    }
    return solved ? read_measure(r, solved, api_final_value(line, false), taken) : rs_ok(r->ctx);
}

static const struct {
    const char *system;
    const char *parts[4];
} SYSTEMS[] = {
    {"rgb", {"r red", "g green", "b blue"}},
    {"cmy", {"c cyan", "m magenta", "y yellow"}},
    {"cmyk", {"c cyan", "m magenta", "y yellow", "k black key"}},
    {"hsv", {"h hue", "s sat saturation", "v value b brightness"}},
    {"hsl", {"h hue", "s sat saturation", "l lightness"}},
    {"polar", {"r radius rho", "theta angle phi"}},
    {"cylindrical", {"r radius rho", "theta angle phi", "z"}},
    {"spherical", {"r radius rho", "theta", "phi"}},
};

static const char *target_system(const answer_reader *r) {
    for (const api_field *field = r->call->op->fields; field->name; field++) {
        if (field->type == &api_type_choice && strcmp(field->name, "to") == 0) {
            return field->choices[*(const int *)((const char *)r->call->args + field->offset)];
        }
    }
    return "";
}

bool answer_gather_components(answer_reader *r) {
    const char *system = target_system(r);
    for (size_t i = 0; i < RS_COUNT(SYSTEMS); i++) {
        api_string values[4] = {{0}};
        size_t count = 0;
        bool whole = strcmp(system, SYSTEMS[i].system) == 0;
        for (; whole && count < 4 && SYSTEMS[i].parts[count]; count++) {
            for (size_t j = 0; answer_has_assignment(r, j); j++) {
                const answer_assignment *item = &r->assignments.items[j];
                bool named = api_word_is(api_string_of(item->name.text), SYSTEMS[i].parts[count]);
                values[count] = named ? item->value : values[count];
            }
            whole = values[count].length > 0;
        }
        if (whole && !json_object_get(r->object, "value")) {
            return set_terms(r, "value", values, count);
        }
    }
    return true;
}
