// A problem from a seed, a sheet to fill in, and its marks.
import { fill, html } from "../../js/dom.js";
import { hashOf, put } from "../address.js";
import { algorithmOf, paramsOf } from "../calls.js";
import { givenShapes } from "../grid/given.js";
import { Grid } from "../grid/grid.js";
import { suitsGrid } from "../grid/shapes.js";
import { latest } from "../latest.js";
import { bound, card, labelled, menu, option, prose, VERBATIM } from "../parts/controls.js";
import { algorithmMenu, blame, opMenu, profileMenu } from "../parts/form.js";
import { figureOptions, picture } from "../parts/picture.js";
import { alertLine, messageOf } from "../parts/problem.js";
import { share } from "../parts/share.js";
import { isCellName, readSheet } from "../practise/answer.js";
import { LAYOUTS } from "../practise/blanks.js";
import { markCells, reportParts, unreadableCells } from "../practise/report.js";
import { Sheet } from "../practise/sheet.js";

/** @import { Call, OpEntry, Reply, Schemas } from "../../js/shapes.js" */
/** @import { App } from "../types.js" */
/** @typedef {{ problem: Call, statement: string, solution: Reply }} Task */

const HOW = "Fractions such as 25/3 and decimals are both read. One slip costs one cell.";

/** Opens another problem, with an empty sheet. @param {App} app @param {Record<string, string>} changes */
function reopen({ params, go }, changes) {
  const kept = [...params].filter(([name]) => !isCellName(name) && name !== "checked");
  const next = new URLSearchParams(kept);
  for (const [name, text] of Object.entries(changes)) put(next, name, text);
  go(next);
}

/** @param {App} app @param {OpEntry[]} entries @param {OpEntry} entry */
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
  const onclick = () => reopen(app, { seed: String(Math.floor(Math.random() * 1e5)) });
  difficulty.name = "difficulty";
  return card(
    "chooser",
    "Problem",
    opMenu(entries, entry, ({ op, algorithms }) => reopen(app, { op, algorithm: algorithms[0] })),
    algorithmMenu(app, entry, "", (algorithm) => reopen(app, { algorithm })),
    labelled("Difficulty", difficulty),
    profileMenu(app, "", (profile) => reopen(app, { profile })),
    labelled("Seed", seed, "The same seed always gives the same problem."),
    html("button", { id: "new-problem", onclick }, "New problem"),
  );
}

/** @param {App} app @param {OpEntry} entry @param {AbortSignal} signal @returns {Promise<Task>} */
async function fetchTask({ client, params }, entry, signal) {
  const recipe = {
    op: entry.op,
    algorithm: algorithmOf(entry, params),
    profile: params.get("profile") || undefined,
    difficulty: /** @type {Schemas["ProblemsRequest"]["difficulty"]} */ (params.get("difficulty")),
    seeds: [params.get("seed") ?? ""],
  };
  const [made] = (await client.problems(recipe, { signal })).problems;
  const problem = /** @type {Call} */ (made.problem);
  const solution = await client.call({ ...problem, numbers: "exact" }, { signal });
  return { problem, statement: made.statement, solution };
}

/** @param {App} app @param {OpEntry} entry @param {Task} task */
function exercise(app, entry, { problem, statement, solution }) {
  const { client, params, signal } = app;
  const blanks = LAYOUTS.get(entry.op)?.(solution, entry) ?? [];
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
    answer: readSheet(blanks, params).answer,
    marking: params.get("feedback") === "hint" ? { feedback: "hint" } : undefined,
  });
  const usage = share(app, ["curl", "fetch"], () => ({ path: "v1/grade", body: request() }));

  /** @param {string} [svg] the answer drawn over the right one */
  function showPicture(svg) {
    if (svg) overlay.showFigure(svg, "Your answer over the right one.");
    overlay.element.hidden = !svg;
    grid.element.hidden = svg !== undefined || !suitsGrid(entry, problem);
  }

  // A picture adds to the marks, which stand without it.
  const fetchOverlay = latest(
    signal,
    (signal) => client.gradeFigureSvg({ ...request(), figure: figureOptions(verdict) }, { signal }),
    showPicture,
    () => showPicture(),
  );

  /** @type {ReturnType<typeof readSheet>["sent"]} */
  let sent = new Map();
  const check = latest(
    signal,
    (signal) => {
      ({ sent } = readSheet(blanks, params));
      sheet.clearMarks();
      alert.textContent = "";
      return client.grade(request(), { signal });
    },
    (report) => {
      markCells(sheet, blanks, sent, report);
      fill(verdict, ...reportParts(report));
      if (report.marks) fetchOverlay();
      else showPicture();
    },
    (error) => {
      for (const name of unreadableCells(sent, error)) sheet.mark(name, "unreadable");
      alert.textContent = messageOf(error).replace(/^answer\S*: /, "");
      fill(verdict);
      showPicture();
    },
  );

  const changed = () => {
    params.delete("checked");
    app.save();
    usage.update();
  };
  const sheet = new Sheet(blanks, params, changed);
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    params.set("checked", "true");
    app.save();
    check();
  };
  const levels = [option("", "Mark every cell"), option("hint", "Only hint at the first error")];
  const feedback = html("select", { name: "feedback", "aria-label": "Feedback" }, ...levels);
  const worked = hashOf({ view: "explore", params: paramsOf(entry, problem) });
  const actions = html(
    "div",
    { class: "actions field" },
    html("button", { class: "primary" }, "Check"),
    bound(feedback, params, changed),
    html("a", { href: worked }, "See it worked"),
  );

  grid.show(givenShapes(problem), [], "What the problem gives");
  showPicture();
  usage.update();
  if (params.has("checked")) check();
  const form = html("form", { onsubmit }, sheet.element, alert, actions);
  return [
    card("sheet", "Your answer", html("p", { class: "statement" }, ...prose(statement)), form),
    card("marks", "Marks", verdict, grid.element, overlay.element),
    usage.element,
  ];
}

/** @param {App} app */
export function practise(app) {
  const { catalogue, params, signal } = app;
  const entries = catalogue.ops.filter(({ op }) => LAYOUTS.has(op));
  const entry = entries.find(({ op }) => op === params.get("op")) ?? entries[0];
  for (const [name, usual] of Object.entries({ op: entry.op, difficulty: "easy", seed: "1" })) {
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
