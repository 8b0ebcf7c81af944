/* A grid becomes a sheet: one row for each step, one column for each thing, and every cell read. */
#include "api/reading/tables/table.h"

enum { WORK_PER_CELL = 4, WORK_PER_PART = 10, CODE_BITS = 4 };

read_mention *read_mention_at(const read_sheet *sheet, size_t row, const read_track *track) {
    const read_cell *cell = read_cell_at(sheet, row, track);
    return cell->count ? &sheet->mentions.items[cell->first] : NULL;
}

/* NULL unless the cell reads as one number. */
static const read_number *lone_number(const read_sheet *sheet, const read_cell *cell) {
    const read_value *value =
        cell->count ? read_as(&sheet->mentions.items[cell->first].value, 1) : NULL;
    return value ? value->at : NULL;
}

const read_number *read_number_at(const read_sheet *sheet, size_t row, const read_track *track) {
    const read_mention *mention = read_mention_at(sheet, row, track);
    if (!mention || track->part == READ_WHOLE_CELL) {
        return lone_number(sheet, read_cell_at(sheet, row, track));
    }
    /* "(1,5, 2)" is a pair, unless points may have a third coordinate. */
    const read_value *pair = sheet->r->matrix ? NULL : read_as(&mention->value, 2);
    const read_value *point = pair ? pair : &mention->value;
    bool has_part = point->count > 1 && (uint32_t)track->part < point->count;
    return has_part ? &point->at[track->part] : NULL;
}

read_track *read_track_for(const read_sheet *sheet, const char *key) {
    for (const read_track *track = sheet->tracks; track < read_tracks_end(sheet); track++) {
        if (track->key && !track->is_twin && strcmp(track->key, key) == 0) {
            return (read_track *)track;
        }
    }
    return NULL;
}

static bool same_names(const reader *r, read_range a, read_range b) {
    return a.from < a.to &&
           strcmp(read_name_of(&r->text, a).text, read_name_of(&r->text, b).text) == 0;
}

/* Whether a row starts with what would be a header: "pk", or "(x, y)". */
static bool starts_with_name(const reader *r, const read_grid *grid, size_t row) {
    read_range first = grid->items[row].cells[0];
    if (!read_holds(first, "a")) {
        return false;
    }
    read_meanings meanings =
        read_holds(first, "=") ? (read_meanings){.count = 0} : read_header_meanings(r, first);
    bool names_column = meanings.count && meanings.at->term.place == API_IN_ROWS &&
                        meanings.at->number == API_NO_INDEX;
    bool as_above = row && same_names(r, first, grid->items[row - 1].cells[0]);
    bool names_point = read_holds(first, ",") && !read_holds(first, "0");
    return (names_column && !as_above) || names_point;
}

/* "edge left right" is a column's name, and then its values. */
static bool header_is_column(const reader *r, const read_grid *grid) {
    read_meanings first =
        grid->header.count ? read_header_meanings(r, *grid->header.cells) : (read_meanings){0};
    bool is = first.count;
    for (size_t i = 1; is && i < grid->header.count; i++) {
        is = read_word_for(r, first.at->term.key, grid->header.cells[i]) != NULL;
    }
    return is;
}

/* A table on its side has its names in the first column. */
static bool is_on_its_side(const reader *r, const read_grid *grid) {
    size_t named = 0;
    for (size_t row = 0; row < grid->count; row++) {
        named += starts_with_name(r, grid, row);
    }
    return 2 * named > grid->count && grid->width > 2 && (named >= 2 || header_is_column(r, grid));
}

void read_stand_upright(const reader *r, read_grid *grid) {
    size_t headers = grid->header.count > 0;
    size_t height = headers + grid->count;
    if (height > READ_MOST_COLUMNS || !is_on_its_side(r, grid)) {
        return;
    }
    read_range *cells = rs_alloc(r->ctx, height * grid->width, sizeof *cells);
    if (!cells) {
        return;
    }
    for (size_t i = 0; i < height; i++) {
        const read_row *row = i < headers ? &grid->header : &grid->items[i - headers];
        for (size_t column = 0; column < grid->width; column++) {
            cells[column * height + i] = row->cells[column];
        }
    }
    read_range line = grid->items->line;
    read_grid turned = {
        .lines = grid->lines, .header = {line, cells, height}, .width = height, .separator = '|'};
    for (size_t column = 1; column < grid->width; column++) {
        (void)RS_PUSH(r->ctx, &turned, (read_row){line, cells + column * height, height});
    }
    *grid = turned;
}

/* Books print a long table in two halves, side by side. But "x y x y" is a point and its pixel. */
static bool is_in_halves(const reader *r, const read_grid *grid) {
    size_t half = grid->width / 2;
    const read_range *names = grid->header.cells;
    if (!grid->header.count || grid->width % 2 || half < 2) {
        return false;
    }
    bool starts_with_x = names->from && read_is_word(&r->text, names->from, "x");
    if (half == 2 && starts_with_x && read_rows_round(r)) {
        return false;
    }
    for (size_t i = 0; i < half; i++) {
        if (!same_names(r, names[i], names[half + i])) {
            return false;
        }
    }
    return true;
}

static void stack_halves(const reader *r, read_grid *grid) {
    size_t half = grid->width / 2;
    for (size_t i = 0, height = grid->count; i < height; i++) {
        read_row right = {grid->items[i].line, grid->items[i].cells + half, half};
        (void)RS_PUSH(r->ctx, grid, right);
    }
    grid->width = half;
}

/* In "x = 4, y = 5 → (4, 5)" the point is the cell's value. */
static void put_point_first(read_mention *mentions, size_t count) {
    read_mention last = mentions[count - 1];
    if (mentions->value.count == 1 && mentions->names->from && last.value.bracket) {
        memmove(mentions + 1, mentions, (count - 1) * sizeof *mentions);
        *mentions = last;
    }
}

static bool parse_cells(read_sheet *sheet) {
    reader *r = sheet->r;
    read_mentions *mentions = &sheet->mentions;
    size_t size = sheet->height * sheet->width;
    sheet->cells = rs_alloc(r->ctx, size, sizeof *sheet->cells);
    rs_reserve(r->ctx, &mentions->items, &mentions->capacity, size, sizeof(read_mention));
    if (!sheet->cells) {
        return rs_ok(r->ctx);
    }
    for (size_t i = 0; i < size && rs_work(r->ctx, WORK_PER_CELL); i++) {
        read_range range = sheet->grid.items[i / sheet->width].cells[i % sheet->width];
        size_t first = mentions->count;
        if (range.from) {
            read_cell_mentions(&r->text, range, false, mentions);
        }
        size_t count = mentions->count - first;
        if (count > 1) {
            put_point_first(&mentions->items[first], count);
        }
        sheet->cells[i] = (read_cell){range, (uint32_t)first, (uint32_t)count};
    }
    return rs_ok(r->ctx);
}

/* A column may hold one number of a list: a bit of a code, a weight such as B0,2, or a channel. */
typedef enum part_kind { NO_PART, BIT, WEIGHT, CHANNEL } part_kind;

static bool names_bit(const reader *r, read_range header, const char *name) {
    return read_word_for(r, "edge", header) || strncmp(name, "bit", strlen("bit")) == 0 ||
           strcmp(name, "a") == 0; /* for "above" */
}

static part_kind kind_of_part(const read_sheet *sheet, size_t column) {
    const reader *r = sheet->r;
    read_range header = sheet->grid.header.cells[column];
    const read_cell *last = &read_cells_of(sheet, sheet->height - 1)[column];
    read_name name = read_name_of(&r->text, header);
    if (!lone_number(sheet, last)) {
        return NO_PART;
    }
    double value = read_at(&sheet->mentions.items[last->first].value, 0);
    bool is_bit = last->range.from->length == 1 && (value == 0 || value == 1);
    bool has_codes = read_column(r, "edge") && !read_column(r, "q");
    if (is_bit && has_codes && names_bit(r, header, name.text)) {
        return BIT;
    }
    if (api_find_column(r->call->op->results, "rgb") &&
        api_list_holds("r g b red green blue", name.text)) {
        return CHANNEL;
    }
    bool names_weight = api_is_among(name.text[0], "bjn") && api_is_digit(name.text[1]);
    return names_weight && read_column(r, "weights") ? WEIGHT : NO_PART;
}

/* If each cell is a number, the first takes them all, and the others are left blank. */
static void join_cells(read_sheet *sheet, read_cell *cells, size_t count) {
    read_number *numbers = rs_alloc(sheet->r->ctx, count, sizeof *numbers);
    if (!numbers) {
        return;
    }
    for (size_t i = 0; i < count; i++) {
        const read_number *number = lone_number(sheet, &cells[i]);
        if (!number) {
            return;
        }
        numbers[i] = *number;
    }
    sheet->mentions.items[cells->first].value =
        (read_value){.at = numbers, .count = (uint32_t)count, .rows = 1, .bracket = '['};
    sheet->has_parts = true;
    memset(cells + 1, 0, (count - 1) * sizeof *cells);
}

static void join_columns(read_sheet *sheet, size_t first, size_t count, part_kind kind) {
    for (size_t row = 0; row < sheet->height && rs_work(sheet->r->ctx, WORK_PER_PART * count);
         row++) {
        join_cells(sheet, read_cells_of(sheet, row) + first, count);
    }
    /* The first weight's name stands for them all, but no bit's does. */
    for (size_t i = kind == WEIGHT; i < count; i++) {
        sheet->grid.header.cells[first + i] = (read_range){0};
    }
}

/* Columns such as T, B, R and L hold one list between them. */
static void join_parts(read_sheet *sheet) {
    for (size_t column = 0; column < sheet->width;) {
        part_kind kind = kind_of_part(sheet, column);
        size_t run = 1;
        while (kind != NO_PART && column + run < sheet->width &&
               kind_of_part(sheet, column + run) == kind) {
            run++;
        }
        if (kind == BIT ? run == CODE_BITS : run > 1) {
            join_columns(sheet, column, run, kind);
        }
        column += run;
    }
}

read_sheet *read_make_sheet(reader *r, read_grid *grid) {
    if (is_in_halves(r, grid)) {
        stack_halves(r, grid);
    }
    if (!r->sheets) {
        r->sheets = rs_alloc_uncleared(r->ctx, 2, sizeof *r->sheets);
    }
    if (!r->sheets) {
        return NULL;
    }
    /* Field by field, so that the tracks need not be cleared for each table. */
    read_sheet *sheet = r->table == r->sheets ? r->sheets + 1 : r->sheets;
    sheet->r = r;
    sheet->grid = *grid;
    sheet->heading = r->mentions.heading;
    sheet->height = grid->count;
    sheet->width = grid->width;
    sheet->mentions = (read_mentions){0};
    sheet->count = 0;
    sheet->has_parts = false;
    if (parse_cells(sheet) && grid->header.count) {
        join_parts(sheet);
    }
    return sheet;
}
