/* Looks at one column at a time: what it holds, what its header means, and how its numbers run. */
#include "api/reading/tables/table.h"

#include <math.h>

enum { SAMPLE = 32, MOST_COORDINATES = 4 };
static const double LONGEST_STEP = 1.001;
static const double SLACK = 0.01;

size_t read_sampled_rows(const read_sheet *sheet) {
    return sheet->height < SAMPLE ? sheet->height : SAMPLE;
}

/* A matrix, a long list, "(±1, 2)", or "(1, 2), (3, 4)". */
static bool holds_several(const read_cell *cell, const read_mention *mention) {
    const read_value *value = &mention->value;
    bool goes_on =
        cell->count > 1 && mention[1].value.count > 1 && mention[1].link && mention[1].link != '?';
    return value->rows > 1 || value->count > MOST_COORDINATES || value->at->either_sign || goes_on;
}

/* "1,10" is a point, unless the header wants a number. */
static read_content content_at(const read_sheet *sheet, size_t row, const read_track *track,
                               bool wants_number) {
    const read_cell *cell = read_cell_at(sheet, row, track);
    const read_mention *mention = read_mention_at(sheet, row, track);
    if (!mention) {
        return read_holds(cell->range, "a") ? READ_WORDS : READ_NOTHING;
    }
    const read_value *value = &mention->value;
    bool is_number = value->count == 1 || (wants_number && !value->bracket && read_as(value, 1));
    if (!is_number) {
        return holds_several(cell, mention) ? READ_LISTS : READ_POINTS;
    }
    /* A cell that names its own values is a remark: "y → 2, d = -5". */
    bool names_its_own = track->header.from && mention->names->from && cell->count > 1 &&
                         (!wants_number || mention[1].names->from);
    return names_its_own || read_holds(mention->words, "a") ? READ_WORDS : READ_NUMBERS;
}

/* The commonest. `coordinates` is set to those of the last point. */
static read_content content_of(const read_sheet *sheet, const read_track *track, bool wants_number,
                               size_t *coordinates) {
    size_t tally[READ_LISTS + 1] = {0};
    read_content most = READ_NOTHING;
    size_t remarks = 0;
    for (size_t row = 0; row < read_sampled_rows(sheet); row++) {
        const read_mention *mention = read_mention_at(sheet, row, track);
        read_content content = content_at(sheet, row, track, wants_number);
        remarks += content == READ_WORDS && mention && mention->names->from;
        if (mention && content == READ_POINTS) {
            *coordinates = mention->value.count;
        }
        tally[content] += content != READ_NOTHING;
        bool wins_tie = tally[content] == tally[most] && content > most;
        if (tally[content] > tally[most] || wins_tie) {
            most = content;
        }
    }
    return most == READ_NUMBERS && remarks > 1 ? READ_WORDS : most;
}

static rs_value_kind kind_of(const reader *r, const api_term *term) {
    if (term->place != API_IN_ROWS) {
        return RS_VALUE_NONE;
    }
    const api_column *column = read_column(r, term->key);
    return column ? column->kind : RS_VALUE_NUMBER;
}

static bool suits_text(const read_sheet *sheet, const read_track *track, const api_term *term) {
    size_t known = 0;
    size_t filled = 0;
    bool has_symbol = false;
    for (size_t row = 0; row < read_sampled_rows(sheet); row++) {
        read_range cell = read_cell_at(sheet, row, track)->range;
        has_symbol |= read_is_symbol(sheet->r, read_mention_at(sheet, row, track));
        filled += read_holds(cell, "a0");
        known += read_word_for(sheet->r, term->key, cell) != NULL;
    }
    if (term->use & API_LOOSE) {
        return 2 * known > filled;
    }
    /* "0 1 0 1" looks like a point. */
    const read_mention *first = read_mention_at(sheet, 0, track);
    return track->content != READ_POINTS || has_symbol ||
           (first && read_bits(sheet->r, &first->value).text[0]);
}

bool read_track_suits(const read_sheet *sheet, const read_track *track, const api_term *term) {
    const reader *r = sheet->r;
    read_content content = track->content;
    const read_mention *first = read_mention_at(sheet, 0, track);
    switch (kind_of(r, term)) {
    case RS_VALUE_NONE:
        if (term->place == API_ON_THE_WAY) {
            return content != READ_WORDS;
        }
        return term->place == API_IN_RESULT && !r->list && content == READ_NUMBERS;
    case RS_VALUE_NUMBER:
        if (content == READ_WORDS) { /* "II" */
            return read_word_for(r, term->key, read_cell_at(sheet, 0, track)->range) != NULL;
        }
        return content == READ_NUMBERS || content == READ_NOTHING;
    case RS_VALUE_TEXT:
        return suits_text(sheet, track, term);
    case RS_VALUE_BOOL:
        return content <= READ_WORDS;
    case RS_VALUE_NUMBERS: {
        bool has_another_name = term->use & API_LOOSE && first && first->names->from;
        return content != READ_WORDS && !has_another_name;
    }
    case RS_VALUE_SPANS:
    case RS_VALUE_LIST:
        return true;
    default:
        return content != READ_NUMBERS;
    }
}

/* The first that suits it, or an asked list. But in the first column, a step's number beats a value
 * on the way. */
static read_meaning choose_meaning(const read_sheet *sheet, const read_track *track,
                                   const read_meanings *meanings) {
    read_meaning chosen = {0};
    bool found = false;
    for (size_t i = 0; i < meanings->count; i++) {
        const api_term *term = &meanings->at[i].term;
        bool is_preferred =
            !found || (chosen.term.place == API_ON_THE_WAY && track->content > READ_NUMBERS &&
                       read_is_asked_column(sheet->r, term->key));
        if (is_preferred && read_track_suits(sheet, track, term)) {
            chosen = meanings->at[i];
            found = true;
        }
    }
    if (track->column) {
        return chosen;
    }
    for (size_t i = 0; i < meanings->count && chosen.term.place == API_ON_THE_WAY; i++) {
        if (strcmp(meanings->at[i].term.key, "k") == 0) {
            chosen = meanings->at[i];
        }
    }
    return chosen;
}

/* "(-x, y)" and "(y, x)" */
static bool names_mirror(const reader *r, read_range header) {
    read_name name = read_name_of(&r->text, header);
    return strchr(name.text, ',') &&
           (api_is_among(name.text[0], "-y") || strstr(name.text, ",-") || strstr(name.text, "c-"));
}

/* "1" above "1,4" shows that the comma is a decimal one, and so does a semicolon between cells. */
static bool has_decimal_commas(const read_sheet *sheet, const read_track *track) {
    size_t lone = 0;
    for (size_t row = 0; row < read_sampled_rows(sheet); row++) {
        const read_mention *mention = read_mention_at(sheet, row, track);
        lone += mention && mention->value.count == 1 && !mention->names->from;
    }
    return lone || read_holds(sheet->grid.items->line, ";");
}

void read_add_tracks(read_sheet *sheet, size_t column) {
    static const char *const AXES[MOST_COORDINATES] = {"x", "y", "z", NULL};
    const reader *r = sheet->r;
    read_range header =
        sheet->grid.header.count ? sheet->grid.header.cells[column] : (read_range){0};
    read_track track = {.column = column, .part = READ_WHOLE_CELL, .header = header};
    read_meanings meanings = read_header_meanings(r, header);
    bool wants_number = meanings.count ? kind_of(r, &meanings.at->term) <= RS_VALUE_NUMBER
                                       : has_decimal_commas(sheet, &track);
    size_t coordinates = 0;
    track.content =
        content_of(sheet, &track, wants_number && !read_holds(header, ","), &coordinates);
    track.tense = read_tense_of(r, header);
    track.is_mirror = track.content == READ_POINTS && names_mirror(r, header);
    track.meaning = choose_meaning(sheet, &track, &meanings);
    bool has_room = sheet->count + coordinates + sheet->width < RS_COUNT(sheet->tracks);
    if (track.content != READ_POINTS || track.meaning.term.key || !has_room) {
        sheet->tracks[sheet->count++] = track;
        return;
    }
    for (track.part = 0; track.part < (int)coordinates; track.part++) {
        track.meaning.term = (api_term){API_IN_ROWS, AXES[track.part]};
        sheet->tracks[sheet->count++] = track;
    }
}

read_habits read_habits_of(const read_sheet *sheet, const read_track *track) {
    read_habits found = {.counts = true, .whole = true};
    size_t leaps = 0;
    double before = 0;
    for (size_t row = 0; row < read_sampled_rows(sheet); row++) {
        const read_number *number = read_number_at(sheet, row, track);
        if (!number) {
            continue;
        }
        double value = rs_double(number->value);
        bool counts_on = found.filled && value == before + 1;
        bool may_start = !found.filled || before > 2; /* again, as in a second region */
        found.counts &= counts_on || (may_start && (value == 0 || value == 1));
        found.whole &= value == floor(value);
        leaps += found.filled && fabs(value - before) > LONGEST_STEP;
        found.filled++;
        before = value;
    }
    found.counts &= found.filled > 0;
    found.walks = 3 * leaps < found.filled;
    return found;
}

double read_share_in_solution(const read_sheet *sheet, const read_track *track, const char *key) {
    const api_facts *facts = read_facts(sheet->r);
    double tally[3] = {0}; /* a row early, level, and a row late */
    rs_work(facts->ctx, facts->count);
    for (const api_fact *fact = facts->items; fact < READ_END(facts); fact++) {
        if (fact->place != API_IN_ROWS || fact->count != 1 || strcmp(fact->key, key) != 0) {
            continue;
        }
        for (int shift = 0; shift < (int)RS_COUNT(tally); shift++) {
            size_t row = (size_t)(fact->index + shift - 1);
            const read_number *number =
                row < read_sampled_rows(sheet) ? read_number_at(sheet, row, track) : NULL;
            tally[shift] += number && read_is_near(number, fact->at[0], SLACK);
        }
    }
    return fmax(tally[0], fmax(tally[1], tally[2])) /
           fmax(1, (double)read_habits_of(sheet, track).filled);
}
