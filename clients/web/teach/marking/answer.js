// What a person needs to see to mark one answer, or one whole paper.
import { html } from "../../../js/dom.js";
import { picture } from "../../parts/picture.js";
import { capitalised } from "../../parts/value-form.js";
import { showAnswer } from "../../sheet/show.js";
import { statementParts } from "../../sheet/statement.js";
import { plainly } from "../faults.js";
import { placeOf } from "./overrides.js";
import { isWaiting } from "./settle.js";
import { markLink, rounded, sayOverride } from "./words.js";

/** @import { Child } from "../../../js/dom.js" */
/** @import { Schemas } from "../../../js/shapes.js" */
/** @import { Work } from "../store.js" */
/** @import { Mark, Score, Student } from "./types.js" */
/** @typedef {Schemas["PapersReply"]["papers"][number]["questions"][number]} Version */

/** @param {string} name @param {string} title @param {Child[]} children */
const pane = (name, title, ...children) =>
  html("div", { class: name }, html("h3", {}, title), ...children);
export const unshown = (/** @type {string} */ why) => `The question cannot be shown: ${why}`;
const remark = (/** @type {string} */ text) => html("p", { class: "help" }, text);

/** The student's text, with its lines numbered as the reasons number them. @param {string} text @param {Mark} mark */
function typed(text, { unread = [], error, review_reasons: reasons }) {
  const named = reasons
    .filter(({ code }) => code === "unread")
    .map(({ message }) => / line (\d+)/.exec(message)?.[1]);
  const missed = new Set([...unread.map(({ line }) => line), error?.line, ...named.map(Number)]);
  const lines = text.split(/\r\n|[\r\n]/).map((line, i) => {
    const flag = missed.has(i + 1) && html("small", {}, "not all read");
    return html("li", { class: flag && "unread" }, line, flag);
  });
  return html("ol", { class: "typed", tabindex: 0 }, ...lines);
}

/** @param {Score} score @param {Mark} mark @param {Version} [version] */
function panes({ result }, mark, { sheet, answer: model } = /** @type {Version} */ ({})) {
  const { answer, read } = mark;
  const blank = !result.attempts ? "Nothing was handed in." : mark.review ? "None was found." : "";
  const written =
    answer === undefined
      ? remark(blank || "It was left blank.")
      : typeof answer === "string"
        ? typed(answer, mark)
        : showAnswer(sheet, answer);
  const understood =
    read && Object.keys(read).length ? showAnswer(sheet, read) : remark("Nothing.");
  return html(
    "div",
    { class: "panes" },
    pane("written", "The student's answer", written),
    pane("read", "What was read", understood),
    model && pane("key", "Model answer", showAnswer(sheet, model)),
  );
}

/** @param {string} svg @param {AbortSignal} leaving */
function figure(svg, leaving) {
  const { element, showFigure } = picture(leaving);
  const ontoggle = () => element.hidden && showFigure(svg);
  return html("details", { ontoggle }, html("summary", {}, "The question's figure"), element);
}

/** @param {Score} score @param {Mark} mark @param {Version | undefined} version the question as this student had it @param {AbortSignal} leaving */
export function answerView(score, mark, version, leaving) {
  const said = [mark.feedback, ...(mark.notes ?? [])].join(" ").trim();
  return [
    version?.error && html("p", { class: "error" }, unshown(version.error.detail)),
    ...statementParts(`${version?.statement ?? ""}\n\n${version?.rules ?? ""}`),
    version?.figure && figure(version.figure, leaving),
    panes(score, mark, version),
    said && pane("feedback", "The marker's feedback", html("p", {}, said)),
  ];
}

/** @param {Student} student */
export function paperView({ result, questions, total }) {
  const open = questions.filter(({ review }) => review).length;
  const lines = [
    result.status === "absent" && "Nothing was handed in.",
    result.status === "unknown" && "This id is not on the roster.",
    result.seed !== result.id && `The questions shown are those of ${result.seed}.`,
    ...result.notes,
    "Open a question above to see it and mark it, or give the whole paper a total below.",
    open > 0 && !total.override && "That also settles its questions that are still to review.",
  ];
  // What stood in place of a hand-in comes as the first answer.
  const { answer, earned, error } = result.questions[0];
  const instead = typeof answer === "string" && earned === null && !error;
  return [
    instead && pane("written", "What was handed in", typed(answer, result.questions[0])),
    html("p", {}, lines.filter(Boolean).join(" ")),
  ];
}

/** Why a person should look, and any mark of theirs that is not in use. @param {Score} score @param {Student} student */
export function reasonList({ reasons, lapsed, review, mark }, { total }) {
  const fixed = mark && total.override?.earned !== undefined;
  const lines = [
    ...reasons.map(({ message }) => capitalised(plainly(message))),
    ...(lapsed ? [`Earlier you gave ${sayOverride(lapsed)}. That is not used now.`] : []),
    ...(fixed ? ["You gave this paper a total, which no question's mark changes."] : []),
  ];
  const list = html("ul", {}, ...lines.map((line) => html("li", {}, line)));
  return lines.length > 0 && html("div", { class: `notice ${review ? "review" : ""}` }, list);
}

/** All of one student's marks. @param {Work} work @param {Student} student @param {Score} current */
export function paperStrip(work, student, current) {
  const items = [...student.questions, student.total].map((score) => {
    const label = placeOf(score).question ?? `Total of ${rounded(score.outOf)}`;
    const link = markLink(work, score, score.mark ? score.review : isWaiting(student));
    return html(
      "li",
      { "aria-current": score === current && "true" },
      html("small", {}, label),
      link,
    );
  });
  return html("ul", { class: "strip", "aria-label": "This student's marks" }, ...items);
}
