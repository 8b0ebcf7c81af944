#include "api/formats/op_json.h"
#include "api/model/ask.h"

/* The trace comes before the result, but stands after it, so it is written aside. */
typedef struct trace_text {
    api_writer setup, rows;
    api_row_keys keys;
    size_t row_count;
} trace_text;

static bool write_setup(void *user, const rs_cell *cells, size_t count) {
    trace_text *text = user;
    api_write_cells(&text->setup, cells, count);
    return rs_ok(text->setup.ctx);
}

static bool write_row(void *user, const rs_cell *cells, size_t count, const char *sentence) {
    trace_text *text = user;
    api_write_row(&text->rows, &text->keys, cells, count);
    api_member_text(&text->rows, "explain", sentence);
    api_close_object(&text->rows);
    return rs_check_output(text->rows.ctx, ++text->row_count, NULL, "rows of trace");
}

static void write_trace(api_writer *out, const api_call *call, trace_text *text) {
    api_open_object(out);
    api_member_object(out, "setup");
    api_write_from(out, &text->setup);
    api_close_object(out);
    api_member_array(out, "columns");
    for (const api_column *column = call->algorithm->columns; column && column->key; column++) {
        api_open_object(out);
        api_member_text(out, "key", column->key);
        api_member_text(out, "label", column->label);
        api_close_object(out);
    }
    api_close_array(out);
    api_member_array(out, "rows");
    api_write_from(out, &text->rows);
    api_close_array(out);
    api_close_object(out);
}

static void write_parts(api_writer *out, const rs_cell *parts, size_t count) {
    api_open_object(out);
    for (size_t i = 0; i < count; i++) {
        out->listed = 0; /* each part has the whole limit */
        api_write_cells(out, &parts[i], 1);
    }
    api_close_object(out);
}

bool api_send_op(api_job *job, const api_node *root, const api_call *call,
                 const char *description) {
    api_writer out = {.ctx = job->ctx, .exact = call->numbers == API_NUMBERS_EXACT};
    trace_text text = {.setup = out, .rows = out};
    rs_trace trace = {write_setup, write_row, &text, .explain = call->explain};
    api_result result;
    api_model_answer answer = {0};
    if ((call->ask.count && !api_solve_ask(job, root, call, &answer)) ||
        !api_run_call(job, root, call, call->trace ? &trace : NULL, &result)) {
        return false;
    }
    api_open_object(&out);
    api_member_text(&out, "op", call->op->name);
    api_member_text(&out, "algorithm", call->algorithm->name);
    api_write_key(&out, "conventions");
    api_write_conventions(&out, call);
    api_write_key(&out, "result");
    write_parts(&out, result.cells, result.count);
    if (call->ask.count) {
        api_write_key(&out, "answer");
        write_parts(&out, answer.whole.cells, answer.whole.count);
    }
    if (description) {
        api_member_text(&out, "description", description);
    }
    if (call->trace) {
        api_write_key(&out, "trace");
        write_trace(&out, call, &text);
    }
    api_close_object(&out);
    return api_send_json(job, &out);
}
