// Controls for the values in a document, with plain ones for what would otherwise be typed as JSON.
import { assign, fill, html } from "../../js/dom.js";
import { isMultiline, textOf, valueOf } from "../field-text.js";
import { labelled, menu, option, prose, setText, spoken } from "./controls.js";
import { controlFor } from "./form.js";
import { isRecord, moved } from "./place.js";

/** @import { Child } from "../../js/dom.js" */
/** @import { Field } from "../../js/shapes.js" */
/** @import { Control } from "./controls.js" */
/** @import { Place } from "./place.js" */
/** @typedef {Pick<Field, "name" | "type"> & Partial<Field> & { label?: string }} Row */
/** @typedef {{ textOf: typeof textOf, valueOf: typeof valueOf }} Notation */

/** @type {Notation} */
const PLAIN = { textOf, valueOf };

/** The catalogue's help for these is about their JSON. */
const HELP = new Map([
  ["steps", "They are applied in order."],
  ["plane", "An equation, such as x + y + z = 1, or three points."],
]);

/** @type {Row} */
const ABOUT = {
  name: "about",
  type: "vector",
  help: "The point that stays fixed, if not the origin.",
};
/** @type {Row} */
const AXIS = { name: "axis", type: "axis", help: "In 3D: x, y, z, or a direction." };

/** Each kind of transform step: its type, a value to start from, its help, and its other rows. @type {Record<string, [string, unknown, string, ...Row[]]>} */
const STEPS = {
  translate: ["vector", [1, 1], "Along x, y and, in 3D, z."],
  scale: ["vector", 2, "One factor, or one for each axis.", ABOUT],
  rotate: ["number", 90, "Degrees, anticlockwise.", ABOUT, AXIS],
  shear: ["numbers", [1, 0], "a, b: x gains a·y, and y gains b·x.", ABOUT, AXIS],
  reflect: ["mirror", "x-axis", "x-axis, y-axis, origin, or an equation such as y = x.", ABOUT],
  matrix: ["matrix", "1,0;0,1", "Row by row.", ABOUT],
};

/** @param {string} text */
export const capitalised = (text) => text.replace(/^./, (first) => first.toUpperCase());

/** @param {string} id @param {string} text @param {() => void} onclick @param {import("../../js/dom.js").Attributes} more */
export const quietButton = (id, text, onclick, more = {}) =>
  html("button", { id, type: "button", class: "quiet", onclick, ...more }, text);

/** @param {string} legend @param {string} name its class @param {Child[]} children */
export const group = (legend, name, ...children) =>
  html("fieldset", { class: name }, html("legend", {}, legend), ...children);

/** @param {string} id @param {Child[]} label @param {boolean} checked @param {(checked: boolean) => void} onChange */
export function tickBox(id, label, checked, onChange) {
  const box = html("input", {
    id,
    type: "checkbox",
    checked,
    onchange: () => onChange(box.checked),
  });
  return html("label", { class: "tick" }, box, html("span", {}, ...label));
}

/** Fills an element anew, and gives the focus and the selection to the control with the same id. @param {Element} element @param {Child[]} children */
export function redraw(element, ...children) {
  const old = element.contains(document.activeElement) ? document.activeElement : null;
  fill(element, ...children);
  const next = old?.id ? document.getElementById(old.id) : null;
  next?.focus();
  if (old instanceof HTMLInputElement && next instanceof HTMLInputElement && old.type === "text") {
    if (next.value === old.value) next.setSelectionRange(old.selectionStart, old.selectionEnd);
  }
}

/** Buttons that move an item of a list. @param {Place} list @param {number} index @param {string} name */
export function moveButtons(list, index, name) {
  return Object.entries({ up: index - 1, down: index + 1 }).map(([way, to]) => {
    const move = () => {
      list.reshape(moved(list.value, index, to));
      document.getElementById(`${list.at(to).id}:${way}`)?.focus();
    };
    return quietButton(`${list.at(index).id}:${way}`, way === "up" ? "↑" : "↓", move, {
      "aria-label": `Move ${name} ${way}`,
      disabled: !(to in list.value),
    });
  });
}

/** @template {Control} C @param {C} control @param {Place} place @param {string} type */
export function boundTo(control, place, type, notation = PLAIN) {
  setText(control, notation.textOf(type, place.value));
  const oninput = () =>
    place.set(control.value.trim() ? notation.valueOf(type, control.value) : undefined);
  return assign(control, { id: place.id, oninput });
}

/** @param {Place} step @param {Notation} notation */
function stepRows(step, notation) {
  const kinds = Object.keys(STEPS);
  const name = kinds.find((kind) => step.value?.[kind] !== undefined) ?? kinds[0];
  const [type, , help, ...others] = STEPS[name];
  const pick = (/** @type {string} */ next) => step.reshape({ [next]: STEPS[next][1] });
  const options = kinds.map((each) => option(each));
  const label = { reflect: "In", matrix: "Entries" }[name] ?? "By";
  return [
    labelled("Kind", menu(step.id, options, name, pick)),
    ...recordRows([{ name, type, help, label }, ...others], step, notation),
  ];
}

/** @param {Row} row @param {Place} list @param {unknown} fresh a new item @param {(item: Place) => Child[]} rowsOf */
function listGroup({ name, type, help = "" }, list, fresh, rowsOf) {
  const noun = type === "texture" ? "row" : spoken(name).replace(/s$/, "");
  const items = () => /** @type {unknown[]} */ (list.value ?? []);
  const groups = items().map((_, i) => {
    const title = `${noun} ${i + 1}`;
    const remove = () => list.reshape(items()[1] ? items().filter((_, k) => k !== i) : undefined);
    const buttons = html(
      "div",
      { class: "actions" },
      ...moveButtons(list, i, title),
      quietButton(`${list.at(i).id}:remove`, "Remove", remove, { "aria-label": `Remove ${title}` }),
    );
    return group(capitalised(title), "rows item", buttons, ...rowsOf(list.at(i)));
  });
  const add = () => list.reshape([...items(), structuredClone(fresh)]);
  return group(
    capitalised(spoken(name)),
    "list",
    html("p", { class: "help" }, ...prose(HELP.get(type) ?? help)),
    ...groups,
    quietButton(`${list.id}:add`, `Add a ${noun}`, add),
  );
}

/** @param {Row} row @param {Place} place @returns {HTMLElement} */
export function valueRow(row, place, notation = PLAIN) {
  const { name, type, label = capitalised(spoken(name)) } = row;
  const { value } = place;
  /** @param {string} label @param {string} type */
  const one = (label, type) => (/** @type {Place} */ item) => [
    valueRow({ name, label, type }, item, notation),
  ];
  if (Array.isArray(value ?? [])) {
    const { fields = [] } = row;
    if (type === "steps")
      return listGroup(row, place, { rotate: 90 }, (item) => stepRows(item, notation));
    if (type === "records")
      return listGroup(row, place, {}, (item) => recordRows(fields, item, notation));
    if (type === "polygons") return listGroup(row, place, [], one("Vertices", "points"));
    if (type === "texture") return listGroup(row, place, [], one("Colours", "colors"));
  }
  if (isRecord(value)) {
    const clear = quietButton(`${place.id}:clear`, "Write it another way", () =>
      place.reshape(undefined),
    );
    return group(label, "rows item", ...recordRows([], place, notation), clear);
  }
  const control = controlFor(row, name, textOf(type, row.default));
  boundTo(control, place, type, notation);
  if (isMultiline(type)) assign(control, { rows: control.value.split("\n").length + 1 });
  // The catalogue's help names other fields as the JSON does.
  const help = HELP.get(type) ?? row.help?.replace(/`(\w+_\w+)`/g, (_, name) => spoken(name));
  const field = labelled(label, control, help);
  field.dataset.type = type;
  return field;
}

/**
 * A row for each field, then for any other member that the object has.
 * @param {Row[]} rows
 * @param {Place} record
 * @param {string[]} elsewhere members that have controls of their own
 */
export function recordRows(rows, record, notation = PLAIN, elsewhere = []) {
  const known = [...elsewhere, ...rows.map(({ name }) => name)];
  const others = Object.keys(isRecord(record.value) ? record.value : {})
    .filter((name) => !known.includes(name))
    .map((name) => ({ name, type: "vector" }));
  return [...rows, ...others].map((row) => valueRow(row, record.at(row.name), notation));
}
