#include "api/formats/page.h"
#include "api/core/csv.h"
#include "api/core/embed.h"

API_EMBED(STYLESHEET, "api/formats/page.css");

/* \fitted shrinks a table that would pass the margin. */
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
    "\\newsavebox{\\aside}\n"
    "\\newenvironment{beside}{\\begin{minipage}[t]{\\dimexpr\\linewidth-\\wd\\aside-3mm}%\n"
    "  \\raggedright\\parskip=1ex\\let\\filbreak\\relax}{\\end{minipage}\\hfill\n"
    "  \\raisebox{\\dimexpr2ex-\\height}{\\usebox{\\aside}}}\n"
    "\\begin{document}\n\\raggedright\n";

typedef struct markup {
    const char *opening, *closing;
} markup;

/* A \filbreak keeps what lies between it and the next on one page. */
static const markup ELEMENTS[][API_ELEMENTS] = {
    [API_FORMAT_MARKDOWN] =
        {
            [API_TITLE] = {"# ", "\n\n"},
            [API_HEADING] = {"## ", "\n\n"},
            [API_SUBHEADING] = {"## ", "\n\n"},
            [API_MARGIN] = {" (", ")"},
            [API_PARAGRAPH] = {"", "\n\n"},
            [API_SMALL_PRINT] = {"<small>", "</small>\n\n"},
            [API_STRONG] = {"**", "**"},
            [API_CAPTION] = {"", "\n\n"},
            [API_KEPT] = {"", ""},
            [API_FITTED] = {"", "\n"},
            [API_FIGURE] = {"", "\n\n"},
            [API_SIDE_FIGURE] = {"", "\n\n"},
            [API_BESIDE] = {"", ""},
        },
    [API_FORMAT_LATEX] =
        {
            [API_TITLE] = {"\\section*{", "}\n\n"},
            [API_HEADING] = {"\\filbreak\\subsection*{", "}\n\n"},
            [API_SUBHEADING] = {"\\subsection*{", "}\n\n"},
            [API_MARGIN] = {"\\hfill\\mbox{}\\quad\\hspace*{\\fill}{\\normalfont\\small ", "}"},
            [API_PARAGRAPH] = {"", "\n\n"},
            [API_SMALL_PRINT] = {"{\\footnotesize ", "\\par}\n\n"},
            [API_STRONG] = {"\\textbf{", "}"},
            [API_CAPTION] = {"\\filbreak\\medskip ", "\\par\\nopagebreak\n"},
            [API_KEPT] = {"", ""},
            [API_FITTED] = {"\\begin{fitted}\n", "\\end{fitted}\n\n"},
            [API_FIGURE] = {"\\nopagebreak", "\n\n"},
            [API_SIDE_FIGURE] = {"\\sbox{\\aside}{", "}\n"},
            [API_BESIDE] = {"\\begin{beside}\n", "\\end{beside}\n\n"},
        },
    [API_FORMAT_HTML] =
        {
            [API_TITLE] = {"<h1>", "</h1>\n"},
            [API_HEADING] = {"<h2>", "</h2>\n"},
            [API_SUBHEADING] = {"<h2>", "</h2>\n"},
            [API_MARGIN] = {" <span class=\"margin\">", "</span>"},
            [API_PARAGRAPH] = {"<p>", "</p>\n"},
            [API_SMALL_PRINT] = {"<p><small>", "</small></p>\n"},
            [API_STRONG] = {"<strong>", "</strong>"},
            [API_CAPTION] = {"<p class=\"caption\">", "</p>\n"},
            [API_KEPT] = {"<section>\n", "</section>\n"},
            [API_FITTED] = {"", ""},
            [API_FIGURE] = {"<figure>", "</figure>\n"},
            [API_SIDE_FIGURE] = {"<div class=\"beside\"><figure>", "</figure>\n"},
            [API_BESIDE] = {"", "</div>\n"},
        },
};

/* Writes whichever is for the format. */
static void put_for(api_text *out, const char *markdown, const char *latex, const char *html) {
    api_put(out, out->format == API_FORMAT_MARKDOWN ? markdown
                 : out->format == API_FORMAT_LATEX  ? latex
                                                    : html);
}

void api_open_document(api_text *out, const char *title) {
    put_for(out, "", PREAMBLE,
            "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>");
    if (out->format == API_FORMAT_HTML) {
        api_put_words(out, title);
        api_put_format(out, "</title>\n<style>%s</style>\n<main>\n", STYLESHEET);
    }
}

void api_close_document(api_text *out) {
    put_for(out, "", "\\end{document}\n", "</main>\n</html>\n");
}

void api_open_page(api_text *out, const char *head) {
    put_for(out, "<div style=\"page-break-before: always\"></div>\n\n",
            "\\clearpage\\setcounter{page}{1}\\pagestyle{myheadings}\\markright{",
            "<article>\n<header>");
    api_put_words(out, out->format == API_FORMAT_MARKDOWN ? NULL : head);
    put_for(out, "", "}\n", "</header>\n<div>\n");
}

void api_close_page(api_text *out) {
    put_for(out, "", "", "</div>\n</article>\n");
}

void api_open_element(api_text *out, api_element element) {
    api_put(out, ELEMENTS[out->format][element].opening);
}

void api_close_element(api_text *out, api_element element) {
    api_put(out, ELEMENTS[out->format][element].closing);
}

void api_put_element(api_text *out, api_element element, const char *words) {
    api_open_element(out, element);
    api_put_words(out, words);
    api_close_element(out, element);
}

static bool is_indented(api_string line) {
    return api_starts_with(line, API_INDENT);
}

/* Markdown takes an indented line as it is. LaTeX would run its spaces together, and must be let
 * break one that would pass the margin. */
static void put_fixed_line(api_text *out, api_string line) {
    if (out->format == API_FORMAT_MARKDOWN) {
        api_put(out, is_indented(line) ? "" : API_INDENT);
        api_put_string(out, line);
        return;
    }
    const char *space = out->format == API_FORMAT_LATEX ? "\\ " : " ";
    for (size_t at = 0, start = 0; at <= line.length; at++) {
        if (at == line.length || line.text[at] == ' ') {
            api_put_escaped(out, (api_string){line.text + start, at - start});
            api_put(out, at == line.length ? "" : space);
            start = at + 1;
        }
    }
}

/* From its first line up to a blank one. */
static void put_paragraph(api_text *out, api_string line, api_string *rest) {
    bool fixed = is_indented(line);
    fixed ? put_for(out, "", "{\\ttfamily ", "<pre>") : api_open_element(out, API_PARAGRAPH);
    for (bool more = true; more && rs_ok(out->ctx);) {
        fixed ? put_fixed_line(out, line) : api_put_escaped(out, api_trim(line));
        line = api_take_line(rest);
        more = api_trim(line).length > 0;
        if (more) {
            put_for(out, fixed ? "\n" : "  \n", "\\mbox{}\\\\\n\\mbox{}", fixed ? "\n" : "<br>");
        }
    }
    fixed ? put_for(out, "\n\n", "\\par}\n\n", "</pre>\n") : api_close_element(out, API_PARAGRAPH);
}

void api_put_paragraphs(api_text *out, const char *text) {
    api_string rest = api_string_of(text ? text : "");
    while (rest.length && rs_work(out->ctx, 4)) {
        api_string line = api_take_line(&rest);
        if (api_trim(line).length) {
            put_paragraph(out, line, &rest);
        }
    }
}

void api_put_blank(api_text *out) {
    put_for(out, "\\_\\_\\_\\_\\_\\_\\_\\_\\_\\_\\_\\_\\_\\_\\_\\_\\_\\_\\_\\_\\_\\_\\_\\_",
            "\\rule{0pt}{8mm}\\rule{75mm}{0.4pt}", "<span class=\"blank\"></span>");
}

void api_put_ruled_lines(api_text *out, size_t count) {
    for (size_t i = 0; i < count; i++) {
        put_for(out, "&nbsp;\n\n---\n\n", "\\rule{0pt}{6mm}\\dotfill\\mbox{}\n\n",
                "<div class=\"line\"></div>\n");
    }
}

static void put_blank_header(api_text *out, const api_blank_column *columns, size_t count) {
    static const char *const IN_LATEX[] = {"p{14mm}|", "p{26mm}|", "p{90mm}|"};
    static const char *const IN_HTML[] = {"<col>", "<col class=\"middling\">",
                                          "<col class=\"wide\">"};
    put_for(out, "", "\\begin{fitted}\\begin{tabular}[t]{|", "<table class=\"blanks\">");
    for (size_t i = 0; i < count; i++) {
        put_for(out, "", IN_LATEX[columns[i].width], IN_HTML[columns[i].width]);
    }
    put_for(out, "", "}\\hline\n", "\n");
    /* Markdown has no table without a header. */
    if (!columns->label && out->format != API_FORMAT_MARKDOWN) {
        return;
    }
    for (size_t i = 0; i < count; i++) {
        put_for(out, "| ", i ? " & " : "", i ? "<th>" : "<tr><th>");
        api_put_words(out, columns[i].label);
        put_for(out, " ", "", "</th>");
    }
    put_for(out, "|\n", " \\\\\\hline\n", "</tr>\n");
    for (size_t i = 0; i < count; i++) {
        put_for(out, i + 1 < count ? "|---" : "|---|\n", "", "");
    }
}

static void put_blank_row(api_text *out, size_t count, size_t lines) {
    put_for(out, "| &nbsp;", "\\rule{0pt}{5.5mm}", "<tr><td>");
    for (size_t i = 1; i < lines; i++) {
        put_for(out, "<br>&nbsp;", "\\newline\\rule{0pt}{6.5mm}", "<br>&nbsp;");
    }
    for (size_t i = 1; i < count; i++) {
        put_for(out, " |", "&", "</td><td>");
    }
    put_for(out, " |\n", "\\\\\\hline\n", "</td></tr>\n");
}

void api_put_blank_table(api_text *out, const api_blank_column *columns, size_t count, size_t rows,
                         size_t lines) {
    enum { LINES_IN_ONE = 10 };
    size_t in_one = lines < LINES_IN_ONE ? LINES_IN_ONE / lines : 1;
    put_for(out, "", "{\\lineskip=3mm ", "<div class=\"tables\">");
    for (size_t row = 0; row < rows && rs_work(out->ctx, count + lines); row++) {
        if (row % in_one == 0) {
            put_blank_header(out, columns, count);
        }
        put_blank_row(out, count, lines);
        if ((row + 1) % in_one == 0 || row + 1 == rows) {
            put_for(out, "\n", "\\end{tabular}\\end{fitted}\\hspace{3mm}%\n", "</table>\n");
        }
    }
    put_for(out, "", "\\par}\n\n", "</div>\n");
}
