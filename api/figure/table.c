/* For an operation with no geometry: what is given, then the working, as tables. */
#include "api/figure/drawer.h"

enum { ROWS_SHOWN = 12, COLUMNS_MAX = 10, ROW_HEIGHT = 26, CELL_PADDING = 10 };

_Static_assert((int)ROWS_SHOWN <= (int)API_REMARKS_MAX, "a table holds either");

typedef struct table {
    size_t rows, columns; /* the heading is a row */
    const char *texts[API_REMARKS_MAX + 1][COLUMNS_MAX];
    bool hidden[API_REMARKS_MAX + 1][COLUMNS_MAX]; /* but measured, so that columns stay put */
    size_t lit;                                    /* a row, or 0 */
} table;

/* The page of the trace that holds the step. Later rows have their words, and no numbers yet. */
static void read_working(api_figure *figure, table *out) {
    const api_column *columns = figure->call.algorithm->columns;
    int64_t count = rs_least(figure->row_count, ROWS_SHOWN);
    int64_t first = rs_most(figure->step + 1 - count, 0);
    *out =
        (table){.rows = count ? (size_t)count + 1 : 0, .lit = (size_t)(figure->step + 1 - first)};
    for (; count && out->columns < COLUMNS_MAX && columns[out->columns].key; out->columns++) {
        out->texts[0][out->columns] = columns[out->columns].label;
        for (int64_t i = 0; i < count; i++) {
            rs_value cell = api_part(api_row_at(figure, first + i), columns[out->columns].key);
            bool later = api_is_stepping(figure) && first + i > figure->step;
            out->texts[i + 1][out->columns] = api_say_value(figure, cell);
            out->hidden[i + 1][out->columns] = later && cell.kind != RS_VALUE_TEXT;
        }
    }
}

/* Spare width is shared; if there is too little, the widest columns give way. */
static void fit_columns(api_sheet *sheet, const table *in, int64_t widths[COLUMNS_MAX]) {
    int64_t spare = api_body_width(sheet);
    for (size_t j = 0; j < in->columns; j++) {
        for (size_t i = 0; i < in->rows; i++) {
            widths[j] = rs_most(widths[j], api_text_width(sheet, in->texts[i][j], sheet->medium));
        }
        widths[j] = rs_least(widths[j] + 2 * api_scaled(sheet, CELL_PADDING), sheet->width);
        spare -= widths[j];
    }
    for (; spare < 0; spare++) {
        size_t widest = 0;
        for (size_t j = 0; j < in->columns; j++) {
            widest = widths[j] > widths[widest] ? j : widest;
        }
        widths[widest]--;
    }
    for (size_t j = 0; j < in->columns; j++) {
        widths[j] += spare / (int64_t)in->columns;
    }
}

static void put_table(api_sheet *sheet, const table *in, int64_t top) {
    int64_t widths[COLUMNS_MAX] = {0};
    int64_t height = api_scaled(sheet, ROW_HEIGHT);
    int64_t padding = api_scaled(sheet, CELL_PADDING);
    fit_columns(sheet, in, widths);
    for (size_t i = 0; i < in->rows; i++, top += height) {
        rs_box band = {sheet->body.xmin, top, sheet->body.xmax, top + height - 1};
        if (i == 0 || i == in->lit) {
            api_fill_box(sheet, band, sheet->inks[i ? API_INK_FOCUS_TINT : API_INK_PANEL]);
        }
        band.ymin = band.ymax;
        api_fill_box(sheet, band, sheet->inks[i ? API_INK_GRID : API_INK_AXIS]);
        rs_xy at = {(double)(band.xmin + padding), (double)top + (double)height / 2 - 1};
        for (size_t j = 0; j < in->columns; j++) {
            if (!in->hidden[i][j]) {
                api_put_text(
                    sheet, at, (api_lettering){sheet->medium, i ? API_INK_TEXT : API_INK_MUTED, 0},
                    api_shorten(sheet, in->texts[i][j], sheet->medium, widths[j] - 2 * padding));
            }
            at.x += (double)widths[j];
        }
    }
}

int64_t api_working_height(const api_figure *figure) {
    int64_t rows = rs_least(figure->row_count, ROWS_SHOWN);
    return rows ? (rows + 1) * api_scaled(figure->sheet, ROW_HEIGHT) + api_scaled(figure->sheet, 6)
                : 0;
}

void api_put_working(api_figure *figure, int64_t top) {
    table working;
    read_working(figure, &working);
    put_table(figure->sheet, &working, top);
}

static bool draw_rows(api_figure *figure, const char *heading, const api_givens *givens) {
    api_sheet *sheet = figure->sheet;
    table facts = {givens->remark_count + 1, 2, {{heading, "value"}}};
    for (size_t i = 0; i < givens->remark_count; i++) {
        facts.texts[i + 1][0] = givens->remarks[i].name;
        facts.texts[i + 1][1] = givens->remarks[i].text;
    }
    int64_t below = api_scaled(sheet, ROW_HEIGHT) * (int64_t)facts.rows + api_scaled(sheet, 16);
    if (!api_sheet_open(sheet, below + api_working_height(figure), false)) {
        return false;
    }
    put_table(sheet, &facts, sheet->body.ymin);
    api_put_working(figure, sheet->body.ymin + below);
    return true;
}

bool api_draw_remarks(api_figure *figure, const api_givens *givens) {
    return draw_rows(figure, "given", givens);
}

bool api_draw_table(api_figure *figure) {
    api_givens rows = figure->row_count ? api_givens_of(figure) : (api_givens){0};
    for (const api_column *column = figure->call.op->results; !figure->row_count && column->key;
         column++) {
        if (api_has(api_outcome(figure, column->key))) {
            api_add_remark(&rows, column->label,
                           api_say_value(figure, api_outcome(figure, column->key)));
        }
    }
    return draw_rows(figure, figure->row_count ? "given" : "result", &rows);
}

const api_drawer *api_drawer_of(const api_op *op) {
    static const api_drawer TABLE = {api_draw_table};
    return op->figure ? op->figure : &TABLE;
}
