// A problem from a seed, a sheet to fill in, and its marks.
import { fill, html } from "../../js/dom.js";
import { hashOf, put } from "../address.js";
import { algorithmOf, paramsOf } from "../calls.js";
import { givenShapes } from "../grid/given.js";
import { Grid } from "../grid/grid.js";
import { suitsGrid } from "../grid/shapes.js";
import { latest } from "../latest.js";
import { readLink } from "../link.js";
import { bound, card, labelled, menu, option, VERBATIM } from "../parts/controls.js";
import { algorithmMenu, blame, opMenu, profileMenu } from "../parts/form.js";
import { figureOptions, picture } from "../parts/picture.js";
import { alertLine, messageOf } from "../parts/problem.js";
import { share } from "../parts/share.js";
import { firstSheet } from "../practise/first-sheets.js";
import { markCells, reportParts, unreadableCells } from "../practise/report.js";
import { isWork } from "../sheet/answer.js";
import { Form, HOW } from "../sheet/form.js";
import { showAnswer } from "../sheet/show.js";
import { statementParts } from "../sheet/statement.js";
import { Standing } from "../standing.js";

/** @import { Call, OpEntry, Schemas } from "../../js/shapes.js" */
/** @import { App } from "../types.js" */
/** @typedef {{ problem: Call, statement: string, sheet: Schemas["Sheet"] }} Task */

const NEWEST = "2";
const OWN_NAMES = ["generator", "difficulty", "assignment", "seed", "feedback", "checked"];

/** Opens another problem, with an empty sheet. @param {App} app @param {Record<string, string>} changes */
function reopen({ params, go }, changes) {
  const kept = [...params].filter(([name]) => !isWork(name) && name !== "checked");
  const next = new URLSearchParams(kept);
  for (const [name, text] of Object.entries(changes)) put(next, name, text);
  go(next);
}

/** @param {App} app @param {OpEntry[]} entries @param {OpEntry} [entry] */
function chooser(app, entries, entry) {
  const { params } = app;
  const levels = ["easy", "medium", "hard"].map((level) => option(level));
  const difficulty = menu("difficulty", levels, params.get("difficulty") ?? "", (difficulty) =>
    reopen(app, { difficulty }),
  );
  const seed = html("input", {
    id: "seed",
    name: "seeds",
    value: params.get("seed") ?? "",
    onchange: () => reopen(app, { seed: seed.value }),
    ...VERBATIM,
  });
  const onclick = () =>
    reopen(app, { generator: NEWEST, seed: String(Math.floor(Math.random() * 1e5)) });
  difficulty.name = "difficulty";
  return card(
    "chooser",
    "Problem",
    entry &&
      opMenu(entries, entry, ({ op, algorithms }) =>
        reopen(app, { generator: NEWEST, op, algorithm: algorithms[0] }),
      ),
    entry && algorithmMenu(app, entry, "", (algorithm) => reopen(app, { algorithm })),
    labelled("Difficulty", difficulty),
    entry && profileMenu(app, "", (profile) => reopen(app, { profile })),
    labelled("Seed", seed, "The same seed always gives the same problem."),
    html("button", { id: "new-problem", onclick }, "New problem"),
  );
}

/** @param {App} app @param {OpEntry | undefined} entry @param {AbortSignal} signal @returns {Promise<Task>} */
async function fetchTask({ client, params }, entry, signal) {
  const recipe = {
    op: entry?.op ?? params.get("op") ?? "",
    algorithm: entry ? algorithmOf(entry, params) : params.get("algorithm") || undefined,
    profile: params.get("profile") || undefined,
    assignment: params.get("assignment") || undefined,
    generator: Number(params.get("generator") ?? 1),
    difficulty: /** @type {Schemas["ProblemsRequest"]["difficulty"]} */ (params.get("difficulty")),
    seeds: [params.get("seed") ?? ""],
  };
  const [{ statement, ...made }] = (await client.problems(recipe, { signal })).problems;
  const problem = /** @type {Call} */ (made.problem);
  if (made.sheet) return { problem, statement, sheet: made.sheet };
  if (!entry) throw new Error("This link's problem needs a key. Enter one, or take a new problem.");
  const solution = await client.call(problem, { signal });
  return { problem, statement, sheet: firstSheet(solution, entry, params) };
}

/** @param {App} app @param {OpEntry | undefined} entry @param {Task} task */
function exercise(app, entry, { problem, statement, sheet }) {
  const { client, params, signal } = app;
  const alert = alertLine();
  const verdict = html(
    "div",
    { class: "verdict", role: "status" },
    html("p", { class: "help" }, HOW),
  );
  const grid = new Grid(signal, () => {});
  const overlay = picture(signal);
  const request = () => ({
    problem,
    answer: form.read().answer ?? {},
    marking: params.get("feedback") === "hint" ? { feedback: "hint" } : undefined,
  });
  const standing = new Standing(signal);
  const usage = share(app, standing, ["curl", "fetch"], () => ({
    path: "v1/grade",
    body: request(),
  }));

  /** @param {string} [svg] the answer drawn over the right one */
  function showPicture(svg) {
    if (svg) overlay.showFigure(svg, "Your answer over the right one.");
    overlay.element.hidden = !svg;
    grid.element.hidden = svg !== undefined || !entry || !suitsGrid(entry, problem);
  }

  // A picture adds to the marks, which stand without it.
  const fetchOverlay = latest(
    signal,
    (signal) => client.gradeFigureSvg({ ...request(), figure: figureOptions(verdict) }, { signal }),
    showPicture,
    () => showPicture(),
  );

  /** @type {ReturnType<Form["read"]>} */
  let written = { sent: new Map() };
  const check = standing.watch(
    (signal) => {
      written = form.read();
      form.clearMarks();
      alert.textContent = "";
      return client.grade(request(), { signal });
    },
    (report) => {
      const isText = typeof written.answer === "string";
      const read = isText ? [html("h2", {}, "As it was read"), showAnswer(sheet, report.read)] : [];
      if (!isText) markCells(form, written.sent, report);
      fill(verdict, ...reportParts(report), ...read);
      if (report.marks) fetchOverlay();
      else showPicture();
    },
    (error) => {
      for (const name of unreadableCells(written.sent, params, error))
        form.mark(name, "unreadable");
      alert.textContent = messageOf(error).replace(/^answer\S*: /, "");
      fill(verdict);
      showPicture();
    },
  );

  const changed = () => {
    params.delete("checked");
    app.save();
    standing.outdate("Changed since it was checked.");
  };
  const form = new Form(sheet, params, changed);
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    params.set("checked", "true");
    app.save();
    check();
  };
  const levels = [option("", "Mark every cell"), option("hint", "Only hint at the first error")];
  const feedback = html("select", { name: "feedback", "aria-label": "Feedback" }, ...levels);
  const worked = entry && hashOf({ view: "explore", params: paramsOf(entry, problem) });
  const actions = html(
    "div",
    { class: "actions field" },
    html("button", { class: "primary" }, "Check"),
    bound(feedback, params, changed),
    worked && html("a", { href: worked }, "See it worked"),
  );

  grid.show(givenShapes(problem), [], "What the problem gives");
  showPicture();
  if (params.has("checked")) check();
  const answer = html("form", { onsubmit }, form.element, alert, actions);
  return [
    card(
      "sheet",
      "Your answer",
      html("div", { class: "statement" }, ...statementParts(statement)),
      answer,
    ),
    card("marks", "Marks", verdict, grid.element, overlay.element),
    usage,
  ];
}

/** @param {App} app */
export function practise(app) {
  const { catalogue, params, signal } = app;
  // The release's links name no generator, and mean the first.
  if (!String(params)) params.set("generator", NEWEST);
  const generator = Number(params.get("generator") ?? 1);
  const entries = catalogue.ops.flatMap((each) => {
    const source =
      each.generators.find((one) => one.generator === generator) ?? each.generators.at(-1);
    return source ? [{ ...each, algorithms: source.algorithms }] : [];
  });
  readLink(app, entries, () => [...OWN_NAMES, ...[...params.keys()].filter(isWork)]);
  // With no key there may be no catalogue, and then no menus.
  const entry = entries.find(({ op }) => op === params.get("op")) ?? entries.at(0);
  if (entry?.generators.every((one) => one.generator > generator)) params.set("generator", NEWEST);
  for (const [name, usual] of Object.entries({
    op: entry?.op ?? "line",
    difficulty: "easy",
    seed: "1",
  })) {
    if (!params.get(name)) params.set(name, usual);
  }
  const choices = chooser(app, entries, entry);
  const alert = alertLine();
  const waiting = card("sheet", "Your answer", alert);
  latest(
    signal,
    (signal) => fetchTask(app, entry, signal),
    (task) => waiting.replaceWith(...exercise(app, entry, task)),
    (error) => {
      blame([choices], error);
      alert.textContent = messageOf(error);
    },
  )();
  return [choices, waiting];
}
