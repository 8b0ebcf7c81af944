// One student's version of one question, with its model answer.
import { html } from "../../../js/dom.js";
import { sayMarks } from "../../paper/question.js";
import { prose } from "../../parts/controls.js";
import { picture } from "../../parts/picture.js";
import { warningList } from "../../parts/warnings.js";
import { showAnswer } from "../../sheet/show.js";
import { plainly } from "../faults.js";

/** @import { Schemas } from "../../../js/shapes.js" */
/** @import { Version } from "../types.js" */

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
    of && html("h3", {}, `${id} `, html("small", {}, sayMarks(marks))),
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

/** @param {Schemas["PapersReply"]} reply @param {AbortSignal} leaving */
export function preview({ papers: [{ questions }], warnings }, leaving) {
  const { stem } = questions[0];
  const own = warnings.filter(({ question }) => question !== undefined);
  const parts = questions.flatMap((version) => versionParts(version, leaving));
  return [
    own[0] && warningList(own.map((each) => ({ ...each, message: plainly(each.message) }))),
    html("div", { class: "version" }, stem && html("p", { class: "wording" }, stem), ...parts),
  ];
}
