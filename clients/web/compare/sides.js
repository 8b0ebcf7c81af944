// What sets one side apart: its conventions, and for B any inputs of its own.
import { html } from "../../js/dom.js";
import { algorithmOf, usedBy } from "../calls.js";
import { labelled, option, spoken } from "../parts/controls.js";
import { conventionRows, fieldRow } from "../parts/form.js";

/** @import { Field } from "../../js/shapes.js" */
/** @import { App } from "../types.js" */
/** @typedef {ReturnType<typeof import("../parts/workbench.js").workbench>} Bench */

export const OTHER = "other.";
export const SIDES = ["", OTHER];
export const NAMES = ["A", "B"];

/** B's own value of a field. Blank, it is still B's own, and left out. @param {App} app @param {Bench} bench @param {Field} field @param {() => void} onDrop */
function ownRow(app, { changed }, field, onDrop) {
  const name = OTHER + field.name;
  const row = fieldRow(app, field, OTHER, field.default, () => {
    if (!app.params.has(name)) app.params.set(name, "");
    changed();
  });
  const onclick = () => {
    app.params.delete(name);
    onDrop();
    changed();
  };
  const label = `Same as A: ${spoken(field.name)}`;
  return html(
    "div",
    { class: "own" },
    row,
    html("button", { type: "button", "aria-label": label, onclick }, "Same as A"),
  );
}

/** The fields that only B takes or that it has its own value of, and a menu of the rest. @param {App} app @param {Bench} bench */
function ownInputs(app, bench) {
  const { params } = app;
  const { entry, changed } = bench;
  const [ofA, ofB] = SIDES.map((side) => usedBy(entry.fields, algorithmOf(entry, params, side)));
  const shared = ofB.filter((field) => ofA.includes(field));
  const isOwn = (/** @type {Field} */ { name }) => params.has(OTHER + name);
  const select = html("select", { id: "own-input" });
  const add = html("button", { type: "button" }, "Add");
  const adder = html("div", { class: "own" }, labelled("Give B its own", select), add);

  function offer() {
    const left = shared.filter((field) => !isOwn(field));
    select.replaceChildren(...left.map(({ name }) => option(name, spoken(name))));
    adder.hidden = !left.length;
  }

  /** @param {Field} field @returns {HTMLElement} */
  function rowOf(field) {
    if (!shared.includes(field))
      return fieldRow(app, field, isOwn(field) ? OTHER : "", field.default, changed);
    const row = ownRow(app, bench, field, () => {
      row.remove();
      offer();
      select.focus();
    });
    return row;
  }

  add.addEventListener("click", () => {
    const field = shared.find(({ name }) => name === select.value) ?? shared[0];
    params.set(OTHER + field.name, params.get(field.name) ?? "");
    app.save();
    const row = rowOf(field);
    adder.before(row);
    /** @type {HTMLElement} */ (row.querySelector("input, select, textarea, button")).focus();
    offer();
  });
  offer();
  return [...ofB.filter((field) => isOwn(field) || !shared.includes(field)).map(rowOf), adder];
}

/** @param {App} app @param {Bench} bench @param {string} side */
export function sideChoices(app, bench, side) {
  const rows = [
    ...conventionRows(app, bench.entry, side, bench.changed),
    ...(side ? ownInputs(app, bench) : []),
  ];
  return rows.length
    ? html("div", { class: "choices" }, ...rows)
    : html("p", { class: "help" }, "Its algorithm has no conventions.");
}
