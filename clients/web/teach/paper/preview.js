// One student's version of one question, with its model answer.
import { fill, html } from "../../../js/dom.js";
import { formatValue } from "../../../js/format.js";
import { prose } from "../../parts/controls.js";
import { picture } from "../../parts/picture.js";
import { alertLine } from "../../parts/problem.js";
import { warningList } from "../../parts/warnings.js";
import { showAnswer } from "../../sheet/show.js";
import { plainly } from "../faults.js";

/** @import { Schemas } from "../../../js/shapes.js" */
/** @import { Version } from "../types.js" */

/** @param {number} marks */
export const marksText = (marks) => `${formatValue(marks)} ${marks === 1 ? "mark" : "marks"}`;

/** @param {Version} version @param {AbortSignal} leaving */
function versionParts(
  { id, of, marks, stem = "", statement = "", rules, figure, sheet, answer },
  leaving,
) {
  const given = figure ? picture(leaving) : undefined;
  if (figure) given?.showFigure(figure);
  const task = html(
    "div",
    { class: "task" },
    of && html("h3", {}, `${id} `, html("small", {}, marksText(marks))),
    html("p", { class: "wording" }, statement.slice(stem.length).trim()),
    rules && html("p", { class: "help" }, ...prose(rules)),
    given?.element,
  );
  return [
    task,
    answer &&
      html("div", { class: "model" }, html("h3", {}, "Model answer"), showAnswer(sheet, answer)),
  ];
}

/** @param {AbortSignal} leaving */
export function preview(leaving) {
  const [warnings, alert, body] = [html("div"), alertLine(), html("div", { class: "version" })];
  const element = html("div", { class: "preview", tabindex: 0 }, alert, warnings, body);
  return {
    element,
    /** @param {Schemas["PapersReply"]} reply */
    show({ papers: [{ questions }], warnings: all }) {
      const { stem } = questions[0];
      const own = all.filter(({ question }) => question !== undefined);
      fill(warnings, warningList(own.map((each) => ({ ...each, message: plainly(each.message) }))));
      const parts = questions.flatMap((version) => versionParts(version, leaving));
      fill(body, stem && html("p", { class: "wording" }, stem), ...parts);
      alert.textContent = "";
    },
    clear() {
      fill(warnings);
      fill(body);
    },
    /** @param {string} message */
    fail(message) {
      alert.textContent = message;
    },
  };
}
