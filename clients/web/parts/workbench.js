// What Explore and Compare share: an operation, the form for its inputs, and their standing.
import { html } from "../../js/dom.js";
import { amended } from "../address.js";
import { algorithmOf, applyChanges, entryOf, exampleOf, startFromExample } from "../calls.js";
import { switchAlgorithm, takeExample } from "../fit.js";
import { Standing } from "../standing.js";
import { card } from "./controls.js";
import { dimensionSwitch } from "./dimensions.js";
import { blame, inputRows, opMenu, refill } from "./form.js";
import { isBadInput } from "./problem.js";

/** @import { OpEntry } from "../../js/shapes.js" */
/** @import { Texts } from "../fit.js" */
/** @import { App, Changes } from "../types.js" */

/**
 * @param {App} app
 * @param {string[]} sides the prefix of each call's algorithm and conventions
 * @param {() => void} onChange
 * @param {(entry: OpEntry) => URLSearchParams} opening what an operation opens on when it is picked
 */
export function workbench(
  app,
  sides,
  onChange,
  opening = (next) => exampleOf(next, next.algorithms[0]),
) {
  const { catalogue, params } = app;
  const entry = entryOf(catalogue, params);
  startFromExample(entry, params);
  const standing = new Standing(app.signal);
  /** Finds the changes with which the view is about to open again. @type {(() => Promise<Texts>) | undefined} */
  let pending;
  const settle = standing.watch(
    async () => (await pending?.()) ?? {},
    (texts) => app.go(amended(params, texts)),
  );
  const changed = () => {
    // What was found for the earlier inputs might overwrite these.
    if (pending) settle();
    app.save();
    showDimensions();
    onChange();
  };
  const first = algorithmOf(entry, params);
  const chooser = card(
    "chooser",
    "Operation",
    opMenu(catalogue.ops, entry, (next) => app.go(opening(next))),
  );
  const form = card("inputs", "Inputs", ...inputRows(app, entry, first, changed));
  const showDimensions = dimensionSwitch(app, entry, sides, form);

  /** Takes new values from a handle. @param {Changes} changes */
  function apply(changes, side = "") {
    const before = String(params);
    applyChanges(entry, params, changes, side);
    if (String(params) === before) return;
    refill([form.closest("main") ?? form], params);
    changed();
  }

  /** @param {() => Promise<Texts>} changes */
  function reopen(changes) {
    pending = changes;
    settle();
  }

  /** @param {string} algorithm */
  const pickAlgorithm = (algorithm, side = "") =>
    reopen(() => switchAlgorithm(app, entry, algorithm, sides, side));

  const onclick = () => reopen(() => takeExample(app, entry, sides));
  const offer = html("button", { type: "button", class: "offer", onclick }, "Use the example");

  /** Shows an error at its field, or with none clears them all. @param {unknown} [error] */
  function report(error, side = "") {
    const blamed = blame([form.closest("main") ?? form], error, side);
    const row = form.querySelector(":scope > :has([aria-invalid])");
    if (row) row.after(offer);
    else if (!blamed && isBadInput(error)) form.prepend(offer);
    else offer.remove();
  }
  return { entry, chooser, form, standing, changed, apply, report, pickAlgorithm };
}
