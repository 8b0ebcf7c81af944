// What Explore and Compare share: an operation and the form for its inputs.
import { html } from "../../js/dom.js";
import { algorithmOf, applyChanges, entryOf, exampleOf, startFromExample } from "../calls.js";
import { card } from "./controls.js";
import { blame, inputRows, opMenu, refill } from "./form.js";

/** @import { App, Changes } from "../types.js" */

/**
 * @param {App} app
 * @param {string[]} sides the prefix of each call's algorithm and conventions
 * @param {() => void} onChange
 */
export function workbench(app, sides, onChange) {
  const { catalogue, params } = app;
  const entry = entryOf(catalogue, params);
  startFromExample(entry, params);
  const changed = () => {
    app.save();
    onChange();
  };
  const algorithms = sides.map((side) => algorithmOf(entry, params, side));
  const chooser = card(
    "chooser",
    "Operation",
    opMenu(catalogue.ops, entry, (next) => app.go(exampleOf(next, next.algorithms[0]))),
  );
  const form = card("inputs", "Inputs", ...inputRows(app, entry, algorithms, changed));

  /** Takes new values from a handle. @param {Changes} changes */
  function apply(changes) {
    const before = String(params);
    applyChanges(entry, params, changes);
    if (String(params) === before) return;
    refill([form], params);
    changed();
  }

  /** Shows an error at its field, or with none clears them all. @param {unknown} [error] */
  function report(error, side = "") {
    blame([form.closest("main") ?? form], error, side);
  }
  const column = html("div", { class: "column" }, chooser, form);
  return { entry, column, chooser, form, changed, apply, report };
}
