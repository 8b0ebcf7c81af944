// Which problem is on show, and the controls that choose another.
import { html } from "../../js/dom.js";
import { amended } from "../address.js";
import { algorithmOf, entryOf } from "../calls.js";
import { readLink, readName } from "../link.js";
import { card, labelled, menu, option, VERBATIM } from "../parts/controls.js";
import { algorithmMenu, opMenu, profileMenu } from "../parts/form.js";
import { isWork } from "../sheet/answer.js";
import { isOnSheet, keptWork, problemOf, RECIPE } from "./work.js";

/** @import { Schemas } from "../../js/shapes.js" */
/** @import { App } from "../types.js" */

const ABOUT_SEED = "The same seed always gives the same problem.";
const ABOUT_ASSIGNMENT = "Only if your instructor named one.";

/** @param {App} app */
const newestOf = ({ offered }) => offered.generators[offered.generators.length - 1];

/** Mends the names that are misspelt. @param {App} app */
export function readNames(app) {
  const names = [...RECIPE, "feedback", "checked", ...[...app.params.keys()].filter(isWork)];
  readLink({ ...app, profiles: app.offered.profiles }, newestOf(app).ops, () => names);
}

/** Fills in what the address leaves out. @param {App} app */
export function settleRecipe(app) {
  const { params, offered, tell } = app;
  const newest = newestOf(app);
  // The release's links name no generator, and mean the first.
  const wanted = String(params) ? params.get("generator") || "1" : String(newest.generator);
  const entry = entryOf(newest, params);
  const algorithm = algorithmOf(entry, params);
  const levels = entry.difficulties;
  const difficulty = readName(
    tell,
    "difficulty",
    params.get("difficulty") ?? "",
    levels,
    levels[0],
  );
  const older = offered.generators.find(({ generator }) => String(generator) === wanted);
  const its = older?.ops.find(({ op }) => op === entry.op);
  const canSet = its?.algorithms.includes(algorithm) && its.difficulties.includes(difficulty);
  // One that does not exist is left for the daemon to refuse.
  const generator = canSet || !older ? wanted : String(newest.generator);
  const seed = params.get("seed") || "1";
  const recipe = { generator, op: entry.op, algorithm, difficulty, seed };
  for (const [name, text] of Object.entries(recipe)) params.set(name, text);
  return { newest, entry };
}

/** @param {URLSearchParams} params @returns {Schemas["ProblemsRequest"]} */
export function recipeOf(params) {
  const given = RECIPE.map((name) => [name, params.get(name) || undefined]);
  const { seed, ...rest } = Object.fromEntries(given);
  return { ...rest, seeds: [seed] };
}

/** @param {string} problem */
function sayProblem(problem) {
  const { seed, ...rest } = Object.fromEntries(new URLSearchParams(problem));
  const words = RECIPE.slice(1).map((name) => rest[name]);
  return [...words.filter(Boolean), `seed ${seed}`].join(", ");
}

/** @param {App} app @param {ReturnType<typeof settleRecipe>} settled */
export function chooser(app, { newest, entry }) {
  const { params } = app;
  const generator = String(newest.generator);

  /** @param {Record<string, string>} changes */
  function reopen(changes) {
    const kept = [...params].filter(([name]) => !isOnSheet(name));
    app.go(amended(kept, changes));
  }

  /** @param {string} id @param {string} name as the daemon's errors have it */
  function textBox(id, name = id) {
    // The focus must reach the next control before the view is made afresh.
    const onchange = () => setTimeout(() => reopen({ [id]: box.value.trim() }));
    const box = html("input", { id, name, value: params.get(id) ?? "", onchange, ...VERBATIM });
    return box;
  }

  const levels = entry.difficulties.map((level) => option(level));
  const difficulty = menu("difficulty", levels, params.get("difficulty") ?? "", (difficulty) =>
    reopen({ difficulty }),
  );
  const others = [...keptWork().keys()].filter((problem) => problem !== problemOf(params));
  const earlier = [option("", "–"), ...others.reverse().map((it) => option(it, sayProblem(it)))];
  const goBack = (/** @type {string} */ problem) =>
    reopen(Object.fromEntries(new URLSearchParams(problem)));
  const onclick = () => reopen({ generator, seed: String(Math.floor(Math.random() * 1e5)) });
  return card(
    "chooser",
    "Problem",
    opMenu(newest.ops, entry, ({ op }) => reopen({ generator, op, algorithm: "" })),
    algorithmMenu(app, entry, "", (algorithm) => reopen({ algorithm })),
    labelled("Difficulty", difficulty),
    profileMenu({ params, profiles: app.offered.profiles }, "", (profile) => reopen({ profile })),
    labelled("Assignment", textBox("assignment"), ABOUT_ASSIGNMENT),
    labelled("Seed", textBox("seed", "seeds"), ABOUT_SEED),
    html("button", { id: "new-problem", onclick }, "New problem"),
    others.length > 0 && labelled("Back to earlier work", menu("earlier", earlier, "", goBack)),
  );
}
