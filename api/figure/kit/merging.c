/* One point gets one label: "A (1, 2)" and "A′ (1, 2)" become "A = A′ (1, 2)". */
#include "api/figure/kit/sheet.h"

#include <math.h>
#include <string.h>

/* In bytes. Further names become an ellipsis. */
enum { NAMES_MAX = 32 };

const char *api_label_coordinates(const char *text) {
    const char *start = strrchr(text, '(');
    bool point = start && (start == text || start[-1] == ' ') &&
                 start[strcspn(start, ",)")] == ',' && strchr(start, ')');
    return point ? start : text + strlen(text);
}

static const char *names_of(rs_context *ctx, const char *text) {
    size_t length = (size_t)(api_label_coordinates(text) - text);
    const char *names = rs_copy_text(ctx, text, length - (length && text[length - 1] == ' '));
    return names ? names : "";
}

/* "A" is among "A = B" and "A, t = 0", but not among "A′". */
static bool is_among(const char *names, const char *name) {
    for (const char *at = strstr(names, name); at; at = strstr(at + 1, name)) {
        if ((at == names || at[-1] == ' ') && strchr(" ,", at[strlen(name)])) {
            return true;
        }
    }
    return false;
}

/* Not a phrase such as "edge 2", an equation such as "t = 0.5" or a number. */
static bool is_word(const char *name) {
    return !strchr(name, ' ') && strspn(name, "+-0123456789") == 0;
}

/* Far points may share a pixel, and near ones their rounded coordinates. */
static bool name_one_point(const api_label *a, const api_label *b) {
    double apart = hypot(a->at.x - b->at.x, a->at.y - b->at.y);
    if (apart >= 1) {
        return false;
    }
    const char *first = api_label_coordinates(a->text);
    const char *second = api_label_coordinates(b->text);
    return first[0] && second[0] ? strncmp(first, second, strcspn(first, ")") + 1) == 0
                                 : apart < 1e-6 || strcmp(a->text, b->text) == 0;
}

static const char *join_names(rs_context *ctx, api_label *into, const char *name) {
    const char *names = names_of(ctx, into->text);
    name = name[0] && strlen(names) > NAMES_MAX ? "…" : name;
    if (!name[0] || is_among(names, name)) {
        return names;
    }
    bool equal = (into->equates || is_word(names)) && is_word(name);
    bool swapped = equal && is_word(names) && names[0] && strcmp(name, names) < 0;
    into->equates = equal;
    if (swapped) {
        return rs_format(ctx, "%s = %s", name, names);
    }
    return rs_format(ctx, "%s%s%s", names, !names[0] ? "" : equal ? " = " : ", ", name);
}

static bool is_remark(const char *text) {
    return !api_label_coordinates(text)[0] && !is_word(text);
}

/* "P₀ (1, 2), t = 0" */
static const char *add_remark(rs_context *ctx, const char *text, const char *remark) {
    return is_among(text, remark) || strlen(text) > 2 * (size_t)NAMES_MAX
               ? text
               : rs_format(ctx, "%s, %s", text, remark);
}

static const char *join_labels(rs_context *ctx, api_label *into, const char *text) {
    if (is_remark(text)) {
        return add_remark(ctx, into->text, text);
    }
    if (is_remark(into->text) && !into->equates) {
        return add_remark(ctx, text, into->text);
    }
    const char *coordinates = api_label_coordinates(into->text);
    const char *others = api_label_coordinates(text);
    coordinates = strlen(others) > strlen(coordinates) ? others : coordinates;
    const char *names = join_names(ctx, into, names_of(ctx, text));
    return names
               ? rs_format(ctx, "%s%s%s", names, names[0] && coordinates[0] ? " " : "", coordinates)
               : NULL;
}

bool api_merge_label(rs_context *ctx, api_label *into, const api_label *label) {
    if (!name_one_point(into, label)) {
        return false;
    }
    const char *text = join_labels(ctx, into, label->text);
    into->text = text ? text : into->text;
    into->gap = fmax(into->gap, label->gap);
    return true;
}
