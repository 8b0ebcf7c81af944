// What the grader said: on the sheet's cells, and in words.
import { html } from "../../js/dom.js";
import { formatValue } from "../../js/format.js";
import { prose, spoken } from "../parts/controls.js";
import { messageOf, pathOf } from "../parts/problem.js";
import { SIGNS } from "../sheet/form.js";

/** @import { Schemas } from "../../js/shapes.js" */
/** @import { Sent } from "../sheet/answer.js" */
/** @import { Form } from "../sheet/form.js" */
/** @typedef {Schemas["GradeReply"]} Report */
/** @typedef {NonNullable<Report["first_error"]>} Mark */

/** Of several marks for one cell, the last here shows. */
const MEANINGS = new Map([
  ["right", "right"],
  ["follow-through", "follows from your own earlier value"],
  ["wrong", "wrong"],
  ["missing", "missing"],
  ["extra", "does not belong"],
]);

/** A hint gives the first error only. @param {Report} report */
const marksOf = ({ marks, first_error }) => marks ?? (first_error ? [first_error] : []);

/**
 * The names of the cells that a mark or an error is about.
 * @param {Sent} sent
 * @param {{ part: string, row?: number, column?: string | null }} place
 */
function cellsAt(sent, { part, row = -1, column }) {
  const lines = sent.get(part === "setup" ? String(column) : part) ?? [];
  // A value of the setup has one mark, and the numbers that share a box have one each.
  if (part === "setup" || (lines.length === 1 && "value" in lines[0].names)) {
    return lines.flatMap(({ names }) => Object.values(names));
  }
  return Object.entries(lines[row]?.names ?? {})
    .filter(([key], i) => !column || column === key || column === `${i}`)
    .map(([, name]) => name);
}

/** Where several values share a cell, each is named. @param {Mark[]} marks those of one cell */
function sayCorrections(marks) {
  const wrong = marks.filter(
    ({ status, expected }) => status === "wrong" && expected !== undefined,
  );
  const lead = (/** @type {unknown} */ got) => (marks.length > 1 ? `${formatValue(got)} ` : "");
  return wrong
    .map(({ got, expected }) => `${lead(got)}should be ${formatValue(expected)}`)
    .join("; ");
}

/** @param {Form} form @param {Sent} sent @param {Report} report */
export function markCells(form, sent, report) {
  const empty = new Map();
  /** @type {Map<string, Mark[]>} */
  const byCell = new Map();
  for (const mark of marksOf(report)) {
    const { part, status, column } = mark;
    const key = part === "setup" ? String(column) : part;
    if (!empty.has(key)) empty.set(key, form.emptyRows(key));
    // A missing row is none of those that were sent.
    const isAbsent = status === "missing" && (!column || !sent.has(key));
    const names = (isAbsent ? empty.get(key).shift() : cellsAt(sent, mark)) ?? [];
    // A whole row's value corrects none of its cells.
    const own = names.length === 1 ? mark : { ...mark, expected: undefined };
    for (const name of names) byCell.set(name, [...(byCell.get(name) ?? []), own]);
  }
  for (const [name, marks] of byCell) {
    const statuses = [...MEANINGS.keys()].filter((it) => marks.some(({ status }) => status === it));
    form.mark(name, statuses.at(-1) ?? "", sayCorrections(marks));
  }
}

/** An error points at its cell, or else quotes it. @param {Sent} sent @param {URLSearchParams} cells @param {unknown} error */
export function unreadableCells(sent, cells, error) {
  const [, part, row, column] = pathOf(error);
  if (column && pathOf(error).length === 4)
    return cellsAt(sent, { part, row: Number(row), column });
  return (sent.get(part) ?? [])
    .flatMap(({ names }) => Object.values(names))
    .filter((name) => messageOf(error).includes(`"${cells.get(name)?.trim()}"`));
}

/** A titled list, if it has items. They quote the student, so they are plain text. @param {string} kind @param {string} title @param {string[]} items */
const notice = (kind, title, items) =>
  items.length > 0 &&
  html(
    "div",
    { class: `notice ${kind}` },
    html("strong", {}, title),
    html("ul", {}, ...items.map((item) => html("li", {}, item))),
  );

/** A wrong claim has no cell to mark, so it is told in words. @param {Mark} mark */
function sayClaim({ row, column = "a value", got, expected }) {
  const place = row === undefined ? column : `${column}, row ${row + 1}`;
  const given = got === undefined ? "wrong" : `you have ${formatValue(got)}`;
  return `${place}: ${given}${expected === undefined ? "" : `; it should be ${formatValue(expected)}`}`;
}

/** @param {Report} report @param {string[]} blank the titles of the parts that were left blank */
export function reportParts(report, blank) {
  const { correct, score, mistakes = [], feedback, review_reasons, unread } = report;
  const claims = marksOf(report).filter(({ part }) => part === "claims");
  const percent = html("strong", {}, `${Math.round(score * 100)}%`);
  /** @type {Set<string>} */
  const statuses = new Set(
    marksOf(report)
      .filter((mark) => !claims.includes(mark))
      .map(({ status }) => status),
  );
  const legend = [...MEANINGS]
    .filter(([status]) => statuses.has(status))
    .map(([status, meaning]) =>
      html(
        "li",
        { "data-status": status },
        html("span", { class: "sign" }, SIGNS.get(status)),
        meaning,
      ),
    );
  const named = mistakes.map(({ id, message }) =>
    html("p", { class: "mistake" }, html("strong", {}, spoken(id)), ...prose(message)),
  );
  // The feedback repeats the mistakes' messages.
  const rest = mistakes.reduce((text, { message }) => text.replace(message, ""), feedback ?? "");
  return [
    html(
      "p",
      { class: `score ${correct ? "correct" : ""}` },
      percent,
      correct ? "All right." : "Not right yet.",
    ),
    notice(
      "review",
      "A person should check this score",
      review_reasons.map(({ message }) => message),
    ),
    notice(
      "unread",
      "Not read",
      unread.map(({ line, text }) => `Line ${line}: ${text}`),
    ),
    notice("left", correct ? "Left blank, and not marked" : "Missing", blank),
    ...named,
    !correct && rest.trim() && html("p", {}, ...prose(rest)),
    notice("claims", "Wrong in the working", claims.map(sayClaim)),
    [...statuses].some((it) => it !== "right") && html("ul", { class: "legend" }, ...legend),
  ];
}
