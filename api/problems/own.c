/* What an instructor's problem asks for, in words. */
#include "api/problems/own.h"
#include "api/core/document.h"
#include "api/core/names.h"
#include "api/core/scan.h"
#include "api/marking/wording.h"
#include "api/problems/generator.h"

bool problem_ask_as_usual(api_job *job, const api_node *node, const api_recipe *recipe,
                          bool with_working, problem_solution *solution) {
    api_call *call = &solution->call;
    const char *keys = recipe ? recipe->source->results
                              : problem_fill_words(job, node, solution, call->op->words->usual);
    api_ask ask = {rs_alloc(job->ctx, solution->result.count + 1, sizeof *ask.items)};
    if (!keys || !ask.items) {
        return false;
    }
    if (with_working && call->algorithm->columns) {
        ask.items[ask.count] = api_asked_defaults;
        ask.items[ask.count++].key = "rows";
    }
    while (*keys) {
        size_t length = strcspn(keys, " ");
        for (size_t i = 0; i < solution->result.count; i++) {
            if (api_name_is((api_string){keys, length}, solution->result.cells[i].key)) {
                ask.items[ask.count] = api_asked_defaults;
                ask.items[ask.count++].key = solution->result.cells[i].key;
            }
        }
        keys += length + (keys[length] == ' ');
    }
    call->ask = ask;
    return api_solve_ask(job, node, call, &solution->answer);
}

bool problem_ask_for_blanks(api_job *job, problem_solution *solution) {
    api_node node = {.json = api_parse_json(job, api_string_of(solution->problem.json), NULL)};
    api_ask ask = {rs_alloc(job->ctx, API_ASK_MOST_PARTS, sizeof *ask.items)};
    for (const char *keys = solution->problem.blanks; ask.items && *keys; ask.count++) {
        size_t length = strcspn(keys, " ");
        ask.items[ask.count] = api_asked_defaults;
        ask.items[ask.count].key = rs_copy_text(job->ctx, keys, length);
        keys += length + (keys[length] == ' ');
    }
    solution->call.ask = ask;
    return node.json && rs_ok(job->ctx) &&
           api_solve_ask(job, &node, &solution->call, &solution->answer) &&
           problem_word_parts(job, &node, solution);
}

/* Never NULL. */
static const char *name_whole(api_job *job, const api_node *node, const problem_solution *solution,
                              const char *key) {
    const api_op *op = solution->call.op;
    for (const api_part_words *part = op->words->parts; part && part->key; part++) {
        const char *words =
            strcmp(part->key, key) == 0 ? problem_fill_words(job, node, solution, part->words) : "";
        if (words && *words) {
            return words;
        }
    }
    return strcmp(key, "rows") == 0 ? "the steps" : grade_name_key(job->ctx, key);
}

/* "the first 6 pixels", "the 2nd and 5th pixels", "the 3rd of the pixels". */
static const char *name_some(rs_context *ctx, const api_asked *asked, const char *whole) {
    const api_indices *at = &asked->at;
    bool plural = asked->first > 1 || at->count > 1;
    bool has_article = api_starts_with(api_string_of(whole), "the ");
    api_text out = {.ctx = ctx};
    api_put(&out, asked->first ? "the first" : "the");
    if (asked->first > 1) {
        api_put_format(&out, " %lld", (long long)asked->first);
    }
    for (size_t i = 0; i < at->count && rs_work(ctx, 20); i++) {
        api_put_format(&out, "%s%s",
                       !i                  ? " "
                       : i + 1 < at->count ? ", "
                                           : " and ",
                       grade_ordinal((int64_t)at->items[i]).text);
    }
    api_put(&out, plural && has_article ? " " : " of ");
    api_put(&out, plural && has_article ? whole + strlen("the ") : whole);
    return api_text_take(&out);
}

static const char *list_columns(rs_context *ctx, const api_column *columns, uint32_t asked) {
    api_text out = {.ctx = ctx};
    for (size_t i = 0; columns[i].key; i++) {
        if (asked >> i & 1) {
            api_put_format(&out, "%s%s", out.buffer.size ? " " : "", columns[i].key);
        }
    }
    return api_text_take(&out);
}

/* The column, if it is asked for alone and goes by a letter, as p does. */
static const api_column *lone_symbol(const api_call *call, const api_asked *asked) {
    const api_column *column = __builtin_popcount(asked->columns) == 1
                                   ? &call->algorithm->columns[__builtin_ctz(asked->columns)]
                                   : NULL;
    return column && !column->key[1] && column->label[0] == column->key[0] ? column : NULL;
}

static bool asks_the_same(const api_call *call, const problem_part *part, const api_asked *asked) {
    bool same = part->first == asked->first && asked->at.count == (part->item != 0) &&
                (!part->item || asked->at.items[0] + 1 == (size_t)part->item);
    for (size_t i = 0; asked->place == API_IN_ROWS && call->algorithm->columns[i].key; i++) {
        const api_column *column = &call->algorithm->columns[i];
        bool wanted =
            part->columns ? api_list_holds(part->columns, column->key) : column->role == API_WORK;
        same &= column->role == API_GIVEN || wanted == (asked->columns >> i & 1);
    }
    return same;
}

static problem_part word_part(api_job *job, const api_node *node, const problem_solution *solution,
                              size_t index) {
    const api_call *call = &solution->call;
    const api_asked *asked = &call->ask.items[index];
    const problem_parts *generated = &solution->problem.parts;
    problem_part part = {asked->key};
    for (size_t i = 0; i < generated->count; i++) {
        if (strcmp(generated->items[i].key, asked->key) == 0) {
            part = generated->items[i];
            if (asks_the_same(call, &part, asked)) {
                return part;
            }
        }
    }
    const api_column *symbol = lone_symbol(call, asked);
    const char *whole = symbol ? GRADE_TEXT(job->ctx, "the values of %s", symbol->key)
                               : name_whole(job, node, solution, asked->key);
    part.words = api_asks_for_some(asked) ? name_some(job->ctx, asked, whole) : whole;
    part.first = (int)asked->first;
    part.item = asked->at.count == 1 ? (int)asked->at.items[0] + 1 : 0;
    part.tabled = asked->place == API_IN_ROWS && !symbol;
    part.form = NULL;
    if (asked->place == API_IN_ROWS) {
        part.columns = list_columns(job->ctx, call->algorithm->columns, asked->columns);
    } else if (asked->place == API_IN_SETUP) {
        part.kind = solution->answer.parts[index].kind;
    }
    return part;
}

bool problem_word_parts(api_job *job, const api_node *node, problem_solution *solution) {
    const api_ask *ask = &solution->call.ask;
    problem_parts parts = {.precision = solution->problem.parts.precision};
    for (size_t i = 0; i < ask->count; i++) {
        int places = (int)ask->items[i].places;
        if (places > parts.precision.digits) {
            parts.precision = (problem_precision){PROBLEM_OR_FRACTIONS, places};
        }
        problem_part part = word_part(job, node, solution, i);
        if (!RS_PUSH(job->ctx, &parts, part)) {
            return false;
        }
    }
    solution->problem.parts = parts;
    return rs_ok(job->ctx);
}

static void open_askable(api_writer *out, const char *key, const char *label, const char *type) {
    api_open_object(out);
    api_member_text(out, "for", key);
    api_member_text(out, "label", label);
    api_member_text(out, "type", type);
}

static void write_columns(api_writer *out, const api_column *columns) {
    api_member_array(out, "columns");
    for (const api_column *column = columns; column->key; column++) {
        if (column->role != API_GIVEN) {
            api_open_object(out);
            api_member_text(out, "key", column->key);
            api_member_text(out, "label", column->label);
            api_member_bool(out, "asked", column->role == API_WORK);
            api_close_object(out);
        }
    }
    api_close_array(out);
}

void problem_write_askable(api_job *job, api_writer *out, const api_node *node,
                           const problem_solution *solution) {
    const api_call *call = &solution->call;
    api_open_array(out);
    for (size_t i = 0; i < solution->trace.setup.count; i++) {
        const rs_cell *cell = &solution->trace.setup.items[i];
        if (!api_given(call, cell->key) && !api_result_find(&solution->result, cell->key)) {
            open_askable(out, cell->key, name_whole(job, node, solution, cell->key),
                         problem_sheet_type(cell->value.kind ? cell->value.kind : RS_VALUE_NUMBER,
                                            &cell->value));
            api_close_object(out);
        }
    }
    if (call->algorithm->columns) {
        open_askable(out, "rows", name_whole(job, node, solution, "rows"), "table");
        write_columns(out, call->algorithm->columns);
        api_close_object(out);
    }
    for (const api_column *result = call->op->results; result->key; result++) {
        bool is_echo = api_given(call, result->key) &&
                       (result->kind == RS_VALUE_NUMBER || result->role == API_GIVEN);
        const rs_value *value = api_result_find(&solution->result, result->key);
        if (!is_echo && value) {
            open_askable(out, result->key, name_whole(job, node, solution, result->key),
                         problem_sheet_type(result->kind, value));
            api_close_object(out);
        }
    }
    api_close_array(out);
}
