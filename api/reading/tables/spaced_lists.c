/* Spaces part the numbers of a list as they part cells. So where a header names a number and then a
 * list, perhaps with spans after it, the rows are cut again: "4 | 1, 2.5 | 1 to 2". */
#include "api/reading/forms/grids.h"
#include "api/reading/tables/table.h"

enum { NUMBER, LIST, SPANS, MOST_NAMES };

static bool names_kind(const reader *r, read_range header, rs_value_kind kind) {
    read_meanings meanings = read_header_meanings(r, header);
    for (size_t i = 0; i < meanings.count; i++) {
        const api_column *column = read_column(r, meanings.at[i].term.key);
        if (column && column->kind == kind) {
            return true;
        }
    }
    return false;
}

/* Past "4", "-4" or "9/2"; `at` itself if no number starts there. */
static const read_token *past_number(const read_token *at) {
    const read_token *digits = at + (at->kind == '-' && !at[1].gap);
    if (digits->kind != READ_NUMBER) {
        return at;
    }
    return digits[1].kind == '/' && digits[2].kind == READ_NUMBER ? digits + 3 : digits + 1;
}

static bool is_range_sign(const reader *r, const read_token *token) {
    bool is_dash = token->kind == '-' && token[1].kind != '\n' && (!token->gap || token[1].gap);
    return is_dash || read_is(token, ">E") || read_is_word(&r->text, token, "to");
}

/* A list with commas ends at its last, and one without where a range starts. */
static const read_token *end_of_list(const reader *r, const read_token *start) {
    if (start->span) {
        return read_after(start);
    }
    bool has_commas = past_number(start)->kind == ',';
    const read_token *end = start;
    for (const read_token *at = start; past_number(at) > at && rs_work(r->ctx, 4);) {
        if (!has_commas && is_range_sign(r, past_number(at))) {
            break;
        }
        end = past_number(at);
        if (has_commas && end->kind != ',') {
            break;
        }
        at = end + has_commas;
    }
    return end;
}

/* False, with the row as it was, if it does not open with a number. */
static bool cut_row(const reader *r, read_row *row, size_t names) {
    const read_token *start = past_number(row->line.from);
    if (start == row->line.from) {
        return false;
    }
    row->cells[NUMBER] = (read_range){row->line.from, start};
    start += read_is(start, ":\t");
    row->cells[LIST] = (read_range){start, names > SPANS ? end_of_list(r, start) : row->line.to};
    if (names > SPANS) {
        row->cells[SPANS] = (read_range){row->cells[LIST].to, row->line.to};
    }
    row->count = names;
    return true;
}

void read_cut_spaced_lists(const reader *r, read_grid *grid) {
    const read_range *header = grid->header.cells;
    size_t names = 0;
    while (names < grid->header.count && header[names].from) {
        names++;
    }
    if (grid->separator != GRID_SPACES || names <= LIST || names > MOST_NAMES ||
        !read_result_lists(r, RS_VALUE_SPANS) || !names_kind(r, header[NUMBER], RS_VALUE_NUMBER)) {
        return;
    }
    bool has_list = names_kind(r, header[LIST], RS_VALUE_NUMBERS);
    bool ends_in_spans = names_kind(r, header[names - 1], RS_VALUE_SPANS);
    if (names > SPANS ? !has_list || !ends_in_spans : !has_list && !ends_in_spans) {
        return;
    }
    grid->width = grid->header.count = names;
    grid->misfit.count = 0;
    for (read_row *row = grid->items; row < READ_END(grid) && rs_work(r->ctx, 10); row++) {
        bool is_cut = cut_row(r, row, names);
        if (!is_cut || (names > SPANS && row->cells[SPANS].from == row->line.to)) {
            grid->misfit = *row;
        }
    }
}
