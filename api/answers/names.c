/* The names that textbooks and students give to results, set-up values and edges. */
#include "api/answers/reader.h"

answer_name answer_squeeze(api_string typed) {
    answer_name name = {{0}};
    size_t length = 0;
    for (size_t at = 0; at < typed.length; at++) {
        char letter = typed.text[at];
        if (api_is_letter(letter) || api_is_digit(letter) || api_is_among(letter, "+/,'<>")) {
            if (length + 1 == sizeof name.text) {
                return (answer_name){{0}};
            }
            name.text[length++] = api_lower(letter);
        }
    }
    return name;
}

bool answer_squeezes_to(api_string name, const char *spelt) {
    answer_name squeezed = answer_squeeze(api_string_of(spelt));
    return name.length && strlen(squeezed.text) == name.length &&
           api_starts_with(name, squeezed.text);
}

const api_column *answer_result_named(const answer_reader *r, api_string typed) {
    static const answer_alias RESULT_ALIASES[] = {
        {"matrix", "m compositematrix transformationmatrix transformmatrix composite "
                   "projectionmatrix finalmatrix combinedmatrix"},
        {"pixels", "pixel points plot pixellist plottedpixels plottedpoints"},
        {"points", "point vertices images"},
        {"segment", "points endpoints line clippedline visiblesegment"},
        {"polygons", "polygon points vertices clippedpolygon"},
        {"octant", "firstoctant"},
        {"quadrant", "firstquadrant"},
        {"pixels", "quadrant firstquadrant"}, /* of a circle */
        {"outcode", "code regioncode"},
        {"determinant", "det"},
    };
    if (!api_may_read(r->ctx, typed)) {
        return NULL;
    }
    answer_name squeezed = answer_squeeze(typed);
    api_string name = api_string_of(squeezed.text);
    for (const api_column *result = r->call->op->results; result->key; result++) {
        if (answer_squeezes_to(name, result->key) || answer_squeezes_to(name, result->label)) {
            return result;
        }
    }
    for (size_t i = 0; i < RS_COUNT(RESULT_ALIASES); i++) {
        const api_column *result = answer_find(r->call->op->results, RESULT_ALIASES[i].key);
        if (result && api_word_is(name, RESULT_ALIASES[i].names)) {
            return result;
        }
    }
    return NULL;
}

static const char *find_alias(const answer_alias *aliases, size_t count, const answer_name *name) {
    for (size_t i = 0; i < count; i++) {
        if (api_word_is(api_string_of(name->text), aliases[i].names)) {
            return aliases[i].key;
        }
    }
    return NULL;
}

const char *answer_setup_named(const answer_name *name) {
    static const answer_alias SETUP_ALIASES[] = {
        {"p0", "p0 d0 po pinit dinit pinitial dinitial dstart pstart initialp initiald p10 "
               "initialdecisionparameter"},
        {"dx", "dx deltax"},
        {"dy", "dy deltay"},
        {"slope", "slope m"},
        {"steps", "steps"},
        {"x_increment", "xincrement xinc xincr incx"},
        {"y_increment", "yincrement yinc yincr incy"},
        {"straight_increment", "straightincrement de incre ince deltae"},
        {"diagonal_increment", "diagonalincrement dne incrne incne deltane"},
        {"zone", "zone"},
        {"sx", "sx"},
        {"sy", "sy"},
    };
    return find_alias(SETUP_ALIASES, RS_COUNT(SETUP_ALIASES), name);
}

const char *answer_edge_named(rs_context *ctx, api_string typed) {
    static const answer_alias EDGES[] = {
        {"left", "left l xmin xxmin xwmin leftedge leftboundary"},
        {"right", "right r xmax xxmax xwmax rightedge rightboundary"},
        {"bottom", "bottom b below ymin yymin ywmin bottomedge bottomboundary"},
        {"top", "top t above ymax yymax ywmax topedge topboundary"},
    };
    if (!api_may_read(ctx, typed)) {
        return NULL;
    }
    answer_name name = answer_squeeze(typed);
    const char *edge = find_alias(EDGES, RS_COUNT(EDGES), &name);
    for (size_t i = 0; !edge && i < RS_COUNT(EDGES); i++) {
        edge = api_holds_word(ctx, typed, EDGES[i].key) ? EDGES[i].key : NULL; /* "1 (left)" */
    }
    return edge;
}
