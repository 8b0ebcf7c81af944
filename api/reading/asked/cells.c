/* Cells that are asked for, and stand in no table. Each column fills from the top: a value goes to
 * the column that it names, or else to the shortest that its shape suits, and a label moves on to
 * its own row. So "p = 1, 2; q = 3, 4" and "1, 3; 2, 4" are the same two rows. */
#include "api/reading/asked/asked.h"

enum { MOST_LANES = 16, MOST_CELLS = 4000, FEWEST_IN_LIST = 2, WORK_PER_CELL = 40 };

typedef struct lane {
    const char *key;
    rs_value_kind kind;
    int next;     /* its row */
    bool counted; /* as a label is */
    bool has_named;
    size_t open; /* one past the cell that it filled last, unless a label has come since */
} lane;

typedef struct cell {
    const lane *lane;
    read_row_label at;
    read_mention *mention;
    read_value value;
    json_t *json; /* the list `made` holds it */
} cell;

typedef struct filler {
    reader *r;
    const api_asked *part;
    lane lanes[MOST_LANES];
    size_t width;
    cell *items;
    size_t count, capacity;
    json_t *made;
    int last_label;      /* READ_NO_ROW until there is one */
    bool is_after_label; /* the mention in hand has one in its words */
    lane *last_lane;
} filler;

static bool is_subject(const filler *f) {
    return f->part == f->r->subject;
}

static void move_lane(lane *each, read_row_label label) {
    each->next = label.row;
    each->counted = label.counted;
    each->open = 0;
}

static void move_to(filler *f, read_row_label label) {
    for (size_t i = 0; label.row != READ_NO_ROW && i < f->width; i++) {
        move_lane(&f->lanes[i], label);
        f->last_label = label.row < 0 ? 0 : label.row;
    }
}

/* Takes the reference to `json`. */
static void add_cell(filler *f, lane *to, read_mention *mention, read_value value, json_t *json) {
    cell next = {to, {to->next, to->counted}, mention, value, json};
    if (read_append(f->r, f->made, json) && to->next >= 0 && f->count < MOST_CELLS &&
        rs_work(f->r->ctx, WORK_PER_CELL) && RS_PUSH(f->r->ctx, f, next)) {
        to->next++;
        to->open = f->count;
    }
}

static void add_number(filler *f, lane *to, read_mention *mention, read_number *number) {
    add_cell(f, to, mention, (read_value){number, 1, 1}, read_json_number(f->r, number));
}

/* The lane of "x" or "px", if that of its y comes next. */
static bool starts_pair(const filler *f, const lane *each) {
    return each + 1 < f->lanes + f->width && api_list_holds("x px zone_x", each->key) &&
           api_list_holds("y py zone_y", each[1].key);
}

static bool is_point(const reader *r, const read_mention *mention) {
    const char *key = read_meaning_of(r, mention)->term.key;
    return read_width(&mention->value) == 2 &&
           (mention->value.bracket == '(' || mention->value.rows > 1 ||
            (key && strcmp(key, "xy") == 0));
}

static bool suits(const filler *f, const lane *each, const read_mention *mention) {
    const read_value *value = &mention->value;
    switch (each->kind) {
    case RS_VALUE_NUMBER:
        if (is_point(f->r, mention)) {
            return starts_pair(f, each) || (is_subject(f) && f->width == 2 && each == f->lanes);
        }
        return value->bracket != '(' || read_is_bare(mention) || f->part->place == API_IN_SETUP;
    case RS_VALUE_TEXT:
        return read_bits(f->r, value).text[0];
    case RS_VALUE_NUMBERS:
        return true;
    case RS_VALUE_MATRIX:
        return value->rows > 1;
    case RS_VALUE_POINT:
    case RS_VALUE_POINTS:
    case RS_VALUE_PIXEL:
    case RS_VALUE_PIXELS:
        return read_width(value) > 1;
    default:
        return false;
    }
}

/* "p0" is the first of the column "p", and "weight" one of "weights". */
static bool is_key_of(const api_term *term, const lane *each) {
    size_t length = strlen(each->key);
    size_t own = strlen(term->key);
    return strcmp(term->key, each->key) == 0 ||
           (own == length + 1 && term->key[length] == '0' &&
            !memcmp(term->key, each->key, length)) ||
           (own + 1 == length && each->key[own] == 's' && !memcmp(term->key, each->key, own));
}

static lane *lane_named_by(filler *f, const read_mention *mention) {
    const read_meaning *meaning = read_meaning_of(f->r, mention);
    bool is_sure = meaning->fits || !(meaning->term.use & API_LOOSE) || mention->value.count > 2;
    bool is_result = meaning->term.place == API_IN_RESULT && !is_subject(f);
    for (lane *each = f->lanes; meaning->term.key && each < f->lanes + f->width; each++) {
        if (is_key_of(&meaning->term, each) && !is_result && (is_sure || is_subject(f)) &&
            (suits(f, each, mention) || mention->value.count > 2) && mention->cue != READ_PROMPT) {
            return each;
        }
    }
    return NULL;
}

/* `mention` is NULL for one number of a list. */
static lane *shortest_lane(filler *f, const read_mention *mention) {
    lane *best = NULL;
    for (lane *each = f->lanes; each < f->lanes + f->width; each++) {
        bool is_open = mention ? suits(f, each, mention) : each->kind == RS_VALUE_NUMBER;
        if (is_open && (!best || each->next < best->next)) {
            best = each;
        }
    }
    return best;
}

static size_t due_width(const filler *f, const lane *each) {
    const api_fact *due = api_fact_find(read_facts(f->r), API_IN_ROWS, each->key, each->next - 1);
    return due ? (size_t)due->count : 0;
}

/* Whether it adds to the list that the lane's last cell holds. */
static bool goes_on(const filler *f, const lane *each, const read_mention *mention) {
    const cell *last = each->open ? &f->items[each->open - 1] : NULL;
    if (!last || mention->value.rows > 1) {
        return false;
    }
    if (each->kind == RS_VALUE_NUMBERS) {
        bool runs_on =
            mention[-1].in_cell && api_is_among(mention->link, " ,") && !mention->value.bracket;
        return runs_on || (last->value.count == 1 && mention->value.count == 1 &&
                           json_array_size(last->json) < due_width(f, each));
    }
    if (each->kind != RS_VALUE_POINTS && each->kind != RS_VALUE_PIXELS) {
        return false;
    }
    const read_mention *before = mention - 1;
    /* "ΔP = …; Δ²P = …" are items of one list, each under a name of its own. */
    const api_term *term = &read_meaning_of(f->r, mention)->term;
    if (term->key && is_key_of(term, each) && before->in_cell && before->names->from &&
        mention->names->from && !read_are_spelt_alike(f->r, before, mention)) {
        return true;
    }
    bool is_on_same_line = before->range.to[-1].line == mention->range.from->line;
    bool is_named_alike = before->names->from && mention->names->from &&
                          *read_name_of(&f->r->text, before->names[0]).text ==
                              *read_name_of(&f->r->text, mention->names[0]).text;
    bool is_last_row = f->width == 1 && (size_t)each->next == read_facts(f->r)->row_count;
    if (before->names->from && mention->names->from && !is_last_row) {
        return is_named_alike && mention->link && mention->link != ';';
    }
    return mention->link && (is_last_row || (is_on_same_line && mention->link != ';'));
}

static void add_list(filler *f, lane *to, read_mention *mention) {
    if (goes_on(f, to, mention)) {
        read_add_items(f->r, f->items[to->open - 1].json, to->kind, &mention->value);
        return;
    }
    bool is_point_a_row = to->kind == RS_VALUE_POINT || to->kind == RS_VALUE_PIXEL;
    uint32_t count = is_point_a_row || to->kind == RS_VALUE_NUMBERS ? mention->value.rows : 1;
    for (size_t i = 0; i < count && rs_ok(f->r->ctx); i++) {
        uint32_t width = read_width(&mention->value);
        read_value value =
            count > 1 ? (read_value){mention->value.at + i * width, width, 1} : mention->value;
        json_t *list = json_array();
        add_cell(f, to, mention, value, list);
        if (rs_ok(f->r->ctx)) {
            read_add_items(f->r, list, to->kind, &value);
        }
    }
}

/* A point that is rounded in place fills the pixel's columns too, or those alone. */
static void add_points(filler *f, lane *to, read_mention *mention) {
    const read_value *value =
        mention->rounded && to->key[0] == 'p' ? mention->rounded : &mention->value;
    bool rounds = mention->rounded && to + 2 < f->lanes + f->width && starts_pair(f, to + 2);
    for (size_t i = 0; i < value->count && rs_ok(f->r->ctx); i++) {
        add_number(f, to + i % 2, mention, &value->at[i]);
        if (rounds) {
            add_number(f, to + 2 + i % 2, mention, &mention->rounded->at[i]);
        }
    }
}

/* "2,5" is one number, unless whole ones are due. */
static const read_value *numbers_of(filler *f, const lane *to, const read_mention *mention) {
    const read_value *one = mention->value.bracket ? NULL : read_as(&mention->value, 1);
    bool is_one_due = f->width == 1 && (f->part->at.count == 1 || f->part->first == 1);
    return one && (is_one_due || (mention->names->from && to->has_named)) ? one : &mention->value;
}

static bool opens_line(const read_mention *mention) {
    return !mention->range.from[-1].kind || mention->range.from[-1].kind == '\n';
}

/* The numbers of a row that it opens; one more than is due is the row's own. */
static size_t count_on_line(const filler *f, const read_mention *mention) {
    size_t count = 0;
    for (const read_mention *each = mention;
         opens_line(mention) && each < READ_END(&f->r->mentions) && count <= MOST_LANES &&
         each->range.from->line == mention->range.from->line;
         each++) {
        count += read_width(&each->value);
    }
    return count;
}

static void add_value(filler *f, lane *to, bool is_named, read_mention *mention) {
    if (to->kind == RS_VALUE_TEXT) {
        add_cell(f, to, mention, (read_value){0},
                 json_string_nocheck(read_bits(f->r, &mention->value).text));
    } else if (to->kind != RS_VALUE_NUMBER) {
        add_list(f, to, mention);
    } else if (is_point(f->r, mention) && to + 1 < f->lanes + f->width && !is_named) {
        add_points(f, to, mention);
    } else {
        const read_value *value = numbers_of(f, to, mention);
        bool has_labels = !is_named && f->width > 1 && count_on_line(f, mention) == f->width + 1;
        for (size_t i = 0; i < value->count && rs_work(f->r->ctx, f->width); i++) {
            if (!has_labels || i % read_width(value)) {
                add_number(f, is_named ? to : shortest_lane(f, NULL), mention, &value->at[i]);
            }
        }
    }
}

/* "p = 2. Since p = 2 > 0, …" */
static bool says_again(const filler *f, const lane *to, const read_mention *mention) {
    const cell *last = to->open ? &f->items[to->open - 1] : NULL;
    bool is_said = mention->compared || (is_point(f->r, mention) && !read_is_bare(mention));
    return last && is_said && read_values_agree(&last->mention->value, &mention->value);
}

/* The question's own points in a sentence, or a pixel beside the point that it rounds. */
static bool is_aside(const filler *f, const lane *to, const read_mention *mention) {
    reader *r = f->r;
    const read_token *after = mention->range.to;
    if (mention->value.count == 1) {
        return read_holds(mention->words, "a") && !read_is(mention->words.to - 1, ":=-") &&
               !f->is_after_label &&
               !read_is_word(&r->text, mention->words.to - 1, "is are and or then of");
    }
    bool is_pixel = !strcmp(to->key, "x") && read_column(r, "px") && !mention->rounded &&
                    to->open && f->items[to->open - 1].mention == mention - 1 &&
                    read_tense_of(r, mention->words) == READ_PLOTTED;
    bool is_in_sentence = after->kind == ':' || after->kind == READ_ARROW ||
                          read_is_word(&r->text, after, "to") ||
                          read_holds_word(&r->text, mention->words, "from to between");
    return is_pixel || (is_in_sentence && !to->open &&
                        read_find_fact(read_facts(r), &mention->value, READ_PLACE(API_IN_PROBLEM),
                                       NULL, API_NO_INDEX));
}

/* A value that no row names is that of the first row that it fits. */
static lane *lane_of_quantity(filler *f, read_mention *mention) {
    int row = read_row_named_by(f->r, mention);
    lane *to = &f->lanes[f->width - 1];
    const read_value *value = read_as(&mention->value, 1);
    bool is_said = mention->names->from || mention->worked || mention->unit.from;
    for (int i = 0;
         row < 0 && is_said && value && (size_t)i < read_facts(f->r)->row_count && rs_ok(f->r->ctx);
         i++) {
        int at = (int)((size_t)(to->next + i) % read_facts(f->r)->row_count);
        row = read_find_fact(read_facts(f->r), value, READ_PLACE(API_IN_ROWS), to->key, at) ? at
                                                                                            : row;
    }
    if (row < 0 || !value || mention->cue == READ_PROMPT) {
        return NULL;
    }
    move_to(f, (read_row_label){row});
    return to;
}

static bool is_plain_list(const read_mention *mention) {
    return read_is_bare(mention) && mention->value.rows == 1 &&
           mention->value.count > FEWEST_IN_LIST && !mention->value.bracket;
}

/* A list's column may be named anywhere in the words before it, and holds to the line's end. */
static lane *lane_of_list(filler *f, const read_mention *mention) {
    bool runs_on = f->last_lane && mention[-1].in_cell && api_is_among(mention->link, " ,>");
    for (lane *each = f->lanes; each < f->lanes + f->width; each++) {
        bool is_list = each->kind == RS_VALUE_NUMBERS || each->kind == RS_VALUE_POINTS;
        if (is_list && suits(f, each, mention) &&
            ((runs_on && each == f->last_lane && goes_on(f, each, mention)) ||
             read_holds_word(&f->r->text, mention->words, each->key))) {
            return each;
        }
    }
    return NULL;
}

/* "x = 7, y = 17.5" or "it cuts the edge at (7, 17.5)", and the code that follows. */
static bool is_told_as_step(const filler *f, const lane *to, const read_mention *mention) {
    reader *r = f->r;
    if (to->kind == RS_VALUE_TEXT) {
        return f->count && mention[-1].in_cell && mention[-1].value.count == 2 &&
               mention[-1].range.to[-1].line == mention->range.from->line;
    }
    const char *key = read_meaning_of(r, mention)->term.key;
    if (f->count && mention[-1].in_cell && api_is_among(mention->link, " ,>") && !r->truth &&
        !read_column(r, "px") && read_is_bare(mention)) {
        return starts_pair(f, to) && is_point(r, mention);
    }
    return starts_pair(f, to) && is_point(r, mention) && mention->cue != READ_FINAL &&
           read_given_point(r, &mention->value) < 0 &&
           ((key && strcmp(key, "xy") == 0) ||
            (r->vocabulary->point_words &&
             read_holds_word(&r->text, mention->words, r->vocabulary->point_words)));
}

/* Outside its own section, a value with no name must show by its form that it is a cell. */
static lane *lane_for_unnamed(filler *f, const read_mention *mention) {
    lane *to = read_is_unnamed(f->r, mention) ? shortest_lane(f, mention) : NULL;
    /* "2, 8, -6 and 4" */
    if (to && f->last_lane && mention[-1].in_cell && mention[-1].value.count > FEWEST_IN_LIST &&
        mention->link == ',' && mention->value.count == 1 && !mention->names->from &&
        mention->words.to - mention->words.from <= 2) {
        return f->last_lane;
    }
    bool is_step = to && is_told_as_step(f, to, mention);
    if (!to || (!is_step && is_aside(f, to, mention))) {
        return NULL;
    }
    if (to->has_named && !(read_is_bare(mention) && mention->link && mention[-1].in_cell)) {
        return NULL;
    }
    bool is_column =
        !f->r->subject && f->width == 1 && to->kind == RS_VALUE_NUMBER && is_plain_list(mention);
    /* "Edge 2: 7" or "left: 0.5"; but any working may stand after "Step 2". */
    const char *label = read_meaning_of(f->r, mention)->term.key;
    is_step |= f->is_after_label && f->width == 1 && to->kind == RS_VALUE_NUMBER &&
               mention->value.count == 1 && !mention->names->from &&
               !(label && !strcmp(label, "k"));
    return is_subject(f) || is_column || to->has_named || (!f->r->subject && is_step) ? to : NULL;
}

/* A row may leave a column out, so a new line brings the columns level. */
static void level_lanes(filler *f, const read_mention *mention) {
    uint32_t line = f->count ? f->items[f->count - 1].mention->range.from->line : 0;
    const cell *before = f->count > 1 ? &f->items[f->count - 2] : NULL;
    if (!before || line == mention->range.from->line || before->lane == before[1].lane ||
        before->mention->range.from->line != line) {
        return;
    }
    for (size_t i = 0; i < f->width; i++) {
        f->lanes[i].next = (int)rs_most(f->lanes[i].next, before[1].at.row + 1);
    }
}

/* Under a header such as "y crossings", a line's first number is its label. */
static bool takes_label_off(filler *f, read_mention *mention) {
    read_range heading = mention->heading;
    if (!is_subject(f) || f->lanes->kind != RS_VALUE_NUMBERS || !heading.from ||
        !opens_line(mention) || !read_is_bare(mention) || mention->value.rows != 1) {
        return false;
    }
    read_meanings first = read_header_meanings(f->r, (read_range){heading.from, heading.from + 1});
    read_row_label label = first.count ? read_label_by_number(f->r, first.at->term.key,
                                                              mention->value.at, f->last_label)
                                       : (read_row_label){READ_NO_ROW};
    if (label.row == READ_NO_ROW) {
        return false;
    }
    move_to(f, label);
    mention->value = (read_value){mention->value.at + 1, mention->value.count - 1, 1};
    return true;
}

/* False if the mention is itself a label. */
static bool follow_labels(filler *f, read_mention *mention) {
    reader *r = f->r;
    level_lanes(f, mention);
    if (f->part->place != API_IN_ROWS) {
        return true;
    }
    if (mention == r->mentions.items || mention->heading.from != mention[-1].heading.from) {
        move_to(f, read_label_in_words(r, mention->heading, f->last_label));
    }
    if (mention->value.count > 1 && takes_label_off(f, mention)) {
        return true;
    }
    read_row_label said = read_label_in_words(r, mention->words, f->last_label);
    f->is_after_label = said.row != READ_NO_ROW;
    move_to(f, said);
    read_row_label own = lane_named_by(f, mention)
                             ? (read_row_label){READ_NO_ROW}
                             : read_mention_as_label(r, mention, f->last_label);
    move_to(f, own);
    mention->accounted = own.row != READ_NO_ROW && is_subject(f) && !mention->names->from;
    return own.row == READ_NO_ROW;
}

/* Where each region counts from 0 again, the order says more than the numbers. */
static void follow_subscript(filler *f, lane *to, const read_mention *mention) {
    bool heeds = f->part->place == API_IN_ROWS && to->kind == RS_VALUE_NUMBER &&
                 (f->part->at.count || !read_column(f->r, "region"));
    read_row_label own = {heeds ? read_subscript_of(f->r, mention, to->key) : READ_NO_ROW, true};
    if (own.row == READ_NO_ROW) {
        return;
    }
    f->last_label = own.row;
    move_lane(to, own);
    if (starts_pair(f, to) && is_point(f->r, mention)) {
        move_lane(to + 1, own);
    }
}

static void take_mention(filler *f, read_mention *mention) {
    reader *r = f->r;
    lane *named = read_rows_are_quantities(r) ? lane_of_quantity(f, mention) : NULL;
    named = named ? named : lane_named_by(f, mention);
    named = named || !read_is_unnamed(r, mention) ? named : lane_of_list(f, mention);
    lane *to = named ? named : lane_for_unnamed(f, mention);
    if (!to) {
        return;
    }
    if (mention->link == '?' && mention[-1].in_cell) {
        read_fail(r, mention->range, "it offers a choice, so it reads two ways; give one");
    }
    bool is_list = mention->value.count > FEWEST_IN_LIST && to->kind == RS_VALUE_NUMBER;
    if (is_list && (named ? to->counted : read_is_called_answer(r, mention))) {
        move_lane(to, (read_row_label){0});
    }
    follow_subscript(f, to, mention);
    if (!says_again(f, to, mention)) {
        add_value(f, to, named != NULL, mention);
    }
    f->last_lane = to;
    mention->in_cell = true;
    /* Any other may be a result too, or a step towards one. */
    bool is_own_list =
        to->kind == RS_VALUE_POINTS &&
        (is_subject(f) || (named && !api_find_column(r->call->op->results, to->key)));
    mention->accounted = is_own_list || (is_subject(f) ? !named : is_plain_list(mention));
}

/* "E NE E": each word that the column knows is a cell. */
static void take_words(filler *f, lane *to) {
    reader *r = f->r;
    for (const read_token *token = r->text.first; token < r->text.end && rs_work(r->ctx, 1);
         token++) {
        const char *word = token->kind == READ_WORD && !read_is(token + 1, "=(")
                               ? read_word_for(r, to->key, (read_range){token, token + 1})
                               : NULL;
        read_mention *none = word ? rs_alloc(r->ctx, 1, sizeof *none) : NULL;
        if (none) {
            none->range = (read_range){token, token + 1};
            add_cell(f, to, none, (read_value){0}, json_string_nocheck(word));
        }
    }
}

static bool fill(filler *f) {
    reader *r = f->r;
    f->made = api_own(r->job, json_array());
    f->last_label = READ_NO_ROW;
    if (r->mentions.count) {
        r->mentions.items->link = 0; /* so that one with a link has another before it */
    }
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        lane *named = lane_named_by(f, mention);
        if (named && named->kind == RS_VALUE_NUMBER && mention->names->from) {
            named->has_named |= mention->value.count == 1;
        }
    }
    for (read_mention *mention = NULL; f->made && (mention = read_next(r, mention));) {
        /* In "1: 5, 2: 7", a list ends in the next label. */
        read_value *list = &mention->value;
        bool has_label = is_subject(f) && list->count > 1 && list->rows == 1 && !list->bracket &&
                         mention->range.to->kind == ':';

        *list = has_label ? (read_value){list->at, list->count - 1, 1} : *list;
        if (has_label || follow_labels(f, mention)) {
            take_mention(f, mention);
        }
        if (has_label && f->part->place == API_IN_ROWS) {
            move_to(f, read_label_before_colon(r, list->at + list->count, f->last_label));
        }
    }
    for (lane *each = f->lanes; f->made && is_subject(f) && each < f->lanes + f->width; each++) {
        if (each->kind == RS_VALUE_TEXT) {
            move_lane(each, (read_row_label){0});
            take_words(f, each);
        }
    }
    return f->made && rs_ok(r->ctx) && f->count;
}

static bool fits_row(const filler *f, const cell *each, int row) {
    const api_fact *due = api_fact_find(read_facts(f->r), API_IN_ROWS, each->lane->key, row);
    return row >= 0 && due && due->count && read_fits(&each->value, due->at, (size_t)due->count);
}

/* People count from 0 or from 1. The way that fits more values wins, and a 0 settles it. */
static int first_number_of(const filler *f, const lane *own) {
    size_t fitting[2] = {0};
    size_t counted = 0;
    for (const cell *each = f->items; each < READ_END(f) && rs_work(f->r->ctx, 1); each++) {
        if (each->lane != own || !each->at.counted) {
            continue;
        }
        if (!each->at.row) {
            return 0;
        }
        counted++;
        fitting[0] += fits_row(f, each, each->at.row);
        fitting[1] += fits_row(f, each, each->at.row - 1);
    }
    if (fitting[1] > fitting[0] && 2 * fitting[1] <= counted) {
        read_doubt(f->r, API_IF_NOTHING_IS_WRONG, "second-reading",
                   "Its values of %s were taken as numbered from 1, but may start at 0.", own->key);
    }
    return fitting[1] > fitting[0];
}

/* With no labels, as many values as `at` picks, or fewer, are those that it picks. */
static void tell_lane(const filler *f, const lane *own) {
    reader *r = f->r;
    const api_indices *picks = &f->part->at;
    bool are_picked = f->last_label == READ_NO_ROW && (size_t)own->next <= picks->count;
    int first = first_number_of(f, own);
    for (const cell *each = f->items; each < READ_END(f) && rs_work(r->ctx, 1); each++) {
        if (each->lane != own) {
            continue;
        }
        size_t row = (size_t)(each->at.row - (each->at.counted ? first : 0));
        json_t *cells =
            read_row_at(r, r->told, are_picked && row < picks->count ? picks->items[row] : row);
        const json_t *earlier = json_object_get(cells, own->key);
        if (earlier && !json_equal(earlier, each->json) && !read_rows_are_quantities(r)) {
            read_doubt(r, API_IF_NOT_CORRECT, "second-reading",
                       "The value on line %u was taken in place of an earlier one.",
                       each->mention->range.from->line);
        }
        read_set(r, cells, own->key, json_incref(each->json));
    }
}

void read_asked_cells(reader *r) {
    const json_t *table = json_array_get(json_object_get(r->object, "rows"), 0);
    for (size_t i = 0; i < r->call->ask.count && rs_ok(r->ctx); i++) {
        filler f = {r, &r->call->ask.items[i]};
        const api_column *columns = r->call->algorithm->columns;
        for (size_t j = 0; f.part->place == API_IN_ROWS && columns[j].key; j++) {
            if (f.part->columns >> j & 1 && f.width < MOST_LANES &&
                !json_object_get(table, columns[j].key)) {
                f.lanes[f.width++] = (lane){columns[j].key, columns[j].kind};
            }
        }
        bool is_elsewhere = r->subject && r->subject->place == API_IN_ROWS && !is_subject(&f);
        for (size_t j = f.width && !is_elsewhere && fill(&f) ? 0 : f.width; j < f.width; j++) {
            tell_lane(&f, &f.lanes[j]);
        }
    }
}

void read_asked_records(reader *r, const api_asked *part) {
    filler f = {r, part};
    for (const api_term *term = r->vocabulary->terms; term->key && f.width < MOST_LANES; term++) {
        if (term->use & API_PART && term->place == API_ON_THE_WAY) {
            f.lanes[f.width++] = (lane){term->key, RS_VALUE_NUMBER};
        }
    }
    if (!f.width || !fill(&f)) {
        return;
    }
    json_t *records = read_records_of(r, part);
    for (const cell *each = f.items; each < READ_END(&f) && rs_work(r->ctx, 4); each++) {
        each->mention->accounted = read_set(r, read_row_at(r, records, (size_t)each->at.row),
                                            each->lane->key, json_incref(each->json));
    }
}
