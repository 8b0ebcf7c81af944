// Controls for the values in a document, with plain ones for what would otherwise be typed as JSON.
import { assign, fill, html } from "../../js/dom.js";
import { formatValue } from "../../js/format.js";
import { isList, isMultiline, textOf, valueOf } from "../field-text.js";
import { kindOf, stepIn, STEPS } from "../steps.js";
import { labelled, menu, option, prose, setText, spoken, VERBATIM } from "./controls.js";
import { isRecord, moved } from "./place.js";
import { alertLine } from "./problem.js";

/** @import { Child } from "../../js/dom.js" */
/** @import { Field } from "../../js/shapes.js" */
/** @import { Control } from "./controls.js" */
/** @import { Place } from "./place.js" */
/**
 * `empty` is what an emptied box leaves, if not nothing. `spatial` says whether a new step is 3D.
 * @typedef {Pick<Field, "name" | "type"> & Partial<Field> & { label?: string, empty?: unknown, spatial?: () => boolean }} Row
 */
/** @typedef {{ textOf: typeof textOf, valueOf: typeof valueOf }} Notation */

/** @type {Notation} */
const PLAIN = { textOf, valueOf };

/** The catalogue's help for these is about their JSON. */
const HELP = new Map([
  ["steps", "They are applied in order."],
  ["plane", "An equation, such as x + y + z = 1, or three points."],
]);

/** A longer list is left as text. */
const MOST_ITEMS = 64;

const HINTS = new Map([
  [/^(pixel|point)$/, "x,y"],
  [/^(point3|vector)$/, "x,y,z"],
  [/^(pixels|points|vectors|window)$/, "x,y; x,y; …"],
  [/^points3$/, "x,y,z; x,y,z; …"],
  [/^matrix$/, "a,b; c,d"],
  [/^axis$/, "z"],
  [/^colors$/, "red, lime, …"],
  [/^steps$/, '[{"rotate": 45}]'],
]);

/** @param {HTMLInputElement} box @param {string} text */
function insert(box, text) {
  box.setRangeText(text, box.selectionStart ?? 0, box.selectionEnd ?? 0, "end");
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

/** A box would run a list's lines together, pasted or typed, and 1,2 and 3,4 would be 1,23,4. */
const LINES = {
  /** @param {ClipboardEvent & { target: HTMLInputElement }} event */
  onpaste(event) {
    const lines = (event.clipboardData?.getData("text") ?? "").trim().split(/[\r\n]+/);
    if (lines.length < 2 || lines[0].startsWith("[")) return;
    event.preventDefault();
    insert(event.target, lines.map((line) => line.trim().replace(/[,;]$/, "")).join("; "));
  },
  /** @param {KeyboardEvent & { target: HTMLInputElement }} event */
  onkeydown({ key, target: box }) {
    const endsLine = key === "Enter" && box.selectionStart === box.value.length;
    if (endsLine && /^[^[{].*[^,;\s]\s*$/.test(box.value)) insert(box, "; ");
  },
};

/** @param {Row} row @param {string} usual what leaving it out means */
export function controlFor({ type, required, choices, quirks }, usual) {
  const offered = type === "boolean" ? ["true", "false"] : type === "choice" && choices;
  if (offered) {
    const said = (/** @type {string} */ choice) =>
      type === "boolean" ? formatValue(choice === "true") : choice;
    const options = offered.map((choice) =>
      option(choice, quirks?.includes(choice) ? `${choice} (a quirk)` : said(choice)),
    );
    const first = option("", usual ? `${said(usual)} (default)` : "–");
    return html("select", {}, first, ...options);
  }
  const placeholder = usual || [...HINTS].find(([types]) => types.test(type))?.[1];
  const attributes = { placeholder, ...(isList(type) && LINES), ...VERBATIM };
  // A text that is an operation's subject may have several lines.
  return html(
    isMultiline(type) || (type === "text" && required) ? "textarea" : "input",
    attributes,
  );
}

/** A box of several lines shows them all, within reason. @template {Control} C @param {C} control */
export function fitted(control) {
  const lines = Math.min(control.value.split("\n").length + 1, 20);
  return control instanceof HTMLTextAreaElement ? assign(control, { rows: lines }) : control;
}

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
      // At the end of the list, this way's button is disabled.
      for (const each of ["up", "down", way]) {
        document.getElementById(`${list.at(to).id}:${each}`)?.focus();
      }
    };
    return quietButton(`${list.at(index).id}:${way}`, way === "up" ? "↑" : "↓", move, {
      "aria-label": `Move ${name} ${way}`,
      disabled: !(to in list.value),
    });
  });
}

/** @template {Control} C @param {C} control @param {Place} place @param {string} type @param {unknown} [empty] */
export function boundTo(control, place, type, notation = PLAIN, empty) {
  setText(control, notation.textOf(type, place.value));
  const oninput = () =>
    place.set(control.value.trim() ? notation.valueOf(type, control.value) : empty);
  return assign(control, { id: place.id, oninput });
}

/** @param {Row} row @param {string} kind */
const newStep = ({ spatial }, kind) =>
  stepIn({ [kind]: STEPS[kind][1] }, spatial?.() ?? false, false);

/** @param {Row} row @param {Place} step @param {Notation} notation */
function stepRows(row, step, notation) {
  const kinds = Object.keys(STEPS);
  const name = kindOf(step.value) ?? kinds[0];
  const [amount, , ...others] = STEPS[name];
  function pick(/** @type {string} */ kind) {
    const [, , pivot] = STEPS[kind];
    const about = pivot && step.at(pivot.name).value;
    // Tab ends the choice, and lands in the amount that is about to be replaced.
    const inAmount = document.activeElement?.id === step.at(name).id;
    step.reshape({ ...newStep(row, kind), ...(about && { about }) });
    const next = document.getElementById(step.at(kind).id);
    if (!inAmount || !(next instanceof HTMLInputElement)) return;
    next.focus();
    next.select();
  }
  const options = kinds.map((each) => option(each));
  return [
    labelled("Kind", menu(step.id, options, name, pick)),
    // Its amount is what tells a step's kind, so an empty one stays.
    ...recordRows([{ name, label: "By", empty: "", ...amount }, ...others], step, notation),
  ];
}

/**
 * Each type of list: whether an item can have controls, a new item, and an item's rows.
 * @type {Record<string, [(item: unknown) => boolean, (row: Row, last: unknown) => unknown, (row: Row, item: Place, notation: Notation) => Child[]]>}
 */
const LISTS = {
  steps: [isRecord, (row) => newStep(row, "rotate"), stepRows],
  records: [
    isRecord,
    ({ fields = [] }) => (fields[0]?.type === "point3" ? { [fields[0].name]: [2, 4, 6] } : {}),
    ({ fields = [] }, item, notation) => recordRows(fields, item, notation),
  ],
  polygons: [() => true, () => valueOf("points", "4,4; 6,4; 5,6"), itemRow("Vertices", "points")],
  texture: [() => true, (_, last) => last ?? ["white", "black"], itemRow("Colours", "colors")],
};

/** @param {string} label @param {string} type @returns {(row: Row, item: Place, notation: Notation) => Child[]} */
function itemRow(label, type) {
  return ({ name }, item, notation) => [valueRow({ name, label, type, empty: [] }, item, notation)];
}

/** Whether such a value has a control for each of its parts. @param {string} type @param {unknown} value */
export function hasParts(type, value = []) {
  if (!(type in LISTS)) return type === "plane";
  return Array.isArray(value) && value.length <= MOST_ITEMS && value.every(LISTS[type][0]);
}

/** @param {Row} row @param {string} label @param {Place} list @param {Notation} notation */
function listGroup(row, label, list, notation) {
  const { name, type, required, help = "" } = row;
  const [, fresh, rowsOf] = LISTS[type];
  const noun = type === "texture" ? "row" : spoken(name).replace(/s$/, "");
  const items = () => /** @type {unknown[]} */ (list.value ?? []);
  const adder = `${list.id}:add`;
  const groups = items().map((_, i) => {
    const title = `${noun} ${i + 1}`;
    function remove() {
      const left = items().filter((_, k) => k !== i);
      list.reshape(left.length || required ? left : undefined);
      if (i === left.length) document.getElementById(adder)?.focus();
    }
    const buttons = html(
      "div",
      { class: "actions" },
      ...moveButtons(list, i, title),
      quietButton(`${list.at(i).id}:remove`, "✕", remove, { "aria-label": `Remove ${title}` }),
    );
    return group(capitalised(title), "rows item", buttons, ...rowsOf(row, list.at(i), notation));
  });
  function add() {
    list.reshape([...items(), structuredClone(fresh(row, items().at(-1)))]);
    const added = document.getElementById(adder)?.previousElementSibling;
    /** @type {Control | null | undefined} */ (added?.querySelector("select, input"))?.focus();
  }
  const element = group(
    label,
    "list",
    alertLine(),
    html("p", { class: "help" }, ...prose(HELP.get(type) ?? help)),
    ...groups,
    quietButton(adder, `Add a ${noun}`, add, { disabled: groups.length >= MOST_ITEMS }),
  );
  return assign(element, { id: list.id, "data-type": type });
}

/** @param {Row} row @param {Place} place @returns {HTMLElement} */
export function valueRow(row, place, notation = PLAIN) {
  const { name, type, label = capitalised(spoken(name)) } = row;
  if (type in LISTS && hasParts(type, place.value)) return listGroup(row, label, place, notation);
  const { value } = place;
  const rewrite = (/** @type {string} */ words, /** @type {unknown} */ next) =>
    quietButton(`${place.id}:rewrite`, words, () => place.reshape(next));
  if (isRecord(value) && !(type in LISTS) && textOf(type, value).startsWith("{")) {
    const rows = Object.keys(value).map((name) => ({ name, type: "vector", empty: "" }));
    const other = rewrite("Write it another way", row.empty);
    const members = group(
      label,
      "rows item",
      alertLine(),
      ...recordRows(rows, place, notation),
      other,
    );
    return assign(members, { id: place.id });
  }
  const control = controlFor(row, textOf(type, row.default));
  boundTo(control, place, type, notation, row.empty);
  // The catalogue's help names other fields as the JSON does.
  const help = HELP.get(type) ?? row.help?.replace(/`(\w+_\w+)`/g, (_, name) => spoken(name));
  const field = labelled(label, fitted(control), help);
  if (type === "plane") {
    field.append(rewrite("Give a point and a normal", { point: [0, 0, 0], normal: [0, 0, 1] }));
  }
  return assign(field, { "data-type": type });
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
