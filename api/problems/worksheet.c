#include "api/core/document.h"
#include "api/core/names.h"
#include "api/formats/table.h"
#include "api/problems/export.h"
#include "api/problems/generator.h"

/* \fitted shrinks a table that would pass the margin. Each problem has a \filbreak before it, which
 * keeps it on one page. */
static const char PREAMBLE[] =
    "\\documentclass[11pt]{article}\n"
    "\\usepackage[margin=2.2cm]{geometry}\n"
    "\\usepackage{graphicx}\n"
    "\\setlength{\\parindent}{0pt}\n"
    "\\setlength{\\parskip}{1ex}\n"
    "\\renewcommand{\\arraystretch}{1.15}\n"
    "\\newsavebox{\\working}\n"
    "\\newenvironment{fitted}{\\begin{lrbox}{\\working}}{\\end{lrbox}%\n"
    "  \\ifdim\\wd\\working>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox{\\working}}%\n"
    "  \\else\\usebox{\\working}\\fi}\n"
    "\\begin{document}\n\\raggedright\n";

bool problem_solve(api_job *job, const api_recipe *recipe, const char *seed,
                   problem_solution *solution) {
    if (!api_make_problem(job->ctx, recipe, seed, &solution->problem)) {
        return false;
    }
    api_node node = {.json = api_parse_json(job, api_string_of(solution->problem.json), NULL)};
    solution->trace = (rs_table){.ctx = job->ctx};
    rs_trace trace = rs_table_trace(&solution->trace, false);
    return node.json && api_read_call(job, &node, NULL, NULL, &solution->call) &&
           api_run_call(job, &node, &solution->call, &trace, &solution->result);
}

static bool is_latex(const api_text *out) {
    return out->format == API_FORMAT_LATEX;
}

static void put_title(api_text *out, const char *words, const char *more) {
    api_put(out, is_latex(out) ? "\\section*{" : "# ");
    api_put_words(out, words);
    api_put(out, more);
    api_put(out, is_latex(out) ? "}\n\n" : "\n\n");
}

static void put_heading(api_text *out, size_t index, const char *seed) {
    api_put_format(
        out,
        is_latex(out) ? "\\filbreak\\subsection*{Problem %zu: " : "## Problem %zu: ", index + 1);
    api_put_words(out, seed);
    api_put(out, is_latex(out) ? "}\n\n" : "\n\n");
}

static void put_paragraph(api_text *out, const char *words) {
    if (words && *words) {
        api_put_words(out, words + (*words == ' '));
        api_put(out, "\n\n");
    }
}

static void put_key(api_text *out, const api_recipe *recipe, const problem_solution *solution) {
    const char *free_choices =
        api_problem_statement(out->ctx, recipe, "", ~solution->problem.named);
    if (free_choices && *free_choices) {
        api_put(out, "Where the problem leaves a choice, this key follows these rules. ");
        put_paragraph(out, free_choices);
    }
    const rs_value *edges =
        solution->trace.setup.count == 1 ? &solution->trace.setup.items->value : NULL;
    if (edges && edges->kind == RS_VALUE_LIST && edges->count &&
        edges->values->kind == RS_VALUE_RECORD) {
        api_put_records_table(out, edges);
        api_put(out, "\n");
    } else if (solution->trace.setup.count) {
        api_put_named_values(out, solution->trace.setup.items, solution->trace.setup.count);
        api_put(out, "\n\n");
    }
    if (solution->trace.rows.count) {
        api_put(out, is_latex(out) ? "\\begin{fitted}\n" : "");
        api_put_trace_table(out, &solution->call, &solution->trace);
        api_put(out, is_latex(out) ? "\\end{fitted}\n\n" : "\n");
    }
    for (size_t i = 0; i < solution->result.count; i++) {
        const rs_cell *cell = &solution->result.cells[i];
        if (api_list_holds(recipe->source->results, cell->key)) {
            api_put_format(out, is_latex(out) ? "\\textbf{%s:} " : "**%s:** ", cell->key);
            api_put_value(out, &cell->value);
            api_put(out, "\n\n");
        }
    }
}

bool problem_write_worksheet(api_job *job, const api_problem_set *set, api_text *out) {
    const api_recipe *recipe = &set->recipe;
    const char *title =
        recipe->assignment && *recipe->assignment ? recipe->assignment : "Worksheet";
    api_text key = {job->ctx, out->format};
    api_put(out, is_latex(out) ? PREAMBLE : "");
    put_title(out, title, "");
    for (size_t i = 0; i < set->seeds.count; i++) {
        rs_mark mark = rs_scratch_mark(job->ctx);
        problem_solution solution;
        if (!problem_solve(job, recipe, set->seeds.items[i], &solution)) {
            return false;
        }
        put_heading(out, i, set->seeds.items[i]);
        put_paragraph(out, api_problem_statement(job->ctx, recipe, solution.problem.task,
                                                 solution.problem.named));
        if (set->key) {
            put_heading(&key, i, set->seeds.items[i]);
            put_key(&key, recipe, &solution);
        }
        rs_scratch_release(job->ctx, mark);
        json_array_remove(job->owned, json_array_size(job->owned) - 1);
    }
    if (set->key) {
        api_put(out, is_latex(out) ? "\\clearpage\n" : "");
        put_title(out, title, ": answer key");
        api_put_string(out, api_text_string(&key));
    }
    api_put(out, is_latex(out) ? "\\end{document}\n" : "");
    return rs_ok(job->ctx);
}
