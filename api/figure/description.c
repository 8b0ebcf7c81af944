/* What a figure shows, in words. It is made without drawing, from the heading, the givens, and the
 * result or the step:
 *
 *     TITLE, given GIVENS: PICTURE. The LABEL is VALUE.
 *     TITLE, given GIVENS. This is step K: SENTENCE.
 *     TITLE: GIVENS. The answer is not shown.
 */
#include "api/figure/drawer.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>
#include <strings.h>

/* In bytes. With the words between them, they come to less than API_DESCRIPTION_MAX. */
enum { TITLE_MAX = 120, GIVENS_MAX = 400, PICTURE_MAX = 120, LAST_MAX = 300 };
enum { CLAUSES_MAX = API_PLACES_MAX + API_REMARKS_MAX + 1 };

typedef struct clauses {
    const char *items[CLAUSES_MAX];
    size_t count;
} clauses;

static void add_clause(clauses *list, const char *text) {
    if (list->count < CLAUSES_MAX) {
        list->items[list->count++] = text;
    }
}

static bool is_letter(char letter) {
    return isalpha((unsigned char)letter);
}

static bool is_in_word(char letter) {
    return isalnum((unsigned char)letter) || letter == '.' || letter == '-';
}

/* Whether `said` has the text already, as a word or words. */
static bool repeats(const char *said, const char *text) {
    size_t length = strlen(text);
    for (const char *at = said; *at; at++) {
        if ((at == said || !is_in_word(at[-1])) && strncasecmp(at, text, length) == 0 &&
            !is_in_word(at[length])) {
            return true;
        }
    }
    return false;
}

static const char *say_place(const api_figure *figure, const api_givens *givens,
                             const api_given_place *place) {
    rs_value value = api_arg(figure, place->field);
    if (api_is_window(figure, place->field)) {
        const rs_window *window = api_arg_member(figure, place->field);
        return window->upright ? api_say(figure, "the %s from %s to %s", place->field,
                                         api_say_point(figure, window->min, false),
                                         api_say_point(figure, window->max, false))
                               : api_say(figure, "a %s whose corners are %s", place->field,
                                         api_say_some(figure, value));
    }
    if (value.kind == RS_VALUE_POINTS) {
        return api_say(figure, "%s%s",
                       value.count == 1
                           ? ""
                           : api_say(figure, "the %s ", place->name ? place->name : "points"),
                       api_say_corners(figure, value, givens->indexed ? NULL : ""));
    }
    return place->name ? api_say(figure, "%s %s", place->name, api_say_value(figure, value))
                       : api_say_value(figure, value);
}

/* Those that the title has not said. A number there may be another thing's, so its name counts. */
static const char *say_givens(const api_figure *figure, const api_givens *givens,
                              const char *title) {
    bool question = figure->options.show == API_SHOW_GIVEN;
    clauses list = {0};
    for (size_t i = 0; i < api_place_count(givens); i++) {
        rs_value value = api_arg(figure, givens->places[i].field);
        if (api_count_of(value) && !repeats(title, api_say_value(figure, value))) {
            add_clause(&list, say_place(figure, givens, &givens->places[i]));
        }
    }
    for (size_t i = 0; i < givens->remark_count; i++) {
        api_remark remark = givens->remarks[i];
        if (!repeats(title, remark.text) ||
            !(is_letter(remark.text[0]) || strstr(remark.text, "°") ||
              repeats(title, remark.name))) {
            add_clause(&list, api_say_remark(figure, remark));
        }
    }
    if (question && givens->drawn) {
        add_clause(&list, givens->drawn);
    }
    return api_say_at_most(figure, api_say_joined(figure, list.items, list.count),
                           question ? GIVENS_MAX + LAST_MAX : GIVENS_MAX);
}

/* The plain view shows only the first. */
static const char *say_results(const api_figure *figure) {
    bool plain = figure->options.view == API_VIEW_PLAIN;
    clauses list = {0};
    for (const api_column *column = figure->call.op->results; column->key; column++) {
        rs_value value = api_outcome(figure, column->key);
        bool many = column->label[strlen(column->label) - 1] == 's';
        const char *article = !is_letter(column->label[1]) ? "" : list.count ? "the " : "The ";
        if (api_has(value) && column->role == API_WORK && !(plain && list.count)) {
            add_clause(&list, api_say(figure, "%s%s %s %s", article, column->label,
                                      many ? "are" : "is", api_say_some(figure, value)));
        }
    }
    return list.count ? api_say(figure, "%s.", api_say_joined(figure, list.items, list.count)) : "";
}

const char *api_say_images(const api_figure *figure, rs_value images, rs_value matrix) {
    if (api_count_of(images) == 0) {
        return api_say(figure, "The matrix is %s.", api_say_value(figure, matrix));
    }
    return api_say(figure, "The %s %s, and the matrix is %s.",
                   images.count == 1 ? "image is" : "images are",
                   api_say_corners(figure, images, "′"), api_say_value(figure, matrix));
}

/* Its dots become commas. */
static const char *say_outcome(const api_figure *figure, const char *text) {
    static const char DOT[] = " · ";
    for (const char *dot = strstr(text, DOT); dot; dot = strstr(text, DOT)) {
        text = api_say(figure, "%.*s, %s", (int)(dot - text), text, dot + strlen(DOT));
    }
    return api_say(figure, "%s.", text);
}

const char *api_say_step(const api_figure *figure) {
    const api_kept_row *row = api_kept_row_at(figure, figure->step);
    if (row) {
        return row->sentence && row->sentence[0] ? row->sentence
                                                 : api_say_value(figure, row->cells);
    }
    rs_point pixel = api_point_in(api_outcome(figure, "pixels"), (size_t)figure->step);
    return api_say(figure, "Set the pixel %s.", api_say_point(figure, pixel, false));
}

/* What follows the title and the givens. */
static const char *say_ending(const api_figure *figure, const api_heading *heading) {
    if (api_is_stepping(figure)) {
        return api_say(figure, ". This is step %" PRId64 ": %s", figure->step,
                       api_say_at_most(figure, api_say_step(figure), LAST_MAX));
    }
    const char *result = heading->result ? heading->result : say_results(figure);
    result = !result[0] && heading->outcome ? say_outcome(figure, heading->outcome) : result;
    const char *picture = figure->options.view == API_VIEW_PLAIN
                              ? "the result alone, one pixel a pixel"
                              : heading->picture;
    return api_say(figure, "%s%s.%s%s", picture ? ": " : "",
                   picture ? api_say_at_most(figure, picture, PICTURE_MAX) : "",
                   result[0] ? " " : "", api_say_at_most(figure, result, LAST_MAX));
}

const char *api_say_description(const api_figure *figure, const api_heading *heading,
                                const api_givens *givens) {
    const char *title = api_say_at_most(figure, heading->title, TITLE_MAX);
    const char *given = say_givens(figure, givens, title);
    if (figure->options.show == API_SHOW_GIVEN) {
        return api_say(figure, "%s%s%s. The answer is not shown.", title, given[0] ? ": " : "",
                       given);
    }
    return api_say(figure, "%s%s%s%s", title, given[0] ? ", given " : "", given,
                   say_ending(figure, heading));
}
