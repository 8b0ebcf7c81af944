/* The names that textbooks and students give to columns. */
#include "api/answers/plain.h"
#include "api/answers/reader.h"

enum { LONGEST_KEPT_HEADER = 256 };

/* Each counts only where the operation has such a column. */
static const answer_alias COLUMN_ALIASES[] = {
    {"p", "d e s f p1 p2 d1 d2 dp pd decision decisionparameter decisionvariable decisionvalue "
          "decisionparam parameter error err"},
    {"move", "direction dir choice chosen choose select selected e/ne ne/e e/se se/e s/se se/s "
             "n/ne eorne eorse"},
    {"t", "r u q/p qk/pk qi/pi ratio parameter"},
    {"edge", "boundary side border clipedge windowedge clipper against clipagainst stage"},
    {"end", "endpoint point"},
    {"outcode", "code regioncode oc bits"},
    {"numerator", "num nw niw n"},
    {"denominator", "den denom nd nid dn dni"},
    {"kind", "type pe/pl entering/leaving"},
    {"from", "s start v1 first"},
    {"to", "p e end v2 second"},
    {"case", "type rule"},
    {"output", "out outputs save saved outputvertices outputlist result"},
    {"active", "aet ael edges activeedgetable activeedgelist"},
    {"crossings", "intersections intersection xintersections crossing xs xvalues intercepts"},
    {"spans", "span fill filled pixels pixelsfilled filledpixels runs ranges range fillbetween"},
    {"y", "scanline scanliney yscan"},
    {"weights", "b basis blending bernstein"},
    {"product", "composite"},
    {"region", "reg"},
    {"angle", "theta degrees"},
};

static const char ROW_NUMBERS[] = "k i n j step steps stepno iteration iter no sno srno slno row "
                                  "index count label name";
static const char PIXEL_NAMES[] =
    "plot plotted pixel pixels putpixel setpixel plotpoint plotpixel "
    "plottedpoint plottedpixel pixelplotted pointplotted round rounded";
static const char POINT_NAMES[] = "point points vertex vertices coordinates coordinate position xy "
                                  "pt pu qt qu bt ct";
static const char EARLIER_NAMES[] = "original originalpoint before given input";
static const char LATER_NAMES[] = "transformed transformedpoint image after result new next p' "
                                  "projected projection final answer clipped intersection";

typedef enum tense { NOW, NEXT, PLOTTED } tense;

typedef struct affix {
    const char *text;
    tense when;
} affix;

static const affix PREFIXES[] = {
    {"roundoff", PLOTTED}, {"rounded", PLOTTED}, {"round", PLOTTED}, {"plotted", PLOTTED},
    {"plot", PLOTTED},     {"pixels", PLOTTED},  {"pixel", PLOTTED}, {"putpixel", PLOTTED},
    {"int", PLOTTED},      {"next", NEXT},       {"new", NEXT},      {"updated", NEXT},
    {"old", NOW},          {"current", NOW},     {"initial", NOW},   {"actual", NOW},
    {"exact", NOW},        {"point", NOW},
};

static const affix SUFFIXES[] = {
    {"+xc", PLOTTED},     {"+yc", PLOTTED},    {"k+1", NEXT},     {"p+1", NEXT},
    {"i+1", NEXT},        {"n+1", NEXT},       {"+1", NEXT},      {"new", NEXT},
    {"next", NEXT},       {"updated", NEXT},   {"update", NEXT},  {"'", NEXT},
    {"rounded", PLOTTED}, {"round", PLOTTED},  {"plot", PLOTTED}, {"pixel", PLOTTED},
    {"initial", NOW},     {"init", NOW},       {"old", NOW},      {"prev", NOW},
    {"current", NOW},     {"coordinate", NOW}, {"coord", NOW},    {"values", NOW},
    {"value", NOW},       {"k", NOW},          {"i", NOW},        {"n", NOW},
    {"t", NOW},           {"u", NOW},          {"p", NEXT},       {"v", NEXT},
};

static const answer_name *labels_of(answer_reader *r) {
    const api_column *columns = r->call->algorithm->columns;
    answer_name *labels = r->labels ? NULL : rs_alloc(r->ctx, ANSWER_MOST_COLUMNS, sizeof *labels);
    for (size_t i = 0; labels && columns && columns[i].key; i++) {
        api_string label = {"", 0};
        if (api_plain_text(r->ctx, api_string_of(columns[i].label), &label)) {
            labels[i] = answer_squeeze(label);
        }
    }
    r->labels = labels ? labels : r->labels;
    return r->labels;
}

static const char *part_of_result(const answer_reader *r, api_string name) {
    if (r->list && r->list->kind == RS_VALUE_SPANS) {
        if (api_word_is(name, "first firstx xfirst start xstart startx from xfrom fromx left xleft "
                              "leftx xl x1 xmin")) {
            return "first";
        }
        if (api_word_is(name, "last lastx xlast end xend endx to xto tox right xright rightx xr x2 "
                              "xmax")) {
            return "last";
        }
    }
    static const char *const AXES[] = {"x", "y", "z"};
    return api_word_is(name, "x y z") ? AXES[name.text[0] - 'x'] : NULL;
}

static const char *key_named(answer_reader *r, api_string name) {
    const api_column *columns = r->call->algorithm->columns;
    const answer_name *labels = labels_of(r);
    for (size_t i = 0; columns && columns[i].key; i++) {
        if (answer_squeezes_to(name, columns[i].key)) {
            return columns[i].key;
        }
    }
    for (size_t i = 0; labels && columns && columns[i].key; i++) {
        if (api_word_is(name, labels[i].text) && !api_holds_any(name, "+")) {
            return columns[i].key;
        }
    }
    /* Liang-Barsky's p is no decision value. */
    for (size_t i = answer_column(r, "q") ? 1 : 0; i < RS_COUNT(COLUMN_ALIASES); i++) {
        if (answer_column(r, COLUMN_ALIASES[i].key) && api_word_is(name, COLUMN_ALIASES[i].names)) {
            return COLUMN_ALIASES[i].key;
        }
    }
    return part_of_result(r, name);
}

static bool ends_with(api_string name, const char *ending) {
    size_t length = strlen(ending);
    return name.length > length && api_starts_with(api_rest(name, name.length - length), ending);
}

static api_string without_prefix(api_string name, tense *when) {
    for (size_t i = 0; i < RS_COUNT(PREFIXES); i++) {
        if (name.length > strlen(PREFIXES[i].text) && api_starts_with(name, PREFIXES[i].text)) {
            *when = PREFIXES[i].when > *when ? PREFIXES[i].when : *when;
            return api_rest(name, strlen(PREFIXES[i].text));
        }
    }
    return name;
}

/* Reads "pk", "xk+1" or "roundx" as a key and a tense. */
static const char *dressed_key(answer_reader *r, api_string name, tense *when) {
    const char *key = key_named(r, name);
    if (!key) {
        name = without_prefix(name, when);
        key = key_named(r, name);
    }
    for (size_t i = 0; !key && i < RS_COUNT(SUFFIXES); i++) {
        if (ends_with(name, SUFFIXES[i].text)) {
            key = key_named(r, api_slice(name, 0, name.length - strlen(SUFFIXES[i].text)));
            *when = key && SUFFIXES[i].when > *when ? SUFFIXES[i].when : *when;
        }
    }
    /* "Decision parameter (pk)" says it twice. */
    if (!key && (api_starts_with(name, "decision") || ends_with(name, "update"))) {
        *when = ends_with(name, "+1") || ends_with(name, "update") ? NEXT : *when;
        key = api_holds_any(name, "<>") ? NULL : key_named(r, api_string_of("decision"));
    }
    return key;
}

static bool is_axis(const char *key) {
    return key && api_list_holds("x y z", key);
}

static void set_tense(const answer_reader *r, answer_header *header, tense when) {
    bool axis = is_axis(header->keys[0]);
    /* The pixel chosen counts before the one that it left, but a step's own p before the next. */
    header->rank = axis ? (int)when : -(int)when;
    header->is_next = axis && when == NEXT;
    for (size_t i = 0; axis && when == PLOTTED && answer_column(r, "px") && i < header->key_count;
         i++) {
        header->keys[i] = header->keys[i][0] == 'x' ? "px" : "py";
    }
}

static bool read_point_name(answer_reader *r, api_string name, answer_header *header) {
    tense when = NOW;
    api_string bare = without_prefix(name, &when);
    if (api_word_is(name, PIXEL_NAMES) || (when != NEXT && api_word_is(bare, PIXEL_NAMES))) {
        when = PLOTTED;
    } else if (api_word_is(name, LATER_NAMES) || api_word_is(bare, PIXEL_NAMES)) {
        when = NEXT;
    } else if (!api_word_is(name, POINT_NAMES) && !api_word_is(bare, POINT_NAMES) &&
               !api_word_is(name, EARLIER_NAMES)) {
        return false;
    }
    *header = (answer_header){header->typed, {"x", "y", "z"}, r->dimension};
    set_tense(r, header, when);
    return true;
}

/* "(xk+1, yk+1)" or "Plot (x, y)". */
static bool read_axes(answer_reader *r, api_string name, answer_header *header) {
    tense when = NOW;
    size_t count = 0;
    for (name = without_prefix(name, &when); name.length && count < 3; count++) {
        size_t comma = api_find_any(name, ",");
        header->keys[count] = dressed_key(r, api_slice(name, 0, comma), &when);
        if (header->keys[count] && api_list_holds("px py", header->keys[count])) {
            header->keys[count]++; /* past the "p", which the tense puts back */
            when = PLOTTED;
        }
        if (!is_axis(header->keys[count])) {
            return false;
        }
        name = api_rest(name, comma + (comma < name.length));
    }
    header->key_count = count;
    set_tense(r, header, when);
    return true;
}

static bool read_name(answer_reader *r, api_string typed, answer_header *header) {
    answer_name squeezed = answer_squeeze(typed);
    api_string name = api_string_of(squeezed.text);
    if (!api_may_read(r->ctx, typed) || !name.length) {
        return false;
    }
    header->keys[0] = key_named(r, name);
    if (!header->keys[0] && api_holds_any(name, ",")) {
        return read_axes(r, name, header);
    }
    if (!header->keys[0] && api_word_is(name, ROW_NUMBERS)) {
        header->numbers_rows = true;
        header->keys[0] = "k";
        header->key_count = answer_column(r, "k") && !api_word_is(name, "label name");
        return true;
    }
    if (!header->keys[0] && read_point_name(r, name, header)) {
        return true;
    }
    tense when = NOW;
    header->keys[0] = dressed_key(r, name, &when);
    header->key_count = header->keys[0] != NULL;
    set_tense(r, header, when);
    /* A column that has the descriptor's own name counts before one that may be prose. */
    header->rank -= api_word_is(name, "decision parameter") ? 2 : 0;
    return header->key_count;
}

/* "Value of pk", "Selected pixel" or "Point on the curve", by the words that matter. */
static bool read_phrase(answer_reader *r, api_string typed, answer_header *header) {
    char kept[sizeof(answer_name)];
    size_t length = 0;
    tense when = NOW;
    bool of_points = false;
    if (typed.length >= sizeof kept || !api_holds_any(typed, " ")) {
        return false;
    }
    while (typed.length) {
        api_string word = api_slice(typed, 0, api_find_any(typed, " "));
        typed = api_trim(api_rest(typed, word.length));
        bool plotted = api_word_is(word, "pixel pixels plot plotted");
        bool later = api_word_is(word, "after rotated translated scaled reflected sheared "
                                       "transformed projected resulting final chosen selected");
        when = plotted ? PLOTTED : later && when == NOW ? NEXT : when;
        of_points |= plotted || api_word_is(word, "point points coordinates vertex vertices") ||
                     (r->image_count && api_word_is(word, "before after"));
        if (!api_word_is(word, "value values of the term axis no. no number")) {
            memcpy(kept + length, word.text, word.length);
            length += word.length;
        }
    }
    if (read_name(r, (api_string){kept, length}, header)) {
        return true;
    }
    *header = (answer_header){header->typed, {"x", "y", "z"}, of_points ? r->dimension : 0};
    set_tense(r, header, when);
    return of_points;
}

/* "pk >= 0?" is a test, and "(-x, y)" a mirror image. */
static bool derives_from_column(rs_context *ctx, api_string typed) {
    return api_holds_any(typed, "?") || answer_find_outside(ctx, typed, "<>") < typed.length ||
           (api_char_at(typed, 0) == '(' && api_holds_any(typed, ",") &&
            (api_find(typed, "(-") < typed.length || api_find(typed, ",-") < typed.length ||
             api_find(typed, ", -") < typed.length));
}

answer_header answer_read_header(answer_reader *r, api_string typed) {
    answer_header header = {typed, .numbers_rows = api_word_is(typed, "#")};
    size_t equals = answer_find_outside(r->ctx, typed, "=");
    size_t bracket = api_find_any(typed, "(");
    rs_work(r->ctx, 400);
    if (derives_from_column(r->ctx, typed) ||
        !(read_name(r, api_slice(typed, 0, equals), &header) ||
          (equals < typed.length && read_name(r, api_final_value(typed, false), &header)) ||
          (bracket < typed.length && (read_name(r, api_slice(typed, 0, bracket), &header) ||
                                      read_name(r, api_rest(typed, bracket), &header))) ||
          read_phrase(r, typed, &header))) {
        header.key_count = 0;
    }
    /* It is looked at again for each run of rows under it. */
    header.typed.length = typed.length < LONGEST_KEPT_HEADER ? typed.length : LONGEST_KEPT_HEADER;
    return header;
}
