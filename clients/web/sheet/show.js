// An answer to be read: a model answer, or what the marker made of a student's.
import { html } from "../../js/dom.js";
import { formatValue } from "../../js/format.js";
import { showValue } from "../../js/value-view.js";
import { spoken } from "../parts/controls.js";
import { isRecord } from "../parts/place.js";

/** @import { Schemas } from "../../js/shapes.js" */
/** @typedef {Schemas["Sheet"]["parts"][number]} Part */

/** @param {string[]} heads @param {(Node | string)[][]} rows */
function table(heads, rows) {
  const head = html("tr", {}, ...heads.map((text) => html("th", { scope: "col" }, text)));
  const lines = rows.map((row) => html("tr", {}, ...row.map((cell) => html("td", {}, cell))));
  return html("table", {}, html("thead", {}, head), html("tbody", {}, ...lines));
}

/** @param {Record<string, unknown>[]} records @param {Part["columns"]} columns */
function recordTable(records, columns = []) {
  const keys = [...new Set(records.flatMap(Object.keys))];
  const described = keys.map((key) => columns.find((column) => column.key === key));
  return table(
    keys.map((key, i) => described[i]?.label ?? spoken(key)),
    records.map((record) => keys.map((key, i) => shown(record[key], described[i]))),
  );
}

/** Nothing is cut short. @param {unknown} value @param {Partial<Part>} [part] @returns {Node | string} */
function shown(value, { type, columns } = {}) {
  if (!Array.isArray(value) || !value.length) return formatValue(value);
  if (value.every(isRecord)) return recordTable(value, columns);
  if (!value.some(Array.isArray)) {
    const text = value.map((item) => formatValue(item)).join(", ");
    return type === "numbers" ? text : `(${text})`;
  }
  if (value.flat().some(Array.isArray)) {
    return html("ol", {}, ...value.map((item) => html("li", {}, shown(item))));
  }
  const rows = value.map((row) => [row].flat());
  if (type === "matrix") return showValue(rows, type);
  if (type !== "spans") return value.map((item) => formatValue(item)).join(" ");
  return table(
    ["y", "first x", "last x"],
    rows.map((row) => row.map((cell) => formatValue(cell))),
  );
}

/**
 * What the sheet asks for, in its order, and then whatever else the answer holds.
 * @param {Schemas["Sheet"] | undefined} sheet
 * @param {unknown} answer an object, or text
 */
export function showAnswer(sheet, answer) {
  if (!isRecord(answer)) return html("pre", { class: "shown" }, formatValue(answer));
  const { setup, ...results } = answer;
  const values = new Map(Object.entries({ ...(isRecord(setup) ? setup : { setup }), ...results }));
  const parts = sheet?.parts ?? [];
  const given = [...values.keys()].filter((key) => values.get(key) !== undefined);
  const asked = parts.map((part) => part.for);
  // A part may have been read under other names, as "rejected" is. It cannot then be called absent.
  const isPlain = given.every((key) => asked.includes(key));
  const keys = [...asked.filter((key) => isPlain || given.includes(key)), ...given];
  const items = [...new Set(keys)].map((key) => {
    const asking = parts.filter((part) => part.for === key);
    const columns = asking.flatMap((part) => part.columns ?? []);
    const value = values.get(key);
    const content = value === null ? "none" : shown(value, { ...asking[0], columns });
    return html(
      "div",
      {},
      html("dt", {}, asking.map(({ label }) => label).join("; ") || spoken(key)),
      html("dd", {}, value === undefined ? html("em", {}, "not given") : content),
    );
  });
  return html("dl", { class: "shown" }, ...items);
}
