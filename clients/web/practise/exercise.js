// One problem: its statement and picture, the sheet to fill in, and its marks.
import { fill, html } from "../../js/dom.js";
import { hashOf } from "../address.js";
import { paramsOf } from "../calls.js";
import { bound, card, option } from "../parts/controls.js";
import { figureOptions, picture, prefersDark } from "../parts/picture.js";
import { messageOf } from "../parts/problem.js";
import { share } from "../parts/share.js";
import { Form, HOW } from "../sheet/form.js";
import { showAnswer } from "../sheet/show.js";
import { statementParts } from "../sheet/statement.js";
import { Standing } from "../standing.js";
import { recipeOf } from "./chooser.js";
import { markCells, reportParts, unreadableCells } from "./report.js";
import { keepWork } from "./work.js";

/** @import { Call, Schemas } from "../../js/shapes.js" */
/** @import { App } from "../types.js" */
/** @typedef {keyof typeof MARKERS} Marker what the daemon's marker will do for this caller */
/** @typedef {{ problem: Call, statement: string, sheet: Schemas["Sheet"], marker: Marker }} Task */

const MARKERS = {
  full: "Check marks your answer, and follows a slip through.",
  hint:
    "Without a key, this daemon's marker gives only a score and a hint at the first error. " +
    "It shows no right values and no solution.",
  none: "This daemon marks nothing without a key. Whoever runs it can give you one.",
};
const CHANGED = "These marks are from before your last change. Check again.";

/** What the problem gives, or an answer over the right one. @param {App} app @param {Element} like sets its width */
function figureCard({ client, params, signal }, like) {
  const image = picture(signal);
  const holder = html("div", {}, image.element);
  const standing = new Standing(signal, image.element);
  const element = card("drawing", "Picture", standing.element, holder);
  /** @type {Schemas["GradeRequest"] | undefined} */
  let marked;
  const draw = standing.watch(
    async (signal) => {
      const figure = figureOptions(like);
      if (marked) return client.gradeFigureSvg({ ...marked, figure }, { signal });
      const recipe = { ...recipeOf(params), figures: true, figure };
      return (await client.problems(recipe, { signal })).problems[0].figure;
    },
    (svg) => {
      if (svg) image.showFigure(svg, marked && "Your answer over the right one.");
      else image.element.hidden = true;
    },
  );
  prefersDark.addEventListener("change", draw, { signal });
  /** @param {Schemas["GradeRequest"]} [request] */
  function show(request) {
    if (request === marked) return;
    marked = request;
    element.classList.toggle("marked", Boolean(request));
    draw();
  }
  return { element, holder, draw, show };
}

/** @param {App} app @param {Call} problem @param {() => void} onChange */
function fullFeedback({ catalogue, params }, problem, onChange) {
  const levels = [option("", "Mark every cell"), option("hint", "Only hint at the first error")];
  const feedback = html("select", { name: "feedback", "aria-label": "Feedback" }, ...levels);
  const entry = catalogue.ops.find(({ op }) => op === problem.op);
  const href = entry && hashOf({ view: "explore", params: paramsOf(entry, problem) });
  return [bound(feedback, params, onChange), href && html("a", { href }, "See it worked")];
}

/** `start` is for when the cards are on the page. @param {App} app @param {Task} task */
export function exercise(app, { problem, statement, sheet, marker }) {
  const { client, params, signal } = app;
  const form = new Form(sheet, params, changed);
  const verdict = html("div", { class: "verdict", role: "status" });
  const about = html("p", { class: "about" }, MARKERS[marker]);
  const figure = figureCard(app, about);
  const standing = new Standing(signal, verdict, form.element, figure.holder);
  const marks = card("marks", "Marks", standing.element, verdict, about);
  /** @returns {Schemas["GradeRequest"]} */
  const request = () => ({
    problem,
    answer: form.read().answer ?? {},
    marking: params.get("feedback") === "hint" ? { feedback: "hint" } : undefined,
  });
  const usage = share(app, standing, ["curl", "fetch"], () => ({
    path: "v1/grade",
    body: request(),
  }));

  /** The sheet as it was last sent. The student may type on while the reply is awaited. */
  const snapshot = () => ({ body: request(), sent: form.read().sent, blank: form.blankParts });
  /** @type {ReturnType<typeof snapshot> | undefined} */
  let checked;

  /** @param {Schemas["GradeReply"]} report @param {ReturnType<typeof snapshot>} asSent */
  function showReport(report, { body, sent, blank }) {
    const isText = typeof body.answer === "string";
    const read = isText ? [html("h2", {}, "As it was read"), showAnswer(sheet, report.read)] : [];
    if (marker === "full") fill(about);
    form.clearMarks();
    if (!isText) markCells(form, sent, report);
    fill(verdict, ...reportParts(report, blank), ...read);
    // The picture would give away a part that is only left for later.
    const isUnfinished = report.marks?.some(
      ({ status, part }) => status === "missing" && (blank[0] || !(part in (report.read ?? {}))),
    );
    figure.show(report.marks && !isUnfinished ? body : undefined);
  }

  const check = standing.watch(
    async (signal) => {
      const asSent = (checked = snapshot());
      params.set("checked", "true");
      save();
      return { report: await client.grade(asSent.body, { signal }), asSent };
    },
    ({ report, asSent }) => showReport(report, asSent),
    (error) => {
      for (const name of unreadableCells(checked?.sent ?? new Map(), params, error)) {
        form.mark(name, "unreadable");
      }
      return messageOf(error).replace(/^answer\S*: /, "");
    },
  );

  function save() {
    app.save();
    keepWork(params);
  }

  function changed() {
    if (checked && JSON.stringify(checked.body) !== JSON.stringify(request())) {
      params.delete("checked");
      standing.outdate(CHANGED);
    }
    save();
  }

  async function onclick() {
    const reveal = () => marks.scrollIntoView({ block: "nearest" });
    reveal();
    await check();
    if (document.activeElement?.closest(".answer") === null) reveal();
  }
  // Enter, held down, runs through the cells and ends here.
  const onkeydown = (/** @type {KeyboardEvent} */ event) =>
    event.key === "Enter" && event.repeat && event.preventDefault();
  const actions = html(
    "div",
    { class: "actions field" },
    html("button", { class: "primary", disabled: marker === "none", onclick, onkeydown }, "Check"),
    ...(marker === "full" ? fullFeedback(app, problem, changed) : []),
  );

  function start() {
    save();
    figure.draw();
    if (params.has("checked") && marker !== "none") check();
  }
  const cards = [
    card("task", "Question", html("div", { class: "statement" }, ...statementParts(statement))),
    card("sheet", "Your answer", form.element, html("p", { class: "help" }, HOW), actions),
    html("div", { class: "beside" }, marks, figure.element),
    usage,
  ];
  return { cards, start };
}
