/* What feedback calls the parts of a problem and of an answer. */
#include "api/core/scan.h"
#include "api/marking/wording.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { SHORTEST_WORD = 3, MOST_LABELS = 2, LONGEST_NUMBER = 32 };

typedef struct key_name {
    const char *key, *words;
} key_name;

/* Keys that do not read as they are. Those of columns and results go before their labels. */
static const key_name KEYS[] = {
    {"about", "the fixed point"},
    {"ambient", "the ambient term"},
    {"at", "the position"},
    {"bit_offset", "the bit's offset"},
    {"bits_per_second", "the rate in bits a second"},
    {"bytes_per_second", "the rate in bytes a second"},
    {"center", "the centre"},
    {"clockwise", "the answer to whether the polygon runs clockwise"},
    {"color_count", "the number of colours"},
    {"colors", "the colours"},
    {"copies", "the number of copies"},
    {"differences", "the forward differences"},
    {"diffuse", "the diffuse term"},
    {"flipped", "the flipped pixels"},
    {"from", "the starting point"},
    {"hex", "the hex code"},
    {"kept", "the text that is kept"},
    {"left", "the left half"},
    {"megabytes_per_second", "the rate in megabytes a second"},
    {"meeting", "the answer to how the line meets the plane"},
    {"mirrors", "the mirrored pixels"},
    {"near", "the distance to the near plane"},
    {"neighbor_coverage", "the neighbour's coverage"},
    {"outcode_and", "the AND of the outcodes"},
    {"outcode_from", "the first end's outcode"},
    {"outcode_or", "the OR of the outcodes"},
    {"outcode_to", "the second end's outcode"},
    {"p0", "the first decision value"},
    {"pixel_count", "the number of pixels"},
    {"powers", "the powers of t"},
    {"radians", "the step in radians"},
    {"retrace_fraction", "the share of time in retrace"},
    {"right", "the right half"},
    {"rotate", "the angle of rotation"},
    {"rx_squared", "rx²"},
    {"ry_squared", "ry²"},
    {"segment_length", "the length of a segment"},
    {"segments", "the number of segments"},
    {"shrink", "the factor of shrinking"},
    {"size_bits", "the size in bits"},
    {"size_bytes", "the size in bytes"},
    {"size_kilobytes", "the size in kilobytes"},
    {"size_megabytes", "the size in megabytes"},
    {"specular", "the specular term"},
    {"steps", "the number of steps"},
    {"t_enter", "the entering t"},
    {"t_leave", "the leaving t"},
    {"to", "the end point"},
    {"translate", "the translation"},
    {"zone_from", "the starting point in its new zone"},
    {"zone_move", "the move in the new zone"},
    {"zone_to", "the end point in its new zone"},
    {"zone_x", "x in the new zone"},
    {"zone_y", "y in the new zone"},
};

rs_text grade_ordinal(int64_t index) {
    static const char *const ENDINGS[] = {"th", "st", "nd", "rd"};
    int64_t number = index + 1;
    bool plain = number % 10 > 3 || number % 100 / 10 == 1;
    rs_text text;
    snprintf(text.text, sizeof text.text, "%" PRId64 "%s", number,
             ENDINGS[plain ? 0 : number % 10]);
    return text;
}

/* A symbol, as p or round(x), has no article. Its subscript k depends on the table's layout. */
static const char *name_of(rs_context *ctx, const char *key, const char *label) {
    for (size_t i = 0; i < RS_COUNT(KEYS); i++) {
        if (strcmp(KEYS[i].key, key) == 0) {
            return KEYS[i].words;
        }
    }
    const char *subscript = strstr(label, "ₖ");
    size_t length = subscript ? (size_t)(subscript - label) : strlen(label);
    bool is_word = length >= SHORTEST_WORD &&
                   strspn(label, "abcdefghijklmnopqrstuvwxyz0123456789-_ ") == length;
    char *words = (char *)rs_format(ctx, "%s%.*s", is_word ? "the " : "", (int)length, label);
    for (char *at = words; at && (at = strchr(at, '_'));) {
        *at = ' ';
    }
    return grade_or_empty(words);
}

const char *grade_name_key(rs_context *ctx, const char *key) {
    return name_of(ctx, key, key);
}

const char *grade_name_column(rs_context *ctx, const api_column *column) {
    return name_of(ctx, column->key, column->label);
}

const char *grade_name_entry(rs_context *ctx, const char *list, int64_t index, const char *noun) {
    size_t length = strlen(list);
    if (strcmp(list, "the vertices") == 0) {
        return GRADE_TEXT(ctx, "the %s vertex", grade_ordinal(index).text);
    }
    bool is_plural = strncmp(list, "the ", 4) == 0 && list[length - 1] == 's' &&
                     !strstr(list, " of ") && !strstr(list, " in ");
    return is_plural ? GRADE_TEXT(ctx, "the %s %.*s", grade_ordinal(index).text, (int)length - 5,
                                  list + 4)
                     : GRADE_TEXT(ctx, "the %s %s of %s", grade_ordinal(index).text, noun, list);
}

const char *grade_name_stage(const grade_findings *findings, size_t index) {
    const grade_part *table = &findings->truth->parts[GRADE_ROWS];
    const api_column *column = findings->truth->call.algorithm->columns;
    size_t stage = 0;
    for (size_t i = 0; i < table->count && rs_work(findings->ctx, 2); i++) {
        const grade_cell *label = table->items[i].cells;
        stage += i && !grade_cells_equal(label, table->items[i - 1].cells, 1);
        if (stage == index && label->kind == GRADE_WORD) {
            return strchr(label->word, ' ')
                       ? GRADE_TEXT(findings->ctx, "After the %s %s", column->label, label->word)
                       : GRADE_TEXT(findings->ctx, "After the %s %s", label->word, column->label);
        }
    }
    return NULL;
}

static bool has_namesake(rs_context *ctx, const json_t *rows, size_t row, const char *const *keys,
                         size_t count) {
    for (size_t i = 0; i < json_array_size(rows) && rs_work(ctx, 4); i++) {
        bool same = i != row;
        for (size_t j = 0; same && j < count; j++) {
            same = json_equal(json_object_get(json_array_get(rows, i), keys[j]),
                              json_object_get(json_array_get(rows, row), keys[j]));
        }
        if (same) {
            return true;
        }
    }
    return false;
}

/* NULL unless it is a number or a word. */
static const char *say_label(rs_context *ctx, const api_column *column, const json_t *value) {
    api_cell_number number = {0};
    if (!json_is_number(value) && !json_string_length(value)) {
        return NULL;
    }
    grade_cell cell = json_is_number(value) ? grade_number(rs_decimal(json_number_value(value)))
                                            : grade_word(json_string_value(value));
    if (json_is_string(value) && column->kind == RS_VALUE_NUMBER &&
        json_string_length(value) <= LONGEST_NUMBER && api_parse_cell_number(ctx, value, &number) &&
        !number.blank) {
        cell = grade_number(number.value);
    }
    const char *name = grade_name_column(ctx, column);
    return GRADE_TEXT(ctx, "%s %s %s", name, strchr(name, ' ') ? "is" : "=", grade_say(ctx, &cell));
}

const char *grade_name_row(const grade_findings *findings, int64_t row, bool with_values) {
    rs_context *ctx = findings->ctx;
    const json_t *rows = json_object_get(findings->answer->reading.object, "rows");
    const json_t *own = json_array_get(rows, (size_t)row);
    const char *keys[MOST_LABELS];
    const char *labels = "";
    size_t count = 0;
    for (const api_column *column = findings->truth->call.algorithm->columns;
         column && column->key && count < MOST_LABELS; column++) {
        const char *label = column->role == API_GIVEN
                                ? say_label(ctx, column, json_object_get(own, column->key))
                                : NULL;
        if (!label) {
            continue;
        }
        labels = GRADE_TEXT(ctx, "%s%s%s", labels, count ? " and " : "", label);
        keys[count++] = column->key;
        if (with_values && !has_namesake(ctx, rows, (size_t)row, keys, count)) {
            return GRADE_TEXT(ctx, "the row where %s", labels);
        }
    }
    return GRADE_TEXT(ctx, "the %s row%s", grade_ordinal(row).text, count ? " from the top" : "");
}
